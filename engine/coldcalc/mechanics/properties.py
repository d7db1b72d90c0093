"""Gross properties of a thin-walled open section, as integrals along its mid-line.

The wall is a line of thickness t, so there are no b t^3 / 12 terms. Integrals use Gauss's rule, which is exact on the
flats and correct to rounding error on the bends.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.polynomial.legendre import leggauss

from coldcalc.mechanics.section import Bend, Section
from coldcalc.mechanics.shapes import NOISE, Array, Point

_FLAT_RULE = leggauss(2)
_BEND_RULE = leggauss(8)


@dataclass(frozen=True)
class _Stations:
    """Integration points, along the first axis of each array."""

    x: Array
    y: Array
    omega: Array  # the sectorial coordinate about the origin: the integral of x dy - y dx
    ds: Array  # the length of line that each stands for


class Properties:
    """Second moments are about axes through the centroid, parallel to x and y. Each figure is worked when asked for."""

    def __init__(self, section: Section, rounded: bool) -> None:
        self._t = section.thickness
        self._flats = section.flats if rounded else tuple(pairwise(section.points))
        self._bends = [section.bend(index) for index in range(len(section.shape.bends))] if rounded else []

    @cached_property
    def area(self) -> Array:
        return self._integral(1.0)

    @cached_property
    def x_c(self) -> Array:
        return _denoised(_ratio(self._integral(self._stations.x), self.area))

    @cached_property
    def y_c(self) -> Array:
        return _denoised(_ratio(self._integral(self._stations.y), self.area))

    @cached_property
    def I_x(self) -> Array:
        return self._integral(self._y**2)

    @cached_property
    def I_y(self) -> Array:
        return self._integral(self._x**2)

    @cached_property
    def I_xy(self) -> Array:
        return _denoised(self._integral(self._x * self._y), scale=self.I_x + self.I_y)

    @cached_property
    def I_major(self) -> Array:
        return np.maximum(self.I_x, self.I_y) + self._principal_shift

    @cached_property
    def I_minor(self) -> Array:
        return np.minimum(self.I_x, self.I_y) - self._principal_shift

    @cached_property
    def J(self) -> Array:
        """The St Venant torsion constant."""
        return self.area * self._t**2 / 3

    @cached_property
    def Q_x(self) -> Array:
        """The first moment of the part above the centroidal x axis. Approximate only where that axis cuts a bend."""
        moment = np.zeros_like(self._t)
        for (x1, y1), (x2, y2) in self._flats:
            low, high = np.minimum(y1, y2) - self.y_c, np.maximum(y1, y2) - self.y_c
            foot, head = np.maximum(low, 0), np.maximum(high, 0)
            share_above = np.where(low < 0, head / np.maximum(high - low, NOISE), 1.0)
            moment = moment + np.hypot(x2 - x1, y2 - y1) * share_above * (foot + head) / 2
        for bend in self._bends:
            arc, _ = _along_bend(bend, np.zeros_like(self._t))
            moment = moment + np.sum(np.maximum(arc.y - self.y_c, 0) * arc.ds, axis=0)
        return self._t * moment

    @cached_property
    def x_s(self) -> Array:
        """The shear centre is the pole whose sectorial coordinate has no product with x or y."""
        return _denoised(_ratio(self.I_y * self._I_omega_y - self.I_xy * self._I_omega_x, self._determinant))

    @cached_property
    def y_s(self) -> Array:
        return _denoised(_ratio(self.I_xy * self._I_omega_y - self.I_x * self._I_omega_x, self._determinant))

    @cached_property
    def C_w(self) -> Array:
        """The warping constant."""
        omega = self._stations.omega - self.x_s * self._y + self.y_s * self._x
        mean = _ratio(self._integral(omega), self.area)
        return self._integral((omega - mean) ** 2)

    @cached_property
    def beta_x(self) -> Array:
        """The monosymmetry constant for bending about x, where x is a principal axis."""
        wagner = self._integral(self._y * (self._x**2 + self._y**2))
        return _denoised(_ratio(wagner, self.I_x) - 2 * (self.y_s - self.y_c))

    @cached_property
    def beta_y(self) -> Array:
        """The monosymmetry constant for bending about y, where y is a principal axis."""
        wagner = self._integral(self._x * (self._x**2 + self._y**2))
        return _denoised(_ratio(wagner, self.I_y) - 2 * (self.x_s - self.x_c))

    @cached_property
    def _principal_shift(self) -> Array:
        """How far Mohr's circle reaches beyond I_x and I_y."""
        half_difference = np.abs(self.I_x - self.I_y) / 2
        shift: Array = np.hypot(half_difference, self.I_xy) - half_difference
        return shift

    @cached_property
    def _determinant(self) -> Array:
        return self.I_x * self.I_y - self.I_xy**2

    @cached_property
    def _I_omega_x(self) -> Array:
        return self._integral(self._stations.omega * self._x)

    @cached_property
    def _I_omega_y(self) -> Array:
        return self._integral(self._stations.omega * self._y)

    @cached_property
    def _x(self) -> Array:
        return self._stations.x - self.x_c

    @cached_property
    def _y(self) -> Array:
        return self._stations.y - self.y_c

    def _integral(self, integrand: Array | float) -> Array:
        """The integral over the area of a quantity given at the stations."""
        return np.asarray(self._t * np.sum(integrand * self._stations.ds, axis=0))

    @cached_property
    def _stations(self) -> _Stations:
        parts = []
        omega = np.zeros_like(self._t)
        for index, (start, end) in enumerate(self._flats):
            part, omega = _along_flat(start, end, omega)
            parts.append(part)
            if index < len(self._bends):
                part, omega = _along_bend(self._bends[index], omega)
                parts.append(part)
        return _Stations(
            x=np.concatenate([part.x for part in parts]),
            y=np.concatenate([part.y for part in parts]),
            omega=np.concatenate([part.omega for part in parts]),
            ds=np.concatenate([part.ds for part in parts]),
        )


