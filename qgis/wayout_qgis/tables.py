"""Reads wayout's GeoPackage, and writes the one that is loaded."""

from __future__ import annotations

import shutil
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsPoint,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from .errors import QgsProcessingException

TEXT, INTEGER, REAL, BOOLEAN = "string(0)", "integer", "double", "boolean"
TYPES = {"TEXT": TEXT, "MEDIUMINT": INTEGER, "REAL": REAL, "BOOLEAN": BOOLEAN}


@dataclass(frozen=True)
class Row:
    geometry: QgsGeometry
    values: Mapping[str, Any]


@dataclass(frozen=True)
class Table:
    """`shape` and the types of `fields` are as a memory layer names them. `style` is QML."""

    name: str
    shape: str
    fields: Mapping[str, str]
    rows: Sequence[Row]
    style: str = ""


@dataclass(frozen=True)
class Storey:
    id: str
    name: str


@dataclass(frozen=True)
class Drawing:
    """The layers of a building, with its storeys from the lowest."""

    crs: QgsCoordinateReferenceSystem
    tables: Mapping[str, Table]
    storeys: tuple[Storey, ...]
    placement: tuple[float, ...]

    def place(self, world: Sequence[float]) -> QgsPoint:
        """Where a position of wayout's JSON lies among these layers."""
        a, b, c, d, e, f, g, h = self.placement
        x, y, z = world
        return QgsPoint(a * x + b * y + c, d * x + e * y + f, g * z + h)


def uri(file: Path, table: str) -> str:
    return f"{file}|layername={table}"


def open_layer(source: str, title: str, provider: str = "ogr") -> QgsVectorLayer:
    """A model in local metres has no reference system, and QGIS must not ask for one."""
    options = QgsVectorLayer.LayerOptions()
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, title, provider, options)
    if not layer.isValid():
        raise QgsProcessingException(f"QGIS cannot open {source}. Choose another output folder.")
    return layer


def read(file: Path) -> Drawing:
    with closing(sqlite3.connect(file)) as database:
        if not database.execute("SELECT 1 FROM sqlite_master WHERE name = 'placement'").fetchone():
            raise QgsProcessingException(
                "The wayout command is older than this plug-in. Install the one that came with it."
            )
        placement = database.execute("SELECT a, b, c, d, e, f, g, h FROM placement").fetchone()
        storeys = database.execute("SELECT id, name FROM storeys ORDER BY elevation_m").fetchall()
        code, = database.execute("SELECT srs_id FROM gpkg_geometry_columns").fetchone()
        styles = dict(database.execute("SELECT f_table_name, styleQML FROM layer_styles"))
        columns = "SELECT name, type FROM pragma_table_info(?)"
        fields = {
            table: {
                name: TYPES[kind] for name, kind in database.execute(columns, (table,))
                if kind in TYPES
            }
            for table in styles
        }
    return Drawing(
        QgsCoordinateReferenceSystem(f"EPSG:{code}" if code > 0 else ""),
        {name: _table(file, name, fields[name], style) for name, style in styles.items()},
        tuple(Storey(*storey) for storey in storeys),
        placement,
    )


def _table(file: Path, name: str, fields: Mapping[str, str], style: str) -> Table:
    layer = open_layer(uri(file, name), name)
    rows = [
        Row(feature.geometry(), {field: feature[field] for field in fields})
        for feature in layer.getFeatures()
    ]
    return Table(name, QgsWkbTypes.displayString(layer.wkbType()), fields, rows, style)


def blank_layer(table: Table) -> QgsVectorLayer:
    fields = "&".join(f"field={name}:{kind}" for name, kind in table.fields.items())
    return open_layer(f"{table.shape}?{fields}", table.name, "memory")


def write(
    tables: Sequence[Table], crs: QgsCoordinateReferenceSystem, scratch: Path, file: Path
) -> None:
    """Writes the tables with their default styles. The file appears only when it is whole."""
    draft = scratch / "draft.gpkg"
    for table in (*tables, _styles(tables)):
        _add(table, crs, draft)
    try:
        # SQLite would apply the journal of an earlier file to this one.
        for suffix in ("-wal", "-shm"):
            Path(f"{file}{suffix}").unlink(missing_ok=True)
        shutil.move(draft, file)
    except OSError as error:
        raise QgsProcessingException(
            f"{file} cannot be written ({error.strerror}). Choose another output folder."
        ) from None


def _add(table: Table, crs: QgsCoordinateReferenceSystem, file: Path) -> None:
    layer = blank_layer(table)
    layer.setCrs(crs)
    features = []
    for row in table.rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(row.geometry)
        feature.setAttributes([row.values.get(field) for field in table.fields])
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerName = table.name
    if file.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    status, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(file), QgsCoordinateTransformContext(), options
    )
    if status != QgsVectorFileWriter.WriterError.NoError or layer.featureCount() != len(features):
        reason = message or layer.dataProvider().lastError()
        raise QgsProcessingException(f"The layer {table.name} cannot be written: {reason}")


def _styles(tables: Iterable[Table]) -> Table:
    """The table in which QGIS looks for a layer's default style."""
    texts = ("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName",
             "styleQML", "styleSLD", "description", "owner", "ui")
    rows = [
        Row(QgsGeometry(), {
            **dict.fromkeys(texts, ""), "f_table_name": table.name, "f_geometry_column": "geom",
            "styleName": table.name, "styleQML": table.style, "useAsDefault": True,
        })
        for table in tables
    ]
    fields = {**dict.fromkeys(texts, TEXT), "useAsDefault": BOOLEAN, "update_time": "datetime"}
    return Table("layer_styles", "None", fields, rows)
