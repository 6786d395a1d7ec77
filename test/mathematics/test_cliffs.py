"""Input that a plain method takes very long on, and the methods for it against other routes."""

import re
from collections import Counter
from itertools import permutations
from math import factorial
from random import Random

import psycopg2

from mathematics.test_symmetry import generated
from support.cliffs import CLIFFS, curve, polygon
from support.database import SessionTest
from support.samples import edge_ideal, random_matrix, random_polynomial


class Cliffs(SessionTest):
    def test_known_values(self):
        for name, truth in CLIFFS.items():
            with self.subTest(name):
                self.assertIs(self.db.value(f"SELECT {truth}"), True)

    def test_curves_by_elimination(self):
        random = Random(50)
        for high in 10, 100, 1000, 10000:
            exponents = random.sample(range(1, high), 4)
            self.assertIs(self.db.value(f"SELECT {curve(exponents)}"), True, exponents)

    def test_a_lift_keeps_its_mark_through_a_long_division(self):
        for field in "Q", "Z/32003Z":
            steps = self.db.column(
                "SELECT basis FROM groebner_walk(groebner_basis(%s), 'lex') LIMIT 5",
                field + "[x,y]{x^200 - 2*y, y^2 - 3*x*y + 1}",
            )
            # The reader checks that a text is a reduced basis with these marks.
            self.assertEqual([self.db.value("SELECT %s::marked_basis", s) for s in steps], steps)
            self.assertEqual({self.db.value("SELECT multiplicity(%s)", s) for s in steps}, {400})

    def test_long_chains_of_falling_leads(self):
        """A walk never runs Buchberger's algorithm on the whole ideal."""
        query = (
            "SELECT groebner_basis(i, 'lex'), convert_basis(b, 'lex', 'buchberger'), "
            "convert_basis(b, 'lex', 'walk') FROM CAST(%s AS ideal) AS i, groebner_basis(i) AS b"
        )
        for ideal in (
            "Q[x,y]{x^110 - 2*y, y^2 - 3*x*y + 1}",
            "Z/32003Z[x,y]{x^80 - y - 1, x*y - x - y^2 + 2}",
            "Z/5Z[x,y,z]{x^70 - y*z, x*y - x - y^2 + 2, z^2 - z}",
        ):
            self.assertEqual(len(set(*self.db.rows(query, ideal))), 1, ideal)

    def test_substitution_agrees_with_the_parser(self):
        random = Random(57)
        for field in ["Q", "Q", "Z/7Z"] * 20:
            f = random_polynomial(random, "abc", False, 6)
            images = [
                f"{random.randrange(4)}*({random_polynomial(random, 'bcd', False, 2)})/{divisor}"
                for divisor in random.sample(range(1, 7), 3)
            ]
            expanded = f.translate({ord(v): f"({image})" for v, image in zip("abc", images)})
            self.assertEqual(
                *self.db.rows(
                    "SELECT substitute(%s, ARRAY['a','b','c'], %s::polynomial[]), %s::polynomial",
                    f"{field}[a..d] ({f})/3",
                    images,
                    f"{field}[a..d] ({expanded})/3",
                )[0]
            )

    def test_long_results_are_in_order(self):
        """Some degrees are too high for a monomial's rank."""
        rows = [(i + 2, i * i + 2, 2 + i % 3 * 10**6) for i in range(200)]
        f = " + ".join("x^%d*y^%d*z^%d" % row for row in rows)
        square = self.db.value("SELECT f * f FROM CAST(%s AS polynomial) AS f", f)
        found = [tuple(map(int, m)) for m in re.findall(r"x.(\d+).y.(\d+).z.(\d+)", square)]
        sums = {tuple(map(sum, zip(a, b))) for a in rows for b in rows}
        self.assertEqual(found, sorted(sums, key=lambda e: (-sum(e), e[::-1])))

    def test_symmetries_of_points(self):
        """A linear symmetry permutes the points, and so the columns up to their signs."""
        random = Random(51)
        for p in 0, 0, 0, 5, 101, 32003:
            columns = [random.sample(range(1, p or 50), 3) for _ in range(4)]
            columns += [c[1:] + c[:1] for c in columns] + [c[2:] + c[:2] for c in columns]
            random.shuffle(columns)

            def unsigned(rows):
                def sign_free(column):
                    return min(column, tuple(-e % p if p else -e for e in column))

                return Counter(map(sign_free, zip(*rows)))

            points = [list(row) for row in zip(*columns)]
            if max(unsigned(points).values()) > 2:
                continue
            images = [unsigned(order) for order in permutations(points)]
            order = images.count(images[0]) * 2 ** list(images[0].values()).count(2)
            rows = self.db.value("SELECT symmetries(ideal_of_points(%s, NULL, %s))", points, p)
            self.assertEqual(len(generated(rows)), order, points)

    def test_symmetries_that_coefficients_break(self):
        chain = ", ".join(f"x{i} - 2*x{i + 1}" for i in range(70))
        self.assertEqual(len(generated(self.db.value("SELECT symmetries(%s)", f"{{{chain}}}"))), 1)
        # The prime that the search would take first divides a leading coefficient.
        ideal = "Q[a,b,c,d]{2147483629*a - b, 2147483629*c - d}"
        self.assertEqual(self.db.value("SELECT symmetries(%s)", ideal), [[3, 4, 1, 2]])
        idle = "Q[x0..x19]{x0^7 + 2*x0^3*x19^4 + 3*x19^7 + 5*x0^4*x19^3}"
        rows = self.db.value("SELECT symmetries(%s)", idle)
        self.assertEqual({(row[0], row[-1]) for row in rows}, {(1, 20)})
        path = edge_ideal([(i, i + 1) for i in range(99)])
        self.assertEqual(self.db.value("SELECT symmetries(%s)", path), [list(range(100, 0, -1))])

    def test_orbits_that_differ_in_high_degree(self):
        """The power sums, and the same in the squares of more variables."""

        def sums(name, n, step):
            return [" + ".join(f"{name}{i}^{step * k + step}" for i in range(n)) for k in range(n)]

        ideal = "{" + ", ".join(sums("x", 7, 1) + sums("y", 4, 2)) + "}"
        initial = [f"x{i}^{i + 1}" for i in range(7)] + [f"y{i}^{2 * i + 2}" for i in range(4)]
        self.assertEqual(
            self.db.rows(
                "SELECT initial_ideal = %s, orbit_size FROM groebner_fan_orbits(%s)",
                "{" + ", ".join(initial) + "}",
                ideal,
            ),
            [(True, factorial(7) * factorial(4))],
        )

    def test_orbits_under_large_symmetric_groups(self):
        query = "SELECT orbit_size FROM secondary_fan_orbits(%s)"
        self.assertEqual(self.db.column(query, [[1] * 100, [0, 1] * 50]), [50 * 50])
        hyperplane = "{" + " + ".join(f"x{i}" for i in range(60)) + "}"
        query = "SELECT orbit_size FROM tropical_variety_orbits(%s)"
        self.assertEqual(self.db.column(query, hyperplane), [60 * 59 // 2])

    def test_orbits_of_repeated_columns(self):
        random = Random(58)
        for low in [1, -1] * 10:
            columns = [[random.randint(low, 1), *r] for r in random_matrix(random, 4, 2, -1, 1)]
            matrix = [list(row) for row in zip(*columns, *random.choices(columns, k=3))]
            query = (
                "SELECT (SELECT sum(orbit_size) FROM secondary_fan_orbits(m)), "
                "(SELECT count(*) FROM secondary_fan(m)) FROM CAST(%s AS int[]) AS m"
            )
            self.assertEqual(*self.db.rows(query, matrix)[0], matrix)

    def test_cones_with_many_rows(self):
        self.assertIs(self.db.value(f"SELECT {polygon(300)}"), True)
        points = {tuple(row) for row in random_matrix(Random(52), 300, 2, -12, 12)}
        rays = [[1, a, b, a * a + b * b] for a, b in points]
        (counts, dual_counts, back), *_ = self.db.rows(
            "SELECT f_vector(c), f_vector(dual(c)), dual(dual(c)) = c FROM cone_from_rays(%s) AS c",
            rays,
        )
        self.assertEqual((counts[1], counts[1] - counts[2] + counts[3]), (len(rays), 2))
        self.assertEqual((dual_counts[::-1], back), (counts, True))

    def test_secondary_fans_of_many_columns(self):
        """Beside a hexagon, 200 columns that are independent change nothing."""
        hexagon = [[1] * 6, [0, 1, 2, 3, 4, 5], [0, 1, 4, 9, 16, 25]]
        matrix = [[0] * 100 + row[:3] + [0] * 100 + row[3:] for row in hexagon]
        matrix += [[int(j == i + 3 * (i >= 100)) for j in range(206)] for i in range(200)]
        query = "SELECT size, neighbors, count(DISTINCT gkz) FROM secondary_fan(%s) GROUP BY 1, 2"
        self.assertEqual(self.db.rows(query, matrix), [(4, 3, 14)])
        self.db.rows("SET gfan.memory_limit = '64MB'; SET max_parallel_workers_per_gather = 0")
        query = "SELECT size FROM secondary_fan(%s) LIMIT 2"
        self.assertEqual(self.db.column(query, [[1] * 1000, list(range(1000))]), [999, 998])

    def test_many_independent_rows_are_all_facets(self):
        rows = random_matrix(Random(56), 40, 40, -9, 9)
        query = "SELECT dimension(c), (SELECT count(*) FROM facets(c)) FROM %s AS c"
        query %= "cone_from_inequalities(%s)"
        self.assertEqual(self.db.rows(query, rows), [(40, 40)])
        self.assertEqual(self.db.rows(query, [[-e for e in rows[1]], *rows[1:]]), [(39, 38)])

    def test_dense_cones_are_balanced_as_their_simple_images_are(self):
        """The images of the cones of a tropical hyperplane, under a map of determinant 1."""
        random, n = Random(53), 11
        rays = [[int(i == j) for j in range(n)] for i in range(n)]
        for _ in range(300):
            a, b = random.sample(range(n), 2)
            rays[a] = [x + y for x, y in zip(rays[a], rays[b])]
        rays.append([-sum(column) for column in zip(*rays)])
        cones = [
            self.db.value("SELECT cone_from_rays(%s)", rays[:a] + rays[a + 1 : b] + rays[b + 1 :])
            for b in range(n + 1)
            for a in range(b)
        ]
        query = "SELECT is_balanced(c, m) FROM unnest(%s::cone[], %s) AS t(c, m)"
        self.assertIs(self.db.value(query, cones, [3] * len(cones)), True)
        self.assertIs(self.db.value(query, cones, [3] * (len(cones) - 1) + [2]), False)

    def test_long_staircases(self):
        n = 2000
        steps = ", ".join(f"x^{i}*y^{n - i}" for i in range(n + 1))
        self.assertEqual(
            self.db.rows("SELECT * FROM betti_numbers(%s)", f"{{{steps}}}"),
            [(0, 0, 1), (1, n, n + 1), (2, n + 1, n)],
        )
        self.assertCountEqual(
            self.db.column("SELECT monomial FROM standard_pairs(%s)", f"{{{steps}, x^2, y^2}}"),
            ["1", "x", "y", "x*y"],
        )
        self.assertEqual(
            self.db.rows(
                "SELECT multiplicity(i), regularity(i), depth(i), "
                "(SELECT count(*) FROM associated_primes(i)) FROM CAST(%s AS ideal) AS i",
                f"{{{steps}, u*v}}",
            ),
            [(n * (n + 1), n, 1, 2)],
        )

    def test_monomial_quotients_agree_with_elimination(self):
        """One generator that is a sum hides that the ideal is monomial."""
        random = Random(55)
        for _ in range(40):
            a, b = (
                ["x^%d*y^%d*z^%d" % tuple(row) for row in random_matrix(random, count, 3, 0, 3)]
                for count in (5, 2)
            )
            ideal, hidden = (f"Q[x,y,z]{{{', '.join(g)}}}" for g in (a, [*a, f"{a[0]} + x*{a[1]}"]))
            query = "SELECT quotient(%s, %s), saturate(%s, %s), saturate(%s, %s)"
            divisor, f = f"{{{', '.join(b)}}}", " - ".join(b)
            self.assertEqual(
                self.db.rows(query, ideal, divisor, ideal, f, ideal, b[0]),
                self.db.rows(query, hidden, divisor, hidden, f, hidden, b[0]),
            )
        self.assertEqual(
            self.db.value("SELECT saturate('{x^9999999*(y - z), z^2 - y}', 'x')"),
            "Q[x,y,z]{z^2 - z, y - z}",
        )

    def test_large_powers_are_refused_before_they_are_built(self):
        self.db.rows("SET gfan.memory_limit = '64MB'")
        for ideal, exponent in ("{x + y, x - y}", 10000), ("{x + y, x - y, x + 2*y}", 1000):
            with self.assertRaisesRegex(psycopg2.Error, "the power is too large"):
                self.db.rows("SELECT ideal_power(%s, %s)", ideal, exponent)
