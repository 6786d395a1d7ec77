#include "algebra/accumulator.h"

#include <stdlib.h>

#include "algebra/field.h"
#include "base/bounds.h"
#include "base/divisor.h"

static void accumulator_free(Accumulator *sum) {
    for (uint32_t i = 0; i < sum->prepared; i++)
        mpz_clear(sum->bigs[i]);
    mpz_clears(sum->factor, sum->scale, sum->common, NULL);
    memory_free(sum->monomials);
    memory_free(sum->words);
    memory_free(sum->bigs);
    memory_free(sum->row.items);
    memory_free(sum);
}

Accumulator *accumulator_start(Ring *ring) {
    Accumulator *sum = ring->accumulator;
    if (!sum) {
        sum = ring->accumulator = NEW(Accumulator);
        ring->free_accumulator = accumulator_free;
        sum->ring = ring;
        mpz_inits(sum->factor, sum->scale, sum->common, NULL);
        sum->capacity = 32;
        RESIZE(sum->monomials, sum->capacity);
        RESIZE(sum->words, sum->capacity);
    }
    sum->wide = sum->just_scaled = false;
    sum->count = FIRST_SLOT;
    sum->monomials[0] = NULL;
    sum->words[0] = 1;
    return sum;
}

static void prepare_bigs(Accumulator *sum) {
    if (sum->prepared == sum->capacity)
        return;
    RESIZE(sum->bigs, sum->capacity);
    for (; sum->prepared < sum->capacity; sum->prepared++)
        mpz_init(sum->bigs[sum->prepared]);
}

uint32_t accumulator_new_slot(Accumulator *sum, Monomial *monomial) {
    if (UNLIKELY(sum->count == sum->capacity)) {
        if (sum->count > MAX_TERMS)
            fail(FAULT_LIMIT, "a polynomial has more than the limit of %d terms", MAX_TERMS);
        sum->capacity = LEAST(2 * sum->capacity, MAX_TERMS + FIRST_SLOT);
        RESIZE(sum->monomials, sum->capacity);
        RESIZE(sum->words, sum->capacity);
    }
    uint32_t slot = monomial->slot = sum->count++;
    sum->monomials[slot] = monomial;
    sum->words[slot] = 0;
    if (sum->wide) {
        prepare_bigs(sum);
        sum->bigs[slot]->_mp_size = 0;
    }
    return slot;
}

static void widen(Accumulator *sum) {
    if (sum->wide)
        return;
    prepare_bigs(sum);
    for (uint32_t i = 0; i < sum->count; i++)
        mpz_set_si(sum->bigs[i], sum->words[i]);
    sum->wide = true;
}

/* Modulo p, entries stay below p^2 and are reduced only when they are read. */
static void add_row_modular(Accumulator *sum, int64_t factor, const Term *terms,
                            const uint32_t *row, size_t count) {
    int64_t square = (int64_t)sum->ring->characteristic * sum->ring->characteristic;
    int64_t *words = sum->words;
    for (size_t i = 0; i < count; i++) {
        int64_t entry = words[row[i]] + factor * int_value(terms[i].coefficient);
        words[row[i]] = entry >= square ? entry - square : entry;
    }
}

/* The factor is in sum->factor. */
static void add_row_wide(Accumulator *sum, const Term *terms, const uint32_t *row, size_t count) {
    bool is_one = mpz_cmp_ui(sum->factor, 1) == 0;
    for (size_t i = 0; i < count; i++) {
        check_interrupts();
        mpz_ptr entry = sum->bigs[row[i]];
        if (is_one && mpz_sgn(entry) == 0)
            mpz_set(entry, INT_MPZ(terms[i].coefficient));
        else
            mpz_addmul(entry, sum->factor, INT_MPZ(terms[i].coefficient));
    }
}

static void add_row(Accumulator *sum, int64_t factor, const Term *terms, const uint32_t *row,
                    size_t count) {
    size_t done = 0;
    for (int64_t entry; !sum->wide && done < count; done++) {
        Int c = terms[done].coefficient;
        if (!int_is_small(c) || __builtin_mul_overflow(factor, int_value(c), &entry) ||
            __builtin_add_overflow(entry, sum->words[row[done]], &entry) || !fits_small(entry))
            break;
        sum->words[row[done]] = entry;
    }
    if (done < count) {
        widen(sum);
        mpz_set_si(sum->factor, factor);
        add_row_wide(sum, terms + done, row + done, count - done);
    }
}

/* The table of a long product is far larger than the processor's cache. */
enum { LOOKAHEAD = 8 };

static const uint32_t *find_slots(Accumulator *sum, const Monomial *shift, const Term *terms,
                                  size_t count) {
    VECTOR_RESERVE(sum->row, count);
    for (size_t i = 0; i < count; i++) {
        check_interrupts();
        if (shift && i + LOOKAHEAD < count)
            table_prefetch(&sum->ring->monomials,
                           terms[i + LOOKAHEAD].monomial->hash + shift->hash);
        Monomial *monomial = terms[i].monomial;
        sum->row.items[i] =
            accumulator_slot(sum, shift ? monomial_multiply(sum->ring, monomial, shift) : monomial);
    }
    return sum->row.items;
}

