/* Between datums and the core's values, for the four types and for text. */
#ifndef GFAN_VALUES_H
#define GFAN_VALUES_H

#include "pg/job.h"

#include "storage/decode.h"

/* Detoasts into the current memory context. */
Encoded datum_bytes(Datum datum);
Datum bytes_datum(const char *data, size_t size);
/* Also frees the bytes. Serves for text too, which is always ASCII on the way out. */
Datum take_bytes_datum(Bytes *bytes);
/* In UTF-8, in the current memory context. */
const char *utf8_of_string(const char *string);
const char *datum_utf8(Datum datum);

/* For a function that is strict in all but one argument: if so, its result is set to NULL. */
bool lacks_argument(FunctionCallInfo fcinfo, int optional_position);
RingElement polynomial_argument(Job *job, FunctionCallInfo fcinfo, int position);
/* Reads a marked basis too. */
Ideal ideal_argument(Job *job, FunctionCallInfo fcinfo, int position);
/* The reduced degrevlex basis of an ideal. */
Basis degrevlex_argument(Job *job, FunctionCallInfo fcinfo, int position);
Cone cone_argument(Job *job, FunctionCallInfo fcinfo, int position);
/* An ordering, from text or from numeric[] as the function's declaration says. See parse_order. */
Order order_argument(Job *job, FunctionCallInfo fcinfo, int position, const Ring *ring,
                     bool open_ring);
const char *name_argument(Job *job, FunctionCallInfo fcinfo, int position);
Int *weight_argument(Job *job, FunctionCallInfo fcinfo, int position, const Ring *ring);
/* The place of a text argument in a list that ends with NULL. */
int choice_argument(FunctionCallInfo fcinfo, int position, const char *what,
                    const char *const *choices);

/* These put the value in canonical form, the lists in place. */
Datum polynomial_datum(const Ring *ring, const Polynomial *f);
Datum monic_datum(const Ring *ring, const Polynomial *f);
Datum ideal_datum(Ideal ideal);
Datum basis_datum(Basis basis);
/* Also frees the cone. */
Datum cone_datum(Cone cone);
Datum degree_datum(int64_t degree);

#endif
