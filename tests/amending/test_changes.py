"""What an amendment can do, and what the results then say. Expected values follow from the made-up code's formulas."""

import pytest

import coldcalc
from support import beam, run, write

HALF = "clause: 1, equation: 1.10, formula: 50 N/mm"


def marked(result):
    return {line["id"]: line["amended_by"] for line in result["steps"] + result["limits"] if "amended_by" in line}


def warnings(result):
    return " ".join(note["text"] for note in result["notes"] if note["kind"] == "warning")


@pytest.mark.parametrize(
    ("changes", "strength", "lines"),
    [
        ([HALF], 1, ["main.f"]),
        (["clause: 1, step: f, replace: {formula: 25 N/mm}"], 0.5, ["main.f"]),
        (["clause: 1, equation: (1.2a), formula: 3"], 3, ["main.k"]),
        (["clause: 1, equation: 1.2b, formula: 3"], 2, []),
        (["clause: 1, step: k, formula: 4"], 4, ["main.k"]),
        (
            ["clause: 1, equation: 1.2a, when: b <= 5 mm", "clause: 1, step: k, case: large, when: b > 5 mm"],
            1,
            ["main.k"],
        ),
        (["clause: 1, table: Table 1, row: plain, cells: {C: 0.8}"], 1.6, ["main.factors.C"]),
        (["clause: 1, table: 1, row: lipped, cells: {C: 0.8}"], 2, []),
        (["clause: 1, step: b_e, with: {part_of: 0.25}"], 0.5, ["main.b_e.b_e", "main.b_e.part_of"]),
        (["clause: 1, step: b_e, formula: b / 2, means: half, unit: mm"], 1, ["main.b_e"]),
        (["clause: 2, step: b_e, formula: part_of * b - 2 mm"], 1.6, ["main.b_e.b_e"]),
        (
            ["clause: 1, step: loss, add: {means: loss, formula: 0.9}", "clause: 1, step: f, formula: loss * 100 N/mm"],
            1.8,
            ["main.f", "main.loss"],
        ),
        (["clause: 1, step: k, withdraw: true", "clause: 1, step: P, formula: factors.C * b_e * f"], 1, ["main.P"]),
        (["clause: 1, limit: narrow, require: b <= 50 mm"], 2, ["main.limit.narrow"]),
    ],
)
def test_a_change_alters_the_result_and_marks_just_its_lines(office, changes, strength, lines):
    result = office.result(office.note(*changes))
    assert result["capacities"]["strength"]["value"] == pytest.approx(strength)
    assert marked(result) == dict.fromkeys(lines, "A")
    assert result["without"]["capacities"]["strength"]["value"] == pytest.approx(2)
    assert not warnings(result)


def test_the_result_tells_what_was_changed(office):
    result = office.result(office.note(f"{HALF}, reason: Its own."), force="1.5 kN")
    (amendment,) = result["amendments"]
    (change,) = amendment["changes"]
    assert (amendment["name"], amendment["reason"], change["reason"]) == ("A", "Because of A.", "Its own.")
    assert change["edits"] == [{"key": "formula", "old": "100 N/mm", "new": "50 N/mm"}]
    assert next(step["source"] for step in result["steps"] if step["id"] == "main.f") == "A.yaml:5"
    assert (result["status"], result["without"]["status"]) == ("fail", "pass")
    plain = office.result()
    assert (plain["amendments"], "without" in plain) == ([], False)
    assert plain["rules"]["hash"] != result["rules"]["hash"]


def test_the_summary_gives_the_results_with_and_without(office):
    done = office.run("check", office.job(force="1.5 kN"), notes=[office.note(HALF)])
    assert done.code == 1
    for words in ("AMENDED by A.", "Without A: PASS", "0.750 pass 1.500 FAIL", "- formula: 100 N/mm", "Because of A."):
        assert words in done.words
    idle = office.run("check", office.job(), notes=[office.note("clause: 1, equation: 1.2b, formula: 3")])
    assert "Without A, every result of this job is the same." in idle.words


