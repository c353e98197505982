# SPDX-License-Identifier: GPL-2.0-only
"""Run the linters and type checkers. Any output from one is a failure.

The files are found by their kind, so a new file needs no entry here. To run
only some of the linters, name them: python3 -m lint flake8 mypy
"""

import graphlib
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
TOOL = Path("tools/lvds-panel")
FOLDERS = (".ci", "dt-bindings", "drivers", "tools")

# The folders of lvds-panel and their levels. None may include a higher level.
# A diagnostic holds edits and an edit is added to a diagnostic, so those two
# folders share a level.
LAYERS = {"include": 0, "util": 1, "dt": 2, "system": 3, "edit": 4, "diag": 4,
          "panel": 5, "board": 6, "output": 7, "hw": 8, "cmd": 9}
# What a file must not use unless it is in cmd/ or is main.c
PRINTS_OR_EXITS = re.compile(
    r"(__)?(std(out|err)|v?[fd]?printf|f?puts|f?putc|putchar|fwrite|perror"
    r"|v?(err|warn)x?|error|_?exit|abort)(_chk)?")
# The one exception: running out of memory ends the program at once.
MAY_EXIT = "util/arena.c"

# The checkpatch rules that a file must break in order to do its job
EXEMPT = {
    # It exists to tell kernel versions apart.
    f"{DRIVER}/compat.h": "LINUX_VERSION_CODE,CONSTANT_COMPARISON",
    # These are built for several kernel versions. The first also has hooks
    # for trace points, whose prototypes have volatile pointers.
    "tools/testing/modules/soc-model.c": "LINUX_VERSION_CODE,"
                                         "CONSTANT_COMPARISON,VOLATILE",
    "tools/testing/modules/soc-fakes.c": "LINUX_VERSION_CODE,"
                                         "CONSTANT_COMPARISON",
    # It replaces a driver's power-management hooks in a copy of them.
    "tools/testing/modules/stopwatch.c": "CONST_STRUCT",
    # These use libdrm's names.
    "tools/testing/blink.c": "CAMELCASE",
    f"{TOOL}/cmd/pattern/display.c": "CAMELCASE",
    # These define for user space what the kernel's own headers define.
    f"{TOOL}/include/linux/kernel.h": "PREFER_DEFINED_ATTRIBUTE_MACRO",
    f"{TOOL}/include/linux/types.h": "NEW_TYPEDEFS",
}
# User space keeps each message on one line, which checkpatch allows only for
# printk(). A loop macro cannot put the variable that it declares in brackets.
USER_SPACE = "LONG_LINE_STRING,MACRO_ARG_PRECEDENCE,MACRO_ARG_REUSE"


def passes(*command: object, cwd: Path = REPO) -> bool:
    result = host.attempt(*command, cwd=cwd)
    print(result.stdout, end="")
    return not result.returncode and not result.stdout


def none_of(faults: list[str]) -> bool:
    for fault in faults:
        print(fault)
    return not faults


def files_named(*patterns: str) -> list[Path]:
    return [file for file in software.sources(*FOLDERS)
            if any(file.match(pattern) for pattern in patterns)]


def checkpatch_file(file: Path) -> bool:
    ignored = []
    if str(file) in EXEMPT:
        ignored.append(f"--ignore={EXEMPT[str(file)]}")
    if file.is_relative_to(TOOL) or file.is_relative_to("dt-bindings"):
        ignored.append(f"--ignore={USER_SPACE}")
    return passes(LINUX.source / "scripts/checkpatch.pl", "--no-tree",
                  "--strict", "--quiet", "--no-summary", "--terse",
                  "--show-types", *ignored, "--file", REPO / file,
                  cwd=host.CACHE)


def checkpatch() -> bool:
    gone = [f"lint.py exempts {name}, which does not exist"
            for name in EXEMPT if not (REPO / name).exists()]
    with ThreadPoolExecutor(host.CORES) as pool:
        results = list(pool.map(checkpatch_file,
                                files_named("*.c", "*.h", "Kconfig")))
    return none_of(gone) and all(results)


def sparse_module() -> bool:
    """Build the module with sparse and W=1, which raises on a warning."""
    with tempfile.TemporaryDirectory() as folder:
        software.copy(software.sources("Kbuild", DRIVER), Path(folder))
        log = software.make_modules(LINUX, Path(folder), "C=2")
    if "CHECK" not in log or "error" in log:
        print(log)
        return False
    return True


