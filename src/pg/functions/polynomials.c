/* SQL functions on polynomials, and their arithmetic. */
#include "pg/runtime/arguments.h"

#include <access/htup_details.h>
#include <utils/array.h>

#include "algebra/arithmetic.h"
#include "algebra/division.h"
#include "algebra/substitution.h"
#include "base/bounds.h"
#include "pg/runtime/lists.h"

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
    return integer_datum("degree",
                         polynomial_degree(polynomial_argument(job, fcinfo, 0).polynomial));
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

static Datum combine(Job *job, FunctionCallInfo fcinfo,
                     Polynomial *(*operation)(Ring *, const Polynomial *, const Polynomial *)) {
    PolynomialList both =
        polynomial_list(job, (Datum[]){PG_GETARG_DATUM(0), PG_GETARG_DATUM(1)}, 2, NULL);
    return polynomial_datum(both.ring, operation(both.ring, both.items[0], both.items[1]));
}

SQL_FUNCTION(gfan_add) {
    return combine(job, fcinfo, polynomial_add);
}

SQL_FUNCTION(gfan_subtract) {
    return combine(job, fcinfo, polynomial_subtract);
}

SQL_FUNCTION(gfan_multiply) {
    return combine(job, fcinfo, polynomial_multiply);
}

SQL_FUNCTION(gfan_negate) {
    RingElement f = polynomial_argument(job, fcinfo, 0);
    return polynomial_datum(f.ring, polynomial_negate(f.ring, f.polynomial));
}

SQL_FUNCTION(gfan_divide_by_number) {
    RingElement f = polynomial_argument(job, fcinfo, 0);
    Fraction divisor = numeric_fraction(PG_GETARG_DATUM(1), "divisor", &job->arena);
    return polynomial_datum(f.ring, polynomial_scale(f.ring, f.polynomial, divisor.denominator,
                                                     divisor.numerator, NULL));
}

SQL_FUNCTION(gfan_power) {
    RingElement f = polynomial_argument(job, fcinfo, 0);
    Fraction exponent = numeric_fraction(PG_GETARG_DATUM(1), "exponent", &job->arena);
    if (int_sign(exponent.numerator) < 0 || !int_is(exponent.denominator, 1))
        fail(FAULT_VALUE, "an exponent must be a nonnegative integer");
    if (int_compare(exponent.numerator, int_of(MAX_EXPONENT)) > 0)
        fail_exponent_overflow();
    return polynomial_datum(f.ring,
                            polynomial_power(f.ring, f.polynomial, int_value(exponent.numerator)));
}

SQL_FUNCTION(gfan_constant) {
    Fraction value = numeric_fraction(PG_GETARG_DATUM(0), "constant", &job->arena);
    Ring *ring = ring_create(0, 0, NULL);
    Polynomial *f = polynomial_of_term(ring, value.numerator, ring->one);
    f->denominator = value.denominator;
    return polynomial_datum(ring, f);
}

SQL_FUNCTION(gfan_sum_final) {
    ArrayItems summands = aggregated_items(fcinfo);
    if (summands.columns == 0)
        PG_RETURN_NULL();
    PolynomialList list = polynomial_list(job, summands.items, summands.columns, NULL);
    return polynomial_datum(list.ring, polynomial_sum(list.ring, list.items, list.count));
}

SQL_FUNCTION(gfan_derivative) {
    RingElement f = polynomial_argument(job, fcinfo, 0);
    int variable = ring_find(f.ring, name_argument(job, fcinfo, 1));
    return polynomial_datum(f.ring, variable < 0
                                        ? polynomial_allocate(&f.ring->arena, 0)
                                        : polynomial_derivative(f.ring, f.polynomial, variable));
}

SQL_FUNCTION(gfan_substitute) {
    Names names = datum_names(PG_GETARG_DATUM(1), &job->arena);
    ArrayItems replacements = datum_list(PG_GETARG_DATUM(2), "list of replacements");
    check_vector_length("list of replacements", replacements.columns, (int)names.count);
    PolynomialList list = polynomial_list_with(job, replacements, PG_GETARG_DATUM(0), NULL);
    Ring *ring = list.ring;
    Polynomial **images = NEW_ARRAY(Polynomial *, (size_t)ring->variables);
    for (int i = 0; i < ring->variables; i++)
        images[i] = polynomial_of_term(ring, INT_ONE, monomial_of_variable(ring, i));
    for (size_t i = 0; i < names.count; i++) {
        int variable = ring_find(ring, names.items[i]);
        if (variable >= 0)
            images[variable] = list.items[i];
    }
    /* A result that is already in its own ring need not be copied there. */
    size_t n = (size_t)ring->variables;
    Ring *to = ring_of_polynomials(ring, (const Polynomial *const *)images, n);
    Ideal nonzero = ideal_in_ring(to, &(Ideal){ring, {images, n, n}});
    for (size_t i = 0, k = 0; i < n; i++)
        images[i] = images[i]->length ? nonzero.generators.items[k++] : images[i];
    return polynomial_datum(to, polynomial_substitute(to, ring, list.items[names.count], images));
}
