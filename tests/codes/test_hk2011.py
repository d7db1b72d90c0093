"""The Hong Kong rules against a separate calculation, and at the places where the print would give a false pass.

Every expected figure is model-computed from the standard, apart from the engine.
"""

from collections import Counter
from random import Random

import pytest

import coldcalc
from coldcalc.design.check import calculate
from coldcalc.jobs.reader import open_job
from independent.hk2011 import work
from support import beam

JOBS = 300
# The greatest size of each action in a random job, in N and mm, and whether it has a sign.
ACTIONS = {
    "moment_x": (12e6, True),
    "moment_y": (1.5e6, True),
    "shear": (40e3, True),
    "compression": (60e3, False),
    "tension": (200e3, False),
    "bearing": (15e3, False),
    "bolt_shear": (25e3, True),
    "bolt_tension": (40e3, False),
    "screw_shear": (4e3, True),
    "screw_tension": (3e3, False),
}


def some(random, share, **keys):
    return {key: value for key, value in keys.items() if random.random() < share}


def random_section(random):
    shape = random.choice(["channel", "lipped_channel", "lipped_channel", "lipped_zed"])
    t = random.choice([0.55, 0.8, 1.0, 1.2, 1.5, 1.9, 2.4, 3.0, 3.5, 4.0])
    radius = t * random.choice([0, 1, 1, 2, 2, 4, 5.5, 9, 18])
    least = 2.5 * (radius + t)
    depth, width = max(t * random.uniform(20, 230), 2 * least), max(t * random.uniform(10, 58), least)
    lip = min(max(width * random.uniform(0.12, 0.45), radius + t), 0.45 * depth)
    section = {"shape": shape, "depth": depth, "width": width, "inside_radius": radius}
    section |= {"nominal_thickness": t + 0.04, "coating": 0.04} if random.random() < 0.1 else {"base_thickness": t}
    return section if shape == "channel" else section | {"lip": lip}


def random_member(random, depth):
    def length():
        return "restrained" if random.random() < 0.2 else depth * random.uniform(2, 20)

    lengths = {f"effective_length_{axis}": length() for axis in ("x", "y", "twist")}
    lateral = random.choice([length(), {"top": length(), "bottom": length()}])
    factors = {name: random.uniform(0.5, 1) for name in ("m_LT", "m_x", "m_y")}
    flags = {"destabilizing_load": True, "second_order_moments": True}
    words = {"ends": "fixed", "warping": "free", "slenderness_class": random.choice(["wind_only", "reversed_tie"])}
    return lengths | {"effective_length_lateral": lateral} | some(random, 0.2, **factors, **flags, **words)


def random_fasteners(random):
    def distances(d, *keys):
        return some(random, 0.4, **{key: d * random.uniform(1.3, 9) for key in keys})

    d = random.choice([8, 10, 12, 12, 16, 20, 30])
    bolt = {"diameter": d, "grade": random.choice(["4.6", "4.8", "5.6", "6.8", "8.8", "10.9"])}
    bolt |= {"sheet_thickness": random.uniform(0.5, 4.1), "end_distance": d * random.uniform(1.4, 4)}
    bolt |= distances(d, "edge_distance", "pitch", "gauge")
    bolt |= some(random, 0.5, washers="both", shear_planes=2, threads_in_shear=False, in_line=3)
    d, head = random.uniform(2.9, 7.6), random.uniform(0.4, 2.2)
    screw = {"diameter": d, "washer_diameter": random.uniform(7.6, 26), "head_sheet_thickness": head}
    screw |= {"base_sheet_thickness": min(head * random.uniform(0.9, 3), 4)}
    return {"bolt": bolt, "screw": screw | distances(d, "end_distance", "edge_distance", "pitch")}


def random_job(seed):
    """Bare numbers in N and mm. Some jobs lie outside each limit."""
    random = Random(seed)
    section, Y_s = random_section(random), random.choice([220, 250, 280, 280, 320, 350, 350, 450, 460, 500, 550])
    material = {"yield_strength": Y_s, "tensile_strength": Y_s * random.choice([1, 1.07, 1.2, 1.4])}
    material |= some(random, 0.2, steel_class=random.choice(["1H", "2", "3"]), ductility="normal")
    bearing = {"length": random.uniform(20, 200), "loading": random.choice(["one_flange", "two_flange"])}
    bearing |= random.choice(
        [{"position": "end"}, {"position": "interior"}, {"end_distance": section["depth"] * random.uniform(0, 3)}]
    )
    sizes = {
        name: greatest * random.random() ** 3 * (random.choice([1, -1]) if signed else 1) + 1
        for name, (greatest, signed) in ACTIONS.items()
    }
    member, actions = random_member(random, section["depth"]), some(random, 0.45, **sizes)
    blocks = {"section": section, "material": material, "member": member, "bearing": bearing, "actions": actions}
    return blocks | random_fasteners(random)


