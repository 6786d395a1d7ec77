/* The textbook's division algorithm and S-polynomial, for a given term order. */
#ifndef GFAN_DIVISION_H
#define GFAN_DIVISION_H

#include "algebra/ideal.h"

/* Each step uses the first divisor that fits. Sets the quotients, and returns the remainder. */
Polynomial *polynomial_divide(Ring *ring, const Order *order, const Polynomial *f,
                              Polynomial *const *divisors, size_t count, Polynomial **quotients);
/* With both polynomials made monic first. */
Polynomial *s_polynomial(Ring *ring, const Order *order, const Polynomial *f, const Polynomial *g);

#endif
