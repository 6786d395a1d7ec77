/* Checks of bytes from outside. Each raises an error unless they are a canonical value. */
#ifndef GFAN_VERIFY_H
#define GFAN_VERIFY_H

#include "storage/decode.h"

void verify_polynomial(Encoded bytes, Arena *arena);
void verify_ideal(Encoded bytes, Arena *arena);
void verify_marked_basis(Encoded bytes, Arena *arena);
void verify_cone(Encoded bytes, Arena *arena);

#endif
