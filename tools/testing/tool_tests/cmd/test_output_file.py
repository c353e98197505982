# SPDX-License-Identifier: GPL-2.0-only
"""`overlay --output` writes a whole file or none, and never over its input."""

import os
import signal
import stat
import subprocess

import pytest

from rig import fdt, software
from rig.host import attempt, run
from tool_tests.boards import board, imx6, real
from tool_tests.harness import (apply_overlay, check, named, overlay, rejects,
                                tool)

PANEL = ("G185BGE", "--vcc-gpio", "gpio:20")


@pytest.fixture
def blob(tmp_path):
    """A board that has another panel. The test must leave it as it is."""
    path = board(tmp_path, imx6(), compatible="test,old-panel")
    before = path.read_bytes()
    yield path
    assert path.read_bytes() == before


@pytest.fixture
def old_file(tmp_path):
    """An earlier output, alone in its folder."""
    (tmp_path / "boot").mkdir()
    (tmp_path / "boot/out.dtb").write_text("old")
    return tmp_path / "boot/out.dtb"


def folder_of(file):
    return {each.name: each.read_bytes() for each in file.parent.iterdir()}


def test_the_blob_is_what_dtc_and_fdtoverlay_make(tmp_path):
    line = (real("imx8mp-evk"), "G185BGE", "--vcc-gpio", "GPIO1_IO10")
    plain = overlay(*line)
    written = overlay(*line, "--output", tmp_path / "out.dtb")
    assert written.stdout == plain.stdout
    applied = apply_overlay(real("imx8mp-evk"), plain, tmp_path)
    assert_same_tree(fdt.load(tmp_path / "out.dtb"), fdt.load(applied))


def assert_same_tree(ours, theirs):
    """Only the order, and the numbers that new phandles get, may differ."""
    our_nodes, their_nodes = dict(ours.paths()), dict(theirs.paths())
    assert our_nodes.keys() == their_nodes.keys()
    same_phandles = {node.cells("phandle") + their_nodes[path].cells("phandle")
                     for path, node in our_nodes.items()}
    for path, node in our_nodes.items():
        other = their_nodes[path]
        assert node.properties.keys() == other.properties.keys(), path
        for name, value in node.properties.items():
            if value != other.properties[name]:
                pairs = zip(node.cells(name), other.cells(name), strict=True)
                assert {(a, b) for a, b in pairs if a != b} <= same_phandles


@pytest.mark.parametrize("link", (os.symlink, os.link),
                         ids=("symbolic-link", "hard-link"))
def test_the_input_is_refused_under_any_name(tmp_path, blob, link):
    link(blob, tmp_path / "link.dtb")
    for output in (blob, tmp_path / "link.dtb"):
        rejects("output-is-input", "overlay", blob, *PANEL, "--output", output)


@pytest.mark.parametrize("name", ("-", "/dev/stdin"))
def test_the_file_behind_standard_input_is_refused(blob, name):
    with blob.open() as file:
        rejects("output-is-input", "overlay", name, "innolux,g185bge-l01",
                *PANEL[1:], "--output", blob, stdin=file)


def test_the_file_behind_a_pipe_is_refused(blob, old_file):
    def through_pipe(output):
        with subprocess.Popen(["cat", blob], stdout=subprocess.PIPE) as cat:
            return tool("overlay", "-", *PANEL, "--output", output,
                        stdin=cat.stdout)

    assert through_pipe(blob).refusal == "output-is-input"
    assert through_pipe(old_file).refusal is None


def test_a_copy_of_the_input_may_be_replaced(blob, old_file):
    old_file.write_bytes(blob.read_bytes())
    assert overlay(blob, *PANEL, "--output", old_file).refusal is None
    assert check(old_file).findings == []


@pytest.mark.parametrize("from_stdin", (False, True), ids=("file", "stdin"))
@pytest.mark.parametrize("output, error_id", named({
    "standard-output": ("-", "output-not-a-file"),
    "directory": (".", "output-not-a-file"),
    "fifo": ("fifo", "output-not-a-file"),
    "missing-directory": ("none/out.dtb", "output-unwritable"),
}))
def test_an_output_that_is_no_file(tmp_path, blob, from_stdin, output,
                                   error_id):
    os.mkfifo(tmp_path / "fifo")
    with blob.open() as file:
        rejects(error_id, "overlay", "-" if from_stdin else blob, *PANEL,
                "--output", output, stdin=file, cwd=tmp_path)
    assert {each.name for each in tmp_path.iterdir()} == {"board.dtb", "fifo"}


def test_an_unpacked_tree_is_not_written_as_a_blob(tmp_path):
    (tmp_path / "#address-cells").write_bytes(fdt.cells(1))
    rejects("output-from-running-tree", "overlay", tmp_path, "G185BGE",
            "--output", tmp_path / "out.dtb")


@pytest.mark.parametrize("mode", (0o600, 0o755), ids=oct)
def test_an_existing_file_keeps_its_mode(blob, old_file, mode):
    old_file.chmod(mode)
    assert overlay(blob, *PANEL, "--output", old_file).refusal is None
    assert stat.S_IMODE(old_file.stat().st_mode) == mode


def test_a_new_file_follows_the_umask(tmp_path, blob):
    overlay(blob, *PANEL, "--output", tmp_path / "new.dtb", umask=0o027)
    assert stat.S_IMODE((tmp_path / "new.dtb").stat().st_mode) == 0o640


def test_a_symbolic_link_is_followed(tmp_path, blob, old_file):
    (tmp_path / "link").symlink_to(old_file)
    overlay(blob, *PANEL, "--output", tmp_path / "link")
    assert (tmp_path / "link").is_symlink()
    assert check(old_file).findings == []


def test_a_refusal_leaves_the_old_file(blob, old_file):
    result = overlay(blob, "G185BGE", "--vcc-gpio", "gpio:20",
                     "--backlight-gpio", "gpio:20", "--output", old_file)
    assert result.returncode == 1
    assert folder_of(old_file) == {"out.dtb": b"old"}


def test_a_failed_write_leaves_the_old_file(blob, old_file):
    result = attempt("prlimit", "--fsize=100", software.sanitized_tool(),
                     "overlay", blob, *PANEL, "--output", old_file)
    assert result.returncode == 2 and "[output-unwritable]" in result.stdout
    assert folder_of(old_file) == {"out.dtb": b"old"}


@pytest.mark.parametrize("number", (signal.SIGINT, signal.SIGTERM,
                                    signal.SIGHUP), ids=lambda each: each.name)
def test_a_signal_leaves_no_temporary_file(tmp_path, blob, old_file, number):
    """The signal arrives in fsync(), when the temporary file exists."""
    run("gcc", "-shared", "-fPIC", "-x", "c", "-o", tmp_path / "interrupt.so",
        "-", input=f"""
        #include <signal.h>
        int fsync(int fd)
        {{
            signal({number}, SIG_DFL);
            return raise({number});
        }}""")
    result = attempt(
        software.sanitized_tool(), "overlay", blob, *PANEL, "--output",
        old_file, env={**os.environ, "LD_PRELOAD": tmp_path / "interrupt.so",
                       "ASAN_OPTIONS": "verify_asan_link_order=0"})
    assert result.returncode == -number
    assert list(folder_of(old_file)) == ["out.dtb"]
    assert check(old_file).findings == []
