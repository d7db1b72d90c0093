"""`select` and `table`."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from coldcalc.cli.common import (
    BAD_INPUT,
    EXIT_CODES,
    Commands,
    add_json_option,
    add_member_option,
    add_rule_options,
    command,
    deliver,
    print_json,
    spare,
)
from coldcalc.cli.job_commands import write_reports
from coldcalc.design.package import package_of
from coldcalc.errors import InputError
from coldcalc.jobs.members import MEMBERS, members_of, one_member
from coldcalc.jobs.reader import amendments_of, open_job
from coldcalc.render.output import DEPTHS, Formats, format_for, formats_of, json_text
from coldcalc.render.terminal import package_summary

if TYPE_CHECKING:
    from coldcalc.design.ranges.catalogue import BadRow, Catalogue
    from coldcalc.design.ranges.tables import Tables
    from coldcalc.files.tree import Block


def add_commands(commands: Commands) -> None:
    _add_options(command(commands, "select", select), "write the chosen section's report, as check does", True)

    parser = command(commands, "table", table)
    _add_options(parser, "write the tables: .xlsx, .pdf, .html, .docx, .csv or .json; repeat for more", False)
    columns = parser.add_mutually_exclusive_group(required=True)
    about = "find the greatest load at each of these, such as 4m 5m or 3m:8m:0.5m"
    columns.add_argument("--spans", nargs="+", metavar="LENGTH", help=about)
    about = "find the greatest height or span under each of these, such as 0.5kPa 1kPa"
    columns.add_argument("--loads", nargs="+", metavar="LOAD", help=about)
    about = "limit deflection to the span over each of these, in place of the job's own limit"
    parser.add_argument("--span-ratios", nargs="+", default=[], metavar="N", help=about)
    about = "give the reports behind this section's cells, in place of the tables"
    parser.add_argument("--report", metavar="SECTION", help=about)


def _add_options(parser: ArgumentParser, writes: str, needs_catalogue: bool) -> None:
    parser.add_argument("job", type=Path, help="a job file, which supplies what the catalogue does not")
    about = "a CSV or XLSX table with a row for each section, whose columns are keys of a job"
    about += "" if needs_catalogue else "; without it, the job's own section"
    parser.add_argument("--catalogue", type=Path, required=needs_catalogue, metavar="TABLE", help=about)
    parser.add_argument("--sheet", metavar="NAME", help="the sheet of a workbook to read")
    parser.add_argument("--code", metavar="ID", help="a code to use in place of the job's own")
    add_rule_options(parser)
    parser.add_argument("-o", "--output", type=Path, action="append", default=[], metavar="FILE", help=writes)
    parser.add_argument("--depth", choices=DEPTHS, default="standard", help="of a report")
    parser.add_argument("--office", type=Path, metavar="FILE", help="an office's name, logo, template and style")
    add_member_option(parser)
    add_json_option(parser)


def _catalogue(job: "Block", options: Namespace) -> "Catalogue":
    from coldcalc.design.batch.run import Batch
    from coldcalc.design.ranges.catalogue import own_section, read_catalogue

    if options.sheet and not options.catalogue:
        raise InputError("--sheet chooses a sheet of the catalogue, so it needs --catalogue.")
    batch = Batch(job, options.code, options.clauses, options.amend)
    return read_catalogue(options.catalogue, batch, options.sheet) if options.catalogue else own_section(batch)


def _catalogue_file(options: Namespace) -> list[Path]:
    return [options.catalogue] if options.catalogue else []


def _exit_code(status: str, bad: "Iterable[BadRow]") -> int:
    messages = dict.fromkeys(row.message for row in bad)
    for message in messages:
        print(f"error: {message}", file=sys.stderr)
    return BAD_INPUT if messages else EXIT_CODES[status]


def select(options: Namespace) -> int:
    """Find the lightest section of a catalogue that passes."""
    from coldcalc.design.ranges import selection
    from coldcalc.render.ranges.selection import selection_json, selection_text

    job = open_job(options.job)
    job = one_member(job, options.member) if MEMBERS in job or options.member is not None else job
    found = selection.select(_catalogue(job, options))
    if found.package and options.output:
        write_reports(found.package, options, [options.catalogue])
    if options.json:
        print_json(selection_json(found))
    else:
        done = "Wrote {}" if found.package else "With no section chosen, {} was not written."
        print(selection_text(found), *(f"\n{done.format(path)}" for path in options.output), sep="\n")
    return _exit_code(found.status, found.bad)


def table(options: Namespace) -> int:
    """Make load-span tables or stud-height tables for a catalogue, or for the job's own section."""
    from coldcalc.design.ranges.catalogue import only
    from coldcalc.design.ranges.tables import request_for, tabulate
    from coldcalc.render.ranges.as_data import tables_json, tables_text

    request = request_for(options.spans, options.loads, options.span_ratios)
    file = open_job(options.job)
    jobs = members_of(file) if options.member is None else {options.member: one_member(file, options.member)}
    catalogues = {name: _catalogue(_titled(job, file), options) for name, job in jobs.items()}
    if options.report is not None:
        return _reports({n: tabulate(only(c, options.report), request) for n, c in catalogues.items()}, file, options)
    every: dict[str, Tables] = {}
    formats, read = _formats(every, file, options)
    for path in options.output:  # before the work, which takes a while
        spare(path, read)
        format_for(path, formats)
    every |= {name: tabulate(catalogue, request, _show_progress) for name, catalogue in catalogues.items()}
    deliver(options, read, lambda: tables_json(every), formats, lambda: tables_text(every))
    doubtful = any(cell.status == "incomplete" for tables in every.values() for cell in tables.cells)
    return _exit_code("incomplete" if doubtful else "pass", (row for tables in every.values() for row in tables.bad))


def _titled(job: "Block", file: "Block") -> "Block":
    """A member with no title takes the file's. A file with no members keeps its named sections for the rows."""
    title = {key: node for key, node in file.entries.items() if key == "title"}
    return replace(job, entries=title | job.entries) if MEMBERS in file else file


def _formats(every: "Mapping[str, Tables]", file: "Block", options: Namespace) -> tuple[Formats, list[Path]]:
    """With the files that were read."""
    from coldcalc.render.office import office_of
    from coldcalc.render.ranges.as_data import tables_csv, tables_json
    from coldcalc.render.ranges.as_document import tables_document
    from coldcalc.render.ranges.as_workbook import tables_workbook

    office, read = office_of(file, options.office)
    formats: Formats = {
        ".xlsx": lambda: tables_workbook(every, office),
        **formats_of(lambda: tables_document(every, office)),
        ".csv": lambda: tables_csv(every),
        ".json": lambda: json_text(tables_json(every)),
    }
    return formats, [*read, options.job, *_catalogue_file(options), *amendments_of(file), *options.amend]


def _show_progress(done: int, total: int) -> None:
    if sys.stderr.isatty():
        print(f"\r{f'{done} of {total} cells' * (done < total):24}\r", end="", file=sys.stderr, flush=True)


def _reports(every: "Mapping[str, Tables]", file: "Block", options: Namespace) -> int:
    from coldcalc.render.ranges.cell_reports import jobs_behind

    package = package_of(jobs_behind(every, file), options.code, options.clauses, options.amend)
    if options.output:
        write_reports(package, options, _catalogue_file(options))
    if options.json:
        print_json(package.as_json())
    else:
        summary = package_summary(package, "see the report that -o writes")
        print(summary, *(f"\nWrote {path}" for path in options.output), sep="\n")
    return EXIT_CODES[package.status]
