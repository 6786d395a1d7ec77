/* The harness of the core's tests: seeded random values, and checks. */
#ifndef GFAN_UNIT_H
#define GFAN_UNIT_H

#include "algebra/ideal.h"
#include "geometry/cone.h"
#include "host.h"

void register_test(const char *name, void (*run)(void));
_Noreturn void check_failed(const char *file, int line, const char *condition);

#define TEST(name)                                                                                 \
    static void name(void);                                                                        \
    __attribute__((constructor)) static void register_##name(void) {                               \
        register_test(#name, name);                                                                \
    }                                                                                              \
    static void name(void)

#define CHECK(condition) ((condition) ? (void)0 : check_failed(__FILE__, __LINE__, #condition))

/* Lasts to the end of the test. */
extern Arena arena;

/* Each test starts from the same seed. */
uint64_t random_word(void);
int random_between(int low, int high);
Int random_int(int bits);
Matrix random_matrix(size_t rows, size_t columns, int bits);
/* Small, over Q or modulo a prime, and homogeneous one time in three. */
Ideal random_ideal(void);

Ideal ideal_of(const char *text);
bool same_basis(Basis a, Basis b);
bool same_rows(const Matrix *a, const Matrix *b);

/* The number of equations and the facets of a cone, by cddlib. */
size_t cddlib_canonical(const Matrix *inequalities, Matrix *facets);
Matrix cddlib_rays(const Matrix *inequalities);

#endif
