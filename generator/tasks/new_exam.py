"""An exam file to start from: with no questions yet, or as one of the ready exams."""

import re
import secrets
from collections.abc import Container
from itertools import chain, count
from pathlib import Path

from generator.papers.exam_text import ExamText
from generator.tasks.start_course import STARTER
from item_bank.texts.authored import Language
from item_bank.texts.folding import folded

_WORD = re.compile(r"[a-z0-9]+")  # parcial


def new_exam(
    folder: Path, title: str, language: Language, *, ready: str | None, answer_sheet: bool, taken: Container[str]
) -> Path:
    """Its file and its id are named after its title, and the id is none of those `taken`."""
    stem = "-".join(_WORD.findall(folded(title)))[:40].strip("-") or "exam"
    names = chain([stem], (f"{stem}-{number}" for number in count(2)))
    id = next(name for name in names if name not in taken and not (folder / f"{name}.yaml").exists())
    path = folder / f"{id}.yaml"
    if ready:
        text = (STARTER / language / f"{ready}.yaml").read_text(encoding="utf-8")
    else:
        text = f"id: new\ntitle: New\nlanguage: {language}\nseed: new\ngrade_scale: 10\nquestions:\n"
    exam = ExamText(text, str(path))
    settings = {"id": id, "title": title, "seed": secrets.token_hex(8), "answer_sheet": "true" if answer_sheet else ""}
    for name, value in settings.items():
        exam = exam.with_setting(name, value)
    exam.checked()
    with path.open("x", encoding="utf-8") as file:
        file.write(exam.text)
    return path
