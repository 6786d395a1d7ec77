/* The method of Buchberger and Möller: the ideal is the kernel of evaluation at the points. */
#include "families/points.h"

#include "algebra/arithmetic.h"
#include "algebra/kernel.h"

/* A vector of values is a polynomial in one variable, with t^k for point k. */
typedef struct {
    Ring *space;
    /* By variable: its values. */
    Polynomial **variables;
} Evaluation;

static Polynomial *multiply_pointwise(void *context, const Polynomial *values, int variable) {
    const Evaluation *evaluation = context;
    const Polynomial *factors = evaluation->variables[variable];
    Accumulator *sum = accumulator_start(evaluation->space);
    /* Both list their nonzero values in the order of the points. */
    for (size_t i = 0, j = 0; i < values->length && j < factors->length;) {
        int order = COMPARE(values->terms[i].monomial->degree, factors->terms[j].monomial->degree);
        if (order == 0)
            accumulator_add_term(sum, values->terms[i], factors->terms[j].coefficient);
        i += order <= 0;
        j += order >= 0;
    }
    return accumulator_value(
        sum, int_multiply(&evaluation->space->arena, values->denominator, factors->denominator));
}

/* The vector with these values, which are `stride` apart. */
static Polynomial *vector_of(Ring *space, const Fraction *values, size_t stride, size_t points) {
    Polynomial **terms = ARENA_ARRAY(&space->arena, Polynomial *, points);
    const Polynomial *one = polynomial_of_term(space, INT_ONE, space->one);
    Monomial *point = space->one, *step = monomial_of_variable(space, 0);
    for (size_t k = 0; k < points; k++, point = monomial_multiply(space, point, step))
        terms[k] = polynomial_scale(space, one, values[k * stride].numerator,
                                    values[k * stride].denominator, point);
    return polynomial_sum(space, terms, points);
}

Basis ideal_of_points(Ring *ring, const Fraction *coordinates, size_t points) {
    static const char *const name[] = {"t"};
    size_t n = (size_t)ring->variables;
    check_expansion("the ideal", (double)points * (double)points, 0, 0);
    Evaluation evaluation = {ring_create(ring->characteristic, 1, name),
                             ARENA_ARRAY(&ring->arena, Polynomial *, n)};
    for (size_t i = 0; i < n; i++)
        evaluation.variables[i] = vector_of(evaluation.space, coordinates + i, n, points);
    Algebra algebra = {evaluation.space,
                       vector_of(evaluation.space, &(Fraction){INT_ONE, INT_ONE}, 0, points),
                       multiply_pointwise, &evaluation};
    Basis basis = kernel_ideal(ring, &degrevlex, &algebra);
    ring_free(evaluation.space);
    return basis;
}
