"""Plans and reviews of rooms and doors that are drawn in QGIS."""

import annexe
from harness import Case, core, features, names


class LayersTest(Case):
    def test_every_kind_of_reference_system_gives_true_sizes_on_top_of_the_input(self):
        for crs, door_crs, millimetre in (
            ("EPSG:32618", "EPSG:4326", 1e-3), ("EPSG:2263", None, 3e-3),
            ("EPSG:4326", None, 1e-8), ("EPSG:3857", None, 1e-3), ("", None, 1e-3),
        ):
            with self.subTest(crs):
                given = annexe.parameters(crs, door_crs=door_crs)

                results = self.execute("planlayers", **given, LOAD=False)

                self.assertEqual((52, 3), (results["OCCUPANTS"], results["TRAPPED"]))
                self.assertEqual(crs, core.QgsVectorLayer(results["ROOMS_LAYER"]).crs().authid())
                rooms = {room["id"]: room for room in features(results["ROOMS_LAYER"])}
                self.assertEqual(7, len(rooms))
                self.assertAlmostEqual(112, rooms["room-2"]["area_m2"], delta=0.2)
                for drawn in given["ROOMS"].getFeatures():
                    found = rooms[f"room-{drawn.id()}"].geometry()
                    self.assertLess(found.hausdorffDistance(drawn.geometry()), 5 * millimetre)
                self.assertEqual(
                    [("East exit", 1.1), ("West exit", 1.1)],
                    sorted((one["name"], one["clear_width_m"])
                           for one in features(results["EXITS_LAYER"])),
                )
                sign, = (one for one in features(results["SIGNS_LAYER"])
                         if one["kind"] == "exit" and one["exit"] == "West exit")
                self.assertAlmostEqual(270, sign["bearing_deg"], delta=1.5)
                self.assertEqual([], self.project.layerTreeRoot().findGroups())

    def test_doubts_come_first_and_names_stay_text(self):
        results = self.execute("planlayers", **annexe.parameters("EPSG:2263"))

        (first_kind, first), (second_kind, second) = self.log.messages[:2]
        self.assertEqual(("warning", "warning"), (first_kind, second_kind))
        self.assertTrue(first.startswith("In doubt"))
        self.assertRegex(second, r'Doubt 1 \(Ground\): "Vault.* no way out')
        self.assertEqual(1, results["DOUBT_COUNT"])
        self.assertEqual("IN DOUBT – Räume: plan", self.group().name())
        self.assertEqual(["Doubts (1 open)", "Storeys"], names(self.group()))
        storeys = self.group().findGroup("Storeys")
        self.assertEqual([annexe.UPPER, "Ground"], names(storeys))
        upper = storeys.children()[0].findLayers()[-1].layer()
        self.assertEqual(22, sum(room["occupants"] for room in upper.getFeatures()))
        self.assertIn("Signed routes", [layer.name() for layer in self.shown()])
        drawn = self.render("layers")
        self.assertEqual("#b0126b", drawn.colour_at(features(results["DOUBTS_LAYER"])[0]))
        self.assertIn("3 people trapped", drawn.labels)
        self.assertTrue(any(annexe.HOSTILE in label.replace("\n", " ") for label in drawn.labels))

    def test_a_strict_run_fails_until_its_doubt_is_settled(self):
        given = {**annexe.parameters(), "STRICT": True, "OUTPUT": str(self.folder)}
        self.assert_refused(["1 doubt remains"], "planlayers", **given)
        doubt, = features(f"{self.folder}/evacuation.gpkg|layername=doubts")
        scenario = self.folder / "settled.yaml"
        scenario.write_text(f"settled: [{{doubt: {doubt['id']}, reason: Bricked up}}]\n")

        results = self.execute("planlayers", **given, SCENARIO=str(scenario))

        doubt, = features(results["DOUBTS_LAYER"])
        self.assertEqual((True, "Bricked up"), (doubt["settled"], doubt["reason"]))
        self.assertTrue(self.log.warnings[-1].startswith("3 people have no way out."))

    def test_a_selection_is_planned_alone_and_the_log_says_so(self):
        given = annexe.parameters()
        given["ROOMS"].selectByExpression("label <> 'Vault'")
        given["ROOMS"] = core.QgsProcessingFeatureSourceDefinition(given["ROOMS"].id(), True)

        results = self.execute("planlayers", **given)

        self.assertEqual((49, 0), (results["OCCUPANTS"], results["TRAPPED"]))
        self.assertIn("only 6 of its 7 features", self.log.warnings[0])

    def test_nobody_is_lost_with_an_odd_shape(self):
        context = core.QgsProcessingContext()
        context.setInvalidGeometryCheck(core.QgsFeatureRequest.GeometrySkipInvalid)
        rooms = annexe.ROOMS + [
            ("MULTIPOLYGON(((0 7, 4 7, 4 10, 0 10, 0 7)), ((8 7, 12 7, 12 10, 8 10, 8 7)))",
             "Two parts", "office", 10, "Ground", None),
            ("POLYGON((0 -6, 8 0, 0 0, 8 -6, 0 -6))", "Bow tie", "office", 100, "Ground", None),
            ("box 13 7 13.2 7.2", "Speck", "office", 1000, "Ground", None),
            ("box 300 0 304 4", "Far wing", "office", 2000, "Ground", None),
        ]
        column = [("box 5 2 5.5 2.5", "Ground")]
        walls = annexe.layer("Columns", "Polygon", "storey:string", column, "EPSG:32618")

        results = self.execute("planlayers", context, **annexe.parameters(rooms=rooms), WALLS=walls)

        self.assertEqual((3162, 3113), (results["OCCUPANTS"], results["TRAPPED"]))

    def test_a_model_takes_the_failures_of_a_review_further(self):
        source = core.QgsProcessingModelChildParameterSource
        review = core.QgsProcessingModelChildAlgorithm("wayout:reviewlayers")
        review.setChildId("review")
        given = annexe.parameters("EPSG:4326")
        for name, value in given.items():
            value = value.id() if isinstance(value, core.QgsVectorLayer) else value
            review.addParameterSources(name, [source.fromStaticValue(value)])
        extract = core.QgsProcessingModelChildAlgorithm("native:extractbyexpression")
        extract.setChildId("extract")
        extract.addParameterSources("INPUT", [source.fromChildOutput("review", "FINDINGS_LAYER")])
        extract.addParameterSources(
            "EXPRESSION", [source.fromStaticValue("status = 'fail' AND rule = 'door-width'")]
        )
        output = core.QgsProcessingModelOutput("failures")
        output.setChildId("extract")
        output.setChildOutputName("OUTPUT")
        extract.setModelOutputs({"failures": output})
        model = core.QgsProcessingModelAlgorithm("Narrow doors")
        model.addChildAlgorithm(review)
        model.addChildAlgorithm(extract)
        model.updateDestinationParameters()
        file = str(self.folder / "failures.gpkg")

        self.execute(model, **{"extract:failures": file})

        failure, = features(file)
        self.assertEqual("Narrow door", failure["name"])
        door, = given["DOORS"].getFeatures("name = 'Narrow door'")
        self.assertLess(failure.geometry().distance(door.geometry()), 1e-7)
        self.assertEqual("IN DOUBT – Räume: review", self.group().name())


