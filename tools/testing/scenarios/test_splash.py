# SPDX-License-Identifier: GPL-2.0-only
"""What the bootloader left on: a splash screen, a supply or a backlight."""

import pytest

import expect
import setups
from rig import board, tree
from rig.datasheets import G185BGE
from rig.pins import FIRST, LED_VIN, SECOND, SPARE

BOOT_ON = "regulator-boot-on;"
# The regulator core switches unused supplies off 30 s after boot, and the
# driver releases those that it has kept 30 s after its probe.
PAST_THE_TIMEOUTS = "sleep 35"

each_backlight = pytest.mark.parametrize("kind", setups.BACKLIGHTS)


def left_high(pin):
    """Return a node that sets a pin high at boot, and code that frees the pin.

    The nexus keeps Linux 7.3 from taking the pin for a shared one.
    """
    node = tree.regulator(f"left{pin}", None, extra=f"""
        {BOOT_ON} gpio = <&nexus 0 0>; enable-active-high;
        nexus: nexus {{
            #gpio-cells = <2>; gpio-map = <0 0 &gpio {pin} 0>;
        }};""")
    return (node, f"echo regulator-left{pin} "
            ">/sys/bus/platform/drivers/reg-fixed-voltage/unbind;")


def boot_with_backlight_on(kernel, kind, script, rail=BOOT_ON,
                           controller=True):
    nodes = tree.display(G185BGE, backlight=setups.BACKLIGHTS[kind], rail=rail,
                         backlight_rail=BOOT_ON)
    if kind == "own":
        node, prelude = left_high(FIRST.backlight)
        nodes = node + nodes
    else:
        prelude = f"echo 0 >{setups.SYSFS[kind]}/bl_power;"
    if not controller:
        nodes = nodes.replace("lvds-encoder", "test,absent")
    console = board.boot(kernel, nodes, f"{prelude} mark load; load; {script}")
    expect.quiet(console)
    assert FIRST.backlight in console.high_at(console.when("load"))
    return console


@each_backlight
def test_splash_stays_until_the_first_modeset(kernel, kind):
    console = boot_with_backlight_on(kernel, kind, f"""
        {PAST_THE_TIMEOUTS}; cd {setups.SYSFS[kind]}
        mark waited; echo 0 >brightness; mark zero
        echo 1 >brightness; mark one
        show status cat {setups.STATUS}; cycle""")

    assert [edge for edge in console.edges
            if console.when("load") < edge.ms < console.when("waited")] == []
    assert FIRST.backlight not in console.high_at(console.when("zero"))
    assert FIRST.backlight in console.high_at(console.when("one"))
    assert "state: splash" in console.output("status")

    video_on, = console.times(FIRST.video, True)
    backlight_off = console.times(FIRST.backlight, False)[1]
    backlight_on = console.times(FIRST.backlight, True)[-1]
    assert video_on - backlight_off >= G185BGE.backlight_off.low
    assert backlight_on - video_on >= G185BGE.backlight_on.low
    vcc_off, = console.times(FIRST.vcc, False)
    assert vcc_off >= console.times(FIRST.video, False)[0]


@each_backlight
def test_reboot_from_a_splash_keeps_the_sequence(kernel, kind):
    console = boot_with_backlight_on(kernel, kind, "sleep 1; finish reboot",
                                     controller=False)

    backlight_off, = console.times(FIRST.backlight, False)
    vcc_off, = console.times(FIRST.vcc, False)
    assert backlight_off > console.when("done")
    expect.just_after(vcc_off - backlight_off, G185BGE.backlight_off.low)
    assert console.high_at(vcc_off) == set()
    expect.off_time_kept(console, G185BGE, console.logged("reboot: ")[0])


def test_splash_goes_off_for_sleep_and_returns(kernel):
    console = boot_with_backlight_on(kernel, "own", "system_sleep; sleep 1",
                                     controller=False)

    entry, = console.logged("PM: suspend entry")
    assert console.high_at(entry + 500) == {FIRST.vcc}
    assert {FIRST.backlight, LED_VIN} <= console.high_at(console.when("done"))


@each_backlight
def test_backlight_of_an_unpowered_panel_goes_off(kernel, kind):
    console = boot_with_backlight_on(kernel, kind, "", rail="")

    assert console.high_at(console.when("done")) <= {LED_VIN}


@pytest.mark.parametrize("ending", (PAST_THE_TIMEOUTS, "system_sleep",
                                    "finish reboot"))
@pytest.mark.parametrize("pin", (FIRST.vcc, SPARE),
                         ids=("supply", "enable-gpio"))
def test_unused_supplies_are_kept_and_then_released(kernel, pin, ending):
    """This holds for VCC and for the backlight's supply alike."""
    common = {"backlight": tree.own_backlight(), "backlight_rail": BOOT_ON}
    if pin == SPARE:
        nodes, prelude = left_high(SPARE)
        nodes += tree.display(G185BGE, rail="regulator-always-on;", **common,
                              extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    else:
        nodes, prelude = tree.display(G185BGE, rail=BOOT_ON, **common), ""
    console = board.boot(kernel, nodes,
                         f"{prelude} load; mark loaded; {ending}")

    expect.quiet(console)
    vcc_off, = console.times(pin, False)
    backlight_supply_off, = console.times(LED_VIN, False)
    assert console.when("loaded") < backlight_supply_off <= vcc_off
    if "reboot" in ending:
        assert console.logged("reboot: ")[0] - vcc_off >= G185BGE.off_time.low
    else:
        assert vcc_off < console.when("done")


@pytest.mark.parametrize("feeds", ("backlight", "vcc"))
def test_backlight_supply_is_kept_for_a_second_panel(kernel, feeds):
    """The first panel is off. Its 12 V also feed the second panel's splash."""
    nodes, prelude = left_high(SECOND.backlight)
    nodes += tree.display(G185BGE, backlight=tree.own_backlight(),
                          backlight_rail=BOOT_ON)
    backlight = f"backlight-enable-gpios = <&gpio {SECOND.backlight} 0>;"
    if feeds == "backlight":
        nodes += tree.display(G185BGE, index=1, rail=BOOT_ON,
                              backlight=backlight,
                              extra="backlight-supply = <&led_vin>;")
    else:
        # This converter has no switch, so it is on while its input is.
        nodes += tree.regulator("v5", None, extra="vin-supply = <&led_vin>;")
        nodes += tree.display(G185BGE, index=1, backlight=backlight,
                              supply="power-supply = <&v5>;")
    console = board.boot(kernel, nodes, f"""
        {prelude} load; {PAST_THE_TIMEOUTS}
        show status cat /sys/kernel/debug/panel-monitor-lvds/panel1""")

    expect.quiet(console)
    assert "state: splash" in console.output("status")
    assert [edge for edge in console.edges
            if not edge.high and edge.ms < console.when("done")] == []
    assert {LED_VIN, SECOND.backlight} <= console.high_at(console.when("done"))
