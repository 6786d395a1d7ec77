#include "tropical/completeness.h"

#include "base/keys.h"
#include "conversion/elimination.h"
#include "geometry/generators.h"
#include "geometry/linear.h"
#include "geometry/volume.h"
#include "groebner/basis.h"
#include "groebner/grading.h"
#include "groebner/operations.h"
#include "monomial/dimension.h"
#include "monomial/hilbert.h"
#include "storage/encode.h"
#include "symmetry/vectors.h"

/* An order that compares the other variables first, and U only where those tie. */
static Order block_order(const Saturated *ideal, Arena *arena) {
    int n = ideal->basis.ring->variables, *ranking = ARENA_ARRAY(arena, int, (size_t)n), rank = 0;
    Order order = {.weights = matrix_create(1, (size_t)n), .ranking = ranking};
    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < n; i++)
            if (ideal->independent[i] == (pass == 0))
                ranking[rank++] = i;
    for (rank = n - 1; rank >= ideal->dimension; rank--) {
        order.weights.entries[ranking[rank]] = INT_ONE;
        /* Where the terms of a polynomial have one total degree, degrevlex does this by itself. */
        if (!grading_is_standard(ideal->grading, n))
            matrix_append(&order.weights, NULL)[ranking[rank]] = INT_MINUS_ONE;
    }
    return order;
}

/* The part of a monomial in U, or outside it. */
static Monomial *part_of(Ring *ring, const Monomial *monomial, const bool *independent,
                         bool inside) {
    for (int i = 0; i < ring->variables; i++)
        ring->scratch[i] = independent[i] == inside ? monomial->exponents[i] : 0;
    return monomial_of(ring, ring->scratch);
}

/* Over k(U), without its monomial factor, which is a unit in the torus. */
static Polynomial *leading_coefficient(Ring *ring, const Polynomial *f, const bool *independent) {
    const Monomial *lead = part_of(ring, polynomial_lead(f), independent, false);
    Polynomial *coefficient = polynomial_allocate(&ring->arena, f->length);
    coefficient->length = 0;
    for (const Term *term = f->terms; term < f->terms + f->length; term++) {
        check_interrupts();
        if (part_of(ring, term->monomial, independent, false) == lead)
            coefficient->terms[coefficient->length++] =
                (Term){part_of(ring, term->monomial, independent, true), term->coefficient};
    }
    polynomial_divide_by_monomial(ring, coefficient, polynomial_monomial_factor(ring, coefficient));
    return coefficient;
}

/* Keeps, for each minimal lead over k(U), the shortest leading coefficient. The basis ascends. */
static void list_minimal_leads(const Basis *basis, const bool *independent, Ideal *leads,
                               Ideal *coefficients) {
    Ring *ring = leads->ring = coefficients->ring = basis->ring;
    for (size_t k = 0; k < basis->generators.count; k++) {
        const Polynomial *f = basis->generators.items[k];
        Monomial *lead = part_of(ring, polynomial_lead(f), independent, false);
        size_t known = 0;
        while (known < leads->generators.count &&
               !monomial_divides(ring, polynomial_lead(leads->generators.items[known]), lead))
            known++;
        Polynomial *coefficient = leading_coefficient(ring, f, independent);
        if (known == leads->generators.count) {
            ideal_add(leads, polynomial_of_term(ring, INT_ONE, lead));
            ideal_add(coefficients, coefficient);
        } else if (polynomial_lead(leads->generators.items[known]) == lead &&
                   coefficient->length < coefficients->generators.items[known]->length) {
            coefficients->generators.items[known] = coefficient;
        }
    }
}

/* The linear form whose coefficients are the powers of a number, modulo the characteristic. */
static Polynomial *moment_form(Ring *ring, int64_t number) {
    Polynomial *form = polynomial_allocate(&ring->arena, (size_t)ring->variables);
    int64_t power = 1;
    for (int i = 0; i < ring->variables; i++, power = power * number % ring->characteristic)
        form->terms[i] = (Term){monomial_of_variable(ring, i), int_of(power)};
    return form;
}

/*
 * Each component of the largest dimension meets a linear space of the complementary one in a line.
 * So f vanishes on none of them if it vanishes on none of those lines. Reducing the equations
 * modulo a prime can only add solutions, so a success there is a proof, and a failure decides
 * nothing.
 */
