"""The extension as part of a server: workers, input and latency."""

import re
import time
from random import Random

import psycopg2.errors

from bench.timing import named, query_seconds, session, two_cores
from support.database import FANS
from server.test_server import ENDLESS


def workers() -> None:
    for name, ideal in named("Det344 A9").items():
        two_cores(name, f"groebner_fan({ideal})", "basis")


def parsing() -> None:
    db = session()
    random = Random(0)
    for megabytes in (1, 10):
        terms = [
            f"{random.randrange(10 ** 6):6}*a^{random.randrange(99):2}*b^{random.randrange(99):2}"
            f"*c^{random.randrange(99):2} {'+' if i % 1000 < 999 else ','} "
            for i in range(megabytes * 10**6 // 24)
        ]
        listed = "".join(terms) + "1"
        polynomials = listed.split(",")
        short = re.sub(r"[ *^]", "", listed)
        named = "".join(f"f{k} = {f}\n" for k, f in enumerate(polynomials))
        labels = ",".join(f"f{k}" for k in range(len(polynomials)))
        for notation, text in {
            "plain": f"Q[a,b,c]{{{listed}}}",
            "no ring": listed,
            "Macaulay2": f"R = QQ[a..c]\n{named}I = ideal({labels})",
            "Singular": f"ring r = 0,(a,b,c),dp; ideal i = {short};",
        }.items():
            seconds = query_seconds(db, "SELECT %s::ideal IS NULL", text)
            print(f"{notation:10}{len(text) / 1e6:5.1f} MB{seconds:7.3f} s")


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
