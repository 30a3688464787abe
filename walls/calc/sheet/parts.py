"""Steps that do not depend on the combination, or on the storey, are calculated once and shared."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Concatenate, ParamSpec

from .entries import Part, Reason, Verdict
from .formula import Symbol
from .sheet import Incomplete, Sheet

P = ParamSpec("P")
Steps = Callable[Concatenate[Sheet, P], None]


def part(*results: Symbol) -> Callable[[Steps[P]], Steps[P]]:
    """Make `steps(sheet, *arguments)` a shared part that yields `results`.

    It runs on a sheet of its own, so it must depend on its (hashable) arguments alone. It may raise
    Incomplete, but it reaches no verdict.
    """

    def decorate(steps: Steps[P]) -> Steps[P]:
        @lru_cache(maxsize=256)
        def calculate(*arguments: object, **keywords: object) -> Part:
            own = Sheet()
            if stop := _stop_of(steps, own, *arguments, **keywords):  # type: ignore[arg-type]
                own.reasons.append(stop)
            return Part(own, results)

        @wraps(steps)
        def include(sheet: Sheet, /, *arguments: P.args, **keywords: P.kwargs) -> None:
            sheet.include(calculate(*arguments, **keywords))  # type: ignore[arg-type]

        return include

    return decorate


def repeated(steps: Steps[P]) -> Steps[P]:
    """Make `steps(sheet, *arguments)` a check's opening, or all of it, calculated once for equal arguments.

    Like a part, it must depend on them alone. Unlike one, it starts a sheet, may reach a verdict, and is
    printed in full every time.
    """

    @lru_cache(maxsize=256)
    def calculate(*arguments: object, **keywords: object) -> tuple[Sheet, Reason | None]:
        own = Sheet()
        return own, _stop_of(steps, own, *arguments, **keywords)  # type: ignore[arg-type]

    @wraps(steps)
    def repeat(sheet: Sheet, /, *arguments: P.args, **keywords: P.kwargs) -> None:
        own, stop = calculate(*arguments, **keywords)  # type: ignore[arg-type]
        sheet.start_as(own)
        if stop:
            raise Incomplete(stop.text, stop.field)

    return repeat


def _stop_of(steps: Steps[P], sheet: Sheet, /, *arguments: P.args, **keywords: P.kwargs) -> Reason | None:
    """Run the steps; why they did not come to their end."""
    try:
        steps(sheet, *arguments, **keywords)
    except Incomplete as stop:
        return Reason(Verdict.INCOMPLETE, stop.text, stop.field)
    return None
