# SPDX-License-Identifier: GPL-2.0-only
"""The boards for which the project ships an overlay."""

from dataclasses import dataclass
from pathlib import Path

from .. import fdt, real_boards, software
from ..datasheets import DATASHEETS, Datasheet
from ..host import RigError, run
from ..kernel import Kernel
from .am62 import Am62
from .bcm2711 import Bcm2711
from .imx import Imx6, Imx8mp
from .rockchip import Px30
from .soc import Soc

# These are the labels of Raspberry Pi OS that our overlays use, each with
# mainline's label for the same node. They are in bcm2711-rpi-cm4.dts,
# bcm270x.dtsi and bcm270x-rpi.dtsi of raspberrypi/linux.
RASPBERRY_PI_OS_LABELS = {
    "gpio": "gpio", "pwm": "pwm", "dsi1": "dsi1", "i2c0if": "i2c0",
    "i2c0mux": "i2c0mux", "i2c_csi_dsi": "i2c0_1"}


@dataclass(frozen=True)
class Board:
    # The name of the overlay
    name: str
    # The name of the board's tree in the kernel's source
    tree: str
    model: type[Soc]
    # The addresses of the period and the duty cycle of the overlay's PWM
    pwm_registers: tuple[int, int]
    for_raspberry_pi_os: bool = False


BCM2711_PWM = (0xfe20c010, 0xfe20c014)

BOARDS = {board.name: board for board in (
    Board("imx8mp-evk", "imx8mp-evk", Imx8mp, (0x30670010, 0x3067000c)),
    Board("imx6q-sabresd", "imx6q-sabresd", Imx6, (0x2080010, 0x208000c)),
    Board("bcm2711-rpi-cm4-io", "bcm2711-rpi-cm4-io", Bcm2711, BCM2711_PWM),
    Board("bcm2711-rpi-4-b", "bcm2711-rpi-4-b", Bcm2711, BCM2711_PWM),
    Board("rpi-os-cm4", "bcm2711-rpi-cm4-io", Bcm2711, BCM2711_PWM,
          for_raspberry_pi_os=True),
    Board("rpi-os-4b", "bcm2711-rpi-4-b", Bcm2711, BCM2711_PWM,
          for_raspberry_pi_os=True),
    Board("px30-evb", "px30-evb", Px30, (0xff200014, 0xff200018)),
    Board("k3-am625-sk", "k3-am625-sk", Am62, (0x23100008, 0x2310000c)))}

# Each board with each panel that it has enough links for
PAIRS = {f"{board.name}-{datasheet.name}": (board, datasheet)
         for board in BOARDS.values() for datasheet in DATASHEETS
         if datasheet.links <= board.model.max_links}


def pick(name: str) -> Board:
    if name not in BOARDS:
        raise RigError(f"BOARD is '{name}'; allowed: {', '.join(BOARDS)}")
    return BOARDS[name]


def imitate_raspberry_pi_os(root: fdt.Node) -> None:
    """Make mainline's tree look to an overlay as the vendor's tree does.

    The vendor's tree has other labels, and disables the display's I2C bus.
    """
    root.labelled("i2c0").disable()
    root.labelled("i2c0mux").disable()
    root.children["__symbols__"] = fdt.Node(**{
        vendors: fdt.text(root.path_of(mainlines))
        for vendors, mainlines in RASPBERRY_PI_OS_LABELS.items()})


def shipped_tree(board: Board, datasheet: Datasheet, folder: Path,
                 kernel: Kernel | None = None) -> Path:
    """Return the board's own tree with our overlay for this panel applied.

    The tree is from `kernel`, or else from the kernel that boots the board.
    """
    if datasheet.links > board.model.max_links:
        raise RigError(f"{board.name} has one LVDS link, and the "
                       f"{datasheet.name} needs two")

    base = fdt.load(real_boards.named(kernel or board.model.kernel,
                                      board.tree))
    labels = base.children["__symbols__"].properties
    if board.for_raspberry_pi_os:
        imitate_raspberry_pi_os(base)

    panel = datasheet.name.lower().replace("_", "-")
    blob = folder / "shipped.dtb"
    run("fdtoverlay", "-i", base.save(folder / "base.dtb"), "-o", blob,
        software.overlays() / f"{board.name}-{panel}.dtbo")

    # The model finds the SoC's devices by mainline's labels.
    merged = fdt.load(blob)
    merged.children["__symbols__"].properties |= labels
    return merged.save(blob)
