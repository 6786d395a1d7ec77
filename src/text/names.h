/*
 * The names of variables.
 *
 * A name is a letter and then letters, digits and underscores, with an optional index. Indices are
 * spelled x_1, x_{1,2}, x[3] or x(1), and other spellings of the first two become these.
 */
#ifndef GFAN_NAMES_H
#define GFAN_NAMES_H

#include "algebra/ring.h"
#include "base/bounds.h"
#include "text/scanner.h"

typedef VECTOR(const char *) Names;

typedef struct {
    char text[MAX_NAME_LENGTH + 1];
    size_t length;
} Spelling;

/* Reads a name into its canonical spelling. Only a declaration can make x(1) a name. */
Spelling scan_name(Scanner *scanner, bool with_parentheses);
/* The canonical spelling of a text that is one name. */
const char *parse_name(const char *text, Arena *arena);
/* Whether the name may be used without a ring: one letter or a Greek one, and an index. */
bool name_is_bare(const char *name);
/* Appends a copy, and raises an error if it is there already. */
void names_declare(Names *names, const char *name, Arena *arena);

/* The ring over Q of the bare names in the rest of the text, in natural order. */
Ring *infer_ring(const Scanner *scanner);

/* Finds the names of a ring in text. */
typedef struct {
    const Ring *ring;
    /* Whether the text declares the ring, which allows names to run together. */
    bool declared;
    /* Whether a declared name ends in a digit, so that digits cannot be exponents. */
    bool has_digits;
    bool has_parentheses;
    bool has_e;
    size_t longest;
    Table table;
} Vocabulary;

typedef struct {
    int variable;
    int64_t exponent;
} VariablePower;

typedef VECTOR(VariablePower) VariablePowers;

Vocabulary vocabulary_of(const Ring *ring, bool declared);
/* Reads a run of characters as a product of powers: xy2 is x * y^2 if only that reading exists. */
void scan_variables(Scanner *scanner, const Vocabulary *vocabulary, VariablePowers *powers);

#endif
