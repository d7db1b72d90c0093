"""One job's values, and its formulas with those values put in."""

from functools import reduce
from typing import Any

from coldcalc.formula.tree import Compare, Expr, Name, Number, Op, Scalar, Value, Word, joined, rewrite, walk, with_args
from coldcalc.rules import plan as p
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.lines import Working
from coldcalc.rules.status import Status

LIST_MODES = ("sum", "min", "max", "all", "any")


class Values:
    """A method that takes `needs` adds to it each node that it reads."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.plan = evaluation, evaluation.plan
        self._cells: dict[int, tuple[Scalar, Status]] = {}
        self._results: dict[int, tuple[Scalar, Status]] = {}

    def value(self, node: int) -> Scalar:
        return self._cell(node)[0]

    def status(self, node: int) -> Status:
        return self._cell(node)[1]

    def _cell(self, node: int) -> tuple[Scalar, Status]:
        if node not in self._cells:
            value, status = self.evaluation.cell(node)
            self._cells[node] = _plain(value), Status(status)
        return self._cells[node]

    def applies(self, when: tuple[int, ...]) -> bool:
        return all(not self.status(node).blocks and self.value(node) for node in when)

    def options(self, rule: p.Select) -> list[p.Option]:
        return [option for option in rule.options if self.applies(option.when)]

    def doubts(self, rule: p.Select) -> list[int]:
        """The conditions that are in doubt. One that did not hold has no line, but its doubt is the value's too."""
        return [node for option in rule.options for node in option.when if self.status(node) == Status.INCOMPLETE]

    def origin(self, node: int) -> int:
        while True:
            rule = self.plan.rules[node]
            if isinstance(rule, p.Gate):
                node = rule.source
            elif (
                isinstance(rule, p.Select)
                and rule.options
                and rule.mode == "cases"
                and not self.plan.labels[node].shown
            ):
                taken = self.options(rule)[0]
                if not (taken.silent and isinstance(taken.outcome, p.Bound)):
                    return node
                node = next(taken.outcome.nodes())
            else:
                return node

    def result(self, bound: p.Bound) -> tuple[Scalar, Status]:
        if id(bound) not in self._results:  # the plan keeps every bound alive
            value, status = self.evaluation.work(bound)
            self._results[id(bound)] = _plain(value), Status(status)
        return self._results[id(bound)]

    def deciding(self, bound: p.Bound) -> list[p.Bound]:
        """The operands that were needed. Of a true `or` that is the true one, and of a false `and` the false one."""
        if isinstance(bound.tree, Op) and bound.tree.op in ("and", "or"):
            for index, operand in enumerate(bound.operands):
                value, status = self.result(operand)
                if status.blocks or value == (bound.tree.op == "or"):
                    doubted = [part for part in bound.operands[:index] if self.result(part)[1] != Status.OK]
                    return [*doubted, operand]
        return list(bound.operands)

    def working(self, bound: p.Bound, needs: list[int]) -> Working:
        value, written = self.result(bound)[0], bound.written
        operands = tuple(self.working(operand, needs) for operand in self.deciding(bound))
        if isinstance(written, Op) and written.op in ("and", "or"):
            if len(operands) == 1:
                return operands[0]
            numbers = joined(written.op, [operand.numbers for operand in operands])
            written = joined(written.op, [operand.written for operand in operands])
        elif operands and isinstance(written, Op | Compare):
            numbers = with_args(written, tuple(operand.numbers for operand in operands))
            written = with_args(written, tuple(operand.written for operand in operands))
        else:
            numbers = rewrite(bound.tree, lambda e: self._number(e.name, bound, needs) if isinstance(e, Name) else None)
        return Working(bound.text, bound.place, written, numbers, value, bound.kind, operands)

    def _number(self, name: str, bound: p.Bound, needs: list[int]) -> Expr:
        node = bound.refs[name]
        rule, value = self.plan.rules[node], self.value(node)
        if isinstance(rule, p.Given):
            needs += [rule.source] if value else []
            return Word(bool(value))
        if not (isinstance(rule, p.Select) and rule.mode in LIST_MODES):
            needs.append(node)
            label = self.plan.labels[self.origin(node)]
            return Value(name, value, label.id if label.shown else "")
        terms = []
        needs += self.doubts(rule)
        for option in self.options(rule):
            assert isinstance(option.outcome, p.Bound)
            needs += option.when
            terms.append(self.working(option.outcome, needs).numbers)
        if rule.mode in ("all", "any"):
            return joined("and" if rule.mode == "all" else "or", terms)
        if rule.mode == "sum":
            return reduce(lambda total, term: Op("+", (total, term)), terms) if terms else Number("0", 0.0)
        return Op(rule.mode, tuple(terms)) if len(terms) > 1 else terms[0]


def _plain(value: Any) -> Scalar:
    scalar: Scalar = value.item() if hasattr(value, "item") else value
    return scalar + 0.0 if isinstance(scalar, float) else scalar  # never minus zero


def lines_used(*workings: Working | None) -> tuple[str, ...]:
    parts = (part for working in workings if working for part in walk(working.numbers))
    return tuple(dict.fromkeys(part.line for part in parts if isinstance(part, Value) and part.line))
