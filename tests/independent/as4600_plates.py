"""AS/NZS 4600 Section 2 for any line of plates, in N and mm. Each bend is cut into short chords.

A section is drawn here from its job, with a letter for each plate: L a lip, F a plate with a lip, O an outstand, and
W a plate that others hold at both edges.
"""

from cmath import phase, rect
from itertools import chain, pairwise
from math import cos, pi, radians, sin, sqrt, tan
from types import SimpleNamespace as Figures

from independent.as4600_section import E, effective_width, outstand_width, web_widths
from independent.outcome import require

SIDES = {"top": 1j, "bottom": -1j, "right": 1, "left": -1}
CHORDS = 48


def dot(a, b):
    return (a * complex(b).conjugate()).real


def drawn(s):
    """The mid-line's first point, and then each plate's letter and further points. A point is x + iy."""
    t, shape = s["base_thickness"], s["shape"]
    a = s["depth"] - t
    if shape == "hat":
        slope = radians(s.get("web_angle", 90))
        crown, brim = s["width"] - t * tan(slope / 2), s["brim"] - t / 2 * tan(slope / 2)
        rise = a / tan(slope) + a * 1j
        end = 2 * rise.real + crown
        top = grooved(s, rise, rise + crown, -1)
        return -brim, [("O", [0]), ("W", [rise]), ("W", top), ("W", [end]), ("O", [end + brim])]
    if shape.endswith("sheet"):
        rise = (s["pitch"] - s["crest"] - s["trough"]) / 2 + a * 1j
        top, foot = grooved(s, rise, rise + s["crest"], -1), s["pitch"] - s["trough"]
        return 0, [("W", [rise]), ("W", top), ("W", [foot]), ("W", [s["pitch"]])]
    if shape == "rectangular_tube":
        b = s["width"] - t
        return 0, [("W", [a * 1j]), ("W", [b + a * 1j]), ("W", [b]), ("W", [0])]
    if shape == "angle":
        return (s["depth"] - t / 2) * 1j, [("O", [0]), ("O", [s["width"] - t / 2])]
    if shape == "lipped_angle":
        b, c = s["width"] - t, s["lip"] - t / 2
        return c + a * 1j, [("L", [a * 1j]), ("F", [0]), ("F", [b]), ("L", [b + c * 1j])]
    way, web = -1 if shape.endswith("zed") else 1, grooved(s, a * 1j, 0, 1, "web")
    if shape == "sigma":
        outer, inner = s["outer_web"] - t / 2, (a - s["inner_web"]) / 2
        web = [(a - outer) * 1j, s["recess"] + (a - inner) * 1j, s["recess"] + inner * 1j, outer * 1j, 0]
    widths = s["width"], s.get("bottom_width", s["width"])
    if "lip" not in s:
        return widths[0] - t / 2 + a * 1j, [("O", [a * 1j]), ("W", web), ("O", [way * (widths[1] - t / 2)])]
    turn = radians(s.get("lip_angle", 90))
    b_1, b_2 = (width - t / 2 - t / 2 * tan(turn / 2) for width in widths)
    c_1, c_2 = (lip - t / 2 * tan(turn / 2) for lip in (s["lip"], s.get("bottom_lip", s["lip"])))
    top, bottom = b_1 + a * 1j, way * b_2
    flanges = grooved(s, top, a * 1j, 1), grooved(s, 0, bottom, way)
    tip = bottom + c_2 * (way * cos(turn) + 1j * sin(turn))
    return top + rect(c_1, -turn), [("L", [top]), ("F", flanges[0]), ("W", web), ("F", flanges[1]), ("L", [tip])]


def grooved(s, start, end, hand, group="flange"):
    if f"{group}_stiffener_depth" not in s:
        return [end]
    n, along = s.get(f"{group}_stiffeners", 1), (end - start) / abs(end - start)
    half, depth = s[f"{group}_stiffener_width"] / 2 * along, s[f"{group}_stiffener_depth"] * hand * 1j * along
    middles = [start + (end - start) * i / (n + 1) for i in range(1, n + 1)]
    return [*(point for middle in middles for point in (middle - half, middle + depth, middle + half)), end]


