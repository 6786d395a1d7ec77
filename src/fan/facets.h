/*
 * The facets of a Gröbner cone (section 4.1 of Fukuda, Jensen and Thomas).
 *
 * Each tail term gives an inequality, and most are redundant. When the tableau proves one so, the
 * normals that imply it are kept as a certificate, which holds in every cone that has them too.
 */
#ifndef GFAN_FACETS_H
#define GFAN_FACETS_H

#include "fan/cache.h"
#include "fan/certificates.h"
#include "geometry/simplex.h"

typedef VECTOR(int) Coordinates;

/* What all the cones of a fan have in common. */
typedef struct {
    /* Whether the ideal is homogeneous for a positive weight. Then every facet is flippable. */
    bool graded;
    /* The variables that suffice to tell normals apart, once the lineality space is dropped. */
    Coordinates coordinates[REGIONS];
} FanShape;

typedef struct {
    FanCache *cache;
    const FanShape *shape;
    Region region;
    /* The orthant's own inequalities. */
    NormalIndices units;
    Certificates certificates[REGIONS];
    NormalIndices flagged, indices;
    Normals normals;
    Tableau tableau;
} FacetFinder;

FanShape fan_shape(FanCache *cache, const GroebnerCone *cone);
void fan_shape_free(FanShape *shape);
/* Replaces the list by the cone's distinct normals. */
void list_normals(FanCache *cache, const GroebnerCone *cone, Normals *normals);

void facet_finder_init(FacetFinder *finder, FanCache *cache, const FanShape *shape);
void facet_finder_free(FacetFinder *finder);
size_t facet_finder_bytes(const FacetFinder *finder);
/* The inner normals of the cone's facets, valid until the next call. */
const Normals *find_facets(FacetFinder *finder, const GroebnerCone *cone, Region region);
/* Sets cone->facets, unless it is set. */
void find_flippable_facets(FacetFinder *finder, GroebnerCone *cone);

#endif
