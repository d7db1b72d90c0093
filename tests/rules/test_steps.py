"""Each kind of step, on a made-up code. The expected values are worked from the records by plain arithmetic."""

import math

import pytest

from support import Toy, record, run, strength, write_code
from toy_records import PLATE, SYMBOLS, THICKNESS


def steps_of(result):
    return {step["id"]: step for step in result["steps"]}


def notes_of(result, kind):
    return [note["text"] for note in result["notes"] if note["kind"] == kind]


def test_a_formula_is_traced_to_its_line(tmp_path):
    records = strength("""
        uses: {b: part.b}
        steps:
          P: {equation: "11.10", unit: kN, means: strength, formula: 0.6 * f * b^2}
          f: {unit: MPa, means: stress, formula: 0.25 GPa}
          idle: {means: what nothing needs, formula: 1}
    """)
    result = Toy(tmp_path, records).check(force="-3 kN", b="1 cm")
    assert list(steps_of(result)) == ["part.b", "actions.force", "main.f", "main.P"]
    expected = {"equation": "11.10", "formula": "0.6 * f * b^2", "substituted": "0.6 * 250.0 * 10.0^2", "unit": "N"}
    expected |= {"value": 15000, "uses": ["main.f", "part.b"], "source": "toy/rules.yaml:6"}
    assert steps_of(result)["main.P"].items() >= expected.items()
    assert (result["capacities"]["strength"]["value"], result["checks"]["strength"]["utilisation"]) == (15, 0.2)


BANDS = strength("""
    steps:
      P:
        unit: kN
        means: strength
        cases:
          low:  {equation: 1a, when: part.x <= 1, formula: 4 kN}
          mid:  {equation: 1b, when: 1 <= part.x < 9, formula: 4 kN * sqrt(part.x), reading: The print has a misprint.}
          high: {equation: 1c, when: otherwise, formula: 12 kN}
""")


@pytest.mark.parametrize(
    ("x", "value", "equation", "condition"),
    [
        (-4, 4000, "1a", "-4.0 <= 1"),
        (1, 4000, "1a", "1.0 <= 1"),
        (4, 8000, "1b", "1 <= 4.0 < 9"),
        (9, 12000, "1c", "9.0 > 1 and 9.0 >= 9"),
    ],
)
def test_the_case_taken_shows_its_condition(tmp_path, x, value, equation, condition):
    result = Toy(tmp_path, BANDS).check(x=x)
    step = steps_of(result)["main.P"]
    assert (step["value"], step["equation"], step["when"]["substituted"]) == (value, equation, condition)
    assert notes_of(result, "reading") == ["The print has a misprint."] * (equation == "1b")


def test_least_of_lists_its_candidates_and_names_the_one_that_governs(tmp_path):
    records = strength("""
        steps:
          P:
            unit: kN
            means: strength
            least_of:
              yielding: {formula: 10 kN}
              buckling: {when: part.x > 0, formula: 20 kN / part.x}
    """)
    steps = [steps_of(Toy(tmp_path, records).check(x=x))["main.P"] for x in (0, 1, 4)]
    assert [(step["case"], step["value"], len(step["candidates"])) for step in steps] == [
        ("yielding", 10000, 1),
        ("yielding", 10000, 2),
        ("buckling", 5000, 2),
    ]


def test_words_flags_and_greatest_of(tmp_path):
    records = record("""
        takes: {x: {means: a number}}
        steps:
          big: {means: whether it is big, formula: x > 3}
          band:
            means: its band
            cases:
              upper: {when: big, formula: '"upper"'}
              lower: {when: not big, formula: '"lower"'}
          z:
            means: a result
            greatest_of:
              floor:  {formula: 1}
              double: {when: band == "upper", formula: 2 * x}
    """)
    assert Toy(tmp_path, records).work(x=4) == {"big": True, "band": "upper", "z": 8}
    assert Toy(tmp_path, records).work(x=3) == {"big": False, "band": "lower", "z": 1}


TABLE = record("""
    takes:
      kind: {means: kind, choices: [plain, lipped, hollow]}
      held: {means: whether it is held, is: flag}
      x:    {means: slenderness}
    limits:
      row_limit: {require: x <= row.x_max, otherwise: outside_limits, because: it is too slender for its row}
    steps:
      row:
        table: Table 1
        by: [kind, held]
        columns: {C: {unit: kN, means: coefficient}, x_max: {means: greatest slenderness}}
        rows:
          plain:       [plain, any, 4, 100]
          lipped_held: [lipped, true, 500 N, 200]
          lipped_free: [lipped, false, "-", 200]
      P: {unit: kN, means: strength, formula: row.C}
    gives: P
""")


