/* Writes the cones of a search. Each shared element is encoded once, and kept in its note. */
#ifndef GFAN_ROWS_H
#define GFAN_ROWS_H

#include "fan/flip.h"

typedef struct {
    Bytes ring, scratch;
} ConeEncoder;

void cone_encoder_init(ConeEncoder *encoder, const Ring *ring);
void encode_cone_basis(Bytes *out, ConeEncoder *encoder, Atlas *atlas, const GroebnerCone *cone);
void encode_neighbour_initial_ideal(Bytes *out, const ConeEncoder *encoder, const Flipper *flipper);
void encode_cone_initial_ideal(Bytes *out, const ConeEncoder *encoder, const Atlas *atlas,
                               const GroebnerCone *cone);

#endif
