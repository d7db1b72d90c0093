"""Finds the faults of a code's records: in any step, reached or not, and in any example."""

from dataclasses import dataclass

from coldcalc.design.coverage import coverage_of
from coldcalc.design.examples import example_faults
from coldcalc.design.ruleset import RuleSet, compile_everything
from coldcalc.errors import InputError


@dataclass(frozen=True)
class Findings:
    records: int
    examples: int
    faults: list[InputError]
    warnings: list[InputError]


def lint(rules: RuleSet) -> Findings:
    """A record that does not compile raises. An example that is not met is a fault; a record with none, a warning."""
    code = rules.code
    compile_everything(code)
    coverage_of(rules)
    examples = sum(len(record.examples) for record in code.records.values())
    bare = [record for record in code.records.values() if not record.examples]
    warnings = [InputError(f"the clause '{record.name}' has no example.", record.place) for record in bare]
    return Findings(len(code.records), examples, list(example_faults(code)), warnings)
