# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel check`: one small tree for each finding."""

import re

import pytest

import trees
from rig import tree
from rig.datasheets import CLAA185WA03, G185BGE, M185B1, M190A1
from rig.kernel import KERNELS
from tool_tests.harness import assert_mentions, check, named

LEVELS = "brightness-levels = <0 10 50 100>;"


def check_nodes(tmp_path, nodes, changes=""):
    return check(tree.compile_tree(trees.alone(nodes) + changes,
                                   tmp_path / "t.dtb"))


def check_changed(tmp_path, datasheet, changes):
    """Check a correct tree for this panel, after these changes to it."""
    return check_nodes(tmp_path, trees.Case("a", datasheet, "").nodes, changes)


@pytest.mark.parametrize("case", trees.CASES, ids=lambda case: case.name)
def test_agrees_with_the_driver(tmp_path, case):
    """The driver's scenarios expect the same words in the kernel's log."""
    findings = check_nodes(tmp_path, case.nodes).findings
    if case.outcome in (trees.FINE, trees.DEFERS):
        assert findings == []
    else:
        assert findings[0].node.startswith(f"/panel-{case.name}")
        assert_mentions(" ".join(f"{each.node} {each.text} {each.fix}"
                                 for each in findings), *case.words)


def panel(text):
    return f"&{{/panel-a}} {{ {text} }};"


def host(text):
    return f"&{{/host-a}} {{ {text} }};"


def other(text):
    return f"/ {{ other {{ {text} }}; }};"


def off(label):
    return f'&{label} {{ status = "disabled"; }};'


def backlight(levels=LEVELS, period=1000000, linked=True):
    return f"""/ {{ light: light {{
        compatible = "pwm-backlight"; pwms = <&pwm 0 {period} 0>; {levels}
    }}; }};""" + panel("backlight = <&light>;" if linked else "")


def switch_from(rail):
    return f"""&v5 {{
        /delete-property/ regulator-min-microvolt;
        /delete-property/ regulator-max-microvolt; vin-supply = <&{rail}>;
    }};"""


SOURCE = """/ { crtc: crtc { port { crtc_out: endpoint { }; }; }; };""" + host(
    """ports {
        port@0 { reg = <1>; };
        port@9 { reg = <0>; endpoint { remote-endpoint = <&crtc_out>; }; };
    };""")
BACKWARDS = "brightness-levels = <255 204 102 0>;"
ALWAYS_ON = "&v5 { regulator-always-on; };"


def selector(text=""):
    """The panel's supply is a regulator-gpio, whose gpios pick a voltage."""
    return f"""/ {{ selector: selector {{ compatible = "regulator-gpio";
        regulator-min-microvolt = <5000000>;
        regulator-max-microvolt = <5000000>;
        gpios = <&gpio 7 0>; states = <5000000 1>; {text} }}; }};
    """ + panel("power-supply = <&selector>;")


def wrong(changes, check_id, node, *facts, datasheet=M185B1):
    """These changes give one finding, whose text or fix has the facts."""
    return datasheet, changes, check_id, node, facts


def wrong_led(changes, check_id, node, *facts):
    """The same, for the panel that has a LED driver with stated limits."""
    return wrong(changes, check_id, node, *facts, datasheet=G185BGE)


