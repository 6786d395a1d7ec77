/*
 * Reverse search over the maximal cones (Algorithm 3.2 of Fukuda, Jensen and Thomas).
 *
 * An edge points from the cone in which its facet is mismarked. A cone's search edge is its first
 * mismarked flippable facet in the order of normal_compare, and these edges form a tree.
 */
#ifndef GFAN_SEARCH_H
#define GFAN_SEARCH_H

#include "fan/fan.h"

typedef struct {
    Fan fan;
    /* If not NULL, only facets that contain this weight are crossed. */
    const Int *containing;
    /* The path from the root, and for each cone on it how many facets have been tried. */
    VECTOR(GroebnerCone *) path;
    VECTOR(uint32_t) tried;
    bool started;
} Search;

/* Searches the subtree under a basis, which contains the weight if there is one. */
void search_init(Search *search, const Basis *root, const Int *containing);
void search_free(Search *search);
/* The next cone with its flippable facets, valid until the next call, or NULL at the end. */
GroebnerCone *search_next(Search *search);

#endif
