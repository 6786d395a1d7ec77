#include "algebra/exponents.h"

#include "base/bounds.h"
#include "base/cpu.h"

#ifdef HAVE_AVX2_KERNELS
#include <immintrin.h>
#endif

/* The vector search reads this many masks at a time, so a list's capacity is a multiple of it. */
enum { MASK_GROUP = 8 };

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

static uint64_t covering_portable(const uint64_t *masks, size_t count, uint64_t mask) {
    uint64_t covering = 0;
    for (size_t i = 0; i < count; i++)
        covering |= (uint64_t) !(mask & ~masks[i]) << i;
    return covering;
}

static uint64_t escapes_portable(const Divisors *divisors, size_t start, const Move *move,
                                 int width) {
    uint64_t escapes = 0;
    for (size_t i = start; i < LEAST(divisors->count, start + 64); i++) {
        if (!(divisors->masks[i] & move->mask))
            continue;
        uint64_t mask = shift_lcm_portable(move->scratch, move->lead, divisors->exponents[i],
                                           move->shift, width);
        escapes |= (uint64_t)(find_portable(divisors, move->scratch, mask, width) < 0)
                   << (i - start);
    }
    return escapes;
}

#ifdef HAVE_AVX2_KERNELS

/* Inlined, so that the usual widths get code without loops. */
#define AVX2_TEMPLATE AVX2_KERNEL __attribute__((always_inline)) inline
#define FOR_WIDTH(kernel, width, ...)                                                              \
    ((width) == 8    ? kernel(__VA_ARGS__, 8)                                                      \
     : (width) == 16 ? kernel(__VA_ARGS__, 16)                                                     \
                     : kernel(__VA_ARGS__, width))

AVX2_KERNEL static inline __m256i load(const void *address) {
    return _mm256_loadu_si256(address);
}

AVX2_KERNEL static inline uint64_t sign_bits(__m256i block) {
    return (uint64_t)_mm256_movemask_ps(_mm256_castsi256_ps(block));
}

/* Compares four copies of the block, narrowed to bytes, with four thresholds. */
AVX2_KERNEL static inline uint64_t passed_bits(__m256i copies, const Exponent *four) {
    const int64_t bytes = 0x0101010101010101;
    __m256i levels =
        _mm256_setr_epi64x(four[0] * bytes, four[1] * bytes, four[2] * bytes, four[3] * bytes);
    return (uint32_t)_mm256_movemask_epi8(_mm256_cmpgt_epi8(copies, levels));
}

static AVX2_TEMPLATE uint64_t block_mask(__m256i block, int start, int levels) {
    __m256i words = _mm256_packs_epi32(block, block);
    __m256i copies = _mm256_permutevar8x32_epi32(_mm256_packs_epi16(words, words),
                                                 _mm256_setr_epi32(0, 4, 0, 4, 0, 4, 0, 4));
    uint64_t bits = passed_bits(copies, thresholds);
    if (levels == 8)
        return bits | passed_bits(copies, thresholds + 4) << 32;
    return (bits & UINT32_MAX >> (32 - 8 * levels)) << ((start * levels) & 63);
}

static AVX2_TEMPLATE uint64_t mask_of(const Exponent *a, int width) {
    uint64_t mask = 0;
    for (int i = 0; i < width; i += EXPONENT_BLOCK)
        mask |= block_mask(load(a + i), i, mask_levels(width));
    return mask;
}

AVX2_KERNEL static uint64_t mask_avx2(const Exponent *a, int width) {
    return FOR_WIDTH(mask_of, width, a);
}

