"""The benchmark. docs/benchmark.md gives its method. Arguments pick sections by name."""

import dataclasses
import functools
import json
import math
import os
import select
import statistics
import subprocess
import sys
import tempfile
import time
from random import Random
from typing import Callable

import psycopg2.errors

from database import FANS, STATISTICS, Session, check_f_vector, check_statistics
from peers import (IdealText, gfan_f_vector, gfan_group, groebner_4ti2, matrix_text, run, singular,
                   singular_ideal, singular_ring)
from samples import WALKS, katsura, random_matrix
from servers import Server, create_cluster
from test_server import ENDLESS

# How long Gfan may run in each mode before its rate is taken from what it has printed.
PEER_SECONDS = float(os.environ.get("PEER_SECONDS", 15))


def session() -> Session:
    db = Session()
    db.rows("SET max_parallel_workers_per_gather = 0")
    return db


def median_seconds(measure: Callable[[], float]) -> float:
    """Of up to five runs; it stops repeating after three seconds."""
    times = [measure()]
    while len(times) < 5 and sum(times) < 3:
        times.append(measure())
    return statistics.median(times)


def ideal_text(db: Session, expression: str) -> IdealText:
    return IdealText.parse(db.value(f"SELECT ({expression})::ideal"))


def gfan_rate(options: list[str], text: str, cones: int) -> tuple[float, bool]:
    """Cones per second, and whether the run finished."""
    start = time.perf_counter()
    with subprocess.Popen(["stdbuf", "-o0", "gfan", "_bases", *options], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, bufsize=0) as peer:
        assert peer.stdin and peer.stdout
        peer.stdin.write(text.encode())
        peer.stdin.close()
        found, first = 0, start
        while select.select([peer.stdout], [], [],
                            max(0, start + PEER_SECONDS - time.perf_counter()))[0]:
            chunk = peer.stdout.read(1 << 16)
            if not chunk:
                assert found - 1 == cones, f"Gfan found {found - 1} cones, not {cones}"
                return cones / (time.perf_counter() - start), True
            first = first if found else time.perf_counter()
            found += chunk.count(b"}")
            if time.perf_counter() > start + PEER_SECONDS:
                break
        peer.kill()
    # An unfinished run is not charged for its start, which a whole run would spread thin.
    return found / (time.perf_counter() - first), False


@functools.cache
def fan_ratio(name: str, expression: str) -> tuple[float, str]:
    db = session()
    ideal = ideal_text(db, expression).renamed()
    query = "SELECT count(basis) FROM groebner_fan(%s)"
    cones = db.value(query, str(ideal))
    assert name not in FANS or cones == int(FANS[name]["cones"])
    rate = cones / median_seconds(lambda: db.timed(query, str(ideal))[0])
    trivial_group = gfan_group([list(range(len(ideal.names)))])
    theirs, finished = max(gfan_rate([], str(ideal), cones),
                           gfan_rate(["--symmetry"], f"{ideal}\n{trivial_group}", cones))
    return rate / theirs, (f"{name:12}{cones:9}{rate:12.0f}{theirs:10.1f}{rate / theirs:9.0f}"
                           f"  {'same count' if finished else 'fixed time'}")


def compare_fans(ideals: dict[str, str]) -> None:
    print(f"{'ideal':12}{'cones':>9}{'cones/s':>12}{'Gfan':>10}{'ratio':>9}")
    for name, expression in ideals.items():
        print(fan_ratio(name, expression)[1], flush=True)
    report_ratios([fan_ratio(*ideal)[0] for ideal in ideals.items()])


def named(names: str) -> dict[str, str]:
    return {name: FANS[name]["ideal"] for name in names.split()}


def small_coefficients() -> None:
    compare_fans(named("Det335 Detsym34 Det344 A7 D2x3 HM"))


def large_coefficients() -> None:
    compare_fans(named("ex6_1 J4 Cyclic5"))


def toric_fans() -> None:
    compare_fans(named("A7 A8 D2x3 HM PV33 K6"))


