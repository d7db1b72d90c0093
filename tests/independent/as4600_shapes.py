"""AS/NZS 4600 Sections 3 and 4 for the sections of as4600_plates, in N and mm.

Overall buckling is found as an eigenvalue. A distortional stress that needs finite strips is taken as given.
"""

from cmath import phase
from itertools import pairwise
from math import hypot, inf, pi, sin, sqrt

import numpy as np

from independent.as4600_capacities import Distortion, distortional_stress, lateral_stress, shear_strength
from independent.as4600_plates import SIDES, Plates, dot, sums
from independent.as4600_section import E, G
from independent.outcome import require


def sectorial(points, t):
    """Of one open line with sharp corners: its shear centre, warping constant, and beta_y + i beta_x."""
    gauss, weights = np.polynomial.legendre.leggauss(3)
    at, dA, omega, swept = [], [], [], 0.0
    for p, q in pairwise(points):
        share, area = (gauss + 1) / 2, (p.conjugate() * q).imag
        at, dA, omega = (
            [*at, *(p + share * (q - p))],
            [*dA, *(weights * t * abs(q - p) / 2)],
            [*omega, *(swept + share * area)],
        )
        swept += area
    at, dA, omega = np.array(at), np.array(dA), np.array(omega)
    basis = np.column_stack([np.ones(len(at)), at.imag, -at.real])
    fit = np.linalg.solve(basis.T @ (dA[:, None] * basis), basis.T @ (dA * omega))
    centre, centroid = complex(fit[1], fit[2]), dA @ at / dA.sum()
    z = at - centroid
    wagner = complex(*(dA @ (u * abs(z) ** 2) / (dA @ u**2) for u in (z.real, z.imag)))
    return centre, dA @ (omega - basis @ fit) ** 2, wagner - 2 * (centre - centroid)


class Lipped(Distortion):
    """D1.2.1.1, for one flange with a lip at any angle."""

    def __init__(self, web, flange, lip, turn, t):
        tip = complex(flange + lip * np.cos(turn), lip * sin(turn))
        pieces = [(0j, complex(flange), 1), (complex(flange), tip, 1)]
        (length, self.x, I_y), (_, self.y, I_x) = sums(pieces, 1), sums(pieces, 1j)
        self.b_w, self.b, self.t, self.A, self.J = web, flange, t, length * t, length * t**3 / 3
        self.I_xy = t * (sums(pieces, (1 + 1j) / sqrt(2))[2] - (I_x + I_y) / 2)
        self.I_x = t * I_x + t**3 * (flange + lip * np.cos(turn) ** 2) / 12
        self.I_y = t * I_y + t**3 * lip * sin(turn) ** 2 / 12
        self.beta_1 = self.x**2 + (self.I_x + self.I_y) / self.A
        self.wave = 4.8 * (self.I_x * flange**2 * web / t**3) ** 0.25


