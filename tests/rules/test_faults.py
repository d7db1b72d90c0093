"""A fault in a clause file is refused with its file, its line and a way to mend it."""

import pytest

from support import Toy, record, strength

PLATE = record(
    "takes: {b: {unit: mm, means: width}}\nsteps: {A: {unit: mm^2, means: area, formula: b^2}}\ngives: A", "plate", "2"
)


def step(keys):
    """A record whose step, on line 5, nothing needs."""
    return (
        record(f"steps:\n  z: {{means: a step, {keys}}}\n  p_y: {{unit: MPa, means: strength, formula: 280 MPa}}")
        + PLATE
    )


def cases(*conditions):
    listed = ", ".join(f"c{index}: {{when: {when}, formula: {index}}}" for index, when in enumerate(conditions))
    return step(f"cases: {{{listed}}}")


def table(rows, more=""):
    return step(f"table: T, by: part.x, columns: {{k: {{means: factor}}}}, rows: {rows}{more}")


def loop(until):
    return step(f"iterate: {{start: 1, next: z / 2, until: {until}}}")


FAULTS = {
    "unknown symbol": (step("formula: p_yy / 1 MPa"), "unknown symbol 'p_yy'. Did you mean 'p_y'?"),
    "wrong case of a symbol": (step("formula: P_Y / 1 MPa"), "Did you mean 'p_y'?"),
    "unknown input": (step("formula: part.kinds"), "'part' has no 'kinds'. Did you mean 'kind'?"),
    "another clause's local name": (step("formula: A / 1 mm^2"), "unknown symbol 'A'"),
    "a block as a number": (step("formula: 2 * part"), "Name one of them"),
    "a function as a name": (step("formula: plate.A"), "Use it with 'apply'"),
    "units added": (step("unit: MPa, formula: p_y + part.b"), "MPa is combined with mm"),
    "unit left off a number": (step("formula: p_y > 350"), "Give the number its unit"),
    "wrong unit of a step": (step("unit: kN, formula: p_y * part.b"), "gives N/mm, where N is expected"),
    "unknown unit": (step("unit: Mpa, formula: p_y"), "Did you mean 'MPa'?"),
    "not a formula": (step("formula: __import__('os')"), "cannot stand in a formula"),
    "prose": (step("formula: see the table"), "'the' is not expected here"),
    "a list for a formula": (step("formula: [1]"), "one value is expected"),
    "comma inside braces": (step("formula: min(1, 2)"), "put the value in quotes"),
    "misspelt key": (step("fromula: 1"), "Did you mean 'formula'?"),
    "no way": (step("unit: mm"), "needs one of: formula"),
    "two ways": (step("formula: 1, apply: plate"), "both 'formula' and 'apply'"),
    "self reference": (step("formula: z + 1"), "write it with 'iterate'"),
    "gap at a point": (cases("part.x < 1", "part.x > 1"), "no case applies when part.x is 1. Add a case"),
    "gap in a range": (cases("part.x <= 1", "part.x >= 2"), "no case applies when part.x is 1.5"),
    "gap between multiples": (cases("part.x <= 60 * part.y", "part.x > 70 * part.y"), "part.x is 65 * part.y"),
    "gap among words": (cases('part.kind == "plain"', 'part.kind == "lipped"'), "part.kind is hollow"),
    "gap with a flag": (cases("part.holed", "not part.holed and part.x > 0"), "part.holed is false and part.x is -1"),
    "overlap": (cases("part.x <= 2", "part.x > 1"), "'c0' and 'c1' both apply when part.x is 1.5. Make their"),
    "early otherwise": (cases("otherwise", "part.x > 1"), "only the last case"),
    "a number for a condition": (cases("part.x", "otherwise"), "Write a condition"),
    "misspelt word": (cases('part.kind == "liped"', "otherwise"), "Did you mean 'lipped'?"),
    "case with no condition": (step("cases: {a: {formula: 1}}"), "needs 'when'"),
    "unknown stop": (step("cases: {a: {when: otherwise, stop: no_rules, because: x}}"), "Did you mean 'no_rule'?"),
    "unknown clause": (step("apply: plates"), "Did you mean 'plate'?"),
    "missing argument": (step("apply: plate"), "also needs b"),
    "extra argument": (step("apply: plate, with: {b: part.b, B: 1}"), "takes no 'B'. Did you mean 'b'?"),
    "argument's unit": (step("apply: plate, with: {b: p_y}"), "MPa, where mm is expected"),
    "applied within itself": (step("apply: main"), "applied from within itself"),
    "borrowed from nowhere": (step("apply: hk.plate, borrowed: lost"), "not listed under 'borrows'"),
    "unknown figure": (step("mechanics: areas"), "Did you mean 'area'?"),
    "short row": (table("{a: [1]}"), "needs one for each of: part.x, k"),
    "rows that overlap": (table("{a: [1, 2], b: [any, 3]}"), "the row 'a' can both apply"),
    "cell that is no number": (table("{a: [1, two]}"), "'two' is not a number"),
    "rows that fall": (table("{a: [2, 1], b: [1, 1]}", ", interpolate: true"), "rising"),
    "too many passes": (loop("{change_below: 0.1, at_most: 1001}"), "from 2 to 1000"),
    "tolerance's unit": (loop("{change_below: 1 mm, at_most: 9}"), "gives mm, where a pure number"),
    "loop over a number": (step("for_each: p in part.x, formula: p"), "is not a list"),
    "sum of a number": (step("formula: sum(part.x)"), "runs over one list"),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_fault_in_a_step_that_no_job_reaches(tmp_path, name):
    records, said = FAULTS[name]
    fault = Toy(tmp_path, records).fault()
    assert (fault.file, fault.line) == (str(tmp_path / "toy" / "rules.yaml"), 5)
    assert said in fault.cause


def test_a_message_in_full(tmp_path):
    assert str(Toy(tmp_path, step("unit: MPa, formula: 0.6 * p_yy")).fault()) == (
        f"{tmp_path / 'toy' / 'rules.yaml'}:5: steps.z.formula: unknown symbol 'p_yy'. Did you mean 'p_y'?\n"
        "    0.6 * p_yy\n"
        "          ^"
    )


def test_a_cycle_across_clauses_lists_its_steps(tmp_path):
    first = strength("steps:\n  P: {unit: kN, means: strength, formula: 2 * other.Q}")
    fault = Toy(tmp_path, first + record("steps:\n  Q: {unit: kN, means: half, formula: main.P}", "other")).fault()
    assert all(part in fault.cause for part in ("main.P (toy/rules.yaml:5)", "other.Q (toy/rules.yaml:13)", "iterate"))


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("uses: {a: b, b: a}", "defined by itself"),
        ("subject_to: main", "subject to itself"),
        ("subject_to: plate", "not a clause that stands alone"),
        ("uses: {a: 2 * part.x}", "a name is expected"),
        ("uses: {pi: part.x}", "cannot be a name"),
        ("gives: nothing", "there is no step 'nothing'"),
        ("capacities: {strenght: part.b}", "Did you mean 'strength'?"),
        ("capacities: {strength: part.b}", "strength is in kN"),
        ("checks: {strength: {require: 1 kN >= actions.force}}", "'demand <= capacity'"),
        ("checks: {strength: {require: actions.force <= 0}}", "neither a plain 0"),
        ("checks: {own: {require: part.x <= 1}}", "needs 'title' and 'when'"),
        ("limits: {a: {require: part.x < 1, because: why}}", "'otherwise' is missing"),
        ("limits: {a: {require: part.x < 1, otherwise: warn, because: why}}", "Did you mean 'warning'?"),
        ("examples: [{expect: {a: 1}}]", "'from' is missing"),
    ],
)
def test_a_fault_in_a_record(tmp_path, body, said):
    fault = Toy(tmp_path, record(body) + PLATE).fault()
    assert fault.line == 4
    assert said in fault.cause


