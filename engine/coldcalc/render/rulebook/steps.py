"""A record's steps, limits and checks as lines of the book: as they are written, with no numbers put in."""

from collections.abc import Iterable, Iterator
from itertools import count
from typing import assert_never

from coldcalc.errors import Place
from coldcalc.formula.tree import Compare, Name, Op, Word, names_in
from coldcalc.render import maths
from coldcalc.render.document import (
    Badge,
    Block,
    Column,
    Paragraph,
    Row,
    Span,
    Step,
    StepKind,
    Table,
    Words,
    joined,
    styled,
)
from coldcalc.render.names import last_word, spaced, unit_text
from coldcalc.render.prose import GAP, prose, sentence
from coldcalc.render.rulebook.references import Index
from coldcalc.render.statements import Stage
from coldcalc.rules import records as r
from coldcalc.rules.mentions import found_in
from coldcalc.rules.status import Status

_CHOICES = {
    "least_of": "is the least of:",
    "greatest_of": "is the greatest of:",
    "each_of": "lists each of these that holds:",
}
_CYCLES = {"keep_greater": "the greater", "keep_lesser": "the lesser"}


def consequence(status: Status) -> Badge:
    return Badge("warning" if status == Status.OK else status.word)


def reading(text: str) -> Iterator[Paragraph]:
    if text:
        yield Paragraph([styled("tag", "reading"), " ", *sentence(text)], "reading")


def condition(formula: r.Formula) -> Span:
    return maths.formula(formula.tree, flat=True)


def _equation(name: str, formula: r.Formula, flat: bool = False) -> Words:
    tree = formula.tree
    if isinstance(tree, Compare) or (isinstance(tree, Op) and tree.op in ("and", "or", "not", "given", "all", "any")):
        return [maths.symbol(name), " is true if ", condition(formula)]
    return [maths.statement([Stage("symbol", Name(name)), Stage("formula", tree, "=")], flat=flat)]


def _when(formula: r.Formula | None) -> Words:
    return [GAP, styled("soft", "when\u00a0"), condition(formula)] if formula else []


def requirement(limit: r.Limit, flat: bool = False) -> Words:
    """A limit that requires `false` is broken whenever it applies."""
    if limit.when and limit.require.tree == Word(False):
        return [styled("soft", "Broken whenever"), " ", condition(limit.when)]
    return [maths.formula(limit.require.tree, flat), *_when(limit.when)]


def _number(equation: str) -> str:
    return f"({equation})" if equation[:1].isdigit() and ")" not in equation else equation


Below = list[r.Table | dict[str, r.Step] | Paragraph]  # what stands under a step's own line


