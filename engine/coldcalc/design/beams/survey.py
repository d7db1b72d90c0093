"""The verdict at every point of a beam, found on arrays, and the point at which each check is at its worst."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from coldcalc.design.batch.verdicts import ERROR, NOT_CALLED, VERDICTS, Judge, Verdicts
from coldcalc.design.beams import points as at
from coldcalc.design.beams.loadings import Analysis, Combinations, Loading, Model, loadings_of
from coldcalc.design.beams.points import Points
from coldcalc.design.calculation import Calculation
from coldcalc.design.geometry import Geometry, shape_named
from coldcalc.design.ruleset import RuleSet
from coldcalc.jobs.beam import BEAM, SUPPORTS, WORKED_OUT, Piece, beam_of
from coldcalc.jobs.job import LOADS, Entry, Job, with_defaults
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.masks import BLOCKED
from coldcalc.rules.plan import Gate, Ratio
from coldcalc.rules.status import Status

DEFLECTION = "deflection"
# Every point has these, so that all share their rules, and none says that deflection was left unchecked.
_NO_DEFLECTION: dict[str, Any] = dict.fromkeys((at.SAG, at.SAGGING, at.HOGGING), 0.0)
_ALIKE = 1e-9  # utilisations so near are one, as at the two ends of a symmetrical beam


@dataclass(frozen=True)
class Point:
    """One place in one loading. `values` are what it adds to the job, and `segment` is between its restraints."""

    kind: str
    piece: Piece
    place: float
    segment: tuple[float, float] | None
    loading: Loading
    values: dict[str, Any]


class Survey:
    """Its rows are the points of `batches`, in order."""

    def __init__(self, job: Job, rules: RuleSet, combinations: Combinations | None = None) -> None:
        self.job, self.rules, self.beam = job, rules, beam_of(job)
        self.combinations = combinations or Combinations(job, rules, self.beam)
        self.judgements = self.combinations.judgements
        self.model = Model(self.beam, self.judgements)
        strength = loadings_of(self.combinations.strength, self.beam, 1)
        service = loadings_of(self.combinations.service, self.beam, len(self.combinations.strength) + 1)
        self.strength = Analysis(self.model, strength) if strength else None
        self.service = Analysis(self.model, service)
        found = [*at.strength_points(job, self.strength, self._gradient())] if self.strength else []
        found += at.service_points(job, self.service)
        self.batches = [whole for points in found if len(points.place) for whole in self._completed(points)]
        self._starts = np.cumsum([0, *(len(points.place) for points in self.batches)])

    def _gradient(self) -> tuple[str, ...]:
        """The keys by which the code takes a moment diagram. Quarter points say more than end moments do."""
        spans = self.beam.spans
        if not (spans and at.bridged_flanges(self.job, spans[0]) and self.judgements.holds("own_diagram")):
            return ()
        for keys in (at.QUARTERS, (at.END_RATIO,)):
            job = self.job_with(self._of_piece(spans[0]) | _NO_DEFLECTION | dict.fromkeys(keys, 1.0))
            if self.rules.choosing(job.values).plan(job.shape).inputs.issuperset(keys):
                return keys
        return ()

    def _of_piece(self, piece: Piece) -> dict[str, Any]:
        spans = self.beam.spans
        support = "cantilever" if piece.is_cantilever else {1: "simple", 2: "two_span"}.get(len(spans), "continuous")
        values: dict[str, Any] = {"member.span": piece.length, "member.support": support}
        values["member.point_loads"] = any(piece.start <= load.at <= piece.end for load in self.beam.point_loads)
        if len(spans) > 1 and not piece.is_cantilever:
            values["member.shortest_span"] = min(span.length for span in spans)
            values["member.lap_length"] = self.beam.lap if self.judgements.holds("sheeted") else None
        if piece.bridging is not None and self.judgements.holds("rows_counted"):
            rows = [span.bridging or 0 for span in spans]
            if outer := min(rows[0], rows[-1]):
                values |= {
                    "restraint.number": float(outer),
                    "restraint.inner_number": float(min(rows[1:-1] or [outer])),
                }
        return values

    def _is_nested(self, kind: str) -> bool:
        return kind == at.LAPPED_SUPPORT and self.judgements.holds("nested")

    def _completed(self, points: Points) -> Iterator[Points]:
        """With all else that their jobs need."""
        values = _NO_DEFLECTION | self._of_piece(points.piece) | points.values
        if points.kind == at.SPAN:
            yield replace(points, values=values)
            return
        loadings = points.analysis.loadings
        for key in dict.fromkeys(key for each in self.combinations.strength for key in each.actions):
            values[key] = np.array([each.combination.actions.get(key, 0.0) for each in loadings])[points.loading]
        points = replace(points, values=values)
        if not self.judgements.holds("sheeted"):
            yield points
            return
        loads = np.hstack([points.analysis.whole.load, points.analysis.forces])[points.loading]
        up, down = (loads <= 0).all(axis=1), (loads >= 0).all(axis=1)
        for word, kept in (("uplift", up), ("downward", down & ~up), ("either", ~up & ~down)):
            if kept.any():
                yield points.where(kept, {"cladding.load": word})

    def job_with(self, values: dict[str, Any], kind: str = "") -> Job:
        """An ordinary job, with a point's values in place of the beam. The rules can still ask `given(beam)`."""
        gone = (BEAM, LOADS, "bearing.position", *["nested_zed."] * (not self._is_nested(kind)))
        entries = {key: entry for key, entry in self.job.entries.items() if not key.startswith(gone)}
        entries[SUPPORTS] = replace(self.job.entries[SUPPORTS], text=None)
        for key, value in values.items():
            if value is None:
                entries.pop(key, None)
            elif value != self.rules.code.inputs[key].default:
                entries[key] = Entry(value, "", self.job.place.under(key))
            else:
                entries[key] = Entry(value, None, self.job.place.under(key))
        entries = with_defaults(entries, self.rules.code.inputs, self.job.place)
        for key in entries.keys() & WORKED_OUT:  # none is an assumption, even if it has its default
            entries[key] = replace(entries[key], text="")
        return replace(self.job, entries=entries)

    def groups(self) -> Iterator[tuple[Job, dict[str, np.ndarray], np.ndarray]]:
        """Points that share a plan and its words: one job, the numbers that differ, and their rows."""
        groups: dict[tuple[Any, ...], list[int]] = {}
        for number, points in enumerate(self.batches):
            form = {key: value if _is_word(value) else 0 for key, value in points.values.items()}
            groups.setdefault((self._is_nested(points.kind), *sorted(map(repr, form.items()))), []).append(number)
        for numbers in groups.values():
            rows = np.concatenate([np.arange(self._starts[number], self._starts[number + 1]) for number in numbers])
            yield *self._together([self.batches[number] for number in numbers]), rows

    def _together(self, alike: list[Points]) -> tuple[Job, dict[str, np.ndarray]]:
        words = {key: value for key, value in alike[0].values.items() if _is_word(value)}
        arrays = {
            key: np.concatenate([np.broadcast_to(points.values[key], len(points.place)) for points in alike])
            for key in alike[0].values
            if key not in words
        }
        # Any figure but the default's, so that each counts as given.
        return self.job_with(words | dict.fromkeys(arrays, 1.0), alike[0].kind), arrays

    @cached_property
    def verdicts(self) -> Verdicts:
        judge, verdicts = Judge(), Verdicts(int(self._starts[-1]))
        for job, arrays, rows in self.groups():
            judge.judge(job, self.rules, job.values | arrays, verdicts, rows)
        for row in np.flatnonzero(verdicts.status == ERROR)[:1]:
            self.calculation(int(row))  # which raises the fault in the rules
        return verdicts

    def point(self, row: int) -> Point:
        number = int(np.searchsorted(self._starts, row, side="right")) - 1
        points, within = self.batches[number], row - self._starts[number]
        values = {k: float(v[within]) if isinstance(v, np.ndarray) else v for k, v in points.values.items()}
        loading = points.analysis.loadings[points.loading[within]]
        return Point(points.kind, points.piece, float(points.place[within]), points.segment, loading, values)

    def calculation(self, row: int) -> Calculation:
        point = self.point(row)
        return Calculation(self.job_with(point.values, point.kind), self.rules)

    @cached_property
    def combination_of(self) -> np.ndarray:
        """The number of each row's combination."""
        numbers = {
            id(own): np.array([each.number for each in own.loadings]) for own in (self.strength, self.service) if own
        }
        return np.concatenate([numbers[id(points.analysis)][points.loading] for points in self.batches])

    @cached_property
    def _effort(self) -> np.ndarray:
        """Ranks the points of a check that has no utilisation: the greatest moment, or the greatest deflection."""
        sizes = [np.abs(each.values[at.SAG if each.kind == at.SPAN else at.MOMENT]) for each in self.batches]
        return np.concatenate(sizes)

    def worst_rows(self) -> dict[str, int]:
        """A failure is worst, then what could not be checked, then the highest utilisation. Ties share a row."""
        verdicts, tied = self.verdicts, {}
        in_service = self.combination_of > len(self.combinations.strength)
        for name, statuses in verdicts.check_statuses.items():
            rows = np.flatnonzero(statuses != NOT_CALLED)
            for kept in (statuses == Status.FAIL, statuses != Status.OK, np.isnan(verdicts.utilisations[name])):
                rows = rows[kept[rows]] if kept[rows].any() else rows
            if not len(rows):
                continue
            sizes = verdicts.utilisations[name][rows]
            if np.isnan(sizes[0]):
                sizes = self._effort[rows] * (in_service[rows] == (name == DEFLECTION))
            tied[name] = rows[sizes >= sizes.max() * (1 - _ALIKE)]
        worst: dict[str, int] = {}
        for name in sorted(tied, key=lambda name: len(tied[name])):
            taken = tied[name][np.isin(tied[name], list(worst.values()))]
            worst[name] = int(taken[0] if len(taken) else tied[name][0])
        return {name: worst[name] for name in tied}

    def deflections(self) -> np.ndarray:
        """In mm, as the rules work them: a row for each span, and a column for each loading in service. NaN is none."""
        found = []
        for points in (points for points in self.batches if points.kind == at.SPAN):
            job, arrays = self._together([points])
            found.append(np.broadcast_to(_demand(job, self.rules, arrays, DEFLECTION), len(points.place)))
        return np.array(found)

    def by_combination(self) -> dict[int, tuple[str, float | None]]:
        """The verdict and the highest utilisation in each."""
        found = {}
        for number in np.unique(self.combination_of).tolist():
            rows = self.combination_of == number
            statuses = {VERDICTS[status] for status in np.unique(self.verdicts.status[rows])}
            known = self.verdicts.utilisation[rows][~np.isnan(self.verdicts.utilisation[rows])]
            status = next((word for word in ("fail", "incomplete", "pass") if word in statuses), "no_actions")
            found[number] = status, float(known.max()) if len(known) else None
        return found


def _is_word(value: object) -> bool:
    return value is None or isinstance(value, str | bool)


def _demand(job: Job, rules: RuleSet, arrays: dict[str, np.ndarray], check: str) -> Any:
    """The left side of a check, which can be known where its limit is not."""
    plan = rules.choosing(job.values).plan(job.shape)
    node = plan.checks[check].node if check in plan.checks else None
    while node is not None and isinstance(rule := plan.rules[node], Gate):
        node = rule.source
    if node is None or not isinstance(rule, Ratio):
        return np.nan
    value, status = Evaluation(plan, job.values | arrays, Geometry(shape_named(job.shape))).work(rule.test.operands[0])
    return np.where(status < BLOCKED, value, np.nan)
