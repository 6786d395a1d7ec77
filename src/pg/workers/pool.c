#include "pg/workers/pool.h"

#include <access/parallel.h>
#include <miscadmin.h>
#include <optimizer/cost.h>
#include <postmaster/bgworker.h>
#include <storage/proc.h>
#include <utils/wait_event.h>

#include "pg/workers/places.h"

typedef struct {
    BackgroundWorkerHandle *handle;
    shm_mq_handle *to_worker, *to_backend;
    /* Whether its first batch has come. One that fails before then is simply never used. */
    bool ready;
    /* The subtrees whose rows are still to come from it. */
    Bytes owed;
} Worker;

struct Pool {
    Job *job;
    Search *search;
    const SearchKind *kind;
    MemoryContextCallback on_close;
    dsm_segment *segment;
    Shared *shared;
    Worker *workers;
    int count;
    /* The last to have been heard, so that all get their turn. */
    int turn;
    /* Set once a worker is found to have left. */
    bool deserted;
};

/* Runs as the segment is detached, which also happens when a backend exits with its job open. */
static void end_workers(dsm_segment *segment, Datum argument) {
    Pool *pool = (Pool *)DatumGetPointer(argument);
    HOLD_INTERRUPTS();
    pool->shared->dismissed = true;
    for (int i = 0; i < pool->count; i++)
        TerminateBackgroundWorker(pool->workers[i].handle);
    for (int i = 0; i < pool->count; i++)
        WaitForBackgroundWorkerShutdown(pool->workers[i].handle);
    for (int i = 0; i < pool->shared->workers; i++)
        place_return(&pool->shared->mailboxes[i].holds_place);
    job_share_memory(pool->job, NULL);
    pool->job->activity = NULL;
    pool->segment = NULL;
    RESUME_INTERRUPTS();
}

static void dismiss(void *argument) {
    Pool *pool = argument;
    if (pool->segment) {
        pool->shared->dismissed = true;
        dsm_detach(pool->segment);
    }
}

Pool *pool_create(Job *job, Search *search, const SearchKind *kind) {
    /* A worker would fail in silence where a kind has not been offered. */
    find_search_kind(kind->name);
    Pool *pool = NEW(Pool);
    *pool = (Pool){.job = job, .search = search, .kind = kind, .on_close = {dismiss, pool, NULL}};
    MemoryContextRegisterResetCallback(job->context, &pool->on_close);
    return pool;
}

static bool create_segment(Pool *pool, int workers, ColumnSet wanted, Encoded description) {
    pool->segment =
        dsm_create(sizeof(Shared) + (size_t)workers * sizeof(Mailbox) + description.size,
                   DSM_CREATE_NULL_IF_MAXSEGMENTS);
    if (!pool->segment)
        return false;
    dsm_pin_mapping(pool->segment);
    Shared *shared = pool->shared = dsm_segment_address(pool->segment);
    *shared = (Shared){.activity = 1,
                       .database = MyDatabaseId,
                       .user = GetAuthenticatedUserId(),
                       .memory_limit = job_memory_limit,
                       .tuning = host.tuning,
                       .description_size = description.size,
                       .workers = workers};
    strlcpy(shared->kind, pool->kind->name, sizeof shared->kind);
    pg_atomic_init_u32(&shared->wanted_columns, wanted);
    pg_atomic_init_u32(&shared->short_of_work, false);
    pg_atomic_init_u64(&shared->memory, 0);
    for (Mailbox *mailbox = shared->mailboxes; mailbox < shared->mailboxes + workers; mailbox++) {
        mailbox->left = mailbox->sqlstate = 0;
        pg_atomic_init_u32(&mailbox->holds_place, false);
    }
    if (description.size > 0)
        memcpy(shared_description(shared), description.data, description.size);
    /* Callbacks run last first, so this one finds the queues detached. */
    on_dsm_detach(pool->segment, end_workers, PointerGetDatum(pool));
    return true;
}

static bool register_worker(Pool *pool) {
    Worker *worker = &pool->workers[pool->count];
    Mailbox *mailbox = &pool->shared->mailboxes[pool->count];
    if (!place_take(&mailbox->holds_place))
        return false;
    shm_mq *to_worker = shm_mq_create(mailbox->to_worker, sizeof mailbox->to_worker);
    shm_mq *to_backend = shm_mq_create(mailbox->to_backend, sizeof mailbox->to_backend);
    shm_mq_set_sender(to_worker, MyProc);
    shm_mq_set_receiver(to_backend, MyProc);
    *worker = (Worker){.to_worker = shm_mq_attach(to_worker, pool->segment, NULL),
                       .to_backend = shm_mq_attach(to_backend, pool->segment, NULL)};

    BackgroundWorker entry = worker_entry(CppAsString2(WORKER_MAIN), pool->segment);
    memcpy(entry.bgw_extra, &pool->count, sizeof pool->count);
    if (!RegisterDynamicBackgroundWorker(&entry, &worker->handle)) {
        shm_mq_detach(worker->to_worker);
        shm_mq_detach(worker->to_backend);
        place_return(&mailbox->holds_place);
        return false;
    }
    shm_mq_set_handle(worker->to_worker, worker->handle);
    shm_mq_set_handle(worker->to_backend, worker->handle);
    return true;
}

