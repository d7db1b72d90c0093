"""Tells a formula that was only rewritten from one that was changed.

Two formulas are called the same only when SymPy proves it, in exact arithmetic and for any sign of their symbols.
Work is bounded by size, not by the clock, so that every machine gives the same answer.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import sympy

from coldcalc.formula.parser import FormulaError, parse
from coldcalc.formula.tree import Compare, Expr, Name, Number, Op, Word, joined, names_in, negated, over_list, walk
from coldcalc.rules.amending.changes import Edit

_MOST_PARTS, _MOST_PRODUCTS, _MOST_BITS = 400, 4000, 4000
_FLIPPED = {">": "<", ">=": "<="}


class _Unprovable(Exception):
    """A formula is too large to expand, or always divides by zero."""


def verdict_on(edit: Edit, path: tuple[str, ...]) -> str:
    """reworded, rewritten, added, withdrawn or changed. The path is that of the edit's part."""
    if edit.kind == "prose":
        return "reworded"
    if edit.old is None or edit.new is None:
        return "added" if edit.old is None else "withdrawn"
    old, new = tree_of(edit.old), tree_of(edit.new)
    if edit.kind == "cell":  # a bare figure is in its column's unit, so it cannot be set against one that has a unit
        same = isinstance(old, Number) and isinstance(new, Number) and (old.value, old.unit) == (new.value, new.unit)
        return "rewritten" if same else "changed"
    is_check = path[1:2] == ("checks",) and edit.key == "require"
    return "rewritten" if edit.is_formula and old and new and proved_same(old, new, is_check) else "changed"


def tree_of(text: str | None) -> Expr | None:
    try:
        return None if text is None or text == "otherwise" else parse(text)
    except FormulaError:  # a table's cell may be any word
        return None


def proved_same(old: Expr, new: Expr, side_by_side: bool = False) -> bool:
    """A check is compared `side_by_side`, since moving a term across its sign changes the utilisation.

    The names must be the same too, since each brings the limits of the clause that it comes from.
    """
    if old == new:
        return True
    if {*names_in(old)} != {*names_in(new)} or len([*walk(old), *walk(new)]) > _MOST_PARTS:
        return False
    if side_by_side and isinstance(old, Compare) and isinstance(new, Compare):
        return old.ops == new.ops and all(map(proved_same, old.args, new.args))
    try:
        return _same(_Algebra(), old, new)
    except _Unprovable:
        return False


def _same(algebra: "_Algebra", old: Expr, new: Expr) -> bool:
    old, new = _plain(old), _plain(new)
    if isinstance(old, Compare) and isinstance(new, Compare):
        return old.ops == new.ops and _same_comparison(algebra, old, new)
    if isinstance(old, Op) and isinstance(new, Op) and old.op == new.op and old.op in ("and", "or", "all", "any"):
        # In order, since they stop at the first part that decides.
        return len(old.args) == len(new.args) and all(map(partial(_same, algebra), old.args, new.args))
    if not (_is_arithmetic(old) and _is_arithmetic(new)):
        return old == new
    return algebra.same_domain(old, new) and algebra.fraction(Op("-", (old, new)))[0] == 0


def _plain(expr: Expr) -> Expr:
    """A condition with no `not` that can be avoided, no chain, and no sign that points the other way."""
    if isinstance(expr, Op) and expr.op == "not":
        opposite = negated(expr.args[0])
        return opposite if opposite == expr else _plain(opposite)
    if isinstance(expr, Compare):
        pairs = [
            (right, _FLIPPED[op], left) if op in _FLIPPED else (left, op, right) for left, op, right in expr.pairs()
        ]
        return joined("and", [Compare((op,), (left, right)) for left, op, right in pairs])
    if isinstance(expr, Op) and expr.op in ("and", "or"):
        return joined(expr.op, [_plain(arg) for arg in expr.args])
    return expr


def _is_arithmetic(expr: Expr) -> bool:
    logic = ("and", "or", "not", "all", "any", "given")
    return not any(isinstance(p, Word | Compare) or (isinstance(p, Op) and p.op in logic) for p in walk(expr))


def _same_comparison(algebra: "_Algebra", old: Compare, new: Compare) -> bool:
    """Terms may cross the sign, and both sides may be scaled by a number."""
    symmetric = old.ops[0] in ("==", "!=")
    if not all(map(_is_arithmetic, (*old.args, *new.args))):
        return old.args == new.args or (symmetric and old.args == new.args[::-1])
    first, second = Op("-", old.args), Op("-", new.args)
    ways = [first, Op("neg", (first,))] if symmetric else [first]
    return algebra.same_domain(first, second) and algebra.unscaled(second) in map(algebra.unscaled, ways)


