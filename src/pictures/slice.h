/* The regions of a plane in which a Gröbner fan meets it. */
#ifndef GFAN_SLICE_H
#define GFAN_SLICE_H

#include "algebra/ideal.h"

typedef struct {
    /* Canonical. */
    Ideal initial_ideal;
    int64_t degree;
    /* The rays of a cone in R^3, which is over the region. */
    Matrix corners;
} Tile;

typedef VECTOR(Tile) Tiles;

/*
 * In the triangle of three independent nonnegative weights, with a coordinate for each. Where it
 * lies on a wall, degrevlex picks the cone. Only the cones that it meets are visited.
 */
Tiles slice_triangle(const Ideal *ideal, const Matrix *weights, Arena *arena);
/* For two variables: the whole cones in a square, as points (x, y, 1). */
Tiles slice_square(const Ideal *ideal, Arena *arena);

#endif
