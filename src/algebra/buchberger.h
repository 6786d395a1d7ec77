/* Buchberger's algorithm and criterion. */
#ifndef GFAN_BUCHBERGER_H
#define GFAN_BUCHBERGER_H

#include "algebra/ideal.h"

/* The reduced basis, in the ideal's own ring. */
Basis buchberger(const Ideal *ideal, const Order *order);
/* The reduced basis from any Gröbner basis that is marked by the order. Reorders its input. */
Basis interreduce(Ideal *marked, const Order *order);
/* Whether normalized polynomials, marked by some term order and reduced, are a Gröbner basis. */
bool is_groebner_basis(const Basis *basis);

/* Some of the generators, which must be homogeneous for this positive weight. Reorders them. */
Ideal minimal_homogeneous_generators(const Ideal *ideal, const Int *grading);

/* A run of the algorithm that can pause. It borrows the ideal's generators and the order. */
typedef struct Completion Completion;

Completion *completion_create(const Ideal *ideal, const Order *order);
/* Begins with these members of the ideal, which are marked by the order and reduced. */
void completion_start_with(Completion *state, const Basis *members);
/* Works until the deadline. Returns whether it has finished, and then sets the basis. */
bool completion_advance(Completion *state, double deadline, Basis *basis);
/* The mean number of words in the coefficients of the later half of its members. */
double completion_member_size(const Completion *state);
/* How many pairs and generators are waiting. */
size_t completion_pairs(const Completion *state);
void completion_free(Completion *state);

#endif
