import pytest

from tests.support.analyses import grids
from walls.calc.concrete.equilibrium import M_Rd, bending_resistance
from walls.calc.concrete.solver import Layer, Materials, Plane, Section, Strip, root, steel_needed
from walls.calc.sheet import Sheet
from walls.calc.symbols import N_Ed

MATERIALS = Materials(20, 400, 200_000, 10)


def section(area=0.001):
    return Section((Strip(0.3, 0, 0.5),), (Layer(area, 0.05), Layer(area, 0.45)), MATERIALS)


def printed(N):
    sheet = Sheet()
    sheet.let(N_Ed, N)
    assert bending_resistance(sheet, section(), N_Ed)
    return sheet


def test_the_printed_state_is_the_one_found_by_hand():
    # With x = 0.21 m both layers yield, and the block carries 17/21 of b x f_c at 99/238 of x.
    sheet = printed(1020)
    assert [
        sheet.values[key] for key in ("x_m", "epsilon_c_permille", "epsilon_s_permille")
    ] == pytest.approx([0.21, 3.5, -4])
    assert sheet[M_Rd] == pytest.approx(1020 * (0.25 - 0.21 * 99 / 238) + 160)
    (rows,) = grids(sheet)
    assert [row[4:7] for row in rows[:-1]] == [
        pytest.approx(row)
        for row in ([20, 540, 0.205], [40 / 3, 480, 0.115], [400, 400, 0.2], [-400, -400, -0.2])
    ]


def test_a_section_that_is_all_in_tension_has_no_neutral_axis():
    sheet = printed(-798)
    assert ("x_m" in sheet.values, sheet[M_Rd]) == (False, pytest.approx(2 * 0.2))


def test_the_strips_of_a_flanged_section_end_where_they_end():
    flanged = Section((Strip(1, 0, 0.1), Strip(0.2, 0.1, 0.5)), (Layer(0, 0.45),), MATERIALS)
    # The rectangle reaches 0.15 m, and the parabola 0.35 m.
    assert flanged.axial_force(Plane(3.5, 10)) == pytest.approx(
        20_000 * (0.1 + 0.2 * 0.05 + 0.2 * 0.2 * 2 / 3)
    )


@pytest.mark.parametrize(
    ("N", "M", "area"), [(-800, 0, 0.001), (3800, 0, 0.001), (500, 10, 0), (9000, 0, None)]
)
def test_the_steel_that_an_axial_force_alone_needs(N, M, area):
    assert steel_needed(section, N, M, 0.005) == (area and pytest.approx(area, rel=1e-6))


def test_the_interaction_runs_evenly_from_pure_tension_to_pure_compression():
    points = section().interaction(4)
    assert [N for _, N in points] == pytest.approx([-800, 350, 1500, 2650, 3800])
    assert (points[0][0], points[-1][0]) == pytest.approx((0, 0), abs=1e-6)


@pytest.mark.parametrize("N", [-400, 1020])
def test_the_curvature_rises_from_no_moment_to_the_resistance(N):
    first, second, last = section().moment_curvature(N, 2)
    assert (*first, second[0], last[1]) == pytest.approx(
        (0, 0, last[0] / 4, section().resistance(N)), abs=1e-6
    )


def test_a_root_is_found_in_a_few_steps():
    tried = []

    def cubic(x):
        tried.append(x)
        return 1000 * (x**3 - 10)

    assert root(cubic, 1, 4) == pytest.approx(10 ** (1 / 3), rel=1e-9)
    assert len(tried) <= 14


def test_a_section_all_in_compression_turns_about_the_point_of_peak_strain():
    # 3.2 ‰ at the edge and 0.4 ‰ at the other: 2 ‰ at 3/7 of the depth, and then a parabola down to 0.36 f_c.
    concrete = 3000 * (3 / 7 + 4 / 7 * (1 - 0.8**2 / 3))
    plane = section().failure(concrete + 400 + 0.68 * 200)
    assert plane == pytest.approx((3.2, 5.6))


@pytest.mark.parametrize(("N", "limit"), [(3800, "N_Rd_max_kN"), (-800, "N_Rd_min_kN")])
def test_an_axial_force_at_the_sections_limit_leaves_no_resistance(N, limit):
    sheet = Sheet()
    sheet.let(N_Ed, section().axial_range[N > 0])
    assert not bending_resistance(sheet, section(), N_Ed)
    assert (sheet.verdict, sheet[M_Rd], sheet.values[limit]) == ("fail", 0, pytest.approx(N))


def test_a_moment_of_the_other_sense_is_no_resistance():
    # Near pure compression, bars at the far edge alone bend the section backwards.
    lopsided = Section((Strip(0.3, 0, 0.5),), (Layer(0.004, 0.45),), MATERIALS)
    sheet = Sheet()
    sheet.let(N_Ed, 4500)
    bending_resistance(sheet, lopsided, N_Ed)
    assert (lopsided.resistance(4500), sheet[M_Rd]) == (0, 0)


def test_a_shallow_compressed_zone_has_its_neutral_axis():
    # 0.5 ‰ at the edge and −10 ‰ in the far bars: the near ones are at −2/3 ‰.
    x = 0.45 / 21
    N = 20_000 * 0.3 * x * (0.25 - 0.25**2 / 3) - 400 - 200 * 2 / 3
    assert printed(N).values["x_m"] == pytest.approx(x)


@pytest.mark.parametrize(("M", "needs_steel"), [(150.1, False), (151.1, True)])
def test_no_steel_is_needed_up_to_what_plain_concrete_carries(M, needs_steel):
    # Under 850 kN the block is 0.175 m deep, and resists 850 · (0.25 − 0.175 · 99/238) = 150.6 kNm.
    assert (steel_needed(section, 850, M, 0.005) > 0) is needs_steel


@pytest.mark.parametrize(("beyond", "found"), [(-0.5, True), (0.5, False)])
def test_the_most_steel_is_the_last_that_is_tried(beyond, found):
    M = 1020 * (0.25 - 0.21 * 99 / 238) + 160 + beyond
    assert (steel_needed(section, 1020, M, 0.001) is not None) is found
