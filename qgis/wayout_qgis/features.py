"""Reads the features of an input layer as the properties that wayout's GeoJSON has."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from .errors import QgsCsException, QgsProcessingException
from .form import Form

Value = Union[str, float]

METRES_IN = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
UNIT_PARAMETER = {"width": "WIDTH_UNIT", "clear_width": "WIDTH_UNIT", "elevation": "ELEVATION_UNIT"}
USUAL_FIELDS = {"storey": ("storey", "level", "floor", "story")}

NUMBER = re.compile(r"[-+]?\d+([.,]\d+)?")
THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")

POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


@dataclass(frozen=True)
class Role:
    """What a layer stands for. `kind` holds for the features that state none."""

    kind: str
    label: str
    geometries: tuple[int, ...]
    properties: tuple[str, ...]
    optional: bool = False

    @property
    def parameter(self) -> str:
        return f"{self.kind.upper()}S"

    def field_parameter(self, key: str) -> str:
        return f"{self.kind}_{key}".upper()


ROOMS = Role(
    "room", "Rooms", (POLYGONS,), ("name", "use", "occupants", "storey", "elevation", "kind")
)
ROLES = (
    ROOMS,
    Role("door", "Doors and exits, as lines from jamb to jamb or as points", (LINES, POINTS),
         ("name", "width", "clear_width", "storey", "kind")),
    Role("stair", "Stairs, as lines from the foot on the lower storey", (LINES, POLYGONS),
         ("name", "width", "storey", "kind"), optional=True),
    Role("wall", "Further walls and columns", (LINES, POLYGONS), ("storey", "kind"), optional=True),
)


@dataclass(frozen=True)
class Element:
    """A feature, in the rooms' reference system. Lengths among its properties are metres."""

    place: str
    geometry: QgsGeometry
    properties: Mapping[str, Value]

    def fault(self, clause: str) -> Exception:
        return QgsProcessingException(f"{self.place} {clause}")


@dataclass(frozen=True)
class Input:
    name: str
    crs: QgsCoordinateReferenceSystem
    elements: tuple[Element, ...]
    fields_used: str
    warnings: tuple[str, ...]


def read(role: Role, form: Form, crs: QgsCoordinateReferenceSystem | None) -> Input | None:
    """Every feature of the role's layer, in `crs` if that is given; None if there is no layer."""
    source = form.algorithm.parameterAsSource(form.values, role.parameter, form.context)
    if source is None:
        if role.optional and not form.values.get(role.parameter):
            return None
        raise QgsProcessingException(
            form.algorithm.invalidSourceError(form.values, role.parameter)
        )
    name, own = source.sourceName(), source.sourceCrs()
    crs = own if crs is None else crs
    if own.isValid() != crs.isValid():
        raise QgsProcessingException(
            f'Of the rooms and the layer "{name}", only one has a reference system. Set both.'
        )
    transform = QgsCoordinateTransform(own, crs, form.context.transformContext())
    fields = _fields(role, form, source)
    scales = {
        key: METRES_IN[form.choice(unit, list(METRES_IN))] for key, unit in UNIT_PARAMETER.items()
    }
    # Processing may be set to skip invalid shapes, which would lose their people.
    features = source.getFeatures(
        QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    )
    elements = tuple(
        _element(role, name, feature, fields, scales, transform) for feature in features
    )
    used = ", ".join(f'{key.replace("_", " ")} from "{field}"' for key, field in fields.items())
    return Input(
        name, crs, elements, f'Layer "{name}": {used or "no field is used"}.',
        tuple(_left_out(name, elements, _layer(role, form))),
    )


