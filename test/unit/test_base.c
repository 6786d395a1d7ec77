#include "unit.h"

#include "algebra/field.h"
#include "base/divisor.h"
#include "base/keys.h"
#include "base/sort.h"

/* Sizes around the step from a word to GMP. */
static Int boundary_int(void) {
    static const int sizes[] = {1, 31, 32, 61, 62, 63, 64, 130};
    Int value = random_int(sizes[random_between(0, 7)]);
    return random_between(0, 4) ? value
                                : int_from_word(&arena, INT_SMALL_BOUND + random_between(-2, 1));
}

static bool equals(Int a, mpz_srcptr b) {
    return mpz_cmp(INT_MPZ(a), b) == 0 && int_is_small(a) == (mpz_sizeinbase(b, 2) <= 62);
}

TEST(integers_agree_with_gmp) {
    mpz_t expected;
    mpz_init(expected);
    for (int round = 0; round < 5000; round++) {
        Int a = boundary_int(), b = boundary_int(), c = boundary_int();
        mpz_add(expected, INT_MPZ(a), INT_MPZ(b));
        CHECK(equals(int_add(&arena, a, b), expected));
        mpz_sub(expected, INT_MPZ(a), INT_MPZ(b));
        CHECK(equals(int_subtract(&arena, a, b), expected));
        CHECK(int_compare(a, b) == mpz_sgn(expected));
        mpz_gcd(expected, INT_MPZ(a), INT_MPZ(b));
        CHECK(equals(int_gcd(&arena, a, b), expected));
        mpz_mul(expected, INT_MPZ(a), INT_MPZ(b));
        CHECK(equals(int_multiply(&arena, a, b), expected));
        mpz_submul(expected, INT_MPZ(c), INT_MPZ(a));
        CHECK(equals(int_cross(&arena, a, b, c, a), expected));
        CHECK(int_residue(a, 2147483647) == mpz_fdiv_ui(INT_MPZ(a), 2147483647));
    }
}

static void check_modulus(const void *modulus) {
    field_check_modulus(*(const Int *)modulus);
}

TEST(primes_and_inverses) {
    for (int round = 0; round < 20000; round++) {
        Int n = int_of(round < 10000 ? round : random_between(2, INT32_MAX - 1));
        bool prime = !attempt(check_modulus, &n);
        CHECK(prime == (mpz_probab_prime_p(INT_MPZ(n), 30) > 0));
        if (prime) {
            uint32_t p = (uint32_t)int_value(n), a = (uint32_t)random_between(1, (int)p - 1);
            CHECK((uint64_t)a * residue_inverse(a, p) % p == 1);
        }
    }
}

static int by_thousands(const void *a, const void *b, const void *context) {
    return COMPARE(*(const int *)a / 1000, *(const int *)b / 1000);
}

TEST(sort_is_stable) {
    for (int count = 0; count < 600; count += 7) {
        int *items = NEW_ARRAY(int, (size_t)count);
        for (int i = 0; i < count; i++)
            items[i] = 1000 * random_between(0, 20) + i;
        sort(items, (size_t)count, sizeof(int), by_thousands, NULL);
        for (int i = 1; i < count; i++)
            CHECK(items[i - 1] < items[i]);
    }
}

TEST(vector_arithmetic_widens) {
    for (int round = 0; round < 2000; round++) {
        Int x[3], y[3], crossed[3], a = boundary_int(), b = boundary_int(), dot = INT_ZERO;
        for (size_t i = 0; i < 3; i++) {
            x[i] = boundary_int();
            y[i] = boundary_int();
            dot = int_add(&arena, dot, int_multiply(&arena, x[i], y[i]));
        }
        CHECK(int_compare(ints_dot(&arena, x, y, 3), dot) == 0);
        ints_cross(&arena, crossed, a, x, b, y, 3);
        for (size_t i = 0; i < 3; i++)
            CHECK(int_compare(crossed[i], int_cross(&arena, a, x[i], b, y[i])) == 0);
    }
}

TEST(keys_come_and_go) {
    KeySet keys = {0};
    bool present[128] = {0};
    for (int round = 0; round < 20000; round++) {
        char byte = (char)random_between(0, 127);
        Encoded key = {&byte, 1};
        CHECK(keys_contain(&keys, key) == present[(int)byte]);
        if (random_between(0, 1)) {
            CHECK(keys_add(&keys, key) == !present[(int)byte]);
            present[(int)byte] = true;
        } else {
            keys_remove(&keys, key);
            present[(int)byte] = false;
        }
    }
    keys_free(&keys);
}

TEST(divisors_agree_with_gmp) {
    mpz_t value, number, quotient, expected;
    mpz_inits(value, number, quotient, expected, NULL);
    int divided = 0, refused = 0;
    for (int round = 0; round < 3000; round++) {
        mpz_abs(value, INT_MPZ(random_int(random_between(1, round % 20 ? 200 : 3000))));
        mpz_add_ui(value, value, 1);
        mpz_mul_2exp(value, value, round % 3 ? 0 : (mp_bitcnt_t)random_between(0, 130));
        /* Limbs of all ones make every borrow go as far as it can. */
        if (round % 7 == 0) {
            mpz_ui_pow_ui(value, 2, 64 * (unsigned long)random_between(1, 3));
            mpz_sub_ui(value, value, 1);
        }
        mpz_mul(
            number, value,
            INT_MPZ(round % 5 ? random_int(random_between(1, 200)) : int_from_mpz(&arena, value)));
        if (round % 2)
            mpz_combit(number, (mp_bitcnt_t)random_between(0, (int)mpz_sizeinbase(number, 2)));
        if (mpz_sgn(number) == 0)
            continue;
        Divisor divisor;
        divisor_init(&divisor, value);
        bool divides = divisor_divide(&divisor, quotient, number);
        CHECK(divides == (mpz_divisible_p(number, value) != 0));
        mpz_tdiv_q(expected, number, value);
        CHECK(!divides || mpz_cmp(quotient, expected) == 0);
        ++*(divides ? &divided : &refused);
    }
    CHECK(divided > 1000 && refused > 1000);
}
