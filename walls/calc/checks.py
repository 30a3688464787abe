"""What a check is, and how one is run over its combinations."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic, Protocol, TypeVar

from .results import CheckResult, Outcome, Skipped
from .sheet import Figure, Incomplete, Sheet, Text, needed
from .sheet.entries import SEVERITY


class Case(Protocol):
    """One combination, as far as running a check is concerned."""

    @property
    def label(self) -> Text: ...

    @property
    def absent(self) -> Sequence[tuple[str, str]]:
        """Forces that were left empty, each as its name in `Check.reads` and its own path."""


S = TypeVar("S")
C = TypeVar("C", bound=Case)


def always(_subject: object) -> bool:
    return True


def on_request(_subject: object) -> bool:
    """For an alternative method, which runs only when the engineer picks it."""
    return False


@dataclass(frozen=True, eq=False, kw_only=True)
class Check(Generic[S]):
    id: str
    title: Text
    code: str  # the project must have chosen it for the check to run by itself
    clause: str
    # Paths of the inputs that it reads, without list indices: a form shows these and no others.
    reads: frozenset[str]
    # Checks of one topic stand side by side when a project has several codes.
    topic: str = ""
    applies: Callable[[S], bool] = always
    # The path of an absent optional input, for want of which the check is listed as not performed, or "".
    lacks: Callable[[S], str] | None = None
    figures: Callable[[S], Iterable[Figure]] | None = None

    def run(self, subject: S) -> CheckResult:
        raise NotImplementedError

    def _result(
        self, subject: S, sheet: Sheet, outcomes: Sequence[Outcome] = (), governing: int = 0
    ) -> CheckResult:
        return CheckResult(
            self, sheet, outcomes, governing, partial(self.figures, subject) if self.figures else tuple
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class RuleCheck(Check[S]):
    """Sizes and details, which no load changes."""

    calculate: Callable[[Sheet, S], None]

    def run(self, subject: S) -> CheckResult:
        sheet = Sheet()
        sheet.attempt(self.calculate, subject)
        return self._result(subject, sheet)


@dataclass(frozen=True, eq=False, kw_only=True)
class LoadCheck(Check[S], Generic[S, C]):
    """Made for each of `cases`. The worst verdict governs, and among equals the highest utilisation."""

    calculate: Callable[[Sheet, S, C], None]
    cases: Callable[[S], Sequence[C]]

    def run(self, subject: S) -> CheckResult:
        try:
            cases = self.cases(subject)
            if not cases:
                raise Incomplete(Text("No forces are given that this check could use."), "design_forces")
        except Incomplete as stop:
            sheet = Sheet()
            sheet.missing(stop.text, stop.field)
            return self._result(subject, sheet)
        outcomes: list[Outcome] = []
        worst_rank = -1, 0.0
        for case in cases:
            sheet = self._sheet(subject, case)
            outcome = Outcome.of(case, sheet)
            if (rank := (SEVERITY[outcome.verdict], sheet.ratio)) > worst_rank:
                worst_rank, worst, governing = rank, sheet, len(outcomes)
            outcomes.append(outcome)
        return self._result(subject, worst, outcomes, governing)

    def _sheet(self, subject: S, case: C) -> Sheet:
        sheet = Sheet()
        try:
            for name, path in case.absent:
                if name in self.reads:
                    needed(None, path)
            self.calculate(sheet, subject, case)
        except Incomplete as stop:
            sheet.missing(stop.text, stop.field)
        return sheet


def select(
    checks: Sequence[Check[S]], subject: S, picked: Sequence[str] | None, codes: Sequence[str] | None
) -> tuple[list[Check[S]], list[Skipped]]:
    """The checks to run, and those to list as not performed. With `codes` None, every code counts."""
    if picked is not None:
        return [check for check in checks if check.id in picked], []
    wanted, skipped = [], []
    for check in checks:
        if (codes is None or check.code in codes) and check.applies(subject):
            if field := check.lacks(subject) if check.lacks else "":
                skipped.append(Skipped(check, field))
            else:
                wanted.append(check)
    return wanted, skipped