class _Algebra:
    """Formulas as one expanded polynomial over another. A root or a function is an unknown of its own."""

    def __init__(self) -> None:
        self._unknowns: dict[object, Any] = {}
        self._products = 0
        self._fractions: dict[Expr, tuple[Any, Any]] = {}

    def same_domain(self, old: Expr, new: Expr) -> bool:
        """A root that has cancelled would still withhold the result where it has no value."""
        return {*self._restrictions(old)} == {*self._restrictions(new)}

    def _restrictions(self, expr: Expr) -> Iterator[object]:
        for part in walk(expr):
            if not isinstance(part, Op) or not names_in(part):
                continue
            if part.op == "sqrt" or (part.op == "^" and not self._value(part.args[1]).is_Integer):
                yield "root", self.unscaled(part.args[0])
            elif part.op in ("log", "log10", "asin", "acos"):
                yield part.op, self._value(part.args[0])

    def unscaled(self, expr: Expr) -> tuple[Any, Any]:
        top, bottom = (side.as_content_primitive()[1] for side in self.fraction(expr))
        return (-top, -bottom) if bottom.could_extract_minus_sign() else (top, bottom)

    def _value(self, expr: Expr) -> Any:
        top, bottom = self.fraction(expr)
        return sympy.expand_mul(top / bottom)

    def fraction(self, expr: Expr) -> tuple[Any, Any]:
        if expr not in self._fractions:
            top, bottom = self._fractions[expr] = self._fraction(expr)
            if bottom == 0:
                raise _Unprovable
            if bottom.is_Rational:
                self._fractions[expr] = self._times(top, 1 / bottom), sympy.S.One
        return self._fractions[expr]

    def _fraction(self, expr: Expr) -> tuple[Any, Any]:
        one = sympy.S.One
        match expr:
            case Name(name) | Number("pi" as name):
                return self._unknown(name), one
            case Number(text, value, unit):
                return sympy.Rational(Fraction(text if value else 0) * Fraction(repr(unit.scale))), one
            case Op("neg", (inner,)):
                return -self.fraction(inner)[0], self.fraction(inner)[1]
            case Op("+" | "-" | "*" | "/" as op, (left, right)):
                return self._combined(op, *self.fraction(left), *self.fraction(right))
            case Op("sqrt", (base,)):
                return self._power(base, sympy.S.Half)
            case Op("^", (base, exponent)):
                return self._power(base, self._value(exponent))
        assert isinstance(expr, Op)
        args = [self._value(arg) for arg in _operands(expr)]
        if expr.op == "abs":
            args.append(sympy.expand_mul(-args[0]))
        over = frozenset(names_in(expr)) if over_list(expr) else None
        return self._unknown((expr.op, frozenset(args), over)), one

    def _power(self, base: Expr, exponent: Any) -> tuple[Any, Any]:
        if not exponent.is_Rational:
            return self._unknown(("^", self._value(base), exponent)), sympy.S.One
        whole, rest = divmod(abs(exponent.p), exponent.q)
        top = bottom = sympy.S.One
        for _ in range(whole):
            top, bottom = self._combined("*", top, bottom, *self.fraction(base))
        if rest:
            top = self._times(top, self._unknown(("^", self._value(base), sympy.Rational(rest, exponent.q))))
        return (top, bottom) if exponent > 0 else (bottom, top)

    def _combined(self, op: str, a: Any, b: Any, c: Any, d: Any) -> tuple[Any, Any]:
        """a / b and c / d, joined by the operator."""
        times = self._times
        if op in "*/":
            return (times(a, c), times(b, d)) if op == "*" else (times(a, d), times(b, c))
        c = c if op == "+" else -c
        return (a + c, b) if b == d else (times(a, d) + times(c, b), times(b, d))

    def _times(self, left: Any, right: Any) -> Any:
        ones, others = sympy.Add.make_args(left), sympy.Add.make_args(right)
        self._products += len(ones) * len(others)
        numbers = (term.as_coeff_Mul()[0] for term in (*ones, *others))
        if self._products > _MOST_PRODUCTS or any((n.p * n.q).bit_length() > _MOST_BITS for n in numbers):
            raise _Unprovable
        return sympy.Add(*(one * other for one in ones for other in others))

    def _unknown(self, key: object) -> Any:
        return self._unknowns.setdefault(key, sympy.Symbol(f"x{len(self._unknowns)}"))


def _operands(call: Op) -> Iterator[Expr]:
    """min(a, min(b, c)) has three."""
    for arg in call.args:
        nested = isinstance(arg, Op) and arg.op == call.op and len(arg.args) > 1 and len(call.args) > 1
        yield from _operands(arg) if nested and isinstance(arg, Op) else [arg]
