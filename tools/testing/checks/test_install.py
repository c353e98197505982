# SPDX-License-Identifier: GPL-2.0-only
"""Build and install as users do, with make, DKMS and the Debian packages."""

import functools
import re
import shutil

import pytest

from rig import board, software, tree
from rig.datasheets import M185B1
from rig.host import DRIVER, JOBS, REPO, attempt, run
from rig.kernel import ARM64, KERNELS
from rig.stock import ARM_STOCK, PC, as_root_in_throwaway

MODULE = "panel-monitor-lvds"
VERSION = re.search(r'VERSION="(.*)"', (REPO / "dkms.conf").read_text())[1]
REQUIRED_OPTIONS = ("OF", "DRM", "DRM_PANEL", "BACKLIGHT_CLASS_DEVICE",
                    "GPIOLIB", "REGULATOR")
# DKMS expects to build for the machine that it runs on. Here it must use the
# cross compiler, and the strip program that goes with it.
CROSS_DKMS = """
    export CROSS_COMPILE=aarch64-linux-gnu-
    ln -s /usr/bin/aarch64-linux-gnu-strip /usr/local/bin/strip
    add_kernel "$ARM_HEADERS"
    ko="/lib/modules/$ARM/updates/dkms/panel-monitor-lvds.ko"
"""


@pytest.fixture
def checkout(tmp_path):
    folder = tmp_path / "checkout"
    software.copy(software.sources(
        "Kbuild", "Makefile", "README.md", "dkms.conf", "Documentation",
        DRIVER, "tools/lvds-panel", "tools/packaging"), folder)
    return folder


def in_system(script, **variables):
    return as_root_in_throwaway(script, ARM=ARM_STOCK.release,
                                ARM_HEADERS=ARM_STOCK.headers, **variables)


def test_make_install_and_uninstall(checkout, tmp_path):
    linux = KERNELS["6.12"]
    make = functools.partial(run, "make", "-C", checkout, *linux.cross)
    staging, root = tmp_path / "staging", tmp_path / "root"

    assert "warning" not in make(JOBS, f"KDIR={linux.build}", "W=1")
    assert list(checkout.rglob("*.ko")) == [checkout / f"{MODULE}.ko"]

    make("modules_install", f"KERNEL_SRC={linux.build}",
         f"INSTALL_MOD_PATH={staging}")
    assert len(list(staging.glob(f"lib/modules/6.12*/*/{MODULE}.ko"))) == 1

    run("make", JOBS, "-C", checkout, "CFLAGS=-O0", "tools")
    # With this prefix, a Makefile that ignored the root would do no harm.
    prefix = tmp_path / "usr"
    usr = root / prefix.relative_to("/")
    for variable in ("DESTDIR", "INSTALL_MOD_PATH"):
        where = (f"KDIR={linux.build}", f"{variable}={root}",
                 f"PREFIX={prefix}")
        make("install", *where)
        assert not prefix.exists()
        aliases, = root.glob("lib/modules/*/modules.alias")
        assert (f"C{M185B1.compatible} panel_monitor_lvds"
                in aliases.read_text())
        assert "M185B1" in run(usr / "bin/lvds-panel", "list")
        assert "EXIT STATUS" in run("man", "-M", usr / "share/man",
                                    "lvds-panel")

        make("uninstall", *where)
        assert "panel_monitor_lvds" not in aliases.read_text()
        assert list(root.rglob("*panel*")) == []


def test_missing_headers_name_the_package(checkout):
    result = attempt("make", "-C", checkout, "KDIR=/nonexistent")
    assert result.returncode != 0
    assert "Install the package linux-headers-" in result.stdout


def make_without(checkout, option):
    """Build the module as if the kernel's configuration lacked `option`."""
    linux = KERNELS["5.10"]
    (checkout / "without.h").write_text(f"#undef CONFIG_{option}\n")
    return attempt("make", "-C", checkout, f"KDIR={linux.build}", *linux.cross,
                   f"CFLAGS_MODULE=-include {checkout}/without.h")


