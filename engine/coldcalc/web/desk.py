"""The files of one request, which are all that its job can name."""

import base64
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any

from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.tree import Block, Text
from coldcalc.jobs.reader import file_finder, open_job
from coldcalc.web.sent import Encoded

JOB = "this job"  # no file that is sent can have this name, since it has no ending
# Only kinds that the program reads, so that no library finds settings or code of its own in the folder.
_ENDINGS = "yaml|yml|json|csv|tsv|txt|out|anl|xlsx|xlsm|xls|ods|dxf|png|jpg|jpeg|css|html|htm|ttf|otf|ttc"
_NAME = re.compile(rf'(?!(con|prn|aux|nul|com\w|lpt\w) *\.)[^\\/:*?"<>|]{{1,120}}\.({_ENDINGS})', re.IGNORECASE)


class MissingFileError(InputError):
    def __init__(self, name: str, place: Place | None) -> None:
        super().__init__(f"the file {quoted(name)} was not given with this job, and no path is read here.", place)
        self.name = name


@dataclass
class Desk:
    """Its files stand in the worker's own folder, under bare names, so that equal requests share compiled rules.

    `clauses` is the folder of rules that the server was started with.
    """

    clauses: Path | None
    _files: dict[str, Path] = field(default_factory=dict)
    _named_as: dict[Path, PureWindowsPath] = field(default_factory=dict)

    def put(self, name: str, content: str | Encoded) -> Path:
        if not (name.isprintable() and _NAME.fullmatch(name)):
            endings = _ENDINGS.replace("|", ", ")
            raise InputError(f"{quoted(name)} must be a plain file name, with no folder, ending in one of: {endings}.")
        if name.casefold() in self._files:
            raise InputError(f"two files are named {quoted(name)}. Give each its own name.")
        return self._write(name, content)

    def _write(self, name: str, content: str | Encoded) -> Path:
        path = Path(name)
        try:
            own = content.encode() if isinstance(content, str) else base64.b64decode(content.base64, validate=True)
            path.write_bytes(own)
        except (ValueError, OSError) as error:
            cause = error.strerror if isinstance(error, OSError) else "it is not sound text or base64"
            raise InputError(f"cannot be taken: {cause}.", Place(name)) from None
        return self._files.setdefault(name.casefold(), path)

    def file(self, name: str, place: Place | None = None) -> Path:
        if name.casefold() not in self._files:
            raise MissingFileError(name, place)
        return self._files[name.casefold()]

    def files(self, names: list[str]) -> list[Path]:
        return [self.file(name) for name in names]

    def find(self, name: Text) -> Path:
        """What a job means by a path. Two paths that end alike cannot both be meant."""
        typed = PureWindowsPath(name.text.strip())
        path = self.file(typed.name, name.place)
        if (first := self._named_as.setdefault(path, typed)) != typed:
            raise InputError(f"cannot be told from {quoted(str(first))}. Rename one of the two files.", name.place)
        return path

    def job_file(self, job: Mapping[str, Any] | str) -> Path:
        return self._write(JOB, job if isinstance(job, str) else json.dumps(job, ensure_ascii=False, indent=0))

    def job(self, job: Mapping[str, Any] | str) -> Block:
        return open_job(self.job_file(job) if isinstance(job, str) else job)


@contextmanager
def desk_for(files: Mapping[str, str | Encoded], clauses: Path | None) -> Iterator[Desk]:
    desk = Desk(clauses)
    token = file_finder.set(desk.find)
    try:
        for name, content in files.items():
            desk.put(name, content)
        yield desk
    finally:
        file_finder.reset(token)
        for path in desk._files.values():
            path.unlink(missing_ok=True)
