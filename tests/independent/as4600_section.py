"""Sections 1 and 2 of AS/NZS 4600:2018: strengths, effective widths and effective sections, in N and mm."""

from math import pi, sqrt
from types import SimpleNamespace as Figures

from .outcome import require

E, G, NU = 200_000.0, 80_000.0, 0.3


def strengths(material, t):
    """f_y, f_u, and whether the rules for thin G550 apply (1.5.1.1, 1.5.1.6)."""
    require(t <= 25)
    f_y, f_u = material["yield_strength"], material["tensile_strength"]
    from_table = (f_y == 495 or 410 <= f_y <= 413) and f_u < 1.05 * f_y
    thin = t < 0.9 and (f_y > 500 or from_table or material.get("ductility") == "low")
    if from_table and t < 0.6:
        f_y = f_u = 410
    elif thin and not from_table:
        share, cap = (0.75, 410) if t < 0.6 else (0.9, 495)
        f_y, f_u = min(share * f_y, cap), min(share * f_u, cap)
    if material.get("steel_class") == "3":
        f_y, f_u = min(f_y, 170), min(f_u, 300)
    return f_y, f_u, thin


def plate_stress(b, t, k):
    return k * pi**2 * E / (12 * (1 - NU**2)) * (t / b) ** 2


def slenderness(b, t, k, f):
    return sqrt(f / plate_stress(b, t, k)) if b > 0 else 0.0


def effective_width(b, t, k, f):
    """2.2.1.2"""
    lam = slenderness(b, t, k, f)
    return b if lam <= 0.673 else b * min(1.0, (1 - 0.22 / lam) / lam)


def web_widths(b, t, f_1, f_2):
    """2.2.3.2. The gap starts b_e1 from the compressed end."""
    psi = f_2 / f_1
    k = 4 + 2 * (1 - psi) ** 3 + 2 * (1 - psi)
    b_e = effective_width(b, t, k, f_1)
    b_e1 = b_e / (3 - psi)
    b_e2 = b_e / 2 if psi <= -0.236 else b_e - b_e1
    compressed = b * f_1 / (f_1 - f_2) if f_2 < 0 else b
    return Figures(k=k, b_e=b_e, b_e1=b_e1, b_e2=b_e2, gap=max(0.0, compressed - b_e1 - b_e2))


def outstand_width(b, t, f_1, f_2, tip_compressed):
    """2.3.2.2"""
    psi = f_2 / f_1
    if tip_compressed:
        k = 0.57 - 0.21 * psi + 0.07 * psi**2
    else:
        k = 0.578 / (psi + 0.344) if psi >= 0 else 1.70 - 5 * psi + 17.1 * psi**2
    lam, rho = slenderness(b, t, k, f_1), 1.0
    if psi >= 0:
        return Figures(k=k, b_e=effective_width(b, t, k, f_1))
    if tip_compressed and lam > 0.673 * (1 - psi):
        rho = (1 - psi) * (1 - 0.22 * (1 - psi) / lam) / lam
    if not tip_compressed and psi > -1 and lam > 0.673:
        rho = (1 + psi) * (1 - 0.22 / lam) / lam - psi
    return Figures(k=k, b_e=min(rho, 1.0) * b)


def lipped_flange(b, t, f, d, d_l, d_se):
    """2.4.2. b_1 lies beside the lip."""
    S = 1.28 * sqrt(E / f)
    if b / t <= 0.328 * S:
        return Figures(S=S, b_e=b, b_1=b / 2, b_2=b / 2, d_s=d_se)
    require(d_l / b <= 0.8)
    I_a = t**4 * min(399 * (b / t / S - 0.328) ** 3, 115 * b / t / S + 5)
    share = min(1.0, d**3 * t / 12 / I_a)
    n = max(0.582 - b / t / (4 * S), 1 / 3)
    k = min(4.0, (3.57 if d_l / b <= 0.25 else 4.82 - 5 * d_l / b) * share**n + 0.43)
    b_e = effective_width(b, t, k, f)
    return Figures(S=S, I_a=I_a, n=n, k=k, b_e=b_e, b_1=b_e * share / 2, b_2=b_e * (1 - share / 2), d_s=d_se * share)


def line(length, start, end=None):
    """A straight piece between two depths, as its length and its first and second moments."""
    end = start if end is None else end
    return length, length * (start + end) / 2, length * (start**2 + start * end + end**2) / 3


def run(start, end):
    return line(abs(end - start), start, end)


def removed(piece):
    return tuple(-figure for figure in piece)


