/*
 * A cone kept as its lines and extreme rays, and cut by one constraint at a time. This is the
 * double description method in a form that can be copied and cut further. An inequality that cuts
 * nothing costs one product with each generator, so it suits many inequalities in few dimensions.
 */
#ifndef GFAN_GENERATORS_H
#define GFAN_GENERATORS_H

#include "base/matrix.h"

typedef enum { IS_ZERO, IS_NONNEGATIVE, IS_POSITIVE } Relation;

typedef struct {
    /* Primitive rows. The lines are independent. */
    Matrix lines, rays;
    /* Of the space that the equations leave, modulo the lines. */
    size_t dimension;
    /* Sets of the inequalities that have mattered: the strict ones, then each ray's tight ones. */
    VECTOR(uint64_t) sets;
    size_t inequalities, words;
    VECTOR(Int) values;
} Generators;

/* The linear space with this basis of primitive rows. */
Generators generators_of_space(const Matrix *basis);
Generators generators_copy(const Generators *cone);
void generators_free(Generators *cone);
/* Keeps the points x with normal . x in the relation. The generators are those of their closure. */
void generators_cut(Generators *cone, const Int *normal, Relation relation, Arena *arena);
/* Cuts by each row. */
void generators_cut_all(Generators *cone, const Matrix *normals, Relation relation, Arena *arena);
/*
 * Whether no point but 0 is left. It may overlook that for a linear space, but never errs
 * otherwise.
 */
bool generators_are_trivial(const Generators *cone);

/* Adds the rows up, in the arena. For the rays of a cone, that is in its relative interior. */
Int *sum_of_rows(const Matrix *rows, Arena *arena);

#endif