def tigers() -> None:
    binary = os.environ.get("TIGERS")
    if not binary:
        print("skipped: set TIGERS to the path of its binary")
        return
    db = session()
    ratios = []
    for name, ideal in named("A7 D2x3 HM").items():
        rows = json.loads(ideal.split("'")[1].replace("{", "[").replace("}", "]"))
        with tempfile.NamedTemporaryFile("w") as matrix:
            matrix.write("M: {" + matrix_text(rows).replace("\n", " : ", 1) + "}\n")
            matrix.flush()

            def run_tigers(mode: str) -> float:
                start = time.perf_counter()
                output = subprocess.run([binary, mode, "-i", matrix.name], capture_output=True,
                                        text=True, stdin=subprocess.DEVNULL, timeout=600).stdout
                assert f"bases found {FANS[name]['cones']}" in output, output[-500:]
                return time.perf_counter() - start

            theirs = min(map(run_tigers, ["-F", "-f", "-eF", "-ef"]))
        query = f"SELECT count(basis) FROM groebner_fan({ideal})"
        ours = median_seconds(lambda: db.timed(query)[0])
        ratios.append(theirs / ours)
        print(f"{name:6}{ours:8.4f} s   TiGERS {theirs:6.2f} s{theirs / ours:7.0f}", flush=True)
    print(f"geometric mean: {statistics.geometric_mean(ratios):.0f} times TiGERS")


def toric_ideals() -> None:
    db = session()
    print(f"{'matrix':24}{'binomials':>10}{'seconds':>9}{'4ti2':>9}{'ratio':>8}")
    shapes = [(1, 8, 1, 10000), (2, 7, 1, 10), (2, 12, 1, 20), (3, 9, 0, 20), (3, 12, 0, 9),
              (4, 10, 0, 15), (4, 12, -5, 5), (5, 12, 0, 6), (6, 16, 0, 2), (10, 22, 0, 1)]
    for seed, shape in enumerate(shapes):
        matrix = random_matrix(Random(seed), *shape)
        theirs, basis = groebner_4ti2(matrix)
        assert db.value("SELECT toric_ideal(%s) = %s::ideal", matrix, basis)
        ours = median_seconds(lambda: db.timed("SELECT toric_ideal(%s) IS NULL", matrix)[0])
        print(f"{'%d x %d in %d..%d' % shape:24}{basis.count(' - '):10}{ours:9.4f}{theirs:9.4f}"
              f"{theirs / ours:8.1f}", flush=True)


def singular_seconds(setup: str, work: str) -> float:
    """By Singular's own clock, so that its start does not count. Infinite past the deadline."""
    def measure() -> float:
        return int(singular(f"{setup} int t = rtimer; {work} rtimer - t;", PEER_SECONDS)[-1]) / 1e6

    try:
        return median_seconds(measure)
    except subprocess.TimeoutExpired:
        return math.inf


def gfan_seconds(command: list[str], text: str) -> float:
    def measure() -> float:
        start = time.perf_counter()
        run(["gfan", *command], text, PEER_SECONDS)
        return time.perf_counter() - start

    try:
        return median_seconds(measure)
    except subprocess.TimeoutExpired:
        return math.inf


def lex_bases() -> None:
    db = session()
    ideals = {name: f"'{walk[0]}'" for name, walk in WALKS.items()} | named("Cyclic5")
    for name, expression in ideals.items():
        ideal = ideal_text(db, expression).renamed()
        graded, lex = singular_ideal(ideal, "dp"), singular_ring(ideal, "lp", "s")
        peers = {
            "std": singular_seconds(singular_ideal(ideal, "lp"), "ideal g = std(i);"),
            "gwalk": singular_seconds(f'LIB "grwalk.lib"; {singular_ideal(ideal, "lp")}',
                                      "ideal g = gwalk(i);"),
            # Its walk starts from a basis, which it gets for free.
            "Gfan": gfan_seconds(["_buchberger", "-W"],
                                 db.value("SELECT groebner_basis(%s)", str(ideal)))}
        if db.value("SELECT dimension(%s)", str(ideal)) == 0:
            peers["fglm"] = singular_seconds(graded, f"ideal g = std(i); {lex} def h = fglm(r, g);")
        ours = median_seconds(
            lambda: db.timed("SELECT groebner_basis(%s, 'lex') IS NULL", str(ideal))[0])
        print(f"{name:9}{ours:8.4f} s{min(peers.values()) / ours:7.1f} times the best of",
              ", ".join(f"{peer} {seconds:.4f}" for peer, seconds in peers.items()), flush=True)


