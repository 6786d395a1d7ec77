/*
 * No rule tells whether Buchberger's algorithm for the order, or a conversion from another basis,
 * will be quick, and the slower can be hopeless. So the routes take turns of growing length until
 * one ends. The reduced basis is unique, so the winner does not matter.
 */
#include "conversion/convert.h"

#include "algebra/buchberger.h"
#include "algebra/quotient.h"
#include "base/clock.h"
#include "conversion/solved.h"
#include "conversion/walk.h"
#include "groebner/basis.h"

static const double first_turn_seconds = 2e-4;
/* How many times longer the turns of the route that usually wins are. */
static const double advantage = 4;
/* A forecast counts for at most so many times what a route has had. */
static const double farthest_forecast = 15;
/* Past this many standard monomials, FGLM's matrices cost more than a walk. */
enum { FGLM_LIMIT = 5000 };

/* A basis for some order, unless one is at hand, and then FGLM or the walk if it is not the one. */
typedef struct {
    /* What it has had, and what it is expected to need still, where that can be told. */
    double share, seconds, seconds_ahead;
    BasisRun *first;
    Basis basis;
    bool only_walks, walking;
    Walk walk;
    Quotient fglm;
    size_t fglm_steps;
} Route;

/* One for each standard monomial, or 0 if FGLM does not suit the basis. */
static size_t count_fglm_steps(const Basis *basis) {
    if (!basis_is_finite(basis) || ideal_is_binomial(basis))
        return 0;
    Staircase staircase;
    staircase_init(&staircase, basis, INT64_MAX);
    size_t count = 0;
    while (count <= FGLM_LIMIT && staircase_next(&staircase))
        count++;
    reducer_free(&staircase.reducer);
    return count <= FGLM_LIMIT ? count : 0;
}

/* The steps seldom get quicker, so the pace of this turn tells how long the rest will take. */
static bool fglm_until(Route *route, double deadline) {
    Elimination *state = route->fglm.elimination;
    size_t before = elimination_rank(state);
    double start = clock_seconds();
    if (elimination_advance(state, deadline, &route->basis))
        return true;
    size_t rank = elimination_rank(state);
    route->seconds_ahead = (clock_seconds() - start) / (double)GREATEST(rank - before, 1) *
                           (double)(route->fglm_steps - rank);
    return false;
}

static bool walk_until(Walk *walk, double deadline, Basis *result) {
    while (walk_step(walk))
        if (deadline_passed(deadline))
            return false;
    *result = cache_export_basis(&walk->fan.cache, walk->cone, result->ring);
    return true;
}

/* Returns whether route->basis is now the one for the order. */
static bool advance(Route *route, const Order *order, double deadline) {
    if (route->first) {
        if (!basis_run_advance(route->first, deadline, &route->basis))
            return false;
        basis_run_free(route->first);
        route->first = NULL;
    }
    if (!route->walking && !route->fglm.elimination) {
        if (is_marked_by(&route->basis, order))
            return true;
        route->fglm_steps = route->only_walks ? 0 : count_fglm_steps(&route->basis);
        route->walking = route->fglm_steps == 0;
        if (route->walking)
            walk_init(&route->walk, WALK_GENERIC, &route->basis, order);
        else
            quotient_init(&route->fglm, route->basis.ring, order, &route->basis, 0);
    }
    return route->walking ? walk_until(&route->walk, deadline, &route->basis)
                          : fglm_until(route, deadline);
}

/* The others would get their part of the time ahead anyway, so they may as well have it first. */
static double share_used(const Route *route) {
    return (route->seconds + LEAST(route->seconds_ahead, farthest_forecast * route->seconds)) /
           route->share;
}

/* The turn goes to the route that has had the least of its share, so one that overruns waits. */
static Basis race(Route *routes, size_t count, const Order *order) {
    Route *next = routes;
    for (;;) {
        double start = clock_seconds();
        if (advance(next, order, start + first_turn_seconds * next->share + next->seconds / 2))
            break;
        next->seconds += clock_seconds() - start;
        for (Route *route = routes; route < routes + count; route++)
            next = share_used(route) < share_used(next) ? route : next;
    }
    for (Route *route = routes; route < routes + count; route++) {
        if (route->first)
            basis_run_free(route->first);
        if (route->fglm.elimination)
            quotient_free(&route->fglm);
        if (route->walking)
            walk_free(&route->walk);
    }
    return next->basis;
}

static Route direct_route(const Ideal *ideal, const Order *order) {
    /* Degree by degree, or with no coefficients, Buchberger's algorithm does not swell. */
    bool tame = generators_are_homogeneous(ideal) || ideal_is_binomial(ideal);
    return (Route){tame ? advantage : 1 / advantage, .first = basis_run_create(ideal, order)};
}

Basis groebner_basis(const Ideal *ideal, const Order *order) {
    bool by_degree = order->weights.rows == 0 && order->kind == ORDER_DEGREVLEX;
    Order solving = order_solving(ideal);
    if (ideal_is_monomial(ideal) || (by_degree && solving.weights.rows == 0))
        return reduced_basis(ideal, order);
    Route routes[3] = {direct_route(ideal, order)};
    size_t count = 1;
    if (!by_degree)
        routes[count++] = (Route){1, .first = basis_run_create(ideal, &degrevlex)};
    if (solving.weights.rows > 0)
        routes[count++] = (Route){routes[0].share, .first = basis_run_create(ideal, &solving),
                                  .only_walks = true};
    Basis basis = race(routes, count, order);
    matrix_free(&solving.weights);
    return basis;
}

Basis convert_basis(const Basis *basis, const Order *order, Method method) {
    if (method == METHOD_AUTO)
        return race((Route[]){direct_route(basis, order), {1, .basis = *basis}}, 2, order);
    if (method == METHOD_FGLM)
        return fglm(basis, order);
    if (method == METHOD_BUCHBERGER)
        return buchberger(basis, order);
    Walk walk;
    walk_init(&walk, method == METHOD_TREE ? WALK_TREE : WALK_GENERIC, basis, order);
    Basis result = {.ring = basis->ring};
    walk_until(&walk, NO_DEADLINE, &result);
    walk_free(&walk);
    return result;
}