static void add_terms(Accumulator *sum, Int factor, const Monomial *shift, const Term *terms,
                      size_t count) {
    const uint32_t *row = find_slots(sum, shift, terms, count);
    uint32_t p = sum->ring->characteristic;
    int64_t word;
    if (p) {
        add_row_modular(sum, int_residue(factor, p), terms, row, count);
    } else if (!sum->wide && int_is_small(factor) &&
               !__builtin_mul_overflow(int_value(factor), sum->words[0], &word)) {
        add_row(sum, word, terms, row, count);
    } else {
        widen(sum);
        mpz_mul(sum->factor, INT_MPZ(factor), sum->bigs[0]);
        add_row_wide(sum, terms, row, count);
    }
}

void accumulator_add(Accumulator *sum, Int factor, const Monomial *shift, const Polynomial *f) {
    add_terms(sum, factor, shift, f->terms, f->length);
}

void accumulator_add_term(Accumulator *sum, Term term, Int factor) {
    add_terms(sum, factor, NULL, &term, 1);
}

/* Multiplies every entry by sum->scale, from the given slot on. */
static void scale_wide(Accumulator *sum, uint32_t first) {
    for (uint32_t i = first; i < sum->count; i++) {
        check_interrupts();
        if (mpz_sgn(sum->bigs[i]))
            mpz_mul(sum->bigs[i], sum->bigs[i], sum->scale);
    }
}

static void scale_words(Accumulator *sum, int64_t scale) {
    for (uint32_t i = 0; i < sum->count; i++) {
        int64_t entry;
        if (__builtin_mul_overflow(sum->words[i], scale, &entry) || !fits_small(entry)) {
            widen(sum);
            mpz_set_si(sum->scale, scale);
            scale_wide(sum, i);
            return;
        }
        sum->words[i] = entry;
    }
}

static bool eliminate_wide(Accumulator *sum, uint32_t slot, const Polynomial *g,
                           const uint32_t *row) {
    mpz_ptr entry = sum->bigs[slot];
    if (mpz_sgn(entry) == 0)
        return false;
    if (UNLIKELY(mpz_size(entry) > MAX_COEFFICIENT_BITS / 64))
        check_coefficient_bits((double)mpz_size(entry) * 64);
    mpz_srcptr lead = INT_MPZ(g->terms[0].coefficient);
    mpz_gcd(sum->common, entry, lead);
    mpz_divexact(sum->factor, entry, sum->common);
    mpz_neg(sum->factor, sum->factor);
    mpz_set_ui(entry, 0);
    sum->just_scaled = mpz_cmp(lead, sum->common) != 0;
    if (sum->just_scaled) {
        mpz_divexact(sum->scale, lead, sum->common);
        scale_wide(sum, 0);
    }
    add_row_wide(sum, g->terms + 1, row, g->length - 1);
    return true;
}

bool accumulator_eliminate(Accumulator *sum, uint32_t slot, const Polynomial *g,
                           const uint32_t *row) {
    uint32_t p = sum->ring->characteristic;
    if (!sum->wide && sum->words[slot] && !int_is_small(g->terms[0].coefficient))
        widen(sum);
    if (sum->wide)
        return eliminate_wide(sum, slot, g, row);
    int64_t entry = p ? sum->words[slot] % p : sum->words[slot];
    sum->words[slot] = 0;
    if (entry == 0)
        return false;
    if (p) {
        add_row_modular(sum, p - entry, g->terms + 1, row, g->length - 1);
        return true;
    }
    int64_t lead = int_value(g->terms[0].coefficient);
    if (lead != 1) {
        int64_t common = (int64_t)word_gcd(labs(entry), lead);
        entry /= common;
        if (lead != common)
            scale_words(sum, lead / common);
    }
    add_row(sum, -entry, g->terms + 1, row, g->length - 1);
    return true;
}

/* Lists the nonzero slots from `first` on in sum->row. */
static void list_terms(Accumulator *sum, uint32_t first) {
    uint32_t p = sum->ring->characteristic;
    sum->row.count = 0;
    for (uint32_t i = first; i < sum->count; i++) {
        if (p && sum->words[i])
            sum->words[i] %= p;
        if (sum->wide ? mpz_sgn(sum->bigs[i]) : sum->words[i])
            VECTOR_PUSH(sum->row, i);
    }
}

static Int read_slot(const Accumulator *sum, uint32_t slot, Arena *arena) {
    return sum->wide ? int_from_mpz(arena, sum->bigs[slot]) : int_of(sum->words[slot]);
}

static Polynomial *read_terms(const Accumulator *sum, Arena *arena) {
    Polynomial *f = polynomial_allocate(arena, sum->row.count);
    for (size_t i = 0; i < f->length; i++) {
        uint32_t slot = sum->row.items[i];
        f->terms[i] = (Term){sum->monomials[slot], read_slot(sum, slot, arena)};
    }
    return f;
}

