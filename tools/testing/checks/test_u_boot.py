# SPDX-License-Identifier: GPL-2.0-only
"""Run the lines of booting.rst in a real U-Boot under QEMU."""

import re
import struct
import subprocess
import textwrap

import pytest

from rig import board
from rig.debian import archive
from rig.host import REPO, run
from tool_tests.boards import real
from tool_tests.harness import apply_overlay, overlay

# The start of the Orange Pi PC's RAM, and its U-Boot's fdt_addr_r.
RAM, FDT_ADDR = 0x40000000, 0x43000000
BLOCKS = [textwrap.dedent(block) for block in re.findall(
    r"::\n\n((?:    .*\n)+)",
    (REPO / "Documentation/booting.rst").read_text())]


def manual(words):
    """Return the only example of the page that contains `words`."""
    block, = (block for block in BLOCKS if words in block)
    return block


def make_card(folder):
    """Write an SD card with U-Boot, and a partition that holds folder/boot."""
    loader = next(archive("trixie", "armhf").unpack("u-boot-sunxi").glob(
        "**/orangepi_pc_plus/u-boot-sunxi-with-spl.bin"))
    card = bytearray(16 << 20)
    card[446:462] = struct.pack("<4xB3xII", 0x83, 2048, 28672)
    card[510:512] = b"\x55\xaa"
    card[8192:8192 + loader.stat().st_size] = loader.read_bytes()
    (folder / "card").write_bytes(card)
    run("mke2fs", "-q", "-t", "ext2", "-E", "offset=1048576", "-d",
        folder / "boot", folder / "card", "14M")


def u_boot(folder, commands):
    """Type the commands. Return U-Boot's output and the tree it would boot."""
    make_card(folder)
    said, pending = "", list(commands)
    with subprocess.Popen(
            ["timeout", "200", "qemu-system-arm", "-M", "orangepi-pc",
             *board.HEADLESS, *board.shared_ram(folder, 1024), "-serial",
             "stdio", "-drive", f"file={folder}/card,if=sd,format=raw"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
            errors="replace") as machine:
        while letter := machine.stdout.read(1):
            said += letter
            if said.endswith("stop autoboot"):
                print(end=" ", file=machine.stdin, flush=True)
            elif said.endswith("\n=> ") and pending:
                print(pending.pop(0), file=machine.stdin, flush=True)
            elif said.endswith("\n=> "):
                break
        machine.terminate()
    assert pending == [], said

    with (folder / "ram").open("rb") as ram:
        ram.seek(FDT_ADDR - RAM)
        (folder / "booted.dtb").write_bytes(ram.read(1 << 20))
    return said, folder / "booted.dtb"


def source(blob):
    return re.sub(r"/memreserve/.*\n", "",
                  run("dtc", "-q", "-s", "-I", "dtb", "-O", "dts", blob))


@pytest.fixture
def boot(tmp_path):
    """The boot partition: the board's blob, the overlay, and both merged."""
    folder = tmp_path / "boot"
    (folder / "extlinux").mkdir(parents=True)
    blob = real("sun7i-a20-cubieboard2")
    (folder / "board.dtb").write_bytes(blob.read_bytes())
    merged = apply_overlay(blob, overlay(blob, "G185BGE", "--vcc-gpio=PH7"),
                           folder)
    merged.rename(folder / "board-panel.dtb")
    (folder / "applied.dtbo").rename(folder / "panel.dtbo")
    return folder


def test_commands(boot):
    lines = manual("fdt apply").splitlines()
    _, booted = u_boot(boot.parent, lines)
    assert source(booted) == source(boot / "board-panel.dtb")

    said, _ = u_boot(boot.parent,
                     [line for line in lines if "resize" not in line])
    assert "FDT_ERR_NOSPACE" in said


@pytest.mark.parametrize("words", ("fdtoverlays", "fdt /board-panel.dtb"),
                         ids=("overlay", "merged-blob"))
def test_extlinux(boot, words):
    """The kernel is all zeros, so U-Boot stops when the tree is ready."""
    (boot / "extlinux/extlinux.conf").write_text(manual(words))
    (boot / "vmlinuz").write_bytes(bytes(4096))
    _, booted = u_boot(boot.parent, [
        "sysboot mmc 0:1 any $scriptaddr /extlinux/extlinux.conf"])
    assert source(booted) == source(boot / "board-panel.dtb")
