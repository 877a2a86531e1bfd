"""Registers the provider, and shows its verdicts in the message bar."""

from __future__ import annotations

import html

from qgis.core import Qgis, QgsApplication
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QTimer

from .provider import Provider
from .verdict import Verdict

UNTIL_CLOSED = 0
BRIEFLY_SECONDS = 15
DELAY_MILLISECONDS = 1500


class Plugin:
    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = Provider()
            # An algorithm's thread sends the signal, and this one receives it.
            self._provider.concluded.connect(self._show_soon)
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None

    def _show_soon(self, verdict: Verdict) -> None:
        """After QGIS's own "Task complete", which would cover it."""
        if self._iface is not None:
            QTimer.singleShot(DELAY_MILLISECONDS, lambda: self._show(verdict))

    def _show(self, verdict: Verdict) -> None:
        if self._iface is not None:
            self._iface.messageBar().pushMessage(
                "wayout",
                html.escape(verdict.headline),
                Qgis.MessageLevel.Warning if verdict.needs_attention else Qgis.MessageLevel.Info,
                UNTIL_CLOSED if verdict.needs_attention else BRIEFLY_SECONDS,
            )
