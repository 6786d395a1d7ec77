/* Pictures as SVG documents. */
#ifndef GFAN_PICTURES_H
#define GFAN_PICTURES_H

#include "pictures/cells.h"

/*
 * The triangle of three weights: the first on the right, the second on the left, the third on top.
 */
void draw_fan_slice(Bytes *out, const Ideal *ideal, const Matrix *weights, Arena *arena);
/* For two variables. */
void draw_fan_plane(Bytes *out, const Ideal *ideal, Arena *arena);
/* Raises an error unless the basis is monomial, in two or three variables. */
void draw_staircase(Bytes *out, const Basis *basis, Arena *arena);
/* The parameter is the position of a variable of valuation 1, or NO_PARAMETER. */
void draw_tropical_variety(Bytes *out, const Ideal *ideal, int parameter, Convention convention,
                           Arena *arena);

#endif
