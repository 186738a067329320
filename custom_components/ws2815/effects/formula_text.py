"""Turn the text of a formula, however it was typed or pasted, into a syntax tree."""

import ast
import re
import unicodedata
from dataclasses import dataclass

from .errors import FormulaError

MAX_FORMULA_CHARS = 4000
MAX_NESTING = 40

_SYMBOLS = {
    **dict.fromkeys("\N{EN DASH}\N{EM DASH}\N{MINUS SIGN}\N{HYPHEN}\N{NON-BREAKING HYPHEN}", "-"),
    **dict.fromkeys("\N{MULTIPLICATION SIGN}\N{MIDDLE DOT}\N{DOT OPERATOR}", "*"),
    **dict.fromkeys("\N{DIVISION SIGN}\N{DIVISION SLASH}", "/"),
    **dict.fromkeys("\N{LEFT DOUBLE QUOTATION MARK}\N{RIGHT DOUBLE QUOTATION MARK}", '"'),
    **dict.fromkeys("\N{LEFT SINGLE QUOTATION MARK}\N{RIGHT SINGLE QUOTATION MARK}", "'"),
    "\N{DOUBLE LOW-9 QUOTATION MARK}": '"',
    "\N{LESS-THAN OR EQUAL TO}": "<=",
    "\N{GREATER-THAN OR EQUAL TO}": ">=",
    "\N{NOT EQUAL TO}": "!=",
    "\N{GREEK SMALL LETTER PI}": "pi",
    "\N{SUPERSCRIPT TWO}": "**2",
    "\N{SUPERSCRIPT THREE}": "**3",
    "^": "**",
}

_DECIMAL_COMMA = re.compile(r"(?<![\w.])(\d+),(\d+)(?![\w.])")
_LINE_END = re.compile(r"\r\n|[\r\n\u2028\u2029]")
_WRAPPING = re.compile(r"\s*(```\w*|def\s+\w+\s*\(\s*p\b[^)]*\)[^:]*:|@effect\(.*\))\s*", re.I)


@dataclass(frozen=True)
class _Line:
    """A line as the parser gets it, with the column that each character was typed in."""

    text: str
    columns: list[int]

    def typed_column(self, offset: int) -> int:
        return self.columns[min(max(offset, 0), len(self.columns) - 1)]


class FormulaText:
    """A formula's text, cleaned for parsing. Errors point into the text as it was typed."""

    def __init__(self, typed: str) -> None:
        if len(typed) > MAX_FORMULA_CHARS:
            raise FormulaError(
                1,
                1,
                f"The formula has {len(typed)} characters, and the limit is {MAX_FORMULA_CHARS}.",
            )
        lines = _LINE_END.split(typed.removeprefix("\N{ZERO WIDTH NO-BREAK SPACE}"))
        self._lines = [_clean(line) for line in lines]

    def parse(self) -> list[ast.stmt]:
        """Return the formula's statements."""
        self._check_brackets()
        try:
            return ast.parse("\n".join(line.text for line in self._lines)).body
        except SyntaxError as error:
            number = min(error.lineno or 1, len(self._lines))
            hint = "leading zeros" in error.msg and self.decimal_comma_hint(number, number)
            cause = hint or _syntax_cause(error.msg)
            raise self._error(number, (error.offset or 1) - 1, cause) from None
        except RecursionError, MemoryError:
            raise FormulaError(1, 1, "The formula is nested too deeply.") from None

    def error_at(self, node: ast.expr | ast.stmt, cause: str) -> FormulaError:
        """Make an error that points at a part of the tree."""
        before = self._lines[node.lineno - 1].text.encode()[: node.col_offset]
        return self._error(node.lineno, len(before.decode(errors="ignore")), cause)

    def decimal_comma_hint(self, first_line: int, last_line: int) -> str:
        """Return advice if these lines seem to hold a decimal comma, else nothing."""
        for line in self._lines[first_line - 1 : last_line]:
            if found := _DECIMAL_COMMA.search(line.text):
                return f"Write decimals with a point: {found[1]}.{found[2]}, not {found[0]}."
        return ""

    def has_decimal_comma(self, left: ast.expr, right: ast.expr) -> bool:
        """Say whether the comma between two arguments has a digit hard against each side."""
        text = self._lines[right.lineno - 1].text
        return left.end_lineno == right.lineno and any(
            len(text[: found.end(1)].encode()) == left.end_col_offset
            for found in _DECIMAL_COMMA.finditer(text)
        )

    def _error(self, number: int, offset: int, cause: str) -> FormulaError:
        return FormulaError(number, self._lines[number - 1].typed_column(offset), cause)

    def _check_brackets(self) -> None:
        depth = 0
        for number, line in enumerate(self._lines, 1):
            for offset, char in enumerate(line.text):
                depth += (char in "([{") - (char in ")]}")
                if depth > MAX_NESTING:
                    cause = f"Brackets are nested more than {MAX_NESTING} deep."
                    raise self._error(number, offset, cause)


def _clean(typed: str) -> _Line:
    """Drop comments, indentation and what wraps pasted code, and spell symbols plainly."""
    text, columns = "", []
    for column, char in enumerate(typed.partition("#")[0], 1):
        plain = _plain(char)
        if text or not plain.isspace():
            text += plain
            columns += [column] * len(plain)
    if _WRAPPING.fullmatch(text):
        return _Line("", [1])
    return _Line(text.rstrip(), [*columns, columns[-1] + 1 if columns else 1])


def _plain(char: str) -> str:
    if char in _SYMBOLS:
        return _SYMBOLS[char]
    if char.isspace():
        return " "
    category = unicodedata.category(char)
    if category == "Cf":
        return ""
    if category in ("Cc", "Cs"):
        return "\N{REPLACEMENT CHARACTER}"
    return char.lower()


def _syntax_cause(message: str) -> str:
    if message.startswith("invalid syntax") or message == "invalid decimal literal":
        return "This cannot be read. Is a number, a comma or an operator such as * missing?"
    if "indented block" in message:
        return "A formula has no blocks. To choose, write: a if test else b."
    if "leading zeros" in message:
        return "A whole number cannot start with 0."
    if "string literal" in message:
        return "A formula has no use for quotation marks."
    return message[0].upper() + message[1:].rstrip(".") + ("" if message.endswith("?") else ".")
