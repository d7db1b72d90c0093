"""Times coldcalc side by side with its peers, once their results agree, and holds each ratio to its target.

    pip install -e ".[benchmark]"
    python tools/benchmark.py [SUBJECT ...] [--runs N] [--rows N]

But for the workbench's, each figure is CPU time, the least of several runs taken in turn with the peer's.
It needs Linux or macOS.
"""

import argparse
import os
import platform

from benchmarks.equations import arrays, reports
from benchmarks.members import files, growth, members
from benchmarks.start_up import start_up
from benchmarks.workbench import workbench

SUBJECTS = {
    "start-up": (start_up, "A report from the command line, against importing SymPy, NetworkX, Jinja2 and PyYAML"),
    "reports": (reports, "A report in a running process"),
    "workbench": (workbench, "A change in the browser, on the clock, against running the command again"),
    "members": (members, "Whole members in memory"),
    "arrays": (arrays, "The same equations in memory"),
    "files": (files, "From a CSV file to a CSV file"),
    "growth": (growth, "Ten times the rows, from file to file"),
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("subjects", nargs="*", metavar="SUBJECT", help=f"any of {', '.join(SUBJECTS)}; or else all")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--rows", type=int, default=100_000)
    options = parser.parse_args()
    if unknown := set(options.subjects) - set(SUBJECTS):
        parser.error(f"there is no subject {min(unknown)!r}. Choose from: {', '.join(SUBJECTS)}.")
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    missed = 0
    for measure, title in (SUBJECTS[name] for name in options.subjects or SUBJECTS):
        print(f"\n{title}")
        for found in measure(options.runs, options.rows):
            verdict = "" if found.met is None else f"{'met' if found.met else 'MISSED'}: {found.target}"
            print(f"  {found.subject:<46}{found.figures:<60}{verdict}".rstrip(), flush=True)
            missed += found.met is not None and not found.met
    return 1 if missed else 0


if __name__ == "__main__":
    raise SystemExit(main())
