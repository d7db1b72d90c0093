"""A job is read as it was meant, or refused with its file, line, key and cause."""

import json

import pytest

import coldcalc
from coldcalc.jobs.reader import open_job, read_job
from generated_jobs import inputs_of
from support import BEAM, beam, write


def read(job):
    return read_job(open_job(job), inputs_of("hk2011"))


def refusal(job):
    with pytest.raises(coldcalc.InputError) as raised:
        coldcalc.check(job)
    return raised.value


def edited(old, new):
    assert BEAM.count(old) == 1
    return BEAM.replace(old, new)


def test_values_are_held_in_newtons_and_millimetres():
    values = read(beam()).values
    keys = ("section.depth", "material.yield_strength", "actions.moment_x", "actions.shear", "actions.tension")
    assert [values[key] for key in keys] == [150, 280, 4e6, 8000, 0]
    assert [values[f"member.effective_length_lateral.{side}"] for side in ("top", "bottom")] == [2000, 2000]
    assert "member.effective_length_x" not in values


def test_each_flange_can_have_its_own_length():
    values = read(beam(member={"effective_length_lateral": {"Top": "Restrained", "bottom": "2 m"}})).values
    assert [values[f"member.effective_length_lateral.{side}"] for side in ("top", "bottom")] == [0, 2000]


SAVED = {
    "BOM and CRLF": BEAM.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16": BEAM.encode("utf-16"),
    "Windows text": edited("280 MPa", "280 N/mm²").replace("kNm", "kN·m").encode("cp1252"),
    "capitals and spaces": edited("lipped_channel", "Lipped Channel")
    .replace("base_thickness", "Base Thickness")
    .encode(),
    "decimal comma": edited("2.0 mm", "2,0 mm").encode(),
    "bare sizes": BEAM.replace(" mm", "").replace(" MPa", "").replace("2 m\n", "2000\n").encode(),
    "other units": edited("150 mm", "0.15 m").replace("4 kNm", "4000 Nm").encode(),
    "comments and markers": ("---\n# A joist\n\n" + edited("8 kN", "8 kN  # at the support") + "...\n").encode(),
    "JSON": json.dumps(beam(), indent="\t").encode(),
    "keys in another order": json.dumps(beam(), sort_keys=True).encode(),
}


@pytest.mark.parametrize("how", SAVED)
def test_files_as_people_save_them(tmp_path, how):
    (tmp_path / "job.yaml").write_bytes(SAVED[how])
    job, clean = read(tmp_path / "job.yaml"), read(beam())
    assert (job.values, job.digest) == (clean.values, clean.digest)


def test_the_hash_follows_what_the_job_says():
    jobs = [beam(), beam(title="Another"), beam(actions={"shear": "8.000001 kN"}), beam(project={"revision": "B"})]
    assert len({read(job).digest for job in jobs}) == len(jobs)


