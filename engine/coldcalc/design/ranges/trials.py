"""Many beams judged at once: the points are those of each beam alone, and the sections are laid over them as arrays."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from coldcalc.design.batch.verdicts import ERROR, FAIL, INCOMPLETE, NO_ACTIONS, PASS, VERDICTS, Judge, Verdicts
from coldcalc.design.beams import points
from coldcalc.design.beams.loadings import Combinations
from coldcalc.design.beams.survey import Survey
from coldcalc.design.combinations import Combination
from coldcalc.design.ranges.catalogue import Offer
from coldcalc.design.ranges.cell_jobs import SERVICE, Limit, Load, cell_job, span_of
from coldcalc.design.ranges.search import Outcome
from coldcalc.jobs.beam import beam_of
from coldcalc.jobs.job import Job
from coldcalc.jobs.reader import read_job

_MOST_ROWS = 40_000  # judged at once
_OF_A_SECTION = ("section.", "material.")
_EFFORTS = (
    (points.MOMENT, np.positive),
    (points.MOMENT, np.negative),
    *((key, np.abs) for key in (points.SHEAR, points.BEARING, points.SAG)),
)


@dataclass(frozen=True)
class Trial:
    """`section` is its place in the family, `span` is in mm and `size` in the load's unit."""

    section: int
    load: Load
    limit: Limit
    span: float
    size: float
    rough: bool


def families_of(offers: Sequence[Offer]) -> list[list[Offer]]:
    """Sets whose jobs differ only in the numbers of their sections and their steel."""
    families = defaultdict(list)
    for offer in offers:
        job, shape = offer.job, offer.job.shape
        shared = {key: None if _may_vary(key, value) else value for key, value in job.values.items()}
        form = shape and (shape.key, shape.mirrored, offer.at if shape.drawn else None)
        families[offer.rules.key, form, repr(shared), *job.entered].append(offer)
    return list(families.values())


def _may_vary(key: str, value: object) -> bool:
    return key.startswith(_OF_A_SECTION) and isinstance(value, float)


class _Surveyed:
    """One beam under several sizes of its load, each of which has its own copy of the combinations."""

    def __init__(self, job: Job, offer: Offer, unit: Combinations, case: str, sizes: Sequence[float]) -> None:
        def repeated(listed: list[Combination]) -> list[Combination]:
            return [_scaled(each, case, size) for size in sizes for each in listed]

        combinations = copy(unit)
        combinations.strength, combinations.service = repeated(unit.strength), repeated(unit.service)
        survey = Survey(job, offer.rules, combinations)
        size_of = np.concatenate([np.repeat(sizes, len(each)) for each in (unit.strength, unit.service)])
        sized = size_of[survey.combination_of - 1]
        # With an axial force, the combination with the greatest moment need not be the worst.
        axial = any(each.actions for each in unit.strength)
        likely = _likely_to_govern(survey, survey.combination_of if axial else np.searchsorted(sizes, sized))
        self.groups = [
            (own, arrays, sized[rows], likely[rows], _distinct(sized[rows], arrays))
            for own, arrays, rows in survey.groups()
        ]
        self.rows_for_a_size = len(sized) // len(sizes)


def _scaled(combination: Combination, case: str, size: float) -> Combination:
    """Its `actions`, which act along the beam, stay as they are."""
    factors = {name: factor * (size if name == case else 1) for name, factor in combination.factors.items()}
    return replace(combination, factors=factors)


def _likely_to_govern(survey: Survey, loading: np.ndarray) -> np.ndarray:
    """For each `loading` and each part of the beam, the points of the greatest force of each kind."""
    counts = [len(each.place) for each in survey.batches]
    part = np.repeat(np.arange(len(counts)), counts) * (loading.max() + 1) + loading
    likely = np.zeros(len(part), dtype=bool)
    for key, sense in _EFFORTS:
        effort = sense(np.concatenate([each.values.get(key, 0) + 0 * each.place for each in survey.batches]))
        greatest = np.zeros(part.max() + 1)
        np.maximum.at(greatest, part, effort)
        likely |= (effort == greatest[part]) & (effort > 0)
    return likely


