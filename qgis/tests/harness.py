"""Starts QGIS without a display, in a new profile that has the plug-in from its zip."""

import atexit
import os
import shutil
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
HOME = Path(tempfile.mkdtemp(prefix="wayout qgis é "))
atexit.register(shutil.rmtree, HOME, ignore_errors=True)
os.environ.update(
    QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(HOME), XDG_RUNTIME_DIR=str(HOME),
    PROJ_NETWORK="OFF", PATH=f"{ROOT}{os.pathsep}{os.environ['PATH']}",
)

try:
    from qgis import core, utils
except ImportError as missing:
    if os.environ.get("CI"):
        raise
    raise unittest.SkipTest(f"QGIS is not installed for {sys.executable}") from missing

ZIPS = sorted((ROOT / "qgis/target").glob("wayout-qgis-*.zip"))
if len(ZIPS) != 1:
    raise RuntimeError("There must be one zip in qgis/target. .ci/qgis builds it.")
ZIP = ZIPS[0]

APPLICATION = core.QgsApplication([], True)
APPLICATION.initQgis()
PLUGINS = Path(APPLICATION.qgisSettingsDirPath(), "python/plugins")
with zipfile.ZipFile(ZIP) as archive:
    archive.extractall(PLUGINS)
utils.plugin_paths = [str(PLUGINS), str(Path(APPLICATION.pkgDataPath(), "python/plugins"))]
sys.path[:0] = utils.plugin_paths
utils.updateAvailablePlugins()
for plugin in ("processing", "wayout_qgis"):
    if not (utils.loadPlugin(plugin) and utils.startProcessingPlugin(plugin)):
        raise RuntimeError(f"QGIS cannot start the plug-in {plugin}")

processing = sys.modules["processing"]
Refusal = core.QgsProcessingException


class Log(core.QgsProcessingFeedback):
    def __init__(self):
        super().__init__(False)
        self.messages = []
        self.stages = []

    def pushWarning(self, text):
        self.messages.append(("warning", text))

    def pushInfo(self, text):
        self.messages.append(("info", text))

    def reportError(self, text, fatalError=False):
        self.messages.append(("error", text))

    def setProgressText(self, text):
        self.stages.append(text)

    @property
    def warnings(self):
        return [text for kind, text in self.messages if kind == "warning"]


class Case(unittest.TestCase):
    def setUp(self):
        self.project = core.QgsProject.instance()
        self.addCleanup(self.project.clear)
        self.folder = Path(tempfile.mkdtemp(dir=HOME))
        self.log = Log()

    def execute(self, algorithm, context=None, **parameters):
        """Runs an algorithm, and loads its layers as the toolbox does."""
        from processing.gui.Postprocessing import handleAlgorithmResults
        if isinstance(algorithm, str):
            algorithm = APPLICATION.processingRegistry().createAlgorithmById(f"wayout:{algorithm}")
        context = context or core.QgsProcessingContext()
        context.setProject(self.project)
        parameters.setdefault("OUTPUT", tempfile.mkdtemp(dir=self.folder))
        results, _ = algorithm.run(parameters, context, self.log, {}, False)
        self.assertTrue(handleAlgorithmResults(algorithm, context, self.log))
        return results

    def assert_refused(self, words, algorithm, **parameters):
        with self.assertRaises(Refusal) as caught:
            self.execute(algorithm, **parameters)
        for word in words:
            self.assertIn(word, str(caught.exception))

    def group(self):
        return self.project.layerTreeRoot().children()[0]

    def shown(self):
        return self.group().checkedLayers()

    def render(self, name):
        """Draws what is switched on, and keeps the picture in target/maps."""
        from qgis.PyQt.QtCore import QSize
        settings = core.QgsMapSettings()
        settings.setLayers(self.shown())
        rooms = self.shown()[-1]
        settings.setDestinationCrs(rooms.crs())
        settings.setExtent(rooms.extent().buffered(0.07 * rooms.extent().width()))
        settings.setOutputSize(QSize(1300, 800))
        settings.setOutputDpi(96)
        job = core.QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        self.assertEqual([], [error.message for error in job.errors()])
        maps = ROOT / "qgis/target/maps"
        maps.mkdir(exist_ok=True)
        image = job.renderedImage()
        image.save(str(maps / f"{name}.png"))
        labels = job.takeLabelingResults()
        texts = [one.labelText for one in labels.labelsWithinRect(settings.visibleExtent())]
        return Map(image, settings, texts)


class Map:
    def __init__(self, image, settings, labels):
        self.labels = labels
        self._image = image
        self._settings = settings

    def colour_at(self, feature):
        pixel = self._settings.mapToPixel().transform(feature.geometry().asPoint())
        return self._image.pixelColor(int(pixel.x()), int(pixel.y())).name()


def features(source):
    layer = core.QgsVectorLayer(source)
    return list(layer.getFeatures())


def names(group):
    return [node.name() for node in group.children()]


def use_command(case, path):
    from processing.core.ProcessingConfig import ProcessingConfig
    setting = ProcessingConfig.settings["WAYOUT_COMMAND"]
    setting.value = str(path)
    case.addCleanup(setattr, setting, "value", "")
