#include "families/complexes.h"

#include "algebra/accumulator.h"
#include "algebra/field.h"
#include "algebra/substitution.h"
#include "base/bits.h"

int complex_vertices(const Matrix *facets) {
    int64_t greatest = 0;
    for (size_t i = 0; i < facets->rows * facets->columns; i++) {
        if (int_sign(facets->entries[i]) < 0)
            fail(FAULT_VALUE, "a vertex is negative: they count from 1, and 0 pads a row");
        greatest = GREATEST(greatest, int_value(facets->entries[i]));
    }
    check_variable_count(greatest);
    return (int)greatest;
}

/* Sets of vertices, one after another. */
typedef VECTOR(uint64_t) Sets;

static uint64_t *append_set(Sets *sets, const uint64_t *set, size_t words) {
    VECTOR_RESERVE(*sets, sets->count + words);
    sets->count += words;
    return memcpy(sets->items + sets->count - words, set, words * sizeof(uint64_t));
}

/* With one more facet, each minimal nonface inside it must take a vertex from outside. */
static void add_facet(Sets *next, const Sets *nonfaces, const uint64_t *facet, int vertices) {
    size_t words = bits_words((size_t)vertices);
    next->count = 0;
    for (size_t at = 0; at < nonfaces->count; at += words)
        if (!bits_within(nonfaces->items + at, facet, words))
            append_set(next, nonfaces->items + at, words);
    size_t kept = next->count;
    for (size_t at = 0; at < nonfaces->count; at += words) {
        for (int v = 0; v < vertices && bits_within(nonfaces->items + at, facet, words); v++) {
            check_interrupts();
            if (bits_has(facet, (size_t)v))
                continue;
            uint64_t *grown = append_set(next, nonfaces->items + at, words);
            bits_add(grown, (size_t)v);
            size_t other = 0;
            while (other < kept && !bits_within(next->items + other, grown, words))
                other += words;
            next->count -= other < kept ? words : 0;
        }
        check_expansion("the ideal", (double)next->count / (double)words, vertices, 0);
    }
}

Ideal stanley_reisner_ideal(Ring *ring, const Matrix *facets) {
    size_t words = bits_words((size_t)ring->variables);
    uint64_t *facet = NEW_ARRAY(uint64_t, words);
    Sets sets[2] = {{0}};
    append_set(&sets[0], facet, words);
    for (size_t row = 0; row < facets->rows; row++) {
        memset(facet, 0, words * sizeof(uint64_t));
        for (const Int *v = matrix_row(facets, row); v < matrix_row(facets, row + 1); v++)
            if (!int_is(*v, 0))
                bits_add(facet, (size_t)int_value(*v) - 1);
        add_facet(&sets[(row + 1) % 2], &sets[row % 2], facet, ring->variables);
    }
    Ideal ideal = {.ring = ring};
    const Sets *nonfaces = &sets[facets->rows % 2];
    Exponent *exponents = ring_new_exponents(ring);
    for (size_t at = 0; at < nonfaces->count; at += words) {
        check_interrupts();
        for (int v = 0; v < ring->variables; v++)
            exponents[v] = bits_has(nonfaces->items + at, (size_t)v);
        ideal_add(&ideal, polynomial_of_term(ring, INT_ONE, monomial_of(ring, exponents)));
    }
    return ideal;
}

/* SplitMix64. Users keep seeds, so this must not follow changes to the hash tables. */
static uint64_t next_random(uint64_t *state) {
    uint64_t word = *state += 0x9e3779b97f4a7c15U;
    word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9U;
    word = (word ^ word >> 27) * 0x94d049bb133111ebU;
    return word ^ word >> 31;
}

static Matrix invertible_matrix(const Ring *ring, uint64_t seed) {
    size_t n = (size_t)ring->variables;
    uint32_t p = ring->characteristic;
    Matrix matrix = matrix_create(n, n);
    for (size_t rank = 0; rank < n;) {
        for (size_t i = 0; i < n * n; i++) {
            uint64_t word = next_random(&seed);
            int64_t magnitude = (int64_t)(word % 32768) + 1;
            matrix.entries[i] = int_of(p            ? (int64_t)(word % p)
                                       : word >> 63 ? -magnitude
                                                    : magnitude);
        }
        /* Invertible modulo a prime means invertible over Q. */
        Matrix echelon = residue_echelon(&matrix, p ? p : INT32_MAX);
        rank = echelon.rows;
        matrix_free(&echelon);
    }
    return matrix;
}

Ideal generic_coordinates(Ring *to, const Ideal *ideal, uint64_t seed) {
    int n = to->variables;
    double terms = 0;
    for (size_t i = 0; i < ideal->generators.count; i++) {
        const Polynomial *f = ideal->generators.items[i];
        double degree = (double)polynomial_degree(f);
        terms += count_monomials(degree, (size_t)GREATEST(n - polynomial_is_homogeneous(f), 0));
        check_expansion("the ideal", terms, n, to->characteristic ? 0 : 16 * degree);
    }
    Matrix matrix = invertible_matrix(to, seed);
    Polynomial **images = ARENA_ARRAY(&to->arena, Polynomial *, (size_t)n);
    for (int i = 0; i < n; i++) {
        Accumulator *sum = accumulator_start(to);
        for (int j = 0; j < n; j++)
            accumulator_add_term(sum, (Term){monomial_of_variable(to, j), INT_ONE},
                                 matrix_row(&matrix, (size_t)i)[j]);
        images[i] = accumulator_value(sum, INT_ONE);
    }
    Ideal moved = {.ring = to};
    for (size_t i = 0; i < ideal->generators.count; i++)
        ideal_add(&moved,
                  polynomial_substitute(to, ideal->ring, ideal->generators.items[i], images));
    return moved;
}
