# SPDX-License-Identifier: GPL-2.0-only
"""Boot the emulated board with a device tree, and run a scenario on it."""

import functools
import shutil
import struct
import subprocess
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

from PIL import Image

from . import software, tree
from .console import Console, Frame
from .host import RigError, run
from .kernel import Arch, Kernel

RAM_BASE = 0x40000000

# The offsets of arcpgu's registers, and a bit of the first
ARCPGU_CONTROL = 0x00
ARCPGU_TOTALS = 0x10
ARCPGU_BLANKING = 0x1c
ARCPGU_BUFFER = 0x40
ARCPGU_ENABLED = 0x2

COMMAND_LINE = ("console_msg_format=syslog loglevel=8 panic=-1 "
                "printk.devkmsg=on tp_printk trace_event=gpio_value,pwm_apply")
HEADLESS = ("-nic", "none", "-display", "none", "-monitor", "none")
# Time is a count of instructions, so a busy machine cannot change a delay.
VIRTUAL_TIME = ("-icount", "shift=0,sleep=off", "-rtc", "clock=vm")
# This is called with each line of the console as it arrives.
Watcher = Callable[[str], None] | None


def virt(arch: Arch, megabytes: int = 512) -> list[str]:
    return [arch.qemu, "-M", "virt,highmem=off", "-cpu", arch.cpu,
            "-m", str(megabytes)]


def shared_ram(folder: Path, megabytes: int = 512) -> list[str]:
    """Return options that put the machine's RAM in the file folder/ram."""
    with (folder / "ram").open("wb") as file:
        file.truncate(megabytes << 20)
    return ["-M", "memory-backend=ram", "-object",
            f"memory-backend-file,id=ram,size={megabytes}M,share=on,"
            f"mem-path={folder}/ram"]


def dump_tree(qemu: list[str], folder: Path) -> Path:
    run(*qemu, *HEADLESS, "-M", f"dumpdtb={folder}/virt.dtb")
    return folder / "virt.dtb"


@functools.cache
def machine_tree(arch: Arch) -> str:
    with tempfile.TemporaryDirectory() as folder:
        source = run("dtc", "-q", "-O", "dts",
                     dump_tree(virt(arch), Path(folder)))
    return source + """
gpio: &{/pl061@9030000} { };
/ { /delete-node/ gpio-keys; };
"""


def scan_out(ram: Path) -> Frame:
    """Read the frame that arcpgu's registers tell it to show."""
    with ram.open("rb") as memory:
        memory.seek(tree.DISPLAY_REGISTERS - RAM_BASE)
        registers = memory.read(0x100)
        control, = struct.unpack_from("<I", registers, ARCPGU_CONTROL)
        if not control & ARCPGU_ENABLED:
            raise RigError("the display controller is not running")

        def lines_and_pixels(offset: int) -> tuple[int, int]:
            """A register holds both figures, each less one."""
            lines, pixels = struct.unpack_from("<HH", registers, offset)
            return lines + 1, pixels + 1

        vtotal, htotal = lines_and_pixels(ARCPGU_TOTALS)
        vblank, hblank = lines_and_pixels(ARCPGU_BLANKING)
        size = (htotal - hblank, vtotal - vblank)
        buffer, = struct.unpack_from("<I", registers, ARCPGU_BUFFER)
        memory.seek(buffer - RAM_BASE)
        pixels = memory.read(size[0] * size[1] * 4)
    return Frame(htotal, vtotal,
                 Image.frombytes("RGB", size, pixels, "raw", "BGRX"))


def initramfs(folder: Path, arch: Arch, script: str,
              files: Iterable[Path]) -> Path:
    root = folder / "root"
    (root / "bin").mkdir(parents=True)
    shutil.copy(Path(__file__).with_name("init.sh"), root / "init")
    (root / "init").chmod(0o755)
    (root / "scenario").write_text(script + "\n")
    release = ""
    for file in files:
        target = root / "bin"
        if file.suffix == ".ko":
            release = run("modinfo", "-F", "vermagic", file).split()[0]
            target = root / "lib/modules" / release
            target.mkdir(parents=True, exist_ok=True)
        shutil.copy(file, target)
    if release:
        run("depmod", "-b", root, release)
    image = folder / "initramfs"
    image.write_bytes(software.user_space(arch) + software.pack(root))
    return image


def execute(qemu: list[str], folder: Path, arch: Arch, image: Path, blob: Path,
            script: str, files: Iterable[Path], arguments: str,
            limit_s: int = 120, watch: Watcher = None) -> Console:
    command = [
        "timeout", str(limit_s), *qemu, *HEADLESS, *VIRTUAL_TIME, "-no-reboot",
        "-serial", "stdio", "-kernel", str(image), "-dtb", str(blob),
        "-initrd", str(initramfs(folder, arch, script, files)),
        "-append", f"{COMMAND_LINE} {arguments}"]
    return converse(command, folder, watch)


def converse(command: list[str], folder: Path,
             watch: Watcher = None) -> Console:
    """Run QEMU to its end, and take a frame whenever the board asks."""
    raw, frames = [], []
    with subprocess.Popen(command, stdin=subprocess.PIPE, text=True,
                          stdout=subprocess.PIPE, errors="replace",
                          stderr=subprocess.STDOUT) as machine:
        assert machine.stdin and machine.stdout
        try:
            for line in machine.stdout:
                raw.append(line)
                if watch:
                    watch(line)
                if line.rstrip().endswith("@snapshot"):
                    frames.append(scan_out(folder / "ram"))
                    print(file=machine.stdin, flush=True)
                # Not every machine has a driver that can restart it.
                if "reboot: Restarting" in line:
                    break
        finally:
            machine.terminate()
    console = Console("".join(raw), frames)
    if "@done" not in console.raw:
        raise RigError("the board did not finish:\n" + "".join(raw[-80:]))
    return console


def boot_image(arch: Arch, image: Path, nodes: str, script: str,
               files: Iterable[Path], arguments: str = "",
               limit_s: int = 120, watch: Watcher = None) -> Console:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        blob = tree.compile_tree(
            f"{machine_tree(arch)} / {{ {tree.COMMON} {nodes} }};",
            folder / "board.dtb")
        qemu = virt(arch)
        if "snapshot" in script or "pattern" in script:
            qemu += shared_ram(folder)
        return execute(qemu, folder, arch, image, blob, script, files,
                       f"console=ttyAMA0 mem=448M cma=48M {arguments}",
                       limit_s, watch)


def boot(kernel: Kernel, nodes: str, script: str, *, arguments: str = "",
         files: Iterable[Path] = (), limit_s: int = 120,
         watch: Watcher = None) -> Console:
    """Run a script, which can load our module and use init.sh's commands."""
    if kernel.number < (6, 1):
        # On these kernels, tp_printk reads memory that it has never set.
        arguments += " init_on_alloc=1"
    return boot_image(kernel.arch, kernel.image, nodes, script,
                      [software.driver(kernel), *software.helpers(kernel),
                       *files], arguments, limit_s, watch)
