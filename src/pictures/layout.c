#include "pictures/layout.h"

enum { SMALL_GRAPH = 60, SMALL_STARTS = 24, LARGE_STARTS = 2, ROUNDS = 200 };

#define UNREACHED SIZE_MAX
/* About twice the radius of a node's dot. */
#define ENOUGH_CLEARANCE 0.06

/* How a breadth-first search came to a node. */
typedef struct {
    size_t distance, previous;
} Visit;

static void visit_from(const Graph *graph, size_t start, const Edge *avoided, Visit *visits) {
    for (size_t i = 0; i < graph->nodes; i++)
        visits[i] = (Visit){i == start ? 0 : UNREACHED, start};
    bool grew = true;
    for (size_t distance = 0; grew; distance++) {
        check_interrupts();
        grew = false;
        for (size_t k = 0; k < 2 * graph->edges.count; k++) {
            const Edge *edge = &graph->edges.items[k / 2];
            size_t near = k % 2 ? edge->to : edge->from, far = k % 2 ? edge->from : edge->to;
            if (edge != avoided && visits[near].distance == distance &&
                visits[far].distance == UNREACHED) {
                visits[far] = (Visit){distance + 1, near};
                grew = true;
            }
        }
    }
}

/* Writes its nodes in order, and returns their number, which is 0 for a forest. */
static size_t shortest_cycle(const Graph *graph, size_t *cycle) {
    Visit visits[SMALL_GRAPH] = {0};
    size_t length = 0;
    for (size_t k = 0; k < graph->edges.count; k++) {
        const Edge *edge = &graph->edges.items[k];
        visit_from(graph, edge->to, edge, visits);
        size_t distance = visits[edge->from].distance;
        if (distance == UNREACHED || (length > 0 && distance + 1 >= length))
            continue;
        length = distance + 1;
        for (size_t i = 0, node = edge->from; i < length; i++, node = visits[node].previous)
            cycle[i] = node;
    }
    return length;
}

/* Clockwise from the top. */
static Point polygon_corner(size_t corner, size_t count) {
    double angle = 2 * M_PI * (double)corner / (double)count;
    return (Point){sin(angle), -cos(angle)};
}

static Point mean_of_neighbours(const Graph *graph, const Point *places, size_t node) {
    Point mean = {0, 0};
    double count = 0;
    for (size_t k = 0; k < graph->edges.count; k++) {
        Edge edge = graph->edges.items[k];
        if (edge.from == node || edge.to == node)
            mean = point_between(mean, places[edge.from + edge.to - node], 1 / ++count);
    }
    return mean;
}

/* The places must start at the origin. Returns false if there is no cycle. */
static bool place_within_cycle(const Graph *graph, Point *places) {
    size_t cycle[SMALL_GRAPH], length = shortest_cycle(graph, cycle);
    bool pinned[SMALL_GRAPH] = {0};
    for (size_t i = 0; i < length; i++) {
        places[cycle[i]] = polygon_corner(i, length);
        pinned[cycle[i]] = true;
    }
    for (int round = 0; round < ROUNDS && length > 0; round++)
        for (size_t i = 0; i < graph->nodes; i++)
            if (!pinned[i])
                places[i] = mean_of_neighbours(graph, places, i);
    /* The means crowd around the centre, so they are spread to half the polygon's radius. */
    Point centre = {0, 0};
    double radius = 0.01;
    for (size_t i = 0; i < graph->nodes; i++)
        if (!pinned[i])
            radius = fmax(radius, point_distance(centre, places[i]));
    for (size_t i = 0; i < graph->nodes; i++)
        if (!pinned[i])
            places[i] = point_between(centre, places[i], fmax(1, 0.5 / radius));
    return length > 0;
}

/* For each pair of nodes. Those that no path joins are a little further apart than any others. */
static double *graph_distances(const Graph *graph) {
    size_t n = graph->nodes;
    double *distances = NEW_ARRAY(double, n *n), greatest = 0;
    Visit *visits = NEW_ARRAY(Visit, n);
    for (size_t i = 0; i < n; i++) {
        visit_from(graph, i, NULL, visits);
        for (size_t j = 0; j < n; j++) {
            distances[i * n + j] =
                visits[j].distance == UNREACHED ? -1 : (double)visits[j].distance;
            greatest = fmax(greatest, distances[i * n + j]);
        }
    }
    for (size_t k = 0; k < n * n; k++)
        if (distances[k] < 0)
            distances[k] = greatest + 1;
    memory_free(visits);
    return distances;
}

