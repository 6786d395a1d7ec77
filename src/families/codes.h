/* Ideals of linear codes. */
#ifndef GFAN_CODES_H
#define GFAN_CODES_H

#include "algebra/ideal.h"

/* x^row - 1 for each row of the reduced echelon form modulo p, and each x_i^p - 1. */
Ideal code_ideal(Ring *ring, const Matrix *generator_matrix, uint32_t p);

#endif
