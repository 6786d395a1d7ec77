#include "pg/scans/scan.h"

#include "base/clock.h"
#include "pg/runtime/arrays.h"
#include "pg/runtime/values.h"
#include "search/columns.h"

/* Several times what it costs to start workers and to wait for their end. */
static const double first_try_seconds = 0.04;
static const double retry_seconds = 5;
static const double quick_seconds = 1e-5;
enum { QUICK_STRIDE = 7 };

SearchScan *scan_create(Job *job, Search *search, const SearchKind *kind) {
    SearchScan *scan = NEW(SearchScan);
    *scan = (SearchScan){.job = job,
                         .search = search,
                         .kind = kind,
                         .seconds_alone = first_try_seconds,
                         .stride = 1,
                         .wanted = ~(ColumnSet)0};
    return scan;
}

/* Reading the clock costs a tenth of a quick row, so one quick step stands for several. */
static double start_timing(SearchScan *scan) {
    return scan->has_workers || scan->nodes % scan->stride ? 0 : clock_seconds();
}

static double stop_timing(SearchScan *scan, double start) {
    double seconds = start ? clock_seconds() - start : 0;
    scan->seconds_alone -= seconds * scan->stride;
    return seconds;
}

static bool next_node_alone(SearchScan *scan) {
    scan->nodes++;
    double start = start_timing(scan);
    bool found = search_next_node(scan->search);
    if (start)
        scan->stride = stop_timing(scan, start) < quick_seconds ? QUICK_STRIDE : 1;
    if (scan->seconds_alone < 0 && scan->kind->join && search_can_give(scan->search)) {
        if (!scan->pool)
            scan->pool = pool_create(scan->job, scan->search, scan->kind);
        scan->has_workers = pool_start(scan->pool, scan->wanted);
        scan->seconds_alone = scan->has_workers ? first_try_seconds : retry_seconds;
    }
    return found;
}

/* Finds a worker's batch, or else the backend's own next node. Returns false at the end. */
static bool find_more(SearchScan *scan) {
    while (scan->has_workers) {
        scan->has_workers = pool_poll(scan->pool, scan->wanted, &scan->batch);
        if (scan->batch.size > 0 || search_next_node(scan->search))
            return true;
        scan->has_workers = scan->has_workers && pool_wait(scan->pool);
    }
    return next_node_alone(scan);
}

bool scan_next(SearchScan *scan) {
    if (scan->has_row)
        scan->wanted = scan->read;
    scan->has_row = false;
    while (scan->batch.size == 0 && !search_next_row(scan->search, scan->kind))
        if (!find_more(scan))
            return false;
    scan->is_own = scan->batch.size == 0;
    for (size_t i = 0; !scan->is_own && i < scan->kind->column_count; i++)
        scan->columns[i] = field_take(&scan->batch);
    return scan->has_row = true;
}

static Encoded build_column(SearchScan *scan, const Column *column) {
    double start = start_timing(scan);
    scan->own_column.count = 0;
    column->write(scan->search, &scan->own_column);
    stop_timing(scan, start);
    return bytes_view(&scan->own_column);
}

Encoded scan_bytes(SearchScan *scan, size_t column) {
    scan->read |= (ColumnSet)1 << column;
    if (scan->is_own)
        return build_column(scan, &scan->kind->columns[column]);
    if (scan->columns[column].size == 0)
        fail(FAULT_VALUE, "the column %s was not read in the first row, so no worker built it",
             scan->kind->columns[column].name);
    return scan->columns[column];
}

static Datum numbers_datum(SearchScan *scan, Encoded bytes, ColumnType type) {
    arena_reset(&scan->scratch);
    Matrix row = decode_matrix(bytes, &scan->scratch);
    Datum datum =
        type == COLUMN_NUMBER ? int_datum(row.entries[0]) : vector_datum(row.entries, row.columns);
    matrix_free(&row);
    return datum;
}

Datum scan_datum(SearchScan *scan, size_t position) {
    const Column *column = &scan->kind->columns[position];
    Encoded bytes = scan_bytes(scan, position);
    switch (column->type) {
    case COLUMN_VECTOR:
    case COLUMN_NUMBER:
        return numbers_datum(scan, bytes, column->type);
    case COLUMN_INTEGER:
        return integer_datum(column->name, read_integer(bytes));
    case COLUMN_BOOLEAN:
        return BoolGetDatum(read_integer(bytes) != 0);
    case COLUMN_INTEGERS: {
        size_t sizes[2];
        const void *entries = read_integers(bytes, sizes);
        return packed_integers_datum(entries, sizes[0], sizes[1]);
    }
    default:
        return bytes_datum(bytes.data, bytes.size);
    }
}

Datum next_whole_row(Job *job, FunctionCallInfo fcinfo) {
    SearchScan *scan = job->state;
    if (!scan_next(scan))
        return job_finish(job);
    Datum values[MAX_COLUMNS];
    for (size_t i = 0; i < scan->kind->column_count; i++)
        values[i] = scan_datum(scan, i);
    return job_row(fcinfo, values);
}
