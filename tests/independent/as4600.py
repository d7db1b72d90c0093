"""AS/NZS 4600:2018 by the effective width method, for plain channels, lipped channels and lipped zeds.

A model-computed calculation in plain scalar Python. It shares no code with the engine, but the model that wrote it also
wrote the clause files, so both follow the same readings. `work` takes a job whose quantities are bare numbers in N and
mm, actions included.
"""

from collections import defaultdict
from math import inf

from .as4600_capacities import Bolt, Member, Screw
from .outcome import NoFigure, Outcome, require

# Each capacity, with what works it out and the action that it resists.
CAPACITIES = {
    "section_moment_x": (Member, "moment_x"),
    "member_moment_x": (Member, "moment_x"),
    "section_moment_y": (Member, "moment_y"),
    "member_moment_y": (Member, "moment_y"),
    "shear": (Member, "shear"),
    "bearing": (Member, "bearing"),
    "tension": (Member, "tension"),
    "section_compression": (Member, "compression"),
    "member_compression": (Member, "compression"),
    "bolt_shear": (Bolt, "bolt_shear"),
    "bolt_tension": (Bolt, "bolt_tension"),
    "bolt_bearing": (Bolt, "bolt_shear"),
    "bolt_net_section": (Bolt, "bolt_shear"),
    "screw_shear": (Screw, "screw_shear"),
    "screw_tension": (Screw, "screw_tension"),
}
WITHOUT_A_RULE = {"torsion": "torsion", "shear_x": "shear_x", "bolt_pull_over": "bolt_tension"}


def attempt(function, *arguments):
    try:
        return function(*arguments)
    except (NoFigure, KeyError):
        return None


def work(job):
    checks = Checks(job)
    capacities = {name: attempt(checks.capacity, name) for name in CAPACITIES}
    shares = {name: attempt(checks.ratio, name) for name in checks.single()}
    shares |= {name: attempt(getattr(checks, name)) for name in checks.combined()}
    shares |= {name: None for name, action in WITHOUT_A_RULE.items() if checks.actions[action]}
    verdicts = {name: checks.verdict(name, share) for name, share in shares.items()}
    return Outcome(capacities, {name: None if u == inf else u for name, u in shares.items()}, verdicts)


