"""A stored file leaves out what has its default, so a default can never change."""

from walls.calc.inputs.building_walls import Opening
from walls.calc.inputs.concrete import RcWallDesign
from walls.calc.inputs.masonry import Masonry
from walls.calc.inputs.wall_details import Basement, Reinforcement
from walls.calc.inputs.yugoslav import Pzz91Masonry, Pzz91Wall


def test_the_released_defaults():
    released = [
        (Opening, "sill_m", 0),
        (RcWallDesign, "axis_distance_mm", 40),
        (Masonry, "longitudinal_joint", False),
        (Pzz91Masonry, "lightweight_aggregate", False),
        (Pzz91Wall, "cavity", False),
        (Reinforcement, "A_s_web_mm2", 0),
        (Basement, "surcharge_kN_m2", 0),
    ]
    assert [(model, field, model.model_fields[field].default) for model, field, _ in released] == released
