"""Capacities of members and fasteners to Section 11 of the Hong Kong Steel Code 2011. Model-computed; N and mm.

Each method returns a figure or raises NoFigure.
"""

from functools import cached_property
from math import inf, pi, sqrt
from typing import NamedTuple

from .hk2011_section import TIPS, WEB, E, G, Section, design_strength
from .outcome import given, require

RESTRAINED = "restrained"
# Tensile stress areas by diameter, from ISO 898-1.
STRESS_AREAS = {10: 58.0, 12: 84.3, 14: 115, 16: 157, 18: 192, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561}
NAMED_GRADES = {"4.6": (160.0, 195.0), "8.8": (375.0, 450.0)}
OTHER_GRADES = ("4.8", "5.6", "5.8", "6.8", "10.9", "12.9")


def perry(yielding, elastic, eta):
    """11.45 with 11.46, and 11.60 with 11.61."""
    phi = (yielding + (1 + eta) * elastic) / 2
    return elastic * yielding / (phi + sqrt(max(0.0, phi**2 - elastic * yielding)))


class ElasticLoads(NamedTuple):
    """A strut's buckling loads, infinite where the mode is restrained, and its greater flexural L_E/r."""

    P_Ex: float
    P_Ey: float
    P_TF: float
    slenderness: float


