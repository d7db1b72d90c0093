"""All the members of one job file, each with its calculation."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from coldcalc.design.as_json import FORMAT, Json, as_json
from coldcalc.design.calculation import Calculation
from coldcalc.design.check import calculate
from coldcalc.files.tree import Block
from coldcalc.frozen import frozen
from coldcalc.jobs.members import MEMBERS, members_of
from coldcalc.jobs.reader import project_of
from coldcalc.rules.folders import Library
from coldcalc.version import __version__


class Omitted(NamedTuple):
    """A member of a table that does not pass and is not worked, as it is printed."""

    name: str
    row: str
    finding: str
    utilisation: str
    status: str


@frozen
class Package:
    """A file that lists no members has one, whose name is empty. `code` is the one chosen in place of the job's.

    One that is made from a table lists the worst of the members that are `omitted`, and counts the `unlisted` rest.
    """

    document: Block
    code: str | None
    members: dict[str, Calculation]
    omitted: tuple[Omitted, ...] = ()
    unlisted: int = 0

    @property
    def sole(self) -> Calculation | None:
        """The calculation of a file that lists no members."""
        return None if MEMBERS in self.document else self.members[""]

    @property
    def title(self) -> str:
        return self.document.prose("title", "")

    @property
    def project(self) -> dict[str, str]:
        return project_of(self.document)

    @property
    def status(self) -> str:
        """A member with nothing to judge has not been checked, so it keeps the others from passing as a whole."""
        found = {member.status for member in self.members.values()}
        return "fail" if "fail" in found else found.pop() if len(found) == 1 else "incomplete"

    def as_json(self) -> Json:
        if self.sole:
            return as_json(self.sole)
        head = {"format": FORMAT, "program": f"coldcalc {__version__}", "title": self.title, "status": self.status}
        return head | {"members": {name: as_json(member) for name, member in self.members.items()}}


def package_of(
    document: Block, code: str | None = None, clauses: Path | None = None, amendments: Sequence[Path] = ()
) -> Package:
    jobs, library = members_of(document), Library(clauses)
    return Package(document, code, {name: calculate(job, code, library, amendments) for name, job in jobs.items()})
