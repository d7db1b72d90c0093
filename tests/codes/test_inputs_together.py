"""Inputs that are each sound, where one would pass and the other says that it may not."""

import pytest

import coldcalc

CODES = ["hk2011", "bs5950-5", "as4600"]
CHANNEL = {"shape": "lipped_channel", "depth": 160, "width": 60, "lip": 18, "base_thickness": 1.8, "inside_radius": 3}
TUBE = {"shape": "rectangular_tube", "depth": 100, "width": 50, "base_thickness": 2, "inside_radius": 3}
LENGTHS = {f"effective_length_{name}": "2 m" for name in ("lateral", "x", "y", "twist")}
BENT = {"moment_x": "2 kNm"}
DRIFT = {"sway": "1 mm", "storey_height": "3 m"}
ANALYSED = {"span_ratio": 250, "sagging_moment": "1 kNm", "hogging_moment": 0}


def status(code, member, actions=BENT, section=CHANNEL, **blocks):
    job = {"section": section, "material": {"yield_strength": 300, "tensile_strength": 400}}
    return coldcalc.check(job | {"member": LENGTHS | member, "actions": actions} | blocks, code=code).status


def diagram(*moments):
    names = ("moment_at_quarter", "moment_at_middle", "moment_at_three_quarters")
    return {name: f"{moment} kNm" for name, moment in zip(names, moments, strict=False)}


@pytest.mark.parametrize("code", CODES)
def test_no_moment_of_the_diagram_is_ignored(code):
    held = {"effective_length_lateral": "restrained"}
    assert status(code, held | diagram(1, 2, 1)) == "pass"
    assert status(code, held | diagram(1, 19, 1)) == "incomplete"
    assert status(code, held | diagram(1, 19, 1), {"shear": "1 kN"}) == "incomplete"
    assert status(code, {"support": "cantilever"} | diagram(1, 19, 1)) == "incomplete"
    assert status(code, held | diagram(-2)) == "incomplete"


@pytest.mark.parametrize("code", CODES)
def test_a_diagram_that_reverses_compresses_the_free_flange(code):
    sheeted = {"effective_length_lateral": {"top": "restrained", "bottom": "9 m"}}
    assert status(code, sheeted | diagram(1, 2, 1)) == "pass"
    assert status(code, sheeted | diagram(1, -2, -2)) == "fail"


@pytest.mark.parametrize("code", CODES)
def test_a_loaded_length_and_a_cantilever_gain_nothing_from_end_moments(code):
    long = {"effective_length_lateral": "5.5 m", "end_moment_ratio": 0}
    assert status(code, long) == "pass"
    assert status(code, long | diagram(2, 2, 1.5)) == "fail"
    assert status(code, {"effective_length_lateral": "5.5 m", "support": "cantilever", "C_b": 2, "m_LT": 0.5}) == "fail"


@pytest.mark.parametrize("code", CODES[:2])
def test_a_storey_drift_does_not_take_the_place_of_deflection(code):
    span = {"span": "5 m", "support": "simple"}
    assert status(code, span, service=DRIFT) == "pass"
    assert status(code, span, service=DRIFT | ANALYSED | {"EI_deflection": "100 kNm^3"}) == "fail"
    assert status(code, span, service=DRIFT | {"span_ratio": 250}) == "incomplete"
    assert status(code, span, service=DRIFT | {"other_load": "9 kN/m"}) == "incomplete"


@pytest.mark.parametrize("code", CODES)
def test_a_load_in_service_is_not_lost_beside_an_analysed_deflection(code):
    span, service = {"span": "5 m", "support": "simple"}, ANALYSED | {"EI_deflection": "0.1 kNm^3"}
    assert status(code, span, service=service) == "pass"
    assert status(code, span, service=service | {"load": "2 kN/m"}) == "incomplete"


@pytest.mark.parametrize("code", CODES[:2])
def test_a_frame_that_sways_is_not_taken_as_braced(code):
    loaded, ends = {"compression": "10 kN", "moment_x": "1 kNm"}, {"length_x": "2 m", "ends_x": "both_fixed"}
    assert status(code, {"sway_x": False}, loaded) == "pass"
    assert status(code, {"sway_x": True}, loaded) == "incomplete"
    assert status(code, ends | {"sway_x": True}, {"compression": "10 kN"}, TUBE) == "incomplete"


