"""The Hong Kong rules for sections beyond plain and lipped channels, against a separate, model-computed calculation."""

from random import Random

import pytest

import coldcalc
from coldcalc.design.geometry import host_for
from coldcalc.design.ruleset import open_rules
from coldcalc.mechanics.shapes import SHAPES
from coldcalc.rules.alone import compile_standing
from independent.hk2011_shapes import CAPACITIES, Thin, capacities_of
from independent.hk2011_tubes import Tube
from independent.outcome import NoFigure
from support import ROOT, run

S280 = {"yield_strength": 280, "tensile_strength": 360}
BEARING = {"length": 75, "position": "end", "loading": "one_flange"}
MEMBER = {f"effective_length_{name}": 2000 for name in ("x", "y", "twist", "lateral")}
# Sizes in thicknesses. Each is scaled, stretched a little and put in several steels.
THIN = {
    "unequal zed": {"shape": "lipped_zed", "depth": 130, "width": 48, "bottom_width": 40, "lip": 9.5},
    "sloping lips": {"shape": "lipped_zed", "depth": 120, "width": 38, "bottom_width": 45, "lip": 13, "lip_angle": 75},
    "flat lips": {"shape": "lipped_channel", "depth": 100, "width": 35, "lip": 12, "lip_angle": 45},
    "plain zed": {"shape": "zed", "depth": 80, "width": 25},
    "hat": {"shape": "hat", "depth": 45, "width": 80, "brim": 22},
    "lipped hat": {"shape": "hat", "depth": 65, "width": 60, "brim": 25, "lip": 8, "web_angle": 65},
    "back to back": {"shape": "back_to_back", "depth": 100, "width": 35, "lip": 10},
    "plain pair": {"shape": "back_to_back", "depth": 70, "width": 25},
    "box": {"shape": "boxed", "depth": 70, "width": 40, "lip": 11, "seams": "welded"},
    "deep box": {"shape": "boxed", "depth": 110, "width": 25},
    "trapezoid": {"shape": "trapezoidal_sheet", "depth": 90, "pitch": 300, "crest": 130, "trough": 70},
    "dovetail": {"shape": "reentrant_sheet", "depth": 55, "pitch": 160, "crest": 36, "trough": 148},
    "angle": {"shape": "angle", "depth": 25, "width": 25},
    "lipped angle": {"shape": "lipped_angle", "depth": 45, "width": 45, "lip": 12},
}


def checked(job):
    per_metre = "/m" if "sheet" in job["section"]["shape"] else ""
    actions = {
        name: f"{size / 1e6!r} kNm{per_metre}" if "moment" in name else f"{size / 1e3!r} kN{per_metre}"
        for name, size in job.get("actions", {}).items()
    }
    return coldcalc.check({**job, "code": "hk2011", "actions": actions}).to_dict()


def figures(result):
    """In N and mm."""
    values = {name: result["capacities"][name]["value"] for name in CAPACITIES}
    return {name: value and value * (1e6 if "moment" in name else 1e3) for name, value in values.items()}


def close(expected):
    return {name: value and pytest.approx(value, rel=2e-4) for name, value in expected.items()}


def lengths(random, depth):
    return {name: "restrained" if random.random() < 0.2 else depth * random.uniform(4, 25) for name in MEMBER}


def thin_job(sizes, random):
    t, Y_s = random.choice([0.6, 1.2, 2.4, 3.5]), random.choice([220, 280, 350, 450])
    section = dict(sizes, base_thickness=t, inside_radius=t * random.choice([1, 2, 4, 5.2]))
    scale = t * random.uniform(0.8, 1.15)
    section |= {
        key: size * scale for key, size in sizes.items() if key not in ("shape", "seams") and "angle" not in key
    }
    member = lengths(random, section["depth"])
    if sizes["shape"] == "back_to_back":
        member["connector_spacing"] = section["depth"] * random.uniform(2, 7)
    bearing = {"length": random.uniform(20, 220), "position": random.choice(["end", "interior"])}
    return {
        "section": section,
        "material": {"yield_strength": Y_s, "tensile_strength": 1.2 * Y_s},
        "member": member,
        "bearing": bearing | {"loading": random.choice(["one_flange", "two_flange"])},
        "actions": {name: random.choice([-1e4, 0, 1e4]) for name in ("moment_x", "moment_y")},
    }


