"""Loads a result into the project: its doubts on top, then a group for each storey."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)

from .tables import Storey, Table, open_layer, uri

# From the top of the legend down.
TITLES = {
    "findings": "Findings",
    "measurements": "Measured lines",
    "bottlenecks": "Bottlenecks",
    "junctions": "Junctions",
    "equipment": "Equipment",
    "exits": "Exits",
    "signs": "Signs",
    "signed_routes": "Signed routes",
    "second_ways": "Second ways",
    "routes": "Robust routes",
    "fallback_routes": "Fallback routes",
    "changes": "Changes, not built yet",
    "doors": "Doors",
    "walls": "Walls",
    "stairs": "Stairs",
    "trapped_rooms": "Trapped rooms",
    "rooms": "Rooms",
}


@dataclass(frozen=True)
class Legend:
    """`hidden` names the tables that are loaded but switched off."""

    title: str
    doubts_title: str
    file: Path
    storeys: Sequence[Storey]
    tables: Sequence[Table]
    hidden: frozenset[str]


def load_on_completion(legend: Legend, context: QgsProcessingContext) -> None:
    """Has Processing load the doubts, and the other layers with them.

    Processing does so in the main thread, and not at all for a script or qgis_process.
    """
    project = context.project()
    if project is not None:
        details = QgsProcessingContext.LayerDetails(legend.doubts_title, project, "DOUBTS")
        details.setPostProcessor(_Loader(legend, project))
        context.addLayerToLoadOnCompletion(uri(legend.file, "doubts"), details)


class _Loader(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half of a loader, so the Python half waits here.
    _waiting: list[_Loader] = []

    def __init__(self, legend: Legend, project: QgsProject) -> None:
        super().__init__()
        self._title = legend.title
        self._doubts_title = legend.doubts_title
        self._file = legend.file
        self._storeys = legend.storeys
        self._hidden = legend.hidden
        self._project = project
        self._filled = {
            (table.name, row.values["storey_number"])
            for table in legend.tables for row in table.rows
        }
        self._waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        root = self._project.layerTreeRoot()
        loose = root.findLayer(layer.id())
        group = QgsLayerTreeGroup(self._title)
        layer.setName(self._doubts_title)
        layer.loadDefaultStyle()
        group.addLayer(layer).setExpanded(False)
        if any(table == "findings" for table, _ in self._filled):
            self._add(group, "findings", "Findings of all storeys", "", False)
        self._add_storeys(group.addGroup("Storeys"))
        root.insertChildNode(0, group)
        # Only now, or the project would drop a layer that has left its legend.
        parent = None if loose is None else loose.parent()
        if isinstance(parent, QgsLayerTreeGroup):
            parent.removeChildNode(loose)

    def _add_storeys(self, parent: QgsLayerTreeGroup) -> None:
        """One shows at a time: at first the lowest with an exit."""
        groups = {}
        for number in range(len(self._storeys), 0, -1):
            tables = [table for table in TITLES if (table, number) in self._filled]
            if tables:
                groups[number] = parent.addGroup(self._storeys[number - 1].name)
                groups[number].setExpanded(False)
            for table in tables:
                self._add(
                    groups[number], table, TITLES[table], f"storey_number = {number}",
                    table not in self._hidden,
                )
        if groups:
            shown = min(groups, key=lambda number: (("exits", number) not in self._filled, number))
            parent.setIsMutuallyExclusive(True, list(groups).index(shown))
            groups[shown].setExpanded(True)

    def _add(
        self, group: QgsLayerTreeGroup, table: str, title: str, subset: str, shown: bool
    ) -> None:
        layer = open_layer(uri(self._file, table) + (f"|subset={subset}" if subset else ""), title)
        self._project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(shown)
        node.setExpanded(shown and table == "findings")
