/* The kernel of a map from a polynomial ring to an algebra of finite dimension, by linear algebra.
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

#endif
