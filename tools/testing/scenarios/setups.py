# SPDX-License-Identifier: GPL-2.0-only
"""Parts of device trees and of scripts that several scenarios share."""

from rig import board, tree
from rig.pins import SECOND

UNLOAD = "rmmod panel_monitor_lvds"
STATUS = "/sys/kernel/debug/panel-monitor-lvds/panel0"

# For each kind of backlight, the `backlight` argument of tree.display() and
# the backlight's folder in sysfs
BACKLIGHTS = {"external": None, "own": tree.own_backlight()}
SYSFS = {"external": "/sys/class/backlight/backlight0",
         "own": "/sys/class/backlight/panel0"}

NEIGHBOUR = "/sys/class/backlight/neighbour"
NEIGHBOUR_OFF = f"echo 0 >{NEIGHBOUR}/brightness"
NEIGHBOUR_ON = f"echo 1 >{NEIGHBOUR}/brightness"
# The neighbour comes on at its probe, which may be deferred. This leaves it
# off, and ready to be switched.
RESET_NEIGHBOUR = (f"until [ -e {NEIGHBOUR} ]; do usleep 1000; done; "
                   f"echo 0 >{NEIGHBOUR}/bl_power; {NEIGHBOUR_OFF}")

# kmemleak reports an object only when it is old, and has been seen twice.
FIND_LEAKS = """
    sleep 6; echo scan >/sys/kernel/debug/kmemleak
    sleep 6; echo scan >/sys/kernel/debug/kmemleak
    show leaks cat /sys/kernel/debug/kmemleak
    show lockdep grep debug_locks /proc/lockdep_stats"""


def neighbour(supply):
    """Return another user of this regulator, which a script can switch.

    It is a pwm-backlight, because that enables its supply on a write to sysfs.
    """
    return f"""
    neighbour_pwm: neighbour-pwm {{
        compatible = "clk-pwm"; #pwm-cells = <3>; clocks = <&pwm_clock>;
    }};
    neighbour {{
        compatible = "pwm-backlight"; pwms = <&neighbour_pwm 0 1000000 0>;
        power-supply = <&{supply}>;
        enable-gpios = <&gpio {SECOND.backlight} 0>;
    }};"""


def with_pm_hooks(nodes):
    """Use a display controller that switches off for sleep and shutdown.

    The script must load its driver with "modprobe arcpgu-pm".
    """
    return nodes.replace("snps,arcpgu", "test,arcpgu-pm")


def boot_and_find_leaks(kernel, nodes, script, limit_s=900):
    """Boot, and check kmemleak and lockdep if the kernel has them."""
    has_kmemleak = "CONFIG_DEBUG_KMEMLEAK=y" in kernel.options
    if has_kmemleak:
        script = f"""echo scan=off >/sys/kernel/debug/kmemleak
            {script}\n{FIND_LEAKS}"""
    console = board.boot(kernel, nodes, script, arguments="kmemleak=on",
                         limit_s=limit_s)
    if has_kmemleak:
        leaks = console.output("leaks")
        assert (leaks, console.status("leaks")) == ("", 0), leaks
        lockdep = console.output("lockdep")
        assert lockdep.split() == ["debug_locks:", "1"], lockdep
    return console
