/* SQL functions on ideals. */
#include "pg/values.h"

#include "algebra/elimination.h"
#include "pg/lists.h"
#include "text/parse.h"

typedef struct {
    Ideal ideal;
    Datum (*datum)(const Ring *ring, const Polynomial *f);
    size_t next;
} GeneratorScan;

static Datum next_generator(Job *job, FunctionCallInfo fcinfo) {
    GeneratorScan *scan = job->state;
    if (scan->next == scan->ideal.generators.count)
        return job_finish(job);
    return scan->datum(scan->ideal.ring, scan->ideal.generators.items[scan->next++]);
}

SQL_SCAN(gfan_ideal_generators, next_generator) {
    GeneratorScan scan = {ideal_argument(job, fcinfo, 0), monic_datum, 0};
    return arena_copy(&job->arena, &scan, sizeof scan);
}

SQL_SCAN(gfan_basis_generators, next_generator) {
    GeneratorScan scan = {ideal_argument(job, fcinfo, 0), polynomial_datum, 0};
    return arena_copy(&job->arena, &scan, sizeof scan);
}

SQL_FUNCTION(gfan_basis_to_ideal) {
    return ideal_datum(ideal_argument(job, fcinfo, 0));
}

/* In the ring if there is one, and else in the polynomials' own variables. */
static Datum ideal_of_items(Job *job, ArrayItems items, Ring *ring) {
    PolynomialList list = polynomial_list(job, items.items, items.columns, NULL);
    Ideal ideal = {.ring = list.ring};
    for (size_t i = 0; i < list.count; i++)
        ideal_add(&ideal, list.items[i]);
    return ideal_datum(ring ? ideal_in_ring(ring, &ideal) : ideal);
}

static Ring *optional_ring(Job *job, FunctionCallInfo fcinfo) {
    return PG_ARGISNULL(1) ? NULL : parse_ring(datum_utf8(PG_GETARG_DATUM(1)), &job->arena);
}

SQL_FUNCTION(gfan_make_ideal) {
    if (PG_ARGISNULL(0))
        PG_RETURN_NULL();
    return ideal_of_items(job, datum_list(PG_GETARG_DATUM(0), "list of generators"),
                          optional_ring(job, fcinfo));
}

SQL_FUNCTION(gfan_make_ideal_from_text) {
    if (PG_ARGISNULL(0))
        PG_RETURN_NULL();
    ArrayItems list = datum_list(PG_GETARG_DATUM(0), "list of generators");
    Ring *ring = optional_ring(job, fcinfo);
    for (size_t i = 0; i < list.columns; i++) {
        RingElement f = parse_polynomial(datum_utf8(list.items[i]), ring, &job->arena);
        list.items[i] = polynomial_datum(f.ring, f.polynomial);
        if (!ring)
            ring_free(f.ring);
    }
    return ideal_of_items(job, list, ring);
}

SQL_FUNCTION(gfan_ideal_agg_final) {
    ArrayItems generators = aggregated_items(fcinfo);
    if (generators.columns == 0)
        PG_RETURN_NULL();
    return ideal_of_items(job, generators, NULL);
}

/* Reads an ideal and a polynomial into the ideal's ring, followed by any new names. */
static Polynomial *ideal_and_polynomial(Job *job, FunctionCallInfo fcinfo, Ideal *ideal) {
    Ideal given = ideal_argument(job, fcinfo, 0);
    RingElement f = polynomial_argument(job, fcinfo, 1);
    *ideal = ideal_in_ring(ring_union(given.ring->characteristic, given.ring, f.ring), &given);
    return polynomial_in_ring(ideal->ring, f.ring, f.polynomial);
}

SQL_FUNCTION(gfan_saturate) {
    Ideal ideal;
    const Polynomial *f = ideal_and_polynomial(job, fcinfo, &ideal);
    return ideal_datum(saturate(&ideal, f));
}
