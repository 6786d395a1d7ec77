/* SQL functions on Gröbner bases. */
#include "pg/values.h"

#include "conversion/convert.h"
#include "conversion/weight.h"
#include "fan/fan.h"
#include "pg/lists.h"

SQL_FUNCTION(gfan_groebner_basis) {
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    Order order = order_argument(job, fcinfo, 1, ideal.ring, false);
    return basis_datum(groebner_basis(&ideal, &order));
}

SQL_FUNCTION(gfan_basis_initial_ideal) {
    Basis basis = ideal_argument(job, fcinfo, 0);
    return ideal_datum(basis_initial_ideal(&basis));
}

SQL_FUNCTION(gfan_basis_cone) {
    Basis basis = ideal_argument(job, fcinfo, 0);
    return cone_datum(basis_cone(&basis));
}

SQL_FUNCTION(gfan_flip) {
    Basis basis = ideal_argument(job, fcinfo, 0);
    Int *normal = datum_direction(PG_GETARG_DATUM(1), "normal", basis.ring->variables, &job->arena);
    return basis_datum(basis_flip(&basis, normal));
}

SQL_FUNCTION(gfan_normal_form) {
    Basis basis;
    const Polynomial *f = ideal_and_polynomial(job, fcinfo, 1, 0, &basis);
    Reducer reducer;
    reducer_init_basis(&reducer, &basis);
    return polynomial_datum(basis.ring, reduce_polynomial(&reducer, f));
}

SQL_FUNCTION(gfan_initial_ideal_at) {
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    return ideal_datum(initial_ideal_at(&ideal, weight_argument(job, fcinfo, 1, ideal.ring)));
}

SQL_FUNCTION(gfan_groebner_cone_at) {
    Ideal ideal = ideal_argument(job, fcinfo, 0);
    return cone_datum(groebner_cone_at(&ideal, weight_argument(job, fcinfo, 1, ideal.ring)));
}

SQL_FUNCTION(gfan_homogeneity_space) {
    Basis basis = degrevlex_argument(job, fcinfo, 0);
    return cone_datum(homogeneity_space(&basis));
}
