"""The schema of one value of a job: a word, a flag or a quantity. Patterns must suit both Python and JavaScript."""

import re
from collections.abc import Iterable
from typing import Any

from coldcalc.design.schemas.parts import TEXT, Schema, either, ref
from coldcalc.errors import InputError, Place
from coldcalc.formula.kinds import Flag, Words
from coldcalc.formula.quantity import OVER, SPELLINGS, read_quantity
from coldcalc.formula.units import NUMBER, UNITS, Unit
from coldcalc.jobs.beam import UNIFORM
from coldcalc.jobs.reader import SPAN_RATIO
from coldcalc.rules.vocabulary import InputSpec, spelling

_FIGURE = r"\s*(?:[-+−–] ?)?[0-9.,][0-9.,'’\s]*(?:[eE][-+−–]?[0-9]+\s*)?"
_ZERO = r"\s*[-+]?[0.,]+\s*"
_WITHIN_A_UNIT = r"[-\s.·*×^]*"
_PER_METRE = r"(?:(?:/|per)\s*(?:m|metre|meter)(?:\s+width)?\s*)?"
_SIGNS = {"deg": ["°"], "degc": ["°c", "℃"]}
_IN_A_UNIT = {"2": "[2²]", "3": "[3³]", "4": "[4⁴]", "6": "[6⁶]"}
_IN_A_WORD = {"_": r"[-\s_]+", ".": "[.,]"}
_TRUTHS = ("true", "false", "yes", "no", "on", "off")


def any_case(character: str) -> str:
    if character.isascii() and character.isalpha():
        return f"[{character.lower()}{character.upper()}]"
    return f"\\{character}" if character in r"\^$.*+?()[]{}|" else character


def choice_of(words: Iterable[str], patterns: Iterable[str]) -> Schema:
    """An editor offers the words, and lets pass whatever else matches a pattern."""
    offered = list(words)
    other = {"type": "string", "pattern": rf"^\s*(?:{'|'.join(patterns)})\s*$"}
    return either({"enum": list(map(_as_read, offered))}, _explained(other, f"Choose from: {', '.join(offered)}."))


def _as_read(word: str) -> Any:
    """What an editor makes of the word when it is typed without quotes."""
    if word in ("true", "false"):
        return word == "true"
    return (float(word) if "." in word else int(word)) if re.fullmatch(r"(0|[1-9]\d*)(\.\d*[1-9])?", word) else word


def _words(words: Iterable[str], synonyms: Iterable[str] = ()) -> Schema:
    spelt = dict.fromkeys(map(spelling, (*(words := list(words)), *synonyms)))
    return choice_of(words, ("".join(_IN_A_WORD.get(each) or any_case(each) for each in word) for word in spelt))


def _explained(schema: Schema, message: str) -> Schema:
    """VS Code shows this in place of the pattern."""
    return {**schema, "errorMessage": message}


def _is_bare(unit: Unit) -> bool:
    """Whether a job may leave the unit out."""
    try:
        read_quantity("1", unit, Place())
    except InputError:
        return unit.name == "deg"
    return True


def _units_for(spec: InputSpec) -> list[Unit]:
    dimensions = [spec.unit.dimension, *[UNITS["kPa"].dimension] * spec.key.startswith(UNIFORM)]
    return [unit for unit in UNITS.values() if unit.name and unit.dimension in dimensions and spec.unit != NUMBER]


def _how_written(spec: InputSpec) -> str:
    names = ", ".join(unit.name for unit in _units_for(spec))
    if not names:
        return "A number."
    if _is_bare(spec.unit):
        bare = spec.unit.name if spec.unit.dimension == NUMBER.dimension else spec.unit.dimension.base_unit
        return f"A number in {bare}, or with its unit: {names}."
    return f"A number with its unit: {names}." + f" On sheeting, {spec.unit.name}/m." * spec.per_metre


