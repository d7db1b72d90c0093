"""Runs the workbench on the loopback address, which no other machine can reach."""

import os
import socket
import threading
import webbrowser
from pathlib import Path

import uvicorn

from coldcalc.errors import InputError
from coldcalc.rules.folders import Library
from coldcalc.web.app import app_for
from coldcalc.web.pool import Pool

HOST = "127.0.0.1"
_PORTS_TRIED = 10


class _Server(uvicorn.Server):
    def __init__(self, pool: Pool, seconds: float) -> None:
        app = app_for(pool, seconds)
        super().__init__(
            uvicorn.Config(app, log_level="error", ws="none", proxy_headers=False, timeout_graceful_shutdown=2)
        )
        self._pool = pool

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        self._pool.start()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self._pool.stop()  # first, so that a request under way is refused and not cut off
        await super().shutdown(sockets)


def run(port: int | None, usual_port: int, open_browser: bool, clauses: Path | None, seconds: float) -> None:
    Library(clauses)  # a wrong folder is refused now, and not at each request
    if cache := os.environ.get("COLDCALC_CACHE"):  # each worker has a working folder of its own
        os.environ["COLDCALC_CACHE"] = str(Path(cache).resolve())
    server = _Server(Pool(clauses and clauses.resolve(), seconds), seconds)
    ports = range(usual_port, usual_port + _PORTS_TRIED) if port is None else range(port, port + 1)
    with _listening(ports) as listener:
        address = f"http://{HOST}:{listener.getsockname()[1]}/"
        print(f"The workbench is at {address}\nLeave this window open. Press Ctrl+C to stop.", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        server.run([listener])


def _listening(ports: range) -> socket.socket:
    for port in ports:
        try:
            listener = socket.create_server((HOST, port))
        except OSError as error:
            cause = str(error.strerror).partition(" (")[0]  # os.strerror has no words for a socket on Windows
            continue
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or a short answer can wait 40 ms
        return listener
    raise InputError(f"port {ports[0]} cannot be used: {cause}. Choose another with --port.")
