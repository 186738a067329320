"""Pasted text gives the result of clean text, or an error that names the cause."""

import base64

import pytest

from custom_components.ws2815.strip.typed import (
    clean_name,
    name_key,
    parse_address,
    parse_key,
    parse_number,
)

KEY = base64.b64encode(bytes(range(224, 256))).decode()
FAMILY = "\U0001f468\u200d\U0001f469\u200d\U0001f467"
SCOTLAND = "\U0001f3f4\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f"


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("\ufeff  Book\u00a0\tshelf\r\n", "Book shelf"),
        ("Ku\u0308che", "Küche"),
        ("Ku\u200b\u0308che\x00\u202e\ud800", "Küche"),
        ("TV \u200b wall", "TV wall"),
        (f"{FAMILY} {SCOTLAND} \u2764\ufe0f",) * 2,
        ("<b>Kid\u2019s</b> {room}",) * 2,
        ("e\u0301" * 64, "é" * 64),
    ],
)
def test_names_lose_only_what_cannot_be_seen(typed, name):
    assert clean_name(typed) == name


@pytest.mark.parametrize("typed", ["", " \u00a0\n", "\ufeff", "\u200d", "\ufe0f"])
def test_an_invisible_name_is_refused(refused, typed):
    with refused("title", "name_empty"):
        clean_name(typed, "title")


def test_a_long_name_is_refused(refused):
    with refused("name", "name_too_long", length="65", max="64"):
        clean_name("x" * 65)


def test_names_compare_without_case_spacing_or_typography():
    assert name_key("Kid\u2019s  STRASSE \u2013 \uff11") == name_key(" kid's Straße - 1")
    assert name_key("KU\u0308CHE") == name_key("küche") != name_key("kuche")


@pytest.mark.parametrize(
    ("typed", "host", "port"),
    [
        (" Strip.Local.\n", "strip.local", 6053),
        ("\ufeff\u201cled_strip\u201d", "led_strip", 6053),
        ("led\u2013strip.local", "led-strip.local", 6053),
        ("küche.fritz.box", "xn--kche-0ra.fritz.box", 6053),
        ("192.168.1.50 : 7000", "192.168.1.50", 7000),
        ("192.168.001.050", "192.168.1.50", 6053),
        ("192,168,1,50", "192.168.1.50", 6053),
        ("HTTP://192.168.1.50/", "192.168.1.50", 6053),
        ("https://me:secret@strip.local:7000/a?b=c:1#d", "strip.local", 7000),
        ("FD00:0::0001", "fd00::1", 6053),
        ("[fd00::1]", "fd00::1", 6053),
        ("[fd00::1]:7000", "fd00::1", 7000),
        ("fe80::1%Eth0", "fe80::1%Eth0", 6053),
        ("http://[fe80::1%25eth0]:7000/", "fe80::1%eth0", 7000),
    ],
)
def test_an_address_is_found_in_what_was_pasted(typed, host, port):
    assert parse_address(typed, 6053) == (host, port)


@pytest.mark.parametrize(
    "typed",
    [
        "192.168.1",
        "192.168.1.256",
        "1..2.3",
        "my strip",
        "a..b",
        "-a",
        "fd00:::1",
        "[a]",
        "http://",
    ],
)
def test_what_is_no_address_is_refused(refused, typed):
    with refused("host", "host_unreadable"):
        parse_address(typed, 6053)


def test_an_empty_host_is_refused(refused):
    with refused("host", "host_empty"):
        parse_address(" ", 6053)


@pytest.mark.parametrize(
    ("typed", "port", "field"),
    [("a:0", 1, "host"), ("a:65536", 1, "host"), ("a:api", 1, "host"), ("a", 0, "port")],
)
def test_a_bad_port_is_refused_where_it_was_typed(refused, typed, port, field):
    with refused(field, "port_range"):
        parse_address(typed, port)


@pytest.mark.parametrize(
    "typed",
    [
        f"\ufeff {KEY}\u00a0\r\n",
        f"\u201c{KEY}\u201d",
        f"{KEY[:20]}\n  {KEY[20:]}",
        KEY.rstrip("="),
        f'api_key: "{KEY}"',
    ],
)
def test_a_key_is_found_in_what_was_pasted(typed):
    assert parse_key(typed) == KEY


def test_an_empty_key_is_no_key():
    assert parse_key(' "" ') is None


@pytest.mark.parametrize("typed", [KEY[:-4], KEY[1:], KEY + KEY, f"é{KEY[1:]}", "!secret api_key"])
def test_a_bad_key_is_refused_without_repeating_it(refused, typed):
    with refused("encryption_key", "key_unreadable") as caught:
        parse_key(typed)
    assert not caught.value.placeholders
    assert typed[2:10] not in repr(caught.value)


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("2,5", 2.5),
        (" 2.5\u00a0", 2.5),
        (",5", 0.5),
        ("0,125", 0.125),
        ("\u22123", -3),
        ("\uff11\uff12", 12),
        (7, 7),
        (1e-7, 1e-7),
        (1.234, 1.234),
    ],
)
def test_numbers_are_read_as_people_write_them(typed, number):
    assert parse_number(typed, "amps") == number


@pytest.mark.parametrize("typed", ["", "500 mA", "1.000,5", "1_0", "nan", "1e999", True, None])
def test_what_is_no_number_is_refused(refused, typed):
    with refused("amps", "number_unreadable"):
        parse_number(typed, "amps")


def test_a_comma_that_could_mark_thousands_is_not_guessed(refused):
    with refused("amps", "number_ambiguous", small="1.200", large="1200"):
        parse_number("1,200", "amps")
