/*
 * Rows whose columns are built on demand.
 *
 * A scan over cones returns only a ticket for each. The SQL function around it has one accessor for
 * each column, and the planner drops those that the query does not use. A ticket is a plain number
 * that names the current row of a live scan, so a stale or invented one is an error and no more.
 */
#ifndef GFAN_CURSOR_H
#define GFAN_CURSOR_H

#include "pg/values.h"

#include <lib/ilist.h>

#include "fan/fan.h"
#include "storage/rows.h"

typedef struct {
    dlist_node link;
    MemoryContextCallback on_close;
    Job *job;
    int64 ticket;
    Fan *fan;
    GroebnerCone *cone;
    ConeEncoder encoder;
    Bytes bytes;
    Arena scratch;
} ConeCursor;

/* The cursor is the first member of job->state. */
void cursor_open(ConeCursor *cursor, Job *job, Fan *fan);
/* Makes the cone the current row and returns its ticket, or finishes the job for NULL. */
Datum cursor_advance(ConeCursor *cursor, GroebnerCone *cone);

#endif
