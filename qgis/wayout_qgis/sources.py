"""Where a building comes from: a file, or layers of the project."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Protocol

from qgis.core import (
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsRectangle,
)

from . import features
from .errors import QgsProcessingException
from .features import METRES_IN, ROLES, ROOMS, Element
from .form import Form, Parameter, advanced, file_parameter, options
from .metric import Metric, metric_for
from .storeys import check_storeys

UNITS = ["as the file says", *METRES_IN]


@dataclass(frozen=True)
class Building:
    """A building as the command takes it.

    `placing` has the options that put it on the map. With a `metric`, the plug-in does that.
    `places` has the user's name for each feature of the file, `rooms` for each room by its id.
    """

    file: Path
    reading: list[str]
    placing: list[str] = field(default_factory=list)
    metric: Metric | None = None
    places: tuple[str, ...] = ()
    rooms: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    def in_users_words(self, message: str) -> str:
        """Names the layer and feature, where wayout names the file that was made from them."""
        if not self.places:
            return message
        file = re.escape(str(self.file))

        def place(match: re.Match[str]) -> str:
            # wayout's message goes on with the name.
            return re.sub(r'(?s)(": feature -?\d+) \(.*', r"\1", self.places[int(match[1]) - 1])

        return re.sub(file, "The layers", re.sub(rf"{file}: feature (\d+)", place, message))


class Source(Protocol):
    key: str
    title: str
    help: str

    def parameters(self) -> list[Parameter]:
        ...

    def building(self, form: Form, scratch: Path) -> Building:
        ...


class FileSource:
    key = "file"
    title = "a file"
    help = (
        "The building is an IFC model, a DXF drawing or a vector PDF. The layers lie where the "
        "model says. To place a drawing on the map, give the reference system and origin among "
        "the advanced parameters."
    )

    def parameters(self) -> list[Parameter]:
        return [
            file_parameter(
                "MODEL", "Model or drawing", "*.ifc *.ifczip *.dxf *.pdf *.geojson", optional=False
            ),
            *map(advanced, [
                QgsProcessingParameterEnum(
                    "UNIT", "Unit of a drawing (--unit)", UNITS, defaultValue=0
                ),
                QgsProcessingParameterString(
                    "PAGES", "Pages of a PDF, such as 2-4 (--page)", optional=True
                ),
                QgsProcessingParameterCrs("CRS", "Reference system (--crs)", optional=True),
                QgsProcessingParameterString(
                    "ORIGIN", "The model's origin on the map, as east,north (--origin)",
                    optional=True,
                ),
                QgsProcessingParameterNumber(
                    "NORTH", "North, in degrees anticlockwise from the model's y axis (--north)",
                    QgsProcessingParameterNumber.Type.Double, optional=True,
                ),
            ]),
        ]

    def building(self, form: Form, scratch: Path) -> Building:
        unit = form.choice("UNIT", UNITS)
        crs = form.algorithm.parameterAsCrs(form.values, "CRS", form.context)
        if (crs.isValid() or form.text("CRS")) and not crs.authid().startswith("EPSG:"):
            raise QgsProcessingException(
                "wayout knows reference systems by their EPSG codes. Choose one that has a code."
            )
        return Building(
            Path(form.file("MODEL")),
            options(unit=unit if unit in METRES_IN else "", page=form.text("PAGES")),
            options(crs=crs.authid(), origin=form.text("ORIGIN"), north=form.text("NORTH")),
        )


class LayerSource:
    key = "layers"
    title = "layers"
    help = (
        "The building is a layer of rooms and one of doors. A room's outline is a wall wherever no "
        "door breaks it, and a door that leads outside at ground level is an exit. Where no field "
        "is chosen, one named name, use, occupants, storey, elevation, width, clear_width or kind "
        "is used. Storeys need numbers, or names and elevations."
    )

    def parameters(self) -> list[Parameter]:
        parameters: list[Parameter] = []
        for role in ROLES:
            parameters.append(QgsProcessingParameterFeatureSource(
                role.parameter, role.label, role.geometries, optional=role.optional
            ))
            for key in role.properties:
                chooser = QgsProcessingParameterField(
                    role.field_parameter(key), f"Field of a {role.kind}'s {key.replace('_', ' ')}",
                    parentLayerParameterName=role.parameter, optional=True,
                )
                parameters.append(advanced(chooser) if role.optional or key == "kind" else chooser)
        return parameters + [
            QgsProcessingParameterEnum(name, label, list(METRES_IN), defaultValue=0)
            for name, label in (
                ("WIDTH_UNIT", "Unit of the widths"), ("ELEVATION_UNIT", "Unit of the elevations")
            )
        ]

    def building(self, form: Form, scratch: Path) -> Building:
        first = features.read(ROOMS, form, None)
        if first is None or not first.elements:
            raise QgsProcessingException(
                'There are no rooms. Select some, or turn off "Selected features only".'
            )
        others = [features.read(role, form, first.crs) for role in ROLES[1:]]
        layers = [first, *(layer for layer in others if layer is not None)]
        elements = [element for layer in layers for element in layer.elements]
        rooms = [one for one in elements if one.properties["kind"] in ("room", "space", "corridor")]
        check_storeys(rooms)
        extent = QgsRectangle(first.elements[0].geometry.boundingBox())
        for element in first.elements:
            extent.combineExtentWith(element.geometry.boundingBox())
        metric = metric_for(first.crs, extent, form.context.transformContext())
        # The file's name becomes the building's.
        name = re.sub(r"[^\w -]+", "_", first.name)[:60].strip() or "Rooms"
        file = scratch / f"{name}.geojson"
        collection = [_feature(element, metric) for element in elements]
        file.write_text(
            json.dumps({"type": "FeatureCollection", "features": collection}), encoding="utf-8"
        )
        warnings = [metric.warning, *(line for layer in layers for line in layer.warnings)]
        return Building(
            file, options(unit="m"), metric=metric,
            places=tuple(element.place for element in elements),
            rooms={str(room.properties["id"]): room.place for room in rooms},
            notes=tuple(layer.fields_used for layer in layers),
            warnings=tuple(filter(None, warnings)),
        )


def _feature(element: Element, metric: Metric) -> dict[str, object]:
    return {
        "type": "Feature",
        "properties": element.properties,
        "geometry": json.loads(metric.to_metres(element.geometry).asJson(6)),
    }
