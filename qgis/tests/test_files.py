"""Plans and reviews of models and drawings."""

import json
from pathlib import Path

from harness import SAMPLES, Case, features, names

SCHOOL = str(SAMPLES / "school.ifc")


class FilesTest(Case):
    def test_the_school_is_planned_and_loaded_by_storey(self):
        results = self.execute("planfile", MODEL=SCHOOL, SCENARIO=str(SAMPLES / "school.yaml"))

        self.assertEqual(
            [942, 942, 0, 0],
            [results[key] for key in ("OCCUPANTS", "GUARANTEED", "TRAPPED", "DOUBT_COUNT")],
        )
        self.assertEqual(942, sum(room["occupants"] for room in features(results["ROOMS_LAYER"])))
        self.assertEqual([], self.log.warnings)
        self.assertEqual(["Linden School: plan"], names(self.project.layerTreeRoot()))
        self.assertEqual(["Doubts (none open)", "Storeys"], names(self.group()))
        storeys = self.group().findGroup("Storeys")
        self.assertEqual(["Second floor", "First floor", "Ground floor"], names(storeys))
        self.assertEqual([False, False, True], [one.isVisible() for one in storeys.children()])
        self.assertIn("Robust routes", [layer.name() for layer in self.shown()])
        self.assertEqual("EPSG:25832", self.shown()[-1].crs().authid())
        drawn = self.render("school")
        exits = {one["name"]: one for one in features(results["EXITS_LAYER"])}
        self.assertEqual("#00753a", drawn.colour_at(exits["Main entrance"]))
        self.assertIn("Dining hall\n120 people", drawn.labels)
        # The model's x axis lies 12° north of east, and this exit is in its west wall.
        sign, = (one for one in features(results["SIGNS_LAYER"])
                 if one["kind"] == "exit" and one["exit"] == "West exit")
        self.assertEqual(258, sign["bearing_deg"])
        self.assert_refused(
            ["evacuation.gpkg is open in this project"], "planfile", MODEL=SCHOOL,
            OUTPUT=results["OUTPUT"],
        )

    def test_a_review_of_a_placed_drawing_has_its_failures_on_their_doors(self):
        scenario = self.folder / "narrow.yaml"
        scenario.write_text(
            (SAMPLES / "office.yaml").read_text()
            + "widths: {Door 1.3: 0.6, Door 1.4: 0.6}\n"
            + "review: {accept: [{rule: door-width, element: Door 1.4, reason: Listed}]}\n"
        )

        results = self.execute(
            "reviewfile", MODEL=str(SAMPLES / "office.dxf"), SCENARIO=str(scenario),
            CRS="EPSG:25832", ORIGIN="456000,5430000", NORTH=-10,
        )

        review = json.loads(Path(results["OUTPUT"], "review.json").read_text())
        findings = features(results["FINDINGS_LAYER"])
        self.assertEqual(len(review["findings"]), len(findings))
        for status, key in (("fail", "FAILURES"), ("unchecked", "UNCHECKED"), ("pass", "PASSES")):
            self.assertEqual(results[key], sum(one["status"] == status for one in findings))
        rooms = features(results["ROOMS_LAYER"])
        self.assertEqual(review["occupants"], sum(room["occupants"] for room in rooms))
        widths = {one["name"]: one for one in findings if one["rule"] == "door-width"}
        doors = features(results["GEOPACKAGE"] + "|layername=doors")
        for name, status in (("Door 1.3", "fail"), ("Door 1.4", "accepted")):
            door, = (one for one in doors if one["model_name"] == name)
            finding, = (one for one in widths.values() if door["id"] in one["elements"].split(", "))
            self.assertEqual(status, finding["status"])
            self.assertLess(finding.geometry().distance(door.geometry()), 0.05)
            self.assertLess(door.geometry().centroid().asPoint().distance(456000, 5430000), 50)
        self.assertIn("1 more accepted", self.log.warnings[-1])
        self.assertTrue(any("door width" in label for label in self.render("review").labels))

    def test_bad_input_is_refused_in_wayouts_words(self):
        scenario = self.folder / "typo.yaml"
        scenario.write_text("horizont: 5 min\n")

        self.assert_refused(
            ["typo.yaml", "line 1", "horizon"], "planfile", MODEL=SCHOOL, SCENARIO=str(scenario)
        )
        self.assertEqual({}, self.project.mapLayers())

    def test_an_unknown_code_is_not_replaced_by_the_default(self):
        self.assert_refused(["CODE cannot be mbo"], "reviewfile", MODEL=SCHOOL, CODE="mbo")

    def test_a_pdf_is_planned_in_local_metres_and_the_log_says_so(self):
        pdf = self.folder / "Büro plan.pdf"
        draw_pdf(pdf)

        results = self.execute("planfile", MODEL=str(pdf))

        rooms = features(results["ROOMS_LAYER"])
        self.assertEqual(["Office", "Kitchen"], [room["name"] for room in rooms])
        self.assertAlmostEqual(30, rooms[0].geometry().area(), delta=1.5)
        self.assertEqual(1, len(features(results["EXITS_LAYER"])))
        self.assertFalse(self.shown()[-1].crs().authid())
        self.assertIn("local metres", " ".join(self.log.warnings))


def draw_pdf(file):
    """Two rooms of 6 m by 5 m at 1:100, with a door between them and one that leads out."""
    from qgis.PyQt.QtCore import QLineF, QRectF, Qt
    from qgis.PyQt.QtGui import QPainter, QPdfWriter, QPen
    writer = QPdfWriter(str(file))
    writer.setResolution(2540)
    painter = QPainter(writer)
    painter.setPen(QPen(Qt.black, 50))
    for wall in ((1, 1, 13, 1), (13, 1, 13, 6), (13, 6, 1, 6), (1, 6, 1, 3.9), (1, 3, 1, 1),
                 (7, 1, 7, 3), (7, 3.9, 7, 6)):
        painter.drawLine(QLineF(*(1000 * metres for metres in wall)))
    painter.setPen(QPen(Qt.black, 13))
    for hinge, room in ((1000, "Office"), (7000, "Kitchen")):
        painter.drawText(hinge + 2500, 3500, room)
        painter.drawLine(hinge, 3000, hinge + 900, 3000)
        painter.drawArc(QRectF(hinge - 900, 2100, 1800, 1800), 0, -90 * 16)
    painter.drawText(1000, 8000, "Ground floor 1:100")
    painter.end()