class Member:
    def __init__(self, job):
        self.job = job
        self.block = job.get("member", {})
        self.actions = job.get("actions", {})

    @cached_property
    def section(self):
        return Section.of(self.job)

    @cached_property
    def gross(self):
        return self.section.gross()

    # Bending

    def section_moment_x(self):
        effective, y_c, y_t = self.section.in_bending_x()
        return self.section.p_y * effective.I_x / max(y_c, y_t)  # 11.26

    def section_moment_y(self):
        moment = self.actions.get("moment_y", 0)
        return min(self.M_cy(sense) for sense in (TIPS, WEB) if sense * moment >= 0)

    def M_cy(self, sense):
        effective, y_c, y_t = self.section.in_bending_y(sense)
        return self.section.p_y * effective.I_y / max(y_c, y_t)

    def lateral_length(self):
        """That of the compressed flange, or with no moment the longer. Zero if it is restrained."""
        lengths = given(self.block, "effective_length_lateral")
        if not isinstance(lengths, dict):
            lengths = {"top": lengths, "bottom": lengths}
        moment = self.actions.get("moment_x", 0)
        compressed = [given(lengths, flange) for flange, sign in (("top", 1), ("bottom", -1)) if sign * moment >= 0]
        length = max(0.0 if each == RESTRAINED else each for each in compressed)
        return 1.2 * length if self.block.get("destabilizing_load") else length  # 11.4.7.3

    def member_moment_x(self):
        s, M_c, L_E = self.section, self.section_moment_x(), self.lateral_length()
        if not L_E:
            return M_c
        slenderness = L_E / sqrt(self.gross.I_y / self.gross.A)
        C_tw = sqrt(1 + (slenderness * s.t / s.d) ** 2 / 20)  # 11.49a
        M_E = pi**2 * self.gross.A * E * s.d * C_tw / ((4 if s.is_zed else 2) * slenderness**2)  # 11.48
        M_Y = s.p_y * self.gross.I_x / (s.d_w / 2)
        eta = max(0.0, 0.002 * (slenderness - 40))  # 11.47
        return min(perry(M_Y, M_E, eta), M_c)

    # Webs

    def shear(self):
        s = self.section
        p_vy, p_vcr = 0.6 * s.p_y, (1000 * s.t / s.d_w) ** 2  # 11.27, 11.28
        V_peak = 0.7 * s.p_y * self.gross.I_x * s.t / s.first_moment_of_half()
        return min(p_vy * s.d * s.t, p_vcr * s.d * s.t, V_peak)

    def bearing(self):
        """Table 11.2a, for a web square to its bearing."""
        s, block = self.section, given(self.job, "bearing")
        depth, radius, length = s.d / s.t, s.r / s.t, given(block, "length") / s.t
        require(45 <= depth <= 200 and radius <= 6, "outside the limits of 11.4.5.1")
        at_end = block["end_distance"] <= 1.5 * s.d if "end_distance" in block else given(block, "position") == "end"
        opposed = given(block, "loading") == "two_flange"
        k_w = s.p_y / 275
        c_1, c_2 = 1.22 - 0.27 * k_w, min(1.06 - 0.06 * radius, 1.0)
        c_3, c_4 = 1.33 - 0.40 * k_w, max(0.5, min(1.15 - 0.15 * radius, 1.0))
        if at_end and opposed:
            row = (1520 - 3.57 * depth) * (1 + 0.01 * length)
        elif opposed:
            row = (4800 - 14 * depth) * (1 + 0.0013 * length)
        elif not at_end:
            row = (3350 - 4.6 * depth) * (0.75 + 0.011 * length if length > 60 else 1 + 0.007 * length)
        elif s.has_adequate_lips:
            row = (2060 - 3.8 * depth) * (1 + 0.01 * length)
        else:
            row = (1350 - 1.73 * depth) * (0.71 + 0.015 * length if length > 60 else 1 + 0.01 * length)
        return 1.21 * s.t**2 * k_w * (c_3 * c_4 if at_end else c_1 * c_2) * row

    # Axial load

    def tension(self):
        require(not self.section.low_ductility, "low-ductility strip is for beams only")
        return self.gross.A * self.section.p_y  # 11.53

    def section_compression(self):
        require(not self.section.low_ductility, "low-ductility strip is for beams only")
        effective = self.section.in_compression()
        return effective.A * self.section.p_y  # 11.59

    def elastic_loads(self):
        s, gross = self.section, self.gross
        require(not s.is_zed, "11.5.4.2 gives a zed strut no rule")
        L_x, L_y, L_z = (given(self.block, f"effective_length_{axis}") for axis in ("x", "y", "twist"))
        P_Ex = inf if L_x == RESTRAINED else pi**2 * E * gross.I_x / L_x**2
        P_Ey = inf if L_y == RESTRAINED else pi**2 * E * gross.I_y / L_y**2
        P_TF = inf if L_z == RESTRAINED else self._twisting_load(L_z, P_Ex)
        return ElasticLoads(P_Ex, P_Ey, P_TF, self._slenderness_at(min(P_Ex, P_Ey)))

    def _twisting_load(self, L_z, P_Ex):
        """11.68 to 11.72. A strut held against bending about x can only twist."""
        s, gross = self.section, self.gross
        offset, C_w = s.shear_centre_and_warping()
        e_sc, J = offset + gross.x, gross.A * s.t**2 / 3
        r_o = sqrt((gross.I_x + gross.I_y) / gross.A + e_sc**2)
        fixity = 1 if self.block.get("warping") == "free" else 2
        P_T = (G * J + fixity * pi**2 * E * C_w / L_z**2) / r_o**2
        beta = 1 - (e_sc / r_o) ** 2
        if P_Ex == inf:
            return P_T
        return (P_Ex + P_T - sqrt((P_Ex + P_T) ** 2 - 4 * beta * P_Ex * P_T)) / (2 * beta)

    def _slenderness_at(self, elastic_load):
        """The L_E/r that has this Euler load. For P_TF it equals alpha_TF L_y/r_y."""
        return pi * sqrt(E * self.gross.A / elastic_load)

    def _buckling_resistance(self, elastic_load):
        P_cs = self.section_compression()
        if elastic_load == inf:
            return P_cs
        return perry(P_cs, elastic_load, max(0.0, 0.002 * (self._slenderness_at(elastic_load) - 20)))  # 11.63

    def P_c(self):
        loads = self.elastic_loads()
        return self._buckling_resistance(min(loads.P_Ex, loads.P_Ey, loads.P_TF))

    def P_cy(self):
        loads = self.elastic_loads()
        return self._buckling_resistance(min(loads.P_Ey, loads.P_TF))

    def shift(self):
        """e_s, and the sense of the moment it gives: the load stays on the gross centroid."""
        moved = self.section.in_compression().x - self.gross.x
        e_s = 0.0 if self.block.get("ends") == "fixed" or abs(moved) < 1e-9 else abs(moved)
        return e_s, (WEB if moved > 0 else TIPS)

    def member_compression(self):
        P_c, (e_s, sense) = self.P_c(), self.shift()
        return P_c / (1 + P_c * e_s / self.M_cy(sense)) if e_s else P_c  # 11.64