def _distinct(sizes: np.ndarray, arrays: dict[str, np.ndarray]) -> np.ndarray:
    """One of each set of points that agree to twelve figures, as the two halves of a symmetrical beam do."""
    columns = [sizes, *(np.abs(array) if key == points.SHEAR else array for key, array in arrays.items())]
    weights = np.random.default_rng(0).integers(2**63, size=(len(columns), 1), dtype=np.uint64) * 2 + 1
    digits = (np.array(columns, dtype=float).view(np.uint64) + 2**11) >> 12
    kept = np.zeros(len(sizes), dtype=bool)
    kept[np.unique((digits * weights).sum(axis=0), return_index=True)[1]] = True
    return kept


@dataclass
class _Alike:
    """Rows that share a plan and its words. `owners` has the number of each row's trial."""

    job: Job
    values: list[dict[str, Any]] = field(default_factory=list)
    owners: list[np.ndarray] = field(default_factory=list)

    def joined(self) -> dict[str, Any]:
        def whole(parts: list[Any]) -> Any:
            if not any(isinstance(part, np.ndarray) or part != parts[0] for part in parts):
                return parts[0]
            return np.concatenate([np.broadcast_to(p, len(own)) for p, own in zip(parts, self.owners, strict=True)])

        return {key: whole([values[key] for values in self.values]) for key in self.values[0]}


