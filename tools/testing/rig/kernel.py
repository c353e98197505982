# SPDX-License-Identifier: GPL-2.0-only
"""The kernels under test, built from Debian's source packages."""

import functools
import re
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from .debian import archive
from .host import JOBS, TESTING, RigError, attempt, cached, digest, run, say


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
        return [line for name in ("board", *self.fragments) for line in
                (TESTING / f"configs/{name}.config").read_text().splitlines()
                if line.startswith("CONFIG_")]

    @property
    def cross(self) -> list[str]:
        return [f"ARCH={self.arch.name}",
                f"CROSS_COMPILE={self.arch.triplet}-"]

    @functools.cached_property
    def build(self) -> Path:
        compiler = run(f"{self.arch.triplet}-gcc", "--version")
        key = digest(self.source.name, compiler, *self.options)
        return cached(f"build/{self.name}-{key}", self.compile)

    @property
    def image(self) -> Path:
        return self.build / f"arch/{self.arch.name}/boot/{self.arch.image}"

    def configure(self, folder: Path) -> None:
        wanted = folder / "wanted.config"
        wanted.write_text("\n".join(self.options) + "\n")
        run("make", "-C", self.source, f"O={folder}", *self.cross,
            f"KCONFIG_ALLCONFIG={wanted}", "allnoconfig")
        lost = set(self.options) - set(
            (folder / ".config").read_text().splitlines())
        if lost:
            raise RigError(f"Linux {self.name} did not take "
                           + ", ".join(sorted(lost)))

    def compile(self, folder: Path) -> None:
        self.configure(folder)
        log = folder / "build.log"
        say(f"Building Linux {self.name} in {folder}, once")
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
                say(f"  {time.monotonic() - start:4.0f} s, "
                    f"{files} files compiled")
        if make.returncode:
            raise RigError(f"the build failed; {log} ends:\n"
                           + attempt("tail", "-n30", log).stdout)


KERNELS = {kernel.name: kernel for kernel in (
    Kernel("6.1", "6.1", "bookworm", ARM, ("arm",)),
    Kernel("6.12", "6.12", "bookworm", ARM64, ("pwm-gpio", "sanitizers")),
    Kernel("6.12-arm", "6.12", "bookworm", ARM, ("arm", "pwm-gpio")),
    Kernel("7.3", "7.3", "trixie-backports", ARM, ("arm", "pwm-gpio")),
)}


def pick(name: str) -> Kernel:
    if name not in KERNELS:
        raise RigError(f"KERNEL is '{name}'; allowed: {', '.join(KERNELS)}")
    return KERNELS[name]
