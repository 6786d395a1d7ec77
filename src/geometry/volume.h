/* Volumes and lengths as the integer lattice measures them. Each function overwrites its rows. */
#ifndef GFAN_VOLUME_H
#define GFAN_VOLUME_H

#include "base/matrix.h"

/*
 * Divides the lattice by the line through a row, and gives the later rows in coordinates of the
 * quotient. Returns how many times the row is a primitive vector, which is 0 for a row of zeros.
 */
Int divide_out_row(Matrix *rows, size_t row, Arena *arena);
/*
 * The index of the rows' lattice among the integer points of their span, or 0 if they are
 * dependent.
 */
Int lattice_index(Matrix *rows, Arena *arena);

#endif
