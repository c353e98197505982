# SPDX-License-Identifier: GPL-2.0-only
"""How the commands find their tree and their panel on the command line."""

import pytest

from rig import fdt
from tool_tests.boards import board, imx6
from tool_tests.harness import overlay, rejects

SWITCH = ("--vcc-gpio", "gpio:20")


@pytest.fixture
def blob(tmp_path):
    return board(tmp_path, imx6(), compatible="test,old-panel")


@pytest.mark.parametrize("panel", ("G185BGE", "innolux,g185bge-l01",
                                   "Innolux G185BGE-L01"))
def test_a_dash_is_standard_input(blob, panel):
    with blob.open() as file:
        result = overlay("-", *panel.split(), *SWITCH, stdin=file)
    assert '"innolux,g185bge-l01"' in result.stdout


@pytest.mark.parametrize("name", ("tree", "G185BGE-rev2.dtb", "./auo"))
def test_a_file_may_have_any_name(tmp_path, blob, name):
    blob.rename(tmp_path / name)
    result = overlay(name, "G185XW01", *SWITCH, cwd=tmp_path)
    assert '"auo,g185xw01"' in result.stdout


def test_a_file_needs_a_panel_after_it():
    assert "board.dtb" in rejects("usage", "overlay", "board.dtb")


@pytest.mark.parametrize("name", ("absent.dtb", "absent"))
def test_a_missing_file_is_not_taken_for_a_panel(name):
    assert name in rejects("input-unreadable", "overlay", name, "G185BGE")


def test_a_pin_may_be_pasted_from_a_pdf(blob):
    pasted = overlay(blob, "G185BGE", "--vcc-gpio", "&gpio\u00a020\u200b")
    assert pasted.stdout == overlay(blob, "G185BGE", *SWITCH).stdout != ""


def test_every_command_refuses_too_many_panels(tmp_path):
    root = fdt.load(board(tmp_path, ""))
    root.children |= {f"panel{n}": root.at("panel") for n in range(256)}
    many = root.save(tmp_path / "many.dtb")
    for line in (("check", many), ("overlay", many, "G185BGE"),
                 ("timing", "G185BGE", "--board", many)):
        assert "256" in rejects("tree-limit", *line)
