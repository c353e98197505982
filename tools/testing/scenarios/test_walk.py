# SPDX-License-Identifier: GPL-2.0-only
"""A seeded random walk through everything that a user can do to a panel.

WALK_SEED and WALK_STEPS in the environment choose another or a longer walk.
"""

import os
import random
from dataclasses import dataclass

import pytest

import expect
import setups
from rig import pins, tree
from rig.datasheets import G185BGE
from rig.pins import FIRST, SPARE

SEED = os.environ.get("WALK_SEED", "185")
STEPS = int(os.environ.get("WALK_STEPS", "200"))
# The sanitizers make each step several times slower, so that walk is shorter.
STEPS_WITH_SANITIZERS = int(os.environ.get("WALK_STEPS", "60"))

# After this long, a pending backlight has come on.
SETTLE_MS = 500
# Most steps follow at once. The others come just before or after the end of
# one of the G185BGE's delays.
PAUSES_MS = (0, 0, 0, 0, 5, 65, 420, SETTLE_MS, 590, 700)


@dataclass(frozen=True)
class Board:
    """A G185BGE whose supply also feeds a neighbour.

    With enable-gpios, the panel has a switch of its own behind that supply.
    """
    backlight: str
    enable_gpio: bool
    pm_hooks: bool

    @property
    def nodes(self):
        extra = ""
        if self.enable_gpio:
            extra = f"enable-gpios = <&gpio {SPARE} 0>;"
        nodes = setups.neighbour("vcc0") + tree.display(
            G185BGE, backlight=setups.BACKLIGHTS[self.backlight], extra=extra)
        return setups.with_pm_hooks(nodes) if self.pm_hooks else nodes


BOARDS = {
    "own-enable-gpio": Board("own", enable_gpio=True, pm_hooks=False),
    "own-pm-hooks": Board("own", enable_gpio=False, pm_hooks=True),
    "external": Board("external", enable_gpio=False, pm_hooks=False),
    "external-enable-gpio-pm-hooks": Board("external", enable_gpio=True,
                                           pm_hooks=True)}


class Walk:
    """Writes a script, and predicts from the manual what each step does.

    Each step is a method that updates the prediction and returns shell code.
    """

    def __init__(self, board, kernel, seed):
        self.board = board
        self.kernel = kernel
        self.random = random.Random(seed)
        self.has_client = False
        self.display_on = False
        self.blanked = False
        self.brightness = 1
        self.neighbour_on = False
        self.lines = [setups.RESET_NEIGHBOUR, "modprobe arcpgu-pm; load"]
        # For each mark in the script, the pins that must be high there
        self.expected = {}

    def stop_client(self):
        code = "off" if self.has_client else "true"
        self.has_client = self.display_on = False
        return code

    def modeset(self):
        code = f"{self.stop_client()}; on '#{self.random.randrange(3)}'"
        self.has_client = self.display_on = True
        self.blanked = False
        return code

    def toggle_dpms(self):
        if not self.has_client:
            return self.modeset()
        self.display_on = not self.display_on
        self.blanked = False
        return "dpms 0" if self.display_on else "dpms 3"

    def write_brightness(self):
        levels = (0, 1, 77, 255) if self.board.backlight == "own" else (0, 1)
        # Choose 0 less often, or the backlight would seldom be on.
        self.brightness = self.random.choice(levels + levels[1:])
        return (f"echo {self.brightness} "
                f">{setups.SYSFS[self.board.backlight]}/brightness")

    def write_bl_power(self):
        power = self.random.choice((0, 4))
        self.blanked = power == 4
        return f"echo {power} >{setups.SYSFS[self.board.backlight]}/bl_power"

    def sleep(self):
        return "system_sleep"

    def toggle_neighbour(self):
        self.neighbour_on = not self.neighbour_on
        if not self.neighbour_on:
            return setups.NEIGHBOUR_OFF
        if self.board.enable_gpio:
            return setups.NEIGHBOUR_ON
        # The neighbour powers the panel too, and no driver can delay that.
        return f"usleep {G185BGE.off_time.low:g}000; {setups.NEIGHBOUR_ON}"

    def rebind(self):
        """Unbind the display controller, perhaps under a running client."""
        if self.kernel.number < (6, 1):
            # There, arcpgu itself crashes if a client has it open.
            return f"{self.stop_client()}; unbind_display; bind_display"
        return (f"unbind_controller; {self.stop_client()}; unbind_encoder; "
                "bind_display")

    def reload(self):
        if self.board.backlight == "own":
            self.brightness = 255
        return (f"{self.stop_client()}; unbind_display; "
                f"{setups.UNLOAD} || mark unload failed; load; bind_display")

    def step(self):
        weights = {self.modeset: 2, self.toggle_dpms: 10,
                   self.write_brightness: 5, self.write_bl_power: 5,
                   self.sleep: 3, self.toggle_neighbour: 3,
                   self.rebind: 0.5, self.reload: 0.5}
        action, = self.random.choices(list(weights), list(weights.values()))
        self.lines.append(action())

        pause_ms = self.random.choice(PAUSES_MS)
        if pause_ms:
            self.lines.append(f"usleep {pause_ms}000")
        if pause_ms >= SETTLE_MS:
            self.add_check()

    def add_check(self):
        high = set()
        if self.display_on:
            high.add(FIRST.video)
            if self.brightness > 0 and not self.blanked:
                high.add(FIRST.backlight)
        mark = f"settled {len(self.lines)}"
        self.lines.append(f"mark {mark}")
        self.expected[mark] = high

    def finish(self):
        """Switch everything off, and return the whole script."""
        self.lines += [self.stop_client(), setups.NEIGHBOUR_OFF,
                       f"unbind_display; {setups.UNLOAD}"]
        return "\n".join(self.lines)

    def steps_before(self, mark):
        end = self.lines.index(f"mark {mark}")
        return "\n".join(self.lines[max(0, end - 12):end])


# "make test" walks one board for each kind of backlight.
@pytest.mark.parametrize("name", [
    "own-enable-gpio",
    "external",
    pytest.param("own-pm-hooks", marks=pytest.mark.soak),
    pytest.param("external-enable-gpio-pm-hooks", marks=pytest.mark.soak)])
def test_random_walk(kernel, name):
    board = BOARDS[name]
    walk = Walk(board, kernel, f"{SEED} {name} {kernel.name}")
    has_sanitizers = "CONFIG_KASAN=y" in kernel.options
    for _ in range(STEPS_WITH_SANITIZERS if has_sanitizers else STEPS):
        walk.step()
    console = setups.boot_and_find_leaks(kernel, board.nodes, walk.finish(),
                                         limit_s=900 + STEPS)

    expect.quiet(console)
    assert console.logged("@unload failed") == []
    assert console.logged("@sleep failed") == []
    assert console.high_at(console.when("done")) == set()

    for mark, expected in walk.expected.items():
        high = console.high_at(console.when(mark))
        assert high & {FIRST.video, FIRST.backlight} == expected, (
            f"after:\n{walk.steps_before(mark)}")

    if board.enable_gpio:
        wiring = pins.Wiring(SPARE, FIRST.video, FIRST.backlight)
        measured = pins.measure(console.edges, wiring)
        assert measured.violations(G185BGE) == []
    else:
        # The neighbour keeps the panel powered without video, so the maximum
        # delays do not apply.
        measured = pins.measure(console.edges)
        assert measured.disorder == []
    for interval, limit in G185BGE.limits.items():
        assert min(measured.intervals[interval]) >= limit.low, interval