def test_text_stays_as_typed(tmp_path):
    text = edited("Floor joist", "'<b>{{ 7*7 }} =1+1 樓'") + "project: {number: 0012, revision: no, date: 2024-01-02}\n"
    job = read(write(tmp_path / "job.yaml", text))
    assert (job.title, job.project) == (
        "<b>{{ 7*7 }} =1+1 樓",
        {"number": "0012", "revision": "no", "date": "2024-01-02"},
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "said"),
    [
        ("hk2011", "hk2012", 2, "code", "Did you mean 'hk2011'?"),
        ("code: hk2011\n", "", 1, "code", "is missing"),
        ("title:", "format: 2\ntitle:", 1, "format", "reads format 1"),
        ("lipped_channel", "liped_channel", 4, "section.shape", "Did you mean 'lipped_channel'?"),
        ("lipped_channel", "channel", 7, "section.lip", "a channel has no lip"),
        ("depth:", "dept:", 5, "section.dept", "Did you mean 'depth'?"),
        ("  depth:", "  depth: 200\n  Depth:", 6, "section.Depth", "given twice"),
        ("width:", "top_width:", 6, "section.top_width", "Write 'width'"),
        ("lip:", "Top Lip:", 7, "section.Top Lip", "Write 'lip'"),
        ("width:", "flange_width:", 6, "section.flange_width", "Did you mean 'width'?"),
        ("width:", "bottom_flange_width:", 6, "section.bottom_flange_width", "Did you mean 'bottom_width'?"),
        ("8 kN", "8 kN\nservice: {span_ratio: 0.004}", 18, "service.span_ratio", "at least 1"),
        ("8 kN", "8 kN\nservice: {span_ratio: 2/300}", 18, "service.span_ratio", "not a number"),
        ("8 kN", "8 kN\nbeam: {spans: 7 m, 7 m}", 18, "beam.7 m", "put a list in [ ]"),
        ("8 kN", "8 kN\nbeam:\n  spans: 4000,4000", 19, "beam.spans", "ambiguous"),
        ("8 kN", "8 kN\nbeam:\n  loads:\n    dead: 1 kN/m, 2 kN/m", 20, "beam.loads.dead", "Add up loads"),
        ("8 kN", "8 kN\nbeam: {loads: {wind: [-0,9 kN/m]}}", 18, "beam.loads.wind", "write a decimal point"),
        ("  width: 50 mm\n", "", 4, "section.width", "is missing"),
        ("150 mm", "", 5, "section.depth", "has no value"),
        ("150 mm", "[150, 200]", 5, "section.depth", "one value is expected"),
        ("150 mm", "1,500 mm", 5, "section.depth", "ambiguous"),
        ("150 mm", "-150 mm", 5, "section.depth", "more than zero"),
        ("150 mm", "1e20", 5, "section.depth", "beyond any real size"),
        ("150 mm", ".nan", 5, "section.depth", "not a number"),
        ("150 mm", "true", 5, "section.depth", "not a number"),
        ("15 mm", "4 mm", 7, "section.lip", "the lip is too small"),
        ("15 mm", "80 mm", 7, "section.lip", "the lips meet"),
        ("base_thickness", "thickness", 8, "section.thickness", "which thickness is meant?"),
        ("base_thickness", "t", 8, "section.t", "which thickness is meant?"),
        ("base_thickness", "nominal_thickness", 4, "section.coating", "is missing"),
        ("base_thickness:", "coating: 2\n  nominal_thickness:", 8, "section.coating", "leaves no steel"),
        ("2.0 mm", "2.0 mm\n  nominal_thickness: 2.04", 9, "section.nominal_thickness", "Keep one"),
        ("360 MPa", "250 MPa", 12, "material.tensile_strength", "wrong way round"),
        ("360 MPa", "360 MPa\n  steel_class: -1", 13, "material.steel_class", "not one of the choices"),
        ("360 MPa", "360 MPa\n  steel_class: 1-", 13, "material.steel_class", "not one of the choices"),
        ("8 kN", "8 kN\nbolt: {grade: -8.8}", 18, "bolt.grade", "not one of the choices"),
        ("moment_x", "-moment_x", 16, "actions.-moment_x", "unknown key"),
        ("2 m\n", "3\n", 14, "member.effective_length_lateral", "3 m or 3 mm?"),
        ("2 m\n", "2.400 mm\n", 14, "member.effective_length_lateral", "write 2400 mm or 2.4 mm"),
        ("2 m\n", "0\n", 14, "member.effective_length_lateral", "the word 'restrained'"),
        ("2 m\n", "{top: 2,5 m}\n", 14, "member.effective_length_lateral.5 m", "write a decimal point"),
        ("2 m\n", "2 m\n  m_LT: 0.1\n", 15, "member.m_LT", "at least 0.44"),
        ("2 m\n", "2 m\n  destabilizing_load: maybe\n", 15, "member.destabilizing_load", "true or false"),
        ("4 kNm", "4", 16, "actions.moment_x", "needs a unit"),
        ("4 kNm", "8 kN", 16, "actions.moment_x", "wrong unit"),
        ("shear: 8 kN", "moment_x: 1 kNm", 17, "actions.moment_x", "the first is on line 16"),
        ("shear: 8 kN", "compression: -8 kN", 17, "actions.compression", "may not be negative"),
        ("  shear:", "shear:", 17, "shear", "Indent it under 'actions:'"),
        ("actions:", "  actions:", 15, "member.actions", "Start it at the left margin"),
        ("actions:", "action:", 15, "action", "Did you mean 'actions'?"),
        ("8 kN", "&v 8 kN\n  torsion: *v", 18, "actions.torsion", "wrong unit"),
        ("8 kN", "8 kN\nbolt: {in_line: 1.5}", 18, "bolt.in_line", "whole number"),
        ("8 kN", "8 kN\nbearing: {position: end, end_distance: 900}", 18, "bearing.end_distance", "Keep one"),
    ],
)
def test_a_fault_has_its_file_line_key_and_cause(tmp_path, old, new, line, key, said):
    path = write(tmp_path / "job.yaml", edited(old, new))
    error = refusal(path)
    assert (error.file, error.line, error.key) == (str(path), line, key)
    assert said in error.cause


@pytest.mark.parametrize("text", ["just words", "- a\n- list"])
def test_a_file_that_is_not_a_job(tmp_path, text):
    assert "coldcalc new" in refusal(write(tmp_path / "job.yaml", text)).cause


@pytest.mark.parametrize(
    "section", [{"inside_radius": 0}, {"lip": "5 mm"}], ids=["sharp corners", "a lip with no flat"]
)
def test_degenerate_geometry_works(section):
    assert coldcalc.check(beam(section=section)).to_dict()["capacities"]["section_moment_x"]["value"] > 0


def test_a_short_length_with_its_unit_is_taken_as_it_stands():
    assert read(beam(member={"effective_length_x": "100 mm"})).values["member.effective_length_x"] == 100


@pytest.mark.parametrize(
    ("block", "key", "typed", "meant"),
    [
        ("beam", "spans", "7 m, 6,5 m", ["7 m", "6.5 m"]),
        ("beam", "spans", "7m,6m; 5m", ["7 m", "6 m", "5 m"]),
        ("beam", "spans", "3,6 m", "3.6 m"),
        ("beam", "bridging", "2,0", [2, 0]),
        ("service", "span_ratio", "L/150", 150),
        ("service", "span_ratio", "span / 150", 150),
        ("service", "span_ratio", "1/150", 150),
    ],
)
def test_a_form_with_one_meaning_is_taken(block, key, typed, meant):
    assert read(beam(**{block: {key: typed}})).values == read(beam(**{block: {key: meant}})).values
