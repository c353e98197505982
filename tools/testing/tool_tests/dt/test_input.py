# SPDX-License-Identifier: GPL-2.0-only
"""Inputs that are not a board's tree, or not a whole one."""

import gzip
import os

import pytest

from rig import fdt, tree
from rig.host import run
from rig.kernel import KERNELS
from tool_tests.boards import board, imx6
from tool_tests.harness import check, named, printed_commands, rejects, tool

SOURCE = "/dts-v1/; / { model = \"mine\"; };"
OVERLAY = "/dts-v1/; /plugin/; &host { status = \"okay\"; };"


@pytest.fixture
def blob(tmp_path):
    return board(tmp_path, imx6()).read_bytes()


@pytest.mark.parametrize("error_id, make", named({
    "empty": ("input-empty", lambda blob: b""),
    "source": ("input-source", lambda blob: SOURCE.encode()),
    "source-with-bom": ("input-source",
                        lambda blob: SOURCE.encode("utf-8-sig")),
    "source-in-utf-16": ("input-source", lambda blob: SOURCE.encode("utf-16")),
    "last-byte-lost": ("input-truncated", lambda blob: blob[:-1]),
    "half-a-header": ("input-truncated", lambda blob: blob[:10]),
    "second-blob-cut": ("input-truncated", lambda blob: blob + blob[:-1]),
    "overwritten": ("input-damaged",
                    lambda blob: blob[:64].ljust(len(blob), b"\xff")),
    "gzip": ("input-compressed", gzip.compress),
    "android-dtbo": ("input-android-dtbo",
                     lambda blob: b"\xd7\xb7\xab\x1e" + bytes(60) + blob),
    "android-boot": ("input-android-boot",
                     lambda blob: b"ANDROID!" + bytes(17 << 20)),
    "arm64-kernel": ("input-kernel",
                     lambda blob: bytes(56) + b"ARM\x64" + bytes(17 << 20)),
    "program": ("input-unknown", lambda blob: b"\x7fELF" + bytes(100)),
    "too-large": ("input-too-large", lambda blob: blob + bytes(16 << 20)),
}))
def test_another_kind_of_file_is_named(tmp_path, blob, error_id, make):
    (tmp_path / "input").write_bytes(make(blob))
    rejects(error_id, "check", tmp_path / "input")


@pytest.mark.parametrize("error_id, source", named({
    "overlay": ("input-overlay", OVERLAY),
    "fit-image": ("input-fit-image", "/dts-v1/; / { images { }; };"),
    "too-deep": ("tree-limit", "/dts-v1/; / {" + "n {" * 100 + "};" * 101),
}))
def test_another_kind_of_blob_is_named(tmp_path, error_id, source):
    rejects(error_id, "check", tree.compile_tree(source, tmp_path / "input"))


@pytest.mark.parametrize("name, value", named({
    "strings": ("compatible", fdt.text(*["a"] * 1025)),
    "cells": ("assigned-clocks", fdt.cells(*[0] * 1025)),
}))
def test_a_list_over_the_limit_is_refused(tmp_path, blob, name, value):
    root = fdt.from_bytes(blob)
    root.at("ccm").properties[name] = value
    text = rejects("tree-limit", "check", root.save(tmp_path / "long.dtb"))
    assert f"{name} of /ccm" in text and "1024" in text


def test_paths_that_hold_no_tree(tmp_path):
    assert "absent" in rejects("input-unreadable", "check",
                               tmp_path / "absent")
    rejects("input-directory", "check", tmp_path)
    rejects("input-too-large", "check", "/dev/zero")


@pytest.mark.parametrize("gap", (0, 3, 512), ids="gap-of-{}".format)
def test_every_blob_of_a_file_is_checked(tmp_path, blob, gap):
    wrong = board(tmp_path, imx6(), panel="rotation = <1>;").read_bytes()
    (tmp_path / "both").write_bytes(blob + bytes(gap) + wrong + bytes(gap))
    report = check(tmp_path / "both")
    assert [panel.blob for panel in report.panels] == [1, 2]
    assert (report.finding.id, report.finding.blob) == ("rotation", 2)
    rejects("input-several-blobs", "overlay", tmp_path / "both", "G185BGE")


