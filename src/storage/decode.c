#include "storage/decode.h"

#include "algebra/field.h"
#include "base/bounds.h"
#include "storage/encode.h"

typedef struct {
    const unsigned char *at, *end;
    Arena *arena;
} Reader;

void fail_bad_bytes(const char *cause) {
    fail(FAULT_BYTES, "invalid binary value: %s", cause);
}

static const unsigned char *take(Reader *reader, uint64_t size) {
    if (size > (uint64_t)(reader->end - reader->at))
        fail_bad_bytes("it ends too soon");
    reader->at += size;
    return reader->at - size;
}

static uint64_t read_long_count(Reader *reader) {
    uint64_t count = 0;
    for (int shift = 0; shift < 64; shift += 7) {
        uint64_t byte = *take(reader, 1);
        count |= (byte & 0x7f) << shift;
        if (byte < 0x80)
            return count;
    }
    fail_bad_bytes("a count is too long");
}

static inline uint64_t read_count(Reader *reader) {
    if (UNLIKELY(reader->at == reader->end || *reader->at >= 0x80))
        return read_long_count(reader);
    return *reader->at++;
}

/* A count of things that each take at least `each` of the remaining bytes. */
static size_t read_length(Reader *reader, size_t each) {
    uint64_t count = read_count(reader);
    if (count > (uint64_t)(reader->end - reader->at) / GREATEST(each, 1))
        fail_bad_bytes("it ends too soon");
    return count;
}

static Reader reader_of(Encoded bytes, Arena *arena) {
    const unsigned char *start = (const unsigned char *)bytes.data;
    return (Reader){start, start + bytes.size, arena};
}

static Reader open_reader(Encoded bytes, Arena *arena) {
    Reader reader = reader_of(bytes, arena);
    int version = *take(&reader, 1);
    if (version != FORMAT_VERSION)
        fail_with_hint(FAULT_BYTES, "The value may come from a later release of gfan.",
                       "unknown format version %d: this release reads version %d", version,
                       FORMAT_VERSION);
    return reader;
}

static void close_reader(const Reader *reader) {
    if (reader->at != reader->end)
        fail_bad_bytes("bytes are left over");
}

static Int read_big(Reader *reader, uint64_t head) {
    uint64_t size = head >> 2;
    const unsigned char *digits = take(reader, size);
    check_coefficient_bits(8 * (double)size);
    mpz_t value;
    mpz_init(value);
    mpz_import(value, size, -1, 1, 0, 0, digits);
    if (head & 2)
        mpz_neg(value, value);
    Int result = int_from_mpz(reader->arena, value);
    mpz_clear(value);
    return result;
}

static inline Int read_int(Reader *reader) {
    uint64_t head = read_count(reader);
    if (UNLIKELY(head & 1))
        return read_big(reader, head);
    return int_of((int64_t)(head >> 2) * (1 - (int64_t)(head & 2)));
}

static Ring *read_ring(Reader *reader) {
    uint64_t modulus = read_count(reader);
    uint32_t characteristic = modulus ? field_check_modulus(int_of(LEAST(modulus, UINT32_MAX))) : 0;
    size_t count = read_length(reader, 2);
    check_variable_count((int64_t)count);
    const char **names = ARENA_ARRAY(reader->arena, const char *, count);
    for (size_t i = 0; i < count; i++) {
        size_t length = read_length(reader, 1);
        if (length == 0 || length > MAX_NAME_LENGTH)
            fail_bad_bytes("a name is empty or too long");
        char *name =
            memcpy(arena_allocate(reader->arena, length + 1), take(reader, length), length);
        name[length] = '\0';
        names[i] = name;
    }
    return ring_create(characteristic, (int)count, names);
}

static Monomial *read_monomial(Reader *reader, Ring *ring) {
    memset(ring->scratch, 0, (size_t)ring->width * sizeof(Exponent));
    uint64_t hash = 0, next = 0;
    for (uint64_t factors = read_count(reader); factors > 0; factors--) {
        uint64_t head = read_count(reader), variable = next + (head >> 2);
        uint64_t more = (head & 3) == 3 ? read_count(reader) : 0;
        if (variable >= (uint64_t)ring->variables)
            fail_bad_bytes("a variable is not in the ring");
        if (more > MAX_EXPONENT - 4)
            fail_exponent_overflow();
        uint64_t exponent = (head & 3) + 1 + more;
        ring->scratch[variable] = (Exponent)exponent;
        hash += exponent * ring->hash_weights[variable];
        next = variable + 1;
    }
    return monomial_with_hash(ring, ring->scratch, hash);
}

