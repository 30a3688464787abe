"""Which tests reach which lines, and how long each takes."""

import ast
import gc
import hashlib
import json
import os
import sys
import time
from collections import defaultdict
from collections.abc import Iterable
from functools import cache, partial, reduce
from itertools import groupby
from operator import or_
from pathlib import Path
from typing import Any

import coverage
import pytest

from .faults import CALCULATION, Fault, parsed
from .forks import in_fork, in_parallel
from .planting import Program


def passes(test: pytest.Item) -> bool:
    """Without pytest's report of a failure, which takes longer than most tests."""
    try:
        try:
            test.ihook.pytest_runtest_setup(item=test)
            test.runtest()
        finally:
            test.ihook.pytest_runtest_teardown(item=test, nextitem=None)
    except (Exception, pytest.fail.Exception, pytest.skip.Exception):  # noqa: BLE001 - any error is a failure
        return False
    return True


def tracer() -> coverage.Coverage:
    traced = coverage.Coverage(data_file=None, config_file=False, include=f"{CALCULATION.absolute()}/*")
    traced.set_option("run:disable_warnings", ["no-data-collected"])
    return traced


class Survey:
    def __init__(self, tests: list[pytest.Item], program: Program, store: Path, jobs: int) -> None:
        self.program = program
        self.seconds: dict[str, float] = {}
        # The tests of a line are the bits of a number: a small process forks faster.
        self.bits = {test.nodeid: 1 << index for index, test in enumerate(tests)}
        self.reach: dict[Path, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        store.mkdir(parents=True, exist_ok=True)
        product = b"".join(path.read_bytes() for path in sorted(CALCULATION.rglob("*.py")))
        by_file = {
            store / hashlib.sha256(product + file.read_bytes()).hexdigest(): list(group)
            for file, group in groupby(tests, key=lambda test: test.path)
        }
        in_parallel(_record, [item for item in by_file.items() if not item[0].exists()], jobs)
        for kept in by_file:
            seconds, lines = json.loads(kept.read_text())
            self.seconds |= seconds
            for path, by_line in lines.items():
                reach = self.reach[Path(path)]
                for line, names in by_line.items():
                    reach[int(line)] |= sum(self.bits[name] for name in seconds.keys() & names)

    def tests_of_line(self, fault: Fault) -> set[str]:
        lines = self.reach[fault.path]
        return self._named(lines[line] for line in _span(fault.node))

    def tests_of_declaration(self, fault: Fault) -> set[str]:
        """Those that reach a use of what the faulty statement declares, else those that come near.

        A test that only reads a declaration runs none of its lines, so those of its folder count too.
        """
        names = _declared(fault.statement)
        for statement in parsed(fault.path).body:
            if isinstance(statement, ast.Assign | ast.AnnAssign) and _uses(fault.path, names) & set(
                _span(statement)
            ):
                names |= _declared(statement)
        files = [fault.path, *(path for path in self.program.importers(fault.path) if path in self.reach)]
        users = [self.reach[file][line] for file in files for line in _uses(file, names)]
        near = (tests for file in files for tests in self.reach[file].values())
        beside = {name for name in self.seconds if name.startswith(f"tests/{fault.path.parent}/test_")}
        return beside | (self.tests_of_line(fault) | self._named(users) or self._named(near))

    def _named(self, masks: Iterable[int]) -> set[str]:
        union = reduce(or_, masks, 0)
        return {name for name, bit in self.bits.items() if bit & union}


def _record(files: list[tuple[Path, list[pytest.Item]]]) -> None:
    for kept, tests in files:
        kept.write_text(json.dumps(in_fork(partial(_trace, tests))))


def _trace(tests: Iterable[pytest.Item]) -> tuple[dict[str, float], dict[str, Any]]:
    caches = [
        item
        for item in gc.get_objects()
        if type(item).__name__ == "_lru_cache_wrapper" and item.__module__.startswith("walls.calc")
    ]
    seconds, traced = {}, tracer()
    with traced.collect():
        for test in tests:
            for cached in caches:
                cached.cache_clear()
            traced.switch_context(test.nodeid)
            start = time.process_time()
            if passes(test):
                seconds[test.nodeid] = time.process_time() - start
            else:
                print(f"Left out, as it fails without a fault: {test.nodeid}", file=sys.stderr)
    data = traced.get_data()
    return seconds, {os.path.relpath(file): data.contexts_by_lineno(file) for file in data.measured_files()}


def _span(node: ast.expr | ast.stmt) -> range:
    return range(node.lineno, (node.end_lineno or node.lineno) + 1)


def _declared(statement: ast.stmt) -> set[str]:
    if isinstance(statement, ast.FunctionDef | ast.ClassDef):
        return {statement.name}
    names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
    return {name.id for name in names if isinstance(name.ctx, ast.Store)}


def _uses(path: Path, names: set[str]) -> set[int]:
    return {line for name in names for line in _mentions(path).get(name, ())}


@cache
def _mentions(path: Path) -> dict[str, list[int]]:
    lines = defaultdict(list)
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Name | ast.Attribute):
            lines[node.id if isinstance(node, ast.Name) else node.attr].append(node.lineno)
    return lines
