#include "conversion/weight.h"

#include "conversion/convert.h"
#include "fan/search.h"
#include "geometry/linear.h"
#include "groebner/basis.h"
#include "groebner/operations.h"

Cone homogeneity_space(const Basis *basis) {
    Cone cone = basis_cone(basis);
    Cone space = {echelon_basis(&cone.facets, &basis->ring->arena),
                  {.columns = cone.facets.columns}};
    cone_free(&cone);
    return space;
}

static Order weight_order(const Ring *ring, const Int *weight) {
    Matrix row = matrix_create(0, (size_t)ring->variables);
    matrix_append(&row, weight);
    return order_from_weights(ring, row);
}

/* A nonnegative weight that differs from a multiple of this one by a grading, or NULL. */
static const Int *shift_into_orthant(const Basis *basis, const Int *weight) {
    Arena *arena = &basis->ring->arena;
    size_t n = (size_t)basis->ring->variables;
    Cone space = homogeneity_space(basis);
    Matrix rows = matrix_create(0, n + 1);
    for (size_t k = 0; k < 2 * space.equations.rows; k++) {
        Int *row = matrix_append(&rows, NULL);
        for (size_t i = 0; i < n; i++)
            row[i] = int_multiply(arena, matrix_row(&space.equations, k / 2)[i],
                                  k % 2 ? INT_MINUS_ONE : INT_ONE);
        row[n] = ints_dot(arena, row, weight, n);
    }
    Tableau tableau = {0};
    Int *shifted = ARENA_ARRAY(arena, Int, n + 1);
    bool found = least_point(&tableau, &rows, shifted, arena);
    tableau_free(&tableau);
    matrix_free(&rows);
    cone_free(&space);
    return found ? shifted : NULL;
}

/* Then the initial ideal is the whole ring, which no cone of a proper ideal gives. */
static bool selects_a_constant(const Basis *basis, const Int *weight) {
    for (size_t i = 0; i < basis->generators.count; i++)
        if (polynomial_degree(
                polynomial_initial_form(basis->ring, basis->generators.items[i], weight)) == 0)
            return true;
    return false;
}

static bool contains_weight(Fan *fan, const GroebnerCone *cone, const Int *weight) {
    const Ring *ring = fan->cache.ring;
    for (size_t k = 0; k < cone->size; k++) {
        const Polynomial *f = cone->elements[k]->polynomial;
        for (size_t i = 1; i < f->length; i++)
            if (weight_compare(weight, polynomial_lead(f)->exponents,
                               f->terms[i].monomial->exponents, ring->variables) < 0)
                return false;
    }
    return true;
}

/* No walk leads outside the orthant, where the region need not be convex, so this searches. */
static bool search_for_weight(Basis *basis, const Int *weight) {
    GroebnerSearch search;
    groebner_search_init(&search, basis, (GroebnerOptions){0});
    const GroebnerCone *cone;
    do
        cone = groebner_search_next(&search);
    while (cone && !contains_weight(&search.fan, cone, weight));
    if (cone)
        *basis = cache_export_basis(&search.fan.cache, cone, basis->ring);
    groebner_search_free(&search);
    return cone != NULL;
}

/*
 * Finds a basis whose cone contains the weight, or else sets the degrevlex basis and returns false.
 */
static bool find_order_at(const Ideal *ideal, const Int *weight, Basis *basis) {
    bool nonnegative = true;
    for (int i = 0; i < ideal->ring->variables; i++)
        nonnegative &= int_sign(weight[i]) >= 0;
    if (nonnegative) {
        Order order = weight_order(ideal->ring, weight);
        *basis = groebner_basis(ideal, &order);
        return true;
    }
    *basis = reduced_basis(ideal, &degrevlex);
    const Int *shifted = shift_into_orthant(basis, weight);
    if (shifted) {
        Order order = weight_order(ideal->ring, shifted);
        *basis = convert_basis(basis, &order, METHOD_AUTO);
    }
    return shifted != NULL;
}

Basis initial_ideal_at(const Ideal *ideal, const Int *weight) {
    Basis basis;
    if (find_order_at(ideal, weight, &basis))
        return basis_initial_ideal_at(&basis, weight);
    /* Every weight has an order on the homogenization. No variable of a user's has this name. */
    Basis homogeneous = basis_homogenize(&basis, "1/h");
    size_t n = (size_t)ideal->ring->variables;
    Int *extended = memcpy(NEW_ARRAY(Int, n + 1), weight, n * sizeof(Int));
    Basis initial = initial_ideal_at(&homogeneous, extended);
    Ideal affine = ideal_dehomogenize(&initial);
    return reduced_basis(&affine, &degrevlex);
}

Cone groebner_cone_at(const Ideal *ideal, const Int *weight) {
    Basis basis;
    if (!find_order_at(ideal, weight, &basis) &&
        (selects_a_constant(&basis, weight) || !search_for_weight(&basis, weight)))
        fail_with_hint(FAULT_VALUE, "Every weight with no negative entry is in the region.",
                       "the weight is outside the Groebner region of the ideal");
    Cone cone = basis_cone(&basis);
    return cone_face_at(&cone, weight, &basis.ring->arena);
}
