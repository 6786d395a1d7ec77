/* The limits on input. docs/limits.md lists them for users. */
#ifndef GFAN_BOUNDS_H
#define GFAN_BOUNDS_H

#include <stdint.h>

#define MAX_VARIABLES 1024
#define MAX_NAME_LENGTH 63
#define MAX_EXPONENT INT32_MAX
#define MAX_NESTING 1000
#define MAX_TERMS 10000000
#define MAX_COEFFICIENT_BITS (1 << 24)
/* The most that a power or a family member may be predicted to take. */
#define MAX_EXPANSION_BYTES (1 << 30)

#endif
