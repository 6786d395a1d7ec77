/* A priority queue of 64-bit values by 64-bit keys. All zeros is an empty one. */
#ifndef GFAN_HEAP_H
#define GFAN_HEAP_H

#include "base/host.h"

typedef struct {
    int64_t key;
    uint64_t value;
} HeapEntry;

typedef VECTOR(HeapEntry) Heap;

static inline void heap_push(Heap *heap, HeapEntry entry) {
    VECTOR_RESERVE(*heap, heap->count);
    size_t place = heap->count++;
    for (; place > 0 && heap->items[(place - 1) / 2].key > entry.key; place = (place - 1) / 2)
        heap->items[place] = heap->items[(place - 1) / 2];
    heap->items[place] = entry;
}

/* Takes an entry with the least key from a heap that is not empty. */
static inline HeapEntry heap_pop(Heap *heap) {
    HeapEntry *items = heap->items, top = items[0], last = items[--heap->count];
    size_t place = 0;
    for (size_t child = 1; child < heap->count; place = child, child = 2 * child + 1) {
        child += child + 1 < heap->count && items[child + 1].key < items[child].key;
        if (items[child].key >= last.key)
            break;
        items[place] = items[child];
    }
    items[place] = last;
    return top;
}

#endif
