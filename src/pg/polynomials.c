/* SQL functions on polynomials. */
#include "pg/values.h"

#include "pg/arrays.h"

SQL_FUNCTION(gfan_variables) {
    return names_datum(decode_ring(datum_bytes(PG_GETARG_DATUM(0)), &job->arena));
}

SQL_FUNCTION(gfan_monic) {
    RingElement element = polynomial_argument(job, fcinfo, 0);
    return monic_datum(element.ring, element.polynomial);
}
