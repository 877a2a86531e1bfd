"""Builds on the styles in wayout's GeoPackage: labels, arrows, doubts and findings.

Expressions name fields only. None is made from the user's text.
"""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFeatureRenderer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtXml import QDomDocument

from .tables import Table, blank_layer

INK, GREEN, RED, AMBER, BLUE, GREY, MAGENTA = (
    "#20262b", "#00753a", "#c1121f", "#a15c00", "#1d5fbf", "#8a939b", "#b0126b"
)

# Shapes differ as well as colours, for print and for the colour-blind.
STATUSES = (
    ("fail", "Fails", RED, "circle", 4.2),
    ("unchecked", "Unchecked: not a pass", AMBER, "triangle", 4.6),
    ("accepted", "Fails, and is accepted", BLUE, "square", 3.4),
    ("pass", "Passes", GREY, "circle", 1.8),
)

# Fill, outline and its millimetres. Walls that come from rooms' outlines are little but outline.
FILLS = {
    "walls": ("#2b3238", "#2b3238", 0.45),
    "stairs": ("#d5dade", GREY, 0.2),
    "trapped_rooms": ("193,18,31,45", RED, 0.8),
}
# Labels keep clear of these where they can.
OBSTACLES = ("walls", "routes", "signed_routes", "measurements")

PEOPLE = "if({0} = 1, '1 person', {0} || ' people')"

# Each table's expression, colour, and priority from 0 to 10 where labels compete for room.
LABELS = {
    "rooms": (f"name || if(occupants > 0, '\\n' || {PEOPLE.format('occupants')}, '')", INK, 3),
    "trapped_rooms": (f"{PEOPLE.format('trapped')} || ' trapped'", RED, 9),
    "exits": ("name", GREEN, 7),
    "junctions": ("'May collapse'", "#c2570c", 5),
    "bottlenecks": ("'Queue of ' || round(peak_queue)", "#7b2cbf", 5),
    "doubts": ("concat(name, if(settled, ', settled', ''), '\\n' || storey)", MAGENTA, 10),
    "findings": (
        "if(status = 'pass', NULL, concat(replace(rule, '-', ' '), ', ' || nullif(status, 'fail'), "
        "'\\n' || round(measured, 2) || ' ' || if(measured = 1, regexp_replace(unit, 's$', ''), "
        "unit) || ', limit ' || round(\"limit\", 2)))",
        RED, 8,
    ),
}
LABEL_COLOURS = {
    "findings": "CASE "
    + " ".join(f"WHEN status = '{status}' THEN '{colour}'" for status, _, colour, *_ in STATUSES)
    + " END",
}


def styled(table: Table) -> Table:
    layer = blank_layer(table)
    if table.style:
        given = QDomDocument()
        given.setContent(table.style)
        layer.importNamedStyle(given)
    renderer = _renderer(table.name)
    if renderer is not None:
        layer.setRenderer(renderer)
    if table.name in LABELS:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_labels(table)))
    elif table.name in OBSTACLES:
        layer.setLabeling(QgsVectorLayerSimpleLabeling(_obstacle()))
    layer.setLabelsEnabled(table.name in (*LABELS, *OBSTACLES, "equipment"))
    layer.setDisplayExpression('"name"')
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return replace(table, style=document.toString())


def _renderer(table: str) -> QgsFeatureRenderer | None:
    if table in FILLS:
        return QgsSingleSymbolRenderer(_fill(*FILLS[table]))
    if table == "rooms":
        return QgsCategorizedSymbolRenderer("use IN ('corridor', 'stair')", [
            QgsRendererCategory(1, _fill("#e1f2e6", GREY, 0.15), "Circulation"),
            QgsRendererCategory("", _fill("#f4f1ea", GREY, 0.15), "Other rooms"),
        ])
    if table == "doors":
        return QgsCategorizedSymbolRenderer("if(closed, 1, 0)", [
            QgsRendererCategory(1, _line(RED, 1.4), "Closed"),
            QgsRendererCategory("", _line("#d9b98a", 1), "Doors and openings"),
        ])
    if table == "signs":
        sign = _marker("circle", GREEN, 4.2)
        sign.appendSymbolLayer(_marker("arrow", "white", 2.8).takeSymbolLayer(0))
        sign.setDataDefinedAngle(QgsProperty.fromField("bearing_deg"))
        return QgsSingleSymbolRenderer(sign)
    if table == "doubts":
        return QgsCategorizedSymbolRenderer("if(settled, 'settled', 'open')", [
            QgsRendererCategory("open", _marker("hexagon", MAGENTA, 6), "Open"),
            QgsRendererCategory("settled", _marker("hexagon", GREY, 4), "Settled"),
        ])
    if table in ("findings", "measurements"):
        return QgsCategorizedSymbolRenderer("status", [
            QgsRendererCategory(
                status, _marker(shape, colour, size) if table == "findings" else _line(colour),
                label, status != "pass",
            )
            for status, label, colour, shape, size in STATUSES
        ])
    return None


def _marker(shape: str, colour: str, millimetres: float) -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple({
        "name": shape, "color": colour, "size": str(millimetres), "outline_color": "white",
        "outline_width": "0.25",
    })


def _line(colour: str, millimetres: float = 0.5) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(millimetres), "joinstyle": "round", "capstyle": "flat"}
    )


def _fill(colour: str, outline: str, millimetres: float) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": str(millimetres)}
    )


def _obstacle() -> QgsPalLayerSettings:
    """So light that it moves a label, and never hides one."""
    settings = QgsPalLayerSettings()
    settings.drawLabels = False
    settings.obstacleSettings().setFactor(0.4)
    return settings


def _labels(table: Table) -> QgsPalLayerSettings:
    expression, colour, priority = LABELS[table.name]
    text = QgsTextFormat()
    text.setSize(7.5 if table.name == "rooms" else 8)
    text.setColor(QColor(colour))
    font = text.font()
    font.setBold(table.name != "rooms")
    text.setFont(font)
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.6)
    text.setBuffer(halo)
    labels = QgsPalLayerSettings()
    labels.fieldName = expression
    labels.isExpression = True
    labels.priority = priority
    labels.setFormat(text)
    labels.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
    labels.displayAll = table.name in ("doubts", "trapped_rooms")
    if table.shape.startswith("Point"):
        labels.dist = 3.2
    else:
        labels.placement = QgsPalLayerSettings.Placement.Horizontal
        # As in the report, the names of small rooms appear on zooming in.
        labels.fitInPolygonOnly = table.name == "rooms"
        labels.autoWrapLength = 20
        labels.obstacleSettings().setIsObstacle(False)
    if table.name in LABEL_COLOURS:
        properties = labels.dataDefinedProperties()
        properties.setProperty(
            QgsPalLayerSettings.Property.Color,
            QgsProperty.fromExpression(LABEL_COLOURS[table.name]),
        )
        labels.setDataDefinedProperties(properties)
    return labels
