"""An amendment's file, and the order in which several are applied."""

from collections.abc import Iterable
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

from coldcalc.errors import InputError, Place
from coldcalc.files.disk import read_text
from coldcalc.files.tree import Block, Items, Node, as_block
from coldcalc.frozen import frozen

_KEYS = ("format", "amendment", "amends", "reason", "supersedes", "changes", "examples")
FORMAT = "1"


@frozen
class Source:
    """An amendment as its file says it, which is all that a report needs to carry."""

    text: str
    place: Place

    @staticmethod
    def read(path: Path) -> "Source":
        return Source(read_text(path), Place(path.name, folder=str(path.parent)))

    def document(self) -> Node:
        from coldcalc.files.yaml_reader import parse_yaml

        return parse_yaml(self.text, self.place)


@frozen
class Amendment:
    """`within` is the id of the extension whose folder holds it, and is empty for one that is given on its own."""

    name: str
    amends: str
    reason: str
    supersedes: tuple[str, ...]
    changes: tuple[Block, ...]
    examples: tuple[Block, ...]
    source: Source
    document: Block
    within: str


def is_amendment(document: Node) -> bool:
    return isinstance(document, Block) and ("amendment" in document or "amends" in document)


def read_amendment(source: Source, within: str = "") -> Amendment:
    document = source.document()
    if not is_amendment(document):
        raise InputError(
            "this is not an amendment, which has the keys amendment, amends, reason and changes.", source.place
        )
    block = as_block(document).require_format(FORMAT, optional=True).only(_KEYS)
    if not isinstance(block["changes"], Items):
        raise InputError("a list is expected here. Start each change with '- clause:'.", block["changes"].place)
    changes = tuple(map(as_block, block.items("changes")))
    if not changes:
        raise InputError("lists no change.", block["changes"].place)
    name, amends, reason = (block.prose(key) for key in ("amendment", "amends", "reason"))
    examples = tuple(map(as_block, block.items("examples")))
    return Amendment(name, amends, reason, block.texts("supersedes"), changes, examples, source, block, within)


def in_order(amendments: Iterable[Amendment]) -> list[Amendment]:
    """Each after those that it supersedes, and otherwise by name: the order given decides nothing."""
    by_name: dict[str, Amendment] = {}
    for amendment in sorted(amendments, key=lambda amendment: amendment.name):
        first = by_name.setdefault(amendment.name, amendment)
        if first.source.text != amendment.source.text:
            cause = f"has the same name as {first.source.place.path}. Give each amendment its own."
            raise InputError(cause, amendment.document["amendment"].place)
    earlier = {name: [other for other in each.supersedes if other in by_name] for name, each in by_name.items()}
    try:
        order = list(TopologicalSorter(earlier).static_order())
    except CycleError as error:
        circle = [by_name[name] for name in error.args[1]]
        files = ", ".join(dict.fromkeys(amendment.source.place.path for amendment in circle))
        raise InputError(
            f"these supersede each other in a circle: {files}.", circle[0].document["supersedes"].place
        ) from None
    for name in order:  # what a superseded amendment supersedes is superseded too
        further = [other for first in earlier[name] for other in by_name[first].supersedes]
        by_name[name] = replace(by_name[name], supersedes=tuple(dict.fromkeys([*by_name[name].supersedes, *further])))
    return [by_name[name] for name in order]
