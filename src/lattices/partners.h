/*
 * The critical pairs of moves. A move's positive part is its lead, and its negative part its tail.
 */
#ifndef GFAN_PARTNERS_H
#define GFAN_PARTNERS_H

#include "lattices/sieve.h"

/* All zeros is a valid start, and it can be used again. */
typedef struct {
    VECTOR(size_t) positions;
    Query candidates, divisors;
    VECTOR(Bound) region;
} Partners;

/*
 * Finds those of the sieve's first `count` moves whose pair with one more move is needed. None of
 * their leads may divide its lead.
 */
void partners_find(Partners *partners, const Sieve *sieve, size_t count, const Entry *move,
                   const bool *bounded);
void partners_free(Partners *partners);

static inline Entry lcm_entry(const Entry *a, const Entry *b, int column) {
    return GREATEST(GREATEST(a[column], b[column]), 0);
}

#endif
