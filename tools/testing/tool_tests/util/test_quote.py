# SPDX-License-Identifier: GPL-2.0-only
"""Text from a tree or an argument cannot control the user's terminal."""

import re

import pytest

from rig import fdt
from tool_tests.boards import board, imx6
from tool_tests.harness import check, named, tool


@pytest.mark.parametrize("text", named({
    "escape": ("\x1b[2J",),
    "carriage-return": ("\r",),
    "c1-control": ("\x9b31m",),
    "right-to-left-override": ("\u202e",),
    "direction-isolate": ("\u2066",),
}))
def test_a_control_character_is_never_printed(tmp_path, text):
    root = fdt.load(board(tmp_path, imx6()))
    root.at("panel").properties["data-mapping"] = fdt.text(f"a{text}b")
    blob = root.save(tmp_path / f"a{text}b.dtb")
    for line in (["check", blob],
                 ["check", blob, "--json"],
                 ["check", f"{blob}x"],
                 ["check", "--ignore", text],
                 ["overlay", blob, "G185BGE", "--vcc-gpio", text],
                 ["overlay", blob, "G185BGE", "--output", blob],
                 ["timing", "G185BGE", "--clock", text],
                 ["show", text],
                 ["pattern", text],
                 [text],
                 [f"--{text}"]):
        result = tool(*line)
        printed = result.stdout + result.stderr
        assert text[0] not in printed, line
        assert re.search(r"\?|\\u", printed), line
    assert text in check(blob).one("data-mapping").text


@pytest.mark.parametrize("value, shown", named({
    "valid": ("é€😀".encode(), "é€😀"),
    "quotes": (b'"\\', '"\\'),
    "stray-byte": (b"\x80", "\ufffd"),
    "cut-short": (b"\xe2\x82", "\ufffd"),
    "overlong": (b"\xc0\xaf", "\ufffd"),
    "surrogate": (b"\xed\xa0\x80", "\ufffd"),
}))
def test_json_is_valid_utf8(tmp_path, value, shown):
    root = fdt.load(board(tmp_path, imx6()))
    root.at("panel").properties["data-mapping"] = b"a" + value + b"b\0"
    report = check(root.save(tmp_path / "odd.dtb"))
    assert f"a{shown}b" in report.one("data-mapping").text
