"""The small faults that can be planted in a source file."""

import ast
import copy
import os
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

CALCULATION = Path("walls/calc")
# What only words, draws, bounds a field, or searches for remedies, which are then checked like any input.
LEFT_OUT = re.compile(
    r"/(remedies|report)/|sheet/(charts|digits|names|notation|text)\.py|inputs/(limits|problems|schema)\.py"
    r"|(capacity|collector|description|figures|grids|listing|statement|concrete/storeys)\.py"
)
WORDING_CALLS = {
    "AtHeights", "Chart", "Choice", "ConfigDict", "Coordinates", "Curve", "Field", "Figure", "Flag", "Grid",
    "Marker", "Number", "Rounded", "Text", "Words", "article", "assume", "dataclass", "figures",
    "heading", "lru_cache", "note", "say", "verbatim",
}  # fmt: skip
WORDING_RESULTS = re.compile(r"(\w+\[)?(Cell|Chart|Figure|Grid|Text)\]?")
VERDICT_CALLS = {
    "at_least", "at_most", "fail", "inapplicable", "missing", "no_resistance", "rule", "valid_from",
    "valid_up_to", "verify",
}  # fmt: skip
CAPS = {"max", "maximum", "min", "minimum"}
OPPOSITE_CALLS = {"all": "any", "any": "all", "max": "min", "min": "max", "ceil": "int"}
OPPOSITE_OPERATORS: dict[type, type[ast.operator]] = {
    ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult,
}  # fmt: skip
OPPOSITE_COMPARISONS: dict[type, type[ast.cmpop]] = {
    ast.Lt: ast.GtE, ast.LtE: ast.Gt, ast.Gt: ast.LtE, ast.GtE: ast.Lt, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq,
    ast.In: ast.NotIn, ast.NotIn: ast.In, ast.Is: ast.IsNot, ast.IsNot: ast.Is,
}  # fmt: skip
OTHER_BOUNDARY: dict[type, type[ast.cmpop]] = {
    ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt,
}  # fmt: skip
# A comparison with one of these has no boundary that an input could hit.
SLACK = re.compile(r"SAME_M|GAP_M|_ROUNDING|_NOISE|_RESIDUE|NO_AREA|\de-\d")
# A tenth more or less of a smaller number, which is a guard against rounding, changes nothing.
TOLERANCE = 1e-5


class Fault(NamedTuple):
    path: Path
    node: ast.expr | ast.stmt
    replacement: str
    statement: ast.stmt  # the module's own statement that holds it
    function: ast.FunctionDef | None  # the outermost one whose body holds it

    def __str__(self) -> str:
        return f"{self.path}:{self.node.lineno} {self.name}"

    @property
    def scope(self) -> str:
        """Its function, or else the class or the first name that its statement declares."""
        holder = self.function or self.statement
        if isinstance(holder, ast.FunctionDef | ast.ClassDef):
            return holder.name
        return next((node.id for node in ast.walk(holder) if isinstance(node, ast.Name)), "")

    @property
    def name(self) -> str:
        """The same wherever in its file the line moves: `scope: what precedes [original => planted]`."""
        line = self.path.read_bytes().splitlines()[self.node.lineno - 1]
        before = line[: self.node.col_offset].decode().lstrip()[-24:].lstrip()
        original = ast.unparse(self.node)
        start = max(0, len(os.path.commonprefix([original, self.replacement])) - 24)  # noqa: RUF071 - no paths
        return f"{self.scope}: {before}[{original[start:][:48]} => {self.replacement[start:][:48]}]"

    @property
    def drops_a_guard(self) -> bool:
        """A verdict, a refusal to go on, or a cap: the faults most apt to turn a fail into a pass."""
        node = self.node
        return isinstance(node, ast.Raise) or (
            isinstance(node, ast.Call) and _called(node) in VERDICT_CALLS | CAPS
        )

    def source(self) -> bytes:
        lines, node = self.path.read_bytes().splitlines(keepends=True), self.node
        assert node.end_lineno is not None
        before = [*lines[: node.lineno - 1], lines[node.lineno - 1][: node.col_offset]]
        after = [lines[node.end_lineno - 1][node.end_col_offset :], *lines[node.end_lineno :]]
        planted = f"({self.replacement})" if isinstance(node, ast.expr) else self.replacement
        return b"".join([*before, planted.encode(), *after])


@cache
def parsed(path: Path) -> ast.Module:
    return ast.parse(path.read_bytes())


