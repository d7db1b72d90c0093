"""An office's own name, logo, template, style and font, from a job's `office` key or from a file."""

from pathlib import Path

from coldcalc.errors import InputError, Place, quoted
from coldcalc.files.disk import LARGEST_FILE, decode, read_bytes
from coldcalc.files.tree import Block, Node, Text, as_block, as_text
from coldcalc.jobs.reader import path_named, respelt
from coldcalc.render.document import File, Office

FORMAT = "1"
_KEYS = ("format", "firm", "logo", "template", "style", "font")
_PICTURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_FONTS = (b"\x00\x01\x00\x00", b"OTTO", b"ttcf", b"true")
_LARGEST_FONT = 60_000_000


def office_of(job: Block, file: Path | None = None) -> tuple[Office, list[Path]]:
    """The office, and the files that were read for it. `file` takes the place of what the job says."""
    node: Node | None = job.entries.get("office")
    if file is None and isinstance(node, Text) and node.text:
        file = path_named(node)
    if file is not None:
        from coldcalc.files.yaml_reader import read_yaml

        node = read_yaml(file)
    if node is None:
        return Office(), []
    block = respelt(as_block(node), _KEYS).require_format(FORMAT, optional=True).only(_KEYS)
    paths = {key: path_named(as_text(block[key])) for key in _KEYS[2:] if block.text(key, "")}
    files = {key: _file(key, path, block[key].place) for key, path in paths.items()}
    return Office(block.prose("firm", ""), **files), [*filter(None, [file]), *paths.values()]


def _file(key: str, path: Path, place: Place) -> File:
    content = read_bytes(path, _LARGEST_FONT if key == "font" else LARGEST_FILE)
    if key in ("template", "style"):
        text = decode(content, Place(str(path)))
        return File(path.name, "text/html" if key == "template" else "text/css", text.encode())
    if key == "font":
        if not content.startswith(_FONTS):
            raise InputError(f"{quoted(path.name)} is not a TrueType or OpenType font.", place)
        return File(path.name, "font/sfnt", content)
    for start, media_type in _PICTURES.items():
        if content.startswith(start):
            return File(path.name, media_type, content)
    raise InputError(f"{quoted(path.name)} is not a PNG or a JPEG picture. Save the logo as one of those.", place)