@pytest.mark.parametrize(
    ("kind", "held", "x", "expected"),
    [
        ("plain", True, 100, 4000),
        ("plain", False, 100, 4000),
        ("plain", True, 150, "outside_limits"),
        ("lipped", True, 150, 500),
        ("lipped", False, 1, "no_rule"),
        ("hollow", True, 1, "outside_limits"),
    ],
)
def test_a_row_brings_its_coefficients_and_its_limits(tmp_path, kind, held, x, expected):
    assert Toy(tmp_path, TABLE).work(kind=kind, held=held, x=x) == {"P": expected}


@pytest.mark.parametrize(
    ("angle", "expected"),
    [(30, 1), (45, 2), (60, 3), (80, -1), (90, -3), (29.99, "outside_limits"), (90.01, "outside_limits")],
)
def test_interpolation_reads_keys_in_their_own_unit_and_never_extrapolates(tmp_path, angle, expected):
    records = record("""
        takes: {theta: {unit: deg, means: slope}}
        steps:
          k:
            table: Table 2
            by: theta
            interpolate: true
            columns: {k: {means: factor}}
            rows: {a: [30, 1], b: [60, 3], c: [90, -3]}
    """)
    assert Toy(tmp_path, records).work(theta=f"{angle}deg") == {"k": pytest.approx(expected)}


def test_a_clause_is_applied_like_a_function(tmp_path):
    records = strength("""
        steps:
          one:   {apply: plate, with: {b: part.b}}
          wide:  {apply: plate, with: {b: 2 * part.b}}
          thick: {apply: plate, with: {b: part.b, t: 5 mm}}
          A:     {unit: mm^2, means: a name that the applied clause also has, formula: wide.A}
          P:     {unit: kN, means: strength, formula: one + thick + A * 1 MPa}
    """)
    result = Toy(tmp_path, records + PLATE + THICKNESS, head=SYMBOLS).check(b=10)
    values = {name: step["value"] for name, step in steps_of(result).items()}
    assert [values[f"main.{name}"] for name in ("one.A", "wide.A", "thick.A", "P")] == [20, 40, 50, 7040]
    assert "main.wide.P" not in values


def test_cases_that_apply_clauses_or_hold_steps(tmp_path):
    records = strength("""
        steps:
          kept:
            means: how it is held
            cases:
              whole: {when: part.x > 0, apply: plate, reading: Taken whole.}
              half:
                when: part.x == 0
                steps: {A: {unit: mm^2, means: area, formula: part.b * t / 2}}
              none: {when: part.x < 0, stop: no_rule, because: nothing covers it}
            with: {b: part.b}
          P: {unit: kN, means: strength, formula: kept.A * 1 GPa}
    """)
    results = [Toy(tmp_path, records + PLATE + THICKNESS, head=SYMBOLS).check(b=10, x=x) for x in (1, 0, -1)]
    assert [result["capacities"]["strength"]["value"] for result in results] == [20, 10, None]
    assert [notes_of(result, "reading") for result in results] == [["Taken whole."], [], []]
    assert results[2]["checks"]["strength"]["reason"] == "1: nothing covers it (part.x = -1.000)"


def test_a_borrowed_clause_keeps_its_own_symbols_and_is_labelled(tmp_path):
    write_code(tmp_path, PLATE + THICKNESS, name="lender", head=SYMBOLS)
    records = strength("""
        steps:
          theirs: {apply: other.plate, with: {b: part.b}, borrowed: ours is lost}
          ours:   {apply: other.plate, with: {b: part.b, t: t}, borrowed: ours is lost}
          P:      {unit: kN, means: strength, formula: theirs + ours}
    """)
    toy = Toy(tmp_path, records + THICKNESS.replace("2 mm", "7 mm"), head=SYMBOLS + "borrows: {other: lender}\n")
    result = toy.check(b=10)
    assert [steps_of(result)[f"main.{name}.P"]["value"] for name in ("theirs", "ours")] == [2000, 7000]
    assert steps_of(result)["main.ours.P"]["source"].startswith("lender/rules.yaml:")
    assert "Borrowed from TOY: ours is lost" in notes_of(result, "borrowed")


LISTS = record("""
    takes: {x: {means: a number}}
    steps:
      parts:
        means: the parts that there are
        each_of:
          first:  {when: x > 0, formula: x}
          second: {when: x > 5, formula: 10}
      squares: {for_each: p in parts, means: square, formula: p^2}
      small:   {for_each: p in parts, where: p < 8}
      both:    {join: [squares, small]}
      total:   {means: sum, formula: sum(both)}
      back:    {means: sum through the loop's name, formula: sum(squares / squares.p)}
      least:   {means: least, formula: min(parts)}
      every:   {means: whether all are small, formula: all(parts < 8)}
      some:    {means: whether any is small, formula: any(parts < 8)}
""")


