"""Refuses layers whose storeys could only be guessed."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import QgsGeometry

from .features import Element

# Rooms of one storey cover about as much as their sum. Two like storeys cover half of it.
LEAST_COVER = 0.8
LEAST_STOREY_METRES = 1


def check_storeys(rooms: Sequence[Element]) -> None:
    storeys: dict[str, list[Element]] = {}
    for room in rooms:
        storeys.setdefault(str(room.properties.get("storey", "")).casefold(), []).append(room)
    if "" in storeys:
        if len(storeys) > 1:
            raise storeys[""][0].fault("has no storey, while others have. Give it one.")
        _check_side_by_side(rooms)
    numbered = all(re.fullmatch(r"-?\d{1,3}(\.0)?", name) for name in storeys)
    for members in storeys.values():
        stated = [room for room in members if "elevation" in room.properties]
        # wayout would stack named storeys in the order of the features, which a layer hides.
        if not stated and not numbered and len(storeys) > 1:
            raise members[0].fault(
                f'is on the storey "{members[0].properties["storey"]}", whose place among the '
                "others is not known. Choose a field with the rooms' elevation, or number the "
                "storeys."
            )
        for room in stated:
            if abs(_elevation(room) - _elevation(stated[0])) >= LEAST_STOREY_METRES:
                raise room.fault(
                    f"lies at {_elevation(room):g} m, and another room of its storey at "
                    f"{_elevation(stated[0]):g} m. Correct its elevation or its storey."
                )


def _elevation(room: Element) -> float:
    return float(room.properties["elevation"])


def _check_side_by_side(rooms: Sequence[Element]) -> None:
    shapes = [room.geometry.makeValid() for room in rooms]
    if QgsGeometry.unaryUnion(shapes).area() < LEAST_COVER * sum(one.area() for one in shapes):
        index = max(
            range(1, len(shapes)),
            key=lambda i: max(shapes[i].intersection(other).area() for other in shapes[:i]),
        )
        raise rooms[index].fault(
            "lies over another room, and neither has a storey. Choose the field with the rooms' "
            "storey, or remove the overlaps."
        )
