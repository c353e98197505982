# SPDX-License-Identifier: GPL-2.0-only
"""rmmod and lost suppliers, while a display controller uses the panel."""

import pytest

import expect
from rig import board, tree
from rig.datasheets import M185B1
from rig.pins import FIRST
from setups import UNLOAD

LOSE_BACKLIGHT = ("echo backlight0 "
                  ">/sys/bus/platform/drivers/gpio-backlight/unbind")
PORT = tree.port("in0_0", "out0_0")
ENDPOINT = "in0_0: endpoint { remote-endpoint = <&out0_0>; };"
# Display drivers accept each of these in place of the panel's plain port.
SHAPES = {"under-ports": f"ports {{ {ENDPOINT} }};",
          "numbered": tree.ports(tree.port("in0_0", "out0_0", 0)),
          "other-name": f"input {{ {ENDPOINT} }};",
          "one-way": "port { in0_0: endpoint { }; };"}


def test_removal_is_refused_while_held(kernel):
    console = board.boot(kernel, tree.display(M185B1), f"""
        unbind() {{
            echo panel0 >/sys/bus/platform/drivers/panel-monitor-lvds/unbind
        }}
        load; show idle {UNLOAD}
        on; show on {UNLOAD}; show unbind unbind; mark still; off
        unbind_display; show free {UNLOAD}
        load; bind_display; cycle
        exec 4</dev/dri/card0; unbind_display; show open {UNLOAD}""")

    expect.quiet(console)
    for refused in ("idle", "on", "unbind", "open"):
        assert console.status(refused) != 0, refused
    assert console.status("free") == 0
    assert FIRST.backlight in console.high_at(console.when("still"))
    expect.limits_met(console, M185B1, cycles=2)


def test_drm_release_does_not_put_the_module_from_its_own_code(kernel):
    """If that were the last reference, rmmod could free the running code.

    A tail call would hide the caller, but Linux 6.12 is built without them.
    """
    console = board.boot(kernel, tree.display(M185B1), f"""
        load; cycle; exec 4</dev/dri/card0; unbind_controller
        mount -t tracefs tracefs /sys/kernel/tracing; cd /sys/kernel/tracing
        echo 1 >options/sym-offset
        echo 'stacktrace if name == "panel_monitor_lvds"' \\
            >events/module/module_put/trigger
        exec 4<&-; show stack cat trace
        unbind_encoder; show free {UNLOAD}""")

    expect.quiet(console)
    assert console.status("free") == 0
    assert "drm_release" in console.output("stack")
    assert "[panel_monitor_lvds]" not in console.output("stack")


@pytest.mark.parametrize("shape", SHAPES)
def test_controller_is_found_in_every_graph(kernel, shape):
    nodes = tree.display(M185B1).replace(PORT, SHAPES[shape])
    console = board.boot(kernel, nodes, f"""
        load; show bound {UNLOAD}; cycle
        unbind_display; show free {UNLOAD}""")

    expect.quiet(console)
    assert console.logged("not connected") == []
    assert (console.status("bound") != 0, console.status("free")) == (True, 0)
    expect.limits_met(console, M185B1, cycles=1)


def test_controller_is_found_without_a_graph(kernel):
    """A regulator stands in for a Tegra, as any device with a driver would."""
    nodes = tree.regulator("dc", None, extra="rgb { nvidia,panel = <&a>; };")
    nodes += tree.regulator("vcc", FIRST.vcc) + f"""a: panel0 {{
        compatible = "{M185B1.compatible}"; power-supply = <&vcc>;
    }};"""
    console = board.boot(kernel, nodes, f"""
        load; show bound {UNLOAD}
        echo regulator-dc >/sys/bus/platform/drivers/reg-fixed-voltage/unbind
        show free {UNLOAD}""")

    expect.quiet(console)
    assert console.logged("not connected") == []
    assert (console.status("bound") != 0, console.status("free")) == (True, 0)


@pytest.mark.since(6, 1)
@pytest.mark.parametrize("before, cycles", [("", 1), ("cycle", 2)],
                         ids=("modes-unread", "modes-read"))
def test_losing_a_supplier_crashes_nothing(kernel, before, cycles):
    """Nor does binding the display again, over the bridge of the old panel."""
    console = board.boot(kernel, tree.display(M185B1), f"""
        load; {before}
        {LOSE_BACKLIGHT}; mark stale
        modetest -M arcpgu -s LVDS-1:#0 </dev/null >/dev/null 2>&1
        show held {UNLOAD}
        echo backlight0 >/sys/bus/platform/drivers_probe
        echo panel0 >/sys/bus/platform/drivers_probe; bind_display
        modetest -M arcpgu -s LVDS-1:#0 </dev/null >/dev/null 2>&1
        unbind_display; mark fresh
        bind_display; cycle; unbind_display; show free {UNLOAD}""")

    # The core adds "Skipping" for each call that the stale panel refused.
    complaint, = (line.text for line in console.complaints()
                  if "Skipping" not in line.text)
    assert "removed while /encoder0 holds it" in complaint
    assert (console.status("held") != 0, console.status("free")) == (True, 0)

    # The encoder ignores the refusal and starts its video, which only it can
    # prevent, unless the kernel has unbound the display too, as NXP's 6.6
    # does. The panel's own pins must not move.
    stale = [edge for edge in console.edges
             if console.when("stale") < edge.ms < console.when("fresh")]
    assert {edge.pin for edge in stale} <= {FIRST.video}
    console.edges = [edge for edge in console.edges if edge not in stale]
    expect.limits_met(console, M185B1, cycles=cycles)


@pytest.mark.since(6, 1)
def test_losing_a_supplier_while_on_keeps_the_sequence(kernel):
    """The client still has the card open, and closes it afterwards."""
    console = board.boot(kernel, tree.display(M185B1),
                         f"load; on; {LOSE_BACKLIGHT}; off; finish reboot")

    assert len(expect.limits_met(console, M185B1, cycles=1)) == 4
    assert console.high_at(console.when("done")) == set()


@pytest.mark.since(6, 1)
def test_losing_a_supplier_cancels_a_pending_backlight(kernel):
    nodes = tree.display(M185B1, backlight=tree.own_backlight())
    console = board.boot(kernel, nodes, """
        load; on; dpms 3; dpms 0; mark waiting
        echo regulator-vcc0 >/sys/bus/platform/drivers/reg-fixed-voltage/unbind
        sleep 1; off""")

    expect.limits_met(console, M185B1, cycles=2)
    assert console.times(FIRST.backlight, True)[-1] < console.when("waiting")


def test_losing_the_backlight_without_device_links(kernel):
    """The panel then stays bound, as it always does on Linux 5.10."""
    console = board.boot(kernel, tree.display(M185B1),
                         f"load; cycle; {LOSE_BACKLIGHT}; cycle",
                         arguments="fw_devlink=off")

    assert console.splats == []
    assert console.logged("backlight: cannot switch on")
    assert console.high_at(console.when("done")) == set()
