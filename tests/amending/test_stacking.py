"""Several amendments at once, and the examples of each."""

from itertools import permutations

import pytest

from coldcalc.design.ruleset import open_rules

HALF = "clause: 1, step: f, formula: 50 N/mm"


def example(strength):
    return f"examples: [{{clause: 1, given: {{b: 10 mm, kind: plain}}, expect: {{P: {strength} kN}}, from: sums}}]"


def test_amendments_stack_in_any_order(office):
    notes = [
        office.note(HALF),
        office.note("clause: 1, table: 1, row: plain, cells: {C: 3}", name="B"),
        office.note("clause: 1, table: 1, row: plain, cells: {D: 2}", name="C"),
    ]
    results = [office.result(*order) for order in permutations(notes)]
    assert results[0]["capacities"]["strength"]["value"] == pytest.approx(3)
    assert all(result == results[0] for result in results)
    assert office.strength(notes[0], notes[0]) == 1


@pytest.mark.parametrize(
    ("one", "other"),
    [
        (HALF, "clause: 1, equation: 1.10, formula: 50 N/mm"),
        ("clause: 1, step: k, formula: 3", "clause: 1, equation: 1.2a, formula: 4"),
        ("clause: 1, limit: wide, withdraw: true", "clause: 1, limit: wide, require: b >= 2 mm"),
        ("clause: 1, limit: wide, otherwise: warning", "clause: 1, limit: wide, require: b >= 2 mm"),
        ("clause: 1, table: 1, row: plain, cells: {C: 3}", "clause: 1, table: 1, row: plain, cells: {C: 2, D: 1}"),
        ("clause: 1, step: g, add: {means: g, formula: 1}", "clause: 1, step: g, add: {means: g, formula: 2}"),
    ],
)
def test_two_changes_to_one_part_are_an_error_that_names_both(office, one, other):
    for first, second in permutations((one, other)):
        said = office.refusal(office.note(first), office.note(second, name="B"))
        assert all(words in said for words in ("A.yaml:5", "B.yaml:5", "supersedes: A"))


def test_the_one_that_supersedes_prevails_and_the_rest_of_the_other_stands(office):
    old = office.note(HALF, "clause: 1, step: k, formula: 3", name="Z")
    new = office.note("clause: 1, step: f, was: 100 N/mm, formula: 20 N/mm", more="supersedes: Z")
    result = office.result(new, old)
    assert result["capacities"]["strength"]["value"] == pytest.approx(0.6)
    assert {s["id"]: s["amended_by"] for s in result["steps"] if "amended_by" in s} == {"main.f": "A", "main.k": "Z"}
    assert [change["superseded_by"] for change in result["amendments"][0]["changes"]] == ["A", None]
    assert result["amendments"][1]["changes"][0]["edits"] == [{"key": "formula", "old": "100 N/mm", "new": "20 N/mm"}]
    assert office.strength(new) == 0.4


def test_superseding_runs_down_a_chain_but_not_in_a_circle(office):
    first = office.note(HALF, "clause: 1, step: k, formula: 3")
    second = office.note("clause: 1, step: f, formula: 30 N/mm", name="B", more="supersedes: A")
    third = office.note("clause: 1, step: k, formula: 5", name="C", more="supersedes: B")
    assert office.strength(third, second, first) == 1.5
    assert "in a circle" in office.refusal(office.note(HALF, more="supersedes: B"), second)


def test_a_withdrawn_part_must_be_added_again(office):
    first = office.note("clause: 1, limit: narrow, withdraw: true")
    changed = office.note("clause: 1, limit: narrow, require: b <= 5 mm", name="B", more="supersedes: A")
    assert "no longer there to change" in office.refusal(first, changed)
    limit = "{require: b <= 5 mm, otherwise: fail, because: too wide}"
    added = office.note(f"clause: 1, limit: narrow, add: {limit}", name="B", more="supersedes: A")
    assert office.result(first, added)["status"] == "fail"


def test_a_superseded_formula_must_still_be_one(office):
    broken = office.note("clause: 1, step: f, formula: (50 N/mm")
    assert "A.yaml:5" in office.refusal(broken, office.note(HALF, name="B", more="supersedes: A"))


def test_two_amendments_may_not_share_a_name(office):
    other = office.note("clause: 1, step: k, formula: 3", file="copy.yaml")
    assert "has the same name as" in office.refusal(office.note(HALF), other)


def test_the_examples_that_a_change_upsets_are_set_aside(office):
    done = office.run("lint", notes=[office.note(HALF, more=example(1))])
    assert done.code == 0
    assert "set aside: the example at toy/rules.yaml:31" in done.out
    assert "4 examples, 0 not met, 1 set aside" in done.out
    gone = office.note("clause: 1, step: k, withdraw: true", "clause: 1, step: P, formula: 2 * factors.C * b_e * f")
    assert "3 examples, 0 not met, 1 set aside" in office.run("lint", notes=[gone]).out


def test_an_example_that_was_wrong_already_is_not_set_aside(office):
    rules = office.rules / "toy" / "rules.yaml"
    rules.write_text(rules.read_text(encoding="utf-8").replace("{P: 2 kN}", "{P: 7 kN}"), encoding="utf-8")
    assert office.run("lint", notes=[office.note(HALF)]).code == 2


def test_an_amendments_own_example_must_hold(office):
    assert "A.yaml:6: examples.expect.P: expected 2 kN" in office.refusal(office.note(HALF, more=example(2)))


def test_an_amendments_example_gives_way_to_another_amendment(office):
    notes = [
        office.note(HALF, more=example(1)),
        office.note("clause: 1, step: k, formula: 3", name="B", more=example(3)),
    ]
    assert office.strength(*notes) == 1.5
    assert "0 not met, 4 set aside" in office.run("lint", notes=notes).out


def test_history_has_a_stage_for_each_thing_that_can_stand(office):
    office.extension()
    notes = [
        office.note("clause: 1, step: f, formula: loss * 100 N/mm"),
        office.note("clause: 1, step: loss, add: {means: loss, formula: 0.9}", name="B"),
        office.note("clause: 1, step: k, formula: 3", name="C"),
    ]
    rules = open_rules("office", office.rules, None, notes)
    stages = rules.history()
    assert [stage.added for stage in stages] == [(), ("office",), ("A", "B"), ("C",)]
    assert (stages[0].code.id, stages[-1].code.digest) == ("toy", rules.code.digest)
