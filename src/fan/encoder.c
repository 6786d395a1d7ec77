#include "fan/encoder.h"

#include "storage/encode.h"

typedef struct {
    size_t size;
    char data[];
} EncodedElement;

void cone_encoder_init(ConeEncoder *encoder, const Ring *ring) {
    *encoder = (ConeEncoder){0};
    encode_ring(&encoder->ring, ring);
}

void cone_encoder_free(ConeEncoder *encoder) {
    memory_free(encoder->ring.items);
    memory_free(encoder->scratch.items);
    arena_free(&encoder->arena);
}

enum { MOST_PLACED = 128 };

/*
 * Puts each term after as many as outrank it, which takes no branch. Returns false if they are too
 * many for that to pay, or if their ranks do not tell them apart.
 */
static bool place_by_rank(Term *sorted, const Term *terms, size_t count) {
    if (count > MOST_PLACED)
        return false;
    uint64_t ranks[MOST_PLACED + 4];
    for (size_t i = 0; i < count; i++)
        ranks[i] = terms[i].monomial->rank;
    memset(ranks + count, 0, 4 * sizeof *ranks);
    size_t total = 0;
    for (size_t i = 0; i < count; i += 4) {
        size_t places[4] = {0};
        for (size_t j = 0; j < count; j++)
#pragma GCC unroll 4
            for (size_t k = 0; k < 4; k++)
                places[k] += ranks[j] > ranks[i + k];
        for (size_t k = 0; k < LEAST(4, count - i); k++) {
            sorted[places[k]] = terms[i + k];
            total += places[k];
        }
    }
    return 2 * total + count == count * count;
}

static EncodedElement *encode_element(ConeEncoder *encoder, Ring *ring, const Element *element) {
    /* The element's own terms must keep the order of its normals. */
    const Polynomial *f = element->polynomial;
    arena_reset(&encoder->arena);
    Polynomial *sorted = polynomial_copy(&encoder->arena, f);
    if (!place_by_rank(sorted->terms + 1, f->terms + 1, f->length - 1)) {
        memcpy(sorted->terms, f->terms, f->length * sizeof(Term));
        polynomial_sort(ring, sorted, 1);
    }
    Bytes *scratch = &encoder->scratch;
    scratch->count = 0;
    encode_terms(scratch, ring, sorted->terms, sorted->length);
    EncodedElement *encoded = arena_allocate(&ring->arena, sizeof(EncodedElement) + scratch->count);
    encoded->size = scratch->count;
    memcpy(encoded->data, scratch->items, scratch->count);
    return encoded;
}

void encode_cone_basis(Bytes *out, ConeEncoder *encoder, FanCache *cache,
                       const GroebnerCone *cone) {
    bytes_append(out, encoder->ring.items, encoder->ring.count);
    encode_count(out, cone->size);
    for (size_t i = 0; i < cone->size; i++) {
        Element *element = cone->elements[i];
        if (!element->note)
            element->note = encode_element(encoder, cache->ring, element);
        const EncodedElement *encoded = element->note;
        bytes_append(out, encoded->data, encoded->size);
    }
}

void encode_initial_ideal(Bytes *out, const ConeEncoder *encoder, const Flipper *flipper,
                          const GroebnerCone *cone) {
    size_t size = cone ? cone->size : flipper->leads.count;
    bytes_append(out, encoder->ring.items, encoder->ring.count);
    encode_count(out, size);
    for (size_t i = 0; i < size; i++) {
        Monomial *lead = cone ? cone->elements[i]->lead : flipper->leads.items[i].monomial;
        encode_terms(out, flipper->cache->ring, &(Term){lead, INT_ONE}, 1);
    }
}
