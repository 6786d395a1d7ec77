/* SQL functions on ideals. */
#include "pg/values.h"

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
