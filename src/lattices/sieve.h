/*
 * An index of moves, for finding those whose entries lie within given bounds.
 *
 * For each column and sign it has a ladder of thresholds, and for each rung the set of the moves
 * that reach it. So one bound is tested on hundreds of moves by a few operations on words. Small
 * entries have a rung each. Large ones share rungs, and are compared when the sets let them pass.
 */
#ifndef GFAN_SIEVE_H
#define GFAN_SIEVE_H

#include "lattices/moves.h"

enum { SIEVE_BLOCK_WORDS = 8, SIEVE_BLOCK = 64 * SIEVE_BLOCK_WORDS };
/* Each doubling of an entry is divided among 2^RUNG_BITS rungs. */
enum { RUNG_BITS = 4, EXACT_RUNGS = 2 << RUNG_BITS };

typedef struct {
    /* Set k has the moves that are above rung k. */
    VECTOR(uint64_t *) above;
    Entry highest;
} Ladder;

typedef struct {
    int columns;
    MoveList moves;
    Ladder *ladders;
    /* The moves that have not been removed, in as many words as each set has. */
    uint64_t *present;
    size_t words;
    /* For each column, the moves whose first positive entry is there, and those whose last is. */
    uint64_t **ends;
    /*
     * For each move, the sum of its positive entries. Only a wide sieve keeps these and the ends.
     */
    VECTOR(int64_t) degrees;
} Sieve;

/* It indexes this many first columns. */
Sieve sieve_create(int columns);
void sieve_free(Sieve *sieve);
/* Keeps the pointer. Ends every query. */
void sieve_add(Sieve *sieve, Entry *move);
/* The other moves keep their positions. */
void sieve_remove(Sieve *sieve, size_t position);

/* Holds for a move if sign * move[column] <= most. */
typedef struct {
    int column, sign;
    Entry most;
} Bound;

/* A set, or with a flip of all ones its complement. */
typedef struct {
    const uint64_t *set;
    uint64_t flip;
} Condition;

typedef VECTOR(Condition) Conditions;

/* All zeros is a valid start, and it can be used again. */
typedef struct {
    const Sieve *sieve;
    size_t count;
    /* The sets that a move must not be in, and the further conditions that it must meet. */
    VECTOR(const uint64_t *) excluded;
    Conditions required;
    /* The bounds that the sets only approximate. */
    VECTOR(Bound) inexact;
    /* For the divisors of a monomial: that, its support, and whether to go by the support alone. */
    VECTOR(Entry) monomial;
    VECTOR(int) support;
    bool is_sparse;
    /* The regions to skip. Each ends with a condition that has no set. */
    Conditions skipped;
    /* The moves of the current block that are yet to come, and the last that came. */
    uint64_t block[SIEVE_BLOCK_WORDS];
    size_t word, position;
} Query;

/* Starts a query for the moves at the first `count` positions. */
void query_start(Query *query, const Sieve *sieve, size_t count);
/* The same for those whose positive part divides the lcm of those of sign * a and sign * b. */
void query_start_divisors(Query *query, const Sieve *sieve, size_t count, const Entry *a,
                          const Entry *b, int sign);
void query_free(Query *query);
/* For query_require. */
void query_require_generally(Query *query, Bound bound);
/* The position of the next move that meets all bounds, or -1. */
ptrdiff_t query_next(Query *query);
/* Lets the query skip the moves that meet all these bounds. It may still return some of them. */
void query_skip(Query *query, const Bound *bounds, size_t count);

static inline const Ladder *sieve_ladder(const Sieve *sieve, int column, int sign) {
    return &sieve->ladders[2 * column + (sign < 0)];
}

/* Adds a bound, before the first move is asked for. At most one for each column and sign. */
static inline void query_require(Query *query, Bound bound) {
    const Ladder *ladder = sieve_ladder(query->sieve, bound.column, bound.sign);
    if (bound.most >= ladder->highest)
        return;
    if ((uint64_t)bound.most < EXACT_RUNGS)
        query->excluded.items[query->excluded.count++] = ladder->above.items[bound.most];
    else
        query_require_generally(query, bound);
}

#endif
