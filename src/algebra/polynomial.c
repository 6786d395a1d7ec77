#include "algebra/polynomial.h"

#include "algebra/field.h"
#include "base/bounds.h"
#include "base/sort.h"

Polynomial *polynomial_allocate(Arena *arena, size_t length) {
    Polynomial *f = arena_allocate(arena, sizeof(Polynomial) + length * sizeof(Term));
    f->length = length;
    f->denominator = INT_ONE;
    return f;
}

Polynomial *polynomial_of_term(Ring *ring, Int coefficient, Monomial *monomial) {
    Polynomial *f = polynomial_allocate(&ring->arena, 1);
    f->terms[0] = (Term){monomial, field_reduce(ring->characteristic, coefficient)};
    f->length = !int_is(f->terms[0].coefficient, 0);
    return f;
}

static Int minus_one(const Ring *ring) {
    return int_of((int64_t)ring->characteristic - 1);
}

Polynomial *polynomial_of_binomial(Ring *ring, Monomial *plus, Monomial *minus) {
    Polynomial *f = polynomial_allocate(&ring->arena, 2);
    f->terms[0] = (Term){plus, INT_ONE};
    f->terms[1] = (Term){minus, minus_one(ring)};
    f->length = plus == minus ? 0 : 2;
    return f;
}

Polynomial *polynomial_copy(Arena *arena, const Polynomial *f) {
    return arena_copy(arena, f, sizeof(Polynomial) + f->length * sizeof(Term));
}

static Monomial *map_monomial(Ring *to, const Ring *from, const Monomial *monomial,
                              const int *map) {
    if (!map)
        return monomial_with_hash(to, monomial->exponents, monomial->hash);
    memset(to->scratch, 0, (size_t)to->width * sizeof(Exponent));
    for (int i = 0; i < from->variables; i++)
        if (monomial->exponents[i] && map[i] >= 0)
            to->scratch[map[i]] = monomial->exponents[i];
    return monomial_of(to, to->scratch);
}

Polynomial *polynomial_map(Ring *to, const Ring *from, const Polynomial *f, const int *map) {
    uint32_t p = from->characteristic ? 0 : to->characteristic;
    int64_t inverse = p ? residue_inverse(int_residue(f->denominator, p), p) : 1;
    Polynomial *image = polynomial_allocate(&to->arena, f->length);
    image->denominator = p ? INT_ONE : int_copy(&to->arena, f->denominator);
    image->length = 0;
    for (size_t i = 0; i < f->length; i++) {
        check_interrupts();
        Int c = f->terms[i].coefficient;
        c = p ? int_of(int_residue(c, p) * inverse % p) : int_copy(&to->arena, c);
        if (!int_is(c, 0))
            image->terms[image->length++] =
                (Term){map_monomial(to, from, f->terms[i].monomial, map), c};
    }
    return image;
}

int64_t polynomial_degree(const Polynomial *f) {
    int64_t degree = -1;
    for (size_t i = 0; i < f->length; i++)
        degree = GREATEST(degree, f->terms[i].monomial->degree);
    return degree;
}

bool polynomial_is_homogeneous(const Polynomial *f) {
    for (size_t i = 1; i < f->length; i++)
        if (f->terms[i].monomial->degree != polynomial_lead(f)->degree)
            return false;
    return true;
}

bool polynomial_is_binomial(const Ring *ring, const Polynomial *f) {
    return f->length == 1 || (f->length == 2 && int_is(f->terms[0].coefficient, 1) &&
                              f->terms[1].coefficient.word == minus_one(ring).word);
}

void polynomial_flag_variables(const Ring *ring, const Polynomial *f, bool *occurs) {
    for (size_t t = 0; t < f->length; t++) {
        check_interrupts();
        for (int i = 0; i < ring->variables; i++)
            occurs[i] |= f->terms[t].monomial->exponents[i] != 0;
    }
}

int polynomial_compare(const Ring *ring, const Polynomial *f, const Polynomial *g) {
    size_t shared = LEAST(f->length, g->length);
    for (size_t i = 0; i < shared; i++)
        if (f->terms[i].monomial != g->terms[i].monomial)
            return monomial_compare(ring, f->terms[i].monomial, g->terms[i].monomial);
    int order = COMPARE(f->length, g->length);
    for (size_t i = 0; i < shared && order == 0; i++)
        order = int_compare(f->terms[i].coefficient, g->terms[i].coefficient);
    return order;
}

Polynomial *polynomial_initial_form(Ring *ring, const Polynomial *f, const Int *weight) {
    Polynomial *form = polynomial_copy(&ring->arena, f);
    form->length = LEAST(f->length, 1);
    for (size_t i = 1; i < f->length; i++) {
        check_interrupts();
        int order = weight_compare(weight, f->terms[i].monomial->exponents,
                                   polynomial_lead(form)->exponents, ring->variables);
        if (order > 0)
            form->length = 0;
        if (order >= 0)
            form->terms[form->length++] = f->terms[i];
    }
    polynomial_cancel(form, &ring->arena);
    return form;
}

Monomial *polynomial_monomial_factor(Ring *ring, const Polynomial *f) {
    Exponent *least = memcpy(ring->scratch, polynomial_lead(f)->exponents,
                             (size_t)ring->width * sizeof(Exponent));
    for (size_t t = 1; t < f->length; t++)
        for (int i = 0; i < ring->variables; i++)
            least[i] = LEAST(least[i], f->terms[t].monomial->exponents[i]);
    return monomial_of(ring, least);
}

