/*
 * The state polytope of an ideal with a positive grading. A cone's vertex is the sum of the
 * exponents of all monomials in its initial ideal, up to the highest degree in any reduced basis.
 */
#ifndef GFAN_STATE_H
#define GFAN_STATE_H

#include "fan/fan.h"

/* The multiples of `shift` by a monomial ideal, to be added or subtracted. */
typedef struct {
    /* Positions in the list of monomials: the shift, and then the generators. */
    size_t shift, count;
    int64_t degree;
    bool subtract;
} Summand;

typedef struct {
    int variables, width;
    int64_t *grading;
    int64_t top_degree;
    /* Row d: the sum of the exponents of all monomials up to degree d, and then their number. */
    Matrix totals;
    VECTOR(Summand) summands;
    VECTOR(Exponent) monomials;
    Arena arena, scratch;
} StatePolytope;

/* Any cone gives the same grading. Raises an error if there is no positive one. */
void state_polytope_init(StatePolytope *polytope, Fan *fan, const GroebnerCone *cone);
/* The highest degree in the cone's basis. */
int64_t state_polytope_degree(const StatePolytope *polytope, const GroebnerCone *cone);
/* Takes the highest of those over the whole fan, which the vertices need. */
void state_polytope_set_degree(StatePolytope *polytope, int64_t top_degree);
/* Lasts until the next call. */
const Int *state_polytope_vertex(StatePolytope *polytope, const GroebnerCone *cone);

#endif
