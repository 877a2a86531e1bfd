"""One question about a building from one source, as a Processing algorithm."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFolderDestination,
)

from . import command, results, styles, tables, tree
from .errors import QgsProcessingException
from .form import Form, advanced, file_parameter
from .questions import Answer, Job, Question
from .sources import Building, Source
from .verdict import Verdict, count

NUMBERS = {
    "DOUBT_COUNT": "Open doubts",
    "OCCUPANTS": "People in the building",
    "TRAPPED": "People with no way out",
}
HELP = (
    "Read the doubts first. Each is a sign that the building was misread, and while one is open "
    "the figures may be wrong. A scenario file states occupants, closures and what may collapse."
)


class Algorithm(QgsProcessingAlgorithm):
    def __init__(
        self, question: Question, source: Source, announce: Callable[[Verdict], None]
    ) -> None:
        super().__init__()
        self._question = question
        self._source = source
        self._announce = announce
        self._layers = {"doubts": "Doubts", **question.layers}
        self._files_in_project: frozenset[Path] = frozenset()

    def createInstance(self) -> Algorithm:
        return Algorithm(self._question, self._source, self._announce)

    def name(self) -> str:
        return f"{self._question.key}{self._source.key}"

    def displayName(self) -> str:
        return f"{self._question.title} from {self._source.title}"

    def tags(self) -> list[str]:
        return ["evacuation", "egress", "escape", "fire", "ifc", "bim", "dxf", "pdf"]

    def shortHelpString(self) -> str:
        return "\n".join((self._question.help, self._source.help, HELP))

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        for parameter in (
            *self._source.parameters(),
            file_parameter("SCENARIO", "Scenario", "*.yaml *.yml"),
            advanced(file_parameter("OCCUPANT_LIST", "Occupant list", "*.csv")),
            *self._question.parameters(),
            advanced(QgsProcessingParameterBoolean(
                "STRICT", "End with an error if a doubt remains", False
            )),
            QgsProcessingParameterBoolean("LOAD", "Load the layers, grouped by storey", True),
            QgsProcessingParameterFolderDestination("OUTPUT", "Output folder"),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputHtml("REPORT", "Report"))
        self.addOutput(QgsProcessingOutputFile("GEOPACKAGE", "GeoPackage"))
        for table, label in self._layers.items():
            self.addOutput(QgsProcessingOutputVectorLayer(_output(table), label))
        for name, label in {**NUMBERS, **self._question.numbers}.items():
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        project = context.project()
        sources = [layer.source() for layer in project.mapLayers().values()] if project else []
        self._files_in_project = frozenset(
            Path(source.split("|")[0]).resolve() for source in sources
            if self._question.geopackage in source
        )
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        form = Form(self, parameters, context)
        file = self._geopackage(form)
        with command.scratch_folder() as scratch:
            feedback.setProgressText("Starting wayout")
            building = self._source.building(form, scratch)
            answer = self._question.ask(Job(form, building, file.parent, scratch), feedback)
            doubts = results.doubts(answer.json, answer.drawing)
            verdict = Verdict(
                [row for row in doubts.rows if not row.values["settled"]],
                answer.figures, answer.alarming, _warnings(building, answer),
                (*answer.printed.summary, *building.notes),
            )
            verdict.tell(feedback)
            placed = [
                styles.styled(results.on_map(table, answer.drawing, building.metric))
                for table in (doubts, *answer.tables)
            ]
            tables.write(placed, (building.metric or answer.drawing).crs, scratch, file)
        self._announce(verdict)
        open_doubts = len(verdict.doubts)
        if open_doubts and form.flag("STRICT"):
            raise QgsProcessingException(
                f"{count(open_doubts, 'doubt remains', 'doubts remain')}. Follow the remedies "
                f"above. The outputs are in {file.parent} all the same."
            )
        if form.flag("LOAD"):
            title = f"{answer.json['name']}: {self._question.key}"
            tree.load_on_completion(tree.Legend(
                f"IN DOUBT – {title}" if open_doubts else title,
                f"Doubts ({open_doubts or 'none'} open)",
                file, answer.drawing.storeys, placed, answer.hidden,
            ), context)
        feedback.setProgress(100)
        return {
            "OUTPUT": str(file.parent),
            "REPORT": str(file.with_name(self._question.report)),
            "GEOPACKAGE": str(file),
            **{_output(table): tables.uri(file, table) for table in self._layers},
            "DOUBT_COUNT": open_doubts,
            "OCCUPANTS": answer.json["occupants"],
            "TRAPPED": answer.json["trapped"],
            **answer.numbers,
        }

    def _geopackage(self, form: Form) -> Path:
        folder = self.parameterAsFileOutput(form.values, "OUTPUT", form.context)
        file = Path(folder).resolve() / self._question.geopackage
        if "|" in str(file):
            raise QgsProcessingException(
                f'QGIS cannot open layers in {folder}, because of the "|". Choose another folder.'
            )
        # QGIS would go on reading the replaced file, and show the old plan as the new one.
        if file in self._files_in_project:
            raise QgsProcessingException(
                f"{file} is open in this project. Remove its layers, or choose another folder."
            )
        return file


def _output(table: str) -> str:
    return f"{table.upper()}_LAYER"


def _warnings(building: Building, answer: Answer) -> list[str]:
    found = {row.values["id"] for row in answer.drawing.tables["rooms"].rows}
    lost = [
        f"{place} is not among the rooms that wayout found, and nobody is counted in it. Check "
        "its shape and use."
        for room, place in building.rooms.items() if room not in found
    ]
    said = [
        building.in_users_words(line) for line in answer.printed.warnings
        # Layers go to wayout in local metres, and are put back on the map here.
        if not (building.metric and line.startswith("The model has no reference system"))
    ]
    return list(dict.fromkeys([*lost, *building.warnings, *said]))
