"""`check` and `new`."""

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from coldcalc.cli.common import (
    EXIT_CODES,
    Commands,
    add_json_option,
    add_member_option,
    add_rule_options,
    command,
    print_json,
    spare,
)
from coldcalc.design.package import Package, package_of
from coldcalc.errors import InputError, Place
from coldcalc.files.disk import read_text, shipped, write_whole
from coldcalc.jobs.members import one_member
from coldcalc.jobs.reader import open_job
from coldcalc.render.output import DEPTHS, write_edition
from coldcalc.render.terminal import package_summary

_TABLES = (".csv", ".xlsx")


def add_commands(commands: Commands) -> None:
    parser = command(commands, "check", check)
    parser.add_argument("job", type=Path, help="a job file, in YAML or JSON")
    parser.add_argument("--code", metavar="ID", help="a code to use in place of the job's own")
    add_rule_options(parser)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="write a report: .html, .pdf, .docx, .xlsx or .json; repeat for more",
    )
    parser.add_argument("--depth", choices=DEPTHS, default="standard", help="of the report")
    parser.add_argument("--office", type=Path, metavar="FILE", help="an office's name, logo, template and style")
    add_member_option(parser)
    add_json_option(parser)

    parser = command(commands, "new", new)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write it to a new file")


def check(options: Namespace) -> int:
    """Check a job, print a summary and write its report."""
    if options.job.suffix.lower() in _TABLES:
        raise InputError("is a table, and not a job. To check its rows, use: coldcalc batch", Place(str(options.job)))
    document = open_job(options.job)
    document = document if options.member is None else one_member(document, options.member)
    package = package_of(document, options.code, options.clauses, options.amend)
    if options.output or options.office or "office" in document:
        write_reports(package, options)
    if options.json:
        print_json(package.as_json())
    else:
        print(package_summary(package), *(f"\nWrote {path}" for path in options.output), sep="\n")
    return EXIT_CODES[package.status]


def write_reports(package: Package, options: Namespace, also_read: Sequence[Path] = ()) -> None:
    from coldcalc.render.edition import Edition
    from coldcalc.render.office import office_of

    office, read = office_of(package.document, options.office)
    amendments = (each for member in package.members.values() for each in member.code.amendments)
    read += [options.job, *also_read, *(Path(each.source.place.path) for each in amendments)]
    edition = Edition(package, options.depth, office)
    for path in options.output:
        spare(path, read)
        write_edition(edition, path)


def new(options: Namespace) -> int:
    """Print a commented job to start from."""
    text = read_text(shipped("reports") / "new-job.yaml")
    if options.output is None:
        print(text, end="")
        return 0
    if options.output.exists():
        raise InputError("exists already, and was left as it is. Choose another name.", Place(str(options.output)))
    write_whole(options.output, text.encode())
    print(f"Wrote {options.output}. Edit it, then run: coldcalc check {options.output} -o report.html")
    return 0
