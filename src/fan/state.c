#include "fan/state.h"

#include "base/bounds.h"

_Noreturn static void fail_degree(void) {
    fail(FAULT_LIMIT,
         "the state polytope is too large: the degree of the fan in its grading, times "
         "the number of variables, is past the limit of %d",
         MAX_TERMS);
}

/* Anything past the limit counts as just past it. */
static int64_t graded_degree(const StatePolytope *polytope, const Exponent *exponents) {
    int64_t degree = 0;
    for (int i = 0; i < polytope->variables; i++)
        degree = LEAST(degree + polytope->grading[i] * exponents[i], MAX_TERMS + 1);
    return degree;
}

void state_polytope_init(StatePolytope *polytope, Fan *fan, const GroebnerCone *cone) {
    const Ring *ring = fan->cache.ring;
    *polytope = (StatePolytope){.variables = ring->variables, .width = ring->width};
    size_t n = (size_t)polytope->variables;
    Cone whole = fan_polyhedral_cone(fan, cone, REGION_WHOLE);
    Int *weight = ARENA_ARRAY(&polytope->arena, Int, n);
    if (!least_positive_weight(&fan->tableau, NULL, &whole.facets, weight, &polytope->arena))
        fail_with_hint(FAULT_VALUE, "homogenize(ideal, variable) gives an ideal that has one.",
                       "the ideal has no positive grading, and so no state polytope");
    cone_free(&whole);
    polytope->grading = ARENA_ARRAY(&polytope->arena, int64_t, n);
    for (size_t i = 0; i < n; i++) {
        if (int_compare(weight[i], int_of(MAX_TERMS)) > 0)
            fail_degree();
        polytope->grading[i] = int_value(weight[i]);
    }
}

int64_t state_polytope_degree(const StatePolytope *polytope, const GroebnerCone *cone) {
    int64_t degree = 0;
    for (size_t i = 0; i < cone->size; i++)
        degree = GREATEST(degree, graded_degree(polytope, cone->elements[i]->lead->exponents));
    if (degree * polytope->variables > MAX_TERMS)
        fail_degree();
    return degree;
}

/* Counts, in a column, the monomials that are a variable times one of lower degree. */
static void add_multiples(StatePolytope *polytope, size_t variable, size_t column, bool carry) {
    const Matrix *totals = &polytope->totals;
    size_t step = (size_t)polytope->grading[variable];
    for (size_t d = step; d < totals->rows; d++) {
        check_interrupts();
        const Int *lower = matrix_row(totals, d - step);
        Int *row = matrix_row(totals, d);
        row[column] =
            int_add(&polytope->arena, (carry ? lower : row)[column], lower[totals->columns - 1]);
    }
}

void state_polytope_set_degree(StatePolytope *polytope, int64_t top_degree) {
    polytope->top_degree = top_degree;
    size_t n = (size_t)polytope->variables, rows = (size_t)polytope->top_degree + 1;
    Matrix *totals = &polytope->totals;
    *totals = matrix_create(rows, n + 1);
    for (size_t d = 0; d < rows; d++)
        matrix_row(totals, d)[n] = INT_ONE;
    /* The counts, one variable at a time. Then the exponents, to which each factor adds one. */
    for (size_t i = 0; i < n; i++)
        add_multiples(polytope, i, n, false);
    for (size_t i = 0; i < n; i++)
        add_multiples(polytope, i, i, true);
}

static Exponent *monomial_at(const StatePolytope *polytope, size_t position) {
    return polytope->monomials.items + position * (size_t)polytope->width;
}

/* Keeps the monomial just past the summand's generators, if it is a minimal one. */
static void keep_if_minimal(StatePolytope *polytope, Summand *summand) {
    int width = polytope->width;
    size_t first = summand->shift + 1, end = first + summand->count, kept = first;
    const Exponent *added = monomial_at(polytope, end);
    for (size_t i = first; i < end; i++)
        if (exponents_divide(monomial_at(polytope, i), added, width))
            return;
    for (size_t i = first; i <= end; i++)
        if (i == end || !exponents_divide(added, monomial_at(polytope, i), width))
            memmove(monomial_at(polytope, kept++), monomial_at(polytope, i),
                    (size_t)width * sizeof(Exponent));
    summand->count = kept - first;
}

/*
 * Takes the last generator m from the top summand. The ideal is that of the others, plus the
 * multiples of m, less m times the quotient of the others by m, which becomes the next summand.
 */
static const Summand *split_off_generator(StatePolytope *polytope) {
    int width = polytope->width;
    Summand *top = &polytope->summands.items[polytope->summands.count - 1];
    Summand next = {top->shift + top->count--, 0, top->degree, !top->subtract};
    VECTOR_RESERVE(polytope->monomials, (next.shift + top->count + 1) * (size_t)width);
    Exponent *m = monomial_at(polytope, next.shift);
    next.degree += graded_degree(polytope, m);
    for (size_t i = top->shift + 1; i < next.shift; i++) {
        check_interrupts();
        Exponent *quotient = monomial_at(polytope, next.shift + next.count + 1);
        exponents_lcm(quotient, monomial_at(polytope, i), m, width);
        exponents_subtract(quotient, quotient, m, width);
        if (next.degree + graded_degree(polytope, quotient) <= polytope->top_degree)
            keep_if_minimal(polytope, &next);
    }
    exponents_add(m, m, monomial_at(polytope, top->shift), width);
    VECTOR_PUSH(polytope->summands, next);
    return &polytope->summands.items[polytope->summands.count - 1];
}

const Int *state_polytope_vertex(StatePolytope *polytope, const GroebnerCone *cone) {
    size_t n = (size_t)polytope->variables, size = (size_t)polytope->width * sizeof(Exponent);
    Arena *scratch = &polytope->scratch;
    arena_reset(scratch);
    Int *vertex = memset(ARENA_ARRAY(scratch, Int, n), 0, n * sizeof(Int));
    VECTOR_RESERVE(polytope->monomials, (cone->size + 1) * (size_t)polytope->width);
    memset(monomial_at(polytope, 0), 0, size);
    for (size_t i = 0; i < cone->size; i++)
        memcpy(monomial_at(polytope, cone->size - i), cone->elements[i]->lead->exponents, size);
    VECTOR_PUSH(polytope->summands, (Summand){0, cone->size, 0, false});
    while (polytope->summands.count > 0) {
        check_interrupts();
        if (polytope->summands.items[polytope->summands.count - 1].count == 0) {
            polytope->summands.count--;
            continue;
        }
        const Summand *next = split_off_generator(polytope);
        const Exponent *shift = monomial_at(polytope, next->shift);
        const Int *total =
            matrix_row(&polytope->totals, (size_t)(polytope->top_degree - next->degree));
        for (size_t i = 0; i < n; i++) {
            Int multiples = int_cross(scratch, total[n], int_of(shift[i]), total[i], INT_MINUS_ONE);
            vertex[i] = (next->subtract ? int_add : int_subtract)(scratch, vertex[i], multiples);
        }
    }
    return vertex;
}
