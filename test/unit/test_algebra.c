#include "unit.h"

#include "algebra/arithmetic.h"
#include "algebra/buchberger.h"
#include "base/cpu.h"

static Exponent *random_exponents(int width, int highest) {
    Exponent *vector = NEW_ARRAY(Exponent, (size_t)width);
    for (int i = 0; i < width; i++)
        vector[i] = random_between(0, width) < 6 ? random_between(0, highest) : 0;
    return vector;
}

TEST(exponent_kernels_agree) {
    for (int round = 0; round < 300; round++) {
        int width = 8 * random_between(1, 10), highest = round % 2 ? 3 : 200;
        Divisors list = {0};
        for (int i = random_between(0, 150); i > 0; i--) {
            Exponent *divisor = random_exponents(width, highest);
            divisors_add(&list, divisor, exponents_mask(divisor, width));
        }
        Exponent *a = random_exponents(width, highest), *b = random_exponents(width, highest);
        Exponent *out = random_exponents(width, 0);
        uint64_t mask = exponents_shift_lcm(out, a, b, b, width);
        ptrdiff_t first = -1;
        for (size_t i = list.count; i-- > 0;)
            first = exponents_divide(list.exponents[i], out, width) ? (ptrdiff_t)i : first;
        for (int vectors = 0; vectors < 2; vectors++) {
            cpu_choose_kernels(vectors);
            CHECK(exponents_shift_lcm(out, a, b, b, width) == mask);
            for (int i = 0; i < width; i++)
                CHECK(out[i] == GREATEST(a[i], b[i]) + b[i]);
            CHECK(exponents_mask(out, width) == mask);
            CHECK(divisors_find(&list, out, mask, width) == first);
        }
    }
}

TEST(escapes_are_the_s_monomials_without_a_divisor) {
    int escaped = 0, caught = 0;
    for (int round = 0; round < 200; round++) {
        int width = 8 * random_between(1, 4);
        Divisors list = {0};
        for (int i = random_between(1, 150); i > 0; i--) {
            Exponent *divisor = random_exponents(width, 3);
            divisors_add(&list, divisor, exponents_mask(divisor, width));
        }
        Exponent *lead = random_exponents(width, 3), *shift = random_exponents(width, 3);
        exponents_subtract(shift, shift, lead, width);
        Move move = {lead, shift, exponents_mask(lead, width), random_exponents(width, 0)};
        cpu_choose_kernels(round % 2);
        uint64_t escapes = 0, covering = 0;
        for (size_t i = 0; i < list.count; i++, escapes >>= 1, covering >>= 1) {
            if (i % 64 == 0) {
                escapes = divisors_escapes(&list, i, &move, width);
                covering = divisors_covering(&list, i, move.mask);
            }
            uint64_t mask =
                exponents_shift_lcm(move.scratch, lead, list.exponents[i], shift, width);
            CHECK((escapes & 1) == (divisors_find(&list, move.scratch, mask, width) < 0));
            CHECK((covering & 1) == !(move.mask & ~list.masks[i]));
            *(escapes & 1 ? &escaped : &caught) += 1;
        }
        CHECK(escapes == 0 && covering == 0);
    }
    CHECK(escaped > 100 && caught > 100);
}

TEST(ranks_agree_with_degrevlex) {
    for (int round = 0; round < 300; round++) {
        Ring *ring = ring_create(0, random_between(1, 24), NULL);
        int highest = 1 << random_between(0, 30), last = ring->variables - 1;
        for (int i = 0; i < ring->variables; i++)
            ring->scratch[i] = random_between(0, highest);
        const Monomial *before = monomial_of(ring, ring->scratch);
        /* Moving one unit to a later variable, or taking it away, gives a smaller monomial. */
        for (int step = 0; step < 20; step++) {
            int from = random_between(0, last), to = random_between(from, last);
            if (ring->scratch[from] == 0)
                continue;
            ring->scratch[from]--;
            ring->scratch[to] += to > from;
            const Monomial *after = monomial_of(ring, ring->scratch);
            CHECK(before->rank >= after->rank && monomial_compare(ring, before, after) > 0);
            before = after;
        }
    }
}

static bool equal(Ring *ring, Polynomial *f, const Polynomial *g) {
    return polynomial_subtract(ring, f, g)->length == 0;
}

TEST(arithmetic_identities) {
    int widened = 0;
    for (int round = 0; round < 300; round++) {
        Ideal ideal = random_ideal();
        Ring *ring = ideal.ring;
        if (ideal.generators.count < 2)
            continue;
        Polynomial *f =
            polynomial_scale(ring, ideal.generators.items[0], random_int(30), int_of(15), NULL);
        Polynomial *g = ideal.generators.items[1];
        Polynomial *product =
            polynomial_multiply(ring, polynomial_add(ring, f, g), polynomial_subtract(ring, f, g));
        widened += ring->accumulator->wide;
        CHECK(equal(
            ring, product,
            polynomial_subtract(ring, polynomial_power(ring, f, 2), polynomial_power(ring, g, 2))));
        CHECK(equal(
            ring, polynomial_power(ring, f, 5),
            polynomial_multiply(ring, polynomial_power(ring, f, 2), polynomial_power(ring, f, 3))));
    }
    CHECK(widened > 20);
}

TEST(powers_are_repeated_products) {
    for (int round = 0; round < 200; round++) {
        Ideal ideal = random_ideal();
        Ring *ring = ideal.ring;
        Polynomial *f =
            polynomial_sum(ring, ideal.generators.items, LEAST(ideal.generators.count, 2));
        f = polynomial_scale(ring, f, INT_ONE, int_of(15), NULL);
        Polynomial *product = f;
        for (int exponent = 2; exponent <= 9; exponent++) {
            product = polynomial_multiply(ring, product, f);
            CHECK(equal(ring, polynomial_power(ring, f, exponent), product));
        }
    }
}

TEST(both_ways_of_division_agree) {
    for (int round = 0; round < 300; round++) {
        Ideal ideal = random_ideal();
        Ring *ring = ideal.ring;
        Order order = order_from_weights(ring, matrix_create(1, (size_t)ring->variables));
        for (int i = 0; i < ring->variables; i++)
            order.weights.entries[i] = int_of(random_between(1, 9));
        Basis basis = buchberger(&ideal, &order);
        Polynomial *f = polynomial_of_term(ring, INT_ONE, ring->one);
        for (int i = 0; i < ring->variables; i++)
            f = polynomial_add(
                ring, f, polynomial_of_term(ring, int_of(i + 2), monomial_of_variable(ring, i)));
        f = polynomial_power(ring, f, 6);
        Reducer reducer;
        reducer_init_basis(&reducer, &basis);
        Polynomial *expected = reduce_polynomial(&reducer, f);
        /* As if exponents were near their limit, which makes it divide in order. */
        ring->highest_degree = INT32_MAX;
        CHECK(equal(ring, reduce_polynomial(&reducer, f), expected));
    }
}

TEST(buchberger_gives_a_basis_of_the_ideal) {
    for (int round = 0; round < 300; round++) {
        Ideal ideal = random_ideal();
        Order order = {.kind = (OrderKind)(round % 3)};
        Basis basis = buchberger(&ideal, &order);
        CHECK(is_groebner_basis(&basis));
        Reducer reducer;
        reducer_init_basis(&reducer, &basis);
        for (size_t i = 0; i < ideal.generators.count; i++)
            CHECK(reduce_polynomial(&reducer, ideal.generators.items[i])->length == 0);
        CHECK(same_basis(buchberger(&basis, &degrevlex), buchberger(&ideal, &degrevlex)));
    }
}
