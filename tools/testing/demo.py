# SPDX-License-Identifier: GPL-2.0-only
"""Switch one panel on and off under QEMU, and show what its pins did."""

import argparse
import tempfile
from pathlib import Path

from rig import board, choice, datasheets, fdt, host, pins, software, tree
from rig.console import Console
from rig.datasheets import Datasheet
from rig.kernel import Kernel
from rig.socs import boards
from rig.socs.machine import Machine

SIGNALS = {pins.FIRST.vcc: "VCC", pins.FIRST.video: "video",
           pins.FIRST.backlight: "backlight"}

# The diagram shows one whole cycle of six edges, and the next switch-on.
EDGES_SHOWN = 7
# These are the diagram's distances, in pixels.
FIRST_EDGE_X = 130
EDGE_SPACING = 180
FIRST_ROW_Y = 90
ROW_SPACING = 60
HIGH_LEVEL = 34


def svg_text(x: float, y: float, words: str, anchor: str = "middle") -> str:
    words = words.replace(">=", "&#8805;").replace("->", "&#8594;")
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>'


def edge_x(index: int) -> int:
    """Space the edges evenly, as the gaps run from microseconds to seconds."""
    return FIRST_EDGE_X + EDGE_SPACING * index


def draw_signals(edges: list[pins.Edge]) -> list[str]:
    parts = []
    for row, (pin, name) in enumerate(SIGNALS.items()):
        low_y = FIRST_ROW_Y + ROW_SPACING * row
        steps = ""
        for index, edge in enumerate(edges):
            if edge.pin == pin:
                y = low_y - HIGH_LEVEL if edge.high else low_y
                steps += f" H{edge_x(index)} V{y}"
        parts += [svg_text(90, low_y - 10, name, "end"),
                  f'<path d="M100 {low_y}{steps} H1250" fill="none" '
                  'stroke="#0b5394" stroke-width="2.5"/>']
    return parts


def draw_intervals(datasheet: Datasheet, edges: list[pins.Edge]) -> list[str]:
    parts = [f'<path d="M{edge_x(index)} 48 V290" stroke="#999" '
             'stroke-dasharray="3"/>' for index in range(len(edges))]
    for index, (start, end) in enumerate(zip(edges, edges[1:])):
        x = edge_x(index) + EDGE_SPACING // 2
        parts.append(svg_text(x, 260, f"{end.ms - start.ms:.2f} ms"))
        if (end.pin, end.high) in pins.FIRST.intervals:
            name, _, _ = pins.FIRST.intervals[end.pin, end.high]
            parts += [svg_text(x, 240, name),
                      svg_text(x, 280, f"allowed: {datasheet.limits[name]}")]
        else:
            parts.append(svg_text(x, 240, "picture visible"))
    return parts


def diagram(datasheet: Datasheet, where: str, edges: list[pins.Edge]) -> str:
    """Draw the power sequence as SVG."""
    edges = [edge for edge in edges if edge.pin in SIGNALS][:EDGES_SHOWN]
    title = (f"{datasheet.name} on {where}: measured edges, in order and not "
             "to scale")
    parts = [svg_text(20, 28, title, "start"), *draw_signals(edges),
             *draw_intervals(datasheet, edges)]
    return ('<svg xmlns="http://www.w3.org/2000/svg" width="1270" height="305"'
            ' font-family="sans-serif" font-size="12">'
            '<rect width="100%" height="100%" fill="white"/>\n'
            + "\n".join(parts) + "\n</svg>\n")


def on_emulated_board(datasheet: Datasheet, linux: Kernel) -> Console:
    # The G185BGE has its LED driver built in, so our driver controls it.
    backlight = None
    if datasheet is datasheets.G185BGE:
        backlight = tree.own_backlight()
    console = board.boot(
        linux, tree.display(datasheet, backlight=backlight),
        "load; show connector modetest -M arcpgu -c; pattern all; cycle",
        files=[software.tool(linux.arch)])

    print(f"\n{datasheet.name} ({datasheet.compatible}) on Linux "
          f"{linux.name}, emulated\n")
    for mode in console.modes("connector"):
        width, height = mode.pixels
        remark = "  preferred" if mode.preferred else ""
        print(f"  {width}x{height} {mode.refresh:.2f} Hz "
              f"{mode.clock_khz / 1000:8.3f} MHz{remark}")
    return console


def on_real_board(datasheet: Datasheet, real: boards.Board) -> Console:
    with tempfile.TemporaryDirectory() as folder:
        root = fdt.load(boards.shipped_tree(real, datasheet, Path(folder)))
    console = Machine(real.model(root)).boot("on; measure; off; on; off")

    signal = console.signal
    if signal.bit_hz:
        bit_clock = f"{signal.bit_hz / 1e6:.3f} MHz"
    else:
        bit_clock = "made inside the transmitter, and not measured"
    linux = real.model.kernel.version
    print(f"""
{datasheet.name} ({datasheet.compatible}) on {real.name}, Linux {linux}
The SoC's own drivers, with their registers in RAM

  pixel clock  {signal.pixel_hz / 1e6:.3f} MHz
  bit clock    {bit_clock}
  mapping      {signal.mapping}
  links        {signal.links}""")
    return console


def print_intervals(datasheet: Datasheet, console: Console) -> bool:
    """Print each interval beside its limit, and tell whether all were met."""
    measured = pins.measure(console.edges)
    met = measured.kept(datasheet)
    print(f"\n  {'interval':28}{'measured, ms':20}{'datasheet, ms':15}")
    for name, limit in datasheet.limits.items():
        values = "  ".join(f"{ms:.2f}"
                           for ms in measured.intervals.get(name, []))
        verdict = "ok" if name in met else "BROKEN"
        print(f"  {name:28}{values:20}{str(limit):15}{verdict}")
    return met == set(datasheet.limits)


def save_pictures(datasheet: Datasheet, console: Console, board_name: str,
                  out: Path) -> None:
    out.mkdir(exist_ok=True)
    name = f"{board_name}-{datasheet.name}" if board_name else datasheet.name
    timing = out / f"{name}-timing.svg"
    timing.write_text(diagram(datasheet, board_name or "the emulated board",
                              console.edges))
    print(f"\nTiming diagram: {timing}")
    for frame in console.frames:
        frame.picture.save(out / f"{name}-frame.png")
        print(f"Frame:          {out}/{name}-frame.png")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kernel", required=True)
    parser.add_argument("--board", default="")
    parser.add_argument("--panel", required=True)
    parser.add_argument("--out", required=True, type=Path)
    options = parser.parse_args()
    datasheet = datasheets.pick(options.panel)
    # The Makefile passes a KERNEL_TREE as a --kernel that contains a colon.
    if options.board and ":" in options.kernel:
        raise host.RigError("BOARD and KERNEL_TREE are both given, allowed "
                            "one or the other: a BOARD has its own kernel")

    if options.board:
        console = on_real_board(datasheet, boards.pick(options.board))
    else:
        console = on_emulated_board(datasheet, choice.pick(options.kernel))

    limits_met = print_intervals(datasheet, console)
    save_pictures(datasheet, console, options.board, options.out)
    return 0 if limits_met and not console.splats else 1


if __name__ == "__main__":
    host.main(main)
