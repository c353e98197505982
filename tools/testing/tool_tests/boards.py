# SPDX-License-Identifier: GPL-2.0-only
"""Trees for the tests: real boards, and small ones around each transmitter.

A small tree has all that the transmitter's driver needs, as a real one does.
"""

from fnmatch import fnmatch

from rig import real_boards, tree
from rig.datasheets import G185BGE
from rig.kernel import KERNELS
from trees import EVEN, ODD

PROVIDERS = """
    cpus { cpu { device_type = "cpu"; }; };
    syscon: syscon { compatible = "syscon"; #reset-cells = <0>; };
    dphy: dphy { #phy-cells = <0>; };
    osc: oscillator {
        compatible = "fixed-clock";
        #clock-cells = <0>;
        clock-frequency = <24000000>;
    };
    gpio: gpio { gpio-controller; #gpio-cells = <2>; ngpios = <32>; };
    pwm: pwm { #pwm-cells = <3>; };
""" + tree.regulator("v5", 0)
# What each transmitter's driver needs in order to probe. The first pattern
# that matches the compatible counts.
REQUIRED = {
    "fsl,imx6q-ldb": {"gpr": "<&syscon>", "clock-names": '"di0_pll"'},
    "fsl,imx53-ldb": {"gpr": "<&syscon>", "clock-names": '"di0_pll"'},
    "fsl,imx*-ldb": {"clock-names": '"ldb"'},
    "oldi": {"ti,oldi-io-ctrl": "<&syscon>", "clock-names": '"serial"'},
    "renesas,r8a7799[05]-lvds": {"clock-names": '"fck", "extal"'},
    "renesas,*-lvds": {"clocks": "<&osc>"},
    "st,stm32mp2*-lvds": {"clock-names": '"pclk", "ref"',
                          "resets": "<&syscon>"},
    "allwinner,*": {"reset-names": '"lcd", "lvds"'},
    "rockchip,px30-lvds": {"rockchip,grf": "<&syscon>", "phys": "<&dphy>",
                           "phy-names": '"dphy"'},
    "rockchip,rk3288-lvds": {"rockchip,grf": "<&syscon>",
                             "clock-names": '"pclk_lvds"'},
    "rockchip,*-lvds": {"phys": "<&dphy>", "phy-names": '"phy"'},
}
PAIRED = ("ti,companion-oldi = <&oldi1>;",
          "ti,companion-oldi = <&oldi0>; ti,secondary-oldi;")


def real(name):
    """Return the blob of a board of Linux 7.3, with symbols.

    The name is BOARD or BOARD+OVERLAY. The blob is shared, so do not write
    to it.
    """
    return real_boards.named(KERNELS["7.3"], name)


def required(compatible, text):
    """Return the properties that this transmitter needs and `text` lacks."""
    for pattern, properties in REQUIRED.items():
        if fnmatch(compatible, pattern):
            return " ".join(f"{name} = {value};"
                            for name, value in properties.items()
                            if f"{name} =" not in text)
    return ""


def controller(label):
    """A display controller of no known kind that feeds LABEL_in."""
    return f"""{label}_crtc: {label}-crtc {{ compatible = "test,crtc";
        clocks = <&osc>;
        {tree.port(f"{label}_crtc_out", f"{label}_in")} }};"""


def controller_input(label):
    """The port@0 that leads to controller(label)."""
    return tree.port(f"{label}_in", f"{label}_crtc_out", 0)


def output_ports(*outputs):
    """One port for each link, which board() connects to the panel."""
    return "".join(tree.port(f"out{link}", f"in{link}", reg)
                   for link, reg in enumerate(outputs))


def host(compatible, *outputs, text="", source=None):
    """A transmitter whose LVDS links are on the ports numbered `outputs`.

    If `source` is given, it is added to the input endpoint, which then leads
    to the node that source() makes. Otherwise a controller() feeds the input.
    """
    if source is not None:
        feeder, input_port = "", f"""port@0 {{ reg = <0>; host_in: endpoint {{
            remote-endpoint = <&source_out>; {source} }}; }};"""
    elif 0 in outputs:
        feeder, input_port = "", ""
    else:
        feeder, input_port = controller("host"), controller_input("host")
    return f"""{feeder} host: host {{
        compatible = "{compatible}"; {required(compatible, text)} {text}
        {tree.ports(input_port, output_ports(*outputs))}
    }};"""


def source(compatible, text="", endpoint=""):
    """The display controller or DSI host that feeds a host()."""
    return f"""source: source {{ compatible = "{compatible}"; {text} port {{
        source_out: endpoint {{ remote-endpoint = <&host_in>; {endpoint} }};
    }}; }};"""