class Trials:
    """Of one family. `sizes` are those of the loads, if every trial has one of a few."""

    def __init__(self, family: list[Offer], sizes: Sequence[float] = ()) -> None:
        self.family, self._sizes, self._judge = family, sorted(sizes), Judge(capacities=False)
        columns = {key: [offer.job.values[key] for offer in family] for key in family[0].job.entries}
        self._varied = {key: np.array(column) for key, column in columns.items() if len(set(column)) > 1}
        self._deepest = max(float(o.job.section.overall("top")) if o.job.section else 0.0 for o in family)
        self._limits: dict[tuple[Load, Limit], tuple[Job, Combinations, str]] = {}
        self._jobs: dict[tuple[int, Load, float], Job] = {}
        self._surveys: dict[tuple[object, ...], _Surveyed] = {}
        shortest = min(piece.length for piece in beam_of(family[0].job).pieces)
        self._shortest = shortest / span_of(family[0].job)

    def run(self, trials: Sequence[Trial]) -> list[Outcome]:
        outcomes: dict[int, Outcome] = {}
        waiting: dict[object, _Alike] = {}
        for numbers, surveyed in self._by_survey(trials):
            self._gather(trials, numbers, surveyed, waiting)
            if sum(len(own) for each in waiting.values() for own in each.owners) > _MOST_ROWS:
                outcomes |= self._judged(trials, waiting)
                waiting = {}
        outcomes |= self._judged(trials, waiting)
        return [outcomes[number] for number in range(len(trials))]

    def _read(self, section: int, load: Load, limit: Limit, span: float) -> Job:
        offer = self.family[section]
        return read_job(cell_job(offer, load, limit, span, 1.0), offer.rules.code.inputs)

    def _under(self, load: Load, limit: Limit) -> tuple[Job, Combinations, str]:
        """A job with this limit, its combinations for a load of 1, and what tells those from another limit's."""
        if (load, limit) not in self._limits:
            job = self._read(0, load, limit, span_of(self.family[0].job))
            found = Combinations(job, self.family[0].rules, beam_of(job))
            self._limits[load, limit] = job, found, repr((found.service, found.judgements.values))
        return self._limits[load, limit]

    def _by_survey(self, trials: Sequence[Trial]) -> Iterator[tuple[list[int], _Surveyed]]:
        """Each set of trials has one limit. Supports so near that one bears on the other are surveyed by section."""
        sets: dict[tuple[int, Load, float, str], dict[Limit, list[int]]] = defaultdict(lambda: defaultdict(list))
        bearing = float(self.family[0].job.values.get("bearing.length", 0))
        bearing = max(bearing, float(self.family[0].job.values.get("beam.end_bearing", 0)))
        for number, trial in enumerate(trials):
            _, combinations, in_service = self._under(trial.load, trial.limit)
            reach = max(map(combinations.judgements.number, ("n_opposed", "n_shared"))) * self._deepest
            near = trial.span * self._shortest <= reach + bearing
            sets[trial.section * near, trial.load, trial.span, in_service][trial.limit].append(number)
        for key, by_limit in sets.items():
            (section, load, span, _), limit = key, next(iter(by_limit))
            if (section, load, span) not in self._jobs:
                self._jobs[section, load, span] = self._read(section, load, limit, span)
            sizes = self._sizes or sorted({trials[number].size for own in by_limit.values() for number in own})
            job, unit = self._jobs[section, load, span], self._under(load, limit)[1]
            surveyed = self._surveys.get(key) or _Surveyed(job, self.family[section], unit, load.case, sizes)
            if self._sizes:
                self._surveys[key] = surveyed
            for numbers in by_limit.values():
                few = (
                    len(numbers)
                    if all(trials[n].rough for n in numbers)
                    else _MOST_ROWS // surveyed.rows_for_a_size + 1
                )
                yield from ((numbers[start : start + few], surveyed) for start in range(0, len(numbers), few))

    def _gather(
        self, trials: Sequence[Trial], numbers: list[int], surveyed: _Surveyed, waiting: dict[object, _Alike]
    ) -> None:
        limited = self._under(trials[numbers[0]].load, trials[numbers[0]].limit)[0]
        service = {key: entry for key, entry in limited.entries.items() if key.startswith(f"{SERVICE}.")}
        for surveyed_job, arrays, sized, likely, distinct in surveyed.groups:
            taken = [
                np.flatnonzero((sized == trials[n].size) & (likely if trials[n].rough else distinct)) for n in numbers
            ]
            if not len(rows := np.concatenate(taken)):
                continue
            kept = {k: e for k, e in surveyed_job.entries.items() if k in arrays or not k.startswith(f"{SERVICE}.")}
            job = replace(surveyed_job, entries=kept | service)
            words = {key: value if isinstance(value, str | bool) else 0 for key, value in job.values.items()}
            alike = waiting.setdefault((frozenset(words.items()), frozenset(job.entered)), _Alike(job))
            alike.values.append(job.values | {key: array[rows] for key, array in arrays.items()})
            alike.owners.append(np.repeat(numbers, [len(own) for own in taken]))

    def _judged(self, trials: Sequence[Trial], waiting: dict[object, _Alike]) -> dict[int, Outcome]:
        if not waiting:
            return {}
        owners = np.concatenate([own for alike in waiting.values() for own in alike.owners])
        sections, verdicts, done = np.array([trial.section for trial in trials]), Verdicts(len(owners)), 0
        for alike in waiting.values():
            rows = np.arange(done, done := done + sum(map(len, alike.owners)))
            values = alike.joined() | {key: column[sections[owners[rows]]] for key, column in self._varied.items()}
            same = {k: replace(alike.job.entries[k], value=v) for k, v in values.items() if isinstance(v, float)}
            job = replace(alike.job, entries=alike.job.entries | same)
            self._judge.judge(job, self.family[0].rules, values, verdicts, rows)
        order = np.argsort(owners, kind="stable")
        numbers, starts = np.unique(owners[order], return_index=True)
        return {
            n: _outcome(verdicts, rows) for n, rows in zip(numbers.tolist(), np.split(order, starts[1:]), strict=True)
        }


def _outcome(verdicts: Verdicts, rows: np.ndarray) -> Outcome:
    """The worst of a trial's points. One with nothing to judge, as at a free end, stops nothing."""
    statuses, known, texts = verdicts.status[rows], verdicts.utilisation[rows], verdicts.texts
    worst = rows[np.where(np.isnan(known), np.where(statuses == FAIL, np.inf, -1), known).argmax()]
    status = int(statuses.max())
    status = INCOMPLETE if status == ERROR else PASS if status == NO_ACTIONS and PASS in statuses else status

    def said(name: str) -> tuple[str, ...]:
        return tuple(
            dict.fromkeys(part for text in dict.fromkeys(texts[name][rows]) if text for part in text.split(" | "))
        )

    name = texts["governing"][worst]
    utilisation, title = float(verdicts.utilisation[worst]), verdicts.titles.get(name, "")
    return Outcome(VERDICTS[status], utilisation, name, title, said("message"), said("warnings"))
