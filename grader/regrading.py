"""Today's items and policy, applied to the stored givens and the stored answers."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from generator.papers.changes import Aspect, mark_changes
from generator.papers.comparison import Comparison, compare
from generator.papers.drawing import variant_of
from generator.papers.exam import Exam
from generator.papers.records import Paper
from generator.papers.results import Score, points_text
from grader.course import Course
from grader.drift import describe_changes, notice_later_editions
from grader.editions import as_issued, keep_editions, load_issued_exam
from grader.floors import floors_for, shortfall
from grader.marking import Marked, mark_paper
from grader.notices import Notices, counted, listing
from grader.rulings import addresses_of
from grader.scores import Script, read_scripts, score_of
from grader.store.marks import store_marks
from grader.store.models import Event, IssuedExam
from grader.store.papers import replace_papers
from item_bank.errors import InputError
from item_bank.kinds.base import Status
from item_bank.messages import Place
from item_bank.texts.text import Language


@dataclass
class Regrading:
    settings: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)  # student, part, what changed, before, after
    rises: int = 0
    falls: int = 0


def regrade(
    course: Course,
    rulings: Mapping[str, str | None],
    notices: Notices,
    dry_run: bool,
    never_lower: bool,
    new_editions: Collection[str] = (),
) -> Regrading:
    """`rulings` says of some questions that they are void or credited, or with None that they count again."""
    with course.issued(writing=not dry_run) as (session, exam):
        now = load_issued_exam(course.exam_path, exam, new_editions)
        scripts, result = read_scripts(session, exam), Regrading()
        before = [score_of(script, exam) for script in scripts]
        _take_rulings(exam, rulings, result)
        comparison = _applicable(exam, now, notices)
        result.settings[:0] = [f"{each.what}: {each.example}" for each in comparison.of(Aspect.MARKS) if not each.item]
        exam.heading = replace(now.heading, wording=exam.heading.wording)
        papers = {paper: comparison.rekeyed[paper.code] for paper in exam.papers}
        sitters = {script.student.paper: script.student.student_id for script in scripts}
        for paper, today in papers.items():
            who = sitters.get(paper, f"paper {paper.code}")
            result.rows += ([who, *change] for change in _key_changes(paper.record, today, now.file.language))
        changed = [paper for paper, today in papers.items() if any(mark_changes(paper.record, today))]
        remarked, floors = [], []
        for script, old in zip(scripts, before, strict=True):
            today = comparison.rekeyed[script.paper.code]
            marks = _marked_again(script, today, now)
            remarked.append((script.student, _worth_storing(script, today, marks)))
            new = score_of(replace(script, paper=today, marks=marks), exam)
            if never_lower and (short := shortfall(old, new)):
                floors += floors_for(script, old, new, short)
                new = replace(new, total=(new.total or 0) + short, kept=new.kept + short)
            _list_marks(result, old, new)
            _notice_overrides(old, new, notices)
        keep_editions(exam, now, worded_otherwise={change.item for change in comparison.of(Aspect.WORDING)})
        if not dry_run and (changed or result.settings or floors or any(marks for _, marks in remarked)):
            event = Event(kind="regrade", source="; ".join(result.settings))
            exam.events.append(event)
            store_marks(session, event, remarked)
            replace_papers(session, event, {paper: papers[paper] for paper in changed})
            for floor in floors:
                floor.event_id = event.id
                session.add(floor)
        notice_later_editions(exam, now, notices, all_of_them=True)
        result.rows.sort(key=lambda row: row[0])
        return result


def _take_rulings(exam: IssuedExam, rulings: Mapping[str, str | None], result: Regrading) -> None:
    for target, ruling in rulings.items():
        addresses = addresses_of(target, [paper.record for paper in exam.papers])
        ruled = {address: each for address, each in exam.rulings.items() if address not in addresses}
        ruled |= dict.fromkeys(addresses, ruling) if ruling else {}
        if ruled != exam.rulings:
            result.settings.append(f"{target} is {ruling or 'restored'}")
            exam.rulings = ruled


def _applicable(exam: IssuedExam, now: Exam, notices: Notices) -> Comparison:
    """The comparison with today's files, if they can be applied. What a regrade leaves aside is noticed."""
    for setting in ("language", "seed_digest"):
        if getattr(exam.heading.terms, setting) != getattr(now.heading.terms, setting):
            cause = f"the {setting.removesuffix('_digest')} is not that of the issued papers. Undo that edit."
            raise InputError(cause, Place(str(now.path)))
    comparison = compare(as_issued(exam, now), now)
    if misfit := comparison.misfit:
        cause = f"{misfit.cause} It no longer fits the issued papers, so nothing was changed."
        raise InputError(f"{cause} To drop a question, leave it in the exam and use --void.", misfit.place)
    _notice_unmet_requirements(comparison.rekeyed.values(), now, notices)
    if changes := comparison.of(Aspect.DRAW):
        listed = describe_changes(changes)
        notices.notice(f"New papers would be drawn otherwise. Issued papers keep what they printed.\n{listed}")
    if changes := comparison.of(Aspect.WORDING):
        notices.notice(
            f"The wording is no longer what the papers printed:\n{describe_changes(changes)}\n"
            "The printed text stays on record, so check that the keys answer it. "
            "To print the new wording, run 'mechexam generate' with --reword."
        )
    return comparison


