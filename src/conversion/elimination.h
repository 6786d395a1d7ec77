/* Operations on ideals that rest on elimination. Each gives a reduced degrevlex basis. */
#ifndef GFAN_ELIMINATION_H
#define GFAN_ELIMINATION_H

#include "algebra/ideal.h"

/* In the ring of the variables that are not flagged. */
Basis eliminate(const Ideal *ideal, const bool *eliminated);
/* I : f^infinity, for f in the ideal's ring. */
Basis saturate(const Ideal *ideal, const Polynomial *f);

#endif
