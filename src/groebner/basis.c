/*
 * Buchberger's algorithm has the first turn, in which it ends most jobs. After that, the larger its
 * polynomials grow, the more of the time goes to the method with matrices. That one never has all
 * of it, since it is helpless on some sparse input. The reduced basis is unique, so the winner does
 * not matter.
 */
#include "groebner/basis.h"

#include "algebra/buchberger.h"
#include "base/bounds.h"
#include "groebner/f4.h"
#include "groebner/trace.h"

static const double first_turn_seconds = 2e-4;
/* The methods get equal time when polynomials have this many words. */
static const double even_size = 10;
static const double least_share = 0.05, greatest_share = 20;

struct BasisRun {
    Ideal ideal;
    const Order *order;
    Completion *completion;
    /* At most one is set: the first modulo p, and the second over Q. */
    F4 *f4;
    Trace *trace;
    /* What Buchberger's algorithm has had, and what the matrices have still to get. */
    double seconds_used, seconds_owed;
};

BasisRun *basis_run_create(const Ideal *ideal, const Order *order) {
    BasisRun *run = NEW(BasisRun);
    *run = (BasisRun){*ideal, order, .completion = completion_create(ideal, order)};
    return run;
}

void basis_run_free(BasisRun *run) {
    completion_free(run->completion);
    if (run->f4)
        f4_free(run->f4);
    if (run->trace)
        trace_free(run->trace);
    memory_free(run);
}

/* Binomials need no arithmetic, and a large exponent could overflow in a matrix alone. */
static bool suits_matrices(const Ideal *ideal, const Order *order) {
    bool by_degree = order->weights.rows == 0 && order->kind == ORDER_DEGREVLEX;
    return !ideal_is_binomial(ideal) && basis_degree(ideal) < 1 << 15 &&
           ideal->ring->variables < MAX_VARIABLES &&
           (by_degree || generators_are_homogeneous(ideal));
}

static bool advance_matrices(BasisRun *run, double deadline, Basis *basis) {
    Ring *ring = run->ideal.ring;
    if (!ring->characteristic) {
        run->trace = run->trace ? run->trace : trace_create(&run->ideal, run->order);
        return trace_advance(run->trace, deadline, basis);
    }
    if (!run->f4) {
        Ideal copy = ideal_in_ring(ring_clone(ring), &run->ideal);
        run->f4 = f4_create(&copy, run->order, ring->characteristic);
        memory_free(copy.generators.items);
    }
    Basis found;
    if (!f4_advance(run->f4, deadline, &found))
        return false;
    *basis = ideal_in_ring(ring, &found);
    memory_free(found.generators.items);
    return true;
}

/* The time of the matrices, over that of Buchberger's algorithm. Few pairs make few rows. */
static double matrix_share(const BasisRun *run) {
    double size = completion_member_size(run->completion) / even_size;
    double pairs = (double)completion_pairs(run->completion);
    return LEAST(GREATEST(LEAST(size * size, pairs), least_share), greatest_share);
}

bool basis_run_advance(BasisRun *run, double deadline, Basis *basis) {
    for (double now = clock_seconds(); deadline == NO_DEADLINE || now <= deadline;) {
        bool by_matrices = run->seconds_owed >= first_turn_seconds;
        if (by_matrices && !run->f4 && !run->trace && !suits_matrices(&run->ideal, run->order))
            return completion_advance(run->completion, deadline, basis);
        double start = now;
        double end =
            now + (by_matrices ? run->seconds_owed : first_turn_seconds + run->seconds_used / 4);
        end = deadline == NO_DEADLINE ? end : LEAST(end, deadline);
        if (by_matrices ? advance_matrices(run, end, basis)
                        : completion_advance(run->completion, end, basis))
            return true;
        now = clock_seconds();
        run->seconds_used += by_matrices ? 0 : now - start;
        run->seconds_owed += (now - start) * (by_matrices ? -1 : matrix_share(run));
    }
    return false;
}

Basis reduced_basis(const Ideal *ideal, const Order *order) {
    if (ideal->generators.count < 2 || ideal_is_binomial(ideal))
        return buchberger(ideal, order);
    BasisRun *run = basis_run_create(ideal, order);
    Basis basis = {0};
    basis_run_advance(run, NO_DEADLINE, &basis);
    basis_run_free(run);
    return basis;
}

Basis reduced_basis_apart(const Ideal *ideal, const Order *order) {
    Ideal copy = ideal_in_ring(ring_clone(ideal->ring), ideal);
    Basis basis = reduced_basis(&copy, order);
    memory_free(copy.generators.items);
    return basis;
}
