"""The printed line, the tree and the SymPy expression say the same."""

import math
from random import Random

import numpy as np
import pytest
import sympy

from coldcalc.formula.arithmetic import calculate
from coldcalc.formula.parser import FormulaError, parse
from coldcalc.formula.symbolic import numpy_source, to_sympy
from coldcalc.formula.text import figure, to_text, utilisation_text
from coldcalc.formula.tree import PLAIN_FUNCTIONS, Name, Number, Op, Value, names_in, negated, rewrite
from coldcalc.formula.vector import function_of
from support import recomputed

VALUES = {"E": 2.5, "I": -3.0, "N": 0.37, "S": 1.2, "beta": -0.61, "lambda": 7.3, "z": 0.0}


def with_numbers(tree):
    return rewrite(tree, lambda part: Value(part.name, VALUES[part.name], "") if isinstance(part, Name) else None)


def by_numpy(tree):
    with np.errstate(all="ignore"):
        return function_of(numpy_source(tree))(*(np.float64(VALUES[name]) for name in names_in(tree)))


@pytest.mark.parametrize(
    "text",
    ["a - (b - c)", "a / (b * c)", "(a * b)^2", "(a^b)^c", "a^(b^c)", "-a^2", "(-a)^2", "a - (-b)", "a * (-b)"],
)
def test_brackets_survive(text):
    assert to_text(parse(text)) == text


def test_brackets_that_do_nothing_go_and_the_order_stays():
    assert to_text(parse("((z * (a)) + (1 * b)) - z")) == "z * a + 1 * b - z"


def test_a_negative_value_is_bracketed():
    assert to_text(with_numbers(parse("I^2 + E * I - I"))) == "(-3.0)^2 + 2.5 * (-3.0) - (-3.0)"


def test_a_line_is_in_one_system_of_units():
    assert to_text(parse("3 m / 203 mm")) == "3000.0 / 203"


@pytest.mark.parametrize(
    ("text", "opposite"),
    [
        ("x <= 4", "x > 4"),
        ("1 < x <= 4", "1 >= x or x > 4"),
        ("a and not b", "not a or b"),
        ("a or x == 1", "not a and x != 1"),
    ],
)
def test_the_opposite_of_a_condition(text, opposite):
    assert to_text(negated(parse(text))) == opposite


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.00034, "340.0e-6"),
        (4.25e9, "4.250e9"),
        (0.0034, "0.003400"),
        (999.96, "1000"),
        (9999.6, "10.00e3"),
        (-12.0, "-12.00"),
    ],
)
def test_four_significant_figures(value, text):
    assert figure(value) == text


@pytest.mark.parametrize(
    ("value", "text"), [(1.004, "1.004"), (1.00004, "1.00004"), (0.0004, "400e-6"), (0.5, "0.500")]
)
def test_a_failure_never_prints_as_one(value, text):
    assert utilisation_text(value, failed=value > 1) == text


@pytest.mark.parametrize(
    "text",
    ["1 / (1 / z)", "min(E / z, 1)", "exp(-1 / z)", "atan(E / z)", "(E / z)^-1", "sqrt(I)^z", "1^log(I)", "0 * log(z)"],
)
def test_nothing_swallows_a_part_that_has_no_value(text):
    assert not np.isfinite(by_numpy(parse(text)))


def random_tree(random, depth):
    if depth == 0 or random.random() < 0.15:
        literal = random.choice(["1", "2", "0.35", "3"])
        return Name(random.choice(list(VALUES))) if random.random() < 0.75 else Number(literal, float(literal))
    op = random.choice([*"+-*/^" * 4, "neg", "neg", "sqrt", "abs", "min", "max", random.choice(PLAIN_FUNCTIONS)])
    count = random.choice([2, 3]) if op in ("min", "max") else 2 if op in "+-*/^" else 1
    return Op(op, tuple(random_tree(random, depth - 1) for _ in range(count)))


def random_formulas(count):
    """Trees that the parser accepts, each with its value, or None if it has none."""
    random = Random(1)
    while count:
        tree = random_tree(random, 4)
        try:
            read_back = parse(to_text(tree))
        except FormulaError:  # a fixed part with no value, such as 1 / (2 - 2)
            continue
        count -= 1
        assert read_back == tree
        try:
            yield tree, float(calculate(with_numbers(tree)))
        except (ArithmeticError, ValueError):
            yield tree, None


def test_random_formulas_print_and_compute_alike():
    compared = 0
    for tree, value in random_formulas(1500):
        if value is None:
            assert not np.isfinite(by_numpy(tree)), to_text(tree)
        elif math.isfinite(value):
            assert recomputed(to_text(with_numbers(tree))) == pytest.approx(value, rel=1e-12), to_text(tree)
            assert by_numpy(tree) == pytest.approx(value, rel=1e-9), to_text(tree)
            compared += 1
    assert compared > 600


def test_sympy_itself_gives_the_value_of_the_tree():
    symbols = {sympy.Symbol(name, real=True): sympy.Float(value) for name, value in VALUES.items()}
    for tree, value in random_formulas(200):
        if value is not None and "log10" not in to_text(tree):
            assert complex(to_sympy(tree).xreplace(symbols).doit().evalf()) == pytest.approx(value, 1e-9), to_text(tree)
