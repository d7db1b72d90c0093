"""A job of unfactored loads: every combination is checked, and each check is the worst of them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TYPE_CHECKING, cast

from coldcalc.design.calculation import Calculation, Capacity, Check, explain
from coldcalc.design.combinations import SERVICE, STRENGTH, CodeFactors, Combination, combined
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError
from coldcalc.jobs.beam import is_beam
from coldcalc.jobs.consistency import of_one_sense
from coldcalc.jobs.job import ACTIONS, LOADS, Entry, Job, with_defaults
from coldcalc.rules.facts import with_rows
from coldcalc.rules.status import Status

if TYPE_CHECKING:
    from coldcalc.design.beams.calculation import BeamCalculation

WORKING_FOR = f"{LOADS}working_for"
OF_DEMANDS = ("kN", "deg")  # the units of the figures for which something else must be designed


def calculation_of(job: Job, rules: RuleSet) -> Calculation:
    if is_beam(job):
        from coldcalc.design.beams.calculation import BeamCalculation

        return BeamCalculation(job, rules)
    return Envelope(job, rules) if job.has_loads else Calculation(job, rules)


def as_beam(calculation: Calculation) -> "BeamCalculation | None":
    """So that what only beams need is imported only for them."""
    return cast("BeamCalculation", calculation) if is_beam(calculation.job) else None


def in_the_sense_of(calculation: Calculation, other: Calculation) -> Calculation:
    """With the working of a combination that bends the member as the other's does, so that capacities compare."""
    if not isinstance(calculation, Envelope) or as_beam(calculation) or _senses(calculation) == _senses(other):
        return calculation
    alike = {number: each for number, each in calculation.each.items() if _senses(each) == _senses(other)}
    number = max(alike, key=lambda n: sorted(map(_severity, alike[n].checks.values()))[::-1], default=0)
    return Envelope(calculation.job, calculation.given_rules, number) if number else calculation


def _senses(calculation: Calculation) -> list[bool]:
    return [float(calculation.job.values.get(f"{ACTIONS}moment_{axis}", 0)) < 0 for axis in "xy"]


