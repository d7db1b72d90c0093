"""Grades, cold work and unfactored loads, through whole jobs."""

import json
import re

import pytest

import coldcalc
from coldcalc.cli.main import main
from support import ROOT

EXAMPLE = ROOT / "examples" / "unfactored-loads.yaml"
PURLIN = {"shape": "lipped_channel", "depth": 200, "width": 65, "lip": 18, "base_thickness": 1.6, "inside_radius": 3}
STOCKY = {"shape": "lipped_channel", "depth": 80, "width": 50, "lip": 18, "base_thickness": 3, "inside_radius": 3}
STEEL = {"yield_strength": 350, "tensile_strength": 420}
SOFT = {"yield_strength": 250, "tensile_strength": 360, "heated_after_forming": False}
LENGTHS = {f"effective_length_{way}": "2 m" for way in ("lateral", "x", "y", "twist")}


def run(code="hk2011", **blocks):
    return coldcalc.check({"section": PURLIN, "material": STEEL, "member": LENGTHS, **blocks}, code).to_dict()


def values(result):
    return {name: capacity["value"] for name, capacity in result["capacities"].items()}


def moments(**cases):
    return {name: {"moment_x": f"{moment} kNm"} for name, moment in cases.items()}


def factors(result):
    return [each["factors"] for each in result["combinations"]]


def test_a_grade_stands_for_its_strengths_and_caps_those_of_the_job():
    code, grade = "hk2011", "S350GD+Z"
    stated = values(run(code))
    assert values(run(code, material={"grade": grade})) == stated
    assert values(run(code, material={"grade": grade, "yield_strength": 450, "tensile_strength": 540})) == stated
    assert (
        run(code, material={"grade": grade, "yield_strength": 280})["capacities"]["tension"]["value"]
        < stated["tension"]
    )


def test_cold_work_raises_the_members_capacities_and_no_other():
    code, held = "as4600", {"effective_length_lateral": "restrained"}
    job = {"section": STOCKY, "material": SOFT, "member": LENGTHS | held}
    plain, worked = (values(run(code, **job, options={"cold_work": on})) for on in (False, True))
    for name in ("section_compression", "member_compression", "section_moment_x", "member_moment_x"):
        assert plain[name] < worked[name] <= 1.44 * plain[name], name
    assert (worked["tension"], worked["shear"]) == (plain["tension"], plain["shear"])
    heated = run(code, **job | {"material": SOFT | {"heated_after_forming": True}}, options={"cold_work": True})
    assert values(heated) == plain
    assert any("no gain" in note["text"] for note in heated["notes"] if note["kind"] == "warning")


def test_cold_work_leaves_a_borrowed_distortional_check_in_force():
    hat = {"shape": "hat", "depth": 50, "width": 60, "brim": 22, "base_thickness": 3, "inside_radius": 3}
    job = {"section": hat, "material": SOFT, "options": {"cold_work": True, "distortional": "as4600"}}
    result = run(**job, actions={"moment_x": "-1 kNm"})
    assert any(step["id"].startswith("borrowed_distortion.bottom") for step in result["steps"])


def test_lateral_buckling_has_no_gain_under_as4600():
    job = {"section": STOCKY, "material": SOFT, "member": {"effective_length_lateral": "0.2 m"}}
    plain, worked = (values(run("as4600", **job, options={"cold_work": on})) for on in (False, True))
    assert worked["member_moment_x"] <= 0.9 / 0.95 * plain["section_moment_x"] * (1 + 1e-9)


def test_each_combination_is_the_job_with_its_factored_actions():
    code, uplift = "hk2011", -7.2
    result = run(code, loads=moments(dead=1.2, imposed=1, wind=-6))
    worst = result["combinations"][result["working_for"] - 1]
    assert worst["actions"]["moment_x"]["value"] == pytest.approx(uplift)
    alone = run(code, actions={"moment_x": f"{uplift} kNm"})
    for name, check in alone["checks"].items():
        assert result["checks"][name]["utilisation"] == pytest.approx(check["utilisation"])


UK = [{"dead": d, "imposed": 1.6} for d in (1.4, 1)] + [{"dead": d, "wind": 1.4} for d in (1.4, 1)]
UK += [{"dead": d, "wind": 1.2} | q for d in (1.2, 1) for q in ({}, {"imposed": 1.2})] + [{"dead": 1.4}, {"dead": 1}]
AS = [
    {"dead": d} | rest for d in (1.2, 0.9) for rest in ({}, {"imposed": 1.5}, {"wind": 1}, {"imposed": 0.6, "wind": 1})
]


@pytest.mark.parametrize(("code", "expected"), [("hk2011", UK), ("bs5950-5", UK), ("as4600", [*AS, {"dead": 1.35}])])
def test_the_combinations_are_those_of_the_code(code, expected):
    found = factors(coldcalc.check({"loads": moments(dead=1, imposed=1, wind=-1)}, code).to_dict())
    assert sorted(sorted(each.items()) for each in found) == sorted(sorted(each.items()) for each in expected)


def test_a_tie_that_reverses_is_checked_as_a_strut():
    loads = {"dead": {"tension": "20 kN"}, "wind": {"compression": "15 kN"}}
    result = run(loads=loads, member={})
    assert result["checks"]["tension"]["demand"] == pytest.approx(28)
    assert result["checks"]["section_compression"]["demand"] == pytest.approx(1)
    assert (result["status"], result["checks"]["member_compression"]["status"]) == ("incomplete", "not_checked")


