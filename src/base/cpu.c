#include "base/cpu.h"

bool cpu_use_avx2;

void cpu_choose_kernels(bool allow_vectors) {
#ifdef HAVE_AVX2_KERNELS
    cpu_use_avx2 = allow_vectors && __builtin_cpu_supports("avx2");
#else
    (void)allow_vectors;
#endif
}
