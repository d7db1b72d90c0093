"""Writes a document in the format that its file's ending names."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path

from coldcalc.design.as_json import as_json
from coldcalc.design.calculation import Calculation
from coldcalc.errors import InputError, Place
from coldcalc.files.disk import write_whole


def json_text(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def write_document(path: Path, formats: Mapping[str, Callable[[], str]]) -> None:
    """`formats` makes the text for each ending that is on offer."""
    make = formats.get(path.suffix.lower())
    if make is None:
        raise InputError(f"cannot be written: its name must end in {' or '.join(formats)}.", Place(str(path)))
    write_whole(path, make().encode(errors="replace"))


def write_report(calculation: Calculation, path: Path, depth: str = "standard") -> None:
    def html() -> str:
        from coldcalc.render.report import report_page

        return report_page(calculation, depth)

    write_document(path, {".html": html, ".json": lambda: json_text(as_json(calculation))})
