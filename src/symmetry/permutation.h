/* Signed permutations of the variables, and how they act on polynomials. */
#ifndef GFAN_PERMUTATION_H
#define GFAN_PERMUTATION_H

#include "algebra/ideal.h"

/* Where one variable goes: twice the position of its image, plus one for a change of sign. */
typedef uint16_t Image;

/* Each has one Image for each variable. */
typedef VECTOR(Image *) Permutations;

static inline int image_variable(Image image) {
    return image >> 1;
}

static inline Image image_of(int variable) {
    return (Image)(2 * variable);
}

/* First h, then g. The result may take the place of h. */
static inline void permutation_compose(Image *out, const Image *g, const Image *h, int n) {
    for (int i = 0; i < n; i++)
        out[i] = g[image_variable(h[i])] ^ (h[i] & 1);
}

Image *permutation_identity(Arena *arena, int n);
void permutation_invert(Image *out, const Image *g, int n);
/* Each variable is labelled by the least of its orbit: at first itself, and then under g too. */
int *single_orbits(Arena *arena, int n);
void join_orbits(int *orbits, const Image *g, int n);

/* These put the variable image_variable(g[i]) in the place of variable i. */
Monomial *monomial_pull_back(Ring *ring, const Monomial *monomial, const Image *g);
Polynomial *polynomial_pull_back(Ring *ring, const Polynomial *f, const Image *g, Arena *arena);

/* Whether g fixes the ideal whose Gröbner basis is in the reducer. */
bool permutation_fixes(Reducer *reducer, const Image *g);
/* From signed positions that count from 1. Returns NULL if they are not a permutation. */
Image *permutation_from_row(const Int *row, size_t n, Arena *arena);
/*
 * The same for each row, and these raise an error for one that is no permutation, or no symmetry.
 */
Permutations permutations_from_rows(const Matrix *rows, int n, Arena *arena);
Permutations symmetries_from_rows(const Basis *basis, const Matrix *rows, Arena *arena);
/* Raises an error that quotes the row. */
_Noreturn void refuse_symmetry(const Matrix *rows, size_t row, const char *cause, const char *hint);
Matrix symmetries_to_rows(const Permutations *symmetries, int n);

#endif
