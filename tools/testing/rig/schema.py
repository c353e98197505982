# SPDX-License-Identifier: GPL-2.0-only
"""dt-schema, on our binding and the kernel's bindings that it leans on."""

import functools
import re
import shutil
from pathlib import Path

from .host import REPO, RigError, attempt, cached, digest, run
from .kernel import KERNELS

BINDING = REPO / "dt-bindings/display/panel/panel-monitor-lvds.yaml"
FROM_KERNEL = ("display/panel/panel-common.yaml",
               "display/panel/panel-timing.yaml",
               "display/panel/display-timings.yaml",
               "leds/backlight/common.yaml",
               "leds/backlight/pwm-backlight.yaml",
               "regulator/regulator.yaml", "regulator/fixed-regulator.yaml")


@functools.cache
def schemas() -> Path:
    """Bookworm's dt-schema is too old for the kernel's own make targets."""
    source = KERNELS["6.12"].source

    def fill(folder: Path) -> None:
        for name in FROM_KERNEL:
            (folder / "yaml" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source / "Documentation/devicetree/bindings" / name,
                        folder / "yaml" / name)
        shutil.copy(BINDING, folder / "yaml/display/panel")
        run("dt-mk-schema", "-j", "-o", folder / "all.json", folder / "yaml")

    return cached("schemas/" + digest(source.name, BINDING.read_text(),
                                      *FROM_KERNEL), fill)


def complaints(blob: Path, node: str) -> list[str]:
    """What dt-validate says of the nodes whose names match a pattern."""
    said = attempt("dt-validate", "-s", schemas() / "all.json", blob).stdout
    if "Traceback" in said:
        raise RigError(said)
    return re.findall(rf"^\S+: (?:{node}):.*", said, re.M)
