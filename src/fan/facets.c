#include "fan/facets.h"

/* Appends the normals that are not flagged as present yet, and flags them. */
static inline uint32_t *append_absent(uint8_t *present, uint32_t *end, const uint32_t *normals,
                                      size_t count) {
    for (size_t i = 0; i < count; i++) {
        uint32_t normal = *end = normals[i];
        end += !present[normal];
        present[normal] = 1;
    }
    return end;
}

/* Lists and flags the distinct normals among the first ones and the cone's. */
static void flag_normals(FanCache *cache, const NormalIndices *first, const GroebnerCone *cone,
                         NormalIndices *list) {
    VECTOR_RESERVE(*list, cache->numbered.count);
    uint8_t *present = cache->present.items;
    uint32_t *end = append_absent(present, list->items, first->items, first->count);
    for (size_t i = 0; i < cone->size; i++)
        end =
            append_absent(present, end, cone->elements[i]->normals, cone->elements[i]->tail_length);
    list->count = (size_t)(end - list->items);
}

static void clear_flags(FanCache *cache, const NormalIndices *list) {
    uint8_t *present = cache->present.items;
    for (const uint32_t *normal = list->items, *end = normal + list->count; normal < end; normal++)
        present[*normal] = 0;
}

static void look_up(const FanCache *cache, const uint32_t *indices, size_t count,
                    Normals *normals) {
    VECTOR_RESERVE(*normals, count);
    for (size_t j = 0; j < count; j++)
        normals->items[j] = cache->numbered.items[indices[j]];
    normals->count = count;
}

void list_normals(FanCache *cache, const GroebnerCone *cone, Normals *normals) {
    NormalIndices list = {0};
    flag_normals(cache, &(NormalIndices){0}, cone, &list);
    clear_flags(cache, &list);
    look_up(cache, list.items, list.count, normals);
    memory_free(list.items);
}

static void fill_tableau(Tableau *tableau, const Coordinates *rows, const Normals *columns) {
    tableau_reset(tableau, rows->count, columns->count);
    for (size_t j = 0; j < columns->count; j++) {
        const Normal *normal = columns->items[j];
        check_interrupts();
        if (normal->length < TABLEAU_BOUND && !tableau->wide)
            tableau_set_column(tableau, j, normal->entries, rows->items);
        else
            for (size_t i = 0; i < rows->count; i++)
                tableau_set(tableau, i, j, int_of(normal->entries[rows->items[i]]));
    }
}

static bool has_positive_grading(Tableau *tableau, const Matrix *span) {
    Arena arena = {0};
    Int *weight = ARENA_ARRAY(&arena, Int, span->columns);
    bool graded = least_positive_weight(tableau, NULL, span, weight, &arena);
    arena_free(&arena);
    return graded;
}

FanShape fan_shape(FanCache *cache, const GroebnerCone *cone) {
    FanShape shape = {0};
    Normals normals = {0};
    list_normals(cache, cone, &normals);
    Coordinates *occurring = &shape.coordinates[REGION_ORTHANT];
    for (int i = 0; i < cache->ring->variables; i++) {
        size_t j = 0;
        while (j < normals.count && normals.items[j]->entries[i] == 0)
            j++;
        if (j < normals.count)
            VECTOR_PUSH(*occurring, i);
    }

    Tableau tableau = {0};
    fill_tableau(&tableau, occurring, &normals);
    tableau_start(&tableau);
    tableau_find_basis(&tableau);
    Matrix span = {.columns = (size_t)cache->ring->variables};
    for (size_t row = 0; row < occurring->count; row++) {
        if (tableau.basis.items[row] == NO_INDEX)
            continue;
        VECTOR_PUSH(shape.coordinates[REGION_WHOLE], occurring->items[row]);
        normal_append(&span, normals.items[tableau.basis.items[row]]);
    }
    shape.graded =
        span.rows == 0 || (span.rows < occurring->count && has_positive_grading(&tableau, &span));
    matrix_free(&span);
    tableau_free(&tableau);
    memory_free(normals.items);
    return shape;
}

