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

#endif
