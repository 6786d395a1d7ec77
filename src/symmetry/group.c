#include "symmetry/group.h"

static Image *keep(PermutationGroup *group, const Image *g) {
    return arena_copy(&group->arena, g, (size_t)group->variables * sizeof(Image));
}

static void add_coset(PermutationGroup *group, int variable, const Image *g) {
    GroupLevel *level = &group->levels[variable];
    Coset coset = {keep(group, g), keep(group, g), 0};
    permutation_invert(coset.inverse, g, group->variables);
    VECTOR_PUSH(level->cosets, coset);
    level->coset_of[image_variable(g[variable])] = (uint16_t)level->cosets.count;
}

/* Divides g by the coset that moves the variable as it does. Returns false if there is none. */
static bool strip(const PermutationGroup *group, int variable, Image *g) {
    const GroupLevel *level = &group->levels[variable];
    size_t coset = level->coset_of[image_variable(g[variable])];
    if (coset > 1)
        permutation_compose(g, level->cosets.items[coset - 1].inverse, g, group->variables);
    return coset > 0;
}

static bool is_member(const PermutationGroup *group, int variable, Image *g) {
    check_interrupts();
    while (variable >= 0 && strip(group, variable, g))
        variable--;
    return variable < 0;
}

/* Adds g, which fixes the later variables. `scratch` has room for one element a level. */
static void extend(PermutationGroup *group, int variable, const Image *g, Image *scratch) {
    size_t n = (size_t)group->variables;
    if (variable < 0 || is_member(group, variable, memcpy(scratch, g, n * sizeof(Image))))
        return;
    host.check_stack();
    GroupLevel *level = &group->levels[variable];
    VECTOR_PUSH(level->generators, keep(group, g));
    for (size_t k = 0; k < level->cosets.count; k++) {
        while (level->cosets.items[k].applied < level->generators.count) {
            Coset *coset = &level->cosets.items[k];
            permutation_compose(scratch, level->generators.items[coset->applied++], coset->element,
                                group->variables);
            if (strip(group, variable, scratch))
                extend(group, variable - 1, scratch, scratch + n);
            else
                add_coset(group, variable, scratch);
        }
    }
}

/* Makes each coset's element fix what it can, so that a search meets the same images again. */
static void tidy_cosets(PermutationGroup *group, int variable) {
    int n = group->variables;
    const GroupLevel *level = &group->levels[variable];
    for (Coset *coset = level->cosets.items + 1; coset < level->cosets.items + level->cosets.count;
         coset++) {
        check_interrupts();
        for (int lower = variable - 1; lower >= 0; lower--)
            strip(group, lower, coset->inverse);
        permutation_invert(coset->element, coset->inverse, n);
    }
}

static bool is_transposition(const Image *g, int n) {
    int moved = 0;
    for (int i = 0; i < n; i++)
        moved += g[i] & 1 ? 3 : g[i] != image_of(i);
    return moved == 2;
}

/* Starts with all permutations within the blocks. That chain needs no search. */
static void add_symmetric_groups(PermutationGroup *group, Image *swap) {
    int n = group->variables;
    for (int variable = 0; variable < n; variable++) {
        GroupLevel *level = &group->levels[variable];
        for (size_t k = 0; variable > 0 && k < level[-1].generators.count; k++)
            VECTOR_PUSH(level->generators, level[-1].generators.items[k]);
        for (int other = 0; other < variable; other++) {
            if (group->blocks[other] != group->blocks[variable])
                continue;
            check_interrupts();
            for (int i = 0; i < n; i++)
                swap[i] = image_of(i == other ? variable : i == variable ? other : i);
            add_coset(group, variable, swap);
            group->has_blocks = true;
        }
        if (level->cosets.count > 1)
            VECTOR_PUSH(level->generators, level->cosets.items[level->cosets.count - 1].element);
        for (size_t k = 0; k < level->cosets.count; k++)
            level->cosets.items[k].applied = level->generators.count;
    }
}

void group_init(PermutationGroup *group, int variables, const Permutations *generators,
                const bool *moving) {
    size_t n = (size_t)variables;
    *group = (PermutationGroup){variables, NEW_ARRAY(GroupLevel, n), .order = INT_ONE};
    const Image *identity = permutation_identity(&group->arena, variables);
    for (int i = 0; i < variables; i++) {
        group->levels[i].coset_of = NEW_ARRAY(uint16_t, n);
        add_coset(group, i, identity);
    }
    Image *scratch = NEW_ARRAY(Image, (n + 1) * n);
    group->blocks = single_orbits(&group->arena, variables);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t k = 0; k < generators->count; k++) {
            check_interrupts();
            for (size_t i = 0; i < n; i++)
                scratch[i] = moving[i] ? generators->items[k][i] : identity[i];
            if (pass == 1)
                extend(group, variables - 1, scratch, scratch + n);
            else if (is_transposition(scratch, variables))
                join_orbits(group->blocks, scratch, variables);
        }
        if (pass == 0)
            add_symmetric_groups(group, scratch);
    }
    memory_free(scratch);
    for (int i = 0; i < variables; i++)
        tidy_cosets(group, i);
    for (size_t i = 0; i < n; i++)
        group->order = int_multiply(&group->arena, group->order,
                                    int_of((int64_t)group->levels[i].cosets.count));
}

void group_free(PermutationGroup *group) {
    for (int i = 0; i < group->variables; i++) {
        memory_free(group->levels[i].generators.items);
        memory_free(group->levels[i].cosets.items);
        memory_free(group->levels[i].coset_of);
    }
    memory_free(group->levels);
    arena_free(&group->arena);
}
