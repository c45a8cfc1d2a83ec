"""Drawing a paper: a pure function of the exam's seed, whose paper it is, and the items."""

from collections import Counter
from collections.abc import Container
from dataclasses import dataclass
from itertools import count
from string import ascii_lowercase

from generator.papers.answer_sheet import sheet_for
from generator.papers.codes import new_code
from generator.papers.exam import Exam, parts_asked
from generator.papers.records import Paper, PaperPart, PaperQuestion
from item_bank.chance import Chance
from item_bank.item import Item
from item_bank.solver.givens import Value
from item_bank.solver.values import Values
from item_bank.texts.authored import Language, Text
from item_bank.units.reading import parse_unit
from item_bank.units.unit import Unit
from item_bank.variants.presentation import Presentation
from item_bank.variants.variant import Variant, draw


@dataclass(frozen=True)
class Holder:
    """Whom a paper is drawn for: a student, or the spare of some number."""

    student_id: str | None = None
    spare: int | None = None

    def chance(self, exam: Exam) -> Chance:
        who = ("student", self.student_id) if self.student_id else ("spare", self.spare or 0)
        return Chance().about(exam.file.seed, *who)


def unused_code(exam: Exam, holder: Holder, taken: Container[str]) -> str:
    codes = (new_code(holder.chance(exam).about("code", attempt)) for attempt in count())
    return next(code for code in codes if code not in taken)


def draw_paper(
    exam: Exam, holder: Holder, code: str, language: Language | None = None, void: Container[str] = ()
) -> Paper:
    """`language` changes only its words. `void` holds the addresses of parts that it is not to print."""
    exam = exam.in_language(language)
    chance = holder.chance(exam)
    uses: Counter[str] = Counter()
    drawn = []
    for index, entry in enumerate(exam.file.questions):
        ids = chance.about("pick", *sorted(entry.item_ids)).shuffled(sorted(entry.item_ids))
        # Pools may overlap, and nobody should get an item twice while another is left.
        for id in sorted(ids, key=lambda id: _times_asked(exam, id, uses))[: entry.pick]:
            item = exam.items[id]
            drawn.append((index, draw(item, chance.about("item", item.id, uses[id]), entry.cases)))
            uses[id] += 1
    if exam.file.shuffle:
        drawn = chance.about("order").shuffled(drawn)
    questions = tuple(freeze_question(exam, number, *each) for number, each in enumerate(drawn, 1))
    left_out = tuple(part.label for each in questions for part in each.parts if each.address(part) in void)
    sheet = sheet_for(exam, questions, left_out, is_spare=not holder.student_id) if exam.file.answer_sheet else None
    return Paper(code=code, questions=questions, sheet=sheet, language=language, left_out=left_out)


def _times_asked(exam: Exam, id: str, uses: Counter[str]) -> int:
    """How often the paper has the item so far, and once more if some question always asks it."""
    is_always_asked = any(entry.item == id for entry in exam.file.questions)
    return uses[id] + 1 if is_always_asked else uses[id]


def freeze_question(exam: Exam, number: int, index: int, variant: Variant) -> PaperQuestion:
    """The record of a variant. `number` is its place on the paper, and `index` that of its entry in the exam file."""
    item = variant.item
    file = exam.file
    entry = file.questions[index]
    presentation = Presentation(variant, file.language, file.tolerance)
    names = parts_asked(entry, item)
    worth = sum(item.file.parts[name].points for name in names)
    parts = tuple(
        PaperPart(
            label=f"Q{number}{letter if len(names) > 1 else ''}",
            name=name,
            points=item.file.parts[name].points * (entry.points or worth) / worth,
            ask=presentation.ask(name).plain,
            shown=variant.shown[name],
            key=variant.key(name, file.language, file.tolerance),
        )
        for letter, name in zip(ascii_lowercase, names, strict=False)
    )
    texts = filter(None, (item.file.text, *(item.file.parts[name].ask for name in names)))
    printed = {name for text in texts for name in text.names} | exam.figures(item).names
    variables = item.graph.variables
    return PaperQuestion(
        item=item.id,
        entry=index,
        givens={
            name: dict(value.versions) if isinstance(value, Text) else _from_scale_zero(value, variables[name].unit)
            for name, value in variant.values.known.items()
        },
        units={name: unit.text for name in variant.values.known if (unit := variables[name].unit)},
        printed={
            name: _from_scale_zero(variant.values.number(name), variables[name].unit)
            for name in sorted(printed)
            if variables[name].step and variables[name].unit
        },
        statement=f"{presentation.title.plain}. {presentation.statement.plain}",
        figures=exam.figures(item).digest,
        working_space=file.working_space if entry.working_space is None else entry.working_space,
        parts=parts,
        case=item.case,
    )


def variant_of(item: Item, question: PaperQuestion) -> Variant:
    """The item as it is now, on the numbers and options that were printed."""
    item = item.in_case(question.case)
    variables = item.graph.variables
    printed = {name: value for name, value in question.printed.items() if name in variables}
    known: dict[str, Value] = {}
    for name, value in {**question.givens, **printed}.items():
        unit = variables[name].unit if name in variables else None
        if isinstance(value, dict):
            known[name] = Text(value)
        elif unit and unit.is_point:
            known[name] = value + parse_unit(question.units.get(name, unit.text)).as_point().zero
        else:
            known[name] = value
    return Variant(item, Values(item.graph, known), {part.name: part.shown for part in question.parts})


def _from_scale_zero(si: float, unit: Unit | None) -> float:
    """27 °C is stored as 27, so a paper keeps its meaning if its item later adds `absolute`."""
    return unit.from_si(si) * unit.scale if unit and unit.is_point else si
