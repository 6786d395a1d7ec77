#include "fan/facet_basis.h"

#include "algebra/field.h"

/* What `follow` returns for a monomial that is standard, and for one that reduces to zero. */
enum { STANDARD = -1, VANISHES = -2 };

void facet_basis_init(FacetBasis *basis, Ring *ring) {
    *basis = (FacetBasis){
        .ring = ring, .base = ring_new_exponents(ring), .walker = ring_new_exponents(ring)};
}

void facet_basis_free(FacetBasis *basis) {
    memory_free(basis->inherited.items);
    memory_free(basis->added.items);
    memory_free(basis->crossing.items);
    divisors_free(&basis->leads);
    arena_free(&basis->arena);
    arena_free(&basis->halves[0]);
    arena_free(&basis->halves[1]);
}

static FacetTerms new_terms(Arena *arena, size_t room) {
    return (FacetTerms){0, ARENA_ARRAY(arena, int64_t, room), ARENA_ARRAY(arena, Int, room)};
}

static void push_term(FacetTerms *terms, int64_t step, Int coefficient) {
    terms->steps[terms->length] = step;
    terms->coefficients[terms->length++] = coefficient;
}

static bool is_difference(const FacetBasis *basis, const FacetTerms *terms) {
    const Int *c = terms->coefficients;
    return terms->length == 2 && int_is_small(c[0]) && int_is_small(c[1]) &&
           int_value(c[0]) + int_value(c[1]) == basis->ring->characteristic;
}

static Exponent *step_from(FacetBasis *basis, Exponent *out, const Exponent *base, int64_t step) {
    exponents_add_multiple(out, base, basis->normal, step, basis->ring->width);
    return out;
}

static Exponent *copy_exponents(FacetBasis *basis, const Exponent *exponents) {
    return arena_copy(&basis->arena, exponents, (size_t)basis->ring->width * sizeof(Exponent));
}

/* The lead and the terms must last until the next flip. */
static void add_polynomial(FacetBasis *basis, const Exponent *lead, uint64_t mask, FacetTerms terms,
                           const Element *source) {
    FacetPolynomial added = {lead, mask, terms, NULL, source, false};
    if (terms.length == 2 && terms.steps[1] == 1) {
        added.shift = basis->normal;
    } else if (terms.length == 2) {
        Exponent *shift = step_from(basis, copy_exponents(basis, lead), lead, terms.steps[1]);
        exponents_subtract(shift, shift, lead, basis->ring->width);
        added.shift = shift;
    }
    basis->binomial &= terms.length == 1 || is_difference(basis, &terms);
    VECTOR_PUSH(basis->added, added);
    divisors_add(&basis->leads, lead, mask);
}

static void add_monomial(FacetBasis *basis, const Exponent *exponents, uint64_t mask) {
    FacetTerms terms = new_terms(&basis->arena, 1);
    push_term(&terms, 0, INT_ONE);
    add_polynomial(basis, copy_exponents(basis, exponents), mask, terms, NULL);
}

/* Adds reduced terms, whose steps count from basis->base. */
static void add_terms(FacetBasis *basis, const FacetTerms *terms) {
    Exponent *lead =
        step_from(basis, copy_exponents(basis, basis->base), basis->base, terms->steps[0]);
    FacetTerms kept = new_terms(&basis->arena, terms->length);
    for (size_t i = 0; i < terms->length; i++)
        push_term(&kept, terms->steps[i] - terms->steps[0],
                  terms->length == 1 ? INT_ONE : int_copy(&basis->arena, terms->coefficients[i]));
    field_normalize(basis->ring->characteristic, &basis->arena, kept.coefficients, kept.length);
    add_polynomial(basis, lead, exponents_mask(lead, basis->ring->width), kept, NULL);
}

/* The position among the added of a polynomial that reduces the monomial, or one of the above. */
static inline ptrdiff_t find_reducer(const FacetBasis *basis, const Exponent *a, uint64_t mask) {
    ptrdiff_t divisor = divisors_find(&basis->leads, a, mask, basis->ring->width);
    if (divisor < 0)
        return STANDARD;
    divisor -= (ptrdiff_t)basis->inherited.count;
    return divisor < 0 || basis->added.items[divisor].terms.length == 1 ? VANISHES : divisor;
}

