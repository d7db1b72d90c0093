"""Runs the NumPy source of a formula. Kept apart from SymPy, so that a cached plan never imports it."""

from collections.abc import Callable
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from coldcalc.formula.tree import PLAIN_FUNCTIONS


def _folding(function: Callable[[Any, Any], Any]) -> Callable[..., Any]:
    return lambda *parts: reduce(function, parts)


_NAMES: dict[str, Any] = {
    "__builtins__": {},
    **{name: getattr(np, name) for name in ("sqrt", "abs", *PLAIN_FUNCTIONS)},
    "min": _folding(np.minimum),
    "max": _folding(np.maximum),
    "power": lambda base, exponent: np.power(base, exponent, dtype=float) + 0 * (base + exponent),  # NaN^0 is NaN
    "finite": lambda value: value + (value - value),  # an infinity becomes NaN, which nothing swallows
}


@lru_cache(maxsize=8192)
def function_of(source: str) -> Callable[..., Any]:
    function: Callable[..., Any] = eval(source, _NAMES)
    return function
