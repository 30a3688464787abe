"""One combination of forces on a masonry wall."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from walls.calc.inputs.forces import DesignForces, Heights, at_heights
from walls.calc.sheet import Sheet, Text
from walls.calc.symbols import M_Ed, N_Ed, V_Ed

from .actions import Action, Loaded, actions

# A check that counts the wall's own weight has this among its `reads`.
SELF_WEIGHT = "masonry.unit_weight_kN_m3"
WITHOUT_OWN_WEIGHT = Text(
    "To be on the safe side, $N_Ed$ is the force at the top, without the wall's own weight."
)


class Term(NamedTuple):
    """An action in a combination, times `gamma` and `psi`.

    A `reversible` one adds its shear, moments and pressure to the sizes that the others give. `axial` times
    its axial force counts: −1 for an earthquake from the other side, 0 where an envelope leaves it out.
    """

    action: Action
    gamma: float = 1.0
    psi: float = 1.0
    reversible: bool = False
    axial: int = 1


@dataclass(slots=True)
class Forces:
    name: str  # empty for a combination of loads, which is named by its terms
    situation: str
    N: Heights  # top, middle, bottom
    N_shear: float  # the axial force that shear may count on
    V: float  # a magnitude, as are M and w: their signs never matter
    M: float
    M_out: Heights = (0.0, 0.0, 0.0)  # like signs stretch the same face
    w: float = 0.0
    w_permanent: bool = False
    absent: tuple[tuple[str, str], ...] = ()
    terms: Sequence[Term] = ()  # the permanent action first

    @classmethod
    def none(cls, situation: str, name: str = "") -> Forces:
        return cls(name, situation, (0.0,) * 3, 0.0, 0.0, 0.0)

    @classmethod
    def as_given(cls, index: int, given: DesignForces) -> Forces:
        N = at_heights(given.N_kN)
        return cls(
            given.name or f"K{index + 1}",
            given.situation,
            N,
            N[2],
            abs(given.V_kN or 0.0),
            abs(given.M_kNm or 0.0),
            at_heights(given.M_out_kNm),
            abs(given.w_kN_m2 or 0.0),
            given.w_permanent,
            tuple(
                (f"design_forces.{name}", f"design_forces.{index}.{name}")
                for name in ("N_kN", "V_kN", "M_kNm")
                if getattr(given, name) is None
            ),
        )

    @classmethod
    def combined(cls, wall: Loaded, situation: str, terms: Sequence[Term]) -> Forces:
        """The sum of `terms`: the permanent action, whose factor the wall's own weight takes, then any others
        with the reversible ones last."""
        N = V = M = top = mid = bottom = w = 0.0
        for action, gamma, psi, reversible, axial in terms:
            factor = gamma * psi
            dV, dM, d_top, d_mid, d_bottom, dw = action.effects
            N += axial * factor * action.N
            if reversible:
                V, M, w = abs(V) + factor * abs(dV), abs(M) + factor * abs(dM), abs(w) + factor * abs(dw)
                if d_top or d_mid or d_bottom:
                    top, mid = _enlarged(top, factor * d_top), _enlarged(mid, factor * d_mid)
                    bottom = _enlarged(bottom, factor * d_bottom)
            else:
                V, M, w = V + factor * dV, M + factor * dM, w + factor * dw
                top, mid, bottom = top + factor * d_top, mid + factor * d_mid, bottom + factor * d_bottom
        permanent = terms[0]
        weight = permanent.gamma * actions(wall).self_weight
        return cls(
            "",
            situation,
            (N, N + weight / 2, N + weight),
            N,
            abs(V),
            abs(M),
            (top, mid, bottom),
            abs(w),
            bool(permanent.action.effects.w),
            () if weight else wall.absent_for_weight,
            terms,
        )

    @property
    def label(self) -> Text:
        if self.name:
            return Text.verbatim(self.name)
        return Text("{text}", text=[piece for term in self.terms for piece in _written(term)][1:])

    def put_for_shear(self, sheet: Sheet) -> None:
        """Put N_Ed, V_Ed and M_Ed on the sheet, as the shear checks take them."""
        if self.terms:
            sheet.say(WITHOUT_OWN_WEIGHT)
        sheet.let(N_Ed, self.N_shear)
        sheet.let(V_Ed, self.V)
        sheet.let(M_Ed, self.M)

    def put_at_base(self, sheet: Sheet) -> None:
        sheet.given(N_Ed, self.N[2])
        sheet.given(M_Ed, self.M)


def notation(markup: str) -> Text:
    """Symbols and units, which no language changes. Never for a user's text."""
    return Text(markup)


def _enlarged(moment: float, by: float) -> float:
    return moment - abs(by) if moment < 0 else moment + abs(by)


def _written(term: Term) -> list[Text]:
    pieces = [Text.verbatim(" − " if term.axial < 0 else " + ")]
    factors = [factor for factor in (term.gamma, term.psi) if factor != 1]
    for factor in factors:
        pieces += [Text("{text}", text=factor), Text.verbatim("·")]
    symbol = f"${term.action.mark}$" if term.axial else f"(${term.action.mark}$)"
    return [*pieces, notation(symbol)]
