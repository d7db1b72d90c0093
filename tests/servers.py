"""A real `coldcalc serve`, on a free port, and requests to it."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager
from dataclasses import dataclass
from http.client import HTTPConnection, HTTPMessage


@dataclass
class Answer:
    status: int
    headers: HTTPMessage
    content: bytes

    def json(self):
        return json.loads(self.content)

    @property
    def error(self):
        return self.json()["error"]


@dataclass
class Server:
    process: subprocess.Popen
    port: int

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}/"

    def ask(self, path, body=None, headers=None):
        """A GET, or a POST of bytes or of anything that JSON can hold."""
        content = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
        connection = HTTPConnection("127.0.0.1", self.port, timeout=180)
        try:
            method = "GET" if body is None else "POST"
            connection.request(method, path, content, {"Content-Type": "application/json", **(headers or {})})
            reply = connection.getresponse()
            return Answer(reply.status, reply.headers, reply.read())
        finally:
            connection.close()


@contextmanager
def serving(*options, cwd=None, command=(sys.executable, "-m", "coldcalc"), env=None, **more):
    arguments = [*command, "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, encoding="utf-8", cwd=cwd, env=env, **more) as process:
        try:
            yield Server(process, int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1]))
        finally:
            process.terminate()
