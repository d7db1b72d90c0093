"""Design strength, gross section and effective sections to BS 5950-5:1998. Model-computed; N and mm.

A section is a set of thin lines. The web lies on x = 0 with its middle at y = 0, and the top flange points to +x.
"""

from dataclasses import dataclass
from itertools import pairwise
from math import dist, sqrt
from typing import NamedTuple

from .hk2011_section import horizontal, properties, vertical
from .outcome import given, require

E, G = 205_000.0, 79_000.0
K_STIFFENED, K_UNSTIFFENED = 4.0, 0.425
TOP, BOTTOM = 1, -1
TIPS, WEB = 1, -1  # what a moment about y compresses in a channel: the sign of that moment


def design_strength(material):
    """3.3.2 and Table 4."""
    Y_s, U_s = given(material, "yield_strength"), given(material, "tensile_strength")
    return 400.0 if (Y_s, U_s) == (420, 480) else min(140.0 if Y_s == 170 else Y_s, 0.84 * U_s)


def effective_width(b, t, K, f_c):
    """4.3."""
    ratio = f_c * b**2 / (0.904 * E * K * t**2)
    return b if ratio <= 0.123 else b / (1 + 14 * (sqrt(ratio) - 0.35) ** 4) ** 0.2


def unstiffened_width(b, t, K, f_c):
    """4.5.1."""
    return 0.89 * effective_width(b, t, K, f_c) + 0.11 * b


def limiting_stress(D_w, t, Y_s, p_y):
    """5.2.2.2."""
    share = 1.13 - 0.0019 * D_w / t * sqrt(Y_s / 280)
    require(share > 0, "the web has no strength left")
    return p_y * min(share, 1.0)


def K_between_webs(h):
    return max(K_STIFFENED, 7 - 1.8 * h / (0.15 + h) - 0.091 * h**3)  # Figure B.2, curve 1


def K_lipped_flange(h):
    return max(K_STIFFENED, 5.4 - 1.4 * h / (0.6 + h) - 0.02 * h**3)  # Figure B.2, curve 2


def K_plain_flange(h):
    return max(K_UNSTIFFENED, 1.28 - 0.8 * h / (2 + h) - 0.0025 * h**2)  # HK 11.14, for the lost Figure B.3


class Bent(NamedTuple):
    """An effective section at its capacity, whose compressed fibre may reach f_c."""

    A: float
    I_e: float
    y_c: float
    y_t: float
    f_c: float
    p_y: float

    @property
    def M_c(self):
        return self.I_e / max(self.y_c / self.f_c, self.y_t / self.p_y)


