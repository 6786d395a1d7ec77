#include "tropical/traversal.h"

#include <inttypes.h>

#include "base/clock.h"
#include "geometry/linear.h"
#include "groebner/basis.h"
#include "groebner/grading.h"
#include "storage/encode.h"
#include "symmetry/vectors.h"
#include "tropical/lift.h"
#include "tropical/link.h"
#include "tropical/start.h"

static const double report_seconds = 2;

/*
 * The key of a cone or a ridge is the sum of its rays. That of a flag goes on with its direction.
 */
typedef struct {
    Encoded face, flag;
} Keys;

static void append_key(Traversal *traversal, const Int *vector, const Image *g) {
    size_t n = traversal->ideal.lineality.columns;
    if (g)
        vector = ints_pull_back(ARENA_ARRAY(&traversal->scratch, Int, n), vector, g, n);
    encode_matrix(&traversal->key, &(Matrix){(Int *)vector, 1, n, 1});
}

/* The direction may be NULL. They are the same for a whole orbit, and last until the next call. */
static Keys keys_of(Traversal *traversal, const Int *point, const Int *direction) {
    const Image *g =
        traversal->group
            ? least_arrangement(traversal->group, point, direction, &traversal->scratch).permutation
            : NULL;
    traversal->key.count = 0;
    append_key(traversal, point, g);
    size_t face_size = traversal->key.count;
    if (direction)
        append_key(traversal, direction, g);
    return (Keys){{traversal->key.items, face_size}, bytes_view(&traversal->key)};
}

/*
 * A smaller maximal cone has ridges whose links are no curves, so only the sweep finds such cones.
 */
static bool has_full_dimension(const Traversal *traversal, const TropicalCone *cone) {
    return traversal->ideal.lineality.rows + cone->dimension == (size_t)traversal->ideal.dimension;
}

/* A sweep may come to a cone again, which is then dropped. */
static void add_cone(Traversal *traversal, TropicalCone *cone) {
    Arena *scratch = &traversal->scratch;
    if (!completeness_is_proved(&traversal->proof) &&
        !keys_add(&traversal->found,
                  keys_of(traversal, sum_of_rows(&cone->rays, scratch), NULL).face)) {
        tropical_cone_free(cone);
        return;
    }
    completeness_add(&traversal->proof, cone, &traversal->symmetries);
    for (size_t facet = 0; facet < cone->directions.rows && has_full_dimension(traversal, cone);
         facet++) {
        Matrix rays = tropical_cone_ridge(cone, facet, scratch);
        Keys keys =
            keys_of(traversal, sum_of_rows(&rays, scratch), matrix_row(&cone->directions, facet));
        keys_add(&traversal->open, keys.face);
        keys_add(&traversal->open, keys.flag);
        matrix_free(&rays);
    }
    traversal->cones++;
    search_push(&traversal->base, cone);
}

static TropicalCone *new_cone(Traversal *traversal, GroebnerCone *basis, const Matrix *span,
                              Int multiplicity) {
    Arena *scratch = &traversal->scratch;
    Matrix rays = traversal->ideal.basis.generators.count == 1
                      ? edge_rays(&traversal->normal_cones, basis->elements[0]->polynomial,
                                  &traversal->ideal.normal_lattice, span, scratch)
                      : tropical_cone_rays(&traversal->fan.cache, basis, span, scratch);
    TropicalCone *cone = tropical_cone_create(basis, span, &rays, multiplicity, scratch);
    matrix_free(&rays);
    return cone;
}

/* Counts it from the basis of the ridge's initial ideal on that side. */
static Int count_multiplicity(Traversal *traversal, const Basis *far, const Matrix *span,
                              const Int *direction) {
    Ideal forms = generators_initial_forms(far, direction);
    Matrix whole = matrix_copy(span);
    matrix_append_all(&whole, &traversal->ideal.lineality);
    Int multiplicity = count_torus_points(&forms, &whole, &traversal->scratch);
    matrix_free(&whole);
    memory_free(forms.generators.items);
    return multiplicity;
}