def settle(section_at, start):
    """The section whose neutral axis is the one assumed. Of two that alternate, the one with the deeper axis."""
    passes = [section_at(start)]
    for _ in range(300):
        passes.append(section_at(passes[-1].y))
    return max(passes[-2:], key=lambda found: found.y)


class Section:
    """The effective section is the full one less what is lost. Depths run from the compressed outer face."""

    def __init__(self, shape, depth, width, base_thickness, inside_radius, lip=0.0):
        self.D, self.B, self.L, self.t, self.r = depth, width, lip, base_thickness, inside_radius
        self.lipped, self.zed = shape != "channel", shape == "lipped_zed"
        t, self.corner = self.t, inside_radius + base_thickness
        self.d_1 = depth - 2 * self.corner
        self.b = width - (2 if self.lipped else 1) * self.corner
        self.d = lip - self.corner if self.lipped else 0.0
        self.h_y = 2 * width - t if self.zed else width
        about_x, about_y = self.sums(self._full_x()), self.sums(self._full_y())
        self.A, self.I_x, self.I_y, self.x_web = about_x.A, about_x.I, about_y.I, about_y.y
        self.Z_f, self.J = self.I_x / (depth / 2), self.A * t**2 / 3
        self.I_2 = self._minor_principal() if self.zed else self.I_y
        self._warping()

    def sums(self, pieces):
        length, first, second = (sum(column) for column in zip(*pieces, strict=True))
        return Figures(A=self.t * length, y=first / length, I=self.t * (second - first**2 / length))

    def _arc(self, centre, way):
        """A quarter circle whose centre is at one depth, and which bulges towards greater (+1) or lesser depth."""
        R = self.r + self.t / 2
        length = pi * R / 2
        return length, length * centre + way * R**2, length * centre**2 + 2 * way * centre * R**2 + pi * R**3 / 4

    def _full_x(self):
        D, c, t = self.D, self.corner, self.t
        arcs = [self._arc(c, -1), self._arc(D - c, 1)] * (2 if self.lipped else 1)
        flats = [run(c, D - c), line(self.b, t / 2), line(self.b, D - t / 2), run(c, c + self.d)]
        return [*arcs, *flats, run(D - c - self.d, D - c)]

    def _full_y(self):
        """Depths from the back of a channel's web, or from the outer face of one of a zed's lips."""
        web = self.B - self.t / 2 if self.zed else self.t / 2
        pieces = [line(self.d_1, web)]
        for way in (1, -1) if self.zed else (1, 1):
            root = web + way * (self.corner - self.t / 2)
            tip = root + way * self.b
            pieces += [self._arc(root, -way), run(root, tip)]
            if self.lipped:
                pieces += [self._arc(tip, way), line(self.d, web + way * (self.B - self.t))]
        return pieces

    def _minor_principal(self):
        """From the product of area of the upper half, about the middle of the web."""
        R, top, b = self.r + self.t / 2, (self.D - self.t) / 2, self.b
        product = b * (R + b / 2) * top + self.d * (self.B - self.t) * (top - R - self.d / 2)
        for x, way in ((R, -1), (R + b, 1)):
            product += pi * R / 2 * x * (top - R) + R**2 * (x + way * (top - R)) + way * R**3 / 2
        return (self.I_x + self.I_y) / 2 - sqrt(((self.I_x - self.I_y) / 2) ** 2 + (2 * self.t * product) ** 2)

    def _warping(self):
        """Closed forms for sharp corners, with beta_y from Table E1."""
        t = self.t
        a, b, c = self.D - t, self.B - (t if self.lipped else t / 2), self.L - t / 2 if self.lipped else 0.0
        self.sharp = a, b, c
        if self.zed:
            first = a**2 * (b**2 + 2 * a * b + 4 * b * c + 6 * a * c)
            second = 4 * c**2 * (3 * a * b + 3 * a**2 + 4 * b * c + 2 * a * c + c**2)
            self.I_w, self.x_o = t * b**2 * (first + second) / (12 * (a + 2 * b + 2 * c)), 0.0
        else:
            q = a**3 + 6 * a**2 * (b + c) - 12 * a * c**2 + 8 * c**3
            m = b * (3 * a**2 * b + 6 * a**2 * c - 8 * c**3) / q
            terms = a**3 * (2 * b + 6 * c) + a**2 * (3 * b**2 + 12 * b * c + 12 * c**2)
            terms += a * c**2 * (48 * b + 8 * c) + c**3 * (112 * b + 48 * c)
            self.I_w, self.x_o = a**2 * b**2 * t * terms / (12 * q), m + self.x_web - t / 2
            x = -b * (b + 2 * c) / (a + 2 * b + 2 * c)
            I_y = t * (a * x**2 + 2 * ((b + x) ** 3 - x**3) / 3 + 2 * c * (b + x) ** 2)
            web = t * x * a**3 / 12 + t * x**3 * a
            flanges = t * ((b + x) ** 4 - x**4) / 2 + a**2 * t * ((b + x) ** 2 - x**2) / 4
            lips = 2 * c * t * (x + b) ** 3 + 2 * t * (x + b) * ((a / 2) ** 3 - (a / 2 - c) ** 3) / 3
            self.beta_y = (web + flanges + lips) / I_y - 2 * (x - m)
        self.r_o1 = sqrt((self.I_x + self.I_y) / self.A + self.x_o**2)

    def within_limits(self):
        """1.3.5 and 2.1.3.1"""
        require(self.r / self.t <= 8 and max(self.b, self.d) / self.t <= 60 and self.d_1 / self.t <= 500)

    def in_compression(self, f):
        """The area, and the shift of a channel's centroid towards the flange tips."""
        self.within_limits()
        t, c, b = self.t, self.corner, self.b
        lost = [line(self.d_1 - effective_width(self.d_1, t, 4, f), t / 2)]
        if self.lipped:
            flange = lipped_flange(b, t, f, self.d, self.L, effective_width(self.d, t, 0.43, f))
            lost += [run(c + flange.b_2, c + b - flange.b_1), line(self.d - flange.d_s, self.B - t / 2)] * 2
        else:
            lost += [run(c + effective_width(b, t, 0.43, f), c + b)] * 2
        found = self.sums([*self._full_y(), *map(removed, lost)])
        return Figures(A_e=found.A, x_e=found.y, shift=0.0 if self.zed else found.y - self.x_web)

    def about_x(self, f, ideal_lip=False):
        self.within_limits()
        D, t, c, b = self.D, self.t, self.corner, self.b
        require(self.d_1 / t <= 200 and self.L <= D / 2)
        if not self.lipped:
            b_e, d_s = effective_width(b, t, 0.43, f), 0.0
        else:
            d_s = outstand_width(self.d, t, f * (1 - 2 * c / D), f * (1 - 2 * self.L / D), False).b_e
            if ideal_lip:
                b_e = effective_width(b, t, 4, f)
            else:
                flange = lipped_flange(b, t, f, self.d, self.L, d_s)
                b_e, d_s = flange.b_e, flange.d_s
        fixed = [*self._full_x(), removed(line(b - b_e, t / 2)), removed(run(c + d_s, c + self.d))]
        found = settle(lambda y: self.sums([*fixed, removed(self._gap(c, D - c, f, y))]), D / 2)
        return Figures(Z=found.I / found.y, y=found.y, I=found.I)

    def _gap(self, start, end, f, y):
        """What a flat between two depths loses, with f at the outer face and the neutral axis at y."""
        if y <= start:
            return line(0.0, 0.0)
        web = web_widths(end - start, self.t, f * (1 - start / y), f * (1 - end / y))
        return run(start + web.b_e1, start + web.b_e1 + web.gap)

    def web_compressed(self, f, first_yield):
        self.within_limits()
        t, c, full = self.t, self.corner, self._full_y()

        def section_at(y):
            stress = f * min(1.0, y / (self.B - y)) if first_yield else f
            lost = [line(self.d_1 - effective_width(self.d_1, t, 4, stress), t / 2)]
            lost += [self._gap(c, c + self.b, stress, y)] * 2 if self.lipped else []
            return self.sums([*full, *map(removed, lost)])

        found = settle(section_at, self.x_web)
        return Figures(Z=found.I / (max(found.y, self.B - found.y) if first_yield else found.y), y=found.y)

    def tips_compressed(self, f):
        self.within_limits()
        t, c, h, count = self.t, self.corner, self.h_y, 1 if self.zed else 2
        full = [(n, n * h - s, n * h**2 - 2 * h * s + i) for n, s, i in self._full_y()]
        y_full = h - self.x_web
        if not self.lipped:
            edge = self.b - outstand_width(self.b, t, f, f * (1 - self.b / y_full), True).b_e
            found = self.sums([*full, *[removed(run(0.0, edge))] * 2])
            return Figures(Z=found.I / max(found.y - edge, h - found.y), y=found.y - edge)
        full += [removed(line(self.d - effective_width(self.d, t, 0.43, f), t / 2))] * count
        found = settle(lambda y: self.sums([*full, *[removed(self._gap(c, c + self.b, f, y))] * count]), y_full)
        return Figures(Z=found.I / max(found.y, h - found.y), y=found.y)