def _notice_unmet_requirements(papers: Collection[Paper], now: Exam, notices: Notices) -> None:
    for id, item in now.items.items():
        drawn = [variant_of(item, each).values for paper in papers for each in paper.questions if each.item == id]
        for condition in item.file.require:
            if unmet := sum(not values.holds(condition) for values in drawn):
                cause = f"'{condition.source}' does not hold on {counted(unmet, 'issued paper')}. Their numbers stay."
                notices.notice(cause, condition.place)


def _key_changes(old: Paper, new: Paper, language: Language) -> Iterator[list[str]]:
    for before, after in zip(old.parts(), new.parts(), strict=True):
        aspects = {
            "key": [part.key.as_printed(language) for part in (before, after)],
            "tolerance": [part.key.tolerance_text() for part in (before, after)],
            "worth": [points_text(part.points) for part in (before, after)],
        }
        yield from ([before.label, aspect, *texts] for aspect, texts in aspects.items() if texts[0] != texts[1])


def _marked_again(script: Script, paper: Paper, now: Exam) -> dict[str, Marked]:
    if not script.marks:
        return {}
    marks = mark_paper(paper, script.cells, now.heading.terms, now.items)
    # A blank keeps its note, which may say that the file had no column for it.
    return marks | {label: mark for label, mark in script.marks.items() if mark.status == Status.BLANK}


def _worth_storing(script: Script, today: Paper, marks: dict[str, Marked]) -> dict[str, Marked]:
    """A mark is stored again under a new key even if it stays, so that the history shows that key."""
    rekeyed_labels = {
        old.label for old, new in zip(script.paper.parts(), today.parts(), strict=True) if old.key != new.key
    }
    return {label: mark for label, mark in marks.items() if script.marks.get(label) != mark or label in rekeyed_labels}


def _notice_overrides(old: Score, new: Score, notices: Notices) -> None:
    labels = [
        label
        for label, part in new.parts.items()
        if part.by_teacher and part.needs_review and not old.parts[label].needs_review
    ]
    if labels:
        cause = f"The key or the automatic mark has changed under your points for {old.student_id}, {listing(labels)}."
        notices.notice(f"{cause} They stay; see 'mechexam review'.")


def _list_marks(result: Regrading, old: Score, new: Score) -> None:
    if old.total is None or new.total is None:
        return
    for label, after in new.parts.items():
        texts = [f"{points_text(each.points)} ({each.status})" for each in (old.parts[label], after)]
        if texts[0] != texts[1]:
            result.rows.append([old.student_id, label, "mark", *texts])
    totals = [
        f"{points_text(each.total)} / {points_text(each.max)}" + f" ({points_text(each.kept)} kept)" * bool(each.kept)
        for each in (old, new)
    ]
    if totals[0] != totals[1]:
        result.rows.append([old.student_id, "", "total", *totals])
        gain = new.total * old.max - old.total * new.max
        result.rises, result.falls = result.rises + (gain > 1e-4), result.falls + (gain < -1e-4)
