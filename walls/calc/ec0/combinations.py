"""The combinations for which a member is checked: EN 1990, 6.4.3."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import product

from walls.calc.tables import Row
from walls.calc.tables.actions import ACTION_FACTORS, COMBINATION_FACTORS

from .actions import Action, Loaded, actions
from .forces import Forces, Term
from .governing import can_govern

# What `combinations` reads, for a check's `reads`.
READS = frozenset({"design_forces.situation", "loads.kind", "loads.category", "loads.code"})
# With more ways than this to lead and accompany, the accompanying gravity actions are enveloped.
MOST_ENUMERATED = 400


def reads(*forces: str) -> frozenset[str]:
    """The `reads` of a check that uses these of the forces."""
    return READS | {f"{block}.{force}" for block in ("design_forces", "loads") for force in forces}


def all_combinations(wall: Loaded) -> Sequence[Forces]:
    return wall.once(_combine)


def combinations(wall: Loaded) -> Sequence[Forces]:
    """Those that can govern a check of N, V and M in the wall's plane."""
    return wall.once(_in_plane)


def equilibrium_combinations(wall: Loaded) -> Sequence[Forces]:
    """For overturning as a rigid body, where the permanent action is reduced. Under wind, if there is any."""
    if not wall.spec.loads:
        return all_combinations(wall)
    cases = _persistent(wall, ["gamma_G_stb"])
    under_wind = [forces for forces in cases if forces.terms[-1].action.kind == "wind"]
    return _distinct(under_wind or [*cases, *_seismic(wall)])


def is_enveloped(wall: Loaded) -> bool:
    acting = actions(wall)
    count = len(acting.variable)
    return count > 2 and bool(count * 2 ** (count - 1) * (len(acting.winds) + 1) > MOST_ENUMERATED)


def combination_factors(wall: Loaded, action: Action) -> Row:
    return wall.tables.row(COMBINATION_FACTORS, kind=action.kind, category=action.category)


def _in_plane(wall: Loaded) -> Sequence[Forces]:
    return can_govern(all_combinations(wall))


def _combine(wall: Loaded) -> list[Forces]:
    if not wall.spec.loads:
        return [Forces.as_given(index, given) for index, given in enumerate(wall.spec.design_forces)]
    return _distinct([*_persistent(wall, ["gamma_G_sup", "gamma_G_inf"]), *_seismic(wall)])


def _persistent(wall: Loaded, permanent_factors: Sequence[str]) -> list[Forces]:
    """Expression (6.10): each variable action leads in turn, and each may be absent."""
    factors = wall.tables.row(ACTION_FACTORS)
    permanent = [Term(actions(wall).permanent, factors.number(column)) for column in permanent_factors]
    variable = [(), *_variable_terms(wall, factors.number("gamma_Q"))]
    return [Forces.combined(wall, "persistent", (first, *terms)) for first in permanent for terms in variable]


def _variable_terms(wall: Loaded, gamma: float) -> Iterator[tuple[Term, ...]]:
    acting = actions(wall)

    def accompanying(among: Sequence[Action], *, reversible: bool) -> list[Term]:
        factors = ((action, combination_factors(wall, action).number("psi_0")) for action in among)
        return [Term(action, gamma, psi, reversible) for action, psi in factors if psi]

    enveloped = is_enveloped(wall)
    choices = _envelopes if enveloped else _subsets
    gravity = accompanying(acting.variable, reversible=enveloped)
    winds = [(), *((term,) for term in accompanying(acting.winds, reversible=True))]
    for leading in acting.variable:
        others = choices([term for term in gravity if term.action is not leading])
        for chosen, wind in product(others, winds):
            yield Term(leading, gamma), *chosen, *wind
    for leading, chosen in product(acting.winds, choices(gravity)):
        yield *chosen, Term(leading, gamma, reversible=True)


def _subsets(terms: Sequence[Term]) -> list[tuple[Term, ...]]:
    subsets: list[tuple[Term, ...]] = [()]
    for term in terms:
        subsets += [(*subset, term) for subset in subsets]
    return subsets


def _envelopes(terms: Sequence[Term]) -> list[tuple[Term, ...]]:
    """Every shear and moment at its worst, once with the least and once with the most axial force."""
    return [tuple(term._replace(axial=int(sense * term.action.N > 0)) for term in terms) for sense in (-1, 1)]


def _seismic(wall: Loaded) -> list[Forces]:
    """Expression (6.12b), with the earthquake from either side."""
    acting = actions(wall)
    earthquakes = acting.earthquakes("ec8")
    if not earthquakes:
        return []

    def lasting(among: Sequence[Action], *, reversible: bool) -> list[Term]:
        factors = ((action, combination_factors(wall, action).number("psi_2")) for action in among)
        return [Term(action, 1.0, psi, reversible) for action, psi in factors if psi]

    gravity = Term(acting.permanent), *lasting(acting.variable, reversible=False)
    winds: list[tuple[Term, ...]] = [(term,) for term in lasting(acting.winds, reversible=True)] or [()]
    return [
        Forces.combined(wall, "seismic", (*gravity, *wind, Term(earthquake, 1.0, 1.0, True, side)))
        for earthquake in earthquakes
        for wind in winds
        for side in ((1, -1) if earthquake.N else (1,))
    ]


def _distinct(cases: Sequence[Forces]) -> list[Forces]:
    first: dict[tuple[object, ...], Forces] = {}
    for forces in cases:
        first.setdefault((forces.situation, forces.N, forces.V, forces.M, forces.M_out, forces.w), forces)
    return list(first.values())
