import pytest

from tests.support.plans import house_dxf, new_drawing, plan_of
from walls.exchange.dxf.drawing import Stroke
from walls.exchange.dxf.jambs import built_over
from walls.exchange.dxf.lines import Band, X, Y

WALL = Band(X, 0, 0, 10, 0.3)


def across(*places, reach=0.15):
    return [Stroke((x, -reach), (x, reach)) for x in places]


@pytest.mark.parametrize(
    ("strokes", "stretches"),
    [
        (across(1, 2.2, 3, 4), [(1, 2.2), (3, 4)]),
        (across(1, 1.06, 2.14, 2.2), [(1, 2.14)]),  # a frame
        (across(1, 2.2, reach=0.2), [(1, 2.2)]),  # a sill that juts out
        (across(1, 1.25, 3.5, 3.75), []),  # two tie columns
        (across(1, 5, 6), [(5, 6)]),
        (across(0, 2), []),  # the wall's own end
        (across(1, 2.2, reach=0.05), []),
        (across(1, 2.2, reach=3), []),  # the axes of a grid
        ([Stroke((x, -0.15), (x + 0.3, 0.15)) for x in (1, 2)], []),  # hatching
    ],
)
def test_two_lines_from_face_to_face_may_be_an_opening(strokes, stretches):
    assert [(found.start, found.end) for found in built_over([WALL], strokes, 3)] == stretches


def test_the_faces_of_cross_walls_are_no_jambs():
    cross_walls = [Band(Y, -x, 0, 5, 0.6) for x in (2, 4)]
    assert built_over([WALL, *cross_walls], across(1.7, 2.3, 3.7, 4.3), 3) == []


@pytest.mark.parametrize("layer", ["WALLS", "WINDOWS"])
def test_an_opening_on_an_unbroken_wall_is_named_and_crossed_out(layer):
    drawing = new_drawing()
    space = drawing.modelspace()
    space.add_lwpolyline([(0, 0), (8, 0), (8, 0.3), (0, 0.3)], close=True, dxfattribs={"layer": "WALLS"})
    for x in (2, 3.2):
        space.add_line((x, 0), (x, 0.3), dxfattribs={"layer": layer})
    plan = plan_of(drawing, unit="m")
    assert plan.not_understood[0].plain().startswith("Places that look like openings, though")
    assert [(2, -0.15), (3.2, 0.15)] in plan.underlay
    assert len(plan.stray_lines) == 2


@pytest.mark.parametrize("style", ["double lines", "outlines", "wide polylines", "centre lines"])
def test_openings_that_are_gaps_raise_no_doubt(style):
    assert plan_of(house_dxf(style)).not_understood == []
