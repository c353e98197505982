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
COMMAND_LINE = ("console_msg_format=syslog loglevel=8 panic=-1 "
                "printk.devkmsg=on tp_printk trace_event=gpio_value,pwm_apply")
HEADLESS = ("-nic", "none", "-display", "none", "-monitor", "none")
# Time is a count of instructions, so a busy host cannot move a measurement.
VIRTUAL_TIME = ("-icount", "shift=0,sleep=off", "-rtc", "clock=vm")
# Hears each line of the console as it comes
Watcher = Callable[[str], None] | None


def virt(arch: Arch, megabytes: int = 512) -> list[str]:
    return [arch.qemu, "-M", "virt,highmem=off", "-cpu", arch.cpu,
            "-m", str(megabytes)]


def shared_ram(folder: Path, megabytes: int = 512) -> list[str]:
    """Options that make the machine's RAM the file `ram` in this folder."""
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
    """Do what the display controller would, from its registers."""
    with ram.open("rb") as memory:
        memory.seek(tree.DISPLAY_REGISTERS - RAM_BASE)
        registers = struct.unpack("<17I", memory.read(17 * 4))
        vtotal, htotal = (1 + n for n in divmod(registers[4], 1 << 16)[::-1])
        vblank, hblank = (1 + n for n in divmod(registers[7], 1 << 16)[::-1])
        if not registers[0] & 2:
            raise RigError("the display controller is not running")
        size = (htotal - hblank, vtotal - vblank)
        memory.seek(registers[16] - RAM_BASE)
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
                # Not every machine has a driver to do so.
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
    """Boot with our module at hand; the script has the verbs of init.sh."""
    if kernel.number < (6, 1):
        # Its tp_printk reads memory that it never set.
        arguments += " init_on_alloc=1"
    return boot_image(kernel.arch, kernel.image, nodes, script,
                      [software.driver(kernel), *software.helpers(kernel),
                       *files], arguments, limit_s, watch)
