"""The places at which a beam is checked in each loading, with what each adds to the job.

Each is a whole job, so no check need be told from another. A section takes the shape of its segment's moment diagram,
scaled to its own moment: a check of the member is then at its worst where that moment is greatest, and is true there.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from coldcalc.design.beams.loadings import Analysis, Model
from coldcalc.jobs.beam import Piece
from coldcalc.jobs.job import Job
from coldcalc.mechanics.beams import Diagram

MOMENT, SHEAR, BEARING = "actions.moment_x", "actions.shear", "actions.bearing"
SAG, SAGGING, HOGGING = "service.EI_deflection", "service.sagging_moment", "service.hogging_moment"
QUARTERS = ("member.moment_at_quarter", "member.moment_at_middle", "member.moment_at_three_quarters")
END_RATIO = "member.end_moment_ratio"
FLANGES = {1: "member.effective_length_lateral.top", -1: "member.effective_length_lateral.bottom"}  # by the sign
SECTION, LAP, SUPPORT, LAPPED_SUPPORT, POINT_LOAD, SPAN = "section", "lap", "support", "lapped support", "load", "span"
_SHARES = np.array([1e-4, *np.linspace(0, 1, 33)[1:-1], 1 - 1e-4])


@dataclass
class Points:
    """Points whose jobs differ only in numbers. `values` are by key: a word, a number or an array, or None to omit it.

    `loading` is each one's row of the `analysis`, and `place` its distance from the left end.
    """

    kind: str
    analysis: Analysis
    piece: Piece
    loading: np.ndarray
    place: np.ndarray
    values: dict[str, Any]
    segment: tuple[float, float] | None = None

    def where(self, kept: np.ndarray, more: dict[str, Any]) -> "Points":
        values = {k: v[kept] if isinstance(v, np.ndarray) else v for k, v in (self.values | more).items()}
        return Points(self.kind, self.analysis, self.piece, self.loading[kept], self.place[kept], values, self.segment)


def _greater(one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """In size, with its sign."""
    return np.where(np.abs(one) >= np.abs(other), one, other)


def _sections(diagram: Diagram, stretches: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The place, moment and shear at each end of the stretches, and wherever the shear is zero. NaN fills a row."""
    lengths, count = np.diff(diagram.nodes)[stretches], len(diagram.moment)
    ends = np.broadcast_to(np.concatenate([0 * lengths, lengths]), (count, 2 * len(lengths)))
    stretch, along = np.tile(stretches, 3), np.hstack([ends, diagram.turning()[:, stretches]])
    moment, shear = diagram.within(stretch, np.nan_to_num(along))
    place, size = diagram.nodes[stretch] + along, len(stretches)
    # The end of one stretch is the start of the next, unless a force acts between them.
    repeated = np.isclose(shear[:, size : 2 * size - 1], shear[:, 1:size], rtol=1e-9, atol=0) & (
        np.diff(stretches) == 1
    )
    place[:, size : 2 * size - 1][repeated] = np.nan
    return place, moment, shear


