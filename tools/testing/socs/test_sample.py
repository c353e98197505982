# SPDX-License-Identifier: GPL-2.0-only
"""Boot a fixed sample of the boards that `make test-boards` boots."""

import pytest

from rig import corpus
from rig.host import RigError
from socs import sweep
from socs.trial import Result, try_board

# Each board is here for the reason that stands above it.
SAMPLE = {
    # The CCM's assigned clocks begin with a parent outside the CCM.
    "imx6dl-lanmcu": Result.PASSED,
    "imx6q-skov-revc-lt6": Result.PASSED,
    # The LDB runs from a fractional divider of PLL2.
    "imx6dl-b105v2": Result.PASSED,
    # The QuadPlus has prefetch engines in front of its IPUs.
    "imx6qp-sabresd": Result.PASSED,
    # The old panel has two links, and no node of its own.
    "imx6q-gw560x": Result.PASSED,
    # The PWM has no pin group, so it gets one from --pwm-pad.
    "imx6q-wandboard": Result.PASSED,
    # The backlight's enable pin is on a GPIO expander.
    "imx8mp-tqma8mpqs-mb-smarc-2+imx8mp-tqma8mpqs-mb-smarc-2-lvds-g133han01":
        Result.PASSED,
    # These stand for the other SoCs.
    "imx93-11x11-evk": Result.PASSED,
    "k3-am625-verdin-wifi-dev": Result.PASSED,
    "px30-firefly-jd4-core-mb": Result.PASSED,
    "rk3288-tinker": Result.PASSED,
    # Allwinner's display driver breaks two of the five limits.
    "sun7i-a20-bananapi": Result.LIMITED,
    # The tool refuses this board, whose DSI panel needs the LVDS output's PHY.
    "px30-evb": Result.REFUSED,
    # The panel is behind a DSI bridge.
    "k3-am625-verdin-wifi-dev+k3-am625-verdin-panel-cap-touch-7inch-dsi":
        Result.NOT_MODELLED,
}


@pytest.mark.parametrize("tree", SAMPLE)
def test_board(tree, tmp_path):
    entry, = (entry for entry in corpus.WITH_PANEL + corpus.WITHOUT_PANEL
              if entry.tree == tree)
    outcome = try_board(entry, tmp_path)
    assert outcome.result is SAMPLE[tree], outcome.remark


def test_boards_are_picked_by_soc_or_by_name():
    def trees(*patterns):
        return {entry.tree for entry, _ in sweep.pick_boards(list(patterns))}

    assert trees("imx6q-sabres?", "px30-evb") == {"imx6q-sabresd", "px30-evb"}
    assert trees("rk3288") == trees("RK3288") == trees("rk3288-*")
    with pytest.raises(RigError, match="imx7.*i.MX6"):
        trees("imx7")
