#include "fan/line.h"

#include "algebra/field.h"

/* What `follow` returns for a monomial that is standard, and for one that reduces to zero. */
enum { STANDARD = -1, VANISHES = -2 };

void line_basis_init(LineBasis *line, Ring *ring) {
    *line = (LineBasis){
        .ring = ring, .base = ring_new_exponents(ring), .walker = ring_new_exponents(ring)};
}

void line_basis_free(LineBasis *line) {
    memory_free(line->inherited.items);
    memory_free(line->added.items);
    memory_free(line->crossing.items);
    divisors_free(&line->leads);
    arena_free(&line->arena);
    arena_free(&line->halves[0]);
    arena_free(&line->halves[1]);
}

static LineTerms new_terms(Arena *arena, size_t room) {
    return (LineTerms){0, ARENA_ARRAY(arena, int64_t, room), ARENA_ARRAY(arena, Int, room)};
}

static void push_term(LineTerms *terms, int64_t step, Int coefficient) {
    terms->steps[terms->length] = step;
    terms->coefficients[terms->length++] = coefficient;
}

static bool is_difference(const LineBasis *line, const LineTerms *terms) {
    const Int *c = terms->coefficients;
    return terms->length == 2 && int_is_small(c[0]) && int_is_small(c[1]) &&
           int_value(c[0]) + int_value(c[1]) == line->ring->characteristic;
}

static Exponent *step_from(LineBasis *line, Exponent *out, const Exponent *base, int64_t step) {
    exponents_add_multiple(out, base, line->normal, step, line->ring->width);
    return out;
}

static Exponent *copy_exponents(LineBasis *line, const Exponent *exponents) {
    return arena_copy(&line->arena, exponents, (size_t)line->ring->width * sizeof(Exponent));
}

/* The lead and the terms must last until the next flip. */
static void add_polynomial(LineBasis *line, const Exponent *lead, uint64_t mask, LineTerms terms,
                           const Element *source) {
    LinePolynomial added = {lead, mask, terms, NULL, source, false};
    if (terms.length == 2 && terms.steps[1] == 1) {
        added.shift = line->normal;
    } else if (terms.length == 2) {
        Exponent *shift = step_from(line, copy_exponents(line, lead), lead, terms.steps[1]);
        exponents_subtract(shift, shift, lead, line->ring->width);
        added.shift = shift;
    }
    line->binomial &= terms.length == 1 || is_difference(line, &terms);
    VECTOR_PUSH(line->added, added);
    divisors_add(&line->leads, lead, mask);
}

static void add_monomial(LineBasis *line, const Exponent *exponents, uint64_t mask) {
    LineTerms terms = new_terms(&line->arena, 1);
    push_term(&terms, 0, INT_ONE);
    add_polynomial(line, copy_exponents(line, exponents), mask, terms, NULL);
}

/* Adds reduced terms, whose steps count from line->base. */
static void add_terms(LineBasis *line, const LineTerms *terms) {
    Exponent *lead = step_from(line, copy_exponents(line, line->base), line->base, terms->steps[0]);
    LineTerms kept = new_terms(&line->arena, terms->length);
    for (size_t i = 0; i < terms->length; i++)
        push_term(&kept, terms->steps[i] - terms->steps[0],
                  terms->length == 1 ? INT_ONE : int_copy(&line->arena, terms->coefficients[i]));
    field_normalize(line->ring->characteristic, &line->arena, kept.coefficients, kept.length);
    add_polynomial(line, lead, exponents_mask(lead, line->ring->width), kept, NULL);
}

/* The position among the added of a polynomial that reduces the monomial, or one of the above. */
static inline ptrdiff_t find_reducer(const LineBasis *line, const Exponent *a, uint64_t mask) {
    ptrdiff_t divisor = divisors_find(&line->leads, a, mask, line->ring->width);
    if (divisor < 0)
        return STANDARD;
    divisor -= (ptrdiff_t)line->inherited.count;
    return divisor < 0 || line->added.items[divisor].terms.length == 1 ? VANISHES : divisor;
}

/*
 * Reduces the monomial in line->walker by polynomials of two terms, which changes its coefficient
 * but never makes it zero. Adds the distance to `step`, and returns what stopped it.
 */
static inline ptrdiff_t follow(LineBasis *line, uint64_t *mask, int64_t *step) {
    int width = line->ring->width;
    Exponent *walker = line->walker;
    for (ptrdiff_t previous = STANDARD;;) {
        ptrdiff_t found = find_reducer(line, walker, *mask);
        if (found < 0 || !line->added.items[found].shift)
            return found;
        check_interrupts();
        const LinePolynomial *g = &line->added.items[found];
        int64_t times = found == previous ? exponents_repeats(walker, g->lead, g->shift, width) : 1;
        if (times > 1)
            exponents_add_multiple(walker, walker, g->shift, times - 1, width);
        *mask = exponents_shift_lcm(walker, walker, walker, g->shift, width);
        *step += times * g->terms.steps[1];
        previous = found;
    }
}

