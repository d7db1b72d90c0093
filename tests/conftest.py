"""Keeps the tests out of the user's own cache and their output the same in every terminal, and starts a browser."""

import gc
import os

import pytest

from programs import program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"]


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    own = tmp_path_factory.getbasetemp()
    run = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own  # so that the workers share their plans
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COLDCALC_CACHE", str(run / "cache"))
        patch.setenv("COLUMNS", "111")
        yield


@pytest.fixture(scope="module", autouse=True)
def _settled_heap():
    """Cached plans hold millions of objects, which the collector would otherwise search again and again."""
    yield
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program("Chromium"), args=QUIET)
