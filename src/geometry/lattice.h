/* Integer lattices, given by rows. Bases come back short, by the method of Lenstra et al. (LLL). */
#ifndef GFAN_LATTICE_H
#define GFAN_LATTICE_H

#include "base/matrix.h"

/* A basis of the lattice that the rows span. They may be dependent. */
Matrix lattice_basis(const Matrix *generators, Arena *arena);
/* A basis of the vectors of a lattice that are orthogonal to every row of `equations`. */
Matrix lattice_section(const Matrix *basis, const Matrix *equations, Arena *arena);

#endif
