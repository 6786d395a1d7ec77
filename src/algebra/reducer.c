#include "algebra/reducer.h"

#include "algebra/descent.h"
#include "algebra/field.h"
#include "base/bounds.h"

void reducer_init(Reducer *reducer, Ring *ring) {
    *reducer = (Reducer){
        .ring = ring, .shift = ring_new_exponents(ring), .walker = ring_new_exponents(ring)};
}

void reducer_free(Reducer *reducer) {
    divisors_free(&reducer->leads);
    memory_free(reducer->polynomials.items);
    memory_free(reducer->steps.items);
    memory_free(reducer->rows.items);
    memory_free(reducer->ready.items);
}

/* Takes one step from x^a by a polynomial of two terms, and returns how many go in a row. */
static inline int64_t step_by_binomial(Reducer *reducer, const Exponent *a, const Polynomial *g) {
    int width = reducer->ring->width;
    const Exponent *lead = polynomial_lead(g)->exponents;
    exponents_subtract(reducer->shift, g->terms[1].monomial->exponents, lead, width);
    exponents_add(reducer->walker, a, reducer->shift, width);
    if (reducer->quotient_terms || !exponents_divide(lead, reducer->walker, width))
        return 1;
    return 1 + exponents_repeats(reducer->walker, lead, reducer->shift, width);
}

/* Follows that step with the rest of so many, and returns where they end. */
static inline const Exponent *leap(Reducer *reducer, int64_t steps) {
    if (steps > 1)
        exponents_add_multiple(reducer->walker, reducer->walker, reducer->shift, steps - 1,
                               reducer->ring->width);
    return reducer->walker;
}

Monomial *reduce_monomial(Reducer *reducer, const Monomial *monomial) {
    Ring *ring = reducer->ring;
    const Exponent *a = monomial->exponents;
    for (uint64_t mask = monomial->mask;; mask = exponents_mask(a, ring->width)) {
        check_interrupts();
        ptrdiff_t divisor = divisors_find(&reducer->leads, a, mask, ring->width);
        if (divisor < 0)
            return monomial_of(ring, a);
        const Polynomial *g = reducer->polynomials.items[divisor];
        if (g->length == 1)
            return NULL;
        a = leap(reducer, step_by_binomial(reducer, a, g));
    }
}

/* Whether that many steps at once keep the exponents and the coefficient well within the limits. */
static bool can_leap(const Reducer *reducer, const Monomial *monomial, const Polynomial *g,
                     int64_t steps) {
    size_t bits = GREATEST(int_bits(g->terms[0].coefficient), int_bits(g->terms[1].coefficient));
    double growth = (double)(g->terms[1].monomial->degree - polynomial_lead(g)->degree);
    return (double)monomial->degree + (double)steps * growth <= MAX_EXPONENT &&
           (reducer->ring->characteristic ||
            (double)steps * (double)(bits - 1) < MAX_COEFFICIENT_BITS / 2.0);
}

/* Appends the slots of the tail of the multiple of g that is marked at `monomial`. */
static void append_row(Reducer *reducer, Accumulator *sum, const Monomial *monomial,
                       const Polynomial *g) {
    Ring *ring = reducer->ring;
    VECTOR_RESERVE(reducer->rows, reducer->rows.count + g->length);
    uint32_t *row = reducer->rows.items + reducer->rows.count;
    reducer->rows.count += g->length - 1;
    const Monomial *lead = polynomial_lead(g);
    if (monomial == lead) {
        for (size_t i = 1; i < g->length; i++)
            row[i - 1] = accumulator_slot(sum, g->terms[i].monomial);
        return;
    }
    exponents_subtract(reducer->shift, monomial->exponents, lead->exponents, ring->width);
    uint64_t hash = monomial->hash - lead->hash;
    for (size_t i = 1; i < g->length; i++) {
        check_interrupts();
        row[i - 1] =
            accumulator_slot(sum, monomial_shift(ring, g->terms[i].monomial, reducer->shift, hash));
    }
}

static inline bool must_stop(Reducer *reducer, bool slow_steps) {
    check_interrupts();
    return (slow_steps || ++reducer->ticks % 32 == 0) && deadline_passed(reducer->deadline);
}

static void record_quotient(Reducer *reducer, Accumulator *sum, uint32_t slot, ptrdiff_t divisor) {
    Polynomial *term = accumulator_term(sum, slot);
    term->terms[0].monomial = monomial_divide(reducer->ring, polynomial_lead(term),
                                              polynomial_lead(reducer->polynomials.items[divisor]));
    VECTOR_PUSH(reducer->quotient_terms[divisor], term);
}

