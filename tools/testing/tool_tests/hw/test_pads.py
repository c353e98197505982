# SPDX-License-Identifier: GPL-2.0-only
"""The pin groups that the tool reads and writes.

The i.MX's pads are compared with the kernel's pinfunc headers, which the tool
does not use. The other expected results are model-labelled: a language model
worked them out from the drivers' source, and they were not measured.
"""

import re

import pytest

from rig import fdt
from rig.datasheets import G185BGE
from tool_tests.boards import board, imx6, real
from tool_tests.gpio_lines import imx_pads
from tool_tests.harness import (assert_mentions, check, named, overlay,
                                refuses, rejects)
from tool_tests.old_panel import SWITCH, old_board, write_merged

NO_PAD_CTL = 0x80000000
RXACTIVE = 1 << 18


def groups_of(root, node):
    return [root.by_phandle(each) for each in node.cells("pinctrl-0")]


def board_with_all_gpio_pads(name, soc):
    """Give each GPIO of the header a panel, and a device that muxes its pad.

    Returns the tree and the names of the lines, such as "gpio1-10".
    """
    root = fdt.load(real(name))
    for node in root.walk():
        node.drop("pinctrl-0", "pinctrl-1", "pinctrl-2")
    groups = root.labelled("iomuxc").children
    names = []
    for mux, (label, line, mode) in imx_pads(soc).items():
        # The i.MX7 has a second IOMUXC for these eight pads.
        if (soc, label) == ("imx7d", "gpio1") and line < 8:
            continue
        name, phandle = f"{label}-{line}", fdt.cells(0x7000 + mux)
        groups[f"{name}grp"] = fdt.Node(**{
            "fsl,pins": fdt.cells(mux, 0, 0, mode, 0, 0), "phandle": phandle})
        root.children[f"owner-{name}"] = fdt.Node(**{
            "compatible": fdt.text("test,device"),
            "pinctrl-names": fdt.text("default"), "pinctrl-0": phandle})
        root.children[f"panel-{name}"] = fdt.Node(**{
            "compatible": fdt.text(G185BGE.compatible),
            "enable-gpios": fdt.cells(
                *root.labelled(label).cells("phandle"), line, 0)})
        names.append(name)
    return root, names


IMX_BOARDS = {
    "imx53": "imx53-cx9020",
    "imx6q": "imx6q-sabresd",
    "imx6dl": "imx6dl-sabresd",
    "imx6sx": "imx6sx-sdb",
    "imx6ul": "imx6ul-14x14-evk",
    "imx7d": "imx7d-sdb",
    "imx8mm": "imx8mm-evk",
    "imx8mn": "imx8mn-evk",
    "imx8mq": "imx8mq-evk",
    "imx8mp": "imx8mp-evk",
    "imx93": "imx93-11x11-evk"}


@pytest.mark.parametrize("soc", IMX_BOARDS)
def test_every_imx_gpio_has_the_pad_and_mode_of_the_header(tmp_path, soc):
    """A pad in its GPIO mode gives a note, which names the pad's device."""
    root, names = board_with_all_gpio_pads(IMX_BOARDS[soc], soc)
    report = check(root.save(tmp_path / "all.dtb"))
    owners = {(each.node, each.severity, owner) for each in report.diagnostics
              for owner in re.findall(r"/owner-(gpio\d-\d+)", each.text)}
    assert len(names) > 100
    assert owners == {(f"/panel-{name}", "note", name) for name in names}


@pytest.mark.parametrize("name, soc, label, line", named({
    "imx53": ("imx53-cx9020", "imx53", "gpio4", 0),
    "imx6q": ("imx6q-sabresd", "imx6q", "gpio6", 16),
    "imx8mp-mode-0": ("imx8mp-evk", "imx8mp", "gpio1", 10),
    "imx93-mode-0": ("imx93-11x11-frdm", "imx93", "gpio2", 4)}))
def test_the_group_for_an_imx_gpio(tmp_path, name, soc, label, line):
    (mux, mode), = ((mux, pad[2]) for mux, pad in imx_pads(soc).items()
                    if pad[:2] == (label, line))
    root, _ = write_merged(tmp_path, real(name), f"--vcc-gpio={label}:{line}")
    group, = groups_of(root, root.at("regulator-monitor-vcc"))
    assert group.cells("fsl,pins") == (mux, 0, 0, mode, 0, NO_PAD_CTL)


IMX = imx6() + """iomuxc: pinctrl { compatible = "fsl,imx6q-iomuxc"; %s };"""
IMX_PROVIDERS = """
    &gpio { compatible = "fsl,imx6q-gpio"; gpio-ranges = <&iomuxc 0 100 32>; };
    &pwm { compatible = "fsl,imx27-pwm"; };"""
GROUP = "uartgrp { fsl,pins = <8 0 0 1 0 0>; };"


@pytest.mark.parametrize("groups, parent", named({
    "flat": (GROUP, "pinctrl"),
    "nested": ("board { %s };" % GROUP, "pinctrl/board")}))
