/* Dense products, with the product term by term as their oracle. */
#include "unit.h"

#include "algebra/arithmetic.h"
#include "algebra/dense.h"

/* With a sign, every coefficient is as large as the bits allow. */
static Polynomial *random_dense(Ring *ring, bool homogeneous, int bits, int sign) {
    Int largest = int_subtract(&arena, int_power(&arena, int_of(2), (uint64_t)bits), INT_ONE);
    int n = ring->variables, side = n - homogeneous == 1 ? 63 : 8, offset = random_between(0, 99);
    Polynomial *terms[64];
    for (int t = 0; t < 63; t++) {
        Exponent *exponents = ring_new_exponents(ring);
        exponents[0] = offset + t % side;
        exponents[1] = t / side;
        if (homogeneous)
            exponents[n - 1] = 200 - exponents[0] - t / side;
        Int coefficient = sign ? int_multiply(&arena, largest, int_of(sign)) : random_int(bits);
        terms[t] = polynomial_of_term(ring, coefficient, monomial_of(ring, exponents));
    }
    return polynomial_scale(ring, polynomial_sum(ring, terms, 63), INT_ONE,
                            int_of(random_between(1, 6)), NULL);
}

TEST(dense_products_agree_with_plain_ones) {
    static const char *const names[] = {"x", "y", "z"};
    static const uint32_t fields[] = {0, 0, 0, 7, 2147483647};
    static const int sizes[] = {3, 28, 29, 30, 59, 60, 61, 62, 63, 64, 65, 93, 200};
    int dense = 0;
    for (int round = 0; round < 120; round++) {
        bool homogeneous = round % 2;
        Ring *ring = ring_create(fields[round % 5], random_between(1, 2) + homogeneous, names);
        Polynomial *f[2], *parts[64];
        for (int k = 0; k < 2; k++)
            f[k] = random_dense(ring, homogeneous, sizes[random_between(0, COUNT_OF(sizes) - 1)],
                                random_between(-1, 1));
        Polynomial *product = dense_product(ring, f[0], f[1]);
        if (!product)
            continue;
        dense++;
        for (size_t t = 0; t < f[0]->length; t++)
            parts[t] = polynomial_scale(ring, f[1], f[0]->terms[t].coefficient, f[0]->denominator,
                                        f[0]->terms[t].monomial);
        Polynomial *expected = polynomial_sum(ring, parts, f[0]->length);
        polynomial_sort(ring, product, 0);
        polynomial_sort(ring, expected, 0);
        CHECK(polynomial_compare(ring, product, expected) == 0);
        CHECK(int_compare(product->denominator, expected->denominator) == 0);
    }
    CHECK(dense > 60);
}
