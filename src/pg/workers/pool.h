/*
 * The background workers of one search, as their backend sees them. They are not PostgreSQL's
 * parallel workers, whose parallel mode would forbid writes while the search is open.
 */
#ifndef GFAN_POOL_H
#define GFAN_POOL_H

#include "pg/workers/protocol.h"

typedef struct Pool Pool;

/* With no workers yet. Any that it has end when the job's memory goes. */
Pool *pool_create(Job *job, Search *search, const SearchKind *kind);
/* Starts what workers it may and can, and says whether there are any. They build these columns. */
bool pool_start(Pool *pool, ColumnSet wanted);
/*
 * Deals out work, and sets `rows` if any have come. They last until the next call. Returns false
 * if the workers have left: their subtrees are then the backend's again.
 */
bool pool_poll(Pool *pool, ColumnSet wanted, Encoded *rows);
/* For a backend with no work left. Waits for news, or ends the workers and returns false. */
bool pool_wait(Pool *pool);

#endif
