"""The `ws2815:` block in a configuration of the user's own."""

import pytest

KEY = "c2l4dGVlbiBieXRlcyEhIHNpeHRlZW4gYnl0ZXMhISE="


def stock_strip(**settings):
    strip = {"platform": "esp32_rmt_led_strip", "id": "status", "pin": 14, "num_leds": 1}
    return [strip | {"chipset": "ws2812", "channel_colors": "GRB"} | settings]


def test_outputs_are_all_that_a_configuration_needs(esphome, configure):
    build = esphome.generate(configure())
    assert build.outputs == [(16, 2048, 512, False)]
    assert build.defined("ESPHOME_PROJECT_NAME") == ['"ws2815.node"']
    assert build.defined("USE_API_USER_DEFINED_ACTION_RESPONSES")


def test_a_users_own_project_name_is_kept(esphome, configure):
    own = {"name": "own", "project": {"name": "my.lamp", "version": "3"}}
    build = esphome.generate(configure(esphome=own))
    assert build.defined("ESPHOME_PROJECT_NAME") == ['"my.lamp"']


@pytest.mark.parametrize(
    ("variant", "others", "shares"),
    [
        ("esp32", {}, [192, 192, 128]),
        ("esp32", {}, [64] * 8),
        ("esp32s2", {}, [128, 64, 64]),
        ("esp32s3", {}, ["DMA", 144]),
        ("esp32s3", {}, ["DMA", 48, 48, 48]),
        ("esp32c3", {}, [48, 48]),
        ("esp32", {"remote_receiver": {"pin": 27}}, [192, 128]),
        ("esp32c3", {"remote_receiver": {"pin": 5}}, [96]),
        ("esp32c6", {"remote_transmitter": {"pin": 3, "carrier_duty_percent": "50%"}}, [48]),
        ("esp32s3", {"light": stock_strip(rmt_symbols=50)}, ["DMA", 48]),
        ("esp32s3", {"light": stock_strip(use_dma=True)}, [96, 48]),
    ],
)
def test_outputs_share_all_the_rmt_memory_that_is_free(esphome, configure, variant, others, shares):
    outputs = esphome.generate(configure(variant, len(shares), **others)).outputs
    assert ["DMA" if dma else symbols for _, _, symbols, dma in outputs] == shares


def test_outputs_without_a_capacity_share_the_ram_that_is_left(esphome, configure):
    given = [{"pin": 1, "capacity": 1000}, {"pin": 4}, {"pin": 6}]
    outputs = esphome.generate(configure("esp32s2", given)).outputs
    assert [capacity for _, capacity, _, _ in outputs] == [1000, 524, 524]


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        ({"variant": "esp32c2"}, "The ESP32C2 has no RMT"),
        (
            {"variant": "esp32s3", "light": stock_strip()},
            "Other components take 4, and the outputs need 1. Give each of the others "
            "`rmt_symbols: 48`",
        ),
        ({"outputs": [{"pin": 16}, {"pin": "GPIO16"}]}, "Pin 16 is used in multiple places"),
        ({"block": {"relay": {"pin": 16}}}, "Pin 16 is used in multiple places"),
        ({"outputs": [{"pin": 34}]}, "does not support output"),
        ({"outputs": [{"pin": 16, "capacity": 0}]}, "must be at least 1"),
        ({"outputs": []}, "length of value must be at least 1"),
        ({"block": {"relay": {"pin": 4, "rise_time": "1min"}}}, "must be at most 10s"),
        ({"esp32": {"variant": "esp32", "framework": {"type": "arduino"}}}, "type: esp-idf"),
        ({"api": None}, "requires component api"),
        ({"esp32": None, "esp8266": {"board": "d1_mini"}}, "only available on"),
        ({"esp32": None, "wifi": None, "host": {}}, "A PC has no RMT"),
    ],
)
def test_an_impossible_setup_is_refused_with_the_reason(esphome, configure, arguments, reason):
    assert reason in esphome.refusal(configure(**arguments))


@pytest.mark.parametrize(
    ("rest", "reason"),
    [
        ({}, "The API has no encryption key"),
        ({"api": {"encryption": {}}}, "The API has no encryption key"),
        (
            {"api": {"encryption": {"key": KEY}}, "ota": [{"platform": "esphome", "password": ""}]},
            "Anyone could update this node",
        ),
    ],
)
def test_require_secrets_refuses_an_open_door(esphome, configure, rest, reason):
    assert reason in esphome.refusal(configure(block={"require_secrets": True}, **rest))


STRIP = {"platform": "esp32_rmt_led_strip", "id": "strip", "pin": 5, "num_leds": 1}
STRIP |= {"chipset": "ws2812", "channel_colors": "GRB", "rmt_symbols": 64}


@pytest.mark.parametrize(
    ("rest", "is_set"),
    [
        ({"light": [STRIP]}, True),
        ({"light": [STRIP], "psram": {}}, False),
        ({"light": [STRIP | {"use_psram": False}], "psram": {}}, True),
        ({"remote_receiver": {"pin": 27}}, False),
    ],
)
def test_the_interrupt_is_cache_safe_unless_that_would_stop_another_component(
    esphome, configure, rest, is_set
):
    sdkconfig = esphome.generate(configure(**rest)).sdkconfig
    assert ("CONFIG_RMT_TX_ISR_CACHE_SAFE" in sdkconfig) == is_set
