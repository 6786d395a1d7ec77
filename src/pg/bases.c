/* SQL functions on Gröbner bases. */
#include "pg/values.h"

#include "algebra/buchberger.h"
#include "fan/fan.h"
#include "pg/arrays.h"

SQL_FUNCTION(gfan_groebner_basis) {
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    Order order = order_argument(job, fcinfo, 1, ideal.ring);
    return basis_datum(buchberger(&ideal, &order));
}

SQL_FUNCTION(gfan_basis_initial_ideal) {
    Basis basis = ideal_argument(job, fcinfo, 0);
    return ideal_datum(basis_initial_ideal(&basis));
}

SQL_FUNCTION(gfan_basis_cone) {
    Basis basis = ideal_argument(job, fcinfo, 0);
    Cone cone = basis_cone(&basis);
    return cone_datum(&cone);
}

SQL_FUNCTION(gfan_flip) {
    Basis basis = ideal_argument(job, fcinfo, 0);
    Int *normal = datum_direction(PG_GETARG_DATUM(1), "normal", basis.ring->variables, &job->arena);
    return basis_datum(basis_flip(&basis, normal));
}
