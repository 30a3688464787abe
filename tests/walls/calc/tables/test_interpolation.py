import pytest

from walls.calc.sheet import Incomplete, Sheet, Symbol, Text
from walls.calc.sheet.entries import Step
from walls.calc.sheet.units import ONE
from walls.calc.tables import Row, interpolate
from walls.calc.tables.yugoslav import END_COEFFICIENTS

x, omega = (Symbol(name, ONE, Text.verbatim(name)) for name in ("x", "omega"))


def between(*points, at):
    sheet = Sheet()
    sheet.let(x, at)
    rows = [Row(END_COEFFICIENTS, {"eccentricity": key, "omega": value}, "") for key, value in points]
    interpolate(sheet, omega, END_COEFFICIENTS, rows, {"eccentricity": x})
    return sheet


def test_the_two_ends_are_numbered():
    sheet = between((1, 10), (3, 20), at=1.5)
    (step,) = (entry for entry in sheet.entries() if isinstance(entry, Step))
    assert {"omega_1", "omega_2"} <= {symbol.shown for symbol in step.formula.symbols}
    assert sheet[omega] == 12.5


def test_two_rows_at_one_point_give_no_value():
    with pytest.raises(Incomplete):
        between((1, 10), (1, 5), (3, 20), at=1)
