"""The shipped jobs, to start from."""

import base64
from pathlib import Path
from typing import Any

from coldcalc.errors import InputError, quoted
from coldcalc.files.disk import files_under, read_bytes, read_text, shipped
from coldcalc.files.tree import Block
from coldcalc.files.yaml_reader import read_yaml
from coldcalc.jobs.reader import amendments_of, file_finder, open_job
from coldcalc.render.office import office_of
from coldcalc.web.desk import Desk
from coldcalc.web.sent import Sent

Json = dict[str, Any]
_BLANK = "new-job.yaml"
_TABLE = {"table": "forces.csv", "members": "members.csv", "base": "truss.yaml"}
_TABLE_FOLDER, _TABLE_CASES = "truss", "ULS*"


class OfExample(Sent):
    name: str


def examples(sent: Sent, desk: Desk) -> list[Json]:
    return [
        {"name": name, "title": "A new job" if name == _BLANK else job.prose("title", ""), "about": _about(path)}
        for name, (path, job) in _jobs().items()
    ]


def example(sent: OfExample, desk: Desk) -> Json:
    """Its name is looked up among those that are shipped, and is never used as a path."""
    if sent.name == _TABLE_FOLDER:
        paths = [shipped("examples") / _TABLE_FOLDER / name for name in _TABLE.values()]
        return {"roles": _TABLE, "cases": _TABLE_CASES, "files": _contents(paths)}
    if sent.name not in (jobs := _jobs()):
        raise InputError(f"there is no example {quoted(sent.name)}.")
    path, token = jobs[sent.name][0], file_finder.set(None)  # a shipped job names shipped files
    try:
        job = open_job(path)
        beside = [*amendments_of(job), *office_of(job)[1]]
    finally:
        file_finder.reset(token)
    return {"name": path.name, "text": read_text(path), "files": _contents(beside)}


def _jobs() -> dict[str, tuple[Path, Block]]:
    folder = shipped("examples")
    names = sorted(files_under(folder, (".yaml",)), key=lambda name: (name.count("/"), name))
    paths = {_BLANK: shipped("reports") / _BLANK} | {name: folder / name for name in names}
    documents = {name: read_yaml(path) for name, path in paths.items() if path.parent.name != _TABLE_FOLDER}
    return {name: (paths[name], each) for name, each in documents.items() if isinstance(each, Block) and "code" in each}


def _about(path: Path) -> str:
    first = read_text(path).partition("\n")[0]
    return first.removeprefix("#").strip().removesuffix(":") if first.startswith("#") and path.name != _BLANK else ""


def _contents(paths: list[Path]) -> dict[str, Json]:
    return {path.name: {"base64": base64.b64encode(read_bytes(path)).decode()} for path in paths}