/* Cancels the slot's term with g, which is the divisor or a consequence of it. */
static inline void eliminate(Reducer *reducer, Accumulator *sum, uint32_t slot, ptrdiff_t divisor,
                             const Polynomial *g, const uint32_t *row) {
    if (UNLIKELY(reducer->quotient_terms))
        record_quotient(reducer, sum, slot, divisor);
    if (accumulator_eliminate(sum, slot, g, row) && reducer->excess)
        reducer->sugar =
            GREATEST(reducer->sugar, sum->monomials[slot]->degree + reducer->excess[divisor]);
}

static inline ptrdiff_t find_divisor(const Reducer *reducer, Monomial *monomial) {
    uint32_t stamp = reducer->standard_stamp;
    if (stamp && monomial->stamp == stamp)
        return -1;
    ptrdiff_t divisor =
        divisors_find(&reducer->leads, monomial->exponents, monomial->mask, reducer->ring->width);
    if (stamp && divisor < 0)
        monomial->stamp = stamp;
    return divisor;
}

/* From a x^u + b x^v, the coefficients of a^k x^(ku) - (-b)^k x^(kv). */
static Polynomial *power_of_relation(const Ring *ring, const Polynomial *g, uint64_t k,
                                     Arena *arena) {
    uint32_t p = ring->characteristic;
    Polynomial *power = polynomial_copy(arena, g);
    Int minus_b = int_negate(arena, g->terms[1].coefficient);
    power->terms[0].coefficient = int_power(arena, g->terms[0].coefficient, k);
    power->terms[1].coefficient = p ? int_of(p - residue_power(int_residue(minus_b, p), k, p))
                                    : int_negate(arena, int_power(arena, minus_b, k));
    return power;
}

/* Past a limit it goes step by step for as long as another term might yet cancel this one. */
static void divide_term(Reducer *reducer, Accumulator *sum, const Monomial *monomial,
                        ptrdiff_t divisor, bool is_last) {
    const Polynomial *g = reducer->polynomials.items[divisor];
    int64_t steps = g->length == 2 ? step_by_binomial(reducer, monomial->exponents, g) : 1;
    if (steps == 1 || !(is_last || can_leap(reducer, monomial, g, steps))) {
        reducer->rows.count = 0;
        append_row(reducer, sum, monomial, g);
        eliminate(reducer, sum, monomial->slot, divisor, g, reducer->rows.items);
        return;
    }
    Arena arena = {0};
    uint32_t end = accumulator_slot(sum, monomial_of(reducer->ring, leap(reducer, steps)));
    eliminate(reducer, sum, monomial->slot, divisor,
              power_of_relation(reducer->ring, g, (uint64_t)steps, &arena), &end);
    arena_free(&arena);
}

static bool divides_a_mark(const Reducer *reducer, const Monomial *monomial) {
    for (size_t i = reducer->polynomials.count; i-- > 0;)
        if (monomial_divides(reducer->ring, monomial,
                             polynomial_lead(reducer->polynomials.items[i])))
            return true;
    return false;
}

/* The textbook's division, which always takes the greatest term that is left. */
static bool divide_in_order(Reducer *reducer, Accumulator *sum, uint32_t first, uint32_t given) {
    Descent descent;
    descent_init(&descent, reducer->ring, reducer->order, reducer->polynomials.items,
                 reducer->polynomials.count);
    accumulator_compact(sum, given);
    bool seeks_lead = reducer->may_leave_tail;
    size_t reducible = 0;
    for (uint32_t seen = first, done = 0;; done++) {
        for (; seen < sum->count; seen++) {
            bool standard = find_divisor(reducer, sum->monomials[seen]) < 0;
            reducible += !standard;
            if (!standard || seeks_lead)
                descent_push(&descent, sum->monomials[seen]);
        }
        if (reducible == 0 || must_stop(reducer, sum->wide))
            break;
        Monomial *monomial = descent_pop(&descent);
        ptrdiff_t divisor = find_divisor(reducer, monomial);
        reducible -= divisor >= 0;
        /* Scaling the sum visits every slot, so those that are done must not pile up. */
        if (done > sum->count / 2 + 16) {
            accumulator_compact(sum, given);
            seen = sum->count, done = 0;
        }
        if (!accumulator_has(sum, monomial) || accumulator_is_zero(sum, monomial->slot))
            continue;
        if (divisor >= 0) {
            divide_term(reducer, sum, monomial, divisor, reducible == 0);
        } else if (seeks_lead) {
            seeks_lead = false;
            reducer->left_tail = divides_a_mark(reducer, monomial);
            if (reducer->left_tail)
                reducible = 0;
        }
    }
    descent_free(&descent);
    reducer->paused = reducible > 0;
    return !reducer->paused;
}

