"""The files of one request, which are all that its job can name."""

import base64
import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path, PureWindowsPath
from typing import Any

from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.tree import UNPRINTABLE, Block, Text
from coldcalc.jobs.reader import file_finder, open_job
from coldcalc.web.sent import Encoded

JOB = "job"  # as its key in a request. No file that is sent can have this name, since it has no ending
# Only kinds that the program reads, so that no library finds settings or code of its own in the folder.
_ENDINGS = "yaml|yml|json|csv|tsv|txt|out|anl|xlsx|xlsm|xls|ods|dxf|png|jpg|jpeg|css|html|htm|ttf|otf|ttc"
_DEVICES = r"con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]"  # to Windows, whatever their ending
_NAME = re.compile(rf'(?!({_DEVICES}) *\.)[^\\/:*?"<>|\t\n\r]{{1,120}}\.({_ENDINGS})', re.IGNORECASE)
_NAME_OF_A_JOB = re.compile(r"((?!: ).){1,260}\.(yaml|yml|json|txt)", re.IGNORECASE)  # as no job's text can be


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
        if UNPRINTABLE.search(name) or not _NAME.fullmatch(name):
            rule = f"a name that Windows allows, with no folder, ending in one of: {_ENDINGS.replace('|', ', ')}"
            raise InputError(f"the file {quoted(name)} must have {rule}.", Place(key="files"))
        if name.casefold() in self._files:
            raise InputError(f"two files are named {quoted(name)}. Give each its own name.", Place(key="files"))
        return self._write(name, content)

    def _write(self, name: str, content: str | Encoded) -> Path:
        path = Path(name)
        try:
            path.write_bytes(_bytes_of(content))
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
        if isinstance(job, str) and _NAME_OF_A_JOB.fullmatch(job):
            return self.file(job)
        return self._write(JOB, job if isinstance(job, str) else json.dumps(job, ensure_ascii=False, indent=0))

    def job(self, job: Mapping[str, Any] | str) -> Block:
        return open_job(self.job_file(job) if isinstance(job, str) else job)


def _bytes_of(content: str | Encoded) -> bytes:
    if isinstance(content, str):
        return content.encode()
    return base64.b64decode("".join(content.base64.split()), validate=True)  # many programs break it into lines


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
            with suppress(OSError):  # Windows keeps a file that is still open, but no later desk can name it
                path.unlink()
