"""Names, addresses, keys and numbers, as people type or paste them."""

import base64
import ipaddress
import math
import re
import unicodedata

from .errors import InputError, excerpt

MAX_NAME_CHARACTERS = 64
MAX_TEXT_CHARACTERS = 8192
KEY_BYTES = 32
MAX_PORT = 65_535

_DASHES = "\u2010\u2011\u2012\u2013\u2014\u2015\u2212"
_SINGLE_QUOTES = "\u2018\u2019\u201a\u201b\u2039\u203a`"
_DOUBLE_QUOTES = "\u201c\u201d\u201e\u201f\u00ab\u00bb"
_TO_ASCII = str.maketrans(
    dict.fromkeys(_DASHES, "-")
    | dict.fromkeys(_SINGLE_QUOTES, "'")
    | dict.fromkeys(_DOUBLE_QUOTES, '"')
    | {"\u3001": ",", "\u3002": ".", "\ufe0e": "", "\ufe0f": ""}
)
# Invisible, but part of emoji, of flags, and of Persian and Indic words.
_JOINERS = "\u200c\u200d" + "".join(map(chr, range(0xE0020, 0xE0080)))

_ADDRESS = re.compile(
    r"(?:[a-z][a-z0-9+.-]*://(?:[^/?#]*@)?)?(?P<place>[^/?#]*)(?:[/?#].*)?", re.IGNORECASE
)
_HOST_AND_PORT = re.compile(r"(?:\[(?P<ipv6>.*)\]|(?P<host>[^:]*?)) ?(?:: ?(?P<port>[^:]*))?")
_HOST_NAME = re.compile(r"(?:(?!-)[\w-]{1,63}\.)*(?!-)[\w-]{1,63}")
_MAX_HOST_CHARACTERS = 253
_NUMBER = re.compile(r"[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?", re.IGNORECASE)
_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2},\d{3}")


def _visible(text: str, keep: str = "") -> str:
    """Drop what cannot be seen, and turn each run of spaces or line ends into one space."""
    kept = (
        c
        for c in text
        if c.isspace() or c in keep or unicodedata.category(c) not in ("Cc", "Cf", "Cs")
    )
    return " ".join("".join(kept).split())


def check_length(text: str, field: str) -> None:
    """Refuse a text far longer than any that makes sense, before work is spent on it."""
    if len(text) > MAX_TEXT_CHARACTERS:
        raise InputError(field, "text_too_long", length=len(text), max=MAX_TEXT_CHARACTERS)


def plain(text: str, field: str) -> str:
    """One line with plain spaces, dashes and digits, and no quotes around it."""
    check_length(text, field)
    return _visible(unicodedata.normalize("NFKC", text)).translate(_TO_ASCII).strip("'\" ")


def clean_name(text: str, field: str = "name") -> str:
    """A name as it is stored and shown."""
    check_length(text, field)
    name = unicodedata.normalize("NFC", _visible(text, keep=_JOINERS))
    if not name_key(name):
        raise InputError(field, "name_empty")
    if len(name) > MAX_NAME_CHARACTERS:
        raise InputError(field, "name_too_long", length=len(name), max=MAX_NAME_CHARACTERS)
    return name


def name_key(name: str) -> str:
    """Equal for names that differ only in case, spacing, or the style of quotes and dashes."""
    folded = unicodedata.normalize("NFKC", _visible(name)).casefold()
    return _visible(unicodedata.normalize("NFKC", folded).translate(_TO_ASCII))


def parse_address(host: str, port: int) -> tuple[str, int]:
    """The host and port in a name, an IP address or a URL. A port in the text wins."""
    text = plain(host, "host")
    address = _ADDRESS.fullmatch(text)
    place = address["place"] if address else ""
    if not text:
        raise InputError("host", "host_empty")
    parts = _HOST_AND_PORT.fullmatch(place)
    if parts is None:
        found = _ipv6(place)
    elif parts["ipv6"] is not None:
        found = _ipv6(parts["ipv6"].replace("%25", "%"))
    else:
        found = _ipv4_or_name(parts["host"])
    if found is None:
        raise InputError("host", "host_unreadable", value=excerpt(place.rpartition("@")[2] or "/"))
    field, digits = ("host", parts["port"]) if parts and parts["port"] else ("port", f"{port:g}")
    if not re.fullmatch(r"\d{1,5}", digits) or not 1 <= int(digits) <= MAX_PORT:
        raise InputError(field, "port_range", value=excerpt(digits), max=MAX_PORT)
    return found, int(digits)


def _ipv6(text: str) -> str | None:
    try:
        return str(ipaddress.IPv6Address(text))
    except ValueError:
        return None


def _ipv4_or_name(text: str) -> str | None:
    text = text.removesuffix(".").lower()
    if len(text) > _MAX_HOST_CHARACTERS:
        return None
    if re.fullmatch(r"[\d.,]+", text):
        # Routers pad with zeros, which resolvers read as octal; keypads type commas.
        numbers = re.split(r"[.,]", text)
        if len(numbers) != 4 or not all(n and int(n) <= 255 for n in numbers):
            return None
        return ".".join(str(int(n)) for n in numbers)
    try:
        name = text.encode("idna").decode()
    except UnicodeError:
        return None
    return name if _HOST_NAME.fullmatch(name) else None


def parse_key(text: str) -> str | None:
    """An ESPHome API key in its canonical form, or None for no key. Errors never repeat it."""
    field = "encryption_key"
    # Base64 has no colon, so what stands before one is the name from a pasted line of YAML.
    key = plain(text, field)
    if not key:
        return None
    key = key.rpartition(":")[2].strip("'\" ").replace(" ", "").rstrip("=")
    try:
        raw = base64.b64decode(key + "=" * (-len(key) % 4), validate=True)
    except ValueError:
        raw = b""
    if len(raw) != KEY_BYTES:
        raise InputError(field, "key_unreadable")
    return base64.b64encode(raw).decode()


def parse_number(value: object, field: str) -> float:
    """A finite number, written with a decimal point or a decimal comma."""
    text = plain(str(value), field)
    if _THOUSANDS.fullmatch(text):
        raise InputError(
            field,
            "number_ambiguous",
            value=text,
            small=text.replace(",", "."),
            large=text.replace(",", ""),
        )
    if not _NUMBER.fullmatch(text) or not math.isfinite(number := float(text.replace(",", "."))):
        raise InputError(field, "number_unreadable", value=excerpt(text))
    return number
