#include "lattices/completion.h"

#include <stdlib.h>
#include <string.h>

#include "base/bits.h"
#include "base/bounds.h"
#include "base/heap.h"
#include "lattices/division.h"
#include "lattices/partners.h"

/* Stands for the second member of a pair that is really an input. */
#define INPUT UINT32_MAX

/* How often we look for a leap, over how many members, and how many steps it must save. */
enum { LEAP_INTERVAL = 8, LEAP_PERIOD = 128, SHORTEST_LEAP = 8 };

typedef struct {
    Moves *moves;
    bool raise_next;
    /* All that there have been, since pairs refer to them. */
    MoveList history;
    /* Those whose leads are still minimal, and for each position its place in the history. */
    Sieve members;
    VECTOR(uint32_t) places;
    /* The gaps in the sieve, and how many members have ever made others leave it. */
    size_t dropped, replacements;
    /* Short S-vectors come first. */
    Heap pairs;
    Partners partners;
    MoveDivision division;
    Query query;
    Arena arena;
} Completion;

/* Whether the positive part is the greater (1) or the lesser (-1), or 0 for the zero vector. */
static int orientation(const Completion *state, const Entry *vector) {
    int active = state->moves->active;
    if (state->raise_next && vector[active])
        return vector[active] < 0 ? 1 : -1;
    int64_t degree = 0, last = 0;
    for (int i = 0; i < active; i++) {
        degree += vector[i];
        last = vector[i] ? vector[i] : last;
    }
    return degree ? COMPARE(degree, 0) : COMPARE(0, last);
}

static const Entry *reducer_of(Completion *state, const Entry *vector, int sign) {
    ptrdiff_t found = find_reducer(&state->division, vector, sign);
    return found < 0 ? NULL : state->members.moves.items[found];
}

/* Whether dividing one part would give it a bounded variable of the other part. */
static bool lowers_degree(const Moves *moves, const Entry *vector, int sign, const Entry *reducer) {
    int64_t shared = 0;
    for (int i = 0; i < moves->active; i++)
        shared |= reducer[i] & (sign * vector[i]) & -(int64_t)moves->bounded[i];
    return shared < 0;
}

/*
 * Reduces both parts, and turns the lead positive. Returns whether anything is left. An S-vector
 * that falls to a lower degree is dropped, since the pairs of that degree will reduce it to zero.
 */
static bool reduce(Completion *state, Entry *vector, bool is_input) {
    bool lead_is_reduced = false;
    move_division_begin(&state->division);
    for (int sign; (sign = orientation(state, vector)) != 0;) {
        check_interrupts();
        int part = lead_is_reduced ? -sign : sign;
        const Entry *reducer = reducer_of(state, vector, part);
        if (reducer) {
            if (!is_input && lowers_degree(state->moves, vector, part, reducer))
                return false;
            divide_part(&state->division, vector, part, reducer);
        } else if (lead_is_reduced) {
            if (sign < 0)
                move_negate(vector, state->moves->columns);
            return true;
        } else {
            lead_is_reduced = true;
        }
    }
    return false;
}

/*
 * A key that grows with the Euclidean length of a - b, or of a. It only decides what comes first.
 */
static int64_t length_key(const Entry *a, const Entry *b, int columns) {
    double sum = 0;
    for (int i = 0; i < columns; i++) {
        double entry = (double)(a[i] - (b ? b[i] : 0));
        sum += entry * entry;
    }
    int64_t key;
    memcpy(&key, &sum, sizeof key);
    return key;
}

static void queue_pairs(Completion *state, const Entry *added) {
    const Sieve *members = &state->members;
    uint64_t place = state->history.count;
    partners_find(&state->partners, members, members->moves.count, added, state->moves->bounded);
    for (size_t k = 0; k < state->partners.positions.count; k++) {
        size_t other = state->partners.positions.items[k];
        heap_push(&state->pairs,
                  (HeapEntry){length_key(added, members->moves.items[other], members->columns),
                              place << 32 | state->places.items[other]});
    }
}

static void drop_multiples(Completion *state, const Entry *added) {
    Sieve *members = &state->members;
    query_start(&state->query, members, members->moves.count);
    for (int i = 0; i < members->columns; i++)
        if (added[i] > 0)
            query_require(&state->query, (Bound){i, -1, -added[i]});
    for (ptrdiff_t multiple; (multiple = query_next(&state->query)) >= 0; state->dropped++)
        sieve_remove(members, (size_t)multiple);
}

/*
 * How often the step from an earlier member to this one can be repeated, if it shrinks the lead,
 * before a sign changes or the vector grows much longer.
 */
