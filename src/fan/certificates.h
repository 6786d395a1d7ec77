/*
 * Proofs that a normal is redundant. A certificate lists a few normals of which another is a
 * positive combination, and so holds in every cone that has them all. Normals go by their indices.
 */
#ifndef GFAN_CERTIFICATES_H
#define GFAN_CERTIFICATES_H

#include "base/host.h"

enum { CERTIFICATE_SIZE = 4, CERTIFICATES_KEPT = 16 };

/* A shorter one repeats a member. No normal has the index 0, so all zeros never holds. */
typedef struct {
    uint16_t members[CERTIFICATE_SIZE];
} Certificate;

/* Those of one normal, most recently useful first. */
typedef struct {
    Certificate kept[CERTIFICATES_KEPT];
} Dossier;

/* By index. All zeros is empty. */
typedef VECTOR(Dossier) Certificates;

/* Makes room for the indices below `count`. */
void certificates_reserve(Certificates *certificates, size_t count);
/* Keeps the proof, unless it does not fit in a certificate. */
void certificates_add(Certificates *certificates, uint32_t normal, const uint32_t *members,
                      size_t count);
/* Drops each normal that those flagged as present imply, and returns how many are left. */
size_t drop_certified(Certificates *certificates, const uint8_t *present, uint32_t *normals,
                      size_t count);

#endif
