"""Capacities of members and fasteners to BS 5950-5:1998. Model-computed; N and mm.

Each method returns a figure or raises NoFigure.
"""

from functools import cached_property
from math import inf, pi, sqrt
from typing import NamedTuple

from .bs5950_5_section import TIPS, WEB, E, G, Section, design_strength
from .outcome import given, require

# Tensile stress areas by diameter, from ISO 898-1.
STRESS_AREAS = {6: 20.1, 8: 36.6, 10: 58.0, 12: 84.3, 16: 157, 20: 245, 24: 353, 30: 561}
NAMED_GRADES = {"4.6": (160.0, 195.0), "8.8": (375.0, 450.0)}  # Table 11


def lesser_root(a, b, c):
    """Of a x^2 - b x + c = 0."""
    return 2 * c / (b + sqrt(max(0.0, b**2 - 4 * a * c)))


def perry(yielding, elastic, eta):
    """The x at which (yielding - x)(elastic - x) = eta elastic x: 5.6.2.1 and 6.2.3."""
    return lesser_root(1, yielding + (1 + eta) * elastic, yielding * elastic)


def strut_resistance(P_cs, A, slenderness):
    if not slenderness:
        return P_cs
    return perry(P_cs, pi**2 * E * A / slenderness**2, max(0.0, 0.002 * (slenderness - 20)))


def length(block, key):
    value = given(block, key)
    return 0.0 if value == "restrained" else value


class ElasticLoads(NamedTuple):
    """A strut's buckling loads, infinite where the mode is restrained."""

    P_Ex: float
    P_Ey: float
    P_T: float
    P_TF: float


