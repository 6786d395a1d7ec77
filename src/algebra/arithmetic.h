/* Sums, products and powers of polynomials. Results live in the ring's arena. */
#ifndef GFAN_ARITHMETIC_H
#define GFAN_ARITHMETIC_H

#include "algebra/polynomial.h"

Polynomial *polynomial_sum(Ring *ring, Polynomial *const *summands, size_t count);
Polynomial *polynomial_add(Ring *ring, const Polynomial *f, const Polynomial *g);
Polynomial *polynomial_subtract(Ring *ring, const Polynomial *f, const Polynomial *g);
/* f * numerator / denominator * shift. The shift may be NULL. */
Polynomial *polynomial_scale(Ring *ring, const Polynomial *f, Int numerator, Int denominator,
                             const Monomial *shift);
Polynomial *polynomial_negate(Ring *ring, const Polynomial *f);
Polynomial *polynomial_multiply(Ring *ring, const Polynomial *f, const Polynomial *g);

typedef struct {
    Polynomial *base;
    int64_t exponent;
} PolynomialPower;

/* Refuses a product of powers by upper bounds on its size, before any of it is computed. */
void check_product(const Ring *ring, const PolynomialPower *factors, size_t count);
/* It is refused, if too large, before any power is expanded. The result may be one of the bases. */
Polynomial *polynomial_product(Ring *ring, const PolynomialPower *factors, size_t count);
Polynomial *polynomial_power(Ring *ring, const Polynomial *f, int64_t exponent);
Polynomial *polynomial_derivative(Ring *ring, const Polynomial *f, int variable);

#endif
