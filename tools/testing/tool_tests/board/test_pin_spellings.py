# SPDX-License-Identifier: GPL-2.0-only
"""The ways in which a user can name a GPIO line, and the lines that exist."""

import re

import pytest

from rig import fdt
from rig.kernel import KERNELS
from tool_tests.boards import board, imx6, real
from tool_tests.harness import (assert_mentions, check, named, overlay,
                                refuses, rejects)
from tool_tests.old_panel import old_board, phandle, without_symbols


def rejects_pin(error_id, blob, text):
    return rejects(error_id, "overlay", blob, "G185BGE", "--vcc-gpio", text)


def spelling(name, text, label, cells, shown):
    return pytest.param(name, text, label, cells, shown, id=f"{name}-{text}")


@pytest.mark.parametrize("name, text, label, cells, shown", [
    *(spelling("imx8mp-evk", text, "gpio1", (10, 0), "GPIO1_IO10")
      for text in ("GPIO1_IO10", "gpio1_io10", "gpio1:10", "&gpio1 10",
                   "GPIO1_10", "<&gpio1 10 GPIO_ACTIVE_HIGH>",
                   "gpio@30200000:10", " GPIO1-IO10 ")),
    spelling("imx8mp-evk", "GPIO1_IO0:low", "gpio1", (0, 1), "GPIO1_IO00"),
    spelling("imx6q-sabresd", "<&gpio6 16 0>", "gpio6", (16, 0), "GPIO6_IO16"),
    spelling("imx6q-sabresd", "<&gpio6 16 1>;", "gpio6", (16, 1),
             "GPIO6_IO16"),
    spelling("rk3288-firefly", "<&gpio7 RK_PB2 GPIO_ACTIVE_LOW>", "gpio7",
             (10, 1), "GPIO7_B2"),
    spelling("sun7i-a20-cubieboard2", "<&pio 7 7 1>", "pio", (7, 7, 1), "PH7"),
    spelling("imx93-11x11-frdm", "GPIO2_IO04", "gpio2", (4, 0), "GPIO2_IO04"),
    spelling("rk3288-firefly", "GPIO7_B2", "gpio7", (10, 0), "GPIO7_B2"),
    spelling("sun7i-a20-cubieboard2", "ph7", "pio", (7, 7, 0), "PH7"),
    spelling("sun7i-a20-cubieboard2", "&pio 7 7", "pio", (7, 7, 0), "PH7"),
    spelling("sun8i-a33-olinuxino", "PL2", "r_pio", (0, 2, 0), "PL2"),
    spelling("k3-am625-sk", "GPIO0_38", "main_gpio0", (38, 0), "GPIO0_38"),
    spelling("k3-am625-sk", "gpio_cpsw2_rst", "exp1", (0, 0), "GPIO 0")])
def test_names_without_symbols(tmp_path, name, text, label, cells, shown):
    out = tmp_path / "out.dtb"
    result = overlay(without_symbols(tmp_path, name), "G185BGE", "--vcc-gpio",
                     text, "--output", out)
    assert result.returncode == 0, result.stderr
    assert_mentions(result.stderr, shown)
    assert fdt.load(out).at("regulator-monitor-vcc").cells("gpio") == (
        phandle(fdt.load(real(name)), label), *cells)


def test_a_refusal_spells_the_pin_as_the_manual_does(tmp_path):
    blob = without_symbols(tmp_path, "rk3288-firefly")
    assert "GPIO3_A5" in refuses("pins", blob, "G185BGE",
                                 "--vcc-gpio=gpio3_a5")


@pytest.mark.parametrize("text, error_id, choices", named({
    "no-line": ("gpio", "gpio-name", "CONTROLLER:LINE"),
    "empty-line": ("gpio:", "gpio-name", "CONTROLLER:LINE"),
    "negative-line": ("gpio:-1", "gpio-name", "CONTROLLER:LINE"),
    "bad-polarity": ("gpio:3:lo", "gpio-name", "CONTROLLER:LINE"),
    "open-drain-flags": ("<&gpio 3 6>", "gpio-name", "CONTROLLER:LINE"),
    "line-too-high": ("gpio:32", "gpio-range", "0 to 31"),
    "line-overflows": ("gpio:" + "9" * 30, "gpio-range", "0 to 31"),
    "unknown-controller": ("gpio9:1", "gpio-name", "/gpio gpio"),
    "not-a-controller": ("pwm:1", "gpio-name", "/gpio gpio")}))
def test_bad_name(tmp_path, text, error_id, choices):
    assert_mentions(rejects_pin(error_id, old_board(tmp_path), text), choices)


@pytest.mark.parametrize("text, error_id, choices", named({
    "bank": ("gpio0:3", "gpio-name", "gpio@30200000 lines 0 to 29"),
    "pad": ("GPIO1_IO30", "gpio-range", "GPIO1_IO00 to GPIO1_IO29"),
    "line": ("gpio1:30", "gpio-range", "0 to 29")}))
def test_bad_name_on_a_real_board(tmp_path, text, error_id, choices):
    blob = without_symbols(tmp_path, "imx8mp-evk")
    assert_mentions(rejects_pin(error_id, blob, text), choices)


def test_an_ambiguous_line_name_lists_the_lines(tmp_path):
    root = fdt.load(real("imx8mp-evk"))
    for label in ("gpio1", "gpio3"):
        root.labelled(label).properties["gpio-line-names"] = fdt.text("", "EN")
    text = rejects_pin("gpio-ambiguous", root.save(tmp_path / "t.dtb"), "en")
    assert_mentions(text, "GPIO1_IO01", "gpio@30220000:1 GPIO3_IO01")


def test_expanders_have_the_kernels_number_of_lines(tmp_path):
    table = re.findall(r'"([\w,]+)", \.data = (?:OF_\w+)?\( ?(\d+)', (
        KERNELS["7.3"].source / "drivers/gpio/gpio-pca953x.c").read_text())
    assert len(table) > 40
    blob = old_board(tmp_path, imx6() + "".join(
        f'e{n}: e{n} {{ compatible = "{name}"; #gpio-cells = <2>; }};'
        for n, (name, _) in enumerate(table)))
    for n, (name, count) in enumerate(table):
        text = rejects_pin("gpio-range", blob, f"e{n}:{count}")
        assert re.search(rf"\b0 to {int(count) - 1}\b", text), name


def test_check_reports_a_line_that_does_not_exist(tmp_path):
    finding = check(board(tmp_path, imx6(),
                          changes="&v5 { gpio = <&gpio 32 0>; };")).finding
    assert finding.id == "pins"
    assert_mentions(f"{finding.text} {finding.fix}", "32", "0 to 31")
