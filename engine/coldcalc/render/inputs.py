"""A job's inputs as a report lists them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from coldcalc.design.calculation import Calculation
from coldcalc.render.maths import unit_text
from coldcalc.render.names import last_word, symbol_of
from coldcalc.render.statements import value_text
from coldcalc.render.working import values_in
from coldcalc.rules.lines import InputLine, Line


@dataclass(frozen=True)
class InputRow:
    """`origin` is entered or default."""

    key: str
    means: str
    symbols: list[str]
    value: str
    origin: str


def input_rows(calculation: Calculation, lines: list[Line]) -> Iterator[InputRow]:
    """All that was entered, and each default that the lines read."""
    used = {line.label.id for line in lines if isinstance(line, InputLine)}
    symbols: dict[str, dict[str, None]] = defaultdict(dict)
    for value in (value for line in lines for value in values_in(line)):
        if value.line in used and not symbol_of(last_word(value.name)).words:
            symbols[value.line][last_word(value.name)] = None
    for key, entry in calculation.job.entries.items():
        spec, origin = calculation.code.inputs[key], "default" if entry.text is None else "entered"
        if origin == "entered" or key in used:
            named = [word for word, number in spec.words.items() if number == entry.value]
            text = value_text(entry.value)
            if isinstance(entry.value, float):
                text = named[0] if named else f"{entry.value / spec.unit.scale:.12g} {unit_text(spec.unit.name)}"
            yield InputRow(key, spec.means, list(symbols[key]), text.strip(), origin)
