"""A hook for MkDocs, whose Markdown takes only one word after a fence. Our second word is for tests/test_docs.py."""

import re

_FENCE = re.compile(r"(?m)^(```\w+) (\S+)$")  # ```yaml final.yaml


def on_page_markdown(markdown, **_):
    return _FENCE.sub(_captioned, markdown)


def _captioned(fence):
    opening, word = fence.groups()
    is_file_name = "." in word
    return f"`{word}`\n\n{opening}" if is_file_name else opening