class Checks:
    def __init__(self, job):
        self.job, self.actions = job, defaultdict(float, job.get("actions", {}))
        self.member, self._parts = job.get("member", {}), {}

    def part(self, kind):
        if kind not in self._parts:
            self._parts[kind] = kind(self.job)
        return self._parts[kind]

    def capacity(self, name):
        value = getattr(self.part(CAPACITIES[name][0]), name)()
        require(value > 0)
        return value

    def ratio(self, name):
        action = abs(self.actions[CAPACITIES[name][1]])
        count = self.job["bolt"]["in_line"] if name == "bolt_net_section" else 1
        return count * action / self.capacity(name) if action else 0.0

    def single(self):
        called = [name for name, (_, action) in CAPACITIES.items() if self.actions[action]]
        lines = {"gauge", "in_line"} & self.job.get("bolt", {}).keys()
        return [name for name in called if name != "bolt_net_section" or lines]

    def combined(self):
        a = self.actions
        bent = a["moment_x"] or a["moment_y"]
        strut = a["compression"] and (bent or self.member.get("ends") != "fixed")
        screwed = a["screw_shear"] and a["screw_tension"]
        tested = {"tested_shear", "tested_tension"} <= self.job.get("screw", {}).keys()
        called = {
            "bending_and_shear": a["moment_x"] and a["shear"],
            "bending_and_bearing": a["moment_x"] and a["bearing"],
            "biaxial_bending": a["moment_x"] and a["moment_y"] and not a["compression"],
            "tension_and_bending": a["tension"] and bent,
            "compression_and_bending_section": strut,
            "compression_and_bending_member": strut,
            "bolt_shear_and_tension": a["bolt_shear"] and a["bolt_tension"],
            "bolt_block_shear": a["bolt_shear"] and {"gauge", "in_line"} & self.job.get("bolt", {}).keys(),
            "screw_shear_and_pull_over": screwed,
            "screw_shear_and_pull_out": screwed,
            "screw_shear_and_tension": screwed and tested,
        }
        return [name for name, needed in called.items() if needed]

    def verdict(self, name, share):
        if share is None or share > 1:
            return "incomplete" if share is None else "fail"
        zed_about_y = name == "section_moment_y" and self.part(Member).s.zed
        about_y_alone = self.actions["moment_y"] and not self.actions["moment_x"]
        free_and_high = self.member.get("destabilizing_load") and self.member.get("effective_length_twist")
        load_height = about_y_alone and free_and_high and (name == "member_moment_y" or "_and_bending" in name)
        return "incomplete" if zed_about_y or load_height else "pass"

    def bolt_block_shear(self):
        return self.job["bolt"]["in_line"] * abs(self.actions["bolt_shear"]) / self.part(Bolt).block_shear()

    def bending_and_shear(self):
        return self.ratio("section_moment_x") ** 2 + self.ratio("shear") ** 2

    def bending_and_bearing(self):
        return (1.07 * self.ratio("bearing") + self.ratio("section_moment_x")) / 1.42

    def biaxial_bending(self):
        return self.ratio("member_moment_x") + self.ratio("member_moment_y")

    def tension_and_bending(self):
        m, axial = self.part(Member), self.ratio("tension")
        about_x = abs(m.M_x) / (m.phi_x * m.s.Z_f * m.f_y)
        about_y = abs(m.M_y) / (m.phi_y(m.M_y > 0) * m.Z_fy(m.M_y < 0) * m.f_y)
        return max(self.biaxial_bending() - axial, axial + about_x + about_y)

    def about_y(self, applied, amplifier=1.0):
        """The worse of the two senses. A force that stays behind as the centroid moves away compresses the web."""
        m = self.part(Member)
        moved = 0.0 if m.s.zed or self.member.get("ends") == "fixed" else m.s.in_compression(m.f_n()).shift
        shifted = -self.actions["compression"] * amplifier * (moved if abs(moved) > 1e-8 else 0.0)
        moments = {True: max(applied, 0) + max(shifted, 0), False: max(-applied, 0) + max(-shifted, 0)}
        return max((moment / (0.9 * m.M_by(tips)) for tips, moment in moments.items() if moment), default=0.0)

    def compression_and_bending_section(self):
        return (
            self.ratio("section_compression") + self.ratio("member_moment_x") + self.about_y(self.actions["moment_y"])
        )

    def compression_and_bending_member(self):
        m, N = self.part(Member), self.actions["compression"]
        require(m.s.r / m.s.t <= 8)
        alpha = {}
        for axis, inertia in (("x", m.s.I_x), ("y", m.s.I_2)):
            alpha[axis] = 1 - N / (m.s.A * m.flexural(inertia, m.length(axis)))
            if alpha[axis] <= 0:
                return inf
        axial, about_x = self.ratio("member_compression"), self.ratio("member_moment_x")
        if axial <= 0.15:
            return axial + about_x + self.about_y(m.M_y)
        second_order = self.member.get("second_order_moments")
        k_x, k_y = (1.0 if second_order else self.member.get(f"C_m{axis}", 1) / alpha[axis] for axis in "xy")
        return axial + k_x * about_x + self.about_y(k_y * m.M_y, 1 / alpha["y"])

    def bolt_shear_and_tension(self):
        return self.ratio("bolt_shear") ** 2 + self.ratio("bolt_tension") ** 2

    def screw_shear_and_pull_over(self):
        return self.part(Screw).with_pull_over(self.actions["screw_shear"], self.actions["screw_tension"])

    def screw_shear_and_pull_out(self):
        return self.part(Screw).with_pull_out(self.actions["screw_shear"], self.actions["screw_tension"])

    def screw_shear_and_tension(self):
        return self.part(Screw).combined(self.actions["screw_shear"], self.actions["screw_tension"])
