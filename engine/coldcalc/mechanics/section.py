"""A shape with sizes: the widths of its elements, its bends, and whether it can be made."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from coldcalc.mechanics.shapes import NOISE, TOWARDS, Array, Element, Point, Role, Shape, Side

Fault = tuple[str, NDArray[np.bool_], str]

_DIMENSION_OF: dict[Role, str] = {"web": "depth", "flange": "width", "lip": "lip"}


@dataclass(frozen=True)
class Bend:
    """A circular arc of the mid-line."""

    centre: Point
    radius: Array
    start: Array  # the direction from the centre to the arc's beginning, in radians from +x
    turn: Array  # the angle that it sweeps, anticlockwise positive

    def point(self, fraction: float | Array) -> Point:
        """The point a fraction of the way along the arc."""
        return self._towards(self.start + fraction * self.turn, self.radius)

    @cached_property
    def length(self) -> Array:
        return self.radius * np.abs(self.turn)

    @property
    def x(self) -> Array:
        return self._centroid[0]

    @property
    def y(self) -> Array:
        return self._centroid[1]

    @cached_property
    def i_x(self) -> Array:
        """The line's second moment about the x axis through its own centroid, in mm^3."""
        return self._second_moment(np.sin(self._bisector) ** 2)

    @cached_property
    def i_y(self) -> Array:
        """The line's second moment about the y axis through its own centroid, in mm^3."""
        return self._second_moment(np.cos(self._bisector) ** 2)

    @cached_property
    def _bisector(self) -> Array:
        return self.start + self.turn / 2

    @cached_property
    def _centroid_radius(self) -> Array:
        """R sin(alpha) / alpha, where alpha is half the turn."""
        return self.radius * np.sinc(self.turn / (2 * np.pi))

    @cached_property
    def _centroid(self) -> Point:
        return self._towards(self._bisector, self._centroid_radius)

    def _towards(self, direction: Array, distance: Array) -> Point:
        return self.centre[0] + distance * np.cos(direction), self.centre[1] + distance * np.sin(direction)

    def _second_moment(self, radial_share: Array) -> Array:
        """Resolve the principal second moments, which are along and across the bisector."""
        theta = np.abs(self.turn)
        radial = self.radius**3 * (theta + np.sin(theta)) / 2 - self.length * self._centroid_radius**2
        across = self.radius**3 * (theta - np.sin(theta)) / 2
        moment: Array = radial_share * radial + (1 - radial_share) * across
        return moment


