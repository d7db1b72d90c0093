"""The OpenAPI description, with the job's own schema in it."""

import json
from collections.abc import Callable
from functools import cache
from typing import Any, get_args, get_type_hints

from fastapi import FastAPI

from coldcalc.web.replies import JSON, MEDIA_TYPES
from coldcalc.web.sent import Refusal, WithJob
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
    "4XX": "The request is not JSON (400, 415), is too large (413), or comes from another site (403, 421).",
    "5XX": "The work passed the time limit (504), the server is busy (503), or the program is at fault (500).",
}


def replies_of(task: Task | None) -> dict[int | str, Json]:
    output = get_type_hints(task)["sent"].model_fields.get("output") if task else None
    kinds = [MEDIA_TYPES[name] for name in get_args(output.annotation)] if output else [JSON]
    refusals = {status: {"model": Refusal, "description": why} for status, why in _REFUSALS.items()}
    return {200: {"description": "The result.", "content": {kind: {} for kind in kinds}}, **refusals}


def describe(app: FastAPI, job_schema: Callable[[], Json]) -> None:
    """The rules are read only when the description is first asked for."""
    plain = app.openapi
    app.openapi = cache(lambda: _with_jobs(plain(), job_schema()))  # type: ignore[method-assign]


def _with_jobs(description: Json, job: Json) -> Json:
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
    return description


def _kinds_of(kind: type[WithJob]) -> list[type[WithJob]]:
    return [kind, *(each for heir in kind.__subclasses__() for each in _kinds_of(heir))]
