/*
 * The proof that a traversal has missed nothing, with no primary decomposition.
 *
 * Take a largest set U of independent variables, and a Gröbner basis over the field k(U). If no
 * component lies where one of its leading coefficients vanishes, then all have dimension |U|, and
 * the projection to U has as many points in a fibre as that basis has standard monomials. By
 * Sturmfels and Tevelev, the same number is the sum, over the cones above a generic point of R^U,
 * of multiplicity times lattice index. Each component adds to that sum and is connected through
 * ridges. So a traversal is complete exactly when its own cones give the whole sum.
 */
#ifndef GFAN_COMPLETENESS_H
#define GFAN_COMPLETENESS_H

#include "symmetry/permutation.h"
#include "tropical/cone.h"
#include "tropical/saturated.h"

typedef struct {
    const Saturated *ideal;
    /*
     * Whether all the maximal cones are known to have one dimension. If not, nothing is ever
     * proved.
     */
    bool is_pure;
    /* What the sum still lacks. It starts as 0 where the variety is known to be connected. */
    Int missing;
    Arena arena;
} Completeness;

void completeness_init(Completeness *proof, const Saturated *ideal);
/*
 * Counts a cone, and its images under the group with these generators. Each orbit must come once.
 */
void completeness_add(Completeness *proof, const TropicalCone *cone,
                      const Permutations *symmetries);

/* Whether the cones so far, and all that are connected to them, are the whole variety. */
static inline bool completeness_is_proved(const Completeness *proof) {
    return proof->is_pure && int_is(proof->missing, 0);
}

#endif
