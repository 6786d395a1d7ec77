#include "complexes/complex.h"

#include "complexes/span.h"
#include "geometry/linear.h"
#include "geometry/rays.h"
#include "geometry/volume.h"

enum { FEW_DIMENSIONS = 8, FEW_BITS = 32 };

static bool are_orthogonal(const Matrix *a, const Matrix *b, Arena *scratch) {
    for (size_t i = 0; i < a->rows; i++) {
        check_interrupts();
        for (size_t j = 0; j < b->rows; j++)
            if (!int_is(ints_dot(scratch, matrix_row(a, i), matrix_row(b, j), a->columns), 0))
                return false;
    }
    return true;
}

static void check_lineality(const Complex *complex, const Cone *cone, size_t dimension,
                            Arena *scratch) {
    const Matrix *space = &complex->lineality;
    if (dimension + space->rows != cone_dimension(cone) ||
        !are_orthogonal(&cone->equations, space, scratch) ||
        !are_orthogonal(&cone->facets, space, scratch))
        fail_with_hint(FAULT_VALUE, "The cones of one fan all have the same lineality space.",
                       "the cones have different lineality spaces");
}

static void reduce_modulo(const Matrix *space, Int *vector, Arena *scratch) {
    for (size_t row = 0; row < space->rows; row++) {
        check_interrupts();
        const Int *line = matrix_row(space, row);
        size_t pivot = pivot_column(line);
        Int along = vector[pivot];
        for (size_t i = 0; i < space->columns && !int_is(along, 0); i++)
            if (!int_is(line[i], 0) || !int_is(line[pivot], 1))
                vector[i] = int_cross(scratch, vector[i], line[pivot], line[i], along);
    }
    ints_make_primitive(scratch, vector, space->columns);
}

static RayNumber intern_ray(Complex *complex, const Int *entries) {
    size_t n = complex->lineality.columns;
    uint64_t hash = ints_hash(entries, n);
    Probe probe = table_probe(&complex->known_rays, hash);
    for (const Ray *known; (known = probe_next(&probe));)
        if (ints_compare(known->entries, entries, n) == 0)
            return known->number;
    if (complex->rays.count == UINT32_MAX)
        fail(FAULT_LIMIT, "the cones have more than %u rays", UINT32_MAX);
    Ray *ray = arena_allocate(&complex->arena, sizeof(Ray) + n * sizeof(Int));
    ray->number = (RayNumber)complex->rays.count;
    ints_copy(&complex->arena, ray->entries, entries, n);
    table_insert(&complex->known_rays, hash, ray);
    VECTOR_PUSH(complex->rays, ray);
    return ray->number;
}

static RayNumber *number_rays(Complex *complex, const Span *span, const Rays *rays,
                              Arena *scratch) {
    RayNumber *numbers = ARENA_ARRAY(scratch, RayNumber, rays->rows.rows);
    Int *point = ARENA_ARRAY(scratch, Int, complex->lineality.columns);
    for (size_t ray = 0; ray < rays->rows.rows; ray++) {
        check_interrupts();
        span_point(span, ray_coordinates(rays, ray), point, scratch);
        reduce_modulo(&complex->lineality, point, scratch);
        numbers[ray] = intern_ray(complex, point);
    }
    return numbers;
}

static Member *new_member(const Face *face, const Rays *rays, const RayNumber *numbers,
                          Arena *arena) {
    size_t words = bits_words(face->count), facets = rays->inequalities;
    Member *member = ARENA_ARRAY(arena, Member, 1);
    *member = (Member){.face = face, .dimension = rays->dimension, .facet_count = facets};
    member->facets = ARENA_ARRAY(arena, uint64_t, facets * words);
    memset(member->facets, 0, facets * words * sizeof(uint64_t));
    for (size_t ray = 0; ray < face->count; ray++) {
        check_interrupts();
        size_t position = 0;
        while (face->rays[position] != numbers[ray])
            position++;
        for (size_t facet = 0; facet < facets; facet++)
            if (bits_has(ray_tight(rays, ray), facet))
                bits_add(member->facets + facet * words, position);
    }
    return member;
}

/*
 * With the equations divided out, a normal's gcd is its least positive value on the span's lattice.
 */
