"""Moves an error that shows in a code's own file to the change that caused it."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from coldcalc.errors import InputError
from coldcalc.rules.amending.amendment import Amendment
from coldcalc.rules.amending.changes import Change


def is_within(error: InputError, amendment: Amendment) -> bool:
    return error.file == amendment.source.place.path


def lies_in(file: str | None, folders: Iterable[Path]) -> bool:
    return file is not None and any(Path(file).is_relative_to(folder) for folder in folders)


def suspects(error: InputError, changes: Sequence[Change]) -> list[Change]:
    """The changes, with first those that the error stands on, then those that it names."""
    words = set(re.findall(r"\w+", f"{error.key} {error.cause}"))

    def evidence(change: Change) -> tuple[bool, bool, bool, int]:
        stands_on = any((mark.path, mark.line) == (error.file, error.line) for mark in change.marks)
        named = change.path[-1] in words
        return stands_on, named and change.action == "withdrawn", named, len(words.intersection(change.path))

    return sorted((change for change in reversed(changes) if not change.superseded_by), key=evidence, reverse=True)


def blamed(error: InputError, change: Change) -> InputError:
    cause = f"with {change.part} {change.action}, the rules no longer hold together.\n  {error}"
    return InputError(cause, change.place)
