/*
 * A polynomial ring: a field, named variables, and the monomials met so far. Each monomial exists
 * once in its ring, so pointers compare as monomials do.
 */
#ifndef GFAN_RING_H
#define GFAN_RING_H

#include "algebra/exponents.h"
#include "base/arena.h"
#include "base/table.h"

typedef struct {
    /* Linear in the exponents, so that a product's hash is a sum. */
    uint64_t hash;
    uint64_t mask;
    int64_t degree;
    /* As much of its place in degrevlex as fits: a greater monomial never has a smaller rank. */
    uint64_t rank;
    /* Scratch for the ring's accumulator, and for anyone while that is idle. */
    uint32_t slot;
    /* Scratch for whoever owns the ring; both start as zero. */
    uint32_t stamp;
    void *note;
    /* Kept by storage/encode.c. */
    char encoded[8];
    Exponent exponents[];
} Monomial;

typedef struct {
    uint32_t characteristic;
    int variables;
    /* The padded length of an exponent vector. */
    int width;
    /* Borrowed, greatest first. */
    const char *const *names;
    /* Holds the monomials and, by default, the polynomials. */
    Arena arena;
    Table monomials;
    Monomial *one;
    /* Of all its monomials. */
    int64_t highest_degree;
    uint64_t *hash_weights;
    Exponent *scratch;
    /* Both are set when the ring is first used for arithmetic. */
    struct Accumulator *accumulator;
    void (*free_accumulator)(struct Accumulator *accumulator);
} Ring;

Ring *ring_create(uint32_t characteristic, int variables, const char *const *names);
/* The same ring with none of the monomials. */
Ring *ring_clone(const Ring *ring);
void ring_free(Ring *ring);
size_t ring_bytes(const Ring *ring);
bool rings_equal(const Ring *a, const Ring *b);
/* The position of the variable, or -1. */
int ring_find(const Ring *ring, const char *name);
/* The same, but raises an error if it is not there. */
int ring_position(const Ring *ring, const char *name);
/* A zero vector that lives as long as the ring. */
Exponent *ring_new_exponents(Ring *ring);
uint64_t ring_hash(const Ring *ring, const Exponent *exponents);
void check_variable_count(int64_t count);

/* The natural order of names, in which x2 comes before x10. */
int name_compare(const char *a, const char *b);
/* Sorts names naturally, drops repeats, and returns how many are left. */
size_t names_sort(const char **names, size_t count);

Monomial *monomial_create(Ring *ring, const Exponent *exponents, uint64_t hash);
Monomial *monomial_of_variable(Ring *ring, int variable);

static inline Monomial *monomial_with_hash(Ring *ring, const Exponent *exponents, uint64_t hash) {
    Probe probe = table_probe(&ring->monomials, hash);
    for (Monomial *known; (known = probe_next(&probe));)
        if (exponents_equal(known->exponents, exponents, ring->width))
            return known;
    return monomial_create(ring, exponents, hash);
}

static inline Monomial *monomial_of(Ring *ring, const Exponent *exponents) {
    return monomial_with_hash(ring, exponents, ring_hash(ring, exponents));
}

/* The monomial times x^shift, given the shift's hash. */
static inline Monomial *monomial_shift(Ring *ring, const Monomial *monomial, const Exponent *shift,
                                       uint64_t hash) {
    exponents_add(ring->scratch, monomial->exponents, shift, ring->width);
    return monomial_with_hash(ring, ring->scratch, monomial->hash + hash);
}

static inline Monomial *monomial_multiply(Ring *ring, const Monomial *a, const Monomial *b) {
    return monomial_shift(ring, a, b->exponents, b->hash);
}

/* The divisor must divide. */
static inline Monomial *monomial_divide(Ring *ring, const Monomial *a, const Monomial *divisor) {
    exponents_subtract(ring->scratch, a->exponents, divisor->exponents, ring->width);
    return monomial_with_hash(ring, ring->scratch, a->hash - divisor->hash);
}

static inline Monomial *monomial_lcm(Ring *ring, const Monomial *a, const Monomial *b) {
    exponents_lcm(ring->scratch, a->exponents, b->exponents, ring->width);
    return monomial_of(ring, ring->scratch);
}

static inline bool monomial_divides(const Ring *ring, const Monomial *a, const Monomial *b) {
    return !(a->mask & ~b->mask) && exponents_divide(a->exponents, b->exponents, ring->width);
}

/* Degrevlex: the order of stored values, and of the root of the search. */
static inline int monomial_compare(const Ring *ring, const Monomial *a, const Monomial *b) {
    if (a->rank != b->rank)
        return a->rank > b->rank ? 1 : -1;
    if (a->degree != b->degree)
        return a->degree > b->degree ? 1 : -1;
    for (int i = ring->variables - 1; i >= 0; i--)
        if (a->exponents[i] != b->exponents[i])
            return a->exponents[i] < b->exponents[i] ? 1 : -1;
    return 0;
}

#endif