class _Segment:
    """A length between restraints. `gradient` has the keys by which the code takes the shape of a diagram, if any."""

    def __init__(
        self, job: Job, analysis: Analysis, piece: Piece, ends: tuple[float, float], gradient: tuple[str, ...]
    ) -> None:
        self.job, self.analysis, self.piece, self.ends, self.gradient = job, analysis, piece, ends, gradient
        model = analysis.model
        self.stretches = np.flatnonzero((model.middles > ends[0]) & (model.middles < ends[1]))
        self.lengths = lateral_lengths(job, model, piece)

    def sections(self) -> Iterator[Points]:
        analysis, lapped = self.analysis, self.analysis.model.lapped[self.stretches]
        for kind, diagram, stretches in (
            (SECTION, analysis.through, self.stretches[~lapped]),
            (LAP, analysis.through, self.stretches[lapped]),
            (LAP, analysis.tail, self.stretches[lapped]),
        ):
            if len(stretches):
                place, moment, shear = _sections(diagram, stretches)
                there = ~np.isnan(place)
                yield self.points(
                    kind, np.nonzero(there)[0], place[there], {MOMENT: moment[there], SHEAR: shear[there]}
                )

    def points(self, kind: str, loading: np.ndarray, place: np.ndarray, values: dict[str, Any]) -> Points:
        return Points(kind, self.analysis, self.piece, loading, place, values | self.lengths)

    def with_gradient(self, every: list[Points]) -> Iterator[Points]:
        """A flange whose length the job states has a uniform moment, since its restraints could be anywhere."""
        peaks = {sign: np.zeros(len(self.analysis.loadings)) for sign in FLANGES}
        for points in every:
            for sign, peak in peaks.items():
                np.maximum.at(peak, points.loading, sign * points.values[MOMENT])
        between = bridged_flanges(self.job, self.piece)
        shapes = {sign: self._shape(sign, peaks[sign]) for sign in between}
        for points in every:
            moment = points.values[MOMENT]
            for sign, shape in shapes.items():
                more = {k: v[points.loading] * (moment if k in QUARTERS else 1) for k, v in shape.items()}
                shaped = points.where(np.sign(moment) == sign, more)
                shaped.segment = self.ends
                yield shaped
            yield points.where(~np.isin(np.sign(moment), between), {})

    def _shape(self, sign: int, peak: np.ndarray) -> dict[str, np.ndarray]:
        """Moments count for no more than the greatest that compresses this flange: a greater one has its own check."""
        (start, end), peak = self.ends, np.where(peak > 0, peak, 1.0)[:, None]

        def ratios(shares: np.ndarray) -> np.ndarray:
            one, other = (
                each.moment_at(start + shares * (end - start)) for each in (self.analysis.through, self.analysis.tail)
            )
            clipped: np.ndarray = np.clip(sign * _greater(one, other) / peak, -1, 1)
            return clipped

        if self.gradient == QUARTERS:
            return dict(zip(QUARTERS, ratios(np.array([0.25, 0.5, 0.75])).T, strict=True))
        if not self.gradient:
            return {}
        # The end moments of the lowest straight line that covers the diagram, from a peak at either end.
        inner = (self.analysis.model.nodes[self.stretches[1:]] - start) / (end - start)
        shares = np.concatenate([_SHARES, inner])
        other_held = self.job.values.get(FLANGES[-sign]) == 0
        sizes, at_ends = ratios(shares), ratios(np.array([0.0, 1.0]))
        sizes = np.maximum(sizes, 0) if other_held else np.abs(sizes)
        lines = np.column_stack([(1 - (1 - sizes) / run).max(axis=1) for run in (shares, 1 - shares)])
        return {END_RATIO: np.clip(np.where(at_ends > 1 - 1e-9, lines, 1.0).min(axis=1), 0, 1)}


def bridged_flanges(job: Job, piece: Piece) -> list[int]:
    """The signs of the moments that compress a flange which is held at the supports and the bridging alone."""
    known = piece.bridging is not None and not job.is_sheeting
    return [sign for sign, key in FLANGES.items() if known and key not in job.entries]


def lateral_lengths(job: Job, model: Model, piece: Piece) -> dict[str, float]:
    """The effective lengths that take the place of the job's, or that it leaves to the bridging.

    If both flanges are restrained, a cantilever's own length can only mean that the restraint stops at its root.
    """
    stated = job.values
    if piece.is_cantilever:
        length = stated.get("beam.effective_length_cantilever")
        free = [key for key in FLANGES.values() if stated.get(key) != 0] or FLANGES.values()
        return {} if length is None else dict.fromkeys(free, float(length))
    segment = piece.length / (len(piece.restraints) - 1)
    return {FLANGES[sign]: model.judgements.number("K_segment") * segment for sign in bridged_flanges(job, piece)}


def strength_points(job: Job, analysis: Analysis, gradient: tuple[str, ...]) -> Iterator[Points]:
    model = analysis.model
    for piece in model.beam.pieces:
        for ends in pairwise(piece.restraints):
            segment = _Segment(job, analysis, piece, ends, gradient)
            yield from segment.with_gradient([*segment.sections(), *_bearings(job, segment)])


def _bearings(job: Job, segment: _Segment) -> Iterator[Points]:
    """A force at the end of a segment is checked with the segments on both sides of it."""
    analysis, model = segment.analysis, segment.analysis.model
    rows, forces = np.arange(len(analysis.loadings)), _forces(job, analysis)
    for own in (own for own in forces if segment.stretches[0] <= own.node <= segment.stretches[-1] + 1):
        place = model.nodes[own.node]
        one, other = (each.moment_at(np.array([place]))[:, 0] for each in (analysis.through, analysis.tail))
        values: dict[str, Any] = {MOMENT: _greater(one, other)}
        values |= {"bearing.length": own.length, "bearing.end_distance": _end_distance(job, model, own)}
        if own.kind == POINT_LOAD and not model.judgements.holds("loads_fastened"):
            values["bearing.fastened"] = False
        points = segment.points(own.kind, rows, np.full(len(rows), place), values)
        for word, force in _on_the_web(job, model, own, forces).items():
            yield points.where(force > 0, {BEARING: force, "bearing.loading": word})


