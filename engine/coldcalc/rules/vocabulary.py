"""What the codes share: the inputs of a job, and the names of capacities and checks."""

import re
from dataclasses import field, replace

from coldcalc.errors import InputError, Place, quoted, suggest
from coldcalc.files.tree import Block, Text, as_block, as_text
from coldcalc.formula.kinds import Flag, Kind, Words
from coldcalc.formula.quantity import read_quantity
from coldcalc.formula.tree import Scalar
from coldcalc.formula.units import Unit
from coldcalc.frozen import frozen
from coldcalc.rules.reader import named, optional_formula, read_kind, read_unit
from coldcalc.rules.records import Formula

# No real size or force is beyond these, and within them no formula overflows.
SMALLEST, LARGEST = 1e-30, 1e15
_TRUTHS = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_INPUT_KEYS = (
    *("means", "unit", "choices", "is", "default", "assumes", "at_least", "at_most", "whole", "signed"),
    *("words", "parts", "along_member", "optional_rule", "per_metre", "synonyms"),
    *("settled", "required", "needs", "columns", "holds", "several", "offered_with"),
)
_FEATURE = "feature"
_JOINT = re.compile(r"(?<=[^\s-])[\s-]+(?=[^\s-])")
MOST_ROWS = 200


def spelling(word: str) -> str:
    """`Lipped Channel` and `lipped-channel` are both lipped_channel. A minus that joins nothing is a sign."""
    return _JOINT.sub("_", word.strip().casefold().replace(",", "."))


def read_scalar(found: Text, kind: Kind, unit: Unit) -> Scalar:
    """A typed value as a number in N and mm, true or false, or one of the choices."""
    if isinstance(kind, Flag | Words):
        known: dict[str, str | bool] = {**_TRUTHS} if isinstance(kind, Flag) else {spelling(c): c for c in kind.choices}
        if spelling(found.text) not in known:
            hint = suggest(found.text, kind.choices) if isinstance(kind, Words) else "Write true or false."
            fault = f"{quoted(found.text)} is not one of the choices." if found.text.strip() else "has no value."
            raise InputError(f"{fault} {hint}", found.place)
        return known[spelling(found.text)]
    value = read_quantity(found.text, unit, found.place) + 0.0
    if value != 0 and not SMALLEST <= abs(value) <= LARGEST:
        raise InputError(f"{quoted(found.text)} is beyond any real size.", found.place)
    return value


@frozen
class InputSpec:
    """One key of a job. `optional_rule` marks an option or coefficient that a code may have no use for.

    One that is `per_metre` is given for a metre's width of sheeting. `feature` is the title of its block, if only some
    jobs have that block. One with `columns` is a list, and its own value is the number of rows. One that `holds`
    another block is such a list, whose columns are that block's keys. One that can have `several` values has the
    first under its own key, and the rest under `key.2` and so on. A form offers it unasked to any job that has the
    block `offered_with`.
    """

    key: str
    place: Place
    means: str
    unit: Unit
    kind: Kind
    default: Scalar | None
    assumes: str
    at_least: float | None
    at_most: float | None
    whole: bool
    signed: bool
    words: dict[str, float]
    along_member: bool
    optional_rule: bool
    shared_key: str
    per_metre: bool
    synonyms: dict[str, str]  # other names for its choices
    settled: bool = False
    required: bool = False
    needs: str = ""
    feature: str = ""
    columns: dict[str, "InputSpec"] = field(default_factory=dict)
    holds: str = ""
    several: bool = False
    offered_with: str = ""

    @property
    def is_choice(self) -> bool:
        return isinstance(self.kind, Flag | Words)

    @property
    def is_text(self) -> bool:
        """No formula can read such an input."""
        return self.kind == Words(())


@frozen
class Named:
    """A capacity or a check that every code answers. `when` says which jobs call for it."""

    title: str
    unit: Unit
    when: Formula | None
    per_metre: bool = False


