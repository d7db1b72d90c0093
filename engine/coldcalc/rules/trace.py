"""Reads one job's evaluation back as lines of working, and as the causes of whatever has no value."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

from coldcalc.formula.text import figure, to_text, word_text
from coldcalc.formula.tree import Compare, Expr, Name, Number, Op, Scalar, Value, Word, joined, names_in, rewrite, walk
from coldcalc.formula.units import Dimension
from coldcalc.rules import plan as p
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.lines import (
    BranchLine,
    Candidate,
    Cause,
    CheckLine,
    FigureLine,
    FormulaLine,
    InputLine,
    Kept,
    LimitLine,
    Line,
    PassesLine,
    Working,
)
from coldcalc.rules.records import Stop
from coldcalc.rules.status import Status

_LIST_MODES = ("sum", "min", "max", "all", "any")


@dataclass
class _Visit:
    """What one node shows, the nodes that it leant on, and any cause that starts at it."""

    line: Line | None = None
    needs: list[int] = field(default_factory=list)
    causes: list[Cause] = field(default_factory=list)


class Trace:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.plan = evaluation, evaluation.plan
        self._visits: dict[int, _Visit] = {}

    def value(self, node: int) -> Scalar:
        return _plain(self.evaluation.cell(node)[0])

    def status(self, node: int) -> Status:
        return Status(self.evaluation.cell(node)[1])

    def lines(self, roots: Iterable[int]) -> list[Line]:
        """All the working behind the roots and nothing else, each line after those that it uses."""
        return [line for visit in self._reach(roots) if (line := visit.line)]

    def causes(self, roots: Iterable[int]) -> list[Cause]:
        return list(dict.fromkeys(cause for visit in self._reach(roots) for cause in visit.causes))

    def line(self, node: int) -> Line | None:
        """The line that made the node's value."""
        return None if self.status(node).blocks else self._visit(self._origin(node)).line

    def kept(self, part: p.Part) -> Kept:
        drawn = [d for d in part.drawn if self._applies(d.present) and not any(self.status(n).blocks for n in d.kept)]
        return Kept(part, {d.element: (float(self.value(d.kept[0])), float(self.value(d.kept[1]))) for d in drawn})

    def _reach(self, roots: Iterable[int]) -> list[_Visit]:
        seen, waiting = set(), list(roots)
        while waiting:
            if (node := waiting.pop()) not in seen:
                seen.add(node)
                waiting += self._visit(node).needs
        return [self._visits[node] for node in sorted(seen, key=self.plan.position.__getitem__)]

    def _visit(self, node: int) -> _Visit:
        if node not in self._visits:
            rule, status = self.plan.rules[node], self.status(node)
            if isinstance(rule, p.Requirement):
                self._visits[node] = self._limit(node, rule)
            elif isinstance(rule, p.Gate):
                self._visits[node] = self._gate(rule)
            else:
                self._visits[node] = self._stopped(node, rule, status) if status.blocks else self._worked(node, rule)
        return self._visits[node]

    # Values

    def _applies(self, when: tuple[int, ...]) -> bool:
        return all(not self.status(node).blocks and self.value(node) for node in when)

    def _options(self, rule: p.Select) -> list[p.Option]:
        return [option for option in rule.options if self._applies(option.when)]

    def _origin(self, node: int) -> int:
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
                taken = self._options(rule)[0]
                if not (taken.silent and isinstance(taken.outcome, p.Bound)):
                    return node
                node = next(taken.outcome.nodes())
            else:
                return node

    def _worked(self, node: int, rule: p.Rule) -> _Visit:
        label, value, visit = self.plan.labels[node], self.value(node), _Visit()
        line: Line | None = None
        match rule:
            case p.Input() | p.Constant():
                line = InputLine(label, value, ())
            case p.Supplied():
                visit.needs += rule.args.values()
                line = FigureLine(label, value, tuple(self.plan.labels[self._origin(n)].id for n in visit.needs))
            case p.Select() if rule.mode not in _LIST_MODES:
                line = self._selected(label, value, rule, visit.needs)
            case p.Condition():
                condition = self._working(rule.test, visit.needs)
                line = BranchLine(label, value, _uses(condition), condition)
            case p.Guess():
                start, loop = self._working(rule.start, visit.needs), self.plan.rules[rule.loop]
                assert isinstance(loop, p.Loop)
                passes = tuple((float(assumed), float(found)) for assumed, found in self.evaluation.passes[rule.loop])
                line = PassesLine(label, value, _uses(start), start, passes, float(self._result(loop.change_below)[0]))
            case p.Loop():
                working = self._working(rule.next, visit.needs)
                line = FormulaLine(label, value, _uses(working), "cases", Candidate("", "", "", None, working))
            case p.Ratio():
                test = self._working(rule.test, visit.needs)
                line = CheckLine(label, value, _uses(test), test)
        visit.line = line if label.shown else None
        return visit

    def _selected(self, label: p.Label, value: Scalar, rule: p.Select, needs: list[int]) -> FormulaLine:
        options = self._options(rule)
        compared = rule.mode in ("least_of", "greatest_of")
        candidates = [self._candidate(option, needs) for option in (options if compared else options[:1])]
        # A condition that did not hold has no line, but a doubt that it carried is a doubt about this value too.
        doubted = [node for option in rule.options for node in option.when if self.status(node) != Status.OK]
        needs += [need for node in doubted for need in self._visit(node).needs]
        taken = next(c for c in candidates if c.working.value == value or not compared)
        uses = _uses(*(working for c in candidates for working in (c.condition, c.working)))
        return FormulaLine(label, value, uses, rule.mode, taken, tuple(candidates) if compared else ())

    def _candidate(self, option: p.Option, needs: list[int]) -> Candidate:
        assert isinstance(option.outcome, p.Bound)
        needs += option.when
        rules = [self.plan.rules[node] for node in option.when]
        condition = next((self._working(rule.test, []) for rule in rules if isinstance(rule, p.Condition)), None)
        return Candidate(option.name, option.equation, option.reading, condition, self._working(option.outcome, needs))

    def _result(self, bound: p.Bound) -> tuple[Scalar, Status]:
        value, status = self.evaluation.work(bound)
        return _plain(value), Status(status)

    def _deciding(self, bound: p.Bound) -> list[p.Bound]:
        """The operands that were needed. Of a true `or` that is the true one, and of a false `and` the false one."""
        if isinstance(bound.tree, Op) and bound.tree.op in ("and", "or"):
            for index, operand in enumerate(bound.operands):
                value, status = self._result(operand)
                if status.blocks or value == (bound.tree.op == "or"):
                    doubted = [part for part in bound.operands[:index] if self._result(part)[1] != Status.OK]
                    return [*doubted, operand]
        return list(bound.operands)

    def _working(self, bound: p.Bound, needs: list[int]) -> Working:
        value, written = self._result(bound)[0], bound.written
        operands = tuple(self._working(operand, needs) for operand in self._deciding(bound))
        if isinstance(written, Op) and written.op in ("and", "or"):
            numbers = joined(written.op, [operand.numbers for operand in operands])
            written = joined(written.op, [operand.written for operand in operands])
        elif operands and isinstance(written, Op | Compare):
            numbers = replace(written, args=tuple(operand.numbers for operand in operands))
            written = replace(written, args=tuple(operand.written for operand in operands))
        else:
            numbers = rewrite(bound.tree, lambda e: self._number(e.name, bound, needs) if isinstance(e, Name) else None)
        return Working(bound.text, bound.place, written, numbers, value, bound.kind, operands)

    def _number(self, name: str, bound: p.Bound, needs: list[int]) -> Expr:
        node = bound.refs[name]
        rule, value = self.plan.rules[node], self.value(node)
        if isinstance(rule, p.Given):
            needs += [rule.source] if value else []
            return Word(bool(value))
        if not (isinstance(rule, p.Select) and rule.mode in _LIST_MODES):
            needs.append(node)
            label = self.plan.labels[self._origin(node)]
            return Value(name, value, label.id if label.shown else "")
        terms = []
        for option in self._options(rule):
            assert isinstance(option.outcome, p.Bound)
            needs += option.when
            terms.append(self._working(option.outcome, needs).numbers)
        if rule.mode in ("all", "any"):
            return joined("and" if rule.mode == "all" else "or", terms)
        if rule.mode == "sum":
            return reduce(lambda total, term: Op("+", (total, term)), terms) if terms else Number("0", 0.0)
        return Op(rule.mode, tuple(terms)) if len(terms) > 1 else terms[0]

    # Limits, and values that were stopped

    def _gate(self, rule: p.Gate) -> _Visit:
        for index, guard in enumerate(rule.guards):
            if self.status(guard).blocks:
                # With an input missing, look further, so that every missing input is named at once.
                later = (*rule.guards[index + 1 :], rule.source) if self.status(guard) == Status.NOT_CHECKED else ()
                loop = isinstance(self.plan.rules[guard], p.Loop)
                missing = [node for node in later if not loop and self.status(node) == Status.NOT_CHECKED]
                return _Visit(needs=[*rule.guards[: index + 1], *missing])
        return _Visit(needs=[*rule.guards, rule.source])

    def _limit(self, node: int, rule: p.Requirement) -> _Visit:
        label, visit = self.plan.labels[node], _Visit()
        for bound in filter(None, (rule.when, rule.test)):
            holds, status = self._result(bound)
            if status.blocks:
                return visit if rule.otherwise == Status.OK else self._blocked_by(label, [bound])
            if bound is rule.when and not holds:
                return visit
        if rule.test.written == Word(True):
            return visit
        condition = self._working(rule.when, visit.needs) if rule.when else None
        test = self._working(rule.test, visit.needs)
        because = rule.because
        if not test.value:
            shown = [need for need in rule.shows if not self.status(need).blocks]
            visit.needs += shown
            because += "".join(f"; {self._named_value(need)}" for need in shown)
            figures = f" (needs {_stated(test)}{_figures(', but ', test)})" if _figures("", test) else ""
            visit.causes.append(Cause(rule.otherwise, label.clause, because + figures, label.place))
        visit.line = LimitLine(label, test.value, _uses(condition, test), condition, test, rule.otherwise, because)
        return visit

    def _named_value(self, node: int) -> str:
        label, value = self.plan.labels[node], self.value(node)
        shown = figure(value / label.unit.scale) if isinstance(value, float) else word_text(value)
        return f"{label.symbol} = {shown} {label.unit.name}".strip()

    def _blocking(self, bound: p.Bound) -> Iterator[int]:
        yield from (node for node in bound.refs.values() if self.status(node).blocks)
        for operand in self._deciding(bound):
            yield from self._blocking(operand)

    def _blocked_by(self, label: p.Label, bounds: list[p.Bound]) -> _Visit:
        visit = _Visit(needs=[node for bound in bounds for node in self._blocking(bound)])
        for bound in bounds:
            if not visit.needs and self._result(bound)[1].blocks:
                leaf = next(part for part in _leaves(bound) if self._result(part)[1].blocks)
                numbers = to_text(self._working(leaf, visit.needs).numbers, figure)
                text = f"{to_text(leaf.written)} has no real value here ({numbers})"
                visit.causes.append(Cause(Status.OUTSIDE_LIMITS, label.clause, text, bound.place))
                break
        return visit

    def _stopped(self, node: int, rule: p.Rule, status: Status) -> _Visit:
        label = self.plan.labels[node]
        if isinstance(rule, p.Input):
            return _Visit(causes=[Cause(status, "", f"{rule.key} is not given", label.place, rule.key)])
        bounds: list[p.Bound] = []
        match rule:
            case p.Select():
                if waiting := [n for option in rule.options for n in self._first_blocked(option.when)]:
                    return _Visit(needs=waiting, causes=self._missing_in_every_case(rule))
                options = self._options(rule)
                if stops := [option for option in options if isinstance(option.outcome, Stop)]:
                    return self._stop(label, rule, stops[0])
                bounds = [option.outcome for option in options if isinstance(option.outcome, p.Bound)]
            case p.Supplied() if waiting := [need for need in rule.args.values() if self.status(need).blocks]:
                return _Visit(needs=waiting)
            case p.Loop() if self.status(rule.guess).blocks:
                return _Visit(needs=[rule.guess])
            case p.Loop():
                bounds = [rule.next, rule.change_below]
            case p.Guess():
                bounds = [rule.start]
            case p.Condition() | p.Ratio():
                bounds = [rule.test]
        visit = self._blocked_by(label, bounds)
        if not visit.needs and not visit.causes:
            visit.causes.append(Cause(status, label.clause, self._own_fault(node, rule, status), label.place))
        return visit

    def _missing_in_every_case(self, rule: p.Select) -> list[Cause]:
        """Inputs that will be needed whichever case applies, so that they can all be asked for at once."""
        missing = []
        for option in rule.options:
            if isinstance(option.outcome, p.Bound):
                tests = [test for node in option.when if isinstance(test := self.plan.rules[node], p.Condition)]
                bounds = [option.outcome, *(leaf for test in tests for leaf in _leaves(test.test))]
                blocked = [node for bound in bounds for node in self._blocking(bound)]
                missing.append([cause for cause in self.causes(blocked) if cause.key])
        return [cause for cause in (missing[0] if missing else ()) if all(cause in others for others in missing)]

    def _first_blocked(self, when: tuple[int, ...]) -> list[int]:
        first = next((node for node in when if not self._applies((node,))), None)
        return [first] if first is not None and self.status(first).blocks else []

    def _stop(self, label: p.Label, rule: p.Select, option: p.Option) -> _Visit:
        assert isinstance(option.outcome, Stop)
        visit = _Visit(needs=list(option.when))
        rules = [self.plan.rules[node] for node in option.when]
        figures = "".join(_figures("", self._working(r.test, [])) for r in rules if isinstance(r, p.Condition))
        text = option.outcome.because + (f" ({figures})" if figures else "")
        visit.causes.append(Cause(option.outcome.status, label.clause, text, label.place))
        return visit

    def _own_fault(self, node: int, rule: p.Rule, status: Status) -> str:
        symbol, value = self.plan.labels[node].symbol, self.value(node)
        if isinstance(rule, p.Select) and status == Status.FAULTY_RULE:
            taken = [f"'{option.name}'" for option in self._options(rule)]
            tests = [self.plan.rules[n] for option in rule.options for n in option.when]
            here = ", ".join(
                dict.fromkeys(_figures("", self._working(t.test, [])) for t in tests if isinstance(t, p.Condition))
            )
            if taken:
                return f"the cases {' and '.join(taken)} both apply ({here}) and disagree. Make their conditions exclusive."
            return f"no case of {symbol} applies ({here}). Add a case, or make the last one 'when: otherwise'."
        if isinstance(rule, p.Ratio):
            return "the check has no meaning, since its demand is negative or its capacity is not positive"
        if node in self.plan.positive and isinstance(value, float) and value <= 0:
            return f"{symbol} comes out as {figure(value)}, and a capacity must be positive"
        if isinstance(rule, p.Loop):
            return f"{symbol} does not settle within {rule.most_passes} passes"
        return f"{symbol} has no value for this section"


