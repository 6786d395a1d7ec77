/*
 * Reverse search over the maximal cones (Algorithm 3.2 of Fukuda, Jensen and Thomas).
 *
 * An edge points from the cone in which its facet is mismarked. A cone's search edge is its first
 * mismarked flippable facet in the order of normal_compare, and these edges form a tree. Up to
 * symmetry, an orbit's parent is the orbit across its representative's search edge.
 */
#ifndef GFAN_SEARCH_H
#define GFAN_SEARCH_H

#include "fan/fan.h"
#include "fan/orbit.h"

/* Names these trees. Catalogs store their roots, so a change to either needs a new rule. */
enum { SEARCH_RULE = 1 };

/* All zeros is the whole fan. */
typedef struct {
    /* If not NULL, only facets that contain this weight are crossed. */
    const Int *containing;
    /* If there are any, only the representatives of orbits are visited. */
    Permutations symmetries;
    /* Up to symmetry, remember every orbit and follow no tree. */
    bool breadth_first;
} SearchOptions;

typedef struct {
    Fan fan;
    SearchOptions options;
    /* NULL if the group is trivial. */
    OrbitFinder *orbits;
    /* The roots of the subtrees still to come, from position `head` on, and their depths. */
    VECTOR(GroebnerCone *) waiting;
    VECTOR(int32_t) depths;
    size_t head;
    /* The last cone returned, unless its subtree is to be left out. */
    GroebnerCone *current;
    int32_t depth;
} Search;

/* Searches the subtree under a basis, which contains the weight if there is one. */
void search_init(Search *search, const Basis *root, SearchOptions options);
/* Adds the subtree under another basis of the ideal, which does not overlap the others. */
void search_add(Search *search, const Basis *root, int32_t depth);
/* Takes a waiting subtree out of the search. */
void search_remove(Search *search, size_t position);
void search_free(Search *search);
/* The next cone with its flippable facets, valid until the next call, or NULL at the end. */
GroebnerCone *search_next(Search *search);
/* Lasts until the next call. */
Int search_orbit_size(Search *search, const GroebnerCone *cone);

#endif