class Member:
    def __init__(self, job):
        self.job, self.block, self.actions = job, job.get("member", {}), job.get("actions", {})

    @cached_property
    def section(self):
        return Section.of(self.job)

    @cached_property
    def gross(self):
        return self.section.gross()

    def gradient(self, name):
        return min(self.block.get(name, 1.0), 2.3)

    # Bending

    def section_moment_x(self):
        return self.section.in_bending_x().M_c

    def section_moment_y(self):
        return min(self.M_cy(sense) for sense in (TIPS, WEB) if sense * self.actions.get("moment_y", 0) >= 0)

    def M_cy(self, sense):
        return self.section.in_bending_y(sense).M_c

    def curling(self):
        """5.8: how far a channel's web moves under the moment about y."""
        s, moment = self.section, self.actions["moment_y"]
        bent = s.in_bending_y(TIPS if moment > 0 else WEB)
        y, kept = (bent.y_t, s.d) if moment > 0 else (bent.y_c, bent.A / s.t - 2 * s.b - 2 * s.c)
        f_a = abs(moment) * y / bent.I_e * kept / s.d
        return 2 * f_a**2 * (s.D / 2) ** 4 / (E**2 * s.t**2 * y)

    def lateral_length(self):
        """That of the compressed flange, or with no moment the longer. Zero if it is restrained."""
        lengths = given(self.block, "effective_length_lateral")
        if not isinstance(lengths, dict):
            lengths = {"top": lengths, "bottom": lengths}
        moment = self.actions.get("moment_x", 0)
        L = max(length(lengths, flange) for flange, sign in (("top", 1), ("bottom", -1)) if sign * moment >= 0)
        return 1.2 * L if self.block.get("destabilizing_load") else L  # 5.6.4

    def M_E(self):
        """5.6.2.2, with A r_y^2 written as I_y."""
        s, L_E = self.section, self.lateral_length()
        torsion = sqrt(1 + L_E**2 * self.gross.A / self.gross.I_y * (s.t / s.D) ** 2 / 20)
        return pi**2 * E * self.gross.I_y / L_E**2 * s.D / (4 if s.is_zed else 2) * self.gradient("C_b") * torsion

    def member_moment_x(self):
        M_c, L_E = self.section_moment_x(), self.lateral_length()
        if not L_E:
            return M_c
        eta = max(0.0, 0.002 * (L_E * sqrt(self.gross.A / self.gross.I_y) - 40 * self.gradient("C_b")))
        return min(M_c, perry(self.section.p_y * 2 * self.gross.I_x / self.section.d, self.M_E(), eta))

    # Webs

    def P_v(self):
        s = self.section
        return min(0.6 * s.p_y, (1000 * s.t / s.D) ** 2) * s.D * s.t  # 5.4.3

    def shear(self):
        s = self.section
        return min(self.P_v(), 0.7 * s.p_y * self.gross.I_x * s.t / s.first_moment_of_half())  # 5.4.2

    def bearing(self):
        """Table 7."""
        s, block = self.section, given(self.job, "bearing")
        web, bend, n = s.D / s.t, self.job["section"]["inside_radius"] / s.t, given(block, "length") / s.t
        require(web <= 200, "outside the limits of 5.3")
        k, opposed = s.p_y / 228, given(block, "loading") == "two_flange"
        at_end = block["end_distance"] <= 1.5 * s.D if "end_distance" in block else given(block, "position") == "end"
        if at_end:
            factors = (1.33 - 0.33 * k) * min(1.0, max(0.5, 1.15 - 0.15 * bend))
            if opposed:
                terms = (1520 - 3.57 * web) * (1 + 0.01 * n)
            elif s.has_adequate_lips:
                terms = (2060 - 3.8 * web) * (1 + 0.01 * n)
            else:
                terms = (1350 - 1.73 * web) * (0.71 + 0.015 * n if n > 60 else 1 + 0.01 * n)
        else:
            factors = (1.22 - 0.22 * k) * min(1.0, 1.06 - 0.06 * bend)
            if opposed:
                terms = (4800 - 14 * web) * (1 + 0.0013 * n)
            else:
                terms = (3350 - 4.6 * web) * (0.75 + 0.011 * n if n > 60 else 1 + 0.007 * n)
        require(factors > 0, "the steel is too strong for the formulas")
        return s.t**2 * k * factors * terms

    # Axial force

    def tension(self):
        return self.gross.A * self.section.p_y

    def section_compression(self):
        return self.section.in_compression().A * self.section.p_y

    def euler_load(self, axis):
        L_E = length(self.block, f"effective_length_{axis}")
        return pi**2 * E * getattr(self.gross, f"I_{axis}") / L_E**2 if L_E else inf

    def elastic_loads(self):
        """6.3.2."""
        require(not self.section.is_zed, "6.3.3 gives no rule")
        gross, P_Ex, P_Ey = self.gross, self.euler_load("x"), self.euler_load("y")
        if not (L_twist := length(self.block, "effective_length_twist")):
            return ElasticLoads(P_Ex, P_Ey, inf, inf)
        e, C_w = self.section.shear_centre_and_warping()
        offset, centroidal = (e + gross.x) ** 2, (gross.I_x + gross.I_y) / gross.A
        warping = (1 if self.block.get("warping") == "free" else 2) * pi**2 * E * C_w / L_twist**2
        P_T = (G * gross.A * self.section.t**2 / 3 + warping) / (centroidal + offset)
        beta = centroidal / (centroidal + offset)
        return ElasticLoads(P_Ex, P_Ey, P_T, P_T if P_Ex == inf else lesser_root(beta, P_Ex + P_T, P_Ex * P_T))

    def slenderness(self, load):
        return pi * sqrt(E * self.gross.A / load)

    def P_c(self):
        loads = self.elastic_loads()
        least = min(loads.P_Ex, loads.P_Ey, loads.P_TF)
        return strut_resistance(self.section_compression(), self.gross.A, self.slenderness(least))

    def shift(self):
        """e_s, and the sense of the moment that it makes."""
        moved = self.section.in_compression().x - self.gross.x
        return abs(moved), WEB if moved > 0 else TIPS

    def member_compression(self):
        e_s, sense = self.shift()
        return 1 / (1 / self.P_c() + e_s / self.M_cy(sense))  # 6.2.4


