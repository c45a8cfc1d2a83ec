"""Today's items and policy, applied to the stored givens and the stored answers."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from generator.papers.changes import Aspect, SettingChange, mark_changes, term_changes
from generator.papers.comparison import Comparison, described
from generator.papers.drawing import variant_of
from generator.papers.exam import Exam
from generator.papers.records import Paper, PaperPart
from generator.papers.results import Score
from grader.course_files import CourseFiles
from grader.editions import compare_with_issued, load_with_editions, notice_later_editions
from grader.scoring.floors import floors_for, shortfall
from grader.scoring.part_names import addresses_of
from grader.scoring.scores import score_of
from grader.scoring.updating import marks_under_new_keys, worth_storing
from grader.values.events import Event, EventKind, RulingChange
from grader.values.issued import IssuedExam
from grader.values.marks import Floor, Mark, Ruling, Script
from item_bank.errors import InputError
from item_bank.messages import Message, Notice, Place
from item_bank.notices import Notices, gathering
from item_bank.texts.authored import Language

_NOISE = 1e-4


@dataclass(frozen=True, kw_only=True)
class RegradeOptions:
    """The first three name questions, parts or items, as `Q2`, `Q2b`, `glued-beam` or `glued-beam:tau`."""

    void: Sequence[str] = ()
    credit: Sequence[str] = ()
    restore: Sequence[str] = ()
    new_editions: Sequence[str] = ()
    never_lower: bool = False
    dry_run: bool = False

    @property
    def rulings(self) -> list[RulingChange]:
        named = ((self.restore, None), (self.void, Ruling.VOID), (self.credit, Ruling.CREDITED))
        return [RulingChange(target, ruling) for targets, ruling in named for target in dict.fromkeys(targets)]

    @property
    def contradicts_itself(self) -> bool:
        return len({each.target for each in self.rulings}) < len(self.rulings)


@dataclass(frozen=True)
class PartChange:
    """Of a part's key, tolerance or worth, on one paper."""

    paper: str
    student_id: str | None  # None on an unused spare
    before: PaperPart
    after: PaperPart


@dataclass(frozen=True)
class ScoreChange:
    before: Score
    after: Score

    @property
    def gain(self) -> float:
        """Positive if the total is now a greater share of the maximum."""
        return (self.after.total or 0) * self.before.max - (self.before.total or 0) * self.after.max


@dataclass(frozen=True, kw_only=True)
class Regraded:
    language: Language  # the exam's
    settings: tuple[SettingChange | RulingChange, ...]
    parts: tuple[PartChange, ...]
    scores: tuple[ScoreChange, ...]  # of the students who sat
    notices: tuple[Notice, ...]

    @property
    def rises(self) -> int:
        return len([each for each in self.scores if each.gain > _NOISE])

    @property
    def falls(self) -> int:
        return len([each for each in self.scores if each.gain < -_NOISE])


@dataclass(frozen=True)
class _Rescored:
    change: ScoreChange
    marks: Mapping[str, Mark]  # those to store
    floors: Sequence[Floor]


def regrade(files: CourseFiles, options: RegradeOptions) -> Regraded:
    if options.contradicts_itself:
        raise InputError(Message("rulings_contradict"))
    with gathering() as notices, files.stored_exam(writing=not options.dry_run) as stored:
        issued = stored.issued()
        now = load_with_editions(files.exam_path, issued.editions, options.new_editions)
        rulings, ruled = _rulings_after(issued, options.rulings)
        comparison = _applicable(replace(issued, rulings=rulings), now, notices)
        settings: tuple[SettingChange | RulingChange, ...] = (*term_changes(issued.heading, now.heading), *ruled)
        rescored = {
            script.student.student_id: _rescored(script, comparison, now, rulings, options.never_lower)
            for script in stored.scripts()
        }
        for each in rescored.values():
            _notice_overrides(each.change, notices)
        event = Event(
            EventKind.REGRADE,
            changes=settings,
            marks={student_id: each.marks for student_id, each in rescored.items() if each.marks},
            floors={student_id: each.floors for student_id, each in rescored.items() if each.floors},
            papers=_changed_papers(issued, comparison),
        )
        if not options.dry_run:
            worded_otherwise = {change.item for change in comparison.of(Aspect.WORDING)}
            stored.save_settings(replace(now.heading, wording=issued.heading.wording), rulings)
            stored.save_editions(now.editions, now.source_digest, worded_otherwise)
            if event.changes or event.marks or event.floors or event.papers:
                stored.add_event(event)
        rekeyed = {holder: comparison.rekeyed[paper.code] for holder, paper in issued.papers.items()}
        notice_later_editions(replace(issued, papers=rekeyed), now, notices, all_of_them=True)
    return Regraded(
        language=now.file.language,
        settings=settings,
        parts=tuple(_part_changes(issued, event.papers)),
        scores=tuple(each.change for each in rescored.values() if each.change.before.total is not None),
        notices=notices.all,
    )


