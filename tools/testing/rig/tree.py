# SPDX-License-Identifier: GPL-2.0-only
"""Device tree source for the emulated board.

QEMU has no model of the display controller or of its clock generator, and
needs none, because their registers are in RAM that the kernel is not given.
"""

from pathlib import Path

from .datasheets import Datasheet
from .host import run
from .pins import FIRST, LED_VIN, SECOND, Wiring

DISPLAY_REGISTERS = 0x5f000000
# The supply of a backlight whose inverter is a part of the board
INVERTER_MICROVOLT = 12000000

# The clocks and the PWM that every board has
COMMON = """
osc: oscillator {
    compatible = "fixed-clock";
    #clock-cells = <0>;
    clock-frequency = <100000000>;
};
pwm_clock: pwm-clock {
    compatible = "fixed-clock";
    #clock-cells = <0>;
    clock-frequency = <1000000>;
};
pwm: pwm {
    compatible = "clk-pwm";
    #pwm-cells = <3>;
    clocks = <&pwm_clock>;
};
"""


def regulator(label: str, pin: int | None, microvolt: int = 5000000,
              extra: str = "") -> str:
    """Return a fixed regulator, switched by this GPIO line if there is one."""
    switch = f"gpio = <&gpio {pin} 0>; enable-active-high;"
    return f"""
{label}: regulator-{label.replace('_', '-')} {{
    compatible = "regulator-fixed";
    regulator-name = "{label}";
    regulator-min-microvolt = <{microvolt}>;
    regulator-max-microvolt = <{microvolt}>;
    {switch if pin is not None else ''}
    {extra}
}};
"""


def port(label: str, remote: str, reg: int | None = None,
         extra: str = "") -> str:
    """Return a port with the endpoint `label`, connected to `remote`."""
    head = "port {" if reg is None else f"port@{reg} {{ reg = <{reg}>;"
    return (f"{head} {extra} {label}: endpoint "
            f"{{ remote-endpoint = <&{remote}>; }}; }};\n")


def ports(*nodes: str) -> str:
    return ("ports { #address-cells = <1>; #size-cells = <0>;\n"
            + "".join(nodes) + "};\n")


def display_controller(index: int, wiring: Wiring, links: int) -> str:
    """Return arcpgu with its clock, and an LVDS encoder behind it.

    The encoder's power-down pin shows when the video runs.
    """
    base = DISPLAY_REGISTERS + index * 0x20000
    outputs = [port(f"out{index}_{link}", f"in{index}_{link}", 1 + link)
               for link in range(links)]
    return f"""
pll{index}: clock@{base + 0x10000:x} {{
    compatible = "adi,axi-clkgen-2.00.a";
    reg = <0 {base + 0x10000:#x} 0 0x1000>;
    #clock-cells = <0>;
    clocks = <&osc>, <&osc>;
    clock-names = "clkin1", "s_axi_aclk";
    clock-output-names = "pll{index}";
}};
display@{base:x} {{
    compatible = "snps,arcpgu";
    reg = <0 {base:#x} 0 0x1000>;
    clocks = <&pll{index}>;
    clock-names = "pxlclk";
    {port(f"rgb_out{index}", f"rgb_in{index}")}
}};
{regulator(f"logic{index}", None, 3300000, "regulator-always-on;")}
encoder{index} {{
    compatible = "lvds-encoder";
    power-supply = <&logic{index}>;
    powerdown-gpios = <&gpio {wiring.video} 1>;
    {ports(port(f"rgb_in{index}", f"rgb_out{index}", 0), *outputs)}
}};
"""


def own_backlight(period: int = 0, flags: int = 0) -> str:
    """Return the properties with which the panel drives its own backlight."""
    return (f"pwms = <&pwm 0 {period} {flags}>; backlight-supply = <&led_vin>;"
            f" backlight-enable-gpios = <&gpio {FIRST.backlight} 0>;")


def usual_backlight(datasheet: Datasheet) -> str | None:
    """Return the `backlight` for display() that suits the panel.

    The panel drives a built-in LED converter itself, and leaves an inverter to
    gpio-backlight.
    """
    return own_backlight() if datasheet.led_supply_mv else None


def display(datasheet: Datasheet, *, index: int = 0,
            backlight: str | None = None, backlight_rail: str = "",
            supply: str | None = None, rail: str = "", extra: str = "",
            links: int | None = None, compatible: str | None = None) -> str:
    """Return a display controller, and a panel with its supply and backlight.

    By default, the panel has a switched regulator and a gpio-backlight.
    `supply` and `backlight` replace those properties of the panel node, and
    `extra` adds to the node. `rail` adds to the regulator of VCC, and
    `backlight_rail` to the one that own_backlight() names.
    """
    wiring = (FIRST, SECOND)[index]
    links = links or datasheet.links
    nodes = display_controller(index, wiring, links)
    if supply is None:
        supply = f"power-supply = <&vcc{index}>;"
        nodes += regulator(f"vcc{index}", wiring.vcc,
                           datasheet.supply_mv[1] * 1000, rail)
    if backlight is None:
        backlight = f"backlight = <&backlight{index}>;"
        nodes += f"""backlight{index}: backlight{index} {{
            compatible = "gpio-backlight";
            gpios = <&gpio {wiring.backlight} 0>;
        }};"""
    if "&led_vin" in backlight:
        microvolt = INVERTER_MICROVOLT
        if datasheet.led_supply_mv:
            microvolt = datasheet.led_supply_mv[1] * 1000
        nodes += regulator("led_vin", LED_VIN, microvolt, backlight_rail)
    if links == 1:
        inputs = port(f"in{index}_0", f"out{index}_0")
    else:
        inputs = ports(*(port(f"in{index}_{link}", f"out{index}_{link}", link,
                              f"dual-lvds-{pixels}-pixels;")
                         for link, pixels in enumerate(("odd", "even"))))
    return nodes + f"""
panel{index} {{
    compatible = "{compatible or datasheet.compatible}";
    {supply} {backlight} {extra} {inputs}
}};
"""


def timing(clock: object, horizontal: tuple[object, ...],
           vertical: tuple[object, ...], extra: str = "") -> str:
    """Return a panel-timing node.

    Each direction is (active, front porch, sync, back porch). A figure that is
    None is left out.
    """
    values = {"clock-frequency": clock}
    for axis, figures in (("h", horizontal), ("v", vertical)):
        values.update(zip((f"{axis}active", f"{axis}front-porch",
                           f"{axis}sync-len", f"{axis}back-porch"), figures))
    return "panel-timing { %s %s };" % (" ".join(
        f"{name} = <{value}>;" for name, value in values.items()
        if value is not None), extra)


def compile_tree(source: str, blob: Path, *flags: str) -> Path:
    run("dtc", "-q", *flags, "-I", "dts", "-O", "dtb", "-o", blob,
        input=source)
    return blob