static Int cross(const LineBasis *line, Arena *arena, Int a, Int b, Int c, Int d) {
    return field_reduce(line->ring->characteristic, int_cross(arena, a, b, c, d));
}

static Arena *other_half(LineBasis *line) {
    Arena *arena = &line->halves[line->half ^= 1];
    arena_reset(arena);
    return arena;
}

/* Cancels term `position` of f against the first term of g. */
static LineTerms cancel_term(LineBasis *line, const LineTerms *f, size_t position,
                             const LineTerms *g) {
    Arena *arena = other_half(line);
    LineTerms result = new_terms(arena, f->length + g->length);
    int64_t offset = f->steps[position];
    for (size_t i = 0, j = 0; i < f->length || j < g->length;) {
        check_interrupts();
        int64_t in_f = i < f->length ? f->steps[i] : INT64_MAX;
        int64_t in_g = j < g->length ? g->steps[j] + offset : INT64_MAX;
        Int a = in_f <= in_g ? f->coefficients[i++] : INT_ZERO;
        Int b = in_g <= in_f ? g->coefficients[j++] : INT_ZERO;
        if (LEAST(in_f, in_g) == offset)
            continue;
        Int c = cross(line, arena, a, g->coefficients[0], b, f->coefficients[position]);
        if (!int_is(c, 0))
            push_term(&result, LEAST(in_f, in_g), c);
    }
    return result;
}

/* A writable copy of the terms from position `first` on. */
static LineTerms working_copy(LineBasis *line, const LineTerms *terms, size_t first) {
    LineTerms copy = new_terms(other_half(line), terms->length);
    for (size_t i = first; i < terms->length; i++)
        push_term(&copy, terms->steps[i], terms->coefficients[i]);
    return copy;
}

/* Reduces writable terms, whose steps count from line->base, and adds what remains. */
static void add_remainder(LineBasis *line, LineTerms f) {
    int width = line->ring->width;
    for (size_t done = 0; done < f.length;) {
        check_interrupts();
        const Exponent *term = step_from(line, line->walker, line->base, f.steps[done]);
        uint64_t mask = exponents_mask(term, width);
        ptrdiff_t found =
            f.length == 1 ? follow(line, &mask, &f.steps[0]) : find_reducer(line, term, mask);
        if (found == STANDARD) {
            done++;
        } else if (found == VANISHES) {
            f.length--;
            memmove(f.steps + done, f.steps + done + 1, (f.length - done) * sizeof(int64_t));
            memmove(f.coefficients + done, f.coefficients + done + 1,
                    (f.length - done) * sizeof(Int));
        } else {
            const LinePolynomial *g = &line->added.items[found];
            LineTerms divisor = g->terms;
            int64_t leap[2] = {0};
            if (is_difference(line, &divisor)) {
                leap[1] = divisor.steps[1] * exponents_repeats(term, g->lead, g->shift, width);
                divisor.steps = leap;
            }
            f = cancel_term(line, &f, done, &divisor);
        }
    }
    if (f.length)
        add_terms(line, &f);
}

static inline void pair_with_monomial(LineBasis *line, size_t position, const Exponent *monomial) {
    const LinePolynomial *f = &line->added.items[position];
    int width = line->ring->width;
    if (f->shift) {
        uint64_t mask = exponents_shift_lcm(line->walker, f->lead, monomial, f->shift, width);
        int64_t step = 0;
        ptrdiff_t found = follow(line, &mask, &step);
        if (found == STANDARD)
            add_monomial(line, line->walker, mask);
        if (found < 0)
            return;
    }
    exponents_lcm(line->base, f->lead, monomial, width);
    add_remainder(line, working_copy(line, &f->terms, 1));
}

/* With only differences in play, each half of an S-polynomial reduces alone, with no arithmetic. */
static void pair_differences(LineBasis *line, const LinePolynomial *f, const LinePolynomial *g) {
    LineTerms ends = new_terms(other_half(line), 2);
    const LinePolynomial *both[] = {f, g};
    for (size_t i = 0; i < 2; i++) {
        int64_t step = both[i]->terms.steps[1];
        uint64_t mask =
            exponents_shift_lcm(line->walker, f->lead, g->lead, both[i]->shift, line->ring->width);
        if (follow(line, &mask, &step) == STANDARD)
            push_term(&ends, step, f->terms.coefficients[ends.length]);
    }
    if (ends.length == 0 || (ends.length == 2 && ends.steps[0] == ends.steps[1]))
        return;
    if (ends.length == 2 && ends.steps[0] > ends.steps[1]) {
        int64_t last = ends.steps[0];
        ends.steps[0] = ends.steps[1];
        ends.steps[1] = last;
    }
    add_terms(line, &ends);
}

