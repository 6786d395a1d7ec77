#include "base/int.h"

#include <stdlib.h>

#include "base/bounds.h"
#include "base/table.h"

_Static_assert(GMP_NUMB_BITS == 64 && sizeof(long) == 8, "a 64-bit platform is required");

void check_coefficient_bits(double bits) {
    if (bits > MAX_COEFFICIENT_BITS)
        fail(FAULT_LIMIT, "a number would be larger than the limit of %d bits",
             MAX_COEFFICIENT_BITS);
}

Int int_from_mpz(Arena *arena, mpz_srcptr value) {
    size_t limbs = mpz_size(value);
    if (limbs <= 1 && mpz_getlimbn(value, 0) < (mp_limb_t)INT_SMALL_BOUND)
        return int_of(mpz_sgn(value) * (int64_t)mpz_getlimbn(value, 0));
    if (UNLIKELY(limbs > MAX_COEFFICIENT_BITS / 64))
        check_coefficient_bits((double)limbs * 64);
    mpz_ptr copy = arena_allocate(arena, sizeof(mpz_t) + limbs * sizeof(mp_limb_t));
    mp_limb_t *data = memcpy(copy + 1, value->_mp_d, limbs * sizeof(mp_limb_t));
    *copy = (__mpz_struct){0, value->_mp_size, data};
    return (Int){(int64_t)(uintptr_t)copy + 1};
}

Int int_from_word(Arena *arena, int64_t value) {
    if (fits_small(value))
        return int_of(value);
    mp_limb_t limb = value < 0 ? -(mp_limb_t)value : (mp_limb_t)value;
    return int_from_mpz(arena, &(__mpz_struct){0, COMPARE(value, 0), &limb});
}

Int int_copy(Arena *arena, Int a) {
    return int_is_small(a) ? a : int_from_mpz(arena, int_big(a));
}

static bool both_small(Int a, Int b) {
    return !((a.word | b.word) & 1);
}

int int_compare(Int a, Int b) {
    if (both_small(a, b))
        return COMPARE(a.word, b.word);
    int order = mpz_cmp(INT_MPZ(a), INT_MPZ(b));
    return COMPARE(order, 0);
}

size_t int_bits(Int a) {
    return mpz_sizeinbase(INT_MPZ(a), 2);
}

static Int keep(Arena *arena, mpz_ptr value) {
    Int result = int_from_mpz(arena, value);
    mpz_clear(value);
    return result;
}

static Int apply(Arena *arena, void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), Int a, Int b) {
    mpz_t result;
    mpz_init(result);
    operation(result, INT_MPZ(a), INT_MPZ(b));
    return keep(arena, result);
}

Int int_add(Arena *arena, Int a, Int b) {
    return both_small(a, b) ? int_from_word(arena, int_value(a) + int_value(b))
                            : apply(arena, mpz_add, a, b);
}

Int int_subtract(Arena *arena, Int a, Int b) {
    return both_small(a, b) ? int_from_word(arena, int_value(a) - int_value(b))
                            : apply(arena, mpz_sub, a, b);
}

Int int_multiply(Arena *arena, Int a, Int b) {
    int64_t product;
    if (both_small(a, b) && !__builtin_mul_overflow(int_value(a), int_value(b), &product))
        return int_from_word(arena, product);
    return apply(arena, mpz_mul, a, b);
}

Int int_negate(Arena *arena, Int a) {
    return int_subtract(arena, INT_ZERO, a);
}

Int int_divide(Arena *arena, Int a, Int b) {
    return both_small(a, b) ? int_of(int_value(a) / int_value(b)) : apply(arena, mpz_tdiv_q, a, b);
}

Int int_divide_exactly(Arena *arena, Int a, Int b) {
    return both_small(a, b) ? int_of(int_value(a) / int_value(b))
                            : apply(arena, mpz_divexact, a, b);
}

