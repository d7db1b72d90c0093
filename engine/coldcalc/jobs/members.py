"""A job file that holds several members, as the documents of as many jobs."""

from dataclasses import replace

from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.tree import Block, Items, Node, Text, as_block
from coldcalc.jobs.reader import HEAD_KEYS, PROJECT_KEYS, respelt
from coldcalc.rules.vocabulary import spelling

MEMBERS = "members"
# A block that members can call by name, and the key under which such blocks are listed.
NAMED = {"section": "sections", "material": "materials"}
_OF_THE_FILE = ("format", "amendments", "office", MEMBERS, *NAMED.values())
MOST_MEMBERS = 500


def members_of(document: Block) -> dict[str, Block]:
    """Each member's own job, by its name. A file with no `members` is one job, whose name is empty."""
    if MEMBERS not in document:
        return {"": _with_named_blocks(document, document)}
    listed = _listed(document[MEMBERS])
    if not 0 < len(listed) <= MOST_MEMBERS:
        raise InputError(f"must list from 1 to {MOST_MEMBERS} members.", document[MEMBERS].place)
    return {name: _with_named_blocks(_member(name, own, document), document) for name, own in listed.items()}


def one_member(document: Block, name: str | None) -> Block:
    """For a command that works on one member."""
    members = members_of(document)
    if MEMBERS not in document:
        if name is not None:
            raise InputError(f"lists no members, so there is no {quoted(name)} to choose.", document.place)
        return members[""]
    if name is None and len(members) > 1:
        hint = f"Choose one with --member: {', '.join(list(members)[:30])}."
        raise InputError(f"lists {len(members)} members. {hint}", document[MEMBERS].place)
    if name is not None and name not in members:
        raise InputError(f"there is no member {quoted(name)}. {suggest(name, members)}", document[MEMBERS].place)
    return members[name or next(iter(members))]


def _listed(node: Node) -> dict[str, Block]:
    """Either `name: {...}` for each, or a list in which each has a `name`."""
    if isinstance(node, Items):
        blocks = [respelt(as_block(item), ["name"]) for item in node.items]
        pairs = [(block.prose("name"), _keyed_by_name(block)) for block in blocks]
    else:
        pairs = [(" ".join(name.split()), as_block(own)) for name, own in as_block(node).entries.items()]
    found: dict[str, Block] = {}
    for name, block in pairs:
        if not name:
            raise InputError("a member needs a name.", block.place)
        if twin := next((other for other in found if other.casefold() == name.casefold()), None):
            raise InputError(f"{quoted(name)} is the name of the member on line {found[twin].place.line}.", block.place)
        found[name] = block
    return found


def _keyed_by_name(member: Block) -> Block:
    """The items of a list share their keys, so an error would not say which member it is about."""
    outer, name = member.place.key, member.prose("name")

    def rekeyed(node: Node) -> Node:
        place = replace(node.place, key=node.place.key.replace(outer, f"{outer}.{name}", 1))
        if isinstance(node, Block):
            return Block({key: rekeyed(inner) for key, inner in node.entries.items()}, place)
        return Items(list(map(rekeyed, node.items)), place) if isinstance(node, Items) else Text(node.text, place)

    return Block({key: rekeyed(node) for key, node in member.entries.items() if key != "name"}, member.place)


def _member(name: str, own: Block, document: Block) -> Block:
    """A block of its own takes the place of the file's whole, so that no load or restraint is inherited unseen."""
    own = respelt(own, HEAD_KEYS)
    for key in (key for key in _OF_THE_FILE if key in own):
        raise InputError("belongs to the whole file. Start it at the left margin.", own[key].place)
    replaced = {"title", *map(spelling, own.entries)}
    shared = {key: node for key, node in _without(document, MEMBERS).entries.items() if spelling(key) not in replaced}
    project = _project(document).entries | _project(own).entries | {"member": Text(name, own.place)}
    entries = shared | own.entries | {"project": Block(project, own.place)}
    return Block(entries, replace(document.place, line=own.place.line))


def _project(block: Block) -> Block:
    node = block.entries.get("project")
    named = isinstance(node, Text) and node.text
    return Block({"name": node}, node.place) if node and named else respelt(block.block("project"), PROJECT_KEYS)


def _with_named_blocks(job: Block, document: Block) -> Block:
    entries = _without(respelt(job, NAMED), *NAMED.values()).entries
    for key, listing in NAMED.items():
        known = document.block(listing).entries
        if isinstance(called := entries.get(key), Text) and called.text and (known or MEMBERS in document):
            entries[key] = _called(called.text.strip(), known, listing, called.place)
    return Block(entries, job.place)


def _called(name: str, known: dict[str, Node], listing: str, place: Place) -> Block:
    if name not in known:
        raise InputError(f"there is no {quoted(name)} under '{listing}:'. {suggest(name, known)}".strip(), place)
    return as_block(known[name])


def _without(block: Block, *keys: str) -> Block:
    return Block({key: node for key, node in block.entries.items() if key not in keys}, block.place)
