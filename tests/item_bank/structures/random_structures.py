"""Random beams, trusses and sections: as plain numbers for another package to solve, and as items."""

import random
from dataclasses import dataclass
from itertools import pairwise


def _parts(answers):
    """Each with an absolute tolerance too, since a key may be zero."""
    return {
        f"p{index}": {"ask": answer.replace("_", " "), "answer": answer, "unit": unit, "tolerance": ["1%", "0.001"]}
        for index, (answer, unit) in enumerate(answers)
    }


@dataclass
class RandomBeam:
    """In m and kN. Every position is a multiple of 0.25 m."""

    length: float
    supports: dict
    hinges: dict
    loads: list  # (kind, sizes, start, end)
    point: float
    stiffness = 8000.0

    @classmethod
    def drawn(cls, seed):
        chance = random.Random(seed)
        length = chance.randrange(16, 49) / 4
        grid = [index / 4 for index in range(int(4 * length) + 1)]
        supports, hinges = _held(chance, length, grid)
        loads = []
        for _ in range(chance.randint(1, 4)):
            size, other = (chance.choice([-1, 1, 1, 1]) * chance.randrange(4, 80) / 2 for _ in range(2))
            kind = chance.choice(["force", "force", "couple", "spread", "spread"])
            start, end = sorted(chance.sample(grid, 2))
            if kind == "spread":
                loads.append((kind, chance.choice([[size], [size], [0, size], [size, 0], [size, other]]), start, end))
            else:
                at = chance.choice(
                    [x for x in (0, length, start, end, end) if kind == "force" or x not in hinges.values()] or [0]
                )
                loads.append((kind, [size], at, at))
        return cls(length, supports, hinges, loads, chance.choice(grid[:-1]) + 0.125)

    def item(self):
        """Half of its values are givens, and half are written in place."""
        given = {"L": f"{self.length} m", "s": f"{self.point} m", "EI": f"{self.stiffness} kN*m^2"}

        def written(name, number, unit, is_given):
            if not number or not is_given:
                return f"{number} {unit}" if number else "0"
            given[name] = f"{number} {unit}"
            return name

        def at(name, x, is_given):
            return "L" if x == self.length else written(name, x, "m", is_given)

        loads = []
        for index, (kind, sizes, start, end) in enumerate(self.loads, 1):
            letter, unit = {"force": ("P", "kN"), "couple": ("M", "kN*m"), "spread": ("q", "kN/m")}[kind]
            values = [written(f"{letter}{index}{each or ''}", size, unit, index % 2) for each, size in enumerate(sizes)]
            if kind == "spread":
                loads.append(
                    {kind: values, "from": at(f"a{index}", start, index % 2), "to": at(f"b{index}", end, index % 2)}
                )
            else:
                loads.append({kind: values[0], "at": at(f"a{index}", start, index % 2)})
        beam = {
            "length": "L",
            "stiffness": "EI",
            "supports": {name: {kind: at(f"x{name}", x, True)} for name, (kind, x) in self.supports.items()},
            "hinges": {name: at(f"x{name}", x, True) for name, x in self.hinges.items()},
            "loads": loads,
        }
        answers = [(f"R_{name}", "kN") for name in self.supports]
        answers += [("shear(s)", "kN"), ("moment(s)", "kN*m"), ("M_max", "kN*m"), ("M_min", "kN*m"), ("V_max", "kN")]
        answers += [("slope(s)", "mrad"), ("deflection(s)", "mm"), ("deflection_max", "mm")]
        text = "Take $s = {{ s }}$ and $EI = {{ EI }}$."
        return {"title": "Beam", "text": text, "given": given, "beam": beam, "parts": _parts(answers)}


def _held(chance, length, grid):
    """Supports and hinges on which it stands: each hinge is in a span of its own, after a part that stands alone."""
    count = chance.choice([1, 2, 2, 2, 3, 3, 4])
    if count == 1:
        return {"A": ("fixed", chance.choice([0, length]))}, {}
    inner = grid[4:-4:4]
    positions = sorted(chance.sample(inner, min(count, len(inner))))
    positions[0] = chance.choice([0, 0, positions[0]])
    positions[-1] = chance.choice([length, length, positions[-1]])
    kinds = ["pin"] + ["roller"] * (len(positions) - 1)
    for end, x in ((0, 0), (-1, length)):
        if positions[end] == x and chance.random() < 0.3:
            kinds[end] = "fixed"
    spans = list(pairwise(positions))[0 if kinds[0] == "fixed" else 1 :]
    hinged = [chance.choice([x for x in grid if left < x < right]) for left, right in spans if chance.random() < 0.4]
    return dict(zip("ABCD", zip(kinds, positions, strict=True), strict=False)), dict(zip("GHJ", hinged, strict=False))


