"""Outside programs that some tests need."""

import os
import shutil

import pytest


def skip_outside_ci(reason):
    """Skip aloud on a user's machine. In CI every check must run."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def require(program):
    """Return the path of a program, or skip the test."""
    return shutil.which(program) or skip_outside_ci(f"{program} is not installed")
