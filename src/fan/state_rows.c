#include "fan/state_rows.h"

#include "fan/rows.h"
#include "fan/state.h"
#include "search/columns.h"

typedef struct {
    GroebnerSearch search;
    Tree tree;
    Basis root;
    StatePolytope polytope;
    /* Zero in the first pass. */
    int64_t top_degree;
} StateSearch;

static void describe(Search *search, Bytes *out) {
    field_put(out, &((StateSearch *)search)->top_degree, sizeof(int64_t));
    groebner_tree.describe(search, out);
}

static Search *attach_polytope(StateSearch *self, const GroebnerCone *cone) {
    state_polytope_init(&self->polytope, &self->search.fan, cone);
    self->tree = groebner_tree;
    self->tree.describe = describe;
    self->search.base.tree = &self->tree;
    return &self->search.base;
}

Search *state_search_start(Basis root) {
    StateSearch *self = NEW(StateSearch);
    self->root = root;
    groebner_search_init(&self->search, &root, (GroebnerOptions){0});
    return attach_polytope(self, self->search.base.waiting.items[0]);
}

void state_search_restart(Search *search, int64_t top_degree) {
    StateSearch *self = (StateSearch *)search;
    self->top_degree = top_degree;
    state_polytope_set_degree(&self->polytope, top_degree);
    groebner_search_add(&self->search, &self->root);
}

static Search *join(Encoded description, Arena *arena) {
    StateSearch *self = NEW(StateSearch);
    field_take_into(&description, &self->top_degree, sizeof self->top_degree);
    attach_polytope(self, groebner_search_join(&self->search, description, arena));
    state_polytope_set_degree(&self->polytope, self->top_degree);
    return &self->search.base;
}

static void write_degree(Search *search, Bytes *out) {
    write_integer(out, state_polytope_degree(&((StateSearch *)search)->polytope, search->node));
}

static const Column degree_column = {"degree", COLUMN_PRIVATE, write_degree};

const SearchKind state_degrees = {"state_degrees", &degree_column, 1, NULL, join};

static void write_vertex(Search *search, Bytes *out) {
    StatePolytope *polytope = &((StateSearch *)search)->polytope;
    write_vector(out, state_polytope_vertex(polytope, search->node), (size_t)polytope->variables);
}

static const Column vertex_columns[] = {{"vertex", COLUMN_VECTOR, write_vertex},
                                        {"initial_ideal", COLUMN_IDEAL, write_initial_ideal}};

const SearchKind state_vertices = {"state_vertices", vertex_columns, COUNT_OF(vertex_columns), NULL,
                                   join};
