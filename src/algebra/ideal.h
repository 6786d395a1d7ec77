/* Lists of polynomials in one ring: the generators of an ideal, or a marked basis. */
#ifndef GFAN_IDEAL_H
#define GFAN_IDEAL_H

#include "algebra/reducer.h"

typedef struct {
    Ring *ring;
    Polynomials generators;
} Ideal;

/* A reduced Gröbner basis, with each polynomial marked and normalized. */
typedef Ideal Basis;

/* A polynomial with the ring that it lies in. */
typedef struct {
    Ring *ring;
    Polynomial *polynomial;
} RingElement;

/* Frees the list, and its ring if it has one. */
void ideal_free(Ideal *ideal);
/* Leaves out a zero. */
void ideal_add(Ideal *ideal, Polynomial *f);
/* A copy in a ring that has all the names that occur. */
Ideal ideal_in_ring(Ring *to, const Ideal *ideal);
Polynomial *polynomial_in_ring(Ring *to, const Ring *from, const Polynomial *f);
/* The variables of `first`, and then the new ones of `second`. Its clones must not outlive it. */
Ring *ring_union(uint32_t characteristic, const Ring *first, const Ring *second);
/* The variables that occur in them, naturally ordered. */
Ring *ring_of_polynomials(const Ring *ring, const Polynomial *const *list, size_t length);
/* With one more variable, the least. */
Ring *ring_extend(const Ring *ring, const char *name);
/* The field in which polynomials over these two meet: Q gives way to Z/pZ. */
uint32_t common_characteristic(uint32_t a, uint32_t b);

/* Sorts and normalizes in place, and drops repeats, as the stored forms need. */
void ideal_canonicalize(Ideal *ideal);
void basis_canonicalize(Basis *basis);
/*
 * A sorted copy in a new ring of its own variables, naturally ordered. It is only for reading,
 * since it may share its monomials and numbers with f.
 */
RingElement polynomial_canonical(const Ring *ring, const Polynomial *f);
/* The same, scaled so that its first term has coefficient 1. */
RingElement polynomial_canonical_monic(const Ring *ring, const Polynomial *f);

bool ideal_is_binomial(const Ideal *ideal);
/* A generator with one term, or NULL. */
const Monomial *monomial_generator(const Ideal *ideal);
bool ideal_is_monomial(const Ideal *ideal);
bool generators_are_homogeneous(const Ideal *ideal);
/* Whether each marked term is the greatest in the order. */
bool is_marked_by(const Basis *basis, const Order *order);
/* The highest total degree, or 0 for an empty list. */
int64_t basis_degree(const Basis *basis);
/* The ideal of the marked terms. */
Ideal basis_initial_ideal(const Basis *basis);
/* The terms of maximal weight in each generator. A marked term that is among them stays first. */
Ideal generators_initial_forms(const Ideal *ideal, const Int *weight);
/* Homogenizes each generator, in a ring of its own that has the new variable last. */
Ideal generators_homogenize(const Ideal *ideal, const char *variable);
/* The distinct differences of a marked exponent and another exponent of its polynomial. */
Matrix basis_inequalities(const Basis *basis);
void reducer_init_basis(Reducer *reducer, const Basis *basis);

#endif
