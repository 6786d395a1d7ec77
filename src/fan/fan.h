/* One Gröbner fan that is being explored: its cache, and the tools that use it. */
#ifndef GFAN_FAN_H
#define GFAN_FAN_H

#include "fan/facets.h"
#include "fan/flip.h"
#include "geometry/cone.h"

typedef struct {
    FanCache cache;
    FanShape shape;
    FacetFinder finder;
    Flipper flipper;
    /* The size of the cache when it was new. */
    size_t live_bytes;
    Tableau tableau;
} Fan;

/* Starts at the basis, whose cone it returns. The fan borrows only the names of the variables. */
GroebnerCone *fan_init(Fan *fan, const Basis *basis);
void fan_free(Fan *fan);
bool fan_is_full(const Fan *fan);
/* If the cache is full, moves these cones to a new one. Everything else in it is then gone. */
void fan_make_room(Fan *fan, void **cones, size_t count);

/* The cone as a set of points, whole or cut to the orthant. */
Cone fan_polyhedral_cone(Fan *fan, const GroebnerCone *cone, Region region);
/* The least weight that is at least 1 on each variable and each flippable facet, made integral. */
void fan_weight(Fan *fan, GroebnerCone *cone, Int *weight, Arena *arena);

/* The basis across the facet with this inner normal. Raises an error if it is not flippable. */
Basis basis_flip(const Basis *basis, const Int *normal);
Cone basis_cone(const Basis *basis);

#endif
