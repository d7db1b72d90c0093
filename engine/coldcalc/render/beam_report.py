"""What a report says of a beam: its diagrams and tables, and the working at each point that governs a check."""

from collections.abc import Iterator
from dataclasses import replace

from coldcalc.design.beams.calculation import BeamCalculation
from coldcalc.design.beams.workings import PointWorking, workings_of
from coldcalc.render import beam as said
from coldcalc.render.beam_drawings import beam_drawings
from coldcalc.render.combinations import factor_remarks
from coldcalc.render.document import (
    Badge,
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Row,
    Table,
    Words,
    renamed,
    styled,
)
from coldcalc.render.guide import Guide, guide_of, renamed_guide
from coldcalc.render.inputs import InputRow, derived_rows, input_rows, inputs_table
from coldcalc.render.shortening import Shortening, shortened
from coldcalc.render.working import Layout
from coldcalc.rules.amending.changes import Change
from coldcalc.rules.lines import InputLine, Line


def _table(cells: said.Cells) -> Table:
    columns = [Column([head], at in cells.right, cells.shares.get(at, 0)) for at, head in enumerate(cells.heads)]

    def cell(head: str, text: str) -> Words:
        return [Badge(text) if head == "Result" else text]

    return Table(columns, [Row(list(map(cell, cells.heads, row))) for row in cells.rows])


def _beam_blocks(beam: BeamCalculation) -> Iterator[Block]:
    yield Heading(2, ["The beam"])
    for drawing in beam_drawings(beam):
        yield Figure(drawing, [styled("bold", drawing.title), f": {drawing.caption}."])
    if beam.worst_in:
        yield from (Heading(2, ["Where each check governs"]), _table(said.points_cells(beam)))
    if beam.combinations:
        yield from (Heading(2, ["Factored reactions"]), _table(said.reactions_cells(beam)))
    hint = Paragraph(["Each load is tried as adverse and as beneficial."], "small")
    yield from (Heading(2, ["Load combinations"]), replace(_table(said.combinations_cells(beam)), notes=[hint]))
    yield from factor_remarks(beam)


class BeamWorking:
    """The lines are numbered on from point to point. One that an earlier point has is cited, and not worked again."""

    def __init__(self, beam: BeamCalculation, depth: str, every_capacity: bool) -> None:
        self.beam, self.depth, self.workings = beam, depth, workings_of(beam, every_capacity)
        self.numbers: dict[str, int] = {}
        self.marked: list[Change] = []
        self.blocks: list[Block] = []
        self.aside = False
        self.accounts = [(each.calculation, each.account, each.names) for each in self.workings]
        shared = [line for each in self.workings for line in each.lines if each.names[line.label.id] == line.label.id]
        self.inputs = list(input_rows(beam, shared))
        for working in self.workings if depth != "summary" else ():
            self.blocks += renamed(list(self._point(working)), working.name_of)
        derived = {row.key: row for row in derived_rows(shared) if row.key in self.numbers or depth == "summary"}
        self.inputs += derived.values()

    def _point(self, working: PointWorking) -> Iterator[Block]:
        own, names, point = working.calculation, working.names, self.beam.points[working.number]
        short = shortened(own, working.lines) if self.depth == "standard" else Shortening()
        statuses = {check.line.label.id: check.status for check in own.checks.values() if check.line}
        layout = Layout(working.lines, own.code, statuses, short)
        layout.legend.follow(
            self._numbers_of(working),
            max(self.numbers.values(), default=0),
        )
        lines: list[Line] = [line for line in working.lines if names[line.label.id] not in self.numbers]
        titles = "; ".join(
            [*(check.title for check in own.checks.values()), *(figure.title for figure in own.figures.values())]
        )
        between = f" The segment runs from {' to '.join(map(said.metres, point.segment))}." if point.segment else ""
        yield Heading(2, [f"Point {working.number}: {titles or 'capacities'}"])
        yield Paragraph(
            [f"At {said.place_text(point)}, in combination {said.loading_text(self.beam, point)}.{between}"]
        )
        if rows := self._own_inputs(working):
            table = inputs_table(rows, {})
            rows_with_ids = [replace(row, id=row.id * (row.id in working.fresh)) for row in table.rows]
            yield replace(table, rows=rows_with_ids)
        yield from layout.blocks(lines)
        self.numbers |= {names[own]: number for own, number in layout.legend.numbers.items()}
        self.marked += layout.legend.marked
        self.aside |= bool(short.aside)

    def _numbers_of(self, working: PointWorking) -> dict[str, int]:
        """Of the lines that are shown so far, by the point's own ids."""
        return {own: self.numbers[name] for own, name in working.names.items() if name in self.numbers}

    def _own_inputs(self, working: PointWorking) -> list[InputRow]:
        """Those that the analysis gave this point, and that its lines read."""
        read = {line.label.id for line in working.lines if isinstance(line, InputLine)}
        own = {key for key in read if working.names[key] not in self.beam.job.entries}
        return [row for row in input_rows(working.calculation, working.lines) if row.key in own]

    def loading(self) -> Iterator[Block]:
        yield from _beam_blocks(self.beam)
        if self.depth != "summary":
            yield from (Heading(2, ["Choices in the analysis"]), _table(said.judgements_cells(self.beam)))

    def guide(self) -> Guide:
        guide: Guide = {}
        for each in reversed(self.workings):
            rows = [row for row in input_rows(each.calculation, each.lines) if row.key in each.names]
            own = guide_of(each.calculation, each.lines, rows, self._numbers_of(each))
            own = {name: entry for name, entry in own.items() if not name.startswith(("capacity:", "figure:"))}
            guide |= renamed_guide(own, each.name_of)
        return guide
