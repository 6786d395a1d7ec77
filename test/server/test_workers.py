"""Searches that spread over background workers."""

import time
from math import comb

import psycopg2.errors

from support.database import FANS, Background, Session, SessionTest, wait_until
from support.servers import Server, server_with_test_module
from support.triangulations import grid

WORKERS = "SELECT pid FROM pg_stat_activity WHERE backend_type = 'gfan worker'"
ENDLESS = f"SELECT count(*) FROM groebner_fan({FANS['D3x3']['ideal']})"
A8 = FANS["A8"]["ideal"]


class Workers(SessionTest):
    def workers(self):
        return self.db.column(WORKERS)

    def endless_search(self, workers=2, setup="SELECT"):
        session = Session()
        session.rows(setup)
        search = Background(session, ENDLESS)
        self.addCleanup(session.connection.close)
        wait_until(lambda: len(self.workers()) >= workers)
        return search

    def test_same_rows_at_any_number(self):
        self.db.rows("SET gfan.cache_size = '2MB'")
        for source in (
            f"groebner_fan({A8})",
            "groebner_fan(cyclic_ideal(5), true, '{1,1,0,0,0}')",
            f"groebner_fan_orbits({FANS['PV33']['ideal']}, NULL, 'reverse_search')",
            f"groebner_subtree(groebner_fan_root({A8}))",
            f"groebner_fan_edges({A8})",
            "universal_groebner_basis(minors_ideal(3, 4, 4))",
            f"f_vector({A8}, true)",
            "f_vector(cyclic_ideal(5))",
            f"state_polytope({FANS['A7']['ideal']})",
            "tropical_prevariety(cyclic_ideal(9), 'min')",
            f"secondary_fan(ARRAY{grid(3, 4)})",
            f"secondary_fan_orbits(ARRAY{grid(2, 2, 3)})",
            "mixed_volume(cyclic_ideal(10))",
            "groebner_fan_faces(toric_ideal('{1,2,3,4,5,6}'))",
        ):
            digests = set()
            for workers in (0, 1, 5):
                self.db.rows(f"SET max_parallel_workers_per_gather = {workers}")
                digests.update(
                    self.db.rows(f"SELECT count(*), sum(hashtext(r::text)) FROM {source} AS r")
                )
            self.assertEqual(len(digests), 1, source)

    def test_workers_build_only_the_columns_that_are_read(self):
        """No public function reads a column late, so this calls the private ones."""
        with self.assertRaisesRegex(psycopg2.DataError, "column basis .* no worker built it"):
            self.db.rows(
                f"""
            SELECT count(_gfan_basis_column(handle, 'basis'))
            FROM (SELECT _gfan_cones({FANS['D3x3']['ideal']}, false, NULL),
                         generate_series(1, 5000000)) AS s (handle, n)
            WHERE n > 100000"""
            )

    def test_writes_under_a_cursor_and_a_limit(self):
        self.db.rows(
            f"""
            BEGIN; CREATE TEMP TABLE t AS SELECT initial_ideal FROM groebner_fan({A8}) LIMIT 0;
            DECLARE c CURSOR FOR SELECT size FROM groebner_fan({FANS['D3x3']['ideal']});
            MOVE 100000 c; INSERT INTO t SELECT initial_ideal FROM groebner_fan({A8})"""
        )
        self.assertEqual(len(self.workers()), 2)
        self.assertEqual(self.db.value("SELECT count(DISTINCT initial_ideal) FROM t"), 25334)
        self.db.rows("COMMIT")
        self.assertEqual(self.workers(), [])
        self.db.rows(f"SELECT FROM groebner_fan({FANS['D3x3']['ideal']}) OFFSET 100000 LIMIT 1")
        self.assertEqual(self.workers(), [])

    def test_short_searches_and_parallel_workers_start_none(self):
        self.db.rows(
            "BEGIN; DECLARE c CURSOR FOR SELECT FROM groebner_fan(cyclic_ideal(4)); "
            "MOVE 20 c; SELECT pg_sleep(0.2); MOVE 10 c; SELECT pg_sleep(0.1)"
        )
        self.assertEqual(self.workers(), [])
        old = self.db.connection.server_version < 160000
        force = "force_parallel_mode" if old else "debug_parallel_query"
        self.db.rows(f"COMMIT; SET {force} = on; SET statement_timeout = 600")
        search, other = Background(self.db, ENDLESS + " WITH ORDINALITY"), Session()
        while search.is_alive():
            self.assertEqual(other.column(WORKERS), [])

    def test_cancel_and_disconnect_leave_none(self):
        search = self.endless_search()
        search.session.connection.cancel()
        self.assertIsInstance(search.outcome(), psycopg2.errors.QueryCanceled)
        self.assertEqual(self.workers(), [])
        search = self.endless_search()
        self.db.rows(
            "SELECT pg_terminate_backend(%s, 10000)", search.session.connection.get_backend_pid()
        )
        self.assertIsNotNone(search.outcome())
        self.assertEqual(self.workers(), [])

    def test_a_lost_worker_is_an_error(self):
        for function, message in (("terminate", "worker was terminated"), ("cancel", "canceling")):
            search = self.endless_search()
            self.db.rows("SELECT pg_sleep(0.3)")
            self.db.rows(f"SELECT pg_{function}_backend(%s)", self.workers()[0])
            self.assertIn(message, str(search.outcome()))
            self.assertEqual(self.workers(), [])

    def test_the_cap_holds_over_the_server(self):
        setup = "SET gfan.max_workers = 3"
        searches = [self.endless_search(count, setup) for count in (2, 3, 3)]
        self.db.rows("SELECT pg_sleep(0.5)")
        self.assertEqual(len(self.workers()), 3)
        for search in searches:
            search.session.connection.cancel()
            self.assertIsInstance(search.outcome(), psycopg2.errors.QueryCanceled)

    def test_max_parallel_workers_bounds_them(self):
        for limit in (0, 1):
            self.db.rows(
                f"BEGIN; SET LOCAL max_parallel_workers = {limit}; DECLARE c CURSOR FOR "
                f"SELECT size FROM groebner_fan({FANS['D3x3']['ideal']}); MOVE 50000 c"
            )
            self.assertEqual(len(self.workers()), limit)
            self.db.rows("COMMIT")

    def test_an_idle_cursor_gives_its_workers_back(self):
        query = f"SELECT hashtext(initial_ideal::text) FROM groebner_fan({FANS['K6']['ideal']})"
        reader = Session()
        reader.rows(f"SET gfan.max_workers = 2; BEGIN; DECLARE c CURSOR FOR {query}")
        rows = []
        for _ in range(2):
            rows += reader.column("FETCH 40000 c")
            self.assertEqual(len(self.workers()), 2)
            wait_until(lambda: not self.workers())
        search = self.endless_search(2, "SET gfan.max_workers = 2")
        search.session.connection.cancel()
        self.assertIsInstance(search.outcome(), psycopg2.errors.QueryCanceled)
        rows += reader.column("FETCH ALL c")
        reader.connection.close()
        self.assertEqual(sorted(rows), sorted(self.db.column(query)))

    def test_a_trickle_holds_no_workers(self):
        reader = Session()
        self.addCleanup(reader.connection.close)
        reader.rows(
            f"BEGIN; DECLARE c CURSOR FOR SELECT * FROM groebner_fan({FANS['D3x3']['ideal']}); "
            "MOVE 20000 c"
        )
        self.assertTrue(self.workers())
        wait_until(lambda: time.sleep(0.2) or reader.rows("FETCH 1 c") and not self.workers())

    def test_a_second_search_needs_no_worker_code(self):
        server = server_with_test_module()
        self.addCleanup(server.remove)
        db = server.session()
        db.rows(
            """
            CREATE FUNCTION start_compositions(int) RETURNS SETOF bigint LANGUAGE c
                AS '$libdir/gfan';
            CREATE FUNCTION compositions(n int) RETURNS TABLE (parts numeric[], length int) STABLE
            BEGIN ATOMIC
                SELECT _gfan_vector_column(handle, 'parts'), _gfan_integer_column(handle, 'length')
                FROM (SELECT start_compositions(n) AS handle) AS search OFFSET 0;
            END;
            ALTER FUNCTION start_compositions IMMUTABLE"""
        )
        self.assertEqual(
            sorted(db.column("SELECT parts FROM compositions(3)")), [[1, 1, 1], [1, 2], [2, 1], [3]]
        )
        self.assertEqual(
            db.column("SELECT count(*) FROM compositions(22) GROUP BY length ORDER BY length"),
            [comb(21, k) for k in range(22)],
        )
        self.assertEqual(len(db.rows("SELECT * FROM compositions(60) LIMIT 5")), 5)
        search = Background(server.session(), "SELECT count(*) FROM compositions(60)")
        wait_until(lambda: len(db.column(WORKERS)) == 2)
        search.session.connection.cancel()
        self.assertIsInstance(search.outcome(), psycopg2.errors.QueryCanceled)
        self.assertEqual(db.column(WORKERS), [])

    def test_no_free_slot(self):
        server = Server("max_worker_processes=0")
        self.addCleanup(server.remove)
        self.assertEqual(server.session().value(f"SELECT count(*) FROM groebner_fan({A8})"), 25334)
