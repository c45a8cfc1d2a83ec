"""Prints real papers, fills their sheets in digits that the model has not seen, scans them, and counts wrong marks.

A mark is wrong if no person is asked, and it differs from what the same answers earn when they are typed.
"""

import argparse
import shutil
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

from benchmarks.scanning.sitting import answers_to, hand_in
from benchmarks.speed import enrol, mechexam
from grader.course_files import CourseFiles
from grader.exports.spreadsheets import csv_file
from grader.scoring.scores import score_of
from item_bank.sheet_forms import SheetForm
from training.sources import MEASURING, TUNING

# Eleven numbers, most of which follow from others, a choice and a ranking, which fill one page.
EXAM = """\
id: bench
title: Benchmark
seed: benchmark
answer_sheet: true
questions:
  - thin-wall-torsion-ranking
  - {item: mohr-plane-stress, parts: [sigma_1, sigma_2, theta_p]}
  - stepped-shaft-torsion
  - weld-throat-area
  - {item: fixed-beam-diagrams, parts: [V_A, V_B]}
  - glued-beam
"""


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of handwriting; see docs/reference/handwriting-model.md")
    parser.add_argument("folder", type=Path, help="for the course and its scans, which a second run uses again")
    parser.add_argument("--sheets", type=int, default=120)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--mishaps", action="store_true", help="spoil half the answers, and count those that slip by")
    parser.add_argument("--tuning", action="store_true", help="use the writers on whom thresholds are set")
    options = parser.parse_args()
    folder = options.folder
    if not (folder / "known.npy").exists():
        sit_exam(options)
    shutil.copy(folder / "issued.db", folder / "course.db")
    seconds, megabytes, _ = mechexam(folder, "scan", "scans")
    print(f"{len(list(folder.glob('scans/*')))} sheets in {seconds:.0f} s, with at most {megabytes:.0f} MB a process")
    compare(folder, np.load(folder / "known.npy", allow_pickle=True).item())


def sit_exam(options):
    folder = options.folder
    (folder / "scans").mkdir(parents=True, exist_ok=True)
    (folder / "exam.yaml").write_text(EXAM)
    enrol(folder, options.sheets)
    mechexam(folder, "generate", "roster.csv")
    for name in ("issued.db", "typed.db"):
        shutil.copy(folder / "course.db", folder / name)
    files = CourseFiles(folder / "exam.yaml")
    with files.stored_exam() as stored:
        papers = {holder.student_id: paper for holder, paper in stored.issued().papers.items()}
    random = np.random.default_rng(options.seed)
    answers = {student: answers_to(paper, random) for student, paper in papers.items()}
    rows = [[student, *written.values()] for student, written in answers.items()]
    (folder / "answers.csv").write_bytes(csv_file([["student_id", *next(iter(answers.values()))], *rows]))
    mechexam(folder, "grade", "answers.csv", "--db", "typed.db")
    writers = TUNING if options.tuning else MEASURING
    with ProcessPoolExecutor() as pool:
        sheets = {
            student: pool.submit(
                hand_in,
                *(options.data, writers, files.output / "papers" / f"{student}.pdf", paper.sheet, answers[student]),
                *(random.integers(2**32), folder / "scans" / student, options.mishaps),
            )
            for student, paper in papers.items()
        }
    np.save(folder / "known.npy", {student: sheet.result() for student, sheet in sheets.items()})


def compare(folder, known):
    """Also writes the crop of each wrong mark, to be looked at."""
    shutil.rmtree(folder / "mismarked", ignore_errors=True)
    (folder / "mismarked").mkdir()
    with CourseFiles(folder / "exam.yaml", folder / "typed.db").stored_exam() as stored:
        typed = {script.student.student_id: score_of(script).parts for script in stored.scripts()}
    counts = Counter()
    with CourseFiles(folder / "exam.yaml").stored_exam() as stored:
        for script in stored.scripts():
            student = script.student.student_id
            traits, mishaps = known[student]
            scores = score_of(script).parts
            for part in script.paper.parts():
                read, meant = scores.get(part.label), typed[student][part.label]
                is_seen = read is None or read.needs_review
                is_wrong = not is_seen and (part.label in mishaps or read.points != meant.points)
                if part.label in mishaps:
                    groups = [mishaps[part.label]]
                elif mishaps:
                    continue
                else:
                    groups = ["all", *traits, *(["numbers"] if part.key.sheet_form is SheetForm.NUMBER else [])]
                for group in groups:
                    counts.update({(group, "answers"): 1, (group, "seen"): is_seen, (group, "wrong"): is_wrong})
                if is_wrong:
                    [crop] = stored.scans.crops(script.reading(part.label).crops)
                    name = f"{student} {part.label} {groups[0]} wrote {meant.typed} read {read.typed}.jpg"
                    (folder / "mismarked" / name).write_bytes(crop.jpeg)
    print(f"{'':22}{'answers':>8}{'to a person':>13}{'wrong, unseen':>15}")
    for group in sorted({group for group, _ in counts}):
        answers, seen, wrong = (counts[group, what] for what in ("answers", "seen", "wrong"))
        print(f"{group:22}{answers:8}{seen / answers:13.1%}{wrong:8} {wrong / answers:6.2%}")


if __name__ == "__main__":
    main()
