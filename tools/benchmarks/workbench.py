"""From a keystroke in the workbench to the frame that shows its result, against running the command again.

This is time on the clock, since the browser, the server and its worker each do a part.
"""

import os
import re
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median

from benchmarks.timing import COLDCALC, ROOT, Finding, against
from coldcalc.rules.folders import Library

TARGET = 0.2  # seconds
CHANGES_PER_RUN = 4
TIMED_CHANGE = """async depth => {
  const box = document.querySelector('[name="section.depth"]'), report = document.getElementById("report-sheet");
  const started = performance.now();
  box.value = depth;
  box.dispatchEvent(new Event("input"));
  await new Promise(done => new MutationObserver(() => report.dataset.state === "current" && done())
    .observe(report, { attributes: true }));
  await new Promise(painted => requestAnimationFrame(() => setTimeout(painted)));
  return (performance.now() - started) / 1000;
}"""


@contextmanager
def _address() -> Iterator[str]:
    with subprocess.Popen([*COLDCALC, "serve", "--port", "0"], stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield re.search(r"http\S+", server.stdout.readline())[0]
        finally:
            server.terminate()


def _command_seconds(code: str) -> float:
    with tempfile.TemporaryDirectory() as folder:
        command = [*COLDCALC, "check", ROOT / "examples/roof-purlin.yaml", "--code", code, "-o", Path(folder, "r.html")]
        started = time.perf_counter()
        subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
        return time.perf_counter() - started


def workbench(runs: int, rows: int) -> Iterator[Finding]:
    from playwright.sync_api import sync_playwright

    chromium = os.environ.get("COLDCALC_CHROMIUM") or shutil.which("chromium") or shutil.which("google-chrome")
    with _address() as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(viewport={"width": 1366, "height": 700})
        page.goto(address)
        for code in Library().codes:
            page.select_option('[name="code"]', code)
            page.locator("#verdict .pass").wait_for()
            own, peer = [], []
            for run in range(runs):
                peer.append(_command_seconds(code))
                for change in range(CHANGES_PER_RUN):
                    own.append(page.evaluate(TIMED_CHANGE, str(190 + run * CHANGES_PER_RUN + change)))
                    page.wait_for_timeout(300)
            figures = against(code, median(own), median(peer), None).figures
            yield Finding(f"{code}, the median change", figures, "200 ms", median(own) <= TARGET)
            yield Finding(f"{code}, the slowest of {len(own)}", f"{max(own) * 1000:.0f} ms")
