#include "fan/search.h"

static bool may_cross(const Search *search, const Normal *facet) {
    const Ring *ring = search->fan.atlas.ring;
    return !search->containing || weight_compare(search->containing, facet->entries,
                                                 ring->one->exponents, ring->variables) == 0;
}

static const Normal *search_edge(Search *search, GroebnerCone *cone) {
    if (cone->search_edge)
        return cone->search_edge;
    find_flippable_facets(&search->fan.finder, cone);
    const Normal *first = NULL;
    for (size_t i = 0; i < cone->facet_count; i++) {
        const Normal *facet = cone->facets[i];
        if (facet->mismarked && may_cross(search, facet) &&
            (!first || normal_compare(search->fan.atlas.ring, facet, first) < 0))
            first = facet;
    }
    return cone->search_edge = first;
}

static GroebnerCone *descend(Search *search, GroebnerCone *cone) {
    VECTOR_PUSH(search->path, cone);
    VECTOR_PUSH(search->tried, 0);
    return cone;
}

void search_init(Search *search, const Basis *root, const Int *containing) {
    *search = (Search){.containing = containing};
    find_flippable_facets(&search->fan.finder, descend(search, fan_init(&search->fan, root)));
}

void search_free(Search *search) {
    fan_free(&search->fan);
    memory_free(search->path.items);
    memory_free(search->tried.items);
}

GroebnerCone *search_next(Search *search) {
    Fan *fan = &search->fan;
    if (!search->started) {
        search->started = true;
        return search->path.items[0];
    }
    while (search->path.count > 0) {
        check_interrupts();
        fan_make_room(fan, search->path.items, search->path.count);
        GroebnerCone *cone = search->path.items[search->path.count - 1];
        uint32_t *tried = &search->tried.items[search->path.count - 1];
        while (*tried < cone->facet_count &&
               (cone->facets[*tried]->mismarked || !may_cross(search, cone->facets[*tried])))
            ++*tried;
        if (*tried == cone->facet_count) {
            search->tried.count = --search->path.count;
            continue;
        }
        Normal *facet = cone->facets[(*tried)++];
        GroebnerCone *neighbour = flip(&fan->flipper, cone, facet);
        if (search_edge(search, neighbour) == atlas_opposite(&fan->atlas, facet))
            return descend(search, neighbour);
    }
    return NULL;
}
