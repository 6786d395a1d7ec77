#include "algebra/arithmetic.h"

#include <math.h>

#include "algebra/accumulator.h"
#include "algebra/dense.h"
#include "algebra/field.h"
#include "algebra/miller.h"
#include "base/bounds.h"

Polynomial *polynomial_sum(Ring *ring, Polynomial *const *summands, size_t count) {
    Arena *arena = &ring->arena;
    Int common = INT_ONE;
    for (size_t i = 0; i < count; i++)
        common = int_lcm(arena, common, summands[i]->denominator);
    Accumulator *sum = accumulator_start(ring);
    for (size_t i = 0; i < count; i++)
        accumulator_add(sum, int_divide_exactly(arena, common, summands[i]->denominator), NULL,
                        summands[i]);
    return accumulator_value(sum, common);
}

Polynomial *polynomial_add(Ring *ring, const Polynomial *f, const Polynomial *g) {
    return polynomial_sum(ring, (Polynomial *[]){(Polynomial *)f, (Polynomial *)g}, 2);
}

Polynomial *polynomial_subtract(Ring *ring, const Polynomial *f, const Polynomial *g) {
    return polynomial_add(ring, f, polynomial_negate(ring, g));
}

Polynomial *polynomial_scale(Ring *ring, const Polynomial *f, Int numerator, Int denominator,
                             const Monomial *shift) {
    Arena *arena = &ring->arena;
    uint32_t p = ring->characteristic;
    if (int_is(denominator, 0))
        fail(FAULT_DIVISION_BY_ZERO, "division by zero");
    if (p) {
        int64_t inverse = residue_inverse(int_residue(denominator, p), p);
        numerator = int_of(int_residue(numerator, p) * inverse);
        denominator = INT_ONE;
    } else if (int_sign(denominator) < 0) {
        numerator = int_negate(arena, numerator);
        denominator = int_negate(arena, denominator);
    }
    Accumulator *sum = accumulator_start(ring);
    accumulator_add(sum, numerator, shift, f);
    return accumulator_value(sum, int_multiply(arena, denominator, f->denominator));
}

Polynomial *polynomial_negate(Ring *ring, const Polynomial *f) {
    return polynomial_scale(ring, f, INT_MINUS_ONE, INT_ONE, NULL);
}

static Polynomial *multiply(Ring *ring, const Polynomial *f, const Polynomial *g) {
    Polynomial *product = dense_product(ring, f, g);
    if (product)
        return product;
    Accumulator *sum = accumulator_start(ring);
    for (size_t i = 0; i < f->length; i++)
        accumulator_add(sum, f->terms[i].coefficient, f->terms[i].monomial, g);
    return accumulator_value(sum, int_multiply(&ring->arena, f->denominator, g->denominator));
}

void check_product(const Ring *ring, const PolynomialPower *factors, size_t count) {
    double box = 1, choices = 1, degree = 0, bits = 0, denominator_bits = 0;
    size_t occurring = 0;
    for (int i = 0; i < ring->variables; i++) {
        int64_t sum = 0;
        for (const PolynomialPower *factor = factors; factor < factors + count; factor++) {
            check_interrupts();
            Exponent highest = 0;
            for (size_t t = 0; t < factor->base->length; t++)
                highest = GREATEST(highest, factor->base->terms[t].monomial->exponents[i]);
            sum += highest * factor->exponent;
            if (sum > MAX_EXPONENT)
                fail_exponent_overflow();
        }
        box *= (double)sum + 1;
        occurring += sum > 0;
    }
    for (const PolynomialPower *factor = factors; factor < factors + count; factor++) {
        const Polynomial *f = factor->base;
        double exponent = (double)factor->exponent;
        if (factor->exponent == 0)
            continue;
        size_t largest = 0;
        for (size_t t = 0; t < f->length && !ring->characteristic; t++)
            largest = GREATEST(largest, int_bits(f->terms[t].coefficient));
        bits += largest ? ((double)largest - 1 + log2((double)f->length)) * exponent : 0;
        denominator_bits += ((double)int_bits(f->denominator) - 1) * exponent;
        degree += (double)polynomial_degree(f) * exponent;
        choices *= count_monomials(exponent, f->length - 1);
    }
    check_expansion(count == 1 ? "the power" : "the product",
                    fmin(fmin(box, choices), count_monomials(degree, occurring)), ring->variables,
                    fmax(bits, denominator_bits));
}