def sums(pieces, way):
    """The length, centroid and own second moment, measured along `way`, of pieces (start, end, share)."""
    length = first = second = 0.0
    for start, end, share in pieces:
        u, v, own = dot(start, way), dot(end, way), share * abs(end - start)
        length, first, second = length + own, first + own * (u + v) / 2, second + own * (u * u + u * v + v * v) / 3
    return length, first / length, second - first**2 / length


def ends_of(flat, b_1, b_2):
    start, end = flat
    along = (end - start) / abs(end - start)
    return [(start, start + b_1 * along, 1), (end - b_2 * along, end, 1)]


def width(flat):
    return abs(flat[1] - flat[0])


class Plates:
    def __init__(self, s, line=None):
        self.t, self.r = t, r = s["base_thickness"], s["inside_radius"]
        start, plates = line or drawn(s)
        self.count = 1000 / s["pitch"] if "pitch" in s else 1
        self.joined = "pitch" in s or s["shape"] == "rectangular_tube"
        self.lines = [[complex(start), *(complex(p) for _, points in plates for p in points)]]
        if s["shape"] in ("back_to_back", "boxed"):
            mirror = -t / 2 if s["shape"] == "back_to_back" else s["width"] - t / 2
            self.lines.append([2 * mirror - point.conjugate() for point in self.lines[0]])
        self.plates, self.corners = [], []
        for points in self.lines:
            self._cut(points, plates, r + t / 2)
        self.full = self.corners + [piece for plate in self.plates for piece in self._whole(plate)]
        length, x, I_y = sums(self.full, 1)
        _, y, I_x = sums(self.full, 1j)
        I_xy = sums(self.full, rect(1, pi / 4))[2] - (I_x + I_y) / 2
        self.centroid = complex(x, y)
        self.A, self.I_x, self.I_y, self.I_xy = (self.count * t * each for each in (length, I_x, I_y, I_xy))

    def _cut(self, points, plates, radius):
        ways = [(q - p) / abs(q - p) for p, q in pairwise(points)]
        seam = phase(ways[0] / ways[-1]) if self.joined else 0.0
        turns = [seam, *(phase(after / before) for before, after in pairwise(ways)), seam]
        backs = [radius * tan(abs(turn) / 2) for turn in turns]
        flats = [(points[i] + backs[i] * way, points[i + 1] - backs[i + 1] * way) for i, way in enumerate(ways)]
        arcs = []
        for flat, way, turn in zip(flats, ways, turns[1:], strict=True):
            centre = flat[1] + radius * way * (1j if turn > 0 else -1j)
            nodes = [centre + (flat[1] - centre) * rect(1, turn * i / CHORDS) for i in range(CHORDS + 1)]
            stretch = abs(turn) / (2 * CHORDS * sin(abs(turn) / (2 * CHORDS))) if turn else 0
            arcs.append([(p, q, stretch) for p, q in pairwise(nodes)] if turn else [])
        made, at = [], 0
        for kind, own in plates:
            span = range(at, at + len(own))
            plate = Figures(kind=kind, flats=flats[at : span.stop], arcs=arcs[at : span.stop - 1], lip=None, root=None)
            plate.outside = abs(points[span.stop] - points[at]) + self.t / 2 * (backs[at] + backs[span.stop]) / radius
            plate.turns = abs(turns[at]), abs(turns[span.stop])
            self.corners += arcs[span.stop - 1]
            made.append(plate)
            at = span.stop
        for i, plate in enumerate(made):
            beside = [made[j % len(made)] for j in (i - 1, i + 1) if self.joined or 0 <= j < len(made)]
            plate.beside, plate.lip = beside, next((other for other in beside if other.kind == "L"), None)
            if plate.kind != "W" and (i == 0 or (i == 1 and plate.lip)):  # so that it starts at its held edge
                plate.flats, plate.arcs = [flat[::-1] for flat in plate.flats[::-1]], plate.arcs[::-1]
            plate.chord = plate.flats[0][0], plate.flats[-1][1]
            plate.b, plate.root = width(plate.chord), beside[0]
        self.plates += made

    def _whole(self, plate, share=1.0):
        arcs = [(p, q, share * stretch) for arc in plate.arcs for p, q, stretch in arc]
        return arcs + [(*flat, share) for flat in plate.flats]

    def face(self, way):
        """The height of the outer face, along `way`."""
        normals = ((p, q, abs(dot(1j * (q - p) / abs(q - p), way))) for p, q, _ in self.full if p != q)
        return max(max(dot(p, way), dot(q, way)) + self.t / 2 * normal for p, q, normal in normals)

    def within_limits(self):
        """1.3.5 and 2.1.3.1"""
        require(self.r <= 8 * self.t and all(p.b / self.t <= (500 if p.kind == "W" else 60) for p in self.plates))

    def _uniform(self, plate, f, d_se):
        """What a plate and its lip keep under a uniform stress: 2.2.1, 2.3.1 and 2.4 to 2.7."""
        t, b, flat = self.t, plate.b, plate.flats[0]
        if plate.kind in "OL":
            return ends_of(flat, effective_width(b, t, 0.43, f), 0)
        if plate.kind == "W":
            if len(plate.flats) == 1:
                return ends_of(flat, *[effective_width(b, t, 4, f) / 2] * 2)
            return self._one(plate, f) if len(plate.flats) <= 5 else self._whole(plate, self._many(plate, f, 2))
        lip, S = plate.lip, 1.28 * sqrt(E / f)
        b_e, k, adequacy = b, 4, 1
        if b / t > 0.328 * S:
            angle = max(lip.turns)
            require(lip.outside / b <= 0.8 and 40 <= round(angle * 180 / pi, 6) <= 140)
            I_a = t**4 * min(399 * (b / t / S - 0.328) ** 3, 115 * b / t / S + 5)
            adequacy = min(1, lip.b**3 * t * sin(angle) ** 2 / 12 / I_a)
            k = min(3.57, 4.82 - 5 * lip.outside / b) * adequacy ** max(0.582 - b / t / (4 * S), 1 / 3) + 0.43
            b_e = effective_width(b, t, k, f)
        kept = ends_of(lip.flats[0], adequacy * d_se, 0)
        if len(plate.flats) == 1:
            return kept + ends_of(flat, b_e * (1 - adequacy / 2), b_e * adequacy / 2)
        ignored = b_e / sums(self._whole(plate), 1)[0]
        return kept + self._whole(plate, 1 if b / t <= S / 3 else ignored if k < 3.99999 else self._many(plate, f, 1))

    def _one(self, plate, f):
        """2.5.2. The recess of a sigma is one stiffener."""
        t, ratio = self.t, plate.b / self.t / (1.28 * sqrt(E / f))
        arcs, folds = [piece for arc in plate.arcs for piece in arc], plate.flats[1:-1]
        across = 1j * (plate.chord[1] - plate.chord[0]) / plate.b
        I_s = t * sums(arcs + [(*flat, 1) for flat in folds], across)[2]
        share = 1 if ratio <= 1 else min(1, I_s / t**4 / (50 * ratio - 50 if ratio < 3 else 128 * ratio - 285))
        k = 3 * share ** max(0.583 - ratio / 12, 1 / 3) + 1
        kept = [(p, q, share * stretch) for p, q, stretch in arcs]
        for flat in plate.flats:
            b_e = (
                share * effective_width(width(flat), t, 4, f)
                if flat in folds
                else effective_width(width(flat), t, k, f)
            )
            kept += ends_of(flat, b_e / 2, b_e / 2)
        return kept

    def _many(self, plate, f, most):
        """2.6.1 and 2.6.2.1, for V stiffeners that are alike and equally spaced."""
        t, b_o, (start, end) = self.t, plate.b, plate.chord
        along, bays, stiffness, area = (end - start) / b_o, len(plate.flats[::3]), 0.0, 0.0
        for i in range(1, len(plate.flats), 3):
            pieces = [(*flat, 1) for flat in plate.flats[i : i + 2]] + [*chain(*plate.arcs[i - 1 : i + 2])]
            length, depth, own = sums(pieces, 1j * along)
            stiffness = bays * 10.92 * (own + length * (depth - dot(start, 1j * along)) ** 2) / (b_o * t**2)
            area = bays * length / b_o
        beta_2 = sqrt(stiffness + 1)
        k_d = ((1 + beta_2) ** 2 + stiffness) / (beta_2 * (1 + area))
        R = min(most, max(0.5, (11 - b_o / min(other.b for other in plate.beside)) / 5))
        k = min(R * k_d, 4 * bays**2)
        lam = 1.052 / sqrt(k) * b_o / t * sqrt(f / E)
        return 1 if lam <= 0.673 else min(1, (1 - 0.22 / lam) / lam)

    def in_compression(self, f):
        """The effective area, and the shift of the centroid."""
        self.within_limits()
        pieces = list(self.corners)
        for plate in (plate for plate in self.plates if plate.kind != "L"):
            pieces += self._uniform(plate, f, plate.lip and effective_width(plate.lip.b, self.t, 0.43, f))
        length, x, _ = sums(pieces, 1)
        return Figures(A_e=self.count * self.t * length, shift=complex(x, sums(pieces, 1j)[1]) - self.centroid)

    def modulus(self, side, f, first_yield=True):
        """Z_e with that side compressed. Depths run from its outer face."""
        self.within_limits()
        way = SIDES[side]
        top = self.face(way)
        h, y_g = top + self.face(-way), top - dot(self.centroid, way)

        def depths(plate):
            return [top - dot(point, way) for point in plate.chord]

        def is_uniform(plate):
            return abs(depths(plate)[0] - depths(plate)[1]) < 1e-6 and depths(plate)[0] < y_g - 1e-6

        def outstand(plate, stress):
            root, tip = (stress * (1 - y / y_g) for y in depths(plate))
            if max(root, tip) <= 0:
                return plate.b
            return outstand_width(plate.b, self.t, max(root, tip), min(root, tip), tip > root).b_e

        plain = all(plate.kind != "L" for plate in self.plates)
        tips = [p for p in self.plates if p.kind == "O" and depths(p)[1] < depths(p)[0] - 1e-6 and depths(p)[1] < y_g]
        faced = any(is_uniform(plate) and depths(plate)[0] < self.t for plate in self.plates)
        y_0 = min(plate.b - outstand(plate, f) for plate in tips) if plain and tips and not faced else 0.0
        y_c = y_g
        for _ in range(200):
            face = f * y_c / max(y_c - y_0, h - y_c if first_yield else 0)
            pieces = list(self.corners)
            for plate in self.plates:
                y_1, y_2 = depths(plate)
                if plate.kind == "L" and is_uniform(plate.root):
                    continue
                if is_uniform(plate):
                    stress = face * (1 - (y_1 - self.t / 2) / y_c)
                    pieces += self._uniform(plate, stress, plate.lip and outstand(plate.lip, face))
                elif min(y_1, y_2) >= y_g - 1e-6:
                    pieces += self._whole(plate)
                elif plate.kind in "OL":
                    pieces += ends_of(plate.flats[0], outstand(plate, f), 0)
                else:
                    require(len(plate.flats) == 1)
                    web = web_widths(plate.b, self.t, *(face * (1 - y / y_c) for y in sorted((y_1, y_2))))
                    near = web.b_e1 if web.gap else plate.b
                    pieces += ends_of(plate.chord[:: 1 if y_1 < y_2 else -1], near, plate.b - near - web.gap)
            _, height, second = sums(pieces, way)
            y_c, before = top - height, y_c
            if abs(y_c - before) < 1e-7:
                break
        return self.count * self.t * second / max(y_c - y_0, h - y_c if first_yield else 0)
