# SPDX-License-Identifier: GPL-2.0-only
"""Our packages on Debian 13, with its kernel, udev, systemd and Weston."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest

from rig import board, mirror, pins, software, tree
from rig.datasheets import G185BGE
from rig.debian import archive
from rig.host import DRIVER, RigError, cached, digest, run
from rig.kernel import ARM, KERNELS

HERE = Path(__file__).parent
SUDO = ["sudo"] if os.geteuid() else []
# Debian's kernel has no drivers for the emulated board's clock generator and
# PWM, so these two take their places.
STOCK_PARTS = """
&pll0 { compatible = "fixed-clock"; clock-frequency = <76000000>; };
&pwm { compatible = "brcm,bcm2835-pwm"; reg = <0 0x5f100000 0 0x28>; };
"""


def make_disk(step, *arguments):
    """Run make-disk in a user namespace that maps each id to itself."""
    machine = run("dpkg", "--print-architecture").strip()
    qemu = archive("trixie", machine).unpack("qemu-user") / "usr/bin/qemu-arm"
    with subprocess.Popen(
            [*SUDO, "unshare", "--user", "--mount", "sh", "-c",
             'echo $$; read _; exec "$@"', "-", HERE / "make-disk", step, qemu,
             *arguments], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, text=True, errors="replace") as inside:
        pid = int(inside.stdout.readline())
        for name in ("uid_map", "gid_map"):
            run(*SUDO, "tee", f"/proc/{pid}/{name}", input="0 0 65536")
        said, _ = inside.communicate("\n")
    if inside.returncode:
        raise RigError(said[-6000:])


def install(base, files, folder):
    software.copy(files, folder / "in/checkout")
    shutil.copy(HERE / "scenario", folder / "in")
    host = folder / "in/host"
    host.mkdir()
    for name in ("tiny/arcpgu.c", "bridge/lvds-codec.c"):
        shutil.copy(KERNELS["6.12"].source / "drivers/gpu/drm" / name, host)
    (host / "Kbuild").write_text("obj-m := arcpgu.o lvds-codec.o\n")
    make_disk("disk", base, folder)


@pytest.fixture(scope="module")
def boots(tmp_path_factory):
    """Return the consoles of the first boot, and of the boot after it."""
    recipe = (HERE / "make-disk").read_text().partition("folder=$1")[0]
    base = cached(f"stock/base-{digest(recipe)}", lambda folder: make_disk(
        "base", folder / "root.tar", *mirror.sources("trixie").values()))
    files = software.sources("Kbuild", "Makefile", "README.md", "dkms.conf",
                             "Documentation", DRIVER, "tools/lvds-panel",
                             "tools/packaging")
    key = software.key(files + software.sources(HERE / "make-disk",
                                                HERE / "scenario"))
    system = cached(f"stock/disk-{key}", lambda folder: install(
        base / "root.tar", files, folder))

    folder = tmp_path_factory.mktemp("stock")
    run("cp", "--sparse=always", system / "disk", folder)
    blob = tree.compile_tree(
        f"{board.machine_tree(ARM)} / {{ {tree.COMMON}"
        + tree.display(G185BGE, backlight=tree.own_backlight())
        + f"}}; {STOCK_PARTS}", folder / "board.dtb")
    return [board.converse([
        "timeout", "1500", *board.virt(ARM), *board.shared_ram(folder),
        *board.HEADLESS, *board.VIRTUAL_TIME, "-no-reboot", "-serial", "stdio",
        "-drive", f"file={folder}/disk,format=raw,if=none,id=d,cache=unsafe",
        "-device", "virtio-blk-pci,drive=d", "-kernel", f"{system}/vmlinuz",
        "-initrd", f"{system}/initrd", "-dtb", str(blob), "-append",
        f"{board.COMMAND_LINE} root=/dev/vda rw console=ttyAMA0 mem=448M "
        "cma=48M systemd.show_status=0 systemd.mask=getty@tty1.service "
        # arcpgu keeps the console's pixel format until the next full modeset.
        "video=LVDS-1:1366x768-32"],
        folder) for _ in range(2)]


def test_udev_loads_it_in_the_initramfs(boots):
    """Only our hook adds the driver and its suppliers to the image."""
    assert "armmp" in boots[0].output("release")
    assert boots[0].output("early") == "enabled"
    assert boots[0].complaints() == []


def test_fbcon_and_weston_have_a_picture(boots):
    console, weston = (frame.picture.getpixel((683, 500))
                       for frame in boots[0].frames)
    assert console[0] > 100 and console[1:] == (0, 0)
    assert weston == (0, 0, 255)
    assert boots[0].status("console") == 0, boots[0].output("console")


def test_westons_idle_blank_keeps_the_power_sequence(boots):
    first = boots[0]
    edges = [edge for edge in first.edges if edge.ms < first.when("measured")]
    assert pins.measure(edges).violations(G185BGE) == []
    assert pins.measure(edges).kept(G185BGE) == set(G185BGE.limits)
    assert "the screen is blanked" in first.output("idle")
    assert first.status("idle") == 0


def test_the_brightness_outlasts_a_reboot(boots):
    assert boots[1].output("brightness") == "77"
