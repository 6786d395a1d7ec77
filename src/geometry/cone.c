#include "geometry/cone.h"

#include "geometry/generators.h"
#include "geometry/hull.h"
#include "geometry/linear.h"
#include "geometry/simplex.h"

/* Up to this dimension, listing a cone's rays costs less than a linear program for each row. */
enum { LOW_DIMENSION = 5 };

static bool keep_rows_by_hull(Matrix *rows) {
    Hull hull;
    hull_init(&hull, rows);
    bool is_low = hull.dimension <= LOW_DIMENSION, *is_facet = NEW_ARRAY(bool, rows->rows);
    if (is_low) {
        hull_complete(&hull);
        hull_flag_facets(&hull, is_facet);
        size_t kept = 0;
        for (size_t j = 0; j < rows->rows; j++)
            if (is_facet[j])
                matrix_swap_rows(rows, kept++, j);
        rows->rows = kept;
    }
    memory_free(is_facet);
    hull_free(&hull);
    return is_low;
}

void keep_extreme_rows(Tableau *tableau, Matrix *rows) {
    if (rows->rows > FEW_INEQUALITIES + 4 * rows->columns && keep_rows_by_hull(rows))
        return;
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

/* Then they are all facets. For many rows, that is much easier to see than by linear programs. */
static bool are_many_and_independent(const Matrix *rows) {
    if (rows->rows <= FEW_INEQUALITIES / 2 || rows->rows > rows->columns)
        return false;
    Tableau tableau = {0};
    find_simplicial_cone(&tableau, rows, false);
    size_t rank = 0;
    for (size_t row = 0; row < tableau.rows; row++)
        rank += tableau.basis.items[row] != NO_INDEX;
    tableau_free(&tableau);
    return rank == rows->rows;
}

Cone cone_from_inequalities(const Matrix *inequalities, const Matrix *equations, Arena *arena) {
    Cone cone = {echelon_basis(equations, arena), matrix_copy(inequalities)};
    Int *point = NEW_ARRAY(Int, inequalities->columns + 1);
    Tableau tableau = {0};
    bool simplicial;
    for (;;) {
        project_away(&cone.facets, &cone.equations, arena);
        matrix_sort_rows(&cone.facets);
        simplicial = cone.facets.rows < 2 || are_many_and_independent(&cone.facets);
        if (simplicial || shortest_point(&tableau, &cone.facets, NULL, point, arena))
            break;
        /*
         * Inequalities that cannot all be strict have a positive sum of zero: they are equations.
         */
        Matrix implied = cone.equations;
        for (size_t i = 0; i < tableau.list.count; i++)
            matrix_append(&implied, matrix_row(&cone.facets, tableau.list.items[i]));
        cone.equations = echelon_basis(&implied, arena);
        matrix_free(&implied);
    }
    if (!simplicial)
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

static Matrix stack_rows(const Matrix *top, const Matrix *bottom) {
    Matrix both = matrix_copy(top);
    matrix_append_all(&both, bottom);
    return both;
}

Cone cone_intersection(const Cone *a, const Cone *b, Arena *arena) {
    if (cone_ambient_dimension(a) != cone_ambient_dimension(b))
        fail(FAULT_VALUE, "the cones have different ambient dimensions, %zu and %zu",
             cone_ambient_dimension(a), cone_ambient_dimension(b));
    Cone both = {stack_rows(&a->equations, &b->equations), stack_rows(&a->facets, &b->facets)};
    Cone intersection = cone_from_inequalities(&both.facets, &both.equations, arena);
    cone_free(&both);
    return intersection;
}

bool cone_contains(const Cone *cone, const Cone *part, Arena *arena) {
    Cone both = cone_intersection(cone, part, arena);
    bool same = both.equations.rows == part->equations.rows &&
                both.facets.rows == part->facets.rows &&
                ints_compare(both.facets.entries, part->facets.entries,
                             both.facets.rows * both.facets.columns) == 0;
    cone_free(&both);
    return same;
}

Matrix cone_lineality_space(const Cone *cone, Arena *arena) {
    Matrix constraints = stack_rows(&cone->equations, &cone->facets);
    Matrix space = kernel_basis(&constraints, arena);
    matrix_free(&constraints);
    return space;
}

Matrix cone_rays(const Cone *cone, Arena *arena) {
    /* The normals lie in the span, so the equations only take directions from the kernel. */
    Hull hull;
    hull_init(&hull, &cone->facets);
    hull_complete(&hull);
    Matrix vectors = matrix_create(hull.rays.count, cone_ambient_dimension(cone));
    for (size_t ray = 0; ray < vectors.rows; ray++)
        ints_copy(arena, matrix_row(&vectors, ray), hull.rays.items[ray]->coordinates,
                  vectors.columns);
    hull_free(&hull);
    Matrix kernel = kernel_basis(&cone->facets, arena);
    project_away(&vectors, &kernel, arena);
    matrix_free(&kernel);
    matrix_sort_rows(&vectors);
    return vectors;
}

Cone cone_dual(const Cone *cone, Arena *arena) {
    return (Cone){cone_lineality_space(cone, arena), cone_rays(cone, arena)};
}

Int *cone_interior_point(const Cone *cone, Arena *arena) {
    size_t n = cone_ambient_dimension(cone);
    Matrix point = {ARENA_ARRAY(arena, Int, n + 1), 1, n, 1};
    Tableau tableau = {0};
    if (!least_positive_weight(&tableau, &cone->facets, &cone->equations, point.entries, arena)) {
        if (!shortest_point(&tableau, &cone->facets, NULL, point.entries, arena))
            fail(FAULT_INTERNAL, "a cone has no relative interior");
        project_away(&point, &cone->equations, arena);
    }
    tableau_free(&tableau);
    return point.entries;
}

Int *cone_ray_sum(const Cone *cone, Arena *arena) {
    size_t n = cone_ambient_dimension(cone);
    Matrix lineality = cone_lineality_space(cone, arena), axes = matrix_create(0, n);
    for (size_t i = 0, passed = 0; i < n; i++) {
        if (passed < lineality.rows && pivot_column(matrix_row(&lineality, passed)) == i)
            passed++;
        else
            matrix_append(&axes, NULL)[i] = INT_ONE;
    }
    Generators pointed = generators_of_space(&axes);
    generators_cut_all(&pointed, &cone->equations, IS_ZERO, arena);
    generators_cut_all(&pointed, &cone->facets, IS_NONNEGATIVE, arena);
    Int *sum = sum_of_rows(&pointed.rays, arena);
    ints_make_primitive(arena, sum, n);
    generators_free(&pointed);
    matrix_free(&axes);
    matrix_free(&lineality);
    return sum;
}

void cone_negate(Cone *cone, Arena *arena) {
    ints_negate(arena, cone->facets.entries, cone->facets.rows * cone->facets.columns);
    matrix_sort_rows(&cone->facets);
}
