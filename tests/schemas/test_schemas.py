"""The schemas accept what coldcalc accepts, and refuse the usual slips."""

import json
import re
from functools import cache

import pytest
from jsonschema import Draft202012Validator

import coldcalc
from coldcalc.design.schemas import KINDS, schema_of
from coldcalc.errors import Place
from coldcalc.files.tree import from_python, plain
from coldcalc.files.yaml_reader import parse_yaml
from coldcalc.formula.units import UNITS
from coldcalc.jobs.reader import entry_of
from generated_features import job_with_features
from generated_jobs import CODES, generated_jobs, inputs_of
from support import ROOT, TOY_INPUTS, beam, record, run, write_code

AMENDMENT = "amendment: Note\namends: hk2011\nreason: Caution\n"


def typed(part):
    """As an editor reads YAML 1.2 that has no quotes: 11.2 is a number, and `yes` and a date are text."""
    if isinstance(part, dict):
        return {key: typed(inner) for key, inner in part.items()}
    if isinstance(part, list):
        return list(map(typed, part))
    if re.fullmatch(r"[-+]?(\.\d+|\d+(\.\d*)?)([eE][-+]?\d+)?", part):
        return float(part)
    return {"": None, "true": True, "false": False}.get(part, part)


def read(text):
    return typed(plain(parse_yaml(text, Place())))


@cache
def validator(kind):
    return Draft202012Validator(schema_of(kind))


def faults(kind, document):
    return [f"{error.json_path}: {error.message[-300:]}" for error in validator(kind).iter_errors(document)]


@pytest.mark.parametrize("kind", KINDS)
def test_each_is_a_valid_schema_that_stands_alone(kind):
    schema = schema_of(kind)
    Draft202012Validator.check_schema(schema)
    assert set(re.findall(r'"\$ref": "(.*?)"', json.dumps(schema))) == {f"#/$defs/{name}" for name in schema["$defs"]}
    assert all(re.fullmatch(r"[\w.-]+", name) for name in schema["$defs"])  # as OpenAPI asks of a component


def test_every_shipped_file_is_valid():
    found = {}
    for path in [*(ROOT / "clauses").rglob("*.yaml"), *(ROOT / "examples").rglob("*.yaml")]:
        document = read(path.read_text(encoding="utf-8"))
        if ROOT / "clauses" in path.parents or (path.parent / "code.yaml").exists():
            found[path] = faults("clauses", document)
        elif "amends" in document:
            found[path] = faults("amendment", document)
        else:
            found[path] = faults("job", {"office": document} if "firm" in document else document)
    assert len(found) > 200
    assert {path: each for path, each in found.items() if each} == {}


def test_the_job_that_new_prints_is_valid():
    assert faults("job", read(run("new").out)) == []


def test_the_manuals_changes_are_valid():
    page = (ROOT / "docs" / "amending.md").read_text(encoding="utf-8")
    shown = re.findall(r"```yaml\n(changes:.*?)```", page, re.DOTALL)
    assert shown
    assert [fault for text in shown for fault in faults("amendment", read(AMENDMENT + text))] == []


@pytest.mark.parametrize("code", CODES)
def test_seeded_jobs_are_valid(code):
    jobs = [*generated_jobs(code, 20), *(job_with_features(code, seed) for seed in range(20))]
    assert [fault for job in jobs for fault in faults("job", json.loads(json.dumps(job)))] == []


