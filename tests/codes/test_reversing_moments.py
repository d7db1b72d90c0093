"""A smaller moment of the other sense can govern a section that is not alike in both."""

import pytest

import coldcalc

HAT = {"shape": "hat", "depth": 80, "width": 50, "brim": 30, "base_thickness": 1, "inside_radius": 2}
CHANNEL = {"shape": "channel", "depth": 100, "width": 50, "base_thickness": 1.5, "inside_radius": 2}
HELD = {"effective_length_lateral": "restrained", "effective_length_twist": "restrained"}
LENGTHS = {"effective_length_x": 500, "effective_length_y": 500}
RULES = [
    ("hk2011", "effective_width"),
    ("bs5950-5", "effective_width"),
    ("as4600", "effective_width"),
    ("as4600", "direct_strength"),
]


@pytest.mark.parametrize(("code", "method"), RULES)
@pytest.mark.parametrize(
    ("section", "action", "key"), [(HAT, "moment_x", "end_moment_ratio"), (CHANNEL, "moment_y", "end_moment_ratio_y")]
)
def test_the_weaker_sense_is_checked_at_the_other_end(code, method, section, action, key):
    def checks(moment, ratio, service=None, **others):
        job = {
            "section": section,
            "material": {"yield_strength": 300, "tensile_strength": 400},
            "options": {"method": method},
            "member": HELD | LENGTHS | {key: ratio},
            "actions": {action: f"{moment} kNm"} | others,
        }
        return coldcalc.check(job | (service or {}), code=code).to_dict()["checks"].values()

    def statuses(*given, **others):
        return {each["status"] for each in checks(*given, **others)}

    weak, strong = sorted((sign / max(each["utilisation"] for each in checks(sign, 1)) for sign in (1, -1)), key=abs)
    assert statuses(0.99 * strong, 0.99 * weak / strong) == {"pass"}
    assert "fail" in statuses(0.99 * strong, -1)
    assert "fail" in statuses(0.99 * strong, -1, service={"service": {"EI_deflection": 0}})
    assert "incomplete" in statuses(-0.5 * weak, -1, shear="0.1 kN")


@pytest.mark.parametrize("code", ["hk2011", "as4600"])
def test_a_beam_is_checked_at_every_point_instead(code):
    zed = {"shape": "lipped_zed", "depth": 200, "width": 70, "bottom_width": 62, "lip": 18}
    job = {
        "section": zed | {"base_thickness": 1.8, "inside_radius": 3},
        "material": {"yield_strength": 350, "tensile_strength": 420},
        "beam": {"spans": ["5 m", "5 m"], "bridging": 1, "supports": "cleats", "loads": {"dead": "0.5 kN/m"}},
    }
    checks = coldcalc.check(job, code=code).to_dict()["checks"]
    assert checks["section_moment_x"]["status"] == checks["member_moment_x"]["status"] == "pass"
