"""Builds the release zip: the integration's files at its top level, the same bytes anywhere.

It runs on the system's Python, so it keeps to what 3.9 has.
"""

import argparse
import stat
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
INTEGRATION = ROOT / "custom_components" / "ws2815"

_UNIX = 3


def _contents() -> dict[str, Path]:
    contents = {"LICENSE": ROOT / "LICENSE"}
    for path in filter(Path.is_file, INTEGRATION.rglob("*")):
        name = path.relative_to(INTEGRATION)
        if not any(part.startswith(".") or part == "__pycache__" for part in name.parts):
            contents[name.as_posix()] = path
    return contents


def build(target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(target, "w") as archive:
        for name, path in sorted(_contents().items()):
            # Undated, and not compressed, since builds of zlib differ in what they write.
            member = zipfile.ZipInfo(name)
            member.create_system = _UNIX
            member.external_attr = (stat.S_IFREG | 0o644) << 16
            archive.writestr(member, path.read_bytes())


def main() -> None:
    parser = argparse.ArgumentParser(prog="script/package", description="Build the release zip.")
    parser.add_argument("target", nargs="?", type=Path, default=ROOT / "dist" / "ws2815.zip")
    target = parser.parse_args().target
    try:
        build(target)
    except OSError as error:
        parser.exit(1, f"error: Cannot build {target}: {error}\n")
    print(target)


if __name__ == "__main__":
    main()
