/* A search as SQL functions consume it: cone by cone, or as reports. */
#ifndef GFAN_TRAVERSAL_H
#define GFAN_TRAVERSAL_H

#include "pg/report.h"

typedef struct {
    Reporter reporter;
    /* What is still unread of the last reports. */
    Encoded reports;
    Bytes own_reports;
} Traversal;

/* Moves on to some reports, or else to the search's current cone. Returns false at the end. */
bool traversal_next(Traversal *traversal);
/* Makes sure that some reports are unread. Returns false at the end. */
bool traversal_fill(Traversal *traversal);

#endif
