#include "storage/encode.h"

#include <stdlib.h>

enum { LONGEST_COUNT = 10 };

/* Writes all eight bytes, lowest first. Compilers make one store of it. */
static inline void put_word(char *at, uint64_t word) {
#pragma GCC unroll 8
    for (int i = 0; i < 8; i++)
        at[i] = (char)(word >> 8 * i);
}

/* Coefficients come in all lengths, so up to eight bytes are written with no loop. */
static inline char *put_count(char *at, uint64_t count) {
    for (; UNLIKELY(count >> 56); count >>= 7)
        *at++ = (char)(count | 0x80);
    int last = (63 - __builtin_clzll(count | 1)) / 7;
    count = (count & 0x000000000fffffff) | (count & 0x00fffffff0000000) << 4;
    count = (count & 0x00003fff00003fff) | (count & 0x0fffc0000fffc000) << 2;
    count = (count & 0x007f007f007f007f) | (count & 0x3f803f803f803f80) << 1;
    put_word(at, count | (0x0080808080808080 >> (56 - 8 * last)));
    return at + last + 1;
}

void encode_count(Bytes *out, uint64_t count) {
    char *end = put_count(bytes_room(out, LONGEST_COUNT), count);
    out->count = (size_t)(end - out->items);
}

static inline void encode_int(Bytes *out, Int value) {
    uint64_t negative = int_sign(value) < 0;
    if (int_is_small(value)) {
        encode_count(out, (uint64_t)labs(int_value(value)) << 2 | negative << 1);
        return;
    }
    const mp_limb_t *limbs = int_big(value)->_mp_d;
    size_t count = mpz_size(int_big(value));
    size_t size = 8 * count - (size_t)__builtin_clzl(limbs[count - 1]) / 8;
    char *at = put_count(bytes_room(out, LONGEST_COUNT + 8 * count), size << 2 | negative << 1 | 1);
    for (size_t i = 0; i < count; i++)
        put_word(at + 8 * i, limbs[i]);
    out->count = (size_t)(at - out->items) + size;
}

static void encode_exponents(Bytes *out, const Ring *ring, const Exponent *exponents) {
    size_t factors = 0;
    for (int i = 0; i < ring->variables; i++)
        factors += exponents[i] != 0;
    char *at = put_count(bytes_room(out, (factors + 1) * LONGEST_COUNT), factors);
    for (int i = 0, next = 0; i < ring->variables; i++) {
        if (exponents[i] == 0)
            continue;
        at = put_count(at, (uint64_t)(i - next) << 2 | (uint64_t)(LEAST(exponents[i], 4) - 1));
        if (exponents[i] >= 4)
            at = put_count(at, (uint64_t)exponents[i] - 4);
        next = i + 1;
    }
    out->count = (size_t)(at - out->items);
}

/* A monomial keeps its bytes if they are at most seven, with their number in the eighth. */
static inline void encode_monomial(Bytes *out, const Ring *ring, Monomial *monomial) {
    size_t start = out->count;
    if (monomial->encoded[7]) {
        memcpy(bytes_room(out, 8), monomial->encoded, 8);
        out->count = start + (size_t)monomial->encoded[7];
        return;
    }
    encode_exponents(out, ring, monomial->exponents);
    if (out->count - start < 8) {
        memcpy(monomial->encoded, out->items + start, out->count - start);
        monomial->encoded[7] = (char)(out->count - start);
    }
}

void encode_terms(Bytes *out, const Ring *ring, const Term *terms, size_t count) {
    encode_count(out, count);
    for (size_t i = 0; i < count; i++) {
        check_interrupts();
        encode_monomial(out, ring, terms[i].monomial);
        encode_int(out, terms[i].coefficient);
    }
}

void encode_ring(Bytes *out, const Ring *ring) {
    bytes_put(out, FORMAT_VERSION);
    encode_count(out, ring->characteristic);
    encode_count(out, (uint64_t)ring->variables);
    for (int i = 0; i < ring->variables; i++) {
        encode_count(out, strlen(ring->names[i]));
        bytes_print(out, ring->names[i]);
    }
}

void encode_polynomial(Bytes *out, RingElement element) {
    encode_ring(out, element.ring);
    encode_terms(out, element.ring, element.polynomial->terms, element.polynomial->length);
    encode_int(out, element.polynomial->denominator);
}

void encode_ideal(Bytes *out, const Ideal *ideal) {
    encode_ring(out, ideal->ring);
    encode_count(out, ideal->generators.count);
    for (size_t i = 0; i < ideal->generators.count; i++) {
        const Polynomial *f = ideal->generators.items[i];
        encode_terms(out, ideal->ring, f->terms, f->length);
    }
}

static void encode_rows(Bytes *out, const Matrix *rows) {
    encode_count(out, rows->rows);
    for (size_t row = 0; row < rows->rows; row++) {
        check_interrupts();
        const Int *entry = matrix_row(rows, row), *end = entry + rows->columns;
        /* Most rows take one byte for each entry. */
        char *at = bytes_room(out, rows->columns);
        for (; entry < end && int_is_small(*entry) && labs(int_value(*entry)) < 32; entry++)
            *at++ = (char)(labs(int_value(*entry)) << 2 | (int_value(*entry) < 0) << 1);
        out->count = (size_t)(at - out->items);
        for (; entry < end; entry++)
            encode_int(out, *entry);
    }
}

void encode_matrix(Bytes *out, const Matrix *matrix) {
    bytes_put(out, FORMAT_VERSION);
    encode_count(out, matrix->columns);
    encode_rows(out, matrix);
}

void encode_cone(Bytes *out, const Cone *cone) {
    encode_matrix(out, &cone->equations);
    encode_rows(out, &cone->facets);
}
