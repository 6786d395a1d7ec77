/*
 * Text input, but for ideals, which have dialects. The text is UTF-8, and the arena holds names and
 * big numbers.
 */
#ifndef GFAN_PARSE_H
#define GFAN_PARSE_H

#include "algebra/ideal.h"
#include "geometry/cone.h"

/* With a ring, the text is read in it. Without, it may declare its own. */
RingElement parse_polynomial(const char *text, Ring *ring, Arena *arena);
Cone parse_cone(const char *text, Arena *arena);
/* A name such as lex, or lex(z,y,x) to rank the variables. An open ring lets it rank others too. */
Order parse_order(const char *text, const Ring *ring, bool open_ring, Arena *arena);

#endif
