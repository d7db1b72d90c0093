"""What one line of working says."""

import math
from collections.abc import Iterator

from coldcalc.formula.arithmetic import at_most
from coldcalc.formula.text import FIGURES, figure, utilisation_text
from coldcalc.formula.tree import Name, Number, Word
from coldcalc.render.blocks import Passes, Row, Said
from coldcalc.render.names import last_word, spaced
from coldcalc.render.statements import Stage, Statement, Writer, amount, value_text, words
from coldcalc.rules.lines import BranchLine, Candidate, CheckLine, FormulaLine, LimitLine, Line, PassesLine, Working
from coldcalc.rules.status import Status


def workings_of(line: Line) -> Iterator[Working]:
    """Every formula and condition that the line's row prints."""
    match line:
        case FormulaLine():
            for candidate in line.shown:
                yield from filter(None, (candidate.condition, candidate.working))
        case PassesLine():
            yield line.start
        case BranchLine():
            yield line.condition
        case LimitLine():
            yield from filter(None, (line.condition, line.test))
        case CheckLine():
            yield line.test


def row_of(line: Line, number: int, depth: int, writer: Writer) -> Row:
    label = line.label
    row = Row(label.id, number, depth, "step", label.means, label.clause, label.equation)
    match line:
        case FormulaLine() if len(line.candidates) > 1:
            row.said = list(_compared(line, writer))
        case FormulaLine():
            row.equation = line.taken.equation or label.equation
            row.said = [Said("main", _stated(line, writer), _reason(line.taken.condition, writer))]
        case PassesLine():
            _iteration(line, row, writer)
        case BranchLine():
            row.kind = "branch"
            row.said = [Said("main", [words(spaced(label.symbol))], writer.condition(line.condition))]
        case LimitLine():
            _limit(line, row, writer)
        case CheckLine():
            row.kind, row.said = "check", [Said("main", writer.condition(line.test))]
            row.status = "pass" if at_most(line.value, 1.0) else "fail"
            row.outcome = f"utilisation {utilisation_text(float(line.value), row.status == 'fail')}"
        case _:
            row.said = [Said("main", [*_result(line), Stage("source", "from the geometry")])]
    return row


def _subject(line: Line) -> Stage:
    return Stage("symbol", Name(line.label.symbol))


def _result(line: Line) -> Statement:
    if isinstance(line.value, float):
        return [_subject(line), Stage("result", amount(line.value, line.label.unit), "=")]
    return [words(f"{spaced(line.label.symbol)}: {value_text(line.value)}")]


def _stated(line: FormulaLine, writer: Writer) -> Statement:
    working = line.taken.working
    if isinstance(working.value, float):
        stages = writer.equation(working, line.label.unit)
        taken_over = isinstance(working.written, Name) and last_word(working.written.name) == line.label.symbol
        return [_subject(line), *stages[taken_over:]]
    found = writer.condition(working) if isinstance(working.value, bool) else []
    return [*_result(line), *([words("— as"), *found] if found else [])]


def _reason(condition: Working | None, writer: Writer) -> Statement:
    return writer.condition(condition) if condition else []


def _compared(line: FormulaLine, writer: Writer) -> Iterator[Said]:
    def offered(candidate: Candidate) -> Said:
        first, *rest = writer.equation(candidate.working, line.label.unit)
        role, since = "governing" if candidate is line.taken else "candidate", _reason(candidate.condition, writer)
        return Said(role, [Stage(first.role, first.content), *rest], since, spaced(candidate.case), candidate.equation)

    yield Said("main", [*_result(line), words(f"— the {spaced(line.mode)}:")])
    yield from map(offered, line.candidates)


def _iteration(line: PassesLine, row: Row, writer: Writer) -> None:
    unit, size = line.label.unit, abs(float(line.value))
    # Enough figures for the last change to be seen to be small.
    figures = max(FIGURES, min(10, 1 + math.ceil(math.log10(size / line.change_below)))) if size else FIGURES
    shown = [
        (figure(assumed / unit.scale, figures), figure(found / unit.scale, figures)) for assumed, found in line.passes
    ]
    start = [words("By iteration, starting from"), _subject(line), *writer.equation(line.start, unit)]
    last = [words("The last pass assumes"), *_result(line), words("and is worked below.")]
    row.said, row.passes = [Said("main", start), Said("main", last)], Passes(line.label.symbol, unit.name, shown)


def _limit(line: LimitLine, row: Row, writer: Writer) -> None:
    row.kind, row.means = "limit", spaced(line.label.symbol)
    row.said = [Said("main", writer.condition(line.test), _reason(line.condition, writer))]
    if line.value:
        row.status = "met"
        return
    if not isinstance(line.test.written, Word | Number | Name):
        row.said.append(Said("requirement", [Stage("formula", line.test.written)]))
    row.status = "warning" if line.otherwise == Status.OK else line.otherwise.word
    row.outcome = line.because
