/* Ideals of finite sets of points. */
#ifndef GFAN_POINTS_H
#define GFAN_POINTS_H

#include "algebra/ideal.h"

/* The reduced degrevlex basis. The coordinates come point by point, and points may repeat. */
Basis ideal_of_points(Ring *ring, const Fraction *coordinates, size_t points);

#endif
