#include "geometry/tableau.h"

#include <math.h>

#include "base/cpu.h"

#ifdef HAVE_AVX2_KERNELS
#include <immintrin.h>
#endif

enum { ROW_BLOCK = 4 };

void tableau_reset(Tableau *tableau, size_t rows, size_t columns) {
    tableau->rows = rows;
    tableau->columns = columns;
    tableau->stride = (columns + ROW_BLOCK - 1) / ROW_BLOCK * ROW_BLOCK;
    tableau->words = bits_words(columns);
    tableau->wide = false;
    tableau->denominator = INT_ONE;
    VECTOR_RESERVE(tableau->doubles, rows * tableau->stride);
    VECTOR_RESERVE(tableau->negative, rows * tableau->words);
    VECTOR_RESERVE(tableau->positive, rows * tableau->words);
    VECTOR_RESERVE(tableau->basis, rows);
    memset(tableau->doubles.items, 0, rows * tableau->stride * sizeof(double));
    for (size_t row = 0; row < rows; row++)
        tableau->basis.items[row] = NO_INDEX;
}

void tableau_free(Tableau *tableau) {
    for (size_t i = 0; i < tableau->bigs.count; i++)
        mpz_clear(&tableau->bigs.items[i]);
    arena_free(&tableau->denominators);
    memory_free(tableau->doubles.items);
    memory_free(tableau->bigs.items);
    memory_free(tableau->negative.items);
    memory_free(tableau->positive.items);
    memory_free(tableau->basis.items);
    memory_free(tableau->sets.items);
    memory_free(tableau->list.items);
    *tableau = (Tableau){0};
}

static double *double_row(const Tableau *tableau, size_t row) {
    return tableau->doubles.items + row * tableau->stride;
}

static mpz_ptr big_row(const Tableau *tableau, size_t row) {
    return tableau->bigs.items + row * tableau->stride;
}

static void widen(Tableau *tableau) {
    size_t size = tableau->rows * tableau->stride;
    VECTOR_RESERVE(tableau->bigs, size);
    for (; tableau->bigs.count < size; tableau->bigs.count++)
        mpz_init(&tableau->bigs.items[tableau->bigs.count]);
    for (size_t i = 0; i < size; i++)
        mpz_set_si(&tableau->bigs.items[i], (long)tableau->doubles.items[i]);
    tableau->wide = true;
}

void tableau_set_wide(Tableau *tableau, size_t row, size_t column, Int value) {
    if (!tableau->wide)
        widen(tableau);
    mpz_set(big_row(tableau, row) + column, INT_MPZ(value));
}

Int tableau_get(const Tableau *tableau, size_t row, size_t column, Arena *arena) {
    return tableau->wide ? int_from_mpz(arena, big_row(tableau, row) + column)
                         : int_of((int64_t)double_row(tableau, row)[column]);
}

static void read_signs_portable(Tableau *tableau, size_t row) {
    uint64_t *negative = tableau->negative.items + row * tableau->words;
    uint64_t *positive = tableau->positive.items + row * tableau->words;
    for (size_t w = 0; w < tableau->words; w++)
        negative[w] = positive[w] = 0;
    for (size_t j = 0; j < tableau->columns; j++) {
        double sign =
            tableau->wide ? mpz_sgn(big_row(tableau, row) + j) : double_row(tableau, row)[j];
        negative[j / 64] |= (uint64_t)(sign < 0) << (j % 64);
        positive[j / 64] |= (uint64_t)(sign > 0) << (j % 64);
    }
}

/* Clears the column outside the pivot row. Returns whether all entries stay within the bound. */
static bool eliminate_portable(Tableau *tableau, size_t row, size_t column) {
    const double *source = double_row(tableau, row);
    double pivot = source[column], previous = (double)int_value(tableau->denominator), largest = 0;
    for (size_t i = 0; i < tableau->rows; i++) {
        double *target = double_row(tableau, i), factor = target[column];
        if (i == row || (factor == 0 && pivot == previous))
            continue;
        for (size_t j = 0; j < tableau->columns; j++) {
            target[j] = (pivot * target[j] - factor * source[j]) / previous;
            largest = GREATEST(largest, fabs(target[j]));
        }
        read_signs_portable(tableau, i);
    }
    return largest < (double)TABLEAU_BOUND;
}

#ifdef HAVE_AVX2_KERNELS

AVX2_KERNEL static inline void read_signs_avx2(Tableau *tableau, size_t row) {
    const double *entries = double_row(tableau, row);
    size_t words = tableau->words, stride = tableau->stride;
    __m256d zero = _mm256_setzero_pd();
    for (size_t w = 0, j = 0; w < words; w++) {
        uint64_t negative = 0, positive = 0;
        for (size_t end = LEAST(j + 64, stride); j < end; j += ROW_BLOCK) {
            __m256d block = _mm256_loadu_pd(entries + j);
            negative |= (uint64_t)_mm256_movemask_pd(_mm256_cmp_pd(block, zero, _CMP_LT_OQ))
                        << (j % 64);
            positive |= (uint64_t)_mm256_movemask_pd(_mm256_cmp_pd(block, zero, _CMP_GT_OQ))
                        << (j % 64);
        }
        tableau->negative.items[row * words + w] = negative;
        tableau->positive.items[row * words + w] = positive;
    }
}