bool marks_agree(const Ring *ring, const Polynomial *const *marked, size_t count,
                 const Order *order) {
    for (size_t k = 0; k < count; k++) {
        const Polynomial *f = marked[k];
        for (size_t i = 1; i < f->length; i++) {
            check_interrupts();
            if (order_compare(ring, order, f->terms[i].monomial, polynomial_lead(f)) > 0)
                return false;
        }
    }
    return true;
}

Matrix marks_inequalities(const Ring *ring, const Polynomial *const *marked, size_t count) {
    Matrix rows = {.columns = (size_t)ring->variables};
    for (size_t k = 0; k < count; k++)
        for (size_t t = 1; t < marked[k]->length; t++)
            exponent_difference(matrix_append(&rows, NULL), polynomial_lead(marked[k]),
                                marked[k]->terms[t].monomial, ring->variables);
    matrix_sort_rows(&rows);
    return rows;
}

void polynomial_divide_by_monomial(Ring *ring, Polynomial *f, const Monomial *divisor) {
    for (size_t t = 0; t < f->length && divisor != ring->one; t++) {
        check_interrupts();
        f->terms[t].monomial = monomial_divide(ring, f->terms[t].monomial, divisor);
    }
}

void polynomial_mark_term(Polynomial *f, size_t term) {
    Term marked = f->terms[term];
    f->terms[term] = f->terms[0];
    f->terms[0] = marked;
}

void polynomial_mark(const Ring *ring, Polynomial *f, const Order *order) {
    for (size_t i = 1; i < f->length; i++) {
        check_interrupts();
        if (order_compare(ring, order, f->terms[i].monomial, polynomial_lead(f)) > 0)
            polynomial_mark_term(f, i);
    }
}

static int descending_terms(const void *a, const void *b, const void *ring) {
    return monomial_compare(ring, ((const Term *)b)->monomial, ((const Term *)a)->monomial);
}

typedef struct {
    Term term;
    uint64_t rank;
} RankedTerm;

static int descending_ranked_terms(const void *a, const void *b, const void *ring) {
    const RankedTerm *x = a, *y = b;
    return x->rank != y->rank ? COMPARE(y->rank, x->rank) : descending_terms(a, b, ring);
}

/* With the ranks at hand, a comparison need not wait for monomials that have left the cache. */
static void sort_many_terms(const Ring *ring, Term *terms, size_t count) {
    RankedTerm *ranked = memory_resize(NULL, count, sizeof(RankedTerm));
    for (size_t i = 0; i < count; i++)
        ranked[i] = (RankedTerm){terms[i], terms[i].monomial->rank};
    sort(ranked, count, sizeof(RankedTerm), descending_ranked_terms, ring);
    for (size_t i = 0; i < count; i++)
        terms[i] = ranked[i].term;
    memory_free(ranked);
}

enum { MANY_TERMS = 1 << 14 };

void polynomial_sort(const Ring *ring, Polynomial *f, size_t first) {
    if (f->length > MANY_TERMS)
        sort_many_terms(ring, f->terms + first, f->length - first);
    else if (f->length > first)
        sort(f->terms + first, f->length - first, sizeof(Term), descending_terms, ring);
}

void polynomial_make_monic(const Ring *ring, Polynomial *f, Arena *arena) {
    uint32_t p = ring->characteristic;
    if (p) {
        int64_t inverse = residue_inverse((uint32_t)int_value(f->terms[0].coefficient), p);
        for (size_t i = 0; i < f->length && inverse != 1; i++)
            f->terms[i].coefficient = int_of(int_value(f->terms[i].coefficient) * inverse % p);
    } else if (int_sign(f->terms[0].coefficient) < 0) {
        for (size_t i = 0; i < f->length; i++)
            f->terms[i].coefficient = int_negate(arena, f->terms[i].coefficient);
    }
    f->denominator = f->terms[0].coefficient;
}

void polynomial_normalize(const Ring *ring, Polynomial *f, Arena *arena) {
    if (f->length == 0)
        return;
    polynomial_make_monic(ring, f, arena);
    polynomial_cancel(f, arena);
}

void polynomial_cancel(Polynomial *f, Arena *arena) {
    Int common = f->denominator;
    for (size_t i = f->length; i-- > 0 && !int_is(common, 1);)
        common = int_gcd(arena, common, f->terms[i].coefficient);
    if (int_is(common, 1))
        return;
    for (size_t i = 0; i < f->length; i++)
        f->terms[i].coefficient = int_divide_exactly(arena, f->terms[i].coefficient, common);
    f->denominator = int_divide_exactly(arena, f->denominator, common);
}

double count_monomials(double degree, size_t variables) {
    double count = 1;
    if (degree == 1)
        return (double)variables + 1;
    for (size_t i = 1; i <= variables && count <= MAX_TERMS; i++)
        count = count * (degree + (double)i) / (double)i;
    return count;
}

void check_expansion(const char *what, double terms, int variables, double coefficient_bits) {
    if (terms > MAX_TERMS)
        fail(FAULT_LIMIT, "%s is too large: it could have more than the limit of %d terms", what,
             MAX_TERMS);
    check_coefficient_bits(coefficient_bits);
    if (terms * (coefficient_bits / 8 + (double)variables * sizeof(Exponent)) > MAX_EXPANSION_BYTES)
        fail(FAULT_LIMIT, "%s is too large: it could take more than the limit of %d bytes", what,
             MAX_EXPANSION_BYTES);
}
