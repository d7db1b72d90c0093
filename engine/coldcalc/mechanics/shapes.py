"""The shapes: each is an open line of flat elements, drawn from the top free edge to the bottom one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Point = tuple[Array, Array]
Role = Literal["web", "flange", "lip"]
Side = Literal["top", "bottom", "left", "right"]
Zone = Literal["compression", "gradient", "tension"]

# The unit vector that points to each side of a section.
TOWARDS: dict[Side, tuple[int, int]] = {"top": (0, 1), "bottom": (0, -1), "left": (-1, 0), "right": (1, 0)}

# A length in mm below this is rounding error.
NOISE = 1e-9


@dataclass(frozen=True)
class Element:
    """One flat plate. Its first edge is the one nearer the web; the web's own first edge is its top."""

    name: str
    role: Role
    first: int  # indexes of its edges among the mid-line's points
    second: int
    stiffened: bool  # both edges join other elements
    lip: str | None  # the lip at its second edge
    root: str | None  # the element at its first edge


@dataclass(frozen=True)
class Shape:
    """A kind of section, without sizes."""

    name: str
    dimensions: tuple[str, ...]  # the outside dimensions that it needs
    elements: tuple[Element, ...]  # from top to bottom
    bends: tuple[str, ...]  # bend i lies at point i + 1 of the mid-line
    symmetric_about_x: bool
    midline: Callable[[Mapping[str, Array], Array], Sequence[Point]]  # sharp corners, from sizes and thickness
    sample: Mapping[str, float] = field(hash=False)  # ordinary sizes


def _channel(sizes: Mapping[str, Array], t: Array) -> Sequence[Point]:
    a, b = sizes["depth"] - t, sizes["width"] - t / 2
    zero = np.zeros_like(a)
    return (b, a), (zero, a), (zero, zero), (b, zero)


def _lipped_channel(sizes: Mapping[str, Array], t: Array) -> Sequence[Point]:
    a, b, c = sizes["depth"] - t, sizes["width"] - t, sizes["lip"] - t / 2
    zero = np.zeros_like(a)
    return (b, a - c), (b, a), (zero, a), (zero, zero), (b, zero), (b, c)


def _lipped_zed(sizes: Mapping[str, Array], t: Array) -> Sequence[Point]:
    a, b, c = sizes["depth"] - t, sizes["width"] - t, sizes["lip"] - t / 2
    zero = np.zeros_like(a)
    return (b, a - c), (b, a), (zero, a), (zero, zero), (-b, zero), (-b, c)


_PLAIN_ELEMENTS = (
    Element("top_flange", "flange", 1, 0, stiffened=False, lip=None, root="web"),
    Element("web", "web", 1, 2, stiffened=True, lip=None, root=None),
    Element("bottom_flange", "flange", 2, 3, stiffened=False, lip=None, root="web"),
)
_LIPPED_ELEMENTS = (
    Element("top_lip", "lip", 1, 0, stiffened=False, lip=None, root="top_flange"),
    Element("top_flange", "flange", 2, 1, stiffened=True, lip="top_lip", root="web"),
    Element("web", "web", 2, 3, stiffened=True, lip=None, root=None),
    Element("bottom_flange", "flange", 3, 4, stiffened=True, lip="bottom_lip", root="web"),
    Element("bottom_lip", "lip", 4, 5, stiffened=False, lip=None, root="bottom_flange"),
)
_PLAIN_BENDS = ("top_web_bend", "bottom_web_bend")
_LIPPED_BENDS = ("top_lip_bend", *_PLAIN_BENDS, "bottom_lip_bend")

SHAPES: dict[str, Shape] = {
    shape.name: shape
    for shape in (
        Shape(
            name="channel",
            dimensions=("depth", "width"),
            elements=_PLAIN_ELEMENTS,
            bends=_PLAIN_BENDS,
            symmetric_about_x=True,
            midline=_channel,
            sample={"depth": 100.0, "width": 50.0},
        ),
        Shape(
            name="lipped_channel",
            dimensions=("depth", "width", "lip"),
            elements=_LIPPED_ELEMENTS,
            bends=_LIPPED_BENDS,
            symmetric_about_x=True,
            midline=_lipped_channel,
            sample={"depth": 200.0, "width": 75.0, "lip": 20.0},
        ),
        Shape(
            name="lipped_zed",
            dimensions=("depth", "width", "lip"),
            elements=_LIPPED_ELEMENTS,
            bends=_LIPPED_BENDS,
            symmetric_about_x=False,
            midline=_lipped_zed,
            sample={"depth": 200.0, "width": 65.0, "lip": 18.0},
        ),
    )
}


def zone(shape: Shape, element: Element, side: Side) -> Zone:
    """Where an element of the shape's sample lies when bending compresses `side`."""
    sizes = {key: np.asarray(size, dtype=float) for key, size in shape.sample.items()}
    points = np.array(shape.midline(sizes, np.asarray(0.0)))
    lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
    centroid = np.average((points[:-1] + points[1:]) / 2, axis=0, weights=lengths)
    heights = (points[[element.first, element.second]] - centroid) @ TOWARDS[side]
    if heights.max() <= NOISE:
        return "tension"
    return "gradient" if heights.min() < -NOISE else "compression"
