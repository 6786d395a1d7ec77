#include "base/arena.h"

#include <string.h>

#ifdef __SANITIZE_ADDRESS__
/* One block per request lets the sanitizer see each overrun. */
enum { FIRST_CHUNK = 1, LARGEST_CHUNK = 1 };
#else
enum { FIRST_CHUNK = 1000, LARGEST_CHUNK = 120000 };
#endif

typedef struct ArenaChunk {
    struct ArenaChunk *previous;
    size_t size;
    char data[];
} ArenaChunk;

void *arena_grow(Arena *arena, size_t size) {
    size_t usual = LEAST(arena->bytes + FIRST_CHUNK, (size_t)LARGEST_CHUNK);
    size_t room = GREATEST(size, usual);
    ArenaChunk *chunk = host.allocate(sizeof(ArenaChunk) + room);
    *chunk = (ArenaChunk){arena->chunks, room};
    *arena = (Arena){chunk, chunk->data + size, room - size, arena->bytes + room};
    return chunk->data;
}

static void free_chunks(ArenaChunk *chunk) {
    while (chunk) {
        ArenaChunk *previous = chunk->previous;
        host.release(chunk);
        chunk = previous;
    }
}

void arena_reset(Arena *arena) {
    ArenaChunk *kept = arena->chunks;
    if (!kept)
        return;
    free_chunks(kept->previous);
    kept->previous = NULL;
    *arena = (Arena){kept, kept->data, kept->size, kept->size};
}

void arena_free(Arena *arena) {
    free_chunks(arena->chunks);
    *arena = (Arena){0};
}

void *arena_copy(Arena *arena, const void *source, size_t size) {
    void *copy = arena_allocate(arena, size);
    return size ? memcpy(copy, source, size) : copy;
}
