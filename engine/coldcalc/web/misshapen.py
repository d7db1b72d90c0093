"""Why a request has the wrong shape, in the words of the program's other errors."""

from collections.abc import Mapping
from typing import Any

from coldcalc.errors import suggest
from coldcalc.web.replies import Reply, refusal
from coldcalc.web.sent import MOST_FILES, Sent


def misshapen(fault: Mapping[str, Any], kind: type[Sent]) -> Reply:
    """`fault` is one of pydantic's."""
    _, *where = fault["loc"]
    if not where:
        return refusal(422, "The request must be one JSON object, with keys of plain text.")
    key = ".".join(map(str, where[: 2 if where[0] == "files" else 1]))
    cause = _cause(fault, where, kind)
    return refusal(422, cause, message=f"{key}: {cause}", key=key)


def _cause(fault: Mapping[str, Any], where: list[str | int], kind: type[Sent]) -> str:
    if where[0] == "files":
        if len(where) > 1:
            return 'must be the text of the file, or {"base64": "..."}.'
        return f"must be an object of at most {MOST_FILES} files, each under its name."
    if fault["type"] == "extra_forbidden" and len(where) == 1:
        return f"is not a key of this request. {suggest(str(where[0]), kind.model_fields)}"
    if fault["type"] == "missing":
        return "is missing." + " A job that is sent with options or files goes under this key." * (where == ["job"])
    if where[0] == "job":
        return "must be the keys of a job, the text of its file, or the name of one of the files."
    subject = "each item must" if isinstance(where[-1], int) else "must"
    return str(fault["msg"]).replace("Input should", subject).replace("valid ", "") + "."
