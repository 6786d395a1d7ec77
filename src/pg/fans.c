/* SQL functions that search a Gröbner fan. */
#include "pg/cursor.h"

#include "algebra/buchberger.h"
#include "conversion/convert.h"
#include "fan/search.h"
#include "pg/arrays.h"

typedef struct {
    ConeCursor cursor;
    Search search;
} FanScan;

static Datum next_cone(Job *job, FunctionCallInfo fcinfo) {
    FanScan *scan = job->state;
    return cursor_advance(&scan->cursor, search_next(&scan->search));
}

static Int *containing_argument(Job *job, FunctionCallInfo fcinfo, const Ring *ring) {
    Int *weight = weight_argument(job, fcinfo, 1, ring);
    for (int i = 0; i < ring->variables; i++)
        if (int_sign(weight[i]) < 0)
            fail(FAULT_VALUE, "the weight of %s is negative: containing needs w >= 0",
                 ring->names[i]);
    return weight;
}

SQL_SCAN(gfan_cones, next_cone) {
    if (PG_ARGISNULL(0))
        return NULL;
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    Order order = degrevlex;
    if (!PG_ARGISNULL(1))
        order.weights = (Matrix){containing_argument(job, fcinfo, ideal.ring), 1,
                                 (size_t)ideal.ring->variables, 1};
    Basis root = groebner_basis(&ideal, &order);
    FanScan *scan = NEW(FanScan);
    search_init(&scan->search, &root, order.weights.entries);
    ring_free(ideal.ring);
    cursor_open(&scan->cursor, job, &scan->search.fan);
    return scan;
}

typedef struct {
    Search search;
    const GroebnerCone *cone;
    size_t next;
    /* The datums returned so far. */
    Table seen;
} UniversalScan;

static bool is_first_sight(Job *job, Table *seen, Datum datum) {
    const char *value = DatumGetPointer(datum);
    size_t size = VARSIZE(value);
    uint64_t hash = hash_of_bytes(value, size);
    Probe probe = table_probe(seen, hash);
    for (const char *known; (known = probe_next(&probe));)
        if (VARSIZE(known) == size && memcmp(known, value, size) == 0)
            return false;
    table_insert(seen, hash, arena_copy(&job->arena, value, size));
    return true;
}

static Datum next_universal(Job *job, FunctionCallInfo fcinfo) {
    UniversalScan *scan = job->state;
    for (; scan->cone; scan->cone = search_next(&scan->search), scan->next = 0) {
        while (scan->next < scan->cone->size) {
            Element *element = scan->cone->elements[scan->next++];
            if (element->note)
                continue;
            element->note = element;
            Datum monic = monic_datum(scan->search.fan.atlas.ring, element->polynomial);
            if (is_first_sight(job, &scan->seen, monic))
                return monic;
            pfree(DatumGetPointer(monic));
        }
    }
    return job_finish(job);
}

SQL_SCAN(gfan_universal_groebner_basis, next_universal) {
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    Basis root = buchberger(&ideal, &degrevlex);
    UniversalScan *scan = NEW(UniversalScan);
    search_init(&scan->search, &root, NULL);
    scan->cone = search_next(&scan->search);
    return scan;
}