static AVX2_TEMPLATE uint64_t shifted_lcm(Exponent *out, const Exponent *a, const Exponent *b,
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

AVX2_KERNEL static uint64_t shift_lcm_avx2(Exponent *out, const Exponent *a, const Exponent *b,
                                           const Exponent *shift, int width) {
    return FOR_WIDTH(shifted_lcm, width, out, a, b, shift);
}

AVX2_KERNEL static inline bool divides_avx2(const Exponent *a, const Exponent *b, int width) {
    __m256i exceed = _mm256_cmpgt_epi32(load(a), load(b));
    for (int i = EXPONENT_BLOCK; i < width; i += EXPONENT_BLOCK)
        exceed = _mm256_or_si256(exceed, _mm256_cmpgt_epi32(load(a + i), load(b + i)));
    return _mm256_testz_si256(exceed, exceed);
}

/* One bit for each of up to 64 masks: whether it has exactly the `wanted` among some bits. */
static AVX2_TEMPLATE uint64_t masks_matching(const uint64_t *masks, size_t count, uint64_t bits,
                                             uint64_t wanted) {
    __m256i chosen = _mm256_set1_epi64x((int64_t)bits), goal = _mm256_set1_epi64x((int64_t)wanted);
    uint64_t matches = 0;
    for (size_t group = (count - 1) / MASK_GROUP + 1; group-- > 0;) {
        const uint64_t *at = masks + group * MASK_GROUP;
        __m256i low = _mm256_cmpeq_epi64(_mm256_and_si256(load(at), chosen), goal);
        __m256i high = _mm256_cmpeq_epi64(_mm256_and_si256(load(at + 4), chosen), goal);
        matches = matches << MASK_GROUP |
                  sign_bits(_mm256_permute4x64_epi64(_mm256_packs_epi32(low, high), 0xd8));
    }
    return matches & UINT64_MAX >> (64 - count);
}

static AVX2_TEMPLATE ptrdiff_t find_in(const Divisors *divisors, const Exponent *a, uint64_t mask,
                                       int width) {
    /* Gathering 64 verdicts before looking at any saves mispredicted branches. */
    for (size_t start = 0; start < divisors->count; start += 64) {
        uint64_t hits =
            masks_matching(divisors->masks + start, LEAST(divisors->count - start, 64), ~mask, 0);
        for (; hits; hits &= hits - 1) {
            size_t i = start + (size_t)__builtin_ctzll(hits);
            if (divides_avx2(divisors->exponents[i], a, width))
                return (ptrdiff_t)i;
        }
    }
    return -1;
}

AVX2_KERNEL static ptrdiff_t find_avx2(const Divisors *divisors, const Exponent *a, uint64_t mask,
                                       int width) {
    return FOR_WIDTH(find_in, width, divisors, a, mask);
}

AVX2_KERNEL static uint64_t covering_avx2(const uint64_t *masks, size_t count, uint64_t mask) {
    return masks_matching(masks, count, mask, mask);
}

static AVX2_TEMPLATE uint64_t escapes_in(Divisors list, size_t start, Move move, int width) {
    size_t count = LEAST(list.count - start, 64);
    uint64_t escapes = 0, coprime = masks_matching(list.masks + start, count, move.mask, 0);
    for (uint64_t left = ~coprime & UINT64_MAX >> (64 - count); left; left &= left - 1) {
        const Exponent *monomial = list.exponents[start + (size_t)__builtin_ctzll(left)];
        uint64_t mask = shifted_lcm(move.scratch, move.lead, monomial, move.shift, width);
        if (find_in(&list, move.scratch, mask, width) < 0)
            escapes |= left & -left;
    }
    return escapes;
}

AVX2_KERNEL static uint64_t escapes_avx2(const Divisors *divisors, size_t start, const Move *move,
                                         int width) {
    return FOR_WIDTH(escapes_in, width, *divisors, start, *move);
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

uint64_t divisors_covering(const Divisors *divisors, size_t start, uint64_t mask) {
    return CHOOSE_KERNEL(covering)(divisors->masks + start, LEAST(divisors->count - start, 64),
                                   mask);
}

uint64_t divisors_escapes(const Divisors *divisors, size_t start, const Move *move, int width) {
    return CHOOSE_KERNEL(escapes)(divisors, start, move, width);
}

void divisors_grow(Divisors *divisors) {
    size_t old = divisors->capacity;
    divisors->capacity = old ? 2 * old : 2 * (size_t)MASK_GROUP;
    RESIZE(divisors->masks, divisors->capacity);
    RESIZE(divisors->exponents, divisors->capacity);
    memset(divisors->masks + old, 0, (divisors->capacity - old) * sizeof(uint64_t));
}

void divisors_free(Divisors *divisors) {
    memory_free(divisors->masks);
    memory_free(divisors->exponents);
    *divisors = (Divisors){0};
}
