# SPDX-License-Identifier: GPL-2.0-only
"""Run the make commands of the Buildroot packages and the Yocto recipes.

Neither build system is installed here. The commands that our files spell out
are read from those files. The commands of Buildroot's kernel-module
infrastructure and of Yocto's module class are written out below.
"""

import hashlib
import os
import re

import pytest

from rig import board, software, tree
from rig.datasheets import G185BGE
from rig.host import DRIVER, JOBS, REPO, run
from rig.kernel import KERNELS

PACKAGING = REPO / "tools/packaging"
BUILDROOT = PACKAGING / "buildroot"
LAYER = PACKAGING / "meta-panel-monitor-lvds"
SOURCE_INC = (LAYER / "recipes-kernel/panel-monitor-lvds"
              / "panel-monitor-lvds-source.inc")
MODULE = "panel-monitor-lvds"
LINUX = KERNELS["7.3"]
CROSS = f"{LINUX.arch.triplet}-"


def toolchain():
    """Return the variables in which both systems pass the cross compiler."""
    includes, libraries = software.library_flags(LINUX.arch)
    return {"CC": f"{CROSS}gcc", "CFLAGS": "-O0", "CPPFLAGS": includes,
            "LDFLAGS": libraries}


def assert_has_the_tool(root):
    assert "ARM" in run("readelf", "-h", root / "usr/bin/lvds-panel")
    assert (root / "usr/share/man/man1/lvds-panel.1").is_file()


def assert_has_the_overlays(folder):
    assert ({file.name for file in folder.iterdir()}
            == {file.name for file in software.overlays().glob("*.dtbo")})


def assert_has_the_module(root):
    module, = root.glob(f"**/lib/modules/*/*/{MODULE}.ko")
    assert G185BGE.compatible in run("modinfo", "-F", "alias", module)


@pytest.fixture
def buildroot_source(tmp_path):
    """Buildroot copies the whole checkout."""
    software.copy(software.sources("Kbuild", "Makefile", DRIVER, "dt-bindings",
                                   "tools/lvds-panel"), tmp_path / "source")
    return tmp_path / "source"


def run_buildroot_steps(source, package, *steps):
    """Run these steps of a package, as Buildroot's generic-package does."""
    output = source.parent
    prefix = package.upper().replace("-", "_")
    for_target = " ".join(f'{name}="{value}"'
                          for name, value in toolchain().items())
    commands = "".join(f"\t+$({prefix}_{step})\n" for step in steps)
    # The commands find the source in $(@D), the directory of the stamp file.
    run("make", JOBS, "-f", "-", f"{source}/stamp", input=f"""
BR2_EXTERNAL_PANEL_MONITOR_LVDS_PATH = {BUILDROOT}
{prefix}_PKGDIR = {BUILDROOT}/package/{package}
TARGET_CONFIGURE_OPTS = {for_target}
TARGET_DIR = {output}/target
BINARIES_DIR = {output}/images
HOST_DIR = /usr
HOSTCC = gcc
INSTALL = install
include {BUILDROOT}/external.mk
{source}/stamp:
{commands}""")


def test_buildroot_tool(buildroot_source, tmp_path):
    run_buildroot_steps(buildroot_source, "lvds-panel", "BUILD_CMDS",
                        "INSTALL_TARGET_CMDS")
    assert_has_the_tool(tmp_path / "target")


def test_buildroot_overlays(buildroot_source, tmp_path):
    run_buildroot_steps(buildroot_source, f"{MODULE}-overlays", "BUILD_CMDS",
                        "INSTALL_TARGET_CMDS", "INSTALL_IMAGES_CMDS")
    assert_has_the_overlays(tmp_path / "target/boot/overlays")
    assert_has_the_overlays(tmp_path / "images/overlays")


def test_buildroot_module_is_loaded_without_udev(buildroot_source, tmp_path):
    target = tmp_path / "target"
    for goal in ("modules", "modules_install"):
        run("make", JOBS, "-C", LINUX.build, *LINUX.cross,
            f"INSTALL_MOD_PATH={target}", "WERROR=0",
            f"PWD={buildroot_source}/.", f"M={buildroot_source}/.", goal)
    assert_has_the_module(target)

    run_buildroot_steps(buildroot_source, MODULE, "INSTALL_INIT_SYSV")
    script, = target.glob("etc/init.d/S*")
    state = "cat /sys/class/drm/card0-LVDS-1/status"
    console = board.boot_image(
        LINUX.arch, LINUX.image, tree.display(G185BGE), f"""
        show before {state}
        show start /bin/{script.name} start
        sleep 0.1
        show after {state}""", [script, *target.rglob("*.ko")])
    assert console.status("before") != 0
    assert console.output("start") == f"Loading {MODULE}: OK"
    assert console.status("after") == 0


