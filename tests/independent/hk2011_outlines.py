"""Thin sections as chains of straight lines, for the separate calculation to the Hong Kong code. In mm."""

from dataclasses import dataclass
from math import atan2, cos, dist, radians, sin, tan

UP, DOWN, LEFT, RIGHT = (0, 1), (0, -1), (-1, 0), (1, 0)
CHORDS = 60


def corners_of(s):
    """The sharp mid-line, and a letter for each line: w for a web, f for a flange and l for a lip."""
    shape, t = s["shape"], s["base_thickness"]
    a = s["depth"] - t
    if "sheet" in shape:
        run = (s["pitch"] - s["crest"] - s["trough"]) / 2
        return [(0, 0), (run, a), (run + s["crest"], a), (s["pitch"] - s["trough"], 0), (s["pitch"], 0)], "wfwf"
    c = s["lip"] - t / 2 if "lip" in s else 0
    if "angle" in shape:
        a, b = (s[key] - (t if c else t / 2) for key in ("depth", "width"))
        return ([(c, a), (0, a), (0, 0), (b, 0), (b, c)], "lwfl") if c else ([(0, a), (0, 0), (b, 0)], "wf")
    if shape == "hat":
        slope = radians(s.get("web_angle", 90))
        inset = t / 2 * tan(slope / 2)
        top = s["width"] / 2 - inset
        foot = top + a * cos(slope) / sin(slope)
        tip = foot + s["brim"] - inset - (t / 2 if c else 0)
        half = [(top, a), (foot, 0), (tip, 0), *([(tip, c)] if c else [])]
        return [(-x, y) for x, y in half[::-1]] + half, "lfwfwfl" if c else "fwfwf"
    turn, way = radians(s.get("lip_angle", 90)), -1 if "zed" in shape else 1
    inset = t / 2 * tan(turn / 2) if c else 0
    top, bottom = (width - t / 2 - inset for width in (s["width"], s.get("bottom_width", s["width"])))
    points = [(top, a), (0, a), (0, 0), (way * bottom, 0)]
    if not c:
        return points, "fwf"
    c_1, c_2 = s["lip"] - inset, s.get("bottom_lip", s["lip"]) - inset
    tips = (top + c_1 * cos(turn), a - c_1 * sin(turn)), (way * (bottom + c_2 * cos(turn)), c_2 * sin(turn))
    return [tips[0], *points, tips[1]], "lfwfl"


def along(p, q, length):
    share = length / dist(p, q)
    return p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])


def turn_at(before, corner, after):
    (ax, ay), (bx, by) = ((q[0] - p[0], q[1] - p[1]) for p, q in ((before, corner), (corner, after)))
    return atan2(ax * by - ay * bx, ax * bx + ay * by)


def arc(before, corner, after, radius):
    turn = turn_at(before, corner, after)
    x, y = along(corner, before, radius * tan(abs(turn) / 2))
    heading, chord = atan2(corner[1] - before[1], corner[0] - before[0]), 2 * radius * sin(abs(turn) / CHORDS / 2)
    points = [(x, y)]
    for step in range(CHORDS):
        way = heading + turn * (step + 0.5) / CHORDS
        points.append((points[-1][0] + chord * cos(way), points[-1][1] + chord * sin(way)))
    return points


def height(point, side):
    return point[0] * side[0] + point[1] * side[1]


def moments(lines, side):
    """Length, centroid and second moment, towards a side, of lines (p, q, sign)."""
    rows = [(sign * dist(p, q), height(p, side), height(q, side)) for p, q, sign in lines]
    length = sum(s for s, _, _ in rows)
    centre = sum(s * (u + v) / 2 for s, u, v in rows) / length
    return length, centre, sum(s * (u * u + u * v + v * v) / 3 for s, u, v in rows) - length * centre**2


@dataclass
class Plate:
    """From its supported edge p to q. `held` says that plates other than lips hold both edges."""

    role: str
    p: tuple
    q: tuple
    held: bool
    lip: "Plate | None" = None
    stiffens: bool = False  # of a lip: whether it meets 11.3.4.3

    @property
    def b(self):
        return dist(self.p, self.q)

    def kept(self, first, second=0.0):
        return [(self.p, along(self.p, self.q, first), 1), (self.q, along(self.q, self.p, second), 1)]
