"""A pocket calculator: it sees only what a line prints, and adds no bracket beyond the layout's own."""

import math

from walls.calc.sheet.entries import Step
from walls.calc.sheet.expression import Constant
from walls.calc.sheet.notation import Brackets, Digits, Fraction, Power, Root, Row, Sign, line

KEYS = {"−": "-", "·": "*", "; ": ",", "π": "pi"}
FUNCTIONS = {"min": min, "max": max, "abs": abs, "exp": math.exp, "sqrt": math.sqrt, "pi": math.pi}


def keystrokes(printed):
    match printed:
        case Digits(text):
            return text
        case Sign(text):
            return KEYS.get(text, text)
        case Row(items):
            return " ".join(map(keystrokes, items))
        case Fraction(above, below):
            return f"(({keystrokes(above)}) / ({keystrokes(below)}))"
        case Power(base, exponent):
            return f"{keystrokes(base)} ** ({keystrokes(exponent)})"
        case Root(radicand):
            return f"sqrt({keystrokes(radicand)})"
        case Brackets(inner, pair):
            return f"{'abs' if pair == '||' else ''}({keystrokes(inner)})"
    raise ValueError(f"no key for {printed}")


def constants(expression):
    if isinstance(expression, Constant) and not expression.name:
        yield expression.value
    for operand in expression.operands:
        yield from constants(operand)


def key_in(sheet):
    """Assert the pocket-calculator rule for each line with numbers; return how many there were."""
    count = 0
    for step in sheet.flattened():
        if not isinstance(step, Step):
            continue
        # Python works out a difference of two bare numbers first, and its binary noise would be printed.
        assert all(value == round(value, 6) for value in constants(step.formula.expression))
        printed = line(step.formula, step.operands, step.value)
        result = keystrokes(printed.result).replace(" ", "")
        half_unit = 0.5 * 10 ** -len(result.partition(".")[2]) * (1 + 1e-6)
        assert abs(float(result) - step.value) <= min(half_unit, 6e-4 * abs(step.value) + 1e-12)
        if printed.substituted is not None:
            keys = keystrokes(printed.substituted)
            assert abs(eval(keys, dict(FUNCTIONS)) - float(result)) <= half_unit, f"{keys} = {result}"
            count += 1
    return count
