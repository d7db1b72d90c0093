"""The open job's verdict, drawing and report, all from one evaluation."""

import re
from dataclasses import replace
from typing import Any

from coldcalc.design.calculation import Calculation
from coldcalc.render.amendments import rules_banner
from coldcalc.render.combinations import check_title
from coldcalc.render.document import Document
from coldcalc.render.drawing import gross_drawing
from coldcalc.render.html import document_page
from coldcalc.render.markup import markup
from coldcalc.render.page_one import stopped, verdict_words
from coldcalc.render.prose import measure, sentence, utilisation
from coldcalc.render.report import Report
from coldcalc.render.svg import svg
from coldcalc.web.desk import Desk
from coldcalc.web.sent import ReportRequest
from coldcalc.web.tasks import edition_of, package_for

Json = dict[str, Any]
_KEY = re.compile(r"\w+(?:\.\w+)+")


def results(sent: ReportRequest, desk: Desk) -> Json:
    edition = edition_of(package_for(sent, desk), sent.depth)
    members = [_member(report) | {"prefix": prefix} for prefix, report in edition.binder.reports.items()]
    return {"status": edition.package.status, "members": members, "page": preview(edition.document)}


def guide(sent: ReportRequest, desk: Desk) -> object:
    """It is asked for only when a reader turns to the report, since it takes a fifth as long again."""
    return {} if sent.depth == "summary" else edition_of(package_for(sent, desk), sent.depth).binder.guide()


def preview(document: Document) -> str:
    """An office's own template is for the file that is issued."""
    return document_page(replace(document, office=replace(document.office, template=None)))


def _member(report: Report) -> Json:
    """Whatever is named `html` has been escaped. All else is plain text."""
    member, section = report.calculation, report.calculation.job.section
    checks = [
        {
            "id": check.line.label.id if check.line else f"check:{name}",
            "title": check_title(member, name),
            "status": check.status,
            "utilisation": utilisation(check),
            "share": min(check.utilisation or 0, 1),
            "governs": name == member.governing,
        }
        for name, check in member.checks.items()
    ]
    known = [] if checks else [each for each in member.capacities.values() if each.value is not None]
    return {
        "name": report.name,
        "status": member.status,
        "checks": checks,
        "clause": member.checks[member.governing].clause if member.governing else "",
        "capacities": [{"title": c.title, "status": c.status, "html": markup(measure(c.value, c.unit))} for c in known],
        "needed": _needed(member),
        "unread": member.unread,
        "html": {
            "verdict": markup(verdict_words(member)),
            "drawing": svg(gross_drawing(section)) if section else "",
            "banners": [markup(banner.words) for banner in rules_banner(member.code)],
            "stopped": [markup(words) for failed in (True, False) for words in stopped(member, failed)],
            "warnings": [markup(sentence(note.text)) for note in report.account.notes if note.kind == "warning"],
        },
    }


def _needed(member: Calculation) -> list[str]:
    """The inputs that a stopped check's reason names, and that the job lacks."""
    named = (key for check in member.checks.values() for key in _KEY.findall(check.reason))
    known = {*member.code.inputs, *(spec.shared_key for spec in member.code.inputs.values())}
    return [key for key in dict.fromkeys(named) if key in known and key not in member.job.entered]