static Polynomial *read_terms(Reader *reader, Ring *ring) {
    Polynomial *f = polynomial_allocate(&ring->arena, read_length(reader, 2));
    for (size_t i = 0; i < f->length; i++) {
        check_interrupts();
        f->terms[i].monomial = read_monomial(reader, ring);
        Int c = f->terms[i].coefficient = read_int(reader);
        if (int_is(c, 0) || field_reduce(ring->characteristic, c).word != c.word)
            fail_bad_bytes("a coefficient is zero or not reduced");
    }
    return f;
}

static void set_denominator(const Ring *ring, Polynomial *f, Int denominator) {
    if (ring->characteristic ? !int_is(denominator, 1) : int_sign(denominator) <= 0)
        fail_bad_bytes("it is not in canonical form");
    f->denominator = denominator;
}

Ring *decode_ring(Encoded bytes, Arena *arena) {
    Reader reader = open_reader(bytes, arena);
    return read_ring(&reader);
}

RingElement decode_polynomial(Encoded bytes, Arena *arena) {
    Reader reader = open_reader(bytes, arena);
    Ring *ring = read_ring(&reader);
    Polynomial *f = read_terms(&reader, ring);
    set_denominator(ring, f, read_int(&reader));
    close_reader(&reader);
    return (RingElement){ring, f};
}

static Polynomial *read_generator(Reader *reader, Ring *ring) {
    Polynomial *f = read_terms(reader, ring);
    if (f->length == 0)
        fail_bad_bytes("a generator is zero");
    set_denominator(ring, f, f->terms[0].coefficient);
    return f;
}

Ideal decode_ideal(Encoded bytes, Arena *arena) {
    Reader reader = open_reader(bytes, arena);
    Ideal ideal = {.ring = read_ring(&reader)};
    for (size_t count = read_length(&reader, 3); count > 0; count--)
        ideal_add(&ideal, read_generator(&reader, ideal.ring));
    close_reader(&reader);
    return ideal;
}

/* Moves `rest` to where the reader has got, and returns the bytes in between. */
static Encoded catch_up(Encoded *rest, const Reader *reader) {
    Encoded passed = {rest->data, (size_t)((const char *)reader->at - rest->data)};
    *rest = (Encoded){passed.data + passed.size, rest->size - passed.size};
    return passed;
}

size_t take_generator_count(Encoded *rest) {
    Reader reader = reader_of(*rest, NULL);
    size_t count = read_length(&reader, 3);
    catch_up(rest, &reader);
    return count;
}

Encoded take_generator(Encoded *rest) {
    Reader reader = reader_of(*rest, NULL);
    for (uint64_t terms = read_count(&reader); terms > 0; terms--) {
        check_interrupts();
        for (uint64_t factors = read_count(&reader); factors > 0; factors--)
            if ((read_count(&reader) & 3) == 3)
                read_count(&reader);
        uint64_t head = read_count(&reader);
        take(&reader, head & 1 ? head >> 2 : 0);
    }
    return catch_up(rest, &reader);
}

Polynomial *decode_generator(Encoded bytes, Ring *ring, Arena *arena) {
    Reader reader = reader_of(bytes, arena);
    return read_generator(&reader, ring);
}

static Matrix read_rows(Reader *reader, size_t columns) {
    Matrix rows = matrix_create(read_length(reader, columns), columns);
    for (size_t i = 0; i < rows.rows * columns; i++) {
        check_interrupts();
        rows.entries[i] = read_int(reader);
    }
    return rows;
}

static Matrix read_matrix(Reader *reader) {
    uint64_t columns = read_count(reader);
    check_variable_count((int64_t)LEAST(columns, INT64_MAX));
    return read_rows(reader, columns);
}

Matrix decode_matrix(Encoded bytes, Arena *arena) {
    Reader reader = open_reader(bytes, arena);
    return read_matrix(&reader);
}

Cone decode_cone(Encoded bytes, Arena *arena) {
    Reader reader = open_reader(bytes, arena);
    Cone cone = {.equations = read_matrix(&reader)};
    cone.facets = read_rows(&reader, cone.equations.columns);
    close_reader(&reader);
    return cone;
}