static bool is_nonzero_on_a_slice(const Saturated *ideal, const Polynomial *f) {
    const Ring *own = ideal->basis.ring;
    uint32_t p = own->characteristic ? own->characteristic : 65521;
    bool reducible =
        grading_is_standard(ideal->grading, own->variables) && int_residue(f->denominator, p) != 0;
    for (size_t k = 0; k < ideal->basis.generators.count; k++)
        reducible &= int_residue(ideal->basis.generators.items[k]->denominator, p) != 0;
    if (!reducible)
        return false;
    Ideal slice = ideal_in_ring(ring_create(p, own->variables, own->names), &ideal->basis);
    for (int k = 1; k < ideal->dimension; k++)
        ideal_add(&slice, moment_form(slice.ring, (int64_t)k * 7919 % (p - 1) + 1));
    ideal_add(&slice, polynomial_in_ring(slice.ring, own, f));
    Basis basis = reduced_basis(&slice, &degrevlex);
    bool nonzero = basis_dimension(&basis) <= 0;
    memory_free(basis.generators.items);
    ideal_free(&slice);
    return nonzero;
}

/* Embedded components do no harm, so a zero divisor still passes if it leaves the radical alone. */
static bool vanishes_on_a_component(const Saturated *ideal, const Polynomial *f) {
    const Basis *basis = &ideal->basis;
    if (f->length == 1 || (ideal->is_complete_intersection && is_nonzero_on_a_slice(ideal, f)) ||
        !is_zero_divisor(basis, ideal->grading, f))
        return false;
    Basis saturation = saturate(basis, f), rest = ideal_in_ring(basis->ring, &saturation);
    for (size_t k = 0; k < rest.generators.count; k++) {
        Polynomial *g = rest.generators.items[k];
        if (basis_contains(basis, &(Ideal){basis->ring, {&g, 1, 1}}))
            continue;
        Basis outside = saturate(basis, g);
        bool vanishes_everywhere = basis_dimension(&outside) < 0;
        ideal_free(&outside);
        if (!vanishes_everywhere)
            return true;
    }
    return false;
}

/*
 * A linear ideal is prime, the edges of a polytope are connected, and a curve has only one ridge.
 */
static bool is_plainly_connected(const Saturated *ideal) {
    return basis_degree(&ideal->basis) <= 1 || ideal->basis.generators.count == 1 ||
           (size_t)ideal->dimension <= ideal->lineality.rows + 1;
}

void completeness_init(Completeness *proof, const Saturated *ideal) {
    *proof = (Completeness){.ideal = ideal, .is_pure = true};
    if (is_plainly_connected(ideal))
        return;
    Order order = block_order(ideal, &proof->arena);
    Basis basis = reduced_basis_apart(&ideal->basis, &order);
    Ideal leads = {0}, found = {0};
    list_minimal_leads(&basis, ideal->independent, &leads, &found);
    Ideal coefficients = ideal_in_ring(ideal->basis.ring, &found);
    /* With the variables of U among them, the leads leave just the standard monomials over k(U). */
    for (int i = 0; i < basis.ring->variables; i++)
        if (ideal->independent[i])
            ideal_add(&leads,
                      polynomial_of_term(basis.ring, INT_ONE, monomial_of_variable(basis.ring, i)));
    Int fibre = multiplicity(&leads, &proof->arena);
    /* Then there is one component. */
    proof->missing = int_is(fibre, 1) ? INT_ZERO : fibre;
    ideal_free(&basis);
    ideal_canonicalize(&coefficients);
    for (size_t k = 0; k < coefficients.generators.count && proof->is_pure; k++)
        proof->is_pure = !vanishes_on_a_component(ideal, coefficients.generators.items[k]);
}

/*
 * The determinant of the span's basis on these columns, if the cone lies above the generic point
 * (1, e, e^2, ...) of their space, and otherwise 0. `values` are those of the facets on that basis.
 */
