/*
 * The cones of every dimension in a fan, each at one maximal cone.
 *
 * The maximal cones around a face that meets the orthant have one sink, in which the face lies on
 * no mismarked flippable facet. Any other face can have several, so those are remembered.
 */
#ifndef GFAN_FAN_FACES_H
#define GFAN_FAN_FACES_H

#include "fan/fan.h"
#include "geometry/faces.h"

typedef struct {
    Fan *fan;
    Region region;
    /* The dimension of the lineality space. */
    size_t lineality;
    /* The maximal cone, with its mismarked flippable facets last. */
    Cone cone;
    Faces faces;
    /* In the relative interior of the current face, and the same from every maximal cone. */
    Int *point;
    Table seen;
    Arena keys, scratch;
} FanFaces;

void fan_faces_init(FanFaces *faces, Fan *fan, Region region);
/*
 * Whether faces must be remembered. If not, the maximal cones can be taken apart from each other.
 */
bool fan_faces_need_memory(const FanFaces *faces);
void fan_faces_enter(FanFaces *faces, const GroebnerCone *cone);
/* Moves to the next face that belongs to the cone, or returns false. */
bool fan_faces_next(FanFaces *faces);
size_t fan_faces_dimension(const FanFaces *faces);
/* Adds the faces that belong to the cone to an f-vector. */
void fan_faces_count(FanFaces *faces, const GroebnerCone *cone, int64_t *f_vector);

#endif
