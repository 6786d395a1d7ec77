#include "symmetry/projection.h"

#include "algebra/field.h"
#include "base/bounds.h"

/* For independent rows B and a diagonal matrix W, it is B' (B W B')^-1 B. */
typedef struct {
    const Matrix *space;
    /* The identity, and then (B W B')^-1 B. */
    Matrix solved;
    uint32_t p;
} Projection;

static int64_t residue_dot(const Int *a, const Int *b, size_t count, size_t a_step, size_t b_step,
                           uint32_t p) {
    unsigned __int128 sum = 0;
    check_interrupts();
    for (size_t i = 0; i < count; i++)
        sum += (uint64_t)(int_value(a[i * a_step]) * int_value(b[i * b_step]));
    return (int64_t)(sum % p);
}

/*
 * NULL weights are all 1. Returns false if there is no inverse. Either way, `solved` is to be
 * freed.
 */
static bool project(Projection *projection, const Matrix *space, const Int *weights, uint32_t p) {
    size_t n = space->columns, rank = space->rows;
    Matrix system = matrix_create(rank, rank + n);
    for (size_t i = 0; i < rank; i++) {
        Int *row = matrix_row(&system, i), *weighted = row + rank;
        for (size_t k = 0; k < n; k++)
            weighted[k] = int_of(int_value(matrix_row(space, i)[k]) *
                                 (weights ? int_value(weights[k]) : 1) % p);
        for (size_t j = 0; j < rank; j++)
            row[j] = int_of(residue_dot(weighted, matrix_row(space, j), n, 1, 1, p));
        memcpy(weighted, matrix_row(space, i), n * sizeof(Int));
    }
    *projection = (Projection){space, residue_echelon(&system, p), p};
    matrix_free(&system);
    return rank > 0 && int_is(matrix_row(&projection->solved, rank - 1)[rank - 1], 1);
}

static uint64_t entry(const Projection *projection, size_t i, size_t j) {
    size_t n = projection->space->columns, rank = projection->space->rows;
    return (uint64_t)residue_dot(projection->space->entries + i,
                                 projection->solved.entries + rank + j, rank, n, rank + n,
                                 projection->p);
}

void colour_by_monomial(const Monomial *monomial, int n, uint64_t mark, uint64_t *pairs) {
    const Exponent *e = monomial->exponents;
    uint64_t shape = hash_pair(hash_pair((uint64_t)monomial->degree, (uint64_t)e[n]), mark);
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n && e[i]; j++)
            if (e[j])
                pairs[i * n + j] += hash_pair(shape, (uint64_t)e[i] << 32 | (uint64_t)e[j]);
}

/* The differences of exponents span a lattice that is the same for every reduced basis. */
static Matrix exponent_space(const Basis *basis, uint32_t p) {
    size_t n = (size_t)basis->ring->variables;
    Matrix space = matrix_create(0, n);
    for (size_t k = 0; k < basis->generators.count; k++) {
        const Polynomial *f = basis->generators.items[k];
        for (size_t t = 1; t < f->length; t++) {
            Int *row = matrix_append(&space, NULL);
            for (size_t i = 0; i < n; i++)
                row[i] =
                    int_of(polynomial_lead(f)->exponents[i] - f->terms[t].monomial->exponents[i]);
        }
    }
    Matrix echelon = residue_echelon(&space, p);
    matrix_free(&space);
    return echelon;
}

void colour_by_grading(const Basis *basis, uint64_t *pairs) {
    Matrix space = exponent_space(basis, INT32_MAX);
    size_t n = space.columns;
    Projection projection;
    if (project(&projection, &space, NULL, INT32_MAX))
        for (size_t i = 0; i < n * n; i++)
            pairs[i] += entry(&projection, i / n, i % n);
    matrix_free(&space);
    matrix_free(&projection.solved);
}

/* One degree of an ideal. Its basis has m - NF(m) for each monomial m that is not standard. */
typedef struct {
    Basis basis;
    /* Those monomials, and then the standard ones that occur. Each is stamped with its number. */
    VECTOR(Monomial *) monomials;
    Polynomials normal_forms;
} Piece;

static void list_monomial(Piece *piece, Monomial *monomial) {
    if (monomial->stamp)
        return;
    VECTOR_PUSH(piece->monomials, monomial);
    monomial->stamp = (uint32_t)piece->monomials.count;
}

/* Lists the products of a monomial with all those of a degree, in descending lex order. */
static void list_multiples(Piece *piece, const Monomial *lead, int64_t degree, Exponent *factor) {
    Ring *ring = piece->basis.ring;
    int last = ring->variables - 1;
    factor[0] = (Exponent)degree;
    for (;;) {
        check_interrupts();
        list_monomial(piece, monomial_shift(ring, lead, factor, ring_hash(ring, factor)));
        Exponent carried = factor[last];
        factor[last] = 0;
        int i = last;
        while (i >= 0 && factor[i] == 0)
            i--;
        if (i < 0)
            return;
        factor[i]--;
        factor[i + 1] = carried + 1;
    }
}

