"""Stress concentration at the shoulder of a round steel shaft in bending."""

import math

__all__ = ["notch_sensitivity", "shoulder_factor"]

_KSI = 6.894757e6
_INCH = 0.0254
# Each row holds the constant, the factor of √(h/r) and the factor of h/r, for one power of 2h/D.
_BLUNT = ((0.947, 1.206, -0.131), (0.022, -3.405, 0.915), (0.869, 1.777, -0.555), (-0.810, 0.422, -0.260))
_SHARP = ((1.232, 0.832, -0.008), (-3.813, 0.968, -0.260), (7.423, -4.868, 0.869), (-3.839, 3.070, -0.600))


def shoulder_factor(small: float, large: float, fillet: float) -> float:
    """Kt, by the fit in Pilkey's Formulas for Stress, Strain, and Structural Matrices. NaN outside its range."""
    height = (large - small) / 2
    ratio = height / fillet
    if not 0.1 <= ratio <= 20:
        return math.nan
    rows = _BLUNT if ratio <= 2 else _SHARP
    return sum(
        (constant + root * math.sqrt(ratio) + linear * ratio) * (2 * height / large) ** power
        for power, (constant, root, linear) in enumerate(rows)
    )


def notch_sensitivity(tensile_strength: float, fillet: float) -> float:
    """q, by Neuber's rule with the fit for steels in Shigley's Mechanical Engineering Design."""
    ksi = tensile_strength / _KSI
    neuber = 0.246 - 3.08e-3 * ksi + 1.51e-5 * ksi**2 - 2.67e-8 * ksi**3
    return 1 / (1 + neuber / math.sqrt(fillet / _INCH))