def test_a_value_that_the_reader_takes_is_valid_for_every_input():
    """And the reverse for a unit, which a schema can judge in full."""
    spellings = [
        "1,9 mm",
        "1 500 mm",
        "1.5e3",
        "280 N/mm²",
        "4 kN·m",
        "4 KN-m",
        "4kNm",
        "−4 kN",
        "20 °C",
        "45°",
        "5 min",
    ]
    spellings += ["2 kN/m", "2 kNm per metre", "Restrained", "yes", "Off", "0", 0, 1, 2.5, 45, -7, 1000, True]
    with_units = [f"1 {name}" for name in UNITS if name]
    wrong = []
    for key, spec in inputs_of(CODES[0]).items():
        if spec.columns or spec.is_text or key.startswith("beam.loads"):
            continue
        group, *inner = key.split(".")
        own = validator("job").evolve(schema={"$ref": f"#/$defs/block.{group}"})
        words = [*getattr(spec.kind, "choices", ()), *spec.synonyms]
        words += [word.replace("_", " ").title() for word in words] + typed(words)
        for value in (*spellings, *with_units, *words):
            document = value
            for name in reversed(inner):
                document = {name: document}
            causes = [cause_against(spec, value, sheeting) for sheeting in (False, True)]
            must_refuse = all("wrong unit" in cause or "needs a unit" in cause for cause in causes)
            if (must_refuse or "" in causes) and own.is_valid(document) == must_refuse:
                wrong.append((key, value))
    assert wrong == []


def cause_against(spec, value, sheeting):
    try:
        entry_of(spec, from_python(value, Place()), sheeting)
    except coldcalc.InputError as error:
        return error.cause
    return ""


@pytest.mark.parametrize(
    "changes",
    [
        {"code": "HK 2011", "format": 1, "project": "Shed", "title": 12, "bearing": None},
        {"section": {"shape": "Lipped Channel"}, "material": {"steel_class": 1}, "bolt": {"grade": 8.8}},
        {"member": {"effective_length_lateral": {"top": "restrained", "bottom": 2000}}},
        {
            "actions": None,
            "beam": {"spans": "4 m, 4 m", "loads": {"dead": "1 kN/m"}},
            "service": {"span_ratio": "L/150"},
        },
        {"actions": None, "loads": {"dead": {"shear": "1 kN"}, "wind": [{"shear": "1 kN"}, {"shear": "-1 kN"}]}},
        {
            "actions": None,
            "member": None,
            "beam": {
                "spans": "4 m",
                "spacing": "1 m",
                "loads": {"dead": "0.2 kPa", "wind": ["-1 kN/m", "0.5 kN/m"]},
                "point_loads": [["2 m", "1 kN"], {"at": "1 m", "dead": "1 kN"}],
            },
        },
    ],
)
def test_other_ways_to_write_a_job_are_valid(changes):
    job = beam(**changes)
    assert coldcalc.check(job).status in ("pass", "fail", "incomplete")
    assert faults("job", job) == []


def test_members_can_be_a_list():
    assert faults("job", read("members: [{name: J1, section: C200, actions: }, {name: 2, code: as4600}]")) == []


@pytest.mark.parametrize(
    "changes",
    [
        {"acions": {"shear": "1 kN"}},
        {"code": "hk2012"},
        {"format": 2},
        {"project": {"firm": "Ours"}},
        {"section": {"thickness": 2}},
        {"section": {"shape": "lipped_chanel"}},
        {"section": {"depth": -150}},
        {"section": {"depth": "deep"}},
        {"section": {"web_stiffeners": 1.5}},
        {"member": {"m_LT": 0.3}},
        {"member": {"effective_length_lateral": {"upper": "2 m"}}},
        {"member": {"destabilizing_load": "maybe"}},
        {"actions": {"moment_x": 4}},
        {"actions": {"moment_x": "4 kN"}},
        {"actions": {"shear": ["4 kN"]}},
        {"loads": {"dead": {"sheer": "1 kN"}}},
        {"beam": {"loads": "1 kN/m"}},
        {"beam": {"point_loads": [{"position": "1 m"}]}},
        {"beam": {"point_loads": [["1 kN", "1 m"]]}},
        {"members": {"J1": {"actions": {"moment": "1 kNm"}}}},
        {"members": {"J1": {"amendments": "note.yaml"}}},
        {"members": [{"title": "No name"}]},
    ],
    ids=str,
)
def test_a_slip_in_a_job_is_refused_as_coldcalc_refuses_it(changes):
    with pytest.raises(coldcalc.InputError):
        coldcalc.check(beam(**changes))
    assert faults("job", beam(**changes))


