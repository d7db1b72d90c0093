"""The process in which requests are worked, one at a time."""

import gc
import json
import multiprocessing
import os
import shutil
import signal
import tempfile
import threading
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
    for name in {"SIGINT", "SIGHUP", "SIGBREAK"} & vars(signal).keys():  # these are for the server
        signal.signal(getattr(signal, name), signal.SIG_IGN)
    os.chdir(folder)
    tempfile.tempdir = str(folder)  # so that work which is stopped leaves nothing elsewhere
    gc.set_threshold(100_000)
    threading.Thread(target=_end_with_the_server, args=[folder], daemon=True).start()
    with suppress(EOFError, OSError):
        while True:
            task, sent = connection.recv()
            connection.send(None)  # its time runs from here
            connection.send(_reply(task, sent, clauses))
            gc.collect(1)  # between requests, or every twentieth would stall
    _clear(folder)


def _end_with_the_server(folder: Path) -> None:
    """A server that is killed, or whose window is closed, cannot stop its workers."""
    if server := multiprocessing.parent_process():
        server.join()
        _clear(folder)
        os._exit(0)


def _clear(folder: Path) -> None:
    os.chdir(folder.parent)  # Windows removes no folder that a process is in
    shutil.rmtree(folder, ignore_errors=True)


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
        reply.headers[WARNINGS] = json.dumps(said[:10])
    return reply


def problem_of(error: InputError, sent: Sent) -> dict[str, object]:
    own = error.file == JOB
    if own and not isinstance(getattr(sent, "job", ""), str):  # the lines of its copy would mean nothing
        return {"message": ": ".join(filter(None, (error.key, error.cause))), "key": error.key, **_missing(error)}
    where = {"file": None if own else error.file, "line": error.line, "key": error.key}
    return {"message": str(error), **where, **_missing(error)}


def _missing(error: InputError) -> dict[str, str]:
    return {"missing_file": error.name} if isinstance(error, MissingFileError) else {}
