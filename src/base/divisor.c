#include "base/divisor.h"

/* Writes number / 2^twos, for a multiple of that, and returns its size. */
static mp_size_t drop_twos(mp_limb_t *out, mpz_srcptr number, mp_bitcnt_t twos) {
    const mp_limb_t *limbs = number->_mp_d + twos / 64;
    mp_size_t size = (mp_size_t)(mpz_size(number) - twos / 64);
    for (mp_size_t i = 0; i + 1 < size; i++)
        out[i] = (mp_limb_t)(((unsigned __int128)limbs[i + 1] << 64 | limbs[i]) >> twos % 64);
    out[size - 1] = limbs[size - 1] >> twos % 64;
    return size - (out[size - 1] == 0);
}

static mp_bitcnt_t count_twos(mpz_srcptr number) {
    return number->_mp_d[0] ? (mp_bitcnt_t)__builtin_ctzl(number->_mp_d[0]) : mpz_scan1(number, 0);
}

void divisor_init(Divisor *divisor, mpz_srcptr value) {
    divisor->value = value;
    if (mpz_size(value) > DIVISOR_LIMBS)
        return;
    divisor->twos = count_twos(value);
    divisor->size = drop_twos(divisor->odd, value, divisor->twos);
    /* An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits. */
    divisor->inverse = divisor->odd[0];
    for (int bits = 3; bits < 64; bits *= 2)
        divisor->inverse *= 2 - divisor->odd[0] * divisor->inverse;
}

/* Subtracts a multiple of the odd part, and returns what it borrows from the next limb. */
static inline mp_limb_t subtract_multiple(mp_limb_t *limbs, const Divisor *divisor,
                                          mp_limb_t digit) {
    if (divisor->size == 1)
        return (mp_limb_t)((unsigned __int128)digit * divisor->odd[0] >> 64);
    return mpn_submul_1(limbs, divisor->odd, divisor->size, digit);
}

bool divisor_divide(const Divisor *divisor, mpz_ptr quotient, mpz_srcptr number) {
    if (mpz_size(divisor->value) > DIVISOR_LIMBS) {
        mpz_t rest;
        mpz_init(rest);
        mpz_tdiv_qr(quotient, rest, number, divisor->value);
        bool divides = mpz_sgn(rest) == 0;
        mpz_clear(rest);
        return divides;
    }
    if (count_twos(number) < divisor->twos)
        return false;
    mp_limb_t *limbs = mpz_limbs_write(quotient, (mp_size_t)mpz_size(number) + 1), borrow = 0;
    quotient->_mp_size = 0;
    mp_size_t size = drop_twos(limbs, number, divisor->twos), digits = size - divisor->size + 1;
    if (digits < 1)
        return false;
    limbs[size] = 0;
    /* Each digit clears the lowest limb that is left, and takes its place. */
    for (mp_size_t i = 0; i < digits; i++) {
        mp_limb_t digit = limbs[i] * divisor->inverse, *next = limbs + i + divisor->size;
        unsigned __int128 owed =
            (unsigned __int128)subtract_multiple(limbs + i, divisor, digit) + borrow;
        borrow = *next < owed;
        *next -= (mp_limb_t)owed;
        limbs[i] = digit;
    }
    for (mp_size_t i = digits; i <= size; i++)
        borrow |= limbs[i];
    if (borrow)
        return false;
    quotient->_mp_size = (int)(digits - (limbs[digits - 1] == 0)) * mpz_sgn(number);
    return true;
}
