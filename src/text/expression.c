#include "text/expression.h"

#include "algebra/arithmetic.h"

/* A product so far. Its powers of variables and its other factors wait on the reader's stacks. */
typedef struct {
    Fraction scalar;
    size_t first_power, first_factor;
} Product;

static Polynomial *read_sum(ExpressionReader *reader, Monomial **mark);

void expression_reader_init(ExpressionReader *reader, Scanner *scanner, Ring *ring, bool declared) {
    *reader = (ExpressionReader){
        .scanner = scanner, .ring = ring, .vocabulary = vocabulary_of(ring, declared)};
}

void expression_reader_free(ExpressionReader *reader) {
    table_free(&reader->vocabulary.table);
    memory_free(reader->summands.items);
    memory_free(reader->factors.items);
    memory_free(reader->powers.items);
    memory_free(reader->run.items);
}

static bool accept_caret(Scanner *scanner) {
    return scanner_accept(scanner, "^") || scanner_accept(scanner, "**");
}

/* The exponent at the cursor, or 1 if there is none. */
static int64_t read_exponent(Scanner *scanner) {
    if (!accept_caret(scanner))
        return 1;
    const char *closing = scanner_accept(scanner, "{")   ? "}"
                          : scanner_accept(scanner, "(") ? ")"
                                                         : NULL;
    if (!is_digit(scanner_peek(scanner)))
        scanner_fail(scanner, scanner->at, NULL, "an exponent must be a nonnegative integer");
    Int exponent = scanner_natural(scanner);
    if (*scanner->at == '.')
        scanner_fail(scanner, scanner->at, NULL, "an exponent must be a nonnegative integer");
    if (closing)
        scanner_expect(scanner, closing);
    const char *end = scanner->at;
    if (accept_caret(scanner))
        scanner_fail(scanner, end, "Write (x^2)^3 or x^8.", "a double exponent is ambiguous");
    if (!int_is_small(exponent) || int_value(exponent) > MAX_EXPONENT)
        fail_exponent_overflow();
    return int_value(exponent);
}

static void scale_product(ExpressionReader *reader, Product *product, Int numerator,
                          Int denominator) {
    Arena *arena = &reader->ring->arena;
    product->scalar.numerator = int_multiply(arena, product->scalar.numerator, numerator);
    product->scalar.denominator = int_multiply(arena, product->scalar.denominator, denominator);
}

static Polynomial *finish_product(ExpressionReader *reader, const Product *product) {
    Ring *ring = reader->ring;
    Exponent *exponents = memset(ring->scratch, 0, (size_t)ring->width * sizeof(Exponent));
    for (size_t i = product->first_power; i < reader->powers.count; i++) {
        VariablePower power = reader->powers.items[i];
        if (__builtin_add_overflow(exponents[power.variable], power.exponent,
                                   &exponents[power.variable]))
            fail_exponent_overflow();
    }
    reader->powers.count = product->first_power;
    Monomial *monomial = monomial_of(ring, exponents);
    size_t count = reader->factors.count - product->first_factor;
    reader->factors.count = product->first_factor;
    if (count == 0 && int_is(product->scalar.denominator, 1))
        return polynomial_of_term(ring, product->scalar.numerator, monomial);
    return polynomial_scale(
        ring,
        count ? polynomial_product(ring, reader->factors.items + product->first_factor, count)
              : polynomial_of_term(ring, INT_ONE, ring->one),
        product->scalar.numerator, product->scalar.denominator, monomial);
}

static Product start_product(const ExpressionReader *reader) {
    return (Product){{INT_ONE, INT_ONE}, reader->powers.count, reader->factors.count};
}

static void read_number(ExpressionReader *reader, Product *product) {
    Scanner *scanner = reader->scanner;
    const Vocabulary *vocabulary = &reader->vocabulary;
    const char *start = scanner->at;
    Fraction value = scanner_decimal(scanner, vocabulary->declared && !vocabulary->has_e);
    if (!vocabulary->declared && starts_scientific_exponent(scanner->at))
        scanner_fail(scanner, start,
                     "Write 0.5 for the number 5e-1, or 5*e - 1 for the polynomial; or declare the "
                     "ring.",
                     "a number followed by e is ambiguous without a ring");
    int64_t exponent = read_exponent(scanner);
    if (exponent == 1) {
        scale_product(reader, product, value.numerator, value.denominator);
        return;
    }
    Product base = start_product(reader);
    base.scalar = value;
    VECTOR_PUSH(reader->factors,
                polynomial_power(reader->ring, finish_product(reader, &base), exponent));
}

static void read_variables(ExpressionReader *reader) {
    Scanner *scanner = reader->scanner;
    scan_variables(scanner, &reader->vocabulary, &reader->run);
    VariablePower *last = &reader->run.items[reader->run.count - 1];
    const char *end = scanner->at;
    int64_t exponent = read_exponent(scanner);
    if (exponent != 1 && last->exponent != 1)
        scanner_fail(scanner, end, "Write (x^2)^3 or x^8.", "a double exponent is ambiguous");
    last->exponent *= exponent;
    for (size_t i = 0; i < reader->run.count; i++)
        VECTOR_PUSH(reader->powers, reader->run.items[i]);
}

