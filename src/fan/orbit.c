#include "fan/orbit.h"

#include "base/sort.h"

/* With more placements than this, merging the equal ones is worth its cost. */
enum { FEW_PLACEMENTS = 48 };
/* With more than this, it is worth finding a stabiliser for each degree. */
enum { MANY_PLACEMENTS = 256 };

void orbit_finder_init(OrbitFinder *finder, FanCache *cache, const GroebnerCone *cone,
                       const Permutations *symmetries) {
    size_t n = (size_t)cache->ring->variables;
    *finder = (OrbitFinder){.cache = cache,
                            .sums = NEW_ARRAY(int64_t, n),
                            .twins = NEW_ARRAY(int, n),
                            .unplaced = NEW_ARRAY(int, n)};
    bool *occurs = NEW_ARRAY(bool, n);
    for (size_t i = 0; i < cone->size; i++)
        polynomial_flag_variables(cache->ring, cone->elements[i]->polynomial, occurs);
    group_init(&finder->group, (int)n, symmetries, occurs);
    memory_free(occurs);
}

void orbit_finder_free(OrbitFinder *finder) {
    group_free(&finder->group);
    memory_free(finder->leads.items);
    memory_free(finder->sums);
    memory_free(finder->twins);
    memory_free(finder->unplaced);
    memory_free(finder->placements.items);
    memory_free(finder->spare.items);
    divisors_free(&finder->divisors);
    arena_free(&finder->arena);
}

/* Of some generators in descending order, and in that order. */
static Monomial **images_under(OrbitFinder *finder, Monomial *const *leads, size_t count,
                               const Image *g) {
    Ring *ring = finder->cache->ring;
    Monomial **image = ARENA_ARRAY(&finder->arena, Monomial *, count);
    /* The degrees are in order already, so insertion has little to move. */
    for (size_t i = 0; i < count; i++) {
        check_interrupts();
        Monomial *lead = monomial_pull_back(ring, leads[i], g);
        size_t place = i;
        for (; place > 0 && monomial_compare(ring, image[place - 1], lead) < 0; place--)
            image[place] = image[place - 1];
        image[place] = lead;
    }
    return image;
}

/* The search for the greatest image of some generators under a group. */
typedef struct {
    OrbitFinder *finder;
    const PermutationGroup *group;
    Monomial **leads;
    size_t count;
    /* If not NULL, it gets permutations that generate the stabiliser of the generators. */
    Permutations *stabiliser;
} Placing;

static bool have_same_exponents(const Placing *placing, int a, int b) {
    size_t k = 0;
    while (k < placing->count && placing->leads[k]->exponents[a] == placing->leads[k]->exponents[b])
        k++;
    return k == placing->count;
}

/* Twins are variables whose swap is in the group and keeps each generator. One stands for all. */
static void find_twins(const Placing *placing) {
    const int *blocks = placing->group->blocks;
    int *twins = placing->finder->twins;
    for (int i = 0; i < placing->group->variables; i++) {
        check_interrupts();
        int j = placing->stabiliser ? i : blocks[i];
        while (j < i &&
               (twins[j] != j || blocks[j] != blocks[i] || !have_same_exponents(placing, i, j)))
            j++;
        twins[i] = j;
    }
}

/* By the least generator in which they differ. */
static int descending_images(const void *a, const void *b, const void *context) {
    const Placing *placing = context;
    Monomial *const *x = ((const Placement *)a)->image, *const *y = ((const Placement *)b)->image;
    for (size_t i = placing->count; i-- > 0;)
        if (x[i] != y[i])
            return monomial_compare(placing->finder->cache->ring, y[i], x[i]);
    return 0;
}

static void merge_into(const Placing *placing, Placement *kept, const Placement *equal) {
    Arena *arena = &placing->finder->arena;
    kept->multiplicity = int_add(arena, kept->multiplicity, equal->multiplicity);
    if (!placing->stabiliser)
        return;
    int n = placing->group->variables;
    Image *g = ARENA_ARRAY(arena, Image, (size_t)n);
    permutation_invert(g, kept->permutation, n);
    permutation_compose(g, equal->permutation, g, n);
    VECTOR_PUSH(*placing->stabiliser, g);
}

