/*
 * A group of signed permutations, as a stabiliser chain from the last variable down to the first.
 * Changes of sign alone move no cone, so they count as the identity.
 */
#ifndef GFAN_GROUP_H
#define GFAN_GROUP_H

#include "symmetry/permutation.h"

typedef struct {
    Image *element, *inverse;
    /* How many of the level's generators have been applied to it. */
    size_t applied;
} Coset;

/* What the permutation, composed with a coset of this variable, brings to it. */
static inline Image coset_source(const Coset *coset, const Image *permutation, int variable) {
    return permutation[image_variable(coset->element[variable])];
}

/* The subgroup that fixes all later variables. */
typedef struct {
    Permutations generators;
    /* One element for each place that this variable can go, the identity first. */
    VECTOR(Coset) cosets;
    /* By variable: one more than the position of its coset, or 0. */
    uint16_t *coset_of;
} GroupLevel;

typedef struct {
    int variables;
    GroupLevel *levels;
    Int order;
    /* By variable: the least of a block of variables that the group permutes in every way. */
    int *blocks;
    /* Whether any has more than one. */
    bool has_blocks;
    Arena arena;
} PermutationGroup;

/* By the method of Schreier and Sims. Only the flagged variables, an invariant set, move. */
void group_init(PermutationGroup *group, int variables, const Permutations *generators,
                const bool *moving);
void group_free(PermutationGroup *group);

#endif
