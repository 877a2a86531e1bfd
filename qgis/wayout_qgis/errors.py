"""The exceptions of QGIS, which its type stubs leave out."""

from qgis import core

QgsProcessingException: type[Exception] = getattr(core, "QgsProcessingException")
QgsCsException: type[Exception] = getattr(core, "QgsCsException")
