"""An answer typed in a platform's text editor, which exports it as HTML."""

import html
import re

_POWER = re.compile(r"<sup\b[^<>]*>([^<>]*)</sup>", re.IGNORECASE)  # 10<sup>3</sup>
_INDEX = re.compile(r"<sub\b[^<>]*>([^<>]*)</sub>", re.IGNORECASE)  # M<sub>A</sub>
_LINE_END = re.compile(r"</?(?:p|div|br)(?:\s[^<>]*)?/?>", re.IGNORECASE)  # <p>, <br />
_STYLE = re.compile(r"</?(?:span|b|i|u|em|strong|font)(?:\s[^<>]*)?>", re.IGNORECASE)  # <span lang="es">
_SIMPLE_POWER = re.compile(r"[-+−]?\d+")  # -3


def as_typed(text: str) -> str:
    """Markup that may carry meaning, such as a picture or a strike-through, stays for a person to see."""
    if "line-through" in text:
        return text
    text = _STYLE.sub("", text)
    text = _POWER.sub(_with_caret, text)
    text = _INDEX.sub(r"_\1", text)
    lines = (html.unescape(line).replace("\xa0", " ").strip() for line in _LINE_END.split(text))
    # With only a space between them, two lines could read as one number.
    return "; ".join(filter(None, lines))


def _with_caret(power: re.Match[str]) -> str:
    return f"^{power[1]}" if _SIMPLE_POWER.fullmatch(power[1]) else f"^({power[1]})"