def _fields(role: Role, form: Form, source: QgsProcessingFeatureSource) -> dict[str, str]:
    """The field of each property: the one chosen, else one that is named after the property."""
    names = source.fields().names()
    folded = {re.sub(r"[\s_]", "", name).lower(): name for name in reversed(names)}
    fields = {}
    for key in role.properties:
        chosen = form.text(role.field_parameter(key))
        if chosen and chosen not in names:
            raise QgsProcessingException(
                f'Layer "{source.sourceName()}" has no field "{chosen}". For '
                f'{role.field_parameter(key)}, choose one of: {", ".join(names)}.'
            )
        usual = USUAL_FIELDS.get(key, (key.replace("_", ""),))
        # A shapefile cuts the names of fields to ten letters.
        cut = key[:10].replace("_", "")
        field = chosen or next((folded[name] for name in (*usual, cut) if name in folded), "")
        if field:
            fields[key] = field
    return fields


def _element(
    role: Role, layer: str, feature: QgsFeature, fields: Mapping[str, str],
    scales: Mapping[str, float], transform: QgsCoordinateTransform,
) -> Element:
    given = {key: _value(feature[field]) for key, field in fields.items()}
    named = f' ({_text(given["name"])})' if given.get("name", "") != "" else ""
    place = f'Layer "{layer}": feature {feature.id()}{named}'
    properties: dict[str, Value] = {"kind": role.kind, "id": f"{role.kind}-{feature.id()}"}
    for key, value in given.items():
        if value != "" and (key in scales or key == "occupants"):
            scale = scales.get(key, 1)
            thousands_fit = key == "occupants" or scale < METRES_IN["in"]
            properties[key] = round(scale * _number(value, key, place, thousands_fit), 3)
        elif value != "":
            properties[key] = _text(value).lower() if key == "kind" else _text(value)
    geometry = QgsGeometry(feature.geometry())
    if geometry.isNull() or geometry.isEmpty():
        raise QgsProcessingException(
            f"{place} has no geometry. Draw it, delete it, or select the others and use "
            '"Selected features only".'
        )
    geometry.convertToStraightSegment()
    try:
        geometry.transform(transform)
    except QgsCsException:
        raise QgsProcessingException(
            f"{place} cannot be placed in the rooms' reference system. Check that of its layer."
        ) from None
    return Element(place, geometry, properties)


def _value(raw: object) -> Value:
    """NULL and NaN are the empty text."""
    if raw is None or (isinstance(raw, QVariant) and raw.isNull()):
        return ""
    if isinstance(raw, (int, float)) and not isinstance(raw, bool):
        return "" if math.isnan(raw) else raw
    return str(raw).strip()


def _text(value: Value) -> str:
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value)


def _number(value: Value, key: str, place: str, thousands_fit: bool) -> float:
    if not isinstance(value, str) and math.isfinite(value):
        return value
    text = str(value)
    fault = f'{place} has "{text}" as its {key.replace("_", " ")}'
    if not NUMBER.fullmatch(text):
        raise QgsProcessingException(f"{fault}. Give a plain number, with no unit.")
    if thousands_fit and THOUSANDS_OR_DECIMALS.fullmatch(text):
        raise QgsProcessingException(
            f"{fault}, which may mean thousands or decimals. Write it with no separator."
        )
    return float(text.replace(",", "."))


def _layer(role: Role, form: Form) -> QgsVectorLayer | None:
    """The layer behind a source, which may give only some of its features."""
    value = form.values.get(role.parameter)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.valueAsString(form.context.expressionContext())[0]
    if isinstance(value, str):
        value = QgsProcessingUtils.mapLayerFromString(value, form.context)
    return value if isinstance(value, QgsVectorLayer) else None


def _left_out(name: str, elements: tuple[Element, ...], layer: QgsVectorLayer | None) -> list[str]:
    parts = []
    if layer is not None and layer.featureCount() > len(elements):
        parts.append(f"only {len(elements)} of its {layer.featureCount()} features are used")
    if layer is not None and layer.subsetString():
        parts.append("it has a filter")
    ignored = sum(element.properties["kind"] == "ignore" for element in elements)
    if ignored:
        parts.append(f'the kind "ignore" leaves out {ignored} of its features')
    return [f'Layer "{name}" is not read whole: {", and ".join(parts)}.'] if parts else []
