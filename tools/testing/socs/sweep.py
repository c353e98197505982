# SPDX-License-Identifier: GPL-2.0-only
"""Boot the generated overlay on each corpus board whose SoC has a model."""

import argparse
import collections
import re
import shlex
import shutil
import tempfile
from concurrent.futures import ProcessPoolExecutor
from fnmatch import fnmatch
from itertools import repeat
from pathlib import Path

from rig import corpus, host, software
from rig.socs.machine import prepare_kernel
from rig.socs.models import MODELS, model_for
from rig.socs.soc import Soc
from socs.trial import Outcome, Result, try_board

Board = tuple[corpus.Entry, type[Soc]]


def simplified(soc_name: str) -> str:
    """Let the user write imx8mp for i.MX8MP."""
    return soc_name.lower().replace(".", "")


def matches(pattern: str, board: Board) -> bool:
    entry, model = board
    return (simplified(pattern) == simplified(model.name)
            or fnmatch(entry.tree, pattern))


def pick_boards(patterns: list[str]) -> list[Board]:
    boards = [(entry, model)
              for entry in corpus.WITH_PANEL + corpus.WITHOUT_PANEL
              if (model := model_for(entry.tree))]
    if not patterns:
        return boards

    for pattern in patterns:
        if not any(matches(pattern, board) for board in boards):
            socs = dict.fromkeys(model.name for _, model in boards)
            raise host.RigError(
                f"BOARDS has '{pattern}', which matches no board; allowed: "
                f"{', '.join(socs)}, or the name of one of their trees in "
                "tools/testing/corpus.txt or no-panel.txt, with * as a "
                "wildcard")
    return [board for board in boards
            if any(matches(pattern, board) for pattern in patterns)]


def board_name(entry: corpus.Entry) -> str:
    """A tree with two panels has two entries, so add the panel's node."""
    if entry.node:
        return f"{entry.tree}:{entry.node.rpartition('/')[2]}"
    return entry.tree


def run_board(entry: corpus.Entry, failures: Path) -> Outcome:
    """Keep the trees, the command and the log of a board that fails."""
    kept = failures / re.sub(r"[:@]", "-", board_name(entry))
    shutil.rmtree(kept, ignore_errors=True)

    with tempfile.TemporaryDirectory() as folder:
        outcome = try_board(entry, Path(folder))
        if outcome.result is Result.FAILED:
            shutil.copytree(folder, kept)
            (kept / "console.log").write_text(outcome.log)
            (kept / "command").write_text(
                f"lvds-panel overlay board.dtb {shlex.join(outcome.options)} "
                "--output merged.dtb\n")
    return outcome


def summary(results: dict[type[Soc], list[Result]]) -> str:
    def row(name: str, of_soc: list[Result]) -> str:
        count = collections.Counter(of_soc)
        converted = len(of_soc) - count[Result.REFUSED]
        booted = converted - count[Result.NOT_MODELLED]
        return (f"{name:8}{len(of_soc):8}{converted:11}{booted:8}"
                f"{count[Result.PASSED]:8}{count[Result.LIMITED]:9}"
                f"{count[Result.FAILED]:8}")

    lines = ["SoC       boards  converted  booted  passed  limited  failed"]
    lines += [row(model.name, results[model])
              for model in MODELS if model in results]
    lines.append(row("all", sum(results.values(), [])))
    return "\n".join(lines)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", required=True, type=Path)
    parser.add_argument("patterns", nargs="*", metavar="SOC_OR_TREE")
    options = parser.parse_args()
    boards = pick_boards(options.patterns)

    # The workers inherit these builds.
    software.native_tool()
    for kernel in dict.fromkeys(model.kernel for _, model in boards):
        prepare_kernel(kernel)

    failures = options.out / "boards"
    report = options.out / "boards.txt"
    options.out.mkdir(parents=True, exist_ok=True)
    results = collections.defaultdict(list)
    with ProcessPoolExecutor(host.CORES) as pool, report.open("w") as file:
        outcomes = pool.map(run_board, (entry for entry, _ in boards),
                            repeat(failures))
        for number, (entry, model) in enumerate(boards, start=1):
            outcome = next(outcomes)
            results[model].append(outcome.result)
            line = (f"{outcome.result.value:11}{board_name(entry)}: "
                    f"{outcome.remark}")
            print(f"[{number:3}/{len(boards)}] {line}", flush=True)
            print(line, file=file, flush=True)
        print(f"\n{summary(results)}", file=file)

    print(f"\n{summary(results)}\n\nEach board's result is in {report}.")
    if any(Result.FAILED in of_soc for of_soc in results.values()):
        print(f"The trees and logs of those that failed are in {failures}.")
        return 1
    return 0


if __name__ == "__main__":
    host.main(main)
