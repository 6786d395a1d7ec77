/* SQL functions on polynomials. */
#include "pg/values.h"

#include <access/htup_details.h>
#include <utils/array.h>

#include "algebra/division.h"
#include "pg/lists.h"

SQL_FUNCTION(gfan_variables) {
    return names_datum(decode_ring(datum_bytes(PG_GETARG_DATUM(0)), &job->arena));
}

SQL_FUNCTION(gfan_monic) {
    RingElement element = polynomial_argument(job, fcinfo, 0);
    return monic_datum(element.ring, element.polynomial);
}

SQL_FUNCTION(gfan_characteristic) {
    PG_RETURN_INT32(decode_ring(datum_bytes(PG_GETARG_DATUM(0)), &job->arena)->characteristic);
}

SQL_FUNCTION(gfan_degree) {
    return degree_datum(polynomial_degree(polynomial_argument(job, fcinfo, 0).polynomial));
}

SQL_FUNCTION(gfan_initial_form) {
    Names names = datum_names(PG_GETARG_DATUM(2), &job->arena);
    PolynomialList list = polynomial_list(job, (Datum[]){PG_GETARG_DATUM(0)}, 1, &names);
    return polynomial_datum(list.ring,
                            polynomial_initial_form(list.ring, list.items[0],
                                                    weight_argument(job, fcinfo, 1, list.ring)));
}

/* Some polynomials and then the first argument, in the order that the last two arguments give. */
static PolynomialList ordered_list(Job *job, FunctionCallInfo fcinfo, ArrayItems others,
                                   Order *order) {
    bool open_ring = PG_ARGISNULL(3);
    Names names = open_ring ? (Names){0} : datum_names(PG_GETARG_DATUM(3), &job->arena);
    PolynomialList list =
        polynomial_list_with(job, others, PG_GETARG_DATUM(0), open_ring ? NULL : &names);
    *order = order_argument(job, fcinfo, 2, list.ring, open_ring);
    return list;
}

SQL_FUNCTION(gfan_divide) {
    if (lacks_argument(fcinfo, 3))
        PG_RETURN_NULL();
    Order order;
    PolynomialList list =
        ordered_list(job, fcinfo, datum_list(PG_GETARG_DATUM(1), "list of divisors"), &order);
    size_t count = list.count - 1;
    Polynomial **quotients = NEW_ARRAY(Polynomial *, count);
    Polynomial *remainder =
        polynomial_divide(list.ring, &order, list.items[count], list.items, count, quotients);
    Datum *items = NEW_ARRAY(Datum, count);
    for (size_t i = 0; i < count; i++)
        items[i] = polynomial_datum(list.ring, quotients[i]);
    TupleDesc columns;
    get_call_result_type(fcinfo, NULL, &columns);
    ArrayType *array = construct_array(items, (int)count, TupleDescAttr(columns, 1)->atttypid, -1,
                                       false, TYPALIGN_INT);
    Datum values[] = {PointerGetDatum(array), polynomial_datum(list.ring, remainder)};
    return HeapTupleGetDatum(
        heap_form_tuple(BlessTupleDesc(columns), values, (bool[]){false, false}));
}

SQL_FUNCTION(gfan_s_polynomial) {
    if (lacks_argument(fcinfo, 3))
        PG_RETURN_NULL();
    Order order;
    PolynomialList list =
        ordered_list(job, fcinfo, (ArrayItems){(Datum[]){PG_GETARG_DATUM(1)}, 1, 1}, &order);
    return polynomial_datum(list.ring,
                            s_polynomial(list.ring, &order, list.items[1], list.items[0]));
}
