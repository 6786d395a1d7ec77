EXTENSION = gfan
MODULE_big = gfan
OBJS = $(patsubst %.c,%.o,$(wildcard src/*/*.c))
DATA_built = build/gfan--1.0.sql
SUBJECTS = types polynomials arithmetic ideals bases conversions cones fans complex families \
           interchange clusters catalogs comments
SQL_PARTS = $(SUBJECTS:%=sql/1.0/%.sql)
REGRESS = setup $(filter-out setup,$(basename $(notdir $(sort $(wildcard test/sql/*.sql)))))
REGRESS_OPTS = --inputdir=test --encoding=UTF8 --no-locale
EXTRA_CLEAN = build

# SQL functions share signatures, so many leave a parameter unused.
WARNINGS = -Wall -Wextra -Wno-unused-parameter $(if $(CI),-Werror)
PG_CPPFLAGS = -Isrc -isystem $(includedir_server)
PG_CFLAGS = $(WARNINGS) -Wno-declaration-after-statement -fvisibility=hidden -flto=auto
SHLIB_LINK = -lgmp -lm
# Bitcode for JIT inlining gains nothing here, and would need clang.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs 2>/dev/null)

# The scratch targets install what is missing, PGXS included, so they must work without it.
ifneq ($(wildcard $(PGXS)),)
include $(PGXS)
else
all install installcheck:
	@echo "PostgreSQL's server headers are missing. 'make demo' installs all that is needed." >&2
	@exit 1
endif

HEADERS_USED = $(wildcard src/*/*.h)
$(OBJS): $(HEADERS_USED)

build/gfan--1.0.sql: $(SQL_PARTS)
	mkdir -p build
	cat $^ > $@

# The core without PostgreSQL, under the sanitizers. cddlib is its tests' second opinion.
UNIT_SOURCES = $(filter-out src/pg/%,$(wildcard src/*/*.c)) $(wildcard test/unit/*.c)
UNIT_FLAGS = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

build/unit/%.o: %.c $(HEADERS_USED) $(wildcard test/unit/*.h)
	@mkdir -p $(@D)
	$(CC) $(UNIT_FLAGS) $(WARNINGS) -Isrc -DGMPRATIONAL -c $< -o $@

build/unit/run: $(UNIT_SOURCES:%.c=build/unit/%.o)
	$(CC) $(UNIT_FLAGS) $^ -lcddgmp -lgmp -lm -o $@

# Debian's own, which sees Debian's psycopg2.
PYTHON3 ?= /usr/bin/python3

VERSION = $(shell sed -n 's/^  "version": "\(.*\)",/\1/p' META.json)

.PHONY: demo psql test bench lint dist deb

demo:
	@test/with-server psql -X -q -v ON_ERROR_STOP=1 -e -f test/demo.sql

psql:
	@test/with-server psql

test:
	@test/packages test
	@test/with-server $(PYTHON3) test/run.py $(ONLY)

bench:
	@test/packages test
	@test/with-server $(PYTHON3) test/bench.py $(ONLY)

lint:
	@test/packages lint
	@.ci/lint

dist:
	@mkdir -p build
	git archive --prefix=gfan-$(VERSION)/ --output=build/gfan-$(VERSION).zip HEAD

deb:
	@test/packages build
	@packaging/deb $(VERSION)
