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

HOST = "127.0.0.1"
_PORTS_TRIED = 10


def run(port: int | None, usual_port: int, open_browser: bool, clauses: Path | None, seconds: float) -> None:
    Library(clauses)  # a wrong folder is refused now, and not at each request
    if cache := os.environ.get("COLDCALC_CACHE"):  # each worker has a working folder of its own
        os.environ["COLDCALC_CACHE"] = str(Path(cache).resolve())
    app = app_for(clauses and clauses.resolve(), seconds)
    with _listening(
        range(usual_port, usual_port + _PORTS_TRIED) if port is None else range(port, port + 1)
    ) as listener:
        address = f"http://{HOST}:{listener.getsockname()[1]}/"
        print(f"The workbench is at {address}\nLeave this window open. Press Ctrl+C to stop.", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        settings = uvicorn.Config(app, log_level="warning", ws="none", proxy_headers=False, timeout_graceful_shutdown=1)
        uvicorn.Server(settings).run([listener])


def _listening(ports: range) -> socket.socket:
    for port in ports:
        try:
            listener = socket.create_server((HOST, port))
        except OSError as error:
            cause = os.strerror(error.errno or 0)
            continue
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or a short answer can wait 40 ms
        return listener
    raise InputError(f"port {ports[0]} cannot be used: {cause}. Choose another with --port.")
