"""The AS/NZS rules against the separate calculation in tests/independent, over seeded random jobs."""

import random

import pytest

import coldcalc
from independent.as4600 import CAPACITIES, work

JOBS = 100
LENGTHS = ("lateral", "x", "y", "twist")
STEELS = ((250, 320), (300, 340), (350, 420), (450, 480), (500, 520), (550, 550))
THICKNESSES = (0.55, 0.75, 0.95, 1.0, 1.2, 1.5, 1.9, 2.4, 3.0, 4.0)


def sometimes(draw, chance, **choices):
    """Each key, by that chance, with one of its choices."""
    return {key: draw.choice(values) for key, values in choices.items() if draw.random() < chance}


def material(draw):
    f_y, f_u = draw.choice(STEELS)
    return {"yield_strength": f_y, "tensile_strength": f_u, **sometimes(draw, 0.05, steel_class=["2", "3"])}


def member_job(draw):
    t, shape = draw.choice(THICKNESSES), draw.choice(("channel", "lipped_channel", "lipped_channel", "lipped_zed"))
    r = t * draw.choice((0, 0.5, 1, 1, 2, 3, 4, 8.5))
    depth = 3 * (r + t) + t * draw.uniform(15, 215)
    width = 2 * (r + t) + t * draw.uniform(6, 63)
    section = {"shape": shape, "depth": depth, "width": width, "base_thickness": t, "inside_radius": r}
    if shape != "channel":
        section["lip"] = r + t + min(draw.uniform(0, 0.4) * width, 0.45 * (depth - 2 * (r + t)))

    def length():
        return 0 if draw.random() < 0.25 else depth + width * draw.uniform(1, 60)

    member = {f"effective_length_{axis}": length() for axis in LENGTHS if draw.random() < 0.97}
    member |= sometimes(draw, 0.3, effective_length_lateral=[{"top": length(), "bottom": length()}])
    member |= sometimes(draw, 0.25, ends=["fixed"], warping=["free"], destabilizing_load=[True], C_b=[0.7, 1.3, 2.2])
    member |= sometimes(draw, 0.25, second_order_moments=[True], C_mx=[0.4, 0.85], C_my=[0.4, 0.85])
    bearing = {"length": t * draw.uniform(10, 120), "loading": draw.choice(("one_flange", "two_flange"))}
    bearing |= draw.choice(
        ({"position": "end"}, {"position": "interior"}, {"end_distance": depth * draw.uniform(1, 2)})
    )
    bearing["fastened"] = draw.random() < 0.5
    return {"material": material(draw), "section": section, "member": member, "bearing": bearing}


def fastener_job(draw):
    d, d_s = draw.choice((8, 10, 12, 16, 20)), draw.choice((2.9, 3.5, 4.8, 5.5, 5.5, 6.3, 6.3))
    bolt = {"diameter": d, "grade": draw.choice(("4.6", "8.8", "10.9")), "end_distance": d * draw.uniform(1.4, 5)}
    bolt |= {"sheet_thickness": draw.choice((0.4, *THICKNESSES, 4.8)), "washers": draw.choice(("both", "one", "none"))}
    bolt |= sometimes(draw, 0.7, gauge=[2.9 * d, 3 * d, 6 * d, 20 * d], in_line=[1, 2, 3])
    bolt |= sometimes(draw, 0.3, pitch=[2.9 * d, 3 * d, 4 * d], edge_distance=[1.4 * d, 1.5 * d, 4 * d])
    bolt |= sometimes(draw, 0.3, shear_planes=[2], threads_in_shear=[False], limit_deformation=[True])
    sheets = draw.choice(((0.72, 1.82), (draw.choice(THICKNESSES), draw.choice(THICKNESSES))))
    screw = {"diameter": d_s, "head_sheet_thickness": sheets[0], "base_sheet_thickness": sheets[1]}
    screw["washer_diameter"] = draw.choice((7.5, 11, 14, 19, 25))
    screw |= sometimes(draw, 0.3, end_distance=[1.6 * d_s, 4 * d_s], edge_distance=[1.4 * d_s, 4 * d_s], pitch=[18, 50])
    screw |= sometimes(draw, 0.5, tested_shear=[3000, 9000], tested_tension=[3000, 9000])
    return {"material": material(draw), "bolt": bolt, "screw": screw}


def loaded(seed):
    """A job with some actions of either sign, each sized from a capacity so that verdicts go both ways."""
    draw = random.Random(seed)
    job = member_job(draw) if seed % 4 else fastener_job(draw)
    actions = {}
    for name, capacity in work(job).capacities.items():
        action = CAPACITIES[name][1]
        if name.startswith(("bolt", "screw")) == ("bolt" in job) and draw.random() < (0.4 if "bolt" in job else 0.25):
            sign = draw.choice((1, -1)) if action.startswith("moment") or action.endswith("shear") else 1
            actions[action] = sign * (capacity or 1000.0) * draw.choice((0.1, 0.3, 0.6, 1.1)) * draw.uniform(0.8, 1.2)
    if "compression" in actions:
        actions.pop("tension", None)
    return job | {"actions": actions}


def as_written(job):
    """The job as a user would give it, with units on forces and the word for a length of 0."""

    def written(key, value):
        if isinstance(value, dict):
            return {part: written(key, each) for part, each in value.items()}
        if key.startswith("effective_length"):
            return value or "restrained"
        return f"{value} N" if key.startswith("tested") else value

    blocks = {name: {key: written(key, value) for key, value in block.items()} for name, block in job.items()}
    actions = {key: f"{value} {'Nmm' if 'moment' in key else 'N'}" for key, value in job["actions"].items()}
    return blocks | {"code": "as4600", "actions": actions}


def close(figures):
    return {name: None if value is None else pytest.approx(value, rel=2e-4) for name, value in figures.items()}


def compare(seed):
    """Holds one job to the separate calculation, and gives its verdicts."""
    job = loaded(seed)
    expected, found = work(job), coldcalc.check(as_written(job)).to_dict()
    scale, checks = {"kN": 1e3, "kNm": 1e6}, found["checks"]
    capacities = {name: c["value"] and c["value"] * scale[c["unit"]] for name, c in found["capacities"].items()}
    verdicts = {name: c["status"] if c["status"] in ("pass", "fail") else "incomplete" for name, c in checks.items()}
    assert capacities == close(expected.capacities), seed
    assert {name: check["utilisation"] for name, check in checks.items()} == close(expected.utilisations), seed
    assert (verdicts, found["status"]) == (expected.verdicts, expected.status), seed
    return verdicts


def test_random_jobs_agree_with_the_separate_calculation():
    seen = {outcome for seed in range(JOBS) for outcome in compare(seed).items()}
    members = {name for name, _ in seen if not name.startswith(("bolt", "screw"))}
    assert {(name, verdict) for name in members for verdict in ("pass", "fail")} <= seen
