/*
 * The rows that the search of a Gröbner fan can give: its maximal cones, its edges, or the
 * polynomials of its bases. These three kinds all run on a search from groebner_search_start.
 */
#ifndef GFAN_FAN_ROWS_H
#define GFAN_FAN_ROWS_H

#include "fan/search.h"

/* Frees the root. */
Search *groebner_search_start(Basis root, GroebnerOptions options);

extern const SearchKind groebner_cones;
/* Each flippable facet once, from the cone in which it is mismarked. */
extern const SearchKind groebner_edges;
/*
 * Each monic polynomial of each basis. It comes again only if a cache was renewed or is another's.
 */
extern const SearchKind groebner_polynomials;

/* The column of the current cone's initial ideal, for other kinds. */
void write_initial_ideal(Search *search, Bytes *out);

#endif
