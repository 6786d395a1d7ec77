#include "prevarieties/polyhedron.h"

#include "base/cpu.h"

#ifdef HAVE_AVX2_KERNELS
#include <immintrin.h>
#endif

enum { APEX = 0, LINE = 0, NONE = 0 };

/* While the words of all entries are below this in size, a * x - b * y is a small Int. */
#define NARROW ((uint64_t)1 << 30)

/* Zero for a word below the bound. The marks of many words are joined by "or". */
static inline uint64_t excess(int64_t word) {
    return ((uint64_t)word + NARROW) & ~(2 * NARROW - 1);
}

static inline Int entry(const Polyhedron *p, size_t row, size_t column) {
    return polyhedron_column(p, column)[row];
}

static inline bool is_negative(Int a) {
    return UNLIKELY(!int_is_small(a)) ? int_sign(a) < 0 : a.word < 0;
}

static inline bool is_line(const Polyhedron *p, size_t column) {
    return p->slacks.items[column] == LINE;
}

static void set_shape(Polyhedron *p, size_t forms, size_t rows, size_t columns, size_t stride) {
    VECTOR_RESERVE(p->entries, columns * stride);
    VECTOR_RESERVE(p->slacks, columns);
    if (p->arena.chunks)
        arena_reset(&p->arena);
    p->forms = forms;
    p->rows = rows;
    p->columns = columns;
    p->stride = stride;
}

void polyhedron_reset(Polyhedron *p, size_t dimension, size_t forms) {
    set_shape(p, forms, forms + 1, dimension + 1, 2 * forms + 1);
    for (size_t j = 0; j < p->columns; j++) {
        check_interrupts();
        memset(polyhedron_column(p, j), 0, p->rows * sizeof(Int));
        p->slacks.items[j] = LINE;
    }
    polyhedron_column(p, APEX)[forms] = INT_ONE;
    p->wide = false;
}

void polyhedron_set(Polyhedron *p, size_t form, size_t axis, Int value) {
    polyhedron_column(p, axis + 1)[form] = value;
    p->wide |= !int_is_small(value) || excess(value.word);
}

void polyhedron_free(Polyhedron *p) {
    memory_free(p->entries.items);
    memory_free(p->slacks.items);
    arena_free(&p->arena);
}

static void copy_rows(Polyhedron *to, const Polyhedron *from, size_t skipped, size_t stride) {
    set_shape(to, from->forms - skipped, from->rows - skipped, from->columns, stride);
    to->wide = from->wide;
    for (size_t j = 0; j < from->columns; j++) {
        memcpy(polyhedron_column(to, j), polyhedron_column(from, j) + skipped,
               to->rows * sizeof(Int));
        to->slacks.items[j] = is_line(from, j) ? LINE : from->slacks.items[j] - skipped;
    }
}

void polyhedron_copy(Polyhedron *to, const Polyhedron *from) {
    copy_rows(to, from, 0, from->stride);
}

void polyhedron_copy_constraints(Polyhedron *to, const Polyhedron *from, size_t room) {
    copy_rows(to, from, from->forms, from->rows - from->forms + room);
}

void polyhedron_bound_forms(Polyhedron *p, const Polyhedron *source, size_t first, size_t count,
                            size_t top) {
    uint64_t marks = 0;
    for (size_t j = 0; j < p->columns; j++) {
        const Int *forms = polyhedron_column(source, j) + first, greatest = forms[top];
        Int *slacks = polyhedron_column(p, j) + p->rows;
        for (size_t i = 0; i < count && p->wide; i++)
            slacks[i] = int_subtract(&p->arena, greatest, forms[i]);
        for (size_t i = 0; i < count && !p->wide; i++)
            marks |= excess(slacks[i].word = greatest.word - forms[i].word);
    }
    p->wide |= marks != 0;
    p->rows += count;
}

