#include "geometry/cone.h"

#include "geometry/linear.h"
#include "geometry/simplex.h"

static void keep_extreme_rows(Tableau *tableau, Matrix *rows) {
    tableau_reset(tableau, rows->columns, rows->rows);
    for (size_t j = 0; j < rows->rows; j++)
        for (size_t i = 0; i < rows->columns; i++)
            tableau_set(tableau, i, j, matrix_row(rows, j)[i]);
    const uint64_t *extreme = extreme_columns(tableau, NULL, NULL);
    size_t kept = 0;
    for (size_t j = 0; j < rows->rows; j++)
        if (bits_has(extreme, j))
            matrix_swap_rows(rows, kept++, j);
    rows->rows = kept;
}

Cone cone_from_inequalities(const Matrix *inequalities, const Matrix *equations, Arena *arena) {
    Cone cone = {echelon_basis(equations, arena), matrix_copy(inequalities)};
    Int *point = NEW_ARRAY(Int, inequalities->columns + 1);
    Tableau tableau = {0};
    for (;;) {
        project_away(&cone.facets, &cone.equations, arena);
        matrix_sort_rows(&cone.facets);
        if (cone.facets.rows < 2 || shortest_point(&tableau, &cone.facets, NULL, point, arena))
            break;
        /* Inequalities that cannot all be strict have a positive sum of zero: they are equations.
         */
        Matrix implied = cone.equations;
        for (size_t i = 0; i < tableau.list.count; i++)
            matrix_append(&implied, matrix_row(&cone.facets, tableau.list.items[i]));
        cone.equations = echelon_basis(&implied, arena);
        matrix_free(&implied);
    }
    keep_extreme_rows(&tableau, &cone.facets);
    tableau_free(&tableau);
    memory_free(point);
    return cone;
}

Cone cone_face_at(const Cone *cone, const Int *point, Arena *arena) {
    Matrix equations = matrix_copy(&cone->equations);
    for (size_t j = 0; j < cone->facets.rows; j++)
        if (int_is(ints_dot(arena, matrix_row(&cone->facets, j), point, equations.columns), 0))
            matrix_append(&equations, matrix_row(&cone->facets, j));
    Cone face = cone_from_inequalities(&cone->facets, &equations, arena);
    matrix_free(&equations);
    return face;
}

void cone_free(Cone *cone) {
    matrix_free(&cone->equations);
    matrix_free(&cone->facets);
}

bool cone_contains_point(const Cone *cone, const Int *point, Arena *arena) {
    size_t n = cone_ambient_dimension(cone);
    for (size_t j = 0; j < cone->equations.rows; j++)
        if (!int_is(ints_dot(arena, matrix_row(&cone->equations, j), point, n), 0))
            return false;
    for (size_t j = 0; j < cone->facets.rows; j++) {
        check_interrupts();
        if (int_sign(ints_dot(arena, matrix_row(&cone->facets, j), point, n)) < 0)
            return false;
    }
    return true;
}