Polynomial *accumulator_term(const Accumulator *sum, uint32_t slot) {
    Ring *ring = sum->ring;
    Polynomial *term =
        polynomial_of_term(ring, read_slot(sum, slot, &ring->arena), sum->monomials[slot]);
    term->denominator = read_slot(sum, 0, &ring->arena);
    return term;
}

Term accumulator_take(Accumulator *sum, uint32_t slot, Int divisor) {
    Arena *arena = &sum->ring->arena;
    uint32_t p = sum->ring->characteristic;
    Int quotient;
    if (p) {
        quotient = int_of(sum->words[slot] % p * residue_inverse(int_residue(divisor, p), p) % p);
    } else if (sum->wide) {
        mpz_divexact(sum->factor, sum->bigs[slot], INT_MPZ(divisor));
        quotient = int_from_mpz(arena, sum->factor);
        mpz_clear(sum->bigs[slot]);
        mpz_init(sum->bigs[slot]);
    } else {
        quotient = int_divide_exactly(arena, int_of(sum->words[slot]), divisor);
    }
    sum->words[slot] = 0;
    return (Term){sum->monomials[slot], quotient};
}

void accumulator_compact(Accumulator *sum, uint32_t first) {
    list_terms(sum, first);
    sum->count = first;
    for (size_t i = 0; i < sum->row.count; i++, sum->count++) {
        uint32_t slot = sum->row.items[i];
        sum->monomials[sum->count] = sum->monomials[slot];
        sum->monomials[slot]->slot = sum->count;
        sum->words[sum->count] = sum->words[slot];
        if (sum->wide)
            mpz_swap(sum->bigs[sum->count], sum->bigs[slot]);
    }
}

Polynomial *accumulator_value(Accumulator *sum, Int divisor) {
    Arena *arena = &sum->ring->arena;
    list_terms(sum, FIRST_SLOT);
    Polynomial *f = read_terms(sum, arena);
    f->denominator = int_multiply(arena, read_slot(sum, 0, arena), divisor);
    polynomial_cancel(f, arena);
    return f;
}

/*
 * Divides the listed entries by their gcd, signed as the first is. A gcd costs many divisions, so
 * this guesses the content from two entries and mends the guess when a division leaves a rest.
 */
static void remove_content_wide(Accumulator *sum) {
    const uint32_t *slots = sum->row.items;
    size_t count = sum->row.count;
    bool negative = mpz_sgn(sum->bigs[slots[0]]) < 0;
    Divisor divisor;
    mpz_srcptr first = sum->bigs[slots[0]];
    if (sum->just_scaled) {
        divisor_init(&divisor, sum->scale);
        first = divisor_divide(&divisor, sum->factor, first) ? sum->factor : first;
    }
    sum->just_scaled = false;
    mpz_gcd(sum->common, first, sum->bigs[slots[count - 1]]);
    divisor_init(&divisor, sum->common);
    for (size_t i = 0; i < count && mpz_cmp_ui(sum->common, 1) != 0; i++) {
        check_interrupts();
        mpz_ptr entry = sum->bigs[slots[i]];
        if (divisor_divide(&divisor, sum->factor, entry)) {
            mpz_swap(entry, sum->factor);
            continue;
        }
        mpz_gcd(sum->scale, entry, sum->common);
        mpz_divexact(sum->factor, sum->common, sum->scale);
        mpz_swap(sum->common, sum->scale);
        for (size_t k = 0; k < i; k++)
            mpz_mul(sum->bigs[slots[k]], sum->bigs[slots[k]], sum->factor);
        mpz_divexact(entry, entry, sum->common);
        divisor_init(&divisor, sum->common);
    }
    for (size_t i = 0; i < count && negative; i++)
        mpz_neg(sum->bigs[slots[i]], sum->bigs[slots[i]]);
}

void accumulator_cancel_lead(Accumulator *sum, const Polynomial *g) {
    check_interrupts();
    uint32_t slot = accumulator_slot(sum, polynomial_lead(g));
    if (accumulator_is_zero(sum, slot))
        return;
    accumulator_eliminate(sum, slot, g, find_slots(sum, NULL, g->terms + 1, g->length - 1));
    if (sum->wide) {
        list_terms(sum, 0);
        remove_content_wide(sum);
    }
}

Polynomial *accumulator_marked(Accumulator *sum, const Order *order, Arena *arena) {
    list_terms(sum, FIRST_SLOT);
    uint32_t *slots = sum->row.items;
    for (size_t i = 1; order && i < sum->row.count; i++) {
        check_interrupts();
        uint32_t slot = slots[i];
        if (order_compare(sum->ring, order, sum->monomials[slot], sum->monomials[slots[0]]) > 0) {
            slots[i] = slots[0];
            slots[0] = slot;
        }
    }
    if (!sum->wide || sum->row.count == 0) {
        Polynomial *f = read_terms(sum, arena);
        polynomial_normalize(sum->ring, f, arena);
        return f;
    }
    remove_content_wide(sum);
    Polynomial *f = read_terms(sum, arena);
    f->denominator = f->terms[0].coefficient;
    return f;
}
