#include "algebra/dense.h"

#include <math.h>

enum {
    FEWEST_TERMS = 32,
    MOST_ARRAY_CELLS = 1 << 22,
    /* GMP cannot be interrupted, so it gets no longer factors than this. */
    BLOCK_LIMBS = 1 << 17,
};

typedef struct {
    const Polynomial *f;
    /* By variable. */
    Exponent *least;
    /* By term. */
    size_t *cells;
    /* Of the largest coefficient, and of the mean one. */
    size_t bits;
    double limbs;
} Factor;

typedef struct {
    Ring *ring;
    Factor factors[2];
    /* By variable: the side of the box. */
    int64_t *sides;
    /* A variable that the degree determines, and whose side is then 1; or -1. */
    int implied;
    /* The number of cells, which is exact in any box that is small enough to use. */
    double volume;
    VECTOR(Term) terms;
    Arena scratch;
} DenseProduct;

static Factor measure_factor(DenseProduct *product, const Polynomial *f) {
    int n = product->ring->variables;
    Factor factor = {f, .least = ARENA_ARRAY(&product->scratch, Exponent, (size_t)n)};
    for (int i = 0; i < n; i++) {
        check_interrupts();
        Exponent least = polynomial_lead(f)->exponents[i], greatest = least;
        for (const Term *term = f->terms; term < f->terms + f->length; term++) {
            least = LEAST(least, term->monomial->exponents[i]);
            greatest = GREATEST(greatest, term->monomial->exponents[i]);
        }
        factor.least[i] = least;
        product->sides[i] += greatest - least;
    }
    for (const Term *term = f->terms; term < f->terms + f->length; term++) {
        factor.bits = GREATEST(factor.bits, int_bits(term->coefficient));
        factor.limbs += (double)mpz_size(INT_MPZ(term->coefficient)) / (double)f->length;
    }
    return factor;
}

static void find_box(DenseProduct *product, const Polynomial *f, const Polynomial *g) {
    int n = product->ring->variables, longest = 0;
    int64_t *sides = product->sides = ARENA_ARRAY(&product->scratch, int64_t, (size_t)n);
    for (int i = 0; i < n; i++)
        sides[i] = 1;
    product->factors[0] = measure_factor(product, f);
    product->factors[1] = measure_factor(product, g);
    for (int i = 0; i < n; i++)
        longest = sides[i] > sides[longest] ? i : longest;
    if (polynomial_is_homogeneous(f) && polynomial_is_homogeneous(g))
        sides[product->implied = longest] = 1;
    for (int i = 0; i < n; i++)
        product->volume *= (double)sides[i];
}

static void number_cells(DenseProduct *product, Factor *factor) {
    factor->cells = ARENA_ARRAY(&product->scratch, size_t, factor->f->length);
    for (size_t t = 0; t < factor->f->length; t++) {
        check_interrupts();
        const Exponent *exponents = factor->f->terms[t].monomial->exponents;
        int64_t cell = 0;
        for (int i = product->ring->variables - 1; i >= 0; i--)
            if (i != product->implied)
                cell = cell * product->sides[i] + (exponents[i] - factor->least[i]);
        factor->cells[t] = (size_t)cell;
    }
}

static void add_term(DenseProduct *product, size_t cell, mpz_srcptr value) {
    Ring *ring = product->ring;
    const Factor *a = product->factors, *b = a + 1;
    uint32_t p = ring->characteristic;
    Int coefficient =
        p ? int_of((int64_t)mpz_fdiv_ui(value, p)) : int_from_mpz(&ring->arena, value);
    if (int_is(coefficient, 0))
        return;
    int64_t missing = polynomial_lead(a->f)->degree + polynomial_lead(b->f)->degree;
    for (int i = 0; i < ring->variables; i++) {
        size_t side = (size_t)product->sides[i];
        ring->scratch[i] = a->least[i] + b->least[i] + (Exponent)(cell % side);
        missing -= ring->scratch[i];
        cell /= side;
    }
    if (product->implied >= 0)
        ring->scratch[product->implied] += (Exponent)missing;
    VECTOR_PUSH(product->terms, (Term){monomial_of(ring, ring->scratch), coefficient});
}

/* For small coefficients whose sums fit in two words. */
static void multiply_in_array(DenseProduct *product) {
    const Factor *a = product->factors, *b = a + 1;
    size_t volume = (size_t)product->volume;
    /* The host aligns its memory only to one word. */
    typedef __int128 Sum __attribute__((aligned(8)));
    Sum *sums = NEW_ARRAY(Sum, volume);
    for (size_t i = 0; i < a->f->length; i++) {
        check_interrupts();
        int64_t factor = int_value(a->f->terms[i].coefficient);
        Sum *row = sums + a->cells[i];
        for (size_t j = 0, length = b->f->length; j < length; j++)
            row[b->cells[j]] += (__int128)factor * int_value(b->f->terms[j].coefficient);
    }
    for (size_t cell = 0; cell < volume; cell++) {
        check_interrupts();
        if (sums[cell] == 0)
            continue;
        __int128 size = sums[cell] < 0 ? -sums[cell] : sums[cell];
        mp_limb_t limbs[2] = {(mp_limb_t)size, (mp_limb_t)(size >> 64)};
        add_term(product, cell, mpz_roinit_n(&(__mpz_struct){0}, limbs, sums[cell] < 0 ? -2 : 2));
    }
    memory_free(sums);
}

