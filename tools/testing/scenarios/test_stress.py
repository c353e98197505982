# SPDX-License-Identifier: GPL-2.0-only
"""Races, failing allocations and long random runs."""

import random

import pytest

import expect
from rig import board, pins, tree
from rig.datasheets import G185BGE, BACKLIGHT_ON

NODES = tree.display(G185BGE, backlight=tree.own_backlight(),
                     extra=f"enable-gpios = <&gpio {pins.SPARE} 0>;")
LIGHT = "/sys/class/backlight/panel0"
# kmemleak reports an object only once it is old, and seen twice unchanged.
FIND_LEAKS = """
    sleep 6; echo scan >/sys/kernel/debug/kmemleak
    sleep 6; echo scan >/sys/kernel/debug/kmemleak
    show leaks cat /sys/kernel/debug/kmemleak
    show lockdep grep debug_locks /proc/lockdep_stats"""


def boot_watched(kernel, script, limit_s=300):
    """Boot, and have the sanitizers report if the kernel has them."""
    watched = "CONFIG_DEBUG_KMEMLEAK=y" in kernel.options
    if watched:
        script = f"""echo scan=off >/sys/kernel/debug/kmemleak
            {script}\n{FIND_LEAKS}"""
    console = board.boot(kernel, NODES, script, arguments="kmemleak=on",
                         limit_s=limit_s)
    if watched:
        assert (console.output("leaks"), console.status("leaks")) == ("", 0)
        assert console.output("lockdep").split() == ["debug_locks:", "1"]
    assert console.high_at(console.when("done")) == set()
    return console


def test_brightness_races_with_power_cycles(kernel):
    console = board.boot(kernel, NODES, f"""
        write() {{
            while [ ! -e /tmp/stop ]; do
                echo "$2" >{LIGHT}/"$1"; usleep "$4"
                echo "$3" >{LIGHT}/"$1"; usleep "$4"
            done
        }}
        load
        write brightness 0 200 37000 &
        write bl_power 4 0 61000 &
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

    A failure shifts the next try's count a little, so a part that makes a
    single allocation is sure to be hit only if each is tried twice. That takes
    too long under the sanitizers.
    """
    tries = 1 if "CONFIG_KASAN=y" in kernel.options else 2
    console = boot_watched(kernel, f"""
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
                rmmod panel_monitor_lvds; modprobe panel-monitor-lvds
            fi
        done
        mark recovered; echo panel0 >&6; bind_host; cycle
        drop_host; show unload rmmod panel_monitor_lvds""")

    named = {line.text.split(": ")[1] for line in console.complaints()
             if line.text.endswith("out of memory")}
    assert named >= {"panel", "power-supply or enable-gpios", "backlight",
                     "port"}
    assert "debugfs" in named or tries == 1
    assert console.edges[0].ms > console.when("recovered")
    expect.limits_met(console, G185BGE, cycles=1)
    assert console.status("unload") == 0


def random_operations(seed, count):
    """Yields (shell line, whether it powers the panel up)."""
    rng = random.Random(seed)
    client = lit = False
    for _ in range(count):
        kind, = rng.choices(("modeset", "blank", "brightness", "reload",
                             "sleep"), (6, 6, 12, 1, 2))
        stop = "off; " if client else ""
        if kind == "modeset" or (kind == "blank" and not client):
            client = lit = True
            line = f"{stop}on '#{rng.randrange(3)}'"
        elif kind == "blank":
            lit = not lit
            line = f"dpms {0 if lit else 3}"
        elif kind == "sleep":
            line = "nap"
        elif kind == "brightness":
            name, values = rng.choice((("brightness", (0, 1, 77, 255)),
                                       ("bl_power", (0, 4))))
            line = f"echo {rng.choice(values)} >{LIGHT}/{name}"
        else:
            client = lit = False
            line = (f"{stop}drop_host; rmmod panel_monitor_lvds || mark stuck;"
                    " load; bind_host")
        pause = rng.choice((0, 0, 0, 5, 65, 590, 700))
        yield (line + (f"; usleep {pause}000" if pause else ""),
               lit and kind not in ("brightness", "sleep"))
    yield "off" if client else "", False


@pytest.mark.soak
def test_thousand_random_operations(kernel):
    lines, power_ups = zip(*random_operations(seed=185, count=1000))
    console = boot_watched(kernel, "\n".join(("load", *lines)), limit_s=1500)

    expect.quiet(console)
    assert "@stuck" not in console.raw and "@sleepless" not in console.raw
    assert len(console.logged("PM: suspend exit")) > 50
    intervals = expect.limits_met(console, G185BGE, cycles=sum(power_ups))
    assert min(len(intervals[name]) for name in G185BGE.limits) > 100
