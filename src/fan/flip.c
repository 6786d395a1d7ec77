#include "fan/flip.h"

void flipper_init(Flipper *flipper, FanCache *cache) {
    *flipper = (Flipper){.cache = cache};
    facet_basis_init(&flipper->facet_basis, cache->ring);
    reducer_init(&flipper->before, cache->ring);
    reducer_init(&flipper->after, cache->ring);
}

void flipper_free(Flipper *flipper) {
    facet_basis_free(&flipper->facet_basis);
    reducer_free(&flipper->before);
    reducer_free(&flipper->after);
    memory_free(flipper->leads.items);
    memory_free(flipper->new_leads.items);
    arena_free(&flipper->scratch);
}

/* Lists the new leads in descending order. */
static void list_new_leads(Flipper *flipper) {
    Ring *ring = flipper->cache->ring;
    const FacetBasis *facet_basis = &flipper->facet_basis;
    VECTOR_RESERVE(flipper->new_leads, facet_basis->added.count);
    Lead *leads = flipper->new_leads.items;
    size_t count = 0;
    for (const FacetPolynomial *f = facet_basis->added.items;
         f < facet_basis->added.items + facet_basis->added.count; f++) {
        if (f->superseded)
            continue;
        check_interrupts();
        Monomial *monomial = monomial_of(ring, f->lead);
        size_t place = count++;
        for (; place > 0 && monomial_compare(ring, leads[place - 1].monomial, monomial) < 0;
             place--)
            leads[place] = leads[place - 1];
        leads[place] = (Lead){monomial, NULL, f};
    }
    flipper->new_leads.count = count;
}

void flip_initial_ideal(Flipper *flipper, const GroebnerCone *cone, const Normal *facet) {
    const Ring *ring = flipper->cache->ring;
    FacetBasis *facet_basis = &flipper->facet_basis;
    facet_basis_compute(facet_basis, cone, facet);
    list_new_leads(flipper);

    VECTOR_RESERVE(flipper->leads, facet_basis->leads.count);
    Lead *out = flipper->leads.items;
    Element *const *element = facet_basis->inherited.items;
    Element *const *end = element + facet_basis->inherited.count;
    uint64_t hash = 0;
    for (size_t k = 0; k <= flipper->new_leads.count; k++) {
        /* After the last new lead, nothing stops the inherited ones. */
        const Lead *next = k < flipper->new_leads.count ? &flipper->new_leads.items[k] : NULL;
        uint64_t rank = next ? next->monomial->rank : 0;
        for (; element < end; element++) {
            if (UNLIKELY(!*element))
                continue;
            Monomial *lead = (*element)->lead;
            if (UNLIKELY(lead->rank <= rank) && next &&
                monomial_compare(ring, lead, next->monomial) < 0)
                break;
            *out++ = (Lead){lead, *element, NULL};
            hash += lead_hash(lead);
        }
        if (next) {
            *out++ = *next;
            hash += lead_hash(next->monomial);
        }
    }
    flipper->leads.count = (size_t)(out - flipper->leads.items);
    flipper->hash = hash;
}

/* The cone in the cache that has the new initial ideal, or NULL. */
static GroebnerCone *recall_cone(const Flipper *flipper) {
    Probe probe = table_probe(&flipper->cache->cones, flipper->hash);
    for (GroebnerCone *known; (known = probe_next(&probe));) {
        size_t i = known->size;
        if (i != flipper->leads.count)
            continue;
        while (i > 0 && known->elements[i - 1]->lead == flipper->leads.items[i - 1].monomial)
            i--;
        if (i == 0)
            return known;
    }
    return NULL;
}

/* An inherited element's tail was standard before, so only a new lead can divide a term of it. */
static bool stays_reduced(const Flipper *flipper, const Element *element) {
    const Polynomial *f = element->polynomial;
    for (size_t k = 0; k < flipper->new_leads.count; k++) {
        const Monomial *lead = flipper->new_leads.items[k].monomial;
        if (lead->mask & ~element->tail_mask)
            continue;
        for (size_t i = 1; i < f->length; i++)
            if (monomial_divides(flipper->cache->ring, lead, f->terms[i].monomial))
                return false;
    }
    return true;
}

static Polynomial *binomial_or_monomial(Ring *ring, Monomial *lead, Monomial *tail) {
    return tail ? polynomial_of_binomial(ring, lead, tail)
                : polynomial_of_term(ring, INT_ONE, lead);
}

static Polynomial *expand_terms(Flipper *flipper, const FacetPolynomial *f) {
    Ring *ring = flipper->cache->ring;
    Polynomial *expanded = polynomial_allocate(&flipper->scratch, f->terms.length);
    for (size_t i = 0; i < expanded->length; i++) {
        exponents_add_multiple(ring->scratch, f->lead, flipper->facet_basis.normal,
                               f->terms.steps[i], ring->width);
        expanded->terms[i] = (Term){monomial_of(ring, ring->scratch), f->terms.coefficients[i]};
    }
    return expanded;
}