def degrevlex_bases() -> None:
    db = session()
    for name, expression in (("Cyclic6", "cyclic_ideal(6)"), ("Katsura7", f"'{katsura(7)}'")):
        for field in ("Q", "Z/32003Z"):
            ideal = dataclasses.replace(ideal_text(db, expression), field=field)
            theirs = singular_seconds(singular_ideal(ideal, "dp"), "ideal g = std(i);")
            ours = median_seconds(
                lambda: db.timed("SELECT groebner_basis(%s) IS NULL", str(ideal))[0])
            print(f"{name:9}{field:9}{ours:8.4f} s   Singular{theirs:8.4f} s{theirs / ours:6.1f}",
                  flush=True)


def report_ratios(ratios: list[float]) -> None:
    print(f"geometric mean: {statistics.geometric_mean(ratios):.0f} times Gfan")


def f_vectors() -> None:
    db = session()
    ratios = []
    for name, expression in named("Det334 Grass25 A6 HM J4 ex6_1 D2x3").items():
        ideal = ideal_text(db, expression).renamed()
        start = time.perf_counter()
        expected = gfan_f_vector(ideal, seconds=3600)
        theirs = time.perf_counter() - start
        assert db.value("SELECT f_vector(%s)", str(ideal)) == expected
        ours = median_seconds(lambda: db.timed("SELECT f_vector(%s)", str(ideal))[0])
        ratios.append(theirs / ours)
        print(f"{name:9}{ours:8.4f} s   Gfan{theirs:8.2f} s{theirs / ours:7.0f}", flush=True)
    report_ratios(ratios)
    for name in ("Det344", "Cyclic5", "K6"):
        start = time.perf_counter()
        check_f_vector(db, name)
        print(f"{name:9}{time.perf_counter() - start:8.4f} s", flush=True)


def orbits() -> None:
    db = session()
    ratios = []
    for name, expression in named("Det335 Det344 Detsym34 Cyclic5 K6 PV33").items():
        ideal = str(ideal_text(db, expression).renamed())
        group = db.value("SELECT symmetries(%s)", ideal)
        query = "SELECT count(basis), sum(orbit_size) FROM groebner_fan_orbits(%s, %s, %s)"
        count = db.value(query, ideal, group, "breadth_first")
        ours = [median_seconds(lambda: db.timed(query, ideal, group, method)[0])
                for method in ("breadth_first", "reverse_search")]
        rate, finished = gfan_rate(
            ["--symmetry", "--disableSymmetryTest"],
            ideal + gfan_group([[i - 1 for i in row] for row in group]), count)
        ratios.append(count / ours[0] / rate)
        print(f"{name:9}{count:6} orbits{ours[0]:8.4f} s, by reverse search{ours[1]:8.4f} s   Gfan"
              f"{count / rate:7.2f} s{ratios[-1]:7.0f}  {'same count' if finished else 'fixed time'}",
              flush=True)
    report_ratios(ratios)
    slowest = max((db.timed(f"SELECT symmetries({fan['ideal']})")[0], name)
                  for name, fan in FANS.items())
    print("symmetries: at most %.4f s, on %s" % slowest)
    for rows in ("count(*), sum(orbit_size) FROM groebner_fan_orbits(%s)",
                 "count(*), sum(orbit_size) FROM groebner_fan_orbits(%s, NULL, 'reverse_search')",
                 "count(*) FROM groebner_fan(%s)"):
        seconds, row = db.timed("SELECT " + rows % "grassmann_ideal(2, 6)")
        print(f"Grass26 {seconds:7.3f} s", *row, rows.split("FROM ")[1] % "...", flush=True)


def workers() -> None:
    db = Session()
    query = f"SELECT count(basis) FROM groebner_fan({FANS['Det344']['ideal']})"
    times: dict[int, list[float]] = {0: [], 1: [], 2: []}
    for count in list(times) * 5:
        db.rows(f"SET max_parallel_workers_per_gather = {count}")
        times[count].append(db.timed(query)[0])
    for count, runs in times.items():
        print(f"Det344 with {count} workers{statistics.median(runs):7.2f} s"
              f"{statistics.median(times[0]) / statistics.median(runs):6.2f}")


