"""Runs every test against the server in the environment; `make test` provides one.

Arguments pick tests by a part of their names.
"""

import os
import subprocess
import sys
import unittest
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parent.parent


def command_test(name: str, command: list[str], report: Path | None = None) -> unittest.TestCase:
    def run() -> None:
        done = subprocess.run(
            command,
            cwd=ROOT,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            errors="replace",
            timeout=300,
        )
        details = report.read_text() if report and report.exists() else ""
        assert done.returncode == 0, done.stdout + details

    run.__name__ = name
    return unittest.FunctionTestCase(run)


def unit_tests() -> Iterator[unittest.TestCase]:
    subprocess.run(["make", "-s", f"-j{os.cpu_count()}", "build/unit/run"], cwd=ROOT, check=True)
    binary = str(ROOT / "build/unit/run")
    for name in subprocess.check_output([binary], text=True).split():
        yield command_test(f"unit.{name}", [binary, name])


def regression_tests() -> Iterator[unittest.TestCase]:
    for script in sorted((ROOT / "test/sql").glob("*.sql")):
        if script.stem != "setup":
            yield command_test(
                f"regress.{script.stem}",
                ["make", "-s", "installcheck", f"REGRESS=setup {script.stem}"],
                ROOT / "regression.diffs",
            )


def flatten(suite: unittest.TestSuite) -> Iterator[unittest.TestCase]:
    for test in suite:
        yield from flatten(test) if isinstance(test, unittest.TestSuite) else [test]


def main(patterns: list[str]) -> int:
    tests = [
        *unit_tests(),
        *regression_tests(),
        *flatten(unittest.defaultTestLoader.discover(str(ROOT / "test"))),
    ]
    tests = [test for test in tests if not patterns or any(p in test.id() for p in patterns)]
    failed = 0
    for test in tests:
        result = unittest.TestResult()
        test.run(result)
        failed += not result.wasSuccessful()
        print("ok  " if result.wasSuccessful() else "FAIL", test.id(), flush=True)
        for case, trace in result.errors + result.failures:
            print(case, trace, sep="\n")
    print(f"{len(tests) - failed} passed, {failed} failed")
    return int(failed > 0 or not tests)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
