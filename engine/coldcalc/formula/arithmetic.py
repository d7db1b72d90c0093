"""What a pocket calculator gives for a tree, and the one rule by which values are compared."""

import math
import operator
from collections.abc import Callable
from typing import Any

from coldcalc.formula.tree import PLAIN_FUNCTIONS, Compare, Expr, Name, Op, Scalar

# Values this close are equal, so that float noise never decides a limit: 84 / 1.4 meets 60.
TOLERANCE = 1e-9


def at_most(left: Any, right: Any) -> Any:
    return left - right <= TOLERANCE * abs(right)


def less(left: Any, right: Any) -> Any:
    return right - left > TOLERANCE * abs(right)


def equal(left: Any, right: Any) -> Any:
    return abs(left - right) <= TOLERANCE * abs(right)


def unequal(left: Any, right: Any) -> Any:
    return abs(left - right) > TOLERANCE * abs(right)


def more(left: Any, right: Any) -> Any:
    return left - right > TOLERANCE * abs(right)


def at_least(left: Any, right: Any) -> Any:
    return right - left <= TOLERANCE * abs(right)


COMPARISONS = {"<=": at_most, "<": less, "==": equal, "!=": unequal, ">": more, ">=": at_least}
_OPERATIONS: dict[str, Callable[..., Scalar]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "not": operator.not_,
    "and": lambda *parts: all(parts),
    "or": lambda *parts: any(parts),
    "min": lambda *parts: min(parts),
    "max": lambda *parts: max(parts),
    "abs": abs,
    **{name: getattr(math, name) for name in ("sqrt", *PLAIN_FUNCTIONS)},
}


def calculate(expr: Expr) -> Scalar:
    """The value of a tree that has its numbers put in. Raises ArithmeticError or ValueError where there is none."""
    match expr:
        case Op(op, args):
            return _OPERATIONS[op](*map(calculate, args))
        case Compare():
            return all(_holds(calculate(left), op, calculate(right)) for left, op, right in expr.pairs())
        case Name(name):
            raise ValueError(f"{name} has no value")
    return expr.value


def _holds(left: Scalar, op: str, right: Scalar) -> bool:
    if isinstance(left, str | bool):
        return (left == right) == (op == "==")
    return bool(COMPARISONS[op](left, right))
