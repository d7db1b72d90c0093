"""What a request can carry. It names no path: each file that it needs travels with it."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, model_validator

MOST_FILES = 50


class Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Encoded(Strict):
    """A file that is not UTF-8 text."""

    base64: str


class Sent(Strict):
    files: Annotated[dict[str, str | Encoded], Field(max_length=MOST_FILES)] = {}
    """By name, each file that the job or this request names. A job's path is matched by its last part."""
    amend: list[str] = []
    """The files to apply as amendments, besides those that the job lists."""


class WithJob(Sent):
    job: dict[str, Any] | str
    """A job, or the text of its file."""

    @model_validator(mode="before")
    @classmethod
    def _job_alone(cls, body: object) -> object:
        return {"job": body} if isinstance(body, dict) and "job" not in body else body


class CheckRequest(WithJob):
    code: str | None = None
    """A code to use in place of the job's own."""
    member: str | None = None
    """One of the members that the job lists."""


class ReportRequest(CheckRequest):
    output: Literal["html", "pdf", "docx", "xlsx", "json"] = "html"
    depth: Literal["summary", "standard", "full"] = "standard"


class CompareRequest(WithJob):
    codes: list[str] = []
    """The codes to set beside the job's own. If nothing else is compared, all of them."""
    methods: list[str] = []
    """Design methods to add, such as direct_strength."""
    others: list[str] = []
    """The files of other jobs to set beside this one."""
    member: str | None = None
    dead_share: Annotated[float, Field(ge=0, le=1)] = 0.25
    """The part of the unfactored load that is dead."""
    output: Literal["json", "html"] = "json"


class WithTable(Sent):
    table: str
    """The file of a CSV or XLSX table, or of an analysis program's forces."""
    job: dict[str, Any] | str | None = None
    """A job that supplies what the tables do not."""
    members: str | None = None
    """The file of a table that gives each member its own keys."""
    cases: list[str] = []
    """The load cases to check, such as ULS*."""
    sheet: str | None = None
    layout: str | None = None
    """The file that says what the columns of another program's export mean."""
    code: str | None = None


class BatchRequest(WithTable):
    output: Literal["json", "csv", "xlsx"] = "json"
    """The summary by member, or the results of every row."""


class Problem(BaseModel):
    message: str
    cause: str
    file: str | None = None
    line: int | None = None
    key: str | None = None
    missing_file: str | None = None


class Refusal(BaseModel):
    error: Problem
