"""Other programs, as oracles and as benchmark peers."""

import re
import subprocess
from dataclasses import dataclass


@dataclass
class IdealText:
    """The parts of an ideal as the extension prints it."""

    field: str
    names: list[str]
    generators: list[str]

    @staticmethod
    def parse(text: str) -> "IdealText":
        field, names, generators = re.findall(r"^(.*?)\[(.*?)\]\{(.*)\}$", text)[0]
        return IdealText(field, names.split(","), generators.split(", ") if generators else [])

    def renamed(self) -> "IdealText":
        """Gfan misreads a ring in which one name begins another, so all get one length."""
        new = {name: f"x{i + 1:03}" for i, name in enumerate(self.names)}
        word = re.compile(r"[A-Za-z]\w*")
        generators = [word.sub(lambda name: new[name[0]], g) for g in self.generators]
        return IdealText(self.field, list(new.values()), generators)

    @property
    def ring(self) -> str:
        return f"{self.field}[{','.join(self.names)}]"

    def __str__(self) -> str:
        return f"{self.ring}{{{', '.join(self.generators)}}}"


def run(command: list[str], text: str, seconds: float = 60) -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True,
                          timeout=seconds).stdout


def gfan_bases(ideal: IdealText) -> list[str]:
    """All marked reduced bases, each as the text of a marked_basis."""
    output = "".join(run(["gfan", "_bases"], str(ideal)).split())
    return [ideal.ring + basis for basis in re.findall(r"\{[^{}]*\}", output)]


def gfan_group(permutations: list[list[int]]) -> str:
    return "{" + ",".join(f"({','.join(map(str, row))})" for row in permutations) + "}"
