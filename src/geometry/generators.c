#include "geometry/generators.h"

#include "base/bits.h"

static uint64_t *strict_set(const Generators *cone) {
    return cone->sets.items;
}

static uint64_t *tight_set(const Generators *cone, size_t ray) {
    return cone->sets.items + (ray + 1) * cone->words;
}

Generators generators_of_space(const Matrix *basis) {
    Generators cone = {.lines = matrix_copy(basis), .rays.columns = basis->columns, .words = 1};
    VECTOR_PUSH(cone.sets, 0);
    return cone;
}

Generators generators_copy(const Generators *cone) {
    Generators copy = {matrix_copy(&cone->lines), matrix_copy(&cone->rays), cone->dimension,
                       .inequalities = cone->inequalities, .words = cone->words};
    size_t words = (cone->rays.rows + 1) * cone->words;
    VECTOR_RESERVE(copy.sets, words);
    memcpy(copy.sets.items, cone->sets.items, words * sizeof(uint64_t));
    return copy;
}

void generators_free(Generators *cone) {
    matrix_free(&cone->lines);
    matrix_free(&cone->rays);
    memory_free(cone->sets.items);
    memory_free(cone->values.items);
}

/* Returns the number of a new inequality, which is tight nowhere yet. */
static size_t add_inequality(Generators *cone, Relation relation) {
    size_t old = cone->words;
    cone->words = bits_words(cone->inequalities);
    VECTOR_RESERVE(cone->sets, (cone->rays.rows + 1) * cone->words);
    for (size_t set = cone->rays.rows + 1; cone->words > old && set-- > 0;) {
        uint64_t *moved = cone->sets.items + set * cone->words;
        memmove(moved, cone->sets.items + set * old, old * sizeof(uint64_t));
        moved[old] = 0;
    }
    if (relation == IS_POSITIVE)
        bits_add(strict_set(cone), cone->inequalities);
    return cone->inequalities++;
}

/* Makes room for the tight set of the next ray, and returns it. */
static uint64_t *next_tight_set(Generators *cone) {
    VECTOR_RESERVE(cone->sets, (cone->rays.rows + 2) * cone->words);
    return tight_set(cone, cone->rays.rows);
}

/*
 * The combination of x and y on which the normal is zero, given its values. That on y is positive.
 */
static void cancel(Int *out, const Int *x, Int at_x, const Int *y, Int at_y, size_t n,
                   Arena *arena) {
    ints_cross(arena, out, at_y, x, at_x, y, n);
    ints_make_primitive(arena, out, n);
}

static void cancel_in_rows(Matrix *rows, size_t count, const Int *normal, const Int *line,
                           Int value, Arena *arena) {
    for (size_t k = 0; k < count; k++) {
        Int *row = matrix_row(rows, k), at_row = ints_dot(arena, normal, row, rows->columns);
        if (!int_is(at_row, 0))
            cancel(row, row, at_row, line, value, rows->columns, arena);
    }
}

/*
 * If the normal is not zero on some line, moves everything else along it, and halves or drops it.
 */
static bool cut_a_line(Generators *cone, const Int *normal, Relation relation, Arena *arena) {
    Matrix *lines = &cone->lines;
    size_t n = lines->columns, position = lines->rows;
    Int value = INT_ZERO;
    while (int_is(value, 0)) {
        if (position == 0)
            return false;
        value = ints_dot(arena, normal, matrix_row(lines, --position), n);
    }
    Int *line = matrix_row(lines, position);
    if (int_sign(value) < 0) {
        value = int_negate(arena, value);
        ints_negate(arena, line, n);
    }
    cancel_in_rows(lines, position, normal, line, value, arena);
    cancel_in_rows(&cone->rays, cone->rays.rows, normal, line, value, arena);
    if (relation != IS_ZERO) {
        size_t inequality = add_inequality(cone, relation);
        for (size_t ray = 0; ray < cone->rays.rows; ray++)
            bits_add(tight_set(cone, ray), inequality);
        bits_fill(next_tight_set(cone), inequality);
        matrix_append(&cone->rays, line);
        cone->dimension++;
    }
    matrix_swap_rows(lines, position, --lines->rows);
    return true;
}

