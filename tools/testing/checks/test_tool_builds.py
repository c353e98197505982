# SPDX-License-Identifier: GPL-2.0-only
"""lvds-panel builds with old libraries, and builds and runs with musl."""

from pathlib import Path

from rig import software
from rig.host import attempt, run
from rig.kernel import ARM
from tool_tests.boards import real

# Optimisation would only make these builds slower.
FLAGS = "CFLAGS=-O0 -Werror"
HEADERS = Path("/usr/include")


def test_with_the_libraries_of_debian_11():
    """Those are libdrm 2.4.104 and libfdt 1.6.0, here for 32-bit ARM."""
    includes, libraries = software.library_flags(ARM, "bullseye")
    program = software.build_tool(
        "debian-11", f"CROSS_COMPILE={ARM.triplet}-", FLAGS,
        f"DRM_CFLAGS={includes}", f"LDFLAGS={libraries}")
    assert "libdrm.so.2" in run("readelf", "-d", program)


def build_with_musl(folder):
    """Debian has only the C library for musl, so the rest is provided here.

    The headers and the static libfdt do not depend on the C library. libdrm
    does, so an empty function stands in for each that it exports.
    """
    multiarch = run("gcc", "-print-multiarch").strip()
    libraries = Path("/usr/lib", multiarch)
    for name in ("linux", "asm-generic", f"{multiarch}/asm", "libdrm",
                 "xf86drm.h", "xf86drmMode.h", "fdt.h", "libfdt.h",
                 "libfdt_env.h"):
        (folder / Path(name).name).symlink_to(HEADERS / name)
    (folder / "libfdt.a").symlink_to(libraries / "libfdt.a")

    exported = run("nm", "-D", "--defined-only", "--format=just-symbols",
                   libraries / "libdrm.so").split()
    run("musl-gcc", "-c", "-x", "c", "-o", folder / "drm.o", "-",
        input="".join(f"void {name}(void) {{}}\n" for name in exported
                      if name.startswith("drm")))
    run("ar", "rcs", folder / "libdrm.a", folder / "drm.o")

    return software.build_tool(
        "musl", "CC=musl-gcc", FLAGS, f"LDFLAGS=-static -L{folder}",
        f"DRM_CFLAGS=-isystem {folder} -isystem {folder}/libdrm")


def test_musl_gives_the_same_results_as_glibc(tmp_path):
    musl, glibc = build_with_musl(tmp_path), software.sanitized_tool()
    blob, merged = real("imx6q-sabresd"), tmp_path / "merged.dtb"
    for line in (("show", "G185BGE"),
                 ("timing", "m185b1", "--clock", "74250", "kHz"),
                 ("overlay", blob, "G185BGE", "--vcc-gpio", "GPIO6_IO16",
                  "--output", merged),
                 ("check", merged, "--json")):
        result = attempt(musl, *line)
        assert result.returncode == 0, result.stdout
        assert result.stdout == run(glibc, *line)
