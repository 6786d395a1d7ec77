/* Exact linear algebra over Q, on integer rows whose positive multiples do not matter. */
#ifndef GFAN_LINEAR_H
#define GFAN_LINEAR_H

#include "base/matrix.h"

/* The reduced echelon basis of the row space, with primitive rows and positive pivots. */
Matrix echelon_basis(const Matrix *matrix, Arena *arena);
/* The vectors orthogonal to every row, as such a basis. */
Matrix kernel_basis(const Matrix *matrix, Arena *arena);
/* Projects each row of `vectors` onto the complement of the row space, and makes it primitive. */
void project_away(Matrix *vectors, const Matrix *space, Arena *arena);
/* The position of the first nonzero entry, which must exist. */
size_t pivot_column(const Int *row);

#endif
