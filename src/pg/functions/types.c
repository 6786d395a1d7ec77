/* Input, output, order and hash of the four types. Values are canonical, so bytes decide. */
#include "pg/runtime/arguments.h"

#include <common/hashfn.h>
#include <lib/stringinfo.h>

#include "algebra/marking.h"
#include "dialects/read.h"
#include "storage/text_cache.h"
#include "storage/verify.h"
#include "text/parse.h"
#include "text/print.h"

/* Defines an input function, whose errors can be soft. */
#define SQL_INPUT(name)                                                                            \
    static Datum name##_read(Job *job, FunctionCallInfo fcinfo);                                   \
    SQL_FUNCTION(name) {                                                                           \
        return job_with_soft_errors(job, name##_read, fcinfo);                                     \
    }                                                                                              \
    static Datum name##_read(Job *job, FunctionCallInfo fcinfo)

static const char *input_text(FunctionCallInfo fcinfo) {
    const char *text = PG_GETARG_CSTRING(0);
    /* The conversion's own error would be a hard one. */
    if (SOFT_ERROR_CONTEXT(fcinfo) && !converts_to_utf8(text))
        fail(FAULT_SYNTAX, "the text has bytes that stand for no Unicode character");
    return utf8_of_string(text);
}

SQL_INPUT(gfan_polynomial_in) {
    RingElement element = parse_polynomial(input_text(fcinfo), NULL, &job->arena);
    return polynomial_datum(element.ring, element.polynomial);
}

SQL_INPUT(gfan_ideal_in) {
    return ideal_datum(parse_ideal(input_text(fcinfo), &job->arena));
}

SQL_INPUT(gfan_marked_basis_in) {
    Basis basis = parse_marked_polynomials(input_text(fcinfo), &job->arena);
    check_marked_basis(&basis);
    return basis_datum(basis);
}

SQL_INPUT(gfan_cone_in) {
    return cone_datum(parse_cone(input_text(fcinfo), &job->arena));
}

static Datum output_text(Bytes *text) {
    return CStringGetDatum(memcpy(palloc(text->count + 1), bytes_string(text), text->count + 1));
}

SQL_FUNCTION(gfan_polynomial_out) {
    RingElement element = polynomial_argument(job, fcinfo, 0);
    Bytes text = {0};
    print_polynomial(&text, element.ring, element.polynomial);
    return output_text(&text);
}

static Datum ideal_text(Job *job, FunctionCallInfo fcinfo) {
    enum { KEPT_BYTES = 8 << 20 };
    if (!job->state)
        job->state = NEW(TextCache);
    TextCache *cache = job->state;
    cache->capacity = LEAST(KEPT_BYTES, session_memory_left() / 16);
    text_cache_print(cache, datum_bytes(PG_GETARG_DATUM(0)));
    return output_text(&cache->text);
}

SQL_ENTRY(gfan_ideal_out) {
    return job_call_again(ideal_text, fcinfo);
}

SQL_ENTRY(gfan_marked_basis_out) {
    return gfan_ideal_out(fcinfo);
}

static Datum cone_text(Job *job, FunctionCallInfo fcinfo) {
    if (!job->state)
        job->state = NEW(Bytes);
    Bytes *text = job->state;
    text->count = 0;
    arena_reset(&job->arena);
    Cone cone = cone_argument(job, fcinfo, 0);
    print_cone(text, &cone);
    cone_free(&cone);
    return output_text(text);
}

SQL_ENTRY(gfan_cone_out) {
    return job_call_again(cone_text, fcinfo);
}

static Datum receive(Job *job, FunctionCallInfo fcinfo, void (*verify)(Encoded, Arena *)) {
    StringInfo message = (StringInfo)PG_GETARG_POINTER(0);
    Encoded bytes = {message->data + message->cursor, (size_t)(message->len - message->cursor)};
    verify(bytes, &job->arena);
    message->cursor = message->len;
    return bytes_datum(bytes.data, bytes.size);
}

SQL_FUNCTION(gfan_polynomial_receive) {
    return receive(job, fcinfo, verify_polynomial);
}

SQL_FUNCTION(gfan_ideal_receive) {
    return receive(job, fcinfo, verify_ideal);
}

SQL_FUNCTION(gfan_marked_basis_receive) {
    return receive(job, fcinfo, verify_marked_basis);
}

SQL_FUNCTION(gfan_cone_receive) {
    return receive(job, fcinfo, verify_cone);
}

SQL_ENTRY(gfan_send) {
    PG_RETURN_BYTEA_P(PG_GETARG_BYTEA_P_COPY(0));
}

/* Index code calls this in long-lived memory, so it frees what it detoasts. */
static int compare(FunctionCallInfo fcinfo) {
    bytea *a = PG_GETARG_BYTEA_PP(0), *b = PG_GETARG_BYTEA_PP(1);
    size_t a_size = VARSIZE_ANY_EXHDR(a), b_size = VARSIZE_ANY_EXHDR(b);
    int order = memcmp(VARDATA_ANY(a), VARDATA_ANY(b), LEAST(a_size, b_size));
    PG_FREE_IF_COPY(a, 0);
    PG_FREE_IF_COPY(b, 1);
    return order ? COMPARE(order, 0) : COMPARE(a_size, b_size);
}

SQL_ENTRY(gfan_compare) {
    PG_RETURN_INT32(compare(fcinfo));
}

SQL_ENTRY(gfan_eq) {
    PG_RETURN_BOOL(compare(fcinfo) == 0);
}

SQL_ENTRY(gfan_ne) {
    PG_RETURN_BOOL(compare(fcinfo) != 0);
}

SQL_ENTRY(gfan_lt) {
    PG_RETURN_BOOL(compare(fcinfo) < 0);
}

SQL_ENTRY(gfan_le) {
    PG_RETURN_BOOL(compare(fcinfo) <= 0);
}

SQL_ENTRY(gfan_gt) {
    PG_RETURN_BOOL(compare(fcinfo) > 0);
}

SQL_ENTRY(gfan_ge) {
    PG_RETURN_BOOL(compare(fcinfo) >= 0);
}

static uint64 hash_argument(FunctionCallInfo fcinfo, uint64 seed) {
    bytea *value = PG_GETARG_BYTEA_PP(0);
    uint64 hash = hash_bytes_extended((const unsigned char *)VARDATA_ANY(value),
                                      (int)VARSIZE_ANY_EXHDR(value), seed);
    PG_FREE_IF_COPY(value, 0);
    return hash;
}

SQL_ENTRY(gfan_hash) {
    PG_RETURN_UINT32((uint32)hash_argument(fcinfo, 0));
}

SQL_ENTRY(gfan_hash_extended) {
    PG_RETURN_UINT64(hash_argument(fcinfo, (uint64)PG_GETARG_INT64(1)));
}
