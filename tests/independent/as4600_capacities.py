"""Sections 3 and 5 and Appendix D of AS/NZS 4600:2018, in N and mm. A capacity is a design value."""

from functools import cache
from math import inf, pi, sqrt

from .as4600_section import E, Figures, G, Section, lipped_flange, plate_stress, strengths
from .outcome import require

# Tables 3.3.6.2(B) and (C). C, C_r, C_l, C_w, phi and the greatest r/t, by loading and position.
LOAD_CASES = (("one_flange", "end"), ("one_flange", "interior"), ("two_flange", "end"), ("two_flange", "interior"))
BEARING = {
    (
        "lipped_channel",
        True,
    ): "4 .14 .35 .02 .85 9, 13 .23 .14 .01 .9 5, 7.5 .08 .12 .048 .85 12, 20 .1 .08 .031 .85 12",
    ("lipped_channel", False): "4 .14 .35 .02 .8 5, 13 .23 .14 .01 .9 5, 13 .32 .05 .04 .9 3, 24 .52 .15 .001 .8 3",
    ("channel", False): "4 .4 .6 .03 .85 2, 13 .32 .1 .01 .85 1, 2 .11 .37 .01 .75 1, 13 .47 .25 .04 .8 1",
    ("lipped_zed", True): "4 .14 .35 .02 .85 9, 13 .23 .14 .01 .9 5, 9 .05 .16 .052 .85 12, 24 .07 .07 .04 .8 12",
    ("lipped_zed", False): "5 .09 .02 .001 .85 5, 13 .23 .14 .01 .9 5, 13 .32 .05 .04 .9 3, 24 .52 .15 .001 .8 3",
}
THREADS = {8: (1.25, 36.6), 10: (1.5, 58.0), 12: (1.75, 84.3), 16: (2.0, 157.0), 20: (2.5, 245.0)}  # pitch, A_s


def lateral_stress(Z_f, f_y, M_o):
    """3.3.3.2.1"""
    lam = sqrt(Z_f * f_y / M_o)
    return f_y * (1.0 if lam <= 0.6 else 1.11 * (1 - 10 * lam**2 / 36) if lam < 1.336 else 1 / lam**2)


def distortional_stress(f_y, f_od):
    """3.3.3.3(a)"""
    lam = sqrt(f_y / f_od)
    return f_y if lam <= 0.674 else f_y * (1 - 0.22 / lam) / lam


def column_stress(f_y, f_oc):
    """3.4.1"""
    square = f_y / f_oc
    return 0.658**square * f_y if square <= 1.5**2 else 0.877 * f_oc


def distortional_column_stress(f_y, f_od):
    """3.4.2"""
    require(f_od >= f_y / 13)
    return f_y * (1 - f_y / (4 * f_od) if f_od > f_y / 2 else 0.055 * (sqrt(f_y / f_od) - 3.6) ** 2 + 0.237)


def shear_strength(d_1, t, f_y):
    """3.3.4.1"""
    stocky = sqrt(E * 5.34 / f_y)
    if d_1 / t <= stocky:
        return 0.64 * f_y * d_1 * t
    return 0.64 * t**2 * sqrt(E * 5.34 * f_y) if d_1 / t <= 1.415 * stocky else 0.905 * E * 5.34 * t**3 / d_1


def bearing_row(shape, fastened, loading, position):
    row = BEARING[shape, fastened and shape != "channel"].split(",")[LOAD_CASES.index((loading, position))]
    return [float(cell) for cell in row.split()]


class Distortion:
    """D1.2.1.2 and D2.2.1"""

    def __init__(self, section):
        self.b_w, self.b, d = section.sharp
        self.t = t = section.t
        b = self.b
        self.A, self.J = (b + d) * t, (b + d) * t**3 / 3
        self.x, self.y = (b**2 + 2 * b * d) / (2 * (b + d)), d**2 / (2 * (b + d))
        self.I_x = b * t**3 / 12 + t * d**3 / 3 - self.A * self.y**2
        self.I_y = d * t**3 / 12 + t * b**3 / 3 + d * t * b**2 - self.A * self.x**2
        self.I_xy = t * d**2 * b / 2 - self.A * self.x * self.y
        self.beta_1 = self.x**2 + (self.I_x + self.I_y) / self.A
        self.wave = 4.8 * (self.I_x * b**2 * self.b_w / t**3) ** 0.25

    def stress(self, wave, k_phi):
        eta, beta, b = (pi / wave) ** 2, self.beta_1, self.b
        one = eta / beta * (self.I_x * b**2 + 0.039 * self.J * wave**2) + k_phi / (beta * eta * E)
        two = eta * (self.I_y + 2 * self.y * b * self.I_xy / beta)
        three = eta * (one * self.I_y - eta / beta * (self.I_xy * b) ** 2)
        return E / (2 * self.A) * (one + two - sqrt((one + two) ** 2 - 4 * three))

    def _spring(self, wave):
        return E * self.t**3 / (5.46 * (self.b_w + 0.06 * wave))

    def in_compression(self, web_stressed=True):
        wave, b_w = self.wave, self.b_w
        first = self.stress(wave, 0) if web_stressed else 0
        k_phi = self._spring(wave) * (1 - 1.11 * first / (E * self.t**2) * (b_w**2 * wave / (b_w**2 + wave**2)) ** 2)
        return Figures(wave=wave, k_phi=k_phi, f_od=self.stress(wave, k_phi))

    def in_bending(self):
        wave, b_w = self.wave / 2**0.25, self.b_w
        shape = b_w**4 * wave**2 / (12.56 * wave**4 + 2.192 * b_w**4 + 13.39 * wave**2 * b_w**2)
        k_phi = 2 * self._spring(wave) * (1 - 1.11 * self.stress(wave, 0) / (E * self.t**2) * shape)
        return Figures(wave=wave, k_phi=k_phi, f_od=self.stress(wave, k_phi if k_phi >= 0 else 2 * self._spring(wave)))


