#include "fan/certificates.h"

#include <string.h>

void certificates_reserve(Certificates *certificates, size_t count) {
    if (count <= certificates->count)
        return;
    VECTOR_RESERVE(*certificates, count);
    memset(certificates->items + certificates->count, 0,
           (count - certificates->count) * sizeof(Dossier));
    certificates->count = count;
}

void certificates_add(Certificates *certificates, uint32_t normal, const uint32_t *members,
                      size_t count) {
    if (count > CERTIFICATE_SIZE)
        return;
    Certificate certificate;
    for (size_t i = 0; i < CERTIFICATE_SIZE; i++) {
        uint32_t member = members[LEAST(i, count - 1)];
        if (member > UINT16_MAX)
            return;
        certificate.members[i] = (uint16_t)member;
    }
    Dossier *dossier = &certificates->items[normal], before = *dossier;
    memcpy(dossier->kept + 1, before.kept, sizeof before - sizeof certificate);
    dossier->kept[0] = certificate;
}

static inline unsigned holds(const Certificate *certificate, const uint8_t *present) {
    const uint16_t *members = certificate->members;
    return present[members[0]] & present[members[1]] & present[members[2]] & present[members[3]];
}

/* The verdicts are close to random, so neither pass branches on one. */
size_t drop_certified(Certificates *certificates, const uint8_t *present, uint32_t *normals,
                      size_t count) {
    Dossier *dossiers = certificates->items;
    size_t doubtful = 0, left = 0;
    for (size_t j = 0; j < count; j++) {
        uint32_t normal = normals[doubtful] = normals[j];
        doubtful += holds(dossiers[normal].kept, present) ^ 1;
    }
    for (size_t j = 0; j < doubtful; j++) {
        Certificate *kept = dossiers[normals[j]].kept, first = kept[0];
        size_t found = 0;
#pragma GCC unroll 16
        for (size_t k = CERTIFICATES_KEPT - 1; k > 0; k--)
            found = holds(&kept[k], present) ? k : found;
        kept[0] = kept[found];
        kept[found] = first;
        normals[left] = normals[j];
        left += found == 0;
    }
    return left;
}
