"""An answer, a file or a refusal, as the bytes to send."""

import json
import re
from dataclasses import dataclass, field
from pathlib import PurePath
from urllib.parse import quote

from coldcalc.render.output import as_bytes
from coldcalc.web.sent import Problem

JSON = "application/json"
MEDIA_TYPES = {
    "json": JSON,
    "html": "text/html",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
}


@dataclass
class Reply:
    content: bytes
    media_type: str = JSON
    status: int = 200
    headers: dict[str, str] = field(default_factory=dict)


def answer(data: object, status: int = 200) -> Reply:
    return Reply(as_bytes(json.dumps(data, ensure_ascii=False, allow_nan=False)), status=status)


def refusal(status: int, cause: str, **more: object) -> Reply:
    """It always has every key, so that a script need not look first."""
    return answer({"error": dict.fromkeys(Problem.model_fields) | {"message": cause, "cause": cause, **more}}, status)


def download(name: str, content: str | bytes) -> Reply:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Reply(as_bytes(content), MEDIA_TYPES[PurePath(name).suffix[1:]], headers=headers)


def file_name(title: str, otherwise: str, ending: str) -> str:
    """`Roof purlin, grid C` as roof-purlin-grid-c."""
    stem = "-".join(re.findall(r"\w+", title.casefold()))[:50]
    return f"{stem or otherwise}.{ending}"
