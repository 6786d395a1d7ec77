/*
 * Division of many integers by one that is likely to divide them all. It goes from the lowest limb
 * up, as Hensel's does, and so estimates no quotients and repeats no preparation.
 */
#ifndef GFAN_DIVISOR_H
#define GFAN_DIVISOR_H

#include <gmp.h>

#include "base/host.h"

/* Past this, GMP's own division is faster. */
enum { DIVISOR_LIMBS = 40 };

typedef struct {
    mpz_srcptr value;
    /* It is odd * 2^twos, and `inverse` is that of the odd part modulo 2^64. */
    mp_bitcnt_t twos;
    mp_size_t size;
    mp_limb_t inverse, odd[DIVISOR_LIMBS];
} Divisor;

/* Borrows a positive value. */
void divisor_init(Divisor *divisor, mpz_srcptr value);
/*
 * Returns whether it divides a nonzero number. Only then does `quotient`, another mpz, hold that.
 */
bool divisor_divide(const Divisor *divisor, mpz_ptr quotient, mpz_srcptr number);

#endif
