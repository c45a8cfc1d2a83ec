"""Jinja, set up so that whatever a template prints is escaped."""

from collections.abc import Callable

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from generator.translations import TEMPLATES


def environment(**filters: Callable[..., object]) -> Environment:
    made = Environment(
        loader=FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    made.filters.update(filters)
    return made
