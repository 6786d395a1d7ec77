/* Stanley-Reisner ideals, and generic changes of coordinates. */
#ifndef GFAN_COMPLEXES_H
#define GFAN_COMPLEXES_H

#include "algebra/ideal.h"

/* Checks the rows of 1-based vertices, which 0 pads, and returns the greatest. */
int complex_vertices(const Matrix *facets);
/* The minimal nonfaces. */
Ideal stanley_reisner_ideal(Ring *ring, const Matrix *facets);
/* The images of the generators. docs/families.md fixes how the seed gives the matrix. */
Ideal generic_coordinates(Ring *to, const Ideal *ideal, uint64_t seed);

#endif