static void pair_added(LineBasis *line, size_t earlier, size_t later) {
    const LinePolynomial *f = &line->added.items[earlier], *g = &line->added.items[later];
    if (f->terms.length == 1 || g->terms.length == 1) {
        if (g->terms.length > 1)
            pair_with_monomial(line, later, f->lead);
        else if (f->terms.length > 1)
            pair_with_monomial(line, earlier, g->lead);
        return;
    }
    exponents_lcm(line->base, f->lead, g->lead, line->ring->width);
    if (line->binomial)
        pair_differences(line, f, g);
    else
        add_remainder(line, cancel_term(line, &f->terms, 0, &g->terms));
}

/*
 * Forms the pairs of an added polynomial with all before it, except coprime ones. One whose lead
 * it divides needs no later pairs, by the chain criterion.
 */
static void complete_pairs(LineBasis *line, size_t position) {
    int width = line->ring->width;
    const Exponent *lead = line->added.items[position].lead;
    uint64_t mask = line->added.items[position].mask;
    bool is_monomial = line->added.items[position].terms.length == 1;
    for (size_t i = 0; i < line->inherited.count; i++) {
        uint64_t shared = line->leads.masks[i] & mask;
        if ((is_monomial ? shared != mask : !shared) || !line->inherited.items[i])
            continue;
        if (!is_monomial)
            pair_with_monomial(line, position, line->leads.exponents[i]);
        if (shared == mask && exponents_divide(lead, line->leads.exponents[i], width))
            line->inherited.items[i] = NULL;
    }
    for (size_t i = 0; i < position; i++) {
        if (line->added.items[i].superseded || !(line->added.items[i].mask & mask))
            continue;
        pair_added(line, i, position);
        line->added.items[i].superseded = exponents_divide(lead, line->added.items[i].lead, width);
    }
}

/* Adds the element's initial form on the facet, marked at its other end. */
static void add_initial_form(LineBasis *line, const Element *element, const Normal *facet) {
    const Polynomial *f = element->polynomial;
    int axis = 0;
    while (facet->entries[axis] >= 0)
        axis++;
    /* Insertion sort by the exponent on that axis, which falls with each step. */
    const Term **terms = ARENA_ARRAY(&line->arena, const Term *, f->length);
    size_t count = 0;
    for (size_t i = 0; i < f->length; i++) {
        if (i > 0 && element->normals[i - 1] != facet)
            continue;
        check_interrupts();
        size_t place = count++;
        Exponent height = f->terms[i].monomial->exponents[axis];
        for (; place > 0 && terms[place - 1]->monomial->exponents[axis] < height; place--)
            terms[place] = terms[place - 1];
        terms[place] = &f->terms[i];
    }

    const Monomial *lead = terms[0]->monomial;
    LineTerms form = new_terms(&line->arena, count);
    for (size_t i = 0; i < count; i++)
        push_term(&form,
                  (terms[i]->monomial->exponents[axis] - lead->exponents[axis]) /
                      facet->entries[axis],
                  terms[i]->coefficient);
    if (line->added.count == 0 || find_reducer(line, lead->exponents, lead->mask) == STANDARD) {
        add_polynomial(line, lead->exponents, lead->mask, form, element);
    } else {
        memcpy(line->base, lead->exponents, (size_t)line->ring->width * sizeof(Exponent));
        add_remainder(line, form);
    }
}

static inline bool has_normal(const Element *element, const Normal *normal) {
    if (!(element->normal_bits & normal->bit))
        return false;
    for (size_t i = 0; i + 1 < element->polynomial->length; i++)
        if (element->normals[i] == normal)
            return true;
    return false;
}

void line_basis_compute(LineBasis *line, const GroebnerCone *cone, const Normal *facet) {
    arena_reset(&line->arena);
    line->normal = facet->entries;
    line->binomial = true;
    line->added.count = line->crossing.count = 0;
    VECTOR_RESERVE(line->inherited, cone->size);
    while (line->leads.capacity < cone->size)
        divisors_grow(&line->leads);

    size_t count = 0;
    for (size_t i = 0; i < cone->size; i++) {
        Element *element = cone->elements[i];
        if (has_normal(element, facet)) {
            VECTOR_PUSH(line->crossing, element);
            continue;
        }
        line->leads.masks[count] = element->lead->mask;
        line->leads.exponents[count] = element->lead->exponents;
        line->inherited.items[count++] = element;
    }
    line->leads.count = line->inherited.count = count;
    /* Lower degrees first, since they may reduce the higher ones. */
    for (size_t i = line->crossing.count; i-- > 0;)
        add_initial_form(line, line->crossing.items[i], facet);
    for (size_t i = 0; i < line->added.count; i++) {
        check_interrupts();
        complete_pairs(line, i);
    }
}
