#include "storage/transcriber.h"

#include "storage/encode.h"
#include "text/print.h"

typedef struct {
    Encoded stored, text;
} Transcript;

static bool starts_with(Encoded bytes, const char *start, size_t size) {
    return bytes.size >= size && memcmp(bytes.data, start, size) == 0;
}

static void start_afresh(Transcriber *transcriber, Encoded ideal) {
    if (transcriber->ring)
        ring_free(transcriber->ring);
    table_free(&transcriber->known);
    arena_reset(&transcriber->arena);
    transcriber->ring = decode_ring(ideal, &transcriber->arena);
    transcriber->ring_bytes.count = transcriber->ring_text.count = 0;
    encode_ring(&transcriber->ring_bytes, transcriber->ring);
    print_ring(&transcriber->ring_text, transcriber->ring);
}

static bool is_full(const Transcriber *transcriber) {
    return transcriber->arena.bytes + ring_bytes(transcriber->ring) >= transcriber->capacity;
}

static void transcribe_generator(Transcriber *transcriber, Encoded stored) {
    Bytes *out = &transcriber->text;
    Arena *arena = &transcriber->arena;
    uint64_t hash = hash_of_bytes(stored.data, stored.size);
    Probe probe = table_probe(&transcriber->known, hash);
    for (const Transcript *known; (known = probe_next(&probe));) {
        if (starts_with(known->stored, stored.data, stored.size)) {
            bytes_append(out, known->text.data, known->text.size);
            return;
        }
    }
    size_t start = out->count;
    print_terms(out, transcriber->ring, decode_generator(stored, transcriber->ring, arena),
                &plain_notation);
    if (is_full(transcriber))
        return;
    Transcript transcript = {
        {arena_copy(arena, stored.data, stored.size), stored.size},
        {arena_copy(arena, out->items + start, out->count - start), out->count - start}};
    table_insert(&transcriber->known, hash, arena_copy(arena, &transcript, sizeof transcript));
}

void transcribe_ideal(Transcriber *transcriber, Encoded ideal) {
    const Bytes *ring = &transcriber->ring_bytes;
    if (!transcriber->ring || is_full(transcriber) || !starts_with(ideal, ring->items, ring->count))
        start_afresh(transcriber, ideal);
    Encoded rest = {ideal.data + ring->count, ideal.size - ring->count};
    Bytes *out = &transcriber->text;
    out->count = 0;
    bytes_append(out, transcriber->ring_text.items, transcriber->ring_text.count);
    bytes_put(out, '{');
    for (size_t left = take_generator_count(&rest); left > 0; left--) {
        transcribe_generator(transcriber, take_generator(&rest));
        if (left > 1)
            bytes_print(out, ", ");
    }
    bytes_put(out, '}');
}
