# SPDX-License-Identifier: GPL-2.0-only
"""The list of the SoCs that have a model."""

from .allwinner import A20
from .am62 import Am62
from .bcm2711 import Bcm2711
from .imx import Imx6, Imx8mp, Imx93
from .rockchip import Px30, Rk3288
from .soc import Soc

MODELS: tuple[type[Soc], ...] = (Imx6, Imx8mp, Imx93, Am62, Px30, Rk3288, A20,
                                 Bcm2711)


def model_for(tree_name: str) -> type[Soc] | None:
    """Find the model for a board by the file name of its tree."""
    for model in MODELS:
        if tree_name.startswith(model.tree_prefixes):
            return model
    return None