/*
 * Reduces the monomial in basis->walker by polynomials of two terms, which changes its coefficient
 * but never makes it zero. Adds the distance to `step`, and returns what stopped it.
 */
static inline ptrdiff_t follow(FacetBasis *basis, uint64_t *mask, int64_t *step) {
    int width = basis->ring->width;
    Exponent *walker = basis->walker;
    for (ptrdiff_t previous = STANDARD;;) {
        ptrdiff_t found = find_reducer(basis, walker, *mask);
        if (found < 0 || !basis->added.items[found].shift)
            return found;
        check_interrupts();
        const FacetPolynomial *g = &basis->added.items[found];
        int64_t times = found == previous ? exponents_repeats(walker, g->lead, g->shift, width) : 1;
        if (times > 1)
            exponents_add_multiple(walker, walker, g->shift, times - 1, width);
        *mask = exponents_shift_lcm(walker, walker, walker, g->shift, width);
        *step += times * g->terms.steps[1];
        previous = found;
    }
}

static Int cross(const FacetBasis *basis, Arena *arena, Int a, Int b, Int c, Int d) {
    return field_reduce(basis->ring->characteristic, int_cross(arena, a, b, c, d));
}

static Arena *other_half(FacetBasis *basis) {
    Arena *arena = &basis->halves[basis->half ^= 1];
    arena_reset(arena);
    return arena;
}

/* Cancels term `position` of f against the first term of g. */
static FacetTerms cancel_term(FacetBasis *basis, const FacetTerms *f, size_t position,
                              const FacetTerms *g) {
    Arena *arena = other_half(basis);
    FacetTerms result = new_terms(arena, f->length + g->length);
    int64_t offset = f->steps[position];
    for (size_t i = 0, j = 0; i < f->length || j < g->length;) {
        check_interrupts();
        int64_t in_f = i < f->length ? f->steps[i] : INT64_MAX;
        int64_t in_g = j < g->length ? g->steps[j] + offset : INT64_MAX;
        Int a = in_f <= in_g ? f->coefficients[i++] : INT_ZERO;
        Int b = in_g <= in_f ? g->coefficients[j++] : INT_ZERO;
        if (LEAST(in_f, in_g) == offset)
            continue;
        Int c = cross(basis, arena, a, g->coefficients[0], b, f->coefficients[position]);
        if (!int_is(c, 0))
            push_term(&result, LEAST(in_f, in_g), c);
    }
    return result;
}

/* A writable copy of the terms from position `first` on. */
static FacetTerms working_copy(FacetBasis *basis, const FacetTerms *terms, size_t first) {
    FacetTerms copy = new_terms(other_half(basis), terms->length);
    for (size_t i = first; i < terms->length; i++)
        push_term(&copy, terms->steps[i], terms->coefficients[i]);
    return copy;
}

/* Reduces writable terms, whose steps count from basis->base, and adds what remains. */
static void add_remainder(FacetBasis *basis, FacetTerms f) {
    int width = basis->ring->width;
    for (size_t done = 0; done < f.length;) {
        check_interrupts();
        const Exponent *term = step_from(basis, basis->walker, basis->base, f.steps[done]);
        uint64_t mask = exponents_mask(term, width);
        ptrdiff_t found =
            f.length == 1 ? follow(basis, &mask, &f.steps[0]) : find_reducer(basis, term, mask);
        if (found == STANDARD) {
            done++;
        } else if (found == VANISHES) {
            f.length--;
            memmove(f.steps + done, f.steps + done + 1, (f.length - done) * sizeof(int64_t));
            memmove(f.coefficients + done, f.coefficients + done + 1,
                    (f.length - done) * sizeof(Int));
        } else {
            const FacetPolynomial *g = &basis->added.items[found];
            FacetTerms divisor = g->terms;
            int64_t leap[2] = {0};
            if (is_difference(basis, &divisor)) {
                leap[1] = divisor.steps[1] * exponents_repeats(term, g->lead, g->shift, width);
                divisor.steps = leap;
            }
            f = cancel_term(basis, &f, done, &divisor);
        }
    }
    if (f.length)
        add_terms(basis, &f);
}

