#include "complexes/balance.h"

#include "geometry/linear.h"

/* One member at a ridge. */
typedef struct Side {
    const Member *member;
    size_t facet;
    const struct Side *next;
} Side;

typedef struct {
    FaceSet set;
    /* The list of each ridge, by its position. */
    VECTOR(const Side *) sides;
    VECTOR(RayNumber) rays;
} Ridges;

static void add_side(Ridges *ridges, const Member *member, size_t facet) {
    size_t count = 0;
    VECTOR_RESERVE(ridges->rays, member->face->count);
    for (size_t position = 0; position < member->face->count; position++)
        if (bits_has(member_facet(member, facet), position))
            ridges->rays.items[count++] = member->face->rays[position];
    size_t ridge = face_set_add(&ridges->set, ridges->rays.items, count)->position;
    if (ridge == ridges->sides.count)
        VECTOR_PUSH(ridges->sides, NULL);
    Side *side = ARENA_ARRAY(&ridges->set.arena, Side, 1);
    *side = (Side){member, facet, ridges->sides.items[ridge]};
    ridges->sides.items[ridge] = side;
}

/*
 * Modulo the ridge, a side's first lattice point is its ray off the ridge over that ray's height.
 */
static void add_weighted_points(const Complex *complex, const Side *sides, Int *sum,
                                Arena *scratch) {
    Int common = INT_ONE;
    for (const Side *side = sides; side; side = side->next)
        common = int_lcm(scratch, common, side->member->heights[side->facet]);
    for (const Side *side = sides; side; side = side->next) {
        check_interrupts();
        const Ray *ray = complex->rays.items[member_ray_off_facet(side->member, side->facet)];
        Int factor =
            int_multiply(scratch, side->member->multiplicity,
                         int_divide_exactly(scratch, common, side->member->heights[side->facet]));
        for (size_t i = 0; i < complex->lineality.columns; i++)
            if (!int_is(ray->entries[i], 0))
                sum[i] = int_add(scratch, sum[i], int_multiply(scratch, factor, ray->entries[i]));
    }
}

/* The rays all lie in one complement of the lineality space, so that space plays no part. */
static bool is_spanned(const Complex *complex, const Face *ridge, const Int *vector,
                       Arena *scratch) {
    Matrix vectors = matrix_create(0, complex->lineality.columns);
    for (size_t i = 0; i < ridge->count; i++)
        matrix_append(&vectors, complex->rays.items[ridge->rays[i]]->entries);
    matrix_append(&vectors, vector);
    Matrix span = echelon_basis(&vectors, scratch);
    bool spanned = span.rows < complex->dimension;
    matrix_free(&span);
    matrix_free(&vectors);
    return spanned;
}

static bool is_on_facet(const Cone *cone, size_t facet, const Int *vector, Arena *scratch) {
    size_t n = cone_ambient_dimension(cone);
    for (size_t row = 0; row < cone->equations.rows; row++) {
        check_interrupts();
        if (!int_is(ints_dot(scratch, matrix_row(&cone->equations, row), vector, n), 0))
            return false;
    }
    return int_is(ints_dot(scratch, matrix_row(&cone->facets, facet), vector, n), 0);
}

static bool is_balanced_at(const Complex *complex, const Face *ridge, const Side *sides) {
    Arena scratch = {0};
    Int *sum = NEW_ARRAY(Int, complex->lineality.columns);
    add_weighted_points(complex, sides, sum, &scratch);
    const Side *side = sides;
    while (side && !side->member->cone)
        side = side->next;
    bool balanced = side ? is_on_facet(side->member->cone, side->facet, sum, &scratch)
                         : is_spanned(complex, ridge, sum, &scratch);
    memory_free(sum);
    arena_free(&scratch);
    return balanced;
}

bool complex_is_balanced(const Complex *complex) {
    Ridges ridges = {0};
    size_t lineality = complex->lineality.rows;
    for (size_t i = 0; i < complex->members.faces.count; i++) {
        const Member *member = complex->members.faces.items[i]->member;
        if (member->dimension != complex->dimension)
            fail_with_hint(FAULT_VALUE, "Group the cones by their dimension.",
                           "balancing needs cones of one dimension, not of %zu and %zu",
                           lineality + member->dimension, lineality + complex->dimension);
        for (size_t facet = 0; facet < member->facet_count; facet++)
            add_side(&ridges, member, facet);
    }
    bool balanced = true;
    for (size_t i = 0; balanced && i < ridges.sides.count; i++)
        balanced = is_balanced_at(complex, ridges.set.faces.items[i], ridges.sides.items[i]);
    face_set_free(&ridges.set);
    memory_free(ridges.sides.items);
    memory_free(ridges.rays.items);
    return balanced;
}
