"""Every pier through the checks of a stand-alone wall."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

from walls.calc.checks import RuleCheck
from walls.calc.concrete.storeys import shear_envelope
from walls.calc.concrete.wall import check_rc_wall
from walls.calc.ec8.lateral_force import METHOD
from walls.calc.inputs.building_walls import MasonryPlanWall
from walls.calc.masonry_wall import check_wall, check_walls
from walls.calc.results import CheckResult, MemberResult
from walls.calc.sheet import Incomplete, Sheet, Text, Verdict
from walls.calc.wall import Wall

from .analysis import Analysis
from .concrete_piers import concrete_wall
from .grids import insert
from .masonry_piers import StoreyWalls
from .model import whole_check
from .pier_loads import LOAD_DIRECTIONS
from .plan import Level, Pier
from .report.pier import record_face_wind, record_origin, record_place
from .results import PierResult
from .takedown import ByAction

FORCES = whole_check("building_forces", Text("Forces from the building"), "")

WITHOUT_STEEL = Text(
    "This pier does not have a tie column or end steel at both of its ends, so its resistance is that of "
    "unreinforced masonry. Its sizes and details are checked as those of the wall that it belongs to."
)
WITH_CONTINUITY = Text("As an inner support of a continuous floor")
# So many piers are checked together. The forces of many more would not fit in the processor's cache.
_BATCH = 40


@dataclass
class Piers:
    """Checks a pier only when it is asked for, which lets a search for remedies stop at the first failure."""

    analysis: Analysis
    # The storeys above a concrete wall are designed for what its base can deliver.
    _concrete_walls: dict[tuple[Level, Pier], MemberResult] = field(default_factory=dict)

    def __iter__(self) -> Iterator[PierResult]:
        for level in self.analysis.model.levels:
            for start in range(0, len(level.piers), _BATCH):
                yield from self._results(level, level.piers[start : start + _BATCH])

    @cached_property
    def marks(self) -> list[list[str]]:
        """A wall named “A.1” beside the first pier of a wall “A” must not share its mark."""
        marks, taken = [], set()
        for level in self.analysis.model.levels:
            marks.append([""] * len(level.piers))
            for pier in sorted(level.piers, key=lambda pier: len(pier.wall.piers) > 1):
                mark = f"{pier.label}/{level.number}"
                while mark in taken:
                    mark += "′"
                taken.add(mark)
                marks[-1][pier.index] = mark
        return marks

    @cached_property
    def _storeys(self) -> list[StoreyWalls]:
        return [StoreyWalls(self.analysis, level) for level in self.analysis.model.levels]

    def masonry(self, level: Level, pier: Pier) -> Wall | None:
        if not isinstance(pier.spec, MasonryPlanWall):
            return None
        return self._storeys[level.index].wall(pier, self.marks[level.index][pier.index])

    def has_its_steel(self, level: Level, pier: Pier) -> bool:
        return self._storeys[level.index].has_its_steel(pier)

    def result(self, level: Level, pier: Pier) -> PierResult:
        return self._results(level, [pier])[0]

    def _results(self, level: Level, piers: Sequence[Pier]) -> list[PierResult]:
        walls = {pier: wall for pier in piers if (wall := self.masonry(level, pier))}
        masonry = {
            pier: self._masonry(level, pier, wall, checked)
            for (pier, wall), checked in zip(walls.items(), check_walls(list(walls.values())), strict=True)
        }
        return [self._placed(level, pier, masonry.get(pier) or self._concrete(level, pier)) for pier in piers]

    def _placed(self, level: Level, pier: Pier, own: MemberResult) -> PierResult:
        checks = (
            [*(_in_doubt(check, self._doubt) for check in own.checks), self._doubt]
            if self._doubt
            else own.checks
        )
        found = replace(own, checks=checks, statement=partial(self._statement, level, pier, own))
        return PierResult(
            found.name, pier.spec.name, pier.number, level.index, pier.line.start, pier.line.end,
            pier.thickness, pier.secondary, found, LOAD_DIRECTIONS,
        )  # fmt: skip

    def _masonry(self, level: Level, pier: Pier, wall: Wall, checked: MemberResult) -> MemberResult:
        storey, loads = self._storeys[level.index], self.analysis.takedown.loads[level.index][pier.index]
        has_steel = storey.has_its_steel(pier)
        found = checked if has_steel else _without_steel(wall, checked)
        if wall.spec.loads and not any(load.N_kN or load.V_kN for load in wall.spec.loads):
            # With nothing on it, it has no shear resistance; with nothing along it, it needs none.
            unsheared = [one for one in found.checks if "loads.V_kN" not in one.check.reads]
            return replace(found, checks=unsheared)
        if not loads.continuity or not wall.spec.loads:
            return found
        spec = wall.spec.model_copy(update={"loads": storey.loads(pier, _sum(loads.top, loads.continuity))})
        raised = replace(wall, spec=spec)
        again = check_wall(raised)
        return _worse_of(found, again if has_steel else _without_steel(raised, again))

    def _concrete(self, level: Level, pier: Pier) -> MemberResult:
        if (level, pier) not in self._concrete_walls:
            self._concrete_walls[level, pier] = self._check_concrete(level, pier)
        return self._concrete_walls[level, pier]

    def _check_concrete(self, level: Level, pier: Pier) -> MemberResult:
        model, mark = self.analysis.model, self.marks[level.index][pier.index]
        loads = self.analysis.takedown.loads[level.index][pier.index]
        base = model.pier_at_base(level, pier) if level.index else None
        if base and isinstance(base.spec, MasonryPlanWall):
            base = None  # masonry has no magnified shear force to hand up

        def check(at_base: ByAction) -> MemberResult:
            spec = concrete_wall(self.analysis, level, pier, mark, at_base)
            share = (level.top - level.height) / (spec.height_m or level.top)
            envelope = shear_envelope(self._concrete(model.levels[0], base), share) if base else 0.0
            return check_rc_wall(
                spec, model.tables, model.codes, at_base=not level.index, envelope_kN=envelope
            )

        try:
            found = check(loads.at_base())
        except Incomplete as stop:
            return MemberResult(mark, [_incomplete(stop.text)], lambda _: Sheet())
        return _worse_of(found, check(_sum(loads.at_base(), loads.continuity))) if loads.continuity else found

    @cached_property
    def _doubt(self) -> CheckResult | None:
        """No pier passes on forces from an analysis that is incomplete."""
        model = self.analysis.model
        sheets = [model.limits, *(result.sheet for result in model.checks if result.check is METHOD)]
        causes = (reason for sheet in sheets for reason in sheet.reasons)
        if (cause := next(causes, None)) is None:
            return None
        return _incomplete(
            Text(
                "The building's analysis does not hold as entered, so these forces are not final. {why}",
                why=cause.text,
            ),
            cause.field,
        )

    def _statement(self, level: Level, pier: Pier, own: MemberResult, _: MemberResult) -> Sheet:
        sheet = own.statement(own)
        sheet.heading(Text("The pier in its building"))
        record_place(sheet, level, pier)
        record_origin(sheet, self.analysis, level, pier)
        if isinstance(pier.spec, MasonryPlanWall) and self._storeys[level.index].outer[pier.index]:
            record_face_wind(sheet, self.analysis, pier)
        return sheet


def _in_doubt(result: CheckResult, doubt: CheckResult) -> CheckResult:
    """A check that holds under forces that may be too small has not passed. A failure stands."""
    if result.verdict is Verdict.OK and result.outcomes:
        for reason in doubt.sheet.reasons:
            result.sheet.missing(reason.text, reason.field)
    outcomes = [
        outcome._replace(verdict=Verdict.INCOMPLETE) if outcome.verdict is Verdict.OK else outcome
        for outcome in result.outcomes
    ]
    return replace(result, outcomes=outcomes)


def _incomplete(text: Text, path: str = "") -> CheckResult:
    sheet = Sheet()
    sheet.missing(text, path)
    return CheckResult(FORCES, sheet)


def _sum(first: ByAction, second: ByAction) -> ByAction:
    both = first.copy()
    for action, force in second.items():
        both[action] += force
    return both


def _without_steel(wall: Wall, with_steel: MemberResult) -> MemberResult:
    plain = check_wall(
        Wall(wall.spec.model_copy(update={"system": "unreinforced"}), wall.material, wall.codes)
    )
    details = [result for result in with_steel.checks if isinstance(result.check, RuleCheck)]
    loaded = [result for result in plain.checks if not isinstance(result.check, RuleCheck)]

    def statement(result: MemberResult) -> Sheet:
        sheet = plain.statement(result)
        sheet.note(WITHOUT_STEEL)
        return sheet

    return replace(plain, checks=[*loaded, *details], statement=statement)


def _worse_of(usual: MemberResult, raised: MemberResult) -> MemberResult:
    """Check by check. The statement then prints each set of loads with the checks that it governs."""
    worse = [
        result
        for result in raised.checks
        if (other := usual.check(result.check.id)) is None or result.rank > other.rank
    ]
    if not worse:
        return usual
    by_id = {result.check.id: result for result in (*usual.checks, *worse)}

    def statement(_: MemberResult) -> Sheet:
        sheet = usual.statement(
            replace(usual, checks=[one for one in usual.checks if by_id[one.check.id] is one])
        )
        sheet.heading(WITH_CONTINUITY)
        sheet.say(_with_titles(worse))
        insert(sheet, raised.statement(replace(raised, checks=worse)))
        return sheet

    return replace(usual, checks=list(by_id.values()), statement=statement)


def _with_titles(results: Sequence[CheckResult]) -> Text:
    titles = [piece for result in results for piece in (Text.verbatim("; "), result.check.title)][1:]
    return Text(
        "An inner support of a continuous one-way floor may take 1.25 times its share of that floor. "
        "With the loads so raised, these checks come out worse, and are the ones printed: {checks}.",
        checks=titles,
    )
