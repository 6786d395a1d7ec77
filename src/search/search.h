/*
 * A search that can be divided among processes.
 *
 * It walks a tree in which each node alone determines its children. So all that is left to do at
 * any moment is a list of waiting subtrees, and any of them can be written down and finished
 * elsewhere. Each node gives some rows, and each column of a row is built only when it is asked
 * for.
 *
 * A search supplies a Tree, which knows its nodes, and a SearchKind, which knows its columns. Its
 * own state starts with a Search, so that its functions can cast the one to the other.
 */
#ifndef GFAN_SEARCH_H
#define GFAN_SEARCH_H

#include "base/arena.h"
#include "search/fields.h"

typedef struct Search Search;

typedef struct {
    /* Optional: prepares search->node, before its rows are asked for. */
    void (*enter)(Search *search);
    /* Calls search_push for each child of search->node, after its last row. */
    void (*expand)(Search *search);
    /* Optional: the node has been expanded, or has been given away. */
    void (*free_node)(Search *search, void *node);

    /* Only a search that is divisible needs the rest. */
    void (*write_node)(Search *search, const void *node, Bytes *out);
    void *(*read_node)(Search *search, Encoded bytes);
    /* Writes what `join` needs. It is called only while some subtree is waiting. */
    void (*describe)(Search *search, Bytes *out);
} Tree;

/*
 * A value of one of the four types is written as it is stored; search/columns.h writes the others.
 */
typedef enum {
    COLUMN_POLYNOMIAL,
    COLUMN_IDEAL,
    COLUMN_BASIS,
    COLUMN_CONE,
    COLUMN_VECTOR,
    COLUMN_NUMBER,
    COLUMN_INTEGER,
    COLUMN_BOOLEAN,
    COLUMN_INTEGERS,
    /* For C to read, and never for SQL. */
    COLUMN_PRIVATE,
} ColumnType;

typedef struct {
    const char *name;
    ColumnType type;
    /* Appends its value in the current row, which takes at least one byte. */
    void (*write)(Search *search, Bytes *out);
} Column;

/* A bit for each column. */
typedef uint32_t ColumnSet;
enum { MAX_COLUMNS = 32 };

typedef struct {
    /* The name of this variable, by which another process finds it. */
    const char *name;
    const Column *columns;
    size_t column_count;
    /*
     * Moves to the node's row after the first search->rows, if it has one. NULL means one row each.
     */
    bool (*next_row)(Search *search);
    /* Sets up the search that was described, with no subtrees. NULL if it is never divisible. */
    Search *(*join)(Encoded description, Arena *arena);
} SearchKind;

struct Search {
    const Tree *tree;
    /* Whether its subtrees are independent of each other. */
    bool divisible;
    /* Then `waiting` is a queue from `head` on, and keeps what it has passed. Otherwise a stack. */
    bool breadth_first;
    VECTOR(void *) waiting;
    VECTOR(int32_t) depths;
    size_t head;
    /* The node that has been entered and not yet expanded, or NULL. */
    void *node;
    int32_t depth;
    /* How many rows the node has given, and whether those are all. */
    size_t rows;
    bool rows_ended;
};

/* Adds a child of the current node, or a root if there is none. */
void search_push(Search *search, void *node);
/* Expands the current node, if there is one. The waiting subtrees are then all that is left. */
void search_leave_node(Search *search);
/* Leaves the current node and enters the next, or returns false at the end. */
bool search_next_node(Search *search);
/* Moves to the current node's next row, or returns false. */
bool search_next_row(Search *search, const SearchKind *kind);
void search_free(Search *search);

static inline bool search_can_give(const Search *search) {
    return search->divisible && search->waiting.count >= 2;
}

/* Moves every other waiting subtree to `out`, so that both halves get some of each depth. */
void search_give(Search *search, Bytes *out);
/* Writes all the waiting subtrees in the same way, but keeps them. */
void search_save(Search *search, Bytes *out);
void search_take(Search *search, Encoded subtrees);

/* A row as a field for each column, which is empty unless it is wanted. */
void search_write_row(Search *search, const SearchKind *kind, ColumnSet wanted, Bytes *out);

#endif
