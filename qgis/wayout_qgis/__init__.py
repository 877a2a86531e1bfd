"""wayout's algorithms for the Processing Toolbox of QGIS."""

from __future__ import annotations

from qgis.gui import QgisInterface

from .plugin import Plugin


def classFactory(iface: QgisInterface | None) -> Plugin:
    """QGIS calls this. qgis_process has no interface to pass."""
    return Plugin(iface)
