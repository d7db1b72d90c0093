"""Section 11 of the Hong Kong Steel Code 2011 for plain channels, lipped channels and lipped zeds.

A model-computed calculation in plain scalar Python, written from the standard and sharing no code with the engine, so
that the engine can be tested against it. Where the standard is silent, the two take the same readings. `work` takes a
job whose quantities are bare numbers in N and mm, actions included.
"""

from .called_for import ACTION_OF, WITH_MOMENT_Y, WITHOUT_A_RULE, interactions
from .hk2011_capacities import RESTRAINED, Fasteners, Member
from .hk2011_section import TIPS, WEB
from .outcome import Outcome, attempt, given, require

MEMBER_CAPACITIES = (
    "section_moment_x",
    "section_moment_y",
    "member_moment_x",
    "shear",
    "bearing",
    "tension",
    "section_compression",
    "member_compression",
)
FASTENER_CAPACITIES = ("bolt_shear", "bolt_tension", "bolt_bearing", "bolt_net_section", "screw_shear", "screw_tension")
UNAFFECTED_BY_DISTORTION = ("shear", "bearing", "tension", "bolt_shear_and_tension", *FASTENER_CAPACITIES)
SLENDERNESS_LIMITS = {"general": 180, "wind_only": 250, "reversed_tie": 350}  # 11.5.3.2


def work(job: dict) -> Outcome:
    member, fasteners = Member(job), Fasteners(job)
    capacities = {name: attempt(getattr(member, name)) for name in MEMBER_CAPACITIES}
    capacities |= {name: attempt(getattr(fasteners, name)) for name in FASTENER_CAPACITIES}
    checks = Checks(member, fasteners, capacities)
    utilisations = {name: attempt(checks.ratio, name) for name in checks.single()}
    utilisations |= {name: attempt(getattr(checks, name)) for name in interactions(checks.demand)}
    verdicts = {name: checks.verdict(name, utilisation) for name, utilisation in utilisations.items()}
    utilisations |= {name: None for name in utilisations if attempt(checks.fails_outright, name)}
    return Outcome(capacities, utilisations, verdicts)


class Checks:
    def __init__(self, member, fasteners, capacities):
        self.member, self.fasteners, self.capacities = member, fasteners, capacities
        self.bolt = member.job.get("bolt", {})
        self.m_x, self.m_y = member.block.get("m_x", 1.0), member.block.get("m_y", 1.0)
        self.m_LT = 1.0 if member.block.get("destabilizing_load") else member.block.get("m_LT", 1.0)

    def demand(self, name):
        """The size of an action, named as itself or by a capacity that resists it."""
        return abs(self.member.actions.get(ACTION_OF.get(name, name), 0.0))

    def single(self):
        unasked = () if self.bolt.keys() & {"gauge", "in_line"} else ("bolt_net_section",)
        return [name for name in (*self.capacities, *WITHOUT_A_RULE) if self.demand(name) and name not in unasked]

    def ratio(self, name):
        """Demand over capacity. An action that is absent needs no capacity."""
        if not self.demand(name):
            return 0.0
        require(self.capacities.get(name) is not None, f"no figure for {name}")
        factor = self.m_LT if name == "member_moment_x" else 1.0  # 11.44
        if name == "bolt_net_section":
            factor = given(self.bolt, "in_line")
        if name == "bolt_tension":
            self.fasteners.bolt_layout()
        return factor * self.demand(name) / self.capacities[name]

    # Interactions

    def bending_and_shear(self):
        return self.ratio("shear") ** 2 + self.ratio("section_moment_x") ** 2  # 11.35

    def bending_and_bearing(self):
        return (1.2 * self.ratio("bearing") + self.ratio("section_moment_x")) / 1.5  # 11.42a

    def biaxial_bending(self):
        about_y = self.ratio("section_moment_y")
        return max(self.ratio("section_moment_x") + about_y, self.ratio("member_moment_x") + self.m_y * about_y)

    def tension_and_bending(self):
        return self.ratio("tension") + self.ratio("section_moment_x") + self.ratio("section_moment_y")  # 11.58

    def compression_and_bending_section(self):
        require(not self.member.section.is_zed, "11.5.5 needs an axis of symmetry")
        return self.ratio("section_compression") + self.ratio("section_moment_x") + self._y_with_shift()  # 11.73

    def compression_and_bending_member(self):
        member, F_c = self.member, self.demand("compression")
        require(not self._beyond_euler(), "the amplifier has no meaning")
        loads = member.elastic_loads()
        amplify_x, amplify_y = self._amplifier(loads.P_Ex), self._amplifier(loads.P_Ey)
        about_y = self._y_with_shift(self.m_y * amplify_y, 1 / (1 - F_c / loads.P_Ey))
        flexural = F_c / member.P_c() + self.m_x * amplify_x * self.ratio("section_moment_x") + about_y  # 11.74
        if not (self.demand("moment_x") and member.lateral_length()):
            return flexural
        lateral = F_c / member.P_cy() + amplify_x * self.ratio("member_moment_x") + about_y  # 11.75
        return max(flexural, lateral)

    def bolt_shear_and_tension(self):
        return (self.ratio("bolt_shear") + self.demand("bolt_tension") / self.fasteners.bolt_tension()) / 1.4  # 11.79

    def _y_with_shift(self, on_applied=1.0, on_shift=1.0):
        """M_y/M_cy in the worse sense. The shift adds to a moment of its own sense and never relieves the other."""
        applied = on_applied * self.member.actions.get("moment_y", 0.0)
        moments = {sense: max(sense * applied, 0.0) for sense in (TIPS, WEB)}
        e_s, shift_sense = self.member.shift()
        moments[shift_sense] += on_shift * self.demand("compression") * e_s
        return max((moment / self.member.M_cy(sense) for sense, moment in moments.items() if moment), default=0.0)

    def _amplifier(self, P_E):
        """8.83."""
        return 1.0 if self.member.block.get("second_order_moments") else 1 / (1 - self.demand("compression") / P_E)

    # Verdicts

    def verdict(self, name, utilisation):
        if (utilisation is not None and utilisation > 1) or attempt(self.fails_outright, name):
            return "fail"
        return "incomplete" if utilisation is None or self._needs_more(name) else "pass"

    def fails_outright(self, name):
        if name == "member_compression":
            limit = SLENDERNESS_LIMITS[self.member.block.get("slenderness_class", "general")]
            return self.member.elastic_loads().slenderness > limit
        return name == "compression_and_bending_member" and self._beyond_euler()

    def _beyond_euler(self):
        loads = self.member.elastic_loads()
        return self.demand("compression") >= min(loads.P_Ex, loads.P_Ey)

    def _needs_more(self, name):
        """Whether a check that has a figure still leaves out something that the code demands."""
        if name in UNAFFECTED_BY_DISTORTION:
            return False
        section = self.member.section
        if section.c and section.p_y > 350:  # 11.3.3 demands a distortional check and gives no rule
            return True
        if name == "compression_and_bending_member":  # 11.5.5 is not for a strut that buckles by twisting
            loads = self.member.elastic_loads()
            if loads.P_Ey > loads.P_TF:
                return True
        if not (self.demand("moment_y") and name in WITH_MOMENT_Y):
            return False
        gross, held = self.member.gross, self.member.block.get("effective_length_twist") == RESTRAINED
        return section.is_zed or (gross.I_y > gross.I_x and not held)  # y is not principal, or is the major axis
