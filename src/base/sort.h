/* A stable sort that can be cancelled. */
#ifndef GFAN_SORT_H
#define GFAN_SORT_H

#include <stddef.h>

/* Gets the addresses of two items. */
typedef int (*Comparison)(const void *a, const void *b, const void *context);

void sort(void *items, size_t count, size_t size, Comparison compare, const void *context);
/* Sorts, keeps the first of each run of equal items, and returns how many are left. */
size_t sort_unique(void *items, size_t count, size_t size, Comparison compare, const void *context);

#endif