static int64_t steps_left(const Completion *state, const Entry *earlier, const Entry *added) {
    int active = state->moves->active, columns = state->moves->columns;
    int64_t steps = INT64_MAX;
    for (int i = 0; i < active + state->raise_next; i++) {
        Entry step = added[i] - earlier[i];
        if (added[i] > 0 && step > 0)
            return 0;
        if (added[i] > 0 ? step < 0 : step > 0)
            steps = LEAST(steps, -added[i] / step);
    }
    int64_t length = 1, longest = LEAST(4 * move_norm(added, active), MAX_MOVE_ENTRY / 4);
    for (int i = 0; i < columns; i++)
        length = GREATEST(length, labs(added[i] - earlier[i]));
    return steps == INT64_MAX ? 0 : LEAST(steps, longest / length);
}

/*
 * Like Euclid's algorithm by subtraction, a completion can lower a large lead by thousands of equal
 * steps. Any vector of the lattice may be an input, so we add the one at the end of that line.
 */
static void leap_ahead(Completion *state, const Entry *added) {
    Moves *moves = state->moves;
    const Entry *start = NULL;
    int64_t most = 0, best_gain = 0;
    for (size_t back = 1; back <= LEAST(state->history.count, LEAP_PERIOD); back++) {
        const Entry *earlier = state->history.items[state->history.count - back];
        int64_t steps = steps_left(state, earlier, added), gain = 0;
        for (int i = 0; i < moves->active && steps > SHORTEST_LEAP; i++)
            gain += added[i] > 0 ? steps * (earlier[i] - added[i]) : 0;
        if (gain > best_gain)
            best_gain = gain, most = steps, start = earlier;
    }
    if (!start)
        return;
    Entry *end = move_copy(&moves->arena, start, moves->columns);
    move_subtract(end, end, added, 1, moves->columns);
    /* The very last step could make the raised entry zero, and so turn the vector round. */
    move_subtract(end, added, end, most - 1, moves->columns);
    heap_push(&state->pairs, (HeapEntry){0, (uint64_t)moves->list.count << 32 | INPUT});
    VECTOR_PUSH(moves->list, end);
}

/* Closes the gaps that dropped members have left in the sieve. */
static void compact(Completion *state) {
    Sieve old = state->members;
    state->members = sieve_create(old.columns);
    state->places.count = state->dropped = 0;
    for (size_t k = 0; k < old.moves.count; k++) {
        if (bits_has(old.present, k)) {
            sieve_add(&state->members, old.moves.items[k]);
            state->places.items[state->places.count++] = state->places.items[k];
        }
    }
    sieve_free(&old);
}

static void add_member(Completion *state, const Entry *vector) {
    if (state->history.count == INPUT)
        fail(FAULT_LIMIT, "a basis of the lattice ideal has more than %u elements", INPUT);
    queue_pairs(state, vector);
    size_t dropped = state->dropped;
    drop_multiples(state, vector);
    if (state->dropped > dropped && ++state->replacements % LEAP_INTERVAL == 0)
        leap_ahead(state, vector);
    Entry *added = move_copy(&state->arena, vector, state->moves->columns);
    sieve_add(&state->members, added);
    VECTOR_PUSH(state->places, (uint32_t)state->history.count);
    VECTOR_PUSH(state->history, added);
    if (state->dropped > SIEVE_BLOCK / 2 + state->places.count / 8)
        compact(state);
}

static void keep_reduced_basis(Completion *state) {
    Moves *moves = state->moves;
    arena_reset(&moves->arena);
    moves->list.count = 0;
    for (size_t k = 0; k < state->members.moves.count; k++) {
        if (!bits_has(state->members.present, k))
            continue;
        Entry *vector = move_copy(&moves->arena, state->members.moves.items[k], moves->columns);
        check_interrupts();
        move_division_begin(&state->division);
        for (const Entry *reducer; (reducer = reducer_of(state, vector, -1));)
            divide_part(&state->division, vector, -1, reducer);
        VECTOR_PUSH(moves->list, vector);
    }
}

void moves_complete(Moves *moves, bool raise_next) {
    Completion state = {moves, raise_next, .members = sieve_create(moves->active)};
    state.division = move_division_create(&state.members, moves->columns);
    Entry *vector = ARENA_ARRAY(&state.arena, Entry, (size_t)moves->columns);
    for (uint64_t k = 0; k < moves->list.count; k++)
        heap_push(&state.pairs, (HeapEntry){length_key(moves->list.items[k], NULL, moves->active),
                                            k << 32 | INPUT});
    while (state.pairs.count) {
        uint64_t pair = heap_pop(&state.pairs).value;
        bool is_input = (uint32_t)pair == INPUT;
        if (is_input)
            memcpy(vector, moves->list.items[pair >> 32], (size_t)moves->columns * sizeof(Entry));
        else
            move_subtract(vector, state.history.items[pair >> 32],
                          state.history.items[(uint32_t)pair], 1, moves->columns);
        if (reduce(&state, vector, is_input))
            add_member(&state, vector);
    }
    keep_reduced_basis(&state);
    sieve_free(&state.members);
    memory_free(state.history.items);
    memory_free(state.places.items);
    memory_free(state.pairs.items);
    partners_free(&state.partners);
    move_division_free(&state.division);
    query_free(&state.query);
    arena_free(&state.arena);
}
