"""A status reaches all that depends on it, through the cases taken, and nothing that is in doubt passes."""

import pytest

from support import Toy, record, strength


def limited(otherwise, require="part.x <= 60"):
    """A record with one limit, whose `P` is 10 kN."""
    body = f"""
        limits:
          slender: {{require: {require}, otherwise: {otherwise}, because: it is too slender}}
        steps:
          P: {{unit: kN, means: strength, formula: 10 kN}}
    """
    return record(body, "base", "2")


def giving(formula):
    return strength(f"steps:\n  P: {{unit: kN, means: strength, formula: {formula}}}")


def verdicts(result):
    return result["capacities"]["strength"]["status"], result["checks"]["strength"]["status"], result["status"]


@pytest.mark.parametrize(
    ("otherwise", "value", "expected"),
    [
        ("warning", 10, ("ok", "pass", "pass")),
        ("incomplete", 10, ("incomplete", "incomplete", "incomplete")),
        ("not_checked", None, ("not_checked", "not_checked", "incomplete")),
        ("outside_limits", None, ("outside_limits", "outside_limits", "incomplete")),
        ("no_rule", None, ("no_rule", "no_rule", "incomplete")),
        ("fail", None, ("outside_limits", "fail", "fail")),
    ],
)
@pytest.mark.parametrize("path", ["by name", "subject_to"])
def test_each_consequence_of_a_limit(tmp_path, path, otherwise, value, expected):
    main = giving("base.P") if path == "by name" else giving("10 kN") + "  subject_to: base\n"
    toy = Toy(tmp_path, main + limited(otherwise))
    met, broken = toy.check(x=60), toy.check(x=60.004)
    assert verdicts(met) == ("ok", "pass", "pass")
    assert [(limit["met"], limit["substituted"]) for limit in met["limits"]] == [(True, "60.0 <= 60")]
    assert (verdicts(broken), broken["capacities"]["strength"]["value"]) == (expected, value)
    said = broken["checks"]["strength"]["reason"] or broken["notes"][0]["text"]
    assert "it is too slender (needs part.x <= 60, but part.x = 60.004)" in said


@pytest.mark.parametrize(
    ("require", "figures"),
    [
        ("part.x <= 60 and part.y <= 2", "(needs part.y <= 2, but part.y = 3.000)"),
        ("part.x > 60 or part.y <= 2", "(needs part.x > 60 or part.y <= 2, but part.x = 1.000, part.y = 3.000)"),
        ("part.b^2 <= (2 cm)^2", "(needs part.b^2 <= (2 cm)^2, but part.b^2 = 900.0 mm^2)"),
    ],
)
def test_a_reason_gives_the_figures_that_decided(tmp_path, require, figures):
    result = Toy(tmp_path, giving("base.P") + limited("fail", require)).check(x=1, y=3, b=30)
    assert result["checks"]["strength"]["reason"] == f"2: it is too slender {figures}"


def test_an_incomplete_capacity_that_is_exceeded_fails(tmp_path):
    assert Toy(tmp_path, giving("base.P") + limited("incomplete")).check("11 kN", x=61)["status"] == "fail"


@pytest.mark.parametrize(
    ("force", "status"), [("60 N", "pass"), ("60.24 N", "fail"), ("60.000001 N", "fail"), ("-61 N", "fail")]
)
def test_float_noise_decides_nothing_and_a_real_excess_fails(tmp_path, force, status):
    assert Toy(tmp_path, giving("3600 N / (part.x / part.y)")).check(force, x=84, y=1.4)["status"] == status
    assert (
        Toy(tmp_path, giving("base.P") + limited("fail", "part.x / part.y <= 60")).check(x=84, y=1.4)["status"]
        == "pass"
    )


def test_a_status_flows_only_through_the_case_taken(tmp_path):
    records = strength("""
        steps:
          P:
            unit: kN
            means: strength
            cases:
              through: {when: part.y > 0, formula: base.P * sqrt(part.y) * part.b / 1 mm}
              around:  {when: part.y <= 0, formula: 5 kN}
    """)
    toy = Toy(tmp_path, records + limited("outside_limits"))
    assert [toy.check(x=99, y=y)["status"] for y in (1, -1)] == ["incomplete", "pass"]


