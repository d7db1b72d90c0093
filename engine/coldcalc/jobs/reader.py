"""A job's document to its inputs. Each key is known and each value is sound, or the job is refused."""

import os
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextvars import ContextVar
from dataclasses import replace
from os import PathLike
from pathlib import Path

from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.tree import Block, Items, Node, Text, as_block, as_text, from_python
from coldcalc.formula.kinds import Words
from coldcalc.formula.quantity import divisor_of, split_list
from coldcalc.jobs.beam import UNIFORM, as_line_load
from coldcalc.jobs.consistency import check_lengths, check_loads, check_pairs
from coldcalc.jobs.job import ACTIONS, LOADS, POINTS, Entry, Job, with_defaults
from coldcalc.jobs.points import points_text, self_contained
from coldcalc.jobs.section import read_section
from coldcalc.rules.facts import block_of, later_spec, names_under, row_specs, with_rows
from coldcalc.rules.vocabulary import MOST_ROWS, InputSpec, read_scalar, spelling

FORMAT = "1"
SPAN_RATIO = "service.span_ratio"
PROJECT_KEYS = ("name", "number", "member", "revision", "date", "by", "checked")
HEAD_KEYS = ("format", "title", "code", "amendments", "project", "office", "sections", "materials", "members")
# Besides a moment about y, what is measured along x, and so turns round with a section that is mirrored.
ALONG_X = ("restraint.load_angle", "restraint.load_offset")
LOAD_SIDE, OTHER_SIDE = "torsion.load_side", {"left": "right", "right": "left"}
_WHICH_THICKNESS = (
    "which thickness is meant? Give base_thickness (the steel alone), or nominal_thickness with coating (both faces)."
)
_PER_METRE = re.compile(r"(\s*/\s*|\s+per\s+)(m|metre|meter)(\s+width)?\s*$")
JobSource = str | PathLike[str] | Mapping[str, object]
# Where it is set, as in the workbench, it alone finds the files that a job or an office names.
file_finder: ContextVar[Callable[[Text], Path] | None] = ContextVar("file_finder", default=None)


def open_job(source: JobSource) -> Block:
    """The job's document, from a file or a mapping."""
    if isinstance(source, Mapping):
        document = from_python(source, Place())
    elif isinstance(source, str | PathLike):
        from coldcalc.files.yaml_reader import read_yaml

        document = read_yaml(Path(source))
    else:
        raise InputError(f"a job is a path or a mapping, not {type(source).__name__}.")
    if not isinstance(document, Block):
        raise InputError("a job is made of 'key: value' lines. Start from: coldcalc new", document.place)
    return self_contained(respelt(document, HEAD_KEYS), path_named)


def amendments_of(document: Block) -> list[Path]:
    return [path_named(name) for name in map(as_text, document.items("amendments")) if name.text]


def path_named(name: Text) -> Path:
    """A file that a job names, from the job's own folder. A Windows path is read on any system."""
    if name.place.enclosed:
        raise InputError("names a file, and no file is read for this job.", name.place)
    if find := file_finder.get():
        return find(name)
    path = Path(name.place.folder, name.text.strip().replace("\\", "/"))
    if not os.path.isfile(path):  # noqa: PTH113, since Path.is_file raises for a name that is too long
        raise InputError(f"there is no file {quoted(name.text)}. Give its path from this file's folder.", name.place)
    return path


def read_job(document: Block, specs: dict[str, InputSpec]) -> Job:
    document.require_format(FORMAT, optional=True)
    if "members" in document:
        raise InputError("this command works on a job of one member.", document["members"].place)
    inputs = Block({k: v for k, v in document.entries.items() if k not in HEAD_KEYS}, document.place)
    texts = list(_given(inputs, "", specs))
    features = _features(document, texts, specs)
    given = {spec.key: _entry(spec, found) for spec, found in texts if not (spec.per_metre or _is_uniform(spec))}
    check_pairs(given)
    section = read_section(given)
    sheeting = section is not None and section.shape.form.per_metre
    given |= {spec.key: entry_of(spec, found, sheeting) for spec, found in texts if spec.per_metre}
    for spec, found in (each for each in texts if _is_uniform(each[0])):
        given[spec.key] = replace(_entry(spec, as_line_load(found, given, sheeting)), text=found.text)
    check_loads(given)
    for key in list(given) if section and section.shape.mirrored else ():
        if changes_sign_in_a_mirror(key):
            given[key] = replace(given[key], value=0.0 - float(given[key].value))
        elif key == LOAD_SIDE:
            given[key] = replace(given[key], value=OTHER_SIDE.get(str(given[key].value), given[key].value))
    specs = with_rows(specs, {key: entry.value for key, entry in given.items()})
    whole = with_defaults(given, specs, document.place)
    entries = {key: whole[key] for key in specs if key in whole}
    for key in (key for key in entries if key in given and given[key].value):
        if (needed := specs[key].needs) and needed not in features:
            raise InputError(f"needs the block '{needed}:', which says what it acts on.", given[key].place)
    job = Job(document.prose("title", ""), project_of(document), entries, document.place, section)
    check_lengths(job, specs)
    return job


