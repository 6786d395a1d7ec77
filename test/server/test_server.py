"""Streaming, stopping and memory. Deadlines here only tell stopping from not stopping."""

import subprocess
import threading
from random import Random

import psycopg2.errors

from support.database import FANS, Session, SessionTest
from support.samples import edge_ideal, random_matrix
from support.triangulations import five_digit_points, grid

HUGE = FANS["D3x3"]["ideal"]

# Each would run for minutes, in a phase of its own.
UNITS = [[int(i == j) for j in range(40)] for i in range(40)]
CYCLE, SWAP = [*range(2, 21), 1], [2, 1, *range(3, 21)]
CYCLE_LINE, SWAP_LINE = (" ".join(str(image - 1) for image in g) for g in (CYCLE, SWAP))
ENDLESS_FAN = (
    f"AMBIENT_DIM\n20\nRAYS\n{CYCLE_LINE}\nSYMMETRY_GENERATORS\n{CYCLE_LINE}\n{SWAP_LINE}\n"
    "MAXIMAL_CONES_ORBITS\n{0}"
)
GRAPH = edge_ideal([(a, b) for a, b in random_matrix(Random(3), 900, 2, 1, 300) if a != b])
ENDLESS = {
    "dimension": f"SELECT dimension('{GRAPH}'::ideal)",
    "Hilbert series": f"SELECT hilbert_numerator('{GRAPH}')",
    "Betti numbers": f"SELECT regularity('{GRAPH}')",
    "primes": f"SELECT count(*) FROM associated_primes('{GRAPH}')",
    "expansion": "SELECT 'Z/32003Z[a..f]{(a+b+c+d+e+f+1)^16 * (a-b+c-d+e-f+2)^16}'::ideal",
    "big numbers": "SELECT '{(3^9000000 + 1)*x + 5^6000000 + 2, "
    "(3^9000000 + 7)*x + 7^5000000}'::ideal",
    "buchberger": "SELECT groebner_basis(cyclic_ideal(9))",
    "toric ideal": f"SELECT toric_ideal(ARRAY{random_matrix(Random(1), 4, 14, 1, 999)})",
    "Markov basis": f"SELECT markov_basis(ARRAY{random_matrix(Random(1), 4, 20, 1, 999)})",
    "Graver basis": f"SELECT graver_basis(ARRAY{random_matrix(Random(1), 3, 12, 1, 99)})",
    "circuits": f"SELECT count(*) FROM circuits(ARRAY{random_matrix(Random(1), 10, 50, 1, 9)})",
    "points": "SELECT ideal_of_points(array_agg(ARRAY[i ^ 2 % 1009, i ^ 3 % 997])) "
    "FROM generate_series(1.0, 900) AS i",
    "search": f"SELECT count(*) FROM groebner_fan({HUGE})",
    "estimate": "SELECT * FROM estimate_fan(grassmann_ideal(2, 9), 9999999)",
    "sample": f"SELECT count(*) FROM groebner_fan_sample({HUGE}, 9999999)",
    "universal basis": f"SELECT count(*) FROM universal_groebner_basis({HUGE})",
    "walk": "SELECT convert_basis(groebner_basis('{x^5 + y^4*z + 7, y^5 + 3*x*z^3 + y, "
    "z^6 + 5*x^3*y + x*z + 1}'), 'lex', 'walk')",
    "fglm": "SELECT convert_basis('{x^30 + y + z, y^30 + x*z + 1, z^30 + x + 2}', 'lex', 'fglm')",
    "elimination": "SELECT eliminate(cyclic_ideal(8), '{x1,x2,x3,x4,x5}')",
    "standard monomials": "SELECT count(*) FROM standard_monomials('{x^99999, y^99999}')",
    "rays": f"SELECT cone_from_rays(ARRAY{random_matrix(Random(2), 90, 14, 1, 99)})",
    "faces": "SELECT f_vector(cone_from_rays(ARRAY(SELECT ARRAY(SELECT (k IN (i, j))::int FROM "
    "generate_series(1, 32) k) FROM generate_series(1, 16) i, generate_series(17, 32) j)))",
    "f-vector": f"SELECT f_vector({HUGE})",
    "orbits": "SELECT count(*) FROM groebner_fan_orbits(grassmann_ideal(3, 7))",
    "state polytope": f"SELECT count(*) FROM state_polytope({HUGE})",
    "cones of an aggregate": f"SELECT is_balanced(cone, 1) FROM groebner_fan({HUGE})",
    "faces of an aggregate": f"SELECT fan_f_vector(cone_from_inequalities(ARRAY{UNITS}))",
    "fan text": f"SELECT fan_text(cone_from_inequalities(ARRAY{UNITS}))",
    "fan file": f"SELECT count(*) FROM read_gfan_fan('{ENDLESS_FAN}')",
    "cone orbit": f"SELECT count(*) FROM cone_orbit(cone_from_rays(ARRAY{CYCLE}), "
    f"ARRAY{[CYCLE, SWAP]})",
    "tropical picture": "SELECT tropical_svg(('{y + ' || string_agg(format('t^%s*x^%s', i * i, i), "
    "' + ') || '}')::ideal, 't') FROM generate_series(0, 30000) AS i",
    "tropical start": "SELECT count(*) FROM tropical_variety(cyclic_ideal(9))",
    "tropical traversal": "SELECT count(*) FROM tropical_variety(minors_ideal(3, 4, 6))",
    "tropical orbits": "SELECT count(*) FROM tropical_variety_orbits(minors_ideal(3, 5, 6))",
    "tropical sweep": "SELECT count(*) FROM tropical_variety(minors_ideal(3, 3, 6) * "
    "'{x1 - 1, x2 - 1, x3 - 1, x7 - 1, x8 - 1}'::ideal)",
    "prevariety": "SELECT count(*) FROM tropical_prevariety(cyclic_ideal(16))",
    "Newton polytope": "SELECT count(*) FROM tropical_prevariety(minors_ideal(7, 7, 7))",
    "tropical basis": "SELECT tropical_basis(minors_ideal(3, 4, 6))",
    "secondary fan": f"SELECT count(*) FROM secondary_fan(ARRAY{grid(6, 6)})",
    "secondary orbits": f"SELECT count(*) FROM secondary_fan_orbits(ARRAY{grid(2, 2, 2, 2, 2)})",
    "first triangulation": f"SELECT count(*) FROM secondary_fan(ARRAY{grid(*[2] * 10)})",
    "column symmetries": "SELECT count(*) FROM secondary_fan_orbits(array_fill(1, ARRAY[1024]))",
    "subdivision": f"SELECT regular_subdivision(ARRAY{five_digit_points(1, 200, 12)}, "
    f"ARRAY{random_matrix(Random(3), 1, 200, 0, 999)})",
    "mixed volume": "SELECT mixed_volume(cyclic_ideal(18))",
    "vertices": "SELECT count(*) FROM generators(minors_ideal(8, 8, 8)) AS f, newton_polytope(f)",
    "flip": "SELECT count(*) FROM groebner_fan('Z/7Z[x,y]{x^2 + x*y + 2*y^2, x^2000000000}')",
}