def gross_properties(section: Section, rounded: bool) -> Properties:
    """The properties of the whole section, with its bends as arcs or as sharp corners."""
    return Properties(section, rounded)


def _along_flat(start: Point, end: Point, omega: Array) -> tuple[_Stations, Array]:
    """A flat's stations and the sectorial coordinate at its end, given that at its start."""
    (x1, y1), (x2, y2) = start, end
    fraction, weight = _unit_rule(_FLAT_RULE, omega.ndim)
    swept = x1 * y2 - x2 * y1
    x, y = x1 + fraction * (x2 - x1), y1 + fraction * (y2 - y1)
    return _Stations(x, y, omega + fraction * swept, weight * np.hypot(x2 - x1, y2 - y1)), omega + swept


def _along_bend(bend: Bend, omega: Array) -> tuple[_Stations, Array]:
    """A bend's stations and the sectorial coordinate at its end, given that at its start."""
    (x_centre, y_centre), (x1, y1) = bend.centre, bend.point(0.0)

    def omega_at(x: Array, y: Array, fraction: Array | float) -> Array:
        return omega + x_centre * (y - y1) - y_centre * (x - x1) + bend.radius**2 * bend.turn * fraction

    fraction, weight = _unit_rule(_BEND_RULE, omega.ndim)
    x, y = bend.point(fraction)
    return _Stations(x, y, omega_at(x, y, fraction), weight * bend.length), omega_at(*bend.point(1.0), 1.0)


def _unit_rule(rule: tuple[Array, Array], row_axes: int) -> tuple[Array, Array]:
    """Gauss's points and weights for the interval 0 to 1, shaped to broadcast against the rows."""
    points, weights = (values.reshape((-1,) + (1,) * row_axes) for values in rule)
    return (points + 1) / 2, weights / 2


def _ratio(top: Array, bottom: Array) -> Array:
    """A quotient that is quietly NaN in a row with no section, so that the other rows go on."""
    return top / np.where(bottom == 0, np.nan, bottom)


def _denoised(value: Array, scale: Array | float = 1.0) -> Array:
    """Make a figure that symmetry cancels exactly zero."""
    return np.where(np.abs(value) < NOISE * scale, 0.0, value)
