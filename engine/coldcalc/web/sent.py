"""What a request can carry. It names no path: each file that it needs travels with it."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

MOST_FILES = 50
_ALSO_KEYS_OF_A_JOB = {"amendments", "code", "member"}


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Encoded(Strict):
    """A file that is not UTF-8 text."""

    base64: str
    """Its bytes, in base64."""


class Sent(Strict):
    files: Annotated[dict[str, str | Encoded], Field(max_length=MOST_FILES)] = {}
    """Each file that the job or this request names: its name, with no folder, and its text or its base64."""
    amendments: list[str] = []
    """The names of the files to apply as amendments, besides those that the job lists."""


class WithJob(Sent):
    job: dict[str, Any] | str
    """The job: its keys, the text of its file, or the name of one of the `files`."""

    @model_validator(mode="before")
    @classmethod
    def _job_alone(cls, body: object) -> object:
        own = cls.model_fields.keys() - _ALSO_KEYS_OF_A_JOB
        return {"job": body} if isinstance(body, dict) and own.isdisjoint(body) else body


class CheckRequest(WithJob):
    code: str | None = None
    """A code to use in place of the job's own."""
    member: str | None = None
    """One of the members that the job lists."""


class ReportRequest(CheckRequest):
    output: Literal["html", "pdf", "docx", "xlsx", "json"] = "html"
    """The kind of file."""
    depth: Literal["summary", "standard", "full"] = "standard"
    """How much of the working is shown."""


class CompareRequest(WithJob):
    codes: list[str] = []
    """The codes to set beside the job's own. If nothing else is compared, all of them."""
    methods: list[str] = []
    """Design methods to add, such as direct_strength."""
    other_jobs: list[str] = []
    """The names of the files of other jobs to set beside this one."""
    member: str | None = None
    """One of the members that the job lists."""
    dead_share: Annotated[float, Field(ge=0, le=1, strict=True)] = 0.25
    """The part of the unfactored load that is dead, from 0 to 1."""
    output: Literal["json", "html"] = "json"
    """The comparison as data, or as a page."""


class WithTable(Sent):
    table: str
    """The name of the file of a CSV or XLSX table, or of an analysis program's forces."""
    job: dict[str, Any] | str | None = None
    """A job that supplies what the tables do not: its keys, its text, or the name of one of the `files`."""
    members: str | None = None
    """The name of the file of a table that gives each member its own keys."""
    cases: list[str] = []
    """The load cases to check, such as ULS*. With none, all are checked."""
    sheet: str | None = None
    """The one sheet of a workbook to read."""
    layout: str | None = None
    """The name of the file that says what the columns of another program's export mean."""
    code: str | None = None
    """A code to use in place of the job's own."""


class BatchRequest(WithTable):
    output: Literal["json", "csv", "xlsx"] = "json"
    """The summary by member as JSON, or the results of every row as a table."""


class Problem(Strict):
    message: str
    """All of it in one line of text, to show."""
    cause: str
    """What is wrong, without the place."""
    file: str | None = None
    """The one of the `files` that is at fault, or a file of the rules."""
    line: int | None = None
    """The line of that file, or else of the job's text."""
    key: str | None = None
    """The key of the file, the job or the request, such as section.depth."""
    missing_file: str | None = None
    """The name of a file that is needed and was not sent."""


class Refusal(BaseModel):
    error: Problem