def catalogs() -> None:
    server, node = Server(), Server()
    try:
        db = server.session()
        create_cluster(db, "one", [node])
        ideal = ideal_text(db, FANS["A8"]["ideal"])
        for catalog, cluster in (("here", None), ("there", "one")):
            db.rows("CALL create_fan_catalog(%s)", catalog)
            start, busy = time.perf_counter(), db.processor_seconds()
            db.rows("CALL store_fan(%s, 'A8', %s, cluster => %s)", catalog, str(ideal), cluster)
            seconds, busy = time.perf_counter() - start, db.processor_seconds() - busy
            cones = db.value(f"SELECT count(*) FROM {catalog}.cones")
            print(f"A8 {'through a node' if cluster else 'in one backend'}: {cones / seconds:.0f} "
                  f"cones/s; the coordinator works {1e6 * busy / cones:.0f} us a cone")
        print("bytes a cone: %.0f in all, %.0f in indexes, %.0f for the basis" % db.rows(
            "SELECT pg_total_relation_size('here.cones') / count(*), pg_indexes_size('here.cones') "
            "/ count(*), avg(pg_column_size(basis)) FROM here.cones")[0])
        letters = db.value("SELECT toric_ideal('{1,2,3,4,5,6,7,8}', '{a,b,c,d,e,f,g,h}')")
        text = run(["sh", "-c", f"timeout {PEER_SECONDS} gfan _bases; true"], letters, 3600)
        print(f"Gfan's text: {len(text) / text.count('}'):.0f} bytes a basis")
    finally:
        server.remove()
        node.remove()


def parsing() -> None:
    db = session()
    random = Random(0)
    for megabytes in (1, 10):
        terms = [f"{random.randrange(10 ** 6):6}*a^{random.randrange(99):2}*b^{random.randrange(99):2}"
                 f"*c^{random.randrange(99):2} {'+' if i % 1000 < 999 else ','} "
                 for i in range(megabytes * 10 ** 6 // 24)]
        text = f"Q[a,b,c]{{{''.join(terms)}1}}"
        seconds = median_seconds(lambda: db.timed("SELECT %s::ideal IS NULL", text)[0])
        print(f"{len(text) / 1e6:4.1f} MB{seconds:7.3f} s")


def largest_fans() -> None:
    for name in ("A9", "A10", "D3x3"):
        db = session()
        seconds, row = db.timed(f"SELECT {', '.join(STATISTICS.values())}, count(basis) "
                                f"FROM groebner_fan({FANS[name]['ideal']})")
        check_statistics(name, row)
        print(f"{name:6}{row[0]:9} cones{row[1]:10} edges{seconds:7.1f} s{db.megabytes():5.0f} MB",
              flush=True)


def latency() -> None:
    db = session()
    seconds = db.timed(f"SELECT * FROM groebner_fan({FANS['D3x3']['ideal']}) LIMIT 5")[0]
    print(f"first five rows of D3x3, in a new session: {1000 * seconds:.1f} ms")
    for phase, query in ENDLESS.items():
        delays = []
        for timeout in (100, 400, 1100):
            db.rows(f"SET statement_timeout = {timeout}")
            start = time.perf_counter()
            try:
                db.rows(query)
            except psycopg2.errors.QueryCanceled:
                delays.append(1000 * (time.perf_counter() - start) - timeout)
        print(f"{phase:16} stops within {max(delays):4.0f} ms of a timeout")


SECTIONS = [small_coefficients, large_coefficients, toric_fans, tigers, toric_ideals, lex_bases,
            degrevlex_bases, f_vectors, orbits, workers, catalogs, parsing, largest_fans,
            latency]

if __name__ == "__main__":
    for section in SECTIONS:
        if len(sys.argv) == 1 or any(word in section.__name__ for word in sys.argv[1:]):
            print(f"\n== {section.__name__.replace('_', ' ')}", flush=True)
            section()
