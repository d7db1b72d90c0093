"""The spans or the loads that head the columns of a load-span table, as they are typed on the command line."""

import math
from collections.abc import Sequence

from coldcalc.errors import InputError, Place, quoted
from coldcalc.formula.quantity import split_list, split_quantity
from coldcalc.formula.units import UNITS

MOST_COLUMNS = 60
_LEAST, _MOST = 1e-3, 1e6


def each_of(texts: Sequence[str]) -> list[str]:
    """The values of an option, which commas may part as well as spaces."""
    return [value for text in texts for value in split_list(f"{text} ") if value]


def read_series(texts: Sequence[str], units: Sequence[str], flag: str) -> tuple[list[float], str]:
    """Each text is a quantity, or first:last:step. All are given in the one of the `units` that suits them."""
    place, values, used = Place(key=flag), list[float](), set[str]()
    for text in each_of(texts):
        read = [_quantity(part, units, place) for part in text.split(":")]
        used.update(unit for _, unit in read)
        values += _spelt_out([value for value, _ in read], text, place)
    if not used:
        raise InputError("has no value.", place)
    if len(used) > 1:
        raise InputError(f"mixes {' and '.join(sorted(used))}. Give all in one of them.", place)
    values = sorted({float(f"{value:.9g}") for value in values})
    if len(values) > MOST_COLUMNS:
        raise InputError(f"a table may have at most {MOST_COLUMNS} columns.", place)
    return values, used.pop()


def _quantity(text: str, units: Sequence[str], place: Place) -> tuple[float, str]:
    figure, unit = split_quantity(text, place)
    fitting = next((name for name in units if unit and UNITS[name].dimension == unit.dimension), None)
    if unit is None or fitting is None:
        such = " or ".join(f"{figure:g}{'m' if name == 'mm' and figure < 100 else name}" for name in units)
        raise InputError(f"{quoted(text)} needs its unit, with no space before it, as in {such}.", place)
    value = figure * unit.scale / UNITS[fitting].scale
    if not _LEAST <= value <= _MOST:
        raise InputError(f"{quoted(text)} must be from {_LEAST:g} to {_MOST:.0f} {fitting}.", place)
    return value, fitting


def _spelt_out(parts: list[float], text: str, place: Place) -> list[float]:
    if len(parts) == 1:
        return parts
    if len(parts) != 3 or parts[1] < parts[0]:
        raise InputError(f"{quoted(text)} is no range. Write first:last:step, as in 3m:8m:0.5m.", place)
    first, last, step = parts
    count = min(math.floor((last - first) / step + 1e-9), MOST_COLUMNS) + 1
    return [first + number * step for number in range(count)]
