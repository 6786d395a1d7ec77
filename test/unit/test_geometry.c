#include "unit.h"

#include "base/cpu.h"
#include "geometry/generators.h"
#include "geometry/hull.h"
#include "geometry/linear.h"
#include "geometry/simplex.h"
#include "geometry/volume.h"

/* Entries that stay in doubles, that outgrow them in a pivot, and that never fit. */
static const int entry_bits[] = {1, 2, 12, 25, 27, 80};

TEST(cones_agree_with_cddlib) {
    for (int round = 0; round < 400; round++) {
        cpu_choose_kernels(round / 6 % 2);
        size_t n = (size_t)random_between(1, 5);
        Matrix rows = random_matrix((size_t)random_between(1, 9), n, entry_bits[round % 6]);
        Matrix none = matrix_create(0, n), expected;
        matrix_sort_rows(&rows);
        Cone cone = cone_from_inequalities(&rows, &none, &arena);
        CHECK(cone.equations.rows == cddlib_canonical(&rows, &expected));
        project_away(&expected, &cone.equations, &arena);
        matrix_sort_rows(&expected);
        CHECK(same_rows(&cone.facets, &expected));
    }
}

TEST(kernels_are_orthogonal_complements) {
    for (int round = 0; round < 300; round++) {
        size_t n = (size_t)random_between(1, 6);
        Matrix rows = random_matrix((size_t)random_between(0, 6), n, entry_bits[round % 6]);
        Matrix echelon = echelon_basis(&rows, &arena), kernel = kernel_basis(&rows, &arena);
        CHECK(echelon.rows + kernel.rows == n);
        for (size_t i = 0; i < rows.rows * kernel.rows; i++)
            CHECK(int_is(ints_dot(&arena, matrix_row(&rows, i % rows.rows),
                                  matrix_row(&kernel, i / rows.rows), n),
                         0));
        Matrix back = kernel_basis(&kernel, &arena);
        CHECK(same_rows(&back, &echelon));
    }
}

/* The optimum is unique, so neither the order of the rows nor their scale may change it. */
TEST(least_point_is_the_same_in_wide_arithmetic) {
    int feasible = 0;
    Tableau tableau = {0};
    for (int round = 0; round < 500; round++) {
        size_t n = (size_t)random_between(1, 5);
        Matrix rows = random_matrix((size_t)random_between(1, 6), n + 1, 2);
        Int point[6], other[6];
        bool found = least_point(&tableau, &rows, point, &arena);
        CHECK(!tableau.wide);
        matrix_sort_rows(&rows);
        Int scale = int_of((int64_t)1 << (round % 2 ? 20 : 40));
        for (size_t i = 0; i < rows.rows * rows.columns; i++)
            rows.entries[i] = int_multiply(&arena, rows.entries[i], scale);
        CHECK(least_point(&tableau, &rows, other, &arena) == found);
        if (!found)
            continue;
        feasible += tableau.wide;
        ints_make_primitive(&arena, point, n + 1);
        ints_make_primitive(&arena, other, n + 1);
        CHECK(ints_compare(point, other, n + 1) == 0);
        point[n] = int_negate(&arena, point[n]);
        for (size_t row = 0; row < rows.rows; row++)
            CHECK(int_sign(ints_dot(&arena, matrix_row(&rows, row), point, n + 1)) >= 0);
    }
    CHECK(feasible > 100);
}

TEST(rays_agree_with_cddlib) {
    for (int round = 0; round < 200; round++) {
        size_t n = (size_t)random_between(2, 6);
        Matrix rows = random_matrix(n + (size_t)random_between(0, 6), n, round % 4 ? 2 : 40);
        for (size_t i = 0; i < rows.rows; i++)
            matrix_row(&rows, i)[0] = int_of(random_between(1, 3));
        Matrix none = matrix_create(0, n);
        Cone cone = cone_from_inequalities(&rows, &none, &arena);
        Matrix lines = cone_lineality_space(&cone, &arena), expected = cddlib_rays(&rows);
        project_away(&expected, &lines, &arena);
        matrix_sort_rows(&expected);
        Matrix found = cone_rays(&cone, &arena);
        CHECK(same_rows(&found, &expected));
    }
}

