# SPDX-License-Identifier: GPL-2.0-only
"""The linters and type checkers. Any output from one of them is a failure."""

import graphlib
import json
import re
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
           "tools/packaging/initramfs/hook",
           "tools/packaging/initramfs/module-setup.sh",
           "tools/packaging/initramfs/update",
           "tools/testing/stock/make-disk", "tools/testing/stock/scenario",
           "tools/testing/install-packages", "tools/testing/rig/init.sh")
LAYERS = ("util", "dt", "system", "diag", "panel", "board", "output", "hw",
          "cmd")
# Files whose very job is what these checkpatch rules forbid
EXEMPT = {
    f"{DRIVER}/compat.h":
        "LINUX_VERSION_CODE,CONSTANT_COMPARISON,MACRO_ARG_UNUSED,"
        "MACRO_ARG_REUSE",
    "tools/testing/blink.c": "CAMELCASE",  # libdrm's names
    "tools/testing/modules/hooked-host.c": "LINUX_VERSION_CODE",
    "tools/testing/modules/stopwatch.c": "CONST_STRUCT",  # it wraps the hooks
    "tools/testing/modules/soc-model.c":  # the trace points' prototypes
        "LINUX_VERSION_CODE,CONSTANT_COMPARISON,VOLATILE",
    "tools/lvds-panel/cmd/check/unused.c": "SPLIT_STRING",  # lists of names
    "tools/lvds-panel/hw/gpio-pca953x.c": "SPLIT_STRING",
    "tools/lvds-panel/hw/lvds-codec.c": "SPLIT_STRING",
    "tools/lvds-panel/include/linux/kernel.h":
        "PREFER_DEFINED_ATTRIBUTE_MACRO",
    "tools/lvds-panel/include/linux/types.h": "NEW_TYPEDEFS",
    "tools/lvds-panel/cmd/pattern.c": "CAMELCASE",  # libdrm's names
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
                   USER_SPACE if file.parts[1] in ("lvds-panel", "overlays")
                   else None]
        return passes(script, "--no-tree",
                      "--strict", "--quiet", "--no-summary", "--terse",
                      "--show-types", *(f"--ignore={types}"
                                        for types in ignored if types),
                      "--file", REPO / file, cwd=host.CACHE)

    files = [file for file in software.sources(DRIVER, "tools/lvds-panel",
                                               "tools/testing", "dt-bindings")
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


def layers() -> bool:
    """A folder includes only those before it, and no files call in a ring."""
    tool = REPO / "tools/lvds-panel"
    faults = [
        f"{file.relative_to(tool)} includes {other}/, a later layer"
        for rank, layer in enumerate(LAYERS)
        for file in (tool / layer).rglob("*.[ch]")
        for other in re.findall(r'#include "(\w+)/', file.read_text())
        if other not in LAYERS[:rank + 1]]

    host.run("make", "-C", REPO, "compile_commands.json")
    owner: dict[str, str] = {}
    wanted = {}
    with tempfile.NamedTemporaryFile() as built:
        for entry in json.loads((REPO / "compile_commands.json").read_text()):
            host.run("sh", "-c", f"{entry['command']} -o {built.name}",
                     cwd=entry["directory"])
            symbols = host.run("nm", "-gP", built.name)
            wanted[entry["file"]] = re.findall(r"^(\w+) U", symbols, re.M)
            owner |= dict.fromkeys(re.findall(r"^(\w+) [^U]", symbols, re.M),
                                   entry["file"])
    try:
        graphlib.TopologicalSorter({
            file: {owner[name] for name in names if name in owner}
            for file, names in wanted.items()}).prepare()
    except graphlib.CycleError as error:
        faults.append("a ring of calls: " + " <- ".join(error.args[1]))
    print(*faults, sep="\n", end="\n" * bool(faults))
    return not faults


def main() -> int:
    python = (sys.executable, "-m")
    checks: dict[str, Callable[[], bool]] = {
        "checkpatch --strict": checkpatch,
        "sparse and W=1, module": sparse_module,
        "sparse, lvds-panel": lambda: passes(
            "make", "-s", "-C", "tools/lvds-panel", "sparse"),
        "layers, lvds-panel": layers,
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
