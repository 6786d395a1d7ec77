/* Small jobs that cover each subsystem, with a fault at every allocation and at every check. */
#include "unit.h"

#include <stdio.h>

#include "algebra/quotient.h"
#include "conversion/convert.h"
#include "conversion/elimination.h"
#include "families/classical.h"
#include "families/codes.h"
#include "families/complexes.h"
#include "families/toric.h"
#include "fan/faces.h"
#include "fan/state.h"
#include "geometry/lattice.h"
#include "groebner/operations.h"
#include "interchange/dialects.h"
#include "interchange/gfan_input.h"
#include "interchange/gfan_output.h"
#include "interchange/matrices.h"
#include "lattices/circuits.h"
#include "lattices/graver.h"
#include "lattices/markov.h"
#include "monomial/betti.h"
#include "monomial/decomposition.h"
#include "monomial/dimension.h"
#include "monomial/hilbert.h"
#include "pictures/pictures.h"
#include "polytopes/mixed_volume.h"
#include "polytopes/newton.h"
#include "prevarieties/basis.h"
#include "prevarieties/prevariety.h"
#include "storage/encode.h"
#include "storage/verify.h"
#include "symmetry/detect.h"
#include "text/parse.h"
#include "triangulations/rows.h"
#include "triangulations/subdivision.h"
#include "triangulations/symmetries.h"
#include "tropical/variety.h"

typedef void (*SmallJob)(Bytes *out);

static void print_basis(Bytes *out, Basis basis) {
    basis_canonicalize(&basis);
    print_ideal(out, &basis);
}

static Basis basis_of(const char *text) {
    Ideal ideal = ideal_of(text);
    return groebner_basis(&ideal, &degrevlex);
}

static void text_and_storage(Bytes *out) {
    Basis basis = basis_of("Q[a..b]{(a + 1e20)^2 - b/3}");
    basis_canonicalize(&basis);
    encode_ideal(out, &basis);
    verify_marked_basis((Encoded){out->items, out->count}, &arena);
    GfanFile file = parse_gfan_file("{a2-b} {(1,0)}", &arena);
    print_in_dialect(out, &file.ideal, DIALECT_OSCAR, &arena);
}

static void conversions(Bytes *out) {
    Basis basis = basis_of("{a^2 - 12345678901234567890*b, b^2 - a + 1}");
    for (Method method = METHOD_WALK; method <= METHOD_BUCHBERGER; method++)
        print_basis(out, convert_basis(&basis, &(Order){.kind = ORDER_LEX}, method));
    print_basis(out, eliminate(&basis, (bool[]){true, false}));
    bytes_format(out, "%d", basis_dimension(&basis));
}

/* The projective plane needs ranks, and the large exponents need levels with weights. */
static void invariants(Bytes *out) {
    Ideal ideal = ideal_of("Z/2Z[a..g]{a*b*c, a*b*f, a*c*e, a*d*e, a*d*f, b*c*d, b*d*e, b*e*f, "
                           "c*d*f, c*e*f, g^99}");
    Series table = betti_table(&ideal);
    bytes_format(out, "%zu %zu ", table.count, hilbert_numerator(&ideal).count);
    int_print(out, multiplicity(&ideal, &arena));
    AssociatedPrimes primes;
    associated_primes_init(&primes, &ideal);
    while (associated_primes_next(&primes))
        bytes_format(out, " %" PRIu64, *primes.variables);
}

static void families(Bytes *out) {
    Ring *ring = ideal_of("Q[a..c]{}").ring;
    Matrix matrix = parse_matrix("(3,4,5)", &arena);
    print_basis(out, toric_ideal(ring, &matrix));
    print_basis(out, code_ideal(ring, &matrix, 2));
    Ideal minors = minors_ideal(ring, (Minors){2, 2, 2, true});
    print_basis(out, generic_coordinates(ring_clone(ring), &minors, 1));
}

/* The first matrix has both bounded and unbounded variables. */
static void lattices(Bytes *out) {
    Matrix matrix = parse_matrix("((4,35,6,9,0,0),(0,0,1,0,2,-3))", &arena);
    Matrix kernel = lattice_kernel(&matrix, &arena);
    bytes_format(out, "%zu", markov_basis(&kernel, &arena).rows);
    matrix = parse_matrix("(2,3,40)", &arena);
    kernel = lattice_kernel(&matrix, &arena);
    bytes_format(out, " %zu ", graver_basis(&kernel, &arena).rows);
    CircuitSearch *search = circuit_search_start(&matrix);
    for (const Int *circuit; (circuit = circuit_search_next(search));)
        int_print(out, circuit[0]);
}

static void cones(Bytes *out) {
    Cone cone =
        parse_cone("R^3{(1,0,1) >= 0, (-1,0,1) >= 0, (0,1,1) >= 0, (0,-100000000,1) >= 0}", &arena);
    Cone dual = cone_dual(&cone, &arena);
    print_cone(out, &dual);
}

static void fan_and_faces(Bytes *out) {
    Basis root = basis_of("{a^2 + b + 1, b^2 - 2*a}");
    GroebnerSearch search;
    groebner_search_init(&search, &root, (GroebnerOptions){0});
    print_gfan_fan(out, &search);
}

