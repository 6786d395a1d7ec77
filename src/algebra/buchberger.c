#include "algebra/buchberger.h"

#include "algebra/pairs.h"
#include "base/sort.h"

struct Completion {
    Ring *ring;
    Ideal input;
    PairQueue queue;
    /* Parallel to the queue's members. */
    Polynomials members;
    Reducer reducer;
    VECTOR(int64_t) excess;
    /* What was left to divide when the time ran out, or NULL. It lies in the scratch arena. */
    Polynomial *unfinished;
    Arena scratch;
};

static Completion *empty_completion(Ring *ring, const Order *order) {
    Completion *state = NEW(Completion);
    *state = (Completion){.ring = ring, .queue = {.ring = ring, .order = order}};
    reducer_init(&state->reducer, ring);
    return state;
}

Completion *completion_create(const Ideal *ideal, const Order *order) {
    Completion *state = empty_completion(ideal->ring, order);
    state->input = *ideal;
    state->reducer.order = order;
    /* While leads fall, as in Euclid's algorithm, each member is soon superseded. */
    state->reducer.may_leave_tail = true;
    for (uint32_t i = 0; i < ideal->generators.count; i++) {
        Polynomial *f = polynomial_copy(&state->scratch, ideal->generators.items[i]);
        polynomial_mark(ideal->ring, f, order);
        pairs_add(&state->queue,
                  (Pair){polynomial_lead(f), polynomial_degree(f), i, PAIR_INPUT, 0});
        arena_reset(&state->scratch);
    }
    return state;
}

void completion_free(Completion *state) {
    pairs_free(&state->queue);
    reducer_free(&state->reducer);
    memory_free(state->members.items);
    memory_free(state->excess.items);
    arena_free(&state->scratch);
    memory_free(state);
}

static void add_member(Completion *state, Polynomial *f, int64_t sugar) {
    Monomial *lead = polynomial_lead(f);
    pairs_add_member(&state->queue,
                     (PairMember){lead, sugar - lead->degree, f->length == 1, false});
    VECTOR_PUSH(state->members, f);
    /* Superseded members stay divisors: being older, they have smaller coefficients. */
    reducer_add(&state->reducer, f);
    VECTOR_PUSH(state->excess, sugar - lead->degree);
    state->reducer.excess = state->excess.items;
}

void completion_start_with(Completion *state, const Basis *members) {
    for (size_t i = 0; i < members->generators.count; i++)
        add_member(state, members->generators.items[i],
                   polynomial_degree(members->generators.items[i]));
}

static void add_s_polynomial(Completion *state, Accumulator *sum, Pair pair) {
    Arena *scratch = &state->scratch;
    const Polynomial *f = state->members.items[pair.first], *g = state->members.items[pair.second];
    arena_reset(scratch);
    Int a = f->terms[0].coefficient, b = g->terms[0].coefficient;
    Int common = int_gcd(scratch, a, b);
    accumulator_add(sum, int_divide_exactly(scratch, b, common),
                    monomial_divide(state->ring, pair.lcm, polynomial_lead(f)), f);
    accumulator_add(sum, int_negate(scratch, int_divide_exactly(scratch, a, common)),
                    monomial_divide(state->ring, pair.lcm, polynomial_lead(g)), g);
}

/* The remainder of the sum, or NULL if the time ran out. */
static Polynomial *divide(Completion *state, Accumulator *sum) {
    state->unfinished = NULL;
    if (reduce_sum(&state->reducer, sum, FIRST_SLOT))
        return accumulator_marked(sum, state->queue.order, &state->ring->arena);
    arena_reset(&state->scratch);
    state->unfinished = accumulator_marked(sum, NULL, &state->scratch);
    return NULL;
}

/* Divides the pair's S-polynomial, or the input that it stands for. */
static Polynomial *reduce_pair(Completion *state, Pair pair) {
    Accumulator *sum = accumulator_start(state->ring);
    if (pair.second == PAIR_INPUT)
        accumulator_add(sum, INT_ONE, NULL, state->input.generators.items[pair.first]);
    else
        add_s_polynomial(state, sum, pair);
    state->reducer.sugar = pair.sugar;
    return divide(state, sum);
}

static Polynomial *resume_division(Completion *state) {
    Accumulator *sum = accumulator_start(state->ring);
    accumulator_add(sum, INT_ONE, NULL, state->unfinished);
    return divide(state, sum);
}

static int ascending_leads(const void *a, const void *b, const void *context) {
    const OrderedRing *ordered = context;
    return order_compare(ordered->ring, ordered->order, polynomial_lead(*(Polynomial *const *)a),
                         polynomial_lead(*(Polynomial *const *)b));
}

