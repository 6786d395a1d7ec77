#include "tropical/start.h"

#include "geometry/linear.h"

typedef struct {
    const Int *grading;
    /*
     * Otherwise a step is checked only for monomials that show in its basis, which seldom misleads.
     */
    bool careful;
    /* The weights of the steps so far, and the cell that the last one reached. */
    Matrix path;
    Cell cell;
    Arena *arena;
} Approach;

static bool is_tropical(const Approach *approach, const Cell *cell) {
    return approach->careful ? !int_is(cell_multiplicity(cell, approach->arena), 0)
                             : !monomial_generator(&cell->forms);
}

static void step_to(Approach *approach, Cell next, const Matrix *weights) {
    matrix_append_all(&approach->path, weights);
    cell_free(&approach->cell);
    approach->cell = next;
}

/* Whether the weight is new, and no generator rules it out. */
static bool is_promising(const Ideal *ideal, const Int *weight) {
    Ideal forms = generators_initial_forms(ideal, weight);
    bool changes = false, possible = !monomial_generator(&forms);
    for (size_t k = 0; k < forms.generators.count; k++)
        changes |= forms.generators.items[k]->length < ideal->generators.items[k]->length;
    memory_free(forms.generators.items);
    return changes && possible;
}

/* The weight -e_i is tropical wherever x_i can vanish alone, so it is the cheapest guess. */
static bool step_along_axis(Approach *approach) {
    const Ideal *ideal = &approach->cell.forms;
    Matrix weight = matrix_create(1, approach->path.columns);
    bool found = false;
    for (size_t i = weight.columns; i-- > 0 && !found; weight.entries[i] = INT_ZERO) {
        weight.entries[i] = INT_MINUS_ONE;
        if (!is_promising(ideal, weight.entries))
            continue;
        Cell next = cell_at(ideal, approach->grading, &weight);
        found = is_tropical(approach, &next);
        if (found)
            step_to(approach, next, &weight);
        else
            cell_free(&next);
    }
    matrix_free(&weight);
    return found;
}

static bool step_into_region(Approach *approach) {
    const Ideal *ideal = &approach->cell.forms;
    Matrix space = kernel_basis(&approach->cell.span, approach->arena),
           weights = {.columns = space.columns};
    Regions regions;
    regions_init(&regions, ideal, generators_of_space(&space));
    bool found = false;
    for (const Generators *region; !found && (region = regions_next(&regions)); weights.rows = 0) {
        append_generic_point(&weights, region, approach->arena);
        Cell next = cell_at(ideal, approach->grading, &weights);
        found = is_tropical(approach, &next);
        if (found) {
            step_to(approach, next, &weights);
        } else {
            regions_refine(&regions, cell_witness(&next, approach->grading, ideal->ring));
            cell_free(&next);
        }
    }
    regions_free(&regions);
    matrix_free(&weights);
    matrix_free(&space);
    return found;
}

Cell find_start(const Basis *basis, const Int *grading, size_t dimension, Int *multiplicity,
                Arena *arena) {
    for (int attempt = 0; attempt < 2; attempt++) {
        Approach approach = {
            grading, attempt > 0, {.columns = (size_t)basis->ring->variables}, .arena = arena};
        approach.cell = cell_at(basis, grading, &approach.path);
        while (approach.cell.span.rows < dimension &&
               (step_along_axis(&approach) || step_into_region(&approach)))
            continue;
        *multiplicity = approach.cell.span.rows == dimension
                            ? cell_multiplicity(&approach.cell, arena)
                            : INT_ZERO;
        cell_free(&approach.cell);
        if (int_sign(*multiplicity) > 0) {
            Cell start = cell_at(basis, grading, &approach.path);
            matrix_free(&approach.path);
            return start;
        }
        matrix_free(&approach.path);
    }
    fail(FAULT_INTERNAL, "a tropical variety has no cone of its ideal's dimension");
}
