"""`clause`, `clauses`, `lint`, and running an edited copy of the rules."""

import re

import pytest

import coldcalc
from coldcalc.design.ruleset import open_rules
from coldcalc.design.survey import compile_everything
from generated_jobs import CODES
from support import BEAM, ROOT, beam, record, run, write, write_code

# BS 5950-5 Table 5, which uses the same rule as HK 11.3.4.4.1, has b_e / b = 0.673 for these.
PLATE = ("clause", "hk2011", "11.3.4.4.1", "b=60", "t=1mm", "K=4", "p_y=280")


def test_a_clause_is_shown_with_the_names_of_its_parts():
    done = run("clause", "hk2011", "11.3.4.4.1")
    assert done.code == 0
    assert all(part in done.words for part in ("0.904 * E * K * (t / b)^2", "11.9b", "slender", "p_cr"))


def test_a_clause_is_worked_with_the_values_given():
    assert run(*PLATE, "f_c=280", "--json").json["results"]["b_e"]["value"] == pytest.approx(0.673 * 60, rel=0.002)
    assert (
        "p_cr = 0.904 * E * K * (t / b)^2 = 0.904 * 205.0e3 * 4.000 * (1.000 / 60.00)^2 = 205.9 MPa"
        in run(*PLATE, "f_c=280").words
    )


@pytest.mark.parametrize(
    ("values", "exit_code", "said"),
    [
        ((), 3, "does not give f_c"),
        (("f_c=300",), 3, "OUTSIDE LIMITS"),
        (("f_c=3kN",), 2, "wrong unit"),
        (("f_cc=280",), 2, "Did you mean 'f_c'?"),
        (("f_c=280", "f_c=200"), 2, "given twice"),
        (("f_c", "280"), 2, "is not name=value"),
    ],
)
def test_a_clause_that_cannot_be_worked(values, exit_code, said):
    done = run(*PLATE, *values)
    assert (done.code, said in done.words) == (exit_code, True)


@pytest.mark.parametrize(("shear", "exit_code"), [("8 kN", 0), ("80 kN", 1)])
def test_a_clause_takes_its_other_values_from_a_job(tmp_path, shear, exit_code):
    job = write(tmp_path / "job.yaml", beam(actions={"shear": shear}))
    done = run("clause", "hk2011", "11.4.4", "--job", job, "--json")
    assert done.code == exit_code
    assert done.json["results"]["shear"]["value"] == coldcalc.check(job).to_dict()["checks"]["shear"]["utilisation"]


def test_an_unknown_clause_or_code():
    assert "Did you mean '11.4.3.1'?" in run("clause", "hk2011", "11.4.3.1.").err
    assert "Did you mean 'hk2011'?" in run("clause", "hk201", "11.4.3.1").err


def test_the_codes_are_listed():
    assert [row["code"] for row in run("clauses", "--json").json] == list(CODES)


@pytest.mark.parametrize("code", CODES)
def test_coverage_has_a_reason_wherever_it_needs_one(code):
    rows = run("clauses", "--code", code, "--json").json
    assert {row["status"] for row in rows} <= {"implemented", "partial", "guidance", "unavailable", "missing"}
    assert all(row["reason"] for row in rows if row["status"] not in ("implemented", "missing"))
    assert len({row["clause"] for row in rows}) == len(rows) > 20


@pytest.fixture
def copy(tmp_path):
    assert run("clauses", "--code", "hk2011", "--export", tmp_path / "mine").code == 0
    return tmp_path / "mine"


def edit(folder, old, new):
    """Changes the text of the shear clause, and gives the file and line of the change."""
    path = folder / "hk2011" / "11.4.3-shear.yaml"
    before, found, after = path.read_text("utf-8").partition(old)
    assert found
    path.write_text(before + new + after, encoding="utf-8-sig", newline="\r\n")
    return f"{path}:{len(before.splitlines())}"


def test_an_edit_changes_the_result_and_is_declared(copy, tmp_path):
    job = write(tmp_path / "job.yaml", BEAM)
    shipped = coldcalc.check(job).to_dict()
    assert coldcalc.check(job, clauses=copy).to_dict() == shipped
    edit(copy, "0.6 * p_y", "0.3 * p_y")
    result = run("check", job, "--clauses", copy, "--json").json
    assert result["capacities"]["shear"]["value"] == pytest.approx(0.3 * 280 * 150 * 2 / 1000)
    assert (result["rules"]["shipped"], result["rules"]["hash"] == shipped["rules"]["hash"]) == (False, False)
    assert "NOT the shipped rules" in run("check", job, "--clauses", copy).out
    assert coldcalc.check(job).to_dict() == shipped


def test_a_bad_edit_stops_every_command_at_its_line(copy, tmp_path):
    where = edit(copy, "0.6 * p_y", "0.6 * p_yy")
    for command in (("lint",), ("check", write(tmp_path / "job.yaml", BEAM)), ("clauses", "--code", "hk2011")):
        done = run(*command, "--clauses", copy)
        assert (done.code, where in done.err, "Did you mean 'p_y'?" in done.err) == (2, True, True)


def test_an_export_never_replaces_an_edit(copy):
    edit(copy, "0.6 * p_y", "0.3 * p_y")
    assert run("clauses", "--code", "hk2011", "--export", copy).code == 2
    assert "0.3 * p_y" in (copy / "hk2011" / "11.4.3-shear.yaml").read_text("utf-8")


def test_a_folder_that_would_not_be_used_is_refused(copy, tmp_path):
    (copy / "hk2011" / "code.yaml").unlink()
    assert "code.yaml" in run("lint", "--clauses", copy).err
    assert "no such folder" in run("lint", "--clauses", tmp_path / "absent").err


def test_lint_warns_of_a_record_with_no_example(tmp_path):
    done = run("lint", "--clauses", write_code(tmp_path, record("steps: {z: {means: one, formula: 1}}")))
    assert (done.code, "'main' has no example" in done.err) == (0, True)


@pytest.mark.parametrize("code", ["hk2011", "bs5950-5", "as4600"])
def test_every_shipped_step_compiles_and_every_record_has_an_example(code):
    compile_everything(open_rules(code).code)
    own = [record for record in open_rules(code).code.records.values() if record.place.file.startswith(code)]
    assert [record.name for record in own if not record.examples] == []


def test_every_anchor_in_the_shipped_rules_is_used():
    for path in (ROOT / "clauses").rglob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        assert [name for name in re.findall(r"(?<=\s)&(\w+)", text) if not re.search(rf"\*{name}\b", text)] == [], path
