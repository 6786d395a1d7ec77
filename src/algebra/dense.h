/*
 * Products of dense polynomials. Each monomial gets the number of its cell in a box around the
 * product's exponents, so that multiplying monomials is adding numbers.
 */
#ifndef GFAN_DENSE_H
#define GFAN_DENSE_H

#include "algebra/polynomial.h"

/* For a product that is within the limits. Returns NULL if term by term would be quicker. */
Polynomial *dense_product(Ring *ring, const Polynomial *f, const Polynomial *g);

#endif
