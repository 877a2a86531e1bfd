"""An algorithm's parameters: how they are declared, and what the user gave."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
)

from .errors import QgsProcessingException

Parameter = QgsProcessingParameterDefinition


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def file_parameter(name: str, label: str, patterns: str, optional: bool = True) -> Parameter:
    return QgsProcessingParameterFile(
        name, label, optional=optional,
        fileFilter=f"Suitable files ({patterns} {patterns.upper()});;All files (*.*)",
    )


@dataclass(frozen=True)
class Form:
    """The values of one run. Each text is empty where the user gave none."""

    algorithm: QgsProcessingAlgorithm
    values: dict[str, Any]
    context: QgsProcessingContext

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.values, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.values, name, self.context)

    def choice(self, name: str, options: Sequence[str]) -> str:
        """QGIS would put the default in place of a value that is no option."""
        given = self.values.get(name)
        if given is not None and not self.algorithm.parameterDefinition(
            name
        ).checkValueIsAcceptable(given, self.context):
            listed = ", ".join(f"{number} for {text}" for number, text in enumerate(options))
            raise QgsProcessingException(f"{name} cannot be {given}. Give {listed}.")
        return options[self.algorithm.parameterAsEnum(self.values, name, self.context)]

    def file(self, name: str) -> str:
        """An absolute path, which wayout cannot take for an option or an address."""
        path = self.algorithm.parameterAsFile(self.values, name, self.context)
        return str(Path(path).absolute()) if path else ""


def options(**values: str) -> list[str]:
    """Those that have a value, as arguments of the command."""
    return [
        f"--{name.replace('_', '-')}={value.strip()}" for name, value in values.items()
        if value.strip()
    ]
