"""The entry in the Processing Toolbox, with its one setting."""

from __future__ import annotations

from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QIcon

from .algorithm import Algorithm
from .command import SETTING
from .questions import Plan, Question, Review
from .sources import FileSource, LayerSource, Source


class Provider(QgsProcessingProvider):
    concluded = pyqtSignal(object)
    """Carries the Verdict of each run."""

    def id(self) -> str:
        return "wayout"

    def name(self) -> str:
        return "wayout"

    def svgIconPath(self) -> str:
        return str(Path(__file__).with_name("icon.svg"))

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def load(self) -> bool:
        setting = Setting(
            self.name(), SETTING, "The wayout command", "", valuetype=Setting.FILE,
            placeholder="Leave blank to look on the PATH",
        )
        setting.read()
        ProcessingConfig.setGroupIcon(self.name(), self.icon())
        ProcessingConfig.addSetting(setting)
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        ProcessingConfig.removeSetting(SETTING)

    def loadAlgorithms(self) -> None:
        questions: list[Question] = [Plan(), Review()]
        sources: list[Source] = [FileSource(), LayerSource()]
        for question in questions:
            for source in sources:
                self.addAlgorithm(Algorithm(question, source, self.concluded.emit))
