"""What can be asked about a building: a plan, or a review."""

from __future__ import annotations

import json
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from qgis.core import (
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProcessingParameterEnum,
    QgsProcessingParameterString,
)

from . import command, results, tables
from .errors import QgsProcessingException
from .form import Form, Parameter, advanced, file_parameter, options
from .results import Json
from .sources import Building
from .tables import Drawing, Table
from .verdict import count

CODES = {
    "IBC 2024": "ibc-2024",
    "Approved Document B, volume 2": "adb-2",
    "Musterbauordnung with ASR A2.3": "mbo",
}


@dataclass(frozen=True)
class Job:
    form: Form
    building: Building
    folder: Path
    scratch: Path

    def run(
        self, verb: str, out: Path, more: Sequence[str], feedback: QgsProcessingFeedback
    ) -> command.Printed:
        stated = options(
            scenario=self.form.file("SCENARIO"), occupants=self.form.file("OCCUPANT_LIST"),
            out=str(out),
        )
        arguments = [verb, str(self.building.file), *self.building.reading, *stated, *more]
        try:
            return command.run(arguments, f"{verb}.json", feedback)
        except QgsProcessingException as error:
            raise QgsProcessingException(self.building.in_users_words(str(error))) from None

    def plan(
        self, out: Path, more: Sequence[str], feedback: QgsProcessingFeedback
    ) -> tuple[command.Printed, Drawing]:
        printed = self.run("plan", out, ["--formats=gpkg", *self.building.placing, *more], feedback)
        # Read elsewhere, so that QGIS holds no connection to the file that is about to be replaced.
        unplaced = self.scratch / "unplaced.gpkg"
        shutil.move(out / "evacuation.gpkg", unplaced)
        return printed, tables.read(unplaced)


@dataclass(frozen=True)
class Answer:
    json: Json
    printed: command.Printed
    drawing: Drawing
    tables: Sequence[Table]
    hidden: frozenset[str]
    numbers: Mapping[str, float]
    figures: str
    alarming: bool


class Question(Protocol):
    key: str
    title: str
    help: str
    report: str
    geopackage: str
    layers: dict[str, str]
    numbers: dict[str, str]

    def parameters(self) -> list[Parameter]:
        ...

    def ask(self, job: Job, feedback: QgsProcessingFeedback) -> Answer:
        ...


class Plan:
    key = "plan"
    title = "Plan an evacuation"
    help = (
        "Finds the routes that signs can show, and the robust routes, which get most people out "
        "in time when parts of the building collapse."
    )
    report = "report.html"
    geopackage = "evacuation.gpkg"
    layers = {
        "rooms": "Rooms", "exits": "Exits", "routes": "Robust routes",
        "signed_routes": "Signed routes", "signs": "Signs",
    }
    numbers = {
        "GUARANTEED": "People whom the robust plan guarantees out by the horizon",
        "HORIZON_SECONDS": "Horizon, in seconds",
        "SIGNED_CLEARANCE_SECONDS": "Clearance time of the signed plan, in seconds",
    }

    def parameters(self) -> list[Parameter]:
        return [
            QgsProcessingParameterString(
                "HORIZON", "When people must be out, such as 300 or 5min", optional=True
            ),
            advanced(QgsProcessingParameterString(
                "TIME_LIMIT", "Longest search, such as 30s or 5min", optional=True
            )),
        ]

    def ask(self, job: Job, feedback: QgsProcessingFeedback) -> Answer:
        more = options(horizon=job.form.text("HORIZON"), time_limit=job.form.text("TIME_LIMIT"))
        printed, drawing = job.plan(job.folder, more, feedback)
        plan = _json(job.folder / "plan.json")
        # As in the report, the robust plan leads only if the user said what may collapse.
        stress_test = any(
            one["topic"] == "Collapse" and one["default"] for one in plan["assumptions"]
        )
        proviso = " in a stress test" if stress_test else ""
        if stress_test and not plan["junctions"]:
            proviso = ", with no collapse tested"
        hidden = {"routes", "junctions"} if stress_test else {"signed_routes", "signs"}
        return Answer(
            plan, printed, drawing,
            [table for table in drawing.tables.values() if table.name != "doubts"],
            frozenset({"fallback_routes", "second_ways", *hidden}),
            {
                "GUARANTEED": plan["guaranteed"],
                "HORIZON_SECONDS": plan["horizonSeconds"],
                "SIGNED_CLEARANCE_SECONDS": plan["signed"]["clearanceSeconds"],
            },
            f"{_trapped(plan)}The robust plan guarantees {plan['guaranteed']} of "
            f"{count(plan['occupants'], 'person', 'people')} out within "
            f"{plan['horizonSeconds']:g} s{proviso}. The "
            f"signed plan clears in {plan['signed']['clearanceSeconds']:g} s if nothing collapses.",
            plan["trapped"] > 0 or (not stress_test and plan["guaranteed"] < plan["occupants"]),
        )


class Review:
    key = "review"
    title = "Review against a code"
    help = (
        "Checks the escape routes against a building code. A finding passes, fails or is "
        "unchecked, and an unchecked one is no pass. The limits are working figures: confirm them "
        "against the edition in force. A review is no approval."
    )
    report = "review.html"
    geopackage = "review.gpkg"
    layers = {"rooms": "Rooms", "findings": "Findings", "measurements": "Measured lines"}
    numbers = {
        "FAILURES": "Failures that are not accepted",
        "UNCHECKED": "Checks that could not be made",
        "PASSES": "Passes",
    }

    def parameters(self) -> list[Parameter]:
        return [
            QgsProcessingParameterEnum("CODE", "Building code", list(CODES), defaultValue=0),
            advanced(file_parameter("CODE_FILE", "Your own code file, in its place", "*.yaml")),
        ]

    def ask(self, job: Job, feedback: QgsProcessingFeedback) -> Answer:
        code = job.form.file("CODE_FILE") or CODES[job.form.choice("CODE", list(CODES))]
        steps = QgsProcessingMultiStepFeedback(2, feedback)
        # Only `plan` writes GIS layers. Its floor is kept, and its routes are not.
        drawn, drawing = job.plan(job.scratch / "floor", ["--collapse-hubs=0"], steps)
        steps.setCurrentStep(1)
        printed = job.run("review", job.folder, options(code=code), steps)
        review = _json(job.folder / "review.json")
        counts = review["summary"]
        accepted = counts["fail"] - counts["open"]
        return Answer(
            review,
            command.Printed(printed.summary, (*printed.warnings, *drawn.warnings)),
            drawing,
            [
                results.reviewed_rooms(review, drawing),
                results.without_field(drawing.tables["exits"], "people"),
                *(drawing.tables[name] for name in ("stairs", "walls", "doors")),
                *results.findings(review, drawing),
            ],
            frozenset(),
            {
                "FAILURES": counts["open"],
                "UNCHECKED": counts["unchecked"],
                "PASSES": counts["pass"],
            },
            f"{_trapped(review)}Under {review['code']}: {count(counts['open'], 'failure')}, "
            + (f"{accepted} more accepted, " if accepted else "")
            + f"{counts['unchecked']} unchecked, {counts['pass']} passed. A review is no approval.",
            counts["open"] + counts["unchecked"] + review["trapped"] > 0,
        )


def _json(file: Path) -> Json:
    return dict(json.loads(file.read_bytes()))


def _trapped(answer: Json) -> str:
    trapped = answer["trapped"]
    return f"{count(trapped, 'person has', 'people have')} no way out. " if trapped else ""
