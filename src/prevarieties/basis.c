#include "prevarieties/basis.h"

#include "algebra/arithmetic.h"
#include "base/bounds.h"
#include "geometry/linear.h"
#include "groebner/basis.h"
#include "groebner/operations.h"
#include "tropical/sweep.h"

static Polynomial *times_monomial(Ring *ring, const Polynomial *f, const Exponent *exponents) {
    return polynomial_multiply(ring, f,
                               polynomial_of_term(ring, INT_ONE, monomial_of(ring, exponents)));
}

static bool multiple_is_member(Reducer *ideal, const Polynomial *f, const Exponent *exponents) {
    return reduce_polynomial(ideal, times_monomial(ideal->ring, f, exponents))->length == 0;
}

/*
 * For a polynomial of the saturation: its multiple in the ideal by a monomial that has no factor to
 * spare.
 */
static Polynomial *bring_into_ideal(Reducer *ideal, const Polynomial *f) {
    Ring *ring = ideal->ring;
    Exponent *exponents = ring_new_exponents(ring);
    for (int64_t power = 1; !multiple_is_member(ideal, f, exponents); power *= 2) {
        if (exponents[0] == MAX_EXPONENT)
            fail_exponent_overflow();
        for (int i = 0; i < ring->variables; i++)
            exponents[i] = (Exponent)LEAST(power, MAX_EXPONENT);
    }
    for (int i = 0; i < ring->variables; i++) {
        Exponent enough = exponents[i];
        for (Exponent least = 0; least < enough;) {
            exponents[i] = least + (enough - least) / 2;
            if (multiple_is_member(ideal, f, exponents))
                enough = exponents[i];
            else
                least = exponents[i] + 1;
        }
        exponents[i] = enough;
    }
    return times_monomial(ring, f, exponents);
}

/*
 * The weights modulo those for which all generators are homogeneous. A homogenizing variable has
 * none.
 */
static Generators weight_space(const Ideal *generators, Arena *arena) {
    Matrix differences = basis_inequalities(generators), span = echelon_basis(&differences, arena);
    Generators space = generators_of_space(&span);
    matrix_free(&span);
    matrix_free(&differences);
    return space;
}

/* In the ring of the saturated ideal's basis. */
static Polynomials find_witnesses(const Ideal *ideal, const Saturated *saturated, Arena *arena) {
    Ring *ring = saturated->basis.ring;
    Polynomials witnesses = {0};
    if (saturated->dimension < 0) {
        VECTOR_PUSH(witnesses, polynomial_of_term(ring, INT_ONE, ring->one));
        return witnesses;
    }
    Ideal generators = ideal_in_ring(ring, ideal);
    Sweep sweep = {.ideal = saturated};
    regions_init(&sweep.regions, &generators, weight_space(&generators, arena));
    const Polynomials *all = &sweep.regions.polynomials;
    size_t given = all->count;
    while (sweep_next(&sweep))
        continue;
    for (size_t k = given; k < all->count; k++)
        VECTOR_PUSH(witnesses, all->items[k]);
    return witnesses;
}

Ideal tropical_basis(const Ideal *ideal, Arena *arena) {
    Ideal result = ideal_in_ring(ideal->ring, ideal);
    if (ideal->generators.count <= 1 || monomial_generator(ideal))
        return result;
    Saturated saturated = saturated_ideal(ideal, &(Permutations){0}, arena);
    Ideal witnesses = {saturated.basis.ring, find_witnesses(ideal, &saturated, arena)};
    if (saturated.homogenized)
        witnesses = ideal_dehomogenize(&witnesses);
    witnesses = ideal_in_ring(ideal->ring, &witnesses);
    Basis basis = reduced_basis(ideal, &degrevlex);
    Reducer reducer;
    reducer_init_basis(&reducer, &basis);
    for (size_t k = 0; k < witnesses.generators.count; k++)
        ideal_add(&result, bring_into_ideal(&reducer, witnesses.generators.items[k]));
    return result;
}