@pytest.mark.parametrize(
    ("kind", "text", "right", "slip"),
    [
        ("clauses", record("steps: {P: {means: load, formula: 1}}"), "formula", "fromula"),
        ("clauses", record("steps: {P: {means: load, unit: MPa, formula: 1}}"), "MPa", "Mpa"),
        ("clauses", record("steps: {P_1: {means: load, cases: {a: {when: b, use: c}}}}"), "when", "if"),
        ("clauses", record("steps: {P_1: {means: load, formula: 1}}"), "P_1", "P-1"),
        ("clauses", record("limits: {a: {require: b, otherwise: fail, because: c}}"), "fail", "fails"),
        ("clauses", record("limits: {a: {require: b, otherwise: fail, because: c}}"), ", because: c", ""),
        ("clauses", record("examples: [{job: {section: {depth: 1}}, expect: {a: 1}, from: b}]"), "depth", "dept"),
        ("clauses", TOY_INPUTS, "signed", "sined"),
        ("clauses", "capacities: {strength: {unit: kN, title: Strength}}", "title", "titel"),
        ("clauses", "1.2: {title: Scope, status: partial, reason: Not all}", "partial", "part"),
        ("clauses", "{format: 1, title: A, short: A, edition: A, extends: hk2011}", "extends", "extend"),
        ("amendment", AMENDMENT + "changes: [{clause: 1, step: a, formula: 1}]", "formula", "formular"),
        ("amendment", AMENDMENT + "changes: [{clause: 1, step: a, formula: 1}]", "reason: Caution\n", ""),
        ("amendment", AMENDMENT + "changes: [{clause: 1, step: a, withdraw: true}]", "true", "false"),
        ("amendment", AMENDMENT + "changes: [{clause: 1, limit: a, replace: {require: b}}]", "require", "requires"),
    ],
)
def test_a_slip_in_the_rules_is_refused(kind, text, right, slip):
    assert faults(kind, read(text)) == []
    assert faults(kind, read(text.replace(right, slip)))


def test_an_input_is_explained_with_its_unit_limits_and_default():
    member = schema_of("job")["$defs"]["block.member"]["properties"]
    assert "At least 0.44 and at most 1. Default: 1" in member["m_LT"]["description"]
    assert member["m_LT"]["default"] == 1
    assert "A number in mm, or with its unit: mm, cm, m." in member["effective_length_x"]["description"]
    assert member["ends"]["anyOf"][0] == {"enum": ["pinned", "fixed"]}


def test_a_users_code_and_inputs_appear_beside_the_shipped_ones(tmp_path):
    inputs = TOY_INPUTS + "  shear: {means: kind of shear, choices: [single, double]}\n"
    folder = write_code(tmp_path, "- this record is not finished", inputs=inputs)
    own = Draft202012Validator(run("schema", "job", "--clauses", folder).json)
    job = {"code": "toy", "part": {"kind": "lipped", "b": "2 m"}, "actions": {"shear": "double"}}
    assert own.is_valid(job)
    assert own.is_valid(beam())
    assert not own.is_valid(job | {"part": {"kind": "solid"}})
    assert len(faults("job", job)) == 3


def test_the_command_writes_the_schema(tmp_path):
    assert run("schema", "amendment", "-o", tmp_path / "a.json").code == 0
    assert json.loads((tmp_path / "a.json").read_text(encoding="utf-8")) == schema_of("amendment")


def test_the_command_refuses_bad_input_and_spares_the_job(tmp_path):
    (job := tmp_path / "job.yaml").write_text("title: Mine\n", encoding="utf-8")
    for arguments, cause in [
        (["jobs"], "there is no schema 'jobs'"),
        (["job", "-o", job], "must end in .json"),
        (["job", "--clauses", tmp_path / "none"], "there is no such folder"),
    ]:
        done = run("schema", *arguments)
        assert (done.code, cause in done.err) == (2, True), done.err
    assert job.read_text(encoding="utf-8") == "title: Mine\n"
