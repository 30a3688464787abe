"""One fault against the tests that could catch it."""

import signal
from collections import Counter, defaultdict
from collections.abc import Iterator
from enum import StrEnum
from functools import cache
from math import sqrt
from pathlib import Path

import pytest

from .faults import Fault
from .forks import in_fork
from .planting import Program
from .survey import Survey, passes


class Fate(StrEnum):
    CAUGHT = "caught"
    SURVIVED = "survived"
    HARMLESS = "harmless"  # a survivor that is on the list of those
    REFUSED = "refused"  # the module does not load, mostly because a formula's units no longer agree


class Trials:
    def __init__(self, tests: list[pytest.Item], survey: Survey, at_import: dict[Path, list[int]]) -> None:
        self.tests = {test.nodeid: test for test in tests}
        self.survey, self.at_import = survey, at_import
        self.program: Program = survey.program
        self.catches: dict[object, Counter[str]] = defaultdict(Counter)
        self.bears_reloading = cache(self._bears_reloading)

    def fate(self, fault: Fault, budget: float) -> Fate:
        reloads = fault.function is None or fault.node.lineno in self.at_import.get(fault.path.absolute(), ())
        names = self.survey.tests_of_declaration(fault) if reloads else self.survey.tests_of_line(fault)
        self.program.dependants(fault.path)  # so that the forks need not find them
        while chosen := list(self._within_budget(fault, names, budget)):
            outcome = in_fork(lambda: self._try(fault, chosen, reloads=reloads))
            if outcome is None:  # it never ends
                return Fate.CAUGHT
            if isinstance(outcome, Fate):
                return outcome
            if not reloads or self.bears_reloading(fault.path, outcome):
                for place in (fault.path, fault.function or fault.statement):
                    self.catches[place].update([outcome, _file_of(outcome)])
                return Fate.CAUGHT
            names.remove(outcome)
        return Fate.SURVIVED

    def _within_budget(self, fault: Fault, names: set[str], budget: float) -> Iterator[str]:
        """The quickest first, favouring tests that have caught faults nearby and those of the same folder."""

        nearby, in_file = self.catches[fault.function or fault.statement], self.catches[fault.path]
        subject = fault.path.stem.rpartition("_")[2]

        def cost(name: str) -> float:
            file = _file_of(name)
            promise = (1 + 20 * nearby[name] + in_file[name]) * sqrt(1 + 3 * nearby[file] + in_file[file])
            promise *= (5 if f"{fault.path.parent}/" in file else 1) * (10 if subject in file else 1)
            return self.survey.seconds[name] / promise

        spent = 0.0
        for name in sorted(sorted(names), key=cost):
            if not spent or spent + self.survey.seconds[name] <= budget:
                spent += self.survey.seconds[name]
                yield name

    def _try(self, fault: Fault, names: list[str], *, reloads: bool) -> Fate | str:
        """The first test that fails."""
        signal.setitimer(signal.ITIMER_PROF, 3 + 2 * sum(self.survey.seconds[name] for name in names))
        try:
            if reloads:
                return self._after_reloading(fault.path, fault.source(), names)
            self.program.swap_function(fault)
        except Exception:  # noqa: BLE001 - whatever a faulty module raises
            return Fate.REFUSED
        return next((name for name in names if not passes(self.tests[name])), Fate.SURVIVED)

    def _after_reloading(self, path: Path, source: bytes | None, names: list[str]) -> Fate | str:
        self.program.run_module(path, source)
        stale = self.program.dependants(path)
        for dependant in stale:
            if not dependant.name.startswith("test_"):
                self.program.run_module(dependant)
        waiting = set(stale)
        for name in names:
            if (file := Path(_file_of(name))) in waiting:
                waiting.remove(file)
                self.program.run_module(file)
            if not passes(self.tests[name]):
                return name
        return Fate.SURVIVED

    def _bears_reloading(self, path: Path, name: str) -> bool:
        """A test that keeps an object of the first import fails whatever the fault: that is no catch."""
        return in_fork(lambda: self._after_reloading(path, None, [name])) is Fate.SURVIVED


def _file_of(test: str) -> str:
    return test.partition("::")[0]
