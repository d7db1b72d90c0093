"""What a formula may hold, how it is read, and what is said when it cannot be."""

import math

import pytest

from coldcalc.formula.arithmetic import calculate
from coldcalc.formula.parser import FormulaError, parse
from coldcalc.formula.tree import names_in


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 + 3 * 4", 14),
        ("10 - 4 - 3", 3),
        ("24 / 4 / 3", 2),
        ("24 / 4 * 3", 18),
        ("-3^2", -9),
        ("(-3)^2", 9),
        ("2^3^2", 512),
        ("4^-0.5", 0.5),
        ("2 * -3", -6),
        ("1.5e3 + .5 + 2.", 1502.5),
        ("min(3, 1, 2) + max(3, 5)", 6),
        ("sin(30 deg)", 0.5),
        ("cos(pi)", -1),
        ("log(exp(2)) + log10(1000)", 5),
        ("floor(2.5) + ceil(2.5)", 5),
        ("3 m + 203 mm", 3203),
        ("2 kNm / 4 kN", 500),
        ("2 cm^2", 200),
        ("(2 cm)^2", 400),
        ("5 kN/m^2", 0.005),
    ],
)
def test_arithmetic_follows_the_ordinary_rules(text, value):
    assert calculate(parse(text)) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        ("45 <= 100 <= 200", True),
        ("45 <= 300 <= 200", False),
        ("true or false and false", True),
        ("not 1 < 2 or 2 < 3", True),
        ("not (1 < 2 or 2 < 3)", False),
        ('"end" == "end"', True),
        ("'end' != 'end'", False),
        ("84 / 1.4 <= 60", True),
        ("84 / 1.4 > 60", False),
        ("0.1 + 0.2 == 0.3", True),
        ("0.3 < 0.1 + 0.2", False),
        ("60.00001 <= 60", False),
    ],
)
def test_conditions_and_float_noise(text, truth):
    assert calculate(parse(text)) is truth


def test_no_name_has_a_built_in_meaning():
    names = ("E", "I", "N", "S", "beta", "lambda", "lambda_w", "b_e1", "m", "e", "gross.A", "pieces", "order")
    assert names_in(parse(" + ".join(names))) == names


def test_a_unit_is_not_taken_from_the_start_of_a_symbol():
    assert names_in(parse("2 N/m_x + 3 * mm_1")) == ("m_x", "mm_1")


@pytest.mark.parametrize(
    ("text", "said", "column"),
    [
        ("", "the formula ends", 0),
        ("a +", "the formula ends", 3),
        ("2 t", "operator such as * missing", 2),
        ("t (a + b)", "To multiply, write *", 0),
        ("sqr(a)", "Did you mean 'sqrt'", 0),
        ("sqrt(a, b)", "takes one value", 0),
        ("min(a", "put such a formula in quotes", 3),
        ("a + b)", "no bracket to close", 5),
        ("a ** 2", "Write a power with ^", 2),
        ("V = 0.6 * p_y", "only the right-hand side", 2),
        ("a × b", "Write * to multiply", 2),
        ("a ≤ b", "Write <=", 2),
        ("t²", "Write ^2", 1),
        ("0,6 * p_y", "not expected", 1),
        ("given(2 * a)", "name of an input", 0),
        ("1e999", "too large", 0),
        ("a / (1 - 1)", "no finite value", 2),
        ("a + sqrt(-1)", "no finite value", 4),
        ("(-8)^(1 / 3)", "no finite value", 4),
        ("9^9^9", "no finite value", 1),
        ("a^101", "at most 100", 1),
    ],
)
def test_a_fault_is_named_and_pointed_at(text, said, column):
    with pytest.raises(FormulaError) as raised:
        parse(text)
    assert said in raised.value.cause
    assert raised.value.shown_in(text).splitlines()[-1] == " " * (4 + column) + "^"


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "a.__class__",
        "a[0]",
        "lambda: 1",
        "a if b else c",
        "open('x')",
        "a; b",
        "{{ 7*7 }}",
        "a % b",
    ],
)
def test_python_is_not_a_formula(text):
    with pytest.raises(FormulaError):
        parse(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a" * 2001, "at most 2000 characters"),
        ("(" * 900 + "a" + ")" * 900, "more than 50 deep"),
        ("-" * 1500 + "a", "more than 50 deep"),
        ("not " * 400 + "a", "more than 50 deep"),
        ("a^" * 900 + "a", "more than 50 deep"),
        ("a+" * 900 + "a", "more than 50 deep"),
    ],
    ids=["long", "brackets", "signs", "nots", "powers", "terms"],
)
def test_size_is_bounded(text, said):
    with pytest.raises(FormulaError, match=said):
        parse(text)


def test_a_formula_at_the_greatest_depth_is_read():
    assert calculate(parse("abs(" * 49 + "pi" + ")" * 49)) == math.pi