DOUBTED_BY = {
    "a limit that is met": "limits: {big: {require: base.P > 1 kN, otherwise: fail, because: weak}}",
    "a limit that is waived": "limits: {big: {when: base.P < 1 kN, require: false, otherwise: fail, because: weak}}",
}
ROUTES = {
    **{
        name: f"{limit}\nsteps: {{P: {{unit: kN, means: strength, formula: 5 kN}}}}"
        for name, limit in DOUBTED_BY.items()
    },
    "a candidate that does not govern": """
        steps:
          P: {unit: kN, means: strength, least_of: {own: {formula: 5 kN}, other: {formula: base.P}}}
    """,
    "a condition that does not hold": """
        steps:
          P: {unit: kN, means: strength, least_of: {own: {formula: 5 kN}, other: {when: base.P < 1 kN, formula: 1 kN}}}
    """,
    "an item that is left out": """
        steps:
          losses: {unit: kN, means: losses, each_of: {hole: {when: base.P < 1 kN, formula: 1 kN}}}
          P: {unit: kN, means: strength, formula: 5 kN - sum(losses)}
    """,
    "a table's key": """
        steps:
          P: {table: Table 1, by: base.P, columns: {P: {unit: kN, means: strength}}, rows: {ten: [10, 5]}}
    """,
    "the start of an iteration": """
        steps:
          P: {unit: kN, means: strength, iterate: {start: base.P, next: 5 kN, until: {change_below: 1 N, at_most: 5}}}
    """,
    "a factor of zero": "steps: {P: {unit: kN, means: strength, formula: 5 kN + 0 * base.P}}",
}


@pytest.mark.parametrize("status", ["incomplete", "outside_limits"])
@pytest.mark.parametrize("route", ROUTES)
def test_no_route_loses_a_status_or_its_reason(tmp_path, route, status):
    toy = Toy(tmp_path, strength(ROUTES[route]) + limited(status))
    check = toy.check(x=61)["checks"]["strength"]
    assert (check["status"], "too slender" in check["reason"]) == (status, True)
    assert toy.check()["checks"]["strength"]["reason"] == "the job does not give part.x"
    assert toy.check(x=1)["checks"]["strength"]["utilisation"] == 0.2


def test_every_missing_input_is_named_at_once(tmp_path):
    check = Toy(tmp_path, giving("base.P * part.y * part.b / 1 mm") + limited("fail")).check()["checks"]["strength"]
    assert check["reason"] == "the job does not give part.x, part.y, part.b"


def test_a_warning_that_cannot_be_tested_says_so(tmp_path):
    result = Toy(tmp_path, giving("base.P") + limited("warning")).check()
    assert result["status"] == "pass"
    assert [(note["kind"], note["text"]) for note in result["notes"]] == [
        ("warning", "not tested, since the job does not give part.x: whether it is too slender")
    ]


OPTIONAL = """
    steps:
      P:
        unit: kN
        means: strength
        cases:
          narrow: {when: given(NAME) and NAME < 5 mm, formula: 0.5 kN}
          plain:  {when: otherwise, formula: 2 kN}
"""


def test_an_optional_input(tmp_path):
    toy = Toy(tmp_path, strength(OPTIONAL.replace("NAME", "part.b")))
    assert [toy.check(**part)["status"] for part in ({}, {"b": 9}, {"b": 4})] == ["pass", "pass", "fail"]


def test_an_input_is_given_even_if_the_clause_that_names_it_is_stopped(tmp_path):
    records = strength(OPTIONAL.replace("NAME", "base.b")) + limited("fail") + "  uses: {b: part.b}\n"
    assert Toy(tmp_path, records).check(b=4)["checks"]["strength"]["status"] == "not_checked"


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("1 kN * part.x", "a capacity must be positive"),
        ("1 kN * (part.x + 1)", "a capacity must be positive"),
        ("1 kN * sqrt(part.x)", "has no real value here (1000 * sqrt(-1.000))"),
        ("1 kN / (part.x + 1)", "has no real value"),
        ("1 kN * part.x^0.5", "has no real value"),
        ("1 kN * exp(-1000 * part.x)", "has no real value"),
    ],
)
def test_a_capacity_that_is_not_a_positive_number(tmp_path, formula, said):
    check = Toy(tmp_path, giving(formula)).check(x=-1)["checks"]["strength"]
    assert (check["status"], check["utilisation"]) == ("outside_limits", None)
    assert said in check["reason"]


