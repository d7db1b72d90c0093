"""A condition and its figures in words, for the reason that a result gives."""

from collections.abc import Iterator

from coldcalc.formula.text import figure, to_text, word_text
from coldcalc.formula.tree import Compare, Expr, Name, Number, Op, Scalar, names_in, rewrite
from coldcalc.formula.units import Dimension
from coldcalc.rules.lines import Working


def as_stated(working: Working) -> str:
    """The condition as written, with its literals' units."""

    def with_unit(part: Expr) -> Expr | None:
        if isinstance(part, Op) and part.op == "^" and isinstance(base := part.args[0], Number) and base.unit.name:
            return Op("^", (Name(f"({base.text} {base.unit.name})"), part.args[1]))
        return Name(f"{part.text} {part.unit.name}") if isinstance(part, Number) and part.unit.name else None

    return to_text(rewrite(working.written, with_unit))


def figures_in(working: Working) -> str:
    """The value of each side of each comparison in a condition."""

    def sides(part: Working) -> Iterator[str]:
        if isinstance(part.written, Compare):
            figures = _telling_figures([side.value for side in part.operands])
            for side in part.operands:
                if names_in(side.written):
                    unit = side.kind.base_unit if isinstance(side.kind, Dimension) else ""
                    value = figure(side.value, figures) if isinstance(side.value, float) else word_text(side.value)
                    yield f"{as_stated(side)} = {value} {unit}".strip()
        else:
            for operand in part.operands:
                yield from sides(operand)

    return ", ".join(dict.fromkeys(sides(working)))


def _telling_figures(values: list[Scalar]) -> int:
    """Enough figures for different values to read differently."""
    numbers = {value for value in values if isinstance(value, float)}
    return next((n for n in range(4, 10) if len({figure(value, n) for value in numbers}) == len(numbers)), 4)
