#include "text/print.h"

#include "text/names.h"

const Notation plain_notation = {" + ", " - ", "*", {"^", ""}, {"", "/", ""}};

void print_names(Bytes *out, const Ring *ring, const char *before_each, const char *between) {
    for (int i = 0; i < ring->variables; i++)
        bytes_format(out, "%s%s%s", i ? between : "", before_each, ring->names[i]);
}

void print_ring(Bytes *out, const Ring *ring) {
    if (ring->characteristic)
        bytes_format(out, "Z/%uZ[", ring->characteristic);
    else
        bytes_print(out, "Q[");
    print_names(out, ring, "", ",");
    bytes_put(out, ']');
}

static void print_monomial(Bytes *out, const Ring *ring, const Monomial *monomial, bool is_factor,
                           const Notation *notation) {
    for (int i = 0; i < ring->variables; i++) {
        if (monomial->exponents[i] == 0)
            continue;
        if (is_factor)
            bytes_print(out, notation->times);
        is_factor = true;
        bytes_print(out, ring->names[i]);
        if (monomial->exponents[i] > 1) {
            bytes_print(out, notation->power[0]);
            int_print(out, int_of(monomial->exponents[i]));
            bytes_print(out, notation->power[1]);
        }
    }
}

void print_terms(Bytes *out, const Ring *ring, const Polynomial *f, const Notation *notation) {
    Arena scratch = {0};
    if (f->length == 0)
        bytes_put(out, '0');
    for (size_t i = 0; i < f->length; i++) {
        check_interrupts();
        Int numerator = f->terms[i].coefficient, denominator = f->denominator;
        bool negative = int_sign(numerator) < 0;
        bytes_print(out, i ? (negative ? notation->minus : notation->plus) : (negative ? "-" : ""));
        if (negative)
            numerator = int_negate(&scratch, numerator);
        if (!int_is(denominator, 1)) {
            Int common = int_gcd(&scratch, numerator, denominator);
            numerator = int_divide_exactly(&scratch, numerator, common);
            denominator = int_divide_exactly(&scratch, denominator, common);
        }
        bool shown =
            !int_is(numerator, 1) || !int_is(denominator, 1) || f->terms[i].monomial->degree == 0;
        if (!int_is(denominator, 1)) {
            bytes_print(out, notation->fraction[0]);
            int_print(out, numerator);
            bytes_print(out, notation->fraction[1]);
            int_print(out, denominator);
            bytes_print(out, notation->fraction[2]);
        } else if (shown) {
            int_print(out, numerator);
        }
        print_monomial(out, ring, f->terms[i].monomial, shown, notation);
        arena_reset(&scratch);
    }
    arena_free(&scratch);
}

void print_polynomial(Bytes *out, const Ring *ring, const Polynomial *f) {
    bool bare = ring->characteristic == 0;
    for (int i = 0; i < ring->variables; i++)
        bare = bare && name_is_bare(ring->names[i]);
    if (!bare) {
        print_ring(out, ring);
        bytes_put(out, ' ');
    }
    print_terms(out, ring, f, &plain_notation);
}

void print_ideal(Bytes *out, const Ideal *ideal) {
    print_ring(out, ideal->ring);
    bytes_put(out, '{');
    for (size_t i = 0; i < ideal->generators.count; i++) {
        bytes_print(out, i ? ", " : "");
        print_terms(out, ideal->ring, ideal->generators.items[i], &plain_notation);
    }
    bytes_put(out, '}');
}

static void print_constraints(Bytes *out, const Matrix *rows, const char *relation) {
    for (size_t row = 0; row < rows->rows; row++) {
        check_interrupts();
        bytes_print(out, out->items[out->count - 1] == '{' ? "(" : ", (");
        for (size_t i = 0; i < rows->columns; i++) {
            if (i > 0)
                bytes_put(out, ',');
            int_print(out, matrix_row(rows, row)[i]);
        }
        bytes_print(out, relation);
    }
}

void print_cone(Bytes *out, const Cone *cone) {
    bytes_print(out, "R^");
    int_print(out, int_of((int64_t)cone_ambient_dimension(cone)));
    bytes_put(out, '{');
    print_constraints(out, &cone->facets, ") >= 0");
    print_constraints(out, &cone->equations, ") = 0");
    bytes_put(out, '}');
}
