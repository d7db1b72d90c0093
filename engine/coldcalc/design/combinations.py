"""The load combinations that a code lists, and the factored actions that each makes of a job's load cases.

The record `combinations` gives the lists `strength` and `service`. An item of either has a step for each load case
that it includes, named as under `loads`, and perhaps another, such as `dead_beneficial`, for where that load helps.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import TYPE_CHECKING

from coldcalc.design.calculation import sound_causes
from coldcalc.design.geometry import Geometry, host_for, shape_named
from coldcalc.design.ruleset import RuleSet
from coldcalc.errors import InputError
from coldcalc.files.cache import cached
from coldcalc.formula.kinds import PURE
from coldcalc.formula.tree import Scalar
from coldcalc.frozen import frozen
from coldcalc.jobs.consistency import OPPOSED
from coldcalc.jobs.job import Job
from coldcalc.rules.code import Code
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.facts import row_specs
from coldcalc.rules.lines import Cause
from coldcalc.rules.plan import Input, Plan
from coldcalc.rules.scope import Group, Item, value_of
from coldcalc.rules.trace import Trace

if TYPE_CHECKING:
    from coldcalc.rules.compiler import Compiler

RECORD, STRENGTH, SERVICE = "combinations", "strength", "service"
MOST_COMBINATIONS = 500
_BENEFICIAL = "_beneficial"


@frozen
class Factors:
    """One of the code's combinations. Each load case, by its key, has its adverse factor and any beneficial one."""

    title: str
    clause: str
    of_case: dict[str, tuple[float, ...]]


@frozen
class Combination:
    """`factors` are by the names of the job's load cases, and `actions` by their keys, in N and mm."""

    title: str
    clause: str
    factors: dict[str, float]
    actions: dict[str, float]


@frozen
class _Listed:
    """The nodes of one item of a list."""

    title: str
    present: tuple[int, ...]
    of_case: dict[str, tuple[int, ...]]


@frozen
class CombinationPlan:
    plan: Plan
    lists: dict[str, list[_Listed]]
    inputs: frozenset[str]


def compile_combinations(code: Code) -> CombinationPlan:
    from coldcalc.rules.compiler import Compiler

    compiler = Compiler(code, host_for(shape_named(None)))
    lists = compile_lists(compiler)
    plan = compiler.finish({}, {}, {})
    read = {rule.key for rule in plan.rules if isinstance(rule, Input)}
    return CombinationPlan(plan, lists, frozenset(read | compiler.names.settled))


def compile_lists(compiler: "Compiler") -> dict[str, list[_Listed]]:
    code, record = compiler.code, compiler.code.records.get(RECORD)
    lists: dict[str, list[_Listed]] = {STRENGTH: [], SERVICE: []}
    for name in (name for name in lists if record and name in record.steps):
        place = code.records[RECORD].steps[name].place
        items = value_of(compiler.standing(code, RECORD, place).group.get(name))
        if not isinstance(items, list):
            raise InputError("must be a list of combinations.", place)
        lists[name] = [_listed(item, code) for item in items]
        factors = (node for each in lists[name] for nodes in each.of_case.values() for node in nodes)
        if any(compiler.graph.kinds[node] != PURE for node in factors):
            raise InputError("each load factor of a combination must be a pure number.", place)
    return lists


def _listed(item: Item, code: Code) -> _Listed:
    group, of_case = item.entity, {}
    for key in (key for key, spec in code.inputs.items() if spec.holds):
        name = key.partition(".")[2]
        if isinstance(group, Group) and name in group.names:
            found = (value_of(group.get(each)) for each in (name, name + _BENEFICIAL) if each in group.names)
            of_case[key] = tuple(node for node in found if isinstance(node, int))
    return _Listed(item.caption, item.present, of_case)


class CodeFactors:
    """The code's combinations for a job with these values. They depend on no section and no action.

    `roots` are the nodes that they rest on, and `causes` say why any of those is not simply ok.
    """

    def __init__(self, rules: RuleSet, values: Mapping[str, Scalar]) -> None:
        code = rules.code.choosing(values)
        self._compiled = cached(f"combinations {rules.key} {code.variant}", lambda: compile_combinations(code))
        self.inputs = self._compiled.inputs
        self.trace = Trace(Evaluation(self._compiled.plan, values, Geometry(shape_named(None))))
        every = [each for listed in self._compiled.lists.values() for each in listed]
        self.roots = [node for each in every for node in each.present]
        for each in (each for each in every if self.trace.applies(each.present)):
            self.roots += [node for key, nodes in each.of_case.items() if key in values for node in nodes]
        self.causes: list[Cause] = [cause for node in self.roots for cause in sound_causes(self.trace, node)]
        self._cases = [key for key in values if code.inputs[key].holds]

    def listed(self, name: str) -> Iterator[Factors]:
        trace = self.trace
        if any(trace.status(node).blocks for node in self.roots):
            return
        for each in (each for each in self._compiled.lists[name] if trace.applies(each.present)):
            nodes = {key: nodes for key, nodes in each.of_case.items() if key in self._cases}
            labels = [trace.plan.labels[trace.origin(own[0])] for own in nodes.values()]
            factors = {key: tuple(float(trace.value(node)) for node in own) for key, own in nodes.items()}
            yield Factors(each.title, ", ".join(sorted({label.clause for label in labels})), factors)


def load_cases(job: Job, code: Code) -> dict[str, dict[str, dict[str, float]]]:
    """By the key of each load case, its alternatives by name, and the actions of each."""
    cases: dict[str, dict[str, dict[str, float]]] = {}
    for key in (key for key in job.entries if code.inputs[key].holds):
        spec, count, name = code.inputs[key], int(job.entries[key].value), key.partition(".")[2]
        cases[key] = {
            f"{name}_{number}" if count > 1 else name: {
                f"{spec.holds}.{action}": float(job.entries[cell.key].value)
                for action, cell in row_specs(spec, number).items()
                if cell.key in job.entries
            }
            for number in range(1, count + 1)
        }
    return cases


def combined(listed: list[Factors], job: Job, code: Code) -> list[Combination]:
    """Each load is tried as adverse and as beneficial, since it can help in one check and harm in another."""
    cases, found = load_cases(job, code), dict[tuple[tuple[str, float], ...], Combination]()
    actions = {name: own for alternatives in cases.values() for name, own in alternatives.items()}
    for each in listed:
        ways = [list(product(cases[key], factors)) for key, factors in each.of_case.items()]
        for way in product(*ways):
            factors = {name: factor for name, factor in way if factor}
            if factors and tuple(factors.items()) not in found:
                found[tuple(factors.items())] = Combination(each.title, each.clause, factors, _sum(factors, actions))
            if len(found) > MOST_COMBINATIONS:
                cause = f"these loads make over {MOST_COMBINATIONS} combinations. Divide them among several members."
                raise InputError(cause, job.place.under("loads"))
    return list(found.values())


def _sum(factors: dict[str, float], actions: dict[str, dict[str, float]]) -> dict[str, float]:
    terms: dict[str, list[float]] = {}
    for name, factor in factors.items():
        for key, value in actions[name].items():
            terms.setdefault(key, []).append(factor * value)
    for one, other in OPPOSED:
        net = [*terms.pop(one, ()), *(-term for term in terms.pop(other, ()))]
        terms |= {one: net} if math.fsum(net) > 0 else {other: [-term for term in net]}
    # What is left when loads cancel is rounding, and must call for no check.
    return {key: math.fsum(own) for key, own in terms.items() if abs(math.fsum(own)) > 1e-12 * sum(map(abs, own))}
