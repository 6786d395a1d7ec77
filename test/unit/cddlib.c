/* The one file that includes cddlib. It keeps GMP values between calls, so it gets plain malloc. */
#include "unit.h"

#include <stdlib.h>

#include <cddlib/setoper.h>

#include <cddlib/cdd.h>

static dd_MatrixPtr enter_cddlib(const Matrix *inequalities) {
    static bool ready;
    mp_set_memory_functions(NULL, NULL, NULL);
    if (!ready)
        dd_set_global_constants();
    ready = true;
    dd_MatrixPtr matrix =
        dd_CreateMatrix((long)inequalities->rows, (long)inequalities->columns + 1);
    matrix->representation = dd_Inequality;
    for (size_t row = 0; row < inequalities->rows; row++)
        for (size_t i = 0; i < inequalities->columns; i++)
            mpq_set_z(matrix->matrix[row][i + 1], INT_MPZ(matrix_row(inequalities, row)[i]));
    return matrix;
}

size_t cddlib_canonical(const Matrix *inequalities, Matrix *facets) {
    *facets = matrix_create(0, inequalities->columns);
    if (inequalities->rows == 0)
        return 0;
    dd_MatrixPtr matrix = enter_cddlib(inequalities);
    dd_rowset implied, redundant;
    dd_rowindex positions;
    dd_ErrorType error;
    dd_MatrixCanonicalize(&matrix, &implied, &redundant, &positions, &error);
    CHECK(error == dd_NoError);
    for (long row = 1; row <= matrix->rowsize; row++) {
        if (set_member(row, matrix->linset))
            continue;
        Int *facet = matrix_append(facets, NULL);
        for (size_t i = 0; i < facets->columns; i++)
            facet[i] = int_from_mpz(&arena, mpq_numref(matrix->matrix[row - 1][i + 1]));
    }
    size_t equations = (size_t)set_card(matrix->linset);
    set_free(implied);
    set_free(redundant);
    free(positions);
    dd_FreeMatrix(matrix);
    route_gmp_to_host();
    return equations;
}

Matrix cddlib_rays(const Matrix *inequalities) {
    Matrix rays = matrix_create(0, inequalities->columns);
    dd_MatrixPtr matrix = enter_cddlib(inequalities);
    dd_ErrorType error;
    dd_PolyhedraPtr cone = dd_DDMatrix2Poly(matrix, &error);
    CHECK(error == dd_NoError);
    dd_MatrixPtr generators = dd_CopyGenerators(cone);
    for (long row = 0; row < generators->rowsize; row++) {
        if (set_member(row + 1, generators->linset))
            continue;
        mpq_t *entries = generators->matrix[row] + 1;
        Int *ray = matrix_append(&rays, NULL), scale = INT_ONE;
        for (size_t i = 0; i < rays.columns; i++)
            scale = int_lcm(&arena, scale, int_from_mpz(&arena, mpq_denref(entries[i])));
        for (size_t i = 0; i < rays.columns; i++)
            ray[i] = int_divide_exactly(
                &arena, int_multiply(&arena, scale, int_from_mpz(&arena, mpq_numref(entries[i]))),
                int_from_mpz(&arena, mpq_denref(entries[i])));
    }
    dd_FreeMatrix(generators);
    dd_FreePolyhedra(cone);
    dd_FreeMatrix(matrix);
    route_gmp_to_host();
    return rays;
}
