"""The rows of a CSV or XLSX file, as text, read a few at a time so that a large one takes little memory."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, cached_property, partial
from itertools import chain, islice, repeat
from pathlib import Path
from typing import Any, TextIO

from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.disk import decode, read_bytes, reading

Row = tuple[int, list[str]]  # its line, and its cells
HEAD_ROWS = 60  # within which the headings are looked for
_LARGEST_DECODED, _LARGEST_UNZIPPED, _BLOCK = 200_000_000, 2_000_000_000, 1 << 20
_MOST_LINES_IN_A_ROW = 20
_NO_VALUE = "=(a formula that was never calculated)"


@dataclass(frozen=True)
class Sheet:
    """`rows` gives those that are not empty, afresh each time. `delimiter` is empty for a workbook's sheet."""

    place: Place
    name: str
    delimiter: str
    lines: int  # about how many there are
    rows: Callable[[], Iterator[Row]]
    hidden: bool = False  # it then gives no rows

    def head(self) -> list[Row]:
        return self._head

    @cached_property
    def _head(self) -> list[Row]:  # a workbook is slow to open
        return list(islice(self.rows(), HEAD_ROWS))


def sheets_in(path: Path, name: str | None = None) -> list[Sheet]:
    """A text file is one sheet. What a file is, is told from its first bytes and not from its name."""
    place = Place(str(path))
    with reading(path) as file:
        start = file.read(8)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("is an old or a protected workbook. Save it as .xlsx or .csv, with no password.", place)
    sheets = _workbook(path, place) if start.startswith(b"PK\x03\x04") else [_text(path, place)]
    if name is not None and not (chosen := [sheet for sheet in sheets if sheet.name.casefold() == name.casefold()]):
        raise InputError(f"has no sheet {quoted(name)}. {suggest(name, filter(None, (s.name for s in sheets)))}", place)
    return sheets if name is None else chosen


def _text(path: Path, place: Place) -> Sheet:
    encoding, lines = _streamed(path)
    decoded = "" if encoding else decode(read_bytes(path, _LARGEST_DECODED), place)
    content = decoded.encode()

    def opened() -> TextIO:
        return path.open(encoding=encoding) if encoding else io.TextIOWrapper(io.BytesIO(content), encoding="utf-8")

    with opened() as file:
        delimiter = _delimiter([line for line in islice(file, HEAD_ROWS) if line.strip()])

    def rows() -> Iterator[Row]:
        with opened() as file:
            yield from _split(file, delimiter)

    return Sheet(place, "", delimiter, lines or decoded.count("\n"), rows)


def _split(lines: Iterator[str], delimiter: str) -> Iterator[Row]:
    """Line by line, so that a stray quotation mark spoils its own row and swallows no other."""
    ahead: deque[str] = deque()
    number, padded, nothing = 0, f"{delimiter} ", f"{delimiter} \t\n\xa0"
    while line := ahead.popleft() if ahead else next(lines, ""):
        number += 1
        if '"' in line:
            ahead.extend(islice(lines, _MOST_LINES_IN_A_ROW - len(ahead)))
            cells, more = _quoted_row(line, ahead, delimiter)
            if "".join(cells).strip():
                yield number, cells
            for _ in range(more):
                number += 1
                ahead.popleft()
        elif line.strip(nothing):
            cells = line.rstrip("\n").split(delimiter)
            yield number, [cell.strip() for cell in cells] if padded in line or line[0] == " " else cells


def _quoted_row(line: str, ahead: Iterable[str], delimiter: str) -> tuple[list[str], int]:
    """Its cells, and how many more lines they take.

    A mark is an ordinary character if it is never closed, or would join lines that are each as wide as a row.
    """
    with suppress(csv.Error):
        reader = csv.reader(chain([line], ahead, [""]), delimiter=delimiter, skipinitialspace=True)
        cells = next(reader)
        if reader.line_num == 1:
            return cells, 0
        taken = [line, *ahead][: reader.line_num]
        if len(taken) == reader.line_num and sum(each.count(delimiter) >= len(cells) - 1 for each in taken) < 2:
            return cells, reader.line_num - 1
    return line.rstrip("\n").split(delimiter), 0


def _streamed(path: Path) -> tuple[str, int]:
    """Its encoding and its count of lines, or nothing if it has to be decoded whole."""
    with path.open("rb") as file:
        encoding = "utf-16" if file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE) else "utf-8-sig"
    lines = 1
    with suppress(UnicodeError), path.open(encoding=encoding) as text:
        while (block := text.read(_BLOCK)) and "\0" not in block:
            lines += block.count("\n")
        if not block:
            return encoding, lines
    return "", 0


