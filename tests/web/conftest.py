import pytest

from servers import serving


@pytest.fixture(scope="session")
def server():
    with serving("--time-limit", 170) as running:  # a busy machine with a cold cache is slow
        yield running


@pytest.fixture
def bench(server, browser, tmp_path):
    """A first visit, which must raise no error in the page and ask nothing of any other machine."""
    from workbench import LAPTOP, PATIENCE, Workbench

    with browser.new_context(viewport=LAPTOP) as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(PATIENCE)
        page.on("pageerror", faults.append)
        page.on("request", lambda sent: sent.url.startswith(("http://127.0.0.1:", "data:")) or faults.append(sent.url))
        page.goto(server.address)
        page.locator("#verdict strong").wait_for()
        yield Workbench(page, tmp_path)
    assert faults == []
