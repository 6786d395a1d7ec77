/*
 * Runs the core inside a backend. A job is one call of an SQL function, one scan of a
 * set-returning one, or one group of an aggregate. It owns a memory context for all that the core
 * and GMP allocate.
 *
 * The current memory context stays the caller's, so palloc is for results.
 */
#ifndef GFAN_JOB_H
#define GFAN_JOB_H

#include "pg/runtime/compat.h"

#include <port/atomics.h>

#include "base/arena.h"

typedef struct {
    MemoryContext context;
    /* For names and big numbers that last as long as the job. */
    Arena arena;
    /* The bytes that it and its workers, if it has any, have entered as in use. */
    size_t own_bytes, all_bytes;
    pg_atomic_uint64 *ledger;
    /* If set, it goes up as each step starts and ends, so that workers can see an idle scan. */
    volatile uint32 *activity;
    MemoryContextCallback on_end;
    struct SoftErrors *soft_errors;
    /* Of a scan or an aggregate. */
    void *state;
    bool finished;
    /* Set during a step, and so for good after one that an error cut short. */
    bool busy;
} Job;

typedef Datum (*JobStep)(Job *job, FunctionCallInfo fcinfo);

/* In kilobytes, for all the jobs of a session and their workers. */
extern int job_memory_limit;

void install_host(void);
/* In bytes. */
size_t session_memory_left(void);
/* Counts bytes as in use by a worker that has a limit of its own. A negative number undoes it. */
void session_lend_memory(int64 bytes);
/* From now on, its memory counts together with that of the others who use the ledger, if any. */
void job_share_memory(Job *job, pg_atomic_uint64 *ledger);
Datum job_run(Job *job, JobStep step, FunctionCallInfo fcinfo);
Datum job_call(JobStep step, FunctionCallInfo fcinfo);
/*
 * The same, but from a call site's second call on, the job and its state last as long as the site.
 */
Datum job_call_again(JobStep step, FunctionCallInfo fcinfo);
/*
 * Runs a step of a running job, for an input function. If the caller asks for soft errors, as
 * pg_input_is_valid does, then `fail` notes the error there and comes back here.
 */
Datum job_with_soft_errors(Job *job, JobStep step, FunctionCallInfo fcinfo);
/*
 * `start` sets job->state, or leaves it NULL for no rows. `next` returns one row, or the value of
 * job_finish.
 */
Datum job_scan(JobStep start, JobStep next, FunctionCallInfo fcinfo);
/* A row of a scan that has several columns, none of them NULL. */
Datum job_row(FunctionCallInfo fcinfo, Datum *values);
Datum job_row_with_nulls(FunctionCallInfo fcinfo, Datum *values, bool *nulls);
/* Runs the step in the job of an aggregate's group, unless the row has a NULL argument. */
Datum job_transition(JobStep step, FunctionCallInfo fcinfo);
/* For a strict final function, which has a job of its own: the state of the group's job. */
const void *aggregated_state(FunctionCallInfo fcinfo);

static inline Datum job_finish(Job *job) {
    job->finished = true;
    return (Datum)0;
}

/* Defines a function for SQL. The body that follows sees `job` and `fcinfo`. */
#define SQL_FUNCTION(name)                                                                         \
    static Datum name##_step(Job *job, FunctionCallInfo fcinfo);                                   \
    SQL_ENTRY(name) {                                                                              \
        return job_call(name##_step, fcinfo);                                                      \
    }                                                                                              \
    static Datum name##_step(Job *job, FunctionCallInfo fcinfo)

/* Defines a set-returning function. The body that follows is its start, and returns the state. */
#define SQL_SCAN(name, next)                                                                       \
    static void *name##_state(Job *job, FunctionCallInfo fcinfo);                                  \
    static Datum name##_start(Job *job, FunctionCallInfo fcinfo) {                                 \
        job->state = name##_state(job, fcinfo);                                                    \
        return (Datum)0;                                                                           \
    }                                                                                              \
    SQL_ENTRY(name) {                                                                              \
        return job_scan(name##_start, next, fcinfo);                                               \
    }                                                                                              \
    static void *name##_state(Job *job, FunctionCallInfo fcinfo)

/* Defines the transition of an aggregate. The body that follows adds a row to job->state. */
#define SQL_TRANSITION(name)                                                                       \
    static Datum name##_step(Job *job, FunctionCallInfo fcinfo);                                   \
    SQL_ENTRY(name) {                                                                              \
        return job_transition(name##_step, fcinfo);                                                \
    }                                                                                              \
    static Datum name##_step(Job *job, FunctionCallInfo fcinfo)

/* Defines a function for SQL that needs no job of its own. */
#define SQL_ENTRY(name)                                                                            \
    PGDLLEXPORT Datum name(PG_FUNCTION_ARGS);                                                      \
    PG_FUNCTION_INFO_V1(name);                                                                     \
    Datum name(PG_FUNCTION_ARGS)

#endif
