#include "geometry/volume.h"

/* The position of the nonzero entry of least size, or the length if there is none. */
static size_t least_entry(const Int *row, size_t length) {
    size_t least = length;
    for (size_t i = 0; i < length; i++) {
        if (int_is(row[i], 1) || int_is(row[i], -1))
            return i;
        if (!int_is(row[i], 0) &&
            (least == length || mpz_cmpabs(INT_MPZ(row[i]), INT_MPZ(row[least])) < 0))
            least = i;
    }
    return least;
}

/*
 * One round of Euclid's algorithm on the columns. Returns whether only the pivot is left in the
 * row.
 */
static bool reduce_columns(Matrix *rows, size_t row, size_t pivot, Arena *arena) {
    Int *entries = matrix_row(rows, row);
    bool alone = true;
    for (size_t i = 0; i < rows->columns; i++) {
        if (i == pivot || int_is(entries[i], 0))
            continue;
        check_interrupts();
        Int quotient = int_divide(arena, entries[i], entries[pivot]);
        for (size_t later = row; later < rows->rows; later++) {
            Int *other = matrix_row(rows, later);
            if (!int_is(other[pivot], 0))
                other[i] = int_cross(arena, other[i], INT_ONE, quotient, other[pivot]);
        }
        alone &= int_is(entries[i], 0);
    }
    return alone;
}

Int divide_out_row(Matrix *rows, size_t row, Arena *arena) {
    const Int *entries = matrix_row(rows, row);
    size_t pivot;
    do {
        pivot = least_entry(entries, rows->columns);
        if (pivot == rows->columns)
            return INT_ZERO;
    } while (!reduce_columns(rows, row, pivot, arena));
    for (size_t later = row + 1; later < rows->rows; later++)
        matrix_row(rows, later)[pivot] = INT_ZERO;
    return int_gcd(arena, entries[pivot], INT_ZERO);
}

Int lattice_index(Matrix *rows, Arena *arena) {
    Int index = INT_ONE;
    for (size_t row = 0; row < rows->rows; row++)
        index = int_multiply(arena, index, divide_out_row(rows, row, arena));
    return index;
}
