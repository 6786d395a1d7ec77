/* SQL functions whose rows are maximal cones. */
#include "pg/cursor.h"

#include "conversion/convert.h"
#include "pg/arrays.h"
#include "pg/traversal.h"
#include "symmetry/detect.h"

typedef struct {
    Cursor cursor;
    Traversal traversal;
    GroebnerCone *cone;
} ConeScan;

static Datum next_cone(Job *job, FunctionCallInfo fcinfo) {
    ConeScan *scan = job->state;
    bool found = traversal_next(&scan->traversal);
    scan->cone = scan->traversal.reporter.search.current;
    return cursor_advance(&scan->cursor, found);
}

static ConeScan *scan_cones(Job *job, Region region, Basis root, SearchOptions options) {
    ConeScan *scan = NEW(ConeScan);
    reporter_init(&scan->traversal.reporter, REPORT_CONES, region, &root, options);
    ring_free(root.ring);
    cursor_open(&scan->cursor, job, next_cone);
    return scan;
}

static Datum column_of(Job *job, Column column) {
    ConeScan *scan = job->state;
    return cone_column(&scan->traversal.reporter, scan->cone, column);
}

static ConeFigures figures_of(FunctionCallInfo fcinfo) {
    const ConeScan *scan = ticket_job(fcinfo, next_cone)->state;
    return cone_figures(&scan->traversal.reporter, scan->cone);
}

SQL_COLUMN(gfan_row_initial_ideal, next_cone) {
    return column_of(job, COLUMN_INITIAL_IDEAL);
}

SQL_COLUMN(gfan_row_basis, next_cone) {
    return column_of(job, COLUMN_BASIS);
}

SQL_COLUMN(gfan_row_cone, next_cone) {
    return column_of(job, COLUMN_CONE);
}

SQL_COLUMN(gfan_row_weight, next_cone) {
    return column_of(job, COLUMN_WEIGHT);
}

SQL_COLUMN(gfan_row_orbit_size, next_cone) {
    return column_of(job, COLUMN_ORBIT_SIZE);
}

SQL_ENTRY(gfan_row_degree) {
    return degree_datum(figures_of(fcinfo).degree);
}

SQL_ENTRY(gfan_row_size) {
    PG_RETURN_INT32(figures_of(fcinfo).size);
}

SQL_ENTRY(gfan_row_neighbors) {
    PG_RETURN_INT32(figures_of(fcinfo).neighbors);
}

static Int *containing_argument(Job *job, FunctionCallInfo fcinfo, const Ring *ring) {
    Int *weight = weight_argument(job, fcinfo, 2, ring);
    for (int i = 0; i < ring->variables; i++)
        if (int_sign(weight[i]) < 0)
            fail(FAULT_VALUE, "the weight of %s is negative: containing needs w >= 0",
                 ring->names[i]);
    return weight;
}

SQL_SCAN(gfan_cones, next_cone) {
    if (PG_ARGISNULL(0) || PG_ARGISNULL(1))
        return NULL;
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    Order order = degrevlex;
    if (!PG_ARGISNULL(2))
        order.weights = (Matrix){containing_argument(job, fcinfo, ideal.ring), 1,
                                 (size_t)ideal.ring->variables, 1};
    return scan_cones(job, PG_GETARG_BOOL(1) ? REGION_ORTHANT : REGION_WHOLE,
                      groebner_basis(&ideal, &order),
                      (SearchOptions){.containing = order.weights.entries});
}

static Permutations symmetries_argument(Job *job, FunctionCallInfo fcinfo, int position,
                                        const Basis *basis) {
    Matrix rows = datum_integers(PG_GETARG_DATUM(position), "list of symmetries");
    return symmetries_from_rows(basis, &rows, &job->arena);
}

SQL_SCAN(gfan_orbits, next_cone) {
    static const char *const methods[] = {"breadth_first", "reverse_search", NULL};
    if (PG_ARGISNULL(0) || PG_ARGISNULL(2))
        return NULL;
    SearchOptions options = {.breadth_first = method_argument(fcinfo, 2, methods) == 0};
    Basis root = degrevlex_argument(job, fcinfo, 0);
    options.symmetries = PG_ARGISNULL(1) ? find_symmetries(&root, &job->arena)
                                         : symmetries_argument(job, fcinfo, 1, &root);
    return scan_cones(job, REGION_WHOLE, root, options);
}

SQL_FUNCTION(gfan_symmetries) {
    Basis basis = degrevlex_argument(job, fcinfo, 0);
    Permutations symmetries = find_symmetries(&basis, &job->arena);
    Matrix rows = symmetries_to_rows(&symmetries, basis.ring->variables);
    return integers_datum(&rows);
}
