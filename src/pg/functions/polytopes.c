/*
 * SQL functions on Newton polytopes. Each has a list of variables, or NULL, as its second argument.
 */
#include "pg/runtime/lists.h"

#include "dialects/read.h"
#include "pg/scans/handles.h"
#include "polytopes/mixed_volume.h"
#include "polytopes/newton.h"
#include "text/parse.h"

OFFER_TO_WORKERS(mixed_cell_volumes)

static PolynomialList list_in_variables(Job *job, FunctionCallInfo fcinfo, const Datum *datums,
                                        size_t count) {
    if (PG_ARGISNULL(1))
        return polynomial_list(job, datums, count, NULL);
    Names variables = datum_names(PG_GETARG_DATUM(1), &job->arena);
    return polynomial_list(job, datums, count, &variables);
}

SQL_SCAN(gfan_newton_polytope, next_handle) {
    if (PG_ARGISNULL(0))
        return NULL;
    PolynomialList list = list_in_variables(job, fcinfo, &PG_GETARG_DATUM(0), 1);
    return scan_handles(job, newton_search_start(list.ring, list.items[0]),
                        &newton_polytope_vertices);
}

static Datum mixed_volume(Job *job, PolynomialList system) {
    Search *search = mixed_cell_search_start(system.ring, system.items, system.count);
    SearchScan *scan = scan_create(job, search, &mixed_cell_volumes);
    mpz_t total;
    mpz_init(total);
    while (scan_next(scan))
        mixed_volume_add(total, scan_bytes(scan, 0));
    return int_datum(int_from_mpz(&job->arena, total));
}

SQL_FUNCTION(gfan_mixed_volume) {
    if (lacks_argument(fcinfo, 1))
        return 0;
    ArrayItems array = datum_list(PG_GETARG_DATUM(0), "list of polynomials");
    return mixed_volume(job, list_in_variables(job, fcinfo, array.items, array.columns));
}

SQL_FUNCTION(gfan_mixed_volume_of_texts) {
    if (lacks_argument(fcinfo, 1))
        return 0;
    ArrayItems array = datum_list(PG_GETARG_DATUM(0), "list of polynomials");
    for (size_t i = 0; i < array.columns; i++) {
        RingElement f = parse_polynomial(datum_utf8(array.items[i]), NULL, &job->arena);
        array.items[i] = polynomial_datum(f.ring, f.polynomial);
        ring_free(f.ring);
    }
    return mixed_volume(job, list_in_variables(job, fcinfo, array.items, array.columns));
}

/* Unless variables are given, those of the ring count, whether they occur or not. */
static PolynomialList system_in_variables(Job *job, FunctionCallInfo fcinfo, Ideal given) {
    PolynomialList system = {given.ring, given.generators.items, given.generators.count};
    if (PG_ARGISNULL(1))
        return system;
    Names variables = datum_names(PG_GETARG_DATUM(1), &job->arena);
    system.ring = ring_create(given.ring->characteristic, (int)variables.count, variables.items);
    for (size_t i = 0; i < system.count; i++)
        system.items[i] = polynomial_in_ring(system.ring, given.ring, system.items[i]);
    return system;
}

SQL_FUNCTION(gfan_mixed_volume_of_text) {
    if (lacks_argument(fcinfo, 1))
        return 0;
    Ideal given = parse_system(datum_utf8(PG_GETARG_DATUM(0)), &job->arena);
    return mixed_volume(job, system_in_variables(job, fcinfo, given));
}

SQL_FUNCTION(gfan_mixed_volume_of_ideal) {
    if (lacks_argument(fcinfo, 1))
        return 0;
    return mixed_volume(job, system_in_variables(job, fcinfo, ideal_argument(job, fcinfo, 0)));
}