static bool list_leads(Piece *piece, int64_t degree, double budget) {
    Ring *ring = piece->basis.ring;
    Exponent *factor = ring_new_exponents(ring);
    for (size_t k = 0; k < piece->basis.generators.count; k++) {
        const Monomial *lead = polynomial_lead(piece->basis.generators.items[k]);
        if (lead->degree > degree)
            continue;
        double count =
            count_monomials((double)(degree - lead->degree), (size_t)ring->variables - 1);
        budget -= 16 * count * ring->width;
        if (budget < 0 || count > MAX_TERMS)
            return false;
        list_multiples(piece, lead, degree - lead->degree, factor);
    }
    return true;
}

static void find_normal_forms(Piece *piece) {
    Ring *ring = piece->basis.ring;
    Reducer reducer;
    reducer_init_basis(&reducer, &piece->basis);
    for (size_t i = 0, count = piece->monomials.count; i < count; i++) {
        Polynomial *f = reduce_polynomial(
            &reducer, polynomial_of_term(ring, INT_ONE, piece->monomials.items[i]));
        VECTOR_PUSH(piece->normal_forms, f);
        for (size_t t = 0; t < f->length; t++)
            list_monomial(piece, f->terms[t].monomial);
    }
    reducer_free(&reducer);
}

/* The piece or its complement, whichever is smaller, up to the signs of the columns. */
static Matrix smaller_space(const Piece *piece) {
    size_t leads = piece->normal_forms.count, standard = piece->monomials.count - leads;
    bool complement = standard < leads;
    Matrix space = matrix_create(LEAST(leads, standard), piece->monomials.count);
    for (size_t row = 0; row < space.rows; row++)
        matrix_row(&space, row)[complement ? leads + row : row] = INT_ONE;
    for (size_t i = 0; i < leads; i++) {
        check_interrupts();
        const Polynomial *f = piece->normal_forms.items[i];
        for (size_t t = 0; t < f->length; t++) {
            size_t j = f->terms[t].monomial->stamp - 1;
            matrix_row(&space, complement ? j - leads : i)[complement ? i : j] =
                f->terms[t].coefficient;
        }
    }
    return space;
}

static Int *monomial_weights(const Piece *piece, const uint64_t *colours, uint64_t seed) {
    Ring *ring = piece->basis.ring;
    Int *weights = ARENA_ARRAY(&ring->arena, Int, piece->monomials.count);
    for (size_t k = 0; k < piece->monomials.count; k++) {
        check_interrupts();
        uint64_t hash = seed;
        for (int i = 0; i < ring->variables - 1; i++)
            hash += hash_pair(colours[i], (uint64_t)piece->monomials.items[k]->exponents[i]);
        weights[k] = int_of((int64_t)(hash_mix(hash) % ring->characteristic));
    }
    return weights;
}

/* The one variable of the affine ring that occurs, or -1. */
static int only_variable(const Monomial *monomial, int n) {
    for (int i = 0; i < n; i++)
        if (monomial->exponents[i])
            return monomial->exponents[i] + (int64_t)monomial->exponents[n] == monomial->degree
                       ? i
                       : -1;
    return -1;
}

/*
 * A diagonal entry colours the pairs within a monomial, and the square of another joins two powers.
 */
static void colour_by_entries(const Piece *piece, const Projection *projection, uint64_t *pairs) {
    Monomial *const *monomials = piece->monomials.items;
    int n = piece->basis.ring->variables - 1;
    VECTOR(size_t) powers = {0};
    for (size_t k = 0; k < piece->monomials.count; k++) {
        colour_by_monomial(monomials[k], n, entry(projection, k, k), pairs);
        int i = only_variable(monomials[k], n);
        if (i >= 0 && monomials[k]->exponents[i] <= 2)
            VECTOR_PUSH(powers, k);
    }
    for (size_t a = 0; a < powers.count; a++) {
        int i = only_variable(monomials[powers.items[a]], n);
        for (size_t b = 0; b < powers.count; b++) {
            uint64_t value = entry(projection, powers.items[a], powers.items[b]);
            if (value)
                pairs[i * n + only_variable(monomials[powers.items[b]], n)] +=
                    hash_pair(value * value % projection->p,
                              (uint64_t)monomials[powers.items[a]]->exponents[i]);
        }
    }
    memory_free(powers.items);
}

static bool colour_by_piece(Piece *piece, const uint64_t *colours, uint64_t seed, double budget,
                            uint64_t *pairs) {
    double leads = (double)piece->monomials.count;
    if (leads * leads > budget)
        return false;
    find_normal_forms(piece);
    double all = (double)piece->monomials.count, rank = LEAST(leads, all - leads);
    if (rank * rank * all > budget)
        return false;
    Matrix space = smaller_space(piece);
    Projection projection;
    if (project(&projection, &space, seed ? monomial_weights(piece, colours, seed) : NULL,
                piece->basis.ring->characteristic))
        colour_by_entries(piece, &projection, pairs);
    matrix_free(&space);
    matrix_free(&projection.solved);
    return true;
}

bool colour_by_degree(const Basis *homogeneous, int64_t degree, const uint64_t *colours,
                      uint64_t seed, double budget, uint64_t *pairs) {
    if (degree > MAX_EXPONENT)
        return false;
    Piece piece = {.basis = ideal_in_ring(ring_clone(homogeneous->ring), homogeneous)};
    bool afforded =
        list_leads(&piece, degree, budget) && colour_by_piece(&piece, colours, seed, budget, pairs);
    memory_free(piece.monomials.items);
    memory_free(piece.normal_forms.items);
    ideal_free(&piece.basis);
    return afforded;
}
