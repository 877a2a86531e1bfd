"""Takes a layer's coordinates to true metres for wayout, and its results back."""

from __future__ import annotations

import math
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtGui import QTransform

from .errors import QgsCsException

# National grids and UTM stretch lengths by less than this. Web Mercator does by far more.
GRID_TOLERANCE = 0.005
WIDEST_IN_DEGREES = 0.5
MARGIN_DEGREES = 3


@dataclass(frozen=True)
class Metric:
    """Either a projection about the building and its inverse, or the length of the map's unit."""

    crs: QgsCoordinateReferenceSystem
    metres_per_unit: float = 1
    projection: tuple[QgsCoordinateTransform, QgsCoordinateTransform] | None = None
    warning: str = ""

    def to_metres(self, geometry: QgsGeometry) -> QgsGeometry:
        return self._moved(geometry, 0, self.metres_per_unit)

    def to_map(self, geometry: QgsGeometry) -> QgsGeometry:
        return self._moved(geometry, 1, 1 / self.metres_per_unit)

    def _moved(self, geometry: QgsGeometry, direction: int, scale: float) -> QgsGeometry:
        moved = QgsGeometry(geometry)
        if self.projection:
            moved.transform(self.projection[direction])
        else:
            moved.transform(QTransform.fromScale(scale, scale), 0, scale)
        return moved


def metric_for(
    crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, context: QgsCoordinateTransformContext
) -> Metric:
    """Keeps a grid that is true at the building, so that a door drawn 0.90 m wide stays so."""
    if not crs.isValid():
        return Metric(
            crs, warning="The rooms have no reference system, so their unit is taken as the metre."
        )
    if crs.isGeographic() and max(extent.width(), extent.height()) > WIDEST_IN_DEGREES:
        return Metric(crs, warning=(
            "The rooms' reference system is in degrees, in which they would span over half a "
            "degree. Their unit is taken as the metre. Set the layer's true reference system."
        ))
    unit = 1 if crs.isGeographic() else QgsUnitTypes.fromUnitToUnitFactor(
        crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    place = _longitude_and_latitude(crs, extent.center(), context)
    if place is None:
        return Metric(crs, unit, warning=(
            "The rooms lie outside the area of their reference system, so they are measured as "
            f"drawn, with a unit of {unit:.4g} m. Check the layer's reference system."
        ))
    # Rounded, so that a scenario's positions hold while the layers are edited.
    local = QgsCoordinateReferenceSystem.fromProj(
        f"+proj=tmerc +lon_0={place.x():.2f} +lat_0={place.y():.2f} +datum=WGS84 +units=m"
    )
    there = QgsCoordinateTransform(crs, local, context)
    if not crs.isGeographic() and _is_true(there, extent.center(), unit):
        return Metric(crs, unit)
    return Metric(crs, projection=(there, QgsCoordinateTransform(local, crs, context)))


def _longitude_and_latitude(
    crs: QgsCoordinateReferenceSystem, point: QgsPointXY, context: QgsCoordinateTransformContext
) -> QgsPointXY | None:
    transform = QgsCoordinateTransform(crs, QgsCoordinateReferenceSystem("EPSG:4326"), context)
    if not transform.isValid():
        return None
    try:
        place = transform.transform(point)
    except QgsCsException:
        return None
    area = crs.bounds()
    inside = crs.isGeographic() or area.isEmpty() or area.buffered(MARGIN_DEGREES).contains(place)
    return place if inside and abs(place.y()) <= 90 else None


def _is_true(to_local: QgsCoordinateTransform, at: QgsPointXY, metres_per_unit: float) -> bool:
    origin = to_local.transform(at)
    diagonal = math.sqrt(0.5)
    return all(
        abs(origin.distance(to_local.transform(at.x() + dx, at.y() + dy)) / metres_per_unit - 1)
        < GRID_TOLERANCE
        for dx, dy in ((1.0, 0.0), (0.0, 1.0), (diagonal, diagonal))
    )