def calculated(job):
    actions = {name: f"{size!r} {'Nmm' if 'moment' in name else 'N'}" for name, size in job["actions"].items()}
    return calculate(open_job({**job, "code": "hk2011", "actions": actions}))


def close(figures):
    return {name: None if value is None else pytest.approx(value, rel=1e-4) for name, value in figures.items()}


def verdict(check):
    return check.status if check.status in ("pass", "fail") else "incomplete"


def test_random_jobs_agree_with_the_separate_calculation():
    seen = Counter()
    for seed in range(JOBS):
        job = random_job(seed)
        expected, result = work(job), calculated(job)
        capacities = {
            name: found.value and found.value * found.unit.scale
            for name, found in result.capacities.items()
            if name in expected.capacities
        }
        checks = result.checks
        assert capacities == close(expected.capacities), seed
        assert {name: check.utilisation for name, check in checks.items()} == close(expected.utilisations), seed
        assert {name: verdict(check) for name, check in checks.items()} == expected.verdicts, seed
        assert result.status == expected.status, seed
        seen.update(expected.verdicts.items())
    for name in {name for name, _ in seen}:
        assert all(seen[name, each] for each in ("pass", "fail", "incomplete")), f"{name} is not tried every way"


# Places where the printed words would be unsafe

G450 = {"yield_strength": 450, "tensile_strength": 540}
PURLIN = {"depth": 203, "width": 76, "lip": 19, "base_thickness": 1.9, "inside_radius": 5}
PLAIN = {"shape": "channel", "depth": 100, "lip": None}
BOLT = {"diameter": 12, "grade": "8.8", "sheet_thickness": 2, "end_distance": 36}
SCREW = {"diameter": 5.5, "head_sheet_thickness": 0.8, "base_sheet_thickness": 1.6, "washer_diameter": 14}


def checked(actions=(), **changes):
    """The standard beam, with only the actions given."""
    return coldcalc.check(beam(**changes) | {"actions": dict(actions)}).to_dict()


def strut(x, y, twist, **others):
    return {"effective_length_x": x, "effective_length_y": y, "effective_length_twist": twist, **others}


def capacity(result, name):
    return result["capacities"][name]["value"]


def step(result, name):
    return next(line["value"] for line in result["steps"] if line["id"] == name)


def said(result):
    return " ".join(note["text"] for note in result["notes"])


def about(value):
    return pytest.approx(value, rel=1e-3)


def test_weakness_in_torsion_lowers_a_struts_resistance():
    result = checked(section=PURLIN, material=G450, member=strut(3000, 1000, 3000))
    assert step(result, "strut.P_Ey") == about(1139.6e3)
    assert step(result, "twisting.P_TF") == about(195.6e3)
    assert step(result, "twisting.alpha_TF") == about(2.414)
    assert step(result, "buckling.P_cy.eta") == about(0.1341)
    assert step(result, "buckling.P_c") == about(131.2e3)  # 177.9 kN as printed
    assert capacity(result, "member_compression") == about(96.85)


def test_ends_free_to_warp_lose_the_factor_of_two():
    as_code, free = (
        checked(section=PURLIN, material=G450, member=strut(3000, 3000, 3000, warping=warping))
        for warping in ("as_code", "free")
    )
    assert step(free, "twisting.P_TF") == about(104.4e3)
    assert [capacity(each, "member_compression") for each in (as_code, free)] == about([78.82, 69.93])


def test_a_strut_takes_neither_the_waiver_nor_the_coefficients_of_a_beam():
    result = checked(section=PLAIN, member=strut(1500, 1500, 1500))
    assert capacity(result, "section_compression") == about(76.82)  # each would add about 14%
    assert capacity(result, "member_compression") == about(24.56)


@pytest.mark.parametrize(("end_distance", "expected"), [(0, 8.412), (304.5, 8.412), (305, 18.31)])
def test_the_interior_crushing_row_starts_beyond_one_and_a_half_depths(end_distance, expected):
    bearing = {"length": 75, "end_distance": end_distance, "loading": "one_flange"}
    assert capacity(checked(section=PURLIN, material=G450, bearing=bearing), "bearing") == about(expected)


def test_moments_are_amplified_and_the_euler_load_fails():
    job = {"section": PURLIN, "material": G450, "member": strut(3000, 3000, 3000)}
    below = checked({"compression": f"{0.4 * 126.62} kN", "moment_y": "0.1 kNm"}, **job)
    above = checked({"compression": "127 kN", "moment_y": "0.1 kNm"}, **job)["checks"]["compression_and_bending_member"]
    assert step(below, "overall_buckling.k_y.k") == about(1 / 0.6)
    assert (above["status"], above["utilisation"]) == ("fail", None)


