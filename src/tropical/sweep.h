/*
 * The slow way to a tropical variety, which is right for every ideal. The variety lies in the
 * regions of any basis. Take the cell at a generic point of a region. If it is outside the variety,
 * its witness cuts the region. Otherwise the cell is found, and only the rest of the region
 * remains. There are finitely many cells, so this ends, and by then the basis and the witnesses are
 * a tropical basis.
 */
#ifndef GFAN_SWEEP_H
#define GFAN_SWEEP_H

#include "tropical/cell.h"
#include "tropical/saturated.h"

typedef struct {
    const Saturated *ideal;
    Regions regions;
    /* The cell that was last returned, and its multiplicity. */
    Cell cell;
    Int multiplicity;
    Arena scratch;
} Sweep;

void sweep_init(Sweep *sweep, const Saturated *ideal);
/*
 * Moves to a maximal cone other than the lineality space, or returns false. Each comes at least
 * once.
 */
bool sweep_next(Sweep *sweep);

#endif
