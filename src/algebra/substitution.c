#include "algebra/substitution.h"

#include "algebra/accumulator.h"
#include "algebra/arithmetic.h"

typedef struct {
    const Ring *from;
    Polynomial *const *images;
    Accumulator *sum;
    /* A multiple of the denominator of every monomial's image. */
    Int denominator;
    /* A copy of the target ring, for the powers and products that do not last. */
    Ring *scratch;
} Substitution;

enum { SCRATCH_BYTES = 1 << 20 };

static Int common_denominator(const Substitution *work, const Polynomial *f, Arena *arena) {
    Int common = INT_ONE;
    for (const Term *term = f->terms; term < f->terms + f->length; term++) {
        check_interrupts();
        Int product = INT_ONE;
        for (int i = 0; i < work->from->variables; i++) {
            uint64_t exponent = (uint64_t)term->monomial->exponents[i];
            Int base = exponent ? work->images[i]->denominator : INT_ONE;
            if (!int_is(base, 1))
                product = int_multiply(arena, product, int_power(arena, base, exponent));
        }
        common = int_lcm(arena, common, product);
    }
    return common;
}

/* The longest power is multiplied last, straight into the sum. */
static void add_image(Substitution *work, Term term) {
    Ring *ring = work->scratch;
    Polynomial *longest = polynomial_of_term(ring, INT_ONE, ring->one);
    Polynomial *rest = polynomial_of_term(ring, term.coefficient, ring->one);
    for (int i = 0; i < work->from->variables; i++) {
        Exponent exponent = term.monomial->exponents[i];
        if (exponent == 0)
            continue;
        Polynomial *image = polynomial_map(ring, work->sum->ring, work->images[i], NULL);
        Polynomial *power = polynomial_power(ring, image, exponent);
        bool longer = power->length > longest->length;
        rest = polynomial_multiply(ring, rest, longer ? longest : power);
        longest = longer ? power : longest;
    }
    if (rest->length == 0)
        return;
    check_product(ring, (PolynomialPower[]){{rest, 1}, {longest, 1}}, 2);
    Arena *arena = &ring->arena;
    Int scale = int_divide_exactly(arena, work->denominator,
                                   int_multiply(arena, rest->denominator, longest->denominator));
    for (const Term *factor = rest->terms; factor < rest->terms + rest->length; factor++)
        accumulator_add(work->sum, int_multiply(arena, scale, factor->coefficient),
                        factor->monomial, longest);
}

Polynomial *polynomial_substitute(Ring *to, const Ring *from, const Polynomial *f,
                                  Polynomial *const *images) {
    Substitution work = {from, images, accumulator_start(to), .scratch = ring_clone(to)};
    work.denominator = common_denominator(&work, f, &to->arena);
    for (size_t t = 0; t < f->length; t++) {
        add_image(&work, f->terms[t]);
        if (ring_bytes(work.scratch) > SCRATCH_BYTES) {
            ring_free(work.scratch);
            work.scratch = ring_clone(to);
        }
    }
    ring_free(work.scratch);
    return accumulator_value(work.sum, int_multiply(&to->arena, work.denominator, f->denominator));
}