def _is_uniform(spec: InputSpec) -> bool:
    return spec.key.startswith(UNIFORM)


def _features(document: Block, texts: list[tuple[InputSpec, Text]], specs: dict[str, InputSpec]) -> set[str]:
    """The blocks that the job has, each with the keys that it must have."""
    keys = {spec.key for spec, _ in texts}
    places = {block_of(spec.key): found.place for spec, found in reversed(texts)}
    for key, spec in specs.items():
        if spec.required and block_of(key) in places and key not in keys:
            choices = f" Choose from: {', '.join(spec.kind.choices)}." if isinstance(spec.kind, Words) else ""
            place = replace(places[block_of(key)], key=document.place.under(key).key)
            raise InputError(f"is missing: {spec.means}.{choices}", place)
    return set(places)


def project_of(document: Block) -> dict[str, str]:
    if isinstance(document.entries.get("project"), Text):
        return {"name": document.prose("project", "")}
    block = respelt(document.block("project"), PROJECT_KEYS)
    for key in (key for key in block.entries if spelling(key) in ("firm", "company", "logo")):
        raise InputError("does not belong here. Give 'firm' and 'logo' under 'office:'.", block[key].place)
    block.only(PROJECT_KEYS)
    return {key: block.prose(key, "") for key in PROJECT_KEYS if key in block}


def respelt(block: Block, known: Collection[str]) -> Block:
    """The block with `Base Thickness` and the like spelt as the known keys are."""
    if all(key in known for key in block.entries):
        return block
    proper = {spelling(key): key for key in known}
    entries: dict[str, Node] = {}
    for key, node in block.entries.items():
        name = key if key in known else proper.get(spelling(key), key)
        if name in entries:
            raise InputError(f"is given twice; the first is on line {entries[name].place.line}. Keep one.", node.place)
        entries[name] = node
    return Block(entries, block.place)


def _given(block: Block, prefix: str, specs: dict[str, InputSpec]) -> Iterator[tuple[InputSpec, Text]]:
    known = names_under(prefix, specs)
    for name, node in respelt(block, known).entries.items():
        key = prefix + name
        if name not in known:
            raise InputError(_unknown(name, node, prefix, known, specs), node.place)
        if key in specs and specs[key].columns:
            yield from _rows(specs[key], node)
        elif key in specs and specs[key].several and not isinstance(node, Block):
            yield from _several(specs[key], node if isinstance(node, Items) else _unbracketed(specs[key], node))
        elif key in specs:
            yield specs[key], points_text(node) if key == POINTS else as_text(node)
        elif isinstance(node, Text) and (parts := [spec for spec in specs.values() if spec.shared_key == key]):
            if parts[0].several:
                raise InputError(
                    f"must say which it is: {', '.join(p.key.rpartition('.')[2] for p in parts)}.", node.place
                )
            yield from ((spec, node) for spec in parts)
        else:
            yield from _given(as_block(node), f"{key}.", specs)


def _unbracketed(spec: InputSpec, found: Text) -> Items:
    """`7 m, 7 m` is a list. Loads so typed could be meant as a sum, and `4000,4000` as one figure."""
    values = found.text.split(",") if spec.whole and ";" not in found.text else split_list(found.text)
    if len(values) > 1 and _is_uniform(spec):
        hint = "Add up loads that act together. Put alternatives, which never do, in [ ]."
        raise InputError(f"{quoted(found.text)} has more than one load. {hint}", found.place)
    if re.search(r"[0-9]{3},[0-9]{3}", found.text):
        raise InputError(
            f"{quoted(found.text)} is ambiguous. Put a list in [ ], or write a decimal point.", found.place
        )
    return Items([Text(value, found.place) for value in values], found.place)


def _several(first: InputSpec, node: Items) -> Iterator[tuple[InputSpec, Text]]:
    if not 0 < len(node.items) <= MOST_ROWS:
        raise InputError(f"a list of 1 to {MOST_ROWS} values is expected here.", node.place)
    for cut in (each for each in map(as_text, node.items[:-1]) if each.text in ("-0", "−0")):
        raise InputError("has '-0' as a value. A comma ends a value inside [...]: write a decimal point.", cut.place)
    for number, item in enumerate(node.items, 1):
        yield later_spec(first, number) if number > 1 else first, as_text(item)


