/*
 * A hash table of pointers. It finds the items with a given hash, and the caller compares their
 * whole keys: a hash alone never decides anything. All zeros is an empty table.
 */
#ifndef GFAN_TABLE_H
#define GFAN_TABLE_H

#include "base/host.h"

typedef struct {
    uint64_t hash;
    void *item;
} TableEntry;

typedef struct {
    TableEntry *entries;
    size_t count, capacity;
} Table;

typedef struct {
    const Table *table;
    uint64_t hash;
    size_t position;
} Probe;

/* Spreads every input bit over the word; also a seeded generator when fed a counter. */
static inline uint64_t hash_mix(uint64_t value) {
    value = (value ^ (value >> 30)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31);
}

static inline uint64_t hash_pair(uint64_t a, uint64_t b) {
    return hash_mix(hash_mix(a + 1) + b);
}

static inline Probe table_probe(const Table *table, uint64_t hash) {
    return (Probe){table, hash, (size_t)(hash >> 32)};
}

/* Starts to load what a probe would read first. The table must not be empty. */
static inline void table_prefetch(const Table *table, uint64_t hash) {
    __builtin_prefetch(&table->entries[table_probe(table, hash).position & (table->capacity - 1)]);
}

/* The next item with the probe's hash, or NULL. */
static inline void *probe_next(Probe *probe) {
    const Table *table = probe->table;
    if (!table->entries)
        return NULL;
    for (;;) {
        const TableEntry *entry = &table->entries[probe->position++ & (table->capacity - 1)];
        if (!entry->item || entry->hash == probe->hash)
            return entry->item;
    }
}

static inline size_t table_bytes(const Table *table) {
    return table->capacity * sizeof(TableEntry);
}

void table_insert(Table *table, uint64_t hash, void *item);
/* Removes the item that the probe has just returned. */
void table_remove(Table *table, const Probe *probe);
void table_free(Table *table);
uint64_t hash_of_bytes(const void *bytes, size_t size);

#endif
