"""A formula as it was written. Reports print from this tree, since SymPy would reorder it."""

from collections.abc import Callable, Iterator
from dataclasses import field

from coldcalc.formula.units import NUMBER, Unit
from coldcalc.frozen import frozen

Scalar = float | bool | str


@frozen
class Number:
    """A literal. `text` is its figure as typed, in `unit`; pi has the text "pi"."""

    text: str
    value: float
    unit: Unit = NUMBER


@frozen
class Word:
    """A quoted word, or true or false."""

    value: str | bool


@frozen
class Name:
    name: str
    column: int = field(default=0, compare=False)


@frozen
class Value:
    """A name with its value put in, in N and mm. `line` is the id of the step that made it."""

    name: str
    value: Scalar
    line: str


@frozen
class Op:
    """An operator (+ - * / ^ neg and or not) or a function, with its operands."""

    op: str
    args: tuple["Expr", ...]
    column: int = field(default=0, compare=False)


@frozen
class Compare:
    """One comparison, or a chain such as 45 <= x <= 200."""

    ops: tuple[str, ...]
    args: tuple["Expr", ...]
    column: int = field(default=0, compare=False)

    def pairs(self) -> Iterator[tuple["Expr", str, "Expr"]]:
        return zip(self.args, self.ops, self.args[1:], strict=False)


Expr = Number | Word | Name | Value | Op | Compare

PLAIN_FUNCTIONS = ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log10", "floor", "ceil")
LIST_FUNCTIONS = ("sum", "min", "max", "all", "any")
FUNCTIONS = ("sqrt", "abs", *PLAIN_FUNCTIONS, *LIST_FUNCTIONS, "given")
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def over_list(expr: Expr) -> bool:
    """Whether this is sum(...), or another function that runs over the items of a list."""
    return isinstance(expr, Op) and expr.op in LIST_FUNCTIONS and len(expr.args) == 1


def walk(expr: Expr) -> Iterator[Expr]:
    waiting = [expr]
    while waiting:
        yield (part := waiting.pop())
        if isinstance(part, (Op, Compare)):
            waiting += part.args[::-1]


def names_in(expr: Expr) -> tuple[str, ...]:
    return tuple(dict.fromkeys(part.name for part in walk(expr) if isinstance(part, Name)))


def rewrite(expr: Expr, change: Callable[[Expr], Expr | None]) -> Expr:
    """The tree with each outermost part for which `change` gives something replaced by it."""
    if (changed := change(expr)) is not None:
        return changed
    if isinstance(expr, Op | Compare):
        return with_args(expr, tuple(rewrite(arg, change) for arg in expr.args))
    return expr


def with_args(expr: Op | Compare, args: tuple[Expr, ...]) -> Op | Compare:
    return Op(expr.op, args, expr.column) if isinstance(expr, Op) else Compare(expr.ops, args, expr.column)


def joined(op: str, parts: list[Expr]) -> Expr:
    """The parts joined by `and` or `or`."""
    flat = [arg for part in parts for arg in (part.args if isinstance(part, Op) and part.op == op else (part,))]
    return Word(op == "and") if not flat else flat[0] if len(flat) == 1 else Op(op, tuple(flat))


def negated(expr: Expr) -> Expr:
    """The opposite condition, worded as an engineer would: x > 4 rather than not x <= 4."""
    match expr:
        case Compare():
            return joined("or", [Compare((OPPOSITE[op],), (left, right)) for left, op, right in expr.pairs()])
        case Op("and" | "or" as op, args):
            return joined("or" if op == "and" else "and", [negated(arg) for arg in args])
        case Op("not", (inner,)):
            return inner
        case Word(bool(truth)):
            return Word(not truth)
    return Op("not", (expr,))
