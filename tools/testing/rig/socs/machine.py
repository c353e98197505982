# SPDX-License-Identifier: GPL-2.0-only
"""Boot a real board's tree, and read its pins, registers and clocks."""

import collections
import functools
import mmap
import re
import tempfile
import threading
from collections.abc import Iterator
from pathlib import Path

from .. import board as emulated
from .. import fdt, real_boards, software
from ..console import GPIO, Console
from ..datasheets import Sheet
from ..host import RigError, run
from ..kernel import Kernel
from ..pins import FIRST, Edge
from . import graft
from .boards import BRIDGE_ENABLE, Board, Imx6q, Registers, Signal

MODEL = re.compile(r"model: (reg|i2c|gpio) (\w+) (\w+)(?: (\d+) ns ago)?")
# In place of init.sh's verbs. lvds-panel finds the connector on any host.
PROLOGUE = """
on() {
    [ -p /tmp/keys ] || mkfifo /tmp/keys
    show client lvds-panel pattern border </tmp/keys &
    client=$!; exec 3>/tmp/keys; sleep 2
}
off() { echo >&3; exec 3>&-; wait $client; }
nap() {
    echo 0 >/sys/module/suspend/parameters/pm_test_delay
    echo devices >/sys/power/pm_test
    echo freeze >/sys/power/state || mark sleepless
}
measure() {
    mark measure
    for clock in $clocks; do
        show "$clock" cat "/sys/kernel/debug/clk/$clock/clk_rate"
    done
}
modprobe soc-fakes; modprobe soc-model; modprobe panel-monitor-lvds; sleep 2
echo >/sys/module/soc_model/parameters/log_gpio_bases
"""


class SocConsole(Console):
    """The edges are on the emulated board's pins, to be measured alike."""

    def __init__(self, raw: str, board: Board,
                 gpios: dict[int, tuple[int, ...]]) -> None:
        super().__init__(raw, [])
        self.board, self.gpios = board, gpios

    def states(self) -> Iterator[tuple[float, Registers]]:
        """The registers after each change; the pins are among them."""
        bases = {int(match[2], 16): int(match[3], 16)
                 for match in MODEL.finditer(self.raw) if match[1] == "gpio"}
        pins = {bases[chip] + line: pin
                for pin, (chip, line, _) in self.gpios.items()}
        at: dict[int, int] = collections.defaultdict(int)
        for line in self.lines:
            ms = line.ms
            if (match := MODEL.match(line.text)) and match[1] != "gpio":
                origin = self.board.origin * (match[1] == "reg")
                at[origin + int(match[2], 16)] = int(match[3], 16)
                ms -= int(match[4] or 0) / 1e6
            elif (match := GPIO.match(line.text)) and int(match[1]) in pins:
                pin = pins[int(match[1])]
                at[pin] = int(match[2])
                # The bridge's enable pin also resets its PLL.
                at[0x0d] *= pin != BRIDGE_ENABLE
            else:
                continue
            yield ms, at

    def writes(self) -> list[Edge]:
        """Without an enable pin, the PWM is the light."""
        edges = [Edge(ms, pin, bool(level)) for ms, at in self.states()
                 for pin, level in ((FIRST.vcc, at[FIRST.vcc]),
                                    (FIRST.video, self.board.video(at)),
                                    (FIRST.light, at[FIRST.light]))]
        if FIRST.light in self.gpios:
            return edges
        return [edge for edge in edges if edge.pin != FIRST.light
                ] + self.pulses(FIRST.light)

    @functools.cached_property
    def registers(self) -> Registers:
        """As they were at the first `measure`."""
        until = self.when("measure")
        return [collections.defaultdict(int, at) for ms, at in self.states()
                if ms <= until][-1]

    @property
    def signal(self) -> Signal:
        return self.board.signal(self.registers, {
            name: int(self.output(name).split()[0])
            for name in self.board.clocks})


def panel_gpios(root: fdt.Node) -> dict[int, tuple[int, ...]]:
    gpios = {}
    for node in root.walk(enabled=True):
        if "sn65dsi8" in str(node.properties.get("compatible")):
            gpios[BRIDGE_ENABLE] = node.cells("enable-gpios")
    panel, = (node for path, node in root.paths(enabled=True)
              if re.fullmatch(r"/panel-monitor\d*", path))
    supply = root.by_phandle(*panel.cells("power-supply"))
    gpios[FIRST.vcc] = supply.cells("gpio")
    gpios[FIRST.light] = panel.cells("backlight-enable-gpios")
    return {pin: cells for pin, cells in gpios.items() if cells}


def shipped_tree(board: Board, sheet: Sheet, folder: Path,
                 kernel: Kernel | None = None) -> Path:
    """The board's own tree, with our overlay for this panel."""
    if sheet.links > board.max_links:
        raise RigError(f"{board.name} has one LVDS link, and the "
                       f"{sheet.name} needs two")
    base = fdt.load(real_boards.named(kernel or board.kernel, board.dts))
    board.adapt_base(base)
    run("fdtoverlay", "-i", base.save(folder / "base.dtb"), "-o",
        folder / "shipped.dtb",
        software.overlays() / f"{board.name}-{sheet.name.lower()}.dtbo")
    return folder / "shipped.dtb"


def undo_early_write(ram: Path, at: int, seed: int,
                     ended: threading.Event) -> None:
    """From outside, as the kernel spins until the lock bit is back."""
    with ram.open("r+b") as file, mmap.mmap(file.fileno(), 0) as memory:
        while not memory[at + 3] and not ended.wait(0.01):
            pass
        memory[at:at + 4] = seed.to_bytes(4, "little")


def boot(board: Board, blob: Path, script: str) -> SocConsole:
    """The script has init.sh's verbs and the prologue's; a reboot ends it."""
    kernel = board.kernel
    root = fdt.load(blob)
    gpios = panel_gpios(root)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if isinstance(board, Imx6q):
            qemu = [kernel.arch.qemu, "-M", "sabrelite", "-m", "1024"]
            window, serial = graft.SABRELITE_WINDOW, "ttymxc0"
            root = graft.onto_sabrelite(board, root)
        else:
            qemu = emulated.virt(kernel.arch, 2048)
            window, serial = graft.VIRT_WINDOW, "ttyAMA0"
            root = graft.onto_virt(board, root, fdt.load(
                emulated.dump_tree(qemu, folder)))

        # A pad starts with a function that is not the one wanted.
        seeds = dict(board.seeds)
        for at, mask, value in board.pads:
            seeds[at] = seeds.get(at, 0) | mask & ~value
        for at, value in seeds.items():
            qemu += ["-device", f"loader,addr={at - board.origin + window:#x},"
                     f"data={value:#x},data-len=4"]

        ended = threading.Event()
        if board.early_write:
            qemu += emulated.shared_ram(folder, 2048)
            threading.Thread(target=undo_early_write, args=(
                folder / "ram",
                board.early_write - board.origin + window - emulated.RAM_BASE,
                seeds[board.early_write], ended)).start()
        try:
            console = emulated.execute(
                qemu, folder, kernel.arch, kernel.image,
                root.save(folder / "board.dtb"),
                f"clocks='{' '.join(board.clocks)}'{PROLOGUE}{script}\n"
                "finish reboot",
                [software.driver(kernel), *software.helpers(kernel),
                 software.tool(kernel.arch)],
                f"console={serial} mem=256M cma=32M no_console_suspend")
        finally:
            ended.set()
    return SocConsole(console.raw, board, gpios)
