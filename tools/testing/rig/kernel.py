# SPDX-License-Identifier: GPL-2.0-only
"""The kernels under test, built from Debian's source packages."""

import functools
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from .debian import archive
from .host import (JOBS, TESTING, RigError, attempt, cached, digest, require,
                   run, say)


@dataclass(frozen=True)
class Arch:
    # The architecture's name in the kernel, in Debian and in the compiler
    name: str
    debian: str
    triplet: str
    # The make target, and the file name, of the kernel's image
    image: str
    qemu: str
    cpu: str


ARM = Arch("arm", "armhf", "arm-linux-gnueabihf", "zImage",
           "qemu-system-arm", "cortex-a15")
ARM64 = Arch("arm64", "arm64", "aarch64-linux-gnu", "Image",
             "qemu-system-aarch64", "cortex-a57")


def version_number(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in version.split("."))


@dataclass(frozen=True)
class Kernel:
    """A kernel that is downloaded and built when it is first needed."""
    # The value of KERNEL= that picks it
    name: str
    version: str
    # The Debian release that has this version's source package
    suite: str
    arch: Arch
    # The files in configs/ that are added to base.config
    fragments: tuple[str, ...]
    # Whether a compiler warning in one of our modules is an error
    warnings_fail = True

    @functools.cached_property
    def source(self) -> Path:
        package = f"linux-source-{self.version}"
        debian = archive(self.suite, ARM.debian)
        debs = debian.unpack(package)

        def fill(folder: Path) -> None:
            say(f"Unpacking Linux {self.version}")
            run("tar", "-xf", debs / f"usr/src/{package}.tar.xz",
                "--strip-components=1", "-C", folder)

        release = debian.field(package, "Version").replace("~", "-")
        return cached(f"src/linux-{release}", fill)

    @functools.cached_property
    def options(self) -> list[str]:
        lines = []
        for fragment in ("base", *self.fragments):
            file = TESTING / f"configs/{fragment}.config"
            lines += file.read_text().splitlines()
        return [line for line in lines if line.startswith("CONFIG_")]

    @property
    def number(self) -> tuple[int, ...]:
        return version_number(self.version)

    @property
    def cross(self) -> list[str]:
        """The variables with which make cross-compiles for this kernel."""
        return [f"ARCH={self.arch.name}",
                f"CROSS_COMPILE={self.arch.triplet}-"]

    def build_name(self, source: str) -> str:
        """Name the cache folder after all that the build depends on."""
        require(f"{self.arch.triplet}-gcc", self.arch.qemu)
        compiler = run(f"{self.arch.triplet}-gcc", "--version")
        key = digest(source, compiler, *sorted(self.options))
        return f"build/{self.name}-{key}"

    @functools.cached_property
    def build(self) -> Path:
        return cached(self.build_name(self.source.name), self.compile)

    @property
    def identity(self) -> str:
        """A string that changes whenever modules must be built again."""
        return self.build.name

    @property
    def image(self) -> Path:
        return self.build / f"arch/{self.arch.name}/boot/{self.arch.image}"

    def configure(self, folder: Path) -> None:
        """Write .config, and fail if Kconfig has dropped a wanted option."""
        wanted = folder / "wanted.config"
        wanted.write_text("\n".join(self.options) + "\n")
        run("make", "-C", self.source, f"O={folder}", *self.cross,
            f"KCONFIG_ALLCONFIG={wanted}", "allnoconfig")
        result = (folder / ".config").read_text().splitlines()
        lost = {option for option in self.options
                if not option.endswith("=n") and option not in result}
        if lost:
            raise RigError(
                f"the board needs {', '.join(sorted(lost))}, which "
                f"{self.source} lacks, or does not allow on {self.arch.name}")

    def compile(self, folder: Path) -> None:
        self.configure(folder)
        log = folder / "build.log"
        say(f"Building Linux {self.name} in {folder}")
        start = time.monotonic()
        with log.open("w") as output, subprocess.Popen(
                ["make", JOBS, "-C", str(folder), *self.cross,
                 self.arch.image, "modules"],
                stdout=output, stderr=subprocess.STDOUT) as make:
            while make.returncode is None:
                try:
                    make.wait(20)
                except subprocess.TimeoutExpired:
                    pass
                files = len(re.findall(r"^  CC ", log.read_text(), re.M))
                say(f"  {self.name}: {time.monotonic() - start:4.0f} s, "
                    f"{files} files compiled")
        if make.returncode:
            raise RigError(f"the build failed; {log} ends:\n"
                           + attempt("tail", "-n30", log).stdout)


def for_board(version: str, arch: Arch) -> tuple[str, ...]:
    """Return those fragments of the emulated board that a version can use."""
    number = version_number(version)
    fragments = ["board"]
    if arch is ARM:
        fragments.append("arm")
    if number >= (6, 1):
        fragments += ["kunit", "pwm-clk"]
    else:
        fragments.append("before-6.1")
    if number >= (6, 11):
        fragments.append("pwm-gpio")
    return tuple(fragments)


def board_kernel(name: str, suite: str, arch: Arch, *more: str) -> Kernel:
    """Describe a kernel for the emulated board, with `more` fragments."""
    version = name.partition("-")[0]
    return Kernel(name, version, suite, arch, for_board(version, arch) + more)


KERNELS = {kernel.name: kernel for kernel in (
    board_kernel("5.10", "bullseye", ARM),
    board_kernel("6.1", "bookworm", ARM),
    board_kernel("6.12", "bookworm", ARM64, "sanitizers"),
    board_kernel("6.12-arm", "bookworm", ARM),
    board_kernel("7.3", "trixie-backports", ARM, "soc", "soc-arm"))}

# These two kernels boot the real SoCs' boards.
SOC_ARM = KERNELS["7.3"]
SOC_ARM64 = Kernel("6.12-soc", "6.12", "bookworm", ARM64, ("soc", "soc-arm64"))
