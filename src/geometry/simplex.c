#include "geometry/simplex.h"

typedef struct {
    Tableau *tableau;
    /* The columns not known to be redundant, and among them those not known to be extreme. */
    uint64_t *alive, *open;
    RedundancyListener listener;
    void *context;
} Sieve;

static void remove_column(Sieve *sieve, size_t column) {
    Tableau *tableau = sieve->tableau;
    bits_remove(sieve->alive, column);
    bits_remove(sieve->open, column);
    if (!sieve->listener)
        return;
    tableau->list.count = 0;
    for (size_t row = 0; row < tableau->rows; row++)
        if (bits_has(tableau_positive(tableau, row), column))
            VECTOR_PUSH(tableau->list, tableau->basis.items[row]);
    sieve->listener(sieve->context, column, tableau->list.items, tableau->list.count);
}

/* A row that has some sign on only one live column separates that column from the others. */
static inline void settle_lone_sign(Sieve *sieve, const uint64_t *signs) {
    size_t word = 0;
    uint64_t lone = 0;
    for (size_t w = 0; w < sieve->tableau->words; w++) {
        uint64_t live = signs[w] & sieve->alive[w];
        if (live && (lone || (live & (live - 1))))
            return;
        word = live ? w : word;
        lone |= live;
    }
    sieve->open[word] &= ~lone;
}

/* Draws every conclusion that the signs allow without a pivot. */
static void read_conclusions(Sieve *sieve) {
    Tableau *tableau = sieve->tableau;
    for (size_t w = 0; w < tableau->words; w++) {
        uint64_t redundant = sieve->open[w];
        for (size_t row = 0; row < tableau->rows; row++) {
            size_t basic = tableau->basis.items[row];
            redundant &= ~tableau_negative(tableau, row)[w];
            redundant &= ~((uint64_t)(basic / 64 == w) << (basic % 64));
        }
        for (; redundant; redundant &= redundant - 1)
            remove_column(sieve, 64 * w + (size_t)__builtin_ctzll(redundant));
    }
    for (size_t row = 0; row < tableau->rows; row++) {
        settle_lone_sign(sieve, tableau_negative(tableau, row));
        settle_lone_sign(sieve, tableau_positive(tableau, row));
    }
}

/*
 * One pivot towards writing an open column as a nonnegative combination of the others. Taking the
 * least index on both sides is Bland's rule, so this ends.
 */
static void pivot_towards(Sieve *sieve, size_t column) {
    Tableau *tableau = sieve->tableau;
    const size_t *basis = tableau->basis.items;
    size_t chosen = NO_INDEX;
    for (size_t row = 0; row < tableau->rows; row++)
        if (basis[row] == column || (bits_has(tableau_negative(tableau, row), column) &&
                                     (chosen == NO_INDEX || basis[row] < basis[chosen])))
            chosen = row;
    const uint64_t *signs = basis[chosen] == column ? tableau_positive(tableau, chosen)
                                                    : tableau_negative(tableau, chosen);
    bits_remove(sieve->alive, column);
    size_t entering = bits_first_common(signs, sieve->alive, tableau->words);
    bits_add(sieve->alive, column);
    tableau_pivot(tableau, chosen, entering);
}

const uint64_t *extreme_columns(Tableau *tableau, RedundancyListener listener, void *context) {
    VECTOR_RESERVE(tableau->sets, 2 * tableau->words);
    if (dictionary_extreme_columns(tableau, listener, context, tableau->sets.items))
        return tableau->sets.items;
    Sieve sieve = {tableau, tableau->sets.items, tableau->sets.items + tableau->words, listener,
                   context};
    bits_fill(sieve.alive, tableau->columns);
    bits_fill(sieve.open, tableau->columns);
    tableau_start(tableau);
    tableau_find_basis(tableau);
    for (;;) {
        read_conclusions(&sieve);
        size_t column = bits_first(sieve.open, tableau->words);
        if (column == NO_INDEX)
            return sieve.alive;
        pivot_towards(&sieve, column);
    }
}

/*
 * The tableau of the dual program, with a row for each variable and the objective last. Its
 * columns are the m constraints, the costs, and the n slacks. Costs and slacks together are the
 * perturbed costs 1 + e, 1 + e^2, ..., which make the optimum unique and rule out cycling.
 */
