"""The BS 5950-5 rules against a separate, model-computed calculation, over seeded random jobs."""

from collections import Counter
from random import Random

import pytest

import coldcalc
from independent.bs5950_5 import work

JOBS = 150
SCALE = {"kN": 1e3, "kNm": 1e6}
# Each action, with the capacity by which a random job sizes it and whether it has a sign.
ACTIONS = {
    "moment_x": ("section_moment_x", True),
    "moment_y": ("section_moment_y", True),
    "shear": ("shear", True),
    "compression": ("section_compression", False),
    "tension": ("tension", False),
    "bearing": ("bearing", False),
    "bolt_shear": ("bolt_bearing", True),
    "bolt_tension": ("bolt_tension", False),
    "screw_shear": ("screw_shear", True),
    "screw_tension": ("screw_tension", False),
}


def some(random, share, **keys):
    return {key: value for key, value in keys.items() if random.random() < share}


def random_section(random):
    shape = random.choice(["channel", "lipped_channel", "lipped_channel", "lipped_zed"])
    t = random.choice([0.6, 0.8, 1.0, 1.2, 1.5, 1.9, 2.4, 3.0, 4.0, 6.0, 9.0])
    radius = t * random.choice([0, 0.5, 1, 1, 1.5, 2, 2, 3, 4, 4.5, 5, 5.5])
    least = 2.5 * (radius + t)
    depth = max(t * random.uniform(*random.choice([(20, 60), (60, 200), (60, 200), (200, 520)])), 2 * least)
    width = max(t * random.uniform(8, 64), least)
    lip = min(max(width * random.uniform(0.12, 0.45), radius + t), 0.45 * depth)
    section = {"shape": shape, "depth": depth, "width": width, "inside_radius": radius}
    coated = radius < 5 * t and random.random() < 0.1
    section |= {"nominal_thickness": t + 0.04, "coating": 0.04} if coated else {"base_thickness": t}
    return section if shape == "channel" else section | {"lip": lip}


def random_member(random, width):
    def length():
        return "restrained" if random.random() < 0.25 else width * random.uniform(3, 70)

    member = {f"effective_length_{axis}": length() for axis in ("x", "y", "twist")}
    member["effective_length_lateral"] = random.choice([length(), {"top": length(), "bottom": length()}])
    factors = {name: random.uniform(0.9, 2.6) for name in ("C_b", "C_bx", "C_by")}
    flags = {"destabilizing_load": True, "second_order_moments": True}
    words = {"ends": "fixed", "warping": "free", "slenderness_class": random.choice(["wind_only", "reversed_tie"])}
    return member | some(random, 0.3, **factors, **flags, **words)


def random_fasteners(random):
    def distances(d, *keys):
        return some(random, 0.3, **{key: d * random.uniform(1.3, 9) for key in keys})

    d = random.choice([6, 8, 10, 12, 16, 20, 24, 30])
    bolt = {"diameter": d, "grade": random.choice(["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9", "12.9"])}
    bolt |= {"sheet_thickness": 0.5 * 17 ** random.random(), "end_distance": d * random.uniform(1.4, 4)}
    bolt |= distances(d, "edge_distance", "pitch") | some(random, 0.6, gauge=d * random.uniform(2.6, 9), in_line=2)
    bolt |= some(random, 0.5, washers=random.choice(["both", "one"]), shear_planes=2, threads_in_shear=False)
    d, head = random.uniform(2.9, 8.1), random.uniform(0.4, 2.2)
    screw = {"diameter": d, "washer_diameter": max(d, random.uniform(7.6, 26)), "head_sheet_thickness": head}
    screw |= {"base_sheet_thickness": head * random.uniform(0.9, 3.5)}
    screw |= some(random, 0.2, tested_shear=random.uniform(2e3, 12e3), tested_tension=random.uniform(2e3, 12e3))
    return {"bolt": bolt, "screw": screw | distances(d, "end_distance", "edge_distance", "pitch")}


def random_job(seed):
    """Bare numbers in N and mm. Some jobs lie outside each limit, and actions are near enough to matter."""
    random = Random(seed)
    section, Y_s = random_section(random), random.choice([170, 220, 250, 280, 280, 350, 350, 420, 450, 550])
    material = {"yield_strength": Y_s, "tensile_strength": Y_s + random.choice([0, 60, 80, 150])}
    material |= some(random, 0.15, steel_class="2", ductility=random.choice(["normal", "low"]))
    bearing = {"length": random.uniform(20, 200), "loading": random.choice(["one_flange", "two_flange"])}
    bearing |= random.choice(
        [{"position": "end"}, {"position": "interior"}, {"end_distance": section["depth"] * random.uniform(0, 3)}]
    )
    member = random_member(random, section["width"])
    job = {"section": section, "material": material, "member": member, "bearing": bearing} | random_fasteners(random)
    capacities = work(job).capacities
    sizes = {
        name: (capacities[capacity] or 1e3) * (0.01 + 1.3 * random.random() ** 2) * random.choice([1, 1 - 2 * signed])
        for name, (capacity, signed) in ACTIONS.items()
    }
    actions = some(random, 0.6, **sizes)
    if "compression" in actions and "tension" in actions:
        del actions[random.choice(["compression", "tension"])]
    return job | {"actions": actions}


def checked(job):
    def with_unit(value, unit):
        if isinstance(value, dict):
            return {part: with_unit(each, unit) for part, each in value.items()}
        return value if isinstance(value, str) else f"{value!r} {unit}"

    units = {"moment": "Nmm", "effective_length": "mm", "tested": "N"}
    written = {}
    for block, entries in job.items():
        written[block] = dict(entries)
        for key, value in entries.items():
            unit = next((units[start] for start in units if key.startswith(start)), "N" if block == "actions" else "")
            if unit:
                written[block][key] = with_unit(value, unit)
    return coldcalc.check(written, code="bs5950-5").to_dict()


def close(figures):
    return {name: None if value is None else pytest.approx(value, rel=1e-6) for name, value in figures.items()}


def verdict(check):
    return check["status"] if check["status"] in ("pass", "fail") else "incomplete"


def compare(seed):
    """Holds one job to the separate calculation, and gives its verdicts."""
    job = random_job(seed)
    expected, result = work(job), checked(job)
    capacities = {
        name: each["value"] and each["value"] * SCALE[each["unit"]] for name, each in result["capacities"].items()
    }
    checks = result["checks"]
    assert {name: capacities[name] for name in expected.capacities} == close(expected.capacities), seed
    assert {name: check["utilisation"] for name, check in checks.items()} == close(expected.utilisations), seed
    assert {name: verdict(check) for name, check in checks.items()} == expected.verdicts, seed
    assert result["status"] == expected.status, seed
    return expected.verdicts


def test_random_jobs_agree_with_the_separate_calculation():
    seen = Counter(outcome for seed in range(JOBS) for outcome in compare(seed).items())
    for name in {name for name, _ in seen}:
        assert seen[name, "pass"] and seen[name, "fail"], f"{name} is not tried both ways"
