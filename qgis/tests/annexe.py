"""A two-storey building as layers, drawn in metres. Its 52 people include 3 with no door."""

from harness import core

HOSTILE = "<b>Büro</b> 会议室 [% 1+1 %] 'x'"
UPPER = "1. OG ' OR \"1\"=1"

ROOM_FIELDS = "label:string&field=use:string&field=people:integer&field=Storey:string" \
    "&field=elevation:double"
ROOMS = [
    ("box 0 0 8 5", "Studio", "office", 20, "Ground", 0),
    ("box 8 0 13 5", HOSTILE, "office", 7, "Ground", None),
    ("box 13 0 16 5", "Vault", "store", 3, "Ground", None),
    ("box 0 5 16 7", "Corridor", "corridor", None, "Ground", None),
    ("box 16 0 19 7", "Stairwell", "stair", None, "Ground", None),
    ("box 0 0 16 7", "Loft", "office", 22, UPPER, 3),
    ("box 16 0 19 7", "Landing", "stair", None, UPPER, None),
]
DOOR_FIELDS = "name:string&field=clear:double&field=level:string&field=kind:string"
DOORS = [
    ("MULTILINESTRING((0 5.4, 0 6.6))", "West exit", 1100, "Ground", "exit"),
    ("MULTILINESTRING((19 5.4, 19 6.6))", "East exit", 1100, "Ground", None),
    ("MULTILINESTRING((1 5, 1.9 5), (6 5, 6.9 5))", "Studio door", 850, "Ground", None),
    ("MULTILINESTRING((10 5, 10.7 5))", "Narrow door", 650, "Ground", None),
    ("MULTILINESTRING((16 5.5, 16 6.5))", None, None, "Ground", None),
    ("MULTILINESTRING((16 0.2, 16 1.2))", "Loft door", 900, UPPER, None),
]
STAIR_FIELDS = "name:string&field=width:string&field=storey:string"
STAIRS = [("LINESTRING(17.5 5.3, 17.5 1.4)", "Stair", "1200,0", "Ground")]

PLACE = "+proj=tmerc +lon_0=-73.98 +lat_0=40.75 +datum=WGS84 +units=m"


def layer(name, shape, fields, rows, crs):
    """In New York. With no `crs`, the coordinates stay as they are drawn."""
    made = core.QgsVectorLayer(f"{shape}?field={fields}", name, "memory")
    made.setCrs(core.QgsCoordinateReferenceSystem(crs))
    transform = core.QgsCoordinateTransform(
        core.QgsCoordinateReferenceSystem.fromProj(PLACE), made.crs(), core.QgsProject.instance()
    )
    for text, *values in rows:
        feature = core.QgsFeature(made.fields())
        feature.setAttributes(values)
        if text:
            geometry = core.QgsGeometry.fromWkt(text)
            if text.startswith("box"):
                geometry = core.QgsGeometry.fromRect(
                    core.QgsRectangle(*map(float, text.split()[1:]))
                )
            geometry.transform(transform)
            feature.setGeometry(geometry)
        assert made.dataProvider().addFeature(feature)
    return core.QgsProject.instance().addMapLayer(made)


def parameters(crs="EPSG:32618", rooms=ROOMS, doors=DOORS, room_fields=ROOM_FIELDS, door_crs=None):
    """The upper storey's features come first, as they may in any layer."""
    return {
        "ROOMS": layer("Räume", "MultiPolygon", room_fields, rooms[::-1], crs),
        "ROOM_NAME": "label",
        "ROOM_OCCUPANTS": "people",
        "DOORS": layer("Doors", "MultiLineString", DOOR_FIELDS, doors, door_crs or crs),
        "DOOR_CLEAR_WIDTH": "clear",
        "STAIRS": layer("Stairs", "LineString", STAIR_FIELDS, STAIRS, crs),
        "WIDTH_UNIT": 2,
    }
