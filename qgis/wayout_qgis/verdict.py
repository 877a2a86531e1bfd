"""What a run comes to, in the log and in one line for the message bar. Doubts come first."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import QgsProcessingFeedback

from .tables import Row

IN_DOUBT = (
    "In doubt: the building may have been misread, so its people, routes and times may be wrong."
)


@dataclass(frozen=True)
class Verdict:
    """`alarming` says that the figures are bad news, and `warnings` qualify them."""

    doubts: Sequence[Row]
    figures: str
    alarming: bool
    warnings: Sequence[str]
    summary: Sequence[str]

    @property
    def needs_attention(self) -> bool:
        return bool(self.doubts or self.alarming or self.warnings)

    @property
    def headline(self) -> str:
        parts = []
        if self.doubts:
            parts.append(f"IN DOUBT: the building may have been misread. See the "
                         f"{count(len(self.doubts), 'doubt')} in the layer Doubts.")
        parts.append(self.figures)
        if self.warnings:
            parts.append(self.warnings[0])
        if len(self.warnings) > 1:
            parts.append(f"The log has {count(len(self.warnings) - 1, 'more warning')}.")
        return " ".join(parts)

    def tell(self, feedback: QgsProcessingFeedback) -> None:
        summary = list(self.summary)
        if self.doubts:
            feedback.pushWarning(IN_DOUBT)
            for doubt in self.doubts:
                feedback.pushWarning(_in_words(doubt))
            # The command's own first paragraph lists only the first few.
            summary = summary[summary.index("") + 1:] if "" in summary else summary
        for warning in self.warnings:
            feedback.pushWarning(warning)
        feedback.pushInfo("\n".join(summary).strip())
        # The log scrolls to its end.
        if self.needs_attention:
            feedback.pushWarning(self.headline)


def count(number: int, noun: str, plural: str = "") -> str:
    return f"1 {noun}" if number == 1 else f"{number} {plural or noun + 's'}"


def _in_words(doubt: Row) -> str:
    values = doubt.values
    people = count(values["people"], "person", "people")
    return (
        f"{values['name']} ({values['storey'] or 'whole building'}): {values['message']}"
        + (f" It may concern {people}." if values["people"] else "")
        + f"\n{values['remedy']}\nIf the reading is right, say why in the scenario: "
        f"settled: [{{doubt: {values['id']}, reason: \"...\"}}]"
    )
