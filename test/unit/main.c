#include "unit.h"

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

#include "base/cpu.h"

typedef struct Block {
    struct Block *previous, *next;
    size_t size;
    _Alignas(16) char data[];
} Block;

static struct {
    const char *name;
    void (*run)(void);
} tests[200];
static size_t test_count;

static Block blocks = {&blocks, &blocks, 0};
static jmp_buf *handler;
static char last_error[600];
static volatile sig_atomic_t never;

Arena arena;

void register_test(const char *name, void (*run)(void)) {
    tests[test_count].name = name;
    tests[test_count++].run = run;
}

static Block *block_of(void *data) {
    return (Block *)((char *)data - offsetof(Block, data));
}

static void *allocate(size_t size) {
    Block *block = malloc(sizeof(Block) + size);
    if (!block)
        abort();
    *block = (Block){&blocks, blocks.next, size};
    blocks.next = blocks.next->previous = block;
    blocks.size += size;
    return block->data;
}

static void release(void *data) {
    Block *block = block_of(data);
    block->previous->next = block->next;
    block->next->previous = block->previous;
    blocks.size -= block->size;
    free(block);
}

static void *reallocate(void *data, size_t size) {
    void *moved = memcpy(allocate(size), data, LEAST(size, block_of(data)->size));
    release(data);
    return moved;
}

size_t live_bytes(void) {
    return blocks.size;
}

static void raise_error(Fault fault, const char *message, const char *hint) {
    if (fault == FAULT_INTERNAL)
        check_failed(__FILE__, __LINE__, message);
    (void)snprintf(last_error, sizeof last_error, "%s", message);
    longjmp(*handler, 1);
}

void check_failed(const char *file, int line, const char *condition) {
    printf("%s:%d: %s\n", file, line, condition);
    (void)fflush(stdout);
    _Exit(1);
}

const char *attempt(void (*job)(const void *), const void *argument) {
    jmp_buf here, *outer = handler;
    handler = &here;
    if (setjmp(here)) {
        handler = outer;
        return last_error;
    }
    job(argument);
    handler = outer;
    return NULL;
}

static void run_test(const void *position) {
    tests[*(const size_t *)position].run();
}

/* With a name, runs that test. Without, lists the names. */
int main(int argc, char **argv) {
    host = (Host){allocate, reallocate, release, raise_error, &never, NULL};
    route_gmp_to_host();
    cpu_choose_kernels(true);
    for (size_t i = 0; i < test_count; i++) {
        if (argc == 1) {
            puts(tests[i].name);
        } else if (strcmp(argv[1], tests[i].name) == 0) {
            const char *error = attempt(run_test, &i);
            if (error)
                check_failed(tests[i].name, 0, error);
            return 0;
        }
    }
    return argc > 1;
}
