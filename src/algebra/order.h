/* Term orders: rows of weights, and then a named order to break ties. */
#ifndef GFAN_ORDER_H
#define GFAN_ORDER_H

#include "algebra/ring.h"
#include "base/matrix.h"

typedef enum { ORDER_DEGREVLEX, ORDER_DEGLEX, ORDER_LEX } OrderKind;

/* All zeros is degrevlex. */
typedef struct {
    Matrix weights;
    OrderKind kind;
    /* The variables from greatest to least, or NULL for the ring's own order. */
    const int *ranking;
} Order;

extern const Order degrevlex;

/* Weights with degrevlex breaking ties. Raises an error if that is no term order. */
Order order_from_weights(const Ring *ring, Matrix weights);
/* The order that puts the flagged variables above all the others. */
Order order_eliminating(const Ring *ring, const bool *eliminated);
/* Rows of weights that leave no ties. */
Matrix order_matrix(const Ring *ring, const Order *order);
int order_compare(const Ring *ring, const Order *order, const Monomial *a, const Monomial *b);
/* As much of its first weight as fits: a greater monomial is never lower. */
int64_t order_height(const Ring *ring, const Order *order, const Monomial *monomial);

typedef struct {
    const Ring *ring;
    const Order *order;
} OrderedRing;

/* For sorting pointers to monomials, with an OrderedRing as the context. */
int descending_monomials(const void *a, const void *b, const void *context);
/* The sign of weight . (a - b). */
int weight_compare(const Int *weight, const Exponent *a, const Exponent *b, int variables);
/* Sets `out` to the exponents of a less those of b, and returns it. */
Int *exponent_difference(Int *out, const Monomial *a, const Monomial *b, int variables);
/* Raises an error unless a vector of this length has one entry for each variable. */
void check_vector_length(const char *what, size_t length, int variables);

#endif