def test_limits_can_be_tightened_added_and_withdrawn(office):
    def status(change, b):
        return office.result(office.note(change), b=b)["checks"]["strength"]["status"]

    assert status("clause: 1, limit: narrow, require: b <= 5 mm", 10) == "outside_limits"
    assert status("clause: 1, limit: narrow, otherwise: fail", 200) == "fail"
    assert status("clause: 1, limit: narrow, withdraw: TRUE", 200) == "pass"
    assert status("clause: 2, limit: least, add: {require: b >= 12 mm, otherwise: fail, because: no}", 10) == "fail"


def test_rows_and_cases_can_be_added_and_withdrawn(office):
    assert office.strength(office.note("clause: 1, table: 1, row: hollow, add: [hollow, 3, 4]"), kind="hollow") == 6
    gone = office.result(office.note("clause: 1, table: 1, row: plain, withdraw: true"))
    assert gone["checks"]["strength"]["status"] == "outside_limits"
    split = office.note(
        "clause: 1, step: k, case: large, when: otherwise",
        "clause: 1, step: k, case: middle, add: {when: 20 mm < b <= 40 mm, formula: 1.5}",
    )
    assert office.strength(split, b=30) == 4.5


def test_a_row_takes_its_place_in_a_table_that_is_interpolated(office):
    table = "{table: Table 2, by: [b], interpolate: true, columns: {k: {means: k}}, rows: {a: [0, 1], c: [40, 1]}}"
    first = office.note(f"clause: 1, step: k, replace: {table}")
    second = office.note("clause: 1, table: 2, row: b, add: [20, 3]", name="B", more="supersedes: A")
    result = office.result(first, second)
    assert result["capacities"]["strength"]["value"] == pytest.approx(2)  # k is half way from 1 to 3
    assert marked(result) == {"main.k.k": "A; B"}


def test_an_added_check_can_fail_a_job(office):
    note = office.note("clause: 1, check: spare, add: {title: Spare, when: F != 0, require: abs(F) <= P / 4}")
    result = office.result(note)
    assert (result["status"], result["governing"]) == ("fail", "spare")
    assert (result["checks"]["spare"]["utilisation"], result["checks"]["spare"]["amended_by"]) == (2, "A")


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ("clause: 1, check: strength, withdraw: true", "strength"),
        ("clause: 1, equation: 1.5, withdraw: true", "strength"),
        ("clause: 1, check: uplift, withdraw: true", "uplift"),
        ("clause: 1, record: main, withdraw: true", "uplift"),
    ],
)
def test_a_job_that_needs_a_withdrawn_check_does_not_pass(office, change, check):
    result = office.result(office.note(change), force="-0.1 kN")
    assert (result["without"]["status"], result["status"]) == ("pass", "incomplete")
    assert result["checks"][check]["status"] == "no_rule"


def test_a_job_that_does_not_need_a_withdrawn_check_still_passes(office):
    assert office.result(office.note("clause: 1, check: uplift, withdraw: true"))["status"] == "pass"


def test_a_check_that_is_replaced_is_still_called_for(office):
    result = office.result(office.note("clause: 1, check: uplift, replace: {require: abs(F) <= P / 8}"), force="-1 kN")
    assert result["checks"]["uplift"]["utilisation"] == pytest.approx(4)


def test_a_job_that_is_spared_a_check_is_warned(office):
    result = office.result(office.note("clause: 1, check: uplift, when: F < -5 kN"), force="-1 kN")
    assert (result["without"]["status"], result["status"]) == ("fail", "pass")
    assert "Uplift was NOT checked" in warnings(result)


@pytest.mark.parametrize(
    "change",
    [
        "clause: 1, step: f, formula: 100 N/mm",
        "clause: 1, step: P, formula: f * b_e * k * factors.C",
        "clause: 1, table: 1, row: plain, cells: {C: 1.00}",
        "clause: 1, step: loss, add: {means: loss, formula: 0.9}",
        "clause: 3, record: lone, add: {title: L, uses: {x: part.x}}",
    ],
)
def test_a_change_with_no_effect_is_said_so(office, change):
    note = office.note(change)
    assert warnings(office.result(note)).count("A.yaml:5: this has no effect") == 1
    assert "this has no effect" in office.run("lint", notes=[note]).err
    assert "this has no effect" in office.run("check", office.job(), notes=[note]).words


