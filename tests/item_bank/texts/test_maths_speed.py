from importlib import import_module
from xml.etree import ElementTree

import pytest

from item_bank.texts import maths_speed
from item_bank.texts.maths_library import load_ziamath


def drawn(latex):
    return ElementTree.tostring(load_ziamath().Latex(latex).svgxml())


@pytest.mark.parametrize(
    "latex",
    [
        r"\sqrt{\frac{a^{2}}{b_{1}} + 3}",
        r"2 \left( \frac{a}{b} \right)^{2} + \left| \frac{x}{2} \right|",
        r"(\frac{a}{b})^2 + [\frac{c}{d}]",
        r"\frac{a}{b} \uparrow \overline{AB} / \int_0^L x \, dx",
        r"\begin{cases} \frac{1}{2} & x \\ 0 & y \end{cases}",
    ],
)
def test_maths_is_drawn_the_same_with_the_shortcut(monkeypatch, latex):
    load_ziamath()
    maths_speed.measure_only_stretchy_rows()
    assert import_module("ziamath.nodes.mrow").Mrow._get_height_nostretch.__name__ == "measure_if_needed"
    quick = drawn(latex)
    monkeypatch.setattr(maths_speed, "_may_stretch", lambda _: True)
    assert quick == drawn(latex)
