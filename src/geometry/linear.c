#include "geometry/linear.h"

#include "geometry/tableau.h"

size_t pivot_column(const Int *row) {
    size_t column = 0;
    while (int_is(row[column], 0))
        column++;
    return column;
}

Matrix echelon_basis(const Matrix *matrix, Arena *arena) {
    size_t n = matrix->columns;
    Tableau tableau = {0};
    tableau_reset(&tableau, matrix->rows, n);
    for (size_t row = 0; row < matrix->rows; row++)
        for (size_t i = 0; i < n; i++)
            tableau_set(&tableau, row, i, matrix_row(matrix, row)[i]);
    tableau_start(&tableau);
    tableau_find_basis(&tableau);

    Matrix basis = matrix_create(0, n);
    for (size_t row = 0; row < matrix->rows; row++) {
        if (tableau.basis.items[row] == NO_INDEX)
            continue;
        Int *vector = matrix_append(&basis, NULL);
        for (size_t i = 0; i < n; i++)
            vector[i] = tableau_get(&tableau, row, i, arena);
        ints_make_primitive(arena, vector, n);
    }
    tableau_free(&tableau);
    matrix_sort_rows(&basis);
    return basis;
}

static Matrix mirror_image(const Matrix *matrix) {
    size_t n = matrix->columns;
    Matrix image = matrix_create(matrix->rows, n);
    for (size_t row = 0; row < matrix->rows; row++)
        for (size_t i = 0; i < n; i++)
            matrix_row(&image, row)[i] = matrix_row(matrix, row)[n - 1 - i];
    return image;
}

/* Solving for the last columns that can be solved for leaves the kernel in echelon form. */
Matrix kernel_basis(const Matrix *matrix, Arena *arena) {
    size_t n = matrix->columns;
    Matrix mirrored = mirror_image(matrix);
    Matrix echelon = echelon_basis(&mirrored, arena), kernel = matrix_create(0, n);
    size_t *pivots = NEW_ARRAY(size_t, echelon.rows);
    Int scale = INT_ONE;
    for (size_t row = 0; row < echelon.rows; row++) {
        pivots[row] = pivot_column(matrix_row(&echelon, row));
        scale = int_lcm(arena, scale, matrix_row(&echelon, row)[pivots[row]]);
    }
    for (size_t column = n, left = echelon.rows; column-- > 0;) {
        if (left > 0 && pivots[left - 1] == column) {
            left--;
            continue;
        }
        Int *vector = matrix_append(&kernel, NULL);
        vector[n - 1 - column] = scale;
        for (size_t row = 0; row < left; row++) {
            const Int *equation = matrix_row(&echelon, row);
            vector[n - 1 - pivots[row]] =
                int_multiply(arena, int_negate(arena, equation[column]),
                             int_divide_exactly(arena, scale, equation[pivots[row]]));
        }
        ints_make_primitive(arena, vector, n);
    }
    memory_free(pivots);
    matrix_free(&mirrored);
    matrix_free(&echelon);
    return kernel;
}

/* Removes the component along `axis` from the rows from `first` on. */
static void remove_component(Matrix *vectors, size_t first, const Int *axis, Arena *arena) {
    size_t n = vectors->columns;
    Int square = ints_dot(arena, axis, axis, n);
    for (size_t row = first; row < vectors->rows; row++) {
        check_interrupts();
        Int *vector = matrix_row(vectors, row);
        Int along = ints_dot(arena, vector, axis, n);
        if (int_is(along, 0))
            continue;
        for (size_t i = 0; i < n; i++)
            vector[i] = int_cross(arena, vector[i], square, axis[i], along);
        ints_make_primitive(arena, vector, n);
    }
}

void project_away(Matrix *vectors, const Matrix *space, Arena *arena) {
    for (size_t row = 0; row < vectors->rows; row++) {
        check_interrupts();
        ints_make_primitive(arena, matrix_row(vectors, row), vectors->columns);
    }
    if (vectors->rows == 0)
        return;
    Matrix axes = matrix_copy(space);
    for (size_t row = 0; row < axes.rows; row++) {
        remove_component(&axes, row + 1, matrix_row(&axes, row), arena);
        remove_component(vectors, 0, matrix_row(&axes, row), arena);
    }
    matrix_free(&axes);
}
