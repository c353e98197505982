# SPDX-License-Identifier: GPL-2.0-only
"""The report of `check`: its JSON, its last line, and --ignore."""

import pytest

from rig.datasheets import M190A1
from tool_tests.boards import board, host, imx6, imx8mp, sn65
from tool_tests.harness import (assert_mentions, check, messages, named,
                                rejects, tool)


def test_json_says_what_the_text_says(tmp_path):
    blob = board(tmp_path, imx8mp(623000000, 1, 2), M190A1, "rotation = <1>;")
    report, printed = check(blob), tool("check", blob)
    assert printed.returncode == 1
    assert vars(report.panel).items() >= {
        "node": "/panel", "host": "i.MX8MP LDB", "links": 2,
        "mapping": "vesa-24", "clock_hz": 89000000, "clock_known": True
    }.items()
    assert_mentions(printed.stdout.splitlines()[0], "&panel", "i.MX8MP LDB",
                    "2 links", "vesa-24", "89 MHz")
    assert report.finding_ids == ["rotation"]
    for diagnostic, message in zip(report.diagnostics,
                                   messages(printed.stdout), strict=True):
        assert diagnostic.id == message.id
        assert (diagnostic.severity == "note") == message.is_note
        words = f"{diagnostic.text} {diagnostic.fix or ''}".split()
        assert_mentions(message.text, *(word.rstrip(".") for word in words))


@pytest.mark.parametrize("ignored, left", named({
    "none": ([], ["rotation", "unused-property"]),
    "one": (["rotation"], ["unused-property"]),
    "both": (["rotation", "unused-property"], [])}))
def test_ignore_silences_one_check(tmp_path, ignored, left):
    blob = board(tmp_path, imx6(), panel="rotation = <1>; quirk;")
    flags = [f"--ignore={each}" for each in ignored]
    assert check(blob, *flags).finding_ids == left
    assert tool("check", blob, *flags).returncode == (1 if left else 0)


def test_an_ignored_misspelling_still_leaves_no_panel(tmp_path):
    blob = board(tmp_path, imx6(), compatible="innolux,g185bge-101")
    assert check(blob).finding_ids == ["compatible-spelling"]
    report = check(blob, "--ignore=compatible-spelling")
    assert (report.panels, report.finding_ids) == ([], ["no-panel"])


def test_ignore_offers_the_nearest_id(tmp_path):
    assert "rotation" in rejects("unknown-id", "check", board(tmp_path, ""),
                                 "--ignore=rotaton")


@pytest.mark.parametrize("nodes, unchecked, ending", named({
    "all-checked": (imx6(), [], ""),
    "unassigned-clock": (imx6(0), ["clock"],
                         "; not checked: the clock of /panel"),
    "unknown-source": (sn65("test,dsi"), ["clock"],
                       "; not checked: the clock of /panel"),
    "unknown-transmitter": (host("test,host", 1), ["host"],
                            "; not checked: the host of /panel")}))
def test_the_last_line_says_what_was_not_checked(tmp_path, nodes, unchecked,
                                                 ending):
    """Scripts read this line, so its wording is fixed."""
    blob = board(tmp_path, nodes)
    assert tool("check", blob).stdout.splitlines()[-1] == (
        "1 panel checked, 0 findings" + ending)
    assert [each.what for each in check(blob).not_checked] == unchecked
