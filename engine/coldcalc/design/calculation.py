"""One job under one code: its capacities, its checks and its verdict."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from coldcalc.design.geometry import Geometry, shape_named
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError
from coldcalc.formula.arithmetic import at_most
from coldcalc.formula.tree import Op, names_in
from coldcalc.formula.units import NUMBER, UNITS, Dimension, Unit
from coldcalc.frozen import frozen
from coldcalc.jobs.job import ACTIONS, Job
from coldcalc.jobs.section import SHAPING
from coldcalc.mechanics.section import Section
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.facts import block_of
from coldcalc.rules.lines import Cause, CheckLine, Line
from coldcalc.rules.plan import Output
from coldcalc.rules.status import Status
from coldcalc.rules.trace import Trace
from coldcalc.rules.vocabulary import Named

WORST_FIRST = ("fail", "incomplete", "no_actions", "pass")  # of the statuses of a job
_DEMAND_UNITS = {UNITS[name].dimension: UNITS[name] for name in ("kN", "kNm", "kN/m", "MPa", "mm", "degC", "minutes")}


@frozen
class Capacity:
    """A capacity, or another figure that the code gives. `value` is in `unit`; `line` is the line that made it."""

    title: str
    clause: str
    status: str
    reason: str
    value: float | None
    unit: Unit
    line: Line | None
    node: int | None


@frozen
class Check:
    """`demand` and `capacity` are in `unit`, and are None for an interaction."""

    title: str
    clause: str
    status: str
    reason: str
    utilisation: float | None = None
    demand: float | None = None
    capacity: float | None = None
    unit: Unit = NUMBER
    line: CheckLine | None = None
    node: int | None = None


def shown_unit(dimension: Dimension) -> Unit:
    """The unit of a check's demand and capacity, or none if it has no such thing."""
    return _DEMAND_UNITS.get(dimension, NUMBER)


def explain(causes: list[Cause], status: Status) -> str:
    """Why a result has this status, in one sentence."""
    missing = list(dict.fromkeys(cause.key for cause in causes if cause.key))
    stated = [cause for cause in causes if not cause.key and cause.status == status]
    reasons = list(dict.fromkeys(f"{cause.clause}: {cause.text}" if cause.clause else cause.text for cause in stated))
    if missing and status == Status.NOT_CHECKED:
        reasons.insert(0, f"the job does not give {', '.join(missing)}")
    return "; ".join(reasons)


def sound_causes(trace: Trace, node: int) -> list[Cause]:
    """The causes behind a node, unless one is a fault of the rules themselves."""
    causes = trace.causes([node]) if trace.status(node) != Status.OK else []
    for cause in causes:
        if cause.status == Status.FAULTY_RULE:
            raise InputError(cause.text, cause.place)
    return causes


