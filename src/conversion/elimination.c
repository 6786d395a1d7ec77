#include "conversion/elimination.h"

#include "algebra/arithmetic.h"
#include "conversion/convert.h"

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

Basis saturate(const Ideal *ideal, const Polynomial *f) {
    /* No variable of a user's can have this name. */
    Ring *ring = ring_extend(ideal->ring, "1/f");
    int inverse = ring->variables - 1;
    Ideal localized = ideal_in_ring(ring, ideal);
    Polynomial *product = polynomial_scale(ring, polynomial_in_ring(ring, ideal->ring, f), INT_ONE,
                                           INT_ONE, monomial_of_variable(ring, inverse));
    ideal_add(&localized,
              polynomial_subtract(ring, product, polynomial_of_term(ring, INT_ONE, ring->one)));
    bool *eliminated = NEW_ARRAY(bool, (size_t)ring->variables);
    eliminated[inverse] = true;
    return eliminate(&localized, eliminated);
}
