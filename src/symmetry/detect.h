/* The search for the signed permutations that fix an ideal. */
#ifndef GFAN_DETECT_H
#define GFAN_DETECT_H

#include "symmetry/permutation.h"

/* From the degrevlex basis. Their permutations generate all that can occur. */
Permutations find_symmetries(const Basis *basis, Arena *arena);

#endif