class Bolt:
    def __init__(self, job):
        self.job, self.block = job, job.get("bolt", {})

    def _strengths(self):
        """p_s and p_t. The two numbers of a grade give its tensile strength and its yield ratio."""
        grade = given(self.block, "grade")
        hundreds, tenths = map(int, grade.split("."))
        U_f, Y_f = 100 * hundreds, 10 * hundreds * tenths
        return NAMED_GRADES.get(grade, (min(0.48 * U_f, 0.69 * Y_f), min(0.58 * U_f, 0.83 * Y_f)))

    def bolt_shear(self):
        d = given(self.block, "diameter")
        area = STRESS_AREAS[d] if self.block.get("threads_in_shear", True) else pi * d**2 / 4
        return self.block.get("shear_planes", 1) * self._strengths()[0] * area

    def bolt_tension(self):
        return self._strengths()[1] * STRESS_AREAS[given(self.block, "diameter")]

    def is_well_placed(self):
        """8.2.2, as far as the job tells."""
        d = given(self.block, "diameter")
        edges = min(self.block.get("end_distance", inf), self.block.get("edge_distance", inf))
        pitch = 2.5 * d if self.block.get("sheet_thickness", 0) > 4 else 3 * d
        return edges >= 1.5 * d and self.block.get("pitch", inf) >= pitch

    def bolt_bearing(self):
        """8.2.5.2, whose five formulas are one surface, level beyond t = 3 and d_e = 3 d."""
        d, t, d_e = (given(self.block, key) for key in ("diameter", "sheet_thickness", "end_distance"))
        require(self.is_well_placed() and t <= 8, "outside the limits of 8.2")
        factor = 2.1 + (0.3 * min(d_e / d, 3) - 0.45) * (min(max(t, 1), 3) - 1)
        washers = 1.0 if self.block.get("washers") == "both" else 0.75
        return factor * washers * d * t * design_strength(self.job["material"])

    def bolt_net_section(self):
        """8.2.6, for the line of bolts that has least sheet."""
        d, t, s = (given(self.block, key) for key in ("diameter", "sheet_thickness", "gauge"))
        require(self.is_well_placed() and s >= 3 * d, "outside the limits of 8.2.2")
        width = s / 2 + min(s / 2, self.block.get("edge_distance", 1.5 * d))
        return min(1.0, 0.1 + 3 * d / s) * design_strength(self.job["material"]) * (width - d - 2) * t


class Screw:
    def __init__(self, job):
        self.job, self.block, self.actions = job, job.get("screw", {}), job.get("actions", {})

    def _sizes(self):
        """d, t_3, t_4 and p_y of a joint that meets A.1.1 to A.1.3."""
        keys = ("diameter", "head_sheet_thickness", "base_sheet_thickness")
        d, t_3, t_4 = (given(self.block, key) for key in keys)
        shear_alone = not self.actions.get("screw_tension")
        least = {"pitch": 3 * d, "end_distance": 3 * d, "edge_distance": min(1.5 * d, 10) if shear_alone else 3 * d}
        require(3 <= d <= 8 and t_3 <= t_4, "outside the limits of A.1.1")
        require(all(self.block.get(key, inf) >= size for key, size in least.items()), "too close")
        return d, t_3, t_4, design_strength(self.job["material"])

    def sheets_in_shear(self):
        """A.1.4."""
        d, t_3, t_4, p_y = self._sizes()
        bearing = 2.1 * t_3 * d * p_y
        equal, share = min(3.2 * t_3 * sqrt(t_3 * d) * p_y, bearing), min((t_4 / t_3 - 1) / 1.5, 1.0)
        return (1 - share) * equal + share * bearing

    def sheets_in_tension(self):
        """A.1.5."""
        (d, t_3, t_4, p_y), d_s = self._sizes(), given(self.block, "washer_diameter")
        require(8 <= d_s < 25 and t_3 < 2 and t_4 > 0.9, "outside the limits of A.1.5")
        require(self.block.get("edge_distance", inf) >= 3 * d, "A.1.3 relaxes the edge distance only for shear")
        return min(1.1 * t_3 * d_s, 0.65 * t_4 * d) * p_y

    def breaks_first(self, action):
        return self.block.get(f"tested_{action}", inf) <= 1.25 * getattr(self, f"sheets_in_{action}")()

    def screw_shear(self):
        require(not self.breaks_first("shear"), "the screw is too weak")
        return self.sheets_in_shear()

    def screw_tension(self):
        require(not self.breaks_first("tension"), "the screw is too weak")
        return self.sheets_in_tension()
