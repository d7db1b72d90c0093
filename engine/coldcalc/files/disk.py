"""Text in from the disk however it was saved, and bytes out whole or not at all."""

import codecs
import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from coldcalc.errors import InputError, Place

LARGEST_FILE = 2_000_000
_BLOCK = 65_536


def shipped(name: str) -> Path:
    """The folder `clauses`, `examples` or `reports`: inside the package once installed, at the top of a checkout."""
    package = Path(__file__).resolve().parent.parent
    return package / name if (package / name).is_dir() else package.parent.parent / name


def files_under(folder: Path, endings: tuple[str, ...]) -> list[str]:
    """The files at any depth, as `inputs/job.yaml`. Every run lists hundreds, and `rglob` is ten times as slow."""
    found = []
    for inner, _, names in os.walk(folder):
        within = Path(inner).relative_to(folder).parts
        found += ["/".join((*within, name)) for name in names if name.lower().endswith(endings)]
    return found


@contextmanager
def reading(path: Path) -> Iterator[BinaryIO]:
    try:
        with path.open("rb") as file:
            yield file
    except (OSError, ValueError) as error:
        raise _unreadable(path, error) from None


def read_bytes(path: Path | str, largest: int = LARGEST_FILE) -> bytes:
    """Every run reads hundreds of small files, for which a `Path` and a buffer cost more than the reading."""
    blocks, size = [], 0
    try:
        with open(path, "rb", buffering=0) as file:  # noqa: PTH123
            while size <= largest and (block := file.read(_BLOCK)):
                blocks.append(block)
                size += len(block)
    except (OSError, ValueError) as error:
        raise _unreadable(path, error) from None
    if size > largest:
        raise InputError(f"the file is larger than the limit of {largest / 1e6:g} MB.", Place(str(path)))
    return b"".join(blocks)


def _unreadable(path: Path | str, error: Exception) -> InputError:
    if isinstance(error, FileNotFoundError):
        return InputError("there is no such file.", Place(str(path)))
    if os.path.isdir(path):  # noqa: PTH112
        return InputError("this is a folder, not a file.", Place(str(path)))
    return InputError(f"cannot be read: {getattr(error, 'strerror', error)}.", Place(str(path)))


def read_text(path: Path) -> str:
    return decode(read_bytes(path), Place(str(path)))


def decode(content: bytes, place: Place) -> str:
    """UTF-8, UTF-16 or UTF-32, with line ends made plain."""
    try:
        text = content.decode(_encoding(content))
    except UnicodeDecodeError as error:
        text = _western(content, Place(place.file, content.count(b"\n", 0, error.start) + 1, folder=place.folder))
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _encoding(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in content[:2]:
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return "utf-8-sig"


def _western(content: bytes, place: Place) -> str:
    """Windows "ANSI" text, if it holds only the signs of units. A letter could as well be half of a Big5 character."""
    if all(byte < 128 or byte in b"\xa0\xb0\xb2\xb3\xb7\xd7" for byte in content) and b"\0" not in content:
        return content.decode("cp1252")
    raise InputError("this is not UTF-8 text, and its encoding cannot be told. Save the file as UTF-8.", place)


def write_whole(path: Path, content: bytes) -> None:
    with writing_whole(path) as file:
        file.write(content)


@contextmanager
def writing_whole(path: Path) -> Iterator[BinaryIO]:
    """Replace the file in one move, so that a reader never finds half of it."""
    place = Place(str(path))
    try:
        if path.exists() and not path.is_file():
            raise InputError("cannot be written: it is a folder or a device, not a file.", place)
        if path.exists() and not path.stat().st_mode & stat.S_IWUSR:
            raise InputError("cannot be written: it is read-only.", place)
        with _replacing(Path(os.path.realpath(path))) as file:  # a link stays a link
            yield file
    except FileNotFoundError:
        raise InputError("cannot be written: its folder does not exist.", place) from None
    except (OSError, ValueError) as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise InputError(f"cannot be written: {getattr(error, 'strerror', error)}.{hint}", place) from None


class _OnlyTriedError(Exception):
    pass


def check_writable(path: Path) -> None:
    """Before long work, whose results would else be lost. The file is left as it is."""
    with suppress(_OnlyTriedError), writing_whole(path):
        if path.exists():
            path.open("r+b").close()  # which Windows refuses while a spreadsheet has it open
        raise _OnlyTriedError


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    draft = path.parent / f".{os.urandom(6).hex()}.part"
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            draft.chmod(stat.S_IMODE(path.stat().st_mode))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