def _delimiter(lines: list[str]) -> str:
    """A tab or a semicolon on most lines prevails, since the commas beside it are then decimal ones."""
    if lines and (stated := re.fullmatch(r'"?sep=(.)"?\n', lines[0])):
        return stated[1]
    bare = re.sub(r'"[^"]*"', "", "".join(lines)).split("\n")
    commas = {line.count(",") for line in bare if line}
    if len(commas) == 1 and 0 not in commas and not set(bare[0]) & set("\t;|"):  # the others are within cells
        return ","
    counts = {mark: sum(mark in line for line in bare) for mark in "\t;|,"}
    rivals = (mark for mark in "\t;|" if counts[mark] > (counts[","] > 0) and counts[mark] >= counts[","] - 2)
    return max(rivals, key=counts.__getitem__, default=",")


def _workbook(path: Path, place: Place) -> list[Sheet]:
    with _reading(path, place, values=True) as book:
        shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        found = [(sheet.title, sheet.max_row or 0, sheet._worksheet_path) for sheet in shown]
        hidden = [sheet.title for sheet in book.worksheets if sheet not in shown]

    def rows_of(title: str, part: str) -> Callable[[], Iterator[Row]]:
        survey = cache(partial(_survey, path, part, place))

        def read(values: bool) -> Iterator[tuple[Any, ...]]:
            with _reading(path, place, values) as book:
                book[title].reset_dimensions()  # some programs state too small a size
                yield from book[title].iter_rows(values_only=True)

        def rows() -> Iterator[Row]:
            formulas, worked, merges = survey()
            merged: list[tuple[range, int, str]] = []
            pairs = zip(read(values=True), read(values=False) if formulas else repeat(()), strict=False)
            for line, (values, written) in enumerate(pairs, 1):
                cells = [_cell(*pair, worked) for pair in zip(values, chain(written, repeat(None)), strict=False)]
                merged = [each for each in merged if each[1] >= line]
                merged += [(span, last, "".join(cells[span[0] :][:1])) for span, last in merges.get(line, ())]
                if "".join(cells).strip():
                    for span, _, text in merged:  # each cell of a merged block holds what is seen in it
                        cells += [""] * (span.stop - len(cells))
                        cells[span.start : span.stop] = [text] * len(span)
                    yield line, cells

        return rows

    sheets = [Sheet(place, title, "", size, rows_of(title, part)) for title, size, part in found]
    return sheets + [Sheet(place, title, "", 0, lambda: iter(()), hidden=True) for title in hidden]


def _survey(path: Path, part: str, place: Place) -> tuple[bool, bool, dict[int, list[tuple[range, int]]]]:
    """Whether a sheet has formulas, whether any has given text, and the columns and last row of each merged block."""
    from openpyxl.utils import column_index_from_string as number

    formulas, worked, found, before = False, False, set(), b""
    with _as_workbook(place), zipfile.ZipFile(path) as archive, archive.open(part) as file:
        while block := file.read(_BLOCK):
            formulas = formulas or bool(re.search(rb"<(\w+:)?f[ >]", before + block))
            worked = worked or b' t="str"' in before + block
            found |= set(re.findall(rb'mergeCell ref="([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)"', before + block))
            before = block[-60:]
    merges: dict[int, list[tuple[range, int]]] = {}
    for left, top, right, bottom in found:
        if span := range(number(left.decode()) - 1, number(right.decode())):
            merges.setdefault(int(top), []).append((span, int(bottom)))
    return formulas, worked, merges


def _cell(value: object, written: object, worked: bool) -> str:
    if value is None:
        # An empty text is a formula's proper way to leave a cell blank, and is read back as no value too.
        formula = written if isinstance(written, str) else getattr(written, "text", None) or ""  # or an array's
        return _NO_VALUE if formula.startswith("=") and not (worked and '""' in formula) else ""
    return (
        str(value).lower() if isinstance(value, bool) else f"{value:.15g}" if isinstance(value, float) else str(value)
    )


@contextmanager
def _reading(path: Path, place: Place, values: bool) -> Iterator[Any]:
    import openpyxl

    with _as_workbook(place):
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST_UNZIPPED:
                raise InputError("is too large a workbook. Save it as .csv.", place)
        with path.open("rb") as file:
            with warnings.catch_warnings(action="ignore"):  # of styles and extensions, which do not matter here
                book = openpyxl.load_workbook(file, read_only=True, data_only=values, keep_links=False)
            yield book


@contextmanager
def _as_workbook(place: Place) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # the library raises whatever a damaged file leads it to
        raise InputError(f"cannot be read as an .xlsx workbook ({type(error).__name__}).", place) from None