@dataclass
class RandomTruss:
    """In m and kN: a strip of triangles, on a pin and a roller, or hung from a wall on two pins."""

    joints: dict
    bars: list
    supports: dict
    loads: dict
    method: str

    @classmethod
    def drawn(cls, seed):
        chance = random.Random(seed)
        names = "ABCDEFGHJK"[: chance.randint(3, 10)]
        bay = chance.randrange(4, 13) / 2
        has_posts = chance.random() < 0.5
        heights = (
            [chance.randrange(4, 9) / 2 for _ in names]
            if chance.random() < 0.4
            else [chance.randrange(4, 9) / 2] * len(names)
        )
        joints = {
            name: ((index // 2 if has_posts else index / 2) * bay, heights[index] if index % 2 else 0)
            for index, name in enumerate(names)
        }
        bars = [one + other for step in (1, 2) for one, other in zip(names, names[step:], strict=False)]
        supports = {"A": "pin", chance.choice(names[2::2][-2:]): "roller"}
        if has_posts and chance.random() < 0.4:
            supports = {"A": "pin", "B": chance.choice(["pin", "side_roller"])}
            bars = bars[1:] if supports["B"] == "pin" else bars
        free = [name for name in names if name not in supports]
        loads = {
            name: (chance.choice([0, 0, chance.randint(-20, 20)]), -chance.randint(5, 60))
            for name in chance.sample(free, chance.randint(1, min(3, len(free))))
        }
        return cls(joints, bars, supports, loads, chance.choice(["joints", "sections"]))

    def item(self):
        truss = {
            "joints": {name: [f"{each} m" for each in point] for name, point in self.joints.items()},
            "bars": self.bars,
            "supports": self.supports,
            "loads": {name: [f"{across} kN", f"-P_{name}"] for name, (across, _) in self.loads.items()},
            "method": self.method,
        }
        given = {f"P_{name}": f"{-up} kN" for name, (_, up) in self.loads.items()}
        asked = [f"N_{bar}" for bar in self.bars[len(self.bars) // 4 :: max(1, len(self.bars) // 3)]]
        return {
            "title": "Truss",
            "given": given,
            "truss": truss,
            "parts": _parts((name, "kN") for name in ["Ry_A", *asked]),
        }


@dataclass
class RandomSection:
    """In mm: rectangles stacked on each other, perhaps with holes in them, and a round bar on top."""

    shapes: list  # (kind, width, height, x, y, is_hole)
    level: float

    @classmethod
    def drawn(cls, seed):
        chance = random.Random(seed)
        shapes = []
        top = chance.choice([0, 0, -40])
        x = 0
        for _ in range(chance.randint(1, 3)):
            width, height = chance.choice(
                [
                    (chance.randrange(80, 241, 10), chance.randrange(10, 41, 2)),
                    (chance.randrange(10, 121, 2), chance.randrange(60, 201, 10)),
                ]
            )
            x = chance.choice([x, x, x + chance.randint(-4, 4)]) if shapes else chance.choice([0, width / 2])
            if shapes and chance.random() < 0.3:
                _, below, _, x, _, _ = next(shape for shape in reversed(shapes) if not shape[-1])
                x += (width - below) / 2
            shapes.append(("rectangle", width, height, x, top + height / 2, False))
            if min(width, height) >= 40 and chance.random() < 0.7:
                least = min(width, height) - 16
                holes = [
                    ("circle", least, least, x, top + height / 2 + 3),
                    ("rectangle", width - 20, height - 24, x, top + height / 2),
                ]
                shapes.append((*chance.choice(holes), True))
            top += height
        if chance.random() < 0.25:
            diameter = chance.randrange(30, 81, 10)
            shapes.append(("circle", diameter, diameter, x, top + diameter / 2, False))
            top += diameter
        return cls(shapes, round(chance.uniform(shapes[0][4], top - 2)) + 0.5)

    def item(self):
        section = [
            {
                kind: f"{width} mm" if kind == "circle" else [f"{width} mm", f"{height} mm"],
                "at": [f"{x} mm", f"{y} mm"],
                "hole": is_hole,
            }
            for kind, width, height, x, y, is_hole in self.shapes
        ]
        answers = [("area", "mm^2"), ("x_c", "mm"), ("y_c", "mm"), ("I_x", "mm^4"), ("I_y", "mm^4"), ("I_xy", "mm^4")]
        answers += [("first_moment(h)", "mm^3"), ("width(h)", "mm"), ("y_top", "mm"), ("y_bottom", "mm")]
        given = {"h": f"{self.level} mm"}
        return {
            "title": "Section",
            "text": "Take $h = {{ h }}$.",
            "given": given,
            "section": section,
            "parts": _parts(answers),
        }
