/* Declarations of rings: Q[x,y], and the statements of Singular, Macaulay2, Sage and OSCAR. */
#ifndef GFAN_RINGS_H
#define GFAN_RINGS_H

#include "text/names.h"

/* These return NULL and read nothing if the text starts otherwise. */
Ring *scan_ring(Scanner *scanner);
Ring *scan_ring_statement(Scanner *scanner);

/* Reads a word, such as the name that a statement assigns, and returns its length. */
size_t scan_identifier(Scanner *scanner);

#endif
