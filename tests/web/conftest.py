import pytest

from servers import serving


@pytest.fixture(scope="session")
def server():
    with serving("--time-limit", 170) as running:  # a busy machine with a cold cache is slow
        yield running
