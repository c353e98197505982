# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel check` on files that are not a board's tree, or not whole."""

import gzip
import random
from collections import Counter

import pytest

import trees
from rig import tree
from rig.datasheets import G185BGE, M190A1
from tool import refuses, tool

SOURCE = trees.alone(
    tree.display(M190A1, extra=tree.timing(89000000, trees.H2, trees.V2),
                 backlight="backlight = <&dimmer>;")
    + tree.display(G185BGE, index=1, backlight=tree.own_backlight()) + """
    dimmer: dimmer {
        compatible = "pwm-backlight"; pwms = <&pwm 0 1000000 0>;
        brightness-levels = <20 100>; num-interpolated-steps = <8>;
    };""")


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
        data = bytearray(blob)
        for _ in range(rng.choice((1, 1, 2, 8))):
            at = rng.randrange(rng.choice((40, *[len(data) - 4] * 9))) & ~3
            if rng.random() < 0.5:
                data[at + rng.randrange(4)] ^= 1 << rng.randrange(8)
            else:
                data[at:at + 4] = rng.choice((
                    0, 1, 2, 3, 9, rng.randrange(40), 2**31 - 1, 2**32 - 12,
                    2**32 - 1)).to_bytes(4, "big")
        (tmp_path / "mutant.dtb").write_bytes(data)
        statuses[tool("check", tmp_path / "mutant.dtb").returncode] += 1
    assert min(statuses[status] for status in (0, 1, 2)) > 5
