"""Lets in only this machine's own page and scripts, with a body of a sound kind and size."""

import asyncio
import json
import re
from collections import Counter
from dataclasses import dataclass

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from coldcalc.errors import quoted
from coldcalc.files.tree import DEEPEST
from coldcalc.web.replies import JSON, Reply, refusal

LARGEST_BODY = 25_000_000
_LOCAL = re.compile(r"(127\.0\.0\.1|localhost)(:\d{1,5})?", re.IGNORECASE)
_SOURCES = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:"
_HEADERS = {
    "Content-Security-Policy": f"{_SOURCES}; base-uri 'none'; form-action 'none'; frame-ancestors 'self'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


def response_of(reply: Reply) -> Response:
    return Response(reply.content, reply.status, reply.headers, reply.media_type)


@dataclass
class Guard:
    app: ASGIApp
    seconds: float  # within which a body must arrive

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in _HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        request = Request(scope, receive)
        try:
            async with asyncio.timeout(self.seconds):
                body = _stranger(request) or await _body(request)
        except TimeoutError:
            body = refusal(408, f"The request did not arrive whole within the limit of {self.seconds:g} seconds.")
        except ClientDisconnect:
            return None
        if isinstance(body, Reply):
            return await response_of(body)(scope, receive, send_with_headers)
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        return await self.app(scope, receive_again, send_with_headers)


def _stranger(request: Request) -> Reply | None:
    headers = request.headers
    host = headers.get("host", "")
    if not _LOCAL.fullmatch(host):  # a site can point its own name at this machine
        return refusal(421, f"This server answers only as 127.0.0.1 or localhost, not as {quoted(host)}.")
    other_origin = headers.get("origin", f"http://{host}").casefold() != f"http://{host}".casefold()
    other_site = headers.get("sec-fetch-site", "none") not in ("none", "same-origin")
    if other_origin or (other_site and not _follows_a_link(request, headers)):
        return refusal(403, "This server takes no request from another site's page.")
    return None


def _follows_a_link(request: Request, headers: Headers) -> bool:
    """To the page itself, which does nothing until its user does."""
    return (request.method, request.scope["path"], headers.get("sec-fetch-dest")) == ("GET", "/", "document")


async def _body(request: Request) -> bytes | Reply:
    if request.method != "POST":
        return b""
    size, parts = 0, []
    async for part in request.stream():  # to its end, or a client that is still sending would not hear the refusal
        size += len(part)
        parts += [part] * (size <= LARGEST_BODY)
        if size > 20 * LARGEST_BODY:
            break
    if size > LARGEST_BODY:
        return refusal(413, f"The request is larger than the limit of {LARGEST_BODY / 1e6:g} MB. Use the command line.")
    if request.headers.get("content-type", "").partition(";")[0].strip().casefold() != JSON:
        return refusal(415, f"Send JSON, with the header 'Content-Type: {JSON}'.")
    if request.scope["query_string"]:  # or ?code=... would be passed over in silence
        return refusal(400, "Nothing is read from the address after '?'. Give each option in the JSON, beside 'job'.")
    body = b"".join(parts)
    return _unsound(body) or body


def _unsound(body: bytes) -> Reply | None:
    too_deep = f"The request is nested more than {DEEPEST} deep."
    try:
        level = [json.loads(body, object_pairs_hook=_without_twins)]
    except json.JSONDecodeError as error:
        return refusal(400, f"The request is not valid JSON: {error}. Send a YAML job as text, under the key 'job'.")
    except UnicodeError:
        return refusal(400, "The request is not UTF-8 text. Send it as UTF-8.")
    except ValueError as error:
        return refusal(400, f"The request cannot be read: {error}.")
    except RecursionError:
        return refusal(400, too_deep)
    for _ in range(DEEPEST):
        nested = (each.values() if isinstance(each, dict) else each for each in level if isinstance(each, dict | list))
        level = [inner for each in nested for inner in each]
    return refusal(400, too_deep) if level else None


def _without_twins(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found = dict(pairs)
    if len(found) < len(pairs):  # the library would keep the last in silence
        raise ValueError(f"the key {quoted(Counter(key for key, _ in pairs).most_common(1)[0][0])} is given twice")
    return found