static inline void pair_with_monomial(FacetBasis *basis, size_t position,
                                      const Exponent *monomial) {
    const FacetPolynomial *f = &basis->added.items[position];
    int width = basis->ring->width;
    if (f->shift) {
        uint64_t mask = exponents_shift_lcm(basis->walker, f->lead, monomial, f->shift, width);
        int64_t step = 0;
        ptrdiff_t found = follow(basis, &mask, &step);
        if (found == STANDARD)
            add_monomial(basis, basis->walker, mask);
        if (found < 0)
            return;
    }
    exponents_lcm(basis->base, f->lead, monomial, width);
    add_remainder(basis, working_copy(basis, &f->terms, 1));
}

/* With only differences in play, each half of an S-polynomial reduces alone, with no arithmetic. */
static void pair_differences(FacetBasis *basis, const FacetPolynomial *f,
                             const FacetPolynomial *g) {
    FacetTerms ends = new_terms(other_half(basis), 2);
    const FacetPolynomial *both[] = {f, g};
    for (size_t i = 0; i < 2; i++) {
        int64_t step = both[i]->terms.steps[1];
        uint64_t mask = exponents_shift_lcm(basis->walker, f->lead, g->lead, both[i]->shift,
                                            basis->ring->width);
        if (follow(basis, &mask, &step) == STANDARD)
            push_term(&ends, step, f->terms.coefficients[ends.length]);
    }
    if (ends.length == 0 || (ends.length == 2 && ends.steps[0] == ends.steps[1]))
        return;
    if (ends.length == 2 && ends.steps[0] > ends.steps[1]) {
        int64_t last = ends.steps[0];
        ends.steps[0] = ends.steps[1];
        ends.steps[1] = last;
    }
    add_terms(basis, &ends);
}

static void pair_added(FacetBasis *basis, size_t earlier, size_t later) {
    const FacetPolynomial *f = &basis->added.items[earlier], *g = &basis->added.items[later];
    if (f->terms.length == 1 || g->terms.length == 1) {
        if (g->terms.length > 1)
            pair_with_monomial(basis, later, f->lead);
        else if (f->terms.length > 1)
            pair_with_monomial(basis, earlier, g->lead);
        return;
    }
    exponents_lcm(basis->base, f->lead, g->lead, basis->ring->width);
    if (basis->binomial)
        pair_differences(basis, f, g);
    else
        add_remainder(basis, cancel_term(basis, &f->terms, 0, &g->terms));
}

/* Forms the pairs with the inherited leads, and drops those that this lead divides. */
static void pair_with_inherited(FacetBasis *basis, size_t position) {
    int width = basis->ring->width;
    const FacetPolynomial f = basis->added.items[position];
    Move move = {f.lead, f.shift, f.mask, basis->walker};
    for (size_t start = 0; start < basis->inherited.count; start += 64) {
        Element **inherited = basis->inherited.items + start;
        Divisors leads = basis->leads;
        leads.count = basis->inherited.count;
        uint64_t multiples = divisors_covering(&leads, start, f.mask), pairs = 0;
        if (f.shift)
            pairs = divisors_escapes(&leads, start, &move, width);
        else if (f.terms.length > 1)
            for (size_t i = start; i < LEAST(leads.count, start + 64); i++)
                pairs |= (uint64_t)((leads.masks[i] & f.mask) != 0) << (i - start);
        for (; pairs; pairs &= pairs - 1)
            if (inherited[__builtin_ctzll(pairs)])
                pair_with_monomial(basis, position,
                                   inherited[__builtin_ctzll(pairs)]->lead->exponents);
        for (; multiples; multiples &= multiples - 1) {
            Element **multiple = &inherited[__builtin_ctzll(multiples)];
            if (*multiple && exponents_divide(f.lead, (*multiple)->lead->exponents, width))
                *multiple = NULL;
        }
    }
}

