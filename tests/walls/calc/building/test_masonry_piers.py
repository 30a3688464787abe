import pytest

from tests.support.buildings import MASONRY, TIES, context, house, storeys
from walls.calc.building.analysis import analyse
from walls.calc.building.model import Model
from walls.calc.building.piers import Piers
from walls.calc.masonry_wall import check_wall
from walls.calc.project import read_building
from walls.calc.wall import Wall


def walls_of(building, **settings):
    model = Model(read_building(building), context(MASONRY | {"f_t_MPa": 0.2}, **settings))
    piers = Piers(analyse(model))
    return [piers.masonry(level, pier) for level in model.levels for pier in level.piers]


@pytest.mark.parametrize("codes", [["ec6"], ["ec8"], ["ec6", "ec8", "pzz91", "yu81"]])
def test_a_pier_that_shares_steps_with_others_gets_what_it_would_alone(codes):
    building = house(storeys=[*storeys(2), *storeys(1, height=4.5)])
    building["walls"][0] |= {"thickness_m": 0.2, "e_0_m": 0.06}
    building["walls"][1] |= {"ties": TIES | {"bar_mm": 8}}
    building["walls"][2] |= {"system": "unreinforced", "ties": None}
    building["walls"][3] |= {"secondary": True}
    walls = walls_of(building, codes=codes)
    assert len({wall.as_built for wall in walls}) < len(walls)
    for wall in walls:
        alone = Wall(wall.spec, wall.material, wall.codes)
        assert check_wall(wall).as_json() == check_wall(alone).as_json()


def test_a_pattern_holds_all_of_a_pier_but_its_name_and_loads():
    for wall in walls_of(house()):
        own, shared = wall.spec.model_dump(), wall.as_built.spec.model_dump()
        assert {name for name in own if own[name] != shared[name]} == {"name", "loads"}