def _rows(listed: InputSpec, node: Node) -> Iterator[tuple[InputSpec, Text]]:
    """A row names its columns, or lists them in order. A single value is its first column."""
    if listed.holds:
        node = Items([*map(as_block, node.items if isinstance(node, Items) else [node])], node.place)
    if not isinstance(node, Items) or not 0 < len(node.items) <= MOST_ROWS:
        cause = f"a list of 1 to {MOST_ROWS} rows is expected here, in [ ], each with: {', '.join(listed.columns)}."
        raise InputError(cause, node.place)
    yield listed, Text(str(len(node.items)), node.place)
    for number, row in enumerate(node.items, 1):
        columns = row_specs(listed, number)
        if isinstance(row, Block):
            cells = respelt(row, columns).only(columns).entries
        elif len(values := row.items if isinstance(row, Items) else [row]) <= len(columns):
            cells = dict(zip(columns, values, strict=False))
        else:
            raise InputError(f"has {len(values)} values, and a row has only: {', '.join(columns)}.", row.place)
        yield from ((columns[name], as_text(cell)) for name, cell in cells.items())


def _unknown(name: str, node: Node, prefix: str, known: list[str], specs: dict[str, InputSpec]) -> str:
    if spelling(name) in ("t", "thickness") and prefix in ("", "section."):
        return _WHICH_THICKNESS
    if isinstance(node, Text) and not node.text and name[:1].isdigit():
        hint = "write a decimal point instead, or put a list in [ ]."
        return f"unknown key {quoted(name)}. A comma ends a value inside {{...}}: {hint}"
    if (plain := spelling(name).removeprefix("top_")) in known and f"bottom_{plain}" in known:
        return f"unknown key {quoted(name)}. Write '{plain}', and add 'bottom_{plain}' if that differs."
    # The keys of features are many, so one of those is a less likely meaning than a slip in a key of this block.
    ordinary = (key for key, spec in specs.items() if not spec.feature)
    homes = [block_of(key) for key in ordinary if spelling(key.split(".")[1]) == spelling(name)]
    if homes and prefix and (near := suggest(name, known)).endswith("?"):
        return f"{quoted(name)} does not belong here. {near} If not, indent it under '{homes[0]}:'."
    if homes:
        return f"{quoted(name)} does not belong here. Indent it under '{homes[0]}:'."
    if prefix and spelling(name) in {*HEAD_KEYS, *names_under("", specs)}:
        return f"{quoted(name)} does not belong here. Start it at the left margin."
    return f"unknown key {quoted(name)}. {suggest(name, known if prefix else [*HEAD_KEYS, *known])}"


def entry_of(spec: InputSpec, found: Text, sheeting: bool) -> Entry:
    return (_per_metre if sheeting and spec.per_metre else _entry)(spec, found)


def changes_sign_in_a_mirror(key: str) -> bool:
    return key in ALONG_X or (key.startswith((ACTIONS, LOADS)) and key.endswith(".moment_y"))


def _entry(spec: InputSpec, found: Text) -> Entry:
    if spec.is_text:
        return Entry(" ".join(found.text.split()), found.text, found.place)
    if spelling(found.text) in spec.synonyms:
        return Entry(spec.synonyms[spelling(found.text)], found.text, found.place)
    if spelling(found.text) in spec.words:
        return Entry(spec.words[spelling(found.text)], found.text, found.place)
    words = "".join(f" It can also be the word '{word}'." for word in spec.words)
    bare_angle = spec.unit.name == "deg" and found.text.strip()[-1:].isdigit()
    text = f"{found.text} deg" if bare_angle else divisor_of(found.text) if spec.key == SPAN_RATIO else found.text
    try:
        value = read_scalar(Text(text, found.place), spec.kind, spec.unit)
    except InputError as error:
        raise InputError(error.cause + words, found.place) from None
    if isinstance(value, float) and (fault := _out_of_range(value, spec)):
        raise InputError(f"{quoted(found.text)} {fault}.{words}", found.place)
    return Entry(value, found.text, found.place)


def _per_metre(spec: InputSpec, found: Text) -> Entry:
    """A force or a moment on sheeting, as that on a strip a metre wide."""
    whole, marked = _PER_METRE.subn("", found.text)
    entry = _entry(spec, Text(whole, found.place))
    if not marked and entry.value != 0:
        hint = f"Write it in {spec.unit.name}/m."
        raise InputError(
            f"{quoted(found.text)} acts on sheeting, so it is given for each metre of width. {hint}", found.place
        )
    return replace(entry, text=found.text)


def _out_of_range(value: float, spec: InputSpec) -> str:
    def shown(limit: float) -> str:
        return f"{limit / spec.unit.scale:g} {spec.unit.name}".strip()

    if spec.at_least is not None and value < spec.at_least:
        return "may not be negative" if spec.at_least == 0 else f"must be at least {shown(spec.at_least)}"
    if spec.at_least is None and not spec.signed and value <= 0:
        return "must be more than zero"
    if spec.at_most is not None and value > spec.at_most:
        return f"may be at most {shown(spec.at_most)}"
    return "must be a whole number" if spec.whole and not value.is_integer() else ""
