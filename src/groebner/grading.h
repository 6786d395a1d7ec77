/*
 * Ideals that are homogeneous for a positive weight, which is called their grading. Adding a
 * multiple of it to another weight changes no initial form, so for these ideals every weight,
 * negative or not, belongs to a term order. Their saturations need no elimination either.
 */
#ifndef GFAN_GRADING_H
#define GFAN_GRADING_H

#include "algebra/ideal.h"

/* One for which every generator is homogeneous, or NULL. It is all ones if that will do. */
const Int *find_grading(const Ideal *ideal, Arena *arena);
bool grading_is_standard(const Int *grading, int variables);
/*
 * The order by these rows of weights and then degrevlex, on homogeneous polynomials. In the arena.
 */
Order graded_order(const Int *grading, const Matrix *weights, Arena *arena);

/*
 * The saturation by every variable, as a reduced degrevlex basis in a ring of its own. If
 * `multiplier` is not NULL, it gains the exponents of a monomial that multiplies the saturation
 * into the ideal.
 */
Basis saturate_graded(const Ideal *ideal, const Int *grading, Exponent *multiplier);
/* The same for any ideal. */
Basis saturate_by_variables(const Ideal *ideal);
/* As few as can be. Raises an error unless the ideal has a grading. */
Ideal minimal_generators(const Ideal *ideal);
/* For a homogeneous polynomial, and an ideal with that grading. */
bool is_zero_divisor(const Ideal *ideal, const Int *grading, const Polynomial *f);

#endif