def ccm(soc, text=""):
    """An i.MX clock controller."""
    return f"""clk: ccm {{
        compatible = "fsl,{soc}-ccm"; #clock-cells = <1>; {text} }};"""


def ldb(compatible, port, text="", channel="", number=0):
    """An LDB with one lvds-channel node, whose output is port `port`."""
    return f"""{controller("host")}
        host: host {{
            compatible = "{compatible}"; {required(compatible, text)} {text}
            #address-cells = <1>; #size-cells = <0>;
            channel: lvds-channel@{number} {{
                reg = <{number}>; {channel}
                {controller_input("host")} {tree.port("out0", "in0", port)}
            }};
        }};"""


def imx6(parent=195, **more):
    """The LDB's clock is from PLL5 (195), PLL3 (172) or unassigned (0)."""
    assigned = ""
    if parent:
        assigned = f"""assigned-clocks = <&clk 33>, <&clk 34>;
            assigned-clock-parents = <&clk {parent}>, <&clk {parent}>;"""
    return ccm("imx6q", assigned) + ldb("fsl,imx6q-ldb", 4, **more)


def pll(clock, hz):
    return f"assigned-clocks = <&clk {clock}>; assigned-clock-rates = <{hz}>;"


def imx8mp(hz, *outputs, own=""):
    """The video PLL is at `hz`, or is left unassigned if that is 0."""
    return ccm("imx8mp") + f"""block: block {{
        compatible = "fsl,imx8mp-media-blk-ctrl"; {pll(20, hz) if hz else ""}
        {host("fsl,imx8mp-ldb", *outputs or [1], text=own)} }};"""


def imx93(hz):
    return ccm("imx93") + host("fsl,imx93-ldb", 1, text=pll(10, hz))


def sn65(dsi, text="", lanes="1 2 3 4", outputs=(2,), chip=84):
    return source(dsi, text) + host(f"ti,sn65dsi{chip}", *outputs,
                                    source=f"data-lanes = <{lanes}>;")


def encoder(text="powerdown-gpios = <&gpio 9 1>;", rgb="test,rgb", **more):
    return source(rgb, **more) + host("lvds-encoder", 1, text=text, source="")


def oldi(first="", second="", links=1):
    """The AM62's two transmitters; the arguments are added to their nodes."""
    needs = required("oldi", "")
    if links > 1:
        far = tree.port("out1", "in1", 1)
    else:
        far = "port@1 { reg = <1>; };"
    return f"""dss {{ compatible = "ti,am625-dss";
        ports {{ #address-cells = <1>; #size-cells = <0>;
            port@0 {{ reg = <0>; #address-cells = <1>; #size-cells = <0>;
                oldi0_crtc_out: endpoint@0 {{
                    reg = <0>; remote-endpoint = <&oldi0_in>; }};
                oldi1_crtc_out: endpoint@1 {{
                    reg = <1>; remote-endpoint = <&oldi1_in>; }};
            }};
        }};
        oldi-transmitters {{
            oldi0: oldi@0 {{ reg = <0>; {needs} {first}
                {tree.ports(controller_input("oldi0"), output_ports(1))} }};
            oldi1: oldi@1 {{ reg = <1>; {needs} {second}
                {tree.ports(controller_input("oldi1"), far)} }};
        }};
    }};"""


def tegra(text=""):
    return f"""car: car {{ #clock-cells = <1>; }};
        host {{ compatible = "nvidia,tegra20-dc";
            clocks = <&car 27>, <&car 121>;
            rgb {{ nvidia,panel = <&panel>; {text} }}; }};"""


def board(folder, nodes, sheet=G185BGE, panel="", markers=(ODD, EVEN),
          compatible=None, supply="power-supply = <&v5>;", changes=""):
    """Compile `nodes` and a panel that has a port for each of their links.

    `panel` is added to the panel's node, and `changes` follows the tree.
    """
    if "out1:" in nodes:
        inputs = tree.ports(*(tree.port(f"in{link}", f"out{link}", link, mark)
                              for link, mark in enumerate(markers)))
    elif "out0:" in nodes:
        inputs = tree.port("in0", "out0")
    else:
        inputs = ""
    return tree.compile_tree(f"""/dts-v1/; / {{ model = "test";
        {PROVIDERS} {nodes}
        panel: panel {{ compatible = "{compatible or sheet.compatible}";
            {supply} {panel} {inputs} }};
    }}; {changes}""", folder / "board.dtb", "-@")
