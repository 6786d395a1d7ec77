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
