# SPDX-License-Identifier: GPL-2.0-only
"""The form of a diagnostic, and whether its fix can be followed."""

import re

import pytest

from rig import tree
from rig.datasheets import G185BGE, M190A1
from rig.host import REPO
from tool_tests.boards import board, imx6, imx8mp
from tool_tests.harness import check, messages, named, printed_source, tool

# Each tree has a fault whose fix is printed as source.
FIXED_BY_SOURCE = {
    "mapping": (imx6(), G185BGE, 'data-mapping = "jeida-24";', ""),
    "period": (imx6(), G185BGE, "pwms = <&pwm 0 25000 0>;", ""),
    "default-level": (imx6(), G185BGE, """pwms = <&pwm 0 0 0>;
        default-brightness-level = <999>;""", ""),
    "polarity": (imx6(), G185BGE, "", "&v5 { gpio = <&gpio 0 1>; };"),
    "start-delay": (imx6(), G185BGE, "", """&v5 {
        startup-delay-us = <70000>; regulator-enable-ramp-delay = <70000>;
        };"""),
    "disabled-twice": (imx6(), G185BGE, "", """&host { status = "disabled"; };
        &channel { status = "disabled"; };"""),
    "clock-parent": (imx6(172), G185BGE, "", ""),
    "clock-rate": (imx8mp(1039500000, 1, 2), M190A1, "", ""),
}
each_fault = pytest.mark.parametrize("nodes, datasheet, panel, changes",
                                     named(FIXED_BY_SOURCE))


@each_fault
def test_a_short_first_line_and_then_indented_lines(tmp_path, nodes, datasheet,
                                                    panel, changes):
    blob = board(tmp_path, nodes, datasheet, panel, changes=changes)
    printed = messages(tool("check", blob).stdout)
    assert [each.id for each in printed] == [
        each.id for each in check(blob).diagnostics] != []

    for message in printed:
        first, *others = message.text.splitlines()
        assert re.match(r"&\w+: (note|finding): ", first)
        assert len(first) <= 100
        for line in others:
            is_source = line.endswith((";", "{", "*/"))
            assert line.startswith("    ")
            assert len(line) <= 80 or is_source


@each_fault
def test_the_printed_source_fixes_the_fault(tmp_path, nodes, datasheet, panel,
                                            changes):
    printed = tool("check", board(tmp_path, nodes, datasheet, panel,
                                  changes=changes))
    assert printed.returncode == 1
    fix = "\n".join(printed_source(each.text)
                    for each in messages(printed.stdout) if not each.is_note)
    assert check(board(tmp_path, nodes, datasheet, panel,
                       changes=changes + fix)).findings == []


def test_a_node_without_a_label_is_named_by_its_path(tmp_path):
    blob = tree.compile_tree(f"""/dts-v1/; / {{
        panel {{ compatible = "{G185BGE.compatible}"; }}; }};""",
                             tmp_path / "board.dtb")
    assert messages(tool("check", blob).stdout)[0].text.startswith("/panel: ")


def test_the_manual_explains_every_id():
    sources = (REPO / "tools/lvds-panel").rglob("*.c")
    ids = {found for source in sources for found in re.findall(
        r'^REGISTER_CHECK\(\w+,\s+"([a-z-]+)"', source.read_text(), re.M)}
    page = (REPO / "Documentation/troubleshooting.rst").read_text()
    assert len(ids) > 30
    assert sorted(each for each in ids if f"``{each}``" not in page) == []
