/* The rows of a state polytope. One search passes over the fan twice, as each of the two kinds. */
#ifndef GFAN_STATE_ROWS_H
#define GFAN_STATE_ROWS_H

#include "fan/search.h"

/* Keeps the root. */
Search *state_search_start(Basis root);
/* For each cone, one private column with its degree. */
extern const SearchKind state_degrees;

/* Starts the second pass, once the first has ended. */
void state_search_restart(Search *search, int64_t top_degree);
/* The vertices, with their initial ideals. */
extern const SearchKind state_vertices;

#endif
