# SPDX-License-Identifier: GPL-2.0-only
"""`lvds-panel check`: one small tree for each finding."""

import re

import pytest

import trees
from rig import tree
from rig.datasheets import CLAA185WA03, G185BGE, M185B1, M190A1
from rig.kernel import KERNELS
from tool import report

LEVELS = "brightness-levels = <0 10 50 100>;"


def check(tmp_path, nodes, changes=""):
    """Returns the findings as (node path, cause, fix)."""
    return report(tree.compile_tree(trees.alone(nodes) + changes,
                                    tmp_path / "t.dtb")).findings


@pytest.mark.parametrize("case", trees.CASES, ids=lambda case: case.name)
def test_agrees_with_the_driver(tmp_path, case):
    found = check(tmp_path, case.nodes)
    if case.outcome in (trees.FINE, trees.DEFERS):
        assert found == []
    else:
        said = " ".join(" ".join(finding) for finding in found)
        assert found[0][0].startswith(f"/panel-{case.name}")
        assert [word for word in case.words if word not in said] == []


def panel(text):
    return f"&{{/panel-a}} {{ {text} }};"


def host(text):
    return f"&{{/host-a}} {{ {text} }};"


def other(text):
    return f"/ {{ other {{ {text} }}; }};"


def off(label):
    return f'&{label} {{ status = "disabled"; }};'


def light(levels=LEVELS, period=1000000, linked=True):
    return f"""/ {{ light: light {{
        compatible = "pwm-backlight"; pwms = <&pwm 0 {period} 0>; {levels}
    }}; }};""" + panel("backlight = <&light>;" * linked)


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
IMX6 = 'compatible = "fsl,imx6q-ldb";'
ROCKCHIP = host('compatible = "rockchip,px30-lvds";')
BACKWARDS = "brightness-levels = <255 204 102 0>;"
ALWAYS_ON = "&v5 { regulator-always-on; };"

