"""The forces on a wall as its report lists them: the loads, the combinations, and those that govern."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from walls.calc.inputs.forces import IMPOSED_CATEGORIES, LOAD_KINDS, SEISMIC_CODES, SITUATIONS
from walls.calc.results import CheckResult, MemberResult
from walls.calc.sheet import Amount, Coefficient, Grid, Rounded, Sheet, Text
from walls.calc.sheet.entries import Cell
from walls.calc.sheet.units import unit_of
from walls.calc.symbols import M_Ed, N_Ed, V_Ed
from walls.calc.tables.actions import ACTION_FACTORS
from walls.calc.wall import Wall

from .actions import Action, Loaded, actions
from .arithmetic import own_weight, write_out
from .combinations import all_combinations, combination_factors, is_enveloped
from .forces import Forces, notation
from .governing import FEW

# Beyond this many, only the combinations that govern a check are listed.
MOST_LISTED = 40


class Column(NamedTuple):
    heading: Text
    values: Sequence[float | None]
    decimals: int = 2


def list_loads(sheet: Sheet, wall: Wall, result: MemberResult) -> None:
    if not wall.spec.loads:
        return
    sheet.heading(Text("Loads and combinations"))
    table_of_loads(sheet, wall)
    sheet.note(
        Text(
            "$N$ acts at the top, and $V$ and $M$ in the wall's plane at its base. "
            "The indices 1, m and 2 stand for the top, mid-height and the bottom."
        )
    )
    own_weight(sheet, wall)
    governing = governing_combinations(result)
    if any(check.check.code == "ec6" and check.outcomes for check in result.checks):
        sheet.attempt(table_of_combinations, wall, [forces for forces, _ in governing])
    for forces, checks in governing:
        sheet.say(
            Text(
                "The combination **{combination}** governs: {checks}.",
                combination=forces.label,
                checks=_joined([made.check.title for made in checks]),
            )
        )
        used = {(unit_of(key), abs(value)) for made in checks for key, value in made.values.items()}
        write_out(sheet, forces, used)


def list_design_forces(sheet: Sheet, wall: Wall) -> None:
    if not wall.spec.design_forces:
        return
    cases = all_combinations(wall)
    if len(cases) == 1 and not cases[0].absent:
        forces = cases[0]
        sheet.say(
            Text(
                "At the wall's base act the design forces {N} and {V} and the moment {M}. "
                "The design situation is {situation}.",
                N=Amount(N_Ed, forces.N[2]),
                V=Amount(V_Ed, forces.V),
                M=Amount(M_Ed, forces.M),
                situation=SITUATIONS[forces.situation],
            )
        )
        if len(set(forces.N)) == 1 and not any(forces.M_out) and not forces.w:
            return
    sheet.add(grid_of_forces(Text("Design forces"), cases))


def table_of_loads(sheet: Sheet, wall: Loaded) -> None:
    """A row a load, and a row in bold where several add up to one action."""
    rows: list[tuple[Action, Cell, Cell]] = []
    totals = []
    for action in actions(wall).all:
        rows += [
            (Action.of(action.kind, "", [load]), _symbol(action), load.name or _kind(action))
            for load in action.loads
        ]
        if len(action.loads) > 1:
            totals.append(len(rows))
            rows.append((action, _symbol(action), Text("in all")))
    shown = [action for action, *_ in rows]
    columns = [Column(notation("$N$ [kN]"), [action.N for action in shown])]
    headings = ("$V$ [kN]", "$M$ [kNm]", "$M_1$ [kNm]", "$M_m$ [kNm]", "$M_2$ [kNm]", "$w$ [kN/m²]")
    for index, heading in enumerate(headings):
        if any(values := [action.effects[index] for action in shown]):
            columns.append(Column(notation(heading), values, 3 if index > 1 else 2))
    sheet.add(
        _grid(
            Text("Characteristic loads"),
            [Text("Mark"), Text("Load")],
            [row[1:] for row in rows],
            columns,
            totals,
        )
    )


def table_of_combinations(sheet: Sheet, wall: Loaded, governing: Sequence[Forces]) -> None:
    cases = all_combinations(wall)
    _factors(sheet, wall)
    sheet.say(
        Text(
            "The actions are combined to EN 1990, (6.10) and (6.12b). Each variable action leads in "
            "turn and may be absent. Wind and an earthquake act in whichever direction is worse."
        )
    )
    if is_enveloped(wall):
        sheet.say(
            Text(
                "The accompanying actions are enveloped: their shear and moments always add to the rest, "
                "and the axial force of one in brackets is left out."
            )
        )
    if len(cases) > MOST_LISTED:
        sheet.say(
            Text(
                "The number of combinations is {count}. The table lists those that govern a check.",
                count=len(cases),
            )
        )
        cases = [forces for forces in cases if forces in governing]
    sheet.add(
        grid_of_forces(
            Text("Combinations; those in bold govern a check"), cases, lambda forces: forces in governing
        )
    )
    if len(all_combinations(wall)) > FEW:
        sheet.note(Text("A check leaves out a combination where others are at least as severe for it."))


def _factors(sheet: Sheet, wall: Loaded) -> None:
    """The combinations' names show the factors. Read here, they come among the values used."""
    row = wall.tables.row(ACTION_FACTORS)
    for name in ACTION_FACTORS.values:
        sheet.read(Coefficient(name), row)
    acting = actions(wall)
    for action in (*acting.variable, *acting.winds[:1]):
        for name in ("psi_0", "psi_2"):
            sheet.read(Coefficient(name), combination_factors(wall, action))