def test_the_verdict_does_not_follow_the_working_that_is_shown():
    result = run(loads=moments(dead=1, wind=-12) | {"working_for": 1})
    assert (result["status"], result["working_for"]) == ("fail", 1)


def test_the_force_on_a_restraint_is_the_greatest_of_any_combination():
    member = {"effective_length_lateral": {"top": "restrained", "bottom": "4 m"}}
    result = run(member=member, restraint={"number": 1}, loads=moments(dead=1, imposed=3, wind=-3))
    assert result["combinations"][result["working_for"] - 1]["actions"]["moment_x"]["value"] == pytest.approx(-3.2)
    assert result["figures"]["restraint_force"]["value"] == pytest.approx(0.03 * 6.2 / 0.1984)


@pytest.mark.parametrize(("wind", "barred"), [(-0.5, False), (-2, True)])
def test_what_holds_for_one_sense_does_not_serve_a_moment_that_reverses(wind, barred):
    cladding, member = {"fixing": "screwed", "load": "downward"}, LENGTHS | {"support": "continuous"}
    result = run("as4600", member=member, cladding=cladding, loads=moments(dead=1, wind=wind))
    assert ("cladding.load" in result["checks"]) == barred


def test_capacities_are_compared_in_one_sense_of_the_moment(tmp_path, capsys):
    member = LENGTHS | {"effective_length_lateral": {"top": "restrained", "bottom": "4 m"}}
    job, files = {"code": "hk2011", "section": PURLIN, "material": STEEL, "member": member}, []
    for dead in (1, 6):  # uplift governs the first, and gravity the second
        files.append(tmp_path / f"job_{dead}.json")
        files[-1].write_text(json.dumps(job | {"loads": moments(dead=dead, wind=-4.5)}), "utf-8")
    main(["compare", *map(str, files), "--capacity", "member_moment_x"])
    assert re.search(r"Design capacity +(\S+) kNm +\1 kNm", capsys.readouterr().out)


def test_a_restoring_moment_alone_is_no_pass():
    assert coldcalc.check({"overturning": {"restoring": "10 kNm"}}, "hk2011").to_dict()["status"] == "no_actions"


def test_alternatives_never_act_together():
    found = factors(run(loads={"wind": [{"moment_x": "2 kNm"}, {"moment_x": "-3 kNm"}]}))
    assert found == [{"wind_1": 1.4}, {"wind_2": 1.4}]


def test_every_row_of_the_table_for_cranes_is_tried():
    loads = moments(imposed=1, wind=1, crane_vertical=1, crane_horizontal=1)
    found = {
        tuple(each.get(case, 0) for case in loads)
        for each in factors(coldcalc.check({"loads": loads}, "hk2011").to_dict())
    }
    assert found >= {(1.6, 0, 1.4, 0), (1.6, 0, 0, 1.2), (1.6, 0, 1.4, 1.2), (0, 1.2, 1.2, 1.2), (1.2, 1.2, 1.2, 1.2)}
    assert found >= {(0, 0, 1.6, 0), (0, 0, 0, 1.6), (0, 0, 1.4, 1.4)}


def test_an_extreme_event_and_an_assessment():
    loads = moments(dead=1, imposed=1, accidental=1)
    found = factors(run(loads=loads, factors={"situation": "existing", "imposed": 1.3}))
    assert {"dead": 1.4, "imposed": 1.3} in found
    assert {"dead": 1.05, "imposed": 1, "accidental": 1} in found


@pytest.mark.parametrize(
    ("code", "blocks"),
    [
        ("as4600", {"loads": moments(dead=1, earth_water=1)}),
        ("hk2011", {"loads": moments(earthquake=1)}),
        ("hk2011", {"loads": moments(dead=1, imposed=1), "factors": {"situation": "existing", "imposed": 1.1}}),
        ("as4600", {"loads": moments(dead=1), "member": LENGTHS | {"second_order_moments": True}}),
    ],
)
def test_loads_that_the_code_cannot_combine_do_not_pass(code, blocks):
    assert run(code, **blocks)["status"] == "incomplete"


@pytest.mark.parametrize(
    ("blocks", "words"),
    [
        ({"loads": moments(dead=1), "actions": {"shear": "1 kN"}}, "Keep one block"),
        ({"loads": {"dead": {"compression": "1 kN", "tension": "1 kN"}}}, "two alternatives"),
        ({"loads": {"wind": {"bearing": "-1 kN"}}}, "may not be negative"),
        ({"loads": {"dead": {"moment": "1 kNm"}}}, "unknown key"),
        ({"loads": {"dead": "1 kN/m"}}, "loads.dead"),
        ({"loads": moments(dead=1) | {"working_for": 3}}, "at most 2"),
    ],
)
def test_bad_loads_are_refused(blocks, words):
    with pytest.raises(coldcalc.InputError, match=words):
        run(**blocks)


def test_the_example_is_reported_but_not_as_a_workbook(tmp_path, capsys):
    page = tmp_path / "report.html"
    assert main(["check", str(EXAMPLE), "-o", str(page)]) == 0
    assert "Load combinations" in page.read_text("utf-8")
    assert main(["check", str(EXAMPLE), "-o", str(tmp_path / "book.xlsx")]) == 2
    assert "unfactored-loads.yaml:17: loads: a workbook checks one set of actions" in capsys.readouterr().err