static Polynomial *read_bracketed(ExpressionReader *reader, const char *opening,
                                  const char *closing) {
    scanner_expect(reader->scanner, opening);
    const char *start = reader->scanner->at - 1;
    if (++reader->depth > MAX_NESTING)
        fail(FAULT_LIMIT, "brackets are nested deeper than the limit of %d", MAX_NESTING);
    host.check_stack();
    Polynomial *inside = read_sum(reader, NULL);
    reader->depth--;
    if (!scanner_peek(reader->scanner))
        scanner_fail(reader->scanner, start, NULL, "syntax error: unmatched bracket");
    scanner_expect(reader->scanner, closing);
    return inside;
}

static void divide_product(ExpressionReader *reader, Product *product, const Polynomial *divisor,
                           const char *where) {
    uint32_t p = reader->ring->characteristic;
    if (divisor->length == 0 && p)
        fail(FAULT_DIVISION_BY_ZERO, "division by zero: a denominator is a multiple of %u", p);
    if (divisor->length == 0)
        fail(FAULT_DIVISION_BY_ZERO, "division by zero");
    if (polynomial_degree(divisor) > 0)
        scanner_fail(reader->scanner, where, NULL, "only a constant can be a divisor");
    scale_product(reader, product, divisor->denominator, divisor->terms[0].coefficient);
}

static void read_factor(ExpressionReader *reader, Product *product) {
    Scanner *scanner = reader->scanner;
    for (char sign; (sign = scanner_peek(scanner)) == '-' || sign == '+'; scanner->at++)
        scale_product(reader, product, sign == '-' ? INT_MINUS_ONE : INT_ONE, INT_ONE);
    const char *start = scanner->at;
    Polynomial *base;
    if (is_digit(*start) || *start == '.') {
        read_number(reader, product);
        return;
    }
    if (is_letter(*start)) {
        read_variables(reader);
        return;
    }
    if (*start == '(') {
        base = read_bracketed(reader, "(", ")");
    } else if (scanner_accept(scanner, "\\frac")) {
        Product fraction = start_product(reader);
        VECTOR_PUSH(reader->factors, read_bracketed(reader, "{", "}"));
        divide_product(reader, &fraction, read_bracketed(reader, "{", "}"), start);
        base = finish_product(reader, &fraction);
    } else {
        scanner_expected(scanner, "a number, a variable or \"(\"");
    }
    int64_t exponent = read_exponent(scanner);
    VECTOR_PUSH(reader->factors,
                exponent == 1 ? base : polynomial_power(reader->ring, base, exponent));
}

static Polynomial *read_product(ExpressionReader *reader) {
    Scanner *scanner = reader->scanner;
    Product product = start_product(reader);
    read_factor(reader, &product);
    for (;;) {
        char next = scanner_peek(scanner);
        const char *where = scanner->at;
        if (scanner_accept(scanner, "//") || scanner_accept(scanner, "/")) {
            Product divisor = start_product(reader);
            read_factor(reader, &divisor);
            divide_product(reader, &product, finish_product(reader, &divisor), where);
        } else if (scanner_accept(scanner, "*")) {
            read_factor(reader, &product);
        } else if (is_letter(next) || next == '(' || next == '\\') {
            if (!reader->joins_lines && scanner_at_new_line(scanner))
                scanner_fail(scanner, where,
                             "Write a comma between polynomials, or * for a product.",
                             "a line break between two factors is ambiguous");
            read_factor(reader, &product);
        } else if (is_digit(next)) {
            scanner_fail(scanner, where, "Write * for a product, ^ for a power, or a comma.",
                         "syntax error: an operator is missing before a number");
        } else {
            return finish_product(reader, &product);
        }
    }
}

static Polynomial *read_sum(ExpressionReader *reader, Monomial **mark) {
    Polynomials *summands = &reader->summands;
    size_t first = summands->count;
    char next;
    do {
        /* The sign between two summands is read as part of the second. */
        VECTOR_PUSH(*summands, read_product(reader));
        next = scanner_peek(reader->scanner);
    } while (next == '+' || next == '-');
    if (mark)
        *mark =
            summands->items[first]->length == 1 ? polynomial_lead(summands->items[first]) : NULL;
    size_t count = summands->count - first;
    summands->count = first;
    return count == 1 ? summands->items[first]
                      : polynomial_sum(reader->ring, summands->items + first, count);
}

static Polynomial *read_equation(ExpressionReader *reader, Monomial **mark) {
    Polynomial *left = read_sum(reader, mark);
    if (!scanner_accept(reader->scanner, "==") && !scanner_accept(reader->scanner, "="))
        return left;
    return polynomial_subtract(reader->ring, left, read_sum(reader, NULL));
}

Polynomial *read_polynomial(ExpressionReader *reader) {
    return read_equation(reader, NULL);
}

Polynomial *read_marked_polynomial(ExpressionReader *reader) {
    scanner_peek(reader->scanner);
    const char *start = reader->scanner->at;
    Monomial *mark;
    Polynomial *f = read_equation(reader, &mark);
    size_t term = 0;
    while (term < f->length && f->terms[term].monomial != mark)
        term++;
    if (term < f->length)
        polynomial_mark_term(f, term);
    else if (f->length > 0)
        scanner_fail(reader->scanner, start,
                     "Expand the polynomial, and write its marked term first.",
                     "the polynomial does not start with a marked term");
    return f;
}
