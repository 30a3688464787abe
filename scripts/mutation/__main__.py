"""Runs inside pytest: the tests are collected once, and each fault gets a fork of that process."""

import argparse
import gc
import importlib
import pkgutil
import random
import re
import sys
from collections import Counter
from functools import partial
from pathlib import Path

import hypothesis
import pytest

from .faults import CALCULATION, Fault, faults_under
from .forks import in_parallel
from .harmless import LIST, Harmless
from .planting import Program
from .survey import Survey, tracer
from .trial import Fate, Trials

PYTEST = [
    "tests/walls/calc", "tests/walls/verification", "-m", "not database", "-qqs", "--assert=plain",
    "--continue-on-collection-errors", "-pno:logging", "-pno:cacheprovider", "-pno:xdist",
]  # fmt: skip
# A survivor that is not listed as harmless is tried again, with this many times the budget.
SECOND_TRY = 8


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/mutate", description="Lists the faults that no test catches.")
    parser.add_argument("paths", nargs="*", type=Path, default=[CALCULATION], help="files or folders")
    parser.add_argument("--sample", type=int, help="try this many faults, drawn at random")
    parser.add_argument("--seed", type=int, default=0, help="of the sample")
    parser.add_argument("--guards", action="store_true", help="try only dropped verdicts and caps")
    parser.add_argument("--again", type=Path, help="try only the survivors in this earlier output")
    parser.add_argument("--budget", type=float, default=5, help="seconds of traced tests for one fault")
    parser.add_argument("--jobs", type=int, default=1, help="processes")
    parser.add_argument("--cache", type=Path, default=Path("survey"), help="folder to keep the coverage in")
    return parser.parse_args()


def chosen_faults(options: argparse.Namespace) -> list[Fault]:
    faults = [fault for path in options.paths for fault in faults_under(path)]
    if options.guards:
        faults = [fault for fault in faults if fault.drops_a_guard]
    if options.again:
        survivors = set(re.findall(r"^(\S+):\d+ (.+)$", options.again.read_text(), re.MULTILINE))
        faults = [fault for fault in faults if (str(fault.path), fault.name) in survivors]
    drawn = random.Random(options.seed).sample(
        range(len(faults)), min(options.sample or len(faults), len(faults))
    )
    print(f"Trying {len(drawn)} of {len(faults)} faults", flush=True)
    return [faults[index] for index in sorted(drawn)]


def try_all(trials: Trials, harmless: Harmless, budget: float, faults: list[Fault]) -> Counter[Fate]:
    fates: Counter[Fate] = Counter()
    for fault in faults:
        fate = trials.fate(fault, budget)
        if fate is Fate.SURVIVED and fault in harmless:
            fate = Fate.HARMLESS
        elif fate is Fate.SURVIVED and (fate := trials.fate(fault, SECOND_TRY * budget)) is Fate.SURVIVED:
            print(fault, flush=True)
        fates[fate] += 1
    return fates


def summary(fates: Counter[Fate]) -> str:
    tried = fates.total() - fates[Fate.REFUSED]
    return (
        f"Caught {fates[Fate.CAUGHT]} of {tried} ({fates[Fate.CAUGHT] / max(tried, 1):.1%}). "
        f"Survivors: {fates[Fate.HARMLESS]} listed as harmless, {fates[Fate.SURVIVED]} not. "
        f"Another {fates[Fate.REFUSED]} did not load."
    )


def load_calculation() -> dict[Path, list[int]]:
    """The lines that run on import."""
    traced = tracer()
    with traced.collect():
        for module in pkgutil.walk_packages([str(CALCULATION)], "walls.calc."):
            importlib.import_module(module.name)
    data = traced.get_data()
    return {Path(file): data.lines(file) or [] for file in data.measured_files()}


class Plugin:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options, self.at_import = options, load_calculation()

    def pytest_sessionstart(self) -> None:
        # Shrinking a failed example tells nothing more.
        phases = [hypothesis.Phase.explicit, hypothesis.Phase.generate]
        hypothesis.settings.register_profile("mutation", hypothesis.settings(), phases=phases)
        hypothesis.settings.load_profile("mutation")

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        survey = Survey(session.items, Program(), self.options.cache, self.options.jobs)
        trials = Trials(session.items, survey, self.at_import)
        faults, harmless = chosen_faults(self.options), Harmless(LIST.read_text(encoding="utf-8"))
        for path, name in harmless.outdated(self.options.paths):
            print(f"Listed as harmless, but names no single fault of {path}: {name}", flush=True)
        gc.freeze()
        shares = in_parallel(
            partial(try_all, trials, harmless, self.options.budget), faults, self.options.jobs
        )
        fates = sum(filter(None, shares), Counter[Fate]())
        print(summary(fates))
        if fates[Fate.SURVIVED] or fates.total() < len(faults):
            session.testsfailed = 1
        return True


if __name__ == "__main__":
    sys.exit(pytest.main(PYTEST, plugins=[Plugin(arguments())]))
