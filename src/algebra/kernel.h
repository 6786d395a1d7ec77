/*
 * The kernel of a map from a polynomial ring to an algebra of finite dimension, by linear algebra.
 */
#ifndef GFAN_KERNEL_H
#define GFAN_KERNEL_H

#include "algebra/ideal.h"

/* Its elements are polynomials of `space`, taken as vectors with monomials for coordinates. */
typedef struct {
    Ring *space;
    Polynomial *one;
    /* The product of an element and the image of a variable. */
    Polynomial *(*multiply)(void *context, const Polynomial *element, int variable);
    void *context;
} Algebra;

/* The reduced basis, in `ring`. */
Basis kernel_ideal(Ring *ring, const Order *order, const Algebra *algebra);

/* The same work, which can pause. */
typedef struct Elimination Elimination;

Elimination *elimination_create(Ring *ring, const Order *order, const Algebra *algebra);
/* Works until the deadline. Returns whether it has finished, and then sets the basis. */
bool elimination_advance(Elimination *state, double deadline, Basis *basis);
/* How many standard monomials it has found. */
size_t elimination_rank(const Elimination *state);
void elimination_free(Elimination *state);

#endif
