"""A column's forces, and its bars: those entered, and for the rest the lightest that pass its checks."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

from walls.calc.ec0.combinations import all_combinations
from walls.calc.ec0.forces import Forces
from walls.calc.ec2.bending import demand
from walls.calc.ec2.detailing import END_SHARE, longitudinal_bars
from walls.calc.ec2.shear import shear
from walls.calc.inputs.concrete import RcColumn, bars_in_a_row
from walls.calc.inputs.forces import Load
from walls.calc.sheet import Incomplete, Sheet, Text, Verdict, needed
from walls.calc.symbols import M_Ed, N_Ed
from walls.calc.tables.concrete import COLUMN_RULES

from .figures import ColumnBars, bar_area_mm2
from .member import Column
from .takedown import N_G, N_Q, carry_down

BARS_MM = (12, 14, 16, 20, 22, 25, 28, 32)
LINKS_MM = (8, 10, 12)
CLOSEST_LINKS_MM = 60
WIDEST_PITCH_MM = 200
# Placing one more bar is worth this much steel, so that a few thick bars come before many thin ones.
COST_OF_A_BAR_MM2 = 50
_NO_FORCES = (Forces.none("persistent"),)


def loaded(column: Column) -> Column:
    """The column with the load from its floors among its loads."""
    return column.once(_with_floors)


def cases(column: Column) -> Sequence[Forces]:
    """Where the axial force was given at three heights, its least and its largest value are both tried."""
    return [
        replace(forces, N=(N, N, N))
        for forces in all_combinations(loaded(column))
        for N in sorted({min(forces.N), max(forces.N)})
    ]


def bends_across(column: Column) -> bool:
    return column.spec.length_m is not None or column.spec.b_mm < column.spec.h_mm


def chosen_bars(column: Column) -> ColumnBars:
    return column.once(_choose)


def _with_floors(column: Column) -> Column:
    spec = column.spec
    # No other code checks a column, so an earthquake counts whichever code it was found by.
    loads = [load.model_copy(update={"code": None}) for load in spec.loads]
    if spec.takedown:
        sheet = Sheet()
        carry_down(sheet, column.tables, spec.takedown, spec.b_mm, spec.h_mm)
        # The floors' imposed load is of the same category as the one that was entered, if any.
        category = next((load.category for load in loads if load.kind == "imposed"), "A")
        loads[:0] = [
            Load.model_construct(kind="permanent", N_kN=sheet[N_G]),
            Load.model_construct(kind="imposed", N_kN=sheet[N_Q], category=category),
        ]
    return replace(column, spec=spec.model_copy(update={"loads": tuple(loads)}))


def _choose(column: Column) -> ColumnBars:
    spec = column.spec
    if spec.bars_per_face and spec.bar_mm:
        return _with_links(column, spec.bars_per_face, spec.bar_mm)
    lightest_links = {bar_mm: next(_links(column, bar_mm)) for bar_mm in _diameters(spec)}
    layouts = [ColumnBars(per_face, bar_mm, *lightest_links[bar_mm]) for per_face, bar_mm in _layouts(spec)]
    options = sorted((bars for bars in layouts if _buildable(column, bars, cases(column))), key=_area)
    # The least steel grows with the axial force. Where that outgrows the section, the column is to fail.
    options = options or sorted((bars for bars in layouts if _buildable(column, bars, _NO_FORCES)), key=_area)
    if not options:
        raise Incomplete(
            Text(
                "No usual bars fit this section at this distance from its "
                "faces. Enter the bars, or change the sizes."
            ),
            "axis_distance_mm",
        )
    enough = options[bisect_left(options, True, key=lambda bars: _carries(column, bars)) :]
    for bars in sorted(enough, key=lambda bars: _area(bars) + COST_OF_A_BAR_MM2 * bars.per_face):
        linked = _with_links(column, bars.per_face, bars.bar_mm)
        if _carries(column, linked):
            # Thicker links for the shear force may leave too little cover.
            fits = _buildable(column, linked, cases(column))
            return linked if fits else _with_links(column, *bars[:2], bars.link_mm)
    return _with_links(column, *options[-1][:3])  # the heaviest, whose check says how far it falls short


def _area(bars: ColumnBars) -> float:
    return bars.per_face * bar_area_mm2(bars.bar_mm)


def _buildable(column: Column, bars: ColumnBars, under: Sequence[Forces]) -> bool:
    sheet = Sheet()
    longitudinal_bars(sheet, column, bars, under)
    return sheet.verdict is not Verdict.FAIL


def _diameters(spec: RcColumn) -> Sequence[float]:
    return [spec.bar_mm] if spec.bar_mm else BARS_MM


def _layouts(spec: RcColumn) -> list[tuple[int, float]]:
    span = spec.b_mm - 2 * needed(spec.axis_distance_mm, "axis_distance_mm")
    return [
        (per_face, bar_mm)
        for bar_mm in _diameters(spec)
        for per_face in (
            [spec.bars_per_face] if spec.bars_per_face else range(2, min(bars_in_a_row(span, bar_mm), 40) + 1)
        )
        if spec.bars_per_face or span / (per_face - 1) <= WIDEST_PITCH_MM
    ]


def _carries(column: Column, bars: ColumnBars) -> bool:
    for across, forces in product((False, True) if bends_across(column) else (False,), cases(column)):
        sheet = Sheet()
        resistance = demand(sheet, column, bars, forces, across=across).resistance(sheet[N_Ed])
        if resistance <= 0 or resistance < sheet[M_Ed]:
            return False
    return True


def _with_links(column: Column, per_face: int, bar_mm: float, thickest_mm: float = math.inf) -> ColumnBars:
    options = [
        ColumnBars(per_face, bar_mm, *links) for links in _links(column, bar_mm) if links[0] <= thickest_mm
    ]
    shears = [forces for forces in cases(column) if forces.V]

    def resists(bars: ColumnBars) -> bool:
        sheet = Sheet()
        for forces in shears:
            shear(sheet, column, bars, forces)
        return sheet.verdict is not Verdict.FAIL

    return next(filter(resists, options), options[-1])


def _links(column: Column, bar_mm: float) -> Iterator[tuple[float, float, float]]:
    """Diameter, spacing and spacing at the ends, the lightest first."""
    spec, rules = column.spec, column.tables.row(COLUMN_RULES)
    widest = min(
        rules.number("most_spacing_diameters") * bar_mm, spec.b_mm, spec.h_mm, rules.number("most_spacing_mm")
    )
    spacings = range(_whole_cm(widest), min(CLOSEST_LINKS_MM, _whole_cm(widest)) - 1, -10)
    diameters = [link for link in LINKS_MM if link >= bar_mm / 4] or [LINKS_MM[-1]]
    for link, spacing in product(
        [spec.link_mm] if spec.link_mm else diameters,
        [spec.link_spacing_mm] if spec.link_spacing_mm else spacings,
    ):
        yield link, spacing, spec.end_link_spacing_mm or _whole_cm(END_SHARE * min(spacing, widest))


def _whole_cm(size_mm: float) -> int:
    return max(10 * int(round(size_mm, 6) // 10), 20)
