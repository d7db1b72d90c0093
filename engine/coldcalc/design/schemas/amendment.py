"""The schema of an amendment."""

from coldcalc.design.schemas.parts import (
    TEXT,
    Schema,
    block,
    by_name,
    either,
    format_key,
    keys_of,
    list_of,
    one_or_more,
    ref,
    said,
)
from coldcalc.design.schemas.records import BECAUSE, CLAUSE, EXAMPLE, OTHERWISE, PARTS, STEP, TEXTS, WHEN
from coldcalc.rules.amending.amendment import FORMAT
from coldcalc.rules.amending.editing import CHANGE_KEYS

_RECORD = said("The record's name, where the clause has several. Alone, it names the whole record.")
_CHANGE = STEP | {
    "clause": CLAUSE,
    "record": _RECORD,
    "equation": said("The number of the equation to change."),
    "step": said("The step's symbol. One inside another can be named as outer.inner."),
    "case": said("The name of a case or a candidate of the step."),
    "limit": said("The limit's name."),
    "check": said("The check's name."),
    "table": said("The table's title."),
    "row": said("The name of a row of the table."),
    "add": said("A new part, written as in a clause file.", ref("whole_part")),
    "replace": said("The part as it is to be, written as in a clause file.", ref("whole_part")),
    "withdraw": said("Write true to remove the part.", {"type": ["boolean", "string"], "not": {"const": False}}),
    "when": WHEN,
    "require": said("The new condition of the limit or the check."),
    "otherwise": OTHERWISE,
    "because": BECAUSE,
    "cells": said("New cells for the row, by column.", by_name(TEXT)),
    "was": said(
        "The text that is replaced, or that of each key. The amendment stops if the rule no longer says this.",
        {"type": ["string", "number", "boolean", "object"]},
    ),
    "reason": said("Why this change is made, in place of the amendment's reason."),
}


def amendment_definitions() -> dict[str, Schema]:
    # No key of a part is required, since one that is replaced keeps some of its own.
    wholes = [block(PARTS[kind][0]) | {"type": "object"} for kind in ("step", "case", "limit", "check", "record")]
    example = block({"clause": CLAUSE, "record": _RECORD, **EXAMPLE}, ("clause", *PARTS["example"][1]))
    keys = {
        "format": format_key(FORMAT),
        "amendment": said("Its name, which reports print."),
        "amends": said("The id of the code that it is for."),
        "reason": said("Why it is made, which reports print."),
        "supersedes": said("The names of the amendments over which it prevails.", TEXTS),
        "changes": said("Each names one part of a clause, and does one thing.", list_of(ref("change"), minItems=1)),
        "examples": said("Tests that must hold, or the amendment is refused.", one_or_more(example)),
    }
    title = {"title": "coldcalc amendment", "description": "Changes that are applied on top of a code."}
    return {
        "whole_part": either(*wholes, list_of(TEXT)),
        "change": block(keys_of(CHANGE_KEYS, _CHANGE), ["clause"]),
        "amendment": title | block(keys, ("amendment", "amends", "reason", "changes")),
    }
