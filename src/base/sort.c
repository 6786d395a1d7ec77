#include "base/sort.h"

#include <string.h>

#include "base/host.h"

typedef struct {
    size_t size;
    Comparison compare;
    const void *context;
    char *spare;
} Sorter;

static inline void move_item(char *to, const char *from, size_t size) {
    if (size == 8)
        memcpy(to, from, 8);
    else if (size == 16)
        memcpy(to, from, 16);
    else if (size == 24)
        memcpy(to, from, 24);
    else
        memcpy(to, from, size);
}

/* Merges the sorted runs [left, right) and [right, end). */
static void merge(const Sorter *sorter, char *left, char *right, const char *end) {
    size_t size = sorter->size;
    if (sorter->compare(right - size, right, sorter->context) <= 0)
        return;
    char *spare = memcpy(sorter->spare, left, (size_t)(right - left));
    for (char *out = left; out < right; out += size) {
        check_interrupts();
        bool from_right = right < end && sorter->compare(spare, right, sorter->context) > 0;
        move_item(out, from_right ? right : spare, size);
        *(from_right ? &right : &spare) += size;
    }
}

void sort(void *items, size_t count, size_t size, Comparison compare, const void *context) {
    _Alignas(16) char small[1024];
    Sorter sorter = {size, compare, context, small};
    if (count * size > sizeof small)
        sorter.spare = memory_resize(NULL, count, size);
    for (size_t run = 1; run < count; run *= 2) {
        check_interrupts();
        for (size_t start = 0; start + run < count; start += 2 * run) {
            char *left = (char *)items + start * size;
            merge(&sorter, left, left + run * size, left + LEAST(2 * run, count - start) * size);
        }
    }
    if (sorter.spare != small)
        memory_free(sorter.spare);
}

size_t sort_unique(void *items, size_t count, size_t size, Comparison compare,
                   const void *context) {
    sort(items, count, size, compare, context);
    char *base = items;
    size_t kept = 0;
    for (size_t i = 0; i < count; i++)
        if (kept == 0 || compare(base + (kept - 1) * size, base + i * size, context) != 0)
            memmove(base + kept++ * size, base + i * size, size);
    return kept;
}
