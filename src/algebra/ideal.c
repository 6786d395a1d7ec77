#include "algebra/ideal.h"

#include "base/bounds.h"
#include "base/sort.h"

void ideal_free(Ideal *ideal) {
    memory_free(ideal->generators.items);
    if (ideal->ring)
        ring_free(ideal->ring);
}

void ideal_add(Ideal *ideal, Polynomial *f) {
    if (f->length)
        VECTOR_PUSH(ideal->generators, f);
}

/* Where each variable of `from` stands in `to`, or -1. */
static int *match_variables(const Ring *to, const Ring *from) {
    int *map = NEW_ARRAY(int, (size_t)from->variables);
    for (int i = 0; i < from->variables; i++) {
        bool same_place = i < to->variables && strcmp(to->names[i], from->names[i]) == 0;
        map[i] = same_place ? i : ring_find(to, from->names[i]);
    }
    return map;
}

static void check_matched(const Ring *from, const Polynomial *f, const int *map) {
    for (int i = 0; i < from->variables; i++)
        for (size_t t = 0; map[i] < 0 && t < f->length; t++)
            if (f->terms[t].monomial->exponents[i])
                fail(FAULT_VALUE, "the variable %s is not declared in the ring", from->names[i]);
}

uint32_t common_characteristic(uint32_t a, uint32_t b) {
    if (a && b && a != b)
        fail(FAULT_VALUE, "the polynomials are over different fields, Z/%uZ and Z/%uZ", a, b);
    return a ? a : b;
}

Ideal ideal_in_ring(Ring *to, const Ideal *ideal) {
    const Ring *from = ideal->ring;
    if (common_characteristic(from->characteristic, to->characteristic) != to->characteristic)
        fail(FAULT_VALUE,
             "a polynomial over Z/%uZ cannot stand in a ring over a different field, Q",
             from->characteristic);
    int *map = match_variables(to, from);
    Ideal image = {.ring = to};
    for (size_t i = 0; i < ideal->generators.count; i++) {
        check_matched(from, ideal->generators.items[i], map);
        ideal_add(&image, polynomial_map(to, from, ideal->generators.items[i], map));
    }
    memory_free(map);
    return image;
}

Polynomial *polynomial_in_ring(Ring *to, const Ring *from, const Polynomial *f) {
    Ideal image = ideal_in_ring(to, &(Ideal){(Ring *)from, {(Polynomial **)&f, 1, 1}});
    Polynomial *result =
        image.generators.count ? image.generators.items[0] : polynomial_allocate(&to->arena, 0);
    memory_free(image.generators.items);
    return result;
}

Ring *ring_union(uint32_t characteristic, const Ring *first, const Ring *second) {
    const char **names = NEW_ARRAY(const char *, (size_t)first->variables + second->variables);
    int count = 0;
    for (int i = 0; i < first->variables; i++)
        names[count++] = first->names[i];
    for (int i = 0; i < second->variables; i++)
        if (ring_find(first, second->names[i]) < 0)
            names[count++] = second->names[i];
    Ring *ring = ring_create(characteristic, count, names);
    ring->names = arena_copy(&ring->arena, names, (size_t)count * sizeof *names);
    memory_free(names);
    return ring;
}

Ring *ring_extend(const Ring *ring, const char *name) {
    return ring_union(ring->characteristic, ring, &(Ring){.variables = 1, .names = &name});
}

static int descending_polynomials(const void *a, const void *b, const void *ring) {
    return polynomial_compare(ring, *(Polynomial *const *)b, *(Polynomial *const *)a);
}

static void canonicalize(Ideal *ideal, size_t marked_terms) {
    Polynomials *list = &ideal->generators;
    for (size_t i = 0; i < list->count; i++) {
        check_interrupts();
        polynomial_sort(ideal->ring, list->items[i], marked_terms);
        polynomial_normalize(ideal->ring, list->items[i], &ideal->ring->arena);
    }
    list->count = sort_unique(list->items, list->count, sizeof(Polynomial *),
                              descending_polynomials, ideal->ring);
}

void ideal_canonicalize(Ideal *ideal) {
    canonicalize(ideal, 0);
}

void basis_canonicalize(Basis *basis) {
    canonicalize(basis, 1);
}