AVX2_KERNEL static bool eliminate_avx2(Tableau *tableau, size_t row, size_t column) {
    const double *source = double_row(tableau, row);
    double previous = (double)int_value(tableau->denominator);
    __m256d pivot = _mm256_set1_pd(source[column]), divisor = _mm256_set1_pd(previous);
    __m256d largest = _mm256_setzero_pd(), sign = _mm256_set1_pd(-0.0);
    bool rescale = source[column] != previous;
    size_t stride = tableau->stride;
    for (size_t i = 0; i < tableau->rows; i++) {
        double *target = double_row(tableau, i);
        if (i == row || (target[column] == 0 && !rescale))
            continue;
        __m256d factor = _mm256_set1_pd(target[column]);
        for (size_t j = 0; j < stride; j += ROW_BLOCK) {
            __m256d block = _mm256_sub_pd(_mm256_mul_pd(pivot, _mm256_loadu_pd(target + j)),
                                          _mm256_mul_pd(factor, _mm256_loadu_pd(source + j)));
            if (previous != 1)
                block = _mm256_div_pd(block, divisor);
            _mm256_storeu_pd(target + j, block);
            largest = _mm256_max_pd(largest, _mm256_andnot_pd(sign, block));
        }
        read_signs_avx2(tableau, i);
    }
    return !_mm256_movemask_pd(
        _mm256_cmp_pd(largest, _mm256_set1_pd((double)TABLEAU_BOUND), _CMP_GE_OQ));
}

#endif

static void eliminate_wide(Tableau *tableau, size_t row, size_t column) {
    mpz_srcptr source = big_row(tableau, row), previous = INT_MPZ(tableau->denominator);
    bool rescale = mpz_cmp(source + column, previous) != 0;
    mpz_t factor;
    mpz_init(factor);
    for (size_t i = 0; i < tableau->rows; i++) {
        mpz_ptr target = big_row(tableau, i);
        if (i == row || (mpz_sgn(target + column) == 0 && !rescale))
            continue;
        check_interrupts();
        mpz_set(factor, target + column);
        for (size_t j = 0; j < tableau->columns; j++) {
            if (mpz_sgn(target + j) == 0 && (mpz_sgn(factor) == 0 || mpz_sgn(source + j) == 0))
                continue;
            check_interrupts();
            mpz_mul(target + j, target + j, source + column);
            mpz_submul(target + j, factor, source + j);
            mpz_divexact(target + j, target + j, previous);
        }
        read_signs_portable(tableau, i);
    }
    mpz_clear(factor);
}

void tableau_start(Tableau *tableau) {
    for (size_t row = 0; row < tableau->rows; row++)
        (tableau->wide ? read_signs_portable : CHOOSE_KERNEL(read_signs))(tableau, row);
}

static void negate_row(Tableau *tableau, size_t row) {
    if (tableau->wide) {
        for (size_t j = 0; j < tableau->columns; j++)
            mpz_neg(big_row(tableau, row) + j, big_row(tableau, row) + j);
    } else {
        double *entries = double_row(tableau, row);
        for (size_t j = 0; j < tableau->stride; j++)
            entries[j] = -entries[j];
    }
    for (size_t w = row * tableau->words; w < (row + 1) * tableau->words; w++) {
        uint64_t negative = tableau->negative.items[w];
        tableau->negative.items[w] = tableau->positive.items[w];
        tableau->positive.items[w] = negative;
    }
}

void tableau_pivot(Tableau *tableau, size_t row, size_t column) {
    check_interrupts();
    if (bits_has(tableau_negative(tableau, row), column))
        negate_row(tableau, row);
    if (tableau->wide) {
        eliminate_wide(tableau, row, column);
        arena_reset(&tableau->denominators);
    } else if (!CHOOSE_KERNEL(eliminate)(tableau, row, column)) {
        /* The entries are below 2^53 and still exact, but another pivot would not be. */
        widen(tableau);
    }
    tableau->denominator = tableau_get(tableau, row, column, &tableau->denominators);
    tableau->basis.items[row] = column;
}

size_t tableau_find_basis(Tableau *tableau) {
    size_t rank = 0;
    for (size_t row = 0; row < tableau->rows; row++) {
        size_t positive = bits_first(tableau_positive(tableau, row), tableau->words);
        size_t negative = bits_first(tableau_negative(tableau, row), tableau->words);
        if (LEAST(positive, negative) == NO_INDEX)
            continue;
        tableau_pivot(tableau, row, LEAST(positive, negative));
        rank++;
    }
    return rank;
}

int tableau_compare_ratios(const Tableau *tableau, size_t a, size_t b, size_t first, size_t pivot) {
    if (!tableau->wide) {
        const double *x = double_row(tableau, a), *y = double_row(tableau, b);
        size_t j = first;
        while (j + 1 < tableau->columns && x[j] * y[pivot] == y[j] * x[pivot])
            j++;
        return COMPARE(x[j] * y[pivot], y[j] * x[pivot]);
    }
    mpz_t difference;
    mpz_init(difference);
    for (size_t j = first; j < tableau->columns && mpz_sgn(difference) == 0; j++) {
        mpz_mul(difference, big_row(tableau, a) + j, big_row(tableau, b) + pivot);
        mpz_submul(difference, big_row(tableau, b) + j, big_row(tableau, a) + pivot);
    }
    int sign = mpz_sgn(difference);
    mpz_clear(difference);
    return sign;
}

size_t tableau_most_negative(const Tableau *tableau, size_t row, size_t columns) {
    size_t best = bits_first(tableau_negative(tableau, row), tableau->words);
    if (best >= columns)
        return NO_INDEX;
    for (size_t j = best + 1; j < columns; j++)
        if (tableau->wide ? mpz_cmp(big_row(tableau, row) + j, big_row(tableau, row) + best) < 0
                          : double_row(tableau, row)[j] < double_row(tableau, row)[best])
            best = j;
    return best;
}
