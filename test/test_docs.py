"""Runs the SQL examples of the README and the manual, each page in one transaction.

A text block right after an example is its output. With UPDATE_DOCS set, those are rewritten.
"""

import os
import re
import subprocess
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
EXAMPLE = re.compile(r"```sql\n([^`]*)```\n(\n```text\n[^`]*```\n)?")


def with_fresh_output(page: str) -> str:
    script = "".join(example[1] + "\\echo @@@\n" for example in EXAMPLE.finditer(page))
    done = subprocess.run(["psql", "-Xq", "-v", "ON_ERROR_STOP=1", "-P", "footer=off"], text=True,
                          input="BEGIN;\n" + script, capture_output=True)
    assert done.returncode == 0, done.stderr
    outputs = iter(done.stdout.split("@@@\n"))

    def refresh(example: re.Match[str]) -> str:
        output = re.sub(r" +\n", "\n", next(outputs)).rstrip()
        return f"```sql\n{example[1]}```\n" + (f"\n```text\n{output}\n```\n" if output else "")

    return EXAMPLE.sub(refresh, page)


class Docs(unittest.TestCase):
    maxDiff = None

    def test_examples(self):
        for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]:
            with self.subTest(path.name):
                fresh = with_fresh_output(path.read_text())
                if os.environ.get("UPDATE_DOCS"):
                    path.write_text(fresh)
                self.assertEqual(path.read_text(), fresh)
