/* Lattice ideals. Each matrix has a column for each variable of the ring. */
#ifndef GFAN_TORIC_H
#define GFAN_TORIC_H

#include "algebra/ideal.h"

/* These two give the reduced degrevlex basis. */
Basis lattice_ideal(Ring *ring, const Matrix *generators);
Basis toric_ideal(Ring *ring, const Matrix *matrix);

#endif
