# SPDX-License-Identifier: GPL-2.0-only
"""Run lvds-panel under ASan and UBSan."""

import re
import subprocess
from dataclasses import dataclass

from rig import software
from rig.host import attempt, run
from rig.socs.boards import Signal

PREDICTION = re.compile(r"^panel .*: (\d) links?, ([\w -]+), ([\d.]+) MHz"
                        r"(?: \(bit clock ([\d.]+) MHz\))?, [\d.]+ Hz$", re.M)


def tool(*arguments, stdin=subprocess.DEVNULL):
    result = attempt(software.sanitized_tool(), *arguments, timeout=60,
                     stderr=subprocess.PIPE, stdin=stdin)
    assert result.returncode in (0, 1, 2), result.stderr
    return result


def refuses(words, *arguments):
    result = tool(*arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert words in result.stderr


@dataclass
class Report:
    """Findings are (path, cause, fix), and notes (path, text)."""
    panels: int
    findings: list
    notes: list
    # Of those panels whose clock is known
    predictions: list
    text: str


def report(blob):
    result = tool("check", blob)
    text = result.stdout
    findings = re.findall(r"^(/\S*): (.+)\n    fix: (.+)", text, re.M)
    panels, count = re.fullmatch(
        r"(\d+) panels? checked, (\d+) findings?(?:; not checked: .+)?",
        text.splitlines()[-1]).groups()
    assert (result.returncode, int(count)) == (bool(findings), len(findings))
    predictions = []
    for links, mapping, mhz, bits in PREDICTION.findall(text):
        predictions.append(Signal(
            float(mhz) * 1e6, float(bits or 7 * float(mhz) / int(links)) * 1e6,
            mapping, int(links)))
    return Report(int(panels), findings,
                  re.findall(r"^note: (/\S*): (.+)", text, re.M), predictions,
                  text)


def apply_overlay(blob, source, folder):
    """With the very commands that `overlay` advises"""
    (folder / "panel.dtso").write_text(source.stdout)
    for command in re.findall(r"^  ((?:dtc|fdtoverlay) .*)", source.stderr,
                              re.M):
        assert str(blob) in command or command.startswith("dtc")
        run("sh", "-c", command, cwd=folder)
    return folder / "merged.dtb"


def mutated(blob, rng):
    data = bytearray(blob)
    for _ in range(rng.choice((1, 1, 2, 8))):
        at = rng.randrange(rng.choice((40, *[len(data) - 4] * 9))) & ~3
        if rng.random() < 0.5:
            data[at + rng.randrange(4)] ^= 1 << rng.randrange(8)
        else:
            data[at:at + 4] = rng.choice((
                0, 1, 2, 3, 9, rng.randrange(40), 2**31 - 1, 2**32 - 12,
                2**32 - 1)).to_bytes(4, "big")
    return data