@pytest.mark.parametrize("name", THIN)
def test_thin_sections_agree_with_the_separate_calculation(name):
    for seed in range(6):
        job = thin_job(THIN[name], Random(f"{name} {seed}"))
        assert figures(checked(job)) == close(capacities_of(Thin(job))), job


def tube_job(random):
    t, Y_s = random.choice([1.5, 3, 5, 8, 12]), random.choice([275, 355, 460, 550])
    if random.random() < 0.35:
        depth = t * random.uniform(15, 170)
        section = {"shape": "circular_tube", "diameter": depth}
    else:
        depth, width = t * random.uniform(14, 110), t * random.uniform(14, 45)
        section = {"shape": "rectangular_tube", "depth": depth, "width": width, "inside_radius": 1.4 * t}
    job = {
        "section": section | {"base_thickness": t},
        "material": {"yield_strength": Y_s, "tensile_strength": 1.2 * Y_s},
    }
    tube = Tube(job)
    moment = tube.p_y * tube.moduli(tube.D, tube.B)[1]
    greatest = {
        "moment_x": moment / 2,
        "moment_y": moment / 8,
        "shear": tube.shear(),
        "compression": tube.tension() / 6,
    }
    actions = {name: size * random.random() for name, size in greatest.items()}
    return job | {"member": lengths(random, min(tube.D, tube.B)), "actions": actions}


def test_tubes_agree_with_the_separate_calculation():
    worked = 0
    for seed in range(40):
        job = tube_job(Random(seed))
        tube, result = Tube(job), checked(job)
        assert figures(result) == close(capacities_of(tube)), job
        try:
            shares, _ = tube.moment_shares(), (tube.member_moment_x(), tube.section_moment_y())
            expected = {
                "bending_and_shear": max(shares),
                "compression_and_bending_section": tube.action("compression") / tube.section_compression()
                + sum(shares),
                "compression_and_bending_member": tube.beam_column(),
            }
        except NoFigure:
            assert result["status"] != "pass"
            continue
        assert {name: result["checks"][name]["utilisation"] for name in expected} == close(expected), job
        worked += 1
    assert worked > 15


def standard(section, actions=(), **member):
    section = {"base_thickness": 2, "inside_radius": 3} | section
    blocks = {"material": S280, "member": MEMBER | member, "bearing": BEARING, "actions": dict(actions)}
    return checked({"section": section, **blocks})


CHANNEL = [[48, 14], [48, 0], [0, 0], [0, 148], [48, 148], [48, 134]]


@pytest.mark.parametrize(
    ("points", "section"),
    [
        (CHANNEL, {"shape": "lipped_channel", "depth": 150, "width": 50, "lip": 15}),
        ([[500 - x, y - 70] for x, y in CHANNEL], {"shape": "lipped_channel", "depth": 150, "width": 50, "lip": 15}),
        (
            [[-29, 0], [0, 0], [0, 98], [78, 98], [78, 0], [107, 0]],
            {"shape": "hat", "depth": 100, "width": 80, "brim": 30},
        ),
    ],
)
def test_a_custom_section_gives_the_results_of_the_shape_that_it_draws(points, section):
    assert figures(standard({"shape": "custom", "points": points})) == close(figures(standard(section)))


def test_a_hat_drawn_upside_down_has_the_senses_exchanged_and_no_enhanced_coefficient():
    # No plate is slender enough to lose width, so both capacities are those of the gross section.
    points = [[-15, 38], [0, 38], [0, 0], [38, 0], [38, 38], [53, 38]]
    hat = figures(standard({"shape": "hat", "depth": 40, "width": 40, "brim": 16}, {"moment_x": 1e5}))
    tray = figures(standard({"shape": "custom", "points": points}, {"moment_x": -1e5}))
    same = ("section_moment_x", "section_moment_y", "shear", "tension", "section_compression", "member_compression")
    assert [tray[name] for name in same] == pytest.approx([hat[name] for name in same], rel=2e-3)