WRONG = {
    "supply-disabled": wrong(off("v5"), "power-supply", "/panel-a", "v5"),
    "supply-dangling": wrong(panel("power-supply = <0x777>;"),
                             "power-supply", "/panel-a", "0x777"),
    "input-disabled": wrong("&v5 { vin-supply = <&v12>; };" + off("v12"),
                            "power-supply", "/regulator-v5", "vin-supply"),
    "switched-12v": wrong(switch_from("v12"), "power-supply", "/panel-a",
                          "12000 mV"),
    "adjustable": wrong("&v5 { regulator-max-microvolt = <9000000>; };",
                        "power-supply", "/panel-a", "9000 mV"),
    "adjustable-downwards": wrong(
        "&v5 { regulator-min-microvolt = <1800000>; };", "power-supply",
        "/panel-a", "1800 mV", "4500 to 5500 mV"),
    "on-when-low": wrong("&v5 { /delete-property/ enable-active-high; };",
                         "power-supply", "/regulator-v5",
                         "enable-active-high"),
    "on-when-high": wrong("&v5 { gpio = <&gpio 0 1>; };", "power-supply",
                          "/regulator-v5", "enable-active-high"),

    "switch-disabled": wrong(off("gpio"), "vcc-switch", "/regulator-v5",
                             "/gpio"),
    "always-on": wrong(ALWAYS_ON, "vcc-switch", "/regulator-v5",
                       "regulator-always-on"),
    "always-on-and-shared": wrong(
        ALWAYS_ON + other("vmmc-supply = <&v5>;"), "vcc-switch",
        "/regulator-v5", "/other"),
    "no-switch": wrong("&v5 { /delete-property/ gpio; };", "vcc-switch",
                       "/regulator-v5", "gpio"),
    "selector-is-no-switch": wrong(selector(), "vcc-switch", "/selector",
                                   "enable-gpios"),
    "always-on-behind-a-selector": wrong(
        selector("vin-supply = <&v5>;") + ALWAYS_ON, "vcc-switch",
        "/regulator-v5", "regulator-always-on"),
    "switch-held": wrong(other("vdd-supply = <&v5>;"), "vcc-switch",
                         "/regulator-v5", "/other"),
    "switch-held-from-below": wrong(
        "&v3 { vin-supply = <&v5>; };" + other("vdd-supply = <&v3>;"),
        "vcc-switch", "/regulator-v5", "/other"),
    "slow-start": wrong("&v5 { startup-delay-us = <20001>; };",
                        "vcc-start-delay", "/regulator-v5", "20001", "50 ms"),
    "slow-ramp": wrong("&v5 { regulator-enable-ramp-delay = <40001>; };",
                       "vcc-start-delay", "/regulator-v5", "40001", "50 ms",
                       datasheet=M190A1),

    "backlight-disabled": wrong_led(backlight() + off("light"), "backlight",
                                    "/panel-a", "/light"),
    "backlight-pwm-disabled": wrong_led(backlight() + off("pwm"),
                                        "backlight-pwm", "/light", "/pwm"),
    "pwm-disabled": wrong_led(panel("pwms = <&pwm 0 0 0>;") + off("pwm"),
                              "backlight-pwm", "/panel-a", "/pwm"),
    "pwm-dangling": wrong_led(panel("pwms = <0x777 0 0 0>;"),
                              "backlight-pwm", "/panel-a", "0x777"),
    "pwm-is-none": wrong_led(panel("pwms = <&v5 0 0 0>;"), "backlight-pwm",
                             "/panel-a", "#pwm-cells"),
    "backlight-fast": wrong_led(backlight(period=25000), "backlight-pwm",
                                "/light", "25000 ns"),
    "backlight-period-zero": wrong_led(backlight(period=0), "backlight-pwm",
                                       "/light", "pwm-backlight"),
    "backlight-waterfall": wrong_led(backlight(period=5000000),
                                     "backlight-pwm", "/light", "4854368"),
    "backlight-default-levels": wrong_led(backlight(""), "backlight-levels",
                                          "/light", "10 %"),
    "backlight-dim": wrong_led(backlight("brightness-levels = <0 4 8 255>;"),
                               "backlight-levels", "/light", "1.57 %"),
    "backlight-interpolated": wrong_led(
        backlight(LEVELS + "num-interpolated-steps = <5>;"),
        "backlight-levels", "/light", " 2 %"),
    "backlight-ccfl": wrong(backlight(), "backlight-levels", "/light", "20 %",
                            datasheet=CLAA185WA03),
    "backlight-backwards": wrong_led(backlight(BACKWARDS), "backlight-levels",
                                     "/light", "brightness-levels"),
    "backlight-backwards-dim": wrong_led(
        backlight("brightness-levels = <100 95 0>;"
                  "enable-gpios = <&gpio 6 0>;"),
        "backlight-levels", "/light", " 5 %"),
    "backlight-24v": wrong_led(backlight(LEVELS + "power-supply = <&v24>;"),
                               "backlight-supply", "/light", "24000 mV"),
    "level-without-backlight": wrong(
        panel("default-brightness-level = <1>;"), "default-brightness",
        "/panel-a"),

    "host-disabled": wrong(host('status = "disabled";'), "host-disabled",
                           "/panel-a", "/host-a", datasheet=M190A1),
    "source-disabled": wrong(SOURCE + off("crtc"), "host-disabled",
                             "/host-a/ports", "/crtc"),
    "endpoint-dangling": wrong("&a_in0 { remote-endpoint = <0x777>; };",
                               "ports", "/panel-a/port/endpoint", "0x777"),
    "endpoint-one-way": wrong(
        "&a_out0 { /delete-property/ remote-endpoint; };", "ports",
        "/panel-a/port/endpoint", "/host-a/ports/port@0/endpoint"),
    "endpoint-unconnected": wrong(
        "&a_in0 { /delete-property/ remote-endpoint; };", "ports", "/panel-a"),
    "host-18-bits": wrong(host("fsl,data-width = <18>;"), "host-mapping",
                          "/host-a", "fsl,data-width = <24>"),
    "host-jeida": wrong(host('fsl,data-mapping = "jeida";'), "host-mapping",
                        "/host-a", '"spwg"'),
    "endpoint-jeida": wrong('&a_out0 { data-mapping = "jeida-24"; };',
                            "host-mapping", "/host-a/ports/port@0/endpoint",
                            '"vesa-24"'),

    "panel-disabled": wrong(panel('status = "disabled";'), "no-panel",
                            "/panel-a"),
    "other-panel": wrong(panel('compatible = "panel-lvds";'), "no-panel", "/"),
    # No real product has this number, so no later entry in the table can.
    "sibling": wrong(panel('compatible = "innolux,m185b1-l9999";'),
                     "compatible-spelling", "/panel-a", M185B1.compatible),
    "second-compatible": wrong(
        panel(f'compatible = "{M185B1.compatible}", "simple-panel";'),
        "compatible-extra", "/panel-a", "simple-panel"),
    **{f"misspelt-{name}": wrong(
        panel(f'compatible = "{name}";'), "compatible-spelling", "/panel-a",
        M185B1.compatible) for name in (
        "innolux,m185b1-107", "inolux,m185b1-l07", "innolux,m185b1",
        "cmo,m185b1-l07", "m185b1-l07", "innolux,m158b1-l07",
        "innolux, m185b1-l07", "innolux,M185B1-L07")},

    "gpio-twice": wrong(other("led { gpios = <&gpio 7 0>, <&gpio 0 1>; };"),
                        "pins", "/regulator-v5", "GPIO 0", "/other/led"),
    "gpio-hogged": wrong("&gpio { hog { gpio-hog; gpios = <0 0>; }; };",
                         "pins", "/regulator-v5", "/gpio/hog"),
    "gpio-twice-in-the-panel": wrong_led(
        panel("enable-gpios = <&gpio 6 0>;"
              "backlight-enable-gpios = <&gpio 6 0>;"),
        "pins", "/panel-a", "backlight-enable-gpios"),
    "gpio-held-by-a-twin": wrong(
        "/ { %s };" % tree.regulator("twin", 0, extra="regulator-always-on;"),
        "pins", "/regulator-v5", "/regulator-twin"),
    "pwm-twice": wrong_led(backlight() + other("pwms = <&pwm 0 40000 0>;"),
                           "pins", "/light", "PWM 0", "/other"),

    **{f"ignored-{text.split()[0]}": wrong(
        panel(f"{text};"), "unused-property", "/panel-a", text.split()[0])
       for text in ("prepare-delay-ms = <20>", "bus-format = <0x1010>",
                    "power-invert", "reset-gpios = <&gpio 6 1>",
                    "vendor,unheard-of = <1>")},
    "misspelt-property": wrong(panel("rotaton = <90>;"), "unused-property",
                               "/panel-a", "rotaton", "rotation"),
    "display-timings": wrong(panel("display-timings { };"), "unused-node",
                             "/panel-a/display-timings"),
}
NOTED = {
    "voltage-unstated": wrong(
        """&v5 { /delete-property/ regulator-min-microvolt;
            /delete-property/ regulator-max-microvolt; };""",
        "power-supply", "/panel-a", "4500 to 5500 mV"),
    "always-on-with-enable-gpios": wrong(
        ALWAYS_ON + panel("enable-gpios = <&gpio 5 0>;"), "vcc-switch",
        "/regulator-v5", "enable-gpios"),
    "long-off-on-delay": wrong(
        "&v5 { vin-supply = <&v12>; off-on-delay-us = <9000000>; };",
        "vcc-switch", "/regulator-v5", "9000000 us"),
    "no-backlight": wrong("", "backlight-unlinked", "/panel-a", "pwms"),
    "backlight-unlinked": wrong_led(
        backlight(linked=False), "backlight-unlinked", "/light",
        "backlight = <&{/light}>;"),
    "backlight-of-any-driver": wrong(
        '/ { lamp { compatible = "gpio-backlight"; gpios = <&gpio 6 0>; }; };',
        "backlight-unlinked", "/lamp"),
    "backlight-of-unknown-kind": wrong(
        '/ { lamp: lamp { compatible = "test,lamp"; }; };'
        + panel("backlight = <&lamp>;"), "backlight", "/lamp",
        "lvds-panel show"),
    "assumed-minimum-duty": wrong(backlight(""), "backlight-levels", "/light",
                                  "brightness-levels"),
}
RIGHT = {
    "pwm-backlight": (G185BGE, backlight()),
    "interpolated": (G185BGE, backlight(
        "brightness-levels = <10 100>; num-interpolated-steps = <90>;")),
    "no-stated-limit": (M185B1, backlight("", period=25000)),
    "switch-behind-a-selector": (M185B1, selector("vin-supply = <&v5>;")),
    "selector-with-a-switch": (M185B1, selector(
        "enable-gpios = <&gpio 6 0>; enable-active-high;")),
    "start-up-fits": (M185B1, "&v5 { startup-delay-us = <20000>; };"),
    "source-runs": (M185B1, SOURCE),
    "backwards-with-enable": (G185BGE, backlight(
        BACKWARDS + "enable-gpios = <&gpio 6 0>;")),
    "keyboard-backlight": (G185BGE, backlight() + other(
        'compatible = "pwm-backlight"; pwms = <&pwm 1 1000000 0>;')),
    "other-user-is-disabled": (M185B1, other(
        'status = "disabled"; gpios = <&gpio 0 0>; vdd-supply = <&v5>;')),
    "idle-regulator-below": (M185B1, "&v3 { vin-supply = <&v5>; };"),
    "low-says-low": (M185B1, """&v5 {
        /delete-property/ enable-active-high; gpio = <&gpio 0 1>; };"""),
    "endpoint-under-ports": (
        M185B1, panel("""/delete-node/ port;
        ports { bare: endpoint { remote-endpoint = <&a_out0>; }; };""")
        + "&a_out0 { remote-endpoint = <&bare>; };"),
    "supply-loop": (M185B1, "&v5 { vin-supply = <&v5>; };"),
}


