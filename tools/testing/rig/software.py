# SPDX-License-Identifier: GPL-2.0-only
"""Build the module, the tool, the overlays and the board's user space."""

import functools
import os
import shutil
from pathlib import Path

from .debian import archive
from .host import (DRIVER, JOBS, REPO, RigError, cached, digest, locked, run,
                   say)
from .kernel import Arch, Kernel

USER_SPACE = ("busybox-static", "libdrm-tests", "libdrm2", "libc6",
              "libgcc-s1", "libfdt1")
TOOL_LIBRARIES = ("libdrm-dev", "libdrm2", "libfdt-dev", "libfdt1")
# The endings of files that a build leaves in the checkout
BUILT = (".o", ".ko", ".mod", ".mod.c", ".cmd", ".d", ".dtb", ".dtb.S",
         ".order", ".a")


def sources(*paths: Path | str) -> list[Path]:
    """Return the source files at these paths, relative to the checkout."""
    found = (file for path in paths
             for file in (REPO / path, *(REPO / path).rglob("*")))
    return sorted(file.relative_to(REPO) for file in found if file.is_file()
                  and not file.name.endswith(BUILT)
                  and file.name != "lvds-panel")


def copy(files: list[Path], folder: Path) -> None:
    for file in files:
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(REPO / file, folder / file)


def key(files: list[Path], *more: str) -> str:
    """Return a name for a cache folder that changes when a file does."""
    return digest(*more, *map(str, files),
                  *((REPO / file).read_bytes() for file in files))


def make_modules(kernel: Kernel, folder: Path, *variables: str) -> str:
    """Build the modules in `folder` with W=1, and return the log."""
    log = run("make", JOBS, "-C", kernel.build, *kernel.cross, f"M={folder}",
              "W=1", *variables, "modules")
    if "warning" in log.lower():
        if kernel.warnings_fail:
            raise RigError(f"warnings on Linux {kernel.name}:\n{log}")
        say(log)
    return log


@functools.cache
def modules(kernel: Kernel) -> Path:
    """The driver and its KUnit module, built away from the checkout."""
    files = sources("Kbuild", DRIVER)

    def fill(folder: Path) -> None:
        copy(files, folder)
        kunit = "m" if "kunit" in kernel.fragments else "n"
        make_modules(kernel, folder,
                     f"CONFIG_DRM_PANEL_MONITOR_LVDS_KUNIT_TEST={kunit}")

    return cached(f"modules/{kernel.name}-{key(files, kernel.identity)}", fill)


@functools.cache
def helpers(kernel: Kernel) -> list[Path]:
    """The rig's own modules for this kernel."""
    where = Path("tools/testing/modules")
    files = sources(where)

    def fill(folder: Path) -> None:
        copy(files, folder)
        make_modules(kernel, folder / where)

    name = f"helpers/{kernel.name}-{key(files, kernel.identity)}"
    return sorted(cached(name, fill).rglob("*.ko"))


def driver(kernel: Kernel) -> Path:
    return modules(kernel) / "panel-monitor-lvds.ko"


def build_tool(name: str, *variables: str) -> Path:
    """Bring one build of lvds-panel up to date, and return the program.

    Each checkout keeps its object files in a cache folder of its own, so
    make compiles only what has changed since the last run.
    """
    with locked(f"tool/{name}-{digest(str(REPO))}") as folder:
        run("make", "-s", JOBS, "-C", REPO / "tools/lvds-panel",
            f"OUTPUT={folder}", *variables)
    return folder / "lvds-panel"


def library_flags(arch: Arch, suite: str = "bookworm") -> tuple[str, str]:
    """Return the flags to compile and to link with a Debian release's libs."""
    usr = archive(suite, arch.debian).unpack(*TOOL_LIBRARIES) / "usr"
    return (f"-isystem {usr}/include -isystem {usr}/include/libdrm",
            f"-L{usr}/lib/{arch.triplet}")


@functools.cache
def tool(arch: Arch) -> Path:
    """lvds-panel, cross-built for the board."""
    includes, libraries = library_flags(arch)
    return build_tool(
        arch.name, f"CROSS_COMPILE={arch.triplet}-", "CFLAGS=-O2 -Werror",
        f"DRM_CFLAGS={includes}", f"LDFLAGS={libraries}")


@functools.cache
def blink(arch: Arch) -> Path:
    """The test program blink.c, cross-built for the board."""
    source = Path("tools/testing/blink.c")

    def fill(folder: Path) -> None:
        includes, libraries = library_flags(arch)
        run(f"{arch.triplet}-gcc", "-Wall", "-Werror", *includes.split(), "-o",
            folder / "blink", REPO / source, libraries, "-ldrm")

    return cached(f"blink/{arch.name}-{key([source])}", fill) / "blink"


@functools.cache
def sanitized_tool() -> Path:
    """lvds-panel for this machine, under ASan and UBSan."""
    # Their default exit status, 1, would look like a finding. The tool frees
    # nothing by design, so the search for leaks would only cost time.
    os.environ["ASAN_OPTIONS"] = "exitcode=99:detect_leaks=0"
    os.environ["UBSAN_OPTIONS"] = "exitcode=99"
    return build_tool("sanitized", "CFLAGS=-O0 -g1 -Werror -fno-pie -no-pie "
                      "-fsanitize=address,undefined -fno-sanitize-recover=all")


@functools.cache
def native_tool() -> Path:
    """lvds-panel for this machine, built as a user builds it."""
    return build_tool("native", "CFLAGS=-O2 -g1 -Werror")


@functools.cache
def overlays() -> Path:
    """The folder of every shipped overlay."""
    where = Path("dt-bindings/overlays")

    def fill(folder: Path) -> None:
        log = run("make", "-C", REPO / where, f"OUT={folder}")
        if "Warning" in log:
            raise RigError(log)

    # The overlays' timings come from the driver's table and the tool's code.
    files = sources(where, DRIVER / "sheets", "tools/lvds-panel/panel",
                    "tools/lvds-panel/util")
    return cached(f"overlays/{key(files)}", fill)


def pack(root: Path) -> bytes:
    """The folder as an initramfs archive."""
    names = "\n".join(str(path.relative_to(root))
                      for path in sorted(root.rglob("*")))
    target = root.with_suffix(".cpio")
    run("cpio", "--quiet", "-o", "-H", "newc", "-R", "0:0", "-O", target,
        input=names, cwd=root)
    return target.read_bytes()


@functools.cache
def user_space(arch: Arch) -> bytes:
    """An initramfs archive with BusyBox, modetest and their libraries."""
    debs = archive("bookworm", arch.debian).unpack(*USER_SPACE)

    def fill(folder: Path) -> None:
        root = folder / "root"
        for name in ("bin", "lib", "dev", "proc", "sys", "tmp"):
            (root / name).mkdir(parents=True)
        shutil.copy(debs / "bin/busybox", root / "bin")
        shutil.copy(debs / "usr/bin/modetest", root / "bin")
        for pattern in ("ld-linux*", "libc.so.6", "libm.so.6", "libdrm.so.2",
                        "libgcc_s.so.1", "libfdt.so.1"):
            shutil.copy(next(debs.glob(f"**/{arch.triplet}/{pattern}")),
                        root / "lib")
        pack(root)

    return (cached(f"initramfs/{debs.name}", fill) / "root.cpio").read_bytes()
