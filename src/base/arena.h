/* Bump allocation for values that die together. All zeros is an empty arena. */
#ifndef GFAN_ARENA_H
#define GFAN_ARENA_H

#include "base/host.h"

typedef struct {
    struct ArenaChunk *chunks;
    char *next;
    size_t room;
    size_t bytes;
} Arena;

void *arena_grow(Arena *arena, size_t size);
/* Forgets the contents but keeps the newest chunk for reuse. */
void arena_reset(Arena *arena);
void arena_free(Arena *arena);
void *arena_copy(Arena *arena, const void *source, size_t size);

static inline void *arena_allocate(Arena *arena, size_t size) {
    size = (size + 7) & ~(size_t)7;
    if (UNLIKELY(size >= arena->room))
        return arena_grow(arena, size);
    void *block = arena->next;
    arena->next += size;
    arena->room -= size;
    return block;
}

#define ARENA_ARRAY(arena, type, count) ((type *)arena_allocate(arena, (count) * sizeof(type)))

#endif
