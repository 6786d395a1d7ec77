#include "groebner/f4.h"

#include "algebra/field.h"
#include "base/sort.h"

Member f4_member(F4 *run, const Polynomial *f) {
    uint32_t *residues = ARENA_ARRAY(&run->ring->arena, uint32_t, f->length);
    uint32_t first = int_residue(f->terms[0].coefficient, run->p);
    uint64_t inverse = first ? residue_inverse(first, run->p) : 1;
    for (size_t i = 0; i < f->length; i++) {
        check_interrupts();
        residues[i] = (uint32_t)(int_residue(f->terms[i].coefficient, run->p) * inverse % run->p);
    }
    return (Member){f, residues};
}

F4 *f4_create(const Ideal *generators, const Order *order, uint32_t p) {
    Ring *ring = generators->ring;
    F4 *run = NEW(F4);
    *run = (F4){.ring = ring, .p = p, .queue = {.ring = ring, .order = order}};
    for (uint32_t i = 0; i < generators->generators.count; i++) {
        Polynomial *f = generators->generators.items[i];
        polynomial_mark(ring, f, order);
        VECTOR_PUSH(run->inputs, f4_member(run, f));
        pairs_add(&run->queue, (Pair){polynomial_lead(f), polynomial_degree(f), i, PAIR_INPUT, 0});
    }
    return run;
}

void f4_free(F4 *run) {
    pairs_free(&run->queue);
    divisors_free(&run->reducers.leads);
    macaulay_free(&run->matrix);
    block_free(&run->block);
    memory_free(run->reducers.members.items);
    memory_free(run->inputs.items);
    memory_free(run->members.items);
    memory_free(run->found.items);
    ring_free(run->ring);
    memory_free(run);
}

static void start_matrix(F4 *run) {
    macaulay_reset(&run->matrix, run->ring);
    run->rows_done = run->found.count = 0;
    Reducers *reducers = &run->reducers;
    reducers->leads.count = reducers->members.count = 0;
    for (size_t i = 0; i < run->members.count; i++) {
        const PairMember *member = &run->queue.members.items[i];
        if (member->superseded)
            continue;
        divisors_add(&reducers->leads, member->lead->exponents, member->lead->mask);
        VECTOR_PUSH(reducers->members, run->members.items[i]);
    }
}

/*
 * Of the halves of the pairs with one lcm, the first is the pivot that the others are reduced by.
 */
static void add_half(Macaulay *matrix, Member member, const Monomial *lcm) {
    MacaulayRow row = macaulay_multiple(matrix, member, lcm);
    if (matrix->pivots.items[row.columns[0]].columns)
        VECTOR_PUSH(matrix->rows, row);
    else
        matrix->pivots.items[row.columns[0]] = row;
}

static void select_pairs(F4 *run) {
    Macaulay *matrix = &run->matrix;
    /* The queue gives pairs with one lcm in a run, so this finds the halves that they share. */
    const Monomial **last_lcm = NEW_ARRAY(const Monomial *, run->members.count);
    int64_t degree = INT64_MAX;
    for (Pair pair; pairs_next(&run->queue, &pair); degree = pair.sugar) {
        if (pair.sugar > degree) {
            pairs_add(&run->queue, pair);
            break;
        }
        if (pair.second == PAIR_INPUT) {
            VECTOR_PUSH(matrix->rows,
                        macaulay_multiple(matrix, run->inputs.items[pair.first], pair.lcm));
            continue;
        }
        for (int side = 0; side < 2; side++) {
            uint32_t member = side ? pair.second : pair.first;
            if (last_lcm[member] != pair.lcm)
                add_half(matrix, run->members.items[member], pair.lcm);
            last_lcm[member] = pair.lcm;
        }
    }
    memory_free(last_lcm);
}

