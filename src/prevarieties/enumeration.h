/*
 * The dynamic enumeration of Jensen, Sommars and Verschelde, "Computing tropical prevarieties in
 * parallel".
 *
 * The vertices of each Newton polytope are in the order of a generic linear form. So the first two
 * vertices of any face are joined by an edge. A weight of the tropical hypersurface picks a face,
 * and with it an edge, and the weights that pick one edge form a half-open cone. A branch has
 * chosen an edge of some polytopes, and keeps the edges of the others that may still meet its cone.
 * It divides by the polytope with the fewest. Every weight of the prevariety lies in exactly one
 * leaf.
 */
#ifndef GFAN_ENUMERATION_H
#define GFAN_ENUMERATION_H

#include "prevarieties/polyhedron.h"

/* By the positions of its vertices in their polytope, with first < second. */
typedef struct {
    uint32_t first, second;
} Edge;

/* A polytope whose edge is still to be chosen. */
typedef struct {
    /*
     * Its vertices are forms of the branch's cone, and its edges are in the branch's list, sorted.
     */
    size_t first_vertex, vertices;
    size_t first_edge, edges;
} Factor;

typedef struct {
    Polyhedron cone;
    /* None in a leaf. Otherwise the branch divides by the first. */
    VECTOR(Factor) factors;
    VECTOR(Edge) edges;
    /* Whether some chosen edge is not its polytope's first, so that the cone lacks the origin. */
    bool lacks_origin;
} Branch;

/* All zeros is a valid start. */
typedef struct {
    /* The root and the branches below it, by depth. They keep their memory for the next use. */
    VECTOR(Branch *) path;
    Polyhedron vertex_cone, edge_cone;
} Enumeration;

Branch *enumeration_branch(Enumeration *enumeration, size_t depth);
/* Adds a polytope to a root whose cone has its vertices, and finds its edges. */
void enumeration_add_polytope(Enumeration *enumeration, Branch *root, size_t first_vertex,
                              size_t vertices);
/* Copies what the root or branch has to another. */
void branch_copy(Branch *to, const Branch *from);
/* Makes the choices that are forced, and finds how to divide. Returns false if nothing is left. */
bool enumeration_look_ahead(Enumeration *enumeration, Branch *branch);
/* Makes the branch at depth + 1, for an edge of the first factor, and looks ahead in it. */
bool enumeration_descend(Enumeration *enumeration, size_t depth, size_t edge);

#endif