def faults_under(path: Path) -> Iterator[Fault]:
    for file in sorted(path.rglob("*.py")) if path.is_dir() else [path]:
        if not LEFT_OUT.search(file.as_posix()):
            for statement in parsed(file).body:
                yield from _faults(file, statement, statement, None)


def _faults(path: Path, node: ast.AST, top: ast.stmt, function: ast.FunctionDef | None) -> Iterator[Fault]:
    if _only_words(node):
        return
    if isinstance(node, ast.expr | ast.stmt):
        for change in _changes(node):
            yield Fault(path, node, ast.unparse(change), top, function)
    for child in ast.iter_child_nodes(node):
        if child in (getattr(node, "annotation", None), getattr(node, "returns", None)):
            continue
        if _is_fine_rounding(node, child):
            continue
        enters = node if isinstance(node, ast.FunctionDef) and child in node.body else None
        yield from _faults(path, child, top, function or enters)


def _only_words(node: ast.AST) -> bool:
    match node:
        case ast.JoinedStr() | ast.Assert() | ast.keyword("strict" | "repr"):
            return True
        case ast.Call():
            return _called(node) in WORDING_CALLS
        case ast.Expr(value):
            return _only_words(value)
        case ast.If(_, body, orelse):
            return all(map(_only_words, body + orelse))
        case ast.FunctionDef(returns=ast.expr() as returns):
            return bool(WORDING_RESULTS.fullmatch(ast.unparse(returns)))
    return False


def _is_fine_rounding(node: ast.AST, child: ast.AST) -> bool:
    match node:
        case ast.Call(ast.Name("round"), [_, ast.Constant(int() as places) as argument]):
            return child is argument and 10**-places < TOLERANCE
    return False


def _changes(node: ast.expr | ast.stmt) -> Iterator[ast.AST]:
    match node:
        case ast.Compare(ops=comparisons):
            for index, comparison in enumerate(comparisons):
                for other in _other_comparisons(comparison, ast.unparse(node)):
                    yield _with(node, ops=[*comparisons[:index], other, *comparisons[index + 1 :]])
        case ast.BoolOp(values=operands):
            yield from (_with(node, values=rest) for rest in _each_dropped(operands))
        case ast.UnaryOp(ast.Not() | ast.USub(), operand):
            yield operand
        case ast.BinOp(op=operator) | ast.AugAssign(op=operator) if type(operator) in OPPOSITE_OPERATORS:
            yield _with(node, op=OPPOSITE_OPERATORS[type(operator)]())
        case ast.Constant(bool() as truth):
            yield ast.Constant(not truth)
        case ast.Constant(int() | float() as number):
            yield from map(ast.Constant, _other_numbers(number))
        case ast.Raise(ast.Call() as error) if _called(error) in ("Incomplete", "Refusal", "no_row"):
            yield ast.Pass()
        case ast.Call():
            yield from _changed_calls(node)


def _changed_calls(call: ast.Call) -> Iterator[ast.expr]:
    name = _called(call)
    if name in VERDICT_CALLS and isinstance(call.func, ast.Attribute):
        yield ast.Constant(True)
    elif name == "abs":
        yield call.args[0]
    elif name in CAPS and len(call.args) > 1:
        for rest in _each_dropped(call.args):
            lone = len(rest) == 1 and not isinstance(rest[0], ast.Starred)
            yield rest[0] if lone else _with(call, args=rest)
    elif name in OPPOSITE_CALLS and isinstance(call.func, ast.Name):
        yield _with(call, func=ast.Name(OPPOSITE_CALLS[name]))


def _other_comparisons(comparison: ast.cmpop, source: str) -> Iterator[ast.cmpop]:
    yield OPPOSITE_COMPARISONS[type(comparison)]()
    if type(comparison) in OTHER_BOUNDARY and not SLACK.search(source):
        yield OTHER_BOUNDARY[type(comparison)]()


def _other_numbers(number: float) -> Iterator[float]:
    """To either side, as one makes a limit stricter and the other more lenient."""
    for sense in (1, -1):
        if isinstance(number, int):
            yield number + sense * max(1, number // 10)
        elif number == 0:
            yield float(sense)
        elif number > TOLERANCE:
            yield float(f"{number * (1 + sense / 10):.6g}")


def _each_dropped(items: list[ast.expr]) -> Iterator[list[ast.expr]]:
    return ([item for item in items if item is not dropped] for dropped in items)


def _called(call: ast.Call) -> str:
    return str(getattr(call.func, "id", None) or getattr(call.func, "attr", ""))


def _with(node: ast.AST, **fields: object) -> ast.expr:
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed  # type: ignore[return-value]
