#include "geometry/faces.h"

#include "geometry/hull.h"

static uint64_t *set_at(const Faces *faces, size_t position) {
    return faces->sets.items + position * faces->words;
}

void faces_start(Faces *faces, const Matrix *facets, size_t excluded, bool with_coordinates) {
    const Rays *rays = &faces->rays;
    rays_compute(&faces->rays, facets, with_coordinates);
    size_t m = facets->rows;
    faces->words = bits_words(rays->rows.rows);
    VECTOR_RESERVE(faces->sets, (m + 1) * faces->words);
    memset(faces->sets.items, 0, m * faces->words * sizeof(uint64_t));
    for (size_t ray = 0; ray < rays->rows.rows; ray++) {
        check_interrupts();
        for (size_t w = 0; w < rays->words; w++)
            for (uint64_t left = ray_tight(rays, ray)[w]; left; left &= left - 1)
                bits_add(set_at(faces, 64 * w + (size_t)__builtin_ctzll(left)), ray);
    }
    bits_fill(set_at(faces, m), rays->rows.rows);
    faces->finished.count = faces->levels.count = 0;
    for (size_t j = m - excluded; j < m; j++)
        VECTOR_PUSH(faces->finished, j);
    VECTOR_PUSH(faces->levels, (FaceLevel){m, m + 1, excluded});
}

static bool is_finished(const Faces *faces, const uint64_t *set) {
    /* The words of a large set are mostly zero, and say nothing. */
    size_t first = 0, end = faces->words;
    while (first + 1 < end && !set[first])
        first++;
    for (size_t i = 0; i < faces->finished.count; i++)
        if (bits_within(set + first, set_at(faces, faces->finished.items[i]) + first, end - first))
            return true;
    return false;
}

/*
 * Keeps the set at level->end if no other of the level contains it, and drops those that it does.
 */
static void keep_if_maximal(Faces *faces, FaceLevel *level) {
    const uint64_t *added = set_at(faces, level->end);
    for (size_t i = level->next; i < level->end; i++)
        if (bits_within(added, set_at(faces, i), faces->words))
            return;
    size_t kept = level->next;
    for (size_t i = level->next; i <= level->end; i++)
        if (i == level->end || !bits_within(set_at(faces, i), added, faces->words))
            memmove(set_at(faces, kept++), set_at(faces, i), faces->words * sizeof(uint64_t));
    level->end = kept;
}

static void list_occupied_words(Faces *faces) {
    faces->occupied.count = 0;
    for (size_t w = 0; w < faces->words; w++)
        if (set_at(faces, faces->face)[w])
            VECTOR_PUSH(faces->occupied, w);
}

static bool meets_face(const Faces *faces, const uint64_t *set) {
    const uint64_t *face = set_at(faces, faces->face);
    for (size_t i = 0; i < faces->occupied.count; i++)
        if (set[faces->occupied.items[i]] & face[faces->occupied.items[i]])
            return true;
    return false;
}

/* The facets of the current face are the maximal intersections with its siblings. */
static void list_facets(Faces *faces, size_t first_sibling, size_t end, size_t room) {
    FaceLevel level = {room, room, faces->finished.count};
    VECTOR_RESERVE(faces->sets, (room + end - first_sibling) * faces->words);
    bool many = end - first_sibling > FEW_INEQUALITIES;
    if (many)
        list_occupied_words(faces);
    for (size_t sibling = first_sibling; sibling < end; sibling++) {
        check_interrupts();
        /* Most of many siblings share no ray with it, and any other set rules the empty one out. */
        if (many && (level.finished > 0 || level.end > room) &&
            !meets_face(faces, set_at(faces, sibling)))
            continue;
        uint64_t *set = set_at(faces, level.end);
        for (size_t w = 0; w < faces->words; w++)
            set[w] = set_at(faces, faces->face)[w] & set_at(faces, sibling)[w];
        if (is_finished(faces, set))
            continue;
        if (faces->codimension == 0)
            level.end++;
        else
            keep_if_maximal(faces, &level);
    }
    VECTOR_PUSH(faces->levels, level);
}

bool faces_next(Faces *faces) {
    while (faces->levels.count > 0) {
        FaceLevel *level = &faces->levels.items[faces->levels.count - 1];
        if (level->next < level->end) {
            faces->face = level->next++;
            faces->codimension = faces->levels.count - 1;
            if (faces->codimension == 0)
                list_facets(faces, 0, faces->face, level->end);
            else
                list_facets(faces, level->next, level->end, level->end);
            return true;
        }
        faces->finished.count = level->finished;
        if (--faces->levels.count > 0)
            VECTOR_PUSH(faces->finished, level[-1].next - 1);
    }
    return false;
}

const uint64_t *faces_rays(const Faces *faces) {
    return set_at(faces, faces->face);
}

void faces_point(const Faces *faces, Int *point, Arena *arena) {
    const Rays *rays = &faces->rays;
    size_t n = rays->rows.columns - rays->values;
    memset(point, 0, n * sizeof(Int));
    for (size_t ray = 0; ray < rays->rows.rows; ray++) {
        check_interrupts();
        for (size_t i = 0; i < n && bits_has(faces_rays(faces), ray); i++)
            point[i] = int_add(arena, point[i], ray_coordinates(rays, ray)[i]);
    }
}

_Noreturn static void fail_too_many_faces(void) {
    fail(FAULT_LIMIT, "there are more faces than the type bigint can count");
}

void add_face_count(int64_t *count, int64_t more) {
    if (__builtin_add_overflow(*count, more, count))
        fail_too_many_faces();
}

void faces_count(Faces *faces, const Matrix *facets, size_t excluded, size_t dimension,
                 int64_t *counts) {
    if (facets->rows > dimension) {
        faces_start(faces, facets, excluded, false);
        while (faces_next(faces))
            add_face_count(&counts[dimension - faces->codimension], 1);
        return;
    }
    /* In a simplicial cone, every set of facets meets in a face of its own. */
    size_t usable = dimension - excluded;
    __int128 subsets = 1;
    for (size_t size = 0; size <= usable; size++) {
        if (subsets > INT64_MAX)
            fail_too_many_faces();
        add_face_count(&counts[dimension - size], (int64_t)subsets);
        subsets = subsets * (usable - size) / (size + 1);
    }
}

FVector cone_f_vector(const Cone *cone, Arena *arena) {
    size_t dimension = cone_dimension(cone) - cone_lineality_space(cone, arena).rows;
    FVector f_vector = {NEW_ARRAY(int64_t, dimension + 1), dimension + 1};
    faces_count(NEW(Faces), &cone->facets, 0, dimension, f_vector.counts);
    return f_vector;
}
