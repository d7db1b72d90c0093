"""The API answers as the library and the commands do, and says what is wrong with a request."""

import base64
import io
import json
import re
import zipfile
from concurrent.futures import ThreadPoolExecutor

import pytest
from jsonschema import Draft202012Validator
from openpyxl import Workbook, load_workbook

import coldcalc
from support import BEAM, ROOT, beam, run, write

EXAMPLES = ROOT / "examples"
NOTE = EXAMPLES / "amending" / "office-note-12.yaml"
FORCES, MEMBERS, TRUSS = (EXAMPLES / "truss" / name for name in ("forces.csv", "members.csv", "truss.yaml"))
ERROR_KEYS = ["message", "cause", "file", "line", "key", "missing_file"]


def encoded(content):
    return {"base64": base64.encodebytes(content).decode()}  # in lines, as many programs write it


def files(*paths):
    return {path.name: encoded(path.read_bytes()) for path in paths}


def result(answer):
    assert answer.status == 200, answer.content
    return answer.json()


@pytest.fixture(scope="module")
def description(server):
    return result(server.ask("/openapi.json"))


def validator(description, schema):
    return Draft202012Validator(schema | {"components": description["components"]})


@pytest.mark.parametrize(
    "sent",
    [
        beam(),
        {"job": beam()},
        {"job": BEAM},
        {"job": "Joist\u3000梁.yaml", "files": {"Joist\u3000梁.yaml": encoded(BEAM.encode("utf-16"))}},
        {"job": "comb.yaml", "files": {"comb.yaml": "\ufeff" + BEAM.replace("\n", "\r\n")}},
        json.dumps(beam()).encode("utf-8-sig"),
        json.dumps(beam()).encode("utf-16"),
    ],
    ids=["alone", "keys", "text", "UTF-16 file", "Windows file", "marked request", "UTF-16 request"],
)
def test_a_check_equals_the_librarys_however_the_job_is_sent(server, sent):
    assert result(server.ask("/api/check", sent)) == coldcalc.check(beam()).to_dict()


def test_a_failure_is_an_answer_and_no_refusal(server):
    assert result(server.ask("/api/check", beam(actions={"moment_x": "40 kNm"})))["status"] == "fail"


def test_a_check_with_options_equals_the_commands(server):
    floor = EXAMPLES / "package" / "floor.yaml"
    sent = {"job": floor.name, "files": files(floor, NOTE), "member": "T1"}
    for options, flags in [
        ({"amendments": [NOTE.name]}, ["--amend", NOTE]),
        ({"code": "BS5950-5"}, ["--code", "bs5950-5"]),
    ]:
        assert (
            result(server.ask("/api/check", sent | options))
            == run("check", floor, "--member", "T1", *flags, "--json").json
        )


def test_an_amendment_reaches_no_other_request_even_under_the_same_name(server):
    def shear(share):
        note = NOTE.read_text(encoding="utf-8").partition("examples:")[0].replace("0.45", str(share))
        sent = {"job": beam(amendments=["note.yaml"]), "files": {"note.yaml": note}} if share else beam()
        found = result(server.ask("/api/check", sent))
        return found["capacities"]["shear"]["value"], len(found["amendments"])

    unamended = coldcalc.check(beam()).to_dict()["capacities"]["shear"]["value"]
    shares = [0.45, None, 0.3, None, 0.3, 0.45, None] * 2
    with ThreadPoolExecutor(2) as threads:
        found = list(threads.map(shear, shares))
    expected = {share: (pytest.approx(share * 280 * 150 * 2 / 1000), 1) for share in (0.45, 0.3)}  # of p_y D t
    assert found == [expected.get(share, (unamended, 0)) for share in shares]
    assert server.ask("/api/check", beam(amendments=["note.yaml"])).error["missing_file"] == "note.yaml"


@pytest.mark.parametrize("output", ["html", "pdf"])
def test_a_report_is_the_commands_own_and_verifies(server, tmp_path, output):
    office = [EXAMPLES / "package" / name for name in ("office.yaml", "office.css")]
    job = beam(office=str(office[0]), amendments=[str(NOTE)])
    answer = server.ask(
        "/api/report", {"job": job, "files": files(NOTE, *office), "output": output, "depth": "summary"}
    )
    assert answer.headers["Content-Disposition"].endswith(f"floor-joist.{output}")
    (served := tmp_path / f"served.{output}").write_bytes(answer.content)
    assert run("verify", served, "--json").json["outcome"] == "sound"
    run("check", write(tmp_path / "job.yaml", job), "--depth", "summary", "-o", own := tmp_path / f"own.{output}")
    assert answer.content == own.read_bytes()


