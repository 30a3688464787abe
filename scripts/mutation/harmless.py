"""The list of survivors that were read and found unable to turn a fail into a pass."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from .faults import CALCULATION, Fault, faults_under

LIST = Path(__file__).with_name("harmless.txt")


class Harmless:
    """In the list, each reason is followed by the faults that it covers, indented: a file and a name."""

    def __init__(self, text: str) -> None:
        lines = (line.strip().partition(" ") for line in text.splitlines() if line.startswith(" "))
        self.entries = {(CALCULATION / file, name) for file, _, name in lines}

    def __contains__(self, fault: Fault) -> bool:
        return (fault.path, fault.name) in self.entries

    def outdated(self, paths: Sequence[Path]) -> list[tuple[Path, str]]:
        """Entries under these paths that do not name exactly one fault."""
        named = Counter((fault.path, fault.name) for path in paths for fault in faults_under(path))
        within = (entry for entry in self.entries if any(map(entry[0].is_relative_to, paths)))
        return sorted(entry for entry in within if named[entry] != 1)