static Polynomial *marked_at(const Ring *ring, Polynomial *f, const Monomial *lead, Arena *arena) {
    size_t term = 0;
    while (f->terms[term].monomial != lead)
        term++;
    if (term > 0) {
        polynomial_mark_term(f, term);
        polynomial_make_monic(ring, f, arena);
    }
    return f;
}

Polynomial *lift_form(Reducer *before, const Polynomial *form, Arena *arena) {
    Accumulator *sum = accumulator_start(before->ring);
    accumulator_add(sum, INT_MINUS_ONE, NULL, form);
    reduce_sum(before, sum, FIRST_SLOT);
    accumulator_add(sum, INT_ONE, NULL, form);
    return accumulator_marked(sum, NULL, arena);
}

static Polynomial *lift(Flipper *flipper, const GroebnerCone *cone, const Lead *lead) {
    Ring *ring = flipper->cache->ring;
    if (lead->inherited)
        return lead->inherited->polynomial;
    if (lead->added->source) {
        Polynomial *f = polynomial_copy(&flipper->scratch, lead->added->source->polynomial);
        return marked_at(ring, f, lead->monomial, &flipper->scratch);
    }
    for (size_t i = flipper->before.polynomials.count; i < cone->size; i++)
        reducer_add(&flipper->before, cone->elements[i]->polynomial);
    if (flipper->cache->binomial && lead->added->terms.length == 1)
        return binomial_or_monomial(ring, lead->monomial,
                                    reduce_monomial(&flipper->before, lead->monomial));
    return lift_form(&flipper->before, expand_terms(flipper, lead->added), &flipper->scratch);
}

/* As polynomial_map within one ring, but with no monomial looked up again. */
static Polynomial *deep_copy(Arena *arena, const Polynomial *f) {
    Polynomial *copy = polynomial_copy(arena, f);
    for (size_t i = 0; i < f->length; i++)
        copy->terms[i].coefficient = int_copy(arena, f->terms[i].coefficient);
    copy->denominator = copy->terms[0].coefficient;
    return copy;
}

static Polynomial *autoreduce(Flipper *flipper, const Polynomial *f) {
    Ring *ring = flipper->cache->ring;
    if (flipper->cache->binomial && f->length == 2 && polynomial_is_binomial(ring, f))
        return binomial_or_monomial(ring, polynomial_lead(f),
                                    reduce_monomial(&flipper->after, f->terms[1].monomial));
    if (!cache_reducible_term(flipper->cache, f, &flipper->facet_basis.leads))
        return deep_copy(&ring->arena, f);
    return reduce_tail(&flipper->after, f, &ring->arena);
}

/* Lifts and reduces the elements of the neighbour that are still NULL. */
static void compute_missing(Flipper *flipper, const GroebnerCone *cone, GroebnerCone *neighbour) {
    arena_reset(&flipper->scratch);
    reducer_clear(&flipper->before);
    reducer_clear(&flipper->after);
    flipper->after.standard_stamp = flipper->cache->standard_stamp + 1;
    /* In ascending order, so that the reducer tries low degrees first. */
    for (size_t i = neighbour->size; i-- > 0;)
        reducer_add(&flipper->after, neighbour->elements[i]
                                         ? neighbour->elements[i]->polynomial
                                         : lift(flipper, cone, &flipper->leads.items[i]));
    /* The new leads go first, since the other tails are reduced by them. */
    for (int pass = 0; pass < 2; pass++) {
        for (size_t k = 0; k < neighbour->size; k++) {
            size_t i = neighbour->size - 1 - k;
            if (neighbour->elements[i] || (pass == 0 && flipper->leads.items[i].inherited))
                continue;
            Polynomial *reduced = autoreduce(flipper, flipper->after.polynomials.items[k]);
            flipper->after.polynomials.items[k] = reduced;
            neighbour->elements[i] = cache_element(flipper->cache, reduced);
        }
    }
}

GroebnerCone *flip_finish(Flipper *flipper, const GroebnerCone *cone) {
    GroebnerCone *neighbour = recall_cone(flipper);
    if (neighbour)
        return neighbour;
    neighbour = cache_new_cone(flipper->cache, flipper->leads.count, flipper->hash);
    cache_forget_standard(flipper->cache);
    bool complete = true;
    for (size_t i = 0; i < neighbour->size; i++) {
        const Lead *lead = &flipper->leads.items[i];
        neighbour->elements[i] =
            lead->inherited && stays_reduced(flipper, lead->inherited)
                ? lead->inherited
                : cache_recall_element(flipper->cache, lead->monomial, &flipper->facet_basis.leads);
        complete &= neighbour->elements[i] != NULL;
    }
    if (!complete)
        compute_missing(flipper, cone, neighbour);
    return neighbour;
}

GroebnerCone *flip(Flipper *flipper, const GroebnerCone *cone, const Normal *facet) {
    flip_initial_ideal(flipper, cone, facet);
    return flip_finish(flipper, cone);
}
