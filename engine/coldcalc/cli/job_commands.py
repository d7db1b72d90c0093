"""`check` and `new`."""

from argparse import Namespace
from pathlib import Path

from coldcalc.cli.common import EXIT_CODES, Commands, add_json_option, add_rule_options, command, print_json, spare
from coldcalc.design.as_json import as_json
from coldcalc.design.check import calculate
from coldcalc.errors import InputError, Place
from coldcalc.files.disk import read_text, shipped, write_whole
from coldcalc.jobs.reader import open_job
from coldcalc.render.output import write_report
from coldcalc.render.terminal import summary


def add_commands(commands: Commands) -> None:
    parser = command(commands, "check", check)
    parser.add_argument("job", type=Path, help="a job file, in YAML or JSON")
    parser.add_argument("--code", metavar="ID", help="a code to use in place of the job's own")
    add_rule_options(parser)
    parser.add_argument("-o", "--output", type=Path, action="append", default=[], metavar="FILE", help="write a report")
    parser.add_argument("--depth", choices=("summary", "standard", "full"), default="standard", help="of the report")
    add_json_option(parser)

    parser = command(commands, "new", new)
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="write it to a new file")


def check(options: Namespace) -> int:
    """Check a job, print a summary and write its report."""
    calculation = calculate(open_job(options.job), options.code, options.clauses, options.amend)
    for path in options.output:
        spare(path, [options.job, *(Path(each.source.place.path) for each in calculation.code.amendments)])
        write_report(calculation, path, options.depth)
    if options.json:
        print_json(as_json(calculation))
    else:
        print(summary(calculation), *(f"\nWrote {path}" for path in options.output), sep="\n")
    return EXIT_CODES[calculation.status]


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