class AnyMember:
    """One length serves every mode. `f_od` is the finite strips' stress at the outer face, where they are needed."""

    def __init__(self, section, f_y, length, spacing=0.0, line=None):
        self.shape, self.f_y, self.length = section["shape"], f_y, length
        self.s = s = Plates(section, line)
        self.t = t = s.t
        self.J, self.offset, self.I_w, self.beta = s.A * t**2 / 3, 0j, 0.0, 0j
        self.length_y = length
        if self.shape == "rectangular_tube":
            a, b, corner = section["depth"] - t, section["width"] - t, s.r + t / 2
            self.J += 4 * (a * b - (4 - pi) * corner**2) ** 2 * t**2 / s.A
            self.I_w = t * (a * b * (a - b)) ** 2 / (24 * (a + b))
        elif len(s.lines) == 2:
            one = Plates(section | {"shape": "channel"})
            centre, I_w, _ = sectorial(s.lines[0], t)
            sharp_I_x = t * sums([(p, q, 1) for p, q in pairwise(s.lines[0])], 1j)[2]
            self.I_w = 2 * (I_w + sharp_I_x * (centre - s.centroid).real ** 2)
            self.length_y = hypot(length, spacing * sqrt(s.I_y / s.A / (one.I_y / one.A)))
        elif not s.joined:
            centre, self.I_w, self.beta = sectorial(s.lines[0], t)
            self.offset = centre - s.centroid
        self.r_o2 = (s.I_x + s.I_y) / s.A + abs(self.offset) ** 2
        self.I_2 = (s.I_x + s.I_y) / 2 - hypot((s.I_x - s.I_y) / 2, s.I_xy)
        self.twist = G * self.J + pi**2 * E * self.I_w / length**2

    def Z_f(self, side):
        way = SIDES[side]
        return (self.s.I_x if way.imag else self.s.I_y) / (self.s.face(way) - dot(self.s.centroid, way))

    def M_s(self, side):
        return self.s.modulus(side, self.f_y) * self.f_y

    def M_o(self, side):
        """D2.1.1(1) and (4), and 3.3.3.2.2(2). A zed takes no gain from monosymmetry."""
        s, way = self.s, SIDES[side]
        sideways = (self.I_2 if abs(s.I_xy) > 1 else s.I_y) / self.length_y**2 if way.imag else s.I_x / self.length**2
        N, j = pi**2 * E * sideways, -dot(self.beta, way) / 2
        j = min(j, 0) if abs(s.I_xy) > 1 else j
        return N * (j + sqrt(j**2 + self.twist / N))

    def M_lateral(self, side):
        f_c = lateral_stress(self.Z_f(side), self.f_y, self.M_o(side))
        return self.M_s(side) if f_c >= self.f_y else f_c * self.s.modulus(side, f_c, False)

    def flange(self, side="top"):
        tip, corner, root, foot = self.s.lines[0][:: 1 if side == "top" else -1][:4]
        turn = abs(phase((tip - corner) / (corner - root)))
        return Lipped(abs(root - foot), abs(corner - root), abs(tip - corner), turn, self.t)

    def M_distortional(self, side, f_od=None):
        """3.3.3.3(a), or (b) for a hat."""
        if self.shape != "hat":
            f_od = f_od or self.flange(side).in_bending().f_od
            return self.Z_f(side) * distortional_stress(self.f_y, f_od)
        lam = sqrt(self.f_y / f_od)
        f_c = self.f_y * (1 if lam <= 0.59 else 0.59 / lam if lam <= 1.7 else 1 / lam**2)
        return f_c * self.s.modulus(side, f_c, False)

    def f_oc(self):
        """The least stress of flexure both ways with twist. A deep zed takes I_x about its major axis."""
        s, wave = self.s, pi**2 * E / self.length**2
        if "sheet" in self.shape:
            return wave * s.I_x / s.A
        bending = wave * np.array([[s.I_y * (self.length / self.length_y) ** 2, s.I_xy], [s.I_xy, s.I_x]])
        if abs(s.I_xy) > 1 and "angle" not in self.shape:
            axes = np.linalg.eigh(bending)[1]
            bending = axes @ np.diag([wave * self.I_2, wave * s.I_x]) @ axes.T
        stiffness, (x, y) = np.diag([0, 0, self.twist]), (self.offset.real, self.offset.imag)
        stiffness[:2, :2] = bending
        load = s.A * np.array([[1, 0, y], [0, 1, -x], [y, -x, self.r_o2]])
        return min(np.linalg.eigvals(np.linalg.solve(load, stiffness)).real)

    def f_n(self, f_oc=None):
        squared = self.f_y / (f_oc or self.f_oc())
        return self.f_y * (0.658**squared if squared <= 2.25 else 0.877 / squared)

    def N_s(self):
        return self.s.in_compression(self.f_y).A_e * self.f_y

    def N_c(self, f_od=inf):
        f_y, f_n = self.f_y, self.f_n()
        require(f_od >= f_y / 13)
        share = 1 - f_y / (4 * f_od) if f_od > f_y / 2 else 0.055 * (sqrt(f_y / f_od) - 3.6) ** 2 + 0.237
        return min(self.N_s(), self.s.in_compression(f_n).A_e * f_n, self.s.A * f_y * share)

    def webs(self):
        """Each web's flat depth and the sine of its slope."""
        chords = [plate.chord for plate in self.s.plates if plate.kind == "W"]
        return [(abs(q - p), abs((q - p).imag) / abs(q - p)) for p, q in chords if abs((q - p).imag) > 1]

    def V_v(self):
        return self.s.count * sum(shear_strength(d_1, self.t, self.f_y) * sine for d_1, sine in self.webs())

    def R_b(self, l_b, C, C_r, C_l, C_w):
        t = self.t
        each = C * t**2 * self.f_y * (1 - C_r * sqrt(self.s.r / t)) * (1 + C_l * sqrt(l_b / t))
        return self.s.count * sum(each * sine * (1 - C_w * sqrt(d_1 / t)) for d_1, sine in self.webs())
