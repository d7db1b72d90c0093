"""The record inside a report: its job, amendments, own rules and office, with the results that they gave."""

import base64
import hashlib
import json
from dataclasses import replace
from functools import cache
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from coldcalc.design.calculation import Calculation
from coldcalc.design.package import Omitted, Package, package_of
from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.cache import engine_digest
from coldcalc.files.disk import shipped
from coldcalc.files.tree import Block, as_block, from_python, plain
from coldcalc.jobs.reader import HEAD_KEYS, respelt
from coldcalc.render.document import File, Office
from coldcalc.version import __version__

FORMAT = 1
NAME = "coldcalc-record.json"
Record = dict[str, Any]
_FILES_OF_AN_OFFICE = ("logo", "template", "style")  # a font is large, and seldom free to pass on
_NAME_FILES = ("amendments", "office")


def record_of(package: Package, depth: str, office: Office) -> Record:
    sources = (each.source for member in package.members.values() for each in member.code.given)
    files = {key: file for key in _FILES_OF_AN_OFFICE if (file := getattr(office, key))}
    return {
        "format": FORMAT,
        "version": __version__,
        "build": build_digest(),
        "job": plain(_without_files(package.document)),
        "code": package.code,
        "depth": depth,
        "amendments": [[source.place.file, source.text] for source in dict.fromkeys(sources)],
        "clauses": _own_rules(package),
        "firm": office.firm,
        "office": {key: [f.name, f.media_type, base64.b64encode(f.content).decode()] for key, f in files.items()},
        "results": {name: results_of(member) for name, member in package.members.items()},
    } | ({"omitted": package.omitted, "unlisted": package.unlisted} if package.omitted else {})


def attachment(record: Record) -> File:
    return File(NAME, "application/json", json.dumps(record, indent=1, ensure_ascii=False).encode())


def results_of(member: Calculation) -> Record:
    """To nine figures, so that the last bits of another machine's arithmetic do not show."""

    def short(value: float | None) -> float | None:
        return None if value is None else float(f"{value:.9g}")

    values = member.capacities | member.figures
    return {
        "job_hash": member.job.digest,
        "rules_hash": member.code.digest,
        "status": member.status,
        "checks": {name: [c.title, c.status, short(c.utilisation), ""] for name, c in member.checks.items()},
        "capacities": {name: [c.title, c.status, short(c.value), c.unit.name] for name, c in values.items()},
    }


@cache
def build_digest() -> str:
    """Of the program and its templates: two builds that share a version's number may still lay a page out apart."""
    folder = shipped("reports")
    files = sorted((path.relative_to(folder).as_posix(), path) for path in folder.rglob("*.*"))
    texts = (path.read_bytes().replace(b"\r\n", b"\n") for name, path in files if not name.startswith("fonts/"))
    return hashlib.sha256(engine_digest().encode() + b"".join(texts)).hexdigest()


def worked_again(record: Record, folder: Path, report: Place) -> Package:
    """With what the record holds written into an empty folder. No other file is read, whatever the record says."""
    for name, text in record["clauses"].items():
        _unpack(folder / "clauses", name, text, report)
    amendments = [_unpack(folder / str(n), name, text, report) for n, (name, text) in enumerate(record["amendments"])]
    job = _without_files(as_block(from_python(record["job"], Place("the job in the report", enclosed=True))))
    package = package_of(job, record["code"], folder / "clauses" if record["clauses"] else None, amendments)
    omitted = tuple(Omitted(*map(str, each)) for each in record.get("omitted", ()))
    return replace(package, omitted=omitted, unlisted=int(record.get("unlisted", 0)))


def office_in(record: Record) -> Office:
    carried = {key: record["office"][key] for key in _FILES_OF_AN_OFFICE if key in record["office"]}
    files = {key: File(name, kind, base64.b64decode(content)) for key, (name, kind, content) in carried.items()}
    return Office(record["firm"], **files)


def _without_files(job: Block) -> Block:
    return Block({k: node for k, node in respelt(job, HEAD_KEYS).entries.items() if k not in _NAME_FILES}, job.place)


def _own_rules(package: Package) -> dict[str, str]:
    """If any folder differs from the shipped one, all that came with it go too: they were written for one another."""
    files: dict[str, str] = {}
    for member in (member for member in package.members.values() if member.code.edited):
        library = member.rules.library  # which holds the texts as they were when the job was worked
        for folder in (each for code in library.own for each in (library.common([code]), library.own[code])):
            if folder.path in member.code.folders and folder.path.parent != shipped("clauses"):
                files |= {f"{folder.path.name}/{name}": text for name, text in folder.files.items()}
    return dict(sorted(files.items()))


def _unpack(folder: Path, name: str, text: str, report: Place) -> Path:
    parts = PurePosixPath(name).parts
    if not parts or ".." in parts or name.startswith("/") or PureWindowsPath(name).parts != parts or ":" in name:
        raise InputError(f"carries a file with the unusable name {quoted(name)}.", report)
    path = folder.joinpath(*parts)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode())
    return path
