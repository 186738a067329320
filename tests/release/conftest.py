"""The project as people get it: a git repository, a clone of it, and the zip."""

import os
import subprocess

import pytest

from devtools.package import ROOT


def git(*arguments):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_ALLOW_PROTOCOL": "file"}
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    subprocess.run(["git", *author, *arguments], env=environment, check=True)


@pytest.fixture(scope="session")
def clone(tmp_path_factory):
    """What a clone would hold if the working tree were committed now."""
    origin, clone = tmp_path_factory.mktemp("origin"), tmp_path_factory.mktemp("clone")
    git("init", "-q", "--bare", "-b", "main", origin)
    for command in ("add -A", "commit -q -m Release"):
        git("-C", ROOT, "--git-dir", origin, "--work-tree", ROOT, *command.split())
    git("clone", "-q", origin.as_uri(), clone)
    return clone


@pytest.fixture(scope="session")
def release_zip(tmp_path_factory):
    target = tmp_path_factory.mktemp("dist") / "ws2815.zip"
    subprocess.run([ROOT / "script/package", target], check=True)
    return target