@pytest.mark.parametrize(
    ("x", "expected"),
    [
        (2, {"total": 6, "back": 2, "least": 2, "every": True, "some": True}),
        (6, {"total": 142, "back": 16, "least": 6, "every": False, "some": True}),
        (-1, {"total": 0, "back": 0, "least": "outside_limits", "every": True, "some": False}),
    ],
)
def test_lists_and_runs_over_them(tmp_path, x, expected):
    assert Toy(tmp_path, LISTS).work(x=x).items() >= expected.items()


@pytest.mark.parametrize("way", ["apply: plate, with: {b: part.b}", "steps: {P: {unit: kN, means: P, formula: 1 kN}}"])
def test_a_case_that_the_shape_decides_keeps_its_reading(tmp_path, way):
    records = strength(f"""
        steps:
          kept: {{means: what is kept, cases: {{only: {{when: true, reading: Taken whole., {way}}}}}}}
          P: {{unit: kN, means: strength, formula: kept.P}}
    """)
    result = Toy(tmp_path, records + PLATE + THICKNESS, head=SYMBOLS).check(b=10)
    assert notes_of(result, "reading") == ["Taken whole."]


ROOT_FINDER = strength("""
    steps:
      r:
        means: square root
        iterate:
          start: 1
          repeat: {other: {means: the other factor, formula: part.x / r}}
          next: (r + other) / 2
          until: {change_below: 1e-9, at_most: 20 passes}
      P: {unit: kN, means: strength, formula: other * 1 kN}
""")


def test_an_iteration_shows_its_passes_and_the_last_in_full(tmp_path):
    result = Toy(tmp_path, ROOT_FINDER).check(x=2)
    passes = steps_of(result)["main.r.assumed"]["passes"]
    assert [each["assumed"] for each in passes[:3]] == pytest.approx([1, 3 / 2, 17 / 12])
    assert steps_of(result)["main.r.other"]["substituted"] == f"2.0 / {passes[-1]['assumed']!r}"
    assert result["capacities"]["strength"]["value"] == pytest.approx(math.sqrt(2))


def test_no_convergence_is_a_status(tmp_path):
    check = Toy(tmp_path, ROOT_FINDER).check(x=-2)["checks"]["strength"]
    assert (check["status"], check["reason"]) == ("outside_limits", "1: r does not settle within 20 passes")


@pytest.mark.parametrize(
    ("rule", "expected"), [("", "outside_limits"), (", on_cycle: keep_greater", 7), (", on_cycle: keep_lesser", 3)]
)
def test_two_values_that_alternate(tmp_path, rule, expected):
    records = record(f"""
        takes: {{x: {{means: start}}}}
        steps:
          r:
            means: a value that flips
            iterate: {{start: x, next: 10 - r, until: {{change_below: 0.01, at_most: 9 passes{rule}}}}}
    """)
    assert [Toy(tmp_path, records).work(x=x) for x in (3, 7)] == [{"r": expected}] * 2


def test_a_default_is_listed_and_remarks_are_repeated(tmp_path):
    records = strength("""
        steps:
          P:
            unit: kN
            means: strength
            cases:
              solid: {when: not part.holed, formula: 2 kN}
              holed: {when: part.holed, formula: 1 kN}
        assumes: It is straight.
        leaves: Rust has not been checked.
        readings: The print is unclear.
    """)
    said = {(note["kind"], note["text"]) for note in Toy(tmp_path, records).check()["notes"]}
    remarks = {
        ("assumption", "It is straight."),
        ("left", "Rust has not been checked."),
        ("reading", "The print is unclear."),
    }
    assert said == {*remarks, ("default", "part.holed: false")}
    assert not notes_of(Toy(tmp_path, records).check(holed=False), "default")


@pytest.mark.parametrize(
    ("expect", "exit_code"),
    [
        ("{P: 2.47 kN}\n      within: 0.1%", 0),
        ("{P: 2.469 kN, A: 24.69 mm^2}", 0),
        ("{P: 2.470 kN}", 2),
        ("{P: 2.5 kN}", 2),
        ("{P: outside_limits}", 2),
    ],
)
def test_lint_holds_a_record_to_its_examples(tmp_path, expect, exit_code):
    example = f"  examples:\n    - given: {{b: 12.345 mm}}\n      expect: {expect}\n      from: arithmetic\n"
    write_code(tmp_path, THICKNESS + PLATE + example, head=SYMBOLS)
    done = run("lint", "--clauses", tmp_path)
    assert done.code == exit_code
    assert ("rules.yaml:15" in done.err) == bool(exit_code)
