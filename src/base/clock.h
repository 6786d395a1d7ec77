/* Time, for sharing it between routes to one result. It never decides the result. */
#ifndef GFAN_CLOCK_H
#define GFAN_CLOCK_H

#include <stdbool.h>
#include <time.h>

#define NO_DEADLINE 0.0

static inline double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static inline bool deadline_passed(double deadline) {
    return deadline != NO_DEADLINE && clock_seconds() > deadline;
}

#endif
