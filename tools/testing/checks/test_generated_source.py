# SPDX-License-Identifier: GPL-2.0-only
"""What `overlay` writes adds no warning of dtc's or error of dt-validate's.

The judges are the bindings of Linux 7.3, on one board of each SoC.
"""

import pytest

from rig import schema
from tool_tests.board_source import build_with_dtsi
from tool_tests.boards import real
from tool_tests.harness import apply_overlay, check, named, overlay

BOARDS = {
    "imx53": ("imx53-ppd", "G185BGE --vcc-gpio=GPIO1_13"),
    "imx6q": ("imx6q-sabresd", "G185BGE --vcc-gpio=GPIO6_IO16"),
    "imx6q-two-links": ("imx6q-sabresd", "M190A1 --vcc-gpio=GPIO6_IO16"),
    "imx8mm": ("imx8mm-phg", "G185BGE --vcc-gpio=GPIO1_IO13"),
    "imx8mp": ("imx8mp-evk", "G185BGE --vcc-gpio=GPIO1_IO00 --pwm=pwm3 "
               "--pwm-pad=GPIO1_IO10:ALT2"),
    "imx93": ("imx93-11x11-frdm", "G185BGE --vcc-gpio=GPIO2_IO04"),
    "am62": ("k3-am625-sk", "G185BGE --vcc-gpio=GPIO0_38"),
    "am62-two-links": ("k3-am625-sk", "M190A1 --vcc-gpio=GPIO0_38"),
    "px30": ("px30-engicam-px30-core-ctouch2-of10",
             "G185BGE --vcc-gpio=GPIO3_C4"),
    "rk3288": ("rk3288-firefly", "G185BGE --vcc-gpio=GPIO7_B2"),
    "a20": ("sun7i-a20-cubieboard2", "G185BGE --vcc-gpio=PH7 --pwm=pwm:1"),
    "a33": ("sun8i-a33-olinuxino", "G185BGE --vcc-gpio=PL2"),
    "a83t": ("sun8i-a83t-tbs-a711", "G185BGE --vcc-gpio=PH7"),
    "stm32mp2": ("stm32mp257f-dk", "G185BGE --vcc-gpio=PA12"),
    "rz-g2m": ("r8a774a1-hihope-rzg2m-ex-idk-1110wr",
               "G185BGE --vcc-gpio=gpio6:3"),
    "tegra30": ("tegra30-asus-tf201", "G185BGE --vcc-gpio=gpio:13"),
}


def is_expected(board, error):
    # On Allwinner the panel also needs the compatible "panel-lvds", whose
    # binding then rejects it. Documentation/install.rst explains that.
    if board.startswith("sun") and error.endswith("[panel-lvds.yaml]"):
        return True
    # Debian 12's dt-schema says this of every Rockchip pin group that has a
    # phandle, the board's own included.
    return error.endswith("('phandle' was unexpected) [rockchip,pinctrl.yaml]")


@pytest.mark.parametrize("board, words", named(BOARDS))
def test_dtsi_and_overlay_are_clean(tmp_path, board, words):
    result = overlay(real(board), *words.split(), "--dtsi")
    assert result.returncode == 0, result.stderr
    built = build_with_dtsi(board, result.stdout, tmp_path)
    applied = apply_overlay(real(board), overlay(real(board), *words.split()),
                            tmp_path)

    for blob in (built, applied):
        report = check(blob)
        assert (len(report.panels), report.findings) == (1, [])
        assert schema.added_dtc_warnings(real(board), blob) == []
        errors = schema.added_schema_errors(real(board), blob)
        assert [each for each in errors if not is_expected(board, each)] == []
