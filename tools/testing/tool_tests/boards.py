# SPDX-License-Identifier: GPL-2.0-only
"""Small trees around each family of hosts, as its binding has it."""

from rig import real_boards, tree
from rig.datasheets import G185BGE
from rig.kernel import KERNELS
from trees import EVEN, ODD

PROVIDERS = """
    gpio: gpio { gpio-controller; #gpio-cells = <2>; ngpios = <32>; };
    pwm: pwm { #pwm-cells = <3>; };
""" + tree.regulator("v5", 0)
PAIRED = ("ti,companion-oldi = <&oldi1>;",
          "ti,companion-oldi = <&oldi0>; ti,secondary-oldi;")


def real(name):
    """Return the blob of a board of Linux 7.3, with symbols.

    The name is BOARD or BOARD+OVERLAY. The blob is shared, so do not write
    to it.
    """
    return real_boards.named(KERNELS["7.3"], name)


def graph(*outputs, source=None, extra=""):
    """A host's ports: one for each link, and an input if it has a source."""
    inputs = [f"""port@0 {{ reg = <0>; host_in: endpoint {{
        remote-endpoint = <&source_out>; {source} }}; }};"""] * (
        source is not None)
    return tree.ports(*inputs, extra, *(
        tree.port(f"out{link}", f"in{link}", reg)
        for link, reg in enumerate(outputs)))


def host(compatible, *outputs, text="", source=None):
    return f"""host: host {{
        compatible = "{compatible}"; {text} {graph(*outputs, source=source)}
    }};"""


def source(compatible, text="", endpoint=""):
    return f"""source: source {{ compatible = "{compatible}"; {text} port {{
        source_out: endpoint {{ remote-endpoint = <&host_in>; {endpoint} }};
    }}; }};"""


def ccm(soc, text=""):
    return f"""clk: ccm {{
        compatible = "fsl,{soc}-ccm"; #clock-cells = <1>; {text} }};"""


def ldb(compatible, port, text="", channel="", number=0):
    return f"""host: host {{ compatible = "{compatible}"; {text}
        #address-cells = <1>; #size-cells = <0>;
        channel: lvds-channel@{number} {{ reg = <{number}>; {channel}
            {tree.port("out0", "in0", port)} }}; }};"""


def imx6(parent=195, **more):
    return ccm("imx6q", f"""assigned-clocks = <&clk 33>, <&clk 34>;
        assigned-clock-parents = <&clk {parent}>, <&clk {parent}>;"""
               * bool(parent)) + ldb("fsl,imx6q-ldb", 4, **more)


def pll(clock, hz):
    return f"assigned-clocks = <&clk {clock}>; assigned-clock-rates = <{hz}>;"


def imx8mp(hz, *outputs, own=""):
    return ccm("imx8mp") + f"""block: block {{
        compatible = "fsl,imx8mp-media-blk-ctrl"; {pll(20, hz) * bool(hz)}
        {host("fsl,imx8mp-ldb", *outputs or [1], text=own)} }};"""


def imx93(hz):
    return ccm("imx93") + host("fsl,imx93-ldb", 1, text=pll(10, hz))


def sn65(dsi, text="", lanes="1 2 3 4", outputs=(2,), chip=84):
    return source(dsi, text) + host(f"ti,sn65dsi{chip}", *outputs,
                                    source=f"data-lanes = <{lanes}>;")


def encoder(text="powerdown-gpios = <&gpio 9 1>;", rgb="test,rgb", **more):
    return source(rgb, **more) + host("lvds-encoder", 1, text=text, source="")


def oldi(first="", second="", links=1):
    far = (tree.port("out1", "in1", 1) if links > 1
           else "port@1 { reg = <1>; };")
    return f"""dss {{ compatible = "ti,am625-dss"; oldi-transmitters {{
        oldi0: oldi@0 {{ reg = <0>; {first} {graph(1)} }};
        oldi1: oldi@1 {{ reg = <1>; {second} {tree.ports(far)} }};
    }}; }};"""


def tegra(text=""):
    return f"""car: car {{ #clock-cells = <1>; }};
        host {{ compatible = "nvidia,tegra20-dc";
            clocks = <&car 27>, <&car 121>;
            rgb {{ nvidia,panel = <&panel>; {text} }}; }};"""


def board(folder, nodes, sheet=G185BGE, panel="", markers=(ODD, EVEN),
          compatible=None, supply="power-supply = <&v5>;", changes=""):
    """The panel has a port for each of the host's."""
    if "out1:" in nodes:
        inputs = tree.ports(*(tree.port(f"in{link}", f"out{link}", link, mark)
                              for link, mark in enumerate(markers)))
    else:
        inputs = tree.port("in0", "out0") * ("out0:" in nodes)
    return tree.compile_tree(f"""/dts-v1/; / {{ model = "test";
        {PROVIDERS} {nodes}
        panel: panel {{ compatible = "{compatible or sheet.compatible}";
            {supply} {panel} {inputs} }};
    }}; {changes}""", folder / "board.dtb", "-@")
