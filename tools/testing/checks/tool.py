# SPDX-License-Identifier: GPL-2.0-only
"""Run lvds-panel under ASan and UBSan."""

import re
import subprocess
from dataclasses import dataclass

from rig import software
from rig.host import attempt, run
from rig.socs.boards import Signal
from tool_tests.harness import check

PREDICTION = re.compile(r"^panel .*: (\d) links?, ([\w -]+), ([\d.]+) MHz"
                        r"(?: \(bit clock ([\d.]+) MHz\))?, [\d.]+ Hz$", re.M)


def tool(*arguments, stdin=subprocess.DEVNULL):
    result = attempt(software.sanitized_tool(), *arguments, timeout=60,
                     stderr=subprocess.PIPE, stdin=stdin)
    assert result.returncode in (0, 1, 2), result.stderr
    return result


@dataclass
class Report:
    panels: int
    findings: list
    notes: list
    # Of those panels whose clock is known
    predictions: list
    text: str


def report(blob):
    result = tool("check", blob)
    text = result.stdout
    document = check(blob)
    predictions = []
    for links, mapping, mhz, bits in PREDICTION.findall(text):
        predictions.append(Signal(
            float(mhz) * 1e6, float(bits or 7 * float(mhz) / int(links)) * 1e6,
            mapping, int(links)))
    return Report(len(document.panels), document.findings, document.notes,
                  predictions, text)


def apply_overlay(blob, source, folder):
    """With the very commands that `overlay` advises"""
    (folder / "panel.dtso").write_text(source.stdout)
    for command in re.findall(r"^  ((?:dtc|fdtoverlay) .*)", source.stderr,
                              re.M):
        assert str(blob) in command or command.startswith("dtc")
        run("sh", "-c", command, cwd=folder)
    return folder / "merged.dtb"
