"""Runs inside the QGIS desktop: installs the zip, uses the dialog, and notes what the user sees."""

import json
import os
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEventLoop, QTimer
from qgis.PyQt.QtWidgets import QDockWidget, QTextEdit
from qgis.utils import iface, pluginMetadata, unloadPlugin

ORDER = json.loads(os.environ["WAYOUT_SESSION"])


def wait(milliseconds, signal=None):
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    if signal:
        signal.connect(loop.quit)
    loop.exec()


def use():
    pyplugin_installer.instance().installFromZipFile(ORDER["zip"])
    registry = QgsApplication.processingRegistry()
    seen = {
        "version": pluginMetadata("wayout_qgis", "version"),
        "algorithms": sorted(one.id() for one in registry.providerById("wayout").algorithms()),
    }
    iface.mainWindow().resize(1300, 800)
    iface.newProject()
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    dialog = processing.createAlgorithmDialog(ORDER["algorithm"], ORDER["parameters"])
    dialog.show()
    dialog.runAlgorithm()
    wait(100_000, dialog.algorithmFinished)
    wait(2500)
    seen["log"] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    on_top = iface.messageBar().currentItem()
    seen["message"] = [on_top.findChild(QTextEdit).toPlainText(), on_top.duration()]
    seen["legend"] = [node.name() for node in QgsProject.instance().layerTreeRoot().children()]
    seen["canvas"] = [layer.name() for layer in iface.mapCanvas().layers()]
    seen["in_view"] = iface.mapCanvas().extent().contains(iface.mapCanvas().layers()[-1].extent())
    iface.mainWindow().grab().save(ORDER["picture"])
    dialog.close()
    wait(100)
    seen["unloaded"] = unloadPlugin("wayout_qgis") and registry.providerById("wayout") is None
    return seen


def session():
    try:
        seen = use()
    except Exception:
        seen = {"error": traceback.format_exc()}
    Path(ORDER["notes"]).write_text(json.dumps(seen))
    os._exit(0)


QTimer.singleShot(0, session)
