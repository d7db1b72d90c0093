"""The schema of a clause record and its parts."""

from collections.abc import Collection, Mapping

from coldcalc.design.schemas.parts import (
    FLAG,
    TEXT,
    Schema,
    block,
    by_name,
    either,
    keys_of,
    list_of,
    one_of,
    one_or_more,
    ref,
    said,
)
from coldcalc.formula.parser import SYMBOL
from coldcalc.formula.units import UNITS
from coldcalc.rules.reader import BODIES, MOST_PASSES
from coldcalc.rules.status import CONSEQUENCES, STOPS

TEXTS = one_or_more(TEXT)
_POWERS = {"pattern": r"^(N(\^[-0-9.]+)? ?)?(mm(\^[-0-9.]+)?)?$", "errorMessage": "This is not a known unit."}
UNIT = said("The unit in which it is shown. A pure number has none.", ref("unit"))
CLAUSE = said("The clause's number in the standard.")
MEANS = said("What it is, in words.")
WHEN = said("The condition under which it applies.")
BECAUSE = said("The reason, as the report gives it.")
OTHERWISE = said("What follows if the limit is not met.", one_of(CONSEQUENCES))
_EQUATION = said("The equation's number in the standard.")
_READING = said("Where this departs from the print, and why.")
_STOP = {"stop": said("The status with which the working stops.", one_of(STOPS)), "because": BECAUSE}


def named(value: Schema) -> Schema:
    """A block whose keys are names that formulas can use."""
    rule = {"pattern": f"^{SYMBOL}$", "errorMessage": "A name is a letter, then letters, digits or _."}
    return by_name(value) | {"propertyNames": rule}


