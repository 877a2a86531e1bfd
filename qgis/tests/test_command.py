"""Finding, following and ending the command."""

import os
import shlex
import time
from pathlib import Path
from unittest import mock

from harness import ROOT, SAMPLES, Case, Refusal, use_command
from wayout_qgis import command

SCHOOL = str(SAMPLES / "school.ifc")


class CommandTest(Case):
    def launcher(self, script):
        file = self.folder / "way out 1.0/bin/wayout"
        file.parent.mkdir(parents=True)
        file.write_text(f"#!/bin/sh\n{script}\n")
        file.chmod(0o755)
        use_command(self, file.parents[1])
        return file

    def test_a_missing_command_says_where_to_name_it(self):
        with mock.patch.dict(os.environ, PATH=str(self.folder)):
            self.assert_refused(["not on the PATH", "Settings > Options"], "planfile", MODEL=SCHOOL)

    def test_a_wrong_setting_does_not_fall_back_on_the_path(self):
        use_command(self, self.folder / "gone")
        self.assert_refused(["no wayout command at", "gone"], "planfile", MODEL=SCHOOL)

    def test_a_command_that_lost_its_permission_in_unpacking(self):
        self.launcher("").chmod(0o644)
        self.assert_refused(["Make it executable"], "planfile", MODEL=SCHOOL)

    def test_java_that_cannot_start_is_no_failed_review(self):
        (self.folder / "review.json").write_text("{}")
        with mock.patch.dict(os.environ, WAYOUT_OPTS="-XX:NoSuchOption"):
            with self.assertRaisesRegex(Refusal, "(?s)status 1 and no result.*NoSuchOption"):
                command.run(["review", SCHOOL, f"--out={self.folder}"], "review.json", self.log)

    def test_cancelling_ends_java_and_a_child_that_will_not_listen(self):
        pids = self.folder / "pids"
        self.launcher(f"""
            (trap '' TERM; exec sleep 60) & stubborn=$!
            {shlex.quote(str(ROOT / "wayout"))} "$@" &
            echo $$ $stubborn $! > {shlex.quote(str(pids))}
            sleep 0.5
            echo '[2 s] Reading <b>school.ifc' >&2
            wait""")
        self.log.progressChanged.connect(self.log.cancel)

        self.assert_refused(["Cancelled"], "planfile", MODEL=SCHOOL, OUTPUT=str(self.folder))

        self.assertEqual("Reading ‹b>school.ifc", self.log.stages[-1])
        started = pids.read_text().split()
        self.assertEqual(3, len(started))
        deadline = time.monotonic() + 1
        while any(map(is_running, started)) and time.monotonic() < deadline:
            time.sleep(0.02)
        self.assertEqual([], list(filter(is_running, started)))
        self.assertFalse((self.folder / "plan.json").exists())

    def test_no_word_of_the_user_is_on_the_command_line_of_cmd_exe(self):
        line, variables = command.batch_call([r"C:\R&D\wayout.cmd", "%PATH% ^.ifc", "--out=D:\\"])

        self.assertEqual(
            '/d /v:off /s /c ""%WAYOUT_WORD_0%" "%WAYOUT_WORD_1%" "%WAYOUT_WORD_2%""', line
        )
        self.assertEqual(
            [r"C:\R&D\wayout.cmd", "%PATH% ^.ifc", "--out=D:\\\\"], list(variables.values())
        )
        with self.assertRaisesRegex(Refusal, "quotation marks"):
            command.batch_call(["wayout.cmd", '--horizon=5"'])


def is_running(pid):
    try:
        return Path("/proc", pid, "stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False