class Member:
    """A length of 0 is restrained, and its elastic stress is infinite. A missing input raises KeyError."""

    def __init__(self, job):
        self.job, self.s = job, Section(**job["section"])
        self.f_y, self.f_u, self.thin = strengths(job["material"], self.s.t)
        self.member = job.get("member", {})
        self.M_x, self.M_y = (job.get("actions", {}).get(key, 0) for key in ("moment_x", "moment_y"))
        self.phi_x = 0.95 if self.s.lipped else 0.9
        for name in ("M_sx", "M_bx", "M_sy", "M_by"):
            setattr(self, name, cache(getattr(self, name)))

    def length(self, axis):
        return self.member[f"effective_length_{axis}"]

    def flexural(self, inertia, length):
        return pi**2 * E * inertia / (self.s.A * length**2) if length else inf

    def torsional(self, length):
        s = self.s
        return (G * s.J + pi**2 * E * s.I_w / length**2) / (s.A * s.r_o1**2) if length else inf

    def M_sx(self):
        return self.s.about_x(self.f_y).Z * self.f_y

    def M_ox(self):
        s, held = self.s, self.length("lateral")
        flanges = ["top"] if self.M_x > 0 else ["bottom"] if self.M_x < 0 else ["top", "bottom"]
        length = max(held[flange] for flange in flanges) if isinstance(held, dict) else held
        C_b = self.member.get("C_b", 1)
        C_b = min(C_b, 0.77) if self.member.get("destabilizing_load") else C_b
        return C_b * s.A * s.r_o1 * sqrt(self.flexural(s.I_2, length) * self.torsional(length))

    def M_lateral(self):
        f_c = lateral_stress(self.s.Z_f, self.f_y, self.M_ox())
        return self.s.about_x(f_c).Z * f_c

    def M_distortional(self):
        found = Distortion(self.s).in_bending()
        f_c = distortional_stress(self.f_y, found.f_od)
        return f_c * (self.s.Z_f if found.k_phi >= 0 else self.s.about_x(f_c, ideal_lip=True).Z)

    def M_bx(self):
        return min(self.M_sx(), self.M_lateral(), self.M_distortional() if self.s.lipped else inf)

    def M_sy(self, tips):
        found = self.s.tips_compressed(self.f_y) if tips or self.s.zed else self.s.web_compressed(self.f_y, True)
        return found.Z * self.f_y

    def phi_y(self, tips):
        return 0.9 if tips or self.s.zed else 0.95

    def Z_fy(self, tips):
        return self.s.I_y / (self.s.h_y - self.s.x_web if tips else self.s.x_web)

    def M_oy(self, tips):
        """D2.1.1(4), with the root for compressed tips rationalised so that f_ox may be infinite."""
        s, f_oz = self.s, self.torsional(self.length("twist"))
        if f_oz == inf:
            return inf
        f_ox = self.flexural(s.I_x, self.length("x"))
        root = s.beta_y / 2 + sqrt(s.beta_y**2 / 4 + s.r_o1**2 * f_oz / f_ox)
        return s.A * s.r_o1**2 * f_oz / root if tips else s.A * f_ox * root

    def M_by(self, tips):
        s, Z_f = self.s, self.Z_fy(tips)
        require(not s.zed)
        f_c = lateral_stress(Z_f, self.f_y, self.M_oy(tips))
        modes = [self.M_sy(tips), f_c * (s.tips_compressed(f_c) if tips else s.web_compressed(f_c, False)).Z]
        if tips and s.lipped:
            modes.append(Z_f * distortional_stress(self.f_y, Distortion(s).in_compression(web_stressed=False).f_od))
        return min(modes)

    def senses(self):
        return [self.M_y > 0] if self.M_y else [True, False]

    def f_oc(self):
        s = self.s
        f_ox, f_oy = self.flexural(s.I_x, self.length("x")), self.flexural(s.I_2, self.length("y"))
        f_oz, beta = self.torsional(self.length("twist")), 1 - (s.x_o / s.r_o1) ** 2
        if s.zed or inf in (f_ox, f_oz):
            return min(f_ox, f_oy, f_oz)
        return min(f_oy, (f_ox + f_oz - sqrt((f_ox + f_oz) ** 2 - 4 * beta * f_ox * f_oz)) / (2 * beta))

    def gamma(self, f_oc):
        """3.4.1(6) and (7), with the l_e / r that has this elastic stress in flexure."""
        s = self.s
        k = getattr(lipped_flange(s.b, s.t, self.f_y, s.d, s.L, s.d), "k", 4) if s.lipped else 0.43
        plates = [(s.d_1, 4), (s.b, k), (s.d, 0.43)]
        l_o = pi * sqrt(E / min(plate_stress(b, s.t, k) for b, k in plates if b > 0))
        l_e = pi * sqrt(E / f_oc)
        return 0.65 + 0.35 * l_e / (1.1 * l_o) if l_e < 1.1 * l_o else 1.0

    def f_n(self):
        f_oc = self.f_oc()
        return column_stress(self.f_y, f_oc * self.gamma(f_oc) ** 2 if self.thin else f_oc)

    def N_overall(self):
        return self.s.in_compression(self.f_n()).A_e * self.f_n()

    def N_distortional(self):
        return self.s.A * distortional_column_stress(self.f_y, Distortion(self.s).in_compression().f_od)

    def section_moment_x(self):
        return self.phi_x * self.M_sx()

    def member_moment_x(self):
        return 0.9 * self.M_bx()

    def section_moment_y(self):
        return min(self.phi_y(tips) * self.M_sy(tips) for tips in self.senses())

    def member_moment_y(self):
        return 0.9 * min(self.M_by(tips) for tips in self.senses())

    def shear(self):
        s = self.s
        require(s.d_1 / s.t <= 200 and s.r / s.t <= 8)
        return 0.9 * shear_strength(s.d_1, s.t, self.f_y)

    def bearing(self):
        s, t, given = self.s, self.s.t, self.job["bearing"]
        position = given.get("position") or ("end" if given["end_distance"] <= 1.5 * s.d_1 else "interior")
        row = bearing_row(self.job["section"]["shape"], given.get("fastened", False), given["loading"], position)
        C, C_r, C_l, C_w, phi, most = row
        l_b = given["length"]
        require(s.r / t <= most and s.d_1 / t <= 200 and l_b / t <= 210 and l_b / s.d_1 <= 2)
        factors = (1 - C_r * sqrt(s.r / t)) * (1 + C_l * sqrt(l_b / t)) * (1 - C_w * sqrt(s.d_1 / t))
        return phi * C * t**2 * self.f_y * factors

    def tension(self):
        require(self.s.r / self.s.t <= 8)
        return 0.9 * self.s.A * min(self.f_y, 0.85 * self.f_u)

    def section_compression(self):
        return 0.85 * self.s.in_compression(self.f_y).A_e * self.f_y

    def member_compression(self):
        modes = min(self.N_overall(), self.N_distortional() if self.s.lipped else inf)
        return min(self.section_compression(), 0.85 * modes)


