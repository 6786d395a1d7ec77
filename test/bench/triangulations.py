"""Secondary fans, beside whole runs of TOPCOM."""

import subprocess
from contextlib import suppress

from bench.timing import query_seconds, report_ratios, session, two_cores, whole_run
from support.database import FANS
from support.peers import need
from support.triangulations import (
    CONFIGURATIONS,
    Matrix,
    five_digit_points,
    grid,
    polygon,
    product_of_simplices,
    topcom_text,
)

QUERY = "SELECT count(triangulation) FROM secondary_fan(%s)"
TOPCOM = ["topcom-points2ntriangs", "topcom-points2nalltriangs"]


def topcom_seconds(matrix: Matrix, count: int) -> float:
    """It only counts, by flips or by extending partial triangulations, whichever is faster."""
    best = 600.0
    for program in TOPCOM:
        with suppress(subprocess.TimeoutExpired):
            seconds, output = whole_run([program, "--regular"], topcom_text(matrix), 1.5 * best)
            assert int(output) == count, (output, count)
            best = min(best, seconds)
    return best


def compare(matrices: dict[str, Matrix]) -> None:
    need(*TOPCOM)
    db, ratios = session(), []
    for name, matrix in matrices.items():
        count, ours = db.value(QUERY, matrix), query_seconds(db, QUERY, matrix)
        theirs = topcom_seconds(matrix, count)
        ratios += [theirs / ours] * (1 <= theirs <= 60)
        print(f"{name:12}{count:7}{ours:8.4f} s   TOPCOM{theirs:7.2f} s{theirs / ours:7.0f}")
    report_ratios(ratios, "TOPCOM")


def secondary_fans() -> None:
    compare(
        {name: CONFIGURATIONS[name] for name in ("D2x3", "grid3x4")}
        | {"12-gon": polygon(12), "D1x6": product_of_simplices(1, 6), "grid2x2x3": grid(2, 2, 3)}
    )


def secondary_fans_with_five_digits() -> None:
    sizes = [(10, 2), (11, 2), (10, 3), (10, 4)]
    compare({f"{n} in R^{d}": five_digit_points(0, n, d) for n, d in sizes})


def secondary_fans_on_two_cores() -> None:
    two_cores("D2x4", f"secondary_fan(ARRAY{product_of_simplices(2, 4)})", "triangulation")


def largest_secondary_fan() -> None:
    db, matrix = session(), product_of_simplices(3, 3)
    seconds = db.timed("SELECT * FROM secondary_fan(%s) LIMIT 5", matrix)[0]
    print(f"first five rows of D3x3, in a new session: {1000 * seconds:.1f} ms")
    seconds, (count,) = db.timed(QUERY, matrix)
    assert count == int(FANS["D3x3"]["cones"]), count
    print(f"D3x3{count:9} triangulations{seconds:8.2f} s{db.megabytes():5.0f} MB", flush=True)
    seconds, (orbits, total) = db.timed(
        "SELECT count(triangulation), sum(orbit_size) FROM secondary_fan_orbits(%s)", matrix
    )
    assert total == count, total
    print(f"D3x3{orbits:9} orbits{seconds:16.2f} s")
