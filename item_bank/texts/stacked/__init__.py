"""Maths that does not fit on a line, drawn as SVG.

A solution has dozens of fractions, with other numbers for each student. So `latex.py` and `boxes.py` set the few
constructs that formulas need, many times faster than ziamath (`library.py`), which sets all others.
"""
