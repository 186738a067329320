"""Counts a program's instructions: with callgrind on this machine, or in QEMU for RV32."""

import re
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from pathlib import Path

from .. import rv32
from .report import MeasureError, UnmeasurableError


def require_valgrind() -> None:
    if not shutil.which("valgrind"):
        raise UnmeasurableError("valgrind is not installed")


def require_rv32() -> None:
    if missing := rv32.missing():
        raise UnmeasurableError(f"{missing} is not installed")


def callgrind(command: Sequence[object], folder: Path | None = None) -> tuple[int, str]:
    """Return all the instructions that a program took, and what it printed."""
    with tempfile.TemporaryDirectory() as scratch:
        profile = Path(scratch, "profile")
        result = subprocess.run(
            ["valgrind", "--tool=callgrind", f"--callgrind-out-file={profile}", *map(str, command)],
            cwd=folder,
            capture_output=True,
            text=True,
            check=False,
        )
    found = re.search(r"Collected : (\d+)", result.stderr)
    if result.returncode or not found:
        raise MeasureError(f"callgrind could not run {command[0]}:\n{result.stderr}")
    return int(found[1]), result.stdout
