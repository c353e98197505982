# SPDX-License-Identifier: GPL-2.0-only
"""check's ids and JSON, its limits, and foreign text on the way out."""

import json
import re
import shlex

import pytest

from tool_tests.boards import board, imx6, imx8mp
from rig import fdt, tree
from rig.datasheets import M190A1
from rig.host import REPO
from tool import refuses, report, tool

STEERING = ("\x9b31m", "\u202e", "\x1b[2J", "\u2066", "\r")


def document(blob, *flags):
    result = tool("check", blob, "--json", *flags)
    assert result.returncode == tool("check", blob, *flags).returncode
    return json.loads(result.stdout)


def test_json_says_what_the_text_says(tmp_path):
    blob = board(tmp_path, imx8mp(623000000, 1, 2), M190A1, "rotation = <1>;")
    said, text = document(blob), report(blob)
    assert said["panels"][0].items() >= {
        "node": "/panel", "host": "i.MX8MP LDB", "links": 2,
        "mapping": "vesa-24", "clock_hz": 89000000, "clock_known": True
    }.items()
    assert [(each["node"], each["text"], each["fix"])
            for each in said["diagnostics"] if each["severity"] == "finding"
            ] == text.findings
    assert len(said["diagnostics"]) == len(text.findings + text.notes)


def test_ignore_silences_one_check(tmp_path):
    blob = board(tmp_path, imx6(), panel="rotation = <1>; quirk;")

    def left(*ids):
        said = document(blob, *(f"--ignore={each}" for each in ids))
        return [each["id"] for each in said["diagnostics"]
                if each["severity"] == "finding"]

    assert left() == ["rotation", "unused-property"]
    assert left("rotation") == ["unused-property"]
    assert tool("check", blob, "--ignore", "rotation", "--ignore",
                "unused-property").returncode == 0
    refuses("the nearest is 'rotation'", "check", blob, "--ignore=rotaton")


def test_the_man_page_has_every_id_and_field(tmp_path):
    folder = REPO / "tools/lvds-panel"
    ids = re.findall(r'\{ "([\w-]+)", \.',
                     (folder / "cmd/check/table.c").read_text())
    said = document(board(tmp_path, imx6(0)))
    fields = [*said, *said["panels"][0], *said["diagnostics"][0]]
    words = re.findall(r"[\w-]+", (folder / "lvds-panel.1").read_text()
                       .replace(r"\-", "-"))
    assert len(ids) > 30 and set(ids + fields) - set(words) == set()


@pytest.mark.parametrize("text", STEERING, ids=ascii)
def test_no_text_steers_the_terminal(tmp_path, text):
    root = fdt.load(board(tmp_path, imx6()))
    root.at("panel").properties["data-mapping"] = fdt.text(f"a{text}b")
    blob = root.save(tmp_path / f"a{text}b.dtb")
    for line in (["check", blob], ["check", blob, "--json"], [text],
                 ["check", f"{blob}x"], ["show", text], [f"--{text}"],
                 ["overlay", blob, "G185BGE"], ["check", "--ignore", text],
                 ["overlay", blob, "G185BGE", "--vcc-gpio", text],
                 ["timing", "G185BGE", "--clock", text], ["pattern", text]):
        result = tool(*line)
        said = result.stdout + result.stderr
        assert text[0] not in said and re.search(r"\?|\\u", said), line
    assert text in document(blob)["diagnostics"][0]["text"]


def test_a_hint_quotes_the_file_name(tmp_path):
    overlay = tree.compile_tree("/dts-v1/; /plugin/; &a { b; };",
                                tmp_path / "it's my panel;x.dtbo")
    assert shlex.split(tool("check", overlay).stderr.split("first: ")[1]
                       )[-1] == str(overlay)


@pytest.mark.parametrize("name, value", [
    ("compatible", fdt.text(*["a"] * 1025)),
    ("assigned-clocks", fdt.cells(*[0] * 1025))], ids=("strings", "cells"))
def test_a_list_over_the_limit_is_refused(tmp_path, name, value):
    root = fdt.load(board(tmp_path, imx6()))
    root.at("ccm").properties[name] = value
    refuses(f"{name} of /ccm is over the limit of 1024", "check",
            root.save(tmp_path / "long.dtb"))


def test_too_many_panels_are_refused(tmp_path):
    root = fdt.load(board(tmp_path, ""))
    root.children |= {f"panel{n}": root.at("panel") for n in range(256)}
    refuses("limit of 256 panels", "check", root.save(tmp_path / "many.dtb"))
