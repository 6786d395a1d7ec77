/*
 * The derivation multiplies each monomial by its *depth*, which is how far its weight is below that
 * of the first term. The weight is the exponent of f that is farthest from the origin, since no
 * other exponent has as large a product with it.
 */
#include "algebra/miller.h"

#include "algebra/accumulator.h"
#include "algebra/field.h"
#include "base/heap.h"

typedef struct {
    Ring *ring;
    const Polynomial *f;
    const Term *first;
    int64_t exponent;
    /* By term of f. */
    int64_t *depths;
    /*
     * For each monomial still to come: its coefficient times its depth and f's first coefficient.
     */
    Accumulator *sums;
    /* Their slots, by depth. */
    Heap waiting;
    VECTOR(Term) terms;
} Recurrence;

static __int128 exponents_dot(const Ring *ring, const Monomial *a, const Monomial *b) {
    __int128 sum = 0;
    for (int i = 0; i < ring->variables; i++)
        sum += (int64_t)a->exponents[i] * b->exponents[i];
    return sum;
}

static bool find_depths(Recurrence *work) {
    const Polynomial *f = work->f;
    __int128 farthest = 0;
    work->first = f->terms;
    for (const Term *term = f->terms; term < f->terms + f->length; term++) {
        __int128 distance = exponents_dot(work->ring, term->monomial, term->monomial);
        if (distance > farthest)
            work->first = term, farthest = distance;
    }
    if (farthest * (work->exponent + 1) >= INT_SMALL_BOUND)
        return false;
    uint64_t common = 0;
    for (size_t i = 0; i < f->length; i++) {
        work->depths[i] = (int64_t)(farthest - exponents_dot(work->ring, work->first->monomial,
                                                             f->terms[i].monomial));
        common = word_gcd(common, (uint64_t)work->depths[i]);
    }
    for (size_t i = 0; i < f->length && common > 1; i++)
        work->depths[i] /= (int64_t)common;
    return true;
}

/* The monomial times another of f, over the first. NULL if that is no monomial, and so no term. */
static Monomial *step_from(Recurrence *work, const Monomial *monomial, const Monomial *other) {
    Ring *ring = work->ring;
    uint32_t signs = 0;
    for (int i = 0; i < ring->width; i++) {
        uint32_t sum = (uint32_t)monomial->exponents[i] + (uint32_t)other->exponents[i] -
                       (uint32_t)work->first->monomial->exponents[i];
        ring->scratch[i] = (Exponent)sum;
        signs |= sum;
    }
    return signs >> 31 ? NULL : monomial_of(ring, ring->scratch);
}

static void add_term(Recurrence *work, Term term, int64_t depth) {
    Ring *ring = work->ring;
    VECTOR_PUSH(work->terms, term);
    for (size_t i = 0; i < work->f->length; i++) {
        const Term *other = &work->f->terms[i];
        Monomial *next =
            other == work->first ? NULL : step_from(work, term.monomial, other->monomial);
        if (!next)
            continue;
        uint32_t known = work->sums->count;
        accumulator_add_term(work->sums, (Term){next, term.coefficient},
                             int_multiply(&ring->arena, other->coefficient,
                                          int_of(work->exponent * work->depths[i] - depth)));
        if (work->sums->count > known)
            heap_push(&work->waiting, (HeapEntry){depth + work->depths[i], known});
    }
}

static bool run_recurrence(Recurrence *work) {
    Ring *ring = work->ring;
    uint32_t p = ring->characteristic;
    Int first = work->first->coefficient;
    exponents_add_multiple(ring->scratch, ring->one->exponents, work->first->monomial->exponents,
                           work->exponent, ring->width);
    add_term(
        work,
        (Term){monomial_of(ring, ring->scratch),
               p ? int_of(residue_power((uint32_t)int_value(first), (uint64_t)work->exponent, p))
                 : int_power(&ring->arena, first, (uint64_t)work->exponent)},
        0);
    int64_t deepest = 0;
    for (size_t i = 0; i < work->f->length; i++)
        deepest = GREATEST(deepest, work->exponent * work->depths[i]);
    while (work->waiting.count > 0 && work->waiting.items[0].key <= deepest) {
        HeapEntry next = heap_pop(&work->waiting);
        if (p && next.key % p == 0)
            return false;
        Int divisor = int_multiply(&ring->arena, first, int_of(next.key));
        Term term = accumulator_take(work->sums, (uint32_t)next.value, divisor);
        if (!int_is(term.coefficient, 0))
            add_term(work, term, next.key);
    }
    return true;
}

Polynomial *power_by_recurrence(Ring *ring, const Polynomial *f, int64_t exponent) {
    Recurrence work = {ring, f, .exponent = exponent, .depths = NEW_ARRAY(int64_t, f->length),
                       .sums = accumulator_start(ring)};
    Polynomial *power = NULL;
    if (find_depths(&work) && run_recurrence(&work)) {
        power = polynomial_allocate(&ring->arena, work.terms.count);
        memcpy(power->terms, work.terms.items, power->length * sizeof(Term));
        power->denominator = int_power(&ring->arena, f->denominator, (uint64_t)exponent);
    }
    memory_free(work.depths);
    memory_free(work.waiting.items);
    memory_free(work.terms.items);
    return power;
}
