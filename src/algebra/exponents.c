#include "algebra/exponents.h"

#include "base/bounds.h"
#include "base/cpu.h"

#ifdef HAVE_AVX2_KERNELS
#include <immintrin.h>
#endif

/* The vector search reads this many masks at a time, so a list's capacity is a multiple of it. */
enum { MASK_GROUP = 16 };

static const Exponent thresholds[8] = {0, 1, 2, 4, 8, 16, 40, 100};

void fail_exponent_overflow(void) {
    fail(FAULT_LIMIT, "exponent overflow: an exponent exceeds the limit of %d", MAX_EXPONENT);
}

void exponents_add_multiple(Exponent *out, const Exponent *a, const Exponent *shift, int64_t times,
                            int width) {
    uint64_t bits = 0;
    for (int i = 0; i < width; i++) {
        int64_t sum = a[i] + times * shift[i];
        bits |= (uint64_t)sum;
        out[i] = (Exponent)sum;
    }
    if (bits > MAX_EXPONENT)
        fail_exponent_overflow();
}

int64_t exponents_repeats(const Exponent *a, const Exponent *lead, const Exponent *shift,
                          int width) {
    Exponent more = MAX_EXPONENT;
    for (int i = 0; i < width; i++)
        if (shift[i] < 0)
            more = LEAST(more, (a[i] - lead[i]) / -shift[i]);
    return (int64_t)more + 1;
}

/* Each block of eight variables gets one byte of the mask for each threshold. */
static inline int mask_levels(int width) {
    return width <= 8 ? 8 : width <= 16 ? 4 : width <= 32 ? 2 : 1;
}

static uint64_t mask_portable(const Exponent *a, int width) {
    int levels = mask_levels(width);
    uint64_t mask = 0;
    for (int i = 0; i < width; i++) {
        int first = (i / EXPONENT_BLOCK * levels * 8 + i % EXPONENT_BLOCK) % 64;
        for (int level = 0; level < levels && a[i] > thresholds[level]; level++)
            mask |= (uint64_t)1 << (first + 8 * level);
    }
    return mask;
}

static uint64_t shift_lcm_portable(Exponent *out, const Exponent *a, const Exponent *b,
                                   const Exponent *shift, int width) {
    exponents_lcm(out, a, b, width);
    exponents_add(out, out, shift, width);
    return mask_portable(out, width);
}

static ptrdiff_t find_portable(const Divisors *divisors, const Exponent *a, uint64_t mask,
                               int width) {
    for (size_t i = 0; i < divisors->count; i++)
        if (!(divisors->masks[i] & ~mask) && exponents_divide(divisors->exponents[i], a, width))
            return (ptrdiff_t)i;
    return -1;
}

#ifdef HAVE_AVX2_KERNELS

AVX2_KERNEL static inline __m256i load(const void *address) {
    return _mm256_loadu_si256(address);
}

AVX2_KERNEL static inline uint64_t sign_bits(__m256i block) {
    return (uint64_t)_mm256_movemask_ps(_mm256_castsi256_ps(block));
}

AVX2_KERNEL static inline uint64_t level_byte(__m256i block, int level) {
    return sign_bits(_mm256_cmpgt_epi32(block, _mm256_set1_epi32(thresholds[level])))
           << (8 * level);
}

AVX2_KERNEL static inline uint64_t block_mask(__m256i block, int start, int levels) {
    uint64_t bits = level_byte(block, 0);
    if (levels > 1)
        bits |= level_byte(block, 1);
    if (levels > 2)
        bits |= level_byte(block, 2) | level_byte(block, 3);
    if (levels > 4)
        bits |= level_byte(block, 4) | level_byte(block, 5) | level_byte(block, 6) |
                level_byte(block, 7);
    return bits << ((start * levels) & 63);
}

AVX2_KERNEL static uint64_t mask_avx2(const Exponent *a, int width) {
    uint64_t mask = 0;
    for (int i = 0; i < width; i += EXPONENT_BLOCK)
        mask |= block_mask(load(a + i), i, mask_levels(width));
    return mask;
}

