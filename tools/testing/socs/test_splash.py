# SPDX-License-Identifier: GPL-2.0-only
"""On the AM62, our pin groups let the driver see a bootloader's splash screen.

An output of this SoC reads back as low unless its pad has RXACTIVE.
"""

import pytest

import expect
from rig import fdt
from rig.datasheets import G185BGE
from rig.pins import FIRST
from rig.socs.am62 import RXACTIVE, Am62
from rig.socs.boards import BOARDS, shipped_tree
from rig.socs.machine import Machine
from tool_tests.boards import real
from tool_tests.harness import apply_overlay, overlay

# The lines of main_gpio0 that the shipped overlay uses
VCC_LINE = 38
BACKLIGHT_LINE = 39
# The regulator core switches unused regulators off after 30 s.
SCRIPT = """
    sleep 70
    show status cat /sys/kernel/debug/panel-monitor-lvds/*
    mark end"""


def shipped(folder):
    return shipped_tree(BOARDS["k3-am625-sk"], G185BGE, folder)


def generated(folder):
    blob = real("k3-am625-sk")
    written = overlay(blob, G185BGE.name, "--vcc-gpio", f"GPIO0_{VCC_LINE}",
                      "--backlight-gpio", f"GPIO0_{BACKLIGHT_LINE}")
    return apply_overlay(blob, written, folder)


def boot_with_splash(root):
    # The manual asks for this property on a board that shows a splash screen.
    root.at("regulator-monitor-vcc").properties["regulator-boot-on"] = b""
    soc = Am62(root)
    soc.leave_high("main_gpio0", VCC_LINE)
    soc.leave_high("main_gpio0", BACKLIGHT_LINE)
    return Machine(soc).boot(SCRIPT)


def pins_driven_low(console):
    return {write.pin for write in console.writes()
            if write.pin != FIRST.video and not write.high
            and write.ms < console.when("end")}


@pytest.mark.parametrize("make_tree", (shipped, generated))
def test_splash_survives(tmp_path, make_tree):
    console = boot_with_splash(fdt.load(make_tree(tmp_path)))

    expect.quiet(console)
    assert pins_driven_low(console) == set()
    assert "state: splash" in console.output("status")


def test_splash_is_lost_without_rxactive(tmp_path):
    """This shows that the model can tell the two pin groups apart."""
    root = fdt.load(shipped(tmp_path))
    group = root.by_phandle(*root.at("panel-monitor").cells("pinctrl-0"))
    offset, value = group.cells("pinctrl-single,pins")
    group.properties["pinctrl-single,pins"] = fdt.cells(offset,
                                                        value & ~RXACTIVE)

    assert FIRST.backlight in pins_driven_low(boot_with_splash(root))