/* Small entries put many rows on each ray, and many rays on each row. */
TEST(hulls_agree_with_the_tableau_and_with_plain_cuts) {
    Tableau tableau = {0};
    for (int round = 0; round < 120; round++) {
        size_t n = (size_t)random_between(2, 7), count = (size_t)random_between(2, n < 6 ? 90 : 18);
        Matrix rows = random_matrix(count, n, round % 5 ? 1 + round % 2 : n < 5 ? 70 : 9);
        for (size_t i = 0; i < count; i++) {
            matrix_row(&rows, i)[0] = int_of(random_between(1, 2));
            ints_make_primitive(&arena, matrix_row(&rows, i), n);
        }
        matrix_sort_rows(&rows);
        Hull hull;
        hull_init(&hull, &rows);
        hull_complete(&hull);
        bool is_facet[90] = {0};
        hull_flag_facets(&hull, is_facet);
        tableau_reset(&tableau, n, rows.rows);
        for (size_t i = 0; i < rows.rows * n; i++)
            tableau_set(&tableau, i % n, i / n, rows.entries[i]);
        const uint64_t *extreme = extreme_columns(&tableau, NULL, NULL);
        for (size_t j = 0; j < rows.rows; j++)
            CHECK(is_facet[j] == bits_has(extreme, j));
        Matrix axes = matrix_create(0, n);
        matrix_append_identity(&axes);
        Generators plain = generators_of_space(&axes);
        generators_cut_all(&plain, &rows, IS_NONNEGATIVE, &arena);
        CHECK(hull.rays.count == plain.rays.rows);
        hull_free(&hull);
    }
}

/* Checks that the column is no facet of the cone of itself and the others. */
static void check_redundancy(void *context, size_t column, const size_t *others, size_t count) {
    const Matrix *rows = context;
    Matrix proof = matrix_create(0, rows->columns), facets;
    for (size_t i = 0; i <= count; i++)
        matrix_append(&proof, matrix_row(rows, i < count ? others[i] : column));
    cddlib_canonical(&proof, &facets);
    CHECK(facets.rows == count);
}

TEST(dictionaries_agree_with_the_wide_tableau) {
    Tableau tableau = {0};
    int finished = 0, given_up = 0;
    for (int round = 0; round < 200; round++) {
        cpu_choose_kernels(round % 2);
        size_t n = (size_t)random_between(2, 10), count = (size_t)random_between(1, 18);
        Matrix rows = random_matrix(count, n, random_between(1, 40 / (int)n));
        for (size_t i = 0; i < count; i++) {
            matrix_row(&rows, i)[0] = int_of(random_between(1, 30));
            ints_make_primitive(&arena, matrix_row(&rows, i), n);
        }
        matrix_sort_rows(&rows);
        tableau_reset(&tableau, n, rows.rows);
        for (size_t i = 0; i < rows.rows * n; i++)
            tableau_set(&tableau, i % n, i / n, rows.entries[i]);
        uint64_t extreme;
        bool fits = dictionary_extreme_columns(&tableau, check_redundancy, &rows, &extreme);
        tableau_set_wide(&tableau, 0, 0, rows.entries[0]);
        CHECK(!fits || extreme == *extreme_columns(&tableau, NULL, NULL));
        ++*(fits ? &finished : &given_up);
    }
    CHECK(finished > 50 && given_up > 20);
}

TEST(cutting_generators_gives_the_rays) {
    for (int round = 0; round < 300; round++) {
        size_t n = (size_t)random_between(1, 5);
        Matrix rows = random_matrix((size_t)random_between(0, 8), n, round % 4 ? 2 : 70);
        Matrix equations = random_matrix((size_t)random_between(0, 1), n, 2);
        Matrix axes = matrix_create(0, n);
        matrix_append_identity(&axes);
        Generators found = generators_of_space(&axes);
        generators_cut_all(&found, &rows, IS_NONNEGATIVE, &arena);
        generators_cut_all(&found, &equations, IS_ZERO, &arena);
        Cone cone = cone_from_inequalities(&rows, &equations, &arena);
        Matrix lines = echelon_basis(&found.lines, &arena), rays = cone_rays(&cone, &arena);
        Matrix lineality = cone_lineality_space(&cone, &arena);
        CHECK(same_rows(&lines, &lineality) && found.rays.rows == rays.rows);
        project_away(&found.rays, &lines, &arena);
        matrix_sort_rows(&found.rays);
        CHECK(same_rows(&found.rays, &rays));
    }
}

/* For two rows, the index is the greatest common divisor of their minors. */
TEST(lattice_index_divides_the_minors) {
    for (int round = 0; round < 500; round++) {
        size_t n = (size_t)random_between(2, 5);
        Matrix rows = random_matrix(2, n, entry_bits[round % 6]);
        const Int *a = matrix_row(&rows, 0), *b = matrix_row(&rows, 1);
        Int divisor = INT_ZERO;
        for (size_t i = 0; i < n * n; i++)
            divisor =
                int_gcd(&arena, divisor, int_cross(&arena, a[i / n], b[i % n], a[i % n], b[i / n]));
        CHECK(int_compare(lattice_index(&rows, &arena), divisor) == 0);
    }
}
