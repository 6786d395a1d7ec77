/*
 * A first maximal cone of a tropical variety. Near any of its weights, the variety looks like that
 * of the initial ideal there, which has more lineality and a simpler basis. So the search takes one
 * weight after another, each from the variety of the last initial ideal.
 */
#ifndef GFAN_START_H
#define GFAN_START_H

#include "tropical/cell.h"

/*
 * The ideal is saturated, and its variety has only cones of this dimension. Sets the multiplicity.
 */
Cell find_start(const Basis *basis, const Int *grading, size_t dimension, Int *multiplicity,
                Arena *arena);

#endif
