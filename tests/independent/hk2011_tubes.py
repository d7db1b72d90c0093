"""Cold-formed tubes to Sections 7 and 8 of the Hong Kong Steel Code 2011. Model-computed; N and mm; Class 1 steel."""

from math import hypot, pi, sqrt

from independent.hk2011_section import E
from independent.hk2011_shapes import perry
from independent.outcome import NoFigure, require

TABLE_8_2 = {1.25: 770, 1.33: 670, 1.4: 580, 1.44: 550, 1.5: 515, 1.67: 435, 1.75: 410, 1.8: 395, 2: 340, 2.5: 275}
TABLE_8_2 |= {3: 225, 4: 170}


class Tube:
    def __init__(self, job):
        s, material = job["section"], job["material"]
        self.job, self.t, self.round, self.Y_s = job, s["base_thickness"], "diameter" in s, material["yield_strength"]
        self.D, self.B = (s["diameter"],) * 2 if self.round else (s["depth"], s["width"])
        self.R = (self.D - self.t) / 2 if self.round else s["inside_radius"] + self.t / 2
        self.p_y = min(self.Y_s, material["tensile_strength"] / (1.05 if self.Y_s > 460 else 1.1))
        self.eps = sqrt(275 / self.p_y)
        self.A = self.t * (2 * (self.D + self.B - 2 * self.t) - (8 - 2 * pi) * self.R)

    def action(self, name):
        return abs(self.job.get("actions", {}).get(name, 0))

    def length(self, name):
        value = self.job["member"][f"effective_length_{name}"]
        return 0 if value == "restrained" else value

    def moduli(self, D, B):
        """I, Z and S, from two flanges, two webs and a circle that is split between the corners."""
        t, R = self.t, self.R
        web, flange, top = D - t - 2 * R, B - t - 2 * R, (D - t) / 2
        second = t * (2 * flange * top**2 + web**3 / 6 + pi * R * web**2 / 2 + 4 * web * R**2 + pi * R**3)
        return second, second / (D / 2), t * (2 * flange * top + web**2 / 2 + pi * R * web + 4 * R**2)

    def _lost(self, b):
        rho = self.p_y / (0.904 * E * 4 * (self.t / b) ** 2)
        require(b / self.t <= 500 * self.eps, "11.3.4.2")
        return 0 if rho <= 0.123 else b * (1 - (1 + 14 * (sqrt(rho) - 0.35) ** 4) ** -0.2)

    def _effective_modulus(self, D, B):
        t, top, b_e1 = self.t, (D - self.t) / 2, 0.95 * self.t * sqrt(E / self.p_y)
        flange, drop = t * self._lost(B - t), 0.0
        for _ in range(60):
            gap = max(top + drop - 2.5 * b_e1, 0) if (D - t) / t > 70 * self.eps else 0
            webs, level = 2 * t * gap, top - b_e1 - gap / 2
            area = self.A - flange - webs
            drop = (flange * top + webs * level) / area
        second = self.moduli(D, B)[0] - flange * top**2 - webs * (level**2 + gap**2 / 12) - area * drop**2
        return second / (D / 2 + drop)

    def bending(self, D, B):
        """The class, from 2 to 4, and M_c with low shear."""
        (_, Z, S), eps, t = self.moduli(D, B), self.eps, self.t
        if self.round:
            ratios = [(D / t, 50 * eps**2, 140 * eps**2)]
            shares = [1.45 * (sqrt(140 * t / D) * eps - 1)]
        else:
            F, d = self.action("compression"), D - 5 * t
            r_1, r_2 = min(F / (2 * d * t * self.p_y), 1), F / (self.A * self.p_y)
            ratios = [(d / t, 70 * eps / (1 + r_1), max(105 * eps / (1 + 2 * r_2), 35 * eps))]
            ratios += [(B / t - 5, min(28 * eps, 54 * eps - d / t / 2), 35 * eps)]
            shares = [(three / beta - 1) / (three / two - 1) for beta, two, three in ratios if two < beta <= three]
        if any(beta > three for beta, _, three in ratios):
            require(self.Y_s <= 460, "8.2.2.1")
            return 4, self.p_y * (Z * (140 * eps**2 * t / D) ** 2 if self.round else self._effective_modulus(D, B))
        compact = all(beta <= two for beta, two, _ in ratios)
        return 2 if compact else 3, self.p_y * min(S if compact else Z + (S - Z) * min(shares), 1.2 * Z)

    def shear(self, D=None):
        """8.4.8, with no end anchorage."""
        V_w = self._anchored_shear(D)
        if self.round:
            return V_w
        V_c = 2 * ((D or self.D) - 5 * self.t) * self.t * self.p_y / sqrt(3)
        return (9 * V_w - 2 * V_c) / 7 if V_w > 0.72 * V_c else (V_w / 0.9) ** 2 / V_c

    def _anchored_shear(self, D):
        if self.round:
            return 0.6 * self.A * self.p_y * min(140 * self.eps**2 * self.t / self.D, 1) ** 2 / sqrt(3)
        d, p_v = (D or self.D) - 5 * self.t, 0.6 * self.p_y
        stress, slenderness = self.p_y / sqrt(3), sqrt(p_v) * d / self.t / 1000
        if d / self.t > 62 * self.eps and slenderness > 0.8:
            stress = min(stress, p_v * ((13.48 - 5.6 * slenderness) / 9 if slenderness < 1.25 else 0.9 / slenderness))
        return 2 * d * self.t * stress

    def with_shear(self, D, B, V):
        (kind, M_c), (_, Z, S), V_c = self.bending(D, B), self.moduli(D, B), self._anchored_shear(D)
        if V / V_c <= 0.6:
            return M_c
        if not self.round and D / self.t - 5 > 62 * self.eps:
            require(B / self.t - 5 <= 35 * self.eps, "8.4.4.2")
            return min(self.p_y * (B - 5 * self.t) * self.t * (D - self.t), M_c)
        lost = min((2 * V / V_c - 1) ** 2, 1) * (0.6 * S if self.round else self.t * (D - 5 * self.t) ** 2 / 2)
        return self.p_y * min(S - lost, 1.2 * (Z - lost / 1.5)) if kind == 2 else M_c - self.p_y * lost / 1.5

    def _require_stable(self, D, B, L):
        if D > B and L:
            ratio = max(D / B, 1.25)
            require(ratio <= 4, "Table 8.2")
            low, high = max(k for k in TABLE_8_2 if k <= ratio), min(k for k in TABLE_8_2 if k >= ratio)
            limit = TABLE_8_2[low] + (TABLE_8_2[high] - TABLE_8_2[low]) * (ratio - low) / (high - low or 1)
            require(L / sqrt(self.moduli(B, D)[0] / self.A) <= limit * self.eps**2, "8.3.5.1")

    def section_moment_x(self):
        return self.bending(self.D, self.B)[1]

    def section_moment_y(self):
        self._require_stable(self.B, self.D, self.action("moment_y") and self.length("x"))
        return self.bending(self.B, self.D)[1]

    def member_moment_x(self):
        L = self.length("lateral")
        try:
            self._require_stable(self.D, self.B, L)
        except NoFigure:
            return self._buckling_moment(L)
        return self.section_moment_x()

    def _buckling_moment(self, L):
        """8.17 and the welded curve of Appendix 8.1."""
        t, (kind, M_c), S = self.t, self.bending(self.D, self.B), self.moduli(self.D, self.B)[2]
        cell = (self.D - t) * (self.B - t) - (4 - pi) * self.R**2
        J = 4 * cell**2 * t**2 / self.A + self.A * t**2 / 3
        p_E = pi / L * sqrt(E * self.moduli(self.B, self.D)[0] * E / 2.6 * J) / S
        slenderness, limit = pi * sqrt(E / p_E), 0.4 * pi * sqrt(E / self.p_y)
        excess = max(slenderness - limit, 0)
        p_b = perry(self.p_y, p_E, 0.007 * max(excess, 2 * min(excess, limit)))
        return min(p_b * (S if kind == 2 else M_c / self.p_y), M_c)

    def bearing(self):
        require(False, "8.4.10.4")

    def tension(self):
        return self.p_y * self.A * (1 if self.Y_s <= 460 else 0.84 if self.Y_s <= 550 else 0.8)

    def _squash(self):
        """The effective area and its strength."""
        if self.round:
            return self.A, self.p_y * min(80 * self.eps**2 * self.t / self.D, 1) ** 2
        if max(self.D, self.B) / self.t - 5 <= 35 * self.eps:
            return self.A, self.p_y
        return self.A - 2 * self.t * (self._lost(self.D - self.t) + self._lost(self.B - self.t)), self.p_y

    def section_compression(self):
        area, strength = self._squash()
        return area * strength

    def slenderness(self):
        sizes = {"x": (self.D, self.B), "y": (self.B, self.D)}
        return [self.length(axis) / sqrt(self.moduli(*pair)[0] / self.A) for axis, pair in sizes.items()]

    def _resistance(self, slenderness):
        area, p = self._squash()
        slenderness *= sqrt(area / self.A)
        eta = 0.0055 * (slenderness - 0.2 * pi * sqrt(E / p))
        return area * (perry(p, pi**2 * E / slenderness**2, eta) if eta > 0 else p)

    def member_compression(self):
        require(not self.action("compression") or max(self.slenderness()) <= 200, "6.6.4")
        return self._resistance(max(self.slenderness()))

    def moment_shares(self):
        V_y, V_x = self.action("shear"), self.action("shear_x")
        V_y, V_x = (hypot(V_x, V_y),) * 2 if self.round else (V_y, V_x)
        M_x, M_y = self.action("moment_x"), self.action("moment_y")
        return M_x and M_x / self.with_shear(self.D, self.B, V_y), M_y and M_y / self.with_shear(self.B, self.D, V_x)

    def beam_column(self):
        """8.80 and 8.81."""
        F, member, shares = self.action("compression"), self.job["member"], []
        for name, sizes, slenderness in zip(
            "xy", ((self.D, self.B), (self.B, self.D)), self.slenderness(), strict=True
        ):
            kind, M_c = self.bending(*sizes)
            M = self.action(f"moment_{name}") / (1 - F * slenderness**2 / (pi**2 * E * self.A))
            elastic = M_c if kind == 4 else self.p_y * self.moduli(*sizes)[1]
            shares.append((member.get(f"m_{name}", 1) * M / elastic, member.get("m_LT", 1) * M / M_c))
        lateral = F / self._resistance(self.slenderness()[1]) + shares[0][1]
        return max(F / self.member_compression() + shares[0][0], lateral) + shares[1][0]