/* No more than the memory limit leaves room for, so that they fail no query that would succeed. */
static int workers_wanted(const Job *job) {
    size_t each = job->context->mem_allocated + 2 * host.tuning.cache_bytes;
    size_t processes =
        LEAST(session_memory_left() / each, (size_t)max_parallel_workers_per_gather + 1);
    return IsParallelWorker() ? 0 : LEAST((int)processes - 1, places_free());
}

bool pool_start(Pool *pool, ColumnSet wanted) {
    int workers = workers_wanted(pool->job);
    if (workers <= 0)
        return false;
    RESIZE(pool->workers, (size_t)workers);
    Bytes description = {0};
    pool->search->tree->describe(pool->search, &description);
    MemoryContext caller = MemoryContextSwitchTo(pool->job->context);
    if (create_segment(pool, workers, wanted, bytes_view(&description)))
        while (pool->count < workers && register_worker(pool))
            pool->count++;
    MemoryContextSwitchTo(caller);
    memory_free(description.items);
    if (pool->count == 0) {
        dismiss(pool);
        return false;
    }
    job_share_memory(pool->job, &pool->shared->memory);
    pool->job->activity = &pool->shared->activity;
    return true;
}

/* Ends all the workers, and takes back what they owe. The pool can then start again. */
static void recall_workers(Pool *pool) {
    pool->shared->dismissed = true;
    for (Worker *worker = pool->workers; worker < pool->workers + pool->count; worker++) {
        shm_mq_detach(worker->to_worker);
        shm_mq_detach(worker->to_backend);
    }
    dismiss(pool);
    for (; pool->count > 0; pool->count--) {
        Worker *worker = &pool->workers[pool->count - 1];
        search_take(pool->search, bytes_view(&worker->owed));
        memory_free(worker->owed.items);
        pfree(worker->handle);
    }
    pool->deserted = false;
}

/* Raises an error, unless the worker went of its own accord or never started. */
static void notice_absence(Pool *pool, int position) {
    const Mailbox *mailbox = &pool->shared->mailboxes[position];
    pool->deserted |= mailbox->left;
    if (mailbox->left || !pool->workers[position].ready)
        return;
    if (!mailbox->sqlstate)
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("a gfan worker was terminated before the search ended"));
    ereport(ERROR, errcode(mailbox->sqlstate), errmsg("%s", mailbox->message),
            mailbox->hint[0] ? errhint("%s", mailbox->hint) : 0, errcontext("gfan worker"));
}

/* Takes a worker's batches, up to the first with any rows. */
static void hear(Pool *pool, int position, Encoded *rows) {
    Worker *worker = &pool->workers[position];
    while (rows->size == 0) {
        void *data;
        Size size;
        shm_mq_result result = shm_mq_receive(worker->to_backend, &size, &data, true);
        if (result == SHM_MQ_DETACHED)
            notice_absence(pool, position);
        if (result != SHM_MQ_SUCCESS)
            return;
        Encoded batch = {data, size};
        *rows = field_take(&batch);
        search_take(pool->search, field_take(&batch));
        Encoded owed = field_take(&batch);
        worker->owed.count = 0;
        bytes_append(&worker->owed, owed.data, owed.size);
        worker->ready = true;
    }
}

static bool is_free(const Worker *worker) {
    return worker->ready && worker->owed.count == 0;
}

/* The workers read these for every node, so they are written only when they change. */
static void publish(pg_atomic_uint32 *shared, uint32 value) {
    if (pg_atomic_read_u32(shared) != value)
        pg_atomic_write_u32(shared, value);
}

static void deal(Pool *pool) {
    Search *search = pool->search;
    bool short_of_work = !search->node && search->waiting.count == 0;
    for (int i = 0; i < pool->count; i++) {
        Worker *worker = &pool->workers[i];
        if (is_free(worker) && search_can_give(search)) {
            search_give(search, &worker->owed);
            if (shm_mq_send(worker->to_worker, worker->owed.count, worker->owed.items, false,
                            true) != SHM_MQ_SUCCESS)
                notice_absence(pool, i);
        }
        short_of_work |= is_free(worker);
    }
    publish(&pool->shared->short_of_work, short_of_work);
}

bool pool_poll(Pool *pool, ColumnSet wanted, Encoded *rows) {
    if (pool->deserted) {
        recall_workers(pool);
        return false;
    }
    publish(&pool->shared->wanted_columns, wanted);
    for (int i = 0; i < pool->count && rows->size == 0; i++) {
        pool->turn = (pool->turn + 1) % pool->count;
        hear(pool, pool->turn, rows);
    }
    deal(pool);
    return true;
}

bool pool_wait(Pool *pool) {
    bool busy = false;
    for (int i = 0; i < pool->count; i++)
        busy |= pool->workers[i].owed.count > 0;
    if (!busy) {
        dismiss(pool);
        return false;
    }
    deal(pool);
    (void)WaitLatch(MyLatch, WL_LATCH_SET | WL_TIMEOUT | WL_EXIT_ON_PM_DEATH, 10,
                    PG_WAIT_EXTENSION);
    ResetLatch(MyLatch);
    check_interrupts();
    return true;
}
