"""The library's public face."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from coldcalc.design.as_json import as_json
from coldcalc.design.calculation import Calculation
from coldcalc.design.check import calculate
from coldcalc.errors import InputError
from coldcalc.jobs.reader import JobSource, open_job

StrPath = str | PathLike[str]


class Result:
    """What `check` found."""

    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation

    @property
    def status(self) -> str:
        """pass, fail, incomplete or no_actions."""
        return self._calculation.status

    def to_dict(self) -> dict[str, Any]:
        """The capacities, checks, steps and notes, as `coldcalc check --json` prints them."""
        return as_json(self._calculation)

    def write(self, path: StrPath) -> None:
        """Write the report, in the format that the file's ending names."""
        from coldcalc.render.output import write_report

        write_report(self._calculation, Path(path))

    def __repr__(self) -> str:
        return f"<coldcalc.Result {self._calculation.code.id}: {self.status}>"


def check(
    job: JobSource, code: str | None = None, amendments: Iterable[StrPath] = (), clauses: StrPath | None = None
) -> Result:
    """Check a job, given as the path of a YAML or JSON file or as a mapping. Bad input raises InputError.

    `code` takes the place of the job's own, `amendments` are files to apply besides those that the job lists, and
    `clauses` is a folder of rules to use instead of the shipped ones.
    """
    files = [amendments] if isinstance(amendments, str | PathLike | Mapping) else amendments or ()
    folder = None if clauses is None else Path(clauses)
    return Result(calculate(open_job(job), code, folder, [_amendment(file) for file in files]))


def _amendment(file: object) -> Path:
    if not isinstance(file, str | PathLike):
        raise InputError(f"an amendment is the path of a file, not {type(file).__name__}.")
    return Path(file)