/* Sorts the placements, greatest first, and merges those that are equal. */
static void merge_placements(const Placing *placing) {
    OrbitFinder *finder = placing->finder;
    Placement *items = finder->placements.items;
    size_t count = finder->placements.count, kept = 1;
    for (size_t i = 0; i < count; i++)
        if (!items[i].image)
            items[i].image =
                images_under(finder, placing->leads, placing->count, items[i].permutation);
    sort(items, count, sizeof(Placement), descending_images, placing);
    for (size_t i = 1; i < count; i++) {
        if (descending_images(&items[kept - 1], &items[i], placing) == 0)
            merge_into(placing, &items[kept - 1], &items[i]);
        else
            items[kept++] = items[i];
    }
    finder->placements.count = kept;
}

/* Extends the placements in every way that brings the least sum to this variable. */
static void place_variable(const Placing *placing, int variable) {
    OrbitFinder *finder = placing->finder;
    const GroupLevel *level = &placing->group->levels[variable];
    int n = placing->group->variables;
    Placements from = finder->placements, *to = &finder->placements;
    *to = finder->spare;
    int64_t least = INT64_MAX;
    for (const Placement *old = from.items; old < from.items + from.count; old++) {
        check_interrupts();
        for (size_t k = 0; k < level->cosets.count; k++) {
            Image source = coset_source(&level->cosets.items[k], old->permutation, variable);
            finder->unplaced[finder->twins[image_variable(source)]]++;
        }
        for (size_t k = 0; k < level->cosets.count; k++) {
            const Coset *coset = &level->cosets.items[k];
            int source = image_variable(coset_source(coset, old->permutation, variable));
            int *unplaced = &finder->unplaced[finder->twins[source]], copies = *unplaced;
            int64_t sum = finder->sums[source];
            *unplaced = 0;
            if (sum > least || copies == 0)
                continue;
            if (sum < least)
                least = sum, to->count = 0;
            Placement next = *old;
            if (copies > 1)
                next.multiplicity = int_multiply(&finder->arena, old->multiplicity, int_of(copies));
            if (k > 0) {
                next.permutation = ARENA_ARRAY(&finder->arena, Image, (size_t)n);
                next.image = NULL;
                permutation_compose(next.permutation, old->permutation, coset->element, n);
            }
            VECTOR_PUSH(*to, next);
        }
    }
    finder->spare = from;
    if (to->count > GREATEST(from.count, FEW_PLACEMENTS))
        merge_placements(placing);
}

/* Sets finder->best, or returns false once there are more placements than the limit. */
static bool find_best(const Placing *placing, size_t limit) {
    OrbitFinder *finder = placing->finder;
    int n = placing->group->variables;
    find_twins(placing);
    finder->placements.count = 0;
    VECTOR_PUSH(finder->placements,
                (Placement){permutation_identity(&finder->arena, n), INT_ONE, placing->leads});
    for (int variable = n - 1; variable >= 0; variable--) {
        if (finder->placements.count > limit)
            return false;
        if (finder->placements.count > 1 || placing->group->levels[variable].cosets.count > 1)
            place_variable(placing, variable);
    }
    merge_placements(placing);
    finder->best = finder->placements.items[0];
    return true;
}

/* The stabiliser of the best image, from generators of that of the original. */
static PermutationGroup stabiliser_of_best(OrbitFinder *finder, const Permutations *generators) {
    int n = finder->group.variables;
    Image *inverse = ARENA_ARRAY(&finder->arena, Image, 2 * (size_t)n), *product = inverse + n;
    permutation_invert(inverse, finder->best.permutation, n);
    for (size_t k = 0; k < generators->count; k++) {
        check_interrupts();
        permutation_compose(product, generators->items[k], finder->best.permutation, n);
        permutation_compose(generators->items[k], inverse, product, n);
    }
    PermutationGroup group;
    group_init(&group, n, generators,
               memset(ARENA_ARRAY(&finder->arena, bool, (size_t)n), true, (size_t)n));
    return group;
}

/* Places the generators of one degree at a time, by the stabiliser of all those below. */
static void place_by_degrees(OrbitFinder *finder) {
    int n = finder->group.variables;
    Monomial *const *leads = finder->leads.items;
    Image *whole = permutation_identity(&finder->arena, n);
    PermutationGroup group = finder->group;
    Permutations stabiliser = {0};
    for (size_t end = finder->leads.count, first = end; end > 0; end = first) {
        while (first > 0 && leads[first - 1]->degree == leads[end - 1]->degree)
            first--;
        stabiliser.count = 0;
        find_best(&(Placing){finder, &group,
                             images_under(finder, leads + first, end - first, whole), end - first,
                             first > 0 ? &stabiliser : NULL},
                  SIZE_MAX);
        if (end < finder->leads.count)
            group_free(&group);
        if (first > 0)
            group = stabiliser_of_best(finder, &stabiliser);
        permutation_compose(finder->best.permutation, whole, finder->best.permutation, n);
        whole = finder->best.permutation;
        memset(finder->sums, 0, (size_t)n * sizeof(int64_t));
    }
    finder->best.image = images_under(finder, leads, finder->leads.count, whole);
    memory_free(stabiliser.items);
}

