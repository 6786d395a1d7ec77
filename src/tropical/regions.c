#include "tropical/regions.h"

#include "base/sort.h"

static int ascending_lengths(const void *a, const void *b, const void *context) {
    (void)context;
    return COMPARE((*(Polynomial *const *)a)->length, (*(Polynomial *const *)b)->length);
}

/* Keeps the weights at which term i of f, less term j, is in the relation. */
static void compare_terms(Regions *regions, Generators *cone, const Polynomial *f, size_t i,
                          size_t j, Relation relation) {
    exponent_difference(regions->normal, f->terms[i].monomial, f->terms[j].monomial,
                        regions->ring->variables);
    generators_cut(cone, regions->normal, relation, &regions->arena);
}

/* Takes over the cone. */
static void push(Regions *regions, Generators cone, size_t passed) {
    if (generators_are_trivial(&cone))
        generators_free(&cone);
    else
        VECTOR_PUSH(regions->waiting, (Piece){cone, passed});
}

void regions_init(Regions *regions, const Ideal *ideal, Generators space) {
    *regions =
        (Regions){.ring = ideal->ring, .normal = NEW_ARRAY(Int, (size_t)ideal->ring->variables)};
    for (size_t k = 0; k < ideal->generators.count; k++) {
        Polynomial *f = ideal->generators.items[k];
        if (f->length == 2)
            compare_terms(regions, &space, f, 0, 1, IS_ZERO);
        else
            VECTOR_PUSH(regions->polynomials, f);
    }
    sort(regions->polynomials.items, regions->polynomials.count, sizeof(Polynomial *),
         ascending_lengths, NULL);
    push(regions, space, 0);
}

static void drop_current(Regions *regions) {
    generators_free(&regions->current.cone);
    regions->current = (Piece){0};
}

void regions_free(Regions *regions) {
    drop_current(regions);
    for (size_t i = 0; i < regions->waiting.count; i++)
        generators_free(&regions->waiting.items[i].cone);
    memory_free(regions->waiting.items);
    memory_free(regions->polynomials.items);
    memory_free(regions->normal);
    arena_free(&regions->arena);
}

static int compare_at(const Matrix *weights, size_t row, const Term *a, const Term *b) {
    return weight_compare(matrix_row(weights, row), a->monomial->exponents, b->monomial->exponents,
                          (int)weights->columns);
}

/*
 * How many terms have the maximal weight everywhere in the cone, or 0 if that is not seen at once.
 */
static size_t count_leading_terms(const Generators *cone, const Polynomial *f) {
    const Term *best = f->terms;
    size_t count = 1;
    for (const Term *term = f->terms + 1; term < f->terms + f->length; term++) {
        check_interrupts();
        bool above = false, below = false;
        for (size_t k = 0; k < cone->lines.rows; k++)
            if (compare_at(&cone->lines, k, term, best) != 0)
                return 0;
        for (size_t k = 0; k < cone->rays.rows; k++) {
            int order = compare_at(&cone->rays, k, term, best);
            above |= order > 0;
            below |= order < 0;
        }
        if (above && below)
            return 0;
        best = above ? term : best;
        count = above ? 1 : count + !below;
    }
    return count;
}

/* Divides the current region by the first two terms of f that have the maximal weight. */
static void split(Regions *regions, const Polynomial *f) {
    size_t passed = regions->current.passed + 1;
    for (size_t first = 0; first + 1 < f->length; first++) {
        Generators cone = generators_copy(&regions->current.cone);
        for (size_t other = 0; other < f->length && !generators_are_trivial(&cone); other++)
            if (other != first)
                compare_terms(regions, &cone, f, first, other,
                              other < first ? IS_POSITIVE : IS_NONNEGATIVE);
        for (size_t second = first + 1; second < f->length && !generators_are_trivial(&cone);
             second++) {
            Generators tie = generators_copy(&cone);
            compare_terms(regions, &tie, f, first, second, IS_ZERO);
            push(regions, tie, passed);
            if (second + 1 < f->length)
                compare_terms(regions, &cone, f, first, second, IS_POSITIVE);
        }
        generators_free(&cone);
    }
}

/* Takes the current region through the polynomials. Returns false once it is divided or lost. */
static bool pass_all(Regions *regions) {
    Piece *piece = &regions->current;
    for (; piece->passed < regions->polynomials.count; piece->passed++) {
        const Polynomial *f = regions->polynomials.items[piece->passed];
        size_t leading = count_leading_terms(&piece->cone, f);
        if (leading >= 2)
            continue;
        if (leading == 0 || piece->cone.rays.rows > 1 || piece->cone.lines.rows > 0)
            split(regions, f);
        return false;
    }
    return true;
}

Generators *regions_next(Regions *regions) {
    for (drop_current(regions); regions->waiting.count > 0; drop_current(regions)) {
        regions->current = regions->waiting.items[--regions->waiting.count];
        if (pass_all(regions))
            return &regions->current.cone;
    }
    return NULL;
}

void regions_refine(Regions *regions, Polynomial *f) {
    VECTOR_PUSH(regions->polynomials, f);
    VECTOR_PUSH(regions->waiting, regions->current);
    regions->current = (Piece){0};
}

void regions_keep_outside(Regions *regions, const Matrix *inequalities) {
    Piece *inside = &regions->current;
    for (size_t row = 0; row < inequalities->rows; row++) {
        ints_copy(&regions->arena, regions->normal, matrix_row(inequalities, row),
                  inequalities->columns);
        ints_negate(&regions->arena, regions->normal, inequalities->columns);
        Generators outside = generators_copy(&inside->cone);
        generators_cut(&outside, regions->normal, IS_POSITIVE, &regions->arena);
        push(regions, outside, inside->passed);
        generators_cut(&inside->cone, matrix_row(inequalities, row), IS_NONNEGATIVE,
                       &regions->arena);
    }
}