/* Sets `out` to the number that has each coefficient as the digit of its cell. */
static void pack(mpz_ptr out, const Factor *factor, size_t digit_limbs) {
    size_t size = 0;
    for (size_t t = 0; t < factor->f->length; t++)
        size = GREATEST(size, (factor->cells[t] + 1) * digit_limbs);
    mp_limb_t *positive = NEW_ARRAY(mp_limb_t, 2 * size), *negative = positive + size;
    for (size_t t = 0; t < factor->f->length; t++) {
        check_interrupts();
        mpz_srcptr value = INT_MPZ(factor->f->terms[t].coefficient);
        memcpy((mpz_sgn(value) < 0 ? negative : positive) + factor->cells[t] * digit_limbs,
               mpz_limbs_read(value), mpz_size(value) * sizeof(mp_limb_t));
    }
    mpz_sub(out, mpz_roinit_n(&(__mpz_struct){0}, positive, (mp_size_t)size),
            mpz_roinit_n(&(__mpz_struct){0}, negative, (mp_size_t)size));
    memory_free(positive);
}

static mpz_srcptr block_of(mpz_ptr view, mpz_srcptr number, size_t first) {
    return mpz_roinit_n(view, mpz_limbs_read(number) + first,
                        (mp_size_t)LEAST(mpz_size(number) - first, BLOCK_LIMBS));
}

/* The sum must fit in the limbs, and not be negative. */
static void add_product(mp_limb_t *limbs, size_t size, mpz_srcptr a, mpz_srcptr b) {
    mpz_t part, views[2];
    mpz_init(part);
    for (size_t i = 0; i < mpz_size(a); i += BLOCK_LIMBS) {
        for (size_t j = 0; j < mpz_size(b); j += BLOCK_LIMBS) {
            check_interrupts();
            mpz_mul(part, block_of(views[0], a, i), block_of(views[1], b, j));
            (mpz_sgn(a) == mpz_sgn(b) ? mpn_add : mpn_sub)(
                limbs + i + j, limbs + i + j, (mp_size_t)(size - i - j), mpz_limbs_read(part),
                (mp_size_t)mpz_size(part));
        }
    }
    mpz_clear(part);
}

/* Kronecker's substitution. Each digit starts at half its range, so none borrows from the next. */
static void multiply_as_integers(DenseProduct *product, size_t digit_limbs) {
    size_t volume = (size_t)product->volume, size = volume * digit_limbs;
    mp_limb_t *limbs = NEW_ARRAY(mp_limb_t, size);
    for (size_t top = digit_limbs - 1; top < size; top += digit_limbs)
        limbs[top] = (mp_limb_t)1 << 63;
    mpz_t a, b, half, digit, view;
    mpz_inits(a, b, half, digit, NULL);
    mpz_setbit(half, 64 * digit_limbs - 1);
    pack(a, &product->factors[0], digit_limbs);
    pack(b, &product->factors[1], digit_limbs);
    add_product(limbs, size, a, b);
    for (size_t cell = 0; cell < volume; cell++) {
        check_interrupts();
        mpz_sub(digit, mpz_roinit_n(view, limbs + cell * digit_limbs, (mp_size_t)digit_limbs),
                half);
        add_term(product, cell, digit);
    }
    mpz_clears(a, b, half, digit, NULL);
    memory_free(limbs);
}

/* Roughly the nanoseconds for numbers of so many limbs. Like the other costs, it was measured. */
static double cost_of_multiplying(double a, double b) {
    double shorter = fmin(a, b);
    return fmax(a, b) * fmin(fmin(0.6 * shorter, 4 * sqrt(shorter)), 220) *
           fmax(shorter / BLOCK_LIMBS, 1);
}

/* Returns false, with nothing done, if neither method pays. */
static bool multiply_in_box(DenseProduct *product) {
    Factor *a = product->factors, *b = a + 1;
    double pairs = (double)a->f->length * (double)b->f->length, volume = product->volume;
    size_t sum_bits =
        a->bits + b->bits + int_bits(int_of((int64_t)LEAST(a->f->length, b->f->length)));
    size_t digit_limbs = sum_bits / 64 + 1;
    double limbs = volume * (double)digit_limbs / 2;
    bool fits = digit_limbs <= 2 && GREATEST(a->bits, b->bits) <= 62 && volume <= MOST_ARRAY_CELLS;
    double by_terms = pairs * (8 + cost_of_multiplying(a->limbs, b->limbs));
    double by_array = fits ? 1.5 * pairs + 10 * volume : INFINITY;
    double by_integers = cost_of_multiplying(limbs, limbs) + 20 * volume;
    if (by_terms <= fmin(by_array, by_integers))
        return false;
    number_cells(product, a);
    number_cells(product, b);
    if (by_array < by_integers)
        multiply_in_array(product);
    else
        multiply_as_integers(product, digit_limbs);
    return true;
}

Polynomial *dense_product(Ring *ring, const Polynomial *f, const Polynomial *g) {
    if (LEAST(f->length, g->length) < FEWEST_TERMS)
        return NULL;
    DenseProduct product = {ring, .implied = -1, .volume = 1};
    find_box(&product, f, g);
    Polynomial *result = NULL;
    if (multiply_in_box(&product)) {
        result = polynomial_allocate(&ring->arena, product.terms.count);
        memcpy(result->terms, product.terms.items, result->length * sizeof(Term));
        result->denominator = int_multiply(&ring->arena, f->denominator, g->denominator);
        polynomial_cancel(result, &ring->arena);
    }
    memory_free(product.terms.items);
    arena_free(&product.scratch);
    return result;
}
