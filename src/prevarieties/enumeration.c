#include "prevarieties/enumeration.h"

Branch *enumeration_branch(Enumeration *enumeration, size_t depth) {
    while (enumeration->path.count <= depth)
        VECTOR_PUSH(enumeration->path, NEW(Branch));
    return enumeration->path.items[depth];
}

/* Keeps the weights whose face starts with this vertex. Returns the row of the first new slack. */
static size_t put_first(Polyhedron *cone, const Polyhedron *source, const Factor *factor,
                        size_t vertex) {
    size_t row = cone->rows;
    polyhedron_bound_forms(cone, source, factor->first_vertex, factor->vertices, vertex);
    for (size_t earlier = 0; earlier < vertex; earlier++)
        polyhedron_make_strict(cone, row + earlier);
    return row;
}

static bool choose(Branch *branch, const Factor *factor, Edge edge) {
    Polyhedron *cone = &branch->cone;
    size_t row = put_first(cone, cone, factor, edge.first);
    for (size_t between = edge.first + 1; between < edge.second; between++)
        polyhedron_make_strict(cone, row + between);
    if (!polyhedron_make_tight(cone, row + edge.second) || !polyhedron_solve(cone))
        return false;
    polyhedron_simplify(cone);
    branch->lacks_origin |= edge.second > 1;
    return true;
}

/* Whether the slack is zero somewhere in the vertex's cone, which has been solved. */
static bool can_tie(Enumeration *enumeration, size_t row) {
    const Polyhedron *cone = &enumeration->vertex_cone;
    if (int_is(polyhedron_column(cone, 0)[row], 0))
        return true;
    if (!polyhedron_may_be_tight(cone, row))
        return false;
    polyhedron_copy(&enumeration->edge_cone, cone);
    return polyhedron_make_tight(&enumeration->edge_cone, row) &&
           polyhedron_solve(&enumeration->edge_cone);
}

/*
 * Of some edges with one first vertex, writes to `kept` those that meet the branch's cone, and
 * counts them.
 */
static size_t sift_star(Enumeration *enumeration, const Branch *branch, const Factor *factor,
                        const Edge *edges, size_t count, Edge *kept) {
    Polyhedron *cone = &enumeration->vertex_cone;
    polyhedron_copy_constraints(cone, &branch->cone, factor->vertices);
    size_t row = put_first(cone, &branch->cone, factor, edges->first);
    size_t between = edges->first + 1, found = 0;
    for (const Edge *edge = edges; edge < edges + count; edge++) {
        for (; between < edge->second; between++)
            polyhedron_make_strict(cone, row + between);
        if (!polyhedron_solve(cone))
            break;
        if (can_tie(enumeration, row + edge->second))
            kept[found++] = *edge;
    }
    return found;
}

/* Drops the edges that miss the branch's cone, but stops once enough are known to meet it. */
static void sift(Enumeration *enumeration, const Branch *branch, Factor *factor, size_t enough) {
    Edge *edges = branch->edges.items + factor->first_edge;
    size_t kept = 0, start = 0;
    for (size_t end = 0; start < factor->edges && kept < enough; start = end) {
        while (end < factor->edges && edges[end].first == edges[start].first)
            end++;
        kept += sift_star(enumeration, branch, factor, edges + start, end - start, edges + kept);
    }
    memmove(edges + kept, edges + start, (factor->edges - start) * sizeof(Edge));
    factor->edges -= start - kept;
}

void enumeration_add_polytope(Enumeration *enumeration, Branch *root, size_t first_vertex,
                              size_t vertices) {
    Factor factor = {first_vertex, vertices, root->edges.count, 0};
    for (uint32_t first = 0; first + 1 < vertices; first++) {
        VECTOR_RESERVE(root->edges, root->edges.count + vertices);
        Edge *pairs = root->edges.items + root->edges.count;
        size_t count = 0;
        for (uint32_t second = first + 1; second < vertices; second++)
            pairs[count++] = (Edge){first, second};
        root->edges.count += sift_star(enumeration, root, &factor, pairs, count, pairs);
    }
    factor.edges = root->edges.count - factor.first_edge;
    VECTOR_PUSH(root->factors, factor);
}

static void copy_without(Branch *to, const Branch *from, size_t skipped) {
    polyhedron_copy(&to->cone, &from->cone);
    to->lacks_origin = from->lacks_origin;
    to->factors.count = to->edges.count = 0;
    VECTOR_RESERVE(to->edges, from->edges.count);
    for (size_t k = skipped; k < from->factors.count; k++) {
        Factor factor = from->factors.items[k];
        for (size_t i = 0; i < factor.edges; i++)
            to->edges.items[to->edges.count + i] = from->edges.items[factor.first_edge + i];
        factor.first_edge = to->edges.count;
        to->edges.count += factor.edges;
        VECTOR_PUSH(to->factors, factor);
    }
}

void branch_copy(Branch *to, const Branch *from) {
    copy_without(to, from, 0);
}

bool enumeration_look_ahead(Enumeration *enumeration, Branch *branch) {
    Factor *factors = branch->factors.items;
    size_t open = 0, fewest = SIZE_MAX;
    for (size_t k = 0; k < branch->factors.count; k++) {
        Factor factor = factors[k];
        if (factor.edges > 1)
            sift(enumeration, branch, &factor, fewest);
        if (factor.edges == 0)
            return false;
        if (factor.edges == 1) {
            if (!choose(branch, &factor, branch->edges.items[factor.first_edge]))
                return false;
            continue;
        }
        factors[open++] = factor;
        if (factor.edges < fewest) {
            fewest = factor.edges;
            factors[open - 1] = factors[0];
            factors[0] = factor;
        }
    }
    branch->factors.count = open;
    return true;
}

bool enumeration_descend(Enumeration *enumeration, size_t depth, size_t edge) {
    const Branch *parent = enumeration->path.items[depth];
    const Factor *factor = parent->factors.items;
    Branch *child = enumeration_branch(enumeration, depth + 1);
    copy_without(child, parent, 1);
    return choose(child, factor, parent->edges.items[factor->first_edge + edge]) &&
           enumeration_look_ahead(enumeration, child);
}
