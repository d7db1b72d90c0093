"""A job, read and found sound."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import field, replace
from typing import Literal

from coldcalc.errors import Place
from coldcalc.formula.tree import Scalar
from coldcalc.formula.units import Unit
from coldcalc.frozen import frozen
from coldcalc.mechanics.section import Section
from coldcalc.mechanics.shapes import Shape
from coldcalc.rules.facts import block_of
from coldcalc.rules.vocabulary import InputSpec

POINTS = "section.points"
ACTIONS, LOADS = "actions.", "loads."


@frozen
class Entry:
    """One input, in N and mm. `text` is what was typed; a default has none, nor has what the program `made`.

    That is a load that it factored, or a figure from its analysis of a beam.
    """

    value: Scalar
    text: str | None
    place: Place
    made: Literal["", "factored", "analysed"] = ""

    @property
    def origin(self) -> str:
        return self.made or ("default" if self.text is None else "entered")


@frozen
class Job:
    """`project` fills the title block. `entries` holds every input that was given or has a default, by its key."""

    title: str
    project: dict[str, str]
    entries: dict[str, Entry]
    place: Place
    section: Section | None = field(default=None, compare=False)

    @property
    def shape(self) -> Shape | None:
        return self.section.shape if self.section else None

    @property
    def has_loads(self) -> bool:
        return any(key.startswith(LOADS) for key in self.entries)

    @property
    def is_sheeting(self) -> bool:
        return self.shape is not None and self.shape.form.per_metre

    def unit_of(self, unit: Unit, per_metre: bool) -> Unit:
        """Sheeting is worked as a strip a metre wide, so a force on it is only named differently."""
        return replace(unit, name=f"{unit.name}/m") if per_metre and self.is_sheeting and unit.name else unit

    @property
    def values(self) -> dict[str, Scalar]:
        return {key: entry.value for key, entry in self.entries.items()}

    @property
    def entered(self) -> dict[str, Entry]:
        return {key: entry for key, entry in self.entries.items() if entry.text is not None}

    @property
    def digest(self) -> str:
        """A hash of what the job says, whatever its layout and units."""
        values = {key: f"{e.value:.12g}" if isinstance(e.value, float) else e.value for key, e in self.entered.items()}
        return hashlib.sha256(json.dumps([self.title, self.project, values], sort_keys=True).encode()).hexdigest()


def with_defaults(given: Mapping[str, Entry], specs: Mapping[str, InputSpec], place: Place) -> dict[str, Entry]:
    """The entries, then the default of each other input. Those of a feature are only for a job that has its block."""
    blocks = set(map(block_of, given))
    return {**given} | {
        key: Entry(spec.default, None, place.under(key))
        for key, spec in specs.items()
        if spec.default is not None and key not in given and (not spec.feature or block_of(key) in blocks)
    }
