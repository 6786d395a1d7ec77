#include "unit.h"

#include <stdio.h>
#include <stdlib.h>

static struct {
    const char *name;
    void (*run)(void);
} tests[200];
static size_t test_count;

Arena arena;

void register_test(const char *name, void (*run)(void)) {
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

void check_failed(const char *file, int line, const char *condition) {
    printf("%s:%d: %s\n", file, line, condition);
    (void)fflush(stdout);
    _Exit(1);
}

static void run_test(const void *position) {
    tests[*(const size_t *)position].run();
}

/* With a name, runs that test. Without, lists the names. */
int main(int argc, char **argv) {
    install_test_host();
    for (size_t i = 0; i < test_count; i++) {
        if (argc == 1) {
            puts(tests[i].name);
        } else if (strcmp(argv[1], tests[i].name) == 0) {
            const char *error = attempt(run_test, &i);
            if (error)
                check_failed(tests[i].name, 0, error);
            release_everything();
            return 0;
        }
    }
    return argc > 1;
}
