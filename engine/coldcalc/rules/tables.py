"""A table as cases: a condition for each row, or for each interval between rows. Nothing is extrapolated."""

from dataclasses import dataclass
from itertools import pairwise

from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Text
from coldcalc.formula.kinds import Flag, Kind, Words
from coldcalc.formula.quantity import split_quantity
from coldcalc.formula.text import to_text
from coldcalc.formula.tree import Compare, Expr, Number, Op, Word, joined
from coldcalc.formula.units import Dimension, Unit, unit_named
from coldcalc.rules.records import Formula, Stop, Table
from coldcalc.rules.status import Status
from coldcalc.rules.vocabulary import read_scalar

ANY, EMPTY = "any", "-"


@dataclass(frozen=True)
class Row:
    name: str
    when: Formula
    cells: dict[str, Formula | Stop]


def table_rows(table: Table, heads: list[tuple[Kind, Unit]]) -> list[Row]:
    """`heads` has the kind of each name in `by`, and the unit that it is shown in, which a bare figure takes."""
    rows: list[Row] = []
    keys: list[list[Number | Word | None]] = []
    for name, cells in table.rows.items():
        key = [_key(cell, *head) for cell, head in zip(cells, heads, strict=False)]
        tests: list[Expr] = [
            Compare(("==",), (by.tree, cell)) for by, cell in zip(table.by, key, strict=True) if cell is not None
        ]
        for other, earlier in zip(rows, keys, strict=True):
            if all(a is None or b is None or a.value == b.value for a, b in zip(key, earlier, strict=True)):
                raise InputError(f"this row and the row '{other.name}' can both apply.", cells[0].place)
        keys.append(key)
        rows.append(Row(name, _formula(joined("and", tests), cells[0].place), _cells(table, name, cells)))
    return _intervals(table, rows, [key[0] for key in keys]) if table.interpolate else rows


def _formula(tree: Expr, place: Place) -> Formula:
    return Formula(to_text(tree), tree, place)


def _literal(cell: Text, kind: Kind, unit: Unit) -> Number | Word:
    if isinstance(kind, Flag | Words):
        word = read_scalar(cell, kind, unit)
        assert not isinstance(word, float)
        return Word(word)
    figure, own_unit = split_quantity(cell.text, cell.place)
    if own_unit and own_unit.dimension != unit.dimension:
        raise InputError(f"this cell is in {own_unit.name}, where {unit.dimension} is expected.", cell.place)
    return Number(f"{figure:.12g}", figure * (own_unit or unit).scale, own_unit or unit)


def _key(cell: Text, kind: Kind, shown_in: Unit) -> Number | Word | None:
    unit = shown_in if shown_in.dimension == kind else unit_named(kind.base_unit if isinstance(kind, Dimension) else "")
    if unit is None:
        raise InputError(f"a table cannot be entered with {kind}.", cell.place)
    return None if cell.text == ANY else _literal(cell, kind, unit)


def _cells(table: Table, row: str, cells: tuple[Text, ...]) -> dict[str, Formula | Stop]:
    found: dict[str, Formula | Stop] = {}
    for (name, column), cell in zip(table.columns.items(), cells[len(table.by) :], strict=True):
        if isinstance(column.kind, str):
            raise InputError("a column holds numbers, words or flags.", column.place)
        if cell.text == EMPTY:
            found[name] = Stop(Status.NO_RULE, f"{table.title} gives no {name} in the row {row}")
        else:
            found[name] = _formula(_literal(cell, column.kind, column.unit), cell.place)
    return found


def _intervals(table: Table, rows: list[Row], keys: list[Number | Word | None]) -> list[Row]:
    marks = [key for key in keys if isinstance(key, Number)]
    rising = all(low.value < high.value for low, high in pairwise(marks))
    if len(table.by) > 1 or len(marks) < max(2, len(rows)) or not rising:
        raise InputError(
            "to interpolate, a table needs one number to go 'by', rising over two rows or more.", table.place
        )
    at, intervals = table.by[0].tree, []
    for (low, high), (start, end) in zip(pairwise(rows), pairwise(marks), strict=True):
        share = Op("/", (Op("-", (at, start)), Op("-", (end, start))))
        cells = {name: _between(low.cells[name], high.cells[name], share) for name in table.columns}
        test = _formula(Compare(("<", "<"), (start, at, end)), high.when.place)
        intervals.append(Row(f"between {low.name} and {high.name}", test, cells))
    return rows + intervals


def _between(low: Formula | Stop, high: Formula | Stop, share: Expr) -> Formula | Stop:
    if isinstance(low, Stop) or isinstance(high, Stop):
        return low if isinstance(low, Stop) else high
    return _formula(Op("+", (low.tree, Op("*", (Op("-", (high.tree, low.tree)), share)))), high.place)
