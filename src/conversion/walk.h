/* Walks through the fan, one flip at a time, to the cone of a term order. */
#ifndef GFAN_WALK_H
#define GFAN_WALK_H

#include "fan/fan.h"

typedef enum {
    /* Along a generic line (section 4 of Fukuda, Jensen, Lauritzen and Thomas). It needs no LP. */
    WALK_GENERIC,
    /* Up the reverse search tree of the order (Corollary 2.7 of Huber and Thomas). */
    WALK_TREE,
} WalkKind;

typedef struct {
    WalkKind kind;
    Fan fan;
    GroebnerCone *cone;
    /* The line starts at this interior weight, perturbed lexicographically. */
    Int *start;
    Matrix target;
    Normals normals;
    Arena arena, scratch;
} Walk;

void walk_init(Walk *walk, WalkKind kind, const Basis *basis, const Order *target);
void walk_free(Walk *walk);
/* Crosses the next facet and returns its normal into the cone just left, or NULL at the end. */
const Normal *walk_step(Walk *walk);

#endif
