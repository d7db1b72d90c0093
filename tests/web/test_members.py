"""The members of a file, as they are added and changed in the form."""

import json

import yaml
from playwright.sync_api import expect

from support import BEAM, run

HOLES = {"shape": "circular", "depth": "40 mm"}


def test_a_job_becomes_a_file_of_members_and_keeps_its_comments(bench):
    bench.open(BEAM.replace("shear: 8 kN", "shear: 8 kN  # at the wall"))
    bench.answer("Copy this member", "J1", "j1", "J2")  # a name that is taken is asked for again
    bench.field("members.J2.actions.moment_x").fill("40")
    expect(bench.verdict).to_have_text("fail")
    bench.answer("Remove this member", "")
    expect(bench.verdict).to_have_text("pass")
    bench.answer("Rename this member", "Joist 1")
    bench.answer("Add a member", "Trimmer")
    expect(bench.verdict).to_have_text("incomplete")  # it has no actions yet
    bench.field("members.Trimmer.actions.shear").fill("3")
    expect(bench.verdict).to_have_text("pass")
    path, job = bench.download("Save job"), yaml.safe_load(BEAM)
    joist = {key: job.pop(key) for key in ("section", "material", "member", "actions")}
    trimmer = {"section": joist["section"], "material": joist["material"], "actions": {"shear": "3 kN"}}
    text = path.read_text(encoding="utf-8")
    assert yaml.safe_load(text) == job | {"members": {"Joist 1": joist, "Trimmer": trimmer}}
    assert "      shear: 8 kN # at the wall\n" in text
    assert run("check", path).code == 0


def test_a_member_parts_from_a_shared_block_and_the_others_keep_it(bench):
    job = yaml.safe_load(BEAM) | {"holes": HOLES, "members": [{"name": "A"}, {"name": "B"}]}
    bench.open(json.dumps(job), "job.json")
    bench.press("Remove the block holes")
    bench.press("Give A its own actions")
    bench.field("members.1.actions.shear").fill("2")
    bench.answer("Rename this member", "C")
    own = {"name": "C", "holes": {}, "actions": {"moment_x": "4 kNm", "shear": "2 kN"}}
    assert bench.saved() == job | {"members": [own, {"name": "B"}]}
    expect(bench.page.locator("#summary .buttons .status")).to_have_text(["pass", "incomplete"])


def test_an_error_is_marked_only_at_the_member_that_has_it(bench):
    members = [{"name": "A", "actions": {"shear": "1 kN"}}, {"name": "B", "actions": {"shear": "1 kNm"}}]
    bench.open(json.dumps(yaml.safe_load(BEAM) | {"members": members}), "job.json")
    expect(bench.page.locator("#verdict")).to_contain_text("members.B.actions.shear: '1 kNm' has the wrong unit")
    expect(bench.field("members.1.actions.shear")).to_have_attribute("aria-invalid", "false")
    bench.page.select_option("#member", "B")
    expect(bench.field("members.2.actions.shear")).to_have_attribute("aria-invalid", "true")
