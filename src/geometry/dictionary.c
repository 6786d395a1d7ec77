#include "geometry/dictionary.h"

#include <math.h>

#include "base/cpu.h"

#ifdef HAVE_AVX2_KERNELS
#include <immintrin.h>
#endif

/* A set of columns is one word. With more rows the tableau is faster, since it skips zeros. */
enum { MOST_ROWS = 16, MOST_COLUMNS = 63, LANES = 4 };

/* Entries stay below this, so what a pivot divides is an integer below 2^50. */
#define DICTIONARY_BOUND ((double)(1 << 24))

/* A column that is not basic. */
typedef struct {
    size_t column;
    uint32_t negative, positive;
    double *entries;
} Slot;

typedef struct {
    size_t rows, count;
    /* As in a tableau. */
    double denominator;
    size_t basis[MOST_ROWS];
    /* The rows that have a basic column. */
    uint32_t based;
    Slot slots[MOST_COLUMNS];
    /* The columns not known to be redundant, and among them those not known to be extreme. */
    uint64_t alive, open;
} Dictionary;

/*
 * Takes each column t to (pivot * t - t[row] * source) / divisor, which leaves no rest, and reads
 * its signs. Returns whether all entries stay within the bound.
 */
static bool exchange_portable(Dictionary *dictionary, size_t row, const double *source,
                              double pivot, double divisor) {
    double largest = 0;
    for (Slot *slot = dictionary->slots; slot < dictionary->slots + dictionary->count; slot++) {
        double factor = slot->entries[row];
        slot->negative = slot->positive = 0;
        for (size_t i = 0; i < dictionary->rows; i++) {
            double entry = (pivot * slot->entries[i] - factor * source[i]) / divisor;
            slot->entries[i] = entry;
            slot->negative |= (uint32_t)(entry < 0) << i;
            slot->positive |= (uint32_t)(entry > 0) << i;
            largest = GREATEST(largest, fabs(entry));
        }
    }
    return largest < DICTIONARY_BOUND;
}

#ifdef HAVE_AVX2_KERNELS

/* A product with the reciprocal is within 1/4 of the quotient, so the nearest integer is exact. */
AVX2_KERNEL static bool exchange_avx2(Dictionary *dictionary, size_t row, const double *source,
                                      double pivot, double divisor) {
    __m256d scale = _mm256_set1_pd(pivot), reciprocal = _mm256_set1_pd(1 / divisor);
    __m256d zero = _mm256_setzero_pd(), largest = zero, sign = _mm256_set1_pd(-0.0);
    size_t rows = dictionary->rows;
    for (Slot *slot = dictionary->slots, *end = slot + dictionary->count; slot < end; slot++) {
        double *entries = slot->entries;
        __m256d factor = _mm256_set1_pd(entries[row]);
        uint32_t negative = 0, positive = 0;
        for (size_t i = 0; i < rows; i += LANES) {
            __m256d block = _mm256_sub_pd(_mm256_mul_pd(scale, _mm256_loadu_pd(entries + i)),
                                          _mm256_mul_pd(factor, _mm256_loadu_pd(source + i)));
            block = _mm256_round_pd(_mm256_mul_pd(block, reciprocal),
                                    _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC);
            _mm256_storeu_pd(entries + i, block);
            negative |= (uint32_t)_mm256_movemask_pd(_mm256_cmp_pd(block, zero, _CMP_LT_OQ)) << i;
            positive |= (uint32_t)_mm256_movemask_pd(_mm256_cmp_pd(block, zero, _CMP_GT_OQ)) << i;
            largest = _mm256_max_pd(largest, _mm256_andnot_pd(sign, block));
        }
        slot->negative = negative;
        slot->positive = positive;
    }
    return !_mm256_movemask_pd(
        _mm256_cmp_pd(largest, _mm256_set1_pd(DICTIONARY_BOUND), _CMP_GE_OQ));
}

#endif

/* The slot's column enters the basis. The row's basic column, if it has one, takes the slot. */
static bool pivot_on(Dictionary *dictionary, size_t row, Slot *slot) {
    double copy[MOST_ROWS], *source = slot->entries;
    double pivot = source[row], previous = dictionary->denominator;
    size_t entering = slot->column;
    if (dictionary->based >> row & 1) {
        for (size_t i = 0; i < dictionary->rows; i += LANES) {
            memcpy(copy + i, source + i, LANES * sizeof(double));
            memset(source + i, 0, LANES * sizeof(double));
        }
        source[row] = previous;
        source = copy;
        slot->column = dictionary->basis[row];
    } else {
        *slot = dictionary->slots[--dictionary->count];
    }
    dictionary->basis[row] = entering;
    dictionary->based |= (uint32_t)1 << row;
    dictionary->denominator = fabs(pivot);
    /* With this entry, the formula for the other rows keeps the pivot's row as it is. */
    source[row] = pivot - previous;
    return CHOOSE_KERNEL(exchange)(dictionary, row, source, pivot, copysign(previous, pivot));
}

