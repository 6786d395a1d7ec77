/*
 * The part of one Gröbner fan that has been met so far. A fan has far fewer inequalities and
 * polynomials than cones, so each is kept here once, and the cones point to them. What is learnt
 * about one is kept with it. A polynomial of a reduced basis is called an element, and the vector
 * of an inequality a normal.
 *
 * Nothing in a cache is freed singly. When it is full, its user copies the cones still in use to a
 * fresh one.
 */
#ifndef GFAN_CACHE_H
#define GFAN_CACHE_H

#include "algebra/ideal.h"

/* A cone is taken either whole, or cut to the positive orthant. */
typedef enum { REGION_WHOLE, REGION_ORTHANT, REGIONS } Region;

/* A primitive vector, parallel to a marked exponent minus another exponent of its polynomial. */
typedef struct Normal {
    struct Normal *opposite;
    /* The sum of the absolute values. */
    int64_t length;
    /* The cache numbers its normals from 1. */
    uint32_t index;
    /* Whether degrevlex puts the marked exponent below the other one. */
    bool mismarked;
    /* Without a negative entry, it holds on all of the orthant. */
    bool has_negative;
    Exponent entries[];
} Normal;

typedef VECTOR(Normal *) Normals;
typedef VECTOR(uint32_t) NormalIndices;

/* One or two bits, for the filter in Element. */
static inline uint64_t normal_bits(uint32_t index) {
    return (uint64_t)1 << (index % 64) | (uint64_t)1 << (index % 61);
}

/* A member of some reduced basis of the ideal. */
typedef struct Element {
    Monomial *lead;
    /* The unions of the normals' bits, and of the tail's masks. */
    uint64_t normal_bits, tail_mask;
    Polynomial *polynomial;
    /* The list of elements with one lead starts at the lead's note. */
    struct Element *next;
    /* The term that last kept it from being recalled, which is likely to do so again. */
    Monomial *obstacle;
    /* Its counterpart in the next cache. */
    struct Element *copy;
    int64_t degree;
    /* For whoever consumes the cones; both start as zero. */
    void *note;
    bool listed;
    /* The index of a normal for each term of the tail. */
    uint32_t tail_length, normals[];
} Element;

/* A maximal cone, as its reduced basis in descending degrevlex order of the leads. */
typedef struct {
    uint32_t size, facet_count;
    /* The inner normals of the flippable facets; NULL until they are found. */
    Normal **facets;
    /* Set by the search. */
    const Normal *search_edge;
    bool queued;
    Element *elements[];
} GroebnerCone;

typedef struct {
    /* The cache owns the ring, and allocates from its arena. */
    Ring *ring;
    /* Whether every basis consists of monomials and differences of two. */
    bool binomial;
    Table normals;
    Normals numbered;
    /* By index, scratch for the facet test. All are zero between its uses. */
    VECTOR(uint8_t) present;
    /* By initial ideal. */
    Table cones;
    /* Monomials whose stamp is this, or this plus one, are known not to be, or to be, standard. */
    uint32_t standard_stamp;
    Exponent *scratch;
} FanCache;

void cache_init(FanCache *cache, const Ring *ring, bool binomial);
void cache_free(FanCache *cache);
size_t cache_bytes(const FanCache *cache);

/* The normal in the direction of a nonzero vector. */
Normal *cache_normal(FanCache *cache, const Exponent *vector);
Normal *cache_opposite(FanCache *cache, Normal *normal);
/* A fixed order of all normals: shorter ones first, then lexicographically greater ones. */
int normal_compare(const Ring *ring, const Normal *a, const Normal *b);
bool normal_equals(const Normal *normal, const Int *vector, size_t length);
void normal_append(Matrix *rows, const Normal *normal);

/* Takes a marked, normalized polynomial that lives in the cache. The accumulator must be idle. */
Element *cache_element(FanCache *cache, Polynomial *polynomial);

/*
 * Only one polynomial of the ideal has a given lead and a tail outside an initial ideal. So a known
 * one with that shape needs no arithmetic. Returns NULL if there is none.
 */
Element *cache_recall_element(FanCache *cache, Monomial *lead, const Divisors *initial_ideal);

/* A term of the tail that is in the initial ideal, or NULL. */
Monomial *cache_reducible_term(const FanCache *cache, const Polynomial *f, const Divisors *leads);

/* Must come before these two are called for another initial ideal. */
static inline void cache_forget_standard(FanCache *cache) {
    cache->standard_stamp += 2;
}

/* The hash of an initial ideal is the sum of these over its minimal generators. */
static inline uint64_t lead_hash(const Monomial *lead) {
    return lead->hash * (lead->hash >> 32);
}

uint64_t basis_lead_hash(const Basis *basis);

/* The caller fills in the elements. */
GroebnerCone *cache_new_cone(FanCache *cache, size_t size, uint64_t hash);
GroebnerCone *cache_import_basis(FanCache *cache, const Basis *basis);
/* Copies a cone of the previous cache, with its facets in the same order. */
GroebnerCone *cache_copy_cone(FanCache *cache, const Ring *from, const GroebnerCone *cone);
/* A copy in a ring equal to the cache's. */
Basis cache_export_basis(const FanCache *cache, const GroebnerCone *cone, Ring *ring);
/* The highest total degree in the basis, or 0 for an empty one. */
int64_t groebner_cone_degree(const GroebnerCone *cone);

#endif
