"""A made-up code small enough to work in the head. With b = 10 mm, a plain part has P = 1 x 2 x 10 x 100 = 2 kN."""

from textwrap import dedent, indent

import pytest

from support import run, write, write_code

RULES = """\
- clause: "1"
  name: main
  title: Strength of the part
  uses: {b: part.b, kind: part.kind, F: actions.force}
  limits:
    narrow: {require: b <= 100 mm, otherwise: outside_limits, because: the part is too wide}
    wide:   {require: b >= 1 mm, otherwise: fail, because: the part is too narrow}
  steps:
    f: {equation: "1.10", unit: N/mm, means: strength of a unit width, formula: 100 N/mm}
    k:
      means: width factor
      cases:
        small: {equation: 1.2a, when: b <= 20 mm, formula: 2}
        large: {equation: 1.2b, when: b > 20 mm, formula: 1}
    factors:
      table: Table 1
      by: [kind]
      columns:
        C: {means: shape factor}
        D: {means: factor on the reserve}
      rows:
        plain:  [plain, 1, 4]
        lipped: [lipped, 1.5, 4]
    b_e: {apply: share, with: {b: b, part_of: 1}}
    P: {unit: kN, means: capacity, formula: factors.C * k * b_e * f}
  capacities: {strength: P}
  checks:
    strength: {equation: "1.5", require: abs(F) <= P}
    uplift:   {title: Uplift, when: F < 0, require: abs(F) <= P / factors.D}
  examples:
    - {given: {b: 10 mm, kind: plain}, expect: {P: 2 kN}, from: 1 x 2 x 10 x 100}
    - {given: {b: 30 mm}, expect: {k: 1}, from: the case for a large part}

- clause: "2"
  name: share
  title: Effective width
  takes:
    b:       {unit: mm, means: width}
    part_of: {means: share that counts}
  steps:
    b_e: {unit: mm, means: effective width, formula: part_of * b}
  gives: b_e
  examples:
    - {given: {b: 10 mm, part_of: 0.5}, expect: {b_e: 5 mm}, from: half of 10}
"""


class Office:
    """A folder with the made-up code in `rules`, in which amendments and jobs are written."""

    def __init__(self, folder):
        self.folder, self.rules = folder, write_code(folder / "rules", RULES)

    def note(self, *changes, name="A", amends="toy", more="", file=None):
        """The first change stands on line 5, and each takes one line."""
        listed = indent("".join(f"- {{{change}}}\n" for change in changes), "  ")
        text = f"amendment: {name}\namends: {amends}\nreason: Because of {name}.\nchanges:\n{listed}{dedent(more)}\n"
        return write(self.folder / (file or f"{name}.yaml"), text)

    def extension(self, name="office", extends="toy", head=""):
        text = f"format: 1\nextends: {extends}\ntitle: Rules of {name}\nshort: {name}\nedition: First\n{head}"
        return write(self.rules / name / "code.yaml", text).parent

    def job(self, file="job.yaml", force="1 kN", b=10, kind="plain", **keys):
        job = {"code": "toy", "part": {"b": b, "kind": kind}, "actions": {"force": force}}
        return write(self.folder / file, job | keys)

    def run(self, *arguments, notes=()):
        return run(*arguments, "--clauses", self.rules, *(word for note in notes for word in ("--amend", note)))

    def check(self, *notes, **job):
        return self.run("check", self.job(**job), "--json", notes=notes)

    def result(self, *notes, **job):
        done = self.check(*notes, **job)
        assert done.code != 2, done.err
        return done.json

    def strength(self, *notes, **job):
        return pytest.approx(self.result(*notes, **job)["capacities"]["strength"]["value"])

    def refusal(self, *notes, **job):
        done = self.check(*notes, **job)
        assert (done.code, done.out) == (2, "")
        return done.words


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)
