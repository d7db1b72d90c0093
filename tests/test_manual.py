"""The README and the pages for engineers say only what works."""

import re
import shlex
import shutil

import pytest
import yaml

from support import ROOT, run

PAGES = [
    "README.md",
    "docs/first-job.md",
    "docs/reports.md",
    "docs/comparing.md",
    "docs/buckling.md",
    "docs/sections.md",
    "docs/beams.md",
    "docs/bolts-and-screws.md",
    "docs/direct-strength.md",
    "docs/fire.md",
    "docs/hk2011.md",
]
EXAMPLES = ROOT / "examples"
INDEX = (EXAMPLES / "README.md").read_text(encoding="utf-8")
# The paragraph that introduces each job, and its command.
JOBS = re.findall(r"^\*\*(.*?)\.?\*\*(.*?)```sh\ncoldcalc (.*?)\n```", INDEX, re.DOTALL | re.MULTILINE)


def fenced(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", PAGES)
def test_a_pages_commands_run_in_turn_and_print_what_it_shows(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    commands = [line.partition("#")[0].split()[1:] for block in fenced(page, "sh") for line in block.splitlines()]
    runs = [run(*command) for command in commands]
    assert {(done.code, done.err) for done in runs} == {(0, "")}
    assert all(any(shown in done.out for done in runs) for shown in fenced(page, "text"))


@pytest.mark.parametrize(("name", "said", "command"), JOBS, ids=[name for name, *_ in JOBS])
def test_each_everyday_job_runs_with_its_one_command(name, said, command, tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    done = run(*shlex.split(command))
    assert (done.code, done.err) == (int("exits with 1" in said), "")
    written = re.findall(r"-o (\S+)", command)
    assert written and all((tmp_path / file).stat().st_size for file in written)


@pytest.mark.parametrize("file", re.findall(r"\]\((\S+\.yaml)\)", INDEX))
def test_each_other_example_passes(file):
    done = run("check", EXAMPLES / file)
    assert (done.code, done.err, "PASS" in done.out) == (0, "", True)


def test_every_example_job_is_listed_and_begins_by_saying_what_it_is():
    assert len(JOBS) == INDEX.count("```sh") == 8
    for path in EXAMPLES.rglob("*.yaml"):
        text, name = path.read_text(encoding="utf-8"), path.relative_to(EXAMPLES)
        if re.search(r"^code:", text, re.MULTILINE):
            assert name.as_posix() in INDEX or f"{name.parent.as_posix()} --amend" in INDEX, name
            assert re.match(r"# [A-Z].{10,100}\.\n", text), name


def test_the_first_job_is_the_one_that_new_prints():
    printed = yaml.safe_load(run("new").out)
    del printed["project"]
    assert [yaml.safe_load(text) for text in fenced("docs/first-job.md", "yaml")] == [printed]


def test_the_factors_shown_are_shipped_ones():
    (shown,) = map(yaml.safe_load, fenced("docs/comparing.md", "yaml"))
    shipped = yaml.safe_load((ROOT / "clauses" / "hk2011" / "comparison" / "0-core.yaml").read_text(encoding="utf-8"))
    ((name, product),) = shown["capacities"].items()
    assert product == {key: shipped["capacities"][name][key] for key in product}


@pytest.mark.parametrize(
    "page",
    [ROOT / "README.md", EXAMPLES / "README.md", *sorted((ROOT / "docs").glob("*.md"))],
    ids=lambda page: page.relative_to(ROOT).as_posix(),
)
def test_every_link_leads_somewhere(page):
    for file, heading in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / file if file else page
        assert target.is_file(), file
        if heading:
            titles = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert heading in [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles]