static void orbits_and_vertices(Bytes *out) {
    Basis root = basis_of("{a - b + c}");
    GroebnerSearch search;
    groebner_search_init(&search, &root,
                         (GroebnerOptions){.symmetries = find_symmetries(&root, &arena)});
    StatePolytope polytope;
    state_polytope_init(&polytope, &search.fan, search.base.waiting.items[0]);
    state_polytope_set_degree(&polytope, 2);
    while (groebner_search_next(&search)) {
        int_print(out, groebner_search_orbit_size(&search));
        int_print(out, state_polytope_vertex(&polytope, search.base.node)[0]);
    }
}

static void write_rows(Bytes *out, Search *search, const SearchKind *kind) {
    while (search_next_node(search))
        while (search_next_row(search, kind))
            search_write_row(search, kind, ~(ColumnSet)0, out);
}

/* Two lines, so that the first is found by a traversal and the second by a sweep. */
static void tropical(Bytes *out) {
    Ideal ideal = ideal_of("{(a - 1)*(b - 1), (a - 1)*(c - 2), (c - 1)*(b - 1), (c - 1)*(c - 2)}");
    write_rows(out, tropical_search_start(&ideal, &(Permutations){0}, CONVENTION_MIN),
               &tropical_cones);
}

/* The exponents are large enough for big numbers. */
static void prevarieties(Bytes *out) {
    Ideal ideal = ideal_of("{a^2000000000*c + b^1999999999 + c^1999999997 + 1, a + b + a*b*c + 1}");
    Search *search = prevariety_search_start(&ideal, CONVENTION_MIN);
    while (search_next_node(search))
        while (search_next_row(search, &prevariety_cones))
            search_write_row(search, &prevariety_cones, 1 << search->depth, out);
    Ideal planes = ideal_of("{a*(a + b + 1), a + b + 2}"),
          basis = tropical_basis(&planes, &(Arena){0});
    ideal_canonicalize(&basis);
    encode_ideal(out, &basis);
}

/* Here too, so that cells become wide. */
static void polytopes(Bytes *out) {
    Ideal ideal = ideal_of("{a^2000000000 + b + 1, b^1999999999 + c + 1, c^1999999997 + a*b + 1}");
    Polynomial **system = ideal.generators.items;
    write_rows(out, mixed_cell_search_start(ideal.ring, system, 3), &mixed_cell_volumes);
    write_rows(out, newton_search_start(ideal.ring, system[0]), &newton_polytope_vertices);
}

static void triangulations(Bytes *out) {
    static const char *const matrices[] = {
        "[[1,1,1,1,1], [0,40001,3,40002,20011], [0,7,30013,30011,9001]]", "[[1,1,1], [0,1,2]]",
        "[[1,1,0,-1]]", "[[0]]"};
    for (size_t i = 0; i < COUNT_OF(matrices); i++) {
        Matrix matrix = parse_matrix(matrices[i], &arena);
        Configuration configuration;
        configuration_init(&configuration, &matrix, &arena);
        Search *search =
            secondary_search_start(&configuration, find_column_symmetries(&configuration, &arena));
        for (ColumnSet wanted = ~0U; search_next_node(search); wanted = 1)
            search_write_row(search, &secondary_cones, wanted, out);
        Matrix cells = regular_subdivision(&matrix, matrix.entries, &arena);
        encode_matrix(out, &cells);
    }
}

static void pictures(Bytes *out) {
    Ideal ideal = ideal_of("{a*b - c}");
    Matrix axes = matrix_create(0, 3);
    matrix_append_identity(&axes);
    draw_fan_slice(out, &ideal, &axes, &arena);
    Basis monomials = basis_of("{a*b, c}");
    draw_staircase(out, &monomials, &arena);
}

static char answer[1 << 14];

static void run(const void *job) {
    Bytes out = {0};
    (*(const SmallJob *)job)(&out);
    CHECK(out.count > 0 && out.count < sizeof answer);
    memcpy(memset(answer, 0, sizeof answer), out.items, out.count);
}

/* As a backend does, drops all memory afterwards. The sanitizers report any that this misses. */
static const char *run_and_drop(SmallJob job) {
    const char *error = attempt(run, &job);
    allocations_left = interrupt_checks_left = -1;
    release_everything();
    arena = (Arena){0};
    return error;
}

static void inject_everywhere(int64_t *countdown, const char *message) {
    static const SmallJob jobs[] = {
        text_and_storage, conversions,         invariants, families,     lattices,  cones,
        fan_and_faces,    orbits_and_vertices, tropical,   prevarieties, polytopes, triangulations,
        pictures};
    static char expected[sizeof answer];
    int64_t total = 0;
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        CHECK(!run_and_drop(jobs[i]));
        memcpy(expected, answer, sizeof answer);
        for (int64_t fault = 0;; fault++, total++) {
            *countdown = fault;
            const char *error = run_and_drop(jobs[i]);
            CHECK(!error || (strcmp(error, message) == 0 && !run_and_drop(jobs[i])));
            CHECK(memcmp(expected, answer, sizeof answer) == 0);
            if (!error)
                break;
        }
    }
    printf("%" PRId64 " faults\n", total);
    CHECK(total > 1000);
}

TEST(a_failure_at_every_allocation) {
    inject_everywhere(&allocations_left, "out of memory");
}

TEST(a_cancel_at_every_check) {
    inject_everywhere(&interrupt_checks_left, "canceled");
}
