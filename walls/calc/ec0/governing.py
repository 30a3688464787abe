"""Leaving out the combinations that cannot govern."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from operator import ge

from .forces import Forces

# A list this short is checked whole.
FEW = 4

Demands = tuple[float, ...]


def in_plane(forces: Forces) -> Demands:
    return forces.V, forces.M


def is_pruned(cases: Sequence[Forces]) -> bool:
    """Design forces are the engineer's own list, and all stay."""
    return len(cases) > FEW and bool(cases[0].terms)


def can_govern(
    cases: Sequence[Forces],
    demands: Callable[[Forces], Demands] = in_plane,
    kind: Callable[[Forces], Hashable] | None = None,
    *,
    N_only_helps: bool = False,
) -> Sequence[Forces]:
    """For a check that only gets worse with its `demands`, and is at its worst under the least or the most N.

    A combination is left out when two others of its `kind` demand no less, one with no more axial force
    and one with no less. Where `N_only_helps`, the first of the two is enough.
    """
    if not is_pruned(cases):
        return cases
    groups: dict[Hashable, list[int]] = {}
    for index, forces in enumerate(cases):
        groups.setdefault((forces.situation, kind(forces) if kind else None), []).append(index)
    kept: set[int] = set()
    for group in groups.values():
        if len(group) <= (1 if N_only_helps else 2):
            kept.update(group)
            continue
        least, most = [], []
        for index in group:
            # The own weight's factor can order the top's and the bottom's forces differently, so both count.
            (top, _, bottom), sizes = cases[index].N, demands(cases[index])
            least.append(((-top, -bottom, *sizes), -index))
            most.append(((top, bottom, *sizes), -index))
        kept.update(_unsurpassed(least))
        if not N_only_helps:
            kept.update(_unsurpassed(most))
    return [cases[index] for index in sorted(kept)]


def not_outdone(
    cases: Sequence[Forces], demands: Callable[[Forces], Demands | None], kind: Callable[[Forces], Hashable]
) -> Sequence[Forces]:
    """For a check that only gets worse with each of its `demands`, among which is the axial force.

    A combination is left out when one other of its `kind` demands no less. One without `demands` stays.
    """
    if not is_pruned(cases):
        return cases
    groups: dict[Hashable, list[tuple[Demands, int]]] = {}
    kept: list[int] = []
    for index, forces in enumerate(cases):
        if asked := demands(forces):
            groups.setdefault((forces.situation, kind(forces)), []).append((asked, -index))
        else:
            kept.append(index)
    for group in groups.values():
        kept += _unsurpassed(group)
    return [cases[index] for index in sorted(kept)]


def _unsurpassed(entries: list[tuple[Demands, int]]) -> list[int]:
    """Each entry is a combination's demands and its negated index, so of equal ones the earliest stays."""
    front: list[Demands] = []
    indices = []
    for asked, order in sorted(entries, reverse=True):
        # The latest is the likeliest to surpass it.
        for earlier in reversed(front):
            if all(map(ge, earlier, asked)):
                break
        else:
            front.append(asked)
            indices.append(-order)
    return indices