def _plain(value: Any) -> Scalar:
    scalar: Scalar = value.item() if hasattr(value, "item") else value
    return scalar + 0.0 if isinstance(scalar, float) else scalar  # never minus zero


def _leaves(bound: p.Bound) -> Iterator[p.Bound]:
    if not bound.operands:
        yield bound
    for operand in bound.operands:
        yield from _leaves(operand)


def _uses(*workings: Working | None) -> tuple[str, ...]:
    parts = (part for working in workings if working for part in walk(working.numbers))
    return tuple(dict.fromkeys(part.line for part in parts if isinstance(part, Value) and part.line))


def _stated(working: Working) -> str:
    """The condition as written, with its literals' units."""

    def with_unit(part: Expr) -> Expr | None:
        return Name(f"{part.text} {part.unit.name}") if isinstance(part, Number) and part.unit.name else None

    return to_text(rewrite(working.written, with_unit))


def _figures(lead: str, working: Working) -> str:
    """The value of each side of each comparison in a condition."""

    def sides(part: Working) -> Iterator[str]:
        if isinstance(part.written, Compare):
            figures = _telling_figures([side.value for side in part.operands])
            for side in part.operands:
                if names_in(side.written):
                    unit = side.kind.base_unit if isinstance(side.kind, Dimension) else ""
                    value = figure(side.value, figures) if isinstance(side.value, float) else word_text(side.value)
                    yield f"{_stated(side)} = {value} {unit}".strip()
        else:
            for operand in part.operands:
                yield from sides(operand)

    found = ", ".join(dict.fromkeys(sides(working)))
    return lead + found if found else ""


def _telling_figures(values: list[Scalar]) -> int:
    """Enough figures for different values to read differently."""
    numbers = {value for value in values if isinstance(value, float)}
    return next((n for n in range(4, 10) if len({figure(value, n) for value in numbers}) == len(numbers)), 4)
