"""The `coldcalc` command."""

import argparse
import atexit
import gc
import io
import os
import sys
import warnings
from collections.abc import Sequence

from coldcalc.cli import (
    batch_command,
    change_commands,
    compare_command,
    job_commands,
    range_commands,
    rule_commands,
    rulebook_command,
    schema_command,
    section_command,
    serve_command,
    verify_command,
)
from coldcalc.cli.common import BAD_INPUT
from coldcalc.errors import InputError
from coldcalc.version import __version__


def _show_warning(message: Warning | str, *where: object, **more: object) -> None:
    print(f"warning: {message}", file=sys.stderr)


def main(arguments: Sequence[str] | None = None) -> int:
    # A run makes many objects and little garbage: searching them often, and at exit, takes a quarter of its time.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # or Windows would write a pipe in its local code page
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    parser = argparse.ArgumentParser(
        prog="coldcalc",
        description="Checks cold-formed steel to design codes whose rules are YAML, and shows its working.",
        epilog="Exit codes: 0 pass or nothing to judge, 1 fail or not verified, 2 bad input, 3 incomplete.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"coldcalc {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    about_jobs = (job_commands, section_command, verify_command, compare_command, batch_command, range_commands)
    for module in (*about_jobs, rule_commands, rulebook_command, change_commands, serve_command, schema_command):
        module.add_commands(commands)
    if not (sys.argv[1:] if arguments is None else arguments):
        parser.exit(BAD_INPUT, f"{parser.format_help()}\nerror: give a command. To start: coldcalc new -o job.yaml\n")
    options = parser.parse_args(arguments)
    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            code: int = options.run(options)
        sys.stdout.flush()
    except InputError as error:
        print(f"error: {error}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # the reader has gone, as `head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130
    return code
