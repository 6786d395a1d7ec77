/*
 * Writes the bases and initial ideals of a fan's cones in the stored format. The cones share their
 * polynomials, so each of those is encoded once, and kept in its element's note.
 */
#ifndef GFAN_ENCODER_H
#define GFAN_ENCODER_H

#include "fan/flip.h"

typedef struct {
    Bytes ring, scratch;
    Arena arena;
} ConeEncoder;

void cone_encoder_init(ConeEncoder *encoder, const Ring *ring);
void cone_encoder_free(ConeEncoder *encoder);
void encode_cone_basis(Bytes *out, ConeEncoder *encoder, FanCache *cache, const GroebnerCone *cone);
/* That of the cone, or for NULL that of the neighbour which the flipper has just found. */
void encode_initial_ideal(Bytes *out, const ConeEncoder *encoder, const Flipper *flipper,
                          const GroebnerCone *cone);

#endif