def test_an_amplifier_past_its_pole_gives_no_negative_utilisation(tmp_path):
    records = record("checks:\n  strength: {require: 0.1 / (1 - actions.force / 10 kN) <= 1}")
    checks = [Toy(tmp_path, records).check(f"{force} kN")["checks"]["strength"] for force in (5, 10, 20)]
    assert [(c["status"], c["utilisation"]) for c in checks] == [("pass", 0.2), *[("outside_limits", None)] * 2]


def test_a_check_that_the_code_lacks_is_no_rule(tmp_path):
    result = Toy(tmp_path, limited("fail")).check()
    assert verdicts(result) == ("no_rule", "no_rule", "incomplete")


def test_a_check_is_not_dropped_when_it_cannot_be_told_whether_it_is_needed(tmp_path):
    own = record("checks:\n  wide: {title: Width, when: part.x > 0, require: part.x <= 5}", "extra", "3")
    toy = Toy(tmp_path, giving("10 kN") + own)
    assert [toy.check(**part)["status"] for part in ({"x": -9}, {"x": 9}, {})] == ["pass", "fail", "incomplete"]


def test_with_only_zero_actions_there_is_nothing_to_judge(tmp_path):
    result = Toy(tmp_path, giving("10 kN")).check("-0 kN")
    assert (result["status"], result["checks"], result["capacities"]["strength"]["value"]) == ("no_actions", {}, 10)


@pytest.mark.parametrize("when", ["actions.force > 0", "actions.force != 0"])
def test_an_action_that_no_check_reads_is_never_ignored(tmp_path, when):
    records = record(f"checks:\n  strength: {{when: {when}, require: part.x <= 1}}")
    result = Toy(tmp_path, records).check("-1 kN", x=0.5)
    assert (result["status"], result["checks"]["actions.force"]["status"]) == ("incomplete", "no_rule")


@pytest.mark.parametrize(
    ("part", "head", "status", "unused"),
    [
        ({"kind": "hollow"}, "", "incomplete", 0),
        ({"kind": "hollow"}, "no_effect: {part.kind: all kinds are alike}", "pass", 1),
        ({"holed": True}, "", "pass", 1),
        ({"holed": False}, "", "pass", 0),
    ],
)
def test_an_input_that_no_rule_reads(tmp_path, part, head, status, unused):
    result = Toy(tmp_path, giving("10 kN"), head=head).check(**part)
    assert (result["status"], [note["kind"] for note in result["notes"]].count("unused")) == (status, unused)


def test_with_no_actions_a_feature_with_no_rule_is_still_pointed_out(tmp_path):
    (note,) = Toy(tmp_path, giving("10 kN")).check(0, kind="hollow")["notes"]
    assert (note["kind"], note["text"]) == ("warning", "TOY has no rule for part.kind, so no capacity allows for it")


@pytest.mark.parametrize("route", ["a limit that is waived", "a condition that does not hold"])
def test_a_default_is_listed_even_where_all_it_does_is_set_a_rule_aside(tmp_path, route):
    records = strength(ROUTES[route].replace("base.P < 1 kN", "part.holed"))
    notes = Toy(tmp_path, records).check()["notes"]
    assert [note["text"] for note in notes] == ["part.holed: false"]


CHOSEN_LIST = """
    steps:
      one: {unit: kN, means: parts, each_of: {a: {formula: 1 kN}}}
      kept:
        means: the parts that count
        cases:
          above: {when: part.x >= part.y, steps: {parts: {join: one}}}
          below: {when: 0 <= part.x * part.x <= part.y * part.x, steps: {parts: {join: one}}}
          none:  {when: part.x < -5, stop: no_rule, because: nothing covers it}
      P: {unit: kN, means: strength, formula: 1 kN + sum(kept.parts)}
"""


def test_cases_that_give_lists_are_never_added_together_or_left_empty(tmp_path):
    toy = Toy(tmp_path, strength(CHOSEN_LIST))
    assert toy.check(x=2, y=1)["capacities"]["strength"]["value"] == 2
    assert toy.check(x=-9, y=1)["checks"]["strength"]["status"] == "no_rule"
    assert "'above' and 'below' both apply" in toy.fault(x=1, y=1).cause
    assert "no case of kept applies" in toy.fault(x=-1, y=1).cause
