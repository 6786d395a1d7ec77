/* Writes values in the stored format, which docs/format.md describes. They must be canonical. */
#ifndef GFAN_ENCODE_H
#define GFAN_ENCODE_H

#include "algebra/ideal.h"
#include "geometry/cone.h"

enum { FORMAT_VERSION = 1 };

void encode_polynomial(Bytes *out, RingElement element);
/* A marked basis has the same layout. */
void encode_ideal(Bytes *out, const Ideal *ideal);
void encode_cone(Bytes *out, const Cone *cone);
void encode_matrix(Bytes *out, const Matrix *matrix);

/* The parts of an ideal: its ring, the number of generators, and the terms of each. */
void encode_ring(Bytes *out, const Ring *ring);
void encode_count(Bytes *out, uint64_t count);
void encode_terms(Bytes *out, const Ring *ring, const Term *terms, size_t count);

#endif
