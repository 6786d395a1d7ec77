#include "fan/search.h"

#include "storage/decode.h"
#include "storage/encode.h"

static bool may_cross(const GroebnerSearch *search, const Normal *facet) {
    const Ring *ring = search->fan.cache.ring;
    const Int *weight = search->options.containing;
    return !weight ||
           weight_compare(weight, facet->entries, ring->one->exponents, ring->variables) == 0;
}

static const Normal *search_edge(GroebnerSearch *search, GroebnerCone *cone) {
    if (cone->search_edge)
        return cone->search_edge;
    find_flippable_facets(&search->fan.finder, cone);
    const Normal *first = NULL;
    for (size_t i = 0; i < cone->facet_count; i++) {
        const Normal *facet = cone->facets[i];
        if (facet->mismarked && may_cross(search, facet) &&
            (!first || normal_compare(search->fan.cache.ring, facet, first) < 0))
            first = facet;
    }
    return cone->search_edge = first;
}

/* The cone across the facet if it is a child, or NULL. */
static GroebnerCone *child_across(GroebnerSearch *search, const GroebnerCone *cone, Normal *facet) {
    GroebnerCone *neighbour = flip(&search->fan.flipper, cone, facet);
    return search_edge(search, neighbour) == cache_opposite(&search->fan.cache, facet) ? neighbour
                                                                                       : NULL;
}

/* The same for the representative of the orbit across the facet. */
static GroebnerCone *child_orbit_across(GroebnerSearch *search, const GroebnerCone *cone,
                                        Normal *facet) {
    Flipper *flipper = &search->fan.flipper;
    flip_initial_ideal(flipper, cone, facet);
    orbit_place_neighbour(search->orbits, flipper);
    GroebnerCone *orbit = orbit_recall(search->orbits);
    if (!orbit)
        orbit = orbit_representative(search->orbits, flip_finish(flipper, cone));
    /* Several facets can lead to one orbit. */
    if (orbit->queued)
        return NULL;
    if (search->base.breadth_first)
        return orbit;
    if (!search_edge(search, orbit))
        return NULL;
    flip_initial_ideal(flipper, orbit, orbit->search_edge);
    orbit_place_neighbour(search->orbits, flipper);
    return orbit_is_represented_by(search->orbits, cone) ? orbit : NULL;
}

static void enter(Search *base) {
    GroebnerSearch *search = as_groebner_search(base);
    search->visited++;
    find_flippable_facets(&search->fan.finder, base->node);
}

static void expand(Search *base) {
    GroebnerSearch *search = as_groebner_search(base);
    const GroebnerCone *cone = base->node;
    for (size_t i = 0; i < cone->facet_count && !groebner_search_is_pending(search); i++) {
        Normal *facet = cone->facets[i];
        if (facet->mismarked || !may_cross(search, facet))
            continue;
        GroebnerCone *child =
            (search->orbits ? child_orbit_across : child_across)(search, cone, facet);
        if (child) {
            child->queued = true;
            search_push(base, child);
        }
    }
    if (!base->breadth_first)
        fan_make_room(&search->fan, base->waiting.items, base->waiting.count);
}

static GroebnerCone *as_root(GroebnerSearch *search, GroebnerCone *cone) {
    if (search->orbits) {
        orbit_place_cone(search->orbits, cone);
        cone = orbit_representative(search->orbits, cone);
    }
    cone->queued = true;
    return cone;
}

static void write_node(Search *base, const void *cone, Bytes *out) {
    GroebnerSearch *search = as_groebner_search(base);
    encode_cone_basis(out, &search->encoder, &search->fan.cache, cone);
}

static void *read_node(Search *base, Encoded bytes) {
    GroebnerSearch *search = as_groebner_search(base);
    Arena arena = {0};
    Basis basis = decode_ideal(bytes, &arena);
    GroebnerCone *cone = as_root(search, cache_import_basis(&search->fan.cache, &basis));
    ideal_free(&basis);
    arena_free(&arena);
    return cone;
}

/* Any basis of the ideal, and the options. */
static void describe(Search *base, Bytes *out) {
    const GroebnerSearch *search = as_groebner_search(base);
    const GroebnerOptions *options = &search->options;
    size_t n = (size_t)search->fan.cache.ring->variables, start = field_begin(out);
    write_node(base, base->waiting.items[0], out);
    field_end(out, start);
    start = field_begin(out);
    encode_matrix(out, &(Matrix){(Int *)options->containing, options->containing != NULL, n, 1});
    field_end(out, start);
    field_put(out, &options->region, sizeof options->region);
    for (size_t i = 0; i < options->symmetries.count; i++)
        field_put(out, options->symmetries.items[i], n * sizeof(Image));
}

const Tree groebner_tree = {enter, expand, NULL, write_node, read_node, describe};

static void drop_group(GroebnerSearch *search) {
    if (search->orbits)
        orbit_finder_free(search->orbits);
    memory_free(search->orbits);
    search->orbits = NULL;
}

/* Returns the cone of the basis. */
static GroebnerCone *prepare(GroebnerSearch *search, const Basis *basis, GroebnerOptions options) {
    *search = (GroebnerSearch){.base.tree = &groebner_tree, .options = options};
    GroebnerCone *cone = fan_init(&search->fan, basis);
    cone_encoder_init(&search->encoder, basis->ring);
    if (options.symmetries.count > 0) {
        search->orbits = NEW(OrbitFinder);
        orbit_finder_init(search->orbits, &search->fan.cache, cone, &options.symmetries);
        if (int_is(search->orbits->group.order, 1))
            drop_group(search);
    }
    search->base.breadth_first = options.breadth_first && search->orbits;
    search->base.divisible = !search->base.breadth_first && !options.budget;
    return cone;
}

void groebner_search_init(GroebnerSearch *search, const Basis *root, GroebnerOptions options) {
    GroebnerCone *cone = prepare(search, root, options);
    search_push(&search->base, as_root(search, cone));
}

GroebnerCone *groebner_search_join(GroebnerSearch *search, Encoded description, Arena *arena) {
    Basis basis = decode_ideal(field_take(&description), arena);
    Matrix containing = decode_matrix(field_take(&description), arena);
    GroebnerOptions options = {.containing = containing.rows ? containing.entries : NULL};
    field_take_into(&description, &options.region, sizeof options.region);
    while (description.size > 0) {
        Encoded symmetry = field_take(&description);
        VECTOR_PUSH(options.symmetries, arena_copy(arena, symmetry.data, symmetry.size));
    }
    GroebnerCone *cone = prepare(search, &basis, options);
    ideal_free(&basis);
    return cone;
}

void groebner_search_add(GroebnerSearch *search, const Basis *root) {
    search_push(&search->base, as_root(search, cache_import_basis(&search->fan.cache, root)));
}

void groebner_search_free(GroebnerSearch *search) {
    drop_group(search);
    fan_free(&search->fan);
    cone_encoder_free(&search->encoder);
    arena_free(&search->scratch);
    search_free(&search->base);
}

GroebnerCone *groebner_search_next(GroebnerSearch *search) {
    return search_next_node(&search->base) ? search->base.node : NULL;
}

Int groebner_search_orbit_size(GroebnerSearch *search) {
    if (!search->orbits)
        return INT_ONE;
    orbit_place_cone(search->orbits, search->base.node);
    return orbit_size(search->orbits);
}