@dataclass(frozen=True)
class Section:
    """D, B and lip are overall; d, b and c are the web, flange and lip between sharp mid-line corners."""

    is_zed: bool
    D: float
    B: float
    lip: float
    t: float
    Y_s: float
    p_y: float

    @classmethod
    def of(cls, job):
        block, material = given(job, "section"), given(job, "material")
        t = block.get("base_thickness") or block["nominal_thickness"] - block["coating"]
        require(block["inside_radius"] <= 5 * t, "outside the scope of 1.2")
        sizes = block["depth"], block["width"], block.get("lip", 0.0), t
        return cls(block["shape"] == "lipped_zed", *sizes, material["yield_strength"], design_strength(material))

    @property
    def d(self):
        return self.D - self.t

    @property
    def b(self):
        return self.B - (self.t if self.lip else self.t / 2)

    @property
    def c(self):
        return self.lip - self.t / 2 if self.lip else 0.0

    @property
    def has_adequate_lips(self):
        return self.lip >= self.B / 5  # 4.6

    # Gross section

    def gross(self):
        return properties(self._web() + self._side(TOP) + self._side(BOTTOM), self.t)

    def first_moment_of_half(self):
        return self.t * (self.d**2 / 8 + self.b * self.d / 2 + self.c * (self.d - self.c) / 2)

    def shear_centre_and_warping(self):
        """A channel's shear centre, as a distance behind the web, and its C_w: by sectorial areas, not by Annex D."""
        top = [(0.0, 0.0), (0.0, self.d / 2), (self.b, self.d / 2), (self.b, self.d / 2 - self.c)]

        def sectorial(pole):
            areas = [0.0]
            for (x_1, y_1), (x_2, y_2) in pairwise(top):
                areas.append(areas[-1] + (x_1 - pole) * y_2 - (x_2 - pole) * y_1)
            return areas

        def integral(f, g):
            """Of the product of two quantities that are linear on each line, and both odd about the x axis."""
            lines = zip(pairwise(top), pairwise(f), pairwise(g), strict=True)
            half = sum(dist(*ends) * (f_1 * (2 * g_1 + g_2) + f_2 * (g_1 + 2 * g_2)) / 6
                       for ends, (f_1, f_2), (g_1, g_2) in lines)  # fmt: skip
            return 2 * self.t * half

        ys = [y for _, y in top]
        pole = integral(sectorial(0.0), ys) / integral(ys, ys)
        return -pole, integral(sectorial(pole), sectorial(pole))

    # Effective sections

    def in_compression(self):
        """6.1.2."""
        self._within_limits()
        sides = [piece for side in (TOP, BOTTOM) for piece in self._strut_side(side)]
        return properties(self._web(K_STIFFENED, self.p_y) + sides, self.t)

    def in_bending_x(self):
        """5.2.2, with the top compressed."""
        self._within_limits()
        p_0, h = limiting_stress(self.D, self.t, self.Y_s, self.p_y), self.d / self.b
        if self.has_adequate_lips:
            top = self._side(TOP, lost=self.b - effective_width(self.b, self.t, K_lipped_flange(h), p_0))
        else:
            top = self._side(TOP, flange=unstiffened_width(self.b, self.t, K_plain_flange(h), p_0), lip=0.0)
        found = properties(self._web() + top + self._side(BOTTOM), self.t)
        return Bent(found.A, found.I_x, self.d / 2 - found.y, self.d / 2 + found.y, p_0, self.p_y)

    def in_bending_y(self, sense):
        """5.2.2. A zed is the same in both senses, with one tip compressed."""
        self._within_limits()
        x_gross = self.gross().x
        if sense == WEB and not self.is_zed:
            p_0 = self._flange_stress(x_gross)
            web = self._web(K_between_webs(self.b / self.d), p_0)
            found = properties(web + self._side(TOP) + self._side(BOTTOM), self.t)
            return Bent(found.A, found.I_y, found.x, self.b - found.x, p_0, self.p_y)
        if self.has_adequate_lips:
            f_c, reach = self._flange_stress(self.b - x_gross), self.b
            lip = unstiffened_width(self.c, self.t, K_UNSTIFFENED, f_c)
        else:
            K = 1.7 / (3 + max(-1.0, -x_gross / (self.b - x_gross)))  # 4.5.2 a
            f_c, reach, lip = self.p_y, unstiffened_width(self.b, self.t, K, self.p_y), 0.0
        bottom = self._side(BOTTOM) if self.is_zed else self._side(BOTTOM, reach, lip)
        found = properties(self._web() + self._side(TOP, reach, lip) + bottom, self.t)
        return Bent(found.A, found.I_y, reach - found.x, found.x + (self.b if self.is_zed else 0.0), f_c, self.p_y)

    # Elements

    def _within_limits(self):
        require(self.d <= 500 * self.t and max(self.b, self.c) <= 60 * self.t, "outside the limits of 4.2")

    def _flange_stress(self, D_c):
        return limiting_stress(max(self.B, 2 * D_c), self.t, self.Y_s, self.p_y)

    def _web(self, K=None, f_c=None):
        """Whole, unless it is compressed."""
        lost = self.d - effective_width(self.d, self.t, K, f_c) if K else 0.0
        return [vertical(-self.d / 2, self.d / 2, 0), vertical(-lost / 2, lost / 2, 0, sign=-1)]

    def _strut_side(self, side):
        if not self.has_adequate_lips:
            return self._side(side, unstiffened_width(self.b, self.t, K_UNSTIFFENED, self.p_y), 0.0)
        lost = self.b - effective_width(self.b, self.t, K_STIFFENED, self.p_y)
        return self._side(side, lip=unstiffened_width(self.c, self.t, K_UNSTIFFENED, self.p_y), lost=lost)

    def _side(self, side, flange=None, lip=None, lost=0.0):
        """A flange, less the width lost from its middle, with its lip. Both are whole unless given."""
        tip = (side if self.is_zed else 1) * (self.b if flange is None else flange)
        y = side * self.d / 2
        return [
            horizontal(0, tip, y),
            horizontal((tip - lost) / 2, (tip + lost) / 2, y, sign=-1),
            vertical(y, y - side * (self.c if lip is None else lip), tip),
        ]