def test_an_imx_group_lies_beside_the_boards_groups(tmp_path, groups, parent):
    """pinctrl-imx.c takes the depth of all groups from the first one."""
    blob = old_board(tmp_path, IMX % groups, changes=IMX_PROVIDERS)
    root, _ = write_merged(tmp_path, blob, *SWITCH)
    group, = groups_of(root, root.at("regulator-monitor-vcc"))
    assert group in root.at(parent).children.values()


def test_the_pad_of_an_imx_pwm_comes_from_the_user(tmp_path):
    blob = old_board(tmp_path, IMX % GROUP, changes=IMX_PROVIDERS)
    flags = (*SWITCH, "--pwm=pwm")
    assert "--pwm-pad" in refuses("pad-mux", blob, "G185BGE", *flags)
    root, _ = write_merged(tmp_path, blob, *flags, "--pwm-pad=GPIO1_IO11:ALT2")
    group, = groups_of(root, root.labelled("pwm"))
    assert group.cells("fsl,pins") == (4 * 111, 0, 0, 2, 0, NO_PAD_CTL)


@pytest.mark.parametrize("mode, ids", named({
    "as-a-gpio": (5, ["pad-mux"]), "perhaps-as-the-pwm": (2, [])}))
def test_a_hog_that_is_named_after_a_pwm(tmp_path, mode, ids):
    hog = f"""pinctrl-names = "default"; pinctrl-0 = <&hog>;
        hog: mikro-pwm-grp {{ fsl,pins = <{4 * 111} 0 0 {mode} 0 0>; }};"""
    blob = board(tmp_path, IMX % hog, panel="pwms = <&pwm 0 0 0>;",
                 changes=IMX_PROVIDERS)
    assert check(blob).finding_ids == ids


def test_an_unreadable_group_of_the_pwms_user_is_not_checked(tmp_path):
    """On k3-am68-phyboard-izar, the backlight muxes the PWM's pad."""
    report = check(board(
        tmp_path, imx6() + "group: group { pinctrl-single,pins = <0x64 9>; };",
        panel="""pwms = <&pwm 1 0 0>;
            pinctrl-names = "default"; pinctrl-0 = <&group>;""",
        changes='&pwm { compatible = "ti,am3352-ehrpwm"; };'))
    assert report.findings == [] and "PWM 1" in report.text_of("pins")


@pytest.mark.parametrize("text, error_id", named({
    "no-mode": ("GPIO1_IO11", "pad-name"),
    "bad-mode": ("GPIO1_IO11:ALT2x", "pad-name"),
    "high-mode": ("GPIO1_IO11:ALT16", "pad-mode"),
    "gpios-mode": ("GPIO1_IO11:ALT5", "pad-mode"),
    "no-such-pad": ("GPIO9_IO11:ALT2", "gpio-name"),
    "expander": ("expander:3:ALT2", "pad-unknown")}))
def test_a_bad_pwm_pad(tmp_path, text, error_id):
    blob = old_board(tmp_path, IMX % GROUP + """expander: expander {
        compatible = "nxp,pca9554"; #gpio-cells = <2>; };""",
                     changes=IMX_PROVIDERS)
    assert text in rejects(error_id, "overlay", blob, "G185BGE", "--pwm=pwm",
                           "--pwm-pad", text)


def test_an_am62_group_enables_the_pads_receiver(tmp_path):
    root, _ = write_merged(tmp_path, real("k3-am625-sk"),
                           "--vcc-gpio=GPIO0_38")
    group, = groups_of(root, root.at("regulator-monitor-vcc"))
    offset, value = group.cells("pinctrl-single,pins")
    assert (offset, value & 0xf, value & RXACTIVE) == (0x9c, 7, RXACTIVE)


PI = """&gpio { compatible = "brcm,bcm2711-gpio";
        channel0: pwm0-0-gpio18 { pins = "gpio18"; function = "alt5"; }; };
    &pwm { compatible = "brcm,bcm2835-pwm";
        pinctrl-names = "default"; pinctrl-0 = <&channel0>; };"""


def test_the_pis_pad_belongs_to_one_pwm_channel(tmp_path):
    blob = old_board(tmp_path, changes=PI)
    assert "GPIO18" in overlay(blob, "G185BGE", *SWITCH, "--pwm=pwm:0").stderr

    text = refuses("pad-mux", blob, "G185BGE", *SWITCH, "--pwm=pwm:1")
    assert_mentions(text, "--pwm-pad GPIO13:ALT0")

    root, result = write_merged(tmp_path, blob, *SWITCH, "--pwm=pwm:1",
                                "--pwm-pad=GPIO13:ALT0")
    assert "GPIO18" not in result.stderr
    assert [group.strings("pins") + group.strings("function")
            for group in groups_of(root, root.labelled("pwm"))] == [
        ["gpio18", "alt5"], ["gpio13", "alt0"]]


@pytest.mark.parametrize("channel, pad", ((0, "PB2"), (1, "PI3")))
def test_the_a20s_pwm_gets_the_group_of_its_channel(tmp_path, channel, pad):
    root, _ = write_merged(tmp_path, real("sun7i-a20-cubieboard2"),
                           "--vcc-gpio=PH7", f"--pwm=pwm:{channel}")
    group, = groups_of(root, root.labelled("pwm"))
    assert group.strings("pins") == [pad]
