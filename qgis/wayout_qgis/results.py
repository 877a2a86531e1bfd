"""Joins wayout's JSON with its GeoPackage, into the tables that are loaded."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from qgis.core import QgsGeometry, QgsLineString

from .metric import Metric
from .tables import BOOLEAN, INTEGER, REAL, TEXT, Drawing, Row, Table

Json = Mapping[str, Any]

COMMON = dict.fromkeys(("id", "name", "storey", "storey_id"), TEXT)
DOUBT_FIELDS = {
    **COMMON, "code": TEXT, "message": TEXT, "people": INTEGER, "remedy": TEXT, "elements": TEXT,
    "settled": BOOLEAN, "reason": TEXT,
}
FINDING_FIELDS = {
    **COMMON, "status": TEXT, "rule": TEXT, "clause": TEXT, "measured": REAL, "limit": REAL,
    **dict.fromkeys(
        ("unit", "message", "remedy", "accepted", "guesses", "source", "elements"), TEXT
    ),
}


def doubts(answer: Json, drawing: Drawing) -> Table:
    """All doubts, numbered as in the report. One with no position takes the GeoPackage's pin."""
    pinned = drawing.tables.get("doubts")
    pins = {row.values["id"]: row for row in pinned.rows} if pinned else {}
    rows = []
    for number, doubt in enumerate([*answer["doubts"], *answer["settledDoubts"]], 1):
        pin = pins.get(doubt["id"])
        rows.append(Row(
            pin.geometry if pin else _point(doubt["position"], drawing),
            {
                **doubt, "name": f"Doubt {number}", "elements": ", ".join(doubt["elements"]),
                "settled": number > len(answer["doubts"]),
                **_storey(pin.values["storey_id"] if pin else doubt["storey"], drawing),
            },
        ))
    return Table("doubts", "PointZ", DOUBT_FIELDS, rows)


def findings(review: Json, drawing: Drawing) -> list[Table]:
    """Every finding as a point, the gravest last so that it is drawn on top; and their lines."""
    points, lines = [], []
    for finding in reversed(review["findings"]):
        values = {
            **finding, **_storey(finding["storey"], drawing), "name": finding["title"],
            "status": (
                "accepted" if finding["status"] == "fail" and finding["accepted"] is not None
                else finding["status"]
            ),
            "guesses": "; ".join(finding["guesses"]), "elements": ", ".join(finding["elements"]),
        }
        points.append(Row(_point(finding["position"], drawing), values))
        if len(finding["line"]) > 1:
            line = QgsLineString([drawing.place(point) for point in finding["line"]])
            lines.append(Row(QgsGeometry(line), values))
    return [
        Table("findings", "PointZ", FINDING_FIELDS, points),
        Table("measurements", "LineStringZ", FINDING_FIELDS, lines),
    ]


def reviewed_rooms(review: Json, drawing: Drawing) -> Table:
    """The rooms with the code's occupant loads, which may be above those of a plan."""
    loads = {load["id"]: load for load in review["occupantLoads"]}
    rooms = drawing.tables["rooms"]
    rows = []
    for row in rooms.rows:
        load = loads.pop(row.values["id"], {"occupants": 0, "source": None})
        rows.append(Row(row.geometry, {
            **row.values, "occupants": load["occupants"], "occupant_source": load["source"]
        }))
    rows += [
        Row(QgsGeometry(), {
            **load, **_storey(load["storey"], drawing), "area_m2": load["area"],
            "occupant_source": load["source"],
        })
        for load in loads.values()
    ]
    fields = {**COMMON, "use": TEXT, "area_m2": REAL, "occupants": INTEGER, "occupant_source": TEXT}
    return replace(rooms, fields=fields, rows=rows)


def without_field(table: Table, name: str) -> Table:
    return replace(table, fields={key: kind for key, kind in table.fields.items() if key != name})


def on_map(table: Table, drawing: Drawing, metric: Metric | None) -> Table:
    """Moves a table onto the input layers, numbers its storeys from 1, and turns its signs."""
    numbers = {storey.id: number for number, storey in enumerate(drawing.storeys, 1)}
    fields = {**table.fields, "storey_number": INTEGER}
    if "direction_deg" in fields:
        fields["bearing_deg"] = REAL
    rows = []
    for row in table.rows:
        values = dict(row.values)
        values["storey_number"] = numbers.get(values["storey_id"])
        if "direction_deg" in fields:
            values["bearing_deg"] = _bearing(row, drawing, metric)
        rows.append(Row(metric.to_map(row.geometry) if metric else row.geometry, values))
    return replace(table, fields=fields, rows=rows)


def _bearing(sign: Row, drawing: Drawing, metric: Metric | None) -> float:
    """Degrees clockwise from the map's north, for a direction in the model's world."""
    angle = math.radians(sign.values["direction_deg"])
    origin, ahead = drawing.place((0, 0, 0)), drawing.place((math.cos(angle), math.sin(angle), 0))
    tail, head = sign.geometry, QgsGeometry(sign.geometry)
    head.translate(ahead.x() - origin.x(), ahead.y() - origin.y())
    start, end = ((metric.to_map(one) if metric else one).asPoint() for one in (tail, head))
    east = end.x() - start.x()
    if (metric.crs if metric else drawing.crs).isGeographic():
        east *= math.cos(math.radians(start.y()))
    return round(math.degrees(math.atan2(east, end.y() - start.y()))) % 360


def _point(position: list[float] | None, drawing: Drawing) -> QgsGeometry:
    return QgsGeometry() if position is None else QgsGeometry(drawing.place(position))


def _storey(storey_id: str | None, drawing: Drawing) -> dict[str, str | None]:
    name = next((storey.name for storey in drawing.storeys if storey.id == storey_id), None)
    return {"storey_id": storey_id, "storey": name}
