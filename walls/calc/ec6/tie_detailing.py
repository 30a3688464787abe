"""The detailing of ties: EN 1996-1-1, 8.4, EN 1998-1, 9.5.3, or rule by rule the stricter of the two."""

from __future__ import annotations

from walls.calc.inputs.confinement import ConfiningMember, Ties
from walls.calc.sheet import Coefficient, Formula, Sheet, Symbol, Text, maximum, repeated
from walls.calc.sheet.units import m, m2, mm, mm2, percent
from walls.calc.symbols import h, l
from walls.calc.tables.confinement import TIE_RULES
from walls.calc.wall import Wall

from .tie_section import A_c, A_sl, b_w, bar, h_s, tie_section, tie_steel

_SIZES = ("depth_mm", "width_mm", "bars", "bar_mm", "link_mm", "link_spacing_mm", "spacing_m")
EC6_READS = frozenset(
    {"system", "length_m", "thickness_m", "height_m", "ties.at_junctions", "ties.at_openings"}
    | {f"{block}.{name}" for block in ("ties", "ring_beam") for name in _SIZES}
)
EC8_READS = EC6_READS | {"ties.lap_mm", "ring_beam.lap_mm", "ties.steel_class", "ties.at_free_ends"}
EC6, EC8 = "EN 1996-1-1, 8.4", "EN 1998-1, 9.5.3"

link = Symbol("_dia_w", mm, Text("diameter of the links"))
s_w = Symbol("_s_w", mm, Text("spacing of the links"))
lap = Symbol("_l_0", mm, Text("length of the laps"))
spacing = Symbol("_s", m, Text("spacing of the ties"))
steel_ratio = Symbol("_rho_min", percent, Text("least ratio of steel"))
steel_area, lap_diameters = Coefficient("least_steel", mm2), Coefficient("least_lap_diameters")
least_size, least_area, least_link = (
    Coefficient("least_size", mm),
    Coefficient("least_area", m2),
    Coefficient("least_link", mm),
)
most_link_spacing = Coefficient("most_link_spacing", mm)
most_column_spacing, most_beam_spacing = (
    Coefficient("most_column_spacing", m),
    Coefficient("most_beam_spacing", m),
)

A_s_min = Formula(
    "A_s_min", mm2, maximum(steel_ratio * A_c, steel_area), Text("least area of longitudinal steel")
)
least_lap = Formula("_l_0_min", mm, lap_diameters * bar, Text("least length of a lap"), f"{EC8}(9)")

SIZE_IN_PLANE = Text("The tie's size in the wall's plane must reach the minimum.")
SIZE_ACROSS = Text("The tie's size across the wall must reach the minimum.")
AREA = Text("The tie's section must reach the minimum.")
STEEL = Text("The longitudinal steel must reach the minimum.")
LINK = Text("The links must be thick enough.")
LINK_SPACING = Text("The links must be close enough.")
LAP = Text("The laps must be long enough.")
COLUMN_SPACING = Text("The tie columns must be close enough.")
BEAM_SPACING = Text("The ring beams must be close enough.")
DUCTILE_STEEL = Text("The steel is of class B or C.")
AT_FREE_ENDS = Text("A tie column stands at every free end of the wall.")
AT_JUNCTIONS = Text("A tie column stands where the wall meets another.")
AT_OPENINGS = Text("Tie columns stand on both sides of every opening larger than 1.5 m².")
CAST_LAST = Text(
    "The ties are cast after the masonry is built, and are joined to each other and to the floors. The units "
    "beside them overlap as in the bond, or are anchored with bars of at least ∅6 at most 300 mm apart."
)
EDGES_ONLY = Text("With no spacing entered, the wall is taken to have ties along its edges only.")
BEAMS_NOT_ENTERED = Text(
    "A ring beam at every floor meets the same rules of size, steel and links as the tie columns."
)


def ties_to_ec6(sheet: Sheet, wall: Wall) -> None:
    _detailing(sheet, wall.as_built, ("ec6",))


def ties_to_ec8(sheet: Sheet, wall: Wall) -> None:
    _detailing(sheet, wall.as_built, ("ec8",))


def ties_to_both(sheet: Sheet, wall: Wall) -> None:
    _detailing(sheet, wall.as_built, ("ec6", "ec8"))


@repeated
def _detailing(sheet: Sheet, wall: Wall, codes: tuple[str, ...]) -> None:
    _Detailing(sheet, wall, codes).check()


