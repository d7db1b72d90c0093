"""Times a whole report under each code, and the evaluator over many rows.

    python tools/benchmark.py [--runs N] [--rows N]

Each figure is CPU time, the least of several runs, beside a peer that is timed in turn with it, so that a busy machine
moves both alike. A report's peer is a Python that only imports NumPy, SymPy and NetworkX. The evaluator's is the
scalar calculation of the Hong Kong rules in tests/independent.
"""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from coldcalc.design.geometry import Geometry
from coldcalc.design.ruleset import open_rules
from coldcalc.jobs.reader import open_job, read_job
from coldcalc.mechanics.shapes import SHAPES
from coldcalc.rules.evaluator import Evaluation
from coldcalc.rules.folders import Library

ROOT = Path(__file__).resolve().parent.parent
JOB = ROOT / "examples" / "roof-purlin.yaml"
PEER = [sys.executable, "-c", "import numpy, sympy, networkx"]
SCALAR_ROWS = 200


def seconds_of(command: list[str], cache: Path) -> float:
    """CPU time, or time on the clock where the system does not count that of a child."""
    before, started = os.times(), time.perf_counter()
    done = subprocess.run(command, env={**os.environ, "COLDCALC_CACHE": str(cache)}, capture_output=True, check=False)
    if done.stderr:
        raise SystemExit(done.stderr.decode(errors="replace"))
    after = os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    return used or time.perf_counter() - started


def time_reports(runs: int) -> None:
    print(f"\n{'A whole report':<16}{'cold':>8}{'cached':>8}{'peer':>8}{'cold/peer':>11}{'cached/peer':>13}")
    for code in Library().codes:
        times = []
        for _ in range(runs):
            with tempfile.TemporaryDirectory() as folder:
                report = [sys.executable, "-m", "coldcalc", "check", str(JOB), "--code", code, "-o", f"{folder}/r.html"]
                times.append([seconds_of(command, Path(folder)) for command in (report, report, PEER)])
        cold, cached, peer = map(min, zip(*times, strict=True))
        print(f"{code:<16}{cold:>6.2f} s{cached:>6.2f} s{peer:>6.2f} s{cold / peer:>11.2f}{cached / peer:>13.2f}")


def varied_inputs(code: str, rows: int) -> dict:
    """The example purlin, with its sizes and its length varied from row to row."""
    inputs = read_job(open_job(JOB), open_rules(code).code.inputs).values
    random = np.random.default_rng(1)
    for key in ("section.depth", "section.width", "section.base_thickness", "member.effective_length_lateral.top"):
        inputs[key] *= random.uniform(0.8, 1.25, rows)
    return inputs


def evaluator_rate(code: str, rows: int) -> tuple[float, np.ndarray]:
    """Rows a second for every capacity and every check that is called for, and the member moment of each row."""
    inputs = varied_inputs(code, rows)
    plan = open_rules(code).plan(inputs["section.shape"])
    started = time.process_time()
    evaluation = Evaluation(plan, inputs, Geometry(SHAPES[inputs["section.shape"]]))
    called = [check for check in plan.checks.values() if np.any(evaluation.cell(check.when)[0])]
    for output in (*plan.capacities.values(), *called):
        if output.node is not None:
            evaluation.cell(output.node)
    return rows / (time.process_time() - started), evaluation.cell(plan.capacities["member_moment_x"].node)[0]


def scalar_rate(rows: int) -> tuple[float, list[float | None]]:
    sys.path.insert(0, str(ROOT / "tests"))
    from independent.hk2011 import work

    inputs, jobs = varied_inputs("hk2011", rows), []
    for row in range(min(rows, SCALAR_ROWS)):
        job: dict = {}
        for key, value in inputs.items():
            block, name, *side = key.split(".")
            if side != ["bottom"]:
                job.setdefault(block, {})[name] = float(value[row]) if isinstance(value, np.ndarray) else value
        jobs.append({block: job[block] for block in ("section", "material", "member", "actions")})
    started = time.process_time()
    moments = [work(job).capacities["member_moment_x"] for job in jobs]
    return len(jobs) / (time.process_time() - started), moments


def time_evaluator(runs: int, rows: int) -> None:
    print(f"\n{f'{rows:,} rows':<16}{'rows/s':>10}{'scalar rows/s':>15}{'ratio':>8}")
    for code in Library().codes:
        rates = []
        for _ in range(runs):
            (rate, moments), (peer, expected) = evaluator_rate(code, rows), scalar_rate(rows)
            if code == "hk2011" and not all(
                abs(a / b - 1) < 0.005 for a, b in zip(moments, expected, strict=False) if b
            ):
                raise SystemExit("The evaluator and the scalar calculation disagree, so their speeds mean nothing.")
            rates.append((rate, peer))
        rate, peer = map(max, zip(*rates, strict=True))
        print(f"{code:<16}{rate:>10,.0f}" + (f"{peer:>15,.0f}{rate / peer:>8.0f}" if code == "hk2011" else ""))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--rows", type=int, default=16_000)
    options = parser.parse_args()
    print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    time_reports(options.runs)
    time_evaluator(options.runs, options.rows)


if __name__ == "__main__":
    main()