def read_inputs(documents: list[Block]) -> dict[str, InputSpec]:
    """Several files can add keys to one block."""
    specs: dict[str, InputSpec] = {}
    features = {}
    for document, group in ((each, group) for each in documents for group in each.entries):
        for name, node in named(document, group).items():
            if name == _FEATURE:
                features[group] = document.block(group).prose(name)
                continue
            block, key = as_block(node).only(_INPUT_KEYS), f"{group}.{name}"
            if key in specs and specs[key].place.file.split("/")[0] == block.place.file.split("/")[0]:
                raise InputError(f"is also stated at {specs[key].place.source}. Keep one.", block.place)
            for part in block.texts("parts"):
                specs[f"{key}.{part}"] = _input(block, f"{key}.{part}", f"{block.prose('means')}, {part}", key)
            if "parts" not in block:
                specs[key] = _input(block, key, block.prose("means"), "")
    blocks = {key.partition(".")[0]: None for key in specs}
    for spec in specs.values():
        if spec.offered_with and spec.offered_with not in blocks:
            hint = suggest(spec.offered_with, blocks)
            raise InputError(f"a job has no block {quoted(spec.offered_with)}. {hint}", spec.place)
        if spec.needs and spec.needs not in features:
            raise InputError(f"{quoted(spec.needs)} is no feature. {suggest(spec.needs, features)}", spec.place)
    specs |= {key: _holding(spec, specs) for key, spec in specs.items() if spec.holds}
    return {key: replace(spec, feature=features.get(key.partition(".")[0], "")) for key, spec in specs.items()}


def _holding(spec: InputSpec, specs: dict[str, InputSpec]) -> InputSpec:
    held = {key.partition(".")[2]: own for key, own in specs.items() if key.partition(".")[0] == spec.holds}
    if not held:
        raise InputError(f"a job has no block {quoted(spec.holds)}.", spec.place)
    columns = {name: replace(own, key=name, default=None, settled=False) for name, own in held.items()}
    return replace(spec, columns=columns, settled=True, whole=True)


def _input(block: Block, key: str, means: str, shared_key: str) -> InputSpec:
    unit, kind = read_unit(block), Words(()) if block.choice("is", ("flag", "text"), "") == "text" else read_kind(block)
    synonyms = block.block("synonyms").only(kind.choices if isinstance(kind, Words) else ())

    def number(source: Block, name: str) -> float:
        return read_quantity(source.text(name), unit, source[name].place)

    return InputSpec(
        key=key,
        place=block.place,
        means=means,
        unit=unit,
        kind=kind,
        default=read_scalar(as_text(block["default"]), kind, unit) if "default" in block else None,
        assumes=block.prose("assumes", ""),
        at_least=number(block, "at_least") if "at_least" in block else None,
        at_most=number(block, "at_most") if "at_most" in block else None,
        whole=block.flag("whole") or "columns" in block,
        signed=block.flag("signed"),
        words={word: number(block.block("words"), word) for word in block.block("words").entries},
        along_member=block.flag("along_member"),
        optional_rule=block.flag("optional_rule"),
        shared_key=shared_key,
        per_metre=block.flag("per_metre"),
        synonyms={spelling(other): choice for choice in synonyms.entries for other in synonyms.texts(choice)},
        settled=block.flag("settled") or "columns" in block,
        required=block.flag("required"),
        needs=block.text("needs", ""),
        columns={name: _column(as_block(node), name) for name, node in named(block, "columns").items()},
        holds=block.text("holds", ""),
        several=block.flag("several"),
        offered_with=block.text("offered_with", ""),
    )


def _column(block: Block, name: str) -> InputSpec:
    whole_inputs = ("parts", "settled", "required", "needs", "columns", "holds", "several", "offered_with")
    block.only([key for key in _INPUT_KEYS if key not in whole_inputs])
    return _input(block, name, block.prose("means"), "")


def read_named(document: Block, key: str) -> dict[str, Named]:
    found = {}
    for name, node in named(document, key).items():
        block = as_block(node).only(("title", "unit", "when", "per_metre"))
        found[name] = Named(
            block.prose("title"), read_unit(block), optional_formula(block, "when"), block.flag("per_metre")
        )
    return found
