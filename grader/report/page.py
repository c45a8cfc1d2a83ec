"""The report as one page of HTML, which opens with what to act on."""

import math
import statistics
from collections.abc import Iterator

from generator.html.templating import environment
from generator.translations import Translations
from grader.report.contents import Report
from grader.report.draws import Unfairness
from grader.report.statistics import FEWEST_STUDENTS, PartStatistics
from item_bank.texts.authored import Language

_BINS = 10
_VERY_HARD = 0.2
_OFTEN_BLANK = 0.4
_COMMON_MISTAKE = 0.3
_MOST_LESSER_FINDINGS = 3
_SLIPS = ("wrong_sign", "unit_slip", "angle_mode", "near_miss")


def report_html(report: Report, title: str) -> str:
    words = Translations(report.language)
    counts = [0] * _BINS
    for grade in report.grades:
        counts[min(int(grade / report.scale * _BINS + 1e-9), _BINS - 1)] += 1

    def figure(value: float | None, decimals: int = 2) -> str:
        return "–" if value is None else words.number(round(value, decimals)).replace("-", "−")

    return (
        environment(figure=figure, odds=lambda chance: _odds(chance, words), mistake=lambda text: _mistake(text, words))
        .get_template("report.html")
        .render(
            words=words,
            report=report,
            title=title,
            counts=counts,
            median=statistics.median(report.grades),
            findings=findings(report, report.language),
        )
    )


def findings(report: Report, language: Language) -> list[str]:
    """The gravest first, and only a few of the lesser ones."""
    words = Translations(language)
    found = [
        words.report(
            "suspect_option" if each.multiple is None else "suspect_multiple",
            part=each.part,
            agreeing=each.agreeing,
            strong=each.strong,
            answer=each.answer if each.multiple is None else each.multiple,
        )
        for each in report.suspect_keys
    ]
    if waiting := sum(1 for score in report.scores if not score.final):
        found.append(words.report("waiting", count=waiting))
    if report.copies:
        found.append(words.report("copies_found", students=", ".join(each.student_id for each in report.copies)))
    found += [
        words.report(
            _kind_of(each),
            item=each.item,
            part=each.part,
            given=each.given,
            values=each.values,
            success=round(100 * each.success),
            others=round(100 * each.others),
        )
        for each in report.unfairness
    ]
    suspects = {each.part for each in report.suspect_keys}
    lesser = sorted(each for part in report.parts if part.name not in suspects for each in _lesser(part, words))
    return found + [text for _, text in lesser[:_MOST_LESSER_FINDINGS]]


def _kind_of(unfairness: Unfairness) -> str:
    if unfairness.part:
        return "unfair_given"
    return "unfair_case" if unfairness.item else "unfair_item"


def _lesser(part: PartStatistics, words: Translations) -> Iterator[tuple[int, str]]:
    """At most one finding about the part, after its rank: the lower, the graver."""
    if part.students < FEWEST_STUDENTS or part.difficulty is None:
        return
    if part.discrimination is not None and part.discrimination < -2 / math.sqrt(part.students):
        yield 0, words.report("backwards", part=part.name)
    elif part.blank >= _OFTEN_BLANK:
        yield 1, words.report("often_blank", part=part.name, percent=round(100 * part.blank))
    elif part.mistakes and (commonest := part.mistakes[0]).count >= _COMMON_MISTAKE * part.students:
        yield (
            2,
            words.report("common_mistake", part=part.name, count=commonest.count, say=_mistake(commonest.text, words)),
        )
    elif part.difficulty <= _VERY_HARD:
        yield 3, words.report("very_hard", part=part.name, percent=round(100 * part.difficulty))


def _mistake(text: str, words: Translations) -> str:
    return words.report(text) if text in _SLIPS else text


def _odds(chance: float, words: Translations) -> str:
    """A round bound, since the last figures of so small a chance mean nothing."""
    return words.report(
        "one_in", count=f"{10 ** min(math.floor(-math.log10(chance) + 1e-9), 9):,}".replace(",", "\u202f")
    )
