"""The OpenAPI description, with the job's own schema in it."""

import json
from copy import deepcopy
from typing import Any, get_args, get_type_hints

from fastapi import FastAPI

from coldcalc.web.replies import JSON, MEDIA_TYPES
from coldcalc.web.sent import CheckRequest, Refusal, WithJob
from coldcalc.web.worker import Task

Json = dict[str, Any]
ABOUT = (
    "Checks cold-formed steel, as the commands of the same names do. Send a job alone, or under the key `job` beside "
    "the options. No path is read: each file that a job names is sent under `files`. "
    "Only the status `pass` is a pass."
)
_SCHEMAS = "#/components/schemas/"
_JOB = {"$ref": f"{_SCHEMAS}Job"}
_REFUSALS: dict[int | str, str] = {
    422: "The job, a file or an option cannot be used. The error says where and why.",
    "4XX": "The request is not JSON (400, 415), is too slow or large (408, 413), or is another site's (403, 421).",
    "5XX": "The work passed the time limit (504), the server is busy or stopping (503), or it is at fault (500).",
}
_RESULT_KEYS = {
    "format": ("integer", "The version of this layout: 1."),
    "program": ("string", "The program's name and version."),
    "title": ("string", "The job's title."),
    "status": ("string", "pass, fail, incomplete or no_actions. Only pass is a pass."),
    "members": ("object", "For a job that lists members: each one's result by its name, in place of the keys below."),
    "code": ("string", "The id of the code that was run."),
    "governing": (["string", "null"], "The name of the worst failure, or else of the highest utilisation."),
    "checks": ("object", "By name: `status`, `utilisation`, `demand`, `capacity`, `unit`, `clause` and `reason`."),
    "capacities": ("object", "By name: `status`, `value`, `unit`, `clause` and `reason`."),
    "steps": ("array", "The working, in N and mm."),
    "limits": ("array", "Each limit of a clause, and whether it is `met`."),
    "notes": ("array", "Warnings, assumptions and what was not checked: `kind`, `clause` and `text`."),
    "amendments": ("array", "The amendments that were applied."),
}
_RESULT = {
    "type": "object",
    "description": "The main keys of a result. It has others, and later versions may add more.",
    "properties": {key: {"type": kind, "description": means} for key, (kind, means) in _RESULT_KEYS.items()},
    "required": ["format", "program", "title", "status"],
}


def replies_of(task: Task | None) -> dict[int | str, Json]:
    sent = get_type_hints(task)["sent"] if task else None
    output = sent.model_fields.get("output") if sent else None
    kinds = [MEDIA_TYPES[name] for name in get_args(output.annotation)] if output else [JSON]
    content: Json = {kind: {} for kind in kinds}
    if sent and issubclass(sent, CheckRequest):
        content[JSON] = {"schema": {"$ref": f"{_SCHEMAS}Result"}}
    refusals = {status: {"model": Refusal, "description": why} for status, why in _REFUSALS.items()}
    return {200: {"description": "The result.", "content": content}, **refusals}


def description_of(app: FastAPI, job: Json) -> Json:
    description = deepcopy(app.openapi())
    schemas = description["components"]["schemas"]
    for properties in (each["properties"] for each in schemas.values() if "job" in each.get("properties", {})):
        properties["job"]["anyOf"][0] = _JOB
    taking_a_job = {f"{_SCHEMAS}{kind.__name__}" for kind in _kinds_of(WithJob)}
    for route in (path["post"] for path in description["paths"].values() if "post" in path):
        body = route["requestBody"]["content"][JSON]
        if body["schema"]["$ref"] in taking_a_job:
            body["schema"] = {"anyOf": [_JOB, body["schema"]]}
    job = json.loads(json.dumps(job).replace("#/$defs/", f"{_SCHEMAS}Job."))
    schemas |= {f"Job.{name}": part for name, part in job.pop("$defs", {}).items()}
    schemas["Job"] = {key: part for key, part in job.items() if key not in ("$schema", "$id")}
    schemas["Result"] = _RESULT
    return description


def _kinds_of(kind: type[WithJob]) -> list[type[WithJob]]:
    return [kind, *(each for heir in kind.__subclasses__() for each in _kinds_of(heir))]