def _on_the_web(job: Job, model: Model, own: "_Force", forces: list["_Force"]) -> dict[str, np.ndarray]:
    """The size of the force that is checked in each way of loading the web, or zero."""
    depth, judged = float(job.section.overall("top")) if job.section else 0.0, model.judgements
    with_it, against = np.zeros(len(own.force)), np.zeros(len(own.force))
    for near in forces:
        clear = abs(model.nodes[near.node] - model.nodes[own.node]) - ((own.length or 0) + (near.length or 0)) / 2
        along = near.force * np.sign(own.force)
        with_it += np.maximum(along, 0) * (near is own or clear < judged.number("n_shared") * depth)
        against += np.maximum(-along, 0) * (clear <= judged.number("n_opposed") * depth)
    stated, unmet = job.values.get("bearing.loading") == "two_flange", with_it - against
    between = stated | (against > 0)
    alone = (unmet > 1e-9 * with_it) & (judged.holds("one_flange_too") | ~between)
    return {"two_flange": with_it * between, "one_flange": unmet * alone}


@dataclass(frozen=True)
class _Force:
    """On the web of one section, in each loading, positive downward."""

    kind: str
    node: int
    force: np.ndarray
    length: Any


def _forces(job: Job, analysis: Analysis) -> list[_Force]:
    model, stated, found = analysis.model, job.values, []
    for number, node in enumerate(model.supports) if stated["beam.supports"] == "bearing" else ():
        inner, reaction = 0 < number < len(model.supports) - 1, analysis.reactions[:, number]
        length = stated.get("bearing.length" if inner or "beam.end_bearing" not in stated else "beam.end_bearing")
        overhang = min(model.nodes[node], model.beam.length - model.nodes[node])
        if length and node not in (0, len(model.nodes) - 1):  # a short overhang covers only part of its support
            length = min(float(length), float(length) / 2 + float(overhang))
        if inner and model.laps:
            before = analysis.through.within(np.array([node - 1]), np.diff(model.nodes)[[node - 1]])[1][:, 0]
            left = analysis.tail.shear[:, node] - before + analysis.forces[:, node] / 2
            reaction = _greater(left, reaction - left)
        found.append(_Force(LAPPED_SUPPORT if inner and model.laps else SUPPORT, node, -reaction, length))
    lengths: dict[int, list[float | None]] = {}
    for load in model.beam.point_loads:
        lengths.setdefault(model.node(load.at), []).append(load.bearing)
    for node, own in lengths.items():
        found.append(
            _Force(POINT_LOAD, node, analysis.forces[:, node], None if None in own else min(filter(None, own)))
        )
    return found


def _end_distance(job: Job, model: Model, force: _Force) -> float:
    """Clear to the nearer end of a section, which in a lap is the end of the lap."""
    place, beam = model.nodes[force.node], model.beam
    ends = [0.0, beam.length]
    if force.kind == LAPPED_SUPPORT:
        ends += [place + beam.lap / 2]
    if force.node in (0, len(model.nodes) - 1) and force.kind == SUPPORT:
        return float(job.values.get("bearing.end_distance", 0.0))
    return max(float(min(abs(place - end) for end in ends)) - (force.length or 0) / 2, 0.0)


def service_points(job: Job, analysis: Analysis) -> Iterator[Points]:
    """The stiffness is that under the greatest moments anywhere, to which dead load adds even if it is not counted."""
    model, rows = analysis.model, np.arange(len(analysis.loadings))
    every = np.arange(len(model.middles))
    moments = []
    for each in (analysis, Analysis(model, analysis.loadings, least_dead=model.judgements.number("gamma_stiffness"))):
        moments += [_sections(diagram, every)[1] for diagram in (each.through, each.tail)]
    stacked = np.hstack(moments)
    stiffness = {SAGGING: np.maximum(stacked.max(axis=1), 0), HOGGING: np.maximum(-stacked.min(axis=1), 0) + 0.0}
    for number, piece in enumerate(model.beam.pieces):
        sag, place = analysis.greatest_sag(number)
        yield Points(SPAN, analysis, piece, rows, place, {SAG: sag} | stiffness | lateral_lengths(job, model, piece))