class StepWriter:
    """`ids` are those of the lines written so far, by the places of their parts."""

    def __init__(self, index: Index, record: r.Record) -> None:
        self.index, self.record, self.numbers = index, record, count(1)
        self.ids: dict[Place, str] = {}
        self.changes = [change for change in index.code.changes if change.record == record.name]

    def blocks(self) -> Iterator[Block]:
        yield from map(self._limit, self.record.limits.values())
        yield from self._steps(self.record.steps, 0)
        yield from map(self._check, self.record.checks.values())

    def _line(
        self,
        kind: StepKind,
        part: r.Step | r.Limit | r.Check,
        depth: int,
        means: Words,
        body: list[Paragraph],
    ) -> Step:
        number, clause = next(self.numbers), "" if isinstance(part, r.Check) else part.clause
        if any(part.name in change.path[1:] for change in self.changes):
            means = [styled("tag", "amended"), " ", *means]
        reference = "\n".join(filter(None, (clause, _number(part.equation))))
        self.ids[part.place] = f"{self.index.id_of(self.record.name)}.{number}"
        return Step(self.ids[part.place], number, depth, kind, means, body, reference)

    def _limit(self, limit: r.Limit) -> Step:
        body = [
            Paragraph(requirement(limit)),
            Paragraph([styled("soft", "If broken:"), " ", consequence(limit.otherwise), " ", *sentence(limit.because)]),
            *self._qualified((limit.require, limit.when)),
            *reading(limit.reading),
        ]
        return self._line("limit", limit, 0, [styled("tag", "limit"), " ", *sentence(spaced(limit.name))], body)

    def _check(self, check: r.Check) -> Step:
        shared = self.index.code.checks.get(check.name)
        title = check.title or (shared.title if shared else spaced(check.name))
        body = [Paragraph([maths.formula(check.require.tree), *_when(check.when)]), *self._qualified(check)]
        return self._line("check", check, 0, [styled("tag", "check"), " ", *sentence(title)], body)

    def _steps(self, steps: dict[str, r.Step], depth: int) -> Iterator[Block]:
        for step in steps.values():
            below: Below = []
            body = [*self._body(step.name, step.body, below), *self._qualified(step.body), *reading(step.reading)]
            means, unit = self.index.meaning_of(step)
            units: Words = [" ", styled("soft", f"({unit_text(unit.name)})")] if unit.name else []
            yield self._line("step", step, depth, [*(sentence(means) or [maths.symbol(step.name)]), *units], body)
            for part in below:
                if isinstance(part, dict):
                    yield from self._steps(part, depth + 2)
                else:
                    yield _table(part) if isinstance(part, r.Table) else part

    def _qualified(self, part: object) -> Iterator[Paragraph]:
        """Maths shows only the last word of a name such as gross.A, so the whole of it is given below."""
        formulas = found_in(part, r.Formula, but=r.Step)  # a step within it has a line of its own
        names = dict.fromkeys(name for formula in formulas for name in names_in(formula.tree) if "." in name)
        if names:
            said = [[maths.symbol(last_word(name)), " is ", self.index.name(name, self.record)] for name in names]
            yield Paragraph(joined(said, ";" + GAP), "small")

    def _body(self, name: str, body: r.Body, below: Below) -> Iterator[Paragraph]:
        symbol = maths.symbol(name)
        match body:
            case r.Formula() | r.Apply() | r.Mechanics():
                yield Paragraph(self._simple(name, body))
                yield from _borrowed(body)
            case r.Steps():
                below.append(body.steps)
                yield Paragraph([symbol, " is the group of steps below: ", *_symbols(body.steps)])
            case r.Join():
                yield Paragraph(
                    [symbol, " joins the lists ", *joined([[condition(each)] for each in body.lists], ", ")]
                )
            case r.ForEach():
                where = [" where ", condition(body.where)] if body.where else []
                lead: Words = ["For each "] if body.body else [symbol, " lists each "]
                yield Paragraph(
                    [*lead, maths.symbol(body.variable), " in ", condition(body.source), *where, ":" * bool(body.body)]
                )
                yield from self._body(name, body.body, below) if body.body else ()
            case r.Choice():
                yield from [Paragraph([symbol, f" {_CHOICES[body.mode]}"])] if body.mode in _CHOICES else []
                for case in body.cases:
                    yield from self._case(name, case, body.mode in _CHOICES, below)
            case r.Table():
                below.append(body)
                how = ", interpolated between rows" if body.interpolate else ""
                yield Paragraph([symbol, f" is read from {body.title}, below{how}."])
                yield Paragraph([styled("soft", "With no row:"), " ", *_stop(body.no_row)])
            case r.Iterate():
                below += [body.repeat, Paragraph(["End of the steps that are repeated for ", symbol, "."], "small")]
                yield from _iteration(name, body)
            case _:
                assert_never(body)

    def _case(self, name: str, case: r.Case, candidate: bool, below: Below) -> Iterator[Paragraph]:
        label = styled("soft", " ".join(filter(None, (spaced(case.name), _number(case.equation)))) + ":")
        if isinstance(case.body, r.Steps):
            below += [Paragraph([f"In the case {spaced(case.name)}:"], "small"), case.body.steps]
            words: Words = ["the steps below, ", *_symbols(case.body.steps)]
        elif isinstance(case.body, r.Stop):
            words = _stop(case.body)
        elif isinstance(case.body, r.Use):
            words = [maths.symbol(name), " is ", self.index.name(case.body.name.text, self.record)]
        elif candidate and isinstance(case.body, r.Formula):
            words = [maths.formula(case.body.tree)]
        else:
            words = self._simple(name, case.body)
        when = [GAP, styled("soft", "otherwise")] if case.otherwise else _when(case.when)
        # After a long sentence, a condition would seem to belong to its last words.
        ordered = [*words, *when] if isinstance(case.body, r.Formula) or not when else [*when[1:], ", ", *words]
        yield Paragraph([label, " ", *ordered], "indented" if candidate else "")
        yield from _borrowed(case.body)
        yield from reading(case.reading)

    def _simple(self, name: str, body: r.Formula | r.Apply | r.Mechanics) -> Words:
        if isinstance(body, r.Formula):
            return _equation(name, body)
        source = self.index.record(body.record) if isinstance(body, r.Apply) else styled("code", body.function)
        same = [taken for taken, formula in body.args.items() if formula.tree == Name(taken)]
        parts = [_equation(taken, formula, flat=True) for taken, formula in body.args.items() if taken not in same]
        given = joined([*parts, *([[*_symbols(same), " as here"]] if same else [])], ", ")
        lead = " by " if isinstance(body, r.Apply) else " from the program's mechanics, "
        return [maths.symbol(name), lead, source, *([", with ", *given] if given else [])]


def _symbols(names: Iterable[str]) -> Words:
    return joined([[maths.symbol(name)] for name in names], ", ")


def _stop(stop: r.Stop) -> Words:
    return [consequence(stop.status), " ", *sentence(stop.because)]


def _borrowed(body: object) -> Iterator[Paragraph]:
    if isinstance(body, r.Apply) and body.borrowed:
        yield Paragraph([styled("tag", "borrowed"), " ", *sentence(body.borrowed)], "reading")


def _iteration(name: str, body: r.Iterate) -> Iterator[Paragraph]:
    yield Paragraph(["By iteration, starting from ", *_equation(name, body.start)])
    yield Paragraph(["Each pass works ", *_symbols(body.repeat), " below, and then ", *_equation(name, body.next)])
    ending = f". With no end in {body.most_passes} passes: "
    yield Paragraph(
        ["It ends when the change is below ", condition(body.change_below), ending, consequence(Status.OUTSIDE_LIMITS)]
    )
    if body.on_cycle in _CYCLES:
        yield Paragraph([f"If two values alternate, {_CYCLES[body.on_cycle]} is kept."])


def _table(table: r.Table) -> Table:
    heads: list[Words] = [[condition(key)] for key in table.by]
    for name, column in table.columns.items():
        heads.append([maths.symbol(name), *([f" ({unit_text(column.unit.name)})"] if column.unit.name else [])])
    columns = [Column(["Row"]), *(Column(head, right=True) for head in heads)]
    rows = [
        Row([[styled("soft", spaced(name))], *([spaced(cell.text) if cell.text != "-" else "–"] for cell in cells)])
        for name, cells in table.rows.items()
    ]
    key = [[maths.symbol(name), ": ", *prose(column.means)] for name, column in table.columns.items()]
    return Table(columns, rows, [table.title], [Paragraph(joined(key, ";" + GAP), "small")], kind="rule")