@pytest.mark.parametrize(("output", "part"), [("docx", "word/document.xml"), ("xlsx", "xl/workbook.xml")])
def test_a_report_can_be_a_document_or_a_workbook(server, output, part):
    answer = server.ask("/api/report", {"job": beam(), "output": output, "depth": "summary"})
    assert part in zipfile.ZipFile(io.BytesIO(answer.content)).namelist()


def test_a_comparison_of_codes_equals_the_commands(server, tmp_path):
    found = result(server.ask("/api/compare", {"job": beam(), "codes": ["bs5950-5"], "dead_share": 0.4}))
    job = write(tmp_path / "job.yaml", BEAM)
    assert found == run("compare", job, "--code", "bs5950-5", "--dead-share", "40", "--json").json


def test_jobs_are_compared_under_their_files_names(server):
    first, second = (EXAMPLES / "substitution" / name for name in ("specified.yaml", "offered.yaml"))
    sent = {"job": first.name, "other_jobs": [second.name], "files": files(first, second)}
    assert result(server.ask("/api/compare", sent)) == run("compare", first, second, "--json").json
    unnamed = sent | {"job": first.read_text(encoding="utf-8")}
    assert list(result(server.ask("/api/compare", unnamed))["results"]) == ["job", "offered"]


def test_a_batch_equals_the_commands(server, tmp_path):
    sent = {"table": FORCES.name, "job": TRUSS.name, "members": MEMBERS.name, "cases": ["ULS*"]}
    sent["files"] = files(FORCES, MEMBERS, TRUSS)
    rows = tmp_path / "results.csv"
    summary = run("batch", FORCES, "--job", TRUSS, "--members", MEMBERS, "--case", "ULS*", "--json", "-o", rows).json
    assert result(server.ask("/api/batch", sent)) == summary
    as_csv = server.ask("/api/batch", sent | {"output": "csv"})
    assert as_csv.content == rows.read_bytes()
    assert json.loads(as_csv.headers["Coldcalc-Warnings"]) == summary["warnings"] != []


def test_a_workbook_goes_in_and_comes_out_and_a_bad_row_is_no_pass(server):
    book, content = Workbook(), io.BytesIO()
    for row in (["member", "actions.moment_x (kNm)"], ["J1", 2], ["J2", "much"]):
        book.active.append(row)
    book.save(content)
    sent = {"table": "results.xlsx", "job": beam(), "files": {"results.xlsx": encoded(content.getvalue())}}
    summary = result(server.ask("/api/batch", sent))
    assert (summary["status"], summary["rows"]["pass"], summary["rows"]["error"]) == ("error", 1, 1)
    assert summary["errors"][0].startswith("results.xlsx:3: ")
    written = load_workbook(io.BytesIO(server.ask("/api/batch", sent | {"output": "xlsx"}).content))
    assert {"J1", "J2", "pass", "error"} <= {cell for sheet in written for row in sheet.values for cell in row}


@pytest.mark.parametrize("route", ["check", "report", "compare"])
def test_a_fault_of_the_job_is_placed_as_well_as_it_can_be(server, route):
    text = BEAM.replace("150 mm", "150 kN")
    for sent, file, line, start in [
        (beam(section={"depth": "150 kN"}), None, None, ""),
        ({"job": text}, None, 5, "job:5: "),
        ({"job": "a.yaml", "files": {"a.yaml": text}}, "a.yaml", 5, "a.yaml:5: "),
    ]:
        answer = server.ask(f"/api/{route}", sent)
        error = answer.error
        assert (answer.status, error["file"], error["line"], error["key"]) == (422, file, line, "section.depth")
        assert error["message"] == f"{start}section.depth: {error['cause']}"


def test_a_fault_of_an_amendment_names_its_file_and_line(server):
    note = NOTE.read_text(encoding="utf-8").replace("0.45 * p_y", "0.45 * nothing")
    error = server.ask("/api/check", {"job": BEAM, "amendments": ["n.yaml"], "files": {"n.yaml": note}}).error
    assert (error["file"], error["line"], "nothing" in error["cause"]) == ("n.yaml", 10, True)


