"""The plug-in in the QGIS desktop, where algorithms run in a thread of their own."""

import json
import os
import subprocess
from pathlib import Path

import annexe
from harness import ROOT, ZIP, Case, core

# With no news and no look for updates, QGIS asks nothing of the network.
SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
plugin_installer\checkOnStart=false
[PythonPlugins]
processing=true
"""


def use_desktop(folder, algorithm, parameters, picture):
    (folder / "settings.ini").write_text(SETTINGS)
    picture.parent.mkdir(exist_ok=True)
    order = {
        "zip": str(ZIP), "algorithm": algorithm, "parameters": parameters,
        "notes": str(folder / "seen.json"), "picture": str(picture),
    }
    done = subprocess.run(
        ["xvfb-run", "--auto-servernum", "timeout", "120",
         "qgis", "--nologo", "--noversioncheck", "--profiles-path", folder,
         "--globalsettingsfile", folder / "settings.ini",
         "--code", Path(__file__).with_name("desktop_session.py")],
        env={**os.environ, "QT_QPA_PLATFORM": "xcb", "WAYOUT_SESSION": json.dumps(order)},
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
    )
    assert done.returncode == 0, done.stdout
    return json.loads((folder / "seen.json").read_text())


class DesktopTest(Case):
    def test_a_new_user_installs_the_zip_and_plans_from_the_dialog(self):
        given = annexe.parameters("EPSG:2263")
        for name in ("ROOMS", "DOORS", "STAIRS"):
            options = core.QgsVectorFileWriter.SaveVectorOptions()
            file = str(self.folder / f"{name.title()}.gpkg")
            core.QgsVectorFileWriter.writeAsVectorFormatV3(
                given[name], file, self.project.transformContext(), options
            )
            given[name] = file

        seen = use_desktop(
            self.folder, "wayout:planlayers", given, ROOT / "qgis/target/maps/desktop.png"
        )

        self.assertIsNone(seen.get("error"))
        self.assertEqual(ZIP.name, f"wayout-qgis-{seen['version']}.zip")
        self.assertEqual(
            ["wayout:planfile", "wayout:planlayers", "wayout:reviewfile", "wayout:reviewlayers"],
            seen["algorithms"],
        )
        message, seconds = seen["message"]
        self.assertRegex(message, "^wayout: IN DOUBT.* 3 people have no way out.* of 52 people")
        self.assertEqual(0, seconds, "it stays until it is closed")
        self.assertLess(seen["log"].index("Doubt 1 (Ground)"), seen["log"].index("52 people"))
        self.assertEqual(["IN DOUBT – Rooms: plan"], seen["legend"])
        self.assertEqual(["Doubts (1 open)", "Rooms"], [seen["canvas"][0], seen["canvas"][-1]])
        self.assertTrue(seen["in_view"])
        self.assertTrue(seen["unloaded"])
