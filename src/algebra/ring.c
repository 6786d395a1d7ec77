#include "algebra/ring.h"

#include "base/bounds.h"
#include "base/sort.h"

void check_variable_count(int64_t count) {
    if (count > MAX_VARIABLES)
        fail(FAULT_LIMIT, "too many variables: the limit is %d", MAX_VARIABLES);
}

Exponent *ring_new_exponents(Ring *ring) {
    size_t size = (size_t)ring->width * sizeof(Exponent);
    return memset(arena_allocate(&ring->arena, size), 0, size);
}

Ring *ring_create(uint32_t characteristic, int variables, const char *const *names) {
    check_variable_count(variables);
    Ring *ring = NEW(Ring);
    ring->characteristic = characteristic;
    ring->variables = variables;
    ring->width = (GREATEST(variables, 1) + EXPONENT_BLOCK - 1) / EXPONENT_BLOCK * EXPONENT_BLOCK;
    ring->names = names;
    ring->hash_weights = ARENA_ARRAY(&ring->arena, uint64_t, variables);
    for (int i = 0; i < variables; i++)
        ring->hash_weights[i] = hash_mix(0x9e3779b97f4a7c15U * (uint64_t)(i + 1));
    ring->scratch = ring_new_exponents(ring);
    ring->one = monomial_of(ring, ring->scratch);
    return ring;
}

Ring *ring_clone(const Ring *ring) {
    return ring_create(ring->characteristic, ring->variables, ring->names);
}

void ring_free(Ring *ring) {
    if (ring->accumulator)
        ring->free_accumulator(ring->accumulator);
    arena_free(&ring->arena);
    table_free(&ring->monomials);
    memory_free(ring);
}

size_t ring_bytes(const Ring *ring) {
    return ring->arena.bytes + table_bytes(&ring->monomials);
}

bool rings_equal(const Ring *a, const Ring *b) {
    bool equal = a->characteristic == b->characteristic && a->variables == b->variables;
    for (int i = 0; equal && i < a->variables; i++)
        equal = strcmp(a->names[i], b->names[i]) == 0;
    return equal;
}

int ring_find(const Ring *ring, const char *name) {
    for (int i = 0; i < ring->variables; i++)
        if (strcmp(ring->names[i], name) == 0)
            return i;
    return -1;
}

int ring_position(const Ring *ring, const char *name) {
    int position = ring_find(ring, name);
    if (position < 0)
        fail(FAULT_VALUE, "the variable %s is not declared in the ring", name);
    return position;
}

uint64_t ring_hash(const Ring *ring, const Exponent *exponents) {
    uint64_t hash = 0;
    for (int i = 0; i < ring->variables; i++)
        hash += ring->hash_weights[i] * (uint64_t)(int64_t)exponents[i];
    return hash;
}

int name_compare(const char *a, const char *b) {
    static const char digits[] = "0123456789";
    const char *x = a, *y = b;
    while (*x && *y) {
        if (!strchr(digits, *x) || !strchr(digits, *y)) {
            if (*x != *y)
                return COMPARE(*x, *y);
            x++, y++;
            continue;
        }
        x += strspn(x, "0"), y += strspn(y, "0");
        size_t length = strspn(x, digits), other = strspn(y, digits);
        int order = length == other ? strncmp(x, y, length) : COMPARE(length, other);
        if (order)
            return order;
        x += length, y += length;
    }
    return *x || *y ? COMPARE(*x, *y) : strcmp(a, b);
}

static int compare_names(const void *a, const void *b, const void *context) {
    (void)context;
    return name_compare(*(const char *const *)a, *(const char *const *)b);
}

size_t names_sort(const char **names, size_t count) {
    return sort_unique(names, count, sizeof *names, compare_names, NULL);
}

/* The degree, and then the complements of the last exponents, none of which exceeds it. */
static uint64_t rank_of(const Ring *ring, const Monomial *monomial) {
    int fields = LEAST(GREATEST(ring->variables, 2), 16), bits = 64 / fields;
    uint64_t largest = ((uint64_t)1 << bits) - 1, rank = (uint64_t)monomial->degree;
    if (rank > largest)
        return UINT64_MAX;
    for (int i = ring->variables - 1; i > 0 && --fields > 0; i--)
        rank = rank << bits | (largest - (uint64_t)monomial->exponents[i]);
    return rank;
}

Monomial *monomial_create(Ring *ring, const Exponent *exponents, uint64_t hash) {
    size_t size = (size_t)ring->width * sizeof(Exponent);
    Monomial *monomial = arena_allocate(&ring->arena, sizeof(Monomial) + size);
    *monomial = (Monomial){.hash = hash, .mask = exponents_mask(exponents, ring->width)};
    memcpy(monomial->exponents, exponents, size);
    for (int i = 0; i < ring->variables; i++)
        monomial->degree += exponents[i];
    monomial->rank = rank_of(ring, monomial);
    ring->highest_degree = GREATEST(ring->highest_degree, monomial->degree);
    table_insert(&ring->monomials, hash, monomial);
    return monomial;
}

Monomial *monomial_of_variable(Ring *ring, int variable) {
    memset(ring->scratch, 0, (size_t)ring->width * sizeof(Exponent));
    ring->scratch[variable] = 1;
    return monomial_of(ring, ring->scratch);
}