def _rulings_after(issued: IssuedExam, asked: Sequence[RulingChange]) -> tuple[dict[str, Ruling], list[RulingChange]]:
    """The ruling on each part by its address, and those of `asked` that made a difference."""
    rulings = dict(issued.rulings)
    effective = []
    for change in asked:
        before = dict(rulings)
        for address in sorted(addresses_of(change.target, list(issued.papers.values()))):
            if change.ruling:
                rulings[address] = change.ruling
            else:
                rulings.pop(address, None)
        if rulings != before:
            effective.append(change)
    return rulings, effective


def _applicable(issued: IssuedExam, now: Exam, notices: Notices) -> Comparison:
    """The comparison with today's files, if they can be applied. What a regrade leaves aside is noticed."""
    for change in term_changes(issued.heading, now.heading):
        if change.setting in ("language", "seed"):
            raise InputError(Message("setting_cannot_change", setting=change.setting), Place(str(now.path)))
    comparison = compare_with_issued(issued, now)
    if misfit := comparison.misfit:
        raise InputError(misfit.cause.then(Message("no_longer_fits")), misfit.place)
    _notice_unmet_requirements(comparison.rekeyed.values(), now, notices)
    if changes := comparison.of(Aspect.DRAW):
        notices.notice(Message("new_papers_differ", changes=described(changes)))
    if changes := comparison.of(Aspect.WORDING):
        notices.notice(Message("printed_text_stays", changes=described(changes)))
    return comparison


def _notice_unmet_requirements(papers: Collection[Paper], now: Exam, notices: Notices) -> None:
    unmet: Counter[tuple[str, Place | None]] = Counter()
    for question in (question for paper in papers for question in paper.questions):
        variant = variant_of(now.items[question.item], question)
        unmet.update((each.source, each.place) for each in variant.item.file.require if not variant.values.holds(each))
    for (condition, place), count in unmet.items():
        notices.notice(Message("requirement_unmet_on_papers", condition=condition, count=count), place)


def _rescored(
    script: Script, comparison: Comparison, now: Exam, rulings: Mapping[str, Ruling], never_lower: bool
) -> _Rescored:
    paper = comparison.rekeyed[script.paper.code]
    marks = marks_under_new_keys(script, paper, now.heading.terms, now.items)
    remarked = replace(script, paper=paper, terms=paper.under(now.heading.terms), rulings=rulings, marks=marks)
    before = score_of(script)
    after = score_of(remarked)
    floors = []
    if never_lower and (short := shortfall(before, after)):
        floors = floors_for(script, before, after, short)
        after = replace(after, total=(after.total or 0) + short, kept=after.kept + short)
    return _Rescored(ScoreChange(before, after), worth_storing(script, remarked), floors)


def _notice_overrides(change: ScoreChange, notices: Notices) -> None:
    labels = [
        label
        for label, part in change.after.parts.items()
        if part.by_teacher and part.needs_review and not change.before.parts[label].needs_review
    ]
    if labels:
        notices.notice(Message("key_changed_under_override", student=change.before.student_id, labels=labels))


def _changed_papers(issued: IssuedExam, comparison: Comparison) -> list[Paper]:
    language = issued.heading.terms.language
    return [
        paper for code, paper in comparison.rekeyed.items() if any(mark_changes(issued.by_code[code], paper, language))
    ]


def _part_changes(issued: IssuedExam, papers: Sequence[Paper]) -> Iterator[PartChange]:
    sitters = {student.paper: student.student_id for student in issued.students}
    for paper in papers:
        for before, after in zip(issued.by_code[paper.code].parts(), paper.parts(), strict=True):
            if before != after:
                yield PartChange(paper.code, sitters.get(paper.code), before, after)
