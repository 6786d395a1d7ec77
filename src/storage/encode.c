#include "storage/encode.h"

enum { LONGEST_COUNT = 10 };

static inline char *put_count(char *at, uint64_t count) {
    for (; count >= 0x80; count >>= 7)
        *at++ = (char)(count | 0x80);
    *at++ = (char)count;
    return at;
}

void encode_count(Bytes *out, uint64_t count) {
    char *end = put_count(bytes_room(out, LONGEST_COUNT), count);
    out->count = (size_t)(end - out->items);
}

static void encode_int(Bytes *out, Int value) {
    uint64_t negative = int_sign(value) < 0;
    if (int_is_small(value)) {
        uint64_t magnitude = (uint64_t)(negative ? -int_value(value) : int_value(value));
        encode_count(out, magnitude << 2 | negative << 1);
        return;
    }
    size_t size = (int_bits(value) + 7) / 8;
    encode_count(out, size << 2 | negative << 1 | 1);
    /* Whole limbs are quicker to write, and the zeros past `size` are left behind. */
    mpz_export(bytes_room(out, size + sizeof(mp_limb_t)), NULL, -1, sizeof(mp_limb_t), -1, 0,
               int_big(value));
    out->count += size;
}

static void encode_monomial(Bytes *out, const Ring *ring, const Monomial *monomial) {
    const Exponent *exponents = monomial->exponents;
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
    for (size_t i = 0; i < rows->rows * rows->columns; i++) {
        check_interrupts();
        encode_int(out, rows->entries[i]);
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
