"""Design strength, gross section and effective sections to the Hong Kong Steel Code 2011. Model-computed; N and mm.

A section is a set of thin lines. The web lies on x = 0 with its middle at y = 0, and the top flange points to +x.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import cos, hypot, pi, sin, sqrt
from typing import NamedTuple

from .outcome import given, require

E = 205_000.0
G = E / 2.6
MAX_THICKNESS = 4.0
K_STIFFENED, K_OUTSTAND = 4.0, 0.425
TOP, BOTTOM = 1, -1
TIPS, WEB = 1, -1  # what a moment about y compresses in a channel: the sign of that moment


def has_low_ductility(material, t):
    if material.get("ductility"):
        return material["ductility"] == "low"
    return given(material, "yield_strength") >= 460 and t <= 1.0


def design_strength(material, t):
    """3.8.1 and Table 4.1, within the scope of 11.1."""
    Y_s, U_s = given(material, "yield_strength"), given(material, "tensile_strength")
    steel_class = str(material.get("steel_class", "1"))
    require(Y_s <= 550 and t <= MAX_THICKNESS, "outside the scope of 11.1")
    if steel_class == "3":
        p_y = min(170.0, Y_s)
    else:
        if steel_class == "2":
            require(Y_s <= 460, "Class 2 has no factors above 460 MPa")
            gamma_1, gamma_2 = 1.1, 1.2
        else:
            gamma_1, gamma_2 = 1.0, (1.05 if Y_s > 460 else 1.1)
        thin_strip = 1.12 if Y_s >= 460 and t <= 1.0 else 1.0
        p_y = min(Y_s / gamma_1, thin_strip * U_s / gamma_2)
    if not has_low_ductility(material, t):
        return p_y
    require(t <= 1.0, "3.8.1.3 covers low-ductility strip up to 1.0 mm")
    return min(p_y, 0.75 * Y_s, 450.0) if t <= 0.6 else min(p_y, 0.90 * Y_s, 495.0)


class Piece(NamedTuple):
    """A line of unit thickness: its centroid, and its second moments about that. A negative length takes away."""

    length: float
    x: float
    y: float
    i_x: float
    i_y: float


def horizontal(x_1, x_2, y, sign=1):
    length = sign * abs(x_2 - x_1)
    return Piece(length, (x_1 + x_2) / 2, y, 0.0, length**3 / 12)


def vertical(y_1, y_2, x, sign=1):
    length = sign * abs(y_2 - y_1)
    return Piece(length, x, (y_1 + y_2) / 2, length**3 / 12, 0.0)


def rounding(x, y, towards_x, towards_y, radius):
    """A quarter circle less the two legs that it replaces. They leave the corner (x, y) in the directions given."""
    inset = radius * (1 - 2 / pi)
    own = radius**3 * (pi / 4 - 2 / pi)
    return [
        Piece(pi * radius / 2, x + towards_x * inset, y + towards_y * inset, own, own),
        horizontal(x, x + towards_x * radius, y, sign=-1),
        vertical(y, y + towards_y * radius, x, sign=-1),
    ]


class Properties(NamedTuple):
    A: float
    x: float
    y: float
    I_x: float
    I_y: float


def properties(pieces, t):
    length = sum(p.length for p in pieces)
    x = sum(p.length * p.x for p in pieces) / length
    y = sum(p.length * p.y for p in pieces) / length
    i_x = sum(p.i_x + p.length * (p.y - y) ** 2 for p in pieces)
    i_y = sum(p.i_y + p.length * (p.x - x) ** 2 for p in pieces)
    return Properties(t * length, x, y, t * i_x, t * i_y)


def shear_centre_and_warping(upper_half, t):
    """By sectorial areas, for a line that starts at the origin and is mirrored in the x axis."""
    swept = [0.0]
    for (x_1, y_1), (x_2, y_2) in pairwise(upper_half):
        swept.append(swept[-1] + x_1 * y_2 - x_2 * y_1)
    lengths = [hypot(x_2 - x_1, y_2 - y_1) for (x_1, y_1), (x_2, y_2) in pairwise(upper_half)]

    def integral(f, g):
        spans = zip(lengths, pairwise(f), pairwise(g), strict=True)
        return (
            2 * t * sum(s * (f_1 * (2 * g_1 + g_2) + f_2 * (g_1 + 2 * g_2)) / 6 for s, (f_1, f_2), (g_1, g_2) in spans)
        )

    heights = [y for _, y in upper_half]
    x_s = integral(swept, heights) / integral(heights, heights)
    about_centre = [area - x_s * y for area, y in zip(swept, heights, strict=True)]
    return -x_s, integral(about_centre, about_centre)


@dataclass(frozen=True)
class Section:
    """d is the overall depth; d_w, b and c are the web, flange and lip between sharp mid-line corners."""

    is_zed: bool
    d: float
    d_w: float
    b: float
    c: float
    t: float
    r: float
    p_y: float
    low_ductility: bool

    @classmethod
    def of(cls, job):
        block, material = given(job, "section"), given(job, "material")
        shape = given(block, "shape")
        require(shape in ("channel", "lipped_channel", "lipped_zed"), f"{shape} is not worked here")
        coating = block.get("coating", 0.0)
        t = block.get("base_thickness") or given(block, "nominal_thickness") - coating
        require(block.get("nominal_thickness", t + coating) <= MAX_THICKNESS, "outside the scope of 11.1")
        d, width = given(block, "depth"), given(block, "width")
        b, c = (width - t / 2, 0.0) if shape == "channel" else (width - t, given(block, "lip") - t / 2)
        r, p_y = given(block, "inside_radius"), design_strength(material, t)
        return cls(shape == "lipped_zed", d, d - t, b, c, t, r, p_y, has_low_ductility(material, t))

    @property
    def eps(self):
        return sqrt(275 / self.p_y)

    @property
    def has_adequate_lips(self):
        """11.3.4.3."""
        return self.c >= self.b / 5

    @property
    def has_large_bends(self):
        return self.r > 5 * self.t

    @property
    def r_m(self):
        """The mid-line's radius at a corner. 11.3.1 allows sharp ones only for small bends in sheet up to 3.2 mm."""
        return self.r + self.t / 2 if self.has_large_bends or self.t > 3.2 else 0.0

    # Gross section

    def gross(self):
        return self._properties(self._web() + self._side(TOP) + self._side(BOTTOM))

    def first_moment_of_half(self):
        upper_half = [vertical(0, self.d_w / 2, 0), *self._side(TOP)]
        return self.t * sum(p.length * p.y for p in upper_half)

    def shear_centre_and_warping(self):
        """A channel's shear centre, as a distance behind the web, and its C_w, by thin-walled theory."""
        if self.r_m:
            return shear_centre_and_warping(self._upper_outline(), self.t)
        a, b, c = self.d_w, self.b, self.c
        divisor = 6 * a**2 * b + (a + 2 * c) ** 3 - 24 * a * c**2
        offset = b * (3 * a**2 * b + 6 * a**2 * c - 8 * c**3) / divisor
        plain = 2 * a**3 * b + 3 * a**2 * b**2
        lips = c * (6 * a**3 + 12 * a**2 * b) + c**2 * (12 * a**2 + 48 * a * b) + c**3 * (8 * a + 112 * b) + 48 * c**4
        return offset, a**2 * b**2 * self.t / 12 * (plain + lips) / divisor

    def _upper_outline(self, chords=200):
        """The rounded mid-line from the middle of the web to the top free edge."""
        r, top = self.r_m, self.d_w / 2
        turns = [pi / 2 * step / chords for step in range(chords + 1)]
        points = [(0.0, 0.0), *((r - r * cos(turn), top - r + r * sin(turn)) for turn in turns)]
        if self.c:
            points += [(self.b - r + r * sin(turn), top - r + r * cos(turn)) for turn in turns]
        return [*points, (self.b, top - self.c)]

    # Effective sections

    def in_compression(self):
        return self._properties(self._compressed_web() + self._compressed_side(TOP) + self._compressed_side(BOTTOM))

    def in_bending_x(self):
        """The effective section with the top compressed, and its y_c and y_t (11.4.2.2)."""
        self._limit(self.d_w, 500)
        h, top = self.d_w / self._measured(self.b, 2 if self.c else 1), self.d_w / 2
        if self.has_adequate_lips:
            K = max(5.4 - 1.4 * h / (0.6 + h) - 0.02 * h**3, K_STIFFENED)  # 11.12a
        else:
            K = max(1.28 - 0.8 * h / (2 + h) - 0.0025 * h**2, K_OUTSTAND)  # 11.14
        pieces = self._web() + self._compressed_side(TOP, K) + self._side(BOTTOM)
        effective = self._properties(pieces)
        if self.d_w / self.t > 70 * self.eps:
            b_e1 = 0.95 * self.t * sqrt(E / self.p_y)  # 11.17
            hole_top, moved = self._from_corner(b_e1), 1.0
            while moved > 1e-10:  # each pass lowers the axis by less than the last
                lost = max(0.0, top - effective.y - hole_top - 1.5 * b_e1)
                next_pass = self._properties([*pieces, vertical(top - hole_top, top - hole_top - lost, 0, sign=-1)])
                moved, effective = abs(next_pass.y - effective.y), next_pass
        return effective, top - effective.y, top + effective.y

    def in_bending_y(self, sense):
        """The effective section under a moment about y, and its y_c and y_t."""
        if not self.is_zed and (self.has_adequate_lips or sense == WEB):
            self._limit(self.b, 60)  # part of a flange that is kept whole is compressed
        if self.is_zed:
            self._limit(self.d_w, 500)  # the axis moves off the web, which is then slightly compressed
            effective = self._properties(self._web() + self._compressed_side(TOP) + self._side(BOTTOM))
            return effective, self._reach() - effective.x, self.b + effective.x
        if sense == WEB:
            effective = self._properties(self._compressed_web() + self._side(TOP) + self._side(BOTTOM))
            return effective, effective.x, self.b - effective.x
        if self.has_adequate_lips:
            lip = self._outstand(self.c)
            sides = self._side(TOP, lip=lip) + self._side(BOTTOM, lip=lip)
        else:
            sides = self._compressed_side(TOP) + self._compressed_side(BOTTOM)
        effective = self._properties(self._web() + sides)
        return effective, self._reach() - effective.x, effective.x

    # Elements

    def _properties(self, pieces):
        require(self.r <= 0.04 * self.t * E / self.p_y, "Table 11.1 sends such a bend to be tested")
        return properties(pieces, self.t)

    def _limit(self, width, ratio):
        require(width / self.t <= ratio * self.eps, "outside the limits of 11.3.4.2")

    def _effective_width(self, width, K):
        """11.8 to 11.11, at f_c = p_y."""
        rho = self.p_y / (0.904 * E * K * (self.t / width) ** 2)
        return width if rho <= 0.123 else width * (1 + 14 * (sqrt(rho) - 0.35) ** 4) ** -0.2

    def _measured(self, width, bends):
        """The width that buckles: with large bends it ends at their middles (11.3.1)."""
        return width - bends * self.r_m * (1 - sin(pi / 4)) if self.has_large_bends else width

    def _from_corner(self, portion):
        """How far from the sharp corner an effective portion ends. A large bend counts whole (11.3.4.4.2)."""
        return self.r_m + max(portion - self.r_m * sin(pi / 4), 0.0) if self.has_large_bends else portion

    def _lost(self, width, K, limit):
        """The ineffective middle of an element that is held at both edges."""
        measured = self._measured(width, 2)
        self._limit(measured, limit)
        return width - 2 * self._from_corner(self._effective_width(measured, K) / 2)

    def _outstand(self, width, K=K_OUTSTAND, bends=1):
        """11.13."""
        measured = self._measured(width, bends)
        self._limit(measured, 60)
        return self._from_corner(0.89 * self._effective_width(measured, K) + 0.11 * measured)

    def _plain_flange(self, K=K_OUTSTAND):
        return self._outstand(self.b, K, bends=2 if self.c else 1)

    def _reach(self):
        """How far from the web a compressed flange's effective part ends."""
        return self.b if self.has_adequate_lips else self._plain_flange()

    def _web(self):
        return [vertical(-self.d_w / 2, self.d_w / 2, 0)]

    def _compressed_web(self):
        lost = self._lost(self.d_w, K_STIFFENED, 500)
        return [*self._web(), vertical(-lost / 2, lost / 2, 0, sign=-1)]

    def _compressed_side(self, side, K=None):
        """A uniformly compressed flange with its lip. A lip that is too short is dropped, and its bend with it."""
        if not self.has_adequate_lips:
            return self._side(side, flange=self._plain_flange(K or K_OUTSTAND), lip=0.0)
        return self._side(side, lost=self._lost(self.b, K or K_STIFFENED, 60), lip=self._outstand(self.c))

    def _side(self, side, flange=None, lip=None, lost=0.0):
        """A flange, less the width lost from its middle, with its lip and bends. Both are whole unless given."""
        flange = self.b if flange is None else flange
        lip = self.c if lip is None else lip
        outwards = side if self.is_zed else 1
        tip, y = outwards * flange, side * self.d_w / 2
        pieces = [
            horizontal(0, tip, y),
            horizontal((tip - lost) / 2, (tip + lost) / 2, y, sign=-1),
            vertical(y, y - side * lip, tip),
        ]
        if radius := self.r_m:
            pieces += rounding(0, y, outwards, -side, radius)
            if lip:
                pieces += rounding(tip, y, -outwards, -side, radius)
        return pieces
