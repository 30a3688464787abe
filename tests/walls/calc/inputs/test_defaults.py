"""A stored file leaves out what has its default, so a default can never change."""

import pytest

from walls.calc.inputs.building_walls import Opening
from walls.calc.inputs.concrete import RcWallDesign
from walls.calc.inputs.masonry import Masonry
from walls.calc.inputs.wall_details import Basement, Reinforcement
from walls.calc.inputs.yugoslav import Pzz91Masonry, Pzz91Wall


@pytest.mark.parametrize(
    ("model", "field", "default"),
    [
        (Opening, "sill_m", 0),
        (RcWallDesign, "axis_distance_mm", 40),
        (Masonry, "longitudinal_joint", False),
        (Pzz91Masonry, "lightweight_aggregate", False),
        (Pzz91Wall, "cavity", False),
        (Reinforcement, "A_s_web_mm2", 0),
        (Basement, "surcharge_kN_m2", 0),
    ],
)
def test_a_released_default(model, field, default):
    assert model.model_fields[field].default == default
