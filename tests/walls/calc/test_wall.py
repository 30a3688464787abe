from dataclasses import replace

from tests.support.masonry import forces, wall
from tests.support.wall_loads import subject
from walls.calc.concrete.member import Concrete


def test_a_member_with_other_loads_keeps_nothing_that_was_derived_from_the_first():
    def spec_of(member):
        return member.spec

    masonry = subject(wall(forces(100)))
    for member in (masonry, Concrete(masonry.spec, masonry.tables, masonry.codes)):
        assert member.once(spec_of) is masonry.spec
        assert replace(member, spec="raised").once(spec_of) == "raised"
