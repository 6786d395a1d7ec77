#include "pg/cursor.h"

#include "pg/arrays.h"

static dlist_head open_cursors = DLIST_STATIC_INIT(open_cursors);
static int64 last_ticket;

static void cursor_close(void *cursor) {
    dlist_delete(&((ConeCursor *)cursor)->link);
}

void cursor_open(ConeCursor *cursor, Job *job, Fan *fan) {
    *cursor = (ConeCursor){.job = job, .fan = fan, .on_close = {cursor_close, cursor, NULL}};
    cone_encoder_init(&cursor->encoder, fan->atlas.ring);
    dlist_push_head(&open_cursors, &cursor->link);
    /* Unlike the executor's callbacks, this one also runs after an error. */
    MemoryContextRegisterResetCallback(job->context, &cursor->on_close);
}

Datum cursor_advance(ConeCursor *cursor, GroebnerCone *cone) {
    cursor->cone = cone;
    if (!cone)
        return job_finish(cursor->job);
    dlist_move_head(&open_cursors, &cursor->link);
    cursor->ticket = ++last_ticket;
    return Int64GetDatum(cursor->ticket);
}

static ConeCursor *cursor_of(FunctionCallInfo fcinfo) {
    dlist_iter iterator;
    dlist_foreach(iterator, &open_cursors) {
        ConeCursor *cursor = dlist_container(ConeCursor, link, iterator.cur);
        if (cursor->cone && cursor->ticket == PG_GETARG_INT64(0) && !cursor->job->busy)
            return cursor;
    }
    fail(FAULT_VALUE, "the ticket names no current row of a scan");
}

/* Defines an accessor that runs in the scan's job. The body sees `cursor` and `fcinfo`. */
#define SQL_COLUMN(name)                                                                           \
    static Datum name##_value(ConeCursor *cursor, FunctionCallInfo fcinfo);                        \
    static Datum name##_step(Job *job, FunctionCallInfo fcinfo) {                                  \
        ConeCursor *cursor = job->state;                                                           \
        cursor->bytes.count = 0;                                                                   \
        return name##_value(cursor, fcinfo);                                                       \
    }                                                                                              \
    SQL_ENTRY(name) {                                                                              \
        return job_run(cursor_of(fcinfo)->job, name##_step, fcinfo);                               \
    }                                                                                              \
    static Datum name##_value(ConeCursor *cursor, FunctionCallInfo fcinfo)

SQL_COLUMN(gfan_row_initial_ideal) {
    encode_cone_initial_ideal(&cursor->bytes, &cursor->encoder, &cursor->fan->atlas, cursor->cone);
    return bytes_datum(cursor->bytes.items, cursor->bytes.count);
}

SQL_COLUMN(gfan_row_basis) {
    encode_cone_basis(&cursor->bytes, &cursor->encoder, &cursor->fan->atlas, cursor->cone);
    return bytes_datum(cursor->bytes.items, cursor->bytes.count);
}

SQL_COLUMN(gfan_row_cone) {
    Region region = PG_GETARG_BOOL(1) ? REGION_ORTHANT : REGION_WHOLE;
    Cone cone = fan_polyhedral_cone(cursor->fan, cursor->cone, region);
    Datum datum = cone_datum(&cone);
    cone_free(&cone);
    return datum;
}

SQL_COLUMN(gfan_row_weight) {
    size_t variables = (size_t)cursor->fan->atlas.ring->variables;
    arena_reset(&cursor->scratch);
    Int *weight = ARENA_ARRAY(&cursor->scratch, Int, variables);
    fan_weight(cursor->fan, cursor->cone, weight, &cursor->scratch);
    return vector_datum(weight, variables);
}

SQL_ENTRY(gfan_row_degree) {
    return degree_datum(groebner_cone_degree(cursor_of(fcinfo)->cone));
}

SQL_ENTRY(gfan_row_size) {
    PG_RETURN_INT32((int32)cursor_of(fcinfo)->cone->size);
}

SQL_ENTRY(gfan_row_neighbors) {
    PG_RETURN_INT32((int32)cursor_of(fcinfo)->cone->facet_count);
}
