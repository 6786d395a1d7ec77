/* Text output. Terms and polynomials are written in the order in which they stand. */
#ifndef GFAN_PRINT_H
#define GFAN_PRINT_H

#include "algebra/ideal.h"
#include "geometry/cone.h"

/* How some system writes a polynomial. */
typedef struct {
    const char *plus, *minus, *times;
    /* What comes before and after an exponent, and before, within and after a fraction. */
    const char *power[2], *fraction[3];
} Notation;

extern const Notation plain_notation;

/* These take the names from the ring, so a copy of it with other names spells them otherwise. */
void print_names(Bytes *out, const Ring *ring, const char *before_each, const char *between);
void print_ring(Bytes *out, const Ring *ring);
void print_terms(Bytes *out, const Ring *ring, const Polynomial *f, const Notation *notation);

/* With its ring in front, unless the bare text reads back. */
void print_polynomial(Bytes *out, const Ring *ring, const Polynomial *f);
void print_ideal(Bytes *out, const Ideal *ideal);
void print_cone(Bytes *out, const Cone *cone);

#endif
