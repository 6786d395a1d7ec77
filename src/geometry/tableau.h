/*
 * A simplex tableau with fraction-free pivots, in exact integers.
 *
 * While all entries are below 2^26 they are held in doubles, where every product and difference of
 * a pivot is exact and vector instructions apply. Past that the tableau goes on in GMP integers.
 * Algorithms see mostly the signs, which are kept as bit sets by row. All zeros is a valid start.
 */
#ifndef GFAN_TABLEAU_H
#define GFAN_TABLEAU_H

#include "base/bits.h"
#include "base/int.h"

#define TABLEAU_BOUND ((int64_t)1 << 26)
#define NO_INDEX SIZE_MAX

typedef struct {
    size_t rows, columns;
    /* Entries, and words of a bit set, from one row to the next. */
    size_t stride, words;
    bool wide;
    VECTOR(double) doubles;
    VECTOR(__mpz_struct) bigs;
    /* The last pivot, by which the true entries have been multiplied. Always positive. */
    Int denominator;
    Arena denominators;
    VECTOR(uint64_t) negative, positive;
    /* By row: its basic column, or NO_INDEX. */
    VECTOR(size_t) basis;
    /* Scratch for the algorithms. */
    VECTOR(uint64_t) sets;
    VECTOR(size_t) list;
} Tableau;

/* All zeros, with no basis. Set the entries, then call tableau_start. */
void tableau_reset(Tableau *tableau, size_t rows, size_t columns);
void tableau_set_wide(Tableau *tableau, size_t row, size_t column, Int value);
void tableau_start(Tableau *tableau);
void tableau_pivot(Tableau *tableau, size_t row, size_t column);
/* Gives each row that is independent of the earlier ones a basic column; returns the rank. */
size_t tableau_find_basis(Tableau *tableau);
Int tableau_get(const Tableau *tableau, size_t row, size_t column, Arena *arena);
/* Compares two rows lexicographically from a column on, each over its positive entry in `pivot`. */
int tableau_compare_ratios(const Tableau *tableau, size_t a, size_t b, size_t first, size_t pivot);
/* The column among the first `columns` with the row's most negative entry, or NO_INDEX. */
size_t tableau_most_negative(const Tableau *tableau, size_t row, size_t columns);
void tableau_free(Tableau *tableau);

static inline void tableau_set(Tableau *tableau, size_t row, size_t column, Int value) {
    if (UNLIKELY(tableau->wide || !int_is_small(value) || int_value(value) >= TABLEAU_BOUND ||
                 int_value(value) <= -TABLEAU_BOUND))
        tableau_set_wide(tableau, row, column, value);
    else
        tableau->doubles.items[row * tableau->stride + column] = (double)int_value(value);
}

/* Sets row i to entries[picks[i]], which are within the bound, in a tableau that is not wide. */
static inline void tableau_set_column(Tableau *tableau, size_t column, const int32_t *entries,
                                      const int *picks) {
    double *entry = tableau->doubles.items + column;
    for (size_t i = 0; i < tableau->rows; i++, entry += tableau->stride)
        *entry = entries[picks[i]];
}

static inline const uint64_t *tableau_negative(const Tableau *tableau, size_t row) {
    return tableau->negative.items + row * tableau->words;
}

static inline const uint64_t *tableau_positive(const Tableau *tableau, size_t row) {
    return tableau->positive.items + row * tableau->words;
}

#endif
