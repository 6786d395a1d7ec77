/*
 * The extreme rays among a few short vectors, which is what nearly every cone of a fan asks for.
 *
 * A dictionary is a tableau without its basic columns. A cone has hardly more facets than
 * dimensions, so few columns are left, and each fits in a few registers.
 */
#ifndef GFAN_DICTIONARY_H
#define GFAN_DICTIONARY_H

#include "geometry/tableau.h"

/* Hears that a column is a positive combination of some others. */
typedef void (*RedundancyListener)(void *context, size_t column, const size_t *others,
                                   size_t count);

/*
 * Does the work of extreme_columns, and leaves the tableau as it is. Returns false if the tableau
 * or a number on the way is too large. What the listener has heard by then is still true.
 */
bool dictionary_extreme_columns(const Tableau *tableau, RedundancyListener listener, void *context,
                                uint64_t *extreme);

#endif
