"""`serve`."""

from argparse import ArgumentTypeError, Namespace
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from coldcalc.cli.common import Commands, command

_PORT = 8765  # always the same, since a browser keeps the open job under the page's address


def add_commands(commands: Commands) -> None:
    add = command(commands, "serve", serve).add_argument
    add("--port", type=_whole(0, 65535), metavar="N", help=f"default: {_PORT}, or the next that is free; 0 for any")
    add("--open", action="store_true", help="open the workbench in the browser")
    add("--clauses", type=Path, metavar="DIR", help="a folder of rules to use in place of the shipped ones")
    add("--time-limit", type=_whole(1, 86400), default=60, metavar="SECONDS", help="of one request (default: 60)")


def _whole(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and least <= int(text) <= most):
            raise ArgumentTypeError(f"give a whole number from {least} to {most}")
        return int(text)

    return read


def serve(options: Namespace) -> int:
    """Start the workbench, for a browser on this machine."""
    from coldcalc.web.server import run

    with suppress(KeyboardInterrupt):
        run(options.port, _PORT, options.open, options.clauses, options.time_limit)
    return 0
