/*
 * A cell is a cone of any dimension in the Gröbner fan of a graded ideal. It is found from some
 * rows of weights, as the cone in whose relative interior w1 + e w2 + e^2 w3 + ... lies, for small
 * e > 0.
 */
#ifndef GFAN_CELL_H
#define GFAN_CELL_H

#include "tropical/regions.h"
#include "tropical/torus.h"

typedef struct {
    /* For those weights and then degrevlex, in a ring of its own. */
    Basis basis;
    /* Its initial forms, which are the reduced degrevlex basis of the cell's initial ideal. */
    Basis forms;
    /* A basis of the cell's span, in which the lineality space lies. */
    Matrix span;
} Cell;

Cell cell_at(const Ideal *ideal, const Int *grading, const Matrix *weights);
void cell_free(Cell *cell);
/* 0 outside the tropical variety, and INFINITELY_MANY where the cell lies in a larger one of it. */
Int cell_multiplicity(const Cell *cell, Arena *arena);
/*
 * For a cell outside the variety: a polynomial of the ideal whose initial form on it is a monomial.
 */
Polynomial *cell_witness(const Cell *cell, const Int *grading, Ring *ring);

/* Appends rows of weights that stand for a generic point of the cone. */
void append_generic_point(Matrix *weights, const Generators *cone, Arena *arena);
/* An echelon basis of the weights for which every generator is homogeneous. */
Matrix homogeneous_weights(const Ideal *ideal, Arena *arena);

#endif
