"""Spreadsheets in, marks stored, scores out. Internal: nothing here is offered to programs."""

__all__: list[str] = []