class RefusalsTest(Case):
    def refused(self, words, room, **more):
        given = annexe.parameters(rooms=annexe.ROOMS + [room], **more)
        self.assert_refused(words, "planlayers", **given)

    def test_a_room_without_geometry(self):
        self.refused(
            ['Layer "Räume": feature 1 (Attic) has no geometry', "Draw it"],
            (None, "Attic", None, 5, "Ground", None),
        )

    def test_a_room_without_a_storey(self):
        self.refused(["(Attic) has no storey"], ("box 0 7 4 9", "Attic", None, 5, None, None))

    def test_a_named_storey_without_an_elevation(self):
        self.refused(['"Roof"', "elevation"], ("box 0 0 4 4", "Attic", None, 5, "Roof", None))

    def test_two_elevations_on_one_storey(self):
        self.refused(["at 6 m", "at 0 m"], ("box 0 7 4 9", "Attic", None, 5, "Ground", 6))

    def test_storeys_that_lie_over_each_other_with_no_field_to_part_them(self):
        self.refused(
            ["lies over another room", "storey"], ("box 0 7 4 9", "Attic", None, 5, "Ground", 0),
            room_fields=annexe.ROOM_FIELDS.replace("Storey", "Geschoss"),
        )

    def test_a_count_that_is_no_plain_number(self):
        for text, reason in (("1,200", "thousands or decimals"), ("about 5", "plain number")):
            self.refused(
                [f'(Hall) has "{text}" as its occupants', reason],
                ("box 0 7 4 9", "Hall", None, text, "Ground", None),
                room_fields=annexe.ROOM_FIELDS.replace("integer", "string"),
            )

    def test_a_field_that_is_not_there(self):
        given = {**annexe.parameters(), "ROOM_OCCUPANTS": "persons"}
        self.assert_refused(['no field "persons"', "people"], "planlayers", **given)

    def test_an_empty_selection(self):
        given = annexe.parameters()
        given["ROOMS"] = core.QgsProcessingFeatureSourceDefinition(given["ROOMS"].id(), True)
        self.assert_refused(["no rooms", "Selected features only"], "planlayers", **given)

    def test_wayouts_own_refusal_names_the_layer_and_its_feature(self):
        door = ("MULTILINESTRING((3 0, 4 0))", "Gate", None, "Ground", "gate")
        self.assert_refused(
            ['Layer "Doors": feature 7 (Gate) is of the kind "gate"'], "planlayers",
            **annexe.parameters(doors=annexe.DOORS + [door]),
        )
