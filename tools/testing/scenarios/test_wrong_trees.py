# SPDX-License-Identifier: GPL-2.0-only
"""Every node of trees.py, probed on the board in one boot."""

import functools
import re

import pytest

import trees
from rig import board

pytestmark = pytest.mark.shares_boot("wrong-trees")


@functools.cache
def probe_all(kernel):
    """Read the deferrals twice, as fw_devlink gives the reason at first."""
    nodes = trees.PROVIDERS + "".join(case.nodes for case in trees.CASES)
    return board.boot(kernel, nodes, """
        modprobe panel-monitor-lvds
        show early cat /sys/kernel/debug/devices_deferred; sleep 25
        show late cat /sys/kernel/debug/devices_deferred
        show bound ls -1 /sys/bus/platform/drivers/panel-monitor-lvds
        cd /sys/kernel/debug/panel-monitor-lvds
        show modes grep mode: panel-timing-*""",
                      arguments="deferred_probe_timeout=10")


@pytest.mark.parametrize("case", trees.CASES, ids=lambda case: case.name)
def test_node(kernel, case):
    console = probe_all(kernel)
    device = f"panel-{case.name}"
    messages = console.complaints(device)
    bound = device in console.output("bound").split()

    assert bound == (case.outcome not in (trees.FAILS, trees.DEFERS))
    if case.outcome == trees.FINE:
        assert messages == []
    elif case.outcome == trees.DEFERS:
        for moment in ("early", "late"):
            reason = re.search(rf"^{device}\s(.*)", console.output(moment),
                               re.M)[1]
            assert (f"{case.words[0]}: cannot get" in reason
                    or f"absent-{case.words[1]}" in reason)
    else:
        assert messages[0].level == (4 if case.outcome == trees.WARNING else 3)
        message = messages[0].text.split(": ", 1)[1]
        assert [word for word in case.words if word not in message] == []

    if case.name.startswith("timing-"):
        clocks = re.findall(rf"^{device}:mode: clock-frequency=(\d+)",
                            console.output("modes"), re.M)
        if case.outcome == trees.ERROR:
            assert int(clocks[0]) == case.datasheet.clock_khz[1] * 1000
            assert len(clocks) > 1
        else:
            clock, = clocks
            assert clock in case.properties


def test_no_supply_was_switched_on(kernel):
    console = probe_all(kernel)
    assert console.edges == []
    assert console.splats == []
