from dataclasses import replace

from tests.support.masonry import forces, wall
from tests.support.wall_loads import subject
from walls.calc.ec0.combinations import all_combinations


def test_a_wall_with_other_forces_keeps_nothing_that_was_derived_from_the_first():
    light, heavy = subject(wall(forces(100))), subject(wall(forces(125)))
    assert [case.N[0] for case in all_combinations(light)] == [100]
    assert [case.N[0] for case in all_combinations(replace(light, spec=heavy.spec))] == [125]
