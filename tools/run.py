"""Set up .venv if need be, then make the example report, open the workbench or run every check.

python tools/run.py example    write report.html for the example purlin
python tools/run.py serve      open the workbench in the browser
python tools/run.py test       run the linters, the type checker and the tests
"""

# Keep to syntax that Python 3.6 can read, so that an old Python reaches the message in main().
import argparse
import hashlib
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
RECORD = VENV / "coldcalc-install.json"

TASKS = {
    "example": [["coldcalc", "check", "examples/roof-purlin.yaml", "-o", "report.html"]],
    "serve": [["coldcalc", "serve", "--open"]],
    "test": [
        ["ruff", "check"],
        ["ruff", "format", "--check"],
        ["mypy"],
        ["lint-imports"],
        ["coldcalc", "lint"],
        ["pytest", "-n", "2"],
    ],
}
LIST_PACKAGES = "import importlib.metadata as m, pip; print(*(d.name for d in m.distributions()))"


def program(name: str) -> str:
    return str(SCRIPTS / (name + ".exe" if os.name == "nt" else name))


def run(executable: str, *arguments: str) -> None:
    """Run a command in the project's folder, and stop with its exit code if it fails."""
    print(">", Path(executable).stem, *arguments, flush=True)
    try:
        code = subprocess.call([executable, *arguments], cwd=ROOT)
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:
        sys.exit(f"Cannot run {executable}: {error.strerror}. Delete {VENV} and try again.")
    if code:
        sys.exit(code)


def installed_packages() -> "set[str]":
    """The packages in the environment; none if its Python or pip does not work."""
    try:
        listing = subprocess.check_output([program("python"), "-I", "-c", LIST_PACKAGES], stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return set()
    return set(listing.decode().split())


def last_install() -> dict:
    try:
        return json.loads(RECORD.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}


def prepare(dev: bool) -> None:
    """Install the project, unless the last install is whole and pyproject.toml has not changed since."""
    last, packages = last_install(), installed_packages()
    # An environment's scripts hold its path, so it does not survive a move.
    if not packages or last.get("root", str(ROOT)) != str(ROOT):
        run(sys.executable, "-m", "venv", "--clear", str(VENV))
        last = {}

    project = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    whole = packages.issuperset(last.get("packages", [])) and shutil.which(program("coldcalc"))
    if whole and last.get("project") == project and (last.get("dev") or not dev):
        return

    run(program("python"), "-m", "pip", "install", "--quiet", "--editable", ".[dev]" if dev else ".")
    record = {"root": str(ROOT), "project": project, "dev": dev, "packages": sorted(installed_packages())}
    RECORD.write_text(json.dumps(record), encoding="utf-8")


def main() -> None:
    if sys.version_info < OLDEST_PYTHON:
        needed = ".".join(map(str, OLDEST_PYTHON))
        sys.exit(f"coldcalc needs Python {needed} or newer, but this is Python {sys.version.split()[0]}.")
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("task", choices=TASKS)
    task = parser.parse_args().task

    prepare(dev=task == "test")
    for name, *arguments in TASKS[task]:
        run(program(name), *arguments)


if __name__ == "__main__":
    main()
