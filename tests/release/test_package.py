"""The zip that script/package builds."""

import shutil
import subprocess
from zipfile import ZipFile

from devtools.package import ROOT


def test_the_zip_holds_the_integration_at_its_top_level_and_the_licence(release_zip, clone):
    integration = clone / "custom_components/ws2815"
    committed = {
        path.relative_to(integration).as_posix(): path.read_bytes()
        for path in filter(lambda path: path.is_file(), integration.rglob("*"))
    }
    with ZipFile(release_zip) as archive:
        packed = {name: archive.read(name) for name in archive.namelist()}

    assert {"manifest.json", "translations/en.json", "brand/icon.png"} <= set(packed)
    assert packed == committed | {"LICENSE": (clone / "LICENSE").read_bytes()}


def test_another_checkout_with_other_dates_modes_and_litter_gives_the_same_bytes(
    release_zip, clone, tmp_path
):
    checkout = shutil.copytree(clone, tmp_path / "my checkout", copy_function=shutil.copy)
    integration = checkout / "custom_components/ws2815"
    (integration / "const.py").chmod(0o700)
    for litter in (".DS_Store", "node/__pycache__/link.pyc", ".mypy_cache/CACHEDIR.TAG"):
        (integration / litter).parent.mkdir(exist_ok=True)
        (integration / litter).touch()

    subprocess.run([checkout / "script/package"], cwd=tmp_path, check=True)

    assert (checkout / "dist/ws2815.zip").read_bytes() == release_zip.read_bytes()


def test_a_target_that_cannot_be_written_is_named(tmp_path):
    result = subprocess.run([ROOT / "script/package", tmp_path], capture_output=True, text=True)

    assert result.returncode == 1
    assert result.stderr.startswith(f"error: Cannot build {tmp_path}: ")
