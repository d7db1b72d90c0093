"""The section to scale: gross, with its dimensions and axes, and effective, with what is lost marked."""

import math
from dataclasses import dataclass, field

from coldcalc.design.account import ancestry
from coldcalc.design.geometry import edges_of
from coldcalc.formula.text import figure
from coldcalc.mechanics.properties import gross_properties
from coldcalc.mechanics.section import Section
from coldcalc.mechanics.shapes import TOWARDS, Side
from coldcalc.rules.lines import Kept

Spot = tuple[float, float]
_SIZE, _MARGIN = 170.0, 44.0  # of the section's longer side, and around it, in the drawing's own units
_LEAST_LOSS = 1e-6  # mm


@dataclass(frozen=True)
class Stroke:
    """`style` is steel, lost, axis or dimension."""

    style: str
    points: list[Spot]


@dataclass(frozen=True)
class Lettering:
    text: str
    at: Spot
    anchor: str = "middle"
    upright: bool = True


@dataclass
class Drawing:
    title: str
    caption: str
    width: float
    height: float
    thickness: float
    line: str = ""
    strokes: list[Stroke] = field(default_factory=list)
    lettering: list[Lettering] = field(default_factory=list)


class _Sheet:
    """Takes points in the section's own mm, with y up. Offsets are in the drawing's units, with y down."""

    def __init__(self, section: Section, title: str, caption: str) -> None:
        self.corners = [(float(x), float(y)) for x, y in section.points]
        xs, ys = zip(*section.outline(), *self.corners, strict=True)
        self.left, self.right, self.bottom, self.top = min(xs), max(xs), min(ys), max(ys)
        self.scale = _SIZE / max(self.right - self.left, self.top - self.bottom)
        width, height = (self.right - self.left) * self.scale, (self.top - self.bottom) * self.scale
        thickness = max(1.0, float(section.thickness) * self.scale)
        self.drawing = Drawing(title, caption, width + 2 * _MARGIN, height + 1.4 * _MARGIN, thickness)

    def at(self, point: Spot, offset: Spot = (0, 0)) -> Spot:
        x, y = (point[0] - self.left) * self.scale + _MARGIN, (self.top - point[1]) * self.scale + 0.7 * _MARGIN
        return round(x + offset[0], 2), round(y + offset[1], 2)

    def stroke(self, style: str, points: list[Spot]) -> None:
        self.drawing.strokes.append(Stroke(style, [self.at(point) for point in points]))

    def letter(self, text: str, point: Spot, offset: Spot, anchor: str = "middle", upright: bool = True) -> None:
        self.drawing.lettering.append(Lettering(text, self.at(point, offset), anchor, upright))

    def axis(self, level: bool, position: float, name: str) -> None:
        """A line across the whole section: level at a height, or else upright."""
        ends = (
            [(self.left, position), (self.right, position)]
            if level
            else [(position, self.top), (position, self.bottom)]
        )
        reach = (9, 0) if level else (0, 9)
        points = [self.at(ends[0], (-reach[0], -reach[1])), self.at(ends[1], reach)]
        self.drawing.strokes.append(Stroke("axis", points))
        self.letter(name, ends[1], (12, 3) if level else (0, 23), "start" if level else "middle")

    def dimension(self, start: Spot, end: Spot, offset: Spot, size: float) -> None:
        level = offset[0] == 0
        ends = [self.at(start, offset), self.at(end, offset)]
        ticks = [[(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)] for x, y in ends]
        self.drawing.strokes += [Stroke("dimension", points) for points in (ends, *ticks)]
        clear = (0, offset[1] - 4) if level else (offset[0] + (-4 if offset[0] < 0 else 11), 0)
        self.letter(f"{size:g}", _between(start, end, 0.5), clear, upright=level)


def _between(start: Spot, end: Spot, share: float) -> Spot:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def gross_drawing(section: Section) -> Drawing:
    t, sizes = float(section.thickness), {name: float(size) for name, size in section.sizes.items()}
    sheet = _Sheet(section, "Gross section", f"t = {t:g} mm, inside radius {float(section.inside_radius):g} mm")
    sheet.stroke("steel", section.outline())
    properties, top = gross_properties(section, rounded=True), sheet.top + t / 2
    sheet.axis(True, float(properties.y_c), "x")
    sheet.axis(False, float(properties.x_c), "y")
    sheet.dimension((sheet.left, top), (sheet.left, top - sizes["depth"]), (-18, 0), sizes["depth"])
    sheet.dimension((-t / 2, top), (sizes["width"] - t / 2, top), (0, -14), sizes["width"])
    if "lip" in sizes:
        sheet.dimension((sheet.right, top), (sheet.right, top - sizes["lip"]), (12, 0), sizes["lip"])
    return sheet.drawing


def effective_drawing(section: Section, kept: Kept, centroid: float | None, line: str) -> Drawing:
    """`centroid` is the effective section's, as a depth in the view from which its elements come."""
    callers = list(ancestry(kept.part))[:0:-1]
    captions = dict.fromkeys(part.caption for part in callers if part.caption)
    sheet = _Sheet(section, callers[0].title if callers else kept.part.title, "; ".join(captions))
    sheet.drawing.line = line
    flat = any("flat" in element for element in kept.lengths)
    sheet.stroke("steel", section.outline() if flat else sheet.corners)
    side: Side | None = None
    for element, (first, second) in kept.lengths.items():
        side, *edges = edges_of(section, element)
        start, end = ((float(x), float(y)) for x, y in edges)
        length = math.dist(start, end)
        if (lost := length - first - second) > _LEAST_LOSS:
            _mark_loss(sheet, _between(start, end, first / length), _between(end, start, second / length), lost)
    if side and centroid is not None:
        depth = centroid - (float(section.cover(side)) if flat else 0)
        extreme = {"top": sheet.top, "bottom": sheet.bottom, "left": sheet.left, "right": sheet.right}[side]
        sheet.axis(TOWARDS[side][0] == 0, extreme - sum(TOWARDS[side]) * depth, "c")
    return sheet.drawing


def _mark_loss(sheet: _Sheet, start: Spot, end: Spot, lost: float) -> None:
    """The lost length is written on the side away from the middle of the section."""
    sheet.stroke("lost", [start, end])
    middle, clear = _between(start, end, 0.5), 4 + sheet.drawing.thickness / 2
    text = f"{lost:.1f}" if lost >= 0.1 else figure(lost, 1)
    if abs(end[0] - start[0]) > abs(end[1] - start[1]):
        sheet.letter(text, middle, (0, -clear if 2 * middle[1] > sheet.top + sheet.bottom else clear + 7))
    elif middle[0] > max(0, (sheet.left + sheet.right) / 2) + _LEAST_LOSS:
        sheet.letter(text, middle, (clear, 3), "start")
    else:
        sheet.letter(text, middle, (-clear, 3), "end")