/*
 * Forms the pairs of an added polynomial with all before it, except coprime ones. One whose lead
 * it divides needs no later pairs, by the chain criterion.
 */
static void complete_pairs(FacetBasis *basis, size_t position) {
    int width = basis->ring->width;
    const Exponent *lead = basis->added.items[position].lead;
    uint64_t mask = basis->added.items[position].mask;
    pair_with_inherited(basis, position);
    for (size_t i = 0; i < position; i++) {
        if (basis->added.items[i].superseded || !(basis->added.items[i].mask & mask))
            continue;
        pair_added(basis, i, position);
        basis->added.items[i].superseded =
            exponents_divide(lead, basis->added.items[i].lead, width);
    }
}

/* Adds the element's initial form on the facet, marked at its other end. */
static void add_initial_form(FacetBasis *basis, const Element *element, const Normal *facet) {
    const Polynomial *f = element->polynomial;
    int axis = 0;
    while (facet->entries[axis] >= 0)
        axis++;
    /* Insertion sort by the exponent on that axis, which falls with each step. */
    const Term **terms = ARENA_ARRAY(&basis->arena, const Term *, f->length);
    size_t count = 0;
    for (size_t i = 0; i < f->length; i++) {
        if (i > 0 && element->normals[i - 1] != facet->index)
            continue;
        check_interrupts();
        size_t place = count++;
        Exponent height = f->terms[i].monomial->exponents[axis];
        for (; place > 0 && terms[place - 1]->monomial->exponents[axis] < height; place--)
            terms[place] = terms[place - 1];
        terms[place] = &f->terms[i];
    }

    const Monomial *lead = terms[0]->monomial;
    FacetTerms form = new_terms(&basis->arena, count);
    for (size_t i = 0; i < count; i++)
        push_term(&form,
                  (terms[i]->monomial->exponents[axis] - lead->exponents[axis]) /
                      facet->entries[axis],
                  terms[i]->coefficient);
    if (basis->added.count == 0 || find_reducer(basis, lead->exponents, lead->mask) == STANDARD) {
        add_polynomial(basis, lead->exponents, lead->mask, form, element);
    } else {
        memcpy(basis->base, lead->exponents, (size_t)basis->ring->width * sizeof(Exponent));
        add_remainder(basis, form);
    }
}

static bool has_normal(const Element *element, const Normal *normal) {
    for (size_t i = 0; i < element->tail_length; i++)
        if (element->normals[i] == normal->index)
            return true;
    return false;
}

/* Divides the elements into those that cross the facet and those that are inherited. */
static void sort_out(FacetBasis *basis, const GroebnerCone *cone, const Normal *facet) {
    VECTOR_RESERVE(basis->inherited, cone->size);
    VECTOR_RESERVE(basis->crossing, cone->size);
    while (basis->leads.capacity < cone->size)
        divisors_grow(&basis->leads);
    Element **inherited = basis->inherited.items;
    Divisors leads = basis->leads;
    uint64_t bits = normal_bits(facet->index);
    size_t count = 0;
    basis->crossing.count = 0;
    for (Element *const *element = cone->elements, *const *end = element + cone->size;
         element < end; element++) {
        if (UNLIKELY(!(bits & ~(*element)->normal_bits)) && has_normal(*element, facet)) {
            basis->crossing.items[basis->crossing.count++] = *element;
            continue;
        }
        const Monomial *lead = (inherited[count] = *element)->lead;
        leads.masks[count] = lead->mask;
        leads.exponents[count++] = lead->exponents;
    }
    basis->leads.count = basis->inherited.count = count;
}

void facet_basis_compute(FacetBasis *basis, const GroebnerCone *cone, const Normal *facet) {
    arena_reset(&basis->arena);
    basis->normal = facet->entries;
    basis->binomial = true;
    basis->added.count = 0;
    sort_out(basis, cone, facet);
    /* Lower degrees first, since they may reduce the higher ones. */
    for (size_t i = basis->crossing.count; i-- > 0;)
        add_initial_form(basis, basis->crossing.items[i], facet);
    for (size_t i = 0; i < basis->added.count; i++) {
        check_interrupts();
        complete_pairs(basis, i);
    }
}
