"""The full working of chosen members of a table, as one package of reports."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from coldcalc.design.batch.members import key_of, names_in
from coldcalc.design.batch.run import Batch
from coldcalc.design.batch.verdicts import ERROR, FAIL, INCOMPLETE, NO_ACTIONS, PASS, VERDICTS
from coldcalc.design.package import Omitted, Package, package_of
from coldcalc.errors import InputError, quoted
from coldcalc.files.tree import Block, Node, Text
from coldcalc.formula.text import utilisation_text
from coldcalc.jobs.members import MEMBERS, MOST_MEMBERS, one_member
from coldcalc.jobs.tables.rows import row_name, with_key
from coldcalc.jobs.tables.table import Chunk
from coldcalc.render.batch.results import Results

_OF_THE_FILE = ("format", "title", "project", "amendments", "office")
_MOST_OMITTED = 200
_IN_PART = ["member", "checked_in_part"]  # no rule reads it, so a report that has it is no pass


def package_for(results: Results, batch: Batch, names: Sequence[str], worst: int) -> Package:
    """Each member's governing row, and the row that keeps it from passing if that is another."""
    members, table = results.members, results.table
    sound = members.counts[ERROR] < members.counts.sum(axis=0)
    chosen = np.flatnonzero(sound)[:worst].tolist()
    for name in names:
        if not len(found := np.flatnonzero(members.keys == key_of(name))):
            raise InputError(f"has no member {quoted(name)} to report on.", table.place)
        if not sound[found[0]]:
            raise InputError(f"has only bad rows for {quoted(name)}, so there is nothing to report on.", table.place)
        chosen.append(int(found[0]))
    rows = {int(members.governing[at]): at for at in chosen}
    rows |= {int(members.deciding[at]): at for at in chosen if members.status[at] != ERROR}
    rows = dict(sorted(rows.items(), key=lambda pair: pair[1]))
    if not rows:
        raise InputError("has only bad rows, so there is nothing to report on.", table.place)
    if len(rows) > MOST_MEMBERS:
        raise InputError(f"has {len(rows):,} rows to report on, and a report holds {MOST_MEMBERS}.", table.place)
    whole = (
        f"{len(set(chosen)):,} of {len(members.status):,} members shown. Verdict on all rows: {results.status.upper()}"
    )
    title = ": ".join(filter(None, (batch.base.prose("title", ""), whole)))
    others = np.setdiff1d(np.flatnonzero(np.isin(members.status, (FAIL, ERROR, INCOMPLETE))), chosen)
    omitted = _omitted(results, others[:_MOST_OMITTED])
    package = _titled(_job_of(results, batch, rows), title, batch)
    return replace(package, omitted=omitted, unlisted=len(others) - len(omitted))


def _omitted(results: Results, members: np.ndarray) -> tuple[Omitted, ...]:
    """Each at the row that keeps it from passing."""
    found = {}
    for some, chunk, verdicts, places in results.rows_at(results.members.deciding[members]) if len(members) else ():
        names = names_in(results.table, chunk)
        for order, row in zip(some.tolist(), places.tolist(), strict=True):
            status, value = verdicts.status[row], float(verdicts.utilisation[row])
            failed = results.titles.get(verdicts.texts["governing"][row]) if status == FAIL else None
            figure = "–" if np.isnan(value) or status != FAIL else utilisation_text(value, True)
            why = "It is a bad row." if status == ERROR else verdicts.texts["message"][row].partition(" | ")[0]
            name, where, finding = map(_printable, (names[row], _where(results, chunk, row), failed or why))
            found[order] = Omitted(name, where, finding, figure, VERDICTS[status])
    return tuple(found[order] for order in sorted(found))


def package_of_row(results: Results, batch: Batch, row: int) -> Package:
    """Rows are counted from 0."""
    if not 0 <= row < results.count:
        raise InputError(f"has only {results.count:,} rows.", results.table.place)
    ((_, chunk, verdicts, (place,)),) = results.rows_at(np.array([row]))
    if verdicts.status[place] == ERROR:
        raise InputError(f"This row is bad, so it has no report. {verdicts.texts['message'][place]}")
    name = names_in(results.table, chunk)[place]
    member = int(np.flatnonzero(results.members.keys == key_of(name))[0])
    job = one_member(_job_of(results, batch, {row: member}), None)
    return _titled(job, f"{_printable(name)}: {job.text('title')}", batch)


def _titled(job: Block, title: str, batch: Batch) -> Package:
    document = Block(job.entries | {"title": Text(title, job.place)}, job.place)
    return package_of(document, batch.code, batch.clauses, batch.amendments)


def _job_of(results: Results, batch: Batch, rows: dict[int, int]) -> Block:
    """A job file with a member for each row. `rows` gives the table's member that each belongs to."""
    members, table = results.members, results.table
    jobs: dict[int, tuple[str, Block]] = {}
    for some, chunk, verdicts, places in results.rows_at(np.array(list(rows))):
        for order, row in zip(some.tolist(), places.tolist(), strict=True):
            name = _printable(names_in(table, chunk)[row])
            member = list(rows.values())[order]
            title = _title(results, chunk, row, members.counts[:, member])
            if members.status[member] == FAIL and verdicts.status[row] != FAIL:
                title += ". The member FAILS in another row"
            job = batch.worst_document(table, chunk, row)
            shows_why = verdicts.status[row] == INCOMPLETE and not any(mask[row] for mask in chunk.doubts.values())
            if members.status[member] in (ERROR, INCOMPLETE) and not shows_why:
                job = with_key(job, _IN_PART, Text("true", job.place))
            own = {key: node for key, node in job.entries.items() if key not in _OF_THE_FILE}
            jobs[order] = name, Block(own | {"title": Text(_printable(title), job.place)}, job.place)
    listed: dict[str, Node] = {}
    for name, job in (jobs[order] for order in sorted(jobs)):
        taken = name.casefold() in map(str.casefold, listed)
        listed[f"{name} (line {job.place.line})" if taken else name] = job
    shared = {key: node for key, node in batch.base.entries.items() if key in _OF_THE_FILE}
    return Block(shared | {MEMBERS: Block(listed, table.place)}, batch.base.place)


def _where(results: Results, chunk: Chunk, row: int) -> str:
    where = row_name(results.table, chunk, row).removeprefix(names_in(results.table, chunk)[row]).lstrip(", ")
    return ", ".join(filter(None, (where, f"{chunk.sheet} line {chunk.lines[row]}".strip())))


def _title(results: Results, chunk: Chunk, row: int, counts: np.ndarray) -> str:
    """A report is of one row, so what keeps the whole member from passing must stand in its title."""
    parts = [f"{_where(results, chunk, row)}."]
    open_rows = [f"{n} {kind}" for n, kind in ((counts[ERROR], "bad"), (counts[INCOMPLETE], "incomplete")) if n]
    if open_rows and counts.sum() - counts[PASS] - counts[NO_ACTIONS] == counts[ERROR] + counts[INCOMPLETE]:
        parts.append(f"The member is NOT PASSED: of its {counts.sum()} rows, {' and '.join(open_rows)}.")
    parts += [f"{text[0].upper()}{text[1:].partition('. ')[0]}." for text, rows in chunk.doubts.items() if rows[row]]
    parts += [text.partition(". ")[0].rstrip(".") + "." for text, rows in chunk.warnings.items() if rows[row]]
    return " ".join(parts).removesuffix(".")


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split()))) or "?"
