/*
 * How many maximal cones a Gröbner fan has: by counting where that is cheap, or else by a census.
 */
#ifndef GFAN_ESTIMATE_H
#define GFAN_ESTIMATE_H

#include "algebra/ideal.h"

/* Whole numbers. `high` is 0 if the steps were too few to tell. */
typedef struct {
    double cones, low, high;
    bool exact;
} Estimate;

/* From the degrevlex basis. With 0 steps, it goes on until the interval is within a quarter. */
Estimate estimate_fan(const Basis *root, int64_t steps, int32_t seed);

#endif
