"""The list of survivors that were read and found unable to turn a fail into a pass."""

from collections.abc import Iterable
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

    def outdated(self, paths: Iterable[Path]) -> list[tuple[Path, str]]:
        """Entries under these paths whose code has changed since they were read."""
        return sorted(
            entry
            for path in paths
            for entry in self.entries - {(fault.path, fault.name) for fault in faults_under(path)}
            if entry[0].is_relative_to(path)
        )
