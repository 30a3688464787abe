from scripts.mutation.faults import CALCULATION, faults_under
from scripts.mutation.harmless import Harmless

PLANE = CALCULATION / "plane.py"


def test_an_entry_covers_one_fault_and_is_outdated_once_its_code_is_gone():
    listed, *others = faults_under(PLANE)
    harmless = Harmless(
        f"A reason.\n    plane.py {listed.name}\n    plane.py gone: [1 => 2]\n    wall.py other\n"
    )
    assert listed in harmless
    assert not any(fault in harmless for fault in others)
    assert harmless.outdated([PLANE]) == [(PLANE, "gone: [1 => 2]")]
