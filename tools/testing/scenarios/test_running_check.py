# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel check` with no file says why a running board has no picture."""

import pytest

import expect
from rig import board, software, tree
from rig.datasheets import G185BGE
from tool_tests.harness import assert_mentions, messages, named

DISPLAY = tree.display(G185BGE, backlight=tree.own_backlight())
BACKLIGHT = "/sys/class/backlight/panel0"
# The console drops the spaces at the start of a line, so a bar protects them.
ASK = """
check() {
    lvds-panel check "$@" >/tmp/report; result=$?
    sed 's/^ /| /' /tmp/report
    return $result
}
ask() { show "$1" check $2; }
"""


def boot(kernel, script, nodes=DISPLAY, **options):
    return board.boot(kernel, nodes, ASK + script,
                      files=[software.tool(kernel.arch)], **options)


def about_the_board(console, name):
    """Return the diagnostics that only a running board can give."""
    printed = console.output(name).replace("\n|", "\n")
    assert printed.splitlines()[-1].startswith("1 panel checked")
    return [each for each in messages(printed)
            if each.id.startswith("running-")]


def expect_nothing(console, name):
    assert (console.status(name), about_the_board(console, name)) == (0, [])


def expect_note(console, name, check_id, *facts):
    note, = about_the_board(console, name)
    assert (console.status(name), note.id, note.is_note) == (0, check_id, True)
    assert_mentions(note.text, *facts)


def expect_finding(console, name, check_id, *facts):
    finding, = about_the_board(console, name)
    assert (console.status(name), finding.id, finding.is_note) == (
        1, check_id, False), finding.text
    assert_mentions(finding.text, *facts)
    return finding.text


def test_from_no_module_to_a_picture(kernel):
    console = boot(kernel, f"""
        mv /lib/modules /lib/away; ask absent; mv /lib/away /lib/modules
        ask unloaded
        ask file /sys/firmware/fdt
        load; ask idle; mark looked
        on; ask picture
        umount /sys/kernel/debug; ask no_debugfs
        mount -t debugfs debugfs /sys/kernel/debug
        cd {BACKLIGHT}
        echo 0 >brightness; ask brightness; echo 255 >brightness
        echo 4 >bl_power; ask bl_power; echo 0 >bl_power
        cd /
        dpms 3; ask blanked; off""")

    expect_finding(console, "absent", "running-module", "make install")
    expect_finding(console, "unloaded", "running-module",
                   "modprobe panel-monitor-lvds")
    expect_nothing(console, "file")
    expect_finding(console, "idle", "running-mode", "LVDS-1")
    expect_nothing(console, "picture")
    expect_note(console, "no_debugfs", "running-mode", "debugfs")
    expect_note(console, "brightness", "running-light",
                f">{BACKLIGHT}/brightness")
    expect_note(console, "bl_power", "running-light",
                f"echo 0 >{BACKLIGHT}/bl_power")
    expect_note(console, "blanked", "running-light", "LVDS-1")
    expect.quiet(console)

    # Looking at the board must not switch anything on.
    start, end = console.when("file.status 0"), console.when("looked")
    assert [edge for edge in console.edges
            if edge.high and start < edge.ms < end] == []


def test_a_clients_own_mode(kernel):
    console = boot(kernel, "load; on 1280x720; ask mode; off",
                   arguments="video=LVDS-1:1280x720M@60")
    expect_finding(console, "mode", "running-mode", "1280", "1366")


BRIDGE = DISPLAY.replace('"lvds-encoder"', '"ti,sn65dsi83"').replace(
    "port@1 { reg = <1>;", "port@2 { reg = <2>;").replace(
    "remote-endpoint = <&rgb_out0>;",
    "remote-endpoint = <&rgb_out0>; data-lanes = <1 2 3 4>;")


@pytest.mark.parametrize("nodes, check_id, facts", named({
    "supplier-without-driver": (
        DISPLAY.replace("<&pwm ", "<&odd ")
        + 'odd: odd-pwm { compatible = "test,odd"; #pwm-cells = <3>; };',
        "running-probe", ["pwms", "/odd-pwm", '"test,odd"']),
    "supplier-failed": (
        DISPLAY.replace('regulator-name = "vcc0";', ""), "running-probe",
        ["power-supply", "/regulator-vcc0", "supply name"]),
    "our-own-probe-failed": (
        tree.display(G185BGE, extra="rotation = <45>;"), "running-probe",
        ["rotation is 45"]),
    "controller-without-driver": (
        DISPLAY.replace("snps,arcpgu", "fsl,imx6sx-lcdif"), "running-host",
        ["/display@5f000000", "CONFIG_DRM_MXSFB"])}))
def test_unbound_device(kernel, nodes, check_id, facts):
    expect_finding(boot(kernel, "load; ask unbound", nodes), "unbound",
                   check_id, *facts)


def test_bridge_whose_module_is_absent_or_not_loaded(kernel):
    console = boot(kernel, """load; ask absent
        echo kernel/ti-sn65dsi83.ko: >>/lib/modules/$(uname -r)/modules.dep
        ask installed""", BRIDGE)
    assert "modprobe" not in expect_finding(
        console, "absent", "running-host", "/encoder0", "ti-sn65dsi83",
        "CONFIG_DRM_TI_SN65DSI83")
    expect_finding(console, "installed", "running-host",
                   "modprobe ti-sn65dsi83")


# Mainline drives this controller with mxsfb. Here arcpgu takes it, as a
# vendor's driver with another name would.
VENDOR_DRIVER = DISPLAY.replace('"snps,arcpgu"',
                                '"fsl,imx6sx-lcdif", "snps,arcpgu"')


@pytest.mark.parametrize("nodes, fact", named({
    "deferred": (VENDOR_DRIVER.replace("adi,axi-clkgen-2.00.a", "test,absent"),
                 "devices_deferred"),
    # arcpgu logs nothing for this, so the only trace is the line of the driver
    # core, whose form changed after Linux 6.8.
    "failed": (VENDOR_DRIVER.replace('"pxlclk"', '"other"'),
               "failed with error -2")}))
def test_a_vendors_driver_is_not_reported_as_missing(kernel, nodes, fact):
    console = boot(kernel, "load; ask unbound", nodes)
    assert "mxsfb" not in expect_finding(console, "unbound", "running-host",
                                         "/display@5f000000", fact)


def test_bound_transmitter_without_a_connector(kernel):
    console = boot(kernel, """load
        mkdir /tmp/none; mount --bind /tmp/none /sys/class/drm; ask hidden""")
    expect_finding(console, "hidden", "running-host", "/encoder0",
                   "devices_deferred")
