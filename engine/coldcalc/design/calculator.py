"""One clause as a calculator."""

from dataclasses import dataclass
from typing import Any

from coldcalc.design.as_json import FORMAT, steps_json
from coldcalc.design.coverage import numbers_in
from coldcalc.design.working_examples import Worked, work_record
from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.tree import Block, Text
from coldcalc.formula.arithmetic import at_most
from coldcalc.rules.alone import own_names
from coldcalc.rules.code import Code
from coldcalc.rules.lines import CheckLine, Line
from coldcalc.rules.plan import Gate
from coldcalc.rules.records import Record
from coldcalc.rules.status import Status


def records_numbered(code: Code, number: str) -> list[Record]:
    """The records of a clause; failing that, those with a step of it, or the record of that name."""
    records = code.records.values()
    found = (
        [record for record in records if number in (record.clause, record.name)]
        or [record for record in records if number in dict(numbers_in(record))]
        or [record for record in records if record.clause.startswith(f"{number}.")]
    )
    if not found:
        known = [clause for record in records for clause, _ in numbers_in(record)]
        raise InputError(f"the rules for {code.id} have no clause {quoted(number)}. {suggest(number, known)}")
    return found


@dataclass(frozen=True)
class WorkedClause:
    """`results` are the clause's own outcomes, as opposed to steps that only some branch would need."""

    code: Code
    record: Record
    worked: Worked
    results: list[str]

    @property
    def lines(self) -> list[Line]:
        """A limit that could not be tested for want of a value hides no working, though it stops the result."""
        trace, nodes = self.worked.trace, [self.worked.nodes[name] for name in self.results]
        untested = [trace.plan.rules[node] for node in nodes if trace.status(node) == Status.NOT_CHECKED]
        return trace.lines([*nodes, *(rule.source for rule in untested if isinstance(rule, Gate))])

    def status(self, name: str) -> Status:
        return self.worked.trace.status(self.worked.nodes[name])

    def stopped(self) -> dict[tuple[str, str], list[str]]:
        """The results that are not simply ok, by their status and reason."""
        found: dict[tuple[str, str], list[str]] = {}
        for name in self.results:
            if self.status(name) != Status.OK:
                found.setdefault((self.status(name).word, self.worked.reason(name)), []).append(name)
        return found

    @property
    def exit_code(self) -> int:
        exceeded = any(isinstance(line, CheckLine) and not at_most(line.value, 1.0) for line in self.lines)
        statuses = {self.status(name) for name in self.results}
        return 1 if exceeded or Status.FAIL in statuses else 0 if statuses <= {Status.OK} else 3

    def to_dict(self) -> dict[str, Any]:
        trace, nodes = self.worked.trace, self.worked.nodes
        results = {
            name: {
                "value": None if self.status(name).blocks else trace.value(nodes[name]),
                "unit": trace.plan.labels[nodes[name]].unit.dimension.base_unit,
                "status": self.status(name).word,
                "reason": self.worked.reason(name) or None,
            }
            for name in self.results
        }
        return {
            "format": FORMAT,
            "clause": self.record.clause,
            "results": results,
            "steps": list(steps_json(self.lines, self.worked.job, self.code)),
        }


def work_clause(code: Code, records: list[Record], job: Block, given: dict[str, Text]) -> WorkedClause:
    """Works whichever of the clause's records has most of the given names as its own."""

    def suits(record: Record) -> tuple[int, bool]:
        return len(given.keys() & {*own_names(record)}), record.takes.keys() <= given.keys()

    record = max(records, key=suits)
    results = [name for name in _results(record) if name not in given]
    worked = work_record(code, record, job, given, dict.fromkeys(results, Place()))
    asked = [name for name in results if name in worked.nodes]
    # With no action on it, a check has nothing to say.
    idle = [n for n in asked if n in record.checks and worked.trace.value(worked.nodes[n]) == 0]
    return WorkedClause(code, record, worked, [name for name in asked if name not in idle])


def _results(record: Record) -> list[str]:
    stated = [*filter(None, [record.gives]), *(target.text for target in record.capacities.values())]
    return list(dict.fromkeys([*(stated or [*record.steps, *record.limits]), *record.checks]))
