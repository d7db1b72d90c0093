"""The blocks of which a report's working is made, in no particular format."""

from dataclasses import dataclass, field

from coldcalc.formula.tree import Expr
from coldcalc.render.statements import Amount, Statement
from coldcalc.rules.amending.changes import Change


@dataclass(frozen=True)
class Remark:
    """`kind` is reading, borrowed or note."""

    kind: str
    text: str


@dataclass(frozen=True)
class Heading:
    depth: int
    clause: str
    title: str
    caption: str
    remarks: list[Remark]


@dataclass(frozen=True)
class Said:
    """One statement of a row. `role` is main, candidate, governing or requirement; `since` is why it applies."""

    role: str
    statement: Statement
    since: Statement = field(default_factory=list)
    name: str = ""
    equation: str = ""


@dataclass(frozen=True)
class Meaning:
    """What a symbol stands for from here on. `same_as` is its symbol on the line that made it, if that differs."""

    name: str
    same_as: str
    means: str
    line: str
    number: int | None


@dataclass(frozen=True)
class Passes:
    symbol: str
    unit: str
    rows: list[tuple[str, str]]


@dataclass
class Row:
    """`kind` is step, branch, limit or check. The last two have a `status`."""

    id: str
    number: int
    depth: int
    kind: str
    means: str
    clause: str
    equation: str
    said: list[Said] = field(default_factory=list)
    status: str = ""
    outcome: str = ""
    passes: Passes | None = None
    meanings: list[Meaning] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)


@dataclass(frozen=True)
class Cell:
    """`id` is that of the line which the cell stands for; a cell that only quotes a line has none."""

    amount: Amount
    id: str = ""


@dataclass(frozen=True)
class Column:
    name: str
    means: str
    unit: str
    formula: Expr | None


@dataclass(frozen=True)
class TableRow:
    number: int
    caption: str
    cells: dict[str, Cell]


@dataclass(frozen=True)
class Table:
    """Many uses of one record, a row each. `exceptions` are formulas that only some rows have, with those rows."""

    depth: int
    title: str
    columns: list[Column]
    rows: list[TableRow]
    exceptions: list[tuple[Statement, list[int]]]
    remarks: list[Remark]


Block = Heading | Row | Table
