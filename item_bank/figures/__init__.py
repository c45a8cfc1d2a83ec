"""The drawing kit for items' figures. Lengths are millimetres on the paper; docs/reference/figures.md shows its use."""

from item_bank.figures.diagrams import diagram
from item_bank.figures.dimensions import angle_mark, centre_lines, dimension, leader
from item_bank.figures.figure import Figure
from item_bank.figures.geometry import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Point,
    angle_of,
    arc_points,
    circle_points,
    direction,
    polar,
    rectangle,
    xy,
)
from item_bank.figures.loads import couple, distributed_load, force, torque
from item_bank.figures.plots import Plot, axes, round_step
from item_bank.figures.sections import shaft, thin_wall
from item_bank.figures.stress import mohr_plane, stress_element
from item_bank.figures.supports import bearing, pin, roller, wall

__all__ = [
    "DOWN", "LEFT", "RIGHT", "UP", "Figure", "Plot", "Point", "angle_mark", "angle_of", "arc_points", "axes",
    "bearing", "centre_lines", "circle_points", "couple", "diagram", "dimension", "direction", "distributed_load",
    "force", "leader", "mohr_plane", "pin", "polar", "rectangle", "roller", "round_step", "shaft",
    "stress_element", "thin_wall", "torque", "wall", "xy",
]  # fmt: skip
