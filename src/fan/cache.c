#include "fan/cache.h"

#include <stdlib.h>

#include "base/sort.h"

/* How many known elements with the right lead are tried before a new one is computed. */
enum { ELEMENTS_TRIED = 16 };

void cache_init(FanCache *cache, const Ring *ring, bool binomial) {
    *cache = (FanCache){.ring = ring_clone(ring), .binomial = binomial};
    cache->scratch = ring_new_exponents(cache->ring);
    VECTOR_PUSH(cache->numbered, NULL);
    VECTOR_PUSH(cache->present, 0);
}

void cache_free(FanCache *cache) {
    ring_free(cache->ring);
    table_free(&cache->normals);
    memory_free(cache->numbered.items);
    memory_free(cache->present.items);
    table_free(&cache->cones);
}

size_t cache_bytes(const FanCache *cache) {
    return ring_bytes(cache->ring) + table_bytes(&cache->normals) + table_bytes(&cache->cones);
}

static Normal *new_normal(FanCache *cache, const Exponent *entries, uint64_t hash) {
    Ring *ring = cache->ring;
    size_t size = (size_t)ring->width * sizeof(Exponent);
    Normal *normal = arena_allocate(&ring->arena, sizeof(Normal) + size);
    *normal = (Normal){.index = (uint32_t)cache->numbered.count};
    if (cache->numbered.count == UINT32_MAX)
        fail(FAULT_LIMIT, "the cones in use have too many inequalities");
    VECTOR_PUSH(cache->numbered, normal);
    VECTOR_PUSH(cache->present, 0);
    memcpy(normal->entries, entries, size);
    int64_t degree = 0, last = 0;
    for (int i = 0; i < ring->variables; i++) {
        normal->length += abs(entries[i]);
        normal->has_negative |= entries[i] < 0;
        degree += entries[i];
        last = entries[i] ? entries[i] : last;
    }
    normal->mismarked = degree ? degree < 0 : last > 0;
    table_insert(&cache->normals, hash, normal);
    return normal;
}

/* Works on the cache's scratch vector, whose hash is given. */
static Normal *intern_normal(FanCache *cache, uint64_t hash) {
    Ring *ring = cache->ring;
    Exponent *entries = cache->scratch;
    Probe probe = table_probe(&cache->normals, hash);
    for (Normal *known; (known = probe_next(&probe));)
        if (exponents_equal(known->entries, entries, ring->width))
            return known;
    uint64_t content = 0;
    for (int i = 0; i < ring->variables && content != 1; i++)
        content = word_gcd(content, (uint64_t)abs(entries[i]));
    if (content <= 1)
        return new_normal(cache, entries, hash);
    for (int i = 0; i < ring->variables; i++)
        entries[i] /= (Exponent)content;
    return intern_normal(cache, ring_hash(ring, entries));
}

Normal *cache_normal(FanCache *cache, const Exponent *vector) {
    memmove(cache->scratch, vector, (size_t)cache->ring->variables * sizeof(Exponent));
    return intern_normal(cache, ring_hash(cache->ring, vector));
}

Normal *cache_opposite(FanCache *cache, Normal *normal) {
    if (UNLIKELY(!normal->opposite)) {
        Ring *ring = cache->ring;
        exponents_subtract(cache->scratch, ring->one->exponents, normal->entries, ring->width);
        normal->opposite = cache_normal(cache, cache->scratch);
    }
    return normal->opposite;
}

int normal_compare(const Ring *ring, const Normal *a, const Normal *b) {
    int order = COMPARE(a->length, b->length);
    for (int i = 0; i < ring->variables && order == 0; i++)
        order = COMPARE(b->entries[i], a->entries[i]);
    return order;
}

bool normal_equals(const Normal *normal, const Int *vector, size_t length) {
    size_t i = 0;
    while (i < length && int_is(vector[i], normal->entries[i]))
        i++;
    return i == length;
}

void normal_append(Matrix *rows, const Normal *normal) {
    Int *row = matrix_append(rows, NULL);
    for (size_t i = 0; i < rows->columns; i++)
        row[i] = int_of(normal->entries[i]);
}

/* A new element shares most terms, and so their normals, with the last one that had its lead. */
static uint32_t normal_of_term(FanCache *cache, const Element *element, const Monomial *term) {
    const Element *rival = element->next;
    if (rival && term->slot < rival->tail_length &&
        rival->polynomial->terms[term->slot + 1].monomial == term)
        return rival->normals[term->slot];
    check_interrupts();
    exponents_subtract(cache->scratch, element->lead->exponents, term->exponents,
                       cache->ring->width);
    return intern_normal(cache, element->lead->hash - term->hash)->index;
}

