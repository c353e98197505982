# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel check` on files that are not a board's tree, or not whole."""

import gzip
import random
from collections import Counter

import pytest

import trees
from rig import tree
from rig.datasheets import G185BGE, M190A1
from rig.host import run
from rig.kernel import KERNELS
from tool import mutated, refuses, report, tool

SOURCE = trees.alone(
    tree.display(M190A1, extra=tree.timing(89000000, trees.H2, trees.V2),
                 backlight="backlight = <&dimmer>;")
    + tree.display(G185BGE, index=1, backlight=tree.own_backlight()) + """
    dimmer: dimmer {
        compatible = "pwm-backlight"; pwms = <&pwm 1 1000000 0>;
        brightness-levels = <20 100>; num-interpolated-steps = <8>;
    };""") + "/delete-node/ &v3; /delete-node/ &v5; /delete-node/ &v12;"


@pytest.fixture
def blob(tmp_path):
    return tree.compile_tree(SOURCE, tmp_path / "good.dtb").read_bytes()


@pytest.mark.parametrize("words, make", [
    ("is empty", lambda blob: b""),
    ("source text", lambda blob: SOURCE.encode()),
    ("source text", lambda blob: SOURCE.encode("utf-8-sig")),
    ("source text", lambda blob: SOURCE.encode("utf-16")),
    ("truncated", lambda blob: blob[:-1]),
    ("truncated", lambda blob: blob[:10]),
    ("damaged", lambda blob: blob[:64] + b"\xff" * (len(blob) - 64)),
    ("compressed", gzip.compress),
    ("Android dtbo", lambda blob: b"\xd7\xb7\xab\x1e" + bytes(60) + blob),
    ("blob 2 of", lambda blob: blob + blob[:-1]),
    ("not a device tree", lambda blob: b"\x7fELF" + bytes(100)),
    ("limit of 16 MiB", lambda blob: blob + bytes(16 << 20)),
])
def test_other_files_are_named(tmp_path, blob, words, make):
    (tmp_path / "input").write_bytes(make(blob))
    refuses(words, "check", tmp_path / "input")


@pytest.mark.parametrize("words, source", [
    ("fdtoverlay -i", "/dts-v1/; /plugin/; &lvds { status = \"okay\"; };"),
    ("FIT image", "/dts-v1/; / { images { }; };"),
    ("deeper than", "/dts-v1/; / {" + "n {" * 100 + "};" * 101)])
def test_other_blobs_are_named(tmp_path, words, source):
    refuses(words, "check", tree.compile_tree(source, tmp_path / "input"))


@pytest.mark.parametrize("gap", (0, 3, 512))
def test_every_blob_of_a_file_is_checked(tmp_path, blob, gap):
    wrong = tree.compile_tree(SOURCE + '&dimmer { status = "disabled"; };',
                              tmp_path / "wrong.dtb").read_bytes()
    (tmp_path / "both").write_bytes(blob + bytes(gap) + wrong + bytes(gap))
    said = report(tmp_path / "both")
    assert (said.panels, len(said.findings)) == (4, 1)
    assert said.text.index("blob 2: test") < said.text.index("is disabled")
    refuses("several blobs", "overlay", tmp_path / "both", "G185BGE")


def test_standard_input(tmp_path, blob):
    with (tmp_path / "good.dtb").open() as file:
        assert tool("check", "-", stdin=file).stdout == tool(
            "check", tmp_path / "good.dtb").stdout
    refuses("standard input is empty", "check", "-")


def test_the_hint_for_a_source_with_includes_works(tmp_path):
    linux = KERNELS["6.12"].source
    source = tmp_path / "it's mine/board.dts"
    source.parent.mkdir()
    source.write_text('#include "arm64/freescale/imx8mp-evk.dts"\n')
    command = tool("check", source).stderr.split("source: ")[1]
    run("sh", "-c", f"LINUX={linux}; {command}", cwd=tmp_path)
    assert "no supported panel" in report(tmp_path / "board.dtb").text


def test_paths_that_hold_no_tree(tmp_path):
    refuses("No such file", "check", tmp_path / "absent")
    refuses("no device tree", "check", tmp_path)
    refuses("limit of 16 MiB", "check", "/dev/zero")


@pytest.mark.parametrize("seed", range(4))
def test_mutated_blobs_never_crash(tmp_path, blob, seed):
    """tool() fails on a signal, a hang or a sanitizer's report."""
    rng = random.Random(seed)
    assert tool("check", tmp_path / "good.dtb").returncode == 0
    statuses = Counter()
    for _ in range(250):
        (tmp_path / "mutant.dtb").write_bytes(mutated(blob, rng))
        statuses[tool("check", tmp_path / "mutant.dtb").returncode] += 1
    assert min(statuses[status] for status in (0, 1, 2)) > 5
