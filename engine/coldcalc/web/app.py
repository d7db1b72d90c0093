"""The routes: the API, which is kept stable, and those that serve the page."""

import json
from pathlib import Path
from typing import Annotated, Any, get_type_hints

from fastapi import FastAPI, Request, Response
from fastapi import Path as InAddress
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from coldcalc.design.schemas import KINDS, schema_of
from coldcalc.errors import quoted, suggest
from coldcalc.files.disk import shipped
from coldcalc.version import __version__
from coldcalc.web import tasks
from coldcalc.web.description import ABOUT, description_of, replies_of
from coldcalc.web.desk import Desk
from coldcalc.web.guard import Guard, response_of
from coldcalc.web.misshapen import misshapen
from coldcalc.web.pool import Pool
from coldcalc.web.replies import answer, refusal
from coldcalc.web.sent import Sent
from coldcalc.web.views import amending, checking, examples, form, job_files, rules, tables
from coldcalc.web.worker import Task

_API = (tasks.check, tasks.report, tasks.compare, tasks.batch)
_FOR_THE_PAGE = (
    *(form.codes, form.inputs, examples.examples, examples.example, job_files.read, job_files.write),
    *(checking.results, checking.guide, rules.clauses, rules.clause),
    *(amending.formula, amending.trial, amending.amendment, tables.rows, tables.row),
)
_PAGE = Path(__file__).parent / "page"
# Named here, since Windows takes them from its registry, where other programs change them.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}
_Kind = Annotated[str, InAddress(description="The kind of file.", json_schema_extra={"enum": [*KINDS]})]


class _SchemaRequest(Sent):
    kind: str


def _schema(sent: _SchemaRequest, desk: Desk) -> object:
    return schema_of(sent.kind, desk.clauses)


def app_for(pool: Pool, seconds: float) -> FastAPI:
    # With no address of its own for the description, FastAPI has none of its pages, which load from the internet.
    app = FastAPI(title="coldcalc", version=__version__, description=ABOUT, openapi_url=None, redirect_slashes=False)
    app.add_middleware(Guard, seconds=seconds)
    app.add_exception_handler(RequestValidationError, _misshapen)
    app.add_exception_handler(HTTPException, _unrouted)
    for task in _API:
        _add_task(app, pool, "/api", task, operation_id=task.__name__, responses=replies_of(task))
    for view in _FOR_THE_PAGE:
        _add_task(app, pool, "/page", view, include_in_schema=False)

    @app.get("/api/schemas/{kind}.json", operation_id="schema", responses=replies_of(None))
    async def schema(kind: _Kind, request: Request) -> Response:
        """The JSON Schema of a job, a file of clauses or an amendment: `kind` is job, clauses or amendment."""
        if kind not in KINDS:
            return response_of(refusal(404, f"There is no schema {quoted(kind)}. {suggest(kind, KINDS)}"))
        return response_of(await pool.reply(_schema, _SchemaRequest(kind=kind), request.is_disconnected))

    @app.get("/openapi.json", include_in_schema=False)
    async def description(request: Request) -> Response:
        job = await pool.reply(_schema, _SchemaRequest(kind="job"), request.is_disconnected)
        return response_of(answer(description_of(app, json.loads(job.content))) if job.status == 200 else job)

    _add_file(app, "/", _PAGE / "index.html")
    of_reports = [shipped("reports") / "guide.js", shipped("reports") / "fonts" / "maths.woff2"]
    for path in (path for path in (*_PAGE.iterdir(), *of_reports) if path.suffix in _MEDIA_TYPES):
        _add_file(app, f"/page/{path.name}", path)
    return app


def _add_task(app: FastAPI, pool: Pool, prefix: str, task: Task, **options: Any) -> None:
    async def route(sent: Sent, request: Request) -> Response:
        return response_of(await pool.reply(task, sent, request.is_disconnected))

    route.__annotations__["sent"] = get_type_hints(task)["sent"]
    app.post(f"{prefix}/{task.__name__}", name=task.__name__, description=task.__doc__, **options)(route)


def _add_file(app: FastAPI, address: str, path: Path) -> None:
    # A report is shown in this frame, where it can load and run nothing.
    inert = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:; frame-ancestors 'self'"
    headers = {"Content-Security-Policy": inert} if path.name == "sheet.html" else None

    @app.get(address, include_in_schema=False)
    async def file() -> Response:
        return Response(path.read_bytes(), headers=headers, media_type=_MEDIA_TYPES[path.suffix])


async def _misshapen(request: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    return response_of(misshapen(error.errors()[0], request.scope["endpoint"].__annotations__["sent"]))


async def _unrouted(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    reply = refusal(error.status_code, f"{error.detail}. /openapi.json lists the routes.")
    reply.headers |= error.headers or {}
    return response_of(reply)
