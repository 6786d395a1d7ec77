#include "conversion/elimination.h"

#include "algebra/arithmetic.h"
#include "algebra/buchberger.h"
#include "algebra/division.h"
#include "conversion/convert.h"
#include "groebner/basis.h"
#include "groebner/operations.h"
#include "monomial/generators.h"
#include "monomial/quotients.h"

Basis eliminate(const Ideal *ideal, const bool *eliminated) {
    Ring *ring = ideal->ring;
    Order order = order_eliminating(ring, eliminated);
    Basis basis = groebner_basis(ideal, &order);
    Ideal kept = {.ring = ring};
    for (size_t i = 0; i < basis.generators.count; i++) {
        Polynomial *f = basis.generators.items[i];
        if (weight_compare(order.weights.entries, polynomial_lead(f)->exponents,
                           ring->one->exponents, ring->variables) == 0)
            ideal_add(&kept, f);
    }
    const char **names = ARENA_ARRAY(&ring->arena, const char *, (size_t)ring->variables);
    int count = 0;
    for (int i = 0; i < ring->variables; i++)
        if (!eliminated[i])
            names[count++] = ring->names[i];
    return ideal_in_ring(ring_create(ring->characteristic, count, names), &kept);
}

static Basis eliminate_last(const Ideal *ideal) {
    bool *eliminated = NEW_ARRAY(bool, (size_t)ideal->ring->variables);
    eliminated[ideal->ring->variables - 1] = true;
    return eliminate(ideal, eliminated);
}

/* Adds a last variable that is the inverse of f. */
static Ideal localize(const Ideal *ideal, const Polynomial *f) {
    /* No variable of a user's can have this name. */
    Ring *ring = ring_extend(ideal->ring, "1/f");
    Ideal localized = ideal_in_ring(ring, ideal);
    Polynomial *product =
        polynomial_scale(ring, polynomial_in_ring(ring, ideal->ring, f), INT_ONE, INT_ONE,
                         monomial_of_variable(ring, ring->variables - 1));
    ideal_add(&localized,
              polynomial_subtract(ring, product, polynomial_of_term(ring, INT_ONE, ring->one)));
    return localized;
}

/* Elimination would take a step for each power that comes out. */
static void divide_out_variables(Ideal *ideal, const Monomial *variables) {
    Ring *ring = ideal->ring;
    Exponent *factor = ring_new_exponents(ring);
    for (size_t k = 0; k < ideal->generators.count; k++) {
        Polynomial *g = ideal->generators.items[k];
        const Monomial *common = polynomial_monomial_factor(ring, g);
        for (int i = 0; i < ring->variables; i++)
            factor[i] = variables->exponents[i] ? common->exponents[i] : 0;
        polynomial_divide_by_monomial(ring, g, monomial_of(ring, factor));
    }
}

Basis saturate(const Ideal *ideal, const Polynomial *f) {
    if (ideal_is_monomial(ideal))
        return monomials_saturation(ideal, f);
    Ideal localized = localize(ideal, f);
    if (f->length > 0) {
        Ring *ring = localized.ring;
        divide_out_variables(
            &localized, polynomial_monomial_factor(ring, polynomial_in_ring(ring, ideal->ring, f)));
    }
    return eliminate_last(&localized);
}

static bool basis_has(const Basis *basis, const Polynomial *f) {
    return basis_contains(basis, &(Ideal){basis->ring, {(Polynomial **)&f, 1, 1}});
}

bool in_radical(const Ideal *ideal, const Polynomial *f) {
    Basis basis = reduced_basis(ideal, &degrevlex);
    if (ideal_is_monomial(&basis)) {
        Basis radical = monomials_radical(&basis);
        return basis_has(&radical, f);
    }
    if (basis_has(&basis, f))
        return true;
    /* The basis has higher degrees and larger coefficients, and is the slower start. */
    Ideal localized = localize(ideal, f);
    basis = reduced_basis(&localized, &degrevlex);
    return basis_degree(&basis) == 0;
}

/* It is t * a + (1 - t) * b, with t eliminated. */
Basis ideal_intersection(const Ideal *a, const Ideal *b) {
    if (ideal_is_monomial(a) && ideal_is_monomial(b))
        return monomials_intersection(a, b);
    Ring *ring = ring_extend(a->ring, "1/t");
    Polynomial *t =
        polynomial_of_term(ring, INT_ONE, monomial_of_variable(ring, ring->variables - 1));
    Polynomial *factors[2] = {
        t, polynomial_subtract(ring, polynomial_of_term(ring, INT_ONE, ring->one), t)};
    Ideal pencil = {.ring = ring};
    for (int side = 0; side < 2; side++) {
        Ideal part = ideal_in_ring(ring, side ? b : a);
        for (size_t i = 0; i < part.generators.count; i++)
            ideal_add(&pencil, polynomial_multiply(ring, factors[side], part.generators.items[i]));
    }
    Basis intersection = eliminate_last(&pencil);
    return ideal_in_ring(a->ring, &intersection);
}

/* It narrows the unit ideal by one generator f of b at a time: J becomes (f * J meet a) / f. */
Basis ideal_quotient(const Ideal *a, const Ideal *b) {
    if (ideal_is_monomial(a) && ideal_is_monomial(b))
        return monomials_quotient(a, b);
    Ring *ring = a->ring;
    Basis basis = reduced_basis(a, &degrevlex), quotient = {.ring = ring};
    ideal_add(&quotient, polynomial_of_term(ring, INT_ONE, ring->one));
    for (size_t i = 0; i < b->generators.count; i++) {
        Polynomial **f = &b->generators.items[i];
        Ideal multiples = ideal_product(&quotient, &(Ideal){ring, {f, 1, 1}});
        if (basis_contains(&basis, &multiples))
            continue;
        quotient = ideal_intersection(&basis, &multiples);
        for (Polynomial **g = quotient.generators.items;
             g < quotient.generators.items + quotient.generators.count; g++)
            polynomial_divide(ring, &degrevlex, *g, f, 1, g);
    }
    /* The quotients of a basis by a common factor are a basis. */
    ideal_canonicalize(&quotient);
    return interreduce(&quotient, &degrevlex);
}
