#include "algebra/order.h"

const Order degrevlex = {.kind = ORDER_DEGREVLEX};

void check_vector_length(const char *what, size_t length, int variables) {
    if (length != (size_t)variables)
        fail(FAULT_VALUE, "the %s has the wrong length: %zu entries for %d variables", what, length,
             variables);
}

Order order_from_weights(const Ring *ring, Matrix weights) {
    check_vector_length("weight vector", weights.columns, ring->variables);
    for (int i = 0; i < ring->variables; i++) {
        int sign = 0;
        for (size_t row = 0; row < weights.rows && sign == 0; row++)
            sign = int_sign(matrix_row(&weights, row)[i]);
        if (sign < 0)
            fail_with_hint(FAULT_VALUE, "The first nonzero weight of a variable must be positive.",
                           "the ordering is not a term order: a negative weight makes %s less "
                           "than 1",
                           ring->names[i]);
    }
    return (Order){.weights = weights};
}

Order order_eliminating(const Ring *ring, const bool *eliminated) {
    Matrix weights = matrix_create(1, (size_t)ring->variables);
    for (int i = 0; i < ring->variables; i++)
        weights.entries[i] = int_of(eliminated[i]);
    return (Order){.weights = weights};
}

static int ranked(const Order *order, int rank) {
    return order->ranking ? order->ranking[rank] : rank;
}

Matrix order_matrix(const Ring *ring, const Order *order) {
    int n = ring->variables;
    Matrix matrix = matrix_create(0, (size_t)n);
    matrix_append_all(&matrix, &order->weights);
    if (order->kind != ORDER_LEX) {
        Int *degree = matrix_append(&matrix, NULL);
        for (int i = 0; i < n; i++)
            degree[i] = INT_ONE;
    }
    for (int i = 0; i < n; i++) {
        if (order->kind == ORDER_DEGREVLEX)
            matrix_append(&matrix, NULL)[ranked(order, n - 1 - i)] = INT_MINUS_ONE;
        else
            matrix_append(&matrix, NULL)[ranked(order, i)] = INT_ONE;
    }
    return matrix;
}

static int big_weight_compare(const Int *weight, const Exponent *a, const Exponent *b,
                              int variables) {
    mpz_t sum;
    mpz_init(sum);
    for (int i = 0; i < variables; i++)
        mpz_addmul(sum, INT_MPZ(weight[i]), INT_MPZ(int_of((int64_t)a[i] - b[i])));
    int sign = mpz_sgn(sum);
    mpz_clear(sum);
    return sign;
}

int weight_compare(const Int *weight, const Exponent *a, const Exponent *b, int variables) {
    __int128 sum = 0;
    for (int i = 0; i < variables; i++) {
        /* In many variables, most of two monomials is the same. */
        while (i % 4 == 0 && i + 4 < variables && exponents_equal(a + i, b + i, 4))
            i += 4;
        if (!int_is_small(weight[i]))
            return big_weight_compare(weight, a, b, variables);
        sum += (__int128)int_value(weight[i]) * ((int64_t)a[i] - b[i]);
    }
    return COMPARE(sum, 0);
}

int64_t order_height(const Ring *ring, const Order *order, const Monomial *monomial) {
    __int128 sum = 0;
    for (int i = 0; order->weights.rows > 0 && i < ring->variables; i++) {
        if (!int_is_small(order->weights.entries[i]))
            return 0;
        sum += (__int128)int_value(order->weights.entries[i]) * monomial->exponents[i];
    }
    return (int64_t)GREATEST(LEAST(sum, INT64_MAX), INT64_MIN);
}

int order_compare(const Ring *ring, const Order *order, const Monomial *a, const Monomial *b) {
    int n = ring->variables;
    for (size_t row = 0; row < order->weights.rows; row++) {
        int sign = weight_compare(matrix_row(&order->weights, row), a->exponents, b->exponents, n);
        if (sign)
            return sign;
    }
    bool reverse = order->kind == ORDER_DEGREVLEX;
    if (reverse && !order->ranking)
        return monomial_compare(ring, a, b);
    if (order->kind != ORDER_LEX && a->degree != b->degree)
        return COMPARE(a->degree, b->degree);
    for (int rank = 0; rank < n; rank++) {
        int i = ranked(order, reverse ? n - 1 - rank : rank);
        if (a->exponents[i] != b->exponents[i])
            return (a->exponents[i] > b->exponents[i]) != reverse ? 1 : -1;
    }
    return 0;
}

int descending_monomials(const void *a, const void *b, const void *context) {
    const OrderedRing *ordered = context;
    return order_compare(ordered->ring, ordered->order, *(Monomial *const *)b,
                         *(Monomial *const *)a);
}

Int *exponent_difference(Int *out, const Monomial *a, const Monomial *b, int variables) {
    for (int i = 0; i < variables; i++)
        out[i] = int_of(a->exponents[i] - b->exponents[i]);
    return out;
}