class Section:
    """A shape with outside sizes, a thickness and an inside bend radius. Each is a number or one row for each job.

    Segment i of the mid-line runs from point i to point i + 1. The figures of a row with `faults` mean nothing.
    """

    def __init__(
        self, shape: Shape, sizes: Mapping[str, ArrayLike], thickness: ArrayLike, inside_radius: ArrayLike
    ) -> None:
        given = (thickness, inside_radius, *(sizes[key] for key in shape.dimensions))
        rows: list[Array] = list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in given)))
        self.shape = shape
        self.thickness, self.inside_radius = rows[:2]
        self.sizes = dict(zip(shape.dimensions, rows[2:], strict=True))

    @cached_property
    def points(self) -> tuple[Point, ...]:
        """The mid-line with sharp corners."""
        return tuple(self.shape.midline(self.sizes, self.thickness))

    def width(self, element: Element) -> Array:
        """The width along the mid-line, between sharp corners."""
        return self._lengths[_segment(element)]

    def flat_width(self, element: Element) -> Array:
        """The width clear of the bends."""
        flat = self.width(element) - self._bend_radius * self._tangents_of(element)
        return np.where(np.abs(flat) < NOISE, 0.0, flat)

    def outside_width(self, element: Element) -> Array:
        """The width to where the outer faces meet."""
        return self.width(element) + self.thickness / 2 * self._tangents_of(element)

    def angle(self, element: Element) -> Array:
        """The angle through which the sheet turns at the element's first edge, in radians."""
        return np.abs(self._turns[element.first])

    def ends(self, element: Element, flat: bool) -> tuple[Point, Point]:
        """The first and second edges of the element's flat part, or of its sharp line."""
        if not flat:
            return self.points[element.first], self.points[element.second]
        start, end = self.flats[_segment(element)]
        return (start, end) if element.first < element.second else (end, start)

    @cached_property
    def flats(self) -> tuple[tuple[Point, Point], ...]:
        """The start and end of each segment's flat part, in order along the mid-line."""
        return tuple(
            (_moved(self.points[i], way, self._setbacks[i]), _moved(self.points[i + 1], way, -self._setbacks[i + 1]))
            for i, way in enumerate(self._directions)
        )

    def depth_below(self, side: Side, x: Array, y: Array) -> Array:
        """The distance of a point from the extreme mid-line fibre on `side`."""
        return self._extremes[side] - _height((x, y), side)

    def extent(self, side: Side) -> Array:
        """The distance from the extreme mid-line fibre on `side` to the one opposite."""
        depths = [self.depth_below(side, *point) for point in self.points]
        return np.asarray(np.max(depths, axis=0))

    def cover(self, side: Side) -> Array:
        """The distance from the extreme mid-line fibre on `side` to the outer face."""
        reaches = [
            self.thickness / 2 * np.abs(_height((-dy, dx), side)) - self.depth_below(side, *end)
            for (dx, dy), ends in zip(self._directions, pairwise(self.points), strict=True)
            for end in ends
        ]
        return np.asarray(np.max(reaches, axis=0))

    def bend(self, index: int) -> Bend:
        """The arc of the bend named `shape.bends[index]`."""
        return self._bends[index]

    def corner_change(self, index: int, side: Side) -> tuple[Array, Array, Array]:
        """What rounding bend `index` adds to the line's length, and to its first and second moments about `side`."""
        arc = self.bend(index)
        depth = self.depth_below(side, arc.x, arc.y)
        own = arc.i_x if side in ("top", "bottom") else arc.i_y
        length, first, second = arc.length, arc.length * depth, own + arc.length * depth**2

        leg = self._setbacks[index + 1]
        corner = self.depth_below(side, *self.points[index + 1])
        for tangent_point in (self.flats[index][1], self.flats[index + 1][0]):
            end = self.depth_below(side, *tangent_point)
            length = length - leg
            first = first - leg * (corner + end) / 2
            second = second - leg * (corner**2 + corner * end + end**2) / 3
        return length, first, second

    def outline(self, chords: int = 8) -> list[tuple[float, float]]:
        """The rounded mid-line of a single section, for drawing, with each bend cut into `chords`."""
        arcs = [bend.point(step / chords) for bend in self._bends for step in range(chords + 1)]
        return [(x.item(), y.item()) for x, y in (self.points[0], *arcs, self.points[-1])]

    def faults(self) -> list[Fault]:
        """Why rows cannot be made: the dimension to blame, the rows and the cause. Empty when all can be."""
        found: list[Fault] = []
        for role, key in _DIMENSION_OF.items():
            if elements := [element for element in self.shape.elements if element.role == role]:
                fits = [(self.flat_width(element) >= 0) & (self.width(element) > NOISE) for element in elements]
                rows = ~(np.all(fits, axis=0) & (self.sizes[key] > 0))
                bends = "bends" if elements[0].stiffened else "bend"
                found.append((key, rows, f"the {role} is too small for its {bends} at this thickness and radius"))
        if self.shape.symmetric_about_x and any(element.role == "lip" for element in self.shape.elements):
            gap = self.points[0][1] - self.points[-1][1]
            found.append(("lip", gap < NOISE, "the lips meet or cross"))
        return [(key, np.asarray(rows), cause) for key, rows, cause in found if rows.any()]

    @cached_property
    def _bend_radius(self) -> Array:
        return self.inside_radius + self.thickness / 2

    @cached_property
    def _lengths(self) -> list[Array]:
        return [np.hypot(x2 - x1, y2 - y1) for (x1, y1), (x2, y2) in pairwise(self.points)]

    @cached_property
    def _directions(self) -> list[Point]:
        """The unit vector along each segment; zero for a segment of no length."""
        lengths = [np.maximum(length, NOISE) for length in self._lengths]
        return [
            ((x2 - x1) / length, (y2 - y1) / length)
            for ((x1, y1), (x2, y2)), length in zip(pairwise(self.points), lengths, strict=True)
        ]

    @cached_property
    def _turns(self) -> list[Array]:
        """The angle turned at each point, anticlockwise positive; zero at the free edges."""
        inner = [np.arctan2(ax * by - ay * bx, ax * bx + ay * by) for (ax, ay), (bx, by) in pairwise(self._directions)]
        free = np.zeros_like(self.thickness)
        return [free, *inner, free]

    @cached_property
    def _tangents(self) -> list[Array]:
        """tan(theta / 2) at each point, written so that it is exactly 1 at a right angle."""
        return [np.where(np.abs(turn) == np.pi / 2, 1.0, np.tan(np.abs(turn) / 2)) for turn in self._turns]

    def _tangents_of(self, element: Element) -> Array:
        return self._tangents[element.first] + self._tangents[element.second]

    @cached_property
    def _setbacks(self) -> list[Array]:
        """The distance from each sharp corner to where its bend begins."""
        return [self._bend_radius * tangent for tangent in self._tangents]

    @cached_property
    def _bends(self) -> list[Bend]:
        bends = []
        for index, turn in enumerate(self._turns[1:-1]):
            dx, dy = self._directions[index]
            hand = np.where(turn < 0, -1.0, 1.0)
            inward = (-hand * dy, hand * dx)
            centre = _moved(self.flats[index][1], inward, self._bend_radius)
            bends.append(Bend(centre, self._bend_radius, np.arctan2(-inward[1], -inward[0]), turn))
        return bends

    @cached_property
    def _extremes(self) -> dict[Side, Array]:
        return {side: np.stack([_height(point, side) for point in self.points]).max(axis=0) for side in TOWARDS}


def _segment(element: Element) -> int:
    return min(element.first, element.second)


def _height(point: Point, side: Side) -> Array:
    """A point's coordinate in the direction of `side`."""
    along_x, along_y = TOWARDS[side]
    return along_x * point[0] + along_y * point[1]


def _moved(point: Point, direction: Point, distance: Array) -> Point:
    return point[0] + distance * direction[0], point[1] + distance * direction[1]
