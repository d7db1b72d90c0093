"""`schema`."""

from argparse import Namespace
from pathlib import Path

from coldcalc.cli.common import Commands, command, print_json
from coldcalc.errors import InputError, Place
from coldcalc.files.disk import write_whole
from coldcalc.render.output import json_text


def add_commands(commands: Commands) -> None:
    parser = command(commands, "schema", schema)
    parser.add_argument("kind", metavar="KIND", help="job, clauses or amendment")
    parser.add_argument("--clauses", type=Path, metavar="DIR", help="a folder of rules whose codes and inputs to add")
    parser.add_argument("-o", "--output", type=Path, metavar="FILE", help="a .json file; without it, it is printed")


def schema(options: Namespace) -> int:
    """Give the JSON Schema with which an editor completes and explains a file's keys."""
    from coldcalc.design.schemas import schema_of

    if options.output and options.output.suffix.lower() != ".json":
        raise InputError("cannot be written: its name must end in .json.", Place(str(options.output)))
    found = schema_of(options.kind, options.clauses)
    if options.output:
        write_whole(options.output, json_text(found).encode())
        print(f"Wrote {options.output}")
    else:
        print_json(found)
    return 0
