#include "families/codes.h"

#include "algebra/field.h"

static void add_relation(Ideal *ideal, const Exponent *exponents) {
    Ring *ring = ideal->ring;
    ideal_add(ideal, polynomial_of_binomial(ring, monomial_of(ring, exponents), ring->one));
}

Ideal code_ideal(Ring *ring, const Matrix *generator_matrix, uint32_t p) {
    Ideal ideal = {.ring = ring};
    Exponent *exponents = ring_new_exponents(ring);
    for (int i = 0; i < ring->variables; i++) {
        exponents[i] = (Exponent)p;
        add_relation(&ideal, exponents);
        exponents[i] = 0;
    }
    Matrix echelon = residue_echelon(generator_matrix, p);
    for (size_t row = 0; row < echelon.rows; row++) {
        for (int i = 0; i < ring->variables; i++)
            exponents[i] = (Exponent)int_value(matrix_row(&echelon, row)[i]);
        add_relation(&ideal, exponents);
    }
    matrix_free(&echelon);
    return ideal;
}
