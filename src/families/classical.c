#include "families/classical.h"

#include "algebra/buchberger.h"
#include "base/bounds.h"

/* Exact while it is small, and past any limit when it is not. */
static double choose(int n, int k) {
    double count = 1;
    for (int i = 1; i <= LEAST(k, n - k) && count < 1e15; i++)
        count = count * (n - i + 1) / i;
    return count;
}

static int *first_subset(Ring *ring, int size) {
    int *subset = ARENA_ARRAY(&ring->arena, int, (size_t)size);
    for (int i = 0; i < size; i++)
        subset[i] = i;
    return subset;
}

/* Steps through the subsets of 0, ..., n - 1 in lexicographic order; false on wrapping round. */
static bool next_subset(int *subset, int size, int n) {
    check_interrupts();
    int place = size - 1;
    while (place >= 0 && subset[place] == n - size + place)
        place--;
    int value = place < 0 ? 0 : subset[place] + 1;
    for (int i = GREATEST(place, 0); i < size; i++)
        subset[i] = value++;
    return place >= 0;
}

/* Sorts, and returns the sign of the permutation, or 0 if an entry is repeated. */
static int sort_with_sign(int *entries, int count) {
    int sign = 1;
    for (int i = 1; i < count; i++) {
        int entry = entries[i], place = i;
        for (; place > 0 && entries[place - 1] > entry; place--, sign = -sign)
            entries[place] = entries[place - 1];
        entries[place] = entry;
        if (place > 0 && entries[place - 1] == entry)
            return 0;
    }
    return sign;
}

static void add_term(Accumulator *sum, int sign, const Exponent *exponents) {
    accumulator_add_term(sum, (Term){monomial_of(sum->ring, exponents), INT_ONE}, int_of(sign));
}

int minors_variables(Minors minors) {
    if (minors.size < 1 || minors.rows < 1 || minors.columns < 1)
        fail(FAULT_VALUE, "the sizes of a minor and of its matrix must be positive");
    if (minors.size > LEAST(minors.rows, minors.columns))
        fail(FAULT_VALUE, "a minor of size %d is larger than its %d by %d matrix", minors.size,
             minors.rows, minors.columns);
    int64_t variables = minors.symmetric ? (int64_t)minors.rows * (minors.rows + 1L) / 2
                                         : (int64_t)minors.rows * minors.columns;
    check_variable_count(variables);
    double terms = choose(minors.rows, minors.size) * choose(minors.columns, minors.size);
    for (int i = 2; i <= minors.size; i++)
        terms *= i;
    check_expansion("the ideal", terms, (int)variables, 0);
    return (int)variables;
}

static int entry_variable(Minors minors, int row, int column) {
    if (!minors.symmetric)
        return row * minors.columns + column;
    int low = LEAST(row, column), high = GREATEST(row, column);
    return low * minors.columns - low * (low + 1) / 2 + high;
}

/* Laplace's expansion along the first of the `left` rows. The size limit keeps it shallow. */
static void expand_minor(Accumulator *sum, Minors minors, const int *rows, int *columns, int left,
                         int sign, Exponent *product) {
    if (left == 0)
        add_term(sum, sign, product);
    for (int j = 0; j < left; j++) {
        int column = columns[j], variable = entry_variable(minors, rows[0], column);
        columns[j] = columns[0];
        product[variable]++;
        expand_minor(sum, minors, rows + 1, columns + 1, left - 1, j ? -sign : sign, product);
        product[variable]--;
        columns[j] = column;
    }
}

Ideal minors_ideal(Ring *ring, Minors minors) {
    Ideal ideal = {.ring = ring};
    int *rows = first_subset(ring, minors.size), *columns = first_subset(ring, minors.size);
    Exponent *product = ring_new_exponents(ring);
    do {
        Accumulator *sum = accumulator_start(ring);
        expand_minor(sum, minors, rows, columns, minors.size, 1, product);
        ideal_add(&ideal, accumulator_value(sum, INT_ONE));
    } while (next_subset(columns, minors.size, minors.columns) ||
             next_subset(rows, minors.size, minors.rows));
    return ideal;
}

