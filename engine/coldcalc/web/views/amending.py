"""A draft amendment: whether it is sound, what it does to the open job, and its file."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from coldcalc.design.amended import Effect, under
from coldcalc.design.calculation import Calculation
from coldcalc.design.check import calculate
from coldcalc.design.ruleset import RuleSet, open_rules
from coldcalc.errors import InputError, Place
from coldcalc.files.tree import Block, Text
from coldcalc.jobs.members import members_of
from coldcalc.jobs.reader import amendments_of
from coldcalc.render import maths
from coldcalc.render.amendments import effect_table
from coldcalc.render.document import Words
from coldcalc.render.markup import markup
from coldcalc.rules.amending.amendment import FORMAT
from coldcalc.rules.folders import Library
from coldcalc.rules.reader import read_formula
from coldcalc.web.desk import Desk
from coldcalc.web.replies import file_name
from coldcalc.web.sent import Sent, Strict
from coldcalc.web.views.form import OfCode
from coldcalc.web.views.job_files import yaml_text

Json = dict[str, Any]
# A trial has the same name and reason every time, so that typing those compiles nothing.
_DRAFT, _DRAFT_FILE = "this draft", "this draft.yaml"


class Edit(Strict):
    address: dict[str, str]
    was: dict[str, str]
    now: dict[str, str]


class OfFormula(Sent):
    text: str


class Draft(OfCode):
    edits: list[Edit]


class Trial(Draft):
    job: dict[str, Any] | str | None = None
    in_place_of: str = ""  # the file of an earlier copy of this draft, which the job may list


class Finished(Draft):
    name: str
    reason: str


def formula(sent: OfFormula, desk: Desk) -> Json:
    return {"html": markup(maths.formula(read_formula(Text(sent.text, Place())).tree))}


def amendment(sent: Finished, desk: Desk) -> Json:
    for key, text in (("name", sent.name), ("reason", sent.reason)):
        if not text.strip():
            raise InputError(f"An amendment needs a {key}, which every report prints.", Place(key=key))
    name, text = file_name(sent.name, "amendment", "yaml"), text_of(sent, sent.name.strip(), sent.reason.strip())
    open_rules(sent.code, desk.clauses, amendments=[desk.put(name, text)])
    return {"name": name, "text": text}


def trial(sent: Trial, desk: Desk) -> Json:
    """A fault of the draft is an error. A fault of the job is only said, since the draft may be sound all the same."""
    library, draft = Library(desk.clauses), desk.put(_DRAFT_FILE, text_of(sent, _DRAFT, "None is given yet."))
    rules = open_rules(sent.code, library, amendments=[draft])
    found: Json = {"warnings": [why for _, why in rules.warnings]}
    try:
        return found | {"effects": list(_effects(sent, desk, rules, draft))}
    except InputError as error:
        return found | {"effects": [], "unworked": str(error)}


def _effects(sent: Trial, desk: Desk, rules: RuleSet, draft: Path) -> Iterator[Json]:
    library = rules.library
    for name, job in members_of(desk.job(sent.job or {})).items():
        if "code" in job and rules.code.id in library.lineage(code := library.find(job.text("code"))):
            others = [path for path in amendments_of(job) if path.name != sent.in_place_of]
            bare = Block({key: node for key, node in job.entries.items() if key != "amendments"}, job.place)
            after = calculate(bare, code, library, [*others, draft])
            yield {"member": name, **_effect(after, open_rules(code, library, amendments=others))}


def _effect(after: Calculation, without: RuleSet) -> Json:
    effect = Effect(under(after, without), after)
    table = effect_table(effect, "Before", "After")
    rows: list[list[Words]] = [[column.head for column in table.columns], *(list(row.cells) for row in table.rows)]
    changed = bool(effect.changed_checks or effect.changed_capacities)
    return {"changed": changed, "dropped": effect.dropped, "html": [list(map(markup, row)) for row in rows]}


def text_of(draft: Draft, name: str, reason: str) -> str:
    changes = [edit.address | _change(edit) for edit in draft.edits]
    return yaml_text({"format": FORMAT, "amendment": name, "amends": draft.code, "reason": reason, "changes": changes})


def _change(edit: Edit) -> Json:
    """`was` stops the amendment if the rule ever changes under it."""
    if "row" in edit.address:
        return {"was": edit.was, "cells": edit.now}
    was = next(iter(edit.was.values())) if len(edit.was) == 1 else _nested(edit.was)
    return {"was": was, **_nested(edit.now)}


def _nested(values: dict[str, str]) -> Json:
    passed = {key.removeprefix("with "): text for key, text in values.items() if key.startswith("with ")}
    return {key: text for key, text in values.items() if not key.startswith("with ")} | (
        {"with": passed} if passed else {}
    )