/*
 * Adds the cone in a direction, unless there is none. Its multiplicity is NULL if that is unknown.
 */
static void cross(Traversal *traversal, const TropicalCone *near, const Ridge *ridge,
                  const Int *direction, const Int *known) {
    Arena *scratch = &traversal->scratch;
    Order order = graded_order(traversal->ideal.grading,
                               &(Matrix){(Int *)direction, 1, ridge->rays.columns, 1}, scratch);
    Basis far = reduced_basis(&ridge->forms, &order);
    Matrix span = ridge->rays.rows < near->dimension ? matrix_copy(&ridge->rays)
                                                     : echelon_basis(&ridge->rays, scratch);
    matrix_append(&span, direction);
    Int multiplicity = known ? *known : count_multiplicity(traversal, &far, &span, direction);
    FanCache *cache = &traversal->fan.cache;
    if (!int_is(multiplicity, 0))
        add_cone(traversal,
                 new_cone(traversal, lift_basis(cache, near->basis, &far), &span, multiplicity));
    matrix_free(&span);
    memory_free(far.generators.items);
}

/* Adds the new cones around an open ridge, and forgets it. */
static void close_ridge(Traversal *traversal, const TropicalCone *cone, const Ridge *ridge,
                        const Int *point, const Int *arrival) {
    const Saturated *ideal = &traversal->ideal;
    Arena *scratch = &traversal->scratch;
    Matrix candidates = link_candidates(ridge, ideal->grading, &ideal->normal_lattice, scratch);
    Encoded *flags = ARENA_ARRAY(scratch, Encoded, candidates.rows);
    const Int *multiplicities = NULL;
    bool weighed = false;
    for (size_t k = 0; k < candidates.rows; k++) {
        Encoded flag = keys_of(traversal, point, matrix_row(&candidates, k)).flag;
        flags[k] = (Encoded){arena_copy(scratch, flag.data, flag.size), flag.size};
        if (keys_contain(&traversal->open, flag))
            continue;
        if (!weighed)
            multiplicities = link_multiplicities(ridge, &candidates, arrival, cone->multiplicity,
                                                 &ideal->normal_lattice, scratch);
        weighed = true;
        if (!multiplicities || !int_is(multiplicities[k], 0))
            cross(traversal, cone, ridge, matrix_row(&candidates, k),
                  multiplicities ? &multiplicities[k] : NULL);
    }
    for (size_t k = 0; k < candidates.rows; k++)
        keys_remove(&traversal->open, flags[k]);
    keys_remove(&traversal->open, keys_of(traversal, point, NULL).face);
    matrix_free(&candidates);
}

static void close_ridges(Traversal *traversal, const TropicalCone *cone) {
    for (size_t facet = 0; facet < cone->directions.rows; facet++) {
        arena_reset(&traversal->scratch);
        Ridge ridge = {.rays = tropical_cone_ridge(cone, facet, &traversal->scratch)};
        const Int *point = sum_of_rows(&ridge.rays, &traversal->scratch);
        if (keys_contain(&traversal->open, keys_of(traversal, point, NULL).face)) {
            ridge.forms = tropical_cone_forms(cone, traversal->fan.cache.ring, point);
            close_ridge(traversal, cone, &ridge, point, matrix_row(&cone->directions, facet));
            memory_free(ridge.forms.generators.items);
        }
        matrix_free(&ridge.rays);
    }
}

static void add_cell(Traversal *traversal, const Cell *cell, Int multiplicity) {
    Arena *scratch = &traversal->scratch;
    FanCache *cache = &traversal->fan.cache;
    Generators space = generators_of_space(&cell->span);
    generators_cut_all(&space, &traversal->ideal.lineality, IS_ZERO, scratch);
    TropicalCone *cone =
        new_cone(traversal, cache_import_basis(cache, &cell->basis), &space.lines, multiplicity);
    generators_free(&space);
    add_cone(traversal, cone);
}

/*
 * Adds a cone that is connected to none so far, if there is one, and comes back after its
 * component.
 */
