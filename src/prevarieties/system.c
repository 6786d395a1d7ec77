#include "prevarieties/system.h"

#include "base/sort.h"
#include "geometry/linear.h"
#include "geometry/simplex.h"

static void find_axes(System *system) {
    Arena arena = {0};
    Matrix differences = basis_inequalities(&system->ideal);
    Matrix span = echelon_basis(&differences, &arena);
    for (size_t row = 0; row < span.rows; row++)
        VECTOR_PUSH(system->axes, pivot_column(matrix_row(&span, row)));
    matrix_free(&span);
    matrix_free(&differences);
    arena_free(&arena);
}

/* Appends them in degrevlex order, which is that of a generic linear form. */
static void add_vertices(System *system, const Polynomial *unsorted) {
    Tableau *tableau = &system->tableau;
    Ring *ring = system->ideal.ring;
    Polynomial *f = polynomial_copy(&ring->arena, unsorted);
    polynomial_sort(ring, f, 0);
    tableau_reset(tableau, system->axes.count + 1, f->length);
    for (size_t k = 0; k < f->length; k++) {
        check_interrupts();
        tableau_set(tableau, 0, k, INT_ONE);
        for (size_t i = 0; i < system->axes.count; i++)
            tableau_set(tableau, i + 1, k,
                        int_of(f->terms[k].monomial->exponents[system->axes.items[i]]));
    }
    const uint64_t *extreme = extreme_columns(tableau, NULL, NULL);
    for (size_t k = 0; k < f->length; k++)
        if (bits_has(extreme, k))
            VECTOR_PUSH(system->vertices, f->terms[k].monomial);
}

static void set_forms(System *system) {
    Polyhedron *space = &system->root.cone;
    size_t count = system->vertices.count;
    polyhedron_reset(space, system->axes.count, count + system->axes.count);
    for (size_t i = 0; i < system->axes.count; i++) {
        check_interrupts();
        for (size_t k = 0; k < count; k++)
            polyhedron_set(space, k, i,
                           int_of(system->vertices.items[k]->exponents[system->axes.items[i]]));
        polyhedron_set(space, count + i, i, INT_ONE);
    }
}

static int ascending_edges(const void *a, const void *b, const void *context) {
    return COMPARE(((const Factor *)a)->edges, ((const Factor *)b)->edges);
}

void system_init(System *system, const Ideal *ideal) {
    *system = (System){.ideal = *ideal};
    find_axes(system);
    size_t count = ideal->generators.count, *starts = NEW_ARRAY(size_t, count + 1);
    for (size_t k = 0; k < count; k++) {
        add_vertices(system, ideal->generators.items[k]);
        starts[k + 1] = system->vertices.count;
    }
    set_forms(system);
    for (size_t k = 0; k < count; k++)
        enumeration_add_polytope(&system->star, &system->root, starts[k],
                                 starts[k + 1] - starts[k]);
    sort(system->root.factors.items, count, sizeof(Factor), ascending_edges, NULL);
    system->places = NEW_ARRAY(uint32_t, system->vertices.count);
    memory_free(starts);
}

#define OFF_THE_FACE UINT32_MAX

/* Numbers the vertices of the face that the leaf's apex picks, and counts them. */
static size_t place_face(const Branch *leaf, const Factor *polytope, uint32_t *places) {
    const Int *weights = polyhedron_column(&leaf->cone, 0) + polytope->first_vertex;
    Int greatest = weights[0];
    for (size_t i = 1; i < polytope->vertices; i++)
        if (int_compare(weights[i], greatest) > 0)
            greatest = weights[i];
    uint32_t count = 0;
    for (size_t i = 0; i < polytope->vertices; i++)
        places[polytope->first_vertex + i] =
            int_compare(weights[i], greatest) == 0 ? count++ : OFF_THE_FACE;
    return count;
}

/*
 * Adds the placed face of a polytope to the root of the star, from this form on. Returns the next.
 */
static size_t add_face(const System *system, const Factor *polytope, Branch *star, size_t form) {
    const uint32_t *places = system->places + polytope->first_vertex;
    Factor face = {.first_vertex = form, .first_edge = star->edges.count};
    for (size_t i = 0; i < polytope->vertices; i++) {
        if (places[i] == OFF_THE_FACE)
            continue;
        const Exponent *exponents = system->vertices.items[polytope->first_vertex + i]->exponents;
        for (size_t axis = 0; axis < system->axes.count; axis++)
            if (exponents[system->axes.items[axis]] != 0)
                polyhedron_set(&star->cone, form + face.vertices, axis,
                               int_of(exponents[system->axes.items[axis]]));
        face.vertices++;
    }
    for (size_t k = 0; k < polytope->edges; k++) {
        Edge edge = system->root.edges.items[polytope->first_edge + k];
        if (places[edge.first] != OFF_THE_FACE && places[edge.second] != OFF_THE_FACE)
            VECTOR_PUSH(star->edges, (Edge){places[edge.first], places[edge.second]});
    }
    face.edges = star->edges.count - face.first_edge;
    VECTOR_PUSH(star->factors, face);
    return form + face.vertices;
}

