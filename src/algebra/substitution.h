/* The image of a polynomial under a map of the variables to polynomials. */
#ifndef GFAN_SUBSTITUTION_H
#define GFAN_SUBSTITUTION_H

#include "algebra/polynomial.h"

/* Replaces each variable of `from` that occurs by its image, which lies in `to`. */
Polynomial *polynomial_substitute(Ring *to, const Ring *from, const Polynomial *f,
                                  Polynomial *const *images);

#endif
