"""The process in which requests are worked, one at a time."""

import gc
import json
import os
import signal
import traceback
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from coldcalc.errors import InputError, ReportWarning
from coldcalc.web.desk import JOB, Desk, MissingFileError, desk_for
from coldcalc.web.replies import Reply, answer, refusal
from coldcalc.web.sent import Sent

Task = Callable[[Any, Desk], object]  # it gives a Reply, or plain data
WARNINGS = "Coldcalc-Warnings"
_FAULT = "coldcalc met a fault of its own, and gave no result. The window in which it runs has the details."


def work(connection: Connection, folder: Path, clauses: Path | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the server stops its workers itself
    os.chdir(folder)
    gc.set_threshold(100_000)
    with suppress(EOFError, OSError):
        while True:
            task, sent = connection.recv()
            connection.send(_reply(task, sent, clauses))


def _reply(task: Task, sent: Sent, clauses: Path | None) -> Reply:
    try:
        with desk_for(sent.files, clauses) as desk, warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", ReportWarning)
            found = task(sent, desk)
        reply = found if isinstance(found, Reply) else answer(found)
    except InputError as error:
        return refusal(422, error.cause, **problem_of(error, sent))
    except Exception:
        traceback.print_exc()
        return refusal(500, _FAULT)
    if said := [str(each.message)[:500] for each in caught if each.category is ReportWarning]:
        reply.headers[WARNINGS] = json.dumps(said[:5])
    return reply


def problem_of(error: InputError, sent: Sent) -> dict[str, object]:
    own = error.file == JOB
    if own and not isinstance(getattr(sent, "job", ""), str):  # the lines of its copy would mean nothing
        return {"message": ": ".join(filter(None, (error.key, error.cause))), "key": error.key, **_missing(error)}
    where = {"file": None if own else error.file, "line": error.line, "key": error.key}
    return {"message": str(error), **where, **_missing(error)}


def _missing(error: InputError) -> dict[str, str]:
    return {"missing_file": error.name} if isinstance(error, MissingFileError) else {}
