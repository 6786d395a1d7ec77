/* The one reader of polynomial expressions. */
#ifndef GFAN_EXPRESSION_H
#define GFAN_EXPRESSION_H

#include "algebra/polynomial.h"
#include "text/names.h"

typedef struct {
    Scanner *scanner;
    Ring *ring;
    Vocabulary vocabulary;
    /* Whether a product may go on past a line break with no operator, as it may in Gfan. */
    bool joins_lines;
    int depth;
    /* Stacks shared by all levels of nesting. */
    Polynomials summands, factors;
    VariablePowers powers;
    VariablePowers run;
} ExpressionReader;

void expression_reader_init(ExpressionReader *reader, Scanner *scanner, Ring *ring, bool declared);
void expression_reader_free(ExpressionReader *reader);
/* Reads a polynomial, or an equation as its left side minus its right. */
Polynomial *read_polynomial(ExpressionReader *reader);
/* The same, marked at the term that is written first. */
Polynomial *read_marked_polynomial(ExpressionReader *reader);

#endif