def sparse_tool() -> bool:
    return passes("make", "-s", "-C", TOOL, "sparse")


def kernel_doc() -> bool:
    """W=1 reads the comments of the module's C files, but of no others."""
    return passes(LINUX.source / "scripts/kernel-doc", "-none",
                  *files_named("*.h", "*.c"))


def tool_files(pattern: str) -> list[Path]:
    return [file.relative_to(TOOL) for file in files_named(pattern)
            if file.is_relative_to(TOOL)]


def wrong_includes() -> list[str]:
    faults = []
    for file in tool_files("*.[ch]"):
        layer = "cmd" if file.name == "main.c" else file.parts[0]
        if layer not in LAYERS:
            faults.append(f"{file} is in no layer that lint.py knows")
            continue
        text = (REPO / TOOL / file).read_text()
        faults += [f"{file} includes {other}/, which is a higher layer"
                   for other in re.findall(r'#include "(\w+)/', text)
                   if LAYERS.get(other, 0) > LAYERS[layer]]
    return faults


def wrong_calls() -> list[str]:
    """Judge the calls by the symbols of the object files."""
    objects = software.native_tool().parent / "objects"
    defined_in: dict[str, str] = {}
    used: dict[str, list[str]] = {}
    for file in tool_files("*.c"):
        symbols = host.run("nm", "-gP", objects / file.with_suffix(".o"))
        used[str(file)] = re.findall(r"^(\w+) U", symbols, re.M)
        for name in re.findall(r"^(\w+) [^U]", symbols, re.M):
            defined_in[name] = str(file)

    faults = [f"{file} uses {name}, but only cmd/ and main.c print or exit"
              for file, names in used.items() for name in names
              if not file.startswith(("cmd/", "main.c", MAY_EXIT))
              and (PRINTS_OR_EXITS.fullmatch(name)
                   or defined_in.get(name, "").startswith("cmd/"))]

    callees = {file: {defined_in[name] for name in names if name in defined_in}
               for file, names in used.items()}
    try:
        graphlib.TopologicalSorter(callees).prepare()
    except graphlib.CycleError as error:
        faults.append("these files call each other in a circle: "
                      + " <- ".join(error.args[1]))
    return faults


def layers() -> bool:
    return none_of(wrong_includes() + wrong_calls())


def flake8() -> bool:
    return passes(sys.executable, "-m", "flake8", *files_named("*.py"))


def mypy() -> bool:
    """Check the rig and the programs. Tests need no type annotations."""
    programs = [file for file in TESTING.rglob("*.py")
                if '__name__ == "__main__"' in file.read_text()
                and "tool_tests" not in file.parts]
    return passes(sys.executable, "-m", "mypy", "--strict",
                  "--no-error-summary", "--explicit-package-bases",
                  f"--cache-dir={host.CACHE}/mypy", "rig",
                  *(file.relative_to(TESTING) for file in programs),
                  cwd=TESTING)


def is_shell_script(file: Path) -> bool:
    first_line = (REPO / file).read_bytes().partition(b"\n")[0]
    return file.suffix == ".sh" or bool(re.match(rb"#!.*sh\b", first_line))


def shellcheck() -> bool:
    return passes("shellcheck", "dkms.conf",
                  *filter(is_shell_script, files_named("*")))


def yamllint() -> bool:
    rules = LINUX.source / "Documentation/devicetree/bindings/.yamllint"
    return passes("yamllint", "--strict", "-c", rules, schema.BINDING)


def docutils() -> bool:
    return all([passes("rst2html", "--strict", page, "/dev/null")
                for page in (REPO / "Documentation").glob("*.rst")])


LINTERS: dict[str, Callable[[], bool]] = {
    "checkpatch": checkpatch,
    "sparse-module": sparse_module,
    "sparse-tool": sparse_tool,
    "kernel-doc": kernel_doc,
    "layers": layers,
    "flake8": flake8,
    "mypy": mypy,
    "shellcheck": shellcheck,
    "yamllint": yamllint,
    "docutils": docutils,
}


def main() -> int:
    names = sys.argv[1:] or list(LINTERS)
    for name in names:
        if name not in LINTERS:
            raise host.RigError(f"unknown linter '{name}'; allowed: "
                                + ", ".join(LINTERS))
    status = 0
    for name in names:
        passed = LINTERS[name]()
        print(f"lint: {name}: {'ok' if passed else 'FAILED'}", flush=True)
        if not passed:
            status = 1
    return status


if __name__ == "__main__":
    host.main(main)
