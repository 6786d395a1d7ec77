#include "interchange/gfan_input.h"

#include "algebra/marking.h"
#include "interchange/matrices.h"
#include "text/expression.h"
#include "text/rings.h"

static const char alphabet[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/* The declared ring, or the given one, or that of the letters in the list at the cursor. */
static Ring *scan_gfan_ring(Scanner *scanner, Ring *given) {
    Ring *ring = scan_ring(scanner);
    ring = ring ? ring : given;
    if (!is_opening_bracket(scanner_peek(scanner)))
        scanner_expected(scanner, "a list of polynomials such as {a2-b}");
    if (ring)
        return ring;
    size_t count = 0, depth = 1;
    for (const char *at = scanner->at + 1; *at && depth > 0; at++) {
        depth += (size_t)(is_opening_bracket(*at) - is_closing_bracket(*at));
        if (is_letter(*at))
            count = GREATEST(count, (size_t)(strchr(alphabet, *at) - alphabet) + 1);
    }
    const char **names = ARENA_ARRAY(scanner->arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        names[i] = arena_copy(scanner->arena, (char[]){alphabet[i], '\0'}, 2);
    return ring_create(0, (int)count, names);
}

/* Reads what follows an item of a list. Returns whether another comes. */
static bool list_goes_on(Scanner *scanner, bool after_item) {
    if (after_item && !scanner_accept(scanner, ",") && !is_closing_bracket(scanner_peek(scanner)))
        scanner_expected(scanner, "\",\" or a closing bracket");
    bool closed = is_closing_bracket(scanner_peek(scanner));
    scanner->at += closed;
    return !closed;
}

static Ideal scan_list(Scanner *scanner, Ring *ring, Polynomial *(*read)(ExpressionReader *)) {
    if (!is_opening_bracket(scanner_peek(scanner)))
        scanner_expected(scanner, "a list of polynomials");
    scanner->at++;
    ExpressionReader reader;
    expression_reader_init(&reader, scanner, ring, true);
    reader.breaks = BREAK_IS_SPACE;
    Ideal list = {.ring = ring};
    for (bool started = false; list_goes_on(scanner, started); started = true)
        ideal_add(&list, read(&reader));
    expression_reader_free(&reader);
    return list;
}

/* Returns what follows `count` opening brackets at the cursor, or '\0' if there are fewer. */
static char after_brackets(Scanner ahead, int count) {
    for (; count > 0; count--, ahead.at++)
        if (!is_opening_bracket(scanner_peek(&ahead)))
            return '\0';
    return scanner_peek(&ahead);
}

/*
 * Permutations that count from 0, and then, as for Gfan's --symsigns, perhaps a row of signs each.
 */
static Matrix scan_symmetries(Scanner *scanner, int variables) {
    if (!is_digit(after_brackets(*scanner, 2)))
        return (Matrix){0};
    const char *start = scanner->at;
    Matrix rows = scan_bracketed_matrix(scanner), signs = {0};
    check_vector_length("permutation", rows.columns, variables);
    char next = after_brackets(*scanner, 2);
    if (next == '1' || next == '-' || next == '+')
        signs = scan_bracketed_matrix(scanner);
    bool fit = signs.rows == 0 || (signs.rows == rows.rows && signs.columns == rows.columns);
    for (size_t i = 0; i < rows.rows * rows.columns; i++) {
        int64_t image = int_value(rows.entries[i]);
        int64_t sign = fit && signs.rows ? int_value(signs.entries[i]) : 1;
        if (image < 0 || image >= variables)
            scanner_fail(scanner, start, "Gfan counts the variables from 0.",
                         "a symmetry is not a permutation");
        if (!fit || sign * sign != 1)
            scanner_fail(scanner, start, NULL, "the list after the symmetries is not their signs");
        rows.entries[i] = int_of(sign * (image + 1));
    }
    return rows;
}

GfanFile parse_gfan_file(const char *text, Arena *arena) {
    return parse_gfan_file_in(NULL, text, arena);
}

GfanFile parse_gfan_file_in(Ring *ring, const char *text, Arena *arena) {
    Scanner scanner = scanner_open(text, arena);
    GfanFile file = {.ideal = scan_list(&scanner, scan_gfan_ring(&scanner, ring), read_polynomial)};
    if (after_brackets(scanner, 1) && !after_brackets(scanner, 2))
        for (const char *at = scanner.at; *at && !is_closing_bracket(*at); at++)
            file.has_second_list |= is_letter(*at);
    scanner_peek(&scanner);
    file.symmetries = scan_symmetries(&scanner, file.ideal.ring->variables);
    scanner_close(&scanner);
    return file;
}

GfanBases gfan_bases_open(const char *text, Arena *arena) {
    GfanBases bases = {.scanner = scanner_open(text, arena)};
    bases.ring = scan_gfan_ring(&bases.scanner, NULL);
    bases.is_list = after_brackets(bases.scanner, 1) == '{';
    bases.scanner.at += bases.is_list;
    return bases;
}

bool gfan_bases_next(GfanBases *bases, Basis *basis) {
    if (bases->finished)
        return false;
    *basis = scan_list(&bases->scanner, ring_clone(bases->ring), read_marked_polynomial);
    check_marked_basis(basis);
    bases->finished = !bases->is_list || !list_goes_on(&bases->scanner, true);
    if (bases->finished)
        scanner_expect_end(&bases->scanner);
    return true;
}
