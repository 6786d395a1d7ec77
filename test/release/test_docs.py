"""Runs the examples of the README and the manual, each page in a database of its own.

A text block right after an example is its output. With UPDATE_DOCS set, those are rewritten.
The other tests check the manual's links, its reference page, and what it says about indexes.
"""

import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from bench.plot import plot
from release.signatures import installed_signatures, installed_types
from support import ROOT
from support.database import Session, SessionTest

EXAMPLE = re.compile(r"```(sql|python|bash)\n(.*?)```\n(\n```text\n.*?```\n)?", re.DOTALL)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]

REFERENCE_ROW = re.compile(r"^\| \[`(.+)`\]\(.+\) \| `(.+)` \| [A-Z].*\. \|$", re.MULTILINE)
INDEXED_QUERY = re.compile(r"-- Served by (.*)\.\n")
PSQL = ["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-P", "footer=off"]


def prose(path: Path) -> str:
    return re.sub(r"```.*?```", "", path.read_text(), flags=re.DOTALL)


def anchors(path: Path) -> list[str]:
    """The names that GitHub gives to the headings of a page."""
    headings = re.findall(r"^#+ (.*)", prose(path), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def output_of(command: list[str], script: str, folder: str) -> str:
    done = subprocess.run(
        command,
        input=script,
        text=True,
        capture_output=True,
        cwd=folder,
        env=os.environ | {"PGDATABASE": "manual"},
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def with_fresh_output(page: str, folder: str) -> str:
    script = "".join(
        example[2] + "\\echo @@@\n" for example in EXAMPLE.finditer(page) if example[1] == "sql"
    )
    outputs = iter(output_of(PSQL, script, folder).split("@@@\n"))

    def refresh(example: re.Match[str]) -> str:
        language, code = example[1], example[2]
        output = (
            next(outputs)
            if language == "sql"
            else output_of(
                [sys.executable] if language == "python" else ["bash", "-e"], code, folder
            )
        )
        output = re.sub(r" +\n", "\n", output).rstrip()
        return f"```{language}\n{code}```\n" + (f"\n```text\n{output}\n```\n" if output else "")

    return EXAMPLE.sub(refresh, page)


class Docs(SessionTest):
    maxDiff = None

    def check(self, path, fresh):
        if os.environ.get("UPDATE_DOCS"):
            path.write_text(fresh)
        self.assertEqual(path.read_text(), fresh)

    @contextmanager
    def fresh_database(self) -> Iterator[str]:
        """Makes the database that the examples run in, and gives a folder for their files."""
        self.db.rows("CREATE DATABASE manual")
        try:
            Session("manual").rows("CREATE EXTENSION gfan")
            with tempfile.TemporaryDirectory() as folder:
                yield folder
        finally:
            self.db.rows("DROP DATABASE manual (FORCE)")

    def test_examples(self):
        for path in PAGES:
            with self.subTest(path.name), self.fresh_database() as folder:
                self.check(path, with_fresh_output(path.read_text(), folder))
                for picture in Path(folder).glob("*.svg"):
                    if f"{picture.name})" in path.read_text():
                        self.check(ROOT / "docs" / picture.name, picture.read_text())

    def test_plot(self):
        self.check(ROOT / "docs/benchmark.svg", plot((ROOT / "docs/benchmark.md").read_text()))

    def test_indexes(self):
        """Plans differ between releases of PostgreSQL, so this looks only for the names."""
        examples = EXAMPLE.findall((ROOT / "docs/catalogs.md").read_text())
        statements = [code for language, code, _ in examples if language == "sql"]
        queries = [match for code in statements if (match := INDEXED_QUERY.match(code))]
        self.assertTrue(queries)
        with self.fresh_database() as folder:
            output_of(PSQL, "".join(statements), folder)
            for query in queries:
                # The catalog of the examples is too small to need its indexes.
                plan = output_of(PSQL, f"SET enable_seqscan = off; EXPLAIN {query.string}", folder)
                for index in query[1].split(" and "):
                    self.assertIn(f" {index} ", plan)

    def test_reference(self):
        """The page has one row for each public object. In a row, T stands for each type."""
        listed = [
            (re.sub(r"\bT\b", name, signature), result)
            for signature, result in REFERENCE_ROW.findall((ROOT / "docs/reference.md").read_text())
            for name in (installed_types(self.db) if signature.startswith("T ") else ["T"])
        ]
        installed = installed_signatures(self.db)
        problems = [
            f"{advice}: | [`{signature}`](page.md#heading) | `{result}` | One sentence. |"
            for advice, rows in (
                ("add", Counter(installed) - Counter(listed)),
                ("remove", Counter(listed) - Counter(installed)),
            )
            for signature, result in rows
        ]
        self.assertFalse(problems, "\n".join(["in docs/reference.md,", *problems]))

    def test_links(self):
        for path in PAGES:
            for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose(path)):
                with self.subTest(f"{path.name} links to {file}#{anchor}"):
                    target = path.parent / file if file else path
                    self.assertTrue(target.exists())
                    if anchor:
                        self.assertIn(anchor, anchors(target))
