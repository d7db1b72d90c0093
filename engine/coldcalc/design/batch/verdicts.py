"""The verdicts of many rows that share a plan. Rows that are stopped or warned alike share one row's reasons."""

import hashlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from coldcalc.design.account import unused_notes
from coldcalc.design.batch.paths import Paths
from coldcalc.design.calculation import Calculation, explain
from coldcalc.design.geometry import Geometry, shape_named
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError
from coldcalc.formula.arithmetic import at_most
from coldcalc.jobs.job import ACTIONS, Job
from coldcalc.jobs.tables.groups import alike, job_at
from coldcalc.rules.evaluator import FAULTY, Evaluation
from coldcalc.rules.masks import both, either, has_value, opposite, raised, some, where
from coldcalc.rules.plan import Input, Output
from coldcalc.rules.status import Status

VERDICTS = ("pass", "no_actions", "incomplete", "fail", "error")  # of a row, from the best to the worst
PASS, NO_ACTIONS, INCOMPLETE, FAIL, ERROR = range(len(VERDICTS))
NOT_CALLED = -1  # in place of a check's Status, which is OK for a pass
FAILED = int(Status.FAIL)
# What a check's Status makes of its row. NOT_CALLED finds the last, which any other overrules.
_VERDICT_OF = np.array([*({Status.OK: PASS, Status.FAIL: FAIL}.get(s, INCOMPLETE) for s in Status), -1], dtype=np.int8)


@dataclass
class Verdicts:
    """Arrays with a place for each row. NaN is no value. `values` are capacities and figures, by their headings."""

    count: int
    status: np.ndarray = field(init=False)
    utilisation: np.ndarray = field(init=False)
    texts: dict[str, np.ndarray] = field(init=False)  # governing, message and warnings
    check_statuses: dict[str, np.ndarray] = field(default_factory=dict)
    utilisations: dict[str, np.ndarray] = field(default_factory=dict)
    values: dict[str, np.ndarray] = field(default_factory=dict)
    titles: dict[str, str] = field(default_factory=dict)  # of the checks

    def __post_init__(self) -> None:
        self.status, self.utilisation = np.full(self.count, ERROR, dtype=np.int8), np.full(self.count, np.nan)
        self.texts = {name: np.full(self.count, "", dtype=object) for name in ("governing", "message", "warnings")}

    def put_check(self, name: str, title: str, rows: Any, status: Any, utilisation: Any = np.nan) -> None:
        if name not in self.titles:
            self.titles[name], self.utilisations[name] = title, np.full(self.count, np.nan)
            self.check_statuses[name] = np.full(self.count, NOT_CALLED, dtype=np.int8)
        self.check_statuses[name][rows], self.utilisations[name][rows] = status, utilisation

    def put_value(self, heading: str, rows: Any, value: Any) -> None:
        if heading not in self.values:
            self.values[heading] = np.full(self.count, np.nan)
        self.values[heading][rows] = value

    def put_error(self, row: int, message: str) -> None:
        self.status[row], self.utilisation[row] = ERROR, np.nan
        self._put_texts(row, "", message, "")
        for array in (*self.utilisations.values(), *self.values.values()):
            array[row] = np.nan
        for array in self.check_statuses.values():
            array[row] = NOT_CALLED

    def put_calculation(self, row: int, calculation: Calculation) -> None:
        self.put_error(row, "")
        for name, check in calculation.checks.items():
            status = Status.OK if check.status == "pass" else Status[check.status.upper()]
            self.put_check(name, check.title, row, status, np.nan if check.utilisation is None else check.utilisation)
        for kind, values in (("capacity", calculation.capacities), ("figure", calculation.figures)):
            for name, each in values.items():
                if each.value is not None:
                    self.put_value(value_heading(kind, name, each.unit.name), row, each.value)
        governing = calculation.governing
        self.status[row] = VERDICTS.index(calculation.status)
        self.utilisation[row] = self.utilisations[governing][row] if governing else np.nan
        self._put_texts(row, governing or "", *_remarks(calculation))

    def _put_texts(self, rows: Any, *texts: str) -> None:
        for array, text in zip(self.texts.values(), texts, strict=True):
            array[rows] = text