def tearout(t, e, f_y, f_u):
    """5.3.2 and 5.4.2.5"""
    return (0.7 if f_u / f_y >= 1.05 else 0.6) * t * e * f_u


class Bolt:
    def __init__(self, job):
        self.bolt, self.material = job["bolt"], job["material"]
        self.d = self.bolt["diameter"]
        self.hole = self.d + (1 if self.d < 12 else 2)

    def f_uf(self):
        return 830 if self.bolt["grade"] == "8.8" else 100 * int(self.bolt["grade"].split(".")[0])

    def bolt_shear(self):
        across = self.d - 1.2269 * THREADS[self.d][0] if self.bolt.get("threads_in_shear", True) else self.d
        return 0.8 * 0.62 * self.f_uf() * self.bolt.get("shear_planes", 1) * pi * across**2 / 4

    def bolt_tension(self):
        return 0.8 * THREADS[self.d][1] * self.f_uf()

    def _sheet(self):
        bolt, t = self.bolt, self.bolt["sheet_thickness"]
        require(min(bolt["end_distance"], bolt.get("edge_distance", inf)) >= 1.5 * self.d)
        require(min(bolt.get("pitch", inf), bolt.get("gauge", inf)) >= 3 * self.d)
        return t, *strengths(self.material, t)[:2]

    def V_b(self):
        (t, _, f_u), d = self._sheet(), self.d
        require(0.42 <= t < 4.76)
        factor = (1.0 if self.bolt.get("washers") == "both" else 0.75) * min(3.0, max(1.8, 4 - 0.1 * d / t))
        return min(factor, 0.183 * t + 1.53 if self.bolt.get("limit_deformation") else inf) * d * t * f_u

    def bolt_bearing(self):
        t, f_y, f_u = self._sheet()
        pitch = self.bolt.get("pitch", 3 * self.d if self.bolt.get("in_line", 1) > 1 else inf)
        return min(0.6 * self.V_b(), tearout(t, min(self.bolt["end_distance"], pitch - self.hole / 2), f_y, f_u))

    def bolt_net_section(self):
        (t, f_y, f_u), s_f = self._sheet(), self.bolt["gauge"]
        width = min(s_f, s_f / 2 + self.bolt.get("edge_distance", 1.5 * self.d))
        net = (width - self.hole) * t * f_u
        return min(0.8 * (0.9 + 0.1 * self.d / s_f) * net, 0.9 * 0.85 * net, 0.9 * width * t * f_y)

    def block_shear(self):
        """5.7.3 for one line, which tears along itself and across to the side or half-way to the next line."""
        (t, f_y, f_u), s_f, n = self._sheet(), self.bolt["gauge"], self.bolt["in_line"]
        sheared = self.bolt["end_distance"] + (n - 1) * self.bolt.get("pitch", 3 * self.d) - n * self.hole / 2
        pulled = min(s_f / 2, self.bolt.get("edge_distance", 1.5 * self.d)) - self.hole / 2
        return 0.8 * t * (0.6 * f_y * sheared + f_u * pulled * (0.9 + 0.1 * self.d / s_f))


