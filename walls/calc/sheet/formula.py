"""Symbols, and the formulas that give them a value."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Mapping

from .expression import Expression, convert
from .text import Text
from .units import ONE, Unit

Evaluator = Callable[[Mapping[str, float]], float]

_FUNCTIONS = {
    "__builtins__": {},
    "abs": abs,
    "exp": math.exp,
    # For two numbers these take a third of the time of the built-in ones.
    "max": lambda first, second: second if second > first else first,  # noqa: FURB136
    "min": lambda first, second: second if second < first else first,  # noqa: FURB136
    "neg": operator.neg,
    "pow": math.pow,
    "sqrt": math.sqrt,
}


class Symbol(Expression):
    """A named quantity. `sigma_d` in MPa prints as σ with a subscript; its result key is `sigma_d_MPa`.

    Further underscores part subscripts with commas. `shown` is for a symbol that prints unlike its key.
    A name that starts with an underscore stays out of the results.
    """

    __slots__ = ("key", "meaning", "name", "shown", "unit")

    def __init__(self, name: str, unit: Unit, meaning: Text, *, shown: str = "") -> None:
        super().__init__(unit.measure)
        self.name, self.unit, self.meaning = name, unit, meaning
        self.shown = shown or name.lstrip("_")
        self.key = f"{name}_{unit.suffix}" if unit.suffix else name

    def source(self) -> str:
        return f"v[{self.key!r}]"

    def given_by(self, expression: Expression, clause: str = "", meaning: Text | None = None) -> Formula:
        """One of several formulas for this symbol."""
        return Formula(self.name, self.unit, expression, meaning or self.meaning, clause, shown=self.shown)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.key}>"


class Coefficient(Symbol):
    """A number from a table that formulas print as a number, like the 0,065 of 0,065 f_b."""

    __slots__ = ()

    def __init__(self, name: str, unit: Unit = ONE) -> None:
        super().__init__(f"_{name}", unit, Text.verbatim(name))


class Formula(Symbol):
    """A symbol with the one expression that gives its value, its symbolic line and its line with numbers.

    Inside another formula it stands for its symbol alone.
    """

    __slots__ = ("clause", "evaluate", "expression")

    def __init__(
        self,
        name: str,
        unit: Unit,
        expression: Expression,
        meaning: Text,
        clause: str = "",
        *,
        shown: str = "",
    ) -> None:
        super().__init__(name, unit, meaning, shown=shown)
        self.expression = convert(expression, unit.measure)
        self.clause = clause
        self.evaluate: Evaluator = self._compile_and_evaluate

    @property
    def symbols(self) -> list[Symbol]:
        """Those of the right-hand side, in order of appearance."""
        return list({node.key: node for node in self.expression.walk() if isinstance(node, Symbol)}.values())

    def _compile_and_evaluate(self, values: Mapping[str, float]) -> float:
        # The source comes from the expression tree alone: no input reaches it.
        self.evaluate = eval(f"lambda v: {self.expression.source()}", dict(_FUNCTIONS))  # noqa: S307
        return self.evaluate(values)
