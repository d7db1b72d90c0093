"""`compare`. Expected figures are model-computed from the codes' formulas, as the comments show."""

import math

import pytest

import coldcalc
from generated_jobs import generated_job
from pages import page_faults, read_page, report_of
from support import ROOT, beam, run, write

CODES = ["hk2011", "as4600", "bs5950-5"]
STRONG = {"yield_strength": 450, "tensile_strength": 540}
HELD = {"effective_length_lateral": "restrained"}


def compared(folder, job, *options):
    done = run("compare", write(folder / "job.yaml", job), *options, "--json")
    assert done.code == 0, done.err
    return done.json


def difference(found, capacity, label):
    return next(each for each in found["differences"] if (each["capacity"], each["code"]) == (capacity, label))


def factors(found, capacity, label):
    return {cause["what"]: cause["factor"] for cause in difference(found, capacity, label)["causes"]}


def note(folder, name, *changes, amends="hk2011"):
    return write(
        folder / f"{name}.yaml", {"amendment": name, "amends": amends, "reason": "A trial.", "changes": changes}
    )


SHEAR = {"clause": "11.4.3.1", "equation": "11.27", "formula": "0.3 * p_y"}


@pytest.mark.parametrize("seed", range(12))
def test_every_ratio_is_split_exactly_and_every_value_has_its_mode(seed, tmp_path):
    found = compared(tmp_path, generated_job("hk2011", seed))
    assert all(each["ratio"] is None for each in found["not_split"])
    for each in found["differences"]:
        first, other = (found["results"][each[side]]["capacities"][each["capacity"]] for side in ("against", "code"))
        assert math.prod(cause["factor"] for cause in each["causes"]) == pytest.approx(other["value"] / first["value"])
        assert all(cause["clauses"][each["code"]] and cause["clauses"]["hk2011"] for cause in each["causes"])
    assert all(view["mode"] for views in found["views"].values() for view in views.values() if view["design"])


def test_the_jobs_own_code_comes_first_and_each_result_is_that_of_check(tmp_path):
    job = beam(code="bs5950-5", actions={"moment_x": "40 kNm"})
    found = compared(tmp_path, job)
    assert list(found["results"]) == ["bs5950-5", "as4600", "hk2011"]
    assert found["results"]["as4600"] == coldcalc.check(job, code="as4600").to_dict()
    assert list(compared(tmp_path, job, "--code", "HK2011")["results"]) == ["bs5950-5", "hk2011"]


def test_each_cause_has_its_own_figure_and_both_clauses(tmp_path):
    found = compared(tmp_path, beam(material={"tensile_strength": 300}))
    hk, bs = 300 / 1.1, 0.84 * 300
    moment = difference(found, "section_moment_x", "bs5950-5")["causes"]
    assert moment[0] == {
        "what": "design strength",
        "factor": pytest.approx(bs / hk),
        "clauses": {"hk2011": "3.8.1.1", "bs5950-5": "3.3.2"},
    }
    assert moment[1]["factor"] == pytest.approx(1.13 - 0.0019 * 150 / 2)
    assert moment[1]["clauses"] == {"hk2011": "11.4.2.2", "bs5950-5": "5.2.2.2"}
    sharp = 2 * (148 + 2 * 48 + 2 * 14)
    rounded = sharp - 4 * 2 * (2 - math.pi / 2) * 4
    assert factors(found, "tension", "as4600") == pytest.approx(
        {
            "gross section": rounded / sharp,
            "design strength": 280 / hk,
            "fracture": 0.85 * 300 / 280,
            "capacity factor": 0.9,
        }
    )
    assert difference(found, "tension", "as4600")["mode_change"] == {"from": "yielding", "to": "fracture"}


def test_the_three_views(tmp_path):
    job = {"code": "hk2011", "bolt": {"diameter": 12, "grade": "4.6"}}
    views = compared(tmp_path, job, "--dead-share", "40%")["views"]["bolt_tension"]
    figures = {label: [view[key] for key in ("nominal", "design", "characteristic")] for label, view in views.items()}
    hk, nominal = 195 * 84.3 / 1000, 400 * 84.3 / 1000
    assert figures["hk2011"] == pytest.approx([hk, hk, hk / (0.4 * 1.4 + 0.6 * 1.6)])
    assert figures["as4600"] == pytest.approx([nominal, 0.8 * nominal, 0.8 * nominal / (0.4 * 1.2 + 0.6 * 1.5)])
    assert "from outside the code" in run("compare", tmp_path / "job.yaml").words


def test_a_gain_from_having_no_rule_is_flagged_for_every_code_that_has_none(tmp_path):
    job = beam(section={"depth": 200, "width": 75, "base_thickness": 1.9}, material=STRONG, member=HELD)
    found = compared(tmp_path, job)
    assert difference(found, "member_moment_x", "as4600")["mode_change"]["to"] == "distortional buckling"
    flags = " ".join(difference(found, "member_moment_x", "bs5950-5")["flags"])
    for label in ("hk2011", "bs5950-5"):
        assert f"{label} makes no reduction here for distortional buckling" in flags
    assert "hk2011 calls its value incomplete; that bs5950-5 does not is no sign of strength" in flags
    for output in (run("compare", tmp_path / "job.yaml").words, report_of(job, tmp_path, command="compare")):
        assert "What it gains by that is not strength." in output


