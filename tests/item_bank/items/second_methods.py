"""General numerical methods, which know none of the items' formulas."""

from itertools import pairwise

import numpy as np


def bisect(function, low, high):
    """The root of a function that changes sign once."""
    for _ in range(80):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) > 0) == (function(low) > 0) else (low, middle)
    return low


def beam_stiffness(nodes):
    """For EI = 1, with a deflection and a rotation at each node."""
    stiffness = np.zeros((2 * len(nodes), 2 * len(nodes)))
    for index, (start, end) in enumerate(pairwise(nodes)):
        stiffness[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += _element(end - start)
    return stiffness


def _element(h):
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    return pattern * np.outer([1, h, 1, h], [1, h, 1, h]) / h**3


def solve_beam(nodes, loads, held):
    """`loads` maps a freedom (2i upwards, 2i + 1 counter-clockwise) to its load.

    Gives the reactions, and the sagging moment at both ends of each element.
    """
    stiffness, forces = beam_stiffness(nodes), np.zeros(2 * len(nodes))
    forces[list(loads)] = list(loads.values())
    free, moved = [each for each in range(len(forces)) if each not in held], np.zeros(len(forces))
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])
    ends = [_element(b - a) @ moved[2 * i : 2 * i + 4] for i, (a, b) in enumerate(pairwise(nodes))]
    return stiffness @ moved - forces, [(-end[1], end[3]) for end in ends]


def buckling_load(length, foot_turns, top_moves, top_turns, elements=8):
    """For EI = 1: the least eigenvalue of the bending and geometric stiffness matrices."""
    h, size = length / elements, 2 * elements + 2
    pattern = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]])
    geometric = np.zeros((size, size))
    for index in range(0, size - 2, 2):
        geometric[index : index + 4, index : index + 4] += pattern * np.outer([1, h, 1, h], [1, h, 1, h]) / (30 * h)
    free = np.array([False, foot_turns, *[True] * (size - 4), top_moves, top_turns])
    bending = beam_stiffness(np.linspace(0, length, elements + 1))
    return 1 / np.linalg.eigvals(np.linalg.solve(bending[free][:, free], geometric[free][:, free])).real.max()


def ring(outer, inner=0):
    """The area and second moment of a ring of these diameters, summed over thin rings."""
    edges = np.linspace(inner / 2, outer / 2, 2001)
    radii, widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    return (2 * np.pi * radii * widths).sum(), (np.pi * radii**3 * widths).sum()


def principal_stresses(sigma, tau):
    """At a free surface, from least to greatest."""
    return np.linalg.eigvalsh([[sigma, tau, 0], [tau, 0, 0], [0, 0, 0]])


def spring_forces(bolts, at, force):
    """The forces on equal springs at (x, y) that hold a rigid plate under a force."""
    moves = [np.array([[1, 0, -y], [0, 1, x]]) for x, y in bolts]
    load = np.array([[1, 0, -at[1]], [0, 1, at[0]]]).T @ force
    shift = np.linalg.solve(sum(move.T @ move for move in moves), load)
    return [np.linalg.norm(move @ shift) for move in moves]