class Server(SessionTest):
    def assert_clean(self):
        self.assertEqual(
            self.db.value("SELECT count(*) FROM pg_backend_memory_contexts WHERE name = 'gfan'"), 0
        )
        self.assertEqual(self.db.value("SELECT count(*) FROM groebner_fan('{x + y + z}')"), 3)

    def test_limit_stops_the_search(self):
        self.db.rows("SET statement_timeout = '3s'")
        self.assertEqual(len(self.db.rows(f"SELECT * FROM groebner_fan({HUGE}) LIMIT 5")), 5)
        self.assertEqual(
            len(
                self.db.rows(
                    f"SELECT f.* FROM (VALUES ({HUGE}::ideal), ({HUGE})) AS t (i), "
                    "LATERAL (SELECT * FROM groebner_fan(t.i) LIMIT 3) AS f"
                )
            ),
            6,
        )
        self.assert_clean()

    def test_two_cursors_interleave(self):
        query = f"SELECT basis, weight FROM groebner_fan({HUGE})"
        expected = self.db.rows(query + " LIMIT 100")
        self.db.rows(f"BEGIN; DECLARE a CURSOR FOR {query}; DECLARE b SCROLL CURSOR FOR {query}")
        for start in range(0, 100, 10):
            self.assertEqual(self.db.rows("FETCH 10 a"), expected[start : start + 10])
            self.assertEqual(self.db.rows("FETCH 10 b"), expected[start : start + 10])
        self.assertEqual(self.db.rows("FETCH BACKWARD 2 b"), [expected[98], expected[97]])
        self.db.rows("COMMIT")
        self.assert_clean()

    def test_timeout_stops_every_phase(self):
        for phase, query in ENDLESS.items():
            with self.subTest(phase):
                self.db.rows("SET statement_timeout = '200ms'")
                self.assertRaises(psycopg2.errors.QueryCanceled, self.db.rows, query)
                self.db.rows("RESET statement_timeout")
                self.assert_clean()

    def test_cancel_and_terminate(self):
        threading.Timer(0.3, self.db.connection.cancel).start()
        self.assertRaises(psycopg2.errors.QueryCanceled, self.db.rows, ENDLESS["search"])
        self.assert_clean()
        victim = Session()
        threading.Timer(
            0.3,
            self.db.rows,
            ["SELECT pg_terminate_backend(%s)", victim.value("SELECT pg_backend_pid()")],
        ).start()
        self.assertRaises(psycopg2.OperationalError, victim.rows, ENDLESS["buchberger"])
        self.assert_clean()

    def test_memory_through_a_million_cones(self):
        self.assertEqual(
            self.db.value(
                f"SELECT count(basis) FROM (SELECT basis FROM groebner_fan({HUGE}) LIMIT 1000000) s"
            ),
            1000000,
        )
        self.assertLess(self.db.megabytes(), 100)

    def test_memory_of_orbits_and_f_vectors(self):
        self.db.rows(
            "SET gfan.cache_size = '1MB'; SET gfan.memory_limit = '3MB'; "
            "SET max_parallel_workers_per_gather = 0"
        )
        orbits = f"SELECT count(*) FROM groebner_fan_orbits({FANS['PV33']['ideal']}, NULL, %s)"
        self.assertEqual(self.db.value(orbits, "reverse_search"), 9138)
        self.assertRaises(
            psycopg2.errors.ProgramLimitExceeded, self.db.rows, orbits, "breadth_first"
        )
        self.assertEqual(self.db.value(f"SELECT f_vector({FANS['A8']['ideal']})")[-1], 25334)
        self.assertEqual(self.db.value("SELECT f_vector(cyclic_ideal(5), true)")[-1], 55320)

    def test_memory_over_many_small_fans(self):
        self.db.rows("SET jit = off")
        self.assertEqual(
            self.db.value(
                """
            SELECT count(f) FROM generate_series(1, 100000) AS n,
                 LATERAL (SELECT format('{x^2 - %s*y, y*z - 1}', n)::ideal OFFSET 0) AS t (i),
                 groebner_fan(t.i) AS f"""
            ),
            200000,
        )
        self.assertLess(self.db.megabytes(), 40)

    def test_memory_limit(self):
        self.db.rows("SET gfan.memory_limit = '4MB'")
        with self.assertRaisesRegex(psycopg2.errors.ProgramLimitExceeded, "gfan.memory_limit"):
            self.db.rows(ENDLESS["buchberger"])
        self.assert_clean()

    def test_binary_copy_and_dump(self):
        self.db.rows("CREATE DATABASE original")
        self.db.rows("CREATE DATABASE restored")
        original = Session("original")
        original.rows(
            f"""
            CREATE SCHEMA algebra; CREATE EXTENSION gfan SCHEMA algebra;
            CREATE TABLE t AS SELECT f.*, g FROM algebra.groebner_fan({FANS['J4']['ideal']}) AS f,
                LATERAL (SELECT * FROM algebra.generators(f.basis) LIMIT 1) AS s (g) LIMIT 40;
            CREATE INDEX ON t (initial_ideal); CREATE INDEX ON t USING hash (basis);
            CREATE TABLE copied (LIKE t)"""
        )
        subprocess.run(
            "psql -X original -c 'COPY t TO STDOUT (FORMAT binary)'"
            "| psql -Xq original -c 'COPY copied FROM STDIN (FORMAT binary)'"
            "&& pg_dump original | psql -Xq -v ON_ERROR_STOP=1 restored",
            shell=True,
            check=True,
            stdout=subprocess.DEVNULL,
        )
        self.assertCountEqual(Session("restored").rows("TABLE copied"), original.rows("TABLE t"))

    def test_latin1_database(self):
        self.db.rows("CREATE DATABASE latin ENCODING LATIN1 TEMPLATE template0")
        latin = Session("latin")
        latin.rows("CREATE EXTENSION gfan")
        self.assertEqual(latin.value("SELECT 'x²·y\u00a0+ 1'::polynomial"), "x^2*y + 1")
        with self.assertRaisesRegex(psycopg2.DataError, 'position 6, near "é"'):
            latin.value("SELECT 'x² + é'::polynomial")