def value_heading(kind: str, name: str, unit: str) -> str:
    return f"{kind}.{name} ({unit})" if unit else f"{kind}.{name}"


def _remarks(calculation: Calculation) -> tuple[str, str]:
    """Why checks are no pass, and the warnings, without the figures, which are those of one row only."""
    trace, names = calculation.trace, dict[str, list[str]]()
    for name, check in calculation.checks.items():
        reason = check.reason
        if reason and check.node is not None:
            causes = [replace(cause, text=cause.brief or cause.text) for cause in trace.causes([check.node])]
            reason = explain(causes, trace.status(check.node)) or reason
        if reason:
            names.setdefault(reason, []).append(name)
    roots = [check.node for check in calculation.checks.values() if check.node is not None]
    warnings = [f"{c.clause}: {c.brief or c.text}" for c in trace.causes(roots) if c.status == Status.OK]
    warnings += [note.text for note in unused_notes(calculation) if note.kind == "warning"]
    return " | ".join(f"{', '.join(own)}: {why}" for why, own in names.items()), " | ".join(dict.fromkeys(warnings))


@dataclass(frozen=True)
class _Explained:
    """What rows have in common. `unruled` are the titles of the features that stop a pass, by their keys."""

    message: str
    warnings: str
    unruled: dict[str, str]


class Judge:
    """It remembers the reasons that it has found, for later rows. Without `capacities` it works only the checks."""

    def __init__(self, capacities: bool = True) -> None:
        self._capacities = capacities
        self._explained: dict[tuple[str, int], _Explained] = {}

    def judge(self, job: Job, rules: RuleSet, values: Mapping[str, Any], into: Verdicts, rows: np.ndarray) -> None:
        """`values` are the job's, with an array in the place of any number that differs among the `rows`."""
        rules = rules.choosing(job.values)
        work, every = _Work(job, rules, values, len(rows)), _run_of(rows)
        for kind, outputs, listed in (
            ("capacity", work.plan.capacities, rules.code.capacities),
            ("figure", work.plan.figures, rules.code.figures),
        ):
            for name, output in outputs.items() if self._capacities else ():
                if (value := work.value(output)) is not None:
                    unit = job.unit_of(output.unit, listed[name].per_metre)
                    into.put_value(value_heading(kind, name, unit.name), every, value)
        for name, (status, utilisation) in work.checks.items():
            into.put_check(name, work.plan.checks[name].title, every, status, utilisation)
        into.status[every] = status = work.verdicts()
        into.utilisation[every], into.texts["governing"][every] = work.governing()
        alone = work.faulty | ((status <= NO_ACTIONS) & work.unsure_of_an_action())
        same = {key: value for key, value in job.values.items() if isinstance(value, str | bool)}
        kind = f"{rules.key} {rules.code.variant} {shape_named(job.shape).key} {[*job.entered]} {same}"
        marks = work.marks()
        for sharing in alike(np.flatnonzero(~alone), [marks]):
            if (key := (kind, int(marks[sharing[0]]))) not in self._explained:
                self._explained[key] = _explain(Calculation(job_at(job, values, sharing[0]), rules, capacities=False))
            _put_explained(self._explained[key], into, _run_of(rows[sharing]))
        for at in np.flatnonzero(alone).tolist():
            try:
                into.put_calculation(rows[at], Calculation(job_at(job, values, at), rules))
            except InputError as error:
                into.put_error(rows[at], str(error))


def _run_of(rows: np.ndarray) -> np.ndarray | slice:
    """Rows with no gap among them as a slice, which is filled several times as fast."""
    return slice(rows[0], rows[-1] + 1) if len(rows) and (np.diff(rows) == 1).all() else rows


def _explain(calculation: Calculation) -> _Explained:
    unruled = calculation.checks.keys() - calculation.plan.checks.keys()
    return _Explained(*_remarks(calculation), {n: c.title for n, c in calculation.checks.items() if n in unruled})


def _put_explained(explained: _Explained, into: Verdicts, rows: np.ndarray | slice) -> None:
    into.texts["message"][rows], into.texts["warnings"][rows] = explained.message, explained.warnings
    for name, title in explained.unruled.items():
        into.put_check(name, title, rows, Status.NO_RULE)
        into.status[rows] = np.maximum(into.status[rows], INCOMPLETE)


