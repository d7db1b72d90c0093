"""Lines of working, set out under headings, numbered, and with each symbol explained where it first stands."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from coldcalc.design.account import ancestry
from coldcalc.formula.text import FIGURES
from coldcalc.formula.tree import Expr, Name, Scalar, Value, walk
from coldcalc.formula.units import NUMBER, Unit
from coldcalc.render.blocks import Block, Cell, Column, Heading, Meaning, Remark, Table, TableRow
from coldcalc.render.names import last_word, symbol_of
from coldcalc.render.precision import figures_needed
from coldcalc.render.rows import row_of, workings_of
from coldcalc.render.statements import Amount, Stage, Writer, amount, base_unit
from coldcalc.rules.amending.marks import changes_on
from coldcalc.rules.code import Code
from coldcalc.rules.lines import FigureLine, FormulaLine, InputLine, Line
from coldcalc.rules.plan import Label, Part


def values_in(line: Line) -> Iterator[Value]:
    parts = (part for working in workings_of(line) for part in walk(working.numbers))
    return (part for part in parts if isinstance(part, Value) and part.line)


class Layout:
    """Sets out lines in order. It may be asked for them in several runs, and numbers them on from one to the next."""

    def __init__(self, lines: list[Line], code: Code) -> None:
        self.code = code
        self.labels: dict[str, Label] = {line.label.id: line.label for line in lines}
        self.numbers: dict[str, int] = {}
        self.writer = Writer(self._unit_of)
        self._count = 0
        self._meanings: dict[str, str] = {}
        self._remarked: dict[str, int] = {}
        self._headed: set[Part] = set()

    def blocks(self, lines: list[Line]) -> list[Block]:
        blocks: list[Block] = []
        within: list[Part] = []
        worked = (line for line in lines if not isinstance(line, InputLine))
        for table, group in groupby(worked, _table_of):
            run = list(group)
            if table and all(_fits_a_cell(line) and not changes_on(self.code, line) for line in run):
                blocks += self._headings(within, run[0].label.part.parent)
                if isinstance(run[0], FigureLine) and not (blocks and isinstance(blocks[-1], Table)):
                    blocks.append(Heading(0, "", "Geometry of the section", "", []))
                blocks.append(self._table(run, len(within)))
                continue
            for line in run:
                blocks += self._headings(within, line.label.part)
                blocks.append(self._row(line, len(within) - 1))
        return blocks

    def _unit_of(self, line: str) -> Unit:
        return self.labels[line].unit if line in self.labels else NUMBER

    def _next_number(self, lines: list[Line]) -> int:
        self._count += 1
        self.numbers |= {line.label.id: self._count for line in lines}
        return self._count

    def _headings(self, within: list[Part], part: Part | None) -> Iterator[Heading]:
        """A heading for each part that is entered. `within` is left holding the parts that are open."""
        chain = list(ancestry(part))[::-1]
        shared = next((i for i, pair in enumerate(zip(within, chain, strict=False)) if pair[0] is not pair[1]), None)
        start = min(len(within), len(chain)) if shared is None else shared
        within[:] = chain
        for depth, entered in enumerate(chain[start:], start):
            again = entered in self._headed
            self._headed.add(entered)
            caption = ", ".join(filter(None, (entered.caption, "continued" * again)))
            yield Heading(depth, entered.clause, entered.title, caption, [] if again else self._part_remarks(entered))

    def _part_remarks(self, part: Part) -> list[Remark]:
        borrowed = [Remark("borrowed", f"From {part.borrowed}")] if part.borrowed else []
        readings = [self._remark("reading", text, self._count + 1) for text in part.remarks.readings]
        return [*borrowed, *readings, *(self._remark("note", text, self._count + 1) for text in part.remarks.notes)]

    def _remark(self, kind: str, text: str, number: int) -> Remark:
        """In full once, and after that by reference."""
        first = self._remarked.setdefault(text, number)
        return Remark(kind, text if first == number else f"As at line {first}.")

    def _row(self, line: Line, depth: int) -> Block:
        row = row_of(line, self._next_number([line]), depth, self.writer)
        row.meanings, row.changes = list(self._new_meanings(line)), changes_on(self.code, line)
        cases = line.shown if isinstance(line, FormulaLine) else ()
        readings = dict.fromkeys(filter(None, (line.label.reading, *(case.reading for case in cases))))
        row.remarks = [self._remark("reading", text, row.number) for text in readings]
        if row.kind == "step":
            self._meanings[line.label.symbol] = line.label.id
        return row

    def _new_meanings(self, line: Line) -> Iterator[Meaning]:
        """A symbol means what it last meant, unless the row says otherwise."""
        sources: dict[str, set[str]] = defaultdict(set)
        for value in values_in(line):
            if isinstance(value.value, float) and value.line in self.labels:
                sources[value.name].add(value.line)
        for name, (source, *others) in sources.items():
            symbol, label = last_word(name), self.labels[source]
            if others or self._meanings.get(symbol) == source:  # the terms of a sum stand in the table above it
                continue
            self._meanings[symbol] = source
            renamed = label.symbol != symbol and source in self.numbers and not symbol_of(label.symbol).words
            means = ", ".join(filter(None, (label.means, label.part.caption if label.part.tabulate else "")))
            yield Meaning(symbol, label.symbol if renamed else "", means, source, self.numbers.get(source))

    def _table(self, lines: list[Line], depth: int) -> Table:
        parts: dict[Part, list[Line]] = defaultdict(list)
        for line in lines:
            parts[line.label.part].append(line)
        remarks, figures = self._part_remarks(lines[0].label.part), self._figures_for(lines)
        rows = [
            TableRow(self._next_number(own), part.caption, self._cells(own, figures)) for part, own in parts.items()
        ]
        formulas: dict[str, dict[Expr, list[int]]] = defaultdict(lambda: defaultdict(list))
        for line in lines:
            if isinstance(line, FormulaLine):
                formulas[line.label.symbol][line.taken.working.written].append(self.numbers[line.label.id])
        record = self.code.records.get(lines[0].label.part.record)
        means = {name: taken.means for name, taken in record.takes.items()} if record else {}
        means |= {line.label.symbol: line.label.means for line in lines}
        columns, exceptions = [], []
        for name in _column_order(rows):
            cells = [row.cells[name] for row in rows if name in row.cells]
            shared = next((f for f, numbers in formulas[name].items() if len(numbers) == len(cells)), None)
            columns.append(Column(name, means.get(name, ""), cells[0].amount.unit.name, shared))
            exceptions += [
                ([Stage("symbol", Name(name)), Stage("formula", formula, "=")], numbers)
                for formula, numbers in formulas[name].items()
                if shared is None
            ]
        return Table(depth, lines[0].label.part.title, columns, rows, exceptions, remarks)

    def _figures_for(self, lines: list[Line]) -> int:
        workings = [line.taken.working for line in lines if isinstance(line, FormulaLine)]
        return max([FIGURES, *(figures_needed(w.numbers, float(w.value), self.writer.in_degrees) for w in workings)])

    def _cells(self, lines: list[Line], figures: int) -> dict[str, Cell]:
        """A row holds what its formulas read as well as what they give."""
        cells: dict[str, Cell] = {}
        for line in lines:
            for value in values_in(line):
                if "." not in value.name and value.name not in cells:
                    cells[value.name] = Cell(self._in_base(value.value, value.line, figures, quoted=True))
            cells[line.label.symbol] = Cell(self._in_base(line.value, line.label.id, figures), line.label.id)
        return cells

    def _in_base(self, value: Scalar, line: str, figures: int, quoted: bool = False) -> Amount:
        unit = self._unit_of(line)
        unit = unit if unit.name == "deg" else base_unit(unit.dimension)
        return amount(float(value), unit, figures, line if quoted else "")


def _table_of(line: Line) -> tuple[Part | None, str] | None:
    part = line.label.part
    return (part.parent, part.title) if part.tabulate else None


def _fits_a_cell(line: Line) -> bool:
    plain = isinstance(line, FormulaLine) and not (line.taken.condition or line.candidates or line.label.reading)
    return isinstance(line.value, float) and (plain or isinstance(line, FigureLine))


def _column_order(rows: list[TableRow]) -> list[str]:
    """What is only read comes first, then what is worked out, in the order of the fullest row."""
    fullest = sorted(rows, key=lambda row: -len(row.cells))
    names = dict.fromkeys(name for row in fullest for name in row.cells)
    return sorted(names, key=lambda name: all(row.cells[name].id for row in rows if name in row.cells))
