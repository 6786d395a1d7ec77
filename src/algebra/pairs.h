/*
 * The queue of critical pairs in Buchberger's algorithm. It drops those that the product and chain
 * criteria show to be useless, and gives the rest in order of their sugar, which is the degree that
 * they would have if the input were homogenized.
 */
#ifndef GFAN_PAIRS_H
#define GFAN_PAIRS_H

#include "algebra/order.h"

/* Stands in `second` for a generator of the input, whose position is then in `first`. */
#define PAIR_INPUT UINT32_MAX

typedef struct {
    Monomial *lcm;
    int64_t sugar;
    uint32_t first, second;
    /* That of the lcm, which the queue sets. */
    int64_t height;
} Pair;

typedef struct {
    Monomial *lead;
    /* The polynomial's sugar less the degree of its lead. */
    int64_t excess;
    bool is_monomial;
    /* Whether a later lead divides this one. */
    bool superseded;
} PairMember;

typedef struct {
    Ring *ring;
    const Order *order;
    /* Whether to go by the lcm alone. */
    bool ignores_sugar;
    VECTOR(PairMember) members;
    /* Descending, so that the next pair is the last; those past `sorted` are still unplaced. */
    VECTOR(Pair) pairs;
    size_t sorted;
    Arena scratch;
} PairQueue;

void pairs_add(PairQueue *queue, Pair pair);
/* Adds the next member of the basis, whose lead no earlier one divides, and its pairs. */
void pairs_add_member(PairQueue *queue, PairMember member);
/* Takes the pair of least sugar, and among those of least lcm. */
bool pairs_next(PairQueue *queue, Pair *pair);
void pairs_free(PairQueue *queue);

#endif
