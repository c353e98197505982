# SPDX-License-Identifier: GPL-2.0-only
"""Building and installing as users do: make, DKMS and the Debian packages."""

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
# DKMS builds natively; here it has to cross-build, and to strip the result.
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
    yocto, root = tmp_path / "yocto", tmp_path / "root"

    assert "warning" not in make(JOBS, f"KDIR={linux.build}", "W=1")
    assert list(checkout.rglob("*.ko")) == [checkout / f"{MODULE}.ko"]

    make("modules_install", f"KERNEL_SRC={linux.build}",
         f"INSTALL_MOD_PATH={yocto}")
    assert len(list(yocto.glob(f"lib/modules/6.12*/*/{MODULE}.ko"))) == 1

    run("make", "-C", checkout, "tools")
    # Were the root ignored, this prefix would still keep the machine clean.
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


@pytest.mark.parametrize("option", (
    "OF", "DRM", "DRM_PANEL", "VIDEOMODE_HELPERS", "BACKLIGHT_CLASS_DEVICE",
    "GPIOLIB", "REGULATOR"))
def test_missing_option_is_named(checkout, option):
    linux = KERNELS["6.1"]
    (checkout / "without.h").write_text(f"#undef CONFIG_{option}\n")
    result = attempt("make", "-C", checkout, f"KDIR={linux.build}",
                     *linux.cross,
                     f"CFLAGS_MODULE=-include {checkout}/without.h")
    assert result.returncode != 0
    assert re.search(rf"error: .*needs CONFIG_{option}\b", result.stdout)
    assert re.search(rf"CONFIG_{option}\b", (REPO / "dkms.conf").read_text())


@pytest.mark.parametrize("claim", ((6, 6, 87), (6, 1, 99), (5, 15, 160)),
                         ids=str)
def test_version_number_decides_no_call(checkout, claim):
    """As a stable or a vendor's kernel that has taken 6.12's calls back."""
    linux = KERNELS["6.12"]
    header = checkout / "claim/linux/version.h"
    header.parent.mkdir(parents=True)
    header.write_text(re.sub(
        r"(LINUX_VERSION_CODE) \d+", rf"\1 KERNEL_VERSION{claim}",
        (linux.build / "include/generated/uapi/linux/version.h").read_text()))
    software.make_modules(linux, checkout,
                          f"CC={linux.arch.triplet}-gcc -I{checkout}/claim")
    assert str(header) in (checkout / DRIVER / ".vcc.o.cmd").read_text()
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

        # The hook that a kernel upgrade runs, for a kernel without OF
        add_kernel "$PC_HEADERS"
        /etc/kernel/postinst.d/dkms "$PC"
        test -z "$(find "/lib/modules/$PC" -name 'panel*')"

        # and for one that we fit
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
        modprobe fixed; load; show release uname -r
        show driver readlink /sys/devices/platform/panel0/driver""",
        ARM_STOCK.with_dependencies(tmp_path / f"{MODULE}.ko",
                                    ARM_STOCK.module("fixed")))

    assert console.output("release") == ARM_STOCK.release
    assert console.output("driver").endswith(f"/{MODULE}")
    assert console.complaints() == []


def test_make_install_reaches_the_initramfs(checkout):
    """With this machine's generators, on Debian's arm64 modules"""
    said = in_system("""
        add_kernel "$ARM_HEADERS"
        cp -a "$FILES/lib/modules" /usr/lib; cp "$FILES"/boot/config-* /boot
        install() {
            make -C "$SOURCE" "KDIR=/lib/modules/$ARM/build" \\
                CROSS_COMPILE=aarch64-linux-gnu- "$1"
        }
        echo MODULES=list >/etc/initramfs-tools/conf.d/small
        # The modules in use. Without /proc/modules, dracut would take any.
        export DRACUT_KERNEL_MODALIASES=$PWD/in-use; echo fixed >in-use
        listed() {
            mkinitramfs -c gzip -o image "$ARM"; lsinitramfs image >tools
            dracut --force --hostonly --no-compress -m "$1" image "$ARM" >&2
            lsinitrd image >dracut
            cat tools dracut | grep -c 'panel-monitor-lvds.ko$' || true
        }

        install install
        test "$(listed panel-monitor-lvds)" = 2
        install uninstall
        test "$(listed kernel-modules)" = 0
        test -z "$(find /etc/initramfs-tools /usr/lib/dracut -name '*lvds*')"
        """, SOURCE=checkout, FILES=ARM_STOCK.files)
    assert not re.search("SSL error|Skipping depmod", said)
    assert "The module is not signed" in said