def governing_combinations(result: MemberResult) -> list[tuple[Forces, list[CheckResult]]]:
    """Each combination of loads that governs, under whichever code, with its checks."""
    found: dict[str, tuple[Forces, list[CheckResult]]] = {}
    for check in result.checks:
        case = check.outcomes[check.governing].case if check.outcomes else None
        if isinstance(case, Forces) and case.terms:
            found.setdefault(case.label.plain(), (case, []))[1].append(check)
    return list(found.values())


def grid_of_forces(
    caption: Text, cases: Sequence[Forces], is_strong: Callable[[Forces], bool] = lambda _: False
) -> Grid:
    def column(heading: str, field: str, value: Callable[[Forces], float]) -> Column:
        unknown = f"design_forces.{field}"
        return Column(
            notation(heading),
            [None if any(name == unknown for name, _ in case.absent) else value(case) for case in cases],
        )

    if any(len(set(forces.N)) > 1 for forces in cases):
        columns = [
            column("$N_Ed_1$ [kN]", "N_kN", lambda forces: forces.N[0]),
            column("$N_Ed_m$ [kN]", "N_kN", lambda forces: forces.N[1]),
            column("$N_Ed_2$ [kN]", "N_kN", lambda forces: forces.N[2]),
        ]
    else:
        columns = [column("$N_Ed$ [kN]", "N_kN", lambda forces: forces.N[0])]
    columns += [
        column("$V_Ed$ [kN]", "V_kN", lambda forces: forces.V),
        column("$M_Ed$ [kNm]", "M_kNm", lambda forces: forces.M),
    ]
    if any(any(forces.M_out) for forces in cases):
        columns += [
            Column(notation(f"$M_out_{mark}$ [kNm]"), [forces.M_out[index] for forces in cases])
            for index, mark in enumerate("1m2")
        ]
    if any(forces.w for forces in cases):
        columns.append(Column(notation("$w_Ed$ [kN/m²]"), [forces.w for forces in cases]))
    strong = [index for index, forces in enumerate(cases) if is_strong(forces)]
    if cases and cases[0].terms:
        return _grid(caption, [Text("Combination")], [(forces.label,) for forces in cases], columns, strong)
    names = [(forces.label, SITUATIONS[forces.situation]) for forces in cases]
    return _grid(caption, [Text("Combination"), Text("Design situation")], names, columns, strong)


def _grid(
    caption: Text,
    heads: Sequence[Text],
    names: Sequence[Sequence[Cell]],
    columns: Sequence[Column],
    strong: Sequence[int],
) -> Grid:
    numbers = zip(
        *(
            [None if value is None else Rounded(value, column.decimals) for value in column.values]
            for column in columns
        ),
        strict=True,
    )
    rows = [(*name, *figures) for name, figures in zip(names, numbers, strict=True)]
    return Grid(caption, [*heads, *(column.heading for column in columns)], rows, strong)


def _symbol(action: Action) -> Text:
    return notation(f"${action.mark}$")


def _kind(action: Action) -> Text:
    detail = IMPOSED_CATEGORIES[action.category] if action.category else None
    if action.kind == "seismic" and (code := action.loads[0].code):
        detail = SEISMIC_CODES[code]
    return _joined([LOAD_KINDS[action.kind], detail], ", ") if detail else LOAD_KINDS[action.kind]


def _joined(texts: Sequence[Text], separator: str = "; ") -> Text:
    return Text("{text}", text=[piece for text in texts for piece in (Text.verbatim(separator), text)][1:])