Element *cache_element(FanCache *cache, Polynomial *polynomial) {
    Monomial *lead = polynomial_lead(polynomial);
    uint32_t length = (uint32_t)polynomial->length - 1;
    Element *rival = lead->note;
    Element *element =
        arena_allocate(&cache->ring->arena, sizeof(Element) + length * sizeof(uint32_t));
    *element = (Element){.lead = lead,
                         .polynomial = polynomial,
                         .next = rival,
                         .degree = lead->degree,
                         .tail_length = length};
    lead->note = element;
    for (uint32_t i = 0; rival && i < rival->tail_length; i++)
        rival->polynomial->terms[i + 1].monomial->slot = i;
    for (size_t i = 0; i < length; i++) {
        const Monomial *term = polynomial->terms[i + 1].monomial;
        element->normals[i] = normal_of_term(cache, element, term);
        element->normal_bits |= normal_bits(element->normals[i]);
        element->tail_mask |= term->mask;
        element->degree = GREATEST(element->degree, term->degree);
    }
    return element;
}

static inline bool is_standard(const FanCache *cache, Monomial *term, const Divisors *leads) {
    uint32_t stamp = cache->standard_stamp;
    if ((term->stamp & ~1U) != stamp)
        term->stamp =
            stamp + (divisors_find(leads, term->exponents, term->mask, cache->ring->width) < 0);
    return term->stamp != stamp;
}

Monomial *cache_reducible_term(const FanCache *cache, const Polynomial *f, const Divisors *leads) {
    for (size_t i = f->length - 1; i > 0; i--)
        if (!is_standard(cache, f->terms[i].monomial, leads))
            return f->terms[i].monomial;
    return NULL;
}

static bool has_standard_tail(const FanCache *cache, Element *element, const Divisors *leads) {
    if (element->obstacle && !is_standard(cache, element->obstacle, leads))
        return false;
    return !(element->obstacle = cache_reducible_term(cache, element->polynomial, leads));
}

Element *cache_recall_element(FanCache *cache, Monomial *lead, const Divisors *initial_ideal) {
    Element *element = lead->note, *previous = NULL;
    for (int tried = 0; element && tried < ELEMENTS_TRIED; tried++) {
        check_interrupts();
        if (has_standard_tail(cache, element, initial_ideal)) {
            if (previous) {
                previous->next = element->next;
                element->next = lead->note;
                lead->note = element;
            }
            return element;
        }
        previous = element;
        element = element->next;
    }
    return NULL;
}

GroebnerCone *cache_new_cone(FanCache *cache, size_t size, uint64_t hash) {
    GroebnerCone *cone =
        arena_allocate(&cache->ring->arena, sizeof(GroebnerCone) + size * sizeof(Element *));
    *cone = (GroebnerCone){.size = (uint32_t)size};
    table_insert(&cache->cones, hash, cone);
    return cone;
}

static int descending_leads(const void *a, const void *b, const void *ring) {
    return monomial_compare(ring, (*(Element *const *)b)->lead, (*(Element *const *)a)->lead);
}

uint64_t basis_lead_hash(const Basis *basis) {
    uint64_t hash = 0;
    for (size_t i = 0; i < basis->generators.count; i++)
        hash += lead_hash(polynomial_lead(basis->generators.items[i]));
    return hash;
}

GroebnerCone *cache_import_basis(FanCache *cache, const Basis *basis) {
    const Polynomials *list = &basis->generators;
    GroebnerCone *cone = cache_new_cone(cache, list->count, basis_lead_hash(basis));
    for (size_t i = 0; i < list->count; i++)
        cone->elements[i] =
            cache_element(cache, polynomial_map(cache->ring, basis->ring, list->items[i], NULL));
    sort(cone->elements, cone->size, sizeof(Element *), descending_leads, cache->ring);
    return cone;
}

GroebnerCone *cache_copy_cone(FanCache *cache, const Ring *from, const GroebnerCone *cone) {
    uint64_t hash = 0;
    for (size_t i = 0; i < cone->size; i++)
        hash += lead_hash(cone->elements[i]->lead);
    GroebnerCone *copy = cache_new_cone(cache, cone->size, hash);
    for (size_t i = 0; i < cone->size; i++) {
        Element *element = cone->elements[i];
        if (!element->copy)
            element->copy =
                cache_element(cache, polynomial_map(cache->ring, from, element->polynomial, NULL));
        copy->elements[i] = element->copy;
    }
    if (!cone->facets)
        return copy;
    copy->facet_count = cone->facet_count;
    copy->facets = ARENA_ARRAY(&cache->ring->arena, Normal *, cone->facet_count);
    for (size_t i = 0; i < cone->facet_count; i++) {
        copy->facets[i] = cache_normal(cache, cone->facets[i]->entries);
        if (cone->facets[i] == cone->search_edge)
            copy->search_edge = copy->facets[i];
    }
    return copy;
}

Basis cache_export_basis(const FanCache *cache, const GroebnerCone *cone, Ring *ring) {
    Basis basis = {.ring = ring};
    for (size_t i = 0; i < cone->size; i++)
        ideal_add(&basis, polynomial_map(ring, cache->ring, cone->elements[i]->polynomial, NULL));
    return basis;
}

int64_t groebner_cone_degree(const GroebnerCone *cone) {
    int64_t degree = 0;
    for (size_t i = 0; i < cone->size; i++)
        degree = GREATEST(degree, cone->elements[i]->degree);
    return degree;
}
