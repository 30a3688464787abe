import pytest

from walls.calc.sheet import units
from walls.calc.sheet.units import Measure, kN, m, s

METRE, SECOND, KILONEWTON = Measure(length=1), Measure(time=1), Measure(force=1)
KILOGRAM = Measure(power=-3) * KILONEWTON * SECOND**2 * METRE**-1


def times_ten_to(power):
    return Measure(power=power)


def test_the_base_units():
    assert (m.measure, s.measure, kN.measure) == (METRE, SECOND, KILONEWTON)


def test_the_derived_units():
    assert units.cm.measure == times_ten_to(-2) * METRE
    assert units.permille.measure == times_ten_to(-3)
    assert units.mm_m.measure == units.mm.measure * METRE**-1
    assert units.cm2_m.measure == units.cm.measure**2 * METRE**-1
    assert units.MPa.measure == times_ten_to(-3) * KILONEWTON * units.mm.measure**-2
    assert units.kg_m3.measure == KILOGRAM * METRE**-3


@pytest.mark.parametrize(
    ("decimals", "names"),
    [
        (0, "ONE cm mm mm2 kNm2 per_m kg_m3"),
        (1, "percent permille mm_m kN kNm kN_m kN_m3"),
        (2, "FACTOR gravity m m2 cm2 m3 m4 cm2_m kNm_m kN_m2 MPa s"),
    ],
)
def test_the_decimals_that_a_round_value_is_printed_with(decimals, names):
    assert {getattr(units, name).decimals for name in names.split()} == {decimals}
