from dataclasses import replace
from operator import attrgetter

from walls.calc.concrete.member import Concrete
from walls.calc.context import Context


def test_a_member_with_other_loads_keeps_nothing_that_was_derived_from_the_first():
    derive, member = attrgetter("spec"), Concrete("light", Context().reader(), ())
    assert member.once(derive) == "light"
    assert replace(member, spec="heavy").once(derive) == "heavy"
