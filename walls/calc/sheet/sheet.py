"""The sheet on which a check calculates. It records each step and reaches the verdict."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from math import inf, isfinite
from typing import TYPE_CHECKING, Literal, TypeVar

from .entries import Entry, Given, Governing, Heading, Paragraph, Part, Reason, Remark, Rule, Verdict
from .formula import Formula, Symbol
from .log import Log, entries_of, itself, limit_of, verification_of
from .names import Name
from .text import Amount, Text
from .units import DimensionError

if TYPE_CHECKING:
    from walls.calc.tables.table import Row

T = TypeVar("T")

# A size typed exactly at its limit must not miss it through binary rounding.
_ROUNDING = 1e-12


class Incomplete(Exception):  # noqa: N818 - named after the verdict
    """The check cannot go on. What it recorded so far stays on its sheet."""

    def __init__(self, text: Text, field: str = "") -> None:
        super().__init__(text.message)
        self.text, self.field = text, field


def needed(value: T | None, field: str) -> T:
    """An optional input that this check cannot do without; `field` is its path, like `ties.bar_mm`."""
    if value is None:
        raise Incomplete(Text("An input is missing."), field)
    return value


class Sheet:
    __slots__ = (
        "_exceeded",
        "_failed",
        "_inapplicable",
        "_log",
        "_ratio",
        "_rule_ratio",
        "reasons",
        "values",
    )

    def __init__(self) -> None:
        self.values: dict[str, float] = {}
        self.reasons: list[Reason] = []
        self._log: Log = []
        self._ratio: float | None = None
        self._rule_ratio: float | None = None
        self._exceeded = self._failed = self._inapplicable = False

    def __getitem__(self, symbol: Symbol) -> float:
        return self.values[symbol.key]

    def __contains__(self, symbol: Symbol) -> bool:
        return symbol.key in self.values

    def amount(self, symbol: Symbol) -> Amount:
        return Amount(symbol, self.values[symbol.key])

    # Values

    def let(self, symbol: Symbol, value: float) -> float:
        """Take a value without a line of its own: one that the task or a table above already states."""
        self.values[symbol.key] = value
        self._log.extend((symbol.key, value))
        return value

    def given(self, symbol: Symbol, value: float, clause: str = "") -> float:
        self.values[symbol.key] = value
        self._log.extend((Given, symbol, value, None, False, clause))
        return value

    def override(self, symbol: Symbol, value: float) -> float:
        """The engineer's own value in place of a derived or tabulated one."""
        self.values[symbol.key] = value
        self._log.extend((Given, symbol, value, None, True, ""))
        return value

    def read(self, symbol: Symbol, row: Row, column: str = "") -> float:
        """A table's cell, by default from the column named like the symbol's key."""
        value = self.values[symbol.key] = row.number(column or symbol.key.lstrip("_"))
        self._log.extend((Given, symbol, value, row, False, ""))
        return value

    def step(self, formula: Formula, *further: Formula) -> float:
        """Evaluate and record each in turn; the last one's value."""
        try:
            value = formula.evaluate(self.values)
        except (ArithmeticError, ValueError):
            value = inf
        if not isfinite(value):
            name = str(Name.parse(formula.shown))
            raise Incomplete(Text("The formula for {name} has no value for these inputs.", name=name))
        self.values[formula.key] = value
        self._log.extend((formula, value))
        if further:
            for later in further:
                value = self.step(later)
        return value

    steps = step

    def include(self, part: Part) -> None:
        own = part.sheet
        self.values |= own.values
        self._log.extend((itself, part))
        if own.reasons:
            raise Incomplete(own.reasons[0].text, own.reasons[0].field)

    def start_as(self, other: Sheet) -> None:
        """Go on from `other`, which is finished, with its verdict."""
        assert not self._log, "what this sheet holds would be lost"
        self.values = other.values.copy()
        self.reasons += other.reasons
        self._log.append(other._log)
        self._ratio, self._rule_ratio = other._ratio, other._rule_ratio
        self._exceeded, self._failed, self._inapplicable = other._exceeded, other._failed, other._inapplicable

    # Words

    def add(self, entry: Entry) -> None:
        self._log.extend((itself, entry))

    def heading(self, text: Text, level: int = 1) -> None:
        self._log.extend((Heading, text, level))

    def say(self, text: Text) -> None:
        self._log.extend((Paragraph, text))

    def governing(self, formula: Formula) -> None:
        self._log.extend((Governing, formula))

    def assume(self, text: Text) -> None:
        self._log.extend((Remark, "assumption", text))

    def warn(self, text: Text) -> None:
        self._log.extend((Remark, "warning", text))

    def note(self, text: Text) -> None:
        self._log.extend((Remark, "note", text))

    # Verdicts

    def verify(self, action: Symbol, resistance: Symbol, subject: Text, *, decides: bool = True) -> bool:
        """Action ≤ resistance, unrounded. Without a resistance nothing holds, not even no action."""
        if action.unit is not resistance.unit:
            _same_unit(action, resistance)
        demand, capacity = self.values[action.key], self.values[resistance.key]
        holds = capacity > 0 and demand <= capacity
        self._log.extend((verification_of, action, demand, resistance, capacity, subject, holds, decides))
        if decides:
            ratio = demand / capacity if capacity > 0 else inf
            if self._ratio is None or ratio > self._ratio:
                self._ratio = ratio if ratio > 0 else 0.0
            self._exceeded |= not holds
        return holds

    def at_most(self, symbol: Symbol, bound: Symbol | float, text: Text, clause: str = "") -> bool:
        return self._limit(symbol, "≤", bound, text, clause, "rule")

    def at_least(self, symbol: Symbol, bound: Symbol | float, text: Text, clause: str = "") -> bool:
        return self._limit(symbol, "≥", bound, text, clause, "rule")

    def valid_up_to(self, symbol: Symbol, bound: Symbol | float, text: Text, clause: str = "") -> bool:
        """A condition of the method: beyond it the check is incomplete, and its values are still reported."""
        return self._limit(symbol, "≤", bound, text, clause, "condition")

    def valid_from(self, symbol: Symbol, bound: Symbol | float, text: Text, clause: str = "") -> bool:
        return self._limit(symbol, "≥", bound, text, clause, "condition")

    def rule(self, text: Text, clause: str = "", *, holds: bool) -> bool:
        self._log.extend((Rule, text, holds, clause))
        self._rule_ratio = self._rule_ratio or 0.0
        if not holds:
            self._break(_not_met(text))
        return holds

    def fail(self, cause: Text) -> None:
        self._break(cause)
        self.add(self.reasons[-1])

    def no_resistance(self, resistance: Symbol, cause: Text) -> None:
        """Fail, say why, and set the resistance to zero."""
        self.fail(cause)
        self.given(resistance, 0.0)
        self._ratio = inf

    def missing(self, text: Text, field: str = "") -> None:
        """Something could not be checked. A failure that was found all the same still stands."""
        self.reasons.append(Reason(Verdict.INCOMPLETE, text, field))
        self.add(self.reasons[-1])

    def inapplicable(self, text: Text, field: str = "") -> None:
        """The method does not cover this case, so its comparison decides nothing either way."""
        self._inapplicable = True
        self.missing(text, field)

    def attempt(self, work: Callable[..., object], *arguments: object) -> bool:
        """Run `work(sheet, *arguments)`, and go on even if it turns out incomplete."""
        try:
            work(self, *arguments)
        except Incomplete as stop:
            self.missing(stop.text, stop.field)
            return False
        return True

    @property
    def verdict(self) -> Verdict:
        if self._failed or (self._exceeded and not self._inapplicable):
            return Verdict.FAIL
        compared = self._ratio is not None or self._rule_ratio is not None
        return Verdict.OK if compared and not self.reasons else Verdict.INCOMPLETE

    @property
    def applicable(self) -> bool:
        """Whether the method's conditions hold, so that its comparisons mean something."""
        return not self._inapplicable

    @property
    def ratio(self) -> float:
        """The highest action / resistance, infinite without a resistance. Rules count only in its absence,
        or when one is broken: a bar of exactly the least size says nothing of a wall's reserve."""
        if self._ratio is None or self._failed:
            return max(self._ratio or 0.0, self._rule_ratio or 0.0)
        return self._ratio

    @property
    def has_ratio(self) -> bool:
        """Not where a rule without a figure is broken: another rule's ratio would belie the verdict."""
        return self._ratio is not None or (self._rule_ratio or 0.0) > (1 if self._failed else 0)

    # Reading back

    def entries(self) -> Iterator[Entry]:
        return entries_of(self._log, {})

    def flattened(self) -> Iterator[Entry]:
        """Every entry, with those of shared parts in their place."""
        for entry in self.entries():
            if isinstance(entry, Part):
                yield from entry.sheet.flattened()
            else:
                yield entry

    def _break(self, text: Text) -> None:
        self._failed = True
        self.reasons.append(Reason(Verdict.FAIL, text))

    def _limit(
        self,
        symbol: Symbol,
        relation: Literal["≤", "≥"],
        bound: Symbol | float,
        text: Text,
        clause: str,
        kind: Literal["rule", "condition"],
    ) -> bool:
        value = self.values[symbol.key]
        if isinstance(bound, Symbol):
            if symbol.unit is not bound.unit:
                _same_unit(symbol, bound)
            limit = self.values[bound.key]
        else:
            limit = bound
        smaller, larger = (value, limit) if relation == "≤" else (limit, value)
        holds = smaller <= larger + _ROUNDING * abs(larger)
        self._log.extend((limit_of, text, symbol, value, relation, bound, limit, holds, clause, kind))
        if kind == "rule":
            ratio = smaller / larger if larger > 0 else inf
            ratio = min(ratio, 1.0) if holds else ratio
            self._rule_ratio = max(self._rule_ratio or 0.0, ratio if larger > 0 or not holds else 0.0)
            if not holds:
                self._break(_not_met(text))
        elif not holds:
            self._inapplicable = True
            self.reasons.append(Reason(Verdict.INCOMPLETE, _not_met(text)))
        return holds


def _not_met(rule: Text) -> Text:
    return Text("Not met: {rule}", rule=rule)


def _same_unit(first: Symbol, second: Symbol) -> None:
    if first.measure != second.measure:
        raise DimensionError(f"{first.key} cannot be compared with {second.key}")
