/*
 * The reduced Gröbner basis, by whichever of Buchberger's algorithm, F4 and the trace is quickest.
 */
#ifndef GFAN_BASIS_H
#define GFAN_BASIS_H

#include "algebra/ideal.h"

/* In the ideal's own ring. */
Basis reduced_basis(const Ideal *ideal, const Order *order);
/* The same in a ring of its own, so that ideal_free also frees all that the work left behind. */
Basis reduced_basis_apart(const Ideal *ideal, const Order *order);

/* The same work, which can pause. It borrows the ideal's generators and the order. */
typedef struct BasisRun BasisRun;

BasisRun *basis_run_create(const Ideal *ideal, const Order *order);
/* Works until the deadline. Returns whether it has finished, and then sets the basis. */
bool basis_run_advance(BasisRun *run, double deadline, Basis *basis);
void basis_run_free(BasisRun *run);

#endif
