#include "pictures/pictures.h"

#include "base/sort.h"
#include "pictures/svg.h"

/* Up to this exponent, every monomial gets its own cell. */
enum { FINE_GRID = 40 };

/* Where cells begin along an axis. The last mark is past every generator, and ends the picture. */
typedef VECTOR(int64_t) Marks;

typedef struct {
    const Basis *basis;
    Marks marks[3];
    /* The origin, and one unit along each axis. */
    Point origin, units[3];
} Grid;

static int ascending(const void *a, const void *b, const void *context) {
    (void)context;
    return COMPARE(*(const int64_t *)a, *(const int64_t *)b);
}

static const Exponent *generator(const Grid *grid, size_t k) {
    return polynomial_lead(grid->basis->generators.items[k])->exponents;
}

/* Each axis is drawn as one of the `spans`, and a small picture has the same unit on all. */
static Grid grid_of(const Basis *basis, Point origin, const Point *spans) {
    Grid grid = {.basis = basis, .origin = origin};
    int64_t highest[3] = {1, 1, 1}, overall = 1;
    for (size_t k = 0; k < 3 * basis->generators.count; k++) {
        highest[k % 3] = GREATEST(highest[k % 3], generator(&grid, k / 3)[k % 3]);
        overall = GREATEST(overall, highest[k % 3]);
    }
    for (int i = 0; i < basis->ring->variables; i++) {
        Marks *marks = &grid.marks[i];
        int64_t end = overall <= FINE_GRID ? overall + 1 : highest[i] + highest[i] / 8 + 1;
        for (int64_t mark = 0; mark < (overall <= FINE_GRID ? end : 1); mark++)
            VECTOR_PUSH(*marks, mark);
        for (size_t k = 0; k < basis->generators.count; k++)
            VECTOR_PUSH(*marks, generator(&grid, k)[i]);
        VECTOR_PUSH(*marks, end);
        marks->count = sort_unique(marks->items, marks->count, sizeof(int64_t), ascending, NULL);
        grid.units[i] = (Point){spans[i].x / (double)end, spans[i].y / (double)end};
    }
    return grid;
}

static Point locate(const Grid *grid, const int64_t *exponents) {
    Point point = grid->origin;
    for (int i = 0; i < 3; i++) {
        point.x += (double)exponents[i] * grid->units[i].x;
        point.y += (double)exponents[i] * grid->units[i].y;
    }
    return point;
}

static int64_t axis_end(const Grid *grid, int axis) {
    return grid->marks[axis].items[grid->marks[axis].count - 1];
}

/* How far the standard monomials reach along an axis, from a point where that exponent is 0. */
static int64_t reach(const Grid *grid, const int64_t *point, int axis) {
    int64_t end = axis_end(grid, axis);
    int u = (axis + 1) % 3, v = (axis + 2) % 3;
    check_interrupts();
    for (size_t k = 0; k < grid->basis->generators.count; k++)
        if (generator(grid, k)[u] <= point[u] && generator(grid, k)[v] <= point[v])
            end = LEAST(end, generator(grid, k)[axis]);
    return end;
}

/* The faces of the pile of standard monomials that look along an axis. Those cut short are pale. */
static void draw_faces(Bytes *out, const Grid *grid, int axis) {
    static const unsigned colours[] = {0x3fa8b8, 0x33519e, 0x9fd8a0}, cut = 0xf4f1e4;
    int u = (axis + 1) % 3, v = (axis + 2) % 3;
    for (size_t i = 0; i + 1 < grid->marks[u].count; i++) {
        for (size_t j = 0; j + 1 < grid->marks[v].count; j++) {
            int64_t point[3];
            Point corners[4];
            for (size_t corner = 0; corner < 4; corner++) {
                point[u] = grid->marks[u].items[i + (corner == 1 || corner == 2)];
                point[v] = grid->marks[v].items[j + corner / 2];
                if (corner == 0)
                    point[axis] = reach(grid, point, axis);
                corners[corner] = locate(grid, point);
            }
            if (point[axis] > 0)
                svg_polygon(out, corners, 4,
                            point[axis] == axis_end(grid, axis) ? cut : colours[axis], NULL);
        }
    }
}

/* In the plane: the ideal shaded, and on a fine grid a dot for each monomial. */
static void draw_steps(Bytes *out, const Grid *grid) {
    const Marks *marks = &grid->marks[0];
    int64_t top = axis_end(grid, 1);
    VECTOR(Point) outline = {0};
    for (size_t i = 0; i + 1 < marks->count; i++) {
        int64_t height = reach(grid, (int64_t[]){marks->items[i], 0, 0}, 1);
        for (size_t side = 0; side < 2 && height < top; side++)
            VECTOR_PUSH(outline, locate(grid, (int64_t[]){marks->items[i + side], height, 0}));
    }
    if (outline.count > 0) {
        Point corner = locate(grid, (int64_t[]){axis_end(grid, 0), top, 0});
        VECTOR_PUSH(outline, corner);
        VECTOR_PUSH(outline, (Point){outline.items[0].x, corner.y});
        svg_polygon(out, outline.items, outline.count, 0x9fd8a0, NULL);
    }
    for (int64_t i = 0; GREATEST(top, axis_end(grid, 0)) <= FINE_GRID + 1 && i < top * top; i++)
        svg_dot(out, locate(grid, (int64_t[]){i / top, i % top, 0}), 2, NULL);
}

static void draw_axes_and_generators(Bytes *out, const Grid *grid, Arena *arena) {
    Ring *ring = grid->basis->ring;
    for (int i = 0; i < ring->variables; i++) {
        int64_t point[3] = {0};
        point[i] = ring->variables == 2 ? 0 : reach(grid, point, i);
        Point from = locate(grid, point);
        point[i] = axis_end(grid, i);
        Point end = locate(grid, point);
        svg_axis(
            out, from,
            (Point){end.x + (end.x - grid->origin.x) / 20, end.y + (end.y - grid->origin.y) / 20},
            ring->names[i]);
    }
    for (size_t k = 0; k < grid->basis->generators.count; k++) {
        const Exponent *e = generator(grid, k);
        Ideal one = {ring, {&grid->basis->generators.items[k], 1, 1}};
        svg_dot(out, locate(grid, (int64_t[]){e[0], e[1], e[2]}), 5, monomials_label(&one, arena));
    }
}

void draw_staircase(Bytes *out, const Basis *basis, Arena *arena) {
    int n = basis->ring->variables;
    if (!ideal_is_monomial(basis))
        fail_with_hint(FAULT_VALUE, "Apply it to an initial ideal, such as initial_ideal gives.",
                       "a staircase needs a monomial ideal");
    if (n != 2 && n != 3)
        fail(FAULT_VALUE, "a staircase needs two or three variables, not %d", n);
    Grid grid =
        n == 2 ? grid_of(basis, (Point){40, 670}, (Point[]){{590, 0}, {0, -590}})
               : grid_of(basis, (Point){360, 370}, (Point[]){{-270, 156}, {270, 156}, {0, -312}});
    svg_open(out, 700);
    if (n == 2)
        draw_steps(out, &grid);
    for (int axis = 0; n == 3 && axis < 3; axis++)
        draw_faces(out, &grid, axis);
    draw_axes_and_generators(out, &grid, arena);
    svg_close(out);
}