def test_a_lipped_section_above_350_mpa_never_passes_in_bending_or_compression():
    actions = {"moment_x": "0.1 kNm", "moment_y": "0.1 kNm", "compression": "1 kN"}
    member = strut(2000, 2000, 1000)
    lipped = checked(actions, section=PURLIN, material=G450, member=member)
    assert {check["status"] for check in lipped["checks"].values()} == {"incomplete"}
    assert capacity(lipped, "section_moment_x") == about(18.37)  # with the neutral axis iterated
    assert checked(actions, section=PLAIN, material=G450, member=member)["status"] == "pass"


@pytest.mark.parametrize(("gauge", "share"), [(36, 1.0), (120, 0.4)])
def test_the_net_section_takes_the_lesser_stress(gauge, share):
    result = checked(bolt=BOLT | {"gauge": gauge, "edge_distance": gauge / 2})
    assert capacity(result, "bolt_net_section") == about(share * 280 * (gauge - 14) * 2 / 1e3)


@pytest.mark.parametrize(("tested", "status"), [("2.7 kN", "fail"), ("2.8 kN", "pass")])
def test_a_screw_must_be_stronger_than_its_sheet_however_light_the_load(tested, status):
    # The sheet gives 2.226 kN, and 1.25 times that is 2.78 kN.
    assert checked({"screw_shear": "0.1 kN"}, screw=SCREW | {"tested_shear": tested})["status"] == status


@pytest.mark.parametrize(
    ("t", "ductility", "p_y"),
    [(0.6, "low", 412.5), (0.8, "unconfirmed", 495), (1, "normal", 550), (1.2, "normal", 523.8)],
)
def test_design_strength_of_g550_strip(t, ductility, p_y):
    material = {"yield_strength": 550, "tensile_strength": 550, "ductility": ductility}
    result = checked(section={"base_thickness": t, "inside_radius": 1}, material=material)
    assert step(result, "strength.p_y.p_y") == about(p_y)
    assert result["capacities"]["tension"]["status"] == ("ok" if ductility == "normal" else "outside_limits")


def test_the_peak_shear_stress_can_govern():
    assert capacity(checked(), "shear") == about(50.0)  # 50.4 kN by 11.29 alone


# Jobs that must not pass, or must be warned of


@pytest.mark.parametrize("distance", ["end_distance", "edge_distance", "pitch"])
@pytest.mark.parametrize("action", ["bolt_shear", "bolt_tension", "screw_shear", "screw_tension"])
def test_a_fastener_that_is_set_too_close_never_passes(action, distance):
    fasteners = {"bolt": BOLT, "screw": SCREW}
    assert checked({action: "0.1 kN"}, **fasteners)["status"] == "pass"
    close_set = {name: block | {distance: 7} for name, block in fasteners.items()}
    assert checked({action: "0.1 kN"}, **close_set)["status"] == "incomplete"


def test_the_outer_line_of_bolts_has_only_the_sheet_beside_it():
    result = checked(bolt=BOLT | {"gauge": 100, "edge_distance": 20})
    assert capacity(result, "bolt_net_section") == about(0.46 * 280 * (50 + 20 - 14) * 2 / 1e3)


@pytest.mark.parametrize(("twist", "status"), [("2 m", "incomplete"), ("restrained", "pass")])
def test_a_moment_about_y_may_buckle_a_wide_channel(twist, status):
    wide = PLAIN | {"depth": 50, "width": 80, "base_thickness": 3}
    result = checked({"moment_y": "0.1 kNm"}, section=wide, member={"effective_length_twist": twist})
    assert result["status"] == status


@pytest.mark.parametrize("other", [{"compression": "5 kN"}, {"tension": "5 kN"}, {"moment_y": "0.1 kNm"}])
def test_actions_that_the_code_does_not_combine_are_named(other):
    bearing = {"length": 75, "position": "end", "loading": "one_flange"}
    web = {"shear": "5 kN", "bearing": "5 kN"}
    assert "combines" not in said(checked(web, bearing=bearing))
    text = said(checked(web | other, bearing=bearing))
    assert "combines shear only" in text
    assert "combines crushing only" in text


def test_a_bolted_tie_is_told_that_no_hole_is_deducted():
    assert "holes are not deducted" in said(checked({"tension": "5 kN"}, bolt=BOLT))


def test_a_bend_beyond_the_limiting_radius_must_be_tested():
    # r_o = 0.04 * 1 * 205000 / 280 = 29.3 mm
    sizes = {"shape": "channel", "lip": None, "base_thickness": 1}
    statuses = [
        checked({"moment_x": "0.1 kNm"}, section=sizes | {"inside_radius": radius})["checks"]["section_moment_x"][
            "status"
        ]
        for radius in (29, 30)
    ]
    assert statuses == ["pass", "outside_limits"]