# The panel, a change to its correct tree, the node named, words of the cause
WRONG = {
    "supply-disabled": (M185B1, off("v5"), "/panel-a", "v5 is disabled"),
    "supply-dangling": (M185B1, panel("power-supply = <0x777>;"), "/panel-a",
                        "power-supply is dangling"),
    "input-disabled": (M185B1, "&v5 { vin-supply = <&v12>; };" + off("v12"),
                       "/regulator-v5", "vin-supply"),
    "switched-12v": (M185B1, switch_from("v12"), "/panel-a", "12000 mV"),
    "adjustable": (M185B1, "&v5 { regulator-max-microvolt = <9000000>; };",
                   "/panel-a", "may go up to 9000 mV"),
    "switch-disabled": (M185B1, off("gpio"), "/regulator-v5", "is disabled"),
    "always-on": (M185B1, ALWAYS_ON, "/regulator-v5", "regulator-always-on"),
    "no-switch": (M185B1, "&v5 { /delete-property/ gpio; };", "/regulator-v5",
                  "always on"),
    "slow-start": (M185B1, "&v5 { startup-delay-us = <20001>; };",
                   "/regulator-v5", "overruns the 50 ms"),
    "slow-ramp": (M190A1, "&v5 { regulator-enable-ramp-delay = <40001>; };",
                  "/regulator-v5", "overruns the 50 ms"),
    "light-disabled": (G185BGE, light() + off("light"), "/panel-a",
                       "backlight: /light is disabled"),
    "light-pwm-disabled": (G185BGE, light() + off("pwm"), "/light",
                           "pwms: /pwm is disabled"),
    "pwm-disabled": (G185BGE, panel("pwms = <&pwm 0 0 0>;") + off("pwm"),
                     "/panel-a", "pwms: /pwm is disabled"),
    "pwm-dangling": (G185BGE, panel("pwms = <0x777 0 0 0>;"), "/panel-a",
                     "pwms is dangling"),
    "pwm-is-none": (G185BGE, panel("pwms = <&v5 0 0 0>;"), "/panel-a",
                    "has no #pwm-cells"),
    "light-fast": (G185BGE, light(period=25000), "/light", "25000 ns"),
    "light-zero": (G185BGE, light(period=0), "/light", "period is 0"),
    "light-waterfall": (G185BGE, light(period=5000000), "/light", "waterfall"),
    "light-default": (G185BGE, light(""), "/light", "needs 10 %"),
    "light-dim": (G185BGE, light("brightness-levels = <0 4 8 255>;"), "/light",
                  "1.57 % duty"),
    "light-interpolated": (G185BGE,
                           light(LEVELS + "num-interpolated-steps = <5>;"),
                           "/light", "is 2 % duty"),
    "light-ccfl": (CLAA185WA03, light(), "/light", "needs 20 %"),
    "light-unlinked": (G185BGE, light(linked=False), "/light",
                       "no panel links"),
    "host-disabled": (M190A1, host('status = "disabled";'), "/panel-a",
                      "/host-a is disabled"),
    "host-dangling": (M185B1, "&a_in0 { remote-endpoint = <0x777>; };",
                      "/panel-a/port/endpoint", "dangling"),
    "host-one-way": (M185B1, "&a_out0 { /delete-property/ remote-endpoint; };",
                     "/panel-a/port/endpoint", "does not point back"),
    "host-absent": (M185B1, "&a_in0 { /delete-property/ remote-endpoint; };",
                    "/panel-a", "not connected"),
    "source-disabled": (M185B1, SOURCE + off("crtc"), "/host-a/ports",
                        "/crtc is disabled"),
    "host-18-bits": (M185B1, host("fsl,data-width = <18>;"), "/host-a",
                     "fsl,data-width is 18"),
    "host-jeida": (M185B1, host('fsl,data-mapping = "jeida";'), "/host-a",
                   'takes "spwg"'),
    "endpoint-jeida": (M185B1, '&a_out0 { data-mapping = "jeida-24"; };',
                       "/host-a/ports/port@0/endpoint", 'takes "vesa-24"'),
    "host-two-links": (M185B1, host(IMX6 + "fsl,dual-channel;"), "/host-a",
                       "set to two links"),
    "host-too-slow": (M185B1, host(IMX6) + panel(
        tree.timing(90000000, trees.H, trees.V)), "/panel-a", "85 MHz"),
    "rockchip-default": (M185B1, ROCKCHIP, "/panel-a", "will send 18 bits"),
    "panel-disabled": (M185B1, panel('status = "disabled";'), "/panel-a",
                       "is disabled"),
    "other-panel": (M185B1, panel('compatible = "panel-lvds";'), "/",
                    "no supported panel"),
    "sibling": (M185B1, panel('compatible = "innolux,m185b1-l02";'),
                "/panel-a", "another product"),
    "second-compatible": (M185B1, panel(
        f'compatible = "{M185B1.compatible}", "simple-panel";'), "/panel-a",
        "binds if it registers first"),
    "on-when-low": (M185B1, "&v5 { /delete-property/ enable-active-high; };",
                    "/regulator-v5", "drives it low for on"),
    "on-when-high": (M185B1, "&v5 { gpio = <&gpio 0 1>; };", "/regulator-v5",
                     "drives it high for on"),
    "light-backwards": (G185BGE, light(BACKWARDS), "/light", "is full light"),
    "light-backwards-dim": (G185BGE, light(
        "brightness-levels = <100 95 0>; enable-gpios = <&gpio 6 0>;"),
        "/light", "is 5 % duty"),
    "light-24v": (G185BGE, light(LEVELS + "power-supply = <&v24>;"), "/light",
                  "no driver guards"),
    "light-of-any-driver": (M185B1, """/ { lamp {
        compatible = "gpio-backlight"; gpios = <&gpio 6 0>; }; };""", "/lamp",
                            "no panel links"),
    "gpio-twice": (M185B1, other("led { gpios = <&gpio 7 0>, <&gpio 0 1>; };"),
                   "/regulator-v5", "GPIO 0 of /gpio is also taken"),
    "gpio-hogged": (M185B1, "&gpio { hog { gpio-hog; gpios = <0 0>; }; };",
                    "/regulator-v5", "/gpio/hog"),
    "gpio-twice-in-the-panel": (G185BGE, panel(
        "enable-gpios = <&gpio 6 0>; backlight-enable-gpios = <&gpio 6 0>;"),
        "/panel-a", "also taken by backlight-enable-gpios"),
    "gpio-held-by-a-twin": (M185B1, "/ { %s };" % tree.regulator(
        "twin", 0, extra="regulator-always-on;"), "/regulator-v5",
        "/regulator-twin"),
    "pwm-twice": (G185BGE, light() + other("pwms = <&pwm 0 40000 0>;"),
                  "/light", "PWM 0 of /pwm is also taken"),
    "switch-held": (M185B1, other("vdd-supply = <&v5>;"), "/regulator-v5",
                    "/other holds this switch on"),
    "switch-held-from-below": (
        M185B1, "&v3 { vin-supply = <&v5>; };" + other("vdd-supply = <&v3>;"),
        "/regulator-v5", "/other holds this switch on"),
    "level-without-light": (M185B1, panel("default-brightness-level = <1>;"),
                            "/panel-a", "wires no backlight"),
    **{f"ignored-{text.split()[0]}": (
        M185B1, panel(f"{text};"), "/panel-a",
        f"{text.split()[0]} has no effect") for text in (
        "prepare-delay-ms = <20>", "bus-format = <0x1010>", "power-invert",
        "reset-gpios = <&gpio 6 1>", "vendor,unheard-of = <1>")},
    "misspelt-property": (M185B1, panel("rotaton = <90>;"), "/panel-a",
                          "rotaton is misspelt"),
    "display-timings": (M185B1, panel("display-timings { };"),
                        "/panel-a/display-timings", "ignores"),
    **{f"misspelt-{name}": (M185B1, panel(f'compatible = "{name}";'),
                            "/panel-a", "is close") for name in (
        "innolux,m185b1-107", "inolux,m185b1-l07", "innolux,m185b1",
        "cmo,m185b1-l07", "m185b1-l07", "innolux,m158b1-l07",
        "innolux, m185b1-l07", "innolux,M185B1-L07")},
}
RIGHT = {
    "pwm-backlight": (G185BGE, light()),
    "interpolated": (G185BGE, light(
        "brightness-levels = <10 100>; num-interpolated-steps = <90>;")),
    "no-stated-limit": (M185B1, light("", period=25000)),
    "gated": (M185B1, ALWAYS_ON + panel("enable-gpios = <&gpio 5 0>;")),
    "start-up-fits": (M185B1, "&v5 { startup-delay-us = <20000>; };"),
    "source-runs": (M185B1, SOURCE),
    "rockchip": (M185B1, ROCKCHIP + panel('data-mapping = "vesa-24";')),
    "backwards-with-enable": (G185BGE, light(
        BACKWARDS + "enable-gpios = <&gpio 6 0>;")),
    "keyboard-light": (G185BGE, light() + other(
        'compatible = "pwm-backlight"; pwms = <&pwm 1 1000000 0>;')),
    "disabled-rival": (M185B1, other(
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


@pytest.mark.parametrize("name", WRONG)
def test_finding(tmp_path, name):
    sheet, changes, node, words = WRONG[name]
    (path, cause, _), = check(tmp_path, trees.Case("a", sheet, "").nodes,
                              changes)
    assert path == node and words in cause


@pytest.mark.parametrize("name", RIGHT)
def test_no_finding(tmp_path, name):
    sheet, changes = RIGHT[name]
    assert check(tmp_path, trees.Case("a", sheet, "").nodes, changes) == []


def test_one_link_host_for_the_dual_link_panel(tmp_path):
    (path, cause, fix), = check(
        tmp_path, trees.Case("a", M190A1, "", ports=("",)).nodes,
        host(IMX6 + "/delete-property/ fsl,dual-channel;"))
    assert (path, fix) == ("/host-a", "add fsl,dual-channel")
    assert "one link" in cause


def test_mainline_panels_are_not_taken_for_typos(tmp_path):
    drivers = KERNELS["7.3"].source / "drivers/gpu/drm/panel"
    others = {name for file in drivers.glob("*.c") for name
              in re.findall(r'\.compatible = ("[^"]+")', file.read_text())}
    assert len(others) > 300
    assert check(tmp_path, trees.Case("a", M185B1, "").nodes + "".join(
        f"other{n} {{ compatible = {name}; }};"
        for n, name in enumerate(others))) == []
