"""Finds the wayout command, runs it, and ends it when the user cancels."""

from __future__ import annotations

import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingFeedback

from .errors import QgsProcessingException

SETTING = "WAYOUT_COMMAND"
WHERE_TO_SET = "Settings > Options > Processing > Providers > wayout"
LAUNCHER = "wayout.cmd" if sys.platform == "win32" else "wayout"

FAILED_REVIEW = 1
BAD_INPUT = 2
POLL_SECONDS = 0.05
GRACE_SECONDS = 2

PROGRESS = re.compile(r"\[\d+ s\] (.*)")
WARNING = "warning: "

# Roughly how much is done when a stage begins. One that is not listed leaves the bar as it is.
PERCENT_AT = {
    "Reading": 5,
    "Finding the rooms": 10,
    "Finding the walkable floor": 15,
    "Checking": 20,
    "Building the network": 30,
    "Finding the robust plan": 40,
    "Routing everyone": 50,
    "Studying": 60,
    "Drawing the routes": 70,
    "Finding the signed plan": 75,
    "Writing the outputs": 90,
}


@dataclass(frozen=True)
class Printed:
    """What a finished command said, without its progress and its list of files."""

    summary: tuple[str, ...]
    warnings: tuple[str, ...]


def find() -> Path:
    """The command that the setting names, as a file or by its folder; else that on the PATH."""
    named = str(ProcessingConfig.getSetting(SETTING) or "").strip()
    if not named:
        found = shutil.which(LAUNCHER)
        if found is None:
            raise QgsProcessingException(
                f"The wayout command is not on the PATH. Unpack wayout's zip, and name its "
                f"bin/{LAUNCHER} under {WHERE_TO_SET}."
            )
        return Path(found)
    path = Path(named).expanduser()
    for candidate in (path.parent / LAUNCHER if path.name == "wayout" else path,
                      path / "bin" / LAUNCHER, path / LAUNCHER):
        if candidate.is_file():
            return candidate
    raise QgsProcessingException(
        f"There is no wayout command at {named}. Name the file bin/{LAUNCHER} under {WHERE_TO_SET}."
    )


def run(arguments: Sequence[str], expected: str, feedback: QgsProcessingFeedback) -> Printed:
    """Runs wayout, which must say that it wrote the file named `expected`.

    Java ends with status 1 when it cannot start, as a review with failures does. So the status
    alone would let the files of an earlier run pass for results.
    """
    command = find()
    with scratch_folder() as scratch:
        out, err = scratch / "out", scratch / "err"
        process = _start(command, arguments, out, err)
        try:
            _follow(process, err, feedback)
        finally:
            if process.poll() is None:
                _end(process)
        said, remarks = _lines(out), [line for line in _lines(err) if not PROGRESS.match(line)]
    wrote = [line for line in said if line.startswith("Wrote ")]
    if process.returncode == BAD_INPUT and remarks:
        raise QgsProcessingException("\n".join(line.removeprefix("wayout: ") for line in remarks))
    if process.returncode not in (0, FAILED_REVIEW) or not any(
        line.endswith(expected) for line in wrote
    ):
        raise QgsProcessingException("\n".join([
            f"{command} ended with status {process.returncode} and no result.", *remarks, *said
        ]))
    return Printed(
        tuple(line for line in said if line not in wrote),
        tuple(line.removeprefix(WARNING) for line in remarks if line.startswith(WARNING)),
    )


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """Goes afterwards, but for any file that Windows still holds open."""
    folder = Path(tempfile.mkdtemp(prefix="wayout-"))
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def batch_call(words: Sequence[str]) -> tuple[str, dict[str, str]]:
    """The arguments of cmd.exe that run a batch file, and the variables that they read.

    No quoting keeps cmd.exe from expanding a % in a name. But it expands only once, so each word
    goes in a variable, between quotes that make & and the like plain.
    """
    variables = {}
    for number, word in enumerate(words):
        if re.search(r'["\r\n]', word):
            raise QgsProcessingException(
                f"Windows cannot pass on {word!r}. Remove its quotation marks and line breaks."
            )
        variables[f"WAYOUT_WORD_{number}"] = re.sub(r"(\\+)$", r"\1\1", word)
    return '/d /v:off /s /c "' + " ".join(f'"%{name}%"' for name in variables) + '"', variables


def _start(
    command: Path, arguments: Sequence[str], out: Path, err: Path
) -> subprocess.Popen[bytes]:
    words = [str(command), *arguments]
    with out.open("wb") as stdout, err.open("wb") as stderr:
        try:
            if sys.platform == "win32":
                line, variables = batch_call(words)
                return subprocess.Popen(
                    f'"{_system_tool("cmd.exe")}" {line}', env={**os.environ, **variables},
                    stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr,
                    creationflags=subprocess.CREATE_NO_WINDOW,
                )
            return subprocess.Popen(
                words, stdin=subprocess.DEVNULL, stdout=stdout, stderr=stderr,
                start_new_session=True,
            )
        except OSError as error:
            raise QgsProcessingException(
                f"{command} cannot be run ({error.strerror}). Make it executable, or name "
                f"bin/{LAUNCHER} under {WHERE_TO_SET}."
            ) from None


def _follow(process: subprocess.Popen[bytes], err: Path, feedback: QgsProcessingFeedback) -> None:
    pending = b""
    percent = 0
    with err.open("rb") as stream:
        while process.poll() is None:
            # An error, so that no model or script takes a cancelled run for a finished one.
            if feedback.isCanceled():
                raise QgsProcessingException("Cancelled. There is no result.")
            time.sleep(POLL_SECONDS)
            *lines, pending = (pending + stream.read()).split(b"\n")
            for line in lines:
                match = PROGRESS.match(line.decode(errors="replace").rstrip())
                if match:
                    stage = match[1]
                    percent = max(
                        [percent, *(at for key, at in PERCENT_AT.items() if stage.startswith(key))]
                    )
                    feedback.setProgress(percent)
                    # The dialog's label would take a tag in a file's name for HTML.
                    feedback.setProgressText(stage.replace("<", "‹"))


def _end(process: subprocess.Popen[bytes]) -> None:
    """Ends the launcher and all that it started."""
    if sys.platform == "win32":
        subprocess.run(
            [_system_tool("taskkill.exe"), "/T", "/F", "/PID", str(process.pid)],
            capture_output=True, check=False, creationflags=subprocess.CREATE_NO_WINDOW,
        )
        process.kill()
    else:
        for request in (signal.SIGTERM, signal.SIGKILL):
            # macOS refuses a signal to a group that has only just ended.
            with suppress(ProcessLookupError, PermissionError, subprocess.TimeoutExpired):
                os.killpg(process.pid, request)
                process.wait(GRACE_SECONDS)
    process.wait()


def _system_tool(name: str) -> str:
    return str(Path(os.environ["SYSTEMROOT"], "System32", name))


def _lines(file: Path) -> list[str]:
    return [line.decode(errors="replace") for line in file.read_bytes().splitlines()]
