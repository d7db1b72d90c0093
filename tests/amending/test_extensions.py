"""A folder that extends a code under its own id."""

import pytest

from coldcalc.design.ruleset import open_rules
from support import record, run, strength, write, write_code

HALF = "clause: 1, step: f, formula: 50 N/mm"
RESERVE = record(
    """
    checks:
      reserve: {title: Reserve, when: actions.force != 0, require: abs(actions.force) <= main.P / 2}
    """,
    name="reserve",
    clause="3",
)


@pytest.fixture
def extended(office):
    write(office.extension() / "reserve.yaml", RESERVE)
    office.note(HALF, name="House", file="rules/office/house.yaml")
    return office


def test_an_extension_has_its_amendments_and_records_and_leaves_its_base_alone(extended):
    result = extended.result(code="office", force="0.8 kN")
    assert (result["code"], result["status"], result["governing"]) == ("office", "fail", "reserve")
    assert result["checks"]["reserve"]["utilisation"] == pytest.approx(1.6)
    assert [each["name"] for each in result["amendments"]] == ["House"]
    assert (result["without"]["code"], result["without"]["status"]) == ("toy", "pass")
    assert extended.strength() == 2


def test_an_amendment_to_the_base_competes_with_the_extension_and_one_to_the_extension_does_not(extended):
    change = "clause: 1, step: f, formula: 20 N/mm"
    assert "house.yaml:5" in extended.refusal(extended.note(change), code="office")
    assert extended.strength(extended.note(change, more="supersedes: House"), code="office") == 0.4
    assert extended.strength(extended.note("clause: 1, step: k, formula: 3"), code="office") == 1.5
    own = extended.note(f"{change}, was: 50 N/mm", amends="office")
    assert extended.result(own, code="office")["without"]["capacities"]["strength"]["value"] == pytest.approx(1)
    assert "amends 'office', but the code is toy" in extended.refusal(own)
    stale = extended.note(f"{change}, was: 100 N/mm", amends="office")
    assert "it now says '50 N/mm'" in extended.refusal(stale, code="office")


def test_an_extension_can_be_extended(extended):
    extended.extension("site", extends="office")
    extended.note("clause: 3, check: reserve, withdraw: true", amends="office", file="rules/site/a.yaml")
    result = extended.result(code="site", force="0.1 kN")
    assert (result["status"], result["checks"]["reserve"]["status"]) == ("incomplete", "no_rule")
    assert result["capacities"]["strength"]["value"] == pytest.approx(1)


def test_an_extension_can_add_an_input(office):
    write(office.extension() / "inputs.yaml", "site:\n  loss: {means: share lost}")
    office.note("clause: 1, step: k, formula: 1 - site.loss", file="rules/office/a.yaml")
    result = office.result(code="office", site={"loss": 0.25})
    assert result["capacities"]["strength"]["value"] == pytest.approx(0.75)
    assert result["without"]["capacities"]["strength"]["value"] == pytest.approx(2)


def test_it_inherits_coverage_and_comparison(extended):
    declared = {"2": {"status": "partial", "reason": "Half done."}, "3": {"title": "Reserve", "status": "missing"}}
    write(extended.rules / "toy" / "coverage.yaml", declared)
    write(extended.rules / "toy" / "comparison.yaml", {"capacities": {}})

    def statuses(code):
        return {row["clause"]: row["status"] for row in extended.run("clauses", "--code", code, "--json").json}

    assert statuses("toy") == {"1": "implemented", "2": "partial", "3": "missing"}
    assert statuses("office") == {"1": "implemented", "2": "partial", "3": "implemented"}
    assert len(open_rules("office", extended.rules).code.comparison) == 1


def test_it_is_linted_and_exported(extended):
    assert "office: 3 records, 3 examples, 0 not met, 1 set aside" in extended.run("lint").out
    copy = extended.folder / "copy"
    assert extended.run("clauses", "--code", "office", "--export", copy).code == 0
    job = extended.job(code="office")
    assert run("check", job, "--clauses", copy, "--json").json == extended.result(code="office")
    assert extended.run("clauses", "--code", "toy", "--export", copy, notes=[extended.note(HALF)]).code == 2


def test_a_record_that_nothing_uses_is_said_so(office):
    write(office.extension() / "new.yaml", record("steps: {a: {means: a, formula: 1}}", name="lone", clause="3"))
    assert "no capacity or check uses record lone" in office.run("lint").words


@pytest.mark.parametrize(
    ("file", "text", "words"),
    [
        ("code.yaml", "format: 1\nextends: office", "extend itself"),
        ("code.yaml", "format: 1\nextends: toys", "Did you mean 'toy'?"),
        ("code.yaml", "format: 1\nextends: toy", "'title' is missing"),
        ("new.yaml", record("steps: {a: {means: a, formula: 1}}"), "the name 'main' is taken"),
        ("new.yaml", record("steps: {a: {means: a, formula: z}}", name="other"), "'z'"),
        ("a.yaml", "{amendment: A, amends: toy, reason: R, changes: [{clause: 1, step: f, withdraw: true}]}", "step f"),
        ("a.yaml", "{amendment: A, amends: hk2011, reason: R, changes: [{clause: 1}]}", "amends 'hk2011'"),
    ],
)
def test_a_fault_is_reported_in_the_extensions_own_file(office, file, text, words):
    path = write(office.extension() / file, text)
    said = office.refusal(code="office")
    assert said.startswith(f"error: {path}:")
    assert words in said


def test_an_amendment_among_a_codes_own_files_is_refused(office):
    office.note(HALF, file="rules/toy/note.yaml")
    assert "give it with --amend" in office.refusal()


def test_a_job_under_the_base_does_not_overlook_the_folder(tmp_path):
    write(tmp_path / "ours" / "code.yaml", "format: 1\nextends: hk2011\ntitle: Ours\nshort: Ours\nedition: First")
    done = run("check", write(tmp_path / "job.yaml", "code: hk2011"), "--clauses", tmp_path / "ours")
    assert done.code == 2
    assert "--code ours" in done.words


def test_a_borrower_keeps_the_lenders_rule_until_it_is_pointed_at_the_extension(office):
    step = "steps:\n  b_e: {apply: lent.share, with: {b: part.b, part_of: 1}, borrowed: it has none}\n"
    capacity = "  P: {unit: kN, means: capacity, formula: b_e * 100 N/mm}"
    write_code(office.rules, strength(step + capacity), name="other", head="borrows: {lent: toy}")
    office.extension()
    office.note("clause: 2, step: b_e, formula: part_of * b / 2", file="rules/office/a.yaml")
    office.extension("both", extends="other", head="borrows: {lent: office}")
    job = {"part": {"b": 10}}
    assert office.strength(code="other", **job) == 1
    result = office.result(code="both", **job)
    assert result["capacities"]["strength"]["value"] == pytest.approx(0.5)
    assert [step["id"] for step in result["steps"] if "amended_by" in step] == ["main.b_e.b_e"]
    found = office.run("diff", "--code", "both", "--json").json["differences"]
    assert ("lent.share", "step b_e") in [(each["record"], each["part"]) for each in found]
