"""Capacities of thin sections of any usual kind to the Hong Kong Steel Code 2011. Model-computed; N and mm.

A capacity that the code does not give is None.
"""

from itertools import pairwise
from math import atan2, degrees, dist, hypot, pi, radians, sin, sqrt, tan

from independent.hk2011_outlines import DOWN, LEFT, RIGHT, UP, Plate, along, arc, corners_of, height, moments, turn_at
from independent.hk2011_section import E, G, design_strength
from independent.outcome import NoFigure, require


class Thin:
    def __init__(self, job):
        self.job, s = job, job["section"]
        self.shape, self.t, self.r = s["shape"], s["base_thickness"], s["inside_radius"]
        self.p_y = design_strength(job["material"], self.t)
        self.eps, self.sheet = sqrt(275 / self.p_y), "sheet" in self.shape
        self.copies = 1000 / s["pitch"] if self.sheet else 1
        self.welded = s.get("seams") == "welded" and "connector_spacing" not in job.get("member", {})
        self.points, roles = corners_of(s)
        axis = {"back_to_back": -self.t / 2, "boxed": s.get("width", 0) - self.t / 2}.get(self.shape)
        chains = [self.points] + ([] if axis is None else [[(2 * axis - x, y) for x, y in self.points]])
        self.plates = [plate for chain in chains for plate in self._plates(chain, roles)]
        self.folds = [chain[i : i + 3] for chain in chains for i in range(len(chain) - 2)]
        if self.sheet:
            self.folds.append([*self.points[-2:], (self.points[1][0] + s["pitch"], self.points[1][1])])
        self.webs = [plate for plate in self.plates if plate.role == "w"]
        self.d_w, self.n = self.webs[0].b, len(self.webs) * self.copies
        self.d = abs(self.webs[0].p[1] - self.webs[0].q[1]) + self.t
        self.theta = degrees(atan2(self.d - self.t, abs(self.webs[0].p[0] - self.webs[0].q[0])))
        sharp = self.t <= 3.2
        if self.sheet:
            flat = min(plate.b for plate in self.plates) - (2 * self.r + self.t) * tan(abs(turn_at(*self.folds[0])) / 2)
            sharp = self.t <= 2 and flat > max(6.7 * self.r, 20 * self.t)
        self.r_m = 0 if sharp and self.r <= 5 * self.t else self.r + self.t / 2
        half_turn = min(abs(turn_at(*fold)) for fold in self.folds) / 2 if self.r > 5 * self.t else 0
        self.to_flat, self.in_bend = self.r_m * tan(half_turn), self.r_m * sin(half_turn)
        self.whole = [(plate.p, plate.q, 1) for plate in self.plates] + self._rounding([])
        self.A, self.y_c, self.I_x = self.properties(self.whole, UP)
        _, self.x_c, self.I_y = self.properties(self.whole, RIGHT)

    def _plates(self, chain, roles):
        plates = [Plate(role, p, q, True) for role, (p, q) in zip(roles, pairwise(chain), strict=True)]
        for order, flip in ((plates, True), (plates[::-1], False)) if not self.sheet else ():
            ends = order[: 2 if order[0].role == "l" else 1]
            for plate in ends:
                plate.held, plate.p, plate.q = False, *((plate.q, plate.p) if flip else (plate.p, plate.q))
            if len(ends) == 2:
                lip, flange = ends
                turn = abs(turn_at(flange.p, flange.q, lip.q))
                flange.lip = lip
                steep = abs(turn - radians(90)) <= radians(20) + 1e-9
                lip.stiffens = steep and lip.b**3 * sin(turn) ** 2 / 3 >= flange.b**3 / 375
        return plates

    def _rounding(self, dropped):
        lines = []
        for before, corner, after in self.folds if self.r_m else ():
            if corner not in [lip.p for lip in dropped]:
                points = arc(before, corner, after, self.r_m)
                lines += [(p, q, 1) for p, q in pairwise(points)] + [(corner, points[0], -1), (corner, points[-1], -1)]
        return lines

    def properties(self, lines, side):
        length, centre, second = moments(lines, side)
        return self.copies * self.t * length, centre, self.copies * self.t * second

    # Effective sections

    def _b_e(self, b, K, limit):
        require(b / self.t <= limit * self.eps, "11.3.4.2")
        rho = self.p_y / (0.904 * E * K * (self.t / b) ** 2)
        return b if rho <= 0.123 else b * (1 + 14 * (sqrt(rho) - 0.35) ** 4) ** -0.2

    def _from_corner(self, portion):
        """11.3.4.4.2: a large bend counts whole."""
        return self.to_flat + max(portion - self.in_bend, 0)

    def _compressed(self, plate, in_beam):
        b = plate.b - (2 if plate.held or plate.lip else 1) * (self.to_flat - self.in_bend)
        h, in_beam = self.d_w / b, in_beam and plate.role == "f"
        if plate.role == "l" and not plate.stiffens:
            return []
        if plate.held or (plate.lip and plate.lip.stiffens):
            K = 7 - 1.8 * h / (0.15 + h) - 0.091 * h**3 if self.sheet else 5.4 - 1.4 * h / (0.6 + h) - 0.02 * h**3
            half = self._from_corner(self._b_e(b, max(K, 4) if in_beam else 4, 500 if plate.held else 60) / 2)
            return plate.kept(half, half)
        K = max(1.28 - 0.8 * h / (2 + h) - 0.0025 * h**2, 0.425) if in_beam else 0.425
        return plate.kept(self._from_corner(0.89 * self._b_e(b, K, 60) + 0.11 * b))

    def _web(self, plate, side, axis):
        require(plate.b / self.t <= 500 * self.eps, "11.3.4.2")
        p, q = sorted((plate.p, plate.q), key=lambda point: -height(point, side))
        require(axis >= height(q, side), "the axis has left the web")
        b_c = plate.b * (height(p, side) - axis) / (height(p, side) - height(q, side))
        b_e1 = 0.95 * self.t * sqrt(E / self.p_y)
        if plate.b / self.t <= 70 * self.eps or b_c <= self._from_corner(b_e1) + 1.5 * b_e1:
            return [(p, q, 1)]
        return [(p, along(p, q, self._from_corner(b_e1)), 1), (along(p, q, b_c - 1.5 * b_e1), q, 1)]

    def _require_edges(self, webs_compressed):
        require(self.theta >= 45 - 1e-9, "a shallow fold")
        if self.shape == "hat" and webs_compressed:
            brim = next(plate for plate in self.plates if plate.role == "f")
            stiff = brim.b**3 * sin(radians(self.theta)) ** 2 / 3 >= self.d_w**3 / 375
            require(stiff and (brim.lip or abs(self.theta - 90) <= 20 + 1e-9), "11.3.4.3")
            require(self.d_w / self.t <= (90 if brim.lip else 60) * self.eps, "11.3.4.2")

    def moment(self, side):
        """M_c with one side compressed (11.4.2.2)."""
        self._require_edges(side in (LEFT, RIGHT))
        require(not (self.sheet and side in (LEFT, RIGHT)), "no rule")
        axis = moments([(plate.p, plate.q, 1) for plate in self.plates], side)[1]
        spans = [(plate, height(plate.p, side) - axis, height(plate.q, side) - axis) for plate in self.plates]
        bent = [plate for plate, u, v in spans if plate.held and min(u, v) < -1e-9 and max(u, v) > 1e-9]
        lines, dropped = [], []
        for plate, u, v in (span for span in spans if span[0] not in bent):
            as_web = not (bent or plate.role == "l") and (u > v or (plate.lip and plate.lip.stiffens))
            if max(u, v) <= 1e-9:
                lines += plate.kept(plate.b)
            elif min(u, v) < -1e-9 and as_web:
                require(plate.b / self.t <= 60 * self.eps, "11.3.4.2")
                lines += plate.kept(plate.b)
            else:
                lines += (kept := self._compressed(plate, bool(bent) and side in (UP, DOWN)))
                dropped += [] if kept else [plate]
        heights = [height(point, side) for plate in self.plates for point in (plate.p, plate.q)]
        top = max(heights) if bent else max(height(end, side) for p, q, _ in lines if p != q for end in (p, q))
        lines += self._rounding(dropped)
        for _ in range(60):
            _, axis, I_e = self.properties(lines + [part for web in bent for part in self._web(web, side, axis)], side)
        return self.p_y * I_e / max(top - axis, axis - min(heights))

    def moment_in_sense(self, action, positive, negative):
        size = self.job.get("actions", {}).get(action, 0)
        return min(self.moment(side) for side, acts in ((positive, size >= 0), (negative, size <= 0)) if acts)

    def in_compression(self):
        self._require_edges(True)
        dropped = [plate for plate in self.plates if plate.role == "l" and not plate.stiffens]
        return [line for plate in self.plates for line in self._compressed(plate, False)] + self._rounding(dropped)

    # Capacities

    def section_moment_x(self):
        return self.moment_in_sense("moment_x", UP, DOWN)

    def section_moment_y(self):
        if self.shape == "boxed":
            require(self.welded, "no rule")
        if self.shape == "back_to_back":
            self.paired_slenderness(0)
        return self.moment_in_sense("moment_y", RIGHT, LEFT)

    def tension(self):
        return self.A * self.p_y

    def section_compression(self):
        return self.properties(self.in_compression(), UP)[0] * self.p_y

    def shear(self):
        require("angle" not in self.shape, "no rule")
        self._require_edges(False)
        area, p_y = self.n * self.d * self.t, self.p_y
        if self.sheet:
            slenderness = self.d_w / self.t * sqrt(p_y / E)
            return area * p_y * (0.6 if slenderness <= 2.33 else min(1.4 / slenderness, 5.6 / slenderness**2))
        Q = 0.0
        for p, q, sign in self.whole:
            low, high = sorted((p[1] - self.y_c, q[1] - self.y_c))
            mean = (low + high) / 2 if low >= 0 else high**2 / (high - low) / 2 if high > 0 else 0
            Q += sign * self.t * dist(p, q) * mean
        return min(0.6 * p_y * area, (1000 * self.t / self.d_w) ** 2 * area, 0.7 * p_y * self.I_x * self.n * self.t / Q)

    def bearing(self):
        require("angle" not in self.shape and self.theta >= 45 - 1e-9, "no rule")
        block, t, r, p_y = self.job["bearing"], self.t, self.r / self.t, self.p_y
        row, N = (block["position"] == "end", block["loading"] == "two_flange"), block["length"] / t
        if self.sheet:
            require(block["length"] >= 10, "too short")
            terms = (1 - 0.1 * sqrt(r)) * (0.5 + sqrt(min(N, 200 / t) / 50)) * (2.4 + (self.theta / 90) ** 2)
            return self.n * 0.15 * (0.5 if any(row) else 1) * t**2 * sqrt(E * p_y) * terms
        s, k, m = (self.d_w + t) / t, p_y / 275, t / 1.9
        require(45 <= s <= 200 and r <= 6, "11.4.5.1")
        if self.shape == "back_to_back":
            self.paired_slenderness(0)
            end, inner = 8.8 + 1.1 * sqrt(N), 13.2 + 2.87 * sqrt(N)
            rows = {
                (True, False): min(1 + s / 750, 1.2) * end,
                (False, False): max(1.49 - 0.64 * k, 0.6) * (0.88 + 0.12 * m) * inner,
                (True, True): 0.83 * (0.98 - s / 865) / k * (0.64 + 0.31 * m) * end,
                (False, True): 0.83 * min(1, 1.1 - s / 665) / k * (0.82 + 0.15 * m) * inner,
            }
            return 2 * t**2 * p_y * rows[row]
        end = (1.33 - 0.4 * k) * min(max(1.15 - 0.15 * r, 0.5), 1)
        inner = (1.22 - 0.27 * k) * min(1.06 - 0.06 * r, 1)
        stiffened = all(plate.held or (plate.lip and plate.lip.stiffens) for plate in self.plates if plate.role == "f")
        plain = (1350 - 1.73 * s) * (1 + 0.01 * N if N <= 60 else 0.71 + 0.015 * N)
        rows = {
            (True, False): end * ((2060 - 3.8 * s) * (1 + 0.01 * N) if stiffened else plain),
            (False, False): inner * (3350 - 4.6 * s) * (1 + 0.007 * N if N <= 60 else 0.75 + 0.011 * N),
            (True, True): end * (1520 - 3.57 * s) * (1 + 0.01 * N),
            (False, True): inner * (4800 - 14 * s) * (1 + 0.0013 * N),
        }
        return self.n * 1.21 * t**2 * k * (0.7 + 0.3 * (self.theta / 90) ** 2) * rows[row]

    def length(self, name):
        value = self.job["member"][f"effective_length_{name}"]
        return 0 if value == "restrained" else value

    def _outline(self):
        if not self.r_m:
            return self.points
        bends = [arc(*fold, self.r_m) for fold in self.folds[: len(self.points) - 2]]
        return [self.points[0], *(point for bend in bends for point in bend), self.points[-1]]

    def paired_slenderness(self, L):
        one = [(p, q, 1) for p, q in pairwise(self._outline())]
        least = sqrt(min(moments(one, UP)[2], moments(one, RIGHT)[2]) / moments(one, UP)[0])
        local = self.job["member"]["connector_spacing"] / least
        require(local <= 50, "11.6.4.2")
        return max(hypot(L / sqrt(self.I_y / self.A), local), 1.4 * local)

    def member_moment_x(self):
        M_c = self.section_moment_x()
        if self.sheet or (self.welded and self.I_x <= self.I_y) or not (L := self.length("lateral")):
            return M_c
        s, size = self.job["section"], self.job.get("actions", {}).get("moment_x", 0)
        equal = "bottom_width" not in s and "bottom_lip" not in s
        require("zed" in self.shape or (equal and self.shape != "hat" and "angle" not in self.shape), "no rule")
        length, _, second = moments([(p, q, 1) for p, q in pairwise(self._outline())], RIGHT)
        slenderness = self.paired_slenderness(L) if "back" in self.shape else L / sqrt(second / length)
        M_E = pi**2 * self.A * E * self.d / 2 / slenderness**2 * sqrt(1 + (slenderness * self.t / self.d) ** 2 / 20)
        compressed = [top for top, acts in ((True, size >= 0), (False, size <= 0)) if acts]
        if "zed" in self.shape:
            halves = [
                [each for each in self.plates if (each.q[0] > 0) == top and each.role != "w"] for top in compressed
            ]
            I_yc = min(sum(e.b * (e.p[0] ** 2 + e.p[0] * e.q[0] + e.q[0] ** 2) / 3 for e in half) for half in halves)
            M_E *= 0.5 if equal else 0.5 * min(2 * self.t * I_yc / self.I_y, 1)
        M_Y = self.p_y * self.I_x / max(self.d_w - self.y_c if top else self.y_c for top in compressed)
        return min(perry(M_Y, M_E, max(0.002 * (slenderness - 40), 0)), M_c)

    def torsion(self):
        """The shear centre's distance from the centroid, and C_w, by sectorial areas."""
        line = self._outline()
        lines = [(p, q, 1) for p, q in pairwise(line)]
        centre = moments(lines, RIGHT)[1], moments(lines, UP)[1]
        x, y = ([point[i] - centre[i] for point in line] for i in (0, 1))
        swept = [0.0]
        for i in range(len(line) - 1):
            swept.append(swept[-1] + x[i] * y[i + 1] - x[i + 1] * y[i])

        def product(f, g):
            spans = zip(lines, pairwise(f), pairwise(g), strict=True)
            return self.t * sum(
                dist(p, q) * (a * (2 * c + d) + b * (c + 2 * d)) / 6 for (p, q, _), (a, b), (c, d) in spans
            )

        xx, yy, xy, ones = product(x, x), product(y, y), product(x, y), [1.0] * len(line)
        x_s = (xx * product(swept, y) - xy * product(swept, x)) / (xx * yy - xy**2)
        y_s = (xy * product(swept, y) - yy * product(swept, x)) / (xx * yy - xy**2)
        omega = [w - x_s * v + y_s * u for w, u, v in zip(swept, x, y, strict=True)]
        C_w = product(omega, omega) - product(omega, ones) ** 2 / product(ones, ones)
        if self.shape == "back_to_back":
            return 0.0, 2 * (C_w + yy * (centre[0] + x_s - self.x_c) ** 2)
        return hypot(x_s, y_s), C_w

    def strut(self):
        """P_c, and the elastic loads about x, about y and by twisting."""
        s, A = self.job["section"], self.A
        L_x, L_y, L_z, I_x, I_y = self.length("x"), self.length("y"), self.length("twist"), self.I_x, self.I_y
        require(not (self.sheet or "zed" in self.shape or "bottom_width" in s or "bottom_lip" in s), "no rule")
        if "angle" in self.shape:
            require(s["depth"] == s["width"], "no rule")
            L_x = L_y = max(L_x, L_y)
            I_x, I_y = (self.properties(self.whole, (sign / sqrt(2), 1 / sqrt(2)))[2] for sign in (-1, 1))
        if self.shape == "back_to_back":
            require(not 0 < max(L_x, L_y) < 3 * self.job["member"]["connector_spacing"], "fewer than three parts")
            L_y = self.paired_slenderness(L_y) * sqrt(I_y / A)
        P_Ex, P_Ey = (pi**2 * E * second / L**2 if L else 1e30 for second, L in ((I_x, L_x), (I_y, L_y)))
        P_TF = 1e30
        if self.shape == "boxed":
            require(self.welded, "no rule")
        elif L_z:
            offset, C_w = self.torsion()
            polar, P_s = (I_x + I_y) / A + offset**2, P_Ey if self.shape == "hat" else P_Ex
            P_T = (G * A * self.t**2 / 3 + 2 * pi**2 * E * C_w / L_z**2) / polar
            P_TF = 2 * P_s * P_T / (P_s + P_T + sqrt((P_s + P_T) ** 2 - 4 * (1 - offset**2 / polar) * P_s * P_T))
        P_E = min(P_Ex, P_Ey, P_TF)
        return perry(self.section_compression(), P_E, max(0.002 * (pi * sqrt(E * A / P_E) - 20), 0)), P_Ex, P_Ey, P_TF

    def shift(self):
        """e_s, and the moment capacity in the sense that it bends the strut."""
        lines, side = self.in_compression(), UP if self.shape == "hat" else RIGHT
        e_s = self.properties(self.whole, side)[1] - self.properties(lines, side)[1]
        if abs(e_s) < 1e-7:
            return 0.0, 1.0
        if "angle" not in self.shape:
            return abs(e_s), self.moment(side if e_s > 0 else (-side[0], -side[1]))
        require(self.shape == "angle", "not worked")
        I_v, kept = self.properties(self.whole, (1 / sqrt(2), 1 / sqrt(2)))[2], dist(*lines[0][:2])
        return sqrt(2) * e_s, self.p_y * I_v * (kept / self.d_w) ** 3 / (kept / sqrt(8))

    def member_compression(self):
        P_c, (e_s, M_c) = self.strut()[0], self.shift()
        return P_c * M_c / (M_c + P_c * e_s)


def perry(squash, elastic, eta):
    phi = (squash + (1 + eta) * elastic) / 2
    return squash * elastic / (phi + sqrt(phi**2 - squash * elastic))


CAPACITIES = (
    *("section_moment_x", "section_moment_y", "member_moment_x", "shear", "bearing", "tension"),
    *("section_compression", "member_compression"),
)


def capacities_of(section):
    def figure(name):
        try:
            return getattr(section, name)()
        except NoFigure:
            return None

    return {name: figure(name) for name in CAPACITIES}
