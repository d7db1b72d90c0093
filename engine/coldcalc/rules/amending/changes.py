"""The account that is kept of what amendments changed."""

from collections.abc import Iterator
from dataclasses import dataclass

from coldcalc.errors import Place
from coldcalc.files.tree import Block, Items, Node, as_block, plain
from coldcalc.rules.reader import CHOICES

_FORMULAS = ("formula", "when", "where", "require", "start", "next", "change_below")


@dataclass(frozen=True)
class Edit:
    """One key of a part, before and after. A part that is added has no `old`, and one withdrawn no `new`."""

    key: str
    old: str | None
    new: str | None
    is_formula: bool


@dataclass(frozen=True)
class Change:
    """What one entry of an amendment did. `action` is replaced, added or withdrawn.

    `part` is in words, such as "step p_vy", and `path` leads to it from its record's name. A line of working is
    marked with the change if its step, formula or condition stands at one of `marks`.
    """

    amendment: str
    reason: str
    place: Place
    clause: str
    equation: str
    part: str
    path: tuple[str, ...]
    action: str
    edits: tuple[Edit, ...]
    marks: frozenset[Place]
    superseded_by: str = ""

    @property
    def record(self) -> str:
        return self.path[0]


def edits_between(before: dict[str, str], after: dict[str, str]) -> tuple[Edit, ...]:
    return tuple(
        Edit(key, before.get(key), after.get(key), _is_formula(key))
        for key in dict.fromkeys([*before, *after])
        if before.get(key) != after.get(key)
    )


def _is_formula(key: str) -> bool:
    *owners, last = key.split()
    return last in _FORMULAS or owners[-1:] == ["with"]


def texts_of(part: Node) -> dict[str, str]:
    """What a block says, with a key for each value however deep it lies: "slender when" is a case's condition."""
    return {key: " ".join(_one_line(node).split()) for key, node in flattened(part)}


def flattened(part: Node, prefix: str = "") -> Iterator[tuple[str, Node]]:
    for key, value in as_block(part).entries.items():
        if isinstance(value, Block):
            yield from flattened(value, prefix if key == CHOICES[0] else f"{prefix}{key} ")
        else:
            yield prefix + key, value


def _one_line(node: Node) -> str:
    return ", ".join(map(_one_line, node.items)) if isinstance(node, Items) else str(plain(node))
