"""AS/NZS 4600:2018 Section 7 in plain scalar Python, with elastic stresses from the job or else from Appendix D.

Model-computed. The curves are written in the slenderness, where the clause files follow the print.
"""

import math

from .as4600_capacities import Distortion, Member
from .as4600_section import plate_stress
from .outcome import require


def winter(strength, elastic, limit, factor, power):
    slenderness = math.sqrt(strength / elastic)
    return strength if slenderness <= limit else strength * (slenderness**power - factor) / slenderness ** (2 * power)


def local(strength, elastic):
    return winter(strength, elastic, 0.776, 0.15, 0.8)


def distortional_load(n_y, n_od):
    return n_y if n_od is None else winter(n_y, n_od, 0.561, 0.25, 1.2)


def distortional_moment(m_y, m_od):
    return m_y if m_od is None else winter(m_y, m_od, 0.673, 0.22, 1.0)


def overall_load(n_y, n_oc):
    squared = n_y / n_oc
    return n_y * 0.658**squared if squared <= 2.25 else 0.877 * n_oc


def lateral_moment(m_y, m_o):
    ratio = m_o / m_y
    return m_o if ratio < 0.56 else m_y if ratio > 2.78 else m_y * (1 - 1 / (3.6 * ratio)) / 0.9


def column(n_y, n_oc, n_ol, n_od):
    return min(local(overall_load(n_y, n_oc), n_ol), distortional_load(n_y, n_od))


def beam(m_y, m_o, m_ol, m_od):
    return min(local(lateral_moment(m_y, m_o), m_ol), distortional_moment(m_y, m_od))


def shear(depth, t, f_y, v_cr=None):
    v_y, v_cr = 0.6 * f_y * depth * t, v_cr or plate_stress(depth, t, 5.34) * depth * t
    slenderness = math.sqrt(v_y / v_cr)
    return v_y if slenderness <= 0.815 else 0.815 * v_y / slenderness if slenderness <= 1.227 else v_cr


class DirectMember(Member):
    """A channel or a lipped channel. `elastic_buckling` in the job holds any stresses that replace Appendix D's."""

    def given(self, key, formula):
        return self.job.get("elastic_buckling", {}).get(key) or formula()

    def distortional(self, key, formula):
        return self.given(key, formula) if self.s.lipped else None

    def phi(self, usual, beam=False):
        s = self.s
        within = s.d_1 / s.t <= (200 if beam else 500) and s.r / s.t <= 20 and self.f_y <= 655
        within &= s.b / s.t <= 160 and s.d / s.t <= 60 and s.L / s.B <= 0.7 if s.lipped else s.b / s.t <= 60
        return usual if within else 0.8

    def plates(self, depths, centroid):
        """The extreme fibre's stress when the first plate buckles. Each plate's edges lie at the depths given."""
        s, found = self.s, []
        plates = {"web": (s.d_1, True), "flange": (s.b, s.lipped), "lip": (s.d, False)}
        for name, (width, stiffened) in plates.items():
            near, far = (1 - depth / centroid for depth in depths[name])
            if width > 0 and near > 0:
                gradient = 1 - far / near
                found.append(plate_stress(width, s.t, 4 + 2 * gradient**3 + 2 * gradient if stiffened else 0.43) / near)
        return min(found)

    def N_c(self, f_oc):
        s = self.s
        f_ol = self.given("local_compression", lambda: self.plates(dict.fromkeys(("web", "flange", "lip"), (0, 0)), 1))
        f_od = self.distortional("distortional_compression", lambda: Distortion(s).in_compression().f_od)
        require(f_od is None or f_od > 0)
        return s.A * column(self.f_y, f_oc, f_ol, f_od)

    def about_x(self):
        """The yield, local and distortional moments."""
        s, c = self.s, self.s.corner
        depths = {"web": (c, s.D - c), "flange": (s.t / 2, s.t / 2), "lip": (c, s.L)}
        f_ol = self.given("local_bending_x", lambda: self.plates(depths, s.D / 2))
        f_od = self.distortional("distortional_bending_x", lambda: Distortion(s).in_bending().f_od)
        return s.Z_f * self.f_y, s.Z_f * f_ol, f_od and s.Z_f * f_od

    def about_y(self, tips):
        s, c = self.s, self.s.corner
        depths = {"web": (s.t / 2,) * 2, "flange": (c, c + s.b), "lip": (s.B - s.t / 2,) * 2}
        if tips:
            depths = {name: (s.B - far, s.B - near) for name, (near, far) in depths.items()}
        f_ol = self.plates(depths, s.B - s.x_web if tips else s.x_web)
        f_od = Distortion(s).in_compression(web_stressed=False).f_od if tips and s.lipped else None
        Z = self.Z_fy(tips)
        return min(Z, self.Z_fy(not tips)) * self.f_y, Z * f_ol, f_od and Z * f_od

    def section_compression(self):
        return self.phi(0.85) * self.N_c(math.inf)

    def member_compression(self):
        return self.phi(0.85) * self.N_c(self.given("global_compression", self.f_oc))

    def section_moment_x(self):
        return self.phi(0.9, beam=True) * local(*self.about_x()[:2])

    def member_moment_x(self):
        M_y, M_ol, M_od = self.about_x()
        return self.phi(0.9, beam=True) * beam(M_y, self.M_ox(), M_ol, M_od)

    def section_moment_y(self):
        return self.phi(0.9) * min(local(*self.about_y(tips)[:2]) for tips in self.senses())

    def member_moment_y(self):
        senses = {tips: self.about_y(tips) for tips in self.senses()}
        return self.phi(0.9) * min(beam(M_y, self.M_oy(tips), *elastic) for tips, (M_y, *elastic) in senses.items())

    def shear(self):
        return self.phi(0.9, beam=True) * shear(self.s.d_1, self.s.t, self.f_y)

    def share(self, capacity, action):
        force = abs(self.job["actions"].get(action, 0))
        return force and force / getattr(self, capacity)()

    def shares(self):
        return self.share("member_moment_x", "moment_x"), self.share("member_moment_y", "moment_y")

    def bending_and_shear(self):
        return self.share("section_moment_x", "moment_x") ** 2 + self.share("shear", "shear") ** 2

    def biaxial_bending(self):
        return sum(self.shares())

    def compression_and_bending_section(self):
        return self.share("section_compression", "compression") + sum(self.shares())

    def compression_and_bending_member(self):
        """None at or above an Euler load."""
        s, axial = self.s, self.share("member_compression", "compression")
        stress = self.job["actions"]["compression"] / s.A
        left = [
            1 - stress / self.flexural(inertia, self.length(axis)) for axis, inertia in (("x", s.I_x), ("y", s.I_y))
        ]
        require(min(left) > 0)
        if axial <= 0.15 or self.member.get("second_order_moments"):
            return axial + sum(self.shares())
        gradients = (self.member.get(key, 1) for key in ("C_mx", "C_my"))
        return axial + sum(C * u / alpha for C, u, alpha in zip(gradients, self.shares(), left, strict=True))

    def tension_and_bending(self):
        axial = self.share("tension", "tension")
        about_x = abs(self.M_x) / (self.phi(0.9, beam=True) * self.s.Z_f * self.f_y)
        about_y = abs(self.M_y) / (self.phi(0.9) * self.Z_fy(self.M_y < 0) * self.f_y)
        return max(sum(self.shares()) - axial, axial + about_x + about_y)
