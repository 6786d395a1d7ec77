/*
 * Immutable integers of any size. A small one lives in the word itself, and a big one is a
 * read-only mpz in an arena, so nothing is ever cleared. Each value has one representation.
 */
#ifndef GFAN_INT_H
#define GFAN_INT_H

#include <gmp.h>

#include "base/arena.h"
#include "base/bytes.h"

/* Twice a small value, or a pointer plus one. */
typedef struct {
    int64_t word;
} Int;

/* With a positive denominator. */
typedef struct {
    Int numerator, denominator;
} Fraction;

/* Small means strictly between the negative of this and this. */
#define INT_SMALL_BOUND ((int64_t)1 << 62)
#define INT_ZERO ((Int){0})
#define INT_ONE ((Int){2})
#define INT_MINUS_ONE ((Int){-2})

/* Storage for looking at a small Int as an mpz. */
typedef struct {
    __mpz_struct mpz;
    mp_limb_t limb;
} IntView;

static inline bool fits_small(int64_t value) {
    return value > -INT_SMALL_BOUND && value < INT_SMALL_BOUND;
}

static inline Int int_of(int64_t small) {
    return (Int){small * 2};
}

static inline bool int_is_small(Int a) {
    return !(a.word & 1);
}

static inline int64_t int_value(Int small) {
    return small.word >> 1;
}

static inline bool int_is(Int a, int64_t small) {
    return a.word == small * 2;
}

static inline mpz_srcptr int_big(Int big) {
    return (mpz_srcptr)(uintptr_t)(big.word - 1);
}

static inline mpz_srcptr int_view(Int a, IntView *view) {
    if (!int_is_small(a))
        return int_big(a);
    int64_t value = int_value(a);
    view->limb = (mp_limb_t)(value < 0 ? -value : value);
    view->mpz = (__mpz_struct){0, COMPARE(value, 0), &view->limb};
    return &view->mpz;
}

/* The value as an mpz that lasts to the end of the enclosing block. */
#define INT_MPZ(a) int_view(a, &(IntView){.limb = 0})

static inline int int_sign(Int a) {
    return int_is_small(a) ? COMPARE(a.word, 0) : mpz_sgn(int_big(a));
}

Int int_from_mpz(Arena *arena, mpz_srcptr value);
Int int_from_word(Arena *arena, int64_t value);
Int int_copy(Arena *arena, Int a);
int int_compare(Int a, Int b);
size_t int_bits(Int a);

Int int_add(Arena *arena, Int a, Int b);
Int int_subtract(Arena *arena, Int a, Int b);
Int int_multiply(Arena *arena, Int a, Int b);
Int int_negate(Arena *arena, Int a);
/* Rounds towards zero. */
Int int_divide(Arena *arena, Int a, Int b);
Int int_divide_exactly(Arena *arena, Int a, Int b);
Int int_gcd(Arena *arena, Int a, Int b);
Int int_lcm(Arena *arena, Int a, Int b);
Int int_power(Arena *arena, Int base, uint64_t exponent);
/* a * b - c * d */
Int int_cross(Arena *arena, Int a, Int b, Int c, Int d);
/* The least nonnegative residue. */
uint32_t int_residue(Int a, uint32_t modulus);

/* Big entries are copied to the arena. Returns `out`. */
Int *ints_copy(Arena *arena, Int *out, const Int *entries, size_t count);
/* Divides the entries by their gcd. */
void ints_make_primitive(Arena *arena, Int *entries, size_t count);
Int ints_dot(Arena *arena, const Int *a, const Int *b, size_t count);
void ints_negate(Arena *arena, Int *entries, size_t count);
/* out = a * x - b * y, where out may be x or y. */
void ints_cross(Arena *arena, Int *out, Int a, const Int *x, Int b, const Int *y, size_t count);
int ints_compare(const Int *a, const Int *b, size_t count);
uint64_t ints_hash(const Int *entries, size_t count);
bool ints_are_zero(const Int *entries, size_t count);

uint64_t word_gcd(uint64_t a, uint64_t b);
/* Raises an error if a number of this many bits is past the limit. */
void check_coefficient_bits(double bits);
void int_print_digits(Bytes *out, Int a);

static inline void int_print(Bytes *out, Int a) {
    if (UNLIKELY(!int_is_small(a) || int_value(a) > 9 || int_value(a) < -9)) {
        int_print_digits(out, a);
        return;
    }
    char *text = bytes_room(out, 2);
    bool negative = a.word < 0;
    out->count += 1 + negative;
    text[0] = '-';
    text[negative] = (char)('0' + int_value(a) * (1 - 2 * negative));
}

#endif