int grassmann_variables(int k, int n) {
    if (k < 0 || k > n)
        fail(FAULT_VALUE, "a Grassmannian needs 0 <= k <= n");
    double variables = choose(n, k);
    check_variable_count((int64_t)LEAST(variables, 1e9));
    int smaller = LEAST(k, n - k);
    if (smaller > 1)
        check_expansion("the ideal",
                        variables * variables / 4 * choose(smaller + 1, smaller / 2 + 1),
                        (int)variables, 0);
    return (int)variables;
}

static int subset_rank(const int *subset, int k, int n) {
    double later = 0;
    for (int i = 0; i < k; i++)
        later += n - 1 - subset[i] < k - i ? 0 : choose(n - 1 - subset[i], k - i);
    return (int)(choose(n, k) - 1 - later);
}

/*
 * The straightening relation of subsets with first[s] > second[s]: an alternating sum over the ways
 * to deal second[0..s] and first[s..] out again. Unlike single exchanges, these generate over Z.
 */
static Polynomial *straighten(Ring *ring, const int *first, const int *second, int s, int k,
                              int n) {
    int *dealt = first_subset(ring, s + 1);
    int *a = first_subset(ring, k), *b = first_subset(ring, k);
    Accumulator *sum = accumulator_start(ring);
    do {
        memcpy(a, first, (size_t)k * sizeof(int));
        memcpy(b, second, (size_t)k * sizeof(int));
        int inversions = 0;
        for (int card = 0, in_b = 0; card <= k; card++) {
            int value = card <= s ? second[card] : first[card - 1];
            if (in_b <= s && dealt[in_b] == card)
                inversions += card - in_b, b[in_b++] = value;
            else
                a[s + card - in_b] = value;
        }
        int sign = sort_with_sign(a, k) * sort_with_sign(b, k) * (inversions % 2 ? -1 : 1);
        if (sign == 0)
            continue;
        memset(ring->scratch, 0, (size_t)ring->width * sizeof(Exponent));
        ring->scratch[subset_rank(a, k, n)]++;
        ring->scratch[subset_rank(b, k, n)]++;
        add_term(sum, sign, ring->scratch);
    } while (next_subset(dealt, s + 1, k + 1));
    return accumulator_value(sum, INT_ONE);
}

Basis grassmann_ideal(Ring *ring, int k, int n) {
    Ideal relations = {.ring = ring};
    if (LEAST(k, n - k) < 2)
        return relations;
    int *first = first_subset(ring, k), *second = first_subset(ring, k);
    do {
        memcpy(second, first, (size_t)k * sizeof(int));
        while (next_subset(second, k, n)) {
            int s = 0;
            while (s < k && first[s] <= second[s])
                s++;
            if (s < k)
                ideal_add(&relations, straighten(ring, first, second, s, k, n));
        }
    } while (next_subset(first, k, n));
    /* They are a Gröbner basis already, with the two subsets as each lead. */
    for (size_t i = 0; i < relations.generators.count; i++)
        polynomial_mark(ring, relations.generators.items[i], &degrevlex);
    return interreduce(&relations, &degrevlex);
}

int cyclic_variables(int n) {
    if (n < 1)
        fail(FAULT_VALUE, "the number of cyclic roots must be positive");
    check_variable_count(n);
    check_expansion("the ideal", (double)n * n, n, 0);
    return n;
}

Ideal cyclic_ideal(Ring *ring) {
    Ideal ideal = {.ring = ring};
    int n = ring->variables;
    Exponent *window = ring_new_exponents(ring);
    for (int degree = 1; degree <= n; degree++) {
        Accumulator *sum = accumulator_start(ring);
        for (int start = 0; start < (degree < n ? n : 1); start++) {
            for (int i = 0; i < n; i++)
                window[(start + i) % n] = i < degree;
            add_term(sum, 1, window);
        }
        if (degree == n)
            add_term(sum, -1, ring->one->exponents);
        ideal_add(&ideal, accumulator_value(sum, INT_ONE));
    }
    return ideal;
}
