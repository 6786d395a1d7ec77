/* Determinantal, Grassmann and cyclic ideals. */
#ifndef GFAN_CLASSICAL_H
#define GFAN_CLASSICAL_H

#include "algebra/ideal.h"

typedef struct {
    int size, rows, columns;
    /* Then the variables fill only the upper triangle. */
    bool symmetric;
} Minors;

/* These check the parameters and the size of the result, and return the number of variables. */
int minors_variables(Minors minors);
int grassmann_variables(int k, int n);
int cyclic_variables(int n);

Ideal minors_ideal(Ring *ring, Minors minors);
/* The reduced degrevlex basis of the Plücker relations. */
Basis grassmann_ideal(Ring *ring, int k, int n);
Ideal cyclic_ideal(Ring *ring);

#endif