def test_limits_that_nothing_is_subject_to(tmp_path):
    office = record("limits: {narrow: {require: part.b < 9 mm, otherwise: fail, because: it is wide}}", "office")
    assert "Add 'subject_to: office'" in Toy(tmp_path, office).fault().cause


def test_names_that_clash(tmp_path):
    twice = record("uses: {a: part.x}\nsteps: {a: {means: a step, formula: 1}}")
    assert "'a' names two things" in Toy(tmp_path, twice).fault().cause
    assert "taken by toy/rules.yaml:1" in Toy(tmp_path, PLATE + PLATE).fault().cause


TIED = strength("""
    steps:
      P:
        unit: kN
        means: strength
        cases:
          one:   {when: part.x^2 >= part.y, formula: 1 kN * part.x}
          other: {when: 0 < part.x <= part.y, formula: 1 kN * part.y}
""")


def test_a_gap_or_a_conflict_that_only_a_job_can_show(tmp_path):
    toy = Toy(tmp_path, TIED)
    assert toy.check(x=2, y=2)["capacities"]["strength"]["value"] == 2
    conflict, gap = toy.fault(x=2, y=3), toy.fault(x=-1, y=3)
    assert (conflict.line, gap.line) == (5, 5)
    assert "'one' and 'other' both apply" in conflict.cause
    assert "no case of P applies (part.x^2 = 1.000, part.y = 3.000" in gap.cause


