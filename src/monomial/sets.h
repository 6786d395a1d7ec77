/*
 * A squarefree monomial ideal, as the supports of its minimal generators. They are kept in
 * ascending order as binary numbers, so equal ideals have equal words. The zero ideal has no sets,
 * and the unit ideal has the empty set.
 */
#ifndef GFAN_SETS_H
#define GFAN_SETS_H

#include "base/bits.h"

typedef struct {
    uint64_t *items;
    size_t count, words;
} Sets;

static inline uint64_t *sets_at(const Sets *sets, size_t i) {
    return sets->items + i * sets->words;
}

static inline bool sets_are_unit(const Sets *sets) {
    return sets->count == 1 && bits_first(sets->items, sets->words) == SIZE_MAX;
}

/* The zero ideal, with room for this many sets and for `sets_spare`. */
Sets sets_create(size_t room, size_t words);
Sets sets_copy(const Sets *sets);

/* An empty set just past the last one, for the caller to fill. */
static inline uint64_t *sets_spare(Sets *sets) {
    uint64_t *spare = sets_at(sets, sets->count + 1);
    for (size_t w = 0; w < sets->words; w++)
        spare[w] = 0;
    return spare;
}

/* Adds a generator, and drops what is then redundant. There must be room. */
void sets_insert(Sets *sets, const uint64_t *set);
/* Makes `out`, which has room for as many sets, the ideal quotient by a monomial. */
void sets_colon_into(Sets *out, const Sets *sets, const uint64_t *monomial);
Sets sets_colon(const Sets *sets, const uint64_t *monomial);
void sets_remove(Sets *sets, size_t position);
void sets_remove_containing(Sets *sets, size_t element);
/* Moves out the sets that are connected to the first by shared elements, unless that is all. */
bool sets_split(Sets *sets, Sets *component);
/* Sets `once` to the elements that lie in exactly one set. */
void sets_private_elements(const Sets *sets, uint64_t *once);
/*
 * For two or more connected sets: an element that lies in all, or else in about half but not one.
 */
size_t sets_pivot(const Sets *sets);

#endif
