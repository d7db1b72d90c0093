"""What the analysis of a beam leaves to judgement. The record `beam_analysis` states each figure and choice."""

from collections.abc import Mapping

from coldcalc.design.calculation import explain, sound_causes
from coldcalc.design.geometry import Geometry, host_for, shape_named
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError, Place
from coldcalc.files.cache import cached
from coldcalc.formula.kinds import PURE, Flag
from coldcalc.formula.tree import Scalar
from coldcalc.formula.units import Dimension
from coldcalc.jobs.beam import CASES
from coldcalc.mechanics.shapes import Shape
from coldcalc.rules.code import Code
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.plan import Input, Plan
from coldcalc.rules.status import Status
from coldcalc.rules.trace import Trace

RECORD = "beam_analysis"
_POSITIVE = ("K_segment", "k_flexible", "k_stiff")
_NUMBERS = (*_POSITIVE, "n_opposed", "n_shared", "gamma_stiffness", *(f"psi_{case}" for case in CASES))
_FLAGS = (
    *("own_diagram", "sheeted", "rows_counted", "nested", "one_flange_too", "loads_fastened"),
    *("code_in_service", "without_dead_too"),
)
STEPS = (*_NUMBERS, *_FLAGS)


def compile_judgements(code: Code, shape: Shape) -> Plan:
    """No step may read a number of the job, since a range analyses one beam for many sections and loads."""
    from coldcalc.rules.alone import compile_standing

    record = code.records.get(RECORD)
    if not record or (lacking := [name for name in STEPS if name not in record.steps]):
        what = f"the step '{lacking[0]}' of the record" if record else "the record"
        raise InputError(f"a beam cannot be analysed without {what} '{RECORD}'.", (record or code).place)
    places: dict[str, Place] = {name: record.steps[name].place for name in STEPS}
    plan = compile_standing(code, host_for(shape), {RECORD: places})
    for name, place in places.items():
        kind = plan.kinds[plan.named[f"{RECORD} {name}"]] if f"{RECORD} {name}" in plan.named else None
        if not (isinstance(kind, Flag) if name in _FLAGS else kind == PURE):
            raise InputError(f"must be {'true or false' if name in _FLAGS else 'a pure number'}.", place)
    for rule, kind in zip(plan.rules, plan.kinds, strict=True):
        if isinstance(rule, Input) and isinstance(kind, Dimension):
            raise InputError(
                f"the rules of a beam's analysis cannot depend on a number, as {rule.key} is.", record.place
            )
    return plan


class Judgements:
    """For a job with these values. It remembers the steps that were asked for, and only those are shown."""

    def __init__(self, rules: RuleSet, values: Mapping[str, Scalar], shape: Shape | None) -> None:
        code, found = rules.code.choosing(values), shape_named(shape)
        plan = cached(f"{RECORD} {rules.key} {code.variant} {found.key}", lambda: compile_judgements(code, found))
        self.trace, self._asked = Trace(Evaluation(plan, values, Geometry(found))), set[str]()
        self._nodes = {name: plan.named[f"{RECORD} {name}"] for name in STEPS}
        self.values = {name: self._sound(name, node) for name, node in self._nodes.items()}

    def _sound(self, name: str, node: int) -> Scalar:
        status, place = self.trace.status(node), self.trace.plan.labels[self.trace.origin(node)].place
        if status != Status.OK:
            raise InputError(f"the beam cannot be analysed: {explain(sound_causes(self.trace, node), status)}.", place)
        value = self.trace.value(node)
        if name in _NUMBERS and (float(value) < 0 or (value == 0 and name in _POSITIVE)):
            raise InputError("must be more than zero." if name in _POSITIVE else "may not be negative.", place)
        return float(value) if name in _NUMBERS else bool(value)

    def number(self, name: str) -> float:
        self._asked.add(name)
        return float(self.values[name])

    def holds(self, name: str) -> bool:
        self._asked.add(name)
        return bool(self.values[name])

    @property
    def used(self) -> dict[str, Scalar]:
        return {name: value for name, value in self.values.items() if name in self._asked}

    @property
    def roots(self) -> list[int]:
        return [self._nodes[name] for name in self.used]