AVX2_KERNEL static uint64_t shift_lcm_avx2(Exponent *out, const Exponent *a, const Exponent *b,
                                           const Exponent *shift, int width) {
    uint64_t mask = 0, signs = 0;
    for (int i = 0; i < width; i += EXPONENT_BLOCK) {
        __m256i sum = _mm256_add_epi32(_mm256_max_epi32(load(a + i), load(b + i)), load(shift + i));
        _mm256_storeu_si256((void *)(out + i), sum);
        signs |= sign_bits(sum);
        mask |= block_mask(sum, i, mask_levels(width));
    }
    if (UNLIKELY(signs))
        fail_exponent_overflow();
    return mask;
}

AVX2_KERNEL static inline bool divides_avx2(const Exponent *a, const Exponent *b, int width) {
    __m256i exceed = _mm256_cmpgt_epi32(load(a), load(b));
    for (int i = EXPONENT_BLOCK; i < width; i += EXPONENT_BLOCK)
        exceed = _mm256_or_si256(exceed, _mm256_cmpgt_epi32(load(a + i), load(b + i)));
    return _mm256_testz_si256(exceed, exceed);
}

/* One bit for each of four masks: whether it lies within `mask`. */
AVX2_KERNEL static inline uint64_t masks_within(const uint64_t *masks, __m256i mask) {
    __m256i outside = _mm256_andnot_si256(mask, load(masks));
    __m256i none = _mm256_cmpeq_epi64(outside, _mm256_setzero_si256());
    return (uint64_t)_mm256_movemask_pd(_mm256_castsi256_pd(none));
}

AVX2_KERNEL static ptrdiff_t find_avx2(const Divisors *divisors, const Exponent *a, uint64_t mask,
                                       int width) {
    __m256i wide = _mm256_set1_epi64x((int64_t)mask);
    /* Gathering 64 verdicts before looking at any saves mispredicted branches. */
    for (size_t start = 0; start < divisors->count; start += 64) {
        size_t count = LEAST(divisors->count - start, 64);
        uint64_t hits = 0;
        for (size_t i = 0; i < count; i += MASK_GROUP) {
            const uint64_t *masks = divisors->masks + start + i;
            hits |= (masks_within(masks, wide) | masks_within(masks + 4, wide) << 4 |
                     masks_within(masks + 8, wide) << 8 | masks_within(masks + 12, wide) << 12)
                    << i;
        }
        for (hits &= UINT64_MAX >> (64 - count); hits; hits &= hits - 1) {
            size_t i = start + (size_t)__builtin_ctzll(hits);
            if (divides_avx2(divisors->exponents[i], a, width))
                return (ptrdiff_t)i;
        }
    }
    return -1;
}

#endif

uint64_t exponents_mask(const Exponent *a, int width) {
    return CHOOSE_KERNEL(mask)(a, width);
}

uint64_t exponents_shift_lcm(Exponent *out, const Exponent *a, const Exponent *b,
                             const Exponent *shift, int width) {
    return CHOOSE_KERNEL(shift_lcm)(out, a, b, shift, width);
}

ptrdiff_t divisors_find(const Divisors *divisors, const Exponent *a, uint64_t mask, int width) {
    return CHOOSE_KERNEL(find)(divisors, a, mask, width);
}

void divisors_grow(Divisors *divisors) {
    size_t old = divisors->capacity;
    divisors->capacity = old ? 2 * old : MASK_GROUP;
    RESIZE(divisors->masks, divisors->capacity);
    RESIZE(divisors->exponents, divisors->capacity);
    memset(divisors->masks + old, 0, (divisors->capacity - old) * sizeof(uint64_t));
}

void divisors_free(Divisors *divisors) {
    memory_free(divisors->masks);
    memory_free(divisors->exponents);
    *divisors = (Divisors){0};
}
