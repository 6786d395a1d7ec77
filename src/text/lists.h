/* Lists of polynomials, in brackets or in none, and what in them could be read in two ways. */
#ifndef GFAN_LISTS_H
#define GFAN_LISTS_H

#include "algebra/ideal.h"
#include "text/expression.h"

typedef struct {
    ExpressionReader expression;
    /* Whether each polynomial is marked at the term that is written first. */
    bool marks;
    /* Whether "f1 =" is a label. If not, it is one only where a declared ring lacks f1. */
    bool has_labels;
    /* The variables that stand alone on the left of an equation, and look like labels. */
    VECTOR(int) left_sides;
    const char *first_left_side;
    bool has_comma_at_line_end;
} ListReader;

/* Sets up the expression reader. With no ring, it infers one from the rest of the text. */
void list_reader_start(ListReader *reader, Scanner *scanner, Ring *ring);
void list_reader_free(ListReader *reader);

/* A polynomial or an equation, after its label if it has one. */
Polynomial *read_generator(ListReader *reader);
bool accept_comma(ListReader *reader);
/* Skips the "I =" of "I = (f, g)", which cannot begin an equation. */
void skip_list_name(Scanner *scanner);
/* Reads the rest of the text, and keeps the zeros. */
Polynomials read_list(ListReader *reader);
/*
 * Whether the parenthesis here holds a list. A polynomial has commas only in its indices, and no =
 * or ;.
 */
bool starts_tuple(const char *at);
/* What closes this bracket of a list, or '\0' if it is none. */
char closing_bracket(char opening);

/* These are for when all is read. */
void warn_of_labels(const ListReader *reader);
void warn_of_lines(const ListReader *reader);
/* The list, in a ring that has lost what was inferred from labels and other words. */
Ideal list_in_own_ring(const ListReader *reader, Polynomials list);

#endif
