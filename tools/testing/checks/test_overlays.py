# SPDX-License-Identifier: GPL-2.0-only
"""Apply each shipped overlay to its board's tree. ../socs boots the result."""

import collections
import os

import pytest

from rig import fdt, real_boards, schema, software
from rig.datasheets import G185BGE, M190A1
from rig.host import REPO, attempt, run
from rig.kernel import KERNELS
from rig.socs.boards import BOARDS, PAIRS, shipped_tree
from tool_tests.harness import check

OVERLAYS = REPO / "dt-bindings/overlays"
# The tree of Linux 6.12 lacks the LVDS transmitters of these boards.
NEEDS_NEW_TREE = {"k3-am625-sk"}
# The number of cells that describe one pad in a pin group. The first of them
# identifies the pad.
PAD_CELLS = {"fsl,pins": 6, "pinctrl-single,pins": 2, "brcm,pins": 1}
# The Raspberry Pi's DSI driver needs a port, which its binding does not allow.
# With a port as its only child, the node's #address-cells becomes unnecessary,
# and an overlay cannot delete a property.
UNAVOIDABLE_ON_RASPBERRY_PI = ("('port' was unexpected) [brcm,bcm2835-dsi0",
                               "(avoid_unnecessary_addr_size): /soc/dsi@")


def test_every_overlay_is_built_and_has_a_board():
    assert {path.stem for path in OVERLAYS.glob("*.dtso")} == set(BOARDS)
    assert {path.stem for path in software.overlays().glob("*.dtbo")} == {
        pair.lower().replace("_", "-") for pair in PAIRS}


def pad_owners(root):
    """Map each (controller, pad) to the enabled nodes that mux it."""
    parents = {id(child): node for node in root.walk()
               for child in node.children.values()}
    owners = collections.defaultdict(list)
    for node in root.walk(enabled=True):
        for group in map(root.by_phandle, node.cells("pinctrl-0")):
            controller = group
            while "compatible" not in controller.properties:
                controller = parents[id(controller)]
            for name, step in PAD_CELLS.items():
                for pad in group.cells(name)[::step]:
                    owners[id(controller), pad].append(node)
    return owners


@pytest.mark.parametrize("pair", PAIRS)
def test_overlay(tmp_path, pair):
    board, datasheet = PAIRS[pair]
    versions = ["7.3"] if board.name in NEEDS_NEW_TREE else ["7.3", "6.12"]
    for version in versions:
        merged = shipped_tree(board, datasheet, tmp_path, KERNELS[version])
        # Among other things, check finds a GPIO or a PWM that has two users.
        report = check(merged)
        assert (len(report.panels), report.findings) == (1, [])

        root = fdt.load(merged)
        panel, vcc = map(root.at, ("panel-monitor", "regulator-monitor-vcc"))
        pwm = root.by_phandle(panel.cells("pwms")[0])
        for owners in pad_owners(root).values():
            if any(node in (panel, vcc, pwm) for node in owners):
                assert len(owners) == 1

    assert schema.complaints(merged, ".*monitor.*") == []
    assert panel.properties["compatible"] == fdt.text(datasheet.compatible)
    _, typical_mv, _ = datasheet.supply_mv
    assert vcc.cells("regulator-min-microvolt") == (typical_mv * 1000,)
    assert vcc.cells("regulator-max-microvolt") == (typical_mv * 1000,)


@pytest.mark.parametrize("pair", [
    pair for pair, (board, datasheet) in PAIRS.items()
    if datasheet in (G185BGE, M190A1) and not board.for_raspberry_pi_os])
def test_overlay_adds_no_warning_or_schema_error(tmp_path, pair):
    """The overlays of a board differ in structure only by their links."""
    board, datasheet = PAIRS[pair]
    base = real_boards.named(KERNELS["7.3"], board.tree)
    merged = shipped_tree(board, datasheet, tmp_path, KERNELS["7.3"])
    added = (schema.added_dtc_warnings(base, merged)
             + schema.added_schema_errors(base, merged))

    expected = UNAVOIDABLE_ON_RASPBERRY_PI if "rpi" in board.name else ()
    assert len(added) == len(expected), added
    for words in expected:
        assert words in "\n".join(added)


def test_cross_build_uses_the_build_machines_compiler(tmp_path):
    for_target = {"ARCH": "arm64", "CROSS_COMPILE": "aarch64-linux-gnu-",
                  "CC": "aarch64-linux-gnu-gcc", "CFLAGS": "-march=armv8-a"}
    run("make", "-C", OVERLAYS, f"OUT={tmp_path}", env=os.environ | for_target)
    for native in software.overlays().glob("*.dtbo"):
        assert (tmp_path / native.name).read_bytes() == native.read_bytes()


@pytest.mark.parametrize("variable, advice", [
    ("HOSTCC", "set HOSTCC"), ("DTC", "Install device-tree-compiler")])
def test_missing_program_is_named(tmp_path, variable, advice):
    result = attempt("make", "-C", OVERLAYS, f"OUT={tmp_path}",
                     "HOSTCFLAGS=-O0", f"{variable}=no-such-program")
    assert result.returncode != 0
    assert advice in result.stdout


@pytest.mark.parametrize("name", BOARDS)
def test_wiring_is_marked(name):
    lines = (OVERLAYS / f"{name}.dtso").read_text().splitlines()
    wiring = [line for line in lines if line.startswith("#define")
              and "&" in line]
    assert len(wiring) >= 2
    assert all("WIRING" in line for line in wiring)
