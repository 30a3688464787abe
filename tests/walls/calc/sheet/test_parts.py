import pytest

from walls.calc.sheet import Formula, Sheet, Symbol, Text, Verdict, needed, repeated
from walls.calc.sheet.entries import Limit, Step
from walls.calc.sheet.units import ONE

WHAT = Text.verbatim("what")
x = Symbol("x", ONE, WHAT)
y = Formula("y", ONE, 2 * x, WHAT)


@pytest.fixture
def calls():
    return []


@pytest.fixture
def opening(calls):
    @repeated
    def steps(sheet, value, wanted=1):
        calls.append(value)
        sheet.let(x, value)
        sheet.at_most(x, 4, WHAT)
        needed(wanted, "wanted")

    return steps


@pytest.mark.parametrize(("value", "verdict", "ratio"), [(3, Verdict.OK, 0.75), (5, Verdict.FAIL, 1.25)])
def test_a_repeated_opening_brings_its_verdict_to_every_sheet(opening, calls, value, verdict, ratio):
    for sheet in (Sheet(), Sheet()):
        opening(sheet, value)
        assert (sheet.verdict, sheet.ratio) == (verdict, ratio)
    assert calls == [value]


def test_what_follows_an_opening_stays_on_its_own_sheet(opening):
    first, second = Sheet(), Sheet()
    opening(first, 3)
    first.step(y)
    first.fail(WHAT)
    opening(second, 3)
    assert [type(entry) for entry in first.entries()][:2] == [Limit, Step]
    assert [type(entry) for entry in second.entries()] == [Limit]
    assert (second.values, second.reasons, second.verdict) == ({"x": 3}, [], Verdict.OK)


def test_an_opening_that_stops_stops_every_sheet_and_keeps_its_lines(opening):
    for sheet in (Sheet(), Sheet()):
        assert not sheet.attempt(opening, 3, None)
        assert (sheet.verdict, sheet[x]) == (Verdict.INCOMPLETE, 3)
        assert [reason.field for reason in sheet.reasons] == ["wanted"]


def test_a_copy_keeps_an_exceeded_resistance_and_a_broken_condition():
    exceeded, beyond = Sheet(), Sheet()
    exceeded.let(y, 2)
    exceeded.let(x, 1)
    exceeded.verify(y, x, WHAT)
    beyond.inapplicable(WHAT)
    copies = Sheet(), Sheet()
    copies[0].start_as(exceeded)
    copies[1].start_as(beyond)
    assert (copies[0].verdict, copies[0].ratio, copies[1].applicable) == (Verdict.FAIL, 2, False)
