#include "symmetry/vectors.h"

/* With more arrangements than this, merging the equal ones is worth its cost. */
enum { FEW_ARRANGEMENTS = 24 };

typedef VECTOR(Arrangement) Arrangements;

typedef struct {
    const PermutationGroup *group;
    const Int *vector;
    Comparison tie_break;
    const void *context;
    Arrangements kept, spare;
    Arena *arena;
    /* By position: the first of its twins. NULL if the group has no blocks. */
    int *twins;
    /* By first twin: how many of them an arrangement has still to place. Zero between uses. */
    int *unplaced;
} Arranger;

Int *ints_pull_back(Int *out, const Int *entries, const Image *g, size_t count) {
    for (size_t i = 0; i < count; i++)
        out[i] = entries[image_variable(g[i])];
    return out;
}

static int compare_entries(const Int *vector, Image a, Image b) {
    Int x = vector[image_variable(a)], y = vector[image_variable(b)];
    return x.word == y.word ? 0 : int_compare(x, y);
}

static int compare_images(const Int *vector, const Image *g, const Image *h, int n) {
    int order = 0;
    for (int i = n - 1; i >= 0 && order == 0; i--)
        order = compare_entries(vector, g[i], h[i]);
    return order;
}

static int ascending_images(const void *a, const void *b, const void *context) {
    const Arranger *arranger = context;
    const Image *g = ((const Arrangement *)a)->permutation,
                *h = ((const Arrangement *)b)->permutation;
    int order = compare_images(arranger->vector, g, h, arranger->group->variables);
    return order || !arranger->tie_break ? order : arranger->tie_break(g, h, arranger->context);
}

static void merge_equal(Arranger *arranger) {
    Arrangement *items = arranger->kept.items;
    size_t count = arranger->kept.count, distinct = 1;
    sort(items, count, sizeof(Arrangement), ascending_images, arranger);
    for (size_t i = 1; i < count; i++) {
        Arrangement *last = &items[distinct - 1];
        if (ascending_images(last, &items[i], arranger) == 0)
            last->count = int_add(arranger->arena, last->count, items[i].count);
        else
            items[distinct++] = items[i];
    }
    arranger->kept.count = distinct;
}

/* Twins are positions whose swap is in the group and keeps the image. One can stand for all. */
static void find_twins(Arranger *arranger, const Image *identity) {
    const int *blocks = arranger->group->blocks;
    int n = arranger->group->variables;
    int *twins = arranger->twins = single_orbits(arranger->arena, n);
    Image *swap = permutation_identity(arranger->arena, n);
    arranger->unplaced = NEW_ARRAY(int, (size_t)n);
    for (int i = 0; i < n; i++) {
        check_interrupts();
        for (int j = blocks[i]; j < i && twins[i] == i; j++) {
            if (twins[j] != j || blocks[j] != blocks[i] ||
                compare_entries(arranger->vector, identity[i], identity[j]) != 0)
                continue;
            swap[i] = identity[j], swap[j] = identity[i];
            if (!arranger->tie_break || arranger->tie_break(identity, swap, arranger->context) == 0)
                twins[i] = j;
            swap[i] = identity[i], swap[j] = identity[j];
        }
    }
}

static int *unplaced_twins(const Arranger *arranger, Image source) {
    return &arranger->unplaced[arranger->twins[image_variable(source)]];
}

/* Extends the arrangements in every way that brings the least entry to this position. */
static void arrange_position(Arranger *arranger, int position) {
    const GroupLevel *level = &arranger->group->levels[position];
    int n = arranger->group->variables;
    Arrangements from = arranger->kept, *to = &arranger->kept;
    *to = arranger->spare;
    to->count = 0;
    for (const Arrangement *old = from.items; old < from.items + from.count; old++) {
        check_interrupts();
        for (size_t k = 0; arranger->twins && k < level->cosets.count; k++)
            ++*unplaced_twins(arranger,
                              coset_source(&level->cosets.items[k], old->permutation, position));
        for (size_t k = 0; k < level->cosets.count; k++) {
            const Coset *coset = &level->cosets.items[k];
            Image source = coset_source(coset, old->permutation, position);
            int copies = 1;
            if (arranger->twins) {
                copies = *unplaced_twins(arranger, source);
                *unplaced_twins(arranger, source) = 0;
            }
            int order = to->count ? compare_entries(arranger->vector, source,
                                                    to->items[0].permutation[position])
                                  : 0;
            if (order > 0 || copies == 0)
                continue;
            Arrangement next = *old;
            if (copies > 1)
                next.count = int_multiply(arranger->arena, next.count, int_of(copies));
            if (k > 0) {
                Image *product = ARENA_ARRAY(arranger->arena, Image, (size_t)n);
                permutation_compose(product, old->permutation, coset->element, n);
                next.permutation = product;
            }
            to->count = order < 0 ? 0 : to->count;
            VECTOR_PUSH(*to, next);
        }
    }
    arranger->spare = from;
    if (to->count > GREATEST(from.count, FEW_ARRANGEMENTS))
        merge_equal(arranger);
}

Arrangement least_arrangement_by(const PermutationGroup *group, const Int *vector,
                                 Comparison tie_break, const void *context, Arena *arena) {
    Arranger arranger = {group, vector, tie_break, context, .arena = arena};
    const Image *identity = permutation_identity(arena, group->variables);
    if (group->has_blocks)
        find_twins(&arranger, identity);
    VECTOR_PUSH(arranger.kept, (Arrangement){identity, INT_ONE});
    for (int position = group->variables - 1; position >= 0; position--)
        if (arranger.kept.count > 1 || group->levels[position].cosets.count > 1)
            arrange_position(&arranger, position);
    merge_equal(&arranger);
    Arrangement least = arranger.kept.items[0];
    memory_free(arranger.kept.items);
    memory_free(arranger.spare.items);
    memory_free(arranger.unplaced);
    return least;
}

typedef struct {
    const Int *entries;
    int count;
} SecondVector;

static int by_second_vector(const void *g, const void *h, const void *context) {
    const SecondVector *second = context;
    return compare_images(second->entries, g, h, second->count);
}

Arrangement least_arrangement(const PermutationGroup *group, const Int *first, const Int *second,
                              Arena *arena) {
    return least_arrangement_by(group, first, second ? by_second_vector : NULL,
                                &(SecondVector){second, group->variables}, arena);
}
