/* Ideals as other systems write them. */
#ifndef GFAN_DIALECTS_H
#define GFAN_DIALECTS_H

#include "text/print.h"

typedef enum {
    DIALECT_GFAN,
    DIALECT_SINGULAR,
    DIALECT_MACAULAY2,
    DIALECT_SAGE,
    DIALECT_OSCAR,
    DIALECT_LATEX,
} Dialect;

extern const Notation gfan_notation;

/*
 * A shallow copy for printing, with the dialect's spelling of the names. If it cannot spell one,
 * all become x01, x02, ... Raises an error if the dialect has no such ring.
 */
Ring dialect_ring(Dialect dialect, const Ring *ring, Arena *arena);
void print_in_dialect(Bytes *out, const Ideal *ideal, Dialect dialect, Arena *arena);

#endif
