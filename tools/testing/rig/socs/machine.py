# SPDX-License-Identifier: GPL-2.0-only
"""Boot a real board's device tree under QEMU, and run a script on it."""

import functools
import mmap
import tempfile
import threading
from collections.abc import Iterable
from pathlib import Path

from .. import board as emulated
from .. import fdt, software
from ..host import cached, digest
from ..kernel import Arch, Kernel
from . import graft
from .console import SocConsole
from .soc import Soc
from .wiring import needed_pads, read_wiring

# The RAM must reach beyond the window that holds the SoC's registers.
MEGABYTES = 2048
# Nothing here needs tracefs or pseudo-terminals, and setting them up takes a
# fifth of a boot.
COMMAND_LINE = (
    "console=ttyAMA0 mem=160M cma=32M no_console_suspend loglevel=5 "
    "initcall_blacklist=trace_eval_init,tracer_init_tracefs,pty_init")

# These commands are added to those of init.sh, or replace them. The client is
# lvds-panel, because it finds the panel's connector on any display controller.
PROLOGUE = """
on() {
    [ -p /tmp/keys ] || mkfifo /tmp/keys
    show client lvds-panel pattern border </tmp/keys &
    client=$!
    exec 3>/tmp/keys
    sleep 2
}

off() {
    echo >&3
    exec 3>&-
    wait $client
}

system_sleep() {
    echo 0 >/sys/module/suspend/parameters/pm_test_delay
    echo devices >/sys/power/pm_test
    echo freeze >/sys/power/state || mark sleepless
}

measure() {
    mark measure
    for clock in $clocks; do
        read -r rate <"/sys/kernel/debug/clk/$clock/clk_rate" &&
            mark clock "$clock" "$rate"
    done
}

echo 8 >/proc/sys/kernel/printk
modprobe -a soc-fakes soc-model panel-monitor-lvds
sleep 2
echo >/sys/module/soc_model/parameters/log_gpio_bases
for chip in /sys/class/pwm/*; do
    [ -e "$chip/device/of_node/phandle" ] || continue
    mark pwm-chip "${chip##*/}" "$(od -An -tx1 "$chip/device/of_node/phandle")"
done
[ -e /dev/dri ] || show deferred cat /sys/kernel/debug/devices_deferred
"""


@functools.cache
def virt_tree(arch: Arch) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        virt = fdt.load(emulated.dump_tree(emulated.virt(arch, MEGABYTES),
                                           Path(folder)))
    # The random seeds would make each tree differ from the last.
    virt.at("chosen").drop("rng-seed", "kaslr-seed")
    return virt.to_bytes()


def prepare_kernel(kernel: Kernel) -> None:
    """Build all that a boot of this kernel needs."""
    software.user_space(kernel.arch)
    software.driver(kernel)
    software.helpers(kernel)
    software.tool(kernel.arch)
    virt_tree(kernel.arch)


def restore_register(ram: Path, offset: int, value: int,
                     ended: threading.Event) -> None:
    """Wait until the kernel has overwritten a register, and put it back.

    The PX30's clock driver writes to a PLL before the model is loaded, which
    clears the lock bit in RAM, and then spins until that bit is set. Only
    something outside the machine can help. The write is recognised by its
    mask, which is in the register's high half.
    """
    with ram.open("r+b") as file, mmap.mmap(file.fileno(), 0) as memory:
        while not memory[offset + 3] and not ended.wait(0.01):
            pass
        memory[offset:offset + 4] = value.to_bytes(4, "little")


class Machine:
    """A board that is ready to boot. Making one changes the SoC's tree."""

    def __init__(self, soc: Soc, more_registers: Iterable[int] = ()) -> None:
        self.soc = soc
        graft.start_with_backlight_off(soc.root)
        self.wiring = read_wiring(soc.root)
        self.pads = needed_pads(soc, self.wiring)
        pads = [pad for choices in self.pads.values() for pad in choices]

        # Each pad starts with a function other than the one that is needed,
        # so that only the tree can make it right.
        self.reset_values = dict(soc.reset_values)
        for pad in pads:
            if pad.address not in soc.reset_values:
                self.reset_values.setdefault(pad.address, 0)
                self.reset_values[pad.address] |= pad.mask & ~pad.value

        watched = (*soc.watched, *more_registers,
                   *(pad.address for pad in pads))
        virt = fdt.from_bytes(virt_tree(soc.kernel.arch))
        self.blob = graft.graft(soc, virt, watched).to_bytes()

    def address_in_virt(self, register: int) -> int:
        return register - self.soc.origin + graft.WINDOW

    def qemu(self) -> list[str]:
        command = emulated.virt(self.soc.kernel.arch, MEGABYTES)
        for register, value in self.reset_values.items():
            command += ["-device",
                        f"loader,addr={self.address_in_virt(register):#x},"
                        f"data={value:#x},data-len=4"]
        return command

    def modules(self) -> list[Path]:
        kernel = self.soc.kernel
        return [software.driver(kernel),
                *(module for module in software.helpers(kernel)
                  if module.name.startswith("soc-"))]

    def whole_script(self, script: str) -> str:
        clocks = " ".join(self.soc.clocks)
        return f"clocks='{clocks}'\n{PROLOGUE}\n{script}\nfinish reboot"

    def run(self, script: str) -> str:
        """Boot, and return all that the console printed."""
        kernel = self.soc.kernel
        qemu = self.qemu()
        ended = threading.Event()
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "board.dtb").write_bytes(self.blob)
            if register := self.soc.overwritten_early:
                qemu += emulated.shared_ram(folder, MEGABYTES)
                threading.Thread(target=restore_register, args=(
                    folder / "ram",
                    self.address_in_virt(register) - emulated.RAM_BASE,
                    self.reset_values[register], ended)).start()
            try:
                return emulated.execute(
                    qemu, folder, kernel.arch, kernel.image,
                    folder / "board.dtb", self.whole_script(script),
                    [*self.modules(), software.tool(kernel.arch)],
                    COMMAND_LINE).raw
            finally:
                ended.set()

    def boot(self, script: str) -> SocConsole:
        """Run a script with the commands of init.sh and of the prologue."""
        return SocConsole(self.run(script), self.soc, self.wiring, self.pads)

    def boot_once(self, script: str) -> SocConsole:
        """Do as boot() does, but reuse the log of an identical boot.

        lvds-panel is not compared, because on the board it only sets the mode.
        """
        key = digest(
            self.blob, self.soc.kernel.identity, *self.qemu(), COMMAND_LINE,
            self.whole_script(script),
            Path(emulated.__file__).with_name("init.sh").read_bytes(),
            *(module.read_bytes() for module in self.modules()))

        def fill(folder: Path) -> None:
            (folder / "console.log").write_text(self.run(script))

        raw = (cached(f"boots/{key}", fill) / "console.log").read_text()
        return SocConsole(raw, self.soc, self.wiring, self.pads)
