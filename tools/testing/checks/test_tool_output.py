# SPDX-License-Identifier: GPL-2.0-only
"""`overlay` on a board with no panel, its --output, and stale overlays."""

import os
import re
import shutil

import pytest

from tool_tests.boards import board, host
from rig import fdt, real_boards, software
from rig.debian import archive
from rig.host import REPO, attempt, run
from rig.kernel import KERNELS
from test_tool_overlay import SWITCH, fails, light, old_board, phandle
from tool import apply_overlay, refuses, report, tool

FREE = ("--vcc-gpio", "GPIO1_IO10")


def real(name):
    return real_boards.named(KERNELS["7.3"], name)


def written(tmp_path, blob, *flags, panel="G185BGE"):
    said = tool("overlay", blob, panel, *flags, "--output", tmp_path / "out")
    assert said.returncode == 0, said.stderr
    assert report(tmp_path / "out").findings == []
    return fdt.load(tmp_path / "out"), said


def enabled(root, *labels):
    live = dict(root.paths(enabled=True))
    return [root.path_of(label) in live for label in labels]


@pytest.mark.parametrize("name, pin, labels", [
    ("imx8mp-evk", "GPIO1_IO10", "lvds_bridge lcdif2"),
    ("imx6q-wandboard", "GPIO1_IO09", "ldb"),
    ("imx93-11x11-frdm", "GPIO2_IO04", "lvds_bridge lcdif media_blk_ctrl"),
    ("k3-am625-sk", "GPIO0_38", "oldi0 dss"),
    ("rk3288-firefly", "GPIO7_B2", "lvds vopb vopl vopb_mmu vopl_mmu"),
    ("px30-ringneck-haikou", "GPIO0_A1",
     "lvds dsi_dphy vopb vopb_mmu display_subsystem"),
    ("sun8i-a33-olinuxino", "PL2", "tcon0 de")])
def test_an_unused_output_gets_all_that_it_needs(tmp_path, name, pin, labels):
    assert not all(enabled(fdt.load(real(name)), *labels.split()))
    root, said = written(tmp_path, real(name), "--vcc-gpio", pin)
    assert all(enabled(root, *labels.split()))
    assert "the light ignores the power sequence" in said.stderr


def test_replace_picks_one_of_several(tmp_path):
    for name, node in (("imx6q-wandboard", "/ldb/lvds-channel@1"),
                       ("imx8mp-evk", "ldb_lvds_ch1")):
        root, _ = written(tmp_path, real(name), "--vcc-gpio", "GPIO1_IO09"
                          if "6q" in name else FREE[1], "--replace", node)
        ours, = (panel for title, panel in root.children.items()
                 if title.startswith("panel-monitor"))
        end = root.by_phandle(*ours.at("port/endpoint").cells(
            "remote-endpoint"))
        assert end in (root.at if "/" in node else root.labelled)(node).walk()


def test_an_output_in_use_is_never_taken(tmp_path):
    fails("feeds /lvds-decoder", real("r8a77970-eagle"), "G185BGE")
    evb, pin = real("px30-evb"), ("--vcc-gpio", "GPIO3_C4")
    fails("--replace /dsi@ff450000/panel@0", evb, "G185BGE", *pin)
    root, _ = written(tmp_path, evb, *pin, "--replace=/dsi@ff450000/panel@0")
    assert enabled(root, "lvds", "dsi") == [True, False]


def test_backlight_options(tmp_path):
    blob = old_board(tmp_path)
    root, _ = written(tmp_path, blob, *SWITCH, "--pwm", "&pwm 1:inverted",
                      "--backlight-gpio=gpio:7:low", "--backlight-supply=V12")
    panel = root.at("panel-monitor")
    assert panel.cells("pwms") == (phandle(root, "pwm"), 1, 1000000, 1)
    assert panel.cells("backlight-enable-gpios")[1:] == (7, 1)
    assert panel.cells("backlight-supply") == (phandle(root, "v12"),)

    assert "cannot be dimmed" in written(
        tmp_path, blob, *SWITCH, "--backlight-gpio=gpio:7")[1].stderr
    fails("5000 mV", blob, "G185BGE", *SWITCH, "--backlight-supply=v5")
    for flag, words in (("--pwm=gpio", "/pwm  pwm"), ("--pwm=pwm:99", "0 to"),
                        ("--backlight-supply=pwm", "/regulator-v12  v12")):
        refuses(words, "overlay", blob, "G185BGE", *SWITCH, flag)


def test_a_spare_backlight_is_taken_only_by_its_pwm(tmp_path):
    root = fdt.load(old_board(tmp_path, host("st,stm32mp25-lvds", 1)
                              + light()))
    del root.children["panel"]
    root.labelled("out0").drop("remote-endpoint")
    blob = root.save(tmp_path / "bare.dtb")
    for flags, stays in (((), True), (("--pwm=pwm:2",), False)):
        assert enabled(written(tmp_path, blob, *SWITCH, *flags)[0],
                       "light") == [stays]


