/*
 * An accumulator is a polynomial under construction, to which multiples of others are added.
 * Division and multiplication do their arithmetic here.
 *
 * Each monomial gets a slot, and slot 0 is the common denominator. Entries are machine words until
 * one overflows, and GMP integers from then on. A ring has one accumulator.
 */
#ifndef GFAN_ACCUMULATOR_H
#define GFAN_ACCUMULATOR_H

#include "algebra/polynomial.h"

enum { FIRST_SLOT = 1 };

typedef struct Accumulator {
    Ring *ring;
    uint32_t count, capacity;
    Monomial **monomials;
    bool wide;
    int64_t *words;
    /* The first `prepared` are initialised, and keep their limbs from one use to the next. */
    mpz_t *bigs;
    uint32_t prepared;
    mpz_t factor, scale, common;
    /*
     * Whether the last elimination multiplied the sum by `scale`. It then added a primitive
     * polynomial times a number prime to that, so the content is prime to it too.
     */
    bool just_scaled;
    VECTOR(uint32_t) row;
} Accumulator;

/* The ring's accumulator, set to zero. */
Accumulator *accumulator_start(Ring *ring);
uint32_t accumulator_new_slot(Accumulator *sum, Monomial *monomial);

static inline bool accumulator_has(const Accumulator *sum, const Monomial *monomial) {
    return monomial->slot < sum->count && sum->monomials[monomial->slot] == monomial;
}

static inline uint32_t accumulator_slot(Accumulator *sum, Monomial *monomial) {
    return accumulator_has(sum, monomial) ? monomial->slot : accumulator_new_slot(sum, monomial);
}

static inline bool accumulator_is_zero(const Accumulator *sum, uint32_t slot) {
    uint32_t p = sum->ring->characteristic;
    return sum->wide ? mpz_sgn(sum->bigs[slot]) == 0
                     : (p ? sum->words[slot] % p : sum->words[slot]) == 0;
}

/* Adds factor * shift * f, leaving out f's denominator. The shift may be NULL. */
void accumulator_add(Accumulator *sum, Int factor, const Monomial *shift, const Polynomial *f);
void accumulator_add_term(Accumulator *sum, Term term, Int factor);
/*
 * Cancels the term in `slot` with a multiple of the normalized polynomial g, whose tail terms fall
 * in the slots `row`. Returns false if the term was zero already.
 */
bool accumulator_eliminate(Accumulator *sum, uint32_t slot, const Polynomial *g,
                           const uint32_t *row);
/* A step of Gaussian elimination by the normalized g. It also cancels the content of the sum. */
void accumulator_cancel_lead(Accumulator *sum, const Polynomial *g);
/* The term in one slot, not in lowest terms. It names its monomial even if it is zero. */
Polynomial *accumulator_term(const Accumulator *sum, uint32_t slot);
/* Clears a slot of a sum that has no denominator, and divides its term exactly by a number. */
Term accumulator_take(Accumulator *sum, uint32_t slot, Int divisor);
/* Drops the zero terms from slot `first` on, which moves the others. */
void accumulator_compact(Accumulator *sum, uint32_t first);
/* The sum divided by `divisor`, in lowest terms. */
Polynomial *accumulator_value(Accumulator *sum, Int divisor);
/* The sum, marked and normalized. The mark is its first term, or its greatest in an order. */
Polynomial *accumulator_marked(Accumulator *sum, const Order *order, Arena *arena);

#endif