USES = said("Local symbols for things defined elsewhere, as in {A: gross.A, d: section.depth}.", named(TEXT))
STEPS = said("Steps of the working, each by its symbol.", named(ref("step")))
_UNTIL = {
    "change_below": said("The change between passes at which the value has settled, such as 0.001 mm."),
    "at_most": said(f"The most passes, such as '50 passes', from 2 to {MOST_PASSES}."),
    "on_cycle": said("Which to keep where two values alternate.", one_of(("keep_greater", "keep_lesser"))),
}
_ITERATE = {
    "start": said("The formula for the first value."),
    "repeat": said("The steps of each pass.", named(ref("step"))),
    "next": said("The formula for the value that the next pass assumes."),
    "until": said("When to stop.", block(_UNTIL, ("change_below", "at_most"))),
}
_OF_BODIES = {
    "formula": said("A number, a word or a condition, such as 0.904 * E * K * (t / b)^2."),
    "cases": said("Named cases, of which the one whose 'when' holds is taken.", named(ref("case"))),
    "least_of": said("Named candidates, of which the least governs.", named(ref("case"))),
    "greatest_of": said("Named candidates, of which the greatest governs.", named(ref("case"))),
    "each_of": said("Named cases, of which those that hold make a list.", named(ref("case"))),
    "apply": said("The name of a record to work, 'with' the values given."),
    "with": said("A formula for each thing that is taken.", by_name(TEXT)),
    "borrowed": said("Why another code's record is applied."),
    "mechanics": said("A figure that the program works out, such as area or I_x."),
    "steps": STEPS,
    "table": said("The table's title."),
    "by": said("The names whose values pick a row.", TEXTS),
    "columns": said("What the table gives.", named(ref("symbol"))),
    "rows": said(
        "Named rows: a cell for each name in 'by', then one for each column. 'any' matches all, and '-' is empty.",
        by_name(list_of(TEXT)),
    ),
    "interpolate": said("Whether to read between rows.", FLAG),
    "no_row": said("What follows if no row matches.", block(_STOP, _STOP)),
    "iterate": said("A value that is found by repeating some steps.", block(_ITERATE, ("start", "next", "until"))),
    "join": said("Lists to add together.", TEXTS),
}
STEP = {
    "means": MEANS,
    "unit": UNIT,
    "clause": said("The clause's number, where it differs from the record's."),
    "equation": _EQUATION,
    "reading": _READING,
    "for_each": said("Works the step for each item of a list, as in 'element in elements'."),
    "where": said("The condition that picks items for 'for_each'."),
    "jumps": said("Why the value does not pass smoothly from one case to the next."),
    **keys_of([key for way, others in BODIES.items() for key in (way, *others)], _OF_BODIES),
}
_CASE = {
    "when": said("The condition under which the case holds. That of the last can be the word otherwise."),
    "equation": _EQUATION,
    "reading": _READING,
    **keys_of(("formula", "apply", *BODIES["apply"], "steps"), _OF_BODIES),
    "use": said("The name of something defined elsewhere. It adds no line to the working."),
    **_STOP,
}
_LIMIT = {
    "require": said("The condition that must hold."),
    "otherwise": OTHERWISE,
    "because": BECAUSE,
    "when": WHEN,
    "clause": STEP["clause"],
    "equation": _EQUATION,
    "reading": _READING,
    "shows": said("Steps whose values its message quotes.", TEXTS),
}
_CHECK = {
    "require": said("'demand <= capacity', or 'interaction <= limit'."),
    "title": said("Its title, for a check of the code's own."),
    "when": said("Which jobs call for the check."),
    "equation": _EQUATION,
}
_SYMBOL = {
    "means": MEANS,
    "unit": UNIT,
    "choices": said("The words that it can be.", TEXTS),
    "is": said("What it is, if not a number or a word.", one_of(("flag", "element", "list"))),
}
EXAMPLE = {
    "given": said("Values for anything that the record takes, uses or works out.", by_name(TEXT)),
    "job": said("The blocks of a job.", either(ref("job"), {"type": "null"})),
    "expect": said("The value or the status of each step, check or limit that is tested.", by_name(TEXT)),
    "within": said("The tolerance, as a percentage under 10, such as 0.5%."),
    "from": said("The source of the expected values."),
}
_REMARK = block({"when": said("A condition that is settled at load."), "text": said("The words.")}, ("when", "text"))
_REMARKS = one_or_more(either(TEXT, _REMARK))
_RECORD = {
    "clause": CLAUSE,
    "name": said("A name that is unique in the code."),
    "title": said("The heading in a report."),
    "serves": said("The jobs that it is for: a condition that is settled at load."),
    "governs": said("The results that have no rule for a job which its limits rule out.", TEXTS),
    "option": said("The job's option that switches it on, as in {method: direct_strength}.", by_name(TEXT)),
    "replaces": said("Steps of other records, each with the step of this one that takes its place.", by_name(TEXT)),
    "satisfies": said("Records to which one with a replaced step is no longer subject.", TEXTS),
    "takes": said("What a caller must give.", named(ref("symbol"))),
    "uses": USES,
    "subject_to": said("The records whose limits it shares.", TEXTS),
    "limits": said("The limits on every value that leaves the record.", named(ref("limit"))),
    "steps": STEPS,
    "gives": said("The step that the record stands for when a caller uses it as a number."),
    "capacities": said("The capacities that it states, each with its step.", named(TEXT)),
    "figures": said("The results that are no capacities, each with its step.", named(TEXT)),
    "checks": said("The checks that it states.", named(ref("check"))),
    "readings": said("Where it departs from the print, and why.", _REMARKS),
    "notes": said("Remarks for the report.", _REMARKS),
    "assumes": said("Assumptions for the report.", _REMARKS),
    "leaves": said("What is left unchecked, for the report.", _REMARKS),
    "tabulate": said("Whether its uses are shown as rows of one table.", FLAG),
    "draws": said("A list of effective widths for the report to draw."),
    "examples": said("Its tests, which lint runs.", one_or_more(ref("example"))),
}
# The keys of each part, and those that it must have.
PARTS: Mapping[str, tuple[dict[str, Schema], Collection[str]]] = {
    "record": (_RECORD, ("clause", "name", "title")),
    "step": (STEP, ()),
    "case": (_CASE, ()),
    "limit": (_LIMIT, ("require", "otherwise", "because")),
    "check": (_CHECK, ("require",)),
    "symbol": (_SYMBOL, ("means",)),
    "example": (EXAMPLE, ("expect", "from")),
}


def record_definitions() -> dict[str, Schema]:
    unit = either(one_of([name for name in UNITS if name]), {"type": ["string", "null"], **_POWERS})
    return {name: block(*part) | {"type": "object"} for name, part in PARTS.items()} | {"unit": unit}
