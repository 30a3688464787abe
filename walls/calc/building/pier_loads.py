"""A pier's characteristic loads, as a stand-alone wall would be given them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product
from math import hypot
from operator import sub

from walls.calc.inputs.forces import Load

from .horizontal import Horizontal
from .joints import EndMoments
from .model import Model
from .plan import DIRECTIONS, Level, Pier
from .takedown import ByAction
from .wind import w_e

ACCOMPANYING = 0.3
# What the geometry's rounding leaves of an exact zero, in kN or kNm.
_NOISE = 1e-6

_100_30 = {
    (lead, sign): f"E{lead} {'+' if sign > 0 else '−'} 30% E{other}"
    for lead, other in ("xy", "yx")
    for sign in (1, -1)
}
_SRSS = "√(Ex² + Ey²)"
# By a load's name, the axes along which it acts.
LOAD_DIRECTIONS = {
    **{name: lead for (lead, _), name in _100_30.items()},
    **{f"{mark}{axis}": axis for mark in ("S", "W", "−W") for axis in DIRECTIONS},
    _SRSS: "xy",
}
# Loads are calculated, not typed, so they are copied from a valid one without being validated again.
NO_LOAD = Load(kind="permanent")


def _load(**fields: object) -> Load:
    return NO_LOAD.model_copy(update=fields)


def _denoised(value: float) -> float:
    return value if abs(value) > _NOISE else 0.0


def gravity_loads(
    forces: ByAction, moments: EndMoments | None = None, offsets: ByAction | None = None
) -> Iterator[Load]:
    for action, force in sorted(forces.items(), key=lambda item: (item[0].kind != "permanent", item[0])):
        top = _denoised(
            (moments.top.get(action, 0.0) if moments else 0.0)
            + (offsets.get(action, 0.0) if offsets else 0.0)
        )
        bottom = _denoised(moments.bottom.get(action, 0.0) if moments else 0.0)
        if force or top or bottom:
            out_of_plane = (top, _denoised((top + bottom) / 2), bottom) if top or bottom else None
            yield _load(kind=action.kind, category=action.category, N_kN=force, M_out_kNm=out_of_plane)


def takes_share(action: Horizontal, level: Level, pier: Pier) -> bool:
    """Under a flexible floor the share is a guess, and no pier fails on a guess."""
    return bool(action.effects) and not pier.secondary and not level.flexible


def horizontal_loads(
    model: Model, actions: Sequence[Horizontal], level: Level, pier: Pier, *, outer: bool
) -> Iterator[Load]:
    for action in actions:
        if action.kind == "wind":
            yield from _wind(action, level, pier, action.sheet.values.get(w_e.key, 0.0) if outer else 0.0)
        elif not takes_share(action, level, pier):
            continue
        elif action.kind == "yu81":
            for direction, effects in action.effects.items():
                yield _earthquake("yu81", f"S{direction}", *effects.envelope(level, pier))
        elif model.building.ec8 and model.building.ec8.directions == "srss":
            both = (effects.envelope(level, pier) for effects in action.effects.values())
            yield _earthquake("ec8", _SRSS, *map(hypot, *both))
        else:
            yield from _with_30_percent(action, level, pier)


def _earthquake(code: str, name: str, V: float, M: float, N: float) -> Load:
    return _load(
        kind="seismic", code=code, name=name, V_kN=_denoised(V), M_kNm=_denoised(M), N_kN=_denoised(N)
    )


def _with_30_percent(action: Horizontal, level: Level, pier: Pier) -> Iterator[Load]:
    """Each sign of the second direction has its own ΔN. Both take their worse accidental eccentricity."""
    signed = {direction: effects.signed(level, pier) for direction, effects in action.effects.items()}
    for lead, other in ("xy", "yx"):
        (leading, N_lead), (following, N_other) = signed[lead], signed[other]
        pairs = list(product(leading, following))
        plus, minus = (
            (
                max([abs(first[0] + factor * second[0]) for first, second in pairs]),
                max([abs(first[1] + factor * second[1]) for first, second in pairs]),
                abs(N_lead + factor * N_other),
            )
            for factor in (ACCOMPANYING, -ACCOMPANYING)
        )
        plus_covers = _within(minus, plus)
        if plus_covers or not _within(plus, minus):
            yield _earthquake("ec8", _100_30[lead, 1], *plus)
        if not plus_covers:
            yield _earthquake("ec8", _100_30[lead, -1], *minus)


def _within(case: Sequence[float], other: Sequence[float]) -> bool:
    excess: float = max(map(sub, case, other))
    return excess <= _NOISE


def _wind(action: Horizontal, level: Level, pier: Pier, on_face: float) -> Iterator[Load]:
    if not takes_share(action, level, pier):
        if on_face:
            yield _load(kind="wind", w_kN_m2=_on_pier(pier, on_face))
        return
    for direction, effects in action.effects.items():
        ((V, M),), N = effects.signed(level, pier)
        for mark, sign in (("W", 1), ("−W", -1)) if _denoised(N) else (("W", 0),):
            forces = {"N_kN": sign * N, "V_kN": _denoised(abs(V)), "M_kNm": _denoised(abs(M))}
            yield _load(kind="wind", name=f"{mark}{direction}", w_kN_m2=_on_pier(pier, on_face), **forces)


def _on_pier(pier: Pier, pressure: float) -> float:
    """Windows and doors hand their wind to the piers beside them."""
    return pressure * (pier.reach[1] - pier.reach[0]) / pier.line.length
