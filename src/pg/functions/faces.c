/* SQL functions on the cones of every dimension in a Gröbner fan, and on its state polytope. */
#include "pg/runtime/arguments.h"

#include "fan/face_rows.h"
#include "fan/state_rows.h"
#include "pg/scans/handles.h"
#include "search/columns.h"

OFFER_TO_WORKERS(groebner_faces)
OFFER_TO_WORKERS(groebner_face_counts)
OFFER_TO_WORKERS(state_degrees)
OFFER_TO_WORKERS(state_vertices)

/* The arguments are the ideal, and whether its fan is restricted. */
static Search *face_search(Job *job, FunctionCallInfo fcinfo) {
    return face_search_start(degrevlex_argument(job, fcinfo, 0),
                             PG_GETARG_BOOL(1) ? REGION_ORTHANT : REGION_WHOLE);
}

SQL_SCAN(gfan_fan_faces, next_handle) {
    return scan_handles(job, face_search(job, fcinfo), &groebner_faces);
}

SQL_FUNCTION(gfan_f_vector) {
    SearchScan *scan = scan_create(job, face_search(job, fcinfo), &groebner_face_counts);
    FVector total = face_search_zeros(scan->search);
    while (scan_next(scan))
        f_vector_add_share(&total, scan_bytes(scan, 0));
    return f_vector_datum(total);
}

SQL_SCAN(gfan_state_polytope, next_whole_row) {
    Search *search = state_search_start(degrevlex_argument(job, fcinfo, 0));
    int64_t top_degree = 0;
    for (SearchScan *scan = scan_create(job, search, &state_degrees); scan_next(scan);) {
        int64_t degree = read_integer(scan_bytes(scan, 0));
        top_degree = GREATEST(top_degree, degree);
    }
    state_search_restart(search, top_degree);
    return scan_create(job, search, &state_vertices);
}