static void reduce_next_rows(F4 *run) {
    Macaulay *matrix = &run->matrix;
    size_t lanes = LEAST(matrix->rows.count - run->rows_done, BLOCK_LANES);
    for (size_t lane = 0; lane < lanes; lane++)
        block_load(&run->block, lane, &matrix->rows.items[run->rows_done + lane], 0);
    block_sweep(&run->block);
    for (size_t lane = 0; lane < lanes; lane++, run->rows_done++) {
        MacaulayRow row = block_take(&run->block, lane, 0, &matrix->arena);
        if (!row.columns)
            continue;
        block_eliminate(&run->block, &row);
        matrix->pivots.items[row.columns[0]] = row;
        VECTOR_PUSH(run->found, (NewPivot){(uint32_t)run->rows_done, row.columns[0]});
    }
}

static bool preprocess(F4 *run, double deadline) {
    if (!macaulay_add_pivots(&run->matrix, &run->reducers, deadline))
        return false;
    macaulay_sort(&run->matrix, run->queue.order);
    block_free(&run->block);
    block_init(&run->block, &run->matrix, run->p);
    return true;
}

bool f4_reduce_matrix(F4 *run, double deadline) {
    if (run->stage == F4_SELECT) {
        start_matrix(run);
        select_pairs(run);
        run->stage = F4_PREPROCESS;
    }
    if (run->stage == F4_PREPROCESS) {
        if (!preprocess(run, deadline))
            return false;
        run->stage = F4_REDUCE;
    }
    while (run->rows_done < run->matrix.rows.count) {
        reduce_next_rows(run);
        if (deadline_passed(deadline))
            return false;
    }
    run->stage = F4_REDUCED;
    return true;
}

static int ascending_columns(const void *a, const void *b, const void *context) {
    (void)context;
    return COMPARE(((const NewPivot *)a)->column, ((const NewPivot *)b)->column);
}

void f4_sort_found(F4 *run) {
    sort(run->found.items, run->found.count, sizeof(NewPivot), ascending_columns, NULL);
}

/* From the least lead up, so that most are reduced by rows that are already short. */
static void reduce_found_tails(F4 *run) {
    MacaulayRow *pivots = run->matrix.pivots.items;
    f4_sort_found(run);
    for (size_t left = run->found.count; left > 0;) {
        size_t lanes = LEAST(left, BLOCK_LANES);
        left -= lanes;
        const NewPivot *found = run->found.items + left;
        for (size_t lane = 0; lane < lanes; lane++)
            block_load(&run->block, lane, &pivots[found[lane].column], 1);
        block_sweep(&run->block);
        for (size_t lane = 0; lane < lanes; lane++)
            pivots[found[lane].column] =
                block_take(&run->block, lane, found[lane].column, &run->ring->arena);
    }
}

/* The leads descend, so none divides a later one. */
void f4_add_found(F4 *run) {
    for (size_t i = 0; i < run->found.count; i++) {
        Member member = run->matrix.pivots.items[run->found.items[i].column].member;
        Monomial *lead = polynomial_lead(member.polynomial);
        pairs_add_member(&run->queue, (PairMember){lead, 0, member.polynomial->length == 1, false});
        VECTOR_PUSH(run->members, member);
        if (lead == run->ring->one)
            run->queue.pairs.count = run->queue.sorted = 0;
    }
    run->stage = F4_SELECT;
}

static Basis reduce_basis(F4 *run) {
    Macaulay *matrix = &run->matrix;
    start_matrix(run);
    const Reducers *minimal = &run->reducers;
    for (size_t i = 0; i < minimal->members.count; i++)
        add_half(matrix, minimal->members.items[i],
                 polynomial_lead(minimal->members.items[i].polynomial));
    preprocess(run, NO_DEADLINE);
    for (size_t i = 0; i < minimal->members.count; i++)
        VECTOR_PUSH(run->found,
                    (NewPivot){0, polynomial_lead(minimal->members.items[i].polynomial)->slot});
    reduce_found_tails(run);
    Basis basis = {.ring = run->ring};
    for (size_t i = run->found.count; i-- > 0;)
        ideal_add(&basis,
                  (Polynomial *)matrix->pivots.items[run->found.items[i].column].member.polynomial);
    return basis;
}

bool f4_advance(F4 *run, double deadline, Basis *basis) {
    while (!f4_is_complete(run)) {
        if (!f4_reduce_matrix(run, deadline))
            return false;
        reduce_found_tails(run);
        f4_add_found(run);
    }
    *basis = reduce_basis(run);
    return true;
}
