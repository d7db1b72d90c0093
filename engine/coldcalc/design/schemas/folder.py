"""The schema of any file in a code's folder: records, or one of the files that go with them."""

from coldcalc.design.schemas.parts import (
    FLAG,
    TEXT,
    Schema,
    block,
    by_name,
    either,
    format_key,
    list_of,
    one_of,
    ref,
    said,
)
from coldcalc.design.schemas.records import MEANS, STEP, STEPS, TEXTS, UNIT, USES, named
from coldcalc.rules.code import FORMAT
from coldcalc.rules.factors import LOAD_FACTORS

_HEAD = {
    "format": format_key(FORMAT),
    "extends": said("The id of the code whose rules this one inherits."),
    "title": said("The code's full title."),
    "short": said("Its name in a table's heading."),
    "edition": said("The edition that the rules follow."),
    "borrows": said("Codes whose records it applies, each by an alias, as in {hk: hk2011}.", named(TEXT)),
    "symbols": said("Symbols that every clause can use, and where each is defined.", named(TEXT)),
    "no_effect": said("Inputs that the code rightly ignores, each with the reason.", by_name(TEXT)),
}
_PER_METRE = said("Whether on sheeting it is for each metre of width.", FLAG)
_COLUMN = {
    "means": MEANS,
    "unit": UNIT,
    "choices": said("The words that it can be.", TEXTS),
    "synonyms": said("Other words for each choice.", by_name(TEXTS)),
    "is": said("What it is, if not a number or a choice.", one_of(("flag", "text"))),
    "default": said("Its value if the job gives none."),
    "assumes": said("The sentence for page one when the default is used."),
    "at_least": said("The least value. Without this or 'signed', it must be more than zero."),
    "at_most": said("The greatest value."),
    "whole": said("Whether it must be a whole number.", FLAG),
    "signed": said("Whether it may be zero or negative.", FLAG),
    "words": said("Words that stand for numbers, as in {restrained: 0}.", by_name(TEXT)),
    "along_member": said("Whether it is a length along the member, so that a small bare figure is refused.", FLAG),
    "optional_rule": said("Whether a code may have no use for it.", FLAG),
    "per_metre": _PER_METRE,
}
_INPUT = _COLUMN | {
    "parts": said("The parts that can each have their own value, as in [top, bottom].", TEXTS),
    "settled": said("Whether it is settled at load, so that it can choose between rules.", FLAG),
    "required": said("Whether a job that has the block is refused without it.", FLAG),
    "needs": said("The feature without which this action is refused."),
    "columns": said("Makes it a list of rows, each with these inputs.", named(block(_COLUMN, ["means"]))),
    "holds": said("Makes it one block of this name, or a list of them."),
    "several": said("Whether it can be a list of values.", FLAG),
    "offered_with": said("The block with which a form offers it unasked."),
}
_FEATURE = said("The title of a block that only some jobs have.")
_RESULT = {
    "title": said("Its title in a report."),
    "unit": UNIT,
    "when": said("Which jobs call for it."),
    "per_metre": _PER_METRE,
}
_COVERAGE = {
    "title": said("The clause's title."),
    "status": said("How it falls short.", one_of(("partial", "guidance", "unavailable", "missing"))),
    "reason": said("Why it falls short."),
}
_CAUSE = {
    "title": said("Its title in a comparison."),
    "safety_factor": said("Whether it is left out of a nominal strength.", FLAG),
}
_CHART = {
    "keys": said("The keys of a job that change in proportion.", TEXTS),
    "from": said("The least multiple of the job's own values."),
    "to": said("The greatest multiple."),
}
_FACTOR = block(STEP | {"left_out": said("Why the code has no such factor, which is then 1.")}, ["clause"])
_PRODUCT = {
    "uses": USES,
    "steps": STEPS,
    "factors": said("A step for each cause. Their product is the capacity.", by_name(_FACTOR)),
    "modes": said("The condition under which each mode governs.", by_name(TEXT)),
    "builds_on": said("Another capacity, whose uses, steps and factors this one takes over."),
    "instead": said("A whole entry for each record that needs its own, by its name.", by_name(ref("product"))),
}
_COMPARISON = {
    "causes": said("The causes of a difference, in the order shown.", named(block(_CAUSE, ["title"]))),
    "modes": said("The title of each mode of failure.", named(TEXT)),
    "charts": said("What each chart varies.", named(block(_CHART, _CHART))),
    "load_factors": said(
        "Where the code's load factors are defined.",
        block({case: said(f"The step that is the factor on {case} load.") for case in LOAD_FACTORS}),
    ),
    "capacities": said("Each capacity as a product of factors.", by_name(ref("product"))),
    "replacements": said("The cause for each record that replaces steps, or each flag of a job.", by_name(TEXT)),
}


def folder_definitions() -> dict[str, Schema]:
    results = named(block(_RESULT, ["title"]))
    kinds = ("capacities", "figures", "checks")
    files = {
        "records_file": list_of(ref("record")),
        "code_file": block(_HEAD, ("format", "title", "short", "edition")),
        "inputs_file": by_name(named(block(_INPUT, ["means"])) | {"properties": {"feature": _FEATURE}}),
        "results_file": block({kind: said(f"The {kind} that a code can state.", results) for kind in kinds}),
        "comparison_file": block(_COMPARISON),
        "coverage_file": by_name(block(_COVERAGE)),
    }
    title = {"title": "coldcalc clause file", "description": "A list of records, or another file of a code's folder."}
    return files | {"product": block(_PRODUCT), "clauses": title | either(*map(ref, (*files, "amendment")))}
