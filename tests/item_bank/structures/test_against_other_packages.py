"""Random structures, solved by finite elements in anaStruct and sectionproperties."""

import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from tests.item_bank.drafts import variant_of
from tests.item_bank.structures.random_structures import RandomBeam, RandomSection, RandomTruss

pytestmark = [
    pytest.mark.exhaustive,
    pytest.mark.filterwarnings("ignore:::(anastruct|sectionproperties|matplotlib|pyparsing)"),
]


def answers_on_every_way(structure):
    """By their formulas. However the structure is solved, they must be the same."""
    for variant in variant_of(structure.item()).ways():
        yield (
            variant.values,
            {part.answer.source: variant.key(name).value for name, part in variant.item.file.parts.items()},
        )


def by_elements(beam):
    """Short elements with their loads lumped as beam theory has it, so that values at the nodes are exact."""
    from anastruct import SystemElements

    nodes = [index / 8 for index in range(int(8 * beam.length) + 1)]
    node = {x: index for index, x in enumerate(nodes, 1)}
    system = SystemElements(EI=beam.stiffness, EA=1e6, mesh=3)
    for left, right in pairwise(nodes):
        system.add_element([[left, 0], [right, 0]], spring={2: 0} if right in beam.hinges.values() else None)
    for kind, x in beam.supports.values():
        {"pin": system.add_support_hinged, "roller": system.add_support_roll, "fixed": system.add_support_fixed}[kind](
            node[x]
        )
    forces, couples, spread = np.zeros(len(nodes) + 1), np.zeros(len(nodes) + 1), np.zeros((len(nodes), 2))
    for kind, sizes, start, end in beam.loads:
        if kind == "spread":
            for element in range(node[start], node[end]):
                spread[element] += np.interp(nodes[element - 1 : element + 1], [start, end], [sizes[0], sizes[-1]])
        else:
            (forces if kind == "force" else couples)[node[start]] += sizes[0]
    for index in node.values():
        system.point_load(index, Fy=forces[index])
        system.moment_load(index, Tz=couples[index])
    for element in np.flatnonzero(spread.any(axis=1)):
        system.q_load(list(spread[element]), int(element), direction="y")
    system.solve()
    return system, node


@pytest.mark.parametrize("seed", range(200))
def test_a_beam_agrees_with_anastruct(seed):
    beam = RandomBeam.drawn(seed)
    system, node = by_elements(beam)
    elements = system.element_map
    shears = [1e3 * each for element in elements.values() for each in (element.node_1.Fy, -element.node_2.Fy)]
    moments = 1e3 * np.concatenate([each.bending_moment for each in elements.values()])
    drops = [abs(system.get_node_displacements(index)["uy"]) for index in node.values()]
    point = node[beam.point]
    moved = system.get_node_displacements(point)
    force = 1e3 * max(abs(size) for _, sizes, _, _ in beam.loads for size in sizes)
    expected = {
        **{f"R_{name}": 1e3 * system.get_node_results_system(node[x])["Fy"] for name, (_, x) in beam.supports.items()},
        "shear(s)": shears[2 * point - 2],
        "moment(s)": 1e3 * elements[point].bending_moment[0],
        "M_max": moments.max(),
        "M_min": moments.min(),
    }
    movements = {"slope(s)": -moved["phi_z"], "deflection(s)": moved["uy"], "deflection_max": max(drops)}
    for _, answers in answers_on_every_way(beam):
        assert {name: answers[name] for name in expected} == approx(expected, rel=1e-3, abs=1e-3 * force)
        assert answers["V_max"] == approx(max(map(abs, shears)), rel=0.01, abs=1)  # it may peak between two nodes
        assert {name: answers[name] for name in movements} == approx(movements, abs=0.02 * max(drops) + 1e-9)


@pytest.mark.parametrize("seed", range(200))
def test_a_truss_agrees_with_anastruct(seed):
    from anastruct import SystemElements

    truss = RandomTruss.drawn(seed)
    system = SystemElements(EA=1e6, mesh=3)
    elements = {bar: system.add_truss_element([truss.joints[end] for end in bar]) for bar in truss.bars}
    node = {joint: system.find_node_id(point) for joint, point in truss.joints.items()}
    for joint, kind in truss.supports.items():
        if kind == "pin":
            system.add_support_hinged(node[joint])
        else:
            system.add_support_roll(node[joint], direction="x" if kind == "roller" else "y")
    for joint, (across, up) in truss.loads.items():
        system.point_load(node[joint], Fx=-across, Fy=-up)  # its loads count left and down, and compression is positive
    system.solve()
    expected = {f"N_{bar}": -1e3 * system.get_element_results(element)["Nmax"] for bar, element in elements.items()}
    for joint in truss.supports:
        reaction = system.get_node_results_system(node[joint])
        expected |= {f"Rx_{joint}": 1e3 * reaction["Fx"], f"Ry_{joint}": 1e3 * reaction["Fy"]}
    for values, _ in answers_on_every_way(truss):
        assert {name: values[name] for name in expected} == approx(expected, rel=1e-5, abs=0.1)


@pytest.mark.parametrize("seed", range(200))
def test_a_section_agrees_with_sectionproperties(seed):
    import shapely
    from sectionproperties.analysis import Section
    from sectionproperties.pre import CompoundGeometry, Geometry

    section = RandomSection.drawn(seed)
    pieces = []
    for kind, width, height, x, y, is_hole in section.shapes:
        shape = shapely.box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
        if kind == "circle":
            shape = (
                shapely.Point(x, y).buffer(width / 2 * 1.000201, quad_segs=32) if is_hole else _round_bar(x, y, width)
            )
        pieces.append(pieces.pop() - shape if is_hole else shape)
    geometry = CompoundGeometry([Geometry(each) for each in pieces])
    theirs = Section(geometry.create_mesh(0, coarse=True))
    theirs.calculate_geometric_properties()
    x_c, y_c = theirs.get_c()
    whole = shapely.union_all(pieces)
    above = whole & shapely.box(-999, section.level, 999, 999)
    expected = {
        "area": theirs.get_area(),
        **dict(zip(("x_c", "y_c", "I_x", "I_y", "I_xy"), (x_c, y_c, *theirs.get_ic()), strict=True)),
        "first_moment(h)": above.area * (above.centroid.y - y_c),
        "width(h)": (whole & shapely.LineString([(-999, section.level), (999, section.level)])).length,
        "y_bottom": whole.bounds[1],
        "y_top": whole.bounds[3],
    }
    powers = {"area": 2, "I_x": 4, "I_y": 4, "I_xy": 4, "first_moment(h)": 3}
    for _, answers in answers_on_every_way(section):
        for name, value in expected.items():
            noise = 1e-3 * math.sqrt(expected["I_x"] * expected["I_y"]) if name == "I_xy" else 0.1
            assert answers[name] * 1e3 ** powers.get(name, 1) == approx(value, rel=2e-3, abs=noise), name


def _round_bar(x, y, diameter):
    """A polygon of the circle's area, flat where it rests on the shape below."""
    import shapely

    angles = (np.arange(128) + 0.5) * math.tau / 128
    radius = diameter / 2 * 1.000201
    return shapely.Polygon(np.column_stack([x + radius * np.cos(angles), y + radius * np.sin(angles)]))
