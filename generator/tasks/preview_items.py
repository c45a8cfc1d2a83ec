"""A PDF of an item, or of the whole bank, with worked solutions."""

from dataclasses import dataclass
from pathlib import Path

from generator.html.pages import preview_html
from generator.pdf import html_to_pdf
from generator.printing.folder import write_output
from generator.printing.overwriting import PREVIEW
from generator.tasks.common import find_item, language_for, warnings_of
from item_bank.bank import Bank
from item_bank.messages import Level, Message, Notice
from item_bank.notices import gathering
from item_bank.texts.authored import Language
from item_bank.variants.variant import sample


@dataclass(frozen=True)
class Preview:
    path: Path
    notices: tuple[Notice, ...]


def preview_items(
    bank: Bank, name: str | None, *, seed: str, count: int, language: Language | None = None, path: Path | None = None
) -> Preview:
    """Prints so many variants of each case of the named item. With no name, the catalogue of all in the language."""
    if name:
        item = find_item(bank, name)
        items = [item]
        language = language_for(item, language)
        path = path or Path(f"{item.id}.pdf")
    else:
        items = [bank.item(id) for id in sorted(bank.paths, key=lambda id: bank.entry(id).place_in_course)]
        language = language or "en"
        path = path or Path("catalogue.pdf")
    left_out = [
        Notice(Level.NOTE, Message("left_out_of_catalogue", id=item.id, language=language))
        for item in items
        if language not in item.languages
    ]
    notices = (*left_out, *warnings_of(items))
    with gathering(*notices):
        cases = [case for item in items if language in item.languages for case in (item.every_case if name else [item])]
        variants = [variant for case in cases for variant in sample(case, seed, count, cases=[case.case])]
        write_output(path, html_to_pdf(preview_html(variants, language, with_contents=not name)), PREVIEW)
    return Preview(path, notices)
