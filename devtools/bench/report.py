"""The figures that the bench knows, their targets, and how they are printed."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field

type Values = dict[str, float | str]


class UnmeasurableError(Exception):
    """This machine lacks something that a measure needs."""


class MeasureError(Exception):
    """What was measured did not do its work, so its figure would mean nothing."""


@dataclass(frozen=True, slots=True)
class Figure:
    """One row of the table, and one key of the JSON object."""

    key: str
    meaning: str
    at_most: float | None = None
    at_least: float | None = None

    @property
    def target(self) -> str:
        if self.at_most is not None:
            return f"<= {self.at_most:g}"
        return "" if self.at_least is None else f">= {self.at_least:g}"

    def is_missed_by(self, value: float | str) -> bool:
        if isinstance(value, str):
            return False
        too_high = self.at_most is not None and not value <= self.at_most
        return too_high or (self.at_least is not None and not value >= self.at_least)


def _shown(value: float | str) -> str:
    if isinstance(value, str):
        return value
    return f"{value:,.0f}" if abs(value) >= 1000 else f"{value:.4g}"


@dataclass(slots=True)
class Report:
    """A figure with no value was not measured, and `gaps` says why."""

    rows: dict[Figure, float | str | None] = field(default_factory=dict)
    gaps: list[str] = field(default_factory=list)

    def add(self, figures: tuple[Figure, ...], values: Mapping[str, float | str]) -> None:
        self.rows |= {figure: values[figure.key] for figure in figures}

    def add_gap(self, figures: tuple[Figure, ...], reason: str) -> None:
        self.rows |= dict.fromkeys(figures)
        self.gaps.append(f"Not measured: {', '.join(f.key for f in figures)}. Cause: {reason}")

    @property
    def missed(self) -> list[Figure]:
        return [f for f, value in self.rows.items() if value is not None and f.is_missed_by(value)]

    def json(self) -> str:
        return json.dumps({figure.key: value for figure, value in self.rows.items()}, indent=2)

    def table(self) -> str:
        rows = [("key", "value", "target", "", "meaning")]
        for figure, value in self.rows.items():
            verdict = "MISSED" if figure in self.missed else "met" if figure.target else ""
            shown, verdict = ("-", "") if value is None else (_shown(value), verdict)
            rows.append((figure.key, shown, figure.target, verdict, figure.meaning))
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join(
            f"{key:<{widths[0]}}  {value:>{widths[1]}}  {target:<{widths[2]}}  "
            f"{verdict:<{widths[3]}}  {meaning}"
            for key, value, target, verdict, meaning in rows
        )
