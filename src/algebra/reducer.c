#include "algebra/reducer.h"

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

/* Divides x^a by a difference of monomials as often as it goes, all at once. */
static void apply_binomial(Reducer *reducer, Exponent *out, const Exponent *a,
                           const Polynomial *g) {
    int width = reducer->ring->width;
    const Exponent *lead = polynomial_lead(g)->exponents;
    exponents_subtract(reducer->shift, g->terms[1].monomial->exponents, lead, width);
    exponents_add(out, a, reducer->shift, width);
    if (exponents_divide(lead, out, width))
        exponents_add_multiple(out, out, reducer->shift,
                               exponents_repeats(out, lead, reducer->shift, width), width);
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
        apply_binomial(reducer, reducer->walker, a, g);
        a = reducer->walker;
    }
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
    } else if (g->length == 2 && polynomial_is_binomial(ring, g) && !reducer->quotient_terms) {
        apply_binomial(reducer, reducer->walker, monomial->exponents, g);
        row[0] = accumulator_slot(sum, monomial_of(ring, reducer->walker));
    } else {
        exponents_subtract(reducer->shift, monomial->exponents, lead->exponents, ring->width);
        uint64_t hash = monomial->hash - lead->hash;
        for (size_t i = 1; i < g->length; i++) {
            check_interrupts();
            row[i - 1] = accumulator_slot(
                sum, monomial_shift(ring, g->terms[i].monomial, reducer->shift, hash));
        }
    }
}

static inline bool must_stop(Reducer *reducer, bool slow_steps) {
    check_interrupts();
    return (slow_steps || ++reducer->ticks % 32 == 0) && deadline_passed(reducer->deadline);
}

static void record_quotient(Reducer *reducer, Accumulator *sum, uint32_t slot, int32_t divisor) {
    Polynomial *term = accumulator_term(sum, slot);
    term->terms[0].monomial = monomial_divide(reducer->ring, polynomial_lead(term),
                                              polynomial_lead(reducer->polynomials.items[divisor]));
    VECTOR_PUSH(reducer->quotient_terms[divisor], term);
}

/* Gives each reachable monomial a slot, and a row if it is reducible. */
static bool collect(Reducer *reducer, Accumulator *sum, uint32_t first) {
    reducer->rows.count = 0;
    for (uint32_t slot = first; slot < sum->count; slot++) {
        if (must_stop(reducer, false))
            return false;
        const Monomial *monomial = sum->monomials[slot];
        ptrdiff_t divisor = divisors_find(&reducer->leads, monomial->exponents, monomial->mask,
                                          reducer->ring->width);
        VECTOR_RESERVE(reducer->steps, slot);
        reducer->steps.items[slot] = (ReductionStep){(int32_t)divisor, 0, reducer->rows.count};
        if (divisor >= 0)
            append_row(reducer, sum, monomial, reducer->polynomials.items[divisor]);
    }
    return true;
}

bool reduce_sum(Reducer *reducer, Accumulator *sum, uint32_t first) {
    if (!collect(reducer, sum, first))
        return false;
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
        if (UNLIKELY(reducer->quotient_terms))
            record_quotient(reducer, sum, slot, divisor);
        const Polynomial *g = reducer->polynomials.items[divisor];
        const uint32_t *row = reducer->rows.items + steps[slot].row;
        if (accumulator_eliminate(sum, slot, g, row) && reducer->excess)
            reducer->sugar =
                GREATEST(reducer->sugar, sum->monomials[slot]->degree + reducer->excess[divisor]);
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
