"""Rows of cells as a table in a text."""

from collections.abc import Sequence


def markdown_table(rows: Sequence[Sequence[str]]) -> str:
    """The first row is its heading. It stands apart from whatever text it is put in."""
    header, *body = ("| " + " | ".join(cell.replace("|", r"\|") for cell in row) + " |" for row in rows)
    rule = "|" + ":-:|" * len(rows[0])
    return "\n".join(["", "", header, rule, *body, "", ""])
