"""An item as it is being written: its question, its solution and some keys, before it is saved."""

from dataclasses import dataclass
from pathlib import Path

from generator.html.pages import preview_html
from generator.tasks.common import language_for, warnings_of
from item_bank.item import load_draft
from item_bank.messages import Notice
from item_bank.texts.authored import Language
from item_bank.variants.variant import sample

_VARIANTS = 5


@dataclass(frozen=True)
class TriedDraft:
    html: str  # as for print
    parts: tuple[str, ...]
    keys: tuple[tuple[str, ...], ...]  # of each part, for each variant
    notices: tuple[Notice, ...]


def try_draft(path: Path, text: str, preferred: Language, seed: str) -> TriedDraft:
    item = load_draft(path, text)
    language = language_for(item, preferred=preferred)
    variants = sample(item, seed, _VARIANTS)
    previews = [sample(item, seed, 1, cases=[each.case])[0] for each in item.every_case]
    parts = tuple(map(str, item.file.parts))
    keys = tuple(tuple(variant.key(part, language).as_printed(language) for part in parts) for variant in variants)
    return TriedDraft(preview_html(previews, language), parts, keys, warnings_of([item]))
