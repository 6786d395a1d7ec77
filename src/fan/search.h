/*
 * Reverse search over the maximal cones (Algorithm 3.2 of Fukuda, Jensen and Thomas).
 *
 * An edge points from the cone in which its facet is mismarked. A cone's search edge is its first
 * mismarked flippable facet in the order of normal_compare, and these edges form a tree. Up to
 * symmetry, an orbit's parent is the orbit across its representative's search edge.
 */
#ifndef GFAN_FAN_SEARCH_H
#define GFAN_FAN_SEARCH_H

#include "fan/encoder.h"
#include "fan/fan.h"
#include "fan/orbit.h"
#include "search/search.h"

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
    /* Whether the rows have whole cones, or their parts in the orthant. */
    Region region;
    /* If not 0, the cones after this many are pending: their subtrees are left out. */
    int64_t budget;
} GroebnerOptions;

/* Its nodes are GroebnerCones, with their flippable facets. */
typedef struct {
    Search base;
    Fan fan;
    GroebnerOptions options;
    /* NULL if the group is trivial. */
    OrbitFinder *orbits;
    int64_t visited;
    ConeEncoder encoder;
    /* For whoever makes the rows. */
    Arena scratch;
} GroebnerSearch;

extern const Tree groebner_tree;

/* Searches the subtree under a basis, which contains the weight if there is one. */
void groebner_search_init(GroebnerSearch *search, const Basis *root, GroebnerOptions options);
/* Sets up a search that another process has described, with no subtrees. Returns some cone. */
GroebnerCone *groebner_search_join(GroebnerSearch *search, Encoded description, Arena *arena);
/* Adds the subtree under another basis of the ideal, which does not overlap the others. */
void groebner_search_add(GroebnerSearch *search, const Basis *root);
void groebner_search_free(GroebnerSearch *search);
/* The next cone, valid until the next call, or NULL at the end. */
GroebnerCone *groebner_search_next(GroebnerSearch *search);
/* Of the current cone. It lasts until the next call. */
Int groebner_search_orbit_size(GroebnerSearch *search);

static inline GroebnerSearch *as_groebner_search(Search *search) {
    return (GroebnerSearch *)search;
}

static inline bool groebner_search_is_pending(const GroebnerSearch *search) {
    return search->options.budget && search->visited > search->options.budget;
}

#endif
