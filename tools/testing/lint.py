# SPDX-License-Identifier: GPL-2.0-only
"""The linters and type checkers. Any output from one of them is a failure."""

import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from rig import host, schema, software
from rig.host import DRIVER, REPO, TESTING
from rig.kernel import KERNELS

LINUX = KERNELS["6.12"]
SCRIPTS = (".ci/run", "dkms.conf", "tools/packaging/build-debs",
           "tools/testing/install-packages", "tools/testing/rig/init.sh")
# Files whose very job is what these checkpatch rules forbid
EXEMPT = {
    f"{DRIVER}/compat.h":
        "LINUX_VERSION_CODE,CONSTANT_COMPARISON,MACRO_ARG_UNUSED,"
        "MACRO_ARG_REUSE",
    "tools/testing/blink.c": "CAMELCASE",  # libdrm's names
    "tools/testing/modules/hooked-host.c": "LINUX_VERSION_CODE",
    "tools/testing/modules/soc-model.c":  # the trace points' prototypes
        "LINUX_VERSION_CODE,CONSTANT_COMPARISON,VOLATILE",
    "tools/lvds-panel/check/ignored.c": "SPLIT_STRING",  # lists of names
    "tools/lvds-panel/hosts/parallel.c": "SPLIT_STRING",
    "tools/lvds-panel/include/linux/kernel.h":
        "PREFER_DEFINED_ATTRIBUTE_MACRO",
    "tools/lvds-panel/include/linux/types.h": "NEW_TYPEDEFS",
    "tools/lvds-panel/pattern.c": "CAMELCASE",  # libdrm's names
}
# Messages stay on one line, which checkpatch allows only for printk and its
# kin; and a loop macro cannot bracket the variable that it declares.
USER_SPACE = "LONG_LINE_STRING,MACRO_ARG_PRECEDENCE,MACRO_ARG_REUSE"


def passes(*command: object, cwd: Path = REPO) -> bool:
    result = host.attempt(*command, cwd=cwd)
    print(result.stdout, end="")
    return not result.returncode and not result.stdout


def checkpatch() -> bool:
    script = LINUX.source / "scripts/checkpatch.pl"

    def clean(file: Path) -> bool:
        ignored = [EXEMPT.get(str(file)),
                   USER_SPACE if file.parts[1] == "lvds-panel" else None]
        return passes(script, "--no-tree",
                      "--strict", "--quiet", "--no-summary", "--terse",
                      "--show-types", *(f"--ignore={types}"
                                        for types in ignored if types),
                      "--file", REPO / file, cwd=host.CACHE)

    files = [file for file in software.sources(DRIVER, "tools/lvds-panel",
                                               "tools/testing")
             if file.suffix in (".c", ".h") or file.name == "Kconfig"]
    with ThreadPoolExecutor(host.CORES) as pool:
        return all(list(pool.map(clean, files)))


def sparse_module() -> bool:
    """With W=1, which also checks the kernel-doc comments."""
    with tempfile.TemporaryDirectory() as folder:
        software.copy(software.sources("Kbuild", DRIVER), Path(folder))
        log = software.make_modules(LINUX, Path(folder), "C=2")
    return "CHECK" in log and "error" not in log and passes(
        LINUX.source / "scripts/kernel-doc", "-none",
        *(REPO / DRIVER).rglob("*.h"))


def main() -> int:
    python = (sys.executable, "-m")
    checks: dict[str, Callable[[], bool]] = {
        "checkpatch --strict": checkpatch,
        "sparse and W=1, module": sparse_module,
        "sparse, lvds-panel": lambda: passes(
            "make", "-s", "-C", "tools/lvds-panel", "sparse"),
        "flake8": lambda: passes(*python, "flake8", TESTING),
        "mypy": lambda: passes(
            *python, "mypy", "--strict", "--no-error-summary",
            f"--cache-dir={host.CACHE}/mypy", "rig", "bench.py", "demo.py",
            "kunit.py", "lint.py", "soak.py", cwd=TESTING),
        "shellcheck": lambda: passes("shellcheck", *SCRIPTS),
        "yamllint": lambda: passes(
            "yamllint", "--strict", "-c",
            LINUX.source / "Documentation/devicetree/bindings/.yamllint",
            schema.BINDING),
        "docutils": lambda: all([
            passes("rst2html", "--strict", page, "/dev/null")
            for page in (REPO / "Documentation").glob("*.rst")]),
    }
    failed = False
    for name, check in checks.items():
        passed = check()
        print(f"lint: {name}: {'ok' if passed else 'FAILED'}", flush=True)
        failed |= not passed
    return int(failed)


if __name__ == "__main__":
    host.main(main)