def test_a_pass_that_rests_on_a_check_not_asked_for_is_flagged(tmp_path):
    job = {"code": "hk2011", "bolt": {"diameter": 12, "grade": "8.8"}, "actions": {"bolt_tension": "5 kN"}}
    found = compared(tmp_path, job, "--code", "as4600")
    assert [result["status"] for result in found["results"].values()] == ["pass", "incomplete"]
    (flag,) = found["check_flags"]
    assert flag["text"].startswith("hk2011 does not ask for the check 'Bolt pulling through the sheet'")
    assert flag["text"] in run("compare", tmp_path / "job.yaml").words


def test_nothing_is_flagged_where_the_mode_cannot_occur(tmp_path):
    found = compared(tmp_path, beam(section={"shape": "channel", "lip": None}))
    assert not any(each["flags"] for each in found["differences"])


def test_a_capacity_that_one_code_withholds_has_a_reason_and_no_ratio(tmp_path):
    bearing = {"length": 50, "position": "end", "loading": "one_flange"}
    found = compared(tmp_path, beam(section={"depth": 80}, bearing=bearing), "--code", "bs5950-5")
    (entry,) = found["not_split"]
    assert (entry["capacity"], entry["ratio"]) == ("bearing", None)
    assert "hk2011 gives no value (11.4.5.1" in entry["reason"]


def test_each_amendment_is_one_cause(tmp_path):
    strength = {"clause": "4.2.1", "table": "Table 4.1", "row": "class_1", "cells": {"gamma_m1": 1.25}}
    files = ["--amend", note(tmp_path, "A", SHEAR), "--amend", note(tmp_path, "B", strength)]
    found = compared(tmp_path, beam(section={"width": 60}), *files)
    label = "hk2011 + A + B"
    assert list(found["results"]) == ["hk2011", label]
    assert factors(found, "shear", label) == pytest.approx({"amended by A": 0.5, "amended by B": 0.8})
    assert difference(found, "shear", label)["causes"][1]["clauses"] == {"hk2011": "4.2.1", label: "4.2.1"}
    assert factors(found, "tension", label) == pytest.approx({"amended by B": 0.8})


def test_an_amendment_that_brings_a_capacity_within_limits_is_split_by_the_codes_own_factors(tmp_path):
    lifted = note(tmp_path, "Stocky webs", {"clause": "11.4.5.1", "limit": "web_slenderness", "withdraw": True})
    bearing = {"length": 50, "position": "end", "loading": "one_flange"}
    job = beam(code="bs5950-5", section={"depth": 80}, bearing=bearing)
    found = compared(tmp_path, job, "--code", "hk2011", "--amend", lifted)
    correction = (1.33 - 0.40 * 280 / 275) / (1.33 - 0.33 * 280 / 228)
    assert factors(found, "bearing", "hk2011 + Stocky webs")["correction for strength"] == pytest.approx(correction)


def test_an_amendment_may_withdraw_a_step_that_the_factors_name(tmp_path):
    changes = [
        {"clause": "11.4.3.1", "step": "V_c", "formula": "0.25 * p_y * d * t"},
        {"clause": "11.4.3.1", "step": "p_vy", "withdraw": True},
    ]
    job, options = beam(section={"width": 60}), ("--amend", note(tmp_path, "A", *changes))
    assert factors(compared(tmp_path, job, *options), "shear", "hk2011 + A") == pytest.approx(
        {"amended by A": 0.25 / 0.6}
    )
    assert not list(page_faults(read_page(report_of(job, tmp_path, *options, command="compare"))))


def test_a_jobs_own_amendment_is_set_aside_under_other_codes_and_said_to_be(tmp_path):
    note(tmp_path, "A", SHEAR)
    found = compared(tmp_path, beam(amendments=["A.yaml"]))
    assert list(found["results"]) == ["hk2011 + A", "as4600", "bs5950-5"]
    said = {"text": "The job's amendment A is for another code, and was not applied.", "variants": CODES[1:]}
    assert said in found["notes"]
    assert factors(found, "shear", "bs5950-5")["amended by A"] > 1


def test_an_extension_is_compared_like_any_code(tmp_path):
    office = ROOT / "examples" / "amending" / "office"
    found = compared(tmp_path, beam(material={"steel_class": "2"}), "--clauses", office, "--code", "office")
    assert factors(found, "tension", "office") == pytest.approx({"amended by office": 1.1 / 1.15})


