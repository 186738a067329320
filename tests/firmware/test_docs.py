"""The examples and tables of docs/boards.md."""

import re

import pytest

from tests.firmware.esphome_tool import ROOT, write_secrets

PAGE = (ROOT / "docs/boards.md").read_text()
EXAMPLES = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)
LIMITS = re.findall(r"^\| (ESP32\S*) \| (\d) \| (\d+) \|", PAGE, re.MULTILINE)


def test_the_page_has_what_the_other_tests_look_for():
    assert (len(EXAMPLES), len(LIMITS)) == (3, 7)


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_an_example_generates_a_node(esphome, checkout, tmp_path, example):
    folder = checkout if "!include" in example else tmp_path
    write_secrets(folder)
    (folder / "example.yaml").write_text(example)
    assert esphome.generate(folder / "example.yaml").outputs


@pytest.mark.parametrize(("chip", "outputs", "pixels"), LIMITS)
def test_the_limits_of_a_chip_are_those_that_validation_holds(
    esphome, configure, chip, outputs, pixels
):
    variant = chip.replace("-", "").lower()
    too_many = configure(variant, int(outputs) + 1)
    assert f"An {chip} has {outputs} RMT channels" in esphome.refusal(too_many)
    too_long = configure(variant, [{"pin": 4, "capacity": int(pixels) + 1}])
    assert f"an {chip} has RAM for {pixels}." in esphome.refusal(too_long)
