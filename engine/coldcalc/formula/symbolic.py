"""A numeric formula as a SymPy expression, built node by node, and that expression as NumPy source."""

from functools import lru_cache
from typing import Any

import sympy

from coldcalc.formula.tree import PLAIN_FUNCTIONS, Expr, Name, Number, Op, Value, names_in

_FUNCTIONS = {name: getattr(sympy, name) for name in PLAIN_FUNCTIONS if name not in ("log10", "ceil")}
_FUNCTIONS |= {"ceil": sympy.ceiling, "abs": sympy.Abs, "min": sympy.Min, "max": sympy.Max}
_NUMPY_NAMES = {function: name for name, function in _FUNCTIONS.items()}


def to_sympy(expr: Expr) -> Any:
    """The expression, unevaluated. Every name is a plain symbol: E, I, N, S and beta mean nothing to SymPy here."""
    match expr:
        case Number("pi"):
            return sympy.pi
        case Number(_, value):
            return sympy.Rational(repr(value))
        case Name(name) | Value(name):
            return sympy.Symbol(name, real=True)
        case Op(op, args):
            return _operation(op, [to_sympy(arg) for arg in args])
    raise TypeError(f"not a numeric formula: {expr}")


def _operation(op: str, args: list[Any]) -> Any:
    def power(base: Any, exponent: Any) -> Any:
        return sympy.Pow(base, exponent, evaluate=False)

    def product(*factors: Any) -> Any:
        return sympy.Mul(*factors, evaluate=False)

    match op:
        case "+":
            return sympy.Add(*args, evaluate=False)
        case "-":
            return sympy.Add(args[0], product(-1, args[1]), evaluate=False)
        case "*":
            return product(*args)
        case "/":
            return product(args[0], power(args[1], -1))
        case "^":
            return power(*args)
        case "neg":
            return product(-1, args[0])
        case "sqrt":
            return power(args[0], sympy.S.Half)
    if op in _FUNCTIONS:
        return _FUNCTIONS[op](*args, evaluate=False)
    return sympy.Function(op)(*args)


@lru_cache(maxsize=8192)
def numpy_source(expr: Expr) -> str:
    """A lambda of the formula's names, in order. Made from the expression's nodes: no text of a file gets into it."""
    arguments = {name: f"v{index}" for index, name in enumerate(names_in(expr))}
    return f"lambda {', '.join(arguments.values())}: {_source(to_sympy(expr), arguments)}"


def _source(expr: Any, arguments: dict[str, str]) -> str:
    def inner(part: Any) -> str:
        # 1 / x, a power or min() would swallow an infinity, and hide a division by zero.
        source = _source(part, arguments)
        return f"finite({source})" if _may_be_infinite(part) else source

    if expr.is_Symbol:
        return arguments[expr.name]
    if expr.is_Atom:
        return f"({float(expr)!r})"
    if expr.is_Mul and expr.args[1].is_Pow and expr.args[1].exp == -1:
        return f"({_source(expr.args[0], arguments)} / {inner(expr.args[1].base)})"
    if expr.is_Add or expr.is_Mul:
        return f"({(' + ' if expr.is_Add else ' * ').join(_source(arg, arguments) for arg in expr.args)})"
    if expr.is_Pow and expr.exp == sympy.S.Half:
        return f"sqrt({_source(expr.base, arguments)})"
    if expr.is_Pow and expr.exp.is_Integer and expr.exp > 0:
        return f"({_source(expr.base, arguments)} ** {expr.exp})"
    if expr.is_Pow:
        return f"power({inner(expr.base)}, {inner(expr.exp)})"
    return f"{_NUMPY_NAMES.get(expr.func, expr.func.__name__)}({', '.join(map(inner, expr.args))})"


def _may_be_infinite(expr: Any) -> bool:
    if expr.is_Pow and not expr.base.is_Number and not (expr.exp.is_Number and expr.exp > 0):
        return True
    return bool(expr.is_Function) or any(_may_be_infinite(arg) for arg in expr.args)
