/* The one reader of polynomial expressions. */
#ifndef GFAN_EXPRESSION_H
#define GFAN_EXPRESSION_H

#include "algebra/polynomial.h"
#include "text/names.h"

typedef struct {
    Scanner *scanner;
    Ring *ring;
    Vocabulary vocabulary;
    int depth;
    /* Stacks shared by all levels of nesting. */
    Polynomials summands;
    VariablePowers powers;
    VariablePowers run;
} ExpressionReader;

void expression_reader_init(ExpressionReader *reader, Scanner *scanner, Ring *ring, bool declared);
void expression_reader_free(ExpressionReader *reader);
/*
 * Reads a polynomial, or an equation as its left side minus its right. If `mark` is not NULL, it
 * gets the monomial of the term written first, or NULL if the text does not start with one term.
 */
Polynomial *read_polynomial(ExpressionReader *reader, Monomial **mark);

#endif
