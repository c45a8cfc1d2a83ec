"""LaTeX, as equation editors and students write it, made plain text."""

import re

from item_bank.texts.greek import GREEK

_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"  # {d^{2}}
# \mathrm{MPa}
_WRAPPER = re.compile(rf"\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|operatorname|boxed|mbox|num|si|unit) ?({_GROUP})")
_FRACTION = re.compile(rf"\\[dt]?frac ?({_GROUP}) ?({_GROUP})")  # \frac{F}{A}
_WITH_UNIT = re.compile(rf"\\(?:SI|qty)({_GROUP})({_GROUP})")  # \SI{79.6}{MPa}
_DELIMITER = re.compile(r"\$|\\[()\[\]!]|\\(?:left|right|displaystyle)(?![a-z])")  # $, or \left
_SPACE = re.compile(r"\\[,;: ]|\\q?quad|(?<=\d)~")  # the \, in 5\,kN
_DEGREE = re.compile(r"\^ ?(?:\\circ|\{\\circ\})|\\degree")  # ^\circ
_SUBSCRIPT = re.compile(r"_\{(\w+)\}")  # σ_{max}
_COMMAND = re.compile(r"\\([A-Za-z]+|%) ?")  # \sigma
_SIGNS = GREEK | {
    "cdot": "*", "times": "*", "div": "/", "approx": "≈", "simeq": "≈", "sim": "~", "%": "%",
    "le": "≤", "leq": "≤", "lt": "<", "ge": "≥", "geq": "≥", "gt": ">", "ne": "≠", "neq": "≠", "pm": "±",
    "to": "→", "rightarrow": "→", "leftarrow": "←", "uparrow": "↑", "downarrow": "↓", "Rightarrow": "⇒",
    "implies": "⇒", "therefore": "∴", "circlearrowright": "↻", "circlearrowleft": "↺",
}  # fmt: skip


def without_latex(text: str) -> str:
    if not any(sign in text for sign in "\\${"):
        return text
    text = _DELIMITER.sub("", text).replace("{,}", ",")
    text = _SPACE.sub(" ", _DEGREE.sub("°", text))
    text = _COMMAND.sub(lambda found: _SIGNS.get(found[1], found[0]), text)
    text = _WITH_UNIT.sub(lambda found: f"{found[1][1:-1]} {found[2][1:-1]}", text)
    while _WRAPPER.search(text) or _FRACTION.search(text):
        text = _WRAPPER.sub(lambda found: found[1][1:-1], text)
        text = _FRACTION.sub(r"(\1/\2)", text)
    text = _COMMAND.sub(r" \1 ", text)
    text = _SUBSCRIPT.sub(r"_\1", text)
    return text.replace("{", "(").replace("}", ")")