def test_a_tube_in_a_frame_that_sways_needs_its_critical_load_factor():
    loaded = {"compression": "10 kN", "moment_x": "1 kNm"}
    assert status("hk2011", {"sway_x": True}, loaded, TUBE) == "incomplete"
    assert status("hk2011", {"sway_x": True, "critical_load_factor": 6}, loaded, TUBE) == "pass"


@pytest.mark.parametrize(("ends", "expected"), [("both_fixed", "pass"), ("both_pinned", "incomplete")])
def test_only_ends_that_are_fixed_escape_the_shift(ends, expected):
    assert status("hk2011", {"ends": "fixed", "length_y": "2 m", "ends_y": ends}, {"compression": "20 kN"}) == expected


def test_a_base_plate_under_any_moment_needs_its_own_forces():
    base = {"length": 300, "width": 200, "thickness": 20, "design_strength": 265, "concrete_strength": 30}
    assert status("hk2011", {}, {"moment_y": "1 kNm"}, TUBE, base_plate=base) == "incomplete"


@pytest.mark.parametrize(
    ("block", "given"),
    [
        ("cladding", {"fixing": "screwed", "screw_spacing": 0.9}),
        ("cover_plate", {"pitch": 0.6}),
        ("torsion", {"loading": "uniform", "load_factor": 14}),
        ("test", {"type": "failure", "material_factor": 105}),
    ],
)
def test_metres_without_their_unit_and_a_percentage_for_a_factor_are_refused(block, given):
    with pytest.raises(coldcalc.InputError) as error:
        status("as4600", {}, **{block: given})
    assert error.value.key == f"{block}.{list(given)[-1]}"


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("section", [CHANNEL, TUBE], ids=["channel", "tube"])
def test_a_shear_that_is_not_combined_with_an_axial_force_is_warned_of(code, section):
    job = {"section": section, "material": {"yield_strength": 300, "tensile_strength": 400}}
    notes = coldcalc.check(job | {"actions": {"shear": "5 kN", "tension": "5 kN"}}, code=code).to_dict()["notes"]
    assert any(note["kind"] == "warning" and "no axial force" in note["text"] for note in notes)


@pytest.mark.parametrize("pair", [{"shape": "back_to_back"}, {"shape": "boxed", "seams": "fastened"}])
@pytest.mark.parametrize("action", ["moment_x", "moment_y"])
def test_channels_that_are_seldom_joined_do_not_bend_as_one(pair, action):
    def joined_at(spacing):
        member = {"span": "6 m", "support": "simple", "connector_spacing": spacing}
        return status("as4600", member, {action: "1 kNm"}, CHANNEL | pair)

    assert (joined_at("1 m"), joined_at("1.1 m")) == ("pass", "fail")


@pytest.mark.parametrize("block", ["torsion", "restraint"])
def test_a_load_is_mirrored_with_its_section(block):
    def utilisation(facing, side):
        points = [[facing * x, y] for x, y in [(48, 14), (48, 0), (0, 0), (0, 148), (48, 148), (48, 134)]]
        blocks = {
            "torsion": {"length": "3 m", "loading": "uniform", "load_side": "right" if side > 0 else "left"},
            "restraint": {"spacing": "2 m", "load": "2 kN/m", "strength": "5 kN"}
            | {"load_angle": -20 * side, "load_offset": 30 * side},
        }
        job = {
            "section": {"shape": "custom", "points": points, "base_thickness": 2, "inside_radius": 3},
            "material": {"yield_strength": 300, "tensile_strength": 400},
            "member": LENGTHS,
            "actions": BENT | ({"torsion": "0.03 kNm"} if block == "torsion" else {}),
            block: blocks[block],
        }
        return coldcalc.check(job, code="as4600").to_dict()["checks"][block]["utilisation"]

    assert utilisation(-1, -1) == pytest.approx(utilisation(1, 1))
    assert utilisation(-1, 1) == pytest.approx(utilisation(1, -1))
    assert utilisation(1, 1) != pytest.approx(utilisation(1, -1))
