"""The cached build of the virtual node."""

import pytest

from esphome_firmware.virtual import build


def test_another_checkout_of_the_same_sources_gets_the_same_program(checkout, monkeypatch, capsys):
    program = build.firmware()
    capsys.readouterr()
    monkeypatch.setattr(build, "ROOT", checkout)

    assert build.firmware() == program
    assert "Building" not in capsys.readouterr().err


def test_a_changed_source_is_compiled_and_its_error_reported(checkout, monkeypatch):
    (checkout / "components/ws2815_engine/broken.cpp").write_text("#error on purpose\n")
    monkeypatch.setattr(build, "ROOT", checkout)

    with pytest.raises(build.BuildError, match=r"broken\.cpp:1.*on purpose"):
        build.firmware()


def test_outside_the_projects_environment_the_error_names_the_way_in(monkeypatch):
    monkeypatch.delenv("WS2815_CACHE")
    with pytest.raises(build.BuildError, match=r"WS2815_CACHE is not set.*script/run"):
        build.firmware()
