# SPDX-License-Identifier: GPL-2.0-only
"""The README's examples are true: its node works, and its excerpt is real."""

import re

from rig import board, pins, tree
from rig.datasheets import G185BGE
from rig.host import DRIVER, REPO
from rig.kernel import KERNELS

README = (REPO / "README.md").read_text()


def board_with_the_readmes_node():
    """Returns the node, on a board that has the labels which it uses."""
    node = re.search(r"^    panel \{$.*?^    \};$", README, re.M | re.S)[0]
    controller = tree.display_controller(0, pins.FIRST, links=1)
    controller = controller.replace("out0_0", "lvds_out")
    controller = controller.replace("in0_0", "panel_in")
    node = node.replace("&pwm1", "&pwm")
    node = re.sub(r"<&gpio1 \d+ GPIO_ACTIVE_HIGH>",
                  f"<&gpio {pins.FIRST.backlight} 0>", node)
    supply = tree.regulator("reg_panel_5v", pins.FIRST.vcc)
    return controller + supply + node


def test_the_node_shows_a_picture_after_insmod():
    console = board.boot(KERNELS["7.3"], board_with_the_readmes_node(), """
        insmod $(find /lib/modules -name panel-monitor-lvds.ko); sleep 0.1
        show bound ls /sys/bus/platform/drivers/panel-monitor-lvds
        cycle; cycle""")

    listing = re.search(r"\$ ls \S+/panel-monitor-lvds\n(.*)", README)[1]
    assert console.output("bound").split() == listing.split()
    assert len(console.times(pins.FIRST.backlight, True)) == 2
    assert pins.measure(console.edges).violations(G185BGE) == []


def test_the_excerpt_is_from_the_table():
    excerpt = re.search(r"```c\n(.*?)\n```", README, re.S)[1].splitlines()
    table = (REPO / DRIVER / "sheets/panels.c").read_text()
    start = table.index(excerpt[0])
    descriptor = table[start:table.index("\n};", start)].splitlines()

    quoted = [line for line in excerpt if line.strip() != "/* ... */"]
    assert [line for line in quoted if line not in descriptor] == []