/* Modulo p, the pth power of a sum is the sum of the pth powers. */
static Polynomial *frobenius(Ring *ring, const Polynomial *f) {
    Polynomial *image = polynomial_copy(&ring->arena, f);
    for (Term *term = image->terms; term < image->terms + image->length; term++) {
        exponents_add_multiple(ring->scratch, ring->one->exponents, term->monomial->exponents,
                               ring->characteristic, ring->width);
        term->monomial = monomial_of(ring, ring->scratch);
    }
    return image;
}

enum { FEW_FACTORS = 4 };

static Polynomial *expand_power(Ring *ring, Polynomial *f, int64_t exponent) {
    int64_t p = ring->characteristic;
    if (exponent <= 1)
        return exponent ? f : polynomial_of_term(ring, INT_ONE, ring->one);
    if (p && exponent >= p)
        return multiply(ring, expand_power(ring, f, exponent % p),
                        expand_power(ring, frobenius(ring, f), exponent / p));
    Polynomial *power = exponent > FEW_FACTORS ? power_by_recurrence(ring, f, exponent) : NULL;
    if (power)
        return power;
    /* A square costs less than as many single factors only if the powers of f grow slowly. */
    int64_t half = exponent / 2;
    power = expand_power(ring, f, half);
    bool squares = power->length < (size_t)half * f->length;
    power = squares ? multiply(ring, power, power) : power;
    for (int64_t done = squares ? 2 * half : half; done < exponent; done++)
        power = multiply(ring, f, power);
    return power;
}

Polynomial *polynomial_product(Ring *ring, const PolynomialPower *factors, size_t count) {
    for (size_t k = 0; k < count; k++)
        if (factors[k].exponent > 0 && factors[k].base->length == 0)
            return factors[k].base;
    if (count > 1 || (count == 1 && factors[0].exponent > 1))
        check_product(ring, factors, count);
    Polynomial *product = count ? NULL : polynomial_of_term(ring, INT_ONE, ring->one);
    for (size_t k = 0; k < count; k++) {
        Polynomial *power = expand_power(ring, factors[k].base, factors[k].exponent);
        product = product ? multiply(ring, product, power) : power;
    }
    return product;
}

Polynomial *polynomial_multiply(Ring *ring, const Polynomial *f, const Polynomial *g) {
    return polynomial_product(ring, (PolynomialPower[]){{(Polynomial *)f, 1}, {(Polynomial *)g, 1}},
                              2);
}

Polynomial *polynomial_power(Ring *ring, const Polynomial *f, int64_t exponent) {
    if (exponent < 0)
        fail(FAULT_VALUE, "a negative exponent gives no polynomial");
    return polynomial_product(ring, &(PolynomialPower){polynomial_copy(&ring->arena, f), exponent},
                              1);
}

Polynomial *polynomial_derivative(Ring *ring, const Polynomial *f, int variable) {
    const Monomial *x = monomial_of_variable(ring, variable);
    Accumulator *sum = accumulator_start(ring);
    for (const Term *term = f->terms; term < f->terms + f->length; term++) {
        check_interrupts();
        Int power = field_reduce(ring->characteristic, int_of(term->monomial->exponents[variable]));
        if (!int_is(power, 0))
            accumulator_add_term(
                sum, (Term){monomial_divide(ring, term->monomial, x), term->coefficient}, power);
    }
    return accumulator_value(sum, f->denominator);
}
