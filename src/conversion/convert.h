/* Gröbner bases for any order, by a given method or by the fastest. Results share the ring. */
#ifndef GFAN_CONVERT_H
#define GFAN_CONVERT_H

#include "algebra/ideal.h"

typedef enum { METHOD_AUTO, METHOD_WALK, METHOD_FGLM, METHOD_TREE, METHOD_BUCHBERGER } Method;

Basis convert_basis(const Basis *basis, const Order *order, Method method);
Basis groebner_basis(const Ideal *ideal, const Order *order);

#endif
