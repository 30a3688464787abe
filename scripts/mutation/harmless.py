"""The list of survivors that were read and found unable to turn a fail into a pass."""

from pathlib import Path

from .faults import CALCULATION, Fault

LIST = Path(__file__).with_name("harmless.txt")


class Harmless:
    """In the list, a file's name is followed by reasons, and each reason by the faults that it covers."""

    def __init__(self, text: str) -> None:
        self.entries: set[tuple[Path, str]] = set()
        path = CALCULATION
        for line in text.splitlines():
            if line.startswith("    "):
                self.entries.add((path, line.strip()))
            elif line.endswith(".py"):
                path = CALCULATION / line

    def __contains__(self, fault: Fault) -> bool:
        return not self.entries.isdisjoint(_entries_for(fault))

    def unused(self, faults: list[Fault]) -> set[tuple[Path, str]]:
        """Entries that name none of these faults."""
        return self.entries.difference(*map(_entries_for, faults))


def _entries_for(fault: Fault) -> set[tuple[Path, str]]:
    return {(fault.path, fault.name), (fault.path, f"{fault.scope}: *")}
