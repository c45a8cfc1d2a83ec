"""A shortcut through ziamath's layout, which draws just the same.

ziamath lays each row out twice: first only to learn how far its brackets should stretch. So a row within five others
is laid out 64 times. Most rows have no such bracket, and can skip the first pass.
"""

from collections.abc import Iterable
from functools import cache
from importlib import import_module
from typing import Any
from xml.etree.ElementTree import Element


@cache
def measure_only_stretchy_rows() -> None:
    """Call it once ziamath is loaded. It does nothing to a release that has no such pass."""
    row_class = import_module("ziamath.nodes.mrow").Mrow
    measure = getattr(row_class, "_get_height_nostretch", None)
    if measure is None:
        return

    def measure_if_needed(row: Any, line: list[Element], **options: Any) -> Any:
        return measure(row, line, **options) if _may_stretch(line) else (0.0, 0.0)

    row_class._get_height_nostretch = measure_if_needed


def _may_stretch(elements: Iterable[Element]) -> bool:
    """An inner row does not count, since its brackets follow its own height."""
    for element in elements:
        if element.tag == "mrow":
            continue
        if "stretchy" in element.attrib or (element.text or "").strip() in _stretchy_signs() or _may_stretch(element):
            return True
    return False


@cache
def _stretchy_signs() -> frozenset[str]:
    operators = import_module("ziamath.operators").operators
    return frozenset(sign for (sign, _), settings in operators.items() if "stretchy" in settings)
