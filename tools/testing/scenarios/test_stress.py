# SPDX-License-Identifier: GPL-2.0-only
"""Writes that race with the power sequence, and allocations that fail."""

import pytest

import expect
import setups
from rig import board, pins, tree
from rig.datasheets import BACKLIGHT_ON, G185BGE

NODES = tree.display(G185BGE, backlight=tree.own_backlight(),
                     extra=f"enable-gpios = <&gpio {pins.SPARE} 0>;")


def test_brightness_races_with_power_cycles(kernel):
    console = board.boot(kernel, NODES, f"""
        # alternate FILE VALUE VALUE MICROSECONDS
        alternate() {{
            while [ ! -e /tmp/stop ]; do
                echo "$2" >"$1"; usleep "$4"
                echo "$3" >"$1"; usleep "$4"
            done
        }}
        load; cd {setups.SYSFS["own"]}
        alternate brightness 0 200 37000 &
        alternate bl_power 4 0 61000 &
        on
        for _ in 1 2 3 4; do dpms 3; dpms 0; sleep 0.6; done
        off; touch /tmp/stop; wait""")

    expect.quiet(console)
    intervals = expect.limits_met(console, G185BGE, cycles=5)
    assert len(intervals[BACKLIGHT_ON]) >= 3
    assert console.high_at(console.when("done")) == set()


@pytest.mark.soak
def test_every_allocation_of_probe_may_fail(kernel):
    """Fail the first allocation, then the second, until none is left.

    A failure shifts the next try's count a little, so a step that makes a
    single allocation is sure to be hit only if each is tried twice. That takes
    too long under the sanitizers.
    """
    tries = 1 if "CONFIG_KASAN=y" in kernel.options else 2
    console = setups.boot_and_find_leaks(kernel, NODES, f"""
        cd /sys/kernel/debug/failslab
        echo N >ignore-gfp-wait; echo 0 >verbose
        cd /sys/bus/platform; echo 0 >drivers_autoprobe
        exec 5<>/proc/$$/fail-nth 6>drivers_probe
        load; try={tries - 1}; left=0
        while [ "$left" = 0 ]; do
            try=$((try + 1)); n=$((try / {tries})); mark "try $n"
            echo $n >&5; echo panel0 >&6 2>/dev/null
            read -r left </proc/$$/fail-nth; echo 0 >&5
            if [ -e devices/panel0/driver ]; then
                {setups.UNLOAD}; modprobe panel-monitor-lvds
            fi
        done
        mark recovered; echo panel0 >&6; bind_display; cycle
        unbind_display; show unload {setups.UNLOAD}""")

    named = {line.text.split(": ")[1] for line in console.complaints()
             if line.text.endswith("out of memory")}
    assert named >= {"panel", "power-supply or enable-gpios", "backlight",
                     "port"}
    assert "debugfs" in named or tries == 1
    assert console.edges[0].ms > console.when("recovered")
    expect.limits_met(console, G185BGE, cycles=1)
    assert console.status("unload") == 0
    assert console.high_at(console.when("done")) == set()