def test_a_channel_drawn_on_its_back_has_its_axes_exchanged():
    channel = figures(standard({"shape": "channel", "depth": 100, "width": 50}))
    trough = figures(standard({"shape": "custom", "points": [[0, 49], [0, 0], [98, 0], [98, 49]]}))
    assert trough["section_moment_x"] == pytest.approx(channel["section_moment_y"])
    assert trough["member_compression"] == pytest.approx(channel["member_compression"])


def test_a_plate_that_only_an_outstand_holds_has_the_width_limit_of_a_lipped_flange():
    points = [[-40, 150], [0, 150], [0, 0], [100, 0], [100, 150], [140, 150]]
    assert (
        standard({"shape": "custom", "points": points})["capacities"]["section_compression"]["status"]
        == "outside_limits"
    )


def test_a_compressed_return_lip_is_left_out():
    plain = figures(standard({"shape": "custom", "points": CHANNEL}))
    returned = figures(standard({"shape": "custom", "points": [[40, 14], *CHANNEL, [40, 134]]}))
    assert returned["section_compression"] == pytest.approx(plain["section_compression"])
    assert returned["tension"] == pytest.approx(plain["tension"] + 2 * 8 * 2 * 280)


SIGMA = {"shape": "sigma", "depth": 200, "width": 65, "lip": 20, "outer_web": 45, "inner_web": 80, "recess": 16}
HAT = {"shape": "hat", "depth": 100, "width": 80, "brim": 30}
TUBE = {"shape": "rectangular_tube", "depth": 100, "width": 50, "inside_radius": 2}


@pytest.mark.parametrize(
    ("section", "action", "check", "reason"),
    [
        (SIGMA, "moment_x", "section_moment_x", "intermediate stiffeners"),
        (SIGMA, "shear", "shear", "flat webs"),
        (HAT, "moment_x", "member_moment_x", "lateral buckling moment only of"),
        (TUBE, "bearing", "bearing", "gives no formula"),
        ({"shape": "angle", "depth": 60, "width": 40}, "compression", "member_compression", "no axis of symmetry"),
        ({"shape": "boxed", "depth": 100, "width": 50}, "compression", "member_compression", "joined at intervals"),
    ],
)
def test_where_the_code_has_no_rule_the_reason_says_why(section, action, check, reason):
    result = standard(section, {action: 100.0})
    assert (result["status"], result["checks"][check]["status"]) == ("incomplete", "no_rule")
    assert reason in result["checks"][check]["reason"]


@pytest.mark.parametrize("section", [HAT, TUBE, {"shape": "boxed", "depth": 150, "width": 50, "lip": 15}])
def test_a_lightly_loaded_restrained_beam_passes(section):
    result = standard(section, {"moment_x": 1e5, "shear": 100.0}, effective_length_lateral="restrained")
    assert result["status"] == "pass"


def test_the_steel_deck_example_passes_per_metre():
    result = run("check", ROOT / "examples" / "steel-deck.yaml", "--json").json
    assert result["status"] == "pass"
    assert [result["capacities"][name]["unit"] for name in ("section_moment_x", "bearing")] == ["kNm/m", "kN/m"]
    assert result["checks"]["section_moment_x"]["demand"] == pytest.approx((1.4 * 2.85 + 1.6 * 1.5) * 2.5**2 / 8)
    assert [each["factors"] for each in result["service"]] == [{"dead": 1}]


@pytest.mark.parametrize("shape", ["circular_tube", "trapezoidal_sheet", "sigma", "angle"])
def test_an_extension_can_read_any_capacity_whatever_the_shape(shape):
    code = open_rules("hk2011").code
    stating = [record for record in code.records.values() if record.capacities and not record.option]
    wanted = {record.name: {step.text: step.place for step in record.capacities.values()} for record in stating}
    assert len(compile_standing(code, host_for(SHAPES[shape]), wanted).named) == sum(map(len, wanted.values()))
