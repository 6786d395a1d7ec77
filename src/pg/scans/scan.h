/*
 * A search as an SQL function consumes it, one row at a time. The backend searches by itself at
 * first. Once it has done so for a while, workers join in, and their rows are mixed with its own.
 */
#ifndef GFAN_SCAN_H
#define GFAN_SCAN_H

#include "pg/workers/pool.h"

typedef struct {
    Job *job;
    Search *search;
    const SearchKind *kind;
    Pool *pool;
    bool has_workers;
    /* How much longer the backend searches before it tries to start them. */
    double seconds_alone;
    /* Of the nodes that it has searched alone, it times one in every `stride`. */
    uint32_t nodes, stride;
    /* The columns that have been read, and those that workers build, which are all at first. */
    ColumnSet read, wanted;
    /* Whether there is a current row, and whether it is the backend's own. */
    bool has_row, is_own;
    /* If not, its columns, and the rest of the worker's batch. */
    Encoded columns[MAX_COLUMNS], batch;
    Bytes own_column;
    Arena scratch;
} SearchScan;

SearchScan *scan_create(Job *job, Search *search, const SearchKind *kind);
/* Moves to the next row, or returns false. */
bool scan_next(SearchScan *scan);
/* A column of the current row, as the search wrote it. It lasts until the next call. */
Encoded scan_bytes(SearchScan *scan, size_t column);
Datum scan_datum(SearchScan *scan, size_t column);

/* For SQL_SCAN, on a SearchScan as the state: the step that returns rows with all their columns. */
Datum next_whole_row(Job *job, FunctionCallInfo fcinfo);

#endif
