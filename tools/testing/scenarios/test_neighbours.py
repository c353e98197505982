# SPDX-License-Identifier: GPL-2.0-only
"""Other users of the panel's supply, and of that supply's input."""

import expect
import setups
from rig import board, pins, software, tree
from rig.datasheets import G185XW01, M185B1, OFF_TIME
from rig.pins import FIRST, LED_VIN, SPARE

MAIN = tree.regulator("main", LED_VIN, extra="regulator-always-on;")
FROM_MAIN = "vin-supply = <&main>;"


def toggle_neighbour(pause_ms, count):
    """Return code that keeps switching the neighbour in the background."""
    return f"""{setups.RESET_NEIGHBOUR}
        for _ in $(seq {count}); do
            {setups.NEIGHBOUR_ON}; {setups.NEIGHBOUR_OFF}
            mark toggled; usleep {pause_ms}000
        done &"""


def test_toggled_supply_costs_no_wait_behind_enable_gpio(kernel):
    nodes = setups.neighbour("vcc0") + tree.display(
        M185B1, extra=f"enable-gpios = <&gpio {SPARE} 0>;")
    console = board.boot(kernel, nodes, f"""{toggle_neighbour(200, count=50)}
        load; sleep 1; mark modeset; cycle; cycle""")

    expect.quiet(console)
    assert console.times(SPARE, True)[0] - console.when("modeset") < 200
    wiring = pins.Wiring(SPARE, FIRST.video, FIRST.backlight)
    off_ms, = expect.limits_met(console, M185B1, 2, wiring)[OFF_TIME]
    assert off_ms < M185B1.off_time.low + 20


def test_wait_for_a_toggled_supply_is_bounded(kernel):
    nodes = setups.neighbour("vcc0") + tree.display(M185B1)
    console = board.boot(kernel, nodes, f"""
        {setups.RESET_NEIGHBOUR}; load; {toggle_neighbour(200, count=50)}
        mark modeset; on; sleep 1""")

    assert console.times(FIRST.video, True)[0] - console.when("modeset") < 2000
    complaint, = console.complaints()
    assert "another user keeps cycling it" in complaint.text


def test_off_time_counts_from_the_last_user_of_the_switch(kernel):
    """The panel's own regulator has no switch, and its input is shared."""
    nodes = (tree.regulator("input", FIRST.vcc) + setups.neighbour("input")
             + tree.regulator("v5", None, extra="vin-supply = <&input>;")
             + tree.display(M185B1, supply="power-supply = <&v5>;"))
    console = board.boot(kernel, nodes, f"""
        load; cycle; sleep 1; {setups.NEIGHBOUR_OFF}; cycle""")

    expect.quiet(console)
    off_ms, = pins.measure(console.edges).intervals[OFF_TIME]
    expect.just_after(off_ms, M185B1.off_time.low)


def test_sibling_does_not_wait_for_our_off_time(kernel):
    """The regulator core would sleep off-on-delay-us with the input locked."""
    nodes = (MAIN + tree.regulator("sibling", SPARE, extra=FROM_MAIN)
             + setups.neighbour("sibling")
             + tree.display(G185XW01,
                            rail=f"{FROM_MAIN} off-on-delay-us = <1100000>;"))
    console = board.boot(kernel, nodes, f"""{toggle_neighbour(50, count=200)}
        load; cycle; cycle""")

    expect.quiet(console)
    expect.limits_met(console, G185XW01, cycles=2)
    toggled = console.logged("@toggled")
    assert toggled[-1] > console.times(FIRST.vcc, True)[-1]
    assert max(b - a for a, b in zip(toggled, toggled[1:])) < 200


def test_slow_sibling_does_not_delay_the_video(kernel):
    """The sibling is enabled just while VCC is rising.

    It then holds the lock of the common input for its whole start-up, so the
    driver must not need that lock between VCC and the video.
    """
    nodes = (MAIN + setups.neighbour("sibling")
             + tree.regulator("sibling", SPARE, extra=(
                 f"{FROM_MAIN} startup-delay-us = <200000>;"))
             + tree.regulator("switch", FIRST.vcc, extra=(
                 f"{FROM_MAIN} startup-delay-us = <20000>;"))
             + tree.regulator("v5", None, extra="vin-supply = <&switch>;")
             + tree.display(M185B1, supply="power-supply = <&v5>;"))
    console = board.boot(kernel, nodes, f"""
        sleep 1; {setups.RESET_NEIGHBOUR}; load; on; dpms 3; sleep 1
        (usleep 12000; mark sibling; {setups.NEIGHBOUR_ON}) &
        blink $connector 1 600 3>&-; wait $!""",
                         files=[software.blink(kernel.arch)])

    expect.quiet(console)
    vcc_on = console.times(FIRST.vcc, True)[1]
    assert vcc_on < console.when("sibling") < vcc_on + 20
    expect.limits_met(console, M185B1, cycles=2)