class Fasteners:
    def __init__(self, job):
        self.job = job

    def _sheet(self, block, key):
        """A sheet's thickness and its own design strength."""
        t = given(block, key)
        return t, design_strength(given(self.job, "material"), t)

    def _bolt(self):
        bolt = given(self.job, "bolt")
        require(10 <= given(bolt, "diameter") <= 30, "outside 11.76")
        return bolt

    def _bolt_strengths(self):
        """The stress area, with p_s and p_t from Table 11.3."""
        bolt = self._bolt()
        A_t, grade = given(STRESS_AREAS, bolt["diameter"]), str(given(bolt, "grade"))
        if grade in NAMED_GRADES:
            p_s, p_t = NAMED_GRADES[grade]
        else:
            require(grade in OTHER_GRADES, f"grade {grade} is not known")
            hundreds, tenths = map(int, grade.split("."))
            U_fb, Y_fb = 100 * hundreds, 10 * hundreds * tenths
            p_s, p_t = min(0.48 * U_fb, 0.69 * Y_fb), min(0.58 * U_fb, 0.83 * Y_fb)
        return A_t, p_s, p_t

    def bolt_shear(self):
        bolt, (A_t, p_s, _) = self._bolt(), self._bolt_strengths()
        A_s = A_t if bolt.get("threads_in_shear", True) else pi * bolt["diameter"] ** 2 / 4
        return bolt.get("shear_planes", 1) * p_s * A_s  # 11.77

    def bolt_tension(self):
        A_t, _, p_t = self._bolt_strengths()
        return p_t * A_t  # 11.78

    def bolt_layout(self):
        """11.6.2.4, for each distance that is known."""
        bolt = self._bolt()
        for key, diameters in {"end_distance": 1.5, "edge_distance": 1.5, "pitch": 3}.items():
            least = 2.5 if key == "pitch" and bolt.get("sheet_thickness", 0) > 4 else diameters
            require(bolt.get(key, inf) >= least * bolt["diameter"], f"the {key} is too small")

    def bolt_bearing(self):
        self.bolt_layout()
        bolt = self._bolt()
        d, (t, p_y) = bolt["diameter"], self._sheet(bolt, "sheet_thickness")
        end = min(given(bolt, "end_distance") / d, 3.0)  # at 3, 11.81b and d become 11.81c and e
        if t <= 1:
            alpha = 2.1
        elif t <= 3:
            alpha = 2.1 + (0.3 * end - 0.45) * (t - 1)
        else:
            alpha = 1.2 + 0.6 * end
        washer_factor = 1.0 if bolt.get("washers") == "both" else 0.75
        return alpha * washer_factor * d * t * p_y  # 11.80

    def bolt_net_section(self):
        """11.82, for the outer line of bolts, which may have less sheet than the others."""
        self.bolt_bearing()  # the same limits hold
        bolt = self._bolt()
        d, s, (t, p_y) = bolt["diameter"], given(bolt, "gauge"), self._sheet(bolt, "sheet_thickness")
        require(s >= 3 * d, "the lines are too close")
        width = s / 2 + min(s / 2, bolt.get("edge_distance", 1.5 * d))
        return min(1.0, 0.1 + 3 * d / s) * p_y * (width - d - 2) * t

    def _screw(self, pulled):
        """The diameter, then the thickness and design strength of the head sheet and of the base sheet."""
        screw = given(self.job, "screw")
        head, base = self._sheet(screw, "head_sheet_thickness"), self._sheet(screw, "base_sheet_thickness")
        require(3.0 <= given(screw, "diameter") <= 7.5, "outside 11.83")
        require(head[0] <= base[0], "the head must lie on the thinner sheet")
        d = screw["diameter"]
        side = 3 * d if pulled or self.job.get("actions", {}).get("screw_tension") else min(1.5 * d, 10)
        for key, least in {"end_distance": 3 * d, "pitch": 3 * d, "edge_distance": side}.items():  # 11.6.3.1
            require(screw.get(key, inf) >= least, f"the {key} is too small")
        return d, head, base

    def screw_shear(self):
        d, (t_3, p_y), (t_4, _) = self._screw(pulled=False)
        bearing = 2.1 * t_3 * d * p_y  # 11.84b
        tilting = min(3.2 * sqrt(t_3**3 * d) * p_y, bearing)  # 11.84a
        return tilting + (bearing - tilting) * min((t_4 / t_3 - 1) / 1.5, 1.0)

    def screw_tension(self):
        d, (t_3, p_y_head), (t_4, p_y_base) = self._screw(pulled=True)
        washer = given(self.job["screw"], "washer_diameter")
        require(t_3 < 2.0 and t_4 > 0.9 and 8 <= washer < 25, "outside the limits of 11.6.3.3")
        pull_over, pull_out = 1.1 * t_3 * washer * p_y_head, 0.65 * d * t_4 * p_y_base  # 11.85, 11.86
        return min(pull_over, pull_out)
