/* SQL functions on cones. */
#include "pg/values.h"

#include "pg/arrays.h"

SQL_SCAN(gfan_facets, next_matrix_row) {
    return scan_matrix(cone_argument(job, fcinfo, 0).facets);
}

SQL_FUNCTION(gfan_cone_contains_point) {
    Cone cone = cone_argument(job, fcinfo, 0);
    Int *point = datum_direction(PG_GETARG_DATUM(1), "vector", (int)cone_ambient_dimension(&cone),
                                 &job->arena);
    PG_RETURN_BOOL(cone_contains_point(&cone, point, &job->arena));
}