void fan_shape_free(FanShape *shape) {
    for (int region = 0; region < REGIONS; region++)
        memory_free(shape->coordinates[region].items);
}

void facet_finder_init(FacetFinder *finder, FanCache *cache, const FanShape *shape) {
    *finder = (FacetFinder){.cache = cache, .shape = shape};
    const Coordinates *occurring = &shape->coordinates[REGION_ORTHANT];
    for (size_t i = 0; i < occurring->count; i++) {
        const Monomial *variable = monomial_of_variable(cache->ring, occurring->items[i]);
        VECTOR_PUSH(finder->units, cache_normal(cache, variable->exponents)->index);
    }
}

void facet_finder_free(FacetFinder *finder) {
    for (int region = 0; region < REGIONS; region++)
        memory_free(finder->certificates[region].items);
    memory_free(finder->units.items);
    memory_free(finder->flagged.items);
    memory_free(finder->indices.items);
    memory_free(finder->normals.items);
    tableau_free(&finder->tableau);
}

size_t facet_finder_bytes(const FacetFinder *finder) {
    return finder->cache->numbered.count * sizeof(Dossier);
}

static void keep_certificate(void *context, size_t column, const size_t *others, size_t count) {
    FacetFinder *finder = context;
    const uint32_t *indices = finder->indices.items;
    uint32_t members[CERTIFICATE_SIZE] = {0};
    for (size_t i = 0; i < LEAST(count, CERTIFICATE_SIZE); i++)
        members[i] = indices[others[i]];
    certificates_add(&finder->certificates[finder->region], indices[column], members, count);
}

/* Sets finder->indices and finder->normals to the normals that no certificate rules out. */
static void list_uncertified(FacetFinder *finder, const GroebnerCone *cone, Region region) {
    FanCache *cache = finder->cache;
    NormalIndices *flagged = &finder->flagged, *left = &finder->indices;
    flag_normals(cache, region == REGION_ORTHANT ? &finder->units : &(NormalIndices){0}, cone,
                 flagged);
    VECTOR_RESERVE(*left, flagged->count);
    memcpy(left->items, flagged->items, flagged->count * sizeof(uint32_t));
    certificates_reserve(&finder->certificates[region], cache->numbered.count);
    left->count = drop_certified(&finder->certificates[region], cache->present.items, left->items,
                                 flagged->count);
    clear_flags(cache, flagged);
    look_up(cache, left->items, left->count, &finder->normals);
}

const Normals *find_facets(FacetFinder *finder, const GroebnerCone *cone, Region region) {
    Normals *normals = &finder->normals;
    const Coordinates *coordinates = &finder->shape->coordinates[region];
    finder->region = region;
    list_uncertified(finder, cone, region);
    size_t kept = normals->count;
    /* A pointed cone has at least as many facets as dimensions. */
    if (kept == coordinates->count)
        return normals;

    fill_tableau(&finder->tableau, coordinates, normals);
    const uint64_t *extreme = extreme_columns(&finder->tableau, keep_certificate, finder);
    normals->count = 0;
    for (size_t j = 0; j < kept; j++) {
        normals->items[normals->count] = normals->items[j];
        normals->count += bits_has(extreme, j);
    }
    return normals;
}

void find_flippable_facets(FacetFinder *finder, GroebnerCone *cone) {
    if (cone->facets)
        return;
    const Normals *facets =
        find_facets(finder, cone, finder->shape->graded ? REGION_WHOLE : REGION_ORTHANT);
    cone->facets = ARENA_ARRAY(&finder->cache->ring->arena, Normal *, facets->count);
    for (size_t j = 0; j < facets->count; j++)
        if (facets->items[j]->has_negative)
            cone->facets[cone->facet_count++] = facets->items[j];
}
