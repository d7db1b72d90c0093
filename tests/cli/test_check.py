"""`check`, `new` and the library."""

import json
import subprocess
import sys

import pytest

import coldcalc
from generated_jobs import CODES
from support import BEAM, beam, run, write


@pytest.fixture
def job(tmp_path):
    return write(tmp_path / "job.yaml", BEAM)


@pytest.mark.parametrize(
    ("changes", "status", "exit_code", "said"),
    [
        ({}, "pass", 0, "PASS. Governing check: Member moment about x"),
        ({"actions": None}, "no_actions", 0, "NO ACTIONS"),
        ({"actions": {"moment_x": "0", "shear": "0 kN"}}, "no_actions", 0, "NO ACTIONS"),
        ({"actions": {"shear": "80 kN"}}, "fail", 1, "FAIL. Governing check:"),
        ({"actions": {"shear": "80 kN", "torsion": "1 Nm"}}, "fail", 1, "NO RULE"),
        ({"actions": {"torsion": "1 Nm"}}, "incomplete", 3, "INCOMPLETE: this is not a pass"),
        ({"member": None}, "incomplete", 3, "the job does not give member.effective_length_lateral.top"),
    ],
)
def test_each_verdict_and_its_exit_code(tmp_path, changes, status, exit_code, said):
    path = write(tmp_path / "job.yaml", beam(**changes))
    summary, data = run("check", path), run("check", path, "--json")
    assert (summary.code, data.code, data.json["status"], coldcalc.check(path).status) == (
        exit_code,
        exit_code,
        status,
        status,
    )
    assert said in summary.words


def test_a_narrow_failure_does_not_print_as_one(tmp_path):
    tie = beam(actions=None)
    capacity = coldcalc.check(tie).to_dict()["capacities"]["tension"]["value"]
    exact, over = (
        run("check", write(tmp_path / "job.yaml", {**tie, "actions": {"tension": f"{capacity * factor!r} kN"}}))
        for factor in (1, 1.0002)
    )
    assert (exact.code, over.code) == (0, 1)
    assert "1.0002 FAIL" in over.words


def test_a_flange_that_is_held_does_not_speak_for_the_free_one():
    held_on_top = {"effective_length_lateral": {"top": "restrained", "bottom": "6 m"}}
    for code in CODES:
        statuses = [
            coldcalc.check(beam(member=held_on_top, actions={"moment_x": m}), code).status for m in ("4 kNm", "-4 kNm")
        ]
        assert statuses == ["pass", "fail"], code


def test_a_job_needs_only_the_blocks_that_its_questions_need():
    bolt = {"diameter": 12, "grade": 8.8, "sheet_thickness": 2, "end_distance": 40}
    result = coldcalc.check(beam(section=None, member=None, actions=None, bolt=bolt)).to_dict()
    assert [result["capacities"][name]["status"] for name in ("bolt_shear", "shear")] == ["ok", "not_checked"]


def test_the_command_and_the_library_agree(job, tmp_path):
    done = run("check", job, "--json", "-o", tmp_path / "result.json")
    coldcalc.check(str(job)).write(tmp_path / "again.json")
    written = [json.loads((tmp_path / name).read_text("utf-8")) for name in ("result.json", "again.json")]
    assert done.json == coldcalc.check(beam()).to_dict() == written[0] == written[1]
    assert str(tmp_path) not in done.out


@pytest.mark.parametrize("code", CODES)
def test_another_code_takes_the_place_of_the_jobs_own(job, code):
    assert run("check", job, "--code", code.upper(), "--json").json["code"] == code


def test_the_library_leaves_its_argument_alone_and_its_results_apart():
    given = beam()
    first = coldcalc.check(given).to_dict()
    first["steps"].clear()
    assert given == beam()
    assert coldcalc.check(given).to_dict()["steps"]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ({"job": 7}, "a path or a mapping"),
        ({"job": {}}, "code: is missing"),
        ({"job": beam(), "code": "ec3"}, "no code 'ec3'"),
    ],
)
def test_the_library_raises_one_kind_of_error(arguments, said):
    with pytest.raises(coldcalc.InputError, match=said):
        coldcalc.check(**arguments)


def test_bad_input_goes_to_standard_error_and_writes_nothing(tmp_path):
    path, report = write(tmp_path / "job.yaml", BEAM.replace("4 kNm", "4")), write(tmp_path / "report.html", "old")
    done = run("check", path, "--json", "-o", report)
    assert (done.code, done.out, report.read_text("utf-8")) == (2, "", "old")
    assert done.err == f"error: {path}:16: actions.moment_x: '4' needs a unit, for example '4 kNm'.\n"


@pytest.mark.parametrize(
    ("output", "said"),
    [("report.txt", ".html"), ("absent/report.html", "folder does not exist"), ("job.json", "Write to another file")],
)
def test_an_output_that_cannot_be_written(tmp_path, output, said):
    path = write(tmp_path / "job.json", json.dumps(beam()))
    done = run("check", path, "-o", tmp_path / output)
    assert (done.code, said in done.err) == (2, True)
    assert [json.loads(file.read_text("utf-8")) for file in tmp_path.iterdir()] == [beam()]


@pytest.mark.parametrize("arguments", [(), ("chek",), ("check",), ("check", "absent.yaml"), ("check", "a", "--jsn")])
def test_a_wrong_command_line_is_bad_input(arguments):
    done = run(*arguments)
    assert (done.code, done.out, "error" in done.err) == (2, "", True)


def test_no_command_lists_the_commands_and_a_table_is_sent_to_batch():
    assert "Check a job, print a summary" in run().words
    assert (
        "forces.CSV: is a table, and not a job. To check its rows, use: coldcalc batch"
        in run("check", "forces.CSV").err
    )


def test_a_title_in_any_script_survives_a_pipe_in_a_narrow_code_page(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")
    path = write(tmp_path / "樓.yaml", beam(title="屋頂檁條"))
    done = subprocess.run([sys.executable, "-m", "coldcalc", "check", path], capture_output=True, check=True)
    assert done.stdout.decode("utf-8").startswith("屋頂檁條")


def test_a_new_job_passes_as_it_stands_and_replaces_no_file(tmp_path):
    path = tmp_path / "new.yaml"
    assert run("new", "-o", path).code == 0
    assert path.read_text("utf-8") == run("new").out
    assert coldcalc.check(path).status == "pass"
    write(path, "mine")
    assert (run("new", "-o", path).code, path.read_text("utf-8")) == (2, "mine")