def test_every_buildroot_package_is_in_the_menu():
    menu = (BUILDROOT / "Config.in").read_text()
    for package in (BUILDROOT / "package").iterdir():
        assert f'/package/{package.name}/Config.in"' in menu
        symbol = "BR2_PACKAGE_" + package.name.upper().replace("-", "_")
        assert f"config {symbol}\n" in (package / "Config.in").read_text()


@pytest.fixture
def yocto_source(tmp_path):
    """Yocto copies only what SRC_URI names."""
    paths = re.findall(r"file://(\S+);subdir=", SOURCE_INC.read_text())
    software.copy(software.sources(*paths), tmp_path / "source")
    return tmp_path / "source"


def run_yocto_tasks(source, recipe, script, **variables):
    """Run a script that may call the shell tasks of a recipe."""
    file, = LAYER.glob(f"recipes-*/*/{recipe}.bb")
    text = SOURCE_INC.read_text() + file.read_text()
    tasks = re.findall(r"^do_\w+\(\) \{$.*?^\}\n", text, re.M | re.S)
    extra = "".join(re.findall(r'^EXTRA_OEMAKE = "(.*)"', text, re.M))
    variables |= toolchain() | {
        "D": source.parent / "image", "DEPLOYDIR": source.parent / "deploy",
        "prefix": "/usr", "BUILD_CC": "gcc", "BUILD_CFLAGS": "-O0",
        "BUILD_LDFLAGS": ""}
    shell = "\n".join([f'oe_runmake() {{ make {JOBS} {extra} "$@"; }}',
                       *tasks, script])
    # BitBake replaces each ${NAME} in the text, even between single quotes.
    shell = re.sub(r"\$\{(\w+)\}", lambda name: str(variables[name[1]]), shell)
    run("sh", "-ec", shell, cwd=source, env=os.environ | toolchain())


def test_yocto_tool(yocto_source, tmp_path):
    run_yocto_tasks(yocto_source, "lvds-panel",
                    "do_configure; do_compile; do_install")
    assert_has_the_tool(tmp_path / "image")


def test_yocto_overlays(yocto_source, tmp_path):
    run_yocto_tasks(yocto_source, f"{MODULE}-overlays",
                    "do_configure; do_compile; do_install; do_deploy")
    assert_has_the_overlays(tmp_path / "image/boot/overlays")
    assert_has_the_overlays(tmp_path / "deploy/overlays")


def test_yocto_module(yocto_source, tmp_path):
    """Yocto keeps the kernel's source and its build output apart."""
    run_yocto_tasks(yocto_source, MODULE, """
        do_configure
        unset CFLAGS CPPFLAGS LDFLAGS
        export ARCH=arm CROSS_COMPILE=${PREFIX} KBUILD_OUTPUT=${BUILD}
        set -- KERNEL_SRC=${SOURCE} O=${BUILD} CC=${PREFIX}gcc LD=${PREFIX}ld
        oe_runmake "$@"
        oe_runmake "$@" DEPMOD=echo MODLIB=${D}/usr/lib/modules/test \\
            modules_install
        """, PREFIX=CROSS, SOURCE=LINUX.source, BUILD=LINUX.build)
    assert_has_the_module(tmp_path / "image")


def test_licence_checksums_match():
    licence = (REPO / "LICENSE").read_bytes()
    assert f"md5={hashlib.md5(licence).hexdigest()}" in SOURCE_INC.read_text()
    for package in (BUILDROOT / "package").iterdir():
        assert (f"{hashlib.sha256(licence).hexdigest()}  LICENSE"
                in (package / f"{package.name}.hash").read_text())


def test_all_packages_have_one_version():
    version = re.search(r'PACKAGE_VERSION="(.*)"',
                        (REPO / "dkms.conf").read_text())[1]
    assert f'PV = "{version}"' in SOURCE_INC.read_text()
    assert f"_RELEASE = {version}\n" in (BUILDROOT / "external.mk").read_text()
    assert (PACKAGING / "debian/changelog").read_text().startswith(
        f"{MODULE} ({version})")
