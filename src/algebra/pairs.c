#include "algebra/pairs.h"

#include "base/sort.h"

/* A possible pair with the new member, by the factor that takes the new lead to their lcm. */
typedef struct {
    Exponent *factor;
    int64_t degree;
    uint32_t member;
    /* Its S-polynomial is known to reduce to zero. */
    bool trivial;
} Candidate;

void pairs_add(PairQueue *queue, Pair pair) {
    pair.height = order_height(queue->ring, queue->order, pair.lcm);
    VECTOR_PUSH(queue->pairs, pair);
}

static bool has_lcm(const PairQueue *queue, uint32_t member, const Monomial *lead,
                    const Monomial *lcm) {
    Ring *ring = queue->ring;
    exponents_lcm(ring->scratch, queue->members.items[member].lead->exponents, lead->exponents,
                  ring->width);
    return exponents_equal(ring->scratch, lcm->exponents, ring->width);
}

/* The chain criterion on old pairs: drops those that pass through the new lead. */
static void drop_chained_pairs(PairQueue *queue, const Monomial *lead) {
    size_t kept = 0, sorted = 0;
    for (size_t i = 0; i < queue->pairs.count; i++) {
        Pair pair = queue->pairs.items[i];
        if (pair.second != PAIR_INPUT && monomial_divides(queue->ring, lead, pair.lcm) &&
            !has_lcm(queue, pair.first, lead, pair.lcm) &&
            !has_lcm(queue, pair.second, lead, pair.lcm))
            continue;
        sorted += i < queue->sorted;
        queue->pairs.items[kept++] = pair;
    }
    queue->pairs.count = kept;
    queue->sorted = sorted;
}

static Candidate make_candidate(PairQueue *queue, uint32_t position, const PairMember *added) {
    int width = queue->ring->width;
    const PairMember *member = &queue->members.items[position];
    Candidate candidate = {ARENA_ARRAY(&queue->scratch, Exponent, width), 0, position, false};
    exponents_lcm(candidate.factor, member->lead->exponents, added->lead->exponents, width);
    exponents_subtract(candidate.factor, candidate.factor, added->lead->exponents, width);
    candidate.degree = exponents_degree(candidate.factor, width);
    candidate.trivial = candidate.degree == member->lead->degree || // the product criterion
                        (member->is_monomial && added->is_monomial);
    return candidate;
}

static int compare_candidates(const void *a, const void *b, const void *context) {
    (void)context;
    const Candidate *x = a, *y = b;
    return x->degree != y->degree ? COMPARE(x->degree, y->degree) : y->trivial - x->trivial;
}

/* Most factors are multiples of one that is a single variable, and need not be sorted. */
static size_t drop_multiples_of_variables(PairQueue *queue, Candidate *candidates, size_t count) {
    int width = queue->ring->width;
    Exponent *variables = memset(queue->ring->scratch, 0, (size_t)width * sizeof(Exponent));
    for (size_t i = 0; i < count; i++)
        if (candidates[i].degree == 1)
            exponents_lcm(variables, variables, candidates[i].factor, width);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        candidates[kept] = candidates[i];
        kept +=
            (candidates[i].degree == 1) | exponents_coprime(variables, candidates[i].factor, width);
    }
    return kept;
}

/* The chain criterion on new pairs: keeps one for each minimal lcm. */
static void add_new_pairs(PairQueue *queue, const PairMember *added) {
    Ring *ring = queue->ring;
    arena_reset(&queue->scratch);
    Candidate *candidates = ARENA_ARRAY(&queue->scratch, Candidate, queue->members.count);
    size_t count = 0;
    for (uint32_t i = 0; i < queue->members.count; i++)
        if (!queue->members.items[i].superseded)
            candidates[count++] = make_candidate(queue, i, added);
    count = drop_multiples_of_variables(queue, candidates, count);
    sort(candidates, count, sizeof(Candidate), compare_candidates, NULL);

    Divisors minimal = {0};
    for (const Candidate *next = candidates; next < candidates + count; next++) {
        check_interrupts();
        uint64_t mask = exponents_mask(next->factor, ring->width);
        if (divisors_find(&minimal, next->factor, mask, ring->width) >= 0)
            continue;
        divisors_add(&minimal, next->factor, mask);
        if (next->trivial)
            continue;
        const PairMember *member = &queue->members.items[next->member];
        Monomial *lcm = monomial_lcm(ring, member->lead, added->lead);
        int64_t sugar = lcm->degree + GREATEST(member->excess, added->excess);
        pairs_add(queue, (Pair){lcm, sugar, next->member, (uint32_t)queue->members.count, 0});
    }
    divisors_free(&minimal);
}

void pairs_add_member(PairQueue *queue, PairMember member) {
    drop_chained_pairs(queue, member.lead);
    add_new_pairs(queue, &member);
    for (size_t i = 0; i < queue->members.count; i++)
        if (monomial_divides(queue->ring, member.lead, queue->members.items[i].lead))
            queue->members.items[i].superseded = true;
    VECTOR_PUSH(queue->members, member);
}

static int descending_pairs(const void *a, const void *b, const void *context) {
    const PairQueue *queue = context;
    const Pair *x = a, *y = b;
    if (x->sugar != y->sugar && !queue->ignores_sugar)
        return COMPARE(y->sugar, x->sugar);
    if (x->height != y->height || x->lcm == y->lcm)
        return COMPARE(y->height, x->height);
    return order_compare(queue->ring, queue->order, y->lcm, x->lcm);
}

/* Sorts the unplaced pairs, and merges them in from the back. Bisection saves comparisons. */
static void place_new_pairs(PairQueue *queue) {
    Pair *pairs = queue->pairs.items;
    size_t old = queue->sorted, fresh = queue->pairs.count - old;
    arena_reset(&queue->scratch);
    Pair *added = arena_copy(&queue->scratch, pairs + old, fresh * sizeof(Pair));
    sort(added, fresh, sizeof(Pair), descending_pairs, queue);
    for (; fresh > 0; fresh--) {
        size_t place = 0;
        for (size_t end = old; place < end;) {
            size_t middle = place + (end - place) / 2;
            if (descending_pairs(&pairs[middle], &added[fresh - 1], queue) > 0)
                end = middle;
            else
                place = middle + 1;
        }
        memmove(pairs + place + fresh, pairs + place, (old - place) * sizeof(Pair));
        pairs[place + fresh - 1] = added[fresh - 1];
        old = place;
    }
}

bool pairs_next(PairQueue *queue, Pair *pair) {
    if (queue->pairs.count == 0)
        return false;
    if (queue->sorted < queue->pairs.count)
        place_new_pairs(queue);
    queue->sorted = --queue->pairs.count;
    *pair = queue->pairs.items[queue->sorted];
    return true;
}

void pairs_free(PairQueue *queue) {
    memory_free(queue->members.items);
    memory_free(queue->pairs.items);
    arena_free(&queue->scratch);
}
