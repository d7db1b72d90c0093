"""The package works once installed, away from the checkout. Nothing here needs a network."""

import os
import re
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
import zipfile
from pathlib import Path

import pytest

from servers import serving

ROOT = Path(__file__).resolve().parent.parent
OFFLINE = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]


def outside(cwd):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return environment | {"XDG_CACHE_HOME": str(cwd / "cache"), "PYTHONUTF8": "1"}


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, env=outside(cwd), capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(source, folder):
    """Install into a new environment that borrows this one's dependencies; give its scripts and packages folders."""
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", vars={"base": str(folder), "platbase": str(folder)})
    scripts, packages = Path(paths["scripts"]), Path(paths["purelib"])
    # Python does not read the .pth files in a borrowed folder, so the editable checkout stays out of reach.
    (packages / "borrowed.pth").write_text("\n".join(site.getsitepackages()), encoding="locale")
    run(scripts / "python", "-m", "pip", "install", *OFFLINE, "--ignore-installed", "--no-compile", source, cwd=folder)
    return scripts, packages


def assert_installed_copy_writes_a_report(source, folder):
    scripts, packages = install(source, folder / "environment")
    where = "import coldcalc, sys; print(coldcalc.__file__, *sys.path, sep='\\n')"
    module, *search_path = (Path(line) for line in run(scripts / "python", "-c", where, cwd=folder).splitlines())
    assert module.samefile(packages / "coldcalc" / "__init__.py")
    assert ROOT / "engine" not in search_path

    shutil.copytree(ROOT / "examples", folder / "examples")
    run(scripts / "coldcalc", "check", "examples/roof-purlin.yaml", "-o", "report.html", cwd=folder)
    assert "<math" in (folder / "report.html").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", *OFFLINE, ROOT, cwd=folder)
    return next(folder.glob("coldcalc-*.whl"))


def test_the_wheel_holds_every_clause_and_template_and_the_font(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert {name.split("/")[0] for name in names} == {"coldcalc"}
    assert {"coldcalc/reports/fonts/maths.woff2", "coldcalc/reports/fonts/OFL.txt", "coldcalc/py.typed"} <= names
    for folder in ("clauses", "reports"):
        files = [path for path in (ROOT / folder).rglob("[!.]*") if path.is_file()]
        assert files
        assert {f"coldcalc/{path.relative_to(ROOT).as_posix()}" for path in files} <= names


def test_an_install_from_the_wheel_writes_a_report(wheel, tmp_path):
    assert_installed_copy_writes_a_report(wheel, tmp_path)


def test_an_install_from_the_wheel_serves_the_workbench(wheel, tmp_path):
    scripts, _ = install(wheel, tmp_path / "environment")
    page = ROOT / "engine" / "coldcalc" / "web" / "page"
    with serving("--time-limit", 170, cwd=tmp_path, command=[scripts / "coldcalc"], env=outside(tmp_path)) as server:
        linked = re.findall(r'(?:src|href)="([^"#][^"]*)"', server.ask("/").content.decode())
        assert any(address.endswith(".js") for address in linked)
        assert {server.ask(f"/{address.lstrip('/')}").status for address in linked} == {200}
        for script in page.glob("*.js"):
            served = server.ask(f"/page/{script.name}")
            assert (served.headers.get_content_type(), served.content) == ("text/javascript", script.read_bytes())
        assert server.ask("/page/guide.js").status == server.ask("/page/maths.woff2").status == 200

        example = server.ask("/page/example", {"name": "package/floor.yaml"}).json()
        sent = {"job": example["text"], "files": example["files"]}
        assert server.ask("/api/check", sent).json()["status"] == "pass"
        assert b"Example Office" in server.ask("/api/report", sent | {"depth": "summary"}).content


@pytest.mark.skipif(not (shutil.which("git") and (ROOT / ".git").exists()), reason="needs git and a clone")
def test_an_install_from_a_git_url_writes_a_report(tmp_path):
    """This installs the last commit, so it also catches a file that was never added."""
    assert_installed_copy_writes_a_report(f"git+{ROOT.as_uri()}", tmp_path)