static bool find_basis(Dictionary *dictionary) {
    for (size_t j = 0; j < dictionary->count;) {
        Slot *slot = &dictionary->slots[j];
        uint32_t free_rows = (slot->negative | slot->positive) & ~dictionary->based;
        if (!free_rows)
            j++;
        else if (!pivot_on(dictionary, (size_t)__builtin_ctz(free_rows), slot))
            return false;
    }
    return true;
}

/* A column with no negative entry is a combination of basic ones. */
static void drop_redundant(Dictionary *dictionary, RedundancyListener listener, void *context) {
    for (size_t j = dictionary->count; j-- > 0;) {
        Slot *slot = &dictionary->slots[j];
        if (slot->negative)
            continue;
        size_t others[MOST_ROWS], count = 0;
        for (uint32_t rows = listener ? slot->positive : 0; rows; rows &= rows - 1)
            others[count++] = dictionary->basis[__builtin_ctz(rows)];
        if (listener)
            listener(context, slot->column, others, count);
        dictionary->alive &= ~((uint64_t)1 << slot->column);
        *slot = dictionary->slots[--dictionary->count];
    }
    dictionary->open &= dictionary->alive;
}

/* A row that has some sign on only one column separates that column from the others. */
static void settle_lone_signs(Dictionary *dictionary) {
    const Slot *end = dictionary->slots + dictionary->count;
    uint32_t negative = 0, negative_twice = 0, positive = 0;
    for (const Slot *slot = dictionary->slots; slot < end; slot++) {
        negative_twice |= negative & slot->negative;
        negative |= slot->negative;
        positive |= slot->positive;
    }
    uint64_t extreme = 0;
    for (const Slot *slot = dictionary->slots; slot < end; slot++)
        extreme |= (uint64_t)((slot->negative & ~negative_twice) != 0) << slot->column;
    for (uint32_t rows = dictionary->based & ~positive; rows; rows &= rows - 1)
        extreme |= (uint64_t)1 << dictionary->basis[__builtin_ctz(rows)];
    dictionary->open &= ~extreme;
}

/* One pivot towards writing an open column in terms of the others, by Bland's rule. */
static bool pivot_towards(Dictionary *dictionary, size_t column) {
    Slot *slots = dictionary->slots, *end = slots + dictionary->count, *target = slots;
    while (target < end && target->column != column)
        target++;
    size_t row = 0, least = SIZE_MAX;
    if (target == end)
        while (dictionary->basis[row] != column)
            row++;
    else
        for (uint32_t rows = target->negative; rows; rows &= rows - 1) {
            size_t i = (size_t)__builtin_ctz(rows);
            row = dictionary->basis[i] < least ? i : row;
            least = LEAST(least, dictionary->basis[i]);
        }
    /* The least column with the slot's position below it, so that no branch has to find it. */
    least = SIZE_MAX;
    for (const Slot *slot = slots; slot < end; slot++) {
        size_t eligible =
            (target == end ? slot->positive : slot->negative) >> row & (slot != target);
        size_t key = (slot->column << 8 | (size_t)(slot - slots)) | (eligible - 1);
        least = LEAST(least, key);
    }
    return pivot_on(dictionary, row, &slots[least & 0xff]);
}

static bool fill(Dictionary *dictionary, const Tableau *tableau, double *room) {
    static const double zeros[MOST_ROWS];
    size_t rows = tableau->rows, stride = (rows + LANES) / LANES * LANES;
    dictionary->rows = rows;
    dictionary->count = tableau->columns;
    dictionary->denominator = 1;
    dictionary->based = 0;
    dictionary->alive = dictionary->open = ((uint64_t)1 << tableau->columns) - 1;
    for (size_t j = 0; j < tableau->columns; j++, room += stride) {
        dictionary->slots[j] = (Slot){j, 0, 0, room};
        memset(room + stride - LANES, 0, LANES * sizeof(double));
        for (size_t i = 0; i < rows; i++)
            room[i] = tableau->doubles.items[i * tableau->stride + j];
    }
    for (size_t i = 0; i < rows; i++)
        dictionary->basis[i] = NO_INDEX;
    /* This changes nothing, but reads the signs and the sizes. */
    return CHOOSE_KERNEL(exchange)(dictionary, 0, zeros, 1, 1);
}

bool dictionary_extreme_columns(const Tableau *tableau, RedundancyListener listener, void *context,
                                uint64_t *extreme) {
    if (tableau->wide || tableau->rows >= MOST_ROWS || tableau->columns > MOST_COLUMNS)
        return false;
    _Alignas(32) double room[MOST_ROWS * MOST_COLUMNS];
    Dictionary dictionary;
    if (!fill(&dictionary, tableau, room) || !find_basis(&dictionary))
        return false;
    do {
        check_interrupts();
        drop_redundant(&dictionary, listener, context);
        settle_lone_signs(&dictionary);
        *extreme = dictionary.alive;
        if (!dictionary.open)
            return true;
    } while (pivot_towards(&dictionary, (size_t)__builtin_ctzll(dictionary.open)));
    return false;
}
