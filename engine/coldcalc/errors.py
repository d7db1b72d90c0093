"""The one error that bad input raises, and where it points."""

from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import PurePath

from coldcalc.frozen import frozen


@frozen
class Place:
    """A spot in a user's file. `file` is relative to `folder`, so that results name no path of the machine.

    What is `enclosed` came from somebody else, and may not name a file of this machine.
    """

    file: str = ""
    line: int | None = None
    key: str = ""
    folder: str = ""
    enclosed: bool = False

    def under(self, key: str, line: int | None = None) -> "Place":
        return Place(self.file, line or self.line, f"{self.key}.{key}" if self.key else key, self.folder, self.enclosed)

    @property
    def path(self) -> str:
        return str(PurePath(self.folder, self.file)) if self.folder else self.file

    @property
    def source(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def __str__(self) -> str:
        where = f"{self.path}:{self.line}" if self.line else self.path
        return ": ".join(part for part in (where, self.key) if part)


class InputError(Exception):
    """A job, a clause file or an amendment cannot be used. `file`, `line`, `key` and `cause` say where and why."""

    def __init__(self, cause: str, place: Place | None = None) -> None:
        super().__init__(cause, place)
        self.cause = cause
        self._place = place or Place()
        self.file = self._place.path or None
        self.line = self._place.line
        self.key = self._place.key or None

    def __str__(self) -> str:
        return f"{self._place}: {self.cause}" if str(self._place) else self.cause


class ReportWarning(UserWarning):
    """A document was written, but not quite as it was asked for."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists them."""
    names = list(dict.fromkeys(known))
    folded = {name.casefold(): name for name in names}
    near = get_close_matches(word, names, n=1, cutoff=0.85) or _named_within(word, names)
    near = near or get_close_matches(word, names, n=1) or get_close_matches(word.casefold(), folded, n=1)
    if near:
        return f"Did you mean '{near[0] if near[0] in names else folded[near[0]]}'?"
    return f"Choose from: {', '.join(names[:30])}{', ...' if len(names) > 30 else ''}." if names else ""


def _named_within(word: str, names: list[str]) -> list[str]:
    """The one longest name that the word only adds to: `top_width` is `width`, though it looks like `bottom_width`."""

    def parts(name: str) -> set[str]:
        return set(name.casefold().replace(".", "_").split("_"))

    within = {name: len(parts(name)) for name in names if len(name) > 2 and parts(name) < parts(word)}
    longest = [name for name, count in within.items() if count == max(within.values())]
    return longest if len(longest) == 1 else []


def quoted(text: str) -> str:
    """A user's text for a message: short, and with no character that a terminal would obey."""
    return repr(str(text if len(text) <= 60 else text[:57] + "..."))
