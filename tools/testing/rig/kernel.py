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
    name: str
    debian: str
    triplet: str
    image: str
    qemu: str
    cpu: str


ARM = Arch("arm", "armhf", "arm-linux-gnueabihf", "zImage",
           "qemu-system-arm", "cortex-a15")
ARM64 = Arch("arm64", "arm64", "aarch64-linux-gnu", "Image",
             "qemu-system-aarch64", "cortex-a57")


@dataclass(frozen=True)
class Kernel:
    name: str
    version: str
    suite: str
    arch: Arch
    fragments: tuple[str, ...]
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
        return [line for name in ("base", *self.fragments) for line in
                (TESTING / f"configs/{name}.config").read_text().splitlines()
                if line.startswith("CONFIG_")]

    @property
    def number(self) -> tuple[int, ...]:
        return tuple(map(int, self.version.split(".")))

    @property
    def cross(self) -> list[str]:
        return [f"ARCH={self.arch.name}",
                f"CROSS_COMPILE={self.arch.triplet}-"]

    def build_name(self, source: str) -> str:
        require(f"{self.arch.triplet}-gcc", self.arch.qemu)
        compiler = run(f"{self.arch.triplet}-gcc", "--version")
        key = digest(source, compiler, *sorted(self.options))
        return f"build/{self.name}-{key}"

    @functools.cached_property
    def build(self) -> Path:
        return cached(self.build_name(self.source.name), self.compile)

    @property
    def identity(self) -> str:
        """Changes whenever modules must be built anew."""
        return self.build.name

    @property
    def image(self) -> Path:
        return self.build / f"arch/{self.arch.name}/boot/{self.arch.image}"

    def configure(self, folder: Path) -> None:
        wanted = folder / "wanted.config"
        wanted.write_text("\n".join(self.options) + "\n")
        run("make", "-C", self.source, f"O={folder}", *self.cross,
            f"KCONFIG_ALLCONFIG={wanted}", "allnoconfig")
        lost = {option for option in self.options if option[-2:] != "=n"
                } - set((folder / ".config").read_text().splitlines())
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
    """The emulated board's fragments, as far as this version has them."""
    number = tuple(map(int, version.split(".")))
    return ("board", *["arm"] * (arch is ARM),
            *(["kunit", "pwm-clk"] if number >= (6, 1) else ["before-6.1"]),
            *["pwm-gpio"] * (number >= (6, 11)))


KERNELS = {name: Kernel(name, version, suite, arch,
                        for_board(version, arch) + more)
           for name, version, suite, arch, more in (
    ("5.10", "5.10", "bullseye", ARM, ()),
    ("6.1", "6.1", "bookworm", ARM, ()),
    ("6.12", "6.12", "bookworm", ARM64, ("sanitizers",)),
    ("6.12-arm", "6.12", "bookworm", ARM, ()),
    ("7.3", "7.3", "trixie-backports", ARM, ("soc", "soc-arm")))}
# The real SoCs' boards share these two.
SOC_ARM64 = Kernel("6.12-soc", "6.12", "bookworm", ARM64, ("soc", "soc-arm64"))
SOC_ARM = KERNELS["7.3"]
