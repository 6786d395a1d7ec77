/* The two linear programs that everything else uses. */
#ifndef GFAN_SIMPLEX_H
#define GFAN_SIMPLEX_H

#include "base/matrix.h"
#include "geometry/dictionary.h"

/*
 * Finds the extreme rays among the columns of a filled tableau. They must generate a pointed cone,
 * with no two parallel. Returns a set that lasts until the tableau is reset. The listener may be
 * NULL.
 */
const uint64_t *extreme_columns(Tableau *tableau, RedundancyListener listener, void *context);

/*
 * Finds the x >= 0 with a . x >= b for each row (a, b) that has the least sum, and among those is
 * lexicographically least. Writes its numerators, followed by their denominator, to `point`.
 *
 * If there is none, returns false, and leaves in tableau->list some rows that contradict each
 * other.
 */
bool least_point(Tableau *tableau, const Matrix *rows, Int *point, Arena *arena);

/* The same for x of any sign and the least sum of absolute values. NULL bounds are all 1. */
bool shortest_point(Tableau *tableau, const Matrix *rows, const Int *bounds, Int *point,
                    Arena *arena);

/*
 * The least point with w >= 1, a . w >= 1 for each strict row and a . w = 0 for each equation,
 * scaled to coprime integers. Either matrix may be NULL. Returns false if there is none.
 */
bool least_positive_weight(Tableau *tableau, const Matrix *strict, const Matrix *equations,
                           Int *weight, Arena *arena);

#endif
