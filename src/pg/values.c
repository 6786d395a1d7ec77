#include "pg/values.h"

#include <catalog/pg_type.h>
#include <mb/pg_wchar.h>
#include <utils/builtins.h>
#include <utils/lsyscache.h>
#include <utils/memutils.h>

#include "algebra/buchberger.h"
#include "pg/arrays.h"
#include "storage/encode.h"
#include "text/parse.h"

Encoded datum_bytes(Datum datum) {
    const struct varlena *value = PG_DETOAST_DATUM_PACKED(datum);
    return (Encoded){VARDATA_ANY(value), VARSIZE_ANY_EXHDR(value)};
}

Datum bytes_datum(const char *data, size_t size) {
    if (size > MaxAllocSize - VARHDRSZ)
        fail(FAULT_LIMIT, "a value is larger than PostgreSQL's limit of 1 GB");
    return PointerGetDatum(cstring_to_text_with_len(data, (int)size));
}

Datum take_bytes_datum(Bytes *bytes) {
    Datum datum = bytes_datum(bytes_string(bytes), bytes->count);
    memory_free(bytes->items);
    *bytes = (Bytes){0};
    return datum;
}

const char *utf8_of_string(const char *string) {
    return pg_server_to_any(string, (int)strlen(string), PG_UTF8);
}

const char *datum_utf8(Datum datum) {
    return utf8_of_string(TextDatumGetCString(datum));
}

bool lacks_argument(FunctionCallInfo fcinfo, int optional_position) {
    for (int i = 0; i < PG_NARGS(); i++)
        fcinfo->isnull |= i != optional_position && PG_ARGISNULL(i);
    return fcinfo->isnull;
}

RingElement polynomial_argument(Job *job, FunctionCallInfo fcinfo, int position) {
    return decode_polynomial(datum_bytes(PG_GETARG_DATUM(position)), &job->arena);
}

Ideal ideal_argument(Job *job, FunctionCallInfo fcinfo, int position) {
    return decode_ideal(datum_bytes(PG_GETARG_DATUM(position)), &job->arena);
}

Basis degrevlex_argument(Job *job, FunctionCallInfo fcinfo, int position) {
    Ideal ideal = ideal_argument(job, fcinfo, position);
    return buchberger(&ideal, &degrevlex);
}

Cone cone_argument(Job *job, FunctionCallInfo fcinfo, int position) {
    return decode_cone(datum_bytes(PG_GETARG_DATUM(position)), &job->arena);
}

Order order_argument(Job *job, FunctionCallInfo fcinfo, int position, const Ring *ring,
                     bool open_ring) {
    Oid *types;
    int count;
    get_func_signature(fcinfo->flinfo->fn_oid, &types, &count);
    Datum ordering = PG_GETARG_DATUM(position);
    if (types[position] == TEXTOID)
        return parse_order(datum_utf8(ordering), ring, open_ring, &job->arena);
    if (open_ring)
        fail(FAULT_VALUE, "an ordering by weights needs the list of variables");
    return order_from_weights(ring, datum_directions(ordering, "ordering", &job->arena));
}

const char *name_argument(Job *job, FunctionCallInfo fcinfo, int position) {
    return parse_name(datum_utf8(PG_GETARG_DATUM(position)), &job->arena);
}

Int *weight_argument(Job *job, FunctionCallInfo fcinfo, int position, const Ring *ring) {
    return datum_direction(PG_GETARG_DATUM(position), "weight", ring->variables, &job->arena);
}

int choice_argument(FunctionCallInfo fcinfo, int position, const char *what,
                    const char *const *choices) {
    const char *name = datum_utf8(PG_GETARG_DATUM(position));
    Bytes known = {0};
    for (int i = 0; choices[i]; i++) {
        if (pg_strcasecmp(name, choices[i]) == 0)
            return i;
        bytes_print(&known, i ? ", " : "");
        bytes_print(&known, choices[i]);
    }
    fail(FAULT_VALUE, "unknown %s: it must be one of %s", what, bytes_string(&known));
}

static Datum element_datum(RingElement canonical) {
    Bytes bytes = {0};
    encode_polynomial(&bytes, canonical);
    ring_free(canonical.ring);
    return take_bytes_datum(&bytes);
}

Datum polynomial_datum(const Ring *ring, const Polynomial *f) {
    return element_datum(polynomial_canonical(ring, f));
}

Datum monic_datum(const Ring *ring, const Polynomial *f) {
    RingElement canonical = polynomial_canonical(ring, f);
    polynomial_normalize(canonical.ring, canonical.polynomial, &canonical.ring->arena);
    return element_datum(canonical);
}

static Datum list_datum(const Ideal *canonical) {
    Bytes bytes = {0};
    encode_ideal(&bytes, canonical);
    return take_bytes_datum(&bytes);
}

Datum ideal_datum(Ideal ideal) {
    ideal_canonicalize(&ideal);
    return list_datum(&ideal);
}

Datum basis_datum(Basis basis) {
    basis_canonicalize(&basis);
    return list_datum(&basis);
}

Datum cone_datum(Cone cone) {
    Bytes bytes = {0};
    encode_cone(&bytes, &cone);
    cone_free(&cone);
    return take_bytes_datum(&bytes);
}

Datum degree_datum(int64_t degree) {
    if (degree > PG_INT32_MAX)
        fail(FAULT_LIMIT, "the degree %ld is past the limit of the type integer", degree);
    return Int32GetDatum((int32)degree);
}