static Int *facet_heights(Complex *complex, const Member *member, const Cone *cone,
                          Arena *scratch) {
    Matrix forms = matrix_copy(&cone->equations);
    matrix_append_all(&forms, &cone->facets);
    for (size_t row = 0; row < cone->equations.rows; row++)
        divide_out_row(&forms, row, scratch);
    Int *heights = ARENA_ARRAY(&complex->arena, Int, member->facet_count);
    for (size_t facet = 0; facet < member->facet_count; facet++) {
        check_interrupts();
        const Ray *ray = complex->rays.items[member_ray_off_facet(member, facet)];
        Int value =
            ints_dot(scratch, matrix_row(&cone->facets, facet), ray->entries, forms.columns);
        Int least = INT_ZERO;
        for (size_t i = 0; i < forms.columns; i++)
            least = int_gcd(scratch, least, matrix_row(&forms, cone->equations.rows + facet)[i]);
        heights[facet] = int_copy(&complex->arena, int_divide_exactly(scratch, value, least));
    }
    matrix_free(&forms);
    return heights;
}

/* The rays' entries are minors of the normals, so the minors of the rays can be huge. */
static bool has_costly_rays(const Complex *complex, const Member *member) {
    size_t bits = 0;
    for (size_t i = 0; member->dimension > FEW_DIMENSIONS && i < member->face->count; i++) {
        check_interrupts();
        const Ray *ray = complex->rays.items[member->face->rays[i]];
        for (size_t k = 0; k < complex->lineality.columns; k++)
            bits = GREATEST(bits, int_bits(ray->entries[k]));
    }
    return member->dimension * bits > FEW_BITS;
}

static Matrix keep_matrix(const Matrix *rows, Arena *arena) {
    size_t size = rows->rows * rows->columns;
    return (Matrix){ints_copy(arena, ARENA_ARRAY(arena, Int, size), rows->entries, size),
                    rows->rows, rows->columns, rows->rows};
}

static const Cone *keep_cone(const Cone *cone, Arena *arena) {
    Cone kept = {keep_matrix(&cone->equations, arena), keep_matrix(&cone->facets, arena)};
    return arena_copy(arena, &kept, sizeof kept);
}

static void check_same_multiplicity(Int known, Int given) {
    if (int_compare(known, given) == 0)
        return;
    Bytes both = {0};
    int_print(&both, int_compare(known, given) < 0 ? known : given);
    bytes_print(&both, " and ");
    int_print(&both, int_compare(known, given) < 0 ? given : known);
    fail(FAULT_VALUE, "one cone has two multiplicities, %s", bytes_string(&both));
}

static const Member *add_member(Complex *complex, const Cone *cone, const Span *span,
                                const Rays *rays, const Int *multiplicity, Arena *scratch) {
    size_t count = rays->rows.rows;
    const RayNumber *numbers = number_rays(complex, span, rays, scratch);
    RayNumber *sorted = arena_copy(scratch, numbers, count * sizeof(RayNumber));
    sort_ray_numbers(sorted, count);
    Face *face = face_set_add(&complex->members, sorted, count);
    if (face->member) {
        if (multiplicity)
            check_same_multiplicity(face->member->multiplicity, *multiplicity);
        return face->member;
    }
    Member *member = new_member(face, rays, numbers, &complex->arena);
    if (multiplicity) {
        member->multiplicity = int_copy(&complex->arena, *multiplicity);
        member->heights = facet_heights(complex, member, cone, scratch);
        if (has_costly_rays(complex, member))
            member->cone = keep_cone(cone, &complex->arena);
    }
    complex->dimension = GREATEST(complex->dimension, member->dimension);
    return face->member = member;
}

const Member *complex_add(Complex *complex, const Cone *cone, const Int *multiplicity) {
    size_t n = cone_ambient_dimension(cone);
    if (complex->members.faces.count == 0) {
        complex->lineality = cone_lineality_space(cone, &complex->arena);
        complex->has_multiplicities = multiplicity != NULL;
    }
    if (n != complex->lineality.columns)
        fail(FAULT_VALUE, "the cones have different ambient dimensions, %zu and %zu",
             complex->lineality.columns, n);
    Arena scratch = {0};
    Span span = span_of_cone(cone, &scratch);
    Rays rays = {0};
    rays_compute(&rays, &span.normals, true);
    check_lineality(complex, cone, rays.dimension, &scratch);
    const Member *member = add_member(complex, cone, &span, &rays, multiplicity, &scratch);
    rays_free(&rays);
    arena_free(&scratch);
    return member;
}

void complex_free(Complex *complex) {
    matrix_free(&complex->lineality);
    memory_free(complex->rays.items);
    table_free(&complex->known_rays);
    face_set_free(&complex->members);
    arena_free(&complex->arena);
}
