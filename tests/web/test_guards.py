"""Whom the server answers, what it will read, how much it will take, and how it starts and stops."""

import json
import os
import signal
import socket
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from http.client import HTTPConnection
from pathlib import Path

import pytest

from coldcalc.errors import InputError
from coldcalc.web import server as starting
from coldcalc.web.desk import desk_for
from coldcalc.web.guard import LARGEST_BODY
from servers import serving
from support import BEAM, beam, run, strength, write, write_code

MARKER = "marker-7f3a"
ENDLESS = "{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}"
TOY = {"code": "toy", "actions": {"force": "1 kN"}}
TABLE = {"table": "rows.csv", "files": {"rows.csv": "member,actions.shear (kN)\nJ1,2\n"}}
posix_only = pytest.mark.skipif(os.name == "nt", reason="needs POSIX signals")


def with_template(job, template):
    return {"job": job | {"office": {"template": "own.html"}}, "files": {"own.html": template}, "depth": "summary"}


@pytest.fixture
def toy_rules(tmp_path):
    return write_code(tmp_path / "rules", strength("steps:\n  P: {unit: kN, means: strength, formula: 2 kN}"))


def test_it_listens_on_the_loopback_address_alone():
    with starting._listening(range(1)) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:{port}", "Origin": "http://localhost:{port}", "Sec-Fetch-Site": "same-origin"}, 200),
        ({"Host": "other.example:{port}", "Origin": "http://other.example:{port}"}, 421),
        ({"Host": "127.0.0.1.other.example"}, 421),
        ({"Host": "other.example", "X-Forwarded-Host": "localhost"}, 421),
        ({"Host": ""}, 421),
        ({"Origin": "https://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
        ({"Sec-Fetch-Site": "same-site"}, 403),
    ],
    ids=str,
)
def test_only_its_own_names_and_its_own_page_are_answered(server, headers, status):
    headers = {name: value.format(port=server.port) for name, value in headers.items()}
    for path, body in [("/", None), ("/page/main.js", None), ("/api/check", beam()), ("/page/codes", {})]:
        answer = server.ask(path, body, headers)
        assert (answer.status, answer.headers["Access-Control-Allow-Origin"]) == (status, None)
        assert "frame-ancestors 'self'" in answer.headers["Content-Security-Policy"]


