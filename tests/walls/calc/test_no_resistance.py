"""A wall without resistance still reports the figures that show why."""

import pytest

from tests.support.masonry import BLOCK, TIES, check, forces, wall
from walls.calc.sheet import Verdict


@pytest.mark.parametrize(("N", "M", "l_c"), [(-50, 0, 0), (0, 10, 0), (100, 300, 0), (3000, 3000, 3)])
def test_the_compressed_length(N, M, l_c):
    result = check("ec6_shear", wall(forces(N, 10, M)))
    assert (result.verdict, result.values["V_Rd_kN"]) == (Verdict.FAIL, 0)
    assert result.values["l_c_m"] == pytest.approx(l_c)


def test_the_limit_of_the_simplified_method():
    result = check("ec6_shear_simplified", wall(forces(100, 10, 300)))
    assert (result.verdict, result.utilisation) == (Verdict.FAIL, None)
    assert result.values["N_limit_kN"] == pytest.approx(0.5 * 3655.1 / 1.5, rel=1e-4)


# √(80²/4 + (1.5 · 20)²) = 50 kPa, and σ0/2 = ±40 kPa.
@pytest.mark.parametrize(("N", "M", "sigma_n"), [(-80, 0, 0.09), (80, 200, 0.01)])
def test_the_principal_stress(N, M, sigma_n):
    member = wall(forces(N, 20, M, "seismic"))
    result = check("yu81_principal_stress", member, BLOCK | {"yu81_wall_type": "solid_brick"})
    assert (result.verdict, result.utilisation) == (Verdict.FAIL, None)
    assert result.values["sigma_n_MPa"] == pytest.approx(sigma_n)


def test_a_confined_wall_in_tension_has_no_compressed_length():
    values = check("ec6_shear", wall(forces(-50, 10), system="confined", ties=TIES)).values
    assert (values["l_c_m"], values["V_Rd1_kN"], values["V_Rd_kN"]) == (0, 0, 0)


@pytest.mark.parametrize(("N", "M"), [(-50, 0), (100, 300)])
def test_both_resistances_to_diagonal_tension(N, M):
    values = check("diagonal_tension", wall(forces(N, 10, M)), BLOCK | {"f_t_MPa": 0.2}).values
    assert (values["V_RHd_kN"], values["V_Rd_diag_kN"]) == (0, 0)
