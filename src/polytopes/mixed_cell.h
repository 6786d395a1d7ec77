/*
 * A mixed cell: an edge from each support, such that the edges are a basis of the space. It keeps
 * the dual basis, times its volume, which makes that integral. So a product with a dual vector
 * gives a coordinate in the basis of the edges, and to exchange an edge is a fraction-free pivot.
 *
 * A cell is narrow if no such coordinate can leave a machine word. Its arithmetic then needs no
 * checks. A wide one uses integers of any size, and its successors may be narrow again.
 */
#ifndef GFAN_MIXED_CELL_H
#define GFAN_MIXED_CELL_H

#include "polytopes/supports.h"

/* From the point with the lower number to that with the higher. */
typedef struct {
    int32_t tail, head;
} Edge;

typedef struct {
    /*
     * Earlier supports are polytopes, and later ones unit simplices. This one has all its points.
     */
    int32_t stage;
    bool wide;
    /* Unless it is wide, no entry of a dual vector has a greater absolute value. */
    uint64_t largest;
    Int volume;
    Arena big_numbers;
    Edge *edges;
    Int duals[];
} MixedCell;

/* The one cell of n unit simplices, before the first stage. */
MixedCell *mixed_cell_first(const Supports *supports);
MixedCell *mixed_cell_copy(const Supports *supports, const MixedCell *cell);
void mixed_cell_free(MixedCell *cell);
void mixed_cell_write(Bytes *out, const Supports *supports, const MixedCell *cell);
MixedCell *mixed_cell_read(const Supports *supports, Encoded bytes, Arena *scratch);

/*
 * Replaces the vector of an edge by one with these coordinates, of which the edge's own is not
 * zero. The caller sets the edge's ends.
 */
void mixed_cell_exchange(const Supports *supports, MixedCell *cell, int32_t edge,
                         const Int *coordinates, Arena *scratch);

/* A linear function on the points of one support, from a dual vector. */
typedef struct {
    const Int *dual;
    const struct Power *powers;
    int32_t width, first_vertex;
    /* Of the simplex. */
    int64_t side;
    /* For big numbers, and NULL if the cell is narrow. */
    Arena *arena;
    /* What it subtracts. */
    Int offset;
} Coordinate;

Int coordinate_wide(const Coordinate *coordinate, int32_t point);

static inline Int coordinate_at(const Coordinate *coordinate, int32_t point) {
    if (UNLIKELY(coordinate->arena))
        return coordinate_wide(coordinate, point);
    /* The word of a small Int is linear in its value. */
    int64_t word = -coordinate->offset.word;
    if (point < coordinate->first_vertex)
        return (Int){point ? word + coordinate->side * coordinate->dual[point - 1].word : word};
    const struct Power *powers =
        coordinate->powers + (int64_t)(point - coordinate->first_vertex) * coordinate->width;
    for (int32_t i = 0; i < coordinate->width; i++)
        word += coordinate->dual[powers[i].variable].word * powers[i].exponent;
    return (Int){word};
}

/* The coordinate along an edge, times the volume, of a point less the tail in its own support. */
static inline Coordinate coordinate_along(const Supports *supports, const MixedCell *cell,
                                          int32_t edge, int32_t support, Arena *scratch) {
    const Support *points = &supports->items[support];
    Coordinate coordinate = {.dual = cell->duals + (int64_t)edge * supports->count,
                             .powers = points->powers,
                             .width = points->width,
                             .first_vertex = supports->count + 1,
                             .side = support == cell->stage ? points->degree : 1,
                             .arena = cell->wide ? scratch : NULL};
    coordinate.offset = coordinate_at(&coordinate, cell->edges[support].tail);
    return coordinate;
}

#endif