class Envelope(Calculation):
    """Its working and capacities are those of the combination `shown`, which is the governing one unless the job
    asks for another. Combinations are numbered from 1, and `worst_in` has the number behind each check.
    """

    def __init__(self, job: Job, rules: RuleSet, show: int = 0) -> None:
        code = replace(rules.code, inputs=with_rows(rules.code.inputs, job.values))
        self.given_rules, self.factors = rules, CodeFactors(rules, job.values)
        listed = list(self.factors.listed(STRENGTH))
        self.combinations = combined(listed, job, code)
        self.in_service = combined(list(self.factors.listed(SERVICE)), job, code)
        jobs = {number: _factored(job, rules, own) for number, own in enumerate(self.combinations, 1)}
        self.each = {number: Calculation(own, rules, capacities=False) for number, own in jobs.items()}
        self.worst_in = self._worst_in()
        self.checks = {name: self.each[number].checks[name] for name, number in self.worst_in.items()}
        governs = self.worst_in[self.governing] if self.governing else next(iter(self.worst_in.values()), 1)
        self.shown = show or self._asked_for(job) or governs
        worked = self.worked = Calculation(jobs.get(self.shown) or _factored(job, rules, None), rules)
        if jobs:
            self.each[self.shown] = worked
        self.checks = {name: self.each[number].checks[name] for name, number in self.worst_in.items()}

        self.plan, self.trace, self._geometry = worked.plan, worked.trace, worked._geometry
        self.capacities = worked.capacities
        self.figures = {name: self._worst_figure(name) for name in worked.figures}
        self.code = replace(worked.code, inputs=code.inputs | worked.code.inputs)
        self.rules = replace(worked.rules, code=self.code)
        made = {key: entry for key, entry in worked.job.entries.items() if key.startswith(ACTIONS)}
        made = {
            key: replace(entry, text=None, made="" if entry.text is None else "factored") for key, entry in made.items()
        }
        self.job = replace(job, entries={k: e for k, e in job.entries.items() if not k.startswith(ACTIONS)} | made)
        self.unread = [key for key in worked.unread if key not in self.factors.inputs and key not in made]
        for name in (name for name, number in self.worst_in.items() if number != self.shown):
            self.checks[name] = replace(self.checks[name], line=None, node=None)
        self.checks |= self._without_factors(job, {key for each in listed for key in each.of_case}) | self._reversed()

    @property
    def others(self) -> Iterable[Calculation]:
        """Those of which something may have to be said, besides the one that is worked."""
        return (each for each in self.each.values() if each.checks and each is not self.worked)

    def _worst_in(self) -> dict[str, int]:
        """Where a check is alike in several combinations, it is put down to the worst of those."""
        ranked = sorted(self.each, key=lambda n: sorted(map(_severity, self.each[n].checks.values()))[::-1])
        worst: dict[str, int] = {}
        for number in reversed(ranked):
            for name, check in self.each[number].checks.items():
                if name not in worst or _severity(check) > _severity(self.each[worst[name]].checks[name]):
                    worst[name] = number
        order = [name for calculation in self.each.values() for name in (*calculation.plan.checks, *worst)]
        return {name: worst[name] for name in order if name in worst}

    def _worst_figure(self, name: str) -> Capacity:
        """A force on a restraint need not be greatest in the combination that governs the member."""
        own = self.worked.figures[name]
        found = {n: each.figures[name] for n, each in self.each.items() if each.checks and name in each.figures}
        number = max(found, key=lambda n: _size(found[n]), default=0)
        if not number or own.unit.name not in OF_DEMANDS or _size(found[number]) <= _size(own):
            return own
        return replace(found[number], title=f"{own.title} (combination {number})", line=None, node=None)

    def _reversed(self) -> dict[str, Check]:
        """What the job gives for one sense of an action says nothing of the other."""
        found = {}
        for key, action in of_one_sense(self.job).items():
            senses = {each.actions[action] > 0 for each in self.combinations if action in each.actions}
            if len(senses) > 1 and key not in self.unread:
                means, name = self.code.inputs[key].means, action.removeprefix(ACTIONS)
                reason = f"{name} changes sign, so {key} cannot suit every combination; leave it out"
                found[key] = Check(means[:1].upper() + means[1:], "", Status.NO_RULE.word, reason)
        return found

    def _asked_for(self, job: Job) -> int:
        entry = job.entries.get(WORKING_FOR)
        if entry and self.each and int(entry.value) not in self.each:
            raise InputError(f"may be at most {len(self.each)}, the number of combinations.", entry.place)
        return int(entry.value) if entry else 0

    def _without_factors(self, job: Job, included: set[str]) -> dict[str, Check]:
        """No load is ignored: one that is in no combination stops a pass."""
        status = max((self.factors.trace.status(node) for node in self.factors.roots), default=Status.OK)
        found = {}
        if status != Status.OK:
            found["combinations"] = Check("Load combinations", "", status.word, explain(self.factors.causes, status))
        for key in () if status.blocks else job.entries:
            if self.code.inputs[key].holds and key not in included:
                found[key] = self._without_rule(key, self.code.inputs[key].means)
        return found


def _severity(check: Check) -> tuple[bool, bool, float]:
    return check.status == "fail", check.status != "pass", 1e300 if check.utilisation is None else check.utilisation


def _size(figure: Capacity) -> float:
    return float("inf") if figure.value is None else abs(figure.value)


def _factored(job: Job, rules: RuleSet, combination: Combination | None) -> Job:
    """An ordinary job, with the combination's actions in place of the loads."""
    entries = {key: entry for key, entry in job.entries.items() if not key.startswith((LOADS, ACTIONS))}
    specs, actions = rules.code.inputs, combination.actions if combination else {}
    entries |= {key: Entry(actions[key], "", job.place.under(key)) for key in specs if key in actions}
    return replace(job, entries=with_defaults(entries, specs, job.place))