class _Detailing:
    """A detail that was not entered becomes an assumption; the section and its bars must be entered."""

    def __init__(self, sheet: Sheet, wall: Wall, codes: tuple[str, ...]) -> None:
        self.sheet, self.wall, self.seismic = sheet, wall, "ec8" in codes
        self.rows = [wall.tables.row(TIE_RULES, code=code) for code in codes]

    def check(self) -> None:
        sheet, spec = self.sheet, self.wall.spec
        if spec.system != "confined":
            sheet.inapplicable(Text("Only a confined wall has ties."), "system")
            return
        ties = spec.ties or Ties()
        sheet.heading(Text("Tie columns"))
        sheet.attempt(self._member, ties, "ties")
        self._spacing(ties, l, spec.length_m, most_column_spacing, COLUMN_SPACING)
        self._placing(ties)
        sheet.heading(Text("Ring beams"))
        if spec.ring_beam:
            sheet.attempt(self._member, spec.ring_beam, "ring_beam")
        else:
            sheet.assume(BEAMS_NOT_ENTERED)
        self._spacing(spec.ring_beam, h, spec.height_m, most_beam_spacing, BEAM_SPACING)
        sheet.assume(CAST_LAST)

    def _member(self, sheet: Sheet, tie: ConfiningMember, block: str) -> None:
        tie_section(sheet, tie, block, self.wall.spec.thickness_m)
        size, clause = self._strictest(least_size)
        sheet.at_least(h_s, size, SIZE_IN_PLANE, clause)
        if self.seismic:
            sheet.at_least(b_w, size, SIZE_ACROSS, EC8)
        area, clause = self._strictest(least_area)
        if area:
            sheet.at_least(A_c, area, AREA, clause)

        tie_steel(sheet, tie, block)
        self._strictest(steel_area)
        _, clause = self._strictest(steel_ratio, "least_steel_percent")
        sheet.step(A_s_min)
        sheet.at_least(A_sl, A_s_min, STEEL, clause)
        self._links(tie)
        if self.seismic:
            self._laps(tie)

    def _links(self, tie: ConfiningMember) -> None:
        sheet = self.sheet
        diameter, clause = self._strictest(least_link)
        if tie.link_mm is None:
            sheet.assume(Text("The links are at least {size} mm in diameter.", size=diameter))
        else:
            sheet.let(link, tie.link_mm)
            sheet.at_least(link, diameter, LINK, clause)
        apart, clause = self._strictest(most_link_spacing)
        if tie.link_spacing_mm is None:
            sheet.assume(Text("The links are at most {size} mm apart.", size=apart))
        else:
            sheet.let(s_w, tie.link_spacing_mm)
            sheet.at_most(s_w, apart, LINK_SPACING, clause)

    def _laps(self, tie: ConfiningMember) -> None:
        _, clause = self._strictest(lap_diameters)
        length = self.sheet.step(least_lap)
        if tie.lap_mm is None:
            self.sheet.assume(Text("The bars are lapped over at least {size} mm.", size=length))
        else:
            self.sheet.let(lap, tie.lap_mm)
            self.sheet.at_least(lap, least_lap, LAP, clause)

    def _spacing(
        self, tie: ConfiningMember | None, side: Symbol, side_m: float | None, bound: Coefficient, rule: Text
    ) -> None:
        most, clause = self._strictest(bound)
        symbol, value = (spacing, tie.spacing_m) if tie and tie.spacing_m else (side, side_m)
        if value is None:
            self.sheet.assume(Text("The ring beams are at most {size} m apart.", size=most))
        else:
            self.sheet.let(symbol, value)
            if not self.sheet.at_most(symbol, most, rule, clause) and symbol is side:
                self.sheet.note(EDGES_ONLY)

    def _placing(self, ties: Ties) -> None:
        clause = EC8 if self.seismic else EC6
        answers = [(AT_JUNCTIONS, ties.at_junctions), (AT_OPENINGS, ties.at_openings)]
        if self.seismic:
            ductile = None if ties.steel_class is None else ties.steel_class in ("B", "C")
            answers += [(AT_FREE_ENDS, ties.at_free_ends), (DUCTILE_STEEL, ductile)]
        for rule, holds in answers:
            if holds is None:
                self.sheet.assume(rule)
            else:
                self.sheet.rule(rule, clause, holds=holds)

    def _strictest(self, bound: Symbol, column: str = "") -> tuple[float, str]:
        """The bound, and the clause that it comes from."""
        column = column or bound.key.lstrip("_")
        row = (min if column.startswith("most") else max)(self.rows, key=lambda row: row.number(column))
        return self.sheet.read(bound, row, column), row.source
