"""The schema of a job file, from the inputs that the codes declare."""

import re
from dataclasses import replace

from coldcalc.design.schemas.parts import (
    TEXT,
    Schema,
    block,
    by_name,
    by_type,
    either,
    format_key,
    keys_of,
    list_of,
    one_or_more,
    ref,
    said,
)
from coldcalc.design.schemas.values import any_case, choice_of, notes_on, sentence, value_of
from coldcalc.files.tree import as_block
from coldcalc.jobs.beam import UNIFORM
from coldcalc.jobs.job import POINTS
from coldcalc.jobs.members import MEMBERS, MOST_MEMBERS, NAMED
from coldcalc.jobs.reader import FORMAT, HEAD_KEYS, PROJECT_KEYS
from coldcalc.mechanics.custom import MOST_POINTS
from coldcalc.rules.code import INPUTS
from coldcalc.rules.folders import Library
from coldcalc.rules.vocabulary import MOST_ROWS, InputSpec, read_inputs

_NAME: Schema = {"type": ["string", "number"]}
_PROJECT = {
    "name": said("The project's name."),
    "number": said("The project's number."),
    "member": said("The member's mark."),
    "revision": said("The revision of the calculation."),
    "date": said("The date, as it is to be printed."),
    "by": said("Who made the calculation."),
    "checked": said("Who checked it."),
}
_OFFICE = {
    "format": format_key(FORMAT),
    "firm": said("The firm's name."),
    "logo": said("The path of a PNG or JPEG picture."),
    "template": said("The path of a Jinja2 template for HTML reports."),
    "style": said("The path of a CSS file for HTML reports."),
    "font": said("The path of a TrueType or OpenType font."),
}


def job_definitions(library: Library) -> dict[str, Schema]:
    """The definition `job`, and all that it refers to."""
    definitions: dict[str, Schema] = {}
    blocks = _blocks(library, definitions)
    own = {
        "title": said("The heading of the report."),
        "code": said("The design code. The option --code takes its place.", _code(library)),
        "project": said(
            "For the title block. Text alone is the project's name.",
            either(block(keys_of(PROJECT_KEYS, _PROJECT)), TEXT),
        ),
    }
    definitions["member"] = block(own | blocks)
    definitions["listed_member"] = block({"name": said("The member's name.", _NAME)} | own | blocks, ["name"])
    listed = list_of(ref("listed_member"), minItems=1, maxItems=MOST_MEMBERS)
    members = by_type("array", listed, by_name(ref("member")))
    head = own | {
        "format": format_key(FORMAT),
        "amendments": said("The path of an amendment, or a list of them, from the job's folder.", one_or_more(TEXT)),
        "office": said(
            "The firm's name, logo and style, or the path of a file that holds them.",
            either(block(_OFFICE), {"type": "string"}),
        ),
        MEMBERS: said(
            "Several members, each by its name. A member's own block takes the place of the file's.", members
        ),
    }
    for name, listing in NAMED.items():
        named = by_name(ref(f"block.{name}") if name in blocks else {})
        head[listing] = said(f"Blocks that '{name}' can call by name.", named)
    title = {"title": "coldcalc job", "description": "A member or a joint, and the actions or loads on it."}
    return definitions | {"job": title | block(keys_of(HEAD_KEYS, head) | blocks) | {"type": "object"}}


def _code(library: Library) -> Schema:
    letters = (re.sub(r"[\s_/-]", "", code) for code in library.codes)
    return choice_of(library.codes, (r"[-\s_/]*".join(map(any_case, each)) for each in letters))


def _inputs(library: Library) -> list[InputSpec]:
    """Of every code. They are read without the records, so that a clause which is being written stops nothing."""
    files = {}
    for lineage in map(library.lineage, library.codes):
        folders = [library.common(lineage), *(library.codes[code] for code in lineage)]
        named = [(folder, name) for folder in folders for name in folder.named(INPUTS)]
        files[tuple(folder.path / name for folder, name in named)] = named
    documents = ([as_block(folder.document(name)) for folder, name in named] for named in files.values())
    return [spec for each in documents for spec in read_inputs(each).values()]


def _blocks(library: Library, definitions: dict[str, Schema]) -> dict[str, Schema]:
    """No key is required, since a table or a catalogue can supply it. Where codes differ, any one's form will do."""
    specs = _inputs(library)
    forms: dict[str, dict[str, list[Schema]]] = {}
    for spec in specs:
        group, name = spec.key.split(".")[:2]
        parts = [each for each in specs if each.shared_key and each.place == spec.place]
        parts = [each for each in parts if each.shared_key == spec.shared_key]
        schema = _parts(parts, definitions) if parts else _input(spec, definitions)
        forms.setdefault(group, {}).setdefault(name, []).append(schema)
    features = {spec.key.partition(".")[0]: spec.feature for spec in specs if spec.feature}
    blocks = {}
    for group, keys in forms.items():
        merged = {name: said(each[-1]["description"], either(*each)) for name, each in keys.items()}
        definitions[f"block.{group}"] = block(merged)
        schema = ref(f"block.{group}")
        description = sentence(features.get(group) or f"the {group.replace('_', ' ')}")
        if group in NAMED:
            schema, description = either(schema, _NAME), f"{description} Or the name of one under '{NAMED[group]}'."
        blocks[group] = said(description, schema)
    return blocks


def _input(spec: InputSpec, definitions: dict[str, Schema]) -> Schema:
    if spec.key == POINTS:
        point = list_of({"type": ["number", "string"]}, minItems=2, maxItems=3)
        value = list_of(said("[x, y] in mm. A third figure is the bulge of an arc.", point), maxItems=MOST_POINTS)
    elif spec.holds:
        value = one_or_more(ref(f"block.{spec.holds}"), minItems=1, maxItems=MOST_ROWS)
    elif spec.columns:
        value = list_of(_row(spec, definitions), minItems=1, maxItems=MOST_ROWS)
    elif spec.several:
        value = one_or_more(value_of(spec, definitions), minItems=1, maxItems=MOST_ROWS)
        if not spec.key.startswith(UNIFORM):  # a list with no brackets
            value = either(value, {"type": "string", "pattern": "[,;]"})
    else:
        value = value_of(spec, definitions)
    return notes_on(spec) | value


def _row(listed: InputSpec, definitions: dict[str, Schema]) -> Schema:
    """It names its columns, lists them in order, or is its first column alone."""
    cells = {name: notes_on(column) | value_of(column, definitions) for name, column in listed.columns.items()}
    in_order = {"type": "array", "prefixItems": [*cells.values()], "maxItems": len(cells)}
    return either(block(cells) | {"type": "object"}, in_order, next(iter(cells.values())))


def _parts(parts: list[InputSpec], definitions: dict[str, Schema]) -> Schema:
    """A value for each part, or one for all of them."""
    each = {part.key.rpartition(".")[2]: _input(part, definitions) for part in parts}
    whole = replace(parts[0], means=parts[0].means.rpartition(", ")[0])
    if whole.several:
        return said(f"{sentence(whole.means)} It is given for each of: {', '.join(each)}.", block(each))
    notes = notes_on(whole)
    notes["description"] += f" It can be given for each of: {', '.join(each)}."
    if whole.words:  # or an editor, which takes an empty value for a block, would not offer them
        notes["examples"] = [*whole.words]
    return notes | by_type("object", block(each), value_of(whole, definitions))