static void place(OrbitFinder *finder) {
    int n = finder->group.variables;
    Monomial **leads = finder->leads.items;
    size_t count = finder->leads.count;
    memset(finder->sums, 0, (size_t)n * sizeof(int64_t));
    for (size_t k = count; k-- > 0 && leads[k]->degree == leads[count - 1]->degree;)
        for (int i = 0; i < n; i++)
            finder->sums[i] += leads[k]->exponents[i];
    arena_reset(&finder->arena);
    bool one_degree = count == 0 || leads[0]->degree == leads[count - 1]->degree;
    if (!find_best(&(Placing){finder, &finder->group, leads, count, NULL},
                   one_degree ? SIZE_MAX : MANY_PLACEMENTS))
        place_by_degrees(finder);
}

void orbit_place_cone(OrbitFinder *finder, const GroebnerCone *cone) {
    finder->leads.count = 0;
    for (size_t i = 0; i < cone->size; i++)
        VECTOR_PUSH(finder->leads, cone->elements[i]->lead);
    place(finder);
}

void orbit_place_neighbour(OrbitFinder *finder, const Flipper *flipper) {
    finder->leads.count = 0;
    for (size_t i = 0; i < flipper->leads.count; i++)
        VECTOR_PUSH(finder->leads, flipper->leads.items[i].monomial);
    place(finder);
}

bool orbit_is_represented_by(const OrbitFinder *finder, const GroebnerCone *cone) {
    bool same = cone->size == finder->leads.count;
    for (size_t i = 0; same && i < cone->size; i++)
        same = cone->elements[i]->lead == finder->best.image[i];
    return same;
}

static uint64_t representative_hash(const OrbitFinder *finder) {
    uint64_t hash = 0;
    for (size_t i = 0; i < finder->leads.count; i++)
        hash += lead_hash(finder->best.image[i]);
    return hash;
}

GroebnerCone *orbit_recall(const OrbitFinder *finder) {
    Probe probe = table_probe(&finder->cache->cones, representative_hash(finder));
    GroebnerCone *known;
    do
        known = probe_next(&probe);
    while (known && !orbit_is_represented_by(finder, known));
    return known;
}

static Element *move_element(OrbitFinder *finder, const GroebnerCone *placed, const Monomial *lead,
                             const Image *inverse) {
    Ring *ring = finder->cache->ring;
    const Monomial *source = monomial_pull_back(ring, lead, inverse);
    Element *const *element = placed->elements;
    while ((*element)->lead != source)
        element++;
    Polynomial *moved =
        polynomial_pull_back(ring, (*element)->polynomial, finder->best.permutation, &ring->arena);
    polynomial_make_monic(ring, moved, &ring->arena);
    return cache_element(finder->cache, moved);
}

GroebnerCone *orbit_representative(OrbitFinder *finder, const GroebnerCone *placed) {
    GroebnerCone *cone = orbit_recall(finder);
    if (cone)
        return cone;
    Monomial *const *leads = finder->best.image;
    Image *inverse = ARENA_ARRAY(&finder->arena, Image, (size_t)finder->group.variables);
    permutation_invert(inverse, finder->best.permutation, finder->group.variables);
    finder->divisors.count = 0;
    for (size_t i = placed->size; i-- > 0;)
        divisors_add(&finder->divisors, leads[i]->exponents, leads[i]->mask);
    cone = cache_new_cone(finder->cache, placed->size, representative_hash(finder));
    cache_forget_standard(finder->cache);
    for (size_t i = 0; i < cone->size; i++) {
        Element *known = cache_recall_element(finder->cache, leads[i], &finder->divisors);
        cone->elements[i] = known ? known : move_element(finder, placed, leads[i], inverse);
    }
    return cone;
}

Int orbit_size(OrbitFinder *finder) {
    return int_divide_exactly(&finder->arena, finder->group.order, finder->best.multiplicity);
}
