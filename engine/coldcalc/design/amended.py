"""One job before and after a change to the rules."""

import math
from dataclasses import replace

from coldcalc.design.calculation import Calculation, Capacity, Check
from coldcalc.design.envelope import calculation_of, in_the_sense_of
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError
from coldcalc.frozen import frozen
from coldcalc.jobs.job import Job, with_defaults
from coldcalc.rules.facts import with_rows


@frozen
class Effect:
    before: Calculation
    after: Calculation

    @property
    def checks(self) -> dict[str, tuple[Check | None, Check | None]]:
        """Every check that either side makes, before and after."""
        names = dict.fromkeys([*self.after.checks, *self.before.checks])
        return {name: (self.before.checks.get(name), self.after.checks.get(name)) for name in names}

    @property
    def dropped(self) -> list[str]:
        """The titles of the checks that are no longer made."""
        return [old.title for old, new in self.checks.values() if old and not new]

    @property
    def changed_checks(self) -> dict[str, tuple[Check | None, Check | None]]:
        return {
            name: (old, new)
            for name, (old, new) in self.checks.items()
            if not (old and new and old.status == new.status and _same(old.utilisation, new.utilisation))
        }

    @property
    def changed_capacities(self) -> dict[str, tuple[Capacity | None, Capacity | None]]:
        names = dict.fromkeys([*self.after.capacities, *self.before.capacities])
        pairs = {name: (self.before.capacities.get(name), self.after.capacities.get(name)) for name in names}
        return {
            name: (old, new)
            for name, (old, new) in pairs.items()
            if not (old and new and old.status == new.status and _same(old.value, new.value))
        }


@frozen
class Amended:
    """What must be said beside amended or extended rules.

    `without` names what the other side lacks. `effect` is None if the job cannot be worked on that side, and a
    warning then says why.
    """

    without: str
    effect: Effect | None
    warnings: list[str]


def amended(calculation: Calculation) -> Amended | None:
    """None if the rules are neither amended nor an extension."""
    rules, code = calculation.rules, calculation.code
    given = [amendment.name for amendment in code.given]
    if not given and len(code.lineage) == 1:
        return None
    without, warnings = ", ".join(given) or code.id, rules.warning_texts
    try:
        effect = Effect(under(calculation, rules.before() or rules), calculation)
    except InputError as error:
        return Amended(without, None, [*warnings, f"The job cannot be worked without {without}: {error.cause}"])
    warnings += [f"{title} was NOT checked. Without {without} this job calls for it." for title in effect.dropped]
    return Amended(without, effect, warnings)


def under(calculation: Calculation, rules: RuleSet) -> Calculation:
    """The same job under an earlier stage of its rules."""
    return in_the_sense_of(calculation_of(known_to(rules, calculation.job), rules), calculation)


def known_to(rules: RuleSet, job: Job) -> Job:
    """The job less any input that only an extension knows, and with these rules' own defaults."""
    specs = with_rows(rules.code.inputs, job.values)
    entries = with_defaults(job.entered, specs, job.place)
    return replace(job, entries={key: entries[key] for key in specs if key in entries})


def _same(old: float | None, new: float | None) -> bool:
    return old is new if old is None or new is None else math.isclose(old, new, rel_tol=1e-9)
