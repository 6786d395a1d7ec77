#include "verification/polyhedra.h"

#include "base/keys.h"

static Encoded key_of(const Int *row, size_t length) {
    return (Encoded){(const char *)row, length * sizeof(Int)};
}

static Answer opposite(Answer answer) {
    return answer == ANSWER_UNKNOWN ? answer : answer == ANSWER_NO ? ANSWER_YES : ANSWER_NO;
}

/* Whether some point is beyond the hyperplane, and strictly inside the facets but the skipped. */
static Answer find_beyond(const Matrix *facets, const Int *skipped, const Int *normal,
                          bool positive, Int *point, Arena *arena) {
    Matrix rows = {.columns = facets->columns};
    for (size_t j = 0; j < facets->rows; j++)
        if (matrix_row(facets, j) != skipped)
            matrix_append(&rows, matrix_row(facets, j));
    ints_negate(arena, matrix_append(&rows, normal), rows.columns);
    if (positive)
        matrix_append_identity(&rows);
    Answer answer = cddlib_solve(&rows, 0, point, arena);
    matrix_free(&rows);
    return answer;
}

/*
 * Whether the inequality is a facet, or a facet plus a multiple of another inequality. That one is
 * less at a point inside, so this reasoning never goes in a circle. It saves most of the programs.
 */
static bool follows_by_addition(const Int *inequality, const Matrix *facets,
                                const KeySet *inequalities, Int *rest, Arena *arena) {
    size_t n = facets->columns;
    for (size_t j = 0; j < facets->rows; j++) {
        check_interrupts();
        ints_cross(arena, rest, INT_ONE, inequality, INT_ONE, matrix_row(facets, j), n);
        if (ints_are_zero(rest, n))
            return true;
        ints_make_primitive(arena, rest, n);
        if (keys_contain(inequalities, key_of(rest, n)))
            return true;
    }
    return false;
}

/* Whether the facets are among the inequalities, and imply them all. */
static Answer give_same_cone(const Matrix *facets, const Matrix *inequalities) {
    size_t n = facets->columns;
    KeySet keys = {0};
    for (size_t k = 0; k < inequalities->rows; k++) {
        check_interrupts();
        keys_add(&keys, key_of(matrix_row(inequalities, k), n));
    }
    Answer answer = ANSWER_YES;
    for (size_t j = 0; j < facets->rows; j++)
        if (!keys_contain(&keys, key_of(matrix_row(facets, j), n)))
            answer = ANSWER_NO;
    Arena scratch = {0};
    for (size_t k = 0; k < inequalities->rows && answer == ANSWER_YES; k++) {
        arena_reset(&scratch);
        Int *point = ARENA_ARRAY(&scratch, Int, n);
        const Int *inequality = matrix_row(inequalities, k);
        if (!follows_by_addition(inequality, facets, &keys, point, &scratch))
            answer = opposite(find_beyond(facets, NULL, inequality, false, point, &scratch));
    }
    arena_free(&scratch);
    keys_free(&keys);
    return answer;
}

/*
 * The segment from the point inside to a positive point beyond meets the facet in a positive one.
 */
static void add_wall(Walls *walls, const Int *facet, const Int *inside, const Int *beyond,
                     Arena *arena) {
    size_t n = walls->normals.columns;
    matrix_append(&walls->normals, facet);
    Int *point = matrix_append(&walls->points, NULL);
    ints_cross(arena, point, ints_dot(arena, facet, inside, n), beyond,
               ints_dot(arena, facet, beyond, n), inside, n);
    ints_make_primitive(arena, point, n);
}

Answer are_facets_of(const Matrix *facets, const Matrix *inequalities, const Int *inside,
                     Walls *walls, Arena *arena) {
    size_t n = facets->columns;
    *walls = (Walls){{.columns = n}, {.columns = n}};
    Int *beyond = ARENA_ARRAY(arena, Int, n);
    Answer answer = give_same_cone(facets, inequalities);
    for (size_t j = 0; j < facets->rows && answer == ANSWER_YES; j++) {
        const Int *facet = matrix_row(facets, j);
        answer = find_beyond(facets, facet, facet, true, beyond, arena);
        if (answer == ANSWER_YES)
            add_wall(walls, facet, inside, beyond, arena);
        else if (answer == ANSWER_NO)
            answer = find_beyond(facets, facet, facet, false, beyond, arena);
    }
    return answer;
}

/*
 * The rows that are least at the point. These are the tight ones, once it is scaled to make that 1.
 */
static Matrix tight_rows(const Matrix *rows, const Int *point, Arena *arena) {
    Matrix tight = {.columns = rows->columns};
    Int least = INT_ZERO;
    for (size_t j = 0; j < rows->rows; j++) {
        check_interrupts();
        Int value = ints_dot(arena, matrix_row(rows, j), point, rows->columns);
        if (j == 0 || int_compare(value, least) < 0) {
            least = value;
            tight.rows = 0;
        }
        if (int_compare(value, least) == 0)
            matrix_append(&tight, matrix_row(rows, j));
    }
    return tight;
}

Answer is_least_weight(const Matrix *normals, const Int *inside, Arena *arena) {
    size_t n = normals->columns;
    Matrix bounds = matrix_copy(normals);
    matrix_append_identity(&bounds);
    Matrix rows = tight_rows(&bounds, inside, arena);
    Int *direction = ARENA_ARRAY(arena, Int, n);
    /* No direction may lower the sum, or else keep it and lower the first entry, and so on. */
    Answer lowers = ANSWER_NO;
    for (size_t objective = 0; objective < n && lowers == ANSWER_NO; objective++) {
        Int *descent = matrix_append(&rows, NULL);
        for (size_t i = 0; i < n; i++)
            descent[i] = objective == 0 || objective == i + 1 ? INT_MINUS_ONE : INT_ZERO;
        lowers = cddlib_solve(&rows, rows.rows - 1, direction, arena);
    }
    matrix_free(&bounds);
    matrix_free(&rows);
    return opposite(lowers);
}
