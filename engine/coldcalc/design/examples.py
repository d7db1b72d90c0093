"""Works one record on its own: with values that a user gives, or as one of its examples."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from coldcalc.design.calculation import explain, sound_causes
from coldcalc.design.geometry import Geometry, host_for, shape_named
from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Block, Text
from coldcalc.formula.quantity import split_quantity
from coldcalc.formula.text import figure, word_text
from coldcalc.jobs.job import Job
from coldcalc.jobs.reader import read_job
from coldcalc.mechanics.shapes import Shape
from coldcalc.rules.alone import compile_alone, compile_standing
from coldcalc.rules.code import Code
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.plan import Plan
from coldcalc.rules.records import Example, Record
from coldcalc.rules.status import Status
from coldcalc.rules.trace import Trace
from coldcalc.rules.vocabulary import read_scalar

_STATUSES = {status.word: status for status in Status if status != Status.FAULTY_RULE}


@dataclass(frozen=True)
class Worked:
    """A record's evaluation. `nodes` gives the node of each name that was asked for."""

    job: Job
    trace: Trace
    nodes: dict[str, int]

    def reason(self, name: str) -> str:
        node = self.nodes[name]
        return explain(sound_causes(self.trace, node), self.trace.status(node))


def work_record(
    code: Code, record: Record, job: Block, given: Mapping[str, Text], wanted: Mapping[str, Place]
) -> Worked:
    read = read_job(job, code.inputs)
    shape = shape_named(read.shape)
    plan = compile_alone(code, host_for(shape), record, given, wanted)
    return Worked(read, Trace(Evaluation(plan, read.values, Geometry(shape))), plan.named)


def example_faults(code: Code) -> Iterator[InputError]:
    """Each expectation of the code's examples that its record does not meet."""
    examples = [(record, example) for record in code.records.values() for example in record.examples]

    @cache
    def shared_plan(shape: Shape) -> Plan:
        """Examples that give nothing but a job are many and reach far, so those of one shape share a plan."""
        wanted: dict[str, dict[str, Place]] = {}
        for record, example in examples:
            if not (record.takes or example.given) and _shape_of(example, code) is shape:
                wanted.setdefault(record.name, {}).update(_expected(example))
        return compile_standing(code, host_for(shape), wanted)

    for record, example in examples:
        if record.takes or example.given:
            worked = work_record(code, record, example.job, example.given, _expected(example))
        else:
            job, shape = read_job(example.job, code.inputs), _shape_of(example, code)
            plan, prefix = shared_plan(shape), f"{record.name} "
            nodes = {name: plan.named[prefix + name] for name in example.expect if prefix + name in plan.named}
            worked = Worked(job, Trace(Evaluation(plan, job.values, Geometry(shape))), nodes)
        for name, expected in example.expect.items():
            if found := _mismatch(worked, name, expected, example.within):
                yield InputError(f"expected {expected.text}, but {record.clause} gives {found}.", expected.place)


def _shape_of(example: Example, code: Code) -> Shape:
    return shape_named(read_job(example.job, code.inputs).shape)


def _expected(example: Example) -> dict[str, Place]:
    return {name: expected.place for name, expected in example.expect.items()}


def _mismatch(worked: Worked, name: str, expected: Text, within: float | None) -> str:
    if name not in worked.nodes:
        return "several values under that name"
    trace, node = worked.trace, worked.nodes[name]
    status, value, unit = trace.status(node), trace.value(node), trace.plan.labels[node].unit
    if expected.text in _STATUSES:
        return "" if status == _STATUSES[expected.text] else f"{status.word} {worked.reason(name)}".strip()
    if status.blocks:
        return f"{status.word} ({worked.reason(name)})"
    wanted = read_scalar(expected, trace.plan.kinds[node], unit)
    if not (isinstance(value, float) and isinstance(wanted, float)):
        return "" if value == wanted else word_text(value)
    allowed = within * abs(wanted) if within else _half_last_figure(expected, wanted)
    return "" if abs(value - wanted) <= allowed else f"{figure(value / unit.scale, 6)} {unit.name}".strip()


def _half_last_figure(expected: Text, wanted: float) -> float:
    """A value must round to the figures that are written, and is never allowed to be more than 0.1% out."""
    digits = re.match(r"[+-]?[0-9]*(?:[.,]([0-9]*))?(?:[eE]([+-]?[0-9]+))?", expected.text)
    typed = split_quantity(expected.text, expected.place)[0]
    if not (digits and typed):
        return 1e-9
    last_figure = 10.0 ** (int(digits[2] or 0) - len(digits[1] or ""))
    return abs(wanted) * min(0.5001 * last_figure / abs(typed), 0.001)