def test_standard_input_is_read_like_a_file(tmp_path):
    path = board(tmp_path, imx6())
    with path.open() as file:
        assert check("-", stdin=file) == check(path)
    rejects("input-empty", "check", "-")


def test_an_unpacked_tree_is_read_like_its_blob(tmp_path):
    path = board(tmp_path, imx6(), panel="rotation = <1>;")
    for node_path, node in fdt.load(path).paths():
        folder = tmp_path / f"base{node_path}"
        folder.mkdir()
        for name, value in node.properties.items():
            (folder / name).write_bytes(value)
    (tmp_path / "base/#address-cells").write_bytes(fdt.cells(2))
    unpacked = check(tmp_path / "base")
    assert unpacked.panels == check(path).panels
    assert unpacked.finding_ids == ["rotation"]


def follow_advice(folder, error_id, name):
    """Run the commands that `check` advises, and return the new files.

    No file that was there before may change.
    """
    before = {file: file.read_bytes() for file in folder.iterdir()}
    commands = printed_commands(rejects(error_id, "check", "--", name,
                                        cwd=folder))
    environment = {**os.environ, "LINUX": str(KERNELS["7.3"].source)}
    for command in commands:
        run("sh", "-c", command, cwd=folder, env=environment)
    assert {file: file.read_bytes() for file in before} == before
    return sorted(set(folder.iterdir()) - set(before))


@pytest.mark.parametrize("name", (
    "mine.dts", "board.dtb", "-mine.dts", "it's my board;x.dts"))
def test_the_advised_command_compiles_a_source(tmp_path, blob, name):
    (tmp_path / name).write_text(SOURCE)
    compiled, = follow_advice(tmp_path, "input-source", name)
    assert fdt.load(compiled).strings("model") == ["mine"]


def test_the_advised_command_compiles_a_source_with_includes(tmp_path, blob):
    (tmp_path / "it's mine.dts").write_text(
        '#include "arm64/freescale/imx8mp-evk.dts"\n')
    compiled, = follow_advice(tmp_path, "input-source", "it's mine.dts")
    assert check(compiled).finding_ids == ["no-panel"]


def test_the_advised_commands_apply_an_overlays_source(tmp_path, blob):
    (tmp_path / "panel.dtso").write_text(OVERLAY)
    merged, _ = follow_advice(tmp_path, "input-source", "panel.dtso")
    assert fdt.load(merged).labelled("host").strings("status") == ["okay"]


@pytest.mark.parametrize("name", ("merged.dtb", "it's my panel;x.dtbo"))
def test_the_advised_command_applies_an_overlay(tmp_path, blob, name):
    tree.compile_tree(OVERLAY, tmp_path / name)
    merged, = follow_advice(tmp_path, "input-overlay", name)
    assert fdt.load(merged).labelled("host").strings("status") == ["okay"]


@pytest.mark.parametrize("name", ("my zImage", "board.dtb"))
def test_the_advised_command_extracts_a_blob(tmp_path, blob, name):
    false_magic = b"\xd0\x0d\xfe\xed" + bytes(99)
    (tmp_path / name).write_bytes(bytes(999) + false_magic + blob * 2)
    extracted, = follow_advice(tmp_path, "input-contains-blob", name)
    assert extracted.read_bytes() == blob


def test_a_node_is_found_by_label_and_by_path(tmp_path):
    path = board(tmp_path, imx6())
    outputs = {
        tool("timing", "G185BGE", "--board", path, "--replace", name).stdout
        for name in ("channel", "&channel", "/host/lvds-channel@0",
                     "&{/host/lvds-channel@0}", "/host/lvds-channel",
                     "//host/lvds-channel@0/")}
    assert len(outputs) == 1 and outputs != {""}
