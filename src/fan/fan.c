#include "fan/fan.h"

static size_t fan_bytes(const Fan *fan) {
    return cache_bytes(&fan->cache) + facet_finder_bytes(&fan->finder);
}

static void attach_tools(Fan *fan) {
    facet_finder_init(&fan->finder, &fan->cache, &fan->shape);
    flipper_init(&fan->flipper, &fan->cache);
    fan->live_bytes = fan_bytes(fan);
}

static void detach_tools(Fan *fan) {
    facet_finder_free(&fan->finder);
    flipper_free(&fan->flipper);
}

GroebnerCone *fan_init(Fan *fan, const Basis *basis) {
    *fan = (Fan){0};
    cache_init(&fan->cache, basis->ring, ideal_is_binomial(basis));
    GroebnerCone *cone = cache_import_basis(&fan->cache, basis);
    fan->shape = fan_shape(&fan->cache, cone);
    attach_tools(fan);
    return cone;
}

void fan_free(Fan *fan) {
    detach_tools(fan);
    cache_free(&fan->cache);
    fan_shape_free(&fan->shape);
    tableau_free(&fan->tableau);
}

bool fan_is_full(const Fan *fan) {
    return fan_bytes(fan) >= GREATEST(host.tuning.cache_bytes, 2 * fan->live_bytes);
}

void fan_make_room(Fan *fan, void **cones, size_t count) {
    if (!fan_is_full(fan))
        return;
    detach_tools(fan);
    FanCache old = fan->cache;
    cache_init(&fan->cache, old.ring, old.binomial);
    for (size_t i = 0; i < count; i++)
        cones[i] = cache_copy_cone(&fan->cache, old.ring, cones[i]);
    cache_free(&old);
    attach_tools(fan);
}

static Matrix normals_matrix(const Fan *fan, Normal *const *normals, size_t count) {
    Matrix rows = {.columns = (size_t)fan->cache.ring->variables};
    for (size_t i = 0; i < count; i++)
        normal_append(&rows, normals[i]);
    return rows;
}

/* A variable that occurs in no normal is bounded by the orthant alone. */
static void append_free_variables(const Fan *fan, Matrix *facets) {
    const Coordinates *occurring = &fan->shape.coordinates[REGION_ORTHANT];
    for (size_t i = 0, passed = 0; i < facets->columns; i++) {
        if (passed < occurring->count && (size_t)occurring->items[passed] == i)
            passed++;
        else
            matrix_append(facets, NULL)[i] = INT_ONE;
    }
}

Cone fan_polyhedral_cone(Fan *fan, const GroebnerCone *cone, Region region) {
    const Normals flippable = {cone->facets, cone->facet_count, 0};
    const Normals *facets = region == REGION_WHOLE && fan->shape.graded && cone->facets
                                ? &flippable
                                : find_facets(&fan->finder, cone, region);
    Cone result = {.facets = normals_matrix(fan, facets->items, facets->count)};
    result.equations.columns = result.facets.columns;
    if (region == REGION_ORTHANT)
        append_free_variables(fan, &result.facets);
    matrix_sort_rows(&result.facets);
    return result;
}

void fan_weight(Fan *fan, GroebnerCone *cone, Int *weight, Arena *arena) {
    find_flippable_facets(&fan->finder, cone);
    Matrix facets = normals_matrix(fan, cone->facets, cone->facet_count);
    if (!least_positive_weight(&fan->tableau, &facets, NULL, weight, arena))
        fail(FAULT_INTERNAL, "a Groebner cone holds no positive weight");
    matrix_free(&facets);
}

static const Normal *find_flippable(Fan *fan, GroebnerCone *cone, const Int *direction) {
    Ring *ring = fan->cache.ring;
    size_t n = (size_t)ring->variables;
    Int *primitive = arena_copy(&ring->arena, direction, n * sizeof(Int));
    ints_make_primitive(&ring->arena, primitive, n);
    find_flippable_facets(&fan->finder, cone);
    for (size_t j = 0; j < cone->facet_count; j++)
        if (normal_equals(cone->facets[j], primitive, n))
            return cone->facets[j];
    fail_with_hint(FAULT_VALUE,
                   "facets(groebner_cone(basis)) lists the normals, which point inward. A facet is "
                   "flippable if it holds a positive weight.",
                   "the vector is not the inner normal of a flippable facet");
}

Basis basis_flip(const Basis *basis, const Int *normal) {
    Fan fan;
    GroebnerCone *cone = fan_init(&fan, basis);
    cone = flip(&fan.flipper, cone, find_flippable(&fan, cone, normal));
    Basis neighbour = cache_export_basis(&fan.cache, cone, basis->ring);
    fan_free(&fan);
    return neighbour;
}

Cone basis_cone(const Basis *basis) {
    Fan fan;
    Cone cone = fan_polyhedral_cone(&fan, fan_init(&fan, basis), REGION_WHOLE);
    fan_free(&fan);
    return cone;
}
