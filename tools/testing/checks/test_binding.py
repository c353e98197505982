# SPDX-License-Identifier: GPL-2.0-only
"""The binding is well formed, and agrees with the datasheets and the driver.

dt-validate is slow to start, so the tests put many panel nodes into one tree.
"""

import re
import shutil

import pytest

import trees
from rig import schema, tree
from rig.datasheets import DATASHEETS, G185XW01
from rig.host import run

pytestmark = pytest.mark.xdist_group("binding")

OURS = f"[{schema.BINDING.name}]"
GENERIC = "[panel-lvds.yaml]"
ALLWINNER = '"auo,g185xw01", "panel-lvds"'


def node(name, compatible, properties=""):
    return f"""panel-{name} {{
        compatible = {compatible}; {trees.SUPPLY} {properties} }};"""


def compile_nodes(nodes, folder):
    return tree.compile_tree(trees.alone("".join(nodes)), folder / "test.dtb")


def about(name, errors):
    """Return the errors in the node panel-NAME."""
    return [error for error in errors if error.startswith(f"panel-{name}:")]


def test_binding_is_well_formed():
    folder = schema.schemas() / "yaml"
    assert run("dt-doc-validate", "-u", folder,
               folder / "display/panel" / schema.BINDING.name) == ""


def test_examples_are_valid(tmp_path):
    source = run("dt-extract-example", schema.BINDING)
    assert source.count(" panel {") == 2
    blob = tree.compile_tree(source, tmp_path / "examples.dtb")
    assert schema.complaints(blob, "panel|regulator-panel") == []


def variants(datasheet):
    """Return the properties of one right node, and of several wrong ones."""
    lowest_khz, typical_khz, highest_khz = datasheet.clock_khz
    width, height = datasheet.pixels

    def timing(hz=typical_khz * 1000, hactive=width, vactive=height):
        return tree.timing(hz, (hactive, 20, 8, 40), (vactive, 4, 1, 8))

    def links(*markers):
        return tree.ports(*(
            f"port@{number} {{ reg = <{number}>; {marker} endpoint {{ }}; }};"
            for number, marker in enumerate(markers)))

    right_links, wrong_links = links(""), links(trees.ODD, trees.EVEN)
    if datasheet.links == 2:
        right_links, wrong_links = wrong_links, right_links
    other_mapping = min({"vesa-24", "jeida-24"} - {datasheet.mapping})
    # Without a stated minimum, the lowest frame rate limits the clock.
    slowest_hz = lowest_khz * 1000 or int(
        datasheet.htotal[0] * datasheet.vtotal[0]
        * (datasheet.refresh[0] - 0.5))
    return {
        "right": f'data-mapping = "{datasheet.mapping}";'
                 + timing() + right_links,
        "right-slowest": timing(hz=slowest_hz),
        "right-fastest": timing(hz=highest_khz * 1000),
        "mapping": f'data-mapping = "{other_mapping}";',
        "links": wrong_links,
        "too-slow": timing(hz=slowest_hz - 1),
        "too-fast": timing(hz=highest_khz * 1000 + 1),
        "width": timing(hactive=width + 2),
        "height": timing(vactive=height + 2),
    }


@pytest.fixture(scope="module")
def variant_errors(tmp_path_factory):
    nodes = [node(f"{index}-{name}", f'"{datasheet.compatible}"', properties)
             for index, datasheet in enumerate(DATASHEETS)
             for name, properties in variants(datasheet).items()]
    blob = compile_nodes(nodes, tmp_path_factory.mktemp("variants"))
    return schema.validate(blob, schema.schemas())


@pytest.mark.parametrize("datasheet", DATASHEETS, ids=lambda each: each.name)
def test_binding_has_the_datasheets_limits(variant_errors, datasheet):
    index = DATASHEETS.index(datasheet)
    accepted = [name for name in variants(datasheet)
                if not about(f"{index}-{name}", variant_errors)]
    assert accepted == ["right", "right-slowest", "right-fastest"], (
        f"the binding lacks the limits of {datasheet.compatible}, or has "
        "wrong ones; see step 2 of Documentation/adding-a-panel.rst")


@pytest.fixture(scope="module")
def case_errors(tmp_path_factory):
    blob = compile_nodes([case.nodes for case in trees.CASES],
                         tmp_path_factory.mktemp("cases"))
    return schema.validate(blob, schema.schemas())


@pytest.mark.parametrize("case", [
    case for case in trees.CASES
    if case.schema_rejects or case.outcome == trees.FINE
], ids=lambda case: case.name)
def test_binding_agrees_with_the_driver(case_errors, case):
    errors = about(case.name, case_errors)
    assert bool(errors) == case.schema_rejects, errors


def test_fallback_compatible(tmp_path):
    too_fast = tree.timing(G185XW01.clock_khz[2] * 1000 + 1, trees.H, trees.V)
    accepted = {
        "allwinner": (ALLWINNER, ""),
        "not-ours": ('"other,panel", "panel-lvds"', "width-mm = <410>;"),
    }
    rejected = {
        "with-width": (ALLWINNER, "width-mm = <410>;"),
        "too-fast": (ALLWINNER, too_fast),
        "wrong-order": ('"panel-lvds", "auo,g185xw01"', ""),
        "other-fallback": ('"auo,g185xw01", "simple-panel"', ""),
        "two-links": ('"innolux,m190a1-l02", "panel-lvds"', ""),
    }
    cases = accepted | rejected
    blob = compile_nodes([node(name, *cases[name]) for name in cases],
                         tmp_path)
    errors = [error for error in schema.validate(blob, schema.schemas())
              if error.endswith(OURS)]
    assert [name for name in cases if about(name, errors)] == list(rejected)


def test_allwinner_node_needs_an_exception_in_panel_lvds_yaml(tmp_path):
    """install.rst names these errors, and the edit that removes them."""
    blob = compile_nodes([node("allwinner", ALLWINNER)], tmp_path)
    errors = about("allwinner", schema.validate(blob, schema.schemas()))
    assert all(error.endswith(GENERIC) for error in errors)
    for words in ("'auo,g185xw01' is not one of", "'width-mm' is a required",
                  "'height-mm' is a required"):
        assert words in "\n".join(errors)

    bindings = shutil.copytree(schema.schemas() / "yaml", tmp_path / "yaml")
    generic = bindings / "display/panel/panel-lvds.yaml"
    generic.write_text(re.sub(r"( +- )advantech,idk-2121wr\n",
                              r"\g<0>\1auo,g185xw01\n", generic.read_text()))
    run("dt-mk-schema", "-j", "-o", tmp_path / "all.json", bindings)
    assert about("allwinner", schema.validate(blob, tmp_path)) == []