@pytest.mark.parametrize("datasheet, changes, check_id, node, facts",
                         named(WRONG))
def test_finding(tmp_path, datasheet, changes, check_id, node, facts):
    finding = check_changed(tmp_path, datasheet, changes).finding
    assert (finding.id, finding.node) == (check_id, node)
    assert_mentions(f"{finding.text} {finding.fix}", *facts)


@pytest.mark.parametrize("datasheet, changes", named(RIGHT))
def test_no_finding(tmp_path, datasheet, changes):
    assert check_changed(tmp_path, datasheet, changes).findings == []


@pytest.mark.parametrize("datasheet, changes, check_id, node, facts",
                         named(NOTED))
def test_note(tmp_path, datasheet, changes, check_id, node, facts):
    report = check_changed(tmp_path, datasheet, changes)
    assert report.findings == []
    assert report.one(check_id).node == node
    assert_mentions(report.text_of(check_id), *facts)


@pytest.mark.parametrize("name", ["backlight-unlinked", "endpoint-one-way",
                                  "endpoint-dangling", "always-on"])
def test_the_name_of_the_panels_node_does_not_matter(tmp_path, name):
    """The overlay command calls its node panel-monitor."""
    datasheet, changes, *_ = (WRONG | NOTED)[name]
    source = trees.alone(trees.Case("a", datasheet, "").nodes) + changes

    def verdict(node_name):
        report = check(tree.compile_tree(source.replace("panel-a", node_name),
                                         tmp_path / "t.dtb"))
        return [(each.id, each.severity) for each in report.diagnostics]

    assert verdict("panel-monitor") == verdict("display")


def test_mainline_panels_are_not_taken_for_typos(tmp_path):
    drivers = KERNELS["7.3"].source / "drivers/gpu/drm/panel"
    others = {name for file in drivers.glob("*.c") for name
              in re.findall(r'\.compatible = ("[^"]+")', file.read_text())}
    assert len(others) > 300
    nodes = "".join(f"other{n} {{ compatible = {name}; }};"
                    for n, name in enumerate(others))
    assert check_changed(tmp_path, M185B1, f"/ {{ {nodes} }};").findings == []