def screw_factor(d, t):
    """Table 5.4.2.4"""
    return min(2.7, max(2.0, 3.3 - 0.1 * d / t))


class Screw:
    def __init__(self, job):
        self.screw = screw = job["screw"]
        self.d, self.t_1, self.t_2 = screw["diameter"], screw["head_sheet_thickness"], screw["base_sheet_thickness"]
        self.f_y1, self.f_u1, _ = strengths(job["material"], self.t_1)
        self.f_y2, self.f_u2, _ = strengths(job["material"], self.t_2)
        self.edge = min(screw.get("end_distance", inf), screw.get("edge_distance", inf))
        require(3 <= self.d <= 7 and screw.get("pitch", inf) >= 3 * self.d and self.edge >= 1.5 * self.d)
        self.tilting = 4.2 * sqrt(self.t_2**3 * self.d) * self.f_u2
        self.head = screw_factor(self.d, self.t_1) * self.t_1 * self.d * self.f_u1
        self.base = screw_factor(self.d, self.t_2) * self.t_2 * self.d * self.f_u2
        self.pull_out = 0.85 * self.t_2 * self.d * self.f_u2

    def V_b(self):
        share = min(1.0, max(0.0, (self.t_2 / self.t_1 - 1) / 1.5))
        return (1 - share) * min(self.tilting, self.head, self.base) + share * min(self.head, self.base)

    def screw_shear(self):
        e = self.screw.get("end_distance", inf)
        ends = tearout(self.t_1, e, self.f_y1, self.f_u1), tearout(self.t_2, e, self.f_y2, self.f_u2)
        return min(0.5 * self.V_b(), *ends, 0.5 * self.screw.get("tested_shear", inf))

    def pull_over(self):
        require(self.screw["washer_diameter"] >= 8 and self.t_2 > 0.9 and self.edge >= 3 * self.d)
        return 1.5 * self.t_1 * min(self.screw["washer_diameter"], 20) * self.f_u1

    def screw_tension(self):
        return 0.5 * min(self.pull_out, self.pull_over(), self.screw.get("tested_tension", inf))

    def with_pull_over(self, V, N):
        """5.4.3.4"""
        require(0.72 <= self.t_1 <= 1.13 and self.t_2 / self.t_1 >= 2.5 and self.f_u1 <= 500)
        require(5.4 <= self.d <= 6.4 and self.screw["washer_diameter"] <= 20)
        return (abs(V) / self.head + 0.71 * N / self.pull_over()) / (0.65 * 1.1)

    def with_pull_out(self, V, N):
        """5.4.3.5"""
        self.pull_over()  # for its limits
        require(0.754 <= self.t_2 <= 1.84 and 4.8 <= self.d <= 6.4 and self.f_u2 <= min(834, 1.62 * self.f_y2))
        return (abs(V) / self.tilting + N / self.pull_out) / (0.6 * 1.15)

    def combined(self, V, N):
        """5.4.3.6"""
        self.pull_over()  # for its limits
        return (abs(V) / self.screw["tested_shear"] + N / self.screw["tested_tension"]) / (0.5 * 1.3)
