"""Units are checked before any job is read."""

import pytest

from coldcalc.formula.kinds import PURE, Flag, Words, fits, kind_of
from coldcalc.formula.parser import FormulaError, parse
from coldcalc.formula.units import unit_named

UNITS = {"t": "mm", "d": "mm", "E": "MPa", "f": "MPa", "p_y": "MPa", "M": "kNm"}
KINDS = {name: unit_named(unit).dimension for name, unit in UNITS.items()}
KINDS |= {"x": PURE, "held": Flag(), "position": Words(("end", "interior"))}


def kind(text):
    return kind_of(parse(text), KINDS.__getitem__)


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("t * sqrt(E / f)", "mm"),
        ("3.2 * sqrt(t^3 * d) * p_y", "N"),
        ("(1000 * t / d)^2 * 1 MPa", "MPa"),
        ("M / (t * d^2)", "N/mm^2"),
        ("(t^3)^(1 / 3)", "mm"),
        ("x^x", ""),
        ("t^0", ""),
        ("max(-M, 0)", "Nmm"),
        ("0 * t + M", "Nmm"),
        ("f / t", "N mm^-3"),
        ("sqrt(f)", "N^0.5 mm^-1"),
        ("atan(t / d) + 45 deg", "rad"),
    ],
)
def test_the_unit_of_a_formula(text, unit):
    assert fits(kind(text), unit_named(unit).dimension)
    assert not fits(kind(text), unit_named("mm^6").dimension)


@pytest.mark.parametrize("text", ["t <= 4 mm", "M != 0", 'position == "end" and not held', "held == true"])
def test_a_condition(text):
    assert kind(text) == Flag()


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("t + f", "mm is combined with MPa"),
        ("min(t, 4)", "Give the number its unit"),
        ("t <= 4", "mm is compared with a pure number"),
        ("log(t)", "Divide by a unit"),
        ("floor(t)", "takes a pure number"),
        ("t^x", "a fixed one if its base has a unit"),
        ("x^t", "a power must be a pure number"),
        ("held * t", "a number is needed"),
        ("0 * held", "a number is needed"),
        ("held < true", "a number is needed"),
        ("t and held", "takes conditions"),
        ('position == "ends"', "Did you mean 'end'"),
        ("position == 1", "word in quotes"),
        ('position < "end"', "by == or !="),
    ],
)
def test_a_mismatch(text, said):
    with pytest.raises(FormulaError, match=said):
        kind(text)