@pytest.mark.parametrize("option", REQUIRED_OPTIONS)
def test_missing_option_is_named(checkout, option):
    result = make_without(checkout, option)
    assert result.returncode != 0
    assert re.search(rf"error: .*needs CONFIG_{option}\b", result.stdout)


def test_dkms_asks_for_the_required_options():
    listed = run("bash", "-c", ". ./dkms.conf; echo $BUILD_EXCLUSIVE_CONFIG",
                 cwd=REPO)
    assert listed.split() == [f"CONFIG_{name}" for name in REQUIRED_OPTIONS]


def test_videomode_helpers_are_not_needed(checkout):
    """The option has no prompt, so a small kernel may well lack it."""
    result = make_without(checkout, "VIDEOMODE_HELPERS")
    assert result.returncode == 0, result.stdout
    imported = run("nm", "--undefined-only", checkout / f"{MODULE}.ko")
    assert "drm_panel_add" in imported
    assert re.findall(r"\w*(?:videomode|display_timing)\w*", imported) == []


def test_fragment_gives_an_empty_configuration_what_is_required(tmp_path):
    linux = KERNELS["6.12"]
    fragment = REPO / "tools/packaging/panel-monitor-lvds.cfg"
    run("make", "-C", linux.source, f"O={tmp_path}", *linux.cross,
        f"KCONFIG_ALLCONFIG={fragment}", "allnoconfig")
    wanted = {f"CONFIG_{name}=y" for name in REQUIRED_OPTIONS}
    wanted |= set(re.findall(r"^CONFIG_.*", fragment.read_text(), re.M))
    assert wanted - set((tmp_path / ".config").read_text().split()) == set()


@pytest.mark.parametrize("claim", ((6, 6, 87), (6, 1, 99), (5, 15, 160)),
                         ids=str)
def test_backported_api_is_used_whatever_the_version(checkout, claim):
    """Imitate a stable or vendor kernel that has the functions of 6.12."""
    linux = KERNELS["6.12"]
    header = checkout / "claim/linux/version.h"
    header.parent.mkdir(parents=True)
    header.write_text(re.sub(
        r"(LINUX_VERSION_CODE) \d+", rf"\1 KERNEL_VERSION{claim}",
        (linux.build / "include/generated/uapi/linux/version.h").read_text()))
    software.make_modules(linux, checkout,
                          f"CC={linux.arch.triplet}-gcc -I{checkout}/claim")
    assert str(header) in (checkout / DRIVER / ".drv.o.cmd").read_text()
    needed = run("nm", "-u", checkout / f"{MODULE}.ko").split()
    assert "pwm_apply_might_sleep" in needed


def test_debian_packages(checkout, tmp_path):
    run(checkout / "tools/packaging/build-debs", tmp_path)
    debs = sorted(tmp_path.glob(f"*_{VERSION}_*.deb"))
    assert len(debs) == 2
    run("lintian", "--fail-on=error,warning,info", "--display-info", *debs)

    in_system(CROSS_DKMS + """
        dpkg -i "$DEBS"/*.deb
        modinfo "$ko" | grep m190a1-l02
        lvds-panel list | grep G185XW01

        # A kernel upgrade runs this hook. It must skip a kernel without OF.
        add_kernel "$PC_HEADERS"
        /etc/kernel/postinst.d/dkms "$PC"
        test -z "$(find "/lib/modules/$PC" -name 'panel*')"

        # It must build the module for a kernel that has all the options.
        dkms remove "panel-monitor-lvds/$VERSION" -k "$ARM"
        test ! -e "$ko"
        dkms status | grep added || dkms add "panel-monitor-lvds/$VERSION"
        /etc/kernel/postinst.d/dkms "$ARM"
        test -e "$ko"

        dpkg --purge panel-monitor-lvds-dkms lvds-panel
        test ! -e "$ko" -a -z "$(dkms status)" -a ! -e /usr/bin/lvds-panel
        """, DEBS=tmp_path, VERSION=VERSION, PC=PC.release,
              PC_HEADERS=PC.headers)


