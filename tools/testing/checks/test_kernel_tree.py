# SPDX-License-Identifier: GPL-2.0-only
"""Run the tests on a user's own kernel source, given as KERNEL_TREE."""

import os
import shutil

import pytest

from rig import choice
from rig.host import CACHE, REPO, attempt, run
from rig.kernel import KERNELS

# This kernel is the quickest to build.
LINUX = KERNELS["5.10"]


def make(target, tree, *variables, **environment):
    return attempt("make", "-C", REPO, target, f"KERNEL_TREE={tree}",
                   "ARCH=arm", *variables, env={**os.environ, **environment})


def listing(tree):
    return sorted(run("find", tree, "-printf", r"%p %T@\n").splitlines())


@pytest.fixture
def users_tree():
    """The tree is beside the cache, so that its files can be hard links."""
    tree = CACHE.with_name(f"{CACHE.name}-users-tree")
    shutil.rmtree(tree, ignore_errors=True)
    run("cp", "-al", LINUX.source, tree)
    yield tree
    shutil.rmtree(tree)


@pytest.mark.soak
def test_builds_and_boots_without_touching_the_tree():
    """To save time, only the image and one driver are left to be built."""
    tree = LINUX.source.resolve()
    build = CACHE / choice.pick(f"arm:{tree}").build_name(str(tree))
    shutil.rmtree(build, ignore_errors=True)
    run("cp", "-a", LINUX.build, build)
    for part in ("arch/arm/boot", "drivers/gpu/drm/arc"):
        shutil.rmtree(build / part)

    before = listing(tree)
    result = make("test", tree, "PYTEST_FLAGS=-n0 -v -v -k M190A1")
    assert result.returncode == 0, result.stdout
    assert "5.10-tree-arm" in result.stdout
    assert "KUnit not run" in result.stdout
    assert listing(tree) == before


def test_lacking_option_is_named(users_tree):
    kconfig = users_tree / "drivers/gpu/drm/arc/Kconfig"
    # Do not write to the file, which is a hard link into the cache.
    kconfig.unlink()
    kconfig.touch()
    result = make("demo", users_tree)
    assert result.returncode != 0
    assert (f"needs CONFIG_DRM_ARCPGU=y, which {users_tree} lacks"
            in result.stdout)


@pytest.mark.parametrize("target", ("kunit", "test", "demo", "soak"))
def test_headers_are_no_source_tree(tmp_path, target):
    (tmp_path / "Makefile").touch()
    result = make(target, tmp_path)
    assert result.returncode != 0
    assert f"KERNEL_TREE is '{tmp_path}', which has no" in result.stdout
    assert "Traceback" not in result.stdout


@pytest.mark.parametrize("folder, level, file, variable, words", [
    ("linux", 4, "README", "", "is Linux 5.4; allowed: 5.10 or later"),
    ("linux", 15, ".config", "", "has been built in (.config)"),
    ("my linux", 15, "README", "", "has a space"),
    ("linux", 15, "README", "ARCH=mips", "'mips'; allowed: arm, arm64"),
    ("linux", 15, "README", "", "need Linux 6.1, and this is 5.15")])
def test_unusable_tree(tmp_path, folder, level, file, variable, words):
    tree = tmp_path / folder
    (tree / "init").mkdir(parents=True)
    (tree / "Makefile").write_text(f"VERSION = 5\nPATCHLEVEL = {level}\n")
    for name in ("init/main.c", file):
        (tree / name).touch()
    # Some shells do not expand the tilde in an argument such as NAME=~/linux.
    result = make("kunit", f"~/{folder}", *variable.split(),
                  HOME=str(tmp_path))
    assert result.returncode != 0
    assert words in result.stdout
