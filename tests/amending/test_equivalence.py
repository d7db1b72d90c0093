"""A changed formula is never called the same, and common rewritings are recognised."""

import math
import random

import pytest

from coldcalc.design.equivalence import proved_same, verdict_on
from coldcalc.formula.parser import FormulaError, parse
from coldcalc.rules.amending.changes import Edit


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.6 * p", "p * 3 / 5"),
        ("0.1 * p + 0.2 * p", "0.3 * p"),
        ("(1000 * t / d)^2 * 1 MPa", "1e6 MPa * t^2 / d^2"),
        ("t + 0.1 m", "100 mm + t"),
        ("(a + b)^2", "a^2 + 2 * a * b + b^2"),
        ("a / b + c / d", "(a * d + b * c) / (b * d)"),
        ("sqrt(E / f)", "(E / f)^0.5"),
        ("x^1.5", "x * sqrt(x)"),
        ("(1 + 14 * (sqrt(r) - 0.35)^4)^-0.2", "1 / (14 * (0.35 - r^0.5)^4 + 1)^0.2"),
        ("min(a, min(b, c))", "min(c, b, a)"),
        ("abs(a - b)", "abs(b - a)"),
        ("sum(p.A * p.y)", "sum(p.y * p.A)"),
        ("pi^2 * E / (L / r)^2", "E * (pi * r / L)^2"),
        ("x <= 0.5", "1 >= 2 * x"),
        ("45 <= x <= 200", "x >= 45 and not x > 200"),
        ('kind == "end" and x != 1', '"end" == kind and 1 != x'),
    ],
)
def test_a_rewriting_is_recognised(old, new):
    assert proved_same(parse(old), parse(new))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.6 * p", "0.600000000000001 * p"),
        ("p / 3", "0.333333333333333333 * p"),
        ("pi * r", "3.141592653589793 * r"),
        ("t + 1 mm", "t + 1 m"),
        ("a - (b - c)", "a - b - c"),
        ("sqrt(x^2)", "x"),
        ("sqrt(x)^2", "x"),
        ("abs(x)", "x"),
        ("x + 0 * log(x)", "x"),
        ("x + 0 * y", "x"),
        ("x / (x - x)", "2 * x / (x - x)"),
        ("min(a, b)", "max(a, b)"),
        ("min(p, 1e9)", "p"),
        ("min(a, max(b, c))", "min(a, b, c)"),
        ("sum(p.A) * sum(p.y)", "sum(p.A * p.y)"),
        ("sum(p.A / p.A) + 0 * sum(q.A)", "sum(q.A / q.A) + 0 * sum(p.A)"),
        ("x <= 1", "x < 1"),
        ("x <= 1", "-x <= -1"),
        ("d / t <= 60", "d <= 60 * t"),
        ("1 / (a - b) < 0", "1 / (b - a) < 0"),
        ("a > 0 and b > 0", "a > 0 or b > 0"),
        ("given(p) and p < 3", "p < 3 and given(p)"),
        ('kind == "end"', 'kind == "interior"'),
    ],
)
def test_a_change_is_not_taken_for_one(old, new):
    assert not proved_same(parse(old), parse(new))
    assert not proved_same(parse(new), parse(old))


def test_a_cell_that_gains_a_unit_is_changed():
    """In a column of kN, 10 and 10 N are far apart."""
    assert verdict_on(Edit("row P", "10", "10 N", "cell"), ()) == "changed"
    assert verdict_on(Edit("row P", "10", "10.0", "cell"), ()) == "rewritten"


def test_a_check_keeps_its_two_sides():
    assert proved_same(parse("abs(V) <= 0.5 * V_c"), parse("abs(V) <= V_c / 2"), side_by_side=True)
    assert not proved_same(parse("M + N <= C"), parse("M <= C - N"), side_by_side=True)


@pytest.mark.parametrize(
    "huge", ["(a + b + c + d + e + 1)^50", "((((7 * a)^50)^50)^50)^50", "x^(50 * 50 * 50 + 0 * x)"]
)
def test_a_formula_too_large_to_expand_is_called_changed(huge):
    assert not proved_same(parse(huge), parse(f"1 * {huge}"))


def _random_formula(pick, depth):
    if depth == 0:
        return pick.choice(["x", "y", "1", "2"])
    one, other = (_random_formula(pick, pick.randrange(depth)) for _ in range(2))
    forms = [f"({one} {op} {other})" for op in "+-*/"] + [f"({one})^{power}" for power in (2, -1, 0.5, 1.5)]
    return pick.choice([*forms, f"abs({one})", f"sqrt({one})", f"min({one}, {other})", f"(-{one})"])


def _values(text):
    """By Python's own arithmetic, at points of each sign."""
    names = {"sqrt": math.sqrt, "abs": math.fabs, "min": min}
    for x, y in ((0.37, 1.91), (-1.3, 0.77), (2.6, -0.43), (-0.21, -3.1)):
        try:
            yield round(float(eval(text.replace("^", "**"), names, {"x": x, "y": y})), 6)
        except (ArithmeticError, ValueError, TypeError):
            yield None


def test_random_formulas_that_are_called_the_same_have_the_same_values():
    pick, formulas = random.Random(1), []
    for text in sorted({_random_formula(pick, 3) for _ in range(700)}):
        try:
            values = [*_values(text)]
            formulas.append((values[0], parse(text), values))
        except FormulaError:
            continue
    # Those that agree where all is positive are the ones that algebra could confuse.
    alike = sorted((each for each in formulas if each[0] is not None), key=lambda each: each[0])
    pairs = [(a, b) for at, a in enumerate(alike) for b in alike[at + 1 : at + 5] if a[0] == b[0]]
    same = [(a, b) for a, b in pairs if proved_same(a[1], b[1])]
    assert len(same) > 50
    assert any(a[2] != b[2] for a, b in pairs)
    assert all(a[2] == b[2] for a, b in same)
