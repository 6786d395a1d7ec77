"""How the benchmark times the extension and Gfan."""

import math
import os
import resource
import statistics
import subprocess
import tempfile
import time
from typing import Callable

from support.database import FANS, Session
from support.peers import IdealText

# How long a peer may take over a job that is timed several times.
PEER_SECONDS = float(os.environ.get("PEER_SECONDS", 15))
# Gfan lists a whole fan if it can in this time.
WHOLE_RUN_SECONDS = float(os.environ.get("WHOLE_RUN_SECONDS", 200))
TRIAL_SECONDS = 4
GFANS = ["gfan", *filter(None, [os.environ.get("GFAN_NEWER")])]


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


def query_seconds(db: Session, query: str, *arguments: object) -> float:
    return median_seconds(lambda: db.timed(query, *arguments)[0])


def peer_seconds(measure: Callable[[], float]) -> float:
    """Infinite if the peer passes its deadline."""
    try:
        return median_seconds(measure)
    except subprocess.TimeoutExpired:
        return math.inf


def seconds_of(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def whole_run(command: list[str], text: str, seconds: float = 60) -> tuple[float, str]:
    """A peer's user CPU time, with its output buffered to a file, and that output."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    with tempfile.TemporaryFile("w+") as output:
        subprocess.run(
            command,
            input=text,
            stdout=output,
            stderr=subprocess.DEVNULL,
            text=True,
            check=True,
            timeout=seconds,
        )
        output.seek(0)
        return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before, output.read()


def named(names: str) -> dict[str, str]:
    return {name: FANS[name]["ideal"] for name in names.split()}


def ideal_text(db: Session, expression: str) -> IdealText:
    return IdealText.parse(db.value(f"SELECT ({expression})::ideal"))


def gfan_run(command: list[str], text: str, cones: int, seconds: float) -> tuple[float, bool]:
    """Cones for each second of user CPU time, or 0 if it aborts, and whether it ended in time."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    with tempfile.TemporaryFile() as output:
        try:
            subprocess.run(
                command,
                input=text.encode(),
                stdout=output,
                stderr=subprocess.DEVNULL,
                check=True,
                timeout=seconds,
            )
            whole = True
        except subprocess.TimeoutExpired:
            whole = False
        except subprocess.CalledProcessError as error:
            print(f"    left out, with status {error.returncode}:", *command, flush=True)
            return 0, False
        used = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before
        output.seek(0)
        printed = output.read()
    found = printed.count(b"}")
    assert not whole or found - 1 == cones, f"Gfan found {found - 1} cones, not {cones}"
    # A run that is stopped gets credit for a cone in hand, and for the buffer that it has lost.
    credited = cones if whole else 1 + found * (1 + 8192 / max(len(printed), 1))
    return credited / max(used, 1e-3), whole


def gfan_rate(modes: list[tuple[list[str], str]], cones: int) -> tuple[float, str]:
    """The rate of `gfan _bases` in its fastest release and mode, and how it was measured.

    A mode is options with their input. Each has a short trial, and those that come close to the
    best then run to the end if they can. If they all abort, the next best have their turn.
    """
    runs = [([program, "_bases", *options], text) for program in GFANS for options, text in modes]
    trials = [(*gfan_run(*run, cones, TRIAL_SECONDS), run) for run in runs]
    while trials := [trial for trial in trials if trial[0] > 0]:
        best = max(trials)[0]
        seconds = WHOLE_RUN_SECONDS if cones / best < WHOLE_RUN_SECONDS else 2 * PEER_SECONDS
        rate, whole = max(
            (rate, whole) if whole else gfan_run(*run, cones, seconds)
            for rate, whole, run in trials
            if rate >= 0.9 * best
        )
        if rate > 0:
            return rate, "whole run" if whole else "extrapolated"
        trials = [trial for trial in trials if trial[0] < 0.9 * best]
    raise RuntimeError("Gfan aborts in every mode")


def report_ratios(ratios: list[float], peer: str = "Gfan") -> None:
    mean = statistics.geometric_mean(ratios)
    print(f"geometric mean: {mean:.{int(mean < 20)}f} times {peer}")


def two_cores(name: str, source: str, columns: str = "r.*") -> None:
    """Times the rows of a function without and with a worker, and checks that they are the same."""
    db = Session()
    query = f"SELECT count(*), sum(hash_record(ROW({columns}))) FROM {source} AS r"
    times: list[list[float]] = [[], []]
    digests = set()
    for workers in [0, 1] * 5:
        db.rows(f"SET max_parallel_workers_per_gather = {workers}")
        seconds, digest = db.timed(query)
        times[workers].append(seconds)
        digests.add(digest)
    assert len(digests) == 1, f"{name}: the rows differ"
    one, two = statistics.median(times[0]), statistics.median(times[1])
    print(f"{name:12}{one:8.2f} s on one core{two:8.2f} s on two{one / two:6.2f}", flush=True)