def test_dkms_from_git_binds_on_debians_kernel(checkout, tmp_path):
    git = functools.partial(run, "git", "-C", checkout, "-c", "user.name=test",
                            "-c", "user.email=test@test.invalid")
    git("init")
    git("add", ".")
    git("commit", "-m", "test")
    run("git", "clone", f"file://{checkout}", tmp_path / "clone")
    shutil.rmtree(checkout)

    in_system(CROSS_DKMS + """
        dkms add "$WORK/clone"
        dkms build "panel-monitor-lvds/$VERSION" -k "$ARM"
        dkms install "panel-monitor-lvds/$VERSION" -k "$ARM"
        cp "$ko" "$WORK"
        dkms remove "panel-monitor-lvds/$VERSION" --all
        test ! -e "$ko" -a -z "$(dkms status)"
        """, WORK=tmp_path, VERSION=VERSION)

    console = board.boot_image(
        ARM64, ARM_STOCK.files / f"boot/vmlinuz-{ARM_STOCK.release}",
        tree.display(M185B1, backlight=""), """
        show release uname -r
        ko=$(find /lib/modules -name panel-monitor-lvds.ko)
        show too-early insmod "$ko"
        mark dependencies
        modprobe -a fixed drm
        show insmod insmod "$ko"
        show bound ls /sys/bus/platform/drivers/panel-monitor-lvds
        show state cat /sys/kernel/debug/panel-monitor-lvds/panel0""",
        ARM_STOCK.with_dependencies(tmp_path / f"{MODULE}.ko",
                                    ARM_STOCK.module("fixed")))

    assert console.output("release") == ARM_STOCK.release
    # These are the steps and the results that install.rst shows for insmod.
    assert console.status("too-early") != 0
    assert console.logged("Unknown symbol drm_panel_add")
    assert console.status("insmod") == 0
    assert "panel0" in console.output("bound").split()
    assert "model: M185B1-L07" in console.output("state")
    assert [line for line in console.complaints()
            if line.ms > console.when("dependencies")] == []


def test_make_install_reaches_the_initramfs(checkout, tmp_path):
    """Run this machine's two generators on Debian's arm64 modules."""
    output = in_system("""
        add_kernel "$ARM_HEADERS"
        cp -a "$FILES/lib/modules" /usr/lib
        cp "$FILES"/boot/config-* /boot
        make_target() {
            make -C "$SOURCE" "KDIR=/lib/modules/$ARM/build" \\
                CROSS_COMPILE=aarch64-linux-gnu- "$1"
        }

        # Keep both generators from adding drivers of their own accord. dracut
        # takes the modules that are in use, or any if it cannot tell which.
        echo MODULES=list >/etc/initramfs-tools/conf.d/small
        echo loop >in-use
        export DRACUT_KERNEL_MODALIASES=$PWD/in-use

        # list_images NAME DRACUT_MODULE
        list_images() {
            mkinitramfs -c gzip -o image "$ARM"
            lsinitramfs image >"$RESULTS/$1.initramfs-tools"
            dracut --force --hostonly --no-compress -m "$2" image "$ARM"
            lsinitrd image >"$RESULTS/$1.dracut"
        }

        make_target install
        list_images installed panel-monitor-lvds
        make_target uninstall
        list_images removed kernel-modules
        test -z "$(find /etc/initramfs-tools /usr/lib/dracut -name '*lvds*')"
        """, SOURCE=checkout, FILES=ARM_STOCK.files, RESULTS=tmp_path)

    assert not re.search("SSL error|Skipping depmod", output)
    assert "The module is not signed" in output
    for generator in ("initramfs-tools", "dracut"):
        installed = (tmp_path / f"installed.{generator}").read_text()
        for name in (MODULE, "fixed", "gpio-rcar", "pwm_bl", "pwm-bcm2835",
                     "pwm-tiecap", "pwm-tegra"):
            assert f"/{name}.ko" in installed, generator
        assert MODULE not in (tmp_path / f"removed.{generator}").read_text()
