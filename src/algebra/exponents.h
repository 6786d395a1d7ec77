/*
 * Kernels on exponent vectors. A vector has 32-bit lanes and is padded with zeros to a `width`
 * that is a multiple of eight. Exponents are nonnegative, so a set sign bit is an overflow.
 *
 * A vector's mask has a bit for each of a few thresholds that an entry passes. If a divides b,
 * then every bit of a's mask is in b's, and if the masks share no bit, a and b are coprime.
 */
#ifndef GFAN_EXPONENTS_H
#define GFAN_EXPONENTS_H

#include <string.h>

#include "base/host.h"

typedef int32_t Exponent;

enum { EXPONENT_BLOCK = 8 };

/* Four lanes, which every 64-bit processor has; the unsigned ones wrap. */
typedef int32_t Lanes __attribute__((vector_size(16)));
typedef uint32_t WrappingLanes __attribute__((vector_size(16)));
/* Only for pointers: GCC 14 for ARM crashes on an argument of this type. */
typedef int32_t StoredLanes __attribute__((vector_size(16), aligned(4), may_alias));

#define LANES_AT(vector, i) (*(const StoredLanes *)((vector) + (i)))

_Noreturn void fail_exponent_overflow(void);

static inline bool lanes_any(Lanes lanes) {
    uint64_t halves[2];
    memcpy(halves, &lanes, sizeof halves);
    return (halves[0] | halves[1]) != 0;
}

static inline bool exponents_equal(const Exponent *a, const Exponent *b, int width) {
    Lanes differ = {0};
    for (int i = 0; i < width; i += 4)
        differ |= LANES_AT(a, i) ^ LANES_AT(b, i);
    return !lanes_any(differ);
}

static inline bool exponents_divide(const Exponent *a, const Exponent *b, int width) {
    Lanes exceed = {0};
    for (int i = 0; i < width; i += 4)
        exceed |= LANES_AT(a, i) > LANES_AT(b, i);
    return !lanes_any(exceed);
}

static inline bool exponents_coprime(const Exponent *a, const Exponent *b, int width) {
    Lanes shared = {0};
    for (int i = 0; i < width; i += 4)
        shared |= (LANES_AT(a, i) > 0) & (LANES_AT(b, i) > 0);
    return !lanes_any(shared);
}

static inline int64_t exponents_degree(const Exponent *a, int width) {
    int64_t degree = 0;
    for (int i = 0; i < width; i += 4)
        degree += (int64_t)a[i] + a[i + 1] + a[i + 2] + a[i + 3];
    return degree;
}

static inline void exponents_subtract(Exponent *out, const Exponent *a, const Exponent *b,
                                      int width) {
    for (int i = 0; i < width; i += 4)
        *(StoredLanes *)(out + i) = LANES_AT(a, i) - LANES_AT(b, i);
}

/* The shift may have negative entries, but the true sum has none. */
static inline void exponents_add(Exponent *out, const Exponent *a, const Exponent *shift,
                                 int width) {
    Lanes signs = {0};
    for (int i = 0; i < width; i += 4) {
        Lanes sum = (Lanes)((WrappingLanes)LANES_AT(a, i) + (WrappingLanes)LANES_AT(shift, i));
        *(StoredLanes *)(out + i) = sum;
        signs |= sum;
    }
    if (UNLIKELY(lanes_any(signs < 0)))
        fail_exponent_overflow();
}

static inline void exponents_lcm(Exponent *out, const Exponent *a, const Exponent *b, int width) {
    for (int i = 0; i < width; i += 4) {
        Lanes first = LANES_AT(a, i) > LANES_AT(b, i);
        *(StoredLanes *)(out + i) = (first & LANES_AT(a, i)) | (~first & LANES_AT(b, i));
    }
}

/* out = a + times * shift */
void exponents_add_multiple(Exponent *out, const Exponent *a, const Exponent *shift, int64_t times,
                            int width);
/* How often in a row the binomial x^lead - x^(lead + shift) reduces x^a, a multiple of x^lead. */
int64_t exponents_repeats(const Exponent *a, const Exponent *lead, const Exponent *shift,
                          int width);
uint64_t exponents_mask(const Exponent *a, int width);
/* out = lcm(a, b) + shift; returns its mask. */
uint64_t exponents_shift_lcm(Exponent *out, const Exponent *a, const Exponent *b,
                             const Exponent *shift, int width);

/* A list of monomials, laid out for finding one that divides another. All zeros is empty. */
typedef struct {
    uint64_t *masks;
    const Exponent **exponents;
    size_t count, capacity;
} Divisors;

void divisors_grow(Divisors *divisors);
void divisors_free(Divisors *divisors);
/* The position of the first divisor of x^a, or -1. */
ptrdiff_t divisors_find(const Divisors *divisors, const Exponent *a, uint64_t mask, int width);

/* The binomial x^lead - x^(lead + shift), with the mask of its lead, and room for one vector. */
typedef struct {
    const Exponent *lead, *shift;
    uint64_t mask;
    Exponent *scratch;
} Move;

/* These two give a bit for each of the 64 monomials from `start` on, a multiple of 64. */

/* Whether its mask has all of this one, as that of a multiple has. */
uint64_t divisors_covering(const Divisors *divisors, size_t start, uint64_t mask);
/* Whether its S-monomial with the binomial has no divisor. Coprime pairs may be left out. */
uint64_t divisors_escapes(const Divisors *divisors, size_t start, const Move *move, int width);

static inline void divisors_add(Divisors *divisors, const Exponent *exponents, uint64_t mask) {
    if (UNLIKELY(divisors->count == divisors->capacity))
        divisors_grow(divisors);
    divisors->masks[divisors->count] = mask;
    divisors->exponents[divisors->count++] = exponents;
}

#endif
