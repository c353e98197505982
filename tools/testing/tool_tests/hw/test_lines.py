# SPDX-License-Identifier: GPL-2.0-only
"""The GPIO lines and PWM channels that each SoC has.

Wherever the kernel has a table of them, the expected lines are read from it.
"""

import re

import pytest

from rig.kernel import KERNELS
from tool_tests.boards import imx6, real
from tool_tests.harness import (assert_mentions, named, overlay, refuses,
                                rejects)
from tool_tests.old_panel import SWITCH, old_board


def kernel_file(path):
    return (KERNELS["7.3"].source / path).read_text()


def rejects_gpio(blob, pin):
    return rejects("gpio-range", "overlay", blob, "G185BGE", "--vcc-gpio", pin)


def allwinner_pins(text):
    """Expand a list such as "PB0 to PB7, PC0 to PC16" into a set of names."""
    ranges = re.findall(r"P([A-Z])(\d+)\s+to\s+P\1(\d+)", text)
    return {f"P{bank}{pin}" for bank, first, last in ranges
            for pin in range(int(first), int(last) + 1)}


@pytest.mark.parametrize("soc, driver", named({
    "a20": ("sun7i-a20", "sun4i-a10"),
    "a23": ("sun8i-a23", "sun8i-a23"),
    "a23-r": ("sun8i-a23-r", "sun8i-a23-r"),
    "a33": ("sun8i-a33", "sun8i-a33"),
    "a83t": ("sun8i-a83t", "sun8i-a83t"),
    "a83t-r": ("sun8i-a83t-r", "sun8i-a83t-r"),
    "a64": ("sun50i-a64", "sun50i-a64"),
    "a64-r": ("sun50i-a64-r", "sun50i-a64-r")}))
def test_allwinner_has_the_pins_of_its_driver(tmp_path, soc, driver):
    table = re.findall(r"SUNXI_PINCTRL_PIN\((\w), (\d+)\)", kernel_file(
        f"drivers/pinctrl/sunxi/pinctrl-{driver}.c"))
    assert table
    blob = old_board(tmp_path, imx6() + f"""pio: pinctrl {{
        compatible = "allwinner,{soc}-pinctrl"; #gpio-cells = <3>; }};""")
    assert allwinner_pins(rejects_gpio(blob, "pio:31")) == {
        f"P{bank}{pin}" for bank, pin in table}


def rockchip_banks(soc):
    """Return the lines of each bank that the pinctrl driver accepts."""
    source = kernel_file("drivers/pinctrl/pinctrl-rockchip.c")
    table = re.search(rf"{soc}_pin_banks\[\] = {{(.*?)^}};", source,
                      re.S | re.M)[1]
    banks = {}
    for arguments in re.findall(r"PIN_BANK\w*\((.*?)\)", table, re.S):
        bank, size, _, *ports = arguments.split(",") + 4 * [""]
        banks[int(bank)] = [line for line in range(int(size))
                            if "UNROUTED" not in ports[line // 8]]
    return banks


@pytest.mark.parametrize("soc", ("rk3288", "px30", "rk3562", "rk3568"))
def test_rockchip_has_the_lines_of_its_driver(tmp_path, soc):
    banks = rockchip_banks(soc)
    assert len(banks) >= 4
    nodes = "".join(f"""gpio{bank}: bank{bank} {{ #gpio-cells = <2>;
        compatible = "rockchip,gpio-bank"; }};""" for bank in banks)
    blob = old_board(tmp_path, imx6() + f"""pinctrl {{
        compatible = "rockchip,{soc}-pinctrl"; {nodes} }};""")
    for bank, lines in banks.items():
        assert lines == list(range(lines[0], lines[-1] + 1))
        assert_mentions(rejects_gpio(blob, f"gpio{bank}:32"),
                        f"lines {lines[0]} to {lines[-1]} (")


@pytest.mark.parametrize("name, pin, allowed", named({
    "rk3288": ("rk3288-tinker", "GPIO5_A1", "GPIO5_B0 to GPIO5_C7"),
    "a33": ("sun8i-a33-olinuxino", "PH12", "PH0 to PH9"),
    "stm32mp2": ("stm32mp257f-dk", "PH0", "PH2 to PH13"),
    "rcar": ("r8a77995-draak", "gpio0:9", "0 to 8"),
    "am62": ("k3-am625-sk", "GPIO1_52", "GPIO1_0 to GPIO1_51"),
    "imx53": ("imx53-cx9020", "GPIO5_1", "GPIO5_0, GPIO5_2, GPIO5_4 to"),
    "bcm2711": ("bcm2711-rpi-4-b", "gpio:58", "GPIO0 to GPIO57")}))
def test_a_real_board_lacks_the_line(name, pin, allowed):
    assert_mentions(rejects_gpio(real(name), pin), allowed)


def test_the_last_line_of_an_stm32_bank_with_an_offset():
    """ngpios is 12 there, but the line exists, and the Ethernet has it."""
    assert "PH12" in refuses("pins", real("stm32mp257f-dk"), "G185BGE",
                             "--vcc-gpio=PH12")


# These are the numbers of channels that the drivers in drivers/pwm register.
PWM_CHANNELS = {
    "fsl,imx27-pwm": 1,
    "rockchip,rk3288-pwm": 1,
    "allwinner,sun7i-a20-pwm": 2,
    "allwinner,sun8i-h3-pwm": 1,
    "allwinner,sun50i-a64-pwm": 1,
    "ti,am3352-ecap": 1,
    "ti,am3352-ehrpwm": 2,
    "brcm,bcm2835-pwm": 2,
    "renesas,pwm-rcar": 1,
    "renesas,tpu": 4,
    "st,stm32-pwm": 4,
    "nvidia,tegra20-pwm": 4,
}


@pytest.mark.parametrize("compatible", PWM_CHANNELS)
def test_a_pwm_has_the_channels_of_its_driver(tmp_path, compatible):
    count = PWM_CHANNELS[compatible]
    blob = old_board(tmp_path, imx6() + "group: group { };", changes=f"""
        &pwm {{ compatible = "{compatible}";
        pinctrl-names = "default"; pinctrl-0 = <&group>; }};""")
    rejects("pwm-range", "overlay", blob, "G185BGE", f"--pwm=pwm:{count}")
    result = overlay(blob, "G185BGE", *SWITCH, f"--pwm=pwm:{count - 1}")
    assert result.returncode == 0, result.stderr


def test_a_reserved_line_is_no_line(tmp_path):
    blob = old_board(tmp_path,
                     changes="&gpio { gpio-reserved-ranges = <20 2>; };")
    assert_mentions(rejects_gpio(blob, "gpio:21"), "0 to 19, 22 to 31",
                    "gpio-reserved-ranges")
