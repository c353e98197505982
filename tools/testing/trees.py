# SPDX-License-Identifier: GPL-2.0-only
"""Panel nodes, right and wrong, and what must come of each.

The driver, `lvds-panel check` and the binding are all held to this one table.
"""

from dataclasses import dataclass

from rig import tree
from rig.datasheets import G185BGE, G185XW01, M185B1, M190A1, Datasheet

# What the driver does with a node
FINE = "fine"  # It binds and logs nothing.
WARNING = "warning"  # It binds and logs a warning.
ERROR = "error"  # It binds, and logs an error about a part that it ignores.
FAILS = "fails"  # Its probe fails.
DEFERS = "defers"  # Its probe waits for another device.

ODD, EVEN = "dual-lvds-odd-pixels;", "dual-lvds-even-pixels;"
UNCONNECTED = "/* unconnected */"
SUPPLY = "power-supply = <&v5>;"
HUGE = 0xffffffff
# Valid figures for tree.timing(), for one link and for two
H, V = (1366, 40, 8, 122), (768, 9, 1, 28)
H2, V2 = (1440, 40, 8, 112), (900, 6, 1, 19)

# The devices that the panel nodes refer to
PROVIDERS = "".join(
    tree.regulator(label, pin, microvolt) for label, pin, microvolt in (
        ("v5", 0, 5000000), ("v12", 1, 12000000), ("v3", 2, 3300000),
        ("v5_8", 3, 5800000), ("v24", 4, 24000000))) + """
absent_supply: absent-supply { compatible = "test,absent"; };
absent_light: absent-light { compatible = "test,absent"; };
absent_pwm: absent-pwm { compatible = "test,absent"; #pwm-cells = <3>; };
absent_gpio: absent-gpio {
    compatible = "test,absent"; gpio-controller; #gpio-cells = <2>;
};
"""


@dataclass(frozen=True)
class Case:
    """One panel node, and the result that is expected of it."""
    name: str
    datasheet: Datasheet
    # Source that is added to the node. "&PWM" is a PWM of this case's own.
    properties: str
    outcome: str = FINE
    # Text that must be in the driver's message, and in the tool's too
    words: tuple[str, ...] = ()
    # The source inside each port. By default, the ports suit the panel.
    ports: tuple[str, ...] = ()
    supply: str = SUPPLY
    schema_rejects: bool = False

    @property
    def nodes(self) -> str:
        """The source of the panel, and of a transmitter that has no driver."""
        label = self.name.replace("-", "_")
        dual_link = self.datasheet.links == 2
        markers = self.ports or ((ODD, EVEN) if dual_link else ("",))
        one_port = len(markers) == 1

        inputs, outputs = [], []
        for reg, marker in enumerate(markers):
            here, there = f"{label}_in{reg}", f"{label}_out{reg}"
            if UNCONNECTED in marker:
                inputs.append(f"port@{reg} {{ reg = <{reg}>; {marker} }};")
                continue
            inputs.append(tree.port(here, there, None if one_port else reg,
                                    marker))
            outputs.append(tree.port(there, here, reg))

        pwm = ""
        if "&PWM" in self.properties:
            pwm = f"""{label}_pwm: pwm-{self.name} {{
                compatible = "clk-pwm"; #pwm-cells = <3>;
                clocks = <&pwm_clock>;
            }};"""
        return f"""{pwm}
        host-{self.name} {{
            compatible = "test,host";
            {"fsl,dual-channel;" if dual_link and one_port else ""}
            {tree.ports(*outputs)}
        }};
        panel-{self.name} {{
            compatible = "{self.datasheet.compatible}";
            {self.supply} {self.properties.replace("&PWM", f"&{label}_pwm")}
            {inputs[0] if one_port else tree.ports(*inputs)}
        }};"""


def bad_timing(name, words, clock, h=H, v=V, extra="", datasheet=M185B1,
               schema=True):
    """`schema` is false for a fault that the binding cannot express."""
    return Case(f"timing-{name}", datasheet, tree.timing(clock, h, v, extra),
                ERROR, ("panel-timing", *words), schema_rejects=schema)


def bad_ports(name, datasheet, *ports, words=()):
    return Case(f"ports-{name}", datasheet, "", FAILS, ("ports", *words),
                ports, schema_rejects=True)


def vcc_from(name, datasheet, label, outcome, *words):
    return Case(f"supply-{name}", datasheet, "", outcome,
                ("power-supply", *words), supply=f"power-supply = <&{label}>;")


def pwm_period(ns, outcome=FINE, *words, timing=""):
    return Case(f"period-{ns}", G185BGE, f"pwms = <&PWM 0 {ns} 0>; {timing}",
                outcome, words)