def _quantity(spec: InputSpec) -> Schema:
    units = _units_for(spec)
    names = [each for name, unit in SPELLINGS.items() if unit in units for each in (name, *_SIGNS.get(name, ()))]
    spelt = "|".join(_WITHIN_A_UNIT.join(_IN_A_UNIT.get(each) or any_case(each) for each in name) for name in names)
    unit = rf"(?:{spelt})\.?\s*{_PER_METRE * spec.per_metre}" if units else ""
    if _is_bare(spec.unit):
        pattern = f"^{_FIGURE}{unit and f'(?:{unit})?'}$"
        return _explained({"type": ["number", "string"], "pattern": pattern}, _how_written(spec))
    text = {"type": "string", "pattern": f"^(?:{_ZERO}|{_FIGURE}{unit})$"}
    return either(*(_explained(each, _how_written(spec)) for each in (text, {"type": "number", "const": 0})))


def _bounds(spec: InputSpec) -> Schema:
    """Of a number without its unit. A schema cannot read the number in `150 mm`."""
    scale = spec.unit.scale if spec.unit.name == "deg" else 1
    bounds: Schema = {"exclusiveMinimum": 0} if spec.at_least is None and not spec.signed else {}
    if _is_bare(spec.unit):
        limits = {"minimum": spec.at_least, "maximum": spec.at_most}
        bounds |= {key: float(f"{limit / scale:.12g}") for key, limit in limits.items() if limit is not None}
    return bounds | ({"multipleOf": 1} if spec.whole else {})


def value_of(spec: InputSpec, definitions: dict[str, Schema]) -> Schema:
    """Adds to `definitions` what it shares with other inputs."""
    if spec.is_text:
        return TEXT
    if isinstance(spec.kind, Words):
        return _words(spec.kind.choices, spec.synonyms)
    if isinstance(spec.kind, Flag):
        definitions["flag"] = _words(_TRUTHS[:2], _TRUTHS)
        return ref("flag")
    unit = re.sub(r"[/ ]", "_", spec.unit.name.replace("^", "")) or "number"
    name = f"quantity.{unit}{'.per_metre' * spec.per_metre}{'.or_kPa' * spec.key.startswith(UNIFORM)}"
    if name not in definitions:
        definitions[name] = _quantity(spec)
    number = ref(name) | _bounds(spec)
    if spec.key == SPAN_RATIO:
        return either(number, _explained({"type": "string", "pattern": f"^{OVER}{_FIGURE}$"}, _how_written(spec)))
    return either(number, _words(spec.words)) if spec.words else number


def sentence(words: str) -> str:
    return words[:1].upper() + words[1:].rstrip(".") + "."


def notes_on(spec: InputSpec) -> Schema:
    """What an editor shows of an input."""

    def shown(value: float) -> str:
        return f"{value / spec.unit.scale:.12g} {spec.unit.name if value else ''}".strip()

    sentences = [sentence(spec.means)]
    if not (spec.is_choice or spec.columns):
        sentences += ["A whole number." if spec.whole and spec.unit == NUMBER else _how_written(spec)]
        limits = {"at least": spec.at_least, "at most": spec.at_most}
        if stated := [f"{words} {shown(limit)}" for words, limit in limits.items() if limit is not None]:
            sentences += [sentence(" and ".join(stated))]
        sentences += [f"It can also be the word '{word}'." for word in spec.words]
    sentences += ["One value, or a list."] * spec.several + ["This block needs it."] * spec.required
    if spec.needs:
        sentences += [f"It needs the block '{spec.needs}'."]
    if spec.default is None:
        return {"description": " ".join(sentences)}
    default = shown(spec.default) if isinstance(spec.default, float) else spec.default
    text = str(default).lower() if isinstance(default, bool) else str(default)
    sentences += [
        f'Default: {text}, which a report states as "{spec.assumes}".' if spec.assumes else f"Default: {text}."
    ]
    return {"description": " ".join(sentences), "default": _as_read(text)}