static void seed(Traversal *traversal) {
    const Saturated *ideal = &traversal->ideal;
    arena_reset(&traversal->scratch);
    if (traversal->cones > 0 && completeness_is_proved(&traversal->proof))
        return;
    if (traversal->cones == 0 && traversal->proof.is_pure) {
        search_push(&traversal->base, &traversal->seeder);
        Int multiplicity;
        Cell start = find_start(&ideal->basis, ideal->grading, (size_t)ideal->dimension,
                                &multiplicity, &traversal->scratch);
        add_cell(traversal, &start, multiplicity);
        cell_free(&start);
        return;
    }
    if (!traversal->sweep) {
        notice("the ideal is not prime, and one traversal may miss cones: a slower search finds "
               "them all");
        traversal->sweep = NEW(Sweep);
        sweep_init(traversal->sweep, ideal);
    }
    if (sweep_next(traversal->sweep)) {
        search_push(&traversal->base, &traversal->seeder);
        add_cell(traversal, &traversal->sweep->cell, traversal->sweep->multiplicity);
    }
}

/* Only the waiting cones are kept when the cache is renewed. The seeder is below them all. */
static void make_room(Traversal *traversal) {
    void **cones = traversal->base.waiting.items;
    size_t count = traversal->base.waiting.count;
    if (count == 0 || !fan_is_full(&traversal->fan))
        return;
    void **bases = NEW_ARRAY(void *, count);
    for (size_t i = 1; i < count; i++)
        bases[i] = ((TropicalCone *)cones[i])->basis;
    fan_make_room(&traversal->fan, bases + 1, count - 1);
    for (size_t i = 1; i < count; i++)
        ((TropicalCone *)cones[i])->basis = bases[i];
    memory_free(bases);
}

static void expand(Search *search) {
    Traversal *traversal = (Traversal *)search;
    if (search->node == &traversal->seeder)
        seed(traversal);
    else if (has_full_dimension(traversal, search->node))
        close_ridges(traversal, search->node);
    make_room(traversal);
    if (search->waiting.count > 0 && deadline_passed(traversal->next_report)) {
        notice("tropical variety: %" PRId64 " %s, %zu of them still to be explored",
               traversal->cones, traversal->group ? "orbits" : "cones", search->waiting.count - 1);
        traversal->next_report = clock_seconds() + report_seconds;
    }
}

static void free_node(Search *search, void *node) {
    if (node != &((Traversal *)search)->seeder)
        tropical_cone_free(node);
}

/*
 * The symmetries fix the homogenizing variable. Those of variables that do not occur move no cone.
 */
static void set_group(Traversal *traversal, const Permutations *symmetries) {
    const Basis *basis = &traversal->ideal.basis;
    int n = basis->ring->variables;
    for (size_t k = 0; k < symmetries->count; k++)
        VECTOR_PUSH(traversal->symmetries,
                    memcpy(permutation_identity(&traversal->arena, n), symmetries->items[k],
                           (size_t)(n - traversal->ideal.homogenized) * sizeof(Image)));
    if (symmetries->count == 0)
        return;
    bool *occurs = NEW_ARRAY(bool, (size_t)n);
    for (size_t k = 0; k < basis->generators.count; k++)
        polynomial_flag_variables(basis->ring, basis->generators.items[k], occurs);
    traversal->group = NEW(PermutationGroup);
    group_init(traversal->group, n, &traversal->symmetries, occurs);
}

void traversal_init(Traversal *traversal, const Ideal *ideal, const Permutations *symmetries) {
    static const Tree tree = {.expand = expand, .free_node = free_node};
    *traversal = (Traversal){.base.tree = &tree};
    traversal->ideal = saturated_ideal(ideal, symmetries, &traversal->arena);
    if (traversal->ideal.dimension < 0)
        return;
    set_group(traversal, symmetries);
    completeness_init(&traversal->proof, &traversal->ideal);
    fan_init(&traversal->fan, &traversal->ideal.basis);
    traversal->next_report = clock_seconds() + report_seconds;
    search_push(&traversal->base, &traversal->seeder);
}