uint64_t word_gcd(uint64_t a, uint64_t b) {
    if (a == 1 || b == 1)
        return 1;
    while (b) {
        uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

Int int_gcd(Arena *arena, Int a, Int b) {
    if (both_small(a, b))
        return int_of((int64_t)word_gcd(labs(int_value(a)), labs(int_value(b))));
    return apply(arena, mpz_gcd, a, b);
}

Int int_lcm(Arena *arena, Int a, Int b) {
    if (int_is(b, 1) && int_sign(a) > 0)
        return a;
    return apply(arena, mpz_lcm, a, b);
}

Int int_power(Arena *arena, Int base, uint64_t exponent) {
    /* GMP aborts the process on a power that is too large. */
    check_coefficient_bits((double)(int_bits(base) - 1) * (double)exponent);
    mpz_t result;
    mpz_init(result);
    mpz_pow_ui(result, INT_MPZ(base), exponent);
    return keep(arena, result);
}

Int int_cross(Arena *arena, Int a, Int b, Int c, Int d) {
    if (both_small(a, b) && both_small(c, d)) {
        __int128 exact =
            (__int128)int_value(a) * int_value(b) - (__int128)int_value(c) * int_value(d);
        if (exact == (int64_t)exact)
            return int_from_word(arena, (int64_t)exact);
    }
    mpz_t result;
    mpz_init(result);
    mpz_mul(result, INT_MPZ(a), INT_MPZ(b));
    mpz_submul(result, INT_MPZ(c), INT_MPZ(d));
    return keep(arena, result);
}

uint32_t int_residue(Int a, uint32_t modulus) {
    if (!int_is_small(a))
        return (uint32_t)mpz_fdiv_ui(int_big(a), modulus);
    int64_t rest = int_value(a) % modulus;
    return (uint32_t)(rest < 0 ? rest + modulus : rest);
}

Int *ints_copy(Arena *arena, Int *out, const Int *entries, size_t count) {
    for (size_t i = 0; i < count; i++)
        out[i] = int_copy(arena, entries[i]);
    return out;
}

/* Returns false, with nothing changed, if an entry is big. */
static bool make_words_primitive(Int *entries, size_t count) {
    uint64_t content = 0;
    for (size_t i = 0; i < count && content != 1; i++) {
        if (!int_is_small(entries[i]))
            return false;
        content = word_gcd((uint64_t)labs(int_value(entries[i])), content);
    }
    for (size_t i = 0; i < count && content > 1; i++)
        entries[i].word /= (int64_t)content;
    return true;
}

void ints_make_primitive(Arena *arena, Int *entries, size_t count) {
    if (make_words_primitive(entries, count))
        return;
    Int content = INT_ZERO;
    for (size_t i = 0; i < count && !int_is(content, 1); i++)
        content = int_gcd(arena, content, entries[i]);
    for (size_t i = 0; i < count && !int_is(content, 1); i++)
        entries[i] = int_divide_exactly(arena, entries[i], content);
}

/* Whether all are small and below 2^25 in size, so that sums of 1,024 products are small too. */
static inline bool are_tiny(const Int *entries, size_t count) {
    uint64_t bits = 0;
    for (size_t i = 0; i < count; i++)
        bits |= (uint64_t)entries[i].word + (1 << 26);
    return !(bits & ~(((uint64_t)1 << 27) - 2));
}

Int ints_dot(Arena *arena, const Int *a, const Int *b, size_t count) {
    Int sum = INT_ZERO;
    if (count <= 1024 && are_tiny(a, count) && are_tiny(b, count)) {
        for (size_t i = 0; i < count; i++)
            sum.word += a[i].word * int_value(b[i]);
        return sum;
    }
    for (size_t i = 0; i < count; i++)
        if (a[i].word && b[i].word)
            sum = int_add(arena, sum, int_multiply(arena, a[i], b[i]));
    return sum;
}

void ints_cross(Arena *arena, Int *out, Int a, const Int *x, Int b, const Int *y, size_t count) {
    if (are_tiny((Int[]){a, b}, 2) && are_tiny(x, count) && are_tiny(y, count)) {
        for (size_t i = 0; i < count; i++)
            out[i].word = int_value(a) * x[i].word - int_value(b) * y[i].word;
        return;
    }
    for (size_t i = 0; i < count; i++)
        out[i] = int_cross(arena, a, x[i], b, y[i]);
}

void ints_negate(Arena *arena, Int *entries, size_t count) {
    for (size_t i = 0; i < count; i++)
        entries[i] = int_negate(arena, entries[i]);
}

int ints_compare(const Int *a, const Int *b, size_t count) {
    for (size_t i = 0; i < count; i++) {
        int order = a[i].word == b[i].word ? 0 : int_compare(a[i], b[i]);
        if (order)
            return order;
    }
    return 0;
}

uint64_t ints_hash(const Int *entries, size_t count) {
    uint64_t hash = 0;
    for (size_t i = 0; i < count; i++)
        hash = hash_mix(hash + (int_is_small(entries[i]) ? (uint64_t)entries[i].word
                                                         : mpz_getlimbn(int_big(entries[i]), 0)));
    return hash;
}

bool ints_are_zero(const Int *entries, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (entries[i].word)
            return false;
    return true;
}

void int_print_digits(Bytes *out, Int a) {
    if (!int_is_small(a)) {
        char *text = bytes_room(out, mpz_sizeinbase(int_big(a), 10) + 2);
        out->count += strlen(mpz_get_str(text, 10, int_big(a)));
        return;
    }
    char digits[20];
    size_t start = sizeof digits;
    int64_t rest = labs(int_value(a));
    do
        digits[--start] = (char)('0' + rest % 10);
    while (rest /= 10);
    if (a.word < 0)
        digits[--start] = '-';
    bytes_append(out, digits + start, sizeof digits - start);
}