static void fill_dual(Tableau *tableau, const Matrix *rows, Arena *arena) {
    size_t m = rows->rows, n = rows->columns - 1;
    tableau_reset(tableau, n + 1, m + 1 + n);
    for (size_t j = 0; j < m; j++) {
        check_interrupts();
        const Int *row = matrix_row(rows, j);
        for (size_t i = 0; i < n; i++)
            tableau_set(tableau, i, j, row[i]);
        tableau_set(tableau, n, j, int_negate(arena, row[n]));
    }
    for (size_t i = 0; i < n; i++) {
        tableau_set(tableau, i, m, INT_ONE);
        tableau_set(tableau, i, m + 1 + i, INT_ONE);
        tableau->basis.items[i] = m + 1 + i;
    }
    tableau_start(tableau);
}

/* The lexicographic ratio test. */
static size_t leaving_row(const Tableau *tableau, size_t entering, size_t costs) {
    size_t best = NO_INDEX;
    for (size_t row = 0; row + 1 < tableau->rows; row++) {
        if (!bits_has(tableau_positive(tableau, row), entering))
            continue;
        if (best == NO_INDEX || tableau_compare_ratios(tableau, row, best, costs, entering) < 0)
            best = row;
    }
    return best;
}

static void list_contradiction(Tableau *tableau, size_t entering, size_t constraints) {
    tableau->list.count = 0;
    if (entering < constraints)
        VECTOR_PUSH(tableau->list, entering);
    for (size_t row = 0; row + 1 < tableau->rows; row++)
        if (bits_has(tableau_negative(tableau, row), entering) &&
            tableau->basis.items[row] < constraints)
            VECTOR_PUSH(tableau->list, tableau->basis.items[row]);
}

bool least_point(Tableau *tableau, const Matrix *rows, Int *point, Arena *arena) {
    size_t m = rows->rows, n = rows->columns - 1;
    fill_dual(tableau, rows, arena);
    /* The costs column never enters: its last entry is the sum of x, which only grows. */
    for (size_t entering; (entering = tableau_most_negative(tableau, n, m + 1 + n)) != NO_INDEX;) {
        size_t leaving = leaving_row(tableau, entering, m);
        if (leaving == NO_INDEX) {
            list_contradiction(tableau, entering, m);
            return false;
        }
        tableau_pivot(tableau, leaving, entering);
    }
    for (size_t i = 0; i < n; i++)
        point[i] = tableau_get(tableau, n, m + 1 + i, arena);
    point[n] = int_copy(arena, tableau->denominator);
    return true;
}

bool shortest_point(Tableau *tableau, const Matrix *rows, const Int *bounds, Int *point,
                    Arena *arena) {
    /* x is a difference of two nonnegative parts. */
    size_t n = rows->columns;
    Matrix split = matrix_create(rows->rows, 2 * n + 1);
    for (size_t j = 0; j < split.rows; j++) {
        check_interrupts();
        Int *row = matrix_row(&split, j);
        for (size_t i = 0; i < n; i++) {
            row[i] = matrix_row(rows, j)[i];
            row[n + i] = int_negate(arena, row[i]);
        }
        row[2 * n] = bounds ? bounds[j] : INT_ONE;
    }
    Int *parts = NEW_ARRAY(Int, 2 * n + 1);
    bool found = least_point(tableau, &split, parts, arena);
    for (size_t i = 0; i < n; i++)
        point[i] = int_subtract(arena, parts[i], parts[n + i]);
    point[n] = parts[2 * n];
    memory_free(parts);
    matrix_free(&split);
    return found;
}

/* Appends sign * a . w >= bound for each row a, in terms of x = w - 1. */
static void append_shifted(Matrix *rows, const Matrix *source, int sign, Int bound, Arena *arena) {
    size_t n = rows->columns - 1;
    for (size_t j = 0; source && j < source->rows; j++) {
        Int *row = matrix_append(rows, NULL);
        row[n] = bound;
        for (size_t i = 0; i < n; i++) {
            Int entry = matrix_row(source, j)[i];
            if (int_is(entry, 0))
                continue;
            row[i] = sign > 0 ? entry : int_negate(arena, entry);
            row[n] = int_subtract(arena, row[n], row[i]);
        }
    }
}

bool least_positive_weight(Tableau *tableau, const Matrix *strict, const Matrix *equations,
                           Int *weight, Arena *arena) {
    size_t n = (strict ? strict : equations)->columns;
    Matrix rows = {.columns = n + 1};
    append_shifted(&rows, strict, 1, INT_ONE, arena);
    append_shifted(&rows, equations, 1, INT_ZERO, arena);
    append_shifted(&rows, equations, -1, INT_ZERO, arena);
    Int *point = ARENA_ARRAY(arena, Int, n + 1);
    bool found = least_point(tableau, &rows, point, arena);
    matrix_free(&rows);
    for (size_t i = 0; found && i < n; i++)
        weight[i] = int_add(arena, point[i], point[n]);
    if (found)
        ints_make_primitive(arena, weight, n);
    return found;
}
