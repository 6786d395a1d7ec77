/*
 * Reads values in the stored format. No bytes can make a reader overrun, but it takes the
 * mathematics on trust. The arena holds names and big numbers.
 */
#ifndef GFAN_DECODE_H
#define GFAN_DECODE_H

#include "algebra/ideal.h"
#include "geometry/cone.h"

typedef struct {
    const char *data;
    size_t size;
} Encoded;

/* The ring at the start of a polynomial, an ideal or a basis. */
Ring *decode_ring(Encoded bytes, Arena *arena);
RingElement decode_polynomial(Encoded bytes, Arena *arena);
/* Reads a marked basis too. */
Ideal decode_ideal(Encoded bytes, Arena *arena);
Cone decode_cone(Encoded bytes, Arena *arena);
Matrix decode_matrix(Encoded bytes, Arena *arena);

_Noreturn void fail_bad_bytes(const char *cause);

#endif