class _Work:
    """`checks` has the status and the utilisation of each check that some row calls for."""

    def __init__(self, job: Job, rules: RuleSet, values: Mapping[str, Any], count: int) -> None:
        self.job, self.specs, self.values, self.count = job, rules.code.inputs, values, count
        self.plan = rules.plan(job.shape)
        self.evaluation = Evaluation(self.plan, values, Geometry(shape_named(job.shape)))
        self.faulty: Any = False  # rows that fall into a gap between the cases of a rule
        self.roots: dict[int, Any] = {}
        self.checks = {name: found for name, output in self.plan.checks.items() if (found := self._check(output))}

    def value(self, output: Output) -> Any:
        if output.node is None:
            return None
        value, status = self.evaluation.cell(output.node)
        self.faulty = either(self.faulty, status == FAULTY)
        return where(found, value / output.unit.scale, np.nan) if some(found := has_value(status)) else None

    def _check(self, output: Output) -> tuple[Any, Any] | None:
        assert output.when is not None
        called, doubt = self.evaluation.cell(output.when)
        called, undecided = both(called, has_value(doubt)), opposite(has_value(doubt))
        if not some(either(undecided, called)):
            return None
        utilisation, status = np.nan, int(Status.NO_RULE)
        if output.node is not None and some(called):
            utilisation, status = self.evaluation.cell(output.node)
        figured = both(called, has_value(status))
        utilisation = where(figured, utilisation, np.nan)
        status = raised(status, both(figured, opposite(at_most(utilisation, 1.0))), FAILED)
        status = where(undecided, doubt, where(called, status, NOT_CALLED))
        for node, rows in ((output.when, undecided), (output.node, called)):
            if node is not None and some(rows):
                self.roots[node] = either(rows, self.roots.get(node, False))
        self.faulty = either(self.faulty, status == FAULTY)
        return status, utilisation

    def verdicts(self) -> np.ndarray:
        verdicts = np.full(self.count, -1, dtype=np.int8)
        for status, _ in self.checks.values():
            verdicts = np.maximum(verdicts, _VERDICT_OF[status])
        return np.where(verdicts < 0, np.int8(NO_ACTIONS), verdicts)

    def governing(self) -> tuple[Any, np.ndarray]:
        """The worst failure if there is one, and otherwise the highest utilisation."""
        highest, worst = np.full(self.count, -1.0), np.zeros(self.count, dtype=np.intp)
        for at, (status, utilisation) in enumerate(self.checks.values(), 1):
            severity = where(np.isnan(utilisation) & (status == FAILED), np.inf, utilisation)
            highest, worst = np.fmax(highest, severity), np.maximum(worst, at * (severity > highest))
        found = where((highest >= 0) & (highest < np.inf), highest, np.nan)
        return found, np.array(["", *self.checks], dtype=object)[worst]

    def unsure_of_an_action(self) -> np.ndarray:
        """Rows with an action that no check is certain to have read."""
        reached = Paths(self.evaluation, self.roots, surely=True).reached
        read = {rule.key: rows for node, rows in reached.items() if isinstance(rule := self.plan.rules[node], Input)}
        unsure = np.zeros(self.count, dtype=bool)
        for key in (key for key in self.job.entered if key.startswith(ACTIONS)):
            unsure |= both(self.values[key] != 0, opposite(read.get(key, False)))
        return unsure

    def marks(self) -> np.ndarray:
        """A number for each row, which is the same for those that have the same things said of them."""
        total = np.zeros(self.count, dtype=np.uint64)
        for name, mark in self._things_said():
            weight = np.frombuffer(hashlib.blake2b(name.encode(), digest_size=8).digest(), dtype=np.uint64)
            total += weight * np.asarray(mark).astype(np.uint64)
        return total

    def _things_said(self) -> Iterator[tuple[str, Any]]:
        for name, (status, utilisation) in self.checks.items():
            yield name, status * ((status != FAILED) | np.isnan(utilisation)) + 1
        yield from ((str(node), mark) for node, mark in Paths(self.evaluation, self.roots).marks())
        for key in self.job.entered.keys() - self.plan.inputs:
            yield key, self.values[key] != self.specs[key].default
