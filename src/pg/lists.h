/* Several polynomials, which have no ambient ring, brought into one. */
#ifndef GFAN_LISTS_H
#define GFAN_LISTS_H

#include "pg/arrays.h"
#include "pg/values.h"

/* Unlike an ideal, it keeps zeros in their places. */
typedef struct {
    Ring *ring;
    Polynomial **items;
    size_t count;
} PolynomialList;

/* Over their common field, in these variables, or for NULL in all of theirs in natural order. */
PolynomialList polynomial_list(Job *job, const Datum *datums, size_t count, const Names *variables);
/* The same for an array, followed by one more. */
PolynomialList polynomial_list_with(Job *job, ArrayItems array, Datum last, const Names *variables);
/* What an aggregate has collected in its first argument, less the NULLs. */
ArrayItems aggregated_items(FunctionCallInfo fcinfo);

#endif
