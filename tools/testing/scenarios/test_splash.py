# SPDX-License-Identifier: GPL-2.0-only
"""What the bootloader left on: a splash, a dark panel, a stray light."""

import pytest

import expect
from rig import board, tree
from rig.datasheets import G185BGE
from rig.pins import FIRST, LED_VIN, SPARE

BOOT_ON = "regulator-boot-on;"
LIGHT = "/sys/class/backlight/*"
KINDS = ("own", "external")


def left_high(pin):
    """A node that raises a pin at boot, and the line that lets go of it.

    The nexus keeps Linux 7.3 from taking the pin for a shared one.
    """
    node = tree.regulator(f"left{pin}", None, extra=f"""
        {BOOT_ON} gpio = <&nexus 0 0>; enable-active-high;
        nexus: nexus {{
            #gpio-cells = <2>; gpio-map = <0 0 &gpio {pin} 0>;
        }};""")
    return (node, f"echo regulator-left{pin} "
            ">/sys/bus/platform/drivers/reg-fixed-voltage/unbind;")


def lit_by_bootloader(kernel, kind, script, rail=BOOT_ON, host=True):
    if kind == "own":
        node, prelude = left_high(FIRST.backlight)
        nodes = node + tree.display(
            G185BGE, backlight=tree.own_backlight(), rail=rail).replace(
                '"led_vin";', f'"led_vin"; {BOOT_ON}')
    else:
        nodes = tree.display(G185BGE, rail=rail)
        prelude = f"(cd {LIGHT}; echo 0 >bl_power);"
    if not host:
        nodes = nodes.replace("lvds-encoder", "test,absent")
    console = board.boot(kernel, nodes, f"{prelude} mark load; load; {script}")
    expect.quiet(console)
    assert FIRST.backlight in console.high_at(console.when("load"))
    return console


@pytest.mark.parametrize("kind", KINDS)
def test_splash_stays_until_the_first_modeset(kernel, kind):
    """Past the 30 s at which the regulator core cuts what is unused."""
    console = lit_by_bootloader(kernel, kind, f"""
        sleep 70; cd {LIGHT}; mark dim; echo 0 >brightness; mark dark
        echo 1 >brightness; mark lit
        show status cat /sys/kernel/debug/panel-monitor-lvds/panel0; cycle""")

    assert [edge for edge in console.edges
            if console.when("load") < edge.ms < console.when("dim")] == []
    assert FIRST.backlight not in console.high_at(console.when("dark"))
    assert FIRST.backlight in console.high_at(console.when("lit"))
    assert "state: splash" in console.output("status")
    video, = console.times(FIRST.video, True)
    assert video - console.times(FIRST.backlight, False)[1] >= 70
    assert console.times(FIRST.backlight, True)[-1] - video >= 430
    unpowered, = console.times(FIRST.vcc, False)
    assert unpowered >= console.times(FIRST.video, False)[0]


@pytest.mark.parametrize("kind", KINDS)
def test_reboot_from_a_splash_keeps_the_sequence(kernel, kind):
    console = lit_by_bootloader(kernel, kind, "sleep 1; finish reboot",
                                host=False)

    dark, = console.times(FIRST.backlight, False)
    unpowered, = console.times(FIRST.vcc, False)
    assert dark > console.when("done")
    expect.just_after(unpowered - dark, 70)
    assert console.high_at(unpowered) == set()
    assert console.logged("reboot: ")[0] - unpowered >= 600


def test_splash_goes_out_for_sleep_and_returns(kernel):
    console = lit_by_bootloader(kernel, "own", "nap; sleep 1; mark awake",
                                host=False)

    entry, = console.logged("PM: suspend entry")
    assert console.high_at(entry + 500) == {FIRST.vcc}
    assert {FIRST.backlight, LED_VIN} <= console.high_at(console.when("awake"))


@pytest.mark.parametrize("kind", KINDS)
def test_light_over_an_unpowered_panel_is_put_out(kernel, kind):
    console = lit_by_bootloader(kernel, kind, "mark loaded", rail="")

    assert console.high_at(console.when("loaded")) == set()


@pytest.mark.parametrize("ending", ("sleep 35", "nap", "finish reboot"))
@pytest.mark.parametrize("pin", (FIRST.vcc, SPARE), ids=("supply", "gate"))
def test_dark_panel_loses_its_power_in_the_end(kernel, pin, ending):
    nodes, prelude = tree.display(G185BGE, rail=BOOT_ON), ""
    if pin == SPARE:
        nodes, prelude = left_high(SPARE)
        nodes += tree.display(G185BGE, rail="regulator-always-on;",
                              extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    console = board.boot(kernel, nodes,
                         f"{prelude} load; mark loaded; {ending}")

    expect.quiet(console)
    unpowered, = console.times(pin, False)
    assert unpowered > console.when("loaded")
    if "reboot" in ending:
        assert console.logged("reboot: ")[0] - unpowered >= 600
    else:
        assert unpowered < console.when("done")
