/*
 * The tropical variety of any ideal: the weights at which its initial ideal contains no monomial.
 * Its rows are the maximal cones, or with a group one canonical cone of each orbit.
 */
#ifndef GFAN_VARIETY_H
#define GFAN_VARIETY_H

#include "geometry/cone.h"
#include "search/search.h"
#include "symmetry/permutation.h"

/* Whether an initial form takes the terms of maximal or of minimal weight. */
typedef enum { CONVENTION_MAX, CONVENTION_MIN } Convention;

/* The symmetries must fix the ideal, and there may be none. */
Search *tropical_search_start(const Ideal *ideal, const Permutations *symmetries,
                              Convention convention);
extern const SearchKind tropical_cones;

/*
 * Of the search's current row. Their big numbers last until it moves on, and the caller frees the
 * cone.
 */
Cone tropical_row_cone(Search *search);
Int tropical_row_multiplicity(const Search *search);

bool tropical_contains(const Ideal *ideal, const Int *weight, Convention convention, Arena *arena);

#endif
