# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel check` with no file names the first broken link of a board."""

import re

import pytest

import expect
from rig import board, software, tree
from rig.datasheets import G185BGE

DISPLAY = tree.display(G185BGE, backlight=tree.own_backlight())
LIGHT = "/sys/class/backlight/panel0"


def boot(kernel, script, nodes=DISPLAY, **options):
    return board.boot(kernel, nodes, "ask() { show $1 lvds-panel check; }\n"
                      + script, files=[software.tool(kernel.arch)], **options)


def says(console, name, status, *words):
    said = console.output(name)
    assert console.status(name) == status, said
    assert [word for word in words if word not in said] == [], said
    assert f"checked, {status} finding" in said


def test_from_no_module_to_a_picture(kernel):
    console = boot(kernel, f"""
        mv /lib/modules /lib/away; ask absent; mv /lib/away /lib/modules
        ask unloaded
        show file lvds-panel check /sys/firmware/fdt
        load; ask idle; mark looked
        on; ask lit
        umount /sys/kernel/debug; ask blind
        mount -t debugfs debugfs /sys/kernel/debug
        echo 0 >{LIGHT}/brightness; ask dim; echo 255 >{LIGHT}/brightness
        echo 4 >{LIGHT}/bl_power; ask powerless; echo 0 >{LIGHT}/bl_power
        dpms 3; ask blanked; off""")

    says(console, "absent", 1, "not installed for this kernel", "make install")
    says(console, "unloaded", 1, "fix: modprobe panel-monitor-lvds")
    says(console, "file", 0)
    says(console, "idle", 1, "no client has set a mode on LVDS-1")
    says(console, "lit", 0)
    assert not re.search("blanked|is off|cannot be seen",
                         console.output("lit"))
    says(console, "blind", 0, "cannot be seen without root and debugfs")
    says(console, "dim", 0, "brightness is 0", f">{LIGHT}/brightness")
    says(console, "powerless", 0, f"echo 0 >{LIGHT}/bl_power")
    says(console, "blanked", 0, "the screen is blanked")
    expect.quiet(console)
    assert [edge for edge in console.edges
            if edge.high and edge.ms < console.when("looked")
            and edge.ms > console.when("file.status 0")] == []


def test_a_clients_own_mode(kernel):
    console = boot(kernel, "load; on 1280x720; ask odd; off",
                   arguments="video=LVDS-1:1280x720M@60")
    says(console, "odd", 1, "outside the datasheet", "1280")


BRIDGE = DISPLAY.replace('"lvds-encoder"', '"ti,sn65dsi83"').replace(
    "port@1 { reg = <1>;", "port@2 { reg = <2>;").replace(
    "remote-endpoint = <&rgb_out0>;",
    "remote-endpoint = <&rgb_out0>; data-lanes = <1 2 3 4>;")
BROKEN = {
    "supplier-without-driver": (
        DISPLAY.replace("<&pwm ", "<&odd ")
        + 'odd: odd-pwm { compatible = "test,odd"; #pwm-cells = <3>; };',
        "waits for its pwms, /odd-pwm", 'a driver for "test,odd"'),
    "supplier-failed": (
        DISPLAY.replace('regulator-name = "vcc0";', ""),
        "waits for its power-supply, /regulator-vcc0", "failed its probe"),
    "bridge": (BRIDGE, "/encoder0: has no driver", "ti-sn65dsi83",
               "CONFIG_DRM_TI_SN65DSI83", "does not have"),
    "controller": (DISPLAY.replace("snps,arcpgu", "fsl,imx6sx-lcdif"),
                   "/display@5f000000: has no driver", "CONFIG_DRM_MXSFB"),
}


@pytest.mark.parametrize("name", BROKEN)
def test_broken_link(kernel, name):
    nodes, *words = BROKEN[name]
    says(boot(kernel, "load; ask broken", nodes), "broken", 1, *words)


def test_module_that_is_installed_but_not_loaded(kernel):
    says(boot(kernel, """load
        echo kernel/ti-sn65dsi83.ko: >>/lib/modules/$(uname -r)/modules.dep
        ask bridge""", BRIDGE), "bridge", 1, "fix: modprobe ti-sn65dsi83")


def test_our_own_probe_failed(kernel):
    console = boot(kernel, "load; ask failed",
                   tree.display(G185BGE, extra="rotation = <45>;"))
    assert re.search("has failed its probe: .*rotation is 45",
                     console.output("failed"))


def test_bound_host_without_a_connector(kernel):
    console = boot(kernel, """load
        mkdir /tmp/none; mount --bind /tmp/none /sys/class/drm; ask hidden""")
    says(console, "hidden", 1, "there is no LVDS connector")