static bool has_leaf_without_origin(Enumeration *star, size_t depth) {
    host.check_stack();
    const Branch *branch = star->path.items[depth];
    if (branch->factors.count == 0)
        return branch->lacks_origin;
    for (size_t edge = branch->factors.items->edges; edge-- > 0;)
        if (enumeration_descend(star, depth, edge) && has_leaf_without_origin(star, depth + 1))
            return true;
    return false;
}

/*
 * Around a point inside the leaf, the prevariety looks like that of the faces which the point
 * picks. There the leaf has become the linear space that holds the origin, and any other leaf is
 * larger.
 */
bool leaf_is_maximal(System *system, Branch *leaf) {
    polyhedron_find_interior(&leaf->cone);
    const Factor *polytopes = system->root.factors.items;
    size_t count = system->root.factors.count, vertices = 0;
    for (size_t k = 0; k < count; k++)
        vertices += place_face(leaf, &polytopes[k], system->places);
    if (vertices == 2 * count)
        return true;
    Branch *star = enumeration_branch(&system->star, 0);
    polyhedron_reset(&star->cone, system->axes.count, vertices);
    star->factors.count = star->edges.count = 0;
    star->lacks_origin = false;
    for (size_t k = 0, form = 0; k < count; k++)
        form = add_face(system, &polytopes[k], star, form);
    sort(star->factors.items, count, sizeof(Factor), ascending_edges, NULL);
    return !enumeration_look_ahead(&system->star, star) ||
           !has_leaf_without_origin(&system->star, 0);
}

size_t leaf_dimension(const System *system, const Branch *leaf) {
    return (size_t)system->ideal.ring->variables - system->axes.count + leaf->cone.columns - 1;
}

/* A vertex, and the first of its polytope's face, which may not weigh less. */
typedef struct {
    size_t top, other;
    /* The primitive normal in the coordinates of the leaf's own span. */
    Int *normal;
} Bound;

static int by_normals(const void *a, const void *b, const void *dimension) {
    return ints_compare(((const Bound *)a)->normal, ((const Bound *)b)->normal,
                        *(const size_t *)dimension);
}

static Bound bound_in_span(const Polyhedron *cone, size_t top, size_t other, Arena *arena) {
    Int *normal = ARENA_ARRAY(arena, Int, cone->columns);
    for (size_t j = 1; j < cone->columns; j++)
        normal[j - 1] =
            int_subtract(arena, polyhedron_column(cone, j)[top], polyhedron_column(cone, j)[other]);
    ints_make_primitive(arena, normal, cone->columns - 1);
    return (Bound){top, other, normal};
}

static void append_difference(const System *system, Matrix *rows, size_t top, size_t other) {
    exponent_difference(matrix_append(rows, NULL), system->vertices.items[top],
                        system->vertices.items[other], (int)rows->columns);
}

/* The span has few dimensions, so this is the place to tell which bounds are needed. */
static void append_facets(System *system, Matrix *facets, Bound *bounds, size_t count,
                          size_t dimension) {
    count = sort_unique(bounds, count, sizeof(Bound), by_normals, &dimension);
    tableau_reset(&system->tableau, dimension, count);
    for (size_t k = 0; k < count; k++)
        for (size_t i = 0; i < dimension; i++)
            tableau_set(&system->tableau, i, k, bounds[k].normal[i]);
    const uint64_t *extreme = extreme_columns(&system->tableau, NULL, NULL);
    for (size_t k = 0; k < count; k++)
        if (bits_has(extreme, k))
            append_difference(system, facets, bounds[k].top, bounds[k].other);
}

Cone leaf_closure(System *system, const Branch *leaf, Arena *arena) {
    Matrix ties = {.columns = (size_t)system->ideal.ring->variables}, facets = ties;
    Bound *bounds = ARENA_ARRAY(arena, Bound, system->vertices.count);
    size_t count = 0;
    for (size_t k = 0; k < system->root.factors.count; k++) {
        const Factor *polytope = &system->root.factors.items[k];
        size_t first = polytope->first_vertex, top = first;
        while (system->places[top] != 0)
            top++;
        for (size_t other = first; other < first + polytope->vertices; other++) {
            check_interrupts();
            if (system->places[other] == OFF_THE_FACE)
                bounds[count++] = bound_in_span(&leaf->cone, top, other, arena);
            else if (other != top)
                append_difference(system, &ties, top, other);
        }
    }
    append_facets(system, &facets, bounds, count, leaf->cone.columns - 1);
    Cone cone = {echelon_basis(&ties, arena), facets};
    project_away(&cone.facets, &cone.equations, arena);
    matrix_sort_rows(&cone.facets);
    matrix_free(&ties);
    return cone;
}

Int *leaf_point(const System *system, const Branch *leaf, Arena *arena) {
    size_t n = (size_t)system->ideal.ring->variables;
    Int *point = memset(ARENA_ARRAY(arena, Int, n), 0, n * sizeof(Int));
    for (size_t i = 0; i < system->axes.count; i++)
        point[system->axes.items[i]] =
            polyhedron_column(&leaf->cone, 0)[system->vertices.count + i];
    return point;
}