/*
 * Stress majorization: each other node would have this one at its distance, and near ones count
 * most.
 */
static void fit_node(Point *places, size_t count, size_t node, const double *distances) {
    check_interrupts();
    Point sum = {0, 0};
    double total = 0;
    for (size_t other = 0; other < count; other++) {
        double apart = point_distance(places[other], places[node]);
        if (apart < 1e-9)
            continue;
        double weight = 1 / (distances[other] * distances[other]);
        Point wanted = point_between(places[other], places[node], distances[other] / apart);
        total += weight;
        sum = (Point){sum.x + weight * wanted.x, sum.y + weight * wanted.y};
    }
    if (total > 0)
        places[node] = (Point){sum.x / total, sum.y / total};
}

/* The first start is a regular polygon, and the others are shuffles of it. */
static void place_by_distances(Point *places, size_t count, const double *distances, size_t start) {
    for (size_t i = 0; i < count; i++) {
        size_t other = start ? hash_mix(start * count + i) % (i + 1) : i;
        places[i] = places[other];
        places[other] = polygon_corner(i, count);
    }
    for (int round = 0; round < ROUNDS; round++)
        for (size_t i = 0; i < count; i++)
            fit_node(places, count, i, distances + i * count);
}

static void fill_square(Point *places, size_t count) {
    Point low = places[0], high = places[0];
    for (size_t i = 0; i < count; i++) {
        low = (Point){fmin(low.x, places[i].x), fmin(low.y, places[i].y)};
        high = (Point){fmax(high.x, places[i].x), fmax(high.y, places[i].y)};
    }
    Point centre = point_between(low, high, 0.5);
    double radius = fmax(fmax(high.x - centre.x, high.y - centre.y), 1e-9);
    for (size_t i = 0; i < count; i++)
        places[i] = (Point){(places[i].x - centre.x) / radius, (places[i].y - centre.y) / radius};
}

static double distance_to_segment(Point point, Point from, Point to) {
    double x = to.x - from.x, y = to.y - from.y;
    double share = ((point.x - from.x) * x + (point.y - from.y) * y) / fmax(x * x + y * y, 1e-18);
    return point_distance(point, point_between(from, to, fmin(fmax(share, 0), 1)));
}

/* How near a node comes to an edge that is not its own, or to the midpoint with another node. */
static double clearance(const Graph *graph, const Point *places) {
    double least = 1;
    for (size_t i = 0; i < graph->nodes; i++) {
        check_interrupts();
        for (size_t j = 0; j < i; j++)
            least = fmin(least, point_distance(places[i], places[j]) / 2);
        for (size_t k = 0; k < graph->edges.count; k++) {
            Edge edge = graph->edges.items[k];
            if (edge.from != i && edge.to != i)
                least =
                    fmin(least, distance_to_segment(places[i], places[edge.from], places[edge.to]));
        }
    }
    return least;
}

Point *graph_layout(const Graph *graph) {
    size_t n = graph->nodes, starts = n <= SMALL_GRAPH ? LEAST(n * n, SMALL_STARTS) : LARGE_STARTS;
    Point *best = NEW_ARRAY(Point, n);
    if (n <= SMALL_GRAPH && place_within_cycle(graph, best)) {
        fill_square(best, n);
        if (clearance(graph, best) >= ENOUGH_CLEARANCE)
            return best;
    }
    Point *places = NEW_ARRAY(Point, n);
    double *distances = graph_distances(graph), clearest = -1;
    for (size_t start = 0; start < starts; start++) {
        place_by_distances(places, n, distances, start);
        fill_square(places, n);
        /* The margin keeps rounding from choosing between two copies of one picture. */
        double clear = clearance(graph, places);
        if (clear > 1.02 * clearest) {
            clearest = clear;
            memcpy(best, places, n * sizeof(Point));
        }
    }
    memory_free(distances);
    memory_free(places);
    return best;
}