def test_a_gap_is_a_fault_even_where_only_a_warning_meets_it(tmp_path):
    steps = TIED.partition("  capacities")[0]
    rest = "limits: {odd: {require: main.P > 0, otherwise: warning, because: it is odd}}\n"
    checks = record(rest + "checks: {strength: {require: actions.force <= 9 kN}}", "checked", "2")
    assert "no case of P applies" in Toy(tmp_path, steps + checks).fault(x=-1, y=3).cause


def test_a_long_chain_of_steps_takes_no_depth(tmp_path):
    chain = "".join(f"\n  s{n + 1}: {{means: link, formula: s{n} + 1}}" for n in range(1200))
    records = strength(
        f"steps:\n  s0: {{means: first, formula: 0}}{chain}\n  P: {{unit: kN, means: end, formula: s1200 * 1 kN}}"
    )
    assert Toy(tmp_path, records).check()["capacities"]["strength"]["value"] == 1200


def doubling(count):
    lists = "".join(f"\n  l{n + 1}: {{join: [l{n}, l{n}]}}" for n in range(count))
    return f"steps:\n  l0: {{means: one, each_of: {{a: {{formula: 1}}}}}}{lists}"


def nested(count, body):
    """Records of which each applies the one before."""
    first = record("steps: {z: {means: one, formula: 1}}\ngives: z", "r0")
    later = "".join(record(body.replace("INNER", f"r{n}"), f"r{n + 1}") for n in range(count))
    return (
        first
        + later
        + strength(f"steps:\n  z: {{apply: r{count}}}\n  P: {{unit: kN, means: strength, formula: z * 1 kN}}")
    )


@pytest.mark.parametrize(
    ("records", "said"),
    [
        (record(doubling(60)), "more than 200 items"),
        (
            record("uses:" + "".join(f"\n  a{n}: a{n + 1}" for n in range(3000)) + "\n  a3000: part.x"),
            "Shorten the chain",
        ),
        (nested(30, "steps: {z: {apply: INNER}}\ngives: z"), "more than 20 deep"),
        (
            nested(18, "steps: {a: {apply: INNER}, b: {apply: INNER}, z: {means: both, formula: a + b}}\ngives: z"),
            "unroll",
        ),
    ],
    ids=["list", "aliases", "depth", "breadth"],
)
def test_rules_that_grow_without_limit_are_refused(tmp_path, monkeypatch, records, said):
    monkeypatch.setattr("coldcalc.rules.graph.MOST_NODES", 2000)
    assert said in Toy(tmp_path, records).fault().cause