Ring *ring_of_polynomials(const Ring *ring, const Polynomial *const *list, size_t length) {
    bool *occurs = NEW_ARRAY(bool, (size_t)ring->variables);
    const char **names = NEW_ARRAY(const char *, (size_t)ring->variables);
    for (size_t k = 0; k < length; k++)
        polynomial_flag_variables(ring, list[k], occurs);
    size_t count = 0;
    for (int i = 0; i < ring->variables; i++)
        if (occurs[i])
            names[count++] = ring->names[i];
    memory_free(occurs);
    Ring *own = ring_create(ring->characteristic, (int)names_sort(names, count), names);
    own->names = arena_copy(&own->arena, names, count * sizeof *names);
    memory_free(names);
    return own;
}

RingElement polynomial_canonical(const Ring *ring, const Polynomial *f) {
    Ring *own = ring_of_polynomials(ring, &f, 1);
    Polynomial *copy =
        rings_equal(own, ring) ? polynomial_copy(&own->arena, f) : polynomial_in_ring(own, ring, f);
    polynomial_sort(own, copy, 0);
    polynomial_cancel(copy, &own->arena);
    return (RingElement){own, copy};
}

RingElement polynomial_canonical_monic(const Ring *ring, const Polynomial *f) {
    RingElement canonical = polynomial_canonical(ring, f);
    polynomial_normalize(canonical.ring, canonical.polynomial, &canonical.ring->arena);
    return canonical;
}

bool ideal_is_binomial(const Ideal *ideal) {
    for (size_t i = 0; i < ideal->generators.count; i++)
        if (!polynomial_is_binomial(ideal->ring, ideal->generators.items[i]))
            return false;
    return true;
}

const Monomial *monomial_generator(const Ideal *ideal) {
    for (size_t i = 0; i < ideal->generators.count; i++)
        if (ideal->generators.items[i]->length == 1)
            return polynomial_lead(ideal->generators.items[i]);
    return NULL;
}

bool ideal_is_monomial(const Ideal *ideal) {
    for (size_t i = 0; i < ideal->generators.count; i++)
        if (ideal->generators.items[i]->length != 1)
            return false;
    return true;
}

int64_t basis_degree(const Basis *basis) {
    int64_t degree = 0;
    for (size_t i = 0; i < basis->generators.count; i++)
        degree = GREATEST(degree, polynomial_degree(basis->generators.items[i]));
    return degree;
}

Ideal basis_initial_ideal(const Basis *basis) {
    Ideal initial = {.ring = basis->ring};
    for (size_t i = 0; i < basis->generators.count; i++)
        ideal_add(&initial, polynomial_of_term(basis->ring, INT_ONE,
                                               polynomial_lead(basis->generators.items[i])));
    return initial;
}

Ideal generators_initial_forms(const Ideal *ideal, const Int *weight) {
    Ideal forms = {.ring = ideal->ring};
    for (size_t i = 0; i < ideal->generators.count; i++)
        ideal_add(&forms, polynomial_initial_form(ideal->ring, ideal->generators.items[i], weight));
    return forms;
}

Ideal generators_homogenize(const Ideal *ideal, const char *variable) {
    Ideal homogeneous = ideal_in_ring(ring_extend(ideal->ring, variable), ideal);
    Ring *ring = homogeneous.ring;
    for (size_t k = 0; k < homogeneous.generators.count; k++) {
        Polynomial *f = homogeneous.generators.items[k];
        int64_t degree = polynomial_degree(f);
        for (Term *term = f->terms; term < f->terms + f->length; term++) {
            check_interrupts();
            int64_t missing = degree - term->monomial->degree;
            if (missing > MAX_EXPONENT)
                fail_exponent_overflow();
            memcpy(ring->scratch, term->monomial->exponents,
                   (size_t)ring->width * sizeof(Exponent));
            ring->scratch[ring->variables - 1] = (Exponent)missing;
            term->monomial = monomial_of(ring, ring->scratch);
        }
    }
    return homogeneous;
}

Matrix basis_inequalities(const Basis *basis) {
    return marks_inequalities(basis->ring, (const Polynomial *const *)basis->generators.items,
                              basis->generators.count);
}

void reducer_init_basis(Reducer *reducer, const Basis *basis) {
    reducer_init(reducer, basis->ring);
    for (size_t i = 0; i < basis->generators.count; i++)
        reducer_add(reducer, basis->generators.items[i]);
}

bool is_marked_by(const Basis *basis, const Order *order) {
    return marks_agree(basis->ring, (const Polynomial *const *)basis->generators.items,
                       basis->generators.count, order);
}

bool generators_are_homogeneous(const Ideal *ideal) {
    for (size_t i = 0; i < ideal->generators.count; i++)
        if (!polynomial_is_homogeneous(ideal->generators.items[i]))
            return false;
    return true;
}