typedef enum { COLLECTED, OUT_OF_TIME, TOO_FAR } Collection;

enum { FREE_SLOTS = 2048, FREE_REPEATS = 16 };

/* Finding an order costs about as much as reaching this many monomials. */
static size_t price_of_order(const Reducer *reducer) {
    size_t terms = 0;
    for (size_t i = 0; !reducer->order && i < reducer->polynomials.count; i++)
        terms += reducer->polynomials.items[i]->length;
    return terms * (size_t)reducer->ring->variables;
}

/* Gives each reachable monomial a slot, and a row if it is reducible. */
static Collection collect(Reducer *reducer, Accumulator *sum, uint32_t first) {
    Ring *ring = reducer->ring;
    size_t most_slots = FREE_SLOTS + 4 * (size_t)sum->count;
    bool priced = false;
    reducer->rows.count = 0;
    for (uint32_t slot = first; slot < sum->count; slot++) {
        if (must_stop(reducer, false))
            return OUT_OF_TIME;
        Monomial *monomial = sum->monomials[slot];
        ptrdiff_t divisor = find_divisor(reducer, monomial);
        VECTOR_RESERVE(reducer->steps, slot);
        reducer->steps.items[slot] = (ReductionStep){(int32_t)divisor, 0, reducer->rows.count};
        if (divisor < 0)
            continue;
        if (UNLIKELY(sum->count > most_slots && !priced))
            most_slots += price_of_order(reducer), priced = true;
        if (UNLIKELY(sum->count > most_slots || ring->highest_degree > MAX_EXPONENT / 2))
            return TOO_FAR;
        const Polynomial *g = reducer->polynomials.items[divisor];
        if (g->length != 2 || monomial == polynomial_lead(g)) {
            append_row(reducer, sum, monomial, g);
            continue;
        }
        /* Steps by a difference of monomials leave the coefficient as it is. */
        int64_t steps = step_by_binomial(reducer, monomial->exponents, g);
        bool leaps =
            polynomial_is_binomial(ring, g) && steps * ring->highest_degree < MAX_EXPONENT / 2;
        if (UNLIKELY(!leaps && steps > FREE_REPEATS))
            return TOO_FAR;
        VECTOR_PUSH(reducer->rows,
                    accumulator_slot(sum, monomial_of(ring, leap(reducer, leaps ? steps : 1))));
    }
    return COLLECTED;
}

bool reduce_sum(Reducer *reducer, Accumulator *sum, uint32_t first) {
    uint32_t given = sum->count;
    bool is_long = reducer->left_tail || reducer->paused;
    Collection collection = is_long ? TOO_FAR : collect(reducer, sum, first);
    if (collection != COLLECTED)
        return collection == TOO_FAR && divide_in_order(reducer, sum, first, given);
    ReductionStep *steps = reducer->steps.items;
    for (size_t i = 0; i < reducer->rows.count; i++)
        steps[reducer->rows.items[i]].waiting++;

    VECTOR_RESERVE(reducer->ready, sum->count);
    uint32_t *ready = reducer->ready.items;
    size_t count = 0;
    for (uint32_t slot = first; slot < sum->count; slot++)
        if (steps[slot].waiting == 0)
            ready[count++] = slot;
    for (size_t next = 0; next < count; next++) {
        uint32_t slot = ready[next];
        int32_t divisor = steps[slot].divisor;
        if (divisor < 0)
            continue;
        if (must_stop(reducer, sum->wide))
            return false;
        const Polynomial *g = reducer->polynomials.items[divisor];
        const uint32_t *row = reducer->rows.items + steps[slot].row;
        eliminate(reducer, sum, slot, divisor, g, row);
        for (size_t i = 0; i + 1 < g->length; i++) {
            ready[count] = row[i];
            count += --steps[row[i]].waiting == 0;
        }
    }
    if (count != sum->count - first)
        fail(FAULT_INTERNAL, "the marks of a basis come from no term order");
    return true;
}

Polynomial *reduce_polynomial(Reducer *reducer, const Polynomial *f) {
    Accumulator *sum = accumulator_start(reducer->ring);
    accumulator_add(sum, INT_ONE, NULL, f);
    reduce_sum(reducer, sum, FIRST_SLOT);
    return accumulator_value(sum, f->denominator);
}

Polynomial *reduce_tail(Reducer *reducer, const Polynomial *f, Arena *arena) {
    Accumulator *sum = accumulator_start(reducer->ring);
    accumulator_add(sum, INT_ONE, NULL, f);
    reduce_sum(reducer, sum, FIRST_SLOT + 1);
    return accumulator_marked(sum, NULL, arena);
}
