# SPDX-License-Identifier: GPL-2.0-only
"""The record of what `overlay` does with each board of the corpus.

test_corpus.py compares the tool with this record. After a deliberate change,
"make update-corpus" writes the record again, and "git diff" shows which boards
have changed.
"""

from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from rig import host, software
from rig.corpus import WITH_PANEL, WITHOUT_PANEL, Entry
from tool_tests import gpio_lines
from tool_tests.boards import real
from tool_tests.harness import Result, overlay

RECORD = host.TESTING / "corpus-outcomes.txt"
HEADER = """\
# What "lvds-panel overlay" does with the boards of corpus.txt and no-panel.txt
# "make update-corpus" writes this file, and "make test-corpus" checks it.
# Columns: the tree, the replaced node or "-", the pin for --vcc-gpio, and the
# outcome. That is "ok", or the exit status and the ids of the refusal.
"""
ENTRIES = WITH_PANEL + WITHOUT_PANEL
# Refusals with these ids may be caused by the choice of the pin.
PIN_IDS = {"pins", "gpio-range", "gpio-name", "power-supply"}
MAX_PINS_TRIED = 40


@dataclass(frozen=True)
class Expected:
    pin: str
    outcome: str


def key_of(entry: Entry) -> tuple[str, str]:
    return entry.tree, entry.node or "-"


def outcome_of(result: Result) -> str:
    if result.returncode == 0:
        return "ok"
    return f"{result.returncode}:{','.join(sorted(set(result.error_ids)))}"


def convert(entry: Entry, blob: Path, pin: str, *more: object,
            program: Path | None = None) -> Result:
    replace = ["--replace", entry.node] if entry.node else []
    return overlay(blob, entry.datasheet.name, *replace, "--vcc-gpio", pin,
                   *more, program=program)


def read_record() -> dict[tuple[str, str], Expected]:
    rows = [line.split() for line in RECORD.read_text().splitlines()
            if not line.startswith("#")]
    return {(tree, node): Expected(pin, outcome)
            for tree, node, pin, outcome in rows}


def find_outcome(entry: Entry) -> Expected:
    """Convert the board with the first unused pin that the tool accepts."""
    tried = []
    for pin in gpio_lines.free_gpios(entry.load())[:MAX_PINS_TRIED]:
        result = convert(entry, real(entry.tree), pin,
                         program=software.native_tool())
        tried.append(Expected(pin, outcome_of(result)))
        if not PIN_IDS & set(result.error_ids):
            return tried[-1]
    return tried[0]


def main() -> int:
    software.native_tool()
    lines = []
    with ProcessPoolExecutor(host.CORES) as pool:
        for entry, found in zip(ENTRIES, pool.map(find_outcome, ENTRIES)):
            lines.append(" ".join((*key_of(entry), found.pin, found.outcome)))
            if len(lines) % 50 == 0:
                host.say(f"{len(lines)} of {len(ENTRIES)} boards")
    RECORD.write_text(HEADER + "\n".join(lines) + "\n")
    host.say(f"Wrote {RECORD.name}. Review it with 'git diff'.")
    return 0


if __name__ == "__main__":
    host.main(main)
