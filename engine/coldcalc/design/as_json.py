"""A calculation as plain data, in the layout that users' scripts rely on."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from coldcalc.design.account import account_of
from coldcalc.design.calculation import Calculation, Capacity, Check
from coldcalc.formula.text import to_text
from coldcalc.jobs.job import Job
from coldcalc.rules.lines import BranchLine, CheckLine, FormulaLine, InputLine, LimitLine, Line, PassesLine, Working
from coldcalc.rules.status import Status
from coldcalc.version import __version__

FORMAT = 1
Json = dict[str, Any]


def as_json(calculation: Calculation) -> Json:
    account, code = account_of(calculation, every_capacity=True), calculation.code
    return {
        "format": FORMAT,
        "program": f"coldcalc {__version__}",
        "title": calculation.job.title,
        "code": code.id,
        "rules": {"edition": code.edition, "shipped": code.shipped, "hash": code.digest},
        "job_hash": calculation.job.digest,
        "status": calculation.status,
        "governing": calculation.governing,
        "capacities": {name: _capacity(capacity) for name, capacity in calculation.capacities.items()},
        "checks": {name: _check(check) for name, check in calculation.checks.items()},
        "steps": list(steps_json(account.lines, calculation.job)),
        "limits": [_limit(line) for line in account.lines if isinstance(line, LimitLine)],
        "notes": [asdict(note) for note in account.notes],
    }


def _capacity(capacity: Capacity) -> Json:
    return {
        "value": capacity.value,
        "unit": capacity.unit.name,
        "status": capacity.status,
        "clause": capacity.clause or None,
        "step": capacity.line.label.id if capacity.line else None,
        "reason": capacity.reason or None,
    }


def _check(check: Check) -> Json:
    return {
        "utilisation": check.utilisation,
        "demand": check.demand,
        "capacity": check.capacity,
        "unit": check.unit.name or None,
        "status": check.status,
        "clause": check.clause or None,
        "reason": check.reason or None,
        "test": _condition(check.line.test) if check.line else None,
    }


def _condition(working: Working) -> Json:
    return {"formula": working.text, "substituted": to_text(working.numbers)}


def _limit(line: LimitLine) -> Json:
    return {
        "id": line.label.id,
        "clause": line.label.clause,
        "met": line.value,
        "otherwise": "warning" if line.otherwise == Status.OK else line.otherwise.word,
        **_condition(line.test),
        "source": line.label.place.source,
    }


def steps_json(lines: list[Line], job: Job) -> Iterator[Json]:
    for line in lines:
        if not isinstance(line, BranchLine | LimitLine | CheckLine):
            yield _step(line, job)


def _step(line: Line, job: Job) -> Json:
    label = line.label
    step: Json = {
        "id": label.id,
        "symbol": label.symbol,
        "means": label.means,
        "clause": label.clause or None,
        "equation": label.equation or None,
        "formula": None,
        "substituted": None,
        "value": line.value,
        "unit": label.unit.dimension.base_unit,
        "uses": list(line.uses),
        "source": label.place.source or None,
    }
    if isinstance(line, InputLine):
        entry = job.entries.get(label.id)
        step["origin"] = "default" if entry and entry.text is None else "entered"
    elif isinstance(line, PassesLine):
        step["passes"] = [{"assumed": assumed, "found": found} for assumed, found in line.passes]
    elif isinstance(line, FormulaLine):
        step |= _formula(line)
    return step


def _formula(line: FormulaLine) -> Json:
    taken, working = line.taken, line.taken.working
    fields: Json = {"equation": taken.equation or line.label.equation or None, "source": working.place.source}
    if line.mode != "table":
        fields["formula"] = working.text
        if isinstance(working.value, float):
            fields["substituted"] = to_text(working.numbers)
    if taken.case:
        fields["case"] = taken.case
    if taken.condition:
        fields["when"] = _condition(taken.condition)
    if line.candidates:
        fields["candidates"] = {c.case: {"value": c.working.value, **_condition(c.working)} for c in line.candidates}
    return fields
