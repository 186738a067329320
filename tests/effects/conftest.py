"""The real block machine, for tests of the effect language."""

import pytest

from devtools.machine import Machine


@pytest.fixture(scope="session")
def machine():
    with Machine() as running:
        yield running
