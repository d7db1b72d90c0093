"""Writes a document in the format that its file's ending names."""

import json
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from coldcalc.errors import InputError, Place
from coldcalc.files.disk import write_whole

if TYPE_CHECKING:
    from coldcalc.render.document import Document
    from coldcalc.render.edition import Edition

DEPTHS = ("summary", "standard", "full")
Formats = Mapping[str, Callable[[], str | bytes]]


def json_text(data: object) -> str:
    return json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False) + "\n"


def format_for(path: Path, formats: Formats) -> Callable[[], str | bytes]:
    """`formats` makes the content for each ending that is on offer."""
    make = formats.get(path.suffix.lower())
    if make is None:
        *others, last = formats
        raise InputError(f"cannot be written: its name must end in {', '.join(others)} or {last}.", Place(str(path)))
    return make


def write_as(path: Path, formats: Formats) -> None:
    write_whole(path, as_bytes(format_for(path, formats)()))


def as_bytes(content: str | bytes) -> bytes:
    return content.encode(errors="replace") if isinstance(content, str) else content


def formats_of(document: Callable[[], "Document"]) -> Formats:
    """Each format that a document can take."""
    return {ending: partial(_rendered, document, ending) for ending in (".html", ".pdf", ".docx")}


def _rendered(document: Callable[[], "Document"], ending: str) -> bytes:
    if ending == ".pdf":
        from coldcalc.render.pdf import pdf_bytes

        return pdf_bytes(document())
    if ending == ".docx":
        from coldcalc.render.word import docx_bytes

        return docx_bytes(document())
    from coldcalc.render.html import document_page

    return document_page(document()).encode(errors="replace")


def edition_formats(edition: "Edition") -> Formats:
    formats = {**formats_of(lambda: edition.document), ".html": edition.html, ".pdf": edition.pdf}
    return formats | {".xlsx": edition.xlsx, ".json": lambda: json_text(edition.package.as_json())}


def write_edition(edition: "Edition", path: Path) -> None:
    write_as(path, edition_formats(edition))
