"""From an exam file to papers, and from papers to HTML and PDF. Internal: nothing here is offered to programs."""

__all__: list[str] = []
