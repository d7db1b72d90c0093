"""`batch`."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from coldcalc.cli.common import (
    BAD_INPUT,
    EXIT_CODES,
    Commands,
    add_json_option,
    add_rule_options,
    command,
    print_json,
    spare,
)
from coldcalc.errors import InputError, Place
from coldcalc.files.disk import check_writable
from coldcalc.files.tree import Block
from coldcalc.jobs.reader import amendments_of, open_job
from coldcalc.render.output import DEPTHS, write_edition

if TYPE_CHECKING:
    from coldcalc.design.batch.run import Batch
    from coldcalc.render.batch.results import Results

_RESULTS, _REPORTS = (".csv", ".xlsx", ".json"), (".html", ".pdf", ".docx")
_NEEDS_A_JOB = "Give the code, the steel and the sections with --job FILE, and each member's own with --members TABLE."


def add_commands(commands: Commands) -> None:
    parser = command(commands, "batch", batch)
    add = parser.add_argument
    add("table", type=Path, help="a CSV or XLSX table whose columns are keys of a job, or an export of forces")
    add("--job", type=Path, metavar="BASE", help="a job that supplies what the tables do not")
    add("--members", type=Path, metavar="TABLE", help="a table that gives each member or group its own keys")
    add(
        "--case",
        action="append",
        default=[],
        metavar="NAME",
        help="a load case to check, such as ULS*; repeat for more",
    )
    add("--sheet", metavar="NAME", help="the one sheet of a workbook to read")
    add("--layout", type=Path, metavar="FILE", help="what the columns of another program's export mean")
    add("--code", metavar="ID", help="a code to use in place of the job's own")
    add_rule_options(parser)
    wanted = "write the results (.csv, .xlsx, .json) or members' reports (.html, .pdf, .docx); repeat for more"
    add("-o", "--output", type=Path, action="append", default=[], metavar="FILE", help=wanted)
    add("--summary", type=Path, metavar="FILE", help="write the summary by member as .csv")
    add("--report", action="append", default=[], metavar="MEMBER", help="a member to report on; repeat for more")
    add("--worst", type=int, metavar="N", help="report on the worst N members: 1, unless --report is given")
    add("--depth", choices=DEPTHS, default="standard", help="of the reports")
    add_json_option(parser)


def batch(options: Namespace) -> int:
    """Check each row of a table, or of an analysis program's export of forces."""
    from coldcalc.cli.progress import long_run
    from coldcalc.design.batch.run import Batch
    from coldcalc.jobs.tables.opening import rows_to_check
    from coldcalc.render.batch.results import Results
    from coldcalc.render.batch.summary import summary_json, summary_text
    from coldcalc.render.batch.writing import write_results

    run = Batch(open_job(options.job) if options.job else Block(), options.code, options.clauses, options.amend)
    outputs = _outputs(options, run.base)
    table = rows_to_check(options.table, run.specs, options.members, options.case, options.sheet, options.layout)
    if table.program and not (options.job or options.members):
        raise InputError(f"holds only forces from {table.program}. {_NEEDS_A_JOB}", table.place)
    with Results(table) as results:
        with long_run() as show:
            show("Checking")
            for chunk, verdicts in run.run(table):
                results.add(chunk, verdicts)
                show(f"Checked {results.count:,} rows" + f" of about {table.lines:,}" * (table.lines > results.count))
            for path in (path for path in outputs if path.suffix.lower() in _RESULTS):
                write_results(path, path is options.summary, results, run, show)
        if options.json:
            print_json(summary_json(results, run))
        else:
            print(summary_text(results, run), flush=True)
        more = results.tally["error"] - len(results.errors)
        for message in [
            *results.errors,
            *[f"and {more:,} more bad rows, each with its message in the results."] * bool(more),
        ]:
            print(f"error: {message}", file=sys.stderr)
        _write_reports([path for path in outputs if path.suffix.lower() in _REPORTS], options, results, run)
    if outputs and not options.json:
        print("", *(f"Wrote {path}" for path in outputs), sep="\n")
    return BAD_INPUT if results.status == "error" else EXIT_CODES[results.status]


def _outputs(options: Namespace, base: Block) -> list[Path]:
    """Each is tried now, so that a long run does not end with nowhere to write."""
    outputs: list[Path] = [*options.output, *filter(None, [options.summary])]
    read = [*filter(None, (options.table, options.job, options.members, options.layout)), *options.amend]
    for path in outputs:
        endings = (".csv",) if path is options.summary else (*_RESULTS, *_REPORTS)
        if path.suffix.lower() not in endings:
            raise InputError(f"cannot be written: its name must end in {' or '.join(endings)}.", Place(str(path)))
        spare(path, [*read, *amendments_of(base)])
        check_writable(path)
        if sum(other.resolve() == path.resolve() for other in outputs) > 1:
            raise InputError("is to be written twice. Give each output its own name.", Place(str(path)))
    if options.worst is not None and options.worst < 1:
        raise InputError("--worst must be 1 or more.")
    if any(path.suffix.lower() in _REPORTS for path in outputs):
        from coldcalc.render.office import office_of

        for path in outputs:
            spare(path, office_of(base)[1])
    elif options.report or options.worst:
        raise InputError("--report and --worst need a file for the reports, such as: -o working.pdf")
    return outputs


def _write_reports(paths: list[Path], options: Namespace, results: "Results", run: "Batch") -> None:
    if paths:
        from coldcalc.render.batch.reports import package_for
        from coldcalc.render.edition import Edition
        from coldcalc.render.office import office_of

        package = package_for(results, run, options.report, options.worst or (0 if options.report else 1))
        edition = Edition(package, options.depth, office_of(run.base)[0])
        for path in paths:
            write_edition(edition, path)