def test_a_new_step_that_hides_a_symbol_of_the_code_is_said_to(tmp_path):
    change = "{clause: 11.4.3.1, step: t, add: {unit: mm, means: trial thickness, formula: 5 mm}}"
    note = write(tmp_path / "A.yaml", f"amendment: A\namends: hk2011\nreason: A trial.\nchanges: [{change}]")
    assert "takes the place of the code's own t" in warnings(coldcalc.check(beam(), amendments=[note]).to_dict())


def test_limits_that_would_bind_nothing_are_refused(office):
    limits = "limits: {a: {require: part.x < 1, otherwise: fail, because: x}}"
    done = office.run("lint", notes=[office.note(f"clause: 3, record: lone, add: {{title: L, {limits}}}")])
    assert (done.code, "A.yaml:5" in done.err, "Add 'subject_to: lone'" in done.err) == (2, True, True)


def test_a_job_lists_amendments_from_its_own_folder(office, monkeypatch):
    office.note(HALF, file="notes/A.yaml")
    extra = office.note("clause: 1, step: k, formula: 3", name="B")
    monkeypatch.chdir(office.rules)
    for listed in (["../notes/A.yaml"], "..\\notes\\A.yaml"):
        assert office.strength(extra, file="jobs/job.yaml", amendments=listed) == 1.5
    assert "job.yaml:8: amendments: there is no file 'A.yaml'" in office.refusal(amendments=["A.yaml"])


def test_the_library_takes_amendments(office):
    note = office.note(HALF)
    for given in ([note], str(note), iter([str(note)])):
        result = coldcalc.check(office.job(), amendments=given, clauses=office.rules).to_dict()
        assert result["capacities"]["strength"]["value"] == pytest.approx(1)
    with pytest.raises(coldcalc.InputError, match="path of a file"):
        coldcalc.check(office.job(), amendments=[{"amendment": "A"}], clauses=office.rules)


def test_clause_shows_and_works_the_amended_rule(office):
    note = office.note(HALF)
    assert "= 50 N/mm" in office.run("clause", "toy", "1", notes=[note]).out
    worked = office.run("clause", "toy", "1", "b=10", "kind=plain", notes=[note]).words
    assert "amended by A" in worked
    assert "= 1.000 kN" in worked


def test_a_shipped_code_is_amended_and_left_as_it_was(tmp_path):
    change = {"clause": "11.4.3.1", "equation": "11.27", "formula": "0.3 * p_y"}
    head = {"amendment": "<b>Note</b>", "amends": "HK2011", "reason": "{{ 7*7 }} <script>"}
    note, job = write(tmp_path / "n.yaml", head | {"changes": [change]}), beam(actions={"shear": "30 kN"})
    result = coldcalc.check(job, amendments=[note])
    assert result.to_dict()["capacities"]["shear"]["value"] == pytest.approx(0.3 * 280 * 150 * 2 / 1000)
    assert (result.status, result.to_dict()["rules"]["shipped"]) == ("fail", False)
    assert coldcalc.check(job).status == "pass"
    result.write(tmp_path / "report.html")
    assert "{{ 7*7 }} &lt;script&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")
    borrower = run("check", write(tmp_path / "job.yaml", job), "--code", "bs5950-5", "--amend", note)
    assert borrower.code == 2
    assert "What bs5950-5 borrows stays as it is" in borrower.words


def test_an_equation_that_another_clause_restates_is_pointed_out(office):
    rules = office.rules / "toy" / "rules.yaml"
    write(rules, rules.read_text(encoding="utf-8").replace("b_e: {unit", 'b_e: {equation: "1.10", unit'))
    assert "equation 1.10 also stands in clause 2" in warnings(office.result(office.note(HALF)))
    assert not warnings(office.result(office.note(HALF, "clause: 2, equation: 1.10, formula: part_of * b / 2")))