def test_another_site_may_link_to_the_page_and_to_nothing_else(server):
    link = {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document"}
    assert server.ask("/", None, link).status == 200
    assert server.ask("/openapi.json", None, link).status == 403
    assert server.ask("/", None, link | {"Sec-Fetch-Dest": "iframe"}).status == 403


@pytest.mark.parametrize("kind", ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data", ""])
def test_what_a_form_of_any_site_can_send_is_refused(server, kind):
    assert server.ask("/api/check", beam(), {"Content-Type": kind}).status == 415


def naming(name):
    """A request for each place in which a file can be named."""
    for route in ("/api/check", "/api/report", "/api/compare", "/page/results"):
        yield route, {"job": name}
        yield route, {"job": BEAM, "amendments": [name]}
        yield route, beam(amendments=[name])
        yield route, {"job": json.dumps(beam(amendments=name))}
        yield route, {"code": "hk2011", "section": {"shape": "custom", "dxf": name}}
    yield "/api/check", {"code": "hk2011", "sections": {"A": {"shape": "custom", "DXF": name}}}
    yield "/api/check", {"code": "hk2011", "members": {"A": {"section": {"shape": "custom", "dxf": name}}}}
    yield "/api/report", beam(office=name)
    for key in ("logo", "template", "style", "font"):
        yield "/api/report", beam(office={key: name})
        yield "/api/report", {"job": beam(office="o.yaml"), "files": {"o.yaml": json.dumps({key: name})}}
    other = {"other_jobs": ["o.yaml"], "files": {"o.yaml": json.dumps(beam(amendments=[name]))}}
    yield "/api/compare", {"job": BEAM, **other}
    yield "/api/compare", {"job": BEAM, "other_jobs": [name]}
    for route in ("/api/batch", "/page/rows"):
        yield from ((route, {"job": BEAM, **TABLE, key: name}) for key in ("job", "table", "members", "layout"))
        yield route, {"job": beam(amendments=[name]), **TABLE}
    yield "/page/read", {"name": name}


def test_no_path_is_read_wherever_it_is_named(server, tmp_path):
    marker = write(tmp_path / "kept.yaml", f"{MARKER}: {MARKER}\n")
    climbing = "../" * 20 + marker.relative_to(marker.anchor).as_posix()
    for name in (str(marker), climbing, climbing.replace("/", "\\")):
        for route, sent in naming(name):
            answer = server.ask(route, sent)
            assert (answer.status, MARKER.encode() in answer.content) == (422, False), (route, sent)
            assert answer.error["missing_file"].endswith("kept.yaml"), (route, sent)


def test_nothing_else_that_is_named_is_taken_for_a_path(server, tmp_path, toy_rules):
    marker = write(tmp_path / "kept.html", MARKER)
    climbing = "../" * 20 + marker.relative_to(marker.anchor).as_posix()
    code = str(toy_rules / "toy")
    note = json.dumps({"amendment": "A", "amends": code, "reason": "None.", "changes": []})
    for route, sent in [
        *(("/api/report", with_template(beam(), f"{{% include {name!r} %}}")) for name in (str(marker), climbing)),
        ("/api/check", TOY | {"code": code}),
        ("/api/check", {"job": TOY, "code": code}),
        ("/api/check", {"job": TOY, "clauses": str(toy_rules)}),
        ("/api/check", {"job": BEAM, "amendments": ["a.yaml"], "files": {"a.yaml": note}}),
        ("/page/example", {"name": climbing}),
        ("/page/clauses", {"code": code}),
        (f"/page/{climbing}", None),
        (f"/page/{climbing.replace('/', '%2F')}", None),
    ]:
        answer = server.ask(route, sent)
        assert (answer.status, MARKER.encode() in answer.content) == (422 if sent else 404, False), (route, sent)


@pytest.mark.parametrize("key", ["section.dxf", "amendments", "office"])
def test_a_cell_of_a_table_names_no_file(server, tmp_path, key):
    marker = write(tmp_path / "kept.yaml", f"{MARKER}: {MARKER}\n")
    table = {"rows.csv": f"member,actions.shear (kN),{key}\nJ1,2,{marker}\n"}
    answer = server.ask("/api/batch", {"job": BEAM, "table": "rows.csv", "files": table})
    assert MARKER.encode() not in answer.content
    assert answer.status == 422 or answer.json()["status"] == "error"


def test_no_path_is_written_and_no_name_is_a_device_or_a_program(server, tmp_path):
    names = [str(tmp_path / "a.csv"), "../a.csv", "..\\a.csv", "C:a.csv", "a.csv:b.csv", "a.csv.", "a\0.csv", "a.csv\n"]
    for name in [
        *names,
        "NUL.csv",
        "con .txt",
        "com1.a.csv",
        "LPT¹.csv",
        "conout$.txt",
        "a.py",
        "ezdxf.ini",
        "job",
        "",
    ]:
        answer = server.ask("/api/check", {"job": BEAM, "files": {name: MARKER}})
        assert (answer.status, answer.error["key"]) == (422, "files"), name
    assert list(tmp_path.iterdir()) == []


def test_two_paths_that_end_alike_are_not_taken_for_one_file(server):
    sent = {"job": beam(amendments=["old/note.yaml", "new/note.yaml"]), "files": {"note.yaml": ""}}
    assert "cannot be told from" in server.ask("/api/check", sent).error["cause"]


def test_a_file_that_windows_will_not_delete_spoils_no_answer_and_reaches_no_later_request(tmp_path, monkeypatch):
    def locked(path, missing_ok=False):
        raise PermissionError(13, "The file is being used by another process")

    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Path, "unlink", locked)
    with desk_for({"rows.csv": MARKER}, None) as desk:
        assert desk.file("ROWS.csv").read_text(encoding="utf-8") == MARKER
    with desk_for({}, None) as desk, pytest.raises(InputError, match="was not given"):
        desk.file("rows.csv")


@pytest.mark.parametrize(
    ("sent", "status", "words"),
    [
        (lambda: b" " * (LARGEST_BODY + 1), 413, "limit of 25 MB"),
        (lambda: iter([b" " * LARGEST_BODY, b" "]), 413, "limit of 25 MB"),
        (lambda: b"[" * 50 + b"]" * 50, 400, "nested more than 40"),
        (lambda: b"[" * 100_000, 400, "nested more than 40"),
        (lambda: json.dumps({"job": BEAM + "#" * 2_000_000}), 422, "limit of 2 MB"),
        (lambda: json.dumps({"job": BEAM, "files": {f"{n}.csv": "" for n in range(51)}}), 422, "at most 50 files"),
    ],
    ids=["large", "large with no stated length", "deep", "very deep", "large job", "many files"],
)
def test_too_much_is_refused_with_its_limit(server, sent, status, words):
    connection = HTTPConnection("127.0.0.1", server.port)
    connection.request("POST", "/api/check", sent(), {"Content-Type": "application/json"})
    with connection.getresponse() as reply:
        assert (reply.status, words in json.load(reply)["error"]["message"]) == (status, True)
    connection.close()


def test_slow_work_and_a_slow_sender_are_refused_and_the_server_goes_on():
    with serving("--time-limit", 1) as server:
        stalled = HTTPConnection("127.0.0.1", server.port)
        stalled.request("POST", "/api/check", b"{", {"Content-Type": "application/json", "Content-Length": "2"})
        answer = server.ask("/api/report", with_template(beam(), ENDLESS))
        assert (answer.status, "--time-limit" in answer.error["message"]) == (504, True)
        assert stalled.getresponse().status == 408
        stalled.close()
        assert server.ask("/page/read", {"text": "a: b"}).json()["tree"] == {"a": "b"}


def test_a_folder_of_rules_is_found_from_where_the_server_was_started_and_its_edits_are_seen(tmp_path, toy_rules):
    def capacity():
        return server.ask("/api/check", TOY).json()["capacities"]["strength"]["value"]

    with serving("--clauses", "rules", "--time-limit", 170, cwd=tmp_path) as server:
        assert capacity() == 2
        assert '"toy"' in server.ask("/openapi.json").content.decode()
        rules = toy_rules / "toy" / "rules.yaml"
        write(rules, rules.read_text(encoding="utf-8").replace("2 kN", "3 kN"))
        assert capacity() == 3
        write(rules, "- [")
        assert server.ask("/api/check", TOY).error["file"].endswith("rules.yaml")
        write(toy_rules / "common" / "inputs.yaml", "- [")
        assert server.ask("/openapi.json").error["file"].endswith("inputs.yaml")


def test_a_wrong_folder_or_a_busy_port_is_said_at_once(tmp_path):
    done = run("serve", "--clauses", tmp_path / "none")
    assert (done.code, done.out, "none" in done.err) == (2, "", True)
    with socket.create_server(("127.0.0.1", 0)) as busy:
        done = run("serve", "--port", port := busy.getsockname()[1])
    assert (done.code, done.out, f"port {port} cannot be used" in done.err) == (2, "", True)


def test_it_takes_the_next_port_if_its_usual_one_is_busy_and_opens_what_it_prints(monkeypatch, capsys):
    opened = []
    monkeypatch.setattr(starting.webbrowser, "open", opened.append)
    monkeypatch.setattr(starting._Server, "run", lambda self, sockets: wait_until(lambda: opened))
    with socket.create_server(("127.0.0.1", 0)) as busy:
        starting.run(None, port := busy.getsockname()[1], True, None, 60)
    (address,) = opened
    assert address in capsys.readouterr().out.split()
    assert address in {f"http://127.0.0.1:{port + step}/" for step in range(1, 10)}


def wait_until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.02)
    pytest.fail("It never happened.")


@posix_only
@pytest.mark.parametrize(
    ("name", "to_all", "is_answered"),
    [("SIGINT", True, True), ("SIGTERM", False, True), ("SIGHUP", True, False), ("SIGKILL", False, False)],
)
def test_however_it_is_stopped_at_work_it_leaves_no_process_file_or_traceback(tmp_path, name, to_all, is_answered):
    own = {"env": os.environ | {"TMPDIR": str(tmp_path)}, "stderr": subprocess.PIPE, "start_new_session": True}
    with ThreadPoolExecutor(1) as thread, serving("--time-limit", 170, **own) as server:
        try:
            asked = thread.submit(server.ask, "/api/report", with_template(beam(), ENDLESS))
            wait_until(lambda: list(tmp_path.glob("*/own.html")))
            (os.killpg if to_all else os.kill)(server.process.pid, getattr(signal, name))
            _, said = server.process.communicate(timeout=50)  # the pipes end when the last worker does
        finally:
            with suppress(OSError):
                os.killpg(server.process.pid, signal.SIGKILL)
    assert (said, list(tmp_path.iterdir())) == ("", [])
    assert asked.result().status == 503 if is_answered else asked.exception()
