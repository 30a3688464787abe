"""How a calculation records itself: formulas written once, on a sheet that any renderer can set."""

from .charts import Chart, Curve, Marker
from .entries import Figure, Grid, Rounded, Utilisation, Verdict
from .expression import PI, Constant, Expression, bare, exp, maximum, minimum, read_as, sqrt
from .formula import Coefficient, Formula, Symbol
from .parts import part, repeated
from .sheet import Incomplete, Sheet, needed
from .text import Amount, Language, Text

__all__ = [
    "PI", "Amount", "Chart", "Coefficient", "Constant", "Curve", "Expression", "Figure", "Formula", "Grid",
    "Incomplete", "Language", "Marker", "Rounded", "Sheet", "Symbol", "Text", "Utilisation", "Verdict",
    "bare", "exp", "maximum", "minimum", "needed", "part", "read_as", "repeated", "sqrt",
]  # fmt: skip
