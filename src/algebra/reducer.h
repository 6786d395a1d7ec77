/*
 * Division by marked polynomials, with no term order: the marks only have to come from one.
 *
 * The reducer first collects every monomial that the division can reach, then eliminates them in
 * topological order, so that each is handled once. That also follows monomials that will cancel. So
 * if it reaches too far, it finds a term order after all, and divides as the textbook does.
 */
#ifndef GFAN_REDUCER_H
#define GFAN_REDUCER_H

#include "algebra/accumulator.h"
#include "base/clock.h"

typedef struct {
    /* Which polynomial divides the slot's monomial, or -1. */
    int32_t divisor;
    /* How many eliminations must come before this one. */
    uint32_t waiting;
    /* Where its row of slots starts. */
    size_t row;
} ReductionStep;

typedef struct {
    Ring *ring;
    Divisors leads;
    /* Normalized. A caller may swap one for another with the same mark. */
    VECTOR(const Polynomial *) polynomials;
    /* Optional: an order that selects the marks. */
    const Order *order;
    /* Optional, by polynomial: its sugar less the degree of its mark. */
    const int64_t *excess;
    /* With `excess`: raised to the sugar of every multiple that is subtracted. */
    int64_t sugar;
    /* Optional, by polynomial: gets the terms by which it is multiplied. */
    Polynomials *quotient_terms;
    /* Optional: a long division may end at a standard lead that divides a mark. */
    bool may_leave_tail;
    /* Optional: the stamp of the monomials that are known to be standard. */
    uint32_t standard_stamp;
    /* Optional: when reduce_sum gives up. */
    double deadline;
    /* Whether a long division last ended in these ways. The next is then taken to be long too. */
    bool left_tail, paused;
    uint32_t ticks;
    VECTOR(ReductionStep) steps;
    VECTOR(uint32_t) rows, ready;
    Exponent *shift, *walker;
} Reducer;

void reducer_init(Reducer *reducer, Ring *ring);
void reducer_free(Reducer *reducer);

static inline void reducer_clear(Reducer *reducer) {
    reducer->leads.count = reducer->polynomials.count = 0;
}

static inline void reducer_add(Reducer *reducer, const Polynomial *g) {
    divisors_add(&reducer->leads, polynomial_lead(g)->exponents, polynomial_lead(g)->mask);
    VECTOR_PUSH(reducer->polynomials, g);
}

/* Whether no mark divides the monomial. */
static inline bool reducer_is_standard(const Reducer *reducer, const Monomial *monomial) {
    return divisors_find(&reducer->leads, monomial->exponents, monomial->mask,
                         reducer->ring->width) < 0;
}

/*
 * Reduces the accumulator's terms from slot `first` on, none of which may reach an earlier one.
 * Their monomials keep their slots. If the deadline comes first, it returns false, and the sum is
 * partly divided.
 */
bool reduce_sum(Reducer *reducer, Accumulator *sum, uint32_t first);
Polynomial *reduce_polynomial(Reducer *reducer, const Polynomial *f);
/* Keeps the marked term, and normalizes. */
Polynomial *reduce_tail(Reducer *reducer, const Polynomial *f, Arena *arena);
/* When all the polynomials are binomial: the remainder of a monomial, or NULL for zero. */
Monomial *reduce_monomial(Reducer *reducer, const Monomial *monomial);

#endif
