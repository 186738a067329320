"""What can be wrong with an effect."""


class EffectError(ValueError):
    """An effect asks for something that the language or a node cannot do."""


class FormulaError(ValueError):
    """A mistake in a formula. Lines and columns count from 1."""

    def __init__(self, line: int, column: int, cause: str) -> None:
        super().__init__(f"Line {line}, column {column}: {cause}")
        self.line = line
        self.column = column
        self.cause = cause
