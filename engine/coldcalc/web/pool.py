"""A few worker processes, since only a process can be stopped when its time is up."""

import asyncio
import multiprocessing
import signal
import tempfile
import time
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any

from coldcalc.web.replies import Reply, refusal
from coldcalc.web.sent import Sent
from coldcalc.web.worker import Task, work

_MOST_WORKERS = 4
_GLANCE = 0.25  # seconds between looks at the clock and the client
_GRACE = 5.0  # seconds for which work goes on with nobody waiting, since a new worker is slow to start
_WAIT_FOR_A_WARM_ONE = 0.4  # seconds in which a busy worker is likely to be free, while a new one takes longer to start
_LONGEST_START = 120.0  # seconds for a new worker to load the program, which are not the request's own
_STOPPING = "The server is stopping, and gave no result."
Gone = Callable[[], Awaitable[bool]]


class _Worker:
    def __init__(self, clauses: Path | None) -> None:
        context = multiprocessing.get_context("spawn")
        self._folder = tempfile.TemporaryDirectory(prefix="coldcalc-", ignore_cleanup_errors=True)
        self._connection, theirs = context.Pipe()
        self._process = context.Process(target=work, args=(theirs, Path(self._folder.name), clauses), daemon=True)
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)  # inherited, or Ctrl+C as it loads prints a traceback
        try:
            self._process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
        theirs.close()

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    async def reply(self, task: Task, sent: Sent, seconds: float, gone: Gone) -> Reply:
        await asyncio.to_thread(self._connection.send, (task, sent))
        await self._next(_LONGEST_START, gone)
        reply: Reply = await self._next(seconds, gone)
        return reply

    async def _next(self, seconds: float, gone: Gone) -> Any:
        start = time.monotonic()
        while not await asyncio.to_thread(self._connection.poll, _GLANCE):
            if (taken := time.monotonic() - start) > seconds or (taken > _GRACE and await gone()):
                raise TimeoutError
        return await asyncio.to_thread(self._connection.recv)

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._folder.cleanup()


class Pool:
    """The worker that was used last is used next, since it has the most rules in its memory."""

    def __init__(self, clauses: Path | None, seconds: float) -> None:
        self._clauses, self._seconds, self._stopped = clauses, seconds, False
        self._free, self._places = list[_Worker](), asyncio.Semaphore(_MOST_WORKERS)
        self._every: set[_Worker] = set()

    def start(self) -> None:
        self._free.append(self._new())

    def stop(self) -> None:
        self._stopped = True
        while self._every:
            self._every.pop().stop()

    async def reply(self, task: Task, sent: Sent, gone: Gone) -> Reply:
        """It may wait for its turn for as long as the time limit, and then has the whole of that again."""
        try:
            await asyncio.wait_for(self._places.acquire(), self._seconds)
        except TimeoutError:
            return refusal(503, "The server is busy with other requests. Try again.")
        try:
            if self._stopped or await gone():
                return refusal(503, _STOPPING)
            return await self._worked(task, sent, gone)
        except TimeoutError:
            hint = "Use the command line for it, or start the server with a longer --time-limit."
            return refusal(504, f"This was stopped at the limit of {self._seconds:g} seconds. {hint}")
        except (EOFError, OSError):
            if self._stopped:
                return refusal(503, _STOPPING)
            return refusal(500, "The work stopped before it gave a result. Did the machine run out of memory?")
        finally:
            self._places.release()

    async def _worked(self, task: Task, sent: Sent, gone: Gone) -> Reply:
        until = time.monotonic() + _WAIT_FOR_A_WARM_ONE
        while self._every and not self._free and time.monotonic() < until:
            await asyncio.sleep(0.01)
        if self._stopped:
            return refusal(503, _STOPPING)
        while self._free and not self._free[-1].alive:
            self._drop(self._free.pop())
        worker = self._free.pop() if self._free else self._new()
        try:
            reply = await worker.reply(task, sent, self._seconds, gone)
        except BaseException:  # its answer must never reach a later request
            self._drop(worker)
            raise
        self._free.append(worker)
        return reply

    def _new(self) -> _Worker:
        self._every.add(worker := _Worker(self._clauses))
        return worker

    def _drop(self, worker: _Worker) -> None:
        self._every.discard(worker)
        worker.stop()
