import math

import pytest

from reports.drawings import draw
from reports.drawings.shapes import CONCRETE, MASONRY, Label, Path
from tests.support.reports import squeezed
from walls.calc.building.figures import PlanFigure, PlanOpening, PlanPier
from walls.calc.sheet import Verdict


def pier(start, end, label="Z1", *, concrete=False, verdict=Verdict.OK, utilisation=0.5):
    return PlanPier(label, start, end, 0.25, concrete, False, verdict, utilisation)


def plan(*piers, openings=(), centre=None):
    return draw(PlanFigure(piers, openings, [], [], [], None, centre, centre, []))


def labels(drawing):
    return {
        squeezed("".join(p.text for p in shape.pieces))
        for shape in drawing.shapes
        if isinstance(shape, Label)
    }


@pytest.mark.parametrize(("concrete", "fill"), [(False, MASONRY), (True, CONCRETE)])
def test_a_wall_at_an_angle_is_to_scale(concrete, fill):
    drawing = plan(pier((0, 0), (3, 4), concrete=concrete))
    corners = next(shape for shape in drawing.shapes if isinstance(shape, Path) and shape.fill == fill).lines[
        0
    ]
    sides = [math.dist(*corners[index : index + 2]) * drawing.scale / 1000 for index in (0, 1)]
    assert sides == pytest.approx([5, 0.25])


def test_piers_have_their_marks_and_figures_and_the_plan_its_sizes():
    failing = pier((0, 0), (0, 6), "Z2", verdict=Verdict.FAIL, utilisation=1.2)
    unknown = pier((5, 0), (8, 0), "Z1.2", verdict=Verdict.INCOMPLETE, utilisation=0.3)
    found = labels(
        plan(
            pier((0, 0), (4, 0), "Z1.1"),
            unknown,
            failing,
            openings=[PlanOpening("window", (4, 0), (5, 0), 0.25)],
        )
    )
    assert {"Z1.1", "50 %", "Z1.2", "?", "Z2", "120 %", "8,00", "6,00"} <= found
    assert "30 %" not in found


def test_the_key_lists_only_what_is_drawn(english):
    assert "centre of mass" in labels(plan(pier((0, 0), (4, 0)), centre=(2, 0)))
    assert not {"centre of mass", "fails"} & labels(plan(pier((0, 0), (4, 0))))


@pytest.mark.parametrize("size", [(3, 2), (24, 16), (240, 16), (10, 90)])
def test_any_plan_fits_the_page_at_a_stated_scale(size):
    drawing = plan(pier((0, 0), (size[0], 0)), pier((0, 0), (0, size[1])), centre=(1, 1))
    assert drawing.scale is not None
    assert drawing.height < 215


def test_a_storey_with_no_walls_is_drawn():
    assert plan().width > 0


@pytest.mark.parametrize(("inner_walls", "in_the_plan"), [([3], [(6.5, 3)]), (range(1, 10), [])])
def test_the_floors_span_is_drawn_in_the_largest_room_if_one_has_space(inner_walls, in_the_plan):
    piers = [pier((x, 0), (x, 6)) for x in (0, 10, *inner_walls)]
    drawing = draw(PlanFigure(piers, [], [], [(0, 0), (10, 0), (10, 6), (0, 6)], [], "x", None, None, []))
    paths = [shape for shape in drawing.shapes if isinstance(shape, Path)]
    corner = paths[0].lines[0][0]  # of the floor's outline
    arrows = [path.lines[0] for path in paths if len(path.lines[0]) == 4 and not path.closed]
    in_m = drawing.scale / 1000
    middles = [
        [abs((start[axis] + end[axis]) / 2 - corner[axis]) * in_m for axis in (0, 1)]
        for _, start, end, _ in arrows[:-1]  # the last is in the key
    ]
    assert middles == [pytest.approx(point, abs=0.6) for point in in_the_plan]
