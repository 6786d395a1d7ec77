/*
 * The background workers of one search, as their backend sees them. They are not PostgreSQL's
 * parallel workers, whose parallel mode would forbid writes while the search is open.
 */
#ifndef GFAN_CREW_H
#define GFAN_CREW_H

#include "pg/report.h"

typedef struct Crew Crew;

/* Over the whole server. */
extern int crew_max_workers;

/* Starts what workers it may and can, or returns NULL. They end when the job's memory goes. */
Crew *crew_start(Job *job, Reporter *reporter);
/* Deals out work, and sets `reports` if any have come. They last until the next call. */
void crew_poll(Crew *crew, Encoded *reports);
/* For a backend with no work left. Waits for news, or returns false if the search is over. */
bool crew_wait(Crew *crew);

#endif