def two_backlights(name, value):
    """The node links a backlight, and has a property for its own as well."""
    return Case(f"both-{name}", G185BGE,
                f"backlight = <&absent_light>; {name} = <{value}>;", FAILS,
                (f"backlight and {name}",), schema_rejects=True)


def absent_provider(name, label, cells=""):
    """The property names a device that no driver binds to."""
    text = f"{name} = <&absent_{label} {cells}>;"
    return Case(f"late-{name}", G185BGE, text, DEFERS, (name, label),
                supply="" if name == "power-supply" else SUPPLY)


CASES = [
    Case("plain", M185B1, ""),
    Case("timing-fits", M185B1, tree.timing(74250000, H, V)),
    Case("timing-fits-dual", M190A1, tree.timing(89000000, H2, V2)),
    Case("timing-clock-edge", M185B1,
         tree.timing(74250000, H, V, "pixelclk-active = <0>;")),
    Case("timing-triples", M185B1,
         tree.timing(74250000, (1366, "2 40 100", 8, 122), V)),
    # 1536 x 806 at 49.502 and 75.495 Hz, then 49.498 and 75.505 Hz
    Case("timing-slowest", M185B1, tree.timing(61284000, H, V)),
    Case("timing-fastest", M185B1, tree.timing(93464000, H, V)),
    bad_timing("slow", ("frame rate is 49", "50 to 75"), 61280000,
               schema=False),
    bad_timing("fast", ("frame rate is 76", "50 to 75"), 93476000,
               schema=False),
    bad_timing("110mhz", ("clock-frequency is 110000000",
                          "60000000 to 96000000"), 110000000),
    bad_timing("low-clock", ("is 59999999", "60000000 to"), 59999999),
    bad_timing("1360", ("hactive is 1360", "1366"), 74250000, (1360, *H[1:])),
    bad_timing("720p", ("vactive is 720", "768"), 74250000, v=(720, *V[1:])),
    bad_timing("long-line", ("is 1571", "1500 to 1570"), 74250000,
               (1366, 75, 8, 122), schema=False),
    bad_timing("short-frame", ("is 799", "800 to 815"), 74250000,
               v=(768, 2, 1, 28), schema=False),
    bad_timing("one-link", ("both links", "1440 wide", "89 MHz"), 44500000,
               (720, 20, 4, 56), V2, datasheet=M190A1),
    bad_timing("one-link-clock", ("both links", "89 MHz"), 44500000, H2, V2,
               datasheet=M190A1),
    bad_timing("odd", ("hfront-porch is 41", "even"), 89000000,
               (1440, 41, 8, 111), V2, datasheet=M190A1),
    bad_timing("no-clock", ("clock-frequency is missing",), None),
    bad_timing("no-porch", ("vback-porch is missing",), 74250000,
               v=(*V[:3], None)),
    bad_timing("two-cells", ("hsync-len has 8 bytes",), 74250000,
               (1366, 40, "8 8", 122), schema=False),
    bad_timing("zero-clock", ("clock-frequency is 0",), 0),
    bad_timing("zero-sync", ("vsync-len is 0",), 74250000, v=(768, 9, 0, 29)),
    bad_timing("all-zero", ("is 0",), 0, (0,) * 4, (0,) * 4),
    bad_timing("huge-clock", (f"is {HUGE}",), HUGE),
    # Both sum to an allowed total in 32 bits.
    bad_timing("wraps-line", ("is 4294968832",), 74250000,
               (1366, HUGE, 8, 163)),
    bad_timing("wraps-frame", ("is 4294968102",), 74250000,
               v=(768, HUGE, 1, 38)),
    bad_timing("de-low", ("de-active is 0",), 74250000,
               extra="de-active = <0>;"),
    bad_timing("interlaced", ("interlaced",), 74250000, extra="interlaced;"),
    Case("timing-sync-low", M190A1,
         tree.timing(89000000, H2, V2, "hsync-active = <0>;"), WARNING,
         ("hsync-active is 0",)),

    Case("vesa-24", M185B1, 'data-mapping = "vesa-24";'),
    *(Case(f"mapping-{value or 'empty'}", M185B1, f'data-mapping = "{value}";',
           FAILS, ("data-mapping", f'"{value}"', "vesa-24"),
           schema_rejects=True)
      for value in ("jeida-18", "jeida-24", "vesa-30", "spwg", "")),
    Case("rotation-270", M185B1, "rotation = <270>;"),
    Case("rotation-45", M185B1, "rotation = <45>;", FAILS,
         ("rotation is 45", "90, 180 or 270"), schema_rejects=True),

    Case("odd-even", M190A1, "", ports=(ODD, EVEN)),
    Case("even-odd", M190A1, "", ports=(EVEN, ODD)),
    Case("one-plain-port", M190A1, "", ports=("",)),
    bad_ports("unmarked", M190A1, "", "", words=("dual-lvds-odd-pixels",)),
    bad_ports("half-marked", M190A1, ODD, ""),
    bad_ports("both-odd", M190A1, ODD, ODD),
    bad_ports("both-even", M190A1, EVEN, EVEN),
    bad_ports("twice-marked", M190A1, ODD + EVEN, ""),
    bad_ports("one-marked", M190A1, ODD),
    bad_ports("three", M190A1, ODD, EVEN, ""),
    bad_ports("half-connected", M190A1, ODD, EVEN + UNCONNECTED),
    bad_ports("two-for-one", M185B1, "", "", words=("2 are connected",)),
    bad_ports("two-marked-for-one", G185XW01, ODD, EVEN),

    vcc_from("12v", M185B1, "v12", FAILS, "12000 mV", "6000 mV"),
    vcc_from("5v8-auo", G185XW01, "v5_8", FAILS, "5800 mV", "5500 mV"),
    vcc_from("5v8", M185B1, "v5_8", WARNING, "5800 mV", "4500 to 5500"),
    vcc_from("3v3", M185B1, "v3", WARNING, "3300 mV", "4500 to 5500"),
    *(Case(f"supply-{name}", M185B1, "", WARNING,
           ("power-supply", "power sequence cannot be kept"), supply=text,
           schema_rejects=True)
      for name, text in (("missing", ""), ("vcc", "vcc-supply = <&v5>;"),
                         ("misspelt", "power-suply = <&v5>;"))),
    Case("led-12v", G185BGE, "backlight-supply = <&v12>;"),
    Case("led-5v", G185BGE, "backlight-supply = <&v5>;", WARNING,
         ("backlight-supply", "5000 mV", "10800 to 13200")),
    Case("led-24v", G185BGE, "backlight-supply = <&v24>;", FAILS,
         ("backlight-supply", "24000 mV", "18000 mV")),
    Case("led-dangling", G185BGE, "backlight-supply = <0x7777>;", FAILS,
         ("backlight-supply",)),
    Case("light-dangling", G185BGE, "backlight = <0x7777>;", FAILS,
         ("backlight",)),

    Case("level-255", G185BGE,
         "pwms = <&PWM 0 0 0>; default-brightness-level = <255>;"),
    Case("level-256", G185BGE,
         "pwms = <&PWM 0 0 0>; default-brightness-level = <256>;", WARNING,
         ("default-brightness-level is 256", "0 to 255"), schema_rejects=True),

    pwm_period(0), pwm_period(100000), pwm_period(1000000),
    pwm_period(4761904),
    pwm_period(99999, WARNING, "pwms", "99999 ns", "100000 to 5000000",
               "1000000 ns"),
    pwm_period(5000001, WARNING, "pwms", "5000001 ns", "1000000 ns"),
    # At 60.44 frames/s, 3.4 and 3.6 cycles a frame are 205.5 and 217.6 Hz.
    pwm_period(5000000, WARNING, "waterfall", "4854368 ns (206 Hz)"),
    pwm_period(4500000, WARNING, "waterfall", "(217 Hz)"),
    # 210 Hz suits 60 frames/s, but not this board's 50.
    pwm_period(4761905, WARNING, "waterfall", "(221 Hz)",
               timing=tree.timing(61901000, H, V)),
    Case("pwms-two-cells", G185BGE, "pwms = <&PWM 0 1000000>;", FAILS,
         ("pwms", "#pwm-cells")),
    Case("pwms-no-cells", G185BGE, "pwms = <&PWM>;", FAILS,
         ("pwms", "#pwm-cells")),
    Case("gpio-one-cell", G185BGE, "enable-gpios = <&gpio 5>;", FAILS,
         ("enable-gpios",)),
    two_backlights("pwms", "&pwm 0 0 0"),
    two_backlights("backlight-supply", "&v12"),
    two_backlights("backlight-enable-gpios", "&gpio 6 0"),

    absent_provider("power-supply", "supply"),
    absent_provider("backlight-supply", "supply"),
    absent_provider("backlight", "light"),
    absent_provider("pwms", "pwm", "0 0 0"),
    absent_provider("enable-gpios", "gpio", "0 0"),
    absent_provider("backlight-enable-gpios", "gpio", "0 0"),
]


def alone(nodes: str) -> str:
    """Return a whole tree around these nodes, for tests that boot nothing."""
    return f"""/dts-v1/; / {{
        compatible = "test,board"; model = "test";
        #address-cells = <1>; #size-cells = <1>;
        gpio: gpio {{ gpio-controller; #gpio-cells = <2>; }};
        {tree.COMMON} {PROVIDERS} {nodes}
    }};"""
