/*
 * The representative of a cone's orbit: its greatest member, in the order that docs/symmetry.md
 * defines. Only initial ideals are compared, so a neighbour is placed before it is lifted.
 */
#ifndef GFAN_ORBIT_H
#define GFAN_ORBIT_H

#include "fan/flip.h"
#include "symmetry/group.h"

/* A permutation under construction, which stands for all that give the same initial ideal. */
typedef struct {
    Image *permutation;
    Int multiplicity;
    /* The generators of that ideal in descending order, or NULL until they are needed. */
    Monomial **image;
} Placement;

typedef VECTOR(Placement) Placements;

typedef struct {
    FanCache *cache;
    PermutationGroup group;
    /* The initial ideal being placed, and the sum of its exponents in its least degree. */
    VECTOR(Monomial *) leads;
    int64_t *sums;
    /* By variable: the first of its twins, and for that one how many of them are left to place. */
    int *twins, *unplaced;
    Placements placements, spare;
    /* What takes it to the representative. The multiplicity is the order of its stabiliser. */
    Placement best;
    Divisors divisors;
    Arena arena;
} OrbitFinder;

void orbit_finder_init(OrbitFinder *finder, FanCache *cache, const GroebnerCone *cone,
                       const Permutations *symmetries);
void orbit_finder_free(OrbitFinder *finder);

/*
 * These place a cone, or the neighbour whose initial ideal is in a flipper. The rest refer to it.
 */
void orbit_place_cone(OrbitFinder *finder, const GroebnerCone *cone);
void orbit_place_neighbour(OrbitFinder *finder, const Flipper *flipper);

bool orbit_is_represented_by(const OrbitFinder *finder, const GroebnerCone *cone);
/* The representative if the cache has it, or NULL. */
GroebnerCone *orbit_recall(const OrbitFinder *finder);
/* The representative, from the basis of the cone that was placed. */
GroebnerCone *orbit_representative(OrbitFinder *finder, const GroebnerCone *placed);
/* Lasts until the next cone is placed. */
Int orbit_size(OrbitFinder *finder);

#endif