void polyhedron_make_strict(Polyhedron *p, size_t row) {
    Int *apex = polyhedron_column(p, APEX);
    if (p->wide)
        apex[row] = int_subtract(&p->arena, apex[row], apex[p->forms]);
    else
        p->wide = excess(apex[row].word -= apex[p->forms].word);
}

/* x = a * x - b * y for narrow entries. Returns whether those of x still are. */
static inline bool cross_portable(Int *x, int64_t a, const Int *y, int64_t b, size_t count) {
    uint64_t marks = 0;
    for (size_t i = 0; i < count; i++)
        marks |= excess(x[i].word = a * x[i].word - b * y[i].word);
    return marks == 0;
}

#ifdef HAVE_AVX2_KERNELS
AVX2_KERNEL static bool cross_avx2(Int *x, int64_t a, const Int *y, int64_t b, size_t count) {
    __m256i as = _mm256_set1_epi64x(a), bs = _mm256_set1_epi64x(b);
    __m256i offset = _mm256_set1_epi64x(NARROW), marks = _mm256_setzero_si256();
    size_t i = 0;
    for (; i + 4 <= count; i += 4) {
        __m256i sum = _mm256_sub_epi64(_mm256_mul_epi32(as, _mm256_loadu_si256((void *)(x + i))),
                                       _mm256_mul_epi32(bs, _mm256_loadu_si256((void *)(y + i))));
        _mm256_storeu_si256((void *)(x + i), sum);
        marks = _mm256_or_si256(marks, _mm256_add_epi64(sum, offset));
    }
    return cross_portable(x + i, a, y + i, b, count - i) &&
           _mm256_testz_si256(marks, _mm256_set1_epi64x(-2 * (int64_t)NARROW));
}
#endif

static bool are_narrow(const Int *entries, size_t count) {
    uint64_t marks = 0;
    for (size_t i = 0; i < count; i++)
        marks |= excess(entries[i].word);
    return marks == 0;
}

static inline bool cancel_narrow(Int *x, const Int *y, size_t row, size_t count) {
    int32_t a = (int32_t)int_value(y[row]), b = (int32_t)int_value(x[row]);
    if (a != 1 && b % a == 0) {
        b /= a;
        a = 1;
    }
    return CHOOSE_KERNEL(cross)(x, a, y, b, count);
}

/*
 * Makes x the combination of x and y that is zero in a row, in which y is positive. A gcd costs
 * more than the combination, so a common factor stays in x for as long as x is narrow.
 */
static void cancel(Polyhedron *p, Int *x, const Int *y, size_t row) {
    if (p->wide)
        ints_cross(&p->arena, x, y[row], x, x[row], y, p->rows);
    else if (cancel_narrow(x, y, row, p->rows))
        return;
    check_interrupts();
    ints_make_primitive(&p->arena, x, p->rows);
    p->wide = p->wide || !are_narrow(x, p->rows);
}

static void negate(Polyhedron *p, Int *x) {
    if (p->wide)
        ints_negate(&p->arena, x, p->rows);
    else if (!CHOOSE_KERNEL(cross)(x, -1, x, 0, p->rows))
        p->wide = true;
}

static void pivot(Polyhedron *p, size_t row, size_t column) {
    Int *along = polyhedron_column(p, column);
    if (is_negative(along[row]))
        negate(p, along);
    for (size_t j = 0; j < p->columns; j++)
        if (j != column && !int_is(entry(p, row, j), 0))
            cancel(p, polyhedron_column(p, j), along, row);
    p->slacks.items[column] = row;
}

static void drop_column(Polyhedron *p, size_t column) {
    p->columns--;
    memmove(polyhedron_column(p, column), polyhedron_column(p, p->columns), p->rows * sizeof(Int));
    p->slacks.items[column] = p->slacks.items[p->columns];
}

/*
 * A column along which the slack falls, or rises: a line if there is one, or the ray of the first
 * slack.
 */
