# SPDX-License-Identifier: GPL-2.0-only
"""Run lvds-panel under ASan and UBSan, and return its answer as data.

Tests assert on ids, JSON fields, exit statuses and the resulting tree. They
may look for a figure, a name or a command in a message, but not for its
English, so that a message can be reworded without a change to any test.
"""

import json
import re
import subprocess
from dataclasses import dataclass
from types import SimpleNamespace

import pytest

from rig import software
from rig.host import attempt, run

# The first line of a diagnostic or an error ends in its id, as in "[clock]".
FIRST_LINE = re.compile(r"^(\S.*) \[([a-z0-9-]+)\]$((?:\n[ \t].*)*)", re.M)
NOTE = re.compile(r"(^|: )note: ")


@dataclass(frozen=True)
class Message:
    """One diagnostic or error in text form, with its indented lines."""
    id: str
    is_note: bool
    text: str


def messages(text):
    return [Message(found[2], bool(NOTE.search(found[1])), found[0])
            for found in FIRST_LINE.finditer(text)]


@dataclass(frozen=True)
class Result:
    """What one run of the tool returned and printed."""
    returncode: int
    stdout: str
    stderr: str

    @property
    def error_ids(self):
        """The ids of the findings and errors on standard error, in order."""
        return [each.id for each in messages(self.stderr) if not each.is_note]

    @property
    def note_ids(self):
        """The ids of the notes on standard error, in order."""
        return [each.id for each in messages(self.stderr) if each.is_note]

    @property
    def refusal(self):
        """The id of the first reason for a failure, or None on success."""
        if self.returncode == 0:
            return None
        assert self.error_ids, f"the refusal has no id:\n{self.stderr}"
        return self.error_ids[0]

    def message(self, wanted):
        """The text of all messages on standard error that have this id."""
        found = [each.text for each in messages(self.stderr)
                 if each.id == wanted]
        assert found, f"no [{wanted}] in:\n{self.stderr}"
        return "\n".join(found)


def tool(*arguments, program=None, stdin=subprocess.DEVNULL, **options):
    """Run any command. A crash or a sanitizer's report fails the test.

    `program` is another build of the tool to run, and `options` go to
    subprocess.run().
    """
    result = attempt(program or software.sanitized_tool(), *arguments,
                     timeout=60, stderr=subprocess.PIPE, stdin=stdin,
                     **options)
    assert result.returncode in (0, 1, 2), result.stderr
    return Result(result.returncode, result.stdout, result.stderr)


def rejects(error_id, *arguments, **options):
    """Expect exit status 2 with this id, and return the error's text."""
    result = tool(*arguments, **options)
    assert (result.returncode, result.stdout) == (2, ""), result.stderr
    assert result.refusal == error_id, result.stderr
    return result.message(error_id)


@dataclass(frozen=True)
class Report:
    """The document of `check --json`. Its objects' fields are attributes."""
    panels: list
    diagnostics: list
    not_checked: list

    @property
    def findings(self):
        return [each for each in self.diagnostics if each.severity != "note"]

    @property
    def notes(self):
        return [each for each in self.diagnostics if each.severity == "note"]

    @property
    def finding_ids(self):
        return [each.id for each in self.findings]

    @property
    def note_ids(self):
        return [each.id for each in self.notes]

    @property
    def panel(self):
        """The only panel of the report."""
        assert len(self.panels) == 1, self.panels
        return self.panels[0]

    @property
    def finding(self):
        """The only finding of the report."""
        assert len(self.findings) == 1, self.findings
        return self.findings[0]

    def text_of(self, wanted):
        """The text and the fix of all diagnostics that have this id."""
        return "\n".join(f"{each.text} {each.fix or ''}"
                         for each in self.diagnostics if each.id == wanted)

    def one(self, wanted):
        """The only diagnostic that has this id."""
        found = [each for each in self.diagnostics if each.id == wanted]
        assert len(found) == 1, self.diagnostics
        return found[0]


def check(blob, *arguments, **options):
    """Run `check --json`, and confirm that its exit status agrees with it."""
    result = tool("check", "--json", blob, *arguments, **options)
    assert result.returncode in (0, 1), result.stderr
    document = json.loads(result.stdout,
                          object_hook=lambda fields: SimpleNamespace(**fields))
    report = Report(document.panels, document.diagnostics,
                    document.not_checked)
    assert document.findings == len(report.findings)
    assert result.returncode == (1 if report.findings else 0)
    return report


def overlay(blob, *arguments, **options):
    """Run `overlay`. A refusal must leave standard output empty."""
    result = tool("overlay", blob, *arguments, **options)
    assert bool(result.stdout) == (result.returncode == 0), result.stderr
    return result


def refuses(refusal, blob, *arguments):
    """Expect `overlay` to exit 1 with this id, and return the id's text."""
    result = overlay(blob, *arguments)
    assert result.returncode == 1, result.stderr
    assert refusal in result.error_ids, result.stderr
    return result.message(refusal)


def apply_overlay(blob, result, folder):
    """Apply the printed overlay with dtc and fdtoverlay, as a user would."""
    assert result.returncode == 0, result.stderr
    compiled, merged = folder / "applied.dtbo", folder / "applied.dtb"
    run("dtc", "-@", "-q", "-I", "dts", "-O", "dtb", "-o", compiled,
        input=result.stdout)
    run("fdtoverlay", "-i", blob, "-o", merged, compiled)
    return merged


def assert_mentions(text, *facts):
    """Each figure, name or piece of source is in the text, however wrapped."""
    unwrapped = " ".join(text.split())
    assert [fact for fact in facts if fact not in unwrapped] == [], text


def printed_source(text):
    """Return the blocks of device-tree source in one message."""
    return "\n".join(block[0] for block in re.finditer(
        r"^( +)&\S+ \{\n(?:.*\n)*?\1\};$", text, re.M))


def printed_commands(text):
    """Return the lines of a message that are shell commands."""
    return re.findall(r"^ +(?:fix: )?((?:cpp|dtc|fdtoverlay|fdtput|tail|"
                      r"unpack_bootimg) [-'/\w.].* .*)$", text, re.M)


def named(cases):
    """Turn {name: arguments} into named cases for parametrize()."""
    return [pytest.param(*arguments, id=name)
            for name, arguments in cases.items()]
