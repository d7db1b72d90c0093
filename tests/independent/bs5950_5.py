"""BS 5950-5:1998 for plain channels, lipped channels and lipped zeds.

A model-computed calculation in plain scalar Python that shares no code with the engine or its clause files, so that
the engine can be tested against it. It shares their readings of the standard, and so cannot show a reading to be wrong.
`work` takes a job whose quantities are bare numbers in N and mm, actions included.
"""

from .bs5950_5_capacities import Bolt, Member, Screw
from .bs5950_5_section import TIPS, WEB
from .called_for import ACTION_OF, WITH_MOMENT_Y, WITHOUT_A_RULE, interactions
from .outcome import Outcome, attempt, given, require

CAPACITIES = {
    Member: (
        "section_moment_x",
        "section_moment_y",
        "member_moment_x",
        "shear",
        "bearing",
        "tension",
        "section_compression",
        "member_compression",
    ),
    Bolt: ("bolt_shear", "bolt_tension", "bolt_bearing", "bolt_net_section"),
    Screw: ("screw_shear", "screw_tension"),
}
OF_THE_BOLT_ALONE = ("bolt_shear", "bolt_tension", "bolt_shear_and_tension")
SLENDERNESS_LIMITS = {"general": 180, "wind_only": 250, "reversed_tie": 350}  # 6.2.2


def work(job: dict) -> Outcome:
    capacities = {name: attempt(getattr(kind(job), name)) for kind, names in CAPACITIES.items() for name in names}
    checks = Checks(job, capacities)
    utilisations = {name: attempt(checks.single, name) for name in checks.singles()}
    utilisations |= {name: attempt(getattr(checks, name)) for name in interactions(checks.demand)}
    verdicts = {name: checks.verdict(name, utilisation) for name, utilisation in utilisations.items()}
    return Outcome(capacities, utilisations, verdicts)


class Checks:
    def __init__(self, job, capacities):
        self.job, self.capacities = job, capacities
        self.member, self.bolt, self.screw = Member(job), Bolt(job), Screw(job)

    def demand(self, name):
        """The size of an action, named as itself or by a capacity that resists it."""
        return abs(self.member.actions.get(ACTION_OF.get(name, name), 0.0))

    def singles(self):
        names = [name for name in (*self.capacities, *WITHOUT_A_RULE) if self.demand(name)]
        return [name for name in names if name != "bolt_net_section" or self.bolt.block.keys() & {"gauge", "in_line"}]

    def ratio(self, name):
        """Demand over capacity. An action that is absent needs no capacity."""
        if not self.demand(name):
            return 0.0
        require(self.capacities.get(name) is not None, f"no figure for {name}")
        return self.demand(name) / self.capacities[name]

    def single(self, name):
        require(not attempt(self._fails_outright, name), "it fails whatever the figure")
        require(name != "bolt_tension" or self.bolt.is_well_placed(), "outside the limits of 8.2.2")
        return self.ratio(name) * (given(self.bolt.block, "in_line") if name == "bolt_net_section" else 1)

    # Interactions

    def bending_and_shear(self):
        return (self.demand("shear") / self.member.P_v()) ** 2 + self.ratio("section_moment_x") ** 2  # 5.5.2

    def bending_and_bearing(self):
        return (1.2 * self.ratio("bearing") + self.ratio("section_moment_x")) / 1.5  # 5.5.1 a

    def biaxial_bending(self):
        about_y = self.ratio("section_moment_y")
        lateral = self.ratio("member_moment_x") + about_y / self.member.gradient("C_by")
        return max(self.ratio("section_moment_x") + about_y, lateral)

    def tension_and_bending(self):
        return self.ratio("tension") + self.ratio("section_moment_x") + self.ratio("section_moment_y")  # 7.3

    def compression_and_bending_section(self):
        require(not self.member.section.is_zed, "6.4.1 needs an axis of symmetry")
        return self.ratio("section_compression") + self.ratio("section_moment_x") + self._y_with_shift(1.0)  # 6.4.2

    def compression_and_bending_member(self):
        """6.4.3."""
        member, F_c = self.member, self.demand("compression")
        loads = member.elastic_loads()
        require(F_c < min(loads.P_Ex, loads.P_Ey), "the amplifier has no meaning")
        about_x = self.ratio("section_moment_x") / (member.gradient("C_bx") * (1 - F_c / loads.P_Ex))
        if self.demand("moment_x") and member.lateral_length():
            about_x = max(about_x, self.ratio("member_moment_x"))
        return F_c / member.P_c() + about_x + self._y_with_shift(member.gradient("C_by")) / (1 - F_c / loads.P_Ey)

    def bolt_shear_and_tension(self):
        return (self.ratio("bolt_shear") + self.ratio("bolt_tension")) / 1.4  # 8.2.8

    def _y_with_shift(self, C_by):
        """M_y/M_cy in the worse sense. The shift adds to a moment of its own sense and never relieves the other."""
        applied = self.member.actions.get("moment_y", 0.0) / C_by
        moments = {sense: max(sense * applied, 0.0) for sense in (TIPS, WEB)}
        e_s, shift_sense = self.member.shift()
        moments[shift_sense] += self.demand("compression") * e_s
        return max(moment / self.member.M_cy(sense) for sense, moment in moments.items())

    # Verdicts

    def verdict(self, name, utilisation):
        if (utilisation is not None and utilisation > 1) or attempt(self._fails_outright, name):
            return "fail"
        return "incomplete" if utilisation is None or self._needs_more(name) else "pass"

    def _fails_outright(self, name):
        member = self.member
        if name.startswith("screw_"):
            return self.screw.breaks_first(name.removeprefix("screw_"))
        if name not in ("member_compression", "compression_and_bending_member") or member.section.is_zed:
            return False
        P_E = min(member.euler_load("x"), member.euler_load("y"))
        if name == "member_compression":
            return member.slenderness(P_E) > SLENDERNESS_LIMITS[member.block.get("slenderness_class", "general")]
        return self.demand("compression") >= P_E

    def _needs_more(self, name):
        """Whether a check that has a figure still leaves out something that the code demands."""
        member = self.member
        if self.job["material"].get("ductility") == "low" and name not in OF_THE_BOLT_ALONE:  # 3.3.1
            return True
        if name == "compression_and_bending_member":  # 6.4.1 is not for a strut that buckles by twisting
            loads = member.elastic_loads()
            if loads.P_Ey > loads.P_TF:
                return True
        uses_M_cy = name in WITH_MOMENT_Y or (name == "member_compression" and member.shift()[0] > 1e-9)
        if not (uses_M_cy and self.demand("moment_y")):
            return False
        s, can_twist = member.section, member.block.get("effective_length_twist") != "restrained"
        if s.is_zed or (member.gross.I_y > member.gross.I_x and can_twist):  # y is not the minor principal axis
            return True
        return name == "section_moment_y" and s.D / s.t > 250 and member.curling() > 0.05 * s.B  # 5.8