static inline size_t moving_column(const Polyhedron *p, size_t row, bool falls, size_t *choices) {
    size_t best = NONE, least = SIZE_MAX;
    *choices = 0;
    for (size_t j = 1; j < p->columns; j++) {
        Int value = entry(p, row, j);
        size_t slack = p->slacks.items[j];
        bool moves = (value.word != 0) & ((slack == LINE) | (is_negative(value) == falls));
        bool better = moves & (slack < least);
        *choices += moves;
        best = better ? j : best;
        least = better ? slack : least;
    }
    return best;
}

bool polyhedron_may_be_tight(const Polyhedron *p, size_t row) {
    size_t choices;
    Int value = entry(p, row, APEX);
    return int_is(value, 0) || moving_column(p, row, !is_negative(value), &choices) != NONE;
}

bool polyhedron_make_tight(Polyhedron *p, size_t row) {
    Int value = entry(p, row, APEX);
    size_t choices, column = moving_column(p, row, !is_negative(value), &choices);
    if (column == NONE && int_is(value, 0))
        column = moving_column(p, row, false, &choices);
    if (column == NONE)
        return int_is(value, 0);
    pivot(p, row, column);
    drop_column(p, column);
    return true;
}

/*
 * Returns NONE, or a slack that is negative on the whole simplicial cone. It first takes the slacks
 * that are nearest to being such a proof. That might cycle, so it ends with Bland's rule.
 */
static size_t find_contradiction(Polyhedron *p) {
    const Int *apex = polyhedron_column(p, APEX);
    for (size_t steps = 0;; steps++) {
        check_interrupts();
        size_t row = NONE, column = NONE, fewest = SIZE_MAX;
        for (size_t i = p->forms + 1; i < p->rows; i++) {
            if (!is_negative(apex[i]))
                continue;
            size_t choices, j = moving_column(p, i, false, &choices);
            if (j == NONE)
                return i;
            if (choices < fewest) {
                row = i;
                column = j;
                fewest = steps > 4 * p->columns ? 0 : choices;
            }
        }
        if (row == NONE)
            return NONE;
        pivot(p, row, column);
    }
}

bool polyhedron_solve(Polyhedron *p) {
    return find_contradiction(p) == NONE;
}

/* For a slack that is zero at the apex and rises nowhere: no point has a share of these rays. */
static void drop_falling_rays(Polyhedron *p, size_t row) {
    for (size_t j = p->columns; j-- > 1;)
        if (is_negative(entry(p, row, j)))
            drop_column(p, j);
}

static bool is_needed(const Polyhedron *p, size_t row) {
    for (size_t j = 1; j < p->columns; j++) {
        Int value = entry(p, row, j);
        if (!int_is(value, 0) && (is_negative(value) || is_line(p, j) || p->slacks.items[j] == row))
            return true;
    }
    return false;
}

static void drop_row(Polyhedron *p, size_t row) {
    p->rows--;
    for (size_t j = 0; j < p->columns; j++) {
        polyhedron_column(p, j)[row] = entry(p, p->rows, j);
        if (p->slacks.items[j] == p->rows)
            p->slacks.items[j] = row;
    }
}

void polyhedron_simplify(Polyhedron *p) {
    for (size_t row = p->rows, choices; --row > p->forms;) {
        if (int_is(entry(p, row, APEX), 0) && moving_column(p, row, false, &choices) == NONE)
            drop_falling_rays(p, row);
        if (!is_needed(p, row))
            drop_row(p, row);
    }
}

/* Asks that all slacks be positive. A contradiction shows some rays that the cone does not use. */
void polyhedron_find_interior(Polyhedron *p) {
    for (Int *apex = polyhedron_column(p, APEX);;) {
        polyhedron_simplify(p);
        memset(apex, 0, p->rows * sizeof(Int));
        apex[p->forms] = INT_ONE;
        for (size_t row = p->forms + 1; row < p->rows; row++)
            if (is_needed(p, row))
                apex[row] = INT_MINUS_ONE;
        size_t row = find_contradiction(p);
        if (row == NONE)
            return;
        drop_falling_rays(p, row);
        memset(apex, 0, p->rows * sizeof(Int));
    }
}
