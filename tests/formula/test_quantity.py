"""Quantities as people type them."""

import math

import pytest

from coldcalc.errors import InputError, Place
from coldcalc.formula.quantity import _spelling, read_quantity
from coldcalc.formula.units import UNITS


def read(text, unit):
    return read_quantity(text, UNITS[unit], Place())


@pytest.mark.parametrize(
    ("unit", "value", "spellings"),
    [
        ("mm", 1.9, ["1.9", "1.9mm", "1,9 mm", " 1.9  MM ", "+1.9 mm", "0.19 cm", "1.9\xa0mm", "１.９ ㎜", "1.9 mm."]),
        ("mm", 1500, ["1.5 m", "1 500 mm", "1'500 mm", "1,500.0 mm", "1.500,0 mm", "1.5e3", "15E+2 mm", "1\u202f500"]),
        ("mm", 0.5, [".5", "0,500 mm", ",5 mm"]),
        ("MPa", 280, ["280", "280 N/mm²", "280 N/mm2", "280 N / mm^2", "280 Mpa", "280 mpa", "0.28 GPa", "280 MPA"]),
        ("kNm", 8e6, ["8 kNm", "8 kN·m", "8 kN.m", "8 kN-m", "8 kN m", "8 KNM", "8 kN*m", "8 kN · m", "8000 Nm"]),
        ("kNm", -8e6, ["-8 kNm", "−8 kNm", "- 8 kNm", "–8 kNm"]),
        ("kN", 1234567, ["1,234,567 N", "1.234.567 N", "1234.567 kN"]),
        ("kN", 0, ["0", "0 kN", "-0.0"]),
        ("mm^4", 2e4, ["2 cm⁴", "2 cm4"]),
        ("deg", math.pi / 2, ["90°", "90 deg"]),
    ],
)
def test_spellings_of_one_value(unit, value, spellings):
    assert [read(text, unit) for text in spellings] == pytest.approx([value] * len(spellings))


@pytest.mark.parametrize(
    ("text", "unit", "said"),
    [
        ("1,500 mm", "mm", "could mean 1500 or 1.5"),
        ("4", "kNm", "needs a unit, for example '4 kNm'"),
        ("45", "deg", "needs a unit"),
        ("8 kN", "kNm", "wrong unit"),
        ("8 kN/m", "kNm", "wrong unit"),
        ("1.2 mm", "", "pure number"),
        ("6 in", "mm", "known unit"),
        ("8 MN", "kN", "known unit"),
        ("8 mN", "kN", "known unit"),
        ("8 MNm", "kNm", "known unit"),
        ("280 mPa", "MPa", "another unit than MPa"),
        ("2", "kN/m^2", "needs a unit, for example .2 kN/m"),
        ("0.6", "kPa", "needs a unit"),
        ("2 Mm", "mm", "another unit than mm"),
        ("4- kNm", "kNm", "known unit"),
        ("4 kNm-", "kNm", "known unit"),
        ("10⁵ N", "kN", "known unit"),
        ("1½ mm", "mm", "known unit"),
        ("2 x 1.5 mm", "mm", "known unit"),
        ("100-150 mm", "mm", "known unit"),
        ("50%", "", "known unit"),
        ("0x10", "mm", "known unit"),
        ("1.5.2 mm", "mm", "not a number"),
        ("1 5 mm", "mm", "not a number"),
        ("nan", "mm", "not a number"),
        (".inf", "mm", "not a number"),
        ("1e999", "mm", "not a finite number"),
        ("1" * 201, "mm", "not a number"),
        (" ", "mm", "has no value"),
    ],
)
def test_what_could_be_misread_is_refused(text, unit, said):
    with pytest.raises(InputError, match=said):
        read(text, unit)


def test_no_two_units_are_spelt_alike_once_case_and_dots_are_dropped():
    assert len({_spelling(name) for name in UNITS}) == len(UNITS)