def test_factors_that_leave_a_remainder_are_not_used_and_fail_lint(tmp_path):
    run("clauses", "--code", "hk2011", "--export", tmp_path / "rules")
    file = tmp_path / "rules" / "hk2011" / "comparison" / "0-core.yaml"
    write(file, file.read_text(encoding="utf-8").replace("formula: V / (n * V_c)}", "formula: 0.9 * V / (n * V_c)}"))
    found = compared(tmp_path, beam(), "--clauses", tmp_path / "rules", "--code", "as4600")
    fault = "the factors in comparison.yaml of hk2011 multiply to 0.9 times the capacity"
    assert [(each["capacity"], each["reason"]) for each in found["not_split"]] == [("shear", fault)]
    linted = run("lint", "--clauses", tmp_path / "rules")
    assert linted.code == 2
    assert fault in linted.words


def test_two_sections_are_labelled_by_their_files(tmp_path):
    jobs = write(tmp_path / "specified.yaml", beam()), write(tmp_path / "offered.yaml", beam(section={"depth": 200}))
    found = run("compare", *jobs, "--json").json
    assert factors(found, "tension", "offered") == pytest.approx({"gross section": (272 + 50) / 272})
    assert "Inputs that differ specified offered section.depth 150 mm 200 mm" in run("compare", *jobs).words
    assert {each["code"] for each in run("compare", *jobs, "--code", "as4600", "--json").json["results"].values()} == {
        "as4600"
    }
    assert list(run("compare", jobs[0], jobs[0], "--json").json["results"]) == ["specified #1", "specified #2"]


def test_a_charts_points_are_what_check_gives_at_each(tmp_path):
    charts = compared(tmp_path, beam(), "--capacity", "member_moment_x")["charts"]
    keys = ["member.effective_length_lateral.top", "section.base_thickness", "material.yield_strength"]
    assert [chart["against"] for chart in charts] == keys
    changes = (
        lambda at: {"member": {"effective_length_lateral": f"{at} mm"}},
        lambda at: {"section": {"base_thickness": at}},
        lambda at: {"material": {"yield_strength": at, "tensile_strength": at * 360 / 280}},
    )
    for chart, change in zip(charts, changes, strict=True):
        for code, curve in chart["curves"].items():
            for point in (curve[0], curve[25], curve[-1]):
                alone = coldcalc.check(beam(**change(point["at"])), code=code).to_dict()["capacities"][
                    "member_moment_x"
                ]
                assert (point["value"], point["status"]) == (pytest.approx(alone["value"]), alone["status"])
    modes = [point["mode"] for point in charts[0]["curves"]["hk2011"]]
    assert (modes[0], modes[-1]) == ("local buckling", "lateral buckling")


def test_a_chart_has_no_value_for_a_section_that_cannot_be_made(tmp_path):
    job = beam(section={"lip": 6}, actions={"moment_x": None})
    (chart, _) = compared(tmp_path, job, "--code", "bs5950-5")["charts"]
    assert all((point["value"] is None) == (point["at"] > 6 - 3) for point in chart["curves"]["hk2011"])


def test_the_page_sets_the_working_side_by_side_and_all_of_it_recomputes(tmp_path):
    page = read_page(report_of(beam(), tmp_path, command="compare"))
    assert not list(page_faults(page))
    band = next(columns for columns in page.all(".columns") if "Lateral buckling resistance" in columns.text)
    assert [column.elements[0].text for column in band.elements] == CODES
    for column, clause in zip(band.elements, ("11.4.7.4.2", "D2.1.1", "5.6.2.2"), strict=True):
        assert clause in column.text
    assert len(page.by_id("member_moment_x").all(".chart")) == 3


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--code", "hk2011"], "nothing to compare"),
        (["--code", "as460"], "Did you mean 'as4600'?"),
        (["--capacity", "sheer"], "Did you mean 'shear'?"),
        (["--dead-share", "0.3"], "write 30% or 0.3%"),
        (["--dead-share", "nan"], "from 0 to 100"),
        (["--amend", "other.yaml"], "this amends bs5950-5, which is not compared"),
        (["-o", "job.yaml"], "one of the files that are read"),
    ],
)
def test_bad_options(options, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    note(tmp_path, "other", {"clause": "5.4.3", "step": "p_v", "formula": "0.5 * p_y"}, amends="bs5950-5")
    done = run("compare", write(tmp_path / "job.yaml", beam()), *options)
    assert done.code == 2
    assert words in done.words


@pytest.mark.parametrize("is_beam", [True, False])
def test_a_view_is_explained_only_where_it_is_shown(tmp_path, is_beam):
    job = beam(actions=None, beam={"spans": "3 m", "loads": {"dead": "1 kN/m"}}) if is_beam else beam()
    path, page = write(tmp_path / "job.yaml", job), tmp_path / "c.html"
    texts = [run("compare", path, "--code", "hk2011", "--code", "bs5950-5", "-o", page).out, page.read_text("utf-8")]
    assert ["is the unfactored effect allowed" in text for text in texts] == [not is_beam] * 2
