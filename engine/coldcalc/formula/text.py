"""Numbers and trees as plain text."""

import math
from collections.abc import Callable
from functools import lru_cache

from coldcalc.formula.tree import Compare, Expr, Name, Number, Op, Scalar, Value, Word

FIGURES = 4
_LEVELS = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
COMPARISON, SIGNED, ATOM = 4, 7, 9


def rounded_to(value: float, figures: int) -> float:
    """A half goes up, whatever the float's noise, so that 7978.5 N and 7.9785 kN round alike."""
    return float(f"{value * (1 + 1e-14 * (figures < 13)):.{figures - 1}e}")


@lru_cache(maxsize=4096)
def significant(value: float, figures: int = FIGURES) -> tuple[str, int]:
    """The digits, and a power of ten that is a multiple of three (0 for a value of ordinary size)."""
    if value == 0:
        return "0", 0
    mantissa, _, power = f"{rounded_to(value, figures):.{figures - 1}e}".partition("e")
    exponent = 0 if -3 <= int(power) < max(figures, 4) else 3 * (int(power) // 3)
    shift = int(power) - exponent
    return f"{float(f'{mantissa}e{shift}'):.{max(0, figures - 1 - shift)}f}", exponent


def figure(value: float, figures: int = FIGURES) -> str:
    digits, exponent = significant(value, figures)
    return f"{digits}e{exponent}" if exponent else digits


def utilisation_text(value: float, failed: bool) -> str:
    """Three decimals, or as many more as it takes for a failure not to read as 1.000."""
    if value >= 1000:
        return figure(value)
    if 0 < value < 0.01:
        return figure(value, 2)
    decimals = 3
    while failed and value > 1 and decimals < 12 and round(value, decimals) <= 1:
        decimals += 1
    return f"{value:.{decimals}f}"


def level(expr: Expr) -> int:
    """How tightly the expression binds. A negative value binds like a leading minus."""
    if isinstance(expr, Op):
        return _LEVELS.get(expr.op, ATOM)
    if isinstance(expr, Compare):
        return COMPARISON
    return SIGNED if isinstance(expr, Value | Number) and _negative(expr.value) else ATOM


def _negative(value: Scalar) -> bool:
    return isinstance(value, float) and math.copysign(1, value) < 0


def bracketed(parent: Op | Compare, index: int) -> bool:
    """Whether the operand needs brackets for the line to be read as it is computed."""
    child, outer = level(parent.args[index]), level(parent)
    if outer == ATOM:
        return False
    if isinstance(parent, Compare) or parent.op in ("not", "neg", "^"):
        return child <= outer or (outer == _LEVELS["not"] and child == COMPARISON)
    if parent.op in ("and", "or"):
        return child <= _LEVELS["and"]
    return child < outer or (index > 0 and (child == outer or _starts_with_minus(parent.args[index])))


def _starts_with_minus(expr: Expr) -> bool:
    if isinstance(expr, Op) and expr.op in ("*", "/"):
        return _starts_with_minus(expr.args[0])
    return level(expr) == SIGNED


def to_text(expr: Expr, number: Callable[[float], str] = repr) -> str:
    """The formula on one line. Values and literals are in N and mm, written by `number`."""
    match expr:
        case Name(name):
            return name
        case Number(text, value, unit):
            return text if unit.scale == 1 else number(value)
        case Word(value) | Value(_, value):
            return number(value) if isinstance(value, float) else word_text(value)
    parts = [to_text(arg, number) for arg in expr.args]
    parts = [f"({part})" if bracketed(expr, index) else part for index, part in enumerate(parts)]
    if isinstance(expr, Compare):
        return parts[0] + "".join(f" {op} {part}" for op, part in zip(expr.ops, parts[1:], strict=True))
    if expr.op in ("neg", "not"):
        return ("-" if expr.op == "neg" else "not ") + parts[0]
    if expr.op in _LEVELS:
        return ("^" if expr.op == "^" else f" {expr.op} ").join(parts)
    return f"{expr.op}({', '.join(parts)})"


def word_text(value: Scalar) -> str:
    return str(value).lower() if isinstance(value, bool) else f'"{value}"'
