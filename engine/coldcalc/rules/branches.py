"""Finds a gap or an overlap between cases from their conditions alone.

Each compared quantity is tried below, at, between and above its thresholds. Where the thresholds cannot be put in
order, nothing is said here: the evaluator still refuses a gap or a conflict when a job meets one.
"""

from collections.abc import Callable, Iterator
from itertools import pairwise, product
from math import prod

from coldcalc.errors import InputError
from coldcalc.formula.arithmetic import COMPARISONS
from coldcalc.formula.kinds import Words
from coldcalc.formula.parser import constant
from coldcalc.formula.text import to_text
from coldcalc.formula.tree import Compare, Expr, Op, Scalar, Word, names_in
from coldcalc.rules.plan import Bound
from coldcalc.rules.records import Case, Choice

_MOST_TRIALS = 5000
_MIRROR = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
Trial = dict[str, Scalar]


def check_cases(choice: Choice, tests: list[tuple[Case, Bound]]) -> None:
    quantities = _Quantities()
    judges = [(case, quantities.judge(test)) for case, test in tests]
    for trial in quantities.trials():
        holding = [case for case, judge in judges if judge(trial)]
        if not holding and not choice.cases[-1].otherwise:
            cause = f"no case applies when {quantities.describe(trial)}."
            hint = "Add a case, or make the last one 'when: otherwise'."
            raise InputError(f"{cause} {hint}{_listed(tests)}", choice.place)
        if len({getattr(case.body, "tree", case.name) for case in holding}) > 1 and not quantities.on_boundary(trial):
            cause = f"the cases '{holding[0].name}' and '{holding[1].name}' both apply when"
            hint = "Make their conditions exclusive: order never decides."
            raise InputError(f"{cause} {quantities.describe(trial)}. {hint}{_listed(tests)}", choice.place)


def _listed(tests: list[tuple[Case, Bound]]) -> str:
    return "".join(f"\n    {case.name}: {test.text} ({test.place.source})" for case, test in tests)


def _scaled(expr: Expr) -> tuple[float, str]:
    """A threshold as a factor and what it multiplies: 70 * epsilon, or a plain number."""
    if (value := constant(expr)) is not None:
        return value, ""
    if isinstance(expr, Op) and expr.op == "*" and (value := constant(expr.args[0])) is not None:
        return value, to_text(expr.args[1])
    return 1.0, to_text(expr)


class _Quantities:
    def __init__(self) -> None:
        self.choices: dict[str, tuple[Scalar, ...]] = {}
        self.thresholds: dict[str, set[float]] = {}
        self.bases: dict[str, set[str]] = {}
        self.names: dict[str, set[str]] = {}

    def judge(self, test: Bound) -> Callable[[Trial], bool]:
        """Notes what the condition compares, and gives a function that decides it for a trial."""
        tree = test.written
        if isinstance(tree, Word):
            return lambda _: bool(tree.value)
        if isinstance(tree, Compare):
            sides = zip(tree.ops, pairwise(test.operands), strict=True)
            pairs = [self._pair(left, op, right) for op, (left, right) in sides]
            return lambda trial: all(pair(trial) for pair in pairs)
        if isinstance(tree, Op) and test.operands:
            parts = [self.judge(operand) for operand in test.operands]
            if tree.op == "not":
                return lambda trial: not parts[0](trial)
            combine = all if tree.op == "and" else any
            return lambda trial: combine(part(trial) for part in parts)
        name = to_text(tree)
        self.choices[name] = (True, False)
        return lambda trial: bool(trial[name])

    def _pair(self, left: Bound, op: str, right: Bound) -> Callable[[Trial], bool]:
        name, other = to_text(left.written), to_text(right.written)
        if not names_in(left.written) or (name not in self.thresholds and other in self.thresholds):
            left, right, op, name = right, left, _MIRROR[op], other
        if isinstance(right.written, Word):
            word = right.written.value
            self.choices[name] = left.kind.choices if isinstance(left.kind, Words) else (True, False)
            return lambda trial: (trial[name] == word) == (op == "==")
        factor, base = _scaled(right.written)
        self.thresholds.setdefault(name, set()).add(factor)
        self.bases.setdefault(name, set()).add(base)
        self.names.setdefault(name, set()).update(names_in(left.written))
        return lambda trial: bool(COMPARISONS[op](trial[name], factor))

    def trials(self) -> Iterator[Trial]:
        values = {**self.choices, **{name: _around(sorted(marks)) for name, marks in self.thresholds.items()}}
        symbols = [symbol for names in self.names.values() for symbol in names]
        linked = len(symbols) > len(set(symbols)) or any(len(bases) > 1 for bases in self.bases.values())
        if not linked and prod(map(len, values.values())) <= _MOST_TRIALS:
            yield from (dict(zip(values, trial, strict=True)) for trial in product(*values.values()))

    def on_boundary(self, trial: Trial) -> bool:
        return any(trial[name] in marks for name, marks in self.thresholds.items())

    def describe(self, trial: Trial) -> str:
        def times(name: str) -> str:
            return "".join(f" * {base}" for base in self.bases[name] if base)

        return " and ".join(
            f"{name} is {value:g}{times(name)}" if isinstance(value, float) else f"{name} is {str(value).lower()}"
            for name, value in trial.items()
        )


def _around(marks: list[float]) -> tuple[Scalar, ...]:
    between = [(low + high) / 2 for low, high in pairwise(marks)]
    return (*between, marks[0] - (abs(marks[0]) or 2) / 2, marks[-1] + (abs(marks[-1]) or 2) / 2, *marks)
