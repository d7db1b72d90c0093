"""A job as a workbook in which every step is a live formula over named inputs."""

import math
from collections.abc import Sequence
from datetime import datetime

from coldcalc.design.calculation import Calculation
from coldcalc.design.envelope import Envelope, as_beam
from coldcalc.errors import InputError
from coldcalc.render.document import Office
from coldcalc.render.workbook.flow import Names
from coldcalc.render.workbook.member import Member
from coldcalc.render.workbook.recalculation import Recalculation
from coldcalc.render.workbook.sheet import Book
from coldcalc.render.workbook.statuses import Reasons
from coldcalc.render.workbook.summary_sheet import (
    new_schedule,
    new_summary,
    reasons_sheet,
    schedule_sheet,
    summary_sheet,
)
from coldcalc.render.workbook.working_sheet import passes_sheet, working_sheet
from coldcalc.rules.facts import block_of

_NO_DATE = datetime(1980, 1, 1)  # the file must have one, and the same job must give the same bytes


def xlsx_bytes(title: str, members: Sequence[Calculation], office: Office, depth: str = "standard") -> bytes:
    """At `depth` full, every action is live, and every check and capacity is there."""
    for calculation in members:
        if isinstance(calculation, Envelope):
            raise _refusal(calculation)
    book, reasons, names, several = Book(office), Reasons(), Names(), len(members) > 1
    schedule, live = new_schedule(book) if several else None, []
    for number, calculation in enumerate(members, 1):
        member = Member(calculation, depth == "full", reasons, names, f"m{number}_" * several)
        _confirm(member, book.worked)
        tab, own_title = f"{number} " * several, calculation.job.title or title
        summary = new_summary(book, f"{tab}Summary")
        working_sheet(book, f"{tab}Working", own_title, member)
        if member.working.passes:
            passes_sheet(book, f"{tab}Passes", own_title, member)
        summary_sheet(summary, own_title, member)
        live.append(member)
    if schedule:
        schedule_sheet(schedule, title, live)
    reasons_sheet(book, reasons)
    for sheet in book.sheets:
        sheet.write()
    for cell in names.cells.values():
        book.workbook.define_name(cell.name, f"={cell.address(fixed=True)}")
    book.workbook.set_properties({"title": "".join(filter(str.isprintable, title))[:255], "created": _NO_DATE})
    book.workbook.close()
    return book.file.getvalue()


def _refusal(envelope: Envelope) -> InputError:
    job = envelope.job
    block, one = ("beam", "point") if as_beam(envelope) else ("loads", "combination")
    line = min((entry.place.line or 0 for key, entry in job.entered.items() if block_of(key) == block), default=0)
    return InputError(
        f"a workbook checks one set of actions, so it cannot hold a job with '{block}:'. Choose .html, .pdf, .docx or "
        f".json. For a workbook of one {one}, put its factored actions from the report under 'actions:' instead.",
        job.place.under(block, line),
    )


def _confirm(member: Member, worked: Recalculation) -> None:
    """The formulas must give the engine's own results, or there is no workbook."""
    calculation = member.calculation
    pairs: list[tuple[object, object]] = [(worked.value(member.verdict), calculation.status.replace("_", " ").upper())]
    for name, check in member.checks.items():
        if name in calculation.checks and calculation.checks[name].utilisation is not None:
            pairs.append((worked.value(check.value), calculation.checks[name].utilisation))
    for name, capacity in member.capacities.items():
        if (value := (calculation.capacities | calculation.figures)[name].value) is not None:
            pairs.append((worked.value(capacity.value), value))
    for ours, engine in pairs:
        if not (
            math.isclose(ours, engine, rel_tol=1e-7)
            if isinstance(ours, float) and isinstance(engine, float)
            else ours == engine
        ):
            raise InputError(
                f"a workbook would give {ours} for this job, where the program gives {engine}. Choose another format."
            )
