"""A number with its unit, as people type it. What could be read two ways is refused."""

import math
import re
import unicodedata

from coldcalc.errors import InputError, Place, quoted
from coldcalc.formula.units import NUMBER, UNITS, Unit

_QUANTITY = re.compile(r"([+-]?) ?([0-9.,][0-9.,' ]*?)(?:[eE]([+-]?[0-9]{1,3}))? ?([^0-9.,' ].*)?")
OVER = r"(?:[LlHh1]|[Ss]pan|[Hh]eight)\s*/\s*"
# Before Unicode's own folding, which would make 10⁵ read as 105.
_RAISED = {raised: f"^{digit}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
_SIGNS = str.maketrans({**_RAISED, "−": "-", "–": "-", "’": "'", "°": "deg", "℃": "degC"})
# A unit may be typed in any case, but for these, which are the proper spellings of other units.
_OTHER_UNITS = {"mPa": "MPa", "Mm": "mm"}
# The units in which a bare figure is read. Any other quantity must name its unit.
_BARE = {UNITS[name].dimension: UNITS[name] for name in ("", "mm", "MPa")}
_NEVER_BARE = ("deg", "kPa", "kN/m^2")  # an angle is no pure number, and nobody means a pressure in MPa


def _spelling(unit: str) -> str:
    """kN·m, kN-m and KN m are all kNm. A minus that joins no two letters is a sign, and stays."""
    return re.sub(r"(?<=[a-z])[.·⋅∙•*×-](?=[a-z])|\^|\.$", "", unit.replace(" ", "").casefold())


_SHORT = {"min": "minutes", "minute": "minutes", "s": "seconds", "h": "hours", "hour": "hours", "c": "degC"}
SPELLINGS = {_spelling(name): unit for name, unit in UNITS.items()} | {k: UNITS[name] for k, name in _SHORT.items()}


def split_quantity(text: str, place: Place) -> tuple[float, Unit | None]:
    """The figure as typed, and its unit if it has one."""
    tidy = " ".join(unicodedata.normalize("NFKC", text[:200].translate(_SIGNS)).split())
    found = _QUANTITY.fullmatch(tidy) if len(text) <= 200 else None
    if not found:
        raise InputError(f"{quoted(text)} is not a number." if tidy else "has no value.", place)
    sign, digits, exponent, unit = found.groups()
    value = float(f"{sign}{_plain_digits(digits, text, place)}e{exponent or 0}")
    if not math.isfinite(value):
        raise InputError(f"{quoted(text)} is not a finite number.", place)
    if not unit:
        return value, None
    if unit in _OTHER_UNITS:
        raise InputError(f"{quoted(text)} is in {unit}, which is another unit than {_OTHER_UNITS[unit]}.", place)
    if not _spelling(unit) or _spelling(unit) not in SPELLINGS:
        raise InputError(f"{quoted(text)} is not a number with a known unit, such as mm, m, MPa, kN or kNm.", place)
    return value, SPELLINGS[_spelling(unit)]


def split_list(text: str) -> list[str]:
    """`3m,4m`, `3, 4` and `3; 4` are each two values. A comma between two digits is a decimal one."""
    return [value.strip() for value in re.split(r";|,(?=\s)|(?<=[^\s0-9+−–:-]),", text)]


def divisor_of(text: str) -> str:
    """The 150 of `L/150`."""
    return re.sub(rf"^\s*{OVER}", "", text)


def _plain_digits(digits: str, text: str, place: Place) -> str:
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        readings = f"{digits.replace(',', '')} or {float(digits.replace(',', '.')):g}"
        raise InputError(f"{quoted(text)} is ambiguous: it could mean {readings}. Write it without the comma.", place)
    if re.fullmatch(r"\d+[.,]?\d*|[.,]\d+", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits)
    if not grouped:
        raise InputError(f"{quoted(text)} is not a number.", place)
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"


def read_quantity(text: str, expected: Unit, place: Place) -> float:
    """The value in N, mm and radians. A bare length is in mm and a bare stress in MPa."""
    value, unit = split_quantity(text, place)
    if unit is None:
        unit = None if expected.name in _NEVER_BARE else _BARE.get(expected.dimension)
        if unit is None and value != 0:
            raise InputError(f"{quoted(text)} needs a unit, for example '{text.strip()} {expected.name}'.", place)
        return value
    if expected == NUMBER:
        raise InputError(f"{quoted(text)} should be a pure number, with no unit.", place)
    if unit.dimension != expected.dimension:
        fitting = [name for name, other in UNITS.items() if name and other.dimension == expected.dimension]
        raise InputError(f"{quoted(text)} has the wrong unit. Use {', '.join(fitting or [expected.name])}.", place)
    return value * unit.scale
