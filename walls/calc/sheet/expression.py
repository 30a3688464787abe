"""Expression trees. Building one checks its dimensions and inserts the powers of ten that its units need."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import reduce

from .units import ONE, DimensionError, Measure, Unit

PURE = ONE.measure


class Expression:
    __slots__ = ("measure", "operands")

    def __init__(self, measure: Measure, *operands: Expression) -> None:
        self.measure = measure
        self.operands = operands

    def source(self) -> str:
        """Python that evaluates this from the mapping `v`."""
        raise NotImplementedError

    def walk(self) -> Iterator[Expression]:
        yield self
        for operand in self.operands:
            yield from operand.walk()

    def __add__(self, other: Operand) -> Expression:
        return Sum("+", self, other)

    def __radd__(self, other: float) -> Expression:
        return Sum("+", other, self)

    def __sub__(self, other: Operand) -> Expression:
        return Sum("-", self, other)

    def __rsub__(self, other: float) -> Expression:
        return Sum("-", other, self)

    def __mul__(self, other: Operand) -> Expression:
        return Product(self, _lift(other))

    def __rmul__(self, other: float) -> Expression:
        return Product(Constant(other), self)

    def __truediv__(self, other: Operand) -> Expression:
        return Quotient(self, _lift(other))

    def __rtruediv__(self, other: float) -> Expression:
        return Quotient(Constant(other), self)

    def __pow__(self, exponent: Operand) -> Expression:
        return Raised(self, _lift(exponent))

    def __neg__(self) -> Expression:
        return Call("neg", self.measure, self)

    def __abs__(self) -> Expression:
        return Call("abs", self.measure, self)


Operand = Expression | float


class Constant(Expression):
    """A number of the standard. `Constant(2) / 3` prints as a fraction, `Constant(200, mm)` has a unit."""

    __slots__ = ("name", "unit", "value")

    def __init__(self, value: float, unit: Unit = ONE, name: str = "") -> None:
        super().__init__(unit.measure)
        self.value, self.unit, self.name = value, unit, name

    def source(self) -> str:
        return f"({float(self.value)!r})"


class Sum(Expression):
    __slots__ = ("sign",)

    def __init__(self, sign: str, left: Operand, right: Operand) -> None:
        measure, terms = _alike(left, right)
        super().__init__(measure, *terms)
        self.sign = sign

    def source(self) -> str:
        return "(" + f" {self.sign} ".join(term.source() for term in self.operands) + ")"


class Product(Expression):
    __slots__ = ()

    def __init__(self, left: Expression, right: Expression) -> None:
        super().__init__(left.measure * right.measure, left, right)

    def source(self) -> str:
        return "(" + " * ".join(factor.source() for factor in self.operands) + ")"


class Quotient(Expression):
    __slots__ = ()

    def __init__(self, above: Expression, below: Expression) -> None:
        super().__init__(above.measure * below.measure**-1, above, below)

    def source(self) -> str:
        return "(" + " / ".join(part.source() for part in self.operands) + ")"


class Raised(Expression):
    __slots__ = ()

    def __init__(self, base: Expression, exponent: Expression) -> None:
        base, exponent = _unscaled(base), convert(exponent, PURE)
        measure = PURE if base.measure == PURE else base.measure ** _fixed_value(exponent)
        super().__init__(measure, base, exponent)

    def source(self) -> str:
        # math.pow raises where ** would return a complex number.
        return "pow(" + ", ".join(part.source() for part in self.operands) + ")"


class Call(Expression):
    __slots__ = ("function",)

    def __init__(self, function: str, measure: Measure, *arguments: Expression) -> None:
        super().__init__(measure, *arguments)
        self.function = function

    def source(self) -> str:
        arguments = [argument.source() for argument in self.operands]
        if self.function in ("min", "max"):
            return reduce(lambda first, second: f"{self.function}({first}, {second})", arguments)
        return f"{self.function}({', '.join(arguments)})"


class Converted(Expression):
    """The same quantity in another unit. Only the line with numbers shows the power of ten."""

    __slots__ = ("exponent",)

    def __init__(self, inner: Expression, measure: Measure, exponent: int) -> None:
        super().__init__(measure, inner)
        self.exponent = exponent

    def source(self) -> str:
        inner = self.operands[0].source()
        if self.exponent == 0:
            return inner
        return f"({inner} {'*' if self.exponent > 0 else '/'} 1e{abs(self.exponent)})"


PI = Constant(math.pi, name="π")


def minimum(*options: Operand) -> Expression:
    measure, alike = _alike(*options)
    return Call("min", measure, *alike)


def maximum(*options: Operand) -> Expression:
    measure, alike = _alike(*options)
    return Call("max", measure, *alike)


def sqrt(radicand: Operand) -> Expression:
    inner = _unscaled(_lift(radicand))
    return Call("sqrt", inner.measure**0.5, inner)


def exp(exponent: Expression) -> Expression:
    return Call("exp", PURE, convert(exponent, PURE))


def bare(quantity: Expression, unit: Unit) -> Expression:
    """The bare number of `unit` in a quantity, for an empirical formula that prescribes its units."""
    return Converted(convert(quantity, unit.measure), PURE, 0)


def read_as(number: Expression, unit: Unit) -> Expression:
    """The result of an empirical formula, which the standard says is in `unit`."""
    return Converted(convert(number, PURE), unit.measure, 0)


def convert(expression: Expression, measure: Measure) -> Expression:
    if expression.measure == measure or _is_zero(expression):
        return expression
    if expression.measure.dimension != measure.dimension:
        raise DimensionError(f"{expression.source()} is {expression.measure}, not {measure}")
    exponent = expression.measure.power - measure.power
    if exponent != round(exponent):
        raise DimensionError(f"{expression.source()} needs a factor that is no whole power of ten")
    return _term_by_term(expression, measure) or Converted(expression, measure, round(exponent))


def _term_by_term(expression: Expression, measure: Measure) -> Expression | None:
    """A sum, minimum or maximum with a converted term: convert each term once, not there and back."""
    originals = [
        term.operands[0] if isinstance(term, Converted) and term.exponent else term
        for term in expression.operands
    ]
    if all(original is term for original, term in zip(originals, expression.operands, strict=True)):
        return None
    if isinstance(expression, Sum):
        return Sum(expression.sign, *(convert(term, measure) for term in originals))
    if isinstance(expression, Call) and expression.function in ("min", "max"):
        return Call(expression.function, measure, *(convert(term, measure) for term in originals))
    return None


def _lift(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else Constant(operand)


def _is_zero(expression: Expression) -> bool:
    return isinstance(expression, Constant) and expression.value == 0


def _unscaled(expression: Expression) -> Expression:
    return convert(expression, PURE) if expression.measure.dimension == PURE.dimension else expression


def _alike(*operands: Operand) -> tuple[Measure, list[Expression]]:
    """Bring terms to one unit: that of a lone symbol or number among them, else the one nearest m and kN."""
    terms = [_lift(operand) for operand in operands]
    lead = min(terms, key=lambda term: (_is_zero(term), bool(term.operands), abs(term.measure.power)))
    return lead.measure, [convert(term, lead.measure) for term in terms]


def _fixed_value(exponent: Expression) -> float:
    if isinstance(exponent, Constant):
        return exponent.value
    if isinstance(exponent, Quotient):
        return _fixed_value(exponent.operands[0]) / _fixed_value(exponent.operands[1])
    raise DimensionError("only a pure number can be raised to a variable power")
