"""Imports run one way, and the lower packages know nothing of Home Assistant."""

import ast
from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[1] / "custom_components/ws2815"
DOWNWARDS = ["model", "node", "effects", "strip"]


@pytest.mark.parametrize("package", DOWNWARDS)
def test_a_package_imports_only_from_below(package):
    allowed = {*DOWNWARDS[DOWNWARDS.index(package) :], "const"}
    for path in (SOURCE / package).rglob("*.py"):
        depth = len(path.relative_to(SOURCE).parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                assert "homeassistant" not in ast.unparse(node), path
            if isinstance(node, ast.ImportFrom) and node.level == depth:
                assert (node.module or "").partition(".")[0] in allowed, path