Basis interreduce(Ideal *marked, const Order *order) {
    Ring *ring = marked->ring;
    Polynomials *list = &marked->generators;
    sort(list->items, list->count, sizeof(Polynomial *), ascending_leads,
         &(OrderedRing){ring, order});
    Basis basis = {.ring = ring};
    Reducer reducer;
    reducer_init(&reducer, ring);
    reducer.order = order;
    /* In ascending order, each needs only the polynomials that are already reduced. */
    for (size_t i = 0; i < list->count; i++) {
        if (!reducer_is_standard(&reducer, polynomial_lead(list->items[i])))
            continue;
        Polynomial *reduced = reduce_tail(&reducer, list->items[i], &ring->arena);
        reducer_add(&reducer, reduced);
        ideal_add(&basis, reduced);
    }
    reducer_free(&reducer);
    return basis;
}

bool completion_advance(Completion *state, double deadline, Basis *basis) {
    state->reducer.deadline = deadline;
    for (Pair pair; state->unfinished || pairs_next(&state->queue, &pair);) {
        Polynomial *remainder =
            state->unfinished ? resume_division(state) : reduce_pair(state, pair);
        if (!remainder)
            return false;
        if (remainder->length == 0)
            continue;
        add_member(state, remainder, GREATEST(state->reducer.sugar, polynomial_degree(remainder)));
        if (polynomial_lead(remainder) == state->ring->one)
            break;
    }
    *basis = interreduce(&(Ideal){state->ring, state->members}, state->queue.order);
    return true;
}

double completion_member_size(const Completion *state) {
    size_t count = state->members.count, words = 0;
    for (size_t i = count / 2; i < count; i++) {
        const Polynomial *f = state->members.items[i];
        words += f->length * (1 + int_bits(f->terms[f->length - 1].coefficient) / 64);
    }
    return (double)words / (0.5 * (double)count + 1);
}

size_t completion_pairs(const Completion *state) {
    return state->queue.pairs.count;
}

Basis buchberger(const Ideal *ideal, const Order *order) {
    /* Monomials are a basis already, and catalogs ask about millions of initial ideals. */
    if (ideal_is_monomial(ideal)) {
        Ideal copy = {.ring = ideal->ring};
        for (size_t i = 0; i < ideal->generators.count; i++)
            ideal_add(&copy, ideal->generators.items[i]);
        Basis minimal = interreduce(&copy, order);
        memory_free(copy.generators.items);
        return minimal;
    }
    Completion *state = completion_create(ideal, order);
    Basis basis = {0};
    completion_advance(state, NO_DEADLINE, &basis);
    completion_free(state);
    return basis;
}

bool is_groebner_basis(const Basis *basis) {
    /* The order only ranks the pairs here: division follows the marks. */
    Completion *state = empty_completion(basis->ring, &degrevlex);
    completion_start_with(state, basis);
    bool complete = true;
    for (Pair pair; complete && pairs_next(&state->queue, &pair);)
        complete = reduce_pair(state, pair)->length == 0;
    completion_free(state);
    return complete;
}

/* Makes the members a basis up to the degree of this monomial, by the first row of the order. */
static void complete_up_to(Completion *state, const Monomial *bound) {
    const Int *grading = state->queue.order->weights.entries;
    for (Pair pair; pairs_next(&state->queue, &pair);) {
        if (weight_compare(grading, pair.lcm->exponents, bound->exponents, state->ring->variables) >
            0) {
            pairs_add(&state->queue, pair);
            return;
        }
        Polynomial *remainder = reduce_pair(state, pair);
        if (remainder->length)
            add_member(state, remainder, 0);
    }
}

Ideal minimal_homogeneous_generators(const Ideal *ideal, const Int *grading) {
    Ring *ring = ideal->ring;
    Order order = {.weights = {(Int *)grading, 1, (size_t)ring->variables, 1}};
    Completion *state = empty_completion(ring, &order);
    state->queue.ignores_sugar = true;
    state->input = *ideal;
    Polynomials *list = &state->input.generators;
    sort(list->items, list->count, sizeof(Polynomial *), ascending_leads,
         &(OrderedRing){ring, &order});
    Ideal minimal = {.ring = ring};
    for (uint32_t i = 0; i < list->count; i++) {
        complete_up_to(state, polynomial_lead(list->items[i]));
        Polynomial *remainder = reduce_pair(state, (Pair){.first = i, .second = PAIR_INPUT});
        if (remainder->length) {
            add_member(state, remainder, 0);
            ideal_add(&minimal, list->items[i]);
        }
    }
    completion_free(state);
    return minimal;
}
