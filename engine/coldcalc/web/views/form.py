"""What a form can ask, from the inputs that the clause files state."""

from typing import Any

from coldcalc.design.comparing.variants import methods_of
from coldcalc.design.ruleset import open_rules
from coldcalc.errors import InputError
from coldcalc.files.tree import as_block
from coldcalc.formula.kinds import Flag, Words
from coldcalc.formula.quantity import read_quantity
from coldcalc.jobs.reader import PROJECT_KEYS
from coldcalc.mechanics.custom import CUSTOM
from coldcalc.mechanics.shapes import KINDS, SHAPES
from coldcalc.render.names import unit_text
from coldcalc.rules.folders import HEAD, Library
from coldcalc.rules.vocabulary import InputSpec
from coldcalc.version import __version__
from coldcalc.web.desk import Desk
from coldcalc.web.sent import Sent

Json = dict[str, Any]


class OfCode(Sent):
    code: str


def codes(sent: Sent, desk: Desk) -> Json:
    heads = {name: as_block(folder.document(HEAD)) for name, folder in Library(desk.clauses).codes.items()}
    listed = [{"id": name, "title": head.prose("title"), "short": head.prose("short")} for name, head in heads.items()]
    return {"version": __version__, "codes": listed}


def inputs(sent: OfCode, desk: Desk) -> Json:
    code = open_rules(sent.code, desk.clauses).code
    fields: dict[str, Json] = {}
    for spec in code.inputs.values():
        if spec.shared_key:  # one field, with a part for each flange or load case
            part = spec.key.rpartition(".")[2]
            whole = _field(spec) | {"key": spec.shared_key, "means": spec.means.removesuffix(f", {part}"), "parts": []}
            fields.setdefault(spec.shared_key, whole)["parts"].append(part)
        else:
            fields[spec.key] = _field(spec)
    return {"fields": list(fields.values()), "project": PROJECT_KEYS, "shapes": _shapes(), "methods": methods_of(code)}


def _field(spec: InputSpec) -> Json:
    choices = spec.kind.choices if isinstance(spec.kind, Words) else ("true", "false") * isinstance(spec.kind, Flag)
    said = {
        "key": spec.key,
        "means": spec.means,
        "unit": spec.unit.name,
        "unitText": unit_text(spec.unit.name),
        "mayBeBare": _may_be_bare(spec),
        "choices": choices,
        "synonyms": spec.synonyms,
        "isText": spec.is_text,
        "words": list(spec.words),
        "fallback": _default(spec),
        "assumes": spec.assumes,
        "alongMember": spec.along_member,
        "perMetre": spec.per_metre,
        "several": spec.several,
        "feature": spec.feature,
        "offeredWith": spec.offered_with or spec.needs or spec.key.partition(".")[0] * spec.required,
        "holds": spec.holds,
        "columns": [_field(column) for column in spec.columns.values()],
    }
    return {name: value for name, value in said.items() if value}


def _may_be_bare(spec: InputSpec) -> bool:
    """Whether a figure with no unit is read in the input's own."""
    try:
        return spec.unit.name == "deg" or read_quantity("1", spec.unit, spec.place) == spec.unit.scale
    except InputError:
        return False


def _default(spec: InputSpec) -> str:
    if isinstance(spec.default, float):
        return f"{spec.default / spec.unit.scale:g}"
    return str(spec.default).lower() if isinstance(spec.default, bool) else spec.default or ""


def _shapes() -> dict[str, Json]:
    """The sizes that each shape needs, and those that it may have."""
    shapes = {
        name: {
            "needs": [*kind.sample, *["inside_radius"] * SHAPES[name].takes_radius],
            "may": [*kind.optional, *["seams"] * (SHAPES[name].form.family == "boxed")],
            "perMetre": SHAPES[name].form.per_metre,
        }
        for name, kind in KINDS.items()
    }
    drawn = ["source", "dxf", "dxf_layer", "dxf_unit"]
    return shapes | {CUSTOM: {"needs": ["points"], "may": ["inside_radius", "pitch", *drawn]}}
