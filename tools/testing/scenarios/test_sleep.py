# SPDX-License-Identifier: GPL-2.0-only
"""System sleep, restart and power-off.

arcpgu leaves its display on through all three. Most display controllers have
PM hooks that switch it off, and arcpgu-pm stands for those.
"""

import pytest

import expect
import setups
from rig import board, pins, tree
from rig.datasheets import BACKLIGHT_ON, G185BGE, G185XW01, OFF_TIME
from rig.pins import FIRST, LED_VIN, PWM

PROBE_ORDERS = {"controller-first": "modprobe arcpgu-pm; load",
                "controller-last": "load; modprobe arcpgu-pm; sleep 0.1"}

each_backlight = pytest.mark.parametrize("kind", setups.BACKLIGHTS)
each_controller = pytest.mark.parametrize("pm_hooks", (False, True),
                                          ids=("no-pm-hooks", "pm-hooks"))


def display(kind, pm_hooks=False):
    nodes = tree.display(G185BGE, backlight=setups.BACKLIGHTS[kind])
    return setups.with_pm_hooks(nodes) if pm_hooks else nodes


def asleep(console):
    """Return a moment of the first sleep, which lasts at least a second."""
    assert console.logged("@sleep failed") == []
    return console.logged("PM: suspend entry")[0] + 500


@pytest.mark.parametrize("how", ("reboot", "poweroff"))
@each_backlight
def test_shutdown_with_the_display_on(kernel, how, kind):
    """Only a restart waits for the off time."""
    console = board.boot(kernel, display(kind), f"load; on; finish {how}")

    expect.quiet(console)
    assert FIRST.backlight in console.high_at(console.when("done"))
    backlight_off, = console.times(FIRST.backlight, False)
    vcc_off, = console.times(FIRST.vcc, False)
    expect.just_after(vcc_off - backlight_off, G185BGE.backlight_off.low)
    assert console.high_at(vcc_off) == {FIRST.video}
    minimum = G185BGE.off_time.low if how == "reboot" else 0
    assert minimum <= console.logged("reboot: ")[0] - vcc_off < minimum + 50


def test_restart_waits_only_for_the_rest_of_the_off_time(kernel):
    console = board.boot(kernel, tree.display(G185XW01),
                         "load; cycle; sleep 0.5; finish reboot")

    vcc_off, = console.times(FIRST.vcc, False)
    minimum = G185XW01.off_time.low
    assert minimum <= console.logged("reboot: ")[0] - vcc_off < minimum + 50


@pytest.mark.parametrize("order", PROBE_ORDERS)
def test_controller_with_pm_hooks_goes_first(kernel, order):
    console = board.boot(kernel, display("own", pm_hooks=True), f"""
        {PROBE_ORDERS[order]}; on; system_sleep; sleep 1; finish reboot""")

    expect.quiet(console)
    assert console.high_at(asleep(console)) == set()
    assert FIRST.backlight in console.high_at(console.when("done"))
    intervals = expect.limits_met(console, G185BGE, cycles=2)
    assert [len(intervals[name]) for name in G185BGE.limits] == [2, 2, 2, 2, 1]


@each_backlight
def test_backlight_goes_off_under_a_controller_that_stays_on(kernel, kind):
    """Only an external backlight makes the resume wait for its delay."""
    console = board.boot(kernel, display(kind), f"""
        load; on; echo 1 >{setups.SYSFS[kind]}/brightness
        system_sleep; mark resumed; sleep 0.5; mark awake; off""")

    expect.quiet(console)
    assert console.high_at(asleep(console)) == {FIRST.vcc, FIRST.video}
    intervals = expect.limits_met(console, G185BGE, cycles=1)
    assert len(intervals[BACKLIGHT_ON]) == 2
    on_again = console.times(FIRST.backlight, True)[1]
    if kind == "external":
        assert on_again < console.when("resumed")
    else:
        assert console.when("resumed") + 400 < on_again < console.when("awake")
        assert {LED_VIN, PWM} <= console.high_at(console.when("awake"))
        assert [state.duty for state in console.pwm if state.duty] == [
            1000000, 100000, 100000]


@each_controller
@each_backlight
def test_bl_power_is_kept_over_sleep(kernel, kind, pm_hooks):
    """It stays off until it is written, even if that is just after waking.

    A sleep hook typically writes 4 before the sleep and 0 straight after it.
    """
    console = board.boot(kernel, display(kind, pm_hooks), f"""
        modprobe arcpgu-pm; load; on; cd {setups.SYSFS[kind]}
        echo 4 >bl_power; system_sleep; sleep 1
        system_sleep; system_sleep; sleep 1
        show power cat bl_power; mark unblank; echo 0 >bl_power; mark hook
        echo 4 >bl_power; system_sleep; echo 0 >bl_power
        sleep 1; mark settled; off""")

    expect.quiet(console)
    assert console.output("power") == "4"
    assert FIRST.backlight in console.high_at(console.when("settled"))
    _, second, _ = console.times(FIRST.backlight, True)
    assert console.when("unblank") < second < console.when("hook")
    expect.limits_met(console, G185BGE, cycles=5 if pm_hooks else 1)


@pytest.mark.parametrize("modeset", ("", "on"), ids=("off", "on"))
@pytest.mark.parametrize("flags", (0, 1), ids=("plain", "inverted"))
def test_running_pwm_is_disabled_for_sleep(kernel, flags, modeset):
    nodes = tree.display(G185BGE, backlight=f"pwms = <&pwm 0 0 {flags}>;")
    console = board.boot(kernel, nodes, f"""load; {modeset}
        mark before; system_sleep; sleep 0.5; mark after""")

    expect.quiet(console)
    before = console.pwm_at(console.when("before"))
    after = console.pwm_at(console.when("after"))
    assert before.enabled and after.enabled
    assert not console.pwm_at(asleep(console)).enabled
    assert before.duty == after.duty == (1000000 if modeset else 0)


def test_system_sleep_counts_towards_the_off_time(kernel):
    """With a CPU idle state, sleep stops the clock that stamps the edges."""
    nodes = tree.display(G185XW01) + """
        cpus {
            cpu@0 { enable-method = "psci"; cpu-idle-states = <&idle>; };
            idle-states {
                entry-method = "psci";
                idle: idle {
                    compatible = "arm,idle-state";
                    arm,psci-suspend-param = <1>;
                    entry-latency-us = <1>; exit-latency-us = <1>;
                    min-residency-us = <2>;
                };
            };
        };"""
    console = board.boot(kernel, nodes, """
        load; cycle; show before cat /sys/class/rtc/rtc0/since_epoch
        echo +3 >/sys/class/rtc/rtc0/wakealarm; echo freeze >/sys/power/state
        show after cat /sys/class/rtc/rtc0/since_epoch; cycle""")

    expect.quiet(console)
    assert int(console.output("after")) - int(console.output("before")) >= 3
    awake_ms, = pins.measure(console.edges).intervals[OFF_TIME]
    assert awake_ms < 600
