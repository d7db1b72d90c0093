"""Several members in one file. The standard beam's capacity of 4.848 kNm is model-computed, apart from the engine."""

import pytest

import coldcalc
from pages import page_faults, read_page, report_of
from support import beam, run, write

FILE = """\
title: Level 3
code: hk2011
project: {name: Depot, by: AB}
sections:
  C150: {shape: lipped_channel, depth: 150, width: 50, lip: 15, base_thickness: 2, inside_radius: 3}
materials:
  S280: {yield_strength: 280, tensile_strength: 360}
section: C150
material: S280
member: {effective_length_lateral: 2 m}
members:
  - name: B1
    actions: {moment_x: 4 kNm, shear: 8 kN}
  - name: B2
    title: Trimmer
    project: {by: CD}
    actions: {moment_x: 5 kNm}
  - name: B3
    member: {effective_length_x: 2 m}
    actions: {moment_x: 1 kNm}
"""


def test_each_member_is_the_job_that_it_would_be_alone_and_inherits_no_part_of_a_block(tmp_path):
    done = run("check", write(tmp_path / "level.yaml", FILE), "--json")
    members = done.json["members"]
    assert (done.code, done.json["status"]) == (1, "fail")
    assert [member["status"] for member in members.values()] == ["pass", "fail", "incomplete"]
    assert members["B1"]["checks"] == coldcalc.check(beam()).to_dict()["checks"]
    assert members["B2"]["checks"]["member_moment_x"]["utilisation"] == pytest.approx(5 / 4.848, rel=1e-4)
    assert "effective_length_lateral" in members["B3"]["checks"]["member_moment_x"]["reason"]


@pytest.mark.parametrize(
    ("members", "status"),
    [
        ({"A": {}, "B": {}}, "pass"),
        ({"A": {}, "B": {"actions": {}}}, "incomplete"),
        ({"A": {"actions": {}}}, "no_actions"),
    ],
)
def test_a_member_with_nothing_to_judge_keeps_the_package_from_passing(members, status):
    assert coldcalc.check(beam(members=members)).status == status


def test_the_package_has_a_schedule_contents_and_a_sound_report_for_each_member(tmp_path):
    page = read_page(report_of(FILE, tmp_path))
    front, first, second, _ = page.all("article")
    assert "fail 3 members: 1 fail, 1 incomplete, 1 pass." in front.text
    assert "B2 lipped channel 150 × 50 × 15 × 2 Member moment about x 1.031 fail" in front.text
    assert "B3: not checked Member moment about x." in front.text
    assert [entry.text for entry in front.all(".contents")[0].elements] == ["B1", "B2: Trimmer", "B3"]
    assert "Project Depot Job number Member B1 Revision By AB" in first.text
    assert "Project Depot Job number Member B2 Revision By CD" in second.text
    assert not list(page_faults(page))


def test_one_member_can_be_checked_or_compared_and_an_amendment_reaches_each(tmp_path):
    job = write(tmp_path / "jobs" / "level.yaml", FILE)
    assert run("check", job, "--member", "B1", "--json").json["status"] == "pass"
    assert "Choose one with --member: B1, B2, B3" in run("compare", job).err
    assert run("compare", job, "--member", "B1", "--code", "bs5950-5").code == 0
    change = {"clause": "11.4.3.1", "equation": "11.27", "formula": "0.05 * p_y"}
    note = write(tmp_path / "note.yaml", {"amendment": "N", "amends": "hk2011", "reason": "R", "changes": [change]})
    said = run("impact", job.parent, "--amend", note).words
    assert "level.yaml (B1)" in said.partition("Verdict changed")[2]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("section: C150", "section: C151", "level.yaml:8: section: there is no 'C151' under 'sections:'. Did you mean"),
        ("name: B2", "name: b1", "level.yaml:14: members: 'b1' is the name of the member on line 12"),
        ("- name: B3", "- title: B3", "level.yaml:18: members: 'name' is missing"),
        ("moment_x: 5 kNm", "moment_x: 5 kN", "level.yaml:17: members.B2.actions.moment_x:"),
        ("lip: 15", "lip: 4", "level.yaml:5: sections.C150.lip:"),
        ("title: Trimmer", "amendments: note.yaml", "level.yaml:15: members.B2.amendments: belongs to the whole"),
        ("member: {effective_length_lateral", "membr: {effective_length_lateral", "level.yaml:10: membr: unknown key"),
        (FILE[FILE.index("members:") :], "members: []", "must list from 1 to 500 members"),
    ],
)
def test_a_fault_in_any_member_stops_the_whole_file_with_its_line(old, new, said, tmp_path):
    done = run("check", write(tmp_path / "level.yaml", FILE.replace(old, new)), "-o", tmp_path / "level.html")
    assert (done.code, said in done.err) == (2, True), done.err
    assert not (tmp_path / "level.html").exists()
