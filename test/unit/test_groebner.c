/* F4 and the trace, with Buchberger's algorithm as their oracle. */
#include "unit.h"

#include "algebra/buchberger.h"
#include "base/cpu.h"
#include "groebner/f4.h"
#include "groebner/trace.h"

/* With a deadline long past, it stops at every chance. */
static Basis by_matrices(const Ideal *ideal, const Order *order, double deadline) {
    Basis basis;
    if (ideal->ring->characteristic) {
        Ideal copy = ideal_in_ring(ring_clone(ideal->ring), ideal);
        F4 *run = f4_create(&copy, order, ideal->ring->characteristic);
        while (!f4_advance(run, deadline, &basis))
            continue;
    } else {
        Trace *trace = trace_create(ideal, order);
        /* A division with no time makes no step, so the proof needs some in the end. */
        for (int turn = 0; !trace_advance(trace, turn < 99 ? deadline : NO_DEADLINE, &basis);
             turn++)
            continue;
        trace_free(trace);
    }
    return basis;
}

static void check_matrices(const Ideal *ideal, const Order *order) {
    Basis expected = buchberger(ideal, order);
    for (int vectors = 0; vectors < 2; vectors++) {
        cpu_choose_kernels(vectors);
        CHECK(same_basis(by_matrices(ideal, order, vectors ? NO_DEADLINE : 1), expected));
    }
}

TEST(matrices_give_buchbergers_basis) {
    for (int round = 0; round < 400; round++) {
        Ideal ideal = random_ideal();
        Order order = {.kind = generators_are_homogeneous(&ideal) ? (OrderKind)(round % 3) : 0};
        int ranking[4];
        for (int i = 0; i < ideal.ring->variables; i++)
            ranking[i] = (i + round) % ideal.ring->variables;
        order.ranking = round % 2 ? ranking : NULL;
        check_matrices(&ideal, &order);
    }
}

TEST(a_paused_division_goes_on) {
    for (int round = 0; round < 200; round++) {
        Ideal ideal = random_ideal();
        Completion *state = completion_create(&ideal, &degrevlex);
        Basis basis;
        for (int turn = 0; !completion_advance(state, turn < 20 ? 1 : NO_DEADLINE, &basis); turn++)
            continue;
        CHECK(same_basis(basis, buchberger(&ideal, &degrevlex)));
    }
}

TEST(matrices_of_many_rows) {
    static const char *const fields[] = {"Q", "Z/2Z", "Z/3Z", "Z/65521Z", "Z/2147483647Z"};
    static const char *const systems[] = {
        "{a+b+c+d+e, a*b+b*c+c*d+d*e+e*a, a*b*c+b*c*d+c*d*e+d*e*a+e*a*b,"
        " a*b*c*d+b*c*d*e+c*d*e*a+d*e*a*b+e*a*b*c, a*b*c*d*e-1}",
        "{(a+b+1)^2-c*d, (b+c+2)^2-d*e, (c+d+3)^2-e*a, (d+e+4)^2-a*b, (e+a+5)^2-b*c}"};
    for (size_t i = 0; i < COUNT_OF(fields) * COUNT_OF(systems); i++) {
        Bytes text = {0};
        bytes_format(&text, "%s[a..e]", fields[i / COUNT_OF(systems)]);
        bytes_print(&text, systems[i % COUNT_OF(systems)]);
        Ideal ideal = ideal_of(bytes_string(&text));
        check_matrices(&ideal, &degrevlex);
    }
}

/* The first prime is 2147483647, and the next is 2147483629. */
TEST(unlucky_primes_change_nothing) {
    static const char *const ideals[] = {
        /* The prime hides a generator, or the remainder of a pair. */
        "{a^2 + b + 1, a^2 + 2147483648*b + 1}",
        "{a*b - c^2 + a*c, a^2 - b*c, a*b - c^2 + 2147483648*a*c}",
        "{a*b + 2147483647*c^2, a*c + 2147483647*b*c, b^2 + 2147483647*(a + 1)}",
        /* Modulo the prime there is a common root, and over Q there is none. */
        "{a^2 - b, a*b - 1, b^3 - 2147483648}",
        /* It divides a leading coefficient, as does the next. */
        "{2147483647*a^2 + b*c + 1, 2147483629*b^2 + a*c + 1, a*b + c^2 + a}",
        "{2147483647*2147483629*a*b + c^2, a^2 + b^2 + c^2, a*c + b}",
        /* The degrees are those of a regular sequence, which modulo the prime it is not. */
        "{a*(a+b+c+d)+2147483647*d^2, b*(a+b+c+d)+2147483647*c*d, c^3+a*b*d, d^3+a*b*c+b^3}",
    };
    for (size_t i = 0; i < COUNT_OF(ideals); i++) {
        Ideal ideal = ideal_of(ideals[i]);
        check_matrices(&ideal, &degrevlex);
    }
}
