/*
 * The characters of mathematical text. A scanner reads a copy of UTF-8 input in which the
 * typographic and LaTeX spellings have become plain ASCII, and reports errors by the position in
 * the original.
 */
#ifndef GFAN_SCANNER_H
#define GFAN_SCANNER_H

#include "base/int.h"

typedef struct {
    const char *original;
    /* The plain text, and for each of its bytes the offset in the original. */
    const char *text;
    const uint32_t *offsets;
    const char *at;
    /* Holds the big numbers that are read. */
    Arena *arena;
} Scanner;

Scanner scanner_open(const char *input, Arena *arena);
void scanner_close(Scanner *scanner);
/* Raises an error about the text at `where`. The hint may be NULL. */
_Noreturn void scanner_fail(const Scanner *scanner, const char *where, const char *hint,
                            const char *format, ...) PRINTF_LIKE(4);
_Noreturn void scanner_expected(Scanner *scanner, const char *what);

/* These skip white space first. */
char scanner_peek(Scanner *scanner);
bool scanner_at_new_line(Scanner *scanner);
bool scanner_accept(Scanner *scanner, const char *text);
void scanner_expect(Scanner *scanner, const char *text);
void scanner_expect_end(Scanner *scanner);
Int scanner_natural(Scanner *scanner);
Int scanner_integer(Scanner *scanner);
/* Digits with an optional decimal point, and if allowed an exponent such as e-3. */
Fraction scanner_decimal(Scanner *scanner, bool with_exponent);

/* The length of the Greek letter's name that the text starts with, or 0. */
size_t greek_name_length(const char *text);
/* Whether the text starts with the exponent part of a number. */
bool starts_scientific_exponent(const char *text);

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

#endif