/*
 * Appends the point where the hyperplane meets the edge between two of the first rays, if it is
 * one.
 */
static void add_crossing(Generators *cone, size_t count, size_t inside, size_t outside,
                         Arena *arena) {
    uint64_t *common = next_tight_set(cone);
    for (size_t w = 0; w < cone->words; w++)
        common[w] = tight_set(cone, inside)[w] & tight_set(cone, outside)[w];
    if (bits_count(common, cone->words) + 2 < cone->dimension)
        return;
    check_interrupts();
    for (size_t other = 0; other < count; other++)
        if (bits_within(common, tight_set(cone, other), cone->words) && other != inside &&
            other != outside)
            return;
    Matrix *rays = &cone->rays;
    Int *crossing = matrix_append(rays, NULL);
    cancel(crossing, matrix_row(rays, outside), cone->values.items[outside],
           matrix_row(rays, inside), cone->values.items[inside], rays->columns, arena);
}

/* Drops the first rays that are on a wrong side, and notes where an inequality is tight. */
static void keep_rays(Generators *cone, size_t count, Relation relation) {
    size_t inequality = relation == IS_ZERO ? 0 : add_inequality(cone, relation), kept = 0;
    for (size_t ray = 0; ray < cone->rays.rows; ray++) {
        int side = ray < count ? int_sign(cone->values.items[ray]) : 0;
        if (side < 0 || (side > 0 && relation == IS_ZERO))
            continue;
        if (side == 0 && relation != IS_ZERO)
            bits_add(tight_set(cone, ray), inequality);
        memmove(tight_set(cone, kept), tight_set(cone, ray), cone->words * sizeof(uint64_t));
        memmove(matrix_row(&cone->rays, kept++), matrix_row(&cone->rays, ray),
                cone->rays.columns * sizeof(Int));
    }
    cone->rays.rows = kept;
}

void generators_cut(Generators *cone, const Int *normal, Relation relation, Arena *arena) {
    check_interrupts();
    if (cut_a_line(cone, normal, relation, arena))
        return;
    size_t count = cone->rays.rows, negative = 0, positive = 0;
    VECTOR_RESERVE(cone->values, count);
    Int *values = cone->values.items;
    for (size_t ray = 0; ray < count; ray++) {
        values[ray] = ints_dot(arena, normal, matrix_row(&cone->rays, ray), cone->rays.columns);
        negative += int_sign(values[ray]) < 0;
        positive += int_sign(values[ray]) > 0;
    }
    bool holds = relation == IS_POSITIVE ? count > 0 && positive == count
                                         : negative == 0 && (relation != IS_ZERO || positive == 0);
    if (holds)
        return;
    for (size_t outside = 0; outside < count; outside++) {
        check_interrupts();
        for (size_t inside = 0; inside < count && int_sign(values[outside]) < 0; inside++)
            if (int_sign(values[inside]) > 0)
                add_crossing(cone, count, inside, outside, arena);
    }
    keep_rays(cone, count, relation);
    cone->dimension -= relation == IS_ZERO;
}

void generators_cut_all(Generators *cone, const Matrix *normals, Relation relation, Arena *arena) {
    for (size_t row = 0; row < normals->rows; row++)
        generators_cut(cone, matrix_row(normals, row), relation, arena);
}

bool generators_are_trivial(const Generators *cone) {
    for (size_t w = 0; w < cone->words; w++) {
        uint64_t violated = strict_set(cone)[w];
        for (size_t ray = 0; ray < cone->rays.rows; ray++)
            violated &= tight_set(cone, ray)[w];
        if (violated)
            return true;
    }
    return cone->lines.rows + cone->rays.rows == 0;
}

Int *sum_of_rows(const Matrix *rows, Arena *arena) {
    size_t n = rows->columns;
    Int *sum = memset(ARENA_ARRAY(arena, Int, n), 0, n * sizeof(Int));
    for (size_t row = 0; row < rows->rows; row++)
        ints_cross(arena, sum, INT_ONE, sum, INT_MINUS_ONE, matrix_row(rows, row), n);
    return sum;
}