def test_output_is_what_the_printed_steps_make(tmp_path):
    blob = real("imx8mp-evk")
    _, said = written(tmp_path, blob, *FREE)
    plain = tool("overlay", blob, "G185BGE", *FREE)
    assert said.stdout == plain.stdout
    assert len({run("dtc", "-q", "-s", "-I", "dtb", "-O", "dts", each)
                for each in (tmp_path / "out",
                             apply_overlay(blob, plain, tmp_path))}) == 1


def test_output_is_whole_or_absent(tmp_path):
    blob, folder = old_board(tmp_path), tmp_path / "boot"
    folder.mkdir()
    (folder / "old").write_text("old")
    (tmp_path / "link").symlink_to(blob)
    line = ("overlay", blob, "G185BGE", *SWITCH, "--output")
    for name, words in ((blob, "which is the input"),
                        (tmp_path / "link", "which is the input"),
                        (folder, "no regular file"), ("-", "where the source"),
                        (folder / "none/x", "cannot write")):
        refuses(words, *line, name)

    program = software.sanitized_tool()
    said = attempt(program, *line, folder / "old", env={
        **os.environ, "PATH": str(folder)})
    assert said.returncode == 2 and "device-tree-compiler" in said.stdout
    # The limit lets the overlay through, but not the merged tree.
    said = attempt("prlimit", "--fsize=20000", program, "overlay",
                   real("imx8mp-evk"), "G185BGE", *FREE, "--output",
                   folder / "old")
    assert said.returncode == 2 and "File too large" in said.stdout

    old_board(tmp_path, changes='/ { a { compatible = "auo,g185xw0"; }; };')
    fails("was not written", *line[1:], folder / "old")
    assert [(file.name, file.read_text()) for file in folder.iterdir()] == [
        ("old", "old")]


def test_a_blob_inside_an_image(tmp_path):
    blob = board(tmp_path, "").read_bytes()
    image = tmp_path / "my zImage"
    image.write_bytes(bytes(999) + b"\xd0\x0d\xfe\xed" + bytes(99) + blob * 2)
    (tmp_path / "board.dtb").unlink()
    run("sh", "-c", tool("check", image).stderr.split("with: ")[1],
        cwd=tmp_path)
    assert (tmp_path / "board.dtb").read_bytes() == blob
    for start, words in ((b"ANDROID!", "unpack_bootimg"),
                         (bytes(56) + b"ARM\x64", "kernel image")):
        image.write_bytes(start + bytes(17 << 20))
        refuses(words, "overlay", image, "G185BGE")


def debians_blob(name):
    debian = archive("trixie", "armhf")
    package = debian.field("linux-image-armmp", "Depends").split()[0]
    return next(debian.unpack(package).rglob(f"{name}.dtb"))


def test_a_stale_overlay_is_recognised(tmp_path):
    old = debians_blob("imx6q-sabresd")
    said = tool("overlay", old, "G185BGE", "--vcc-gpio=GPIO6_IO15")
    assert "again after each kernel upgrade" in said.stderr
    assert "bootloader apply" not in said.stderr
    assert report(apply_overlay(old, said, tmp_path)).findings == []

    # Another build of the same tree, in which two phandles have traded places
    root = fdt.load(old)
    first, second = (root.at(f"soc/bus@2000000/gpio@{address}")
                     for address in ("20b0000", "209c000"))
    first.properties["phandle"], second.properties["phandle"] = (
        second.properties["phandle"], first.properties["phandle"])
    run("fdtoverlay", "-i", root.save(tmp_path / "new.dtb"), "-o",
        tmp_path / "stale.dtb", tmp_path / "panel.dtbo")
    _, cause, fix = report(tmp_path / "stale.dtb").findings[0]
    assert "stale" in cause and "is now /soc/bus@2000000/gpio@209c" in cause
    assert "generate the overlay again" in fix


def test_the_readmes_quick_start(tmp_path):
    """Its very lines, on the blob that Debian 13 ships"""
    command, = re.findall(r"^    (lvds-panel overlay (?:.*\\\n)*.*)",
                          (REPO / "README.md").read_text(), re.M)
    shutil.copy(debians_blob(command.split()[2][:-4]), tmp_path)
    run("sh", "-c", command, cwd=tmp_path, env={**os.environ, "PATH": (
        f"{software.sanitized_tool().parent}:{os.environ['PATH']}")})
    said = report(tmp_path / re.search(r"--output (\S+)", command)[1])
    assert (said.panels, said.findings) == (1, [])
    assert "not checked:" not in said.text
