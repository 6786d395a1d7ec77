"""Groups and orbits, against brute force and against Gfan's counts."""

from itertools import permutations, product
from random import Random

from support.database import FANS, SessionTest
from support.samples import random_ideals, symmetric_ideal

# The order of the whole group, and the number of orbits.
ORBITS = {
    "Det335": (720, 6),
    "Det344": (1152, 177),
    "Detsym34": (24, 405),
    "Cyclic4": (8, 5),
    "Cyclic5": (10, 5532),
    "K6": (720, 341),
    "PV33": (6, 9138),
    "Grass25": (120, 3),
}


def generated(rows):
    group = [tuple(range(1, len(rows[0]) + 1))]
    seen = set(group)
    for element in group:
        fresh = {tuple(abs(row[i - 1]) for i in element) for row in rows} - seen
        seen |= fresh
        group.extend(fresh)
    return seen


class Symmetry(SessionTest):
    def orbits(self, ideal, symmetries=None):
        query = "SELECT * FROM groebner_fan_orbits(%s, %s, %s)"
        rows = self.db.rows(query, ideal, symmetries, "breadth_first")
        self.assertEqual(
            sorted(rows), sorted(self.db.rows(query, ideal, symmetries, "reverse_search"))
        )
        return rows

    def images(self, ideal, rows):
        """Of the ideal, under each signed permutation."""
        names = self.db.value("SELECT variables(%s)", ideal)
        return self.db.column(
            """
            SELECT make_ideal(ARRAY(SELECT substitute(g, %s, string_to_array(r, ',')::polynomial[])
                                    FROM generators(%s) AS g), %s)
            FROM unnest(%s) AS r""",
            names,
            ideal,
            ideal.split("{")[0],
            [",".join("-" * (i < 0) + names[abs(i) - 1] for i in row) for row in rows],
        )

    def test_reference_orbits(self):
        for name, (order, count) in ORBITS.items():
            with self.subTest(name):
                ideal = self.db.value(f"SELECT {FANS[name]['ideal']}")
                self.assertEqual(
                    len(generated(self.db.value("SELECT symmetries(%s)", ideal))), order
                )
                rows = self.orbits(ideal)
                self.assertEqual(
                    (len(rows), sum(row[-1] for row in rows)), (count, int(FANS[name]["cones"]))
                )

    def test_many_variables_that_are_alike(self):
        """An initial ideal takes one term of each sum, since they share no variable."""
        first = " + ".join([f"x{i}" for i in range(50)] + [f"y{i}^2" for i in range(20)])
        second = " + ".join(f"z{i}^3" for i in range(9))
        self.assertEqual(
            self.db.rows(
                "SELECT orbit_size FROM groebner_fan_orbits(%s) ORDER BY 1", f"{first}, {second}"
            ),
            [(20 * 9,), (50 * 9,)],
        )

    def test_a_subgroup(self):
        rows = [
            [4 * r[i // 4] + c[i % 4] + 1 for i in range(16)]
            for p in ((1, 0, 2, 3), (1, 2, 3, 0))
            for r, c in permutations((p, range(4)))
        ]
        self.assertEqual(len(self.orbits(self.db.value("SELECT minors_ideal(3, 4, 4)"), rows)), 289)

    def test_symmetries_by_brute_force(self):
        random = Random(30)
        nontrivial = 0
        for text in [*(symmetric_ideal(random) for _ in range(60)), *random_ideals(31, 30)]:
            ideal = self.db.value("SELECT groebner_basis(%s)::ideal", text)
            n = self.db.value("SELECT cardinality(variables(%s))", ideal)
            rows = [
                [i * sign for i, sign in zip(p, signs)]
                for p in permutations(range(1, n + 1))
                for signs in product((1, -1), repeat=n)
            ]
            fixed = self.db.column(
                "SELECT %s::ideal @> unnest(%s::ideal[])", ideal, self.images(ideal, rows)
            )
            expected = [row for row, fixes in zip(rows, fixed) if fixes]
            found = self.db.value("SELECT symmetries(%s)", text)
            with self.subTest(text):
                self.assertTrue(all(row in expected for row in found))
                self.assertEqual(generated(found), {tuple(map(abs, row)) for row in expected})
            nontrivial += len(generated(found)) > 1
        self.assertGreater(nontrivial, 40)

    def test_orbits_tile_the_fan(self):
        random = Random(32)
        self.db.rows("SET gfan.cache_size = 0")
        cones = 0
        for text in (symmetric_ideal(random) for _ in range(120)):
            fan = self.db.rows("SELECT * FROM groebner_fan(%s) LIMIT 300", text)
            if len(fan) == 300:
                continue
            cones += len(fan)
            group = list(generated(self.db.value("SELECT symmetries(%s)", text)))
            with self.subTest(text):
                tiles = []
                for row in self.orbits(text):
                    self.assertIn(row[:-1], fan)
                    orbit = set(self.images(row[0], group))
                    self.assertEqual(len(orbit), row[-1])
                    tiles.extend(orbit)
                self.assertCountEqual(tiles, [row[0] for row in fan])
        self.assertGreater(cones, 500)
