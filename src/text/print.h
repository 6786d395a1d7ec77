/* Text output. Terms and polynomials are written in the order in which they stand. */
#ifndef GFAN_PRINT_H
#define GFAN_PRINT_H

#include "algebra/ideal.h"
#include "geometry/cone.h"

/* With its ring in front, unless the bare text reads back. */
void print_polynomial(Bytes *out, const Ring *ring, const Polynomial *f);
void print_ideal(Bytes *out, const Ideal *ideal);
void print_cone(Bytes *out, const Cone *cone);

#endif