class Calculation:
    def __init__(self, job: Job, rules: RuleSet, *, capacities: bool = True) -> None:
        """Without `capacities`, only those that the checks need are worked, and none is listed."""
        rules = rules.choosing(job.values)
        self.job, self.rules, self.code = job, rules, rules.code
        self.plan = rules.plan(job.shape)
        self._geometry = Geometry(shape_named(job.shape))
        self.trace = Trace(Evaluation(self.plan, job.values, self._geometry))
        self._listed = self.plan.capacities if capacities else {}
        if not self.code.shipped:  # a fault of a user's rules is raised here, whatever is asked for later
            self.capacities = self._values(self._listed, self.code.capacities)
        self.figures = self._values(self.plan.figures, self.code.figures)
        called = {name: self._check(name, output) for name, output in self.plan.checks.items()}
        self.checks = {name: check for name, check in called.items() if check}
        if self.checks:
            self.checks |= self.features_with_no_rule()
        if self.status in ("pass", "no_actions"):
            self.checks |= self._actions_with_no_check()

    @cached_property
    def capacities(self) -> dict[str, Capacity]:
        """Worked when asked for, since they are a third of the time and most reports list only the checks."""
        return self._values(self._listed, self.code.capacities)

    def evaluation(self, values: Mapping[str, Any]) -> Evaluation:
        """Of the same rules with other values, which may be arrays."""
        return Evaluation(self.plan, values, Geometry(self._geometry.shape))

    @property
    def status(self) -> str:
        found = {check.status for check in self.checks.values()}
        return (
            "no_actions" if not found else "fail" if "fail" in found else "pass" if found == {"pass"} else "incomplete"
        )

    @property
    def governing(self) -> str | None:
        """The worst failure if there is one, and otherwise the highest utilisation."""

        def severity(name: str) -> tuple[bool, float]:
            check = self.checks[name]
            return check.status == "fail", float("inf") if check.utilisation is None else check.utilisation

        judged = [
            name for name, check in self.checks.items() if check.utilisation is not None or check.status == "fail"
        ]
        return max(judged, key=severity, default=None)

    @property
    def section(self) -> Section | None:
        """The section as the rules took it, if a check or a capacity took it at all."""
        if self._geometry.section is None:
            _ = self.capacities
        return self._geometry.section

    @cached_property
    def unread(self) -> list[str]:
        """Keys that the job gives, other than as their default, and that no rule of this code reads."""
        read = {*SHAPING, *self.plan.inputs, *(key for key, _ in self.code.options)}
        unread = [key for key in self.job.entered if key not in read and self._says_something(key)]
        unread = [key for key in unread if key.rsplit(".", 2)[0] not in unread or key.count(".") < 3]  # a list's cells
        if unread and any(output.barred for output in (*self.plan.capacities.values(), *self.plan.checks.values())):
            # A length or a factor that an ordinary member reads is answered for by the barred result's `no_rule`.
            # A feature is not, since it may call for a check of its own.
            plain = {key: value for key, value in self.job.values.items() if not self.code.inputs[key].feature}
            usual = self.rules.choosing(plain).plan("lipped_channel").inputs
            unread = [key for key in unread if key not in usual or self.code.inputs[key].feature]
            return [key for key in unread if block_of(key) not in self._answered_by_a_bar()]
        return unread

    def _answered_by_a_bar(self) -> set[str]:
        """The blocks that alone call for a check which is barred. Its `no_rule` says why, and stops a pass."""
        barred = (name for name, output in self.plan.checks.items() if output.barred and self._check(name, output))
        trees = (when.tree for name in barred if (when := self.code.checks[name].when))
        return {name for tree in trees if isinstance(tree, Op) and tree.op == "given" for name in names_in(tree)}

    def _says_something(self, key: str) -> bool:
        spec = self.code.inputs[key]
        alone = spec.feature and not any(block_of(other) == block_of(key) for other in self.plan.inputs)
        return bool(alone) or self.job.entries[key].value != spec.default

    def _no_rule(self) -> str:
        return f"the rules for {self.code.short} have nothing for this"

    def _values(self, outputs: dict[str, Output], named: dict[str, Named]) -> dict[str, Capacity]:
        return {name: self._value(output, named[name].per_metre) for name, output in outputs.items()}

    def _value(self, output: Output, per_metre: bool) -> Capacity:
        output = replace(output, unit=self.job.unit_of(output.unit, per_metre))
        node = output.node
        if node is None:
            return Capacity(
                output.title, "", Status.NO_RULE.word, output.barred or self._no_rule(), None, output.unit, None, None
            )
        status = self.trace.status(node)
        reason = explain(sound_causes(self.trace, node), status)
        value = None if status.blocks else float(self.trace.value(node)) / output.unit.scale
        word = Status.OUTSIDE_LIMITS.word if status == Status.FAIL else status.word
        return Capacity(output.title, output.clause, word, reason, value, output.unit, self.trace.line(node), node)

    def _check(self, name: str, output: Output) -> Check | None:
        """None if the actions do not call for it. If that cannot be told, it is not checked, and is no pass."""
        assert output.when is not None
        undecided = self.trace.status(output.when).blocks
        if not undecided and not self.trace.value(output.when):
            return None
        node = output.when if undecided else output.node
        if node is None:
            return Check(
                output.title, "", Status.NO_RULE.word, output.barred or self.code.withdrawn.get(name) or self._no_rule()
            )
        status, line = self.trace.status(node), self.trace.line(node)
        reason = explain(sound_causes(self.trace, node), status)
        if not isinstance(line, CheckLine):
            return Check(output.title, output.clause, status.word, reason, node=node)
        utilisation, (left, right) = float(line.value), line.test.operands
        word = "fail" if not at_most(utilisation, 1.0) else "pass" if status == Status.OK else status.word
        unit = shown_unit(left.kind) if isinstance(left.kind, Dimension) else NUMBER
        demand, capacity = (None if unit == NUMBER else float(side.value) / unit.scale for side in (left, right))
        unit = self.job.unit_of(unit, name in self.code.capacities and self.code.capacities[name].per_metre)
        return Check(output.title, output.clause, word, reason, utilisation, demand, capacity, unit, line, node)

    def features_with_no_rule(self) -> dict[str, Check]:
        """A physical feature is never ignored: one that the rules neither read nor excuse stops a pass."""
        specs = [self.code.inputs[key] for key in self.unread if key not in self.code.no_effect]
        known = set(map(block_of, self.plan.inputs))
        found = {}
        for spec in specs:
            if spec.feature and block_of(spec.key) not in known:
                found[block_of(spec.key)] = self._without_rule(block_of(spec.key), spec.feature)
            elif not spec.optional_rule:
                found[spec.key] = self._without_rule(spec.key, spec.means)
        return {name: check for name, check in found.items() if name not in self.plan.checks.keys() & self.checks}

    def _actions_with_no_check(self) -> dict[str, Check]:
        """Nor is an action ignored: one that no check read, in the cases that it took, stops a pass."""
        lines = self.trace.lines(check.node for check in self.checks.values() if check.node is not None)
        read = {line.label.id for line in lines}
        acting = [key for key, entry in self.job.entered.items() if key.startswith(ACTIONS) and entry.value != 0]
        return {key: self._without_rule(key, self.code.inputs[key].means) for key in acting if key not in read}

    def _without_rule(self, key: str, means: str) -> Check:
        return Check(means[:1].upper() + means[1:], "", Status.NO_RULE.word, f"{self._no_rule()} ({key})")
