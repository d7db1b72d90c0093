"""One job's report: page one, the inputs, the drawings and the working."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from coldcalc.design.account import Account, account_of
from coldcalc.design.amended import amended
from coldcalc.design.calculation import Calculation
from coldcalc.render.blocks import Row
from coldcalc.render.drawing import Drawing, effective_drawing, gross_drawing
from coldcalc.render.html import page
from coldcalc.render.inputs import InputRow, input_rows
from coldcalc.render.working import Layout

_CENTROID = "y_e"  # the step of a record that `draws`


@dataclass(frozen=True)
class Stopped:
    """Results that share one status and one reason."""

    titles: list[str]
    status: str
    reason: str


def report_page(calculation: Calculation, depth: str) -> str:
    """`depth` is summary (page one alone), standard (with the working of the checks) or full (of every capacity)."""
    every_capacity = depth == "full" or not calculation.checks
    account = account_of(calculation, every_capacity)
    layout = Layout(account.lines, calculation.code)
    blocks = [] if depth == "summary" else layout.blocks(account.lines)
    statuses = {check.line.label.id: check.status for check in calculation.checks.values() if check.line}
    rows = [block for block in blocks if isinstance(block, Row)]
    for row in rows:  # within its capacity, a check may still be no pass
        row.status = statuses.get(row.id, row.status)
    notes = defaultdict(list)
    for note in account.notes:
        notes[note.kind].append(note)
    inputs = list(input_rows(calculation, account.lines))
    return page(
        "report.html",
        title=calculation.job.title or "Calculation",
        calculation=calculation,
        amended=amended(calculation),
        marked=[change for row in rows for change in row.changes],
        every_capacity=every_capacity,
        stopped=_stopped(calculation),
        notes=notes,
        inputs=inputs,
        restraints=[row for row in inputs if calculation.code.inputs[row.key].along_member],
        described=_described(inputs),
        summary=depth == "summary",
        drawings=[] if depth == "summary" else list(_drawings(calculation, account)),
        blocks=blocks,
        numbers=layout.numbers,
    )


def _stopped(calculation: Calculation) -> list[Stopped]:
    titles = defaultdict(list)
    for check in calculation.checks.values():
        if check.reason:
            titles[check.status, check.reason].append(check.title)
    return [Stopped(names, status, reason) for (status, reason), names in titles.items()]


def _described(inputs: list[InputRow]) -> dict[str, list[InputRow]]:
    """What is being checked, by block of the job. Restraints and actions have their own places on page one."""
    blocks = defaultdict(list)
    for row in inputs:
        block = row.key.partition(".")[0]
        if row.origin == "entered" and block not in ("member", "actions"):
            blocks[block].append(row)
    return blocks


def _drawings(calculation: Calculation, account: Account) -> Iterator[Drawing]:
    section = calculation.section
    if section is None:
        return
    yield gross_drawing(section)
    for kept in account.effective_sections:
        own = [line for line in account.lines if line.label.part is kept.part]
        if kept.lengths and own:
            centroid = next((float(line.value) for line in own if line.label.symbol == _CENTROID), None)
            yield effective_drawing(section, kept, centroid, own[0].label.id)