static Int volume_above(const Matrix *span, const Matrix *values, const int *columns,
                        Arena *scratch) {
    size_t d = span->rows;
    Matrix square = matrix_columns(span, columns, d),
           system = matrix_create(d, d + values->columns);
    for (size_t row = 0; row < d; row++) {
        memcpy(matrix_row(&system, row), matrix_row(&square, row), d * sizeof(Int));
        memcpy(matrix_row(&system, row) + d, matrix_row(values, row),
               values->columns * sizeof(Int));
    }
    /* Row i then has the facets' values at the point of the span above the i-th unit vector. */
    Matrix solved = echelon_basis(&system, scratch);
    bool above = solved.rows == d && pivot_column(matrix_row(&solved, d - 1)) == d - 1;
    for (size_t facet = d; above && facet < solved.columns; facet++) {
        size_t row = 0;
        while (int_is(matrix_row(&solved, row)[facet], 0))
            row++;
        above = int_sign(matrix_row(&solved, row)[facet]) > 0;
    }
    Int volume = above ? lattice_index(&square, scratch) : INT_ZERO;
    matrix_free(&solved);
    matrix_free(&system);
    matrix_free(&square);
    return volume;
}

/* One permutation for each image of the vector. The caller frees the list. */
static Permutations list_orbit(const Int *vector, int n, const Permutations *generators,
                               Arena *arena) {
    Permutations orbit = {0};
    VECTOR_PUSH(orbit, permutation_identity(arena, n));
    Matrix image = matrix_create(1, (size_t)n);
    Image *product = permutation_identity(arena, n);
    Bytes key = {0};
    KeySet seen = {0};
    encode_matrix(&key, &(Matrix){(Int *)vector, 1, (size_t)n, 1});
    keys_add(&seen, bytes_view(&key));
    for (size_t next = 0; next < orbit.count; next++) {
        for (size_t k = 0; k < generators->count; k++) {
            permutation_compose(product, orbit.items[next], generators->items[k], n);
            ints_pull_back(image.entries, vector, product, (size_t)n);
            key.count = 0;
            encode_matrix(&key, &image);
            if (keys_add(&seen, bytes_view(&key)))
                VECTOR_PUSH(orbit, arena_copy(arena, product, (size_t)n * sizeof(Image)));
        }
    }
    keys_free(&seen);
    memory_free(key.items);
    matrix_free(&image);
    return orbit;
}

void completeness_add(Completeness *proof, const TropicalCone *cone,
                      const Permutations *symmetries) {
    const Saturated *ideal = proof->ideal;
    if (!proof->is_pure || completeness_is_proved(proof))
        return;
    Arena arena = {0}, scratch = {0};
    int n = ideal->basis.ring->variables, *columns = ARENA_ARRAY(&arena, int, (size_t)n);
    Matrix generators = matrix_copy(&cone->rays);
    matrix_append_all(&generators, &ideal->lineality);
    Matrix span = echelon_basis(&generators, &arena),
           values = matrix_create(span.rows, cone->directions.rows);
    for (size_t row = 0; row < span.rows; row++)
        for (size_t facet = 0; facet < values.columns; facet++)
            matrix_row(&values, row)[facet] = ints_dot(
                &arena, matrix_row(&span, row), matrix_row(&cone->directions, facet), (size_t)n);

    Permutations orbit = list_orbit(sum_of_rows(&cone->rays, &arena), n, symmetries, &arena);
    Int volume = INT_ZERO;
    for (size_t k = 0; k < orbit.count; k++, arena_reset(&scratch)) {
        for (int i = 0, count = 0; i < n; i++)
            if (ideal->independent[i])
                columns[count++] = image_variable(orbit.items[k][i]);
        volume = int_add(&arena, volume, volume_above(&span, &values, columns, &scratch));
    }
    if (!int_is(volume, 0))
        proof->missing =
            int_cross(&proof->arena, proof->missing, INT_ONE, cone->multiplicity,
                      int_divide_exactly(&arena, volume, lattice_index(&span, &arena)));
    if (int_sign(proof->missing) < 0)
        fail(FAULT_INTERNAL, "the multiplicities of a tropical variety exceed its degree");
    memory_free(orbit.items);
    matrix_free(&generators);
    matrix_free(&span);
    matrix_free(&values);
    arena_free(&arena);
    arena_free(&scratch);
}