@pytest.mark.parametrize(
    ("route", "sent", "status", "key", "words"),
    [
        ("check", BEAM.encode(), 400, None, "Send a YAML job as text"),
        ("check", '{"title": "90°"}'.encode("cp1252"), 400, None, "not UTF-8"),
        ("check", b'{"code": "hk2011", "code": "as4600"}', 400, None, "'code' is given twice"),
        ("check?code=as4600", beam(), 400, None, "Give each option in the JSON"),
        ("check", [beam()], 422, None, "one JSON object"),
        ("check", beam(actions={"shear": float("nan")}), 422, "actions.shear", "not a number"),
        ("check", {"job": None}, 422, "job", "the keys of a job"),
        ("check", {"job": BEAM, "amend": []}, 422, "amend", "Did you mean 'amendments'?"),
        ("check", {"job": BEAM, "amendments": "a.yaml"}, 422, "amendments", "must be a list"),
        ("check", {"job": BEAM, "files": {"a.yaml": {"code": 1}}}, 422, "files.a.yaml", "text of the file"),
        ("check", {"job": BEAM, "files": {"a.png": {"base64": "é"}}}, 422, None, "a.png: cannot be taken"),
        ("check", {"job": BEAM, "files": {"a.csv": "", "A.CSV": ""}}, 422, "files", "two files"),
        ("check", {"job": BEAM, "code": "hk2001"}, 422, None, "Did you mean 'hk2011'?"),
        ("report", beam(output="pdf"), 422, "job", "goes under this key"),
        ("report", {"job": BEAM, "output": "doc"}, 422, "output", "'docx'"),
        ("compare", {"job": BEAM, "dead_share": 25}, 422, "dead_share", "to 1"),
        ("compare", {"job": BEAM, "dead_share": True}, 422, "dead_share", "a number"),
        ("batch", {}, 422, "table", "is missing"),
        ("batch", {"table": FORCES.name, "files": files(FORCES)}, 422, None, "holds only forces"),
        ("check", None, 405, None, "/openapi.json"),
        ("chek", beam(), 404, None, "/openapi.json"),
        ("schemas/jobs.json", None, 404, None, "Did you mean 'job'?"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_request_is_refused_in_one_layout(server, route, sent, status, key, words):
    answer = server.ask(f"/api/{route}", sent)
    assert (answer.status, list(answer.error), answer.error["key"]) == (status, ERROR_KEYS, key)
    assert words in answer.error["message"]


@pytest.mark.parametrize("kind", ["job", "clauses", "amendment"])
def test_a_schema_is_the_commands(server, kind):
    assert result(server.ask(f"/api/schemas/{kind}.json")) == run("schema", kind).json


def options_by_route(description):
    found = {}
    for path, route in ((path, each["post"]) for path, each in description["paths"].items() if "post" in each):
        body = route["requestBody"]["content"]["application/json"]["schema"]
        name = body.get("anyOf", [body])[-1]["$ref"].rpartition("/")[2]
        found[path] = description["components"]["schemas"][name]["properties"]
    return found


def test_the_routes_and_keys_that_scripts_rely_on_are_all_there_and_described(description):
    options, shared = options_by_route(description), {"job", "files", "amendments"}
    assert {path: keys.keys() ^ shared for path, keys in options.items()} == {
        "/api/check": {"code", "member"},
        "/api/report": {"code", "member", "output", "depth"},
        "/api/compare": {"codes", "methods", "other_jobs", "member", "dead_share", "output"},
        "/api/batch": {"table", "members", "cases", "sheet", "layout", "code", "output"},
    }
    assert description["paths"].keys() - options.keys() == {"/api/schemas/{kind}.json"}
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for path, keys in options.items():
        assert description["paths"][path]["post"]["description"] and path in manual
        assert all(each["description"] and f"`{key}`" in manual for key, each in keys.items())


def test_every_reference_of_the_description_leads_to_a_sound_schema(description):
    schemas = description["components"]["schemas"]
    assert description["openapi"].startswith("3.1.")
    assert all(re.fullmatch(r"[\w.-]+", name, re.ASCII) for name in schemas)
    references = set(re.findall(r'"\$ref": "(.*?)"', json.dumps(description)))
    assert references == {f"#/components/schemas/{name}" for name in schemas}
    for schema in schemas.values():
        Draft202012Validator.check_schema(schema)


def test_requests_and_answers_are_as_described(server, description):
    route = description["paths"]["/api/check"]["post"]
    parts = (route["requestBody"], route["responses"]["200"], route["responses"]["422"])
    request, answer, refusal = (validator(description, part["content"]["application/json"]["schema"]) for part in parts)
    keys = set()
    for sent in (beam(), {"job": (EXAMPLES / "package" / "floor.yaml").read_text(encoding="utf-8")}):
        request.validate(sent)
        answer.validate(found := result(server.ask("/api/check", sent)))
        keys |= found.keys()
    assert keys >= description["components"]["schemas"]["Result"]["properties"].keys()
    bad = beam(section={"dept": 150})
    assert not request.is_valid(bad)
    refusal.validate(server.ask("/api/check", bad).json())


def test_the_manuals_script_runs(server, monkeypatch, capsys):
    (script,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "api.md").read_text(encoding="utf-8"), re.DOTALL)
    monkeypatch.chdir(ROOT)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    exec(script.replace("8765", str(server.port)), {})
    assert capsys.readouterr().out.startswith("pass ")
