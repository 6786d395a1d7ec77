/*
 * Takes the monomials in ascending order. One whose image depends on the images of the standard
 * monomials so far leads a polynomial of the basis, and any other is standard itself.
 */
#include "algebra/kernel.h"

/* The stamp of a monomial of the source that has been queued. The space's own bear none. */
enum { QUEUED = 1 };

/* A standard monomial times a variable. */
typedef struct {
    Monomial *monomial;
    const Polynomial *parent_image;
    int variable;
} Candidate;

struct Elimination {
    Algebra algebra;
    /* A private copy of the ring, so that its monomials can share a sum with the space's. */
    Ring *source;
    const Order *order;
    /* In echelon form: each is an image, led by its pivot, minus the polynomial that maps to it. */
    Polynomials rows;
    /* Descending. */
    VECTOR(Candidate) queue;
    /* What has been found so far. */
    Basis basis;
    Divisors leads;
};

static void queue_multiples(Elimination *state, const Monomial *standard, const Polynomial *image) {
    Ring *source = state->source;
    for (int i = 0; i < source->variables; i++) {
        Monomial *multiple = monomial_multiply(source, standard, monomial_of_variable(source, i));
        if (multiple->stamp == QUEUED)
            continue;
        multiple->stamp = QUEUED;
        size_t low = 0, high = state->queue.count;
        while (low < high) {
            size_t middle = (low + high) / 2;
            if (order_compare(source, state->order, state->queue.items[middle].monomial, multiple) >
                0)
                low = middle + 1;
            else
                high = middle;
        }
        VECTOR_RESERVE(state->queue, state->queue.count);
        Candidate *place = state->queue.items + low;
        memmove(place + 1, place, (state->queue.count++ - low) * sizeof(Candidate));
        *place = (Candidate){multiple, image, i};
    }
}

/* The monomial minus its image, reduced by the rows, and still led by the monomial. */
static Polynomial *reduce_by_rows(Elimination *state, Ring *space, Monomial *monomial,
                                  const Polynomial *image) {
    Accumulator *sum = accumulator_start(space);
    accumulator_add_term(sum, (Term){monomial, image->denominator}, INT_ONE);
    accumulator_add(sum, INT_MINUS_ONE, NULL, image);
    for (size_t i = 0; i < state->rows.count; i++)
        accumulator_cancel_lead(sum, state->rows.items[i]);
    return accumulator_marked(sum, NULL, &state->source->arena);
}

/* Leads the row by its smallest coordinate. Returns false if it has none. */
static bool choose_pivot(Ring *source, Polynomial *row) {
    size_t best = 0, fewest = SIZE_MAX;
    for (size_t i = 0; i < row->length; i++)
        if (row->terms[i].monomial->stamp != QUEUED && int_bits(row->terms[i].coefficient) < fewest)
            best = i, fewest = int_bits(row->terms[i].coefficient);
    polynomial_mark_term(row, best);
    polynomial_make_monic(source, row, &source->arena);
    return best > 0;
}

Elimination *elimination_create(Ring *ring, const Order *order, const Algebra *algebra) {
    Elimination *state = NEW(Elimination);
    *state = (Elimination){*algebra, ring_clone(ring), order, .basis.ring = ring};
    state->source->one->stamp = QUEUED;
    VECTOR_PUSH(state->queue, (Candidate){state->source->one, NULL, 0});
    return state;
}

static void take_candidate(Elimination *state, Candidate next) {
    const Algebra *algebra = &state->algebra;
    const Polynomial *image =
        next.parent_image ? algebra->multiply(algebra->context, next.parent_image, next.variable)
                          : algebra->one;
    Polynomial *row = reduce_by_rows(state, algebra->space, next.monomial, image);
    if (choose_pivot(state->source, row)) {
        VECTOR_PUSH(state->rows, row);
        queue_multiples(state, next.monomial, image);
    } else {
        ideal_add(&state->basis, polynomial_map(state->basis.ring, state->source, row, NULL));
        divisors_add(&state->leads, next.monomial->exponents, next.monomial->mask);
    }
}

bool elimination_advance(Elimination *state, double deadline, Basis *basis) {
    while (state->queue.count) {
        check_interrupts();
        if (deadline_passed(deadline))
            return false;
        Candidate next = state->queue.items[--state->queue.count];
        if (divisors_find(&state->leads, next.monomial->exponents, next.monomial->mask,
                          state->source->width) < 0)
            take_candidate(state, next);
    }
    *basis = state->basis;
    state->basis.generators.items = NULL;
    return true;
}

size_t elimination_rank(const Elimination *state) {
    return state->rows.count;
}

void elimination_free(Elimination *state) {
    divisors_free(&state->leads);
    memory_free(state->basis.generators.items);
    memory_free(state->rows.items);
    memory_free(state->queue.items);
    ring_free(state->source);
    memory_free(state);
}

Basis kernel_ideal(Ring *ring, const Order *order, const Algebra *algebra) {
    Elimination *state = elimination_create(ring, order, algebra);
    Basis basis = {0};
    elimination_advance(state, NO_DEADLINE, &basis);
    elimination_free(state);
    return basis;
}
