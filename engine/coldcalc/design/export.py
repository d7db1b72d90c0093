"""Copies a code's clause files into a folder that a user can edit."""

from pathlib import Path

from coldcalc.errors import InputError, Place
from coldcalc.files.disk import read_text, write_whole
from coldcalc.rules.code import Code
from coldcalc.rules.folders import Folder


def export_rules(code: Code, target: Path) -> list[Path]:
    """The files that now stand in the target. One that is there already and says something else stops it all."""
    folders = map(Folder, reversed(code.folders))  # the code's own `common` prevails over a lender's
    files = {target / folder.path.name / name: text for folder in folders for name, text in folder.files.items()}
    for path, text in files.items():
        if path.exists() and read_text(path) != text:
            raise InputError("exists and differs, so nothing was written. Export to a new folder.", Place(str(path)))
    for path, text in files.items():
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"cannot be made: {error.strerror}.", Place(str(path.parent))) from None
        write_whole(path, text.encode())
    return list(files)
